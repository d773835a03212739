"""The pictures of `fibreboard-joint`. The mechanisms are reconstructions: our copy of the paper has no figures."""

from ...engine import Calculator, Like, Term, cases, let, lookup, maximum, minimum, term, words
from ...engine.pictures import Axis, Marks, Picture, Sweep, box, chart, curve, dimension, dot, drawing, label, only
from ...rules.drawings.mechanism import Layer, ShearPlane, Side, pull

MODES = {  # the states in board and rib, and what they mean
    "g1": (("crush", "hold"), "board crushed"),
    "g2": (("hold", "crush"), "rib crushed"),
    "g3": (("turn", "turn"), "straight shank turns"),
    "g4": (("turn", "hinge"), "one hinge, in the rib"),
    "g5": (("hinge", "turn"), "one hinge, in the board"),
    "g6": (("hinge", "hinge"), "two hinges"),
}


def code(mode: str) -> str:
    """As DIN 1052 writes it."""
    return f"G.{mode[1]}"


MEANINGS = {name: f"{code(name)}: {meaning}" for name, (_, meaning) in MODES.items()}


def _mechanism(
    c: Calculator, states: tuple[Like, Like], force: Term, length: float, x_0: float = 0, y_0: float = 0
) -> Marks:
    """Batten, board and rib along a fastener that is drawn `length` long, and thicker than it is."""
    t_1, t_2, t_3, d = c.named("t_1", "t_2", "t_3", "d")
    scale, thick, reach = let(length / (t_1 + t_2 + t_3)), 0.06 * length, 0.2 * length
    board, rib, batten = (let(scale * t) for t in (t_1, t_2, t_3))
    plane = ShearPlane(
        Side(states[0], board, c["f_h_1"], batten=Layer(batten, c["f_h_3"])),
        Side(states[1], rib, c["f_h_2"]),
        thick,
        let(force * scale * thick / d),
    )
    x, slip = let(x_0 + batten + board), plane.slip()
    floating = y_0 + plane.axis(slip)(-board - batten / 2)
    return [
        only(t_3 > 0, box(x_0, floating - 0.7 * reach, x - board, floating + 0.7 * reach, "timber")),
        box(x - board, y_0 - reach, x, y_0 + 0.85 * reach, "concrete"),
        box(x, y_0 - 0.85 * reach, x + rib, y_0 + reach, "timber second"),
        plane.marks(slip, x, y_0=y_0),
    ]


def governing(c: Calculator, forces: dict[str, Term]) -> Picture:
    t_1, t_2, t_3, mode = c.named("t_1", "t_2", "t_3", "mode")
    board, rib = (let(lookup(mode, {name: states[i] for name, (states, _) in MODES.items()})) for i in (0, 1))
    back, plane = (let(100 * t / (t_1 + t_2 + t_3)) for t in (t_3, t_3 + t_1))
    return drawing(
        words(
            "Mode {}. Lengths in mm; the shank's thickness and the slip are exaggerated.",
            lookup(mode, MEANINGS),
        ),
        _mechanism(c, (board, rib), minimum(*forces.values()), 100),
        pull((back + plane) / 2, term(20), "R", up=False),
        pull((plane + 100) / 2, term(20), "R", up=True),
        dimension((back, 17), (plane, 17), words("board {}", t_1), 10),
        dimension((plane, -17), (100, -17), words("rib {}", t_2), -10),
        dimension((0, -20), (back, -20), words("batten {}", t_3), -10, when=t_3 > 0),
        height=190,
    )


def all_six(c: Calculator, forces: dict[str, Term]) -> Picture:
    marks: list[Marks] = []
    for place, (name, (states, _)) in enumerate(MODES.items()):
        x, y, governs = 120 * (place % 2), -66 * (place // 2), c["mode"] == name
        text = words("{}{}: {:3} N", cases((governs, "▸ "), otherwise=""), code(name), forces[name])
        marks += [_mechanism(c, states, forces[name], 100, x, y), label(x + 50, y + 27, text)]
        marks.append(box(x - 6, y - 26, x + 106, y + 35, "c2 outline", when=governs))
    return drawing(
        "The six mechanisms and their forces per shank (a reconstruction). The weakest (▸) governs.", marks, height=290
    )


def against_batten(c: Calculator, forces: dict[str, Term]) -> Picture:
    t_3, R_lat, n = c.named("t_3", "R_lat", "n")
    sweep = Sweep.around(t_3, 0, 60, 121)
    ceiling = let(n * minimum(forces["g1"], forces["g2"], forces["g5"], forces["g6"]))
    top = let(1.15 * maximum(1.5 * ceiling, c["R"]))
    return chart(
        "Capacity against the batten's thickness. A batten lifts only G.3 and G.4, in which the shank turns in the board. "
        "A dot above the solid line includes the rope effect.",
        Axis("t_3 in mm"),
        Axis("N per fastener", 0, top),
        [
            curve(t_3, n * forces[name], sweep, f"{colour} dashed", where=n * forces[name] <= top, legend=code(name))
            for name, colour in (("g3", "c3"), ("g4", "c2"))
        ],
        curve(t_3, R_lat, sweep, "c1 bold", legend="without rope effect"),
        dot(t_3, c["R"], legend="this joint, R"),
    )
