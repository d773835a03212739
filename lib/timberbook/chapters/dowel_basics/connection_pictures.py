"""The pictures of `dowel-connection`."""

from ...engine import Calculator, Term, at, cases, let, maximum, words
from ...engine.pictures import Axis, Parameter, Picture, Sweep, chart, curve, dot
from ...rules.drawings.section import all_modes, section
from ...rules.fasteners.blocks import Governing, Modes
from ...rules.fasteners.kinds import JointType
from ...rules.fasteners.modes import JOINTS, MODES, of_letter


def pictures(c: Calculator, joint: JointType, modes: Modes, governing: Governing) -> list[Picture]:
    bars = all_modes(joint, modes, governing, c["w"])
    return [_section(c, joint, modes.symbols, governing.drawn), bars, _against_thickness(c, joint)]


def _section(c: Calculator, joint: JointType, symbols: dict[str, Term], drawn: Term) -> Picture:
    caption = words(
        "Mode {}{}: {}. To scale, in mm; the slip is exaggerated.{}",
        drawn,
        cases((joint.flipped, ", at each of the two plates"), (~joint.single, ", in each shear plane")),
        of_letter(joint.type, drawn, {mode: mode.meaning for mode in MODES}),
        cases((drawn != c["mode"], " The capacity is interpolated; this is the nearer of its two modes.")),
    )
    force = of_letter(joint.type, drawn, {mode: mode.force(**symbols, code=False) for mode in MODES})
    return section(c, joint, caption, drawn, force, {1: symbols["f_1"], 2: symbols["f_2"]})


def _against_thickness(c: Calculator, joint: JointType) -> Picture:
    t_1, t_2, d, F_v_Rk, mode = c.named("t_1", "t_2", "d", "F_v_Rk", "mode")
    outer, t = ~joint.is_timber[1], Parameter()
    now = let(cases((outer, t_2), otherwise=t_1))
    sweep = Sweep(t, 0.05 * d, maximum(12 * d, 1.2 * now), 120)
    there = {t_1: t, t_2: cases((outer, t), otherwise=t_2)}
    capacity, letter = let(at(F_v_Rk, there)), let(at(mode, there))
    colours = {"a": 1, "b": 2, "c": 3, "d": 4, "e": 5, "f": 6, "g": 1, "h": 2, "j": 3, "k": 4, "l": 1, "m": 2}
    colours |= {"a/c": 1, "a/d": 2, "a/e": 5, "b/c": 6, "b/d": 3, "b/e": 4, "j/l": 1, "j/m": 3, "k/l": 2, "k/m": 4}

    def has(name: str) -> Term:
        return joint.among(
            *(one for one in JOINTS if set(name.split("/")) <= {mode.letter for mode in MODES if mode.joint == one})
        )

    return chart(
        words(
            "Capacity against {}, coloured by mode. Once the curve is level, making this member thicker adds nothing.",
            cases((outer, "t_2"), otherwise="t_1"),
        ),
        Axis(cases((outer, "t_2 in mm"), otherwise="t_1 in mm")),
        Axis("F_v_Rk in kN"),
        curve(t, capacity, sweep, "thin"),
        [
            curve(t, capacity, sweep, f"c{colour} bold", where=letter == name, legend=f"mode {name}", when=has(name))
            for name, colour in colours.items()
        ],
        dot(now, F_v_Rk, legend="this joint"),
    )
