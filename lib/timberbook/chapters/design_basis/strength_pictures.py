"""The pictures of `design-strength`."""

from itertools import pairwise
from math import cos, radians, sin

from ...engine import Calculator, Like, Term, at, let, lookup, maximum, words
from ...engine.pictures import Axis, Mark, Picture, Sweep, area, arrow, box, chart, curve, dot, drawing, label, line
from ...rules.materials.design import DURATIONS, GERMAN_WIND, MemberSituation, modification_factor
from ...rules.materials.strength_classes import Timber

# In days. The standard gives no bound for "instantaneous"; here it ends at three minutes.
BOUNDS = (1e5, 3652, 183, 7, 0.002, 1e-4)
SPANS = dict(zip(DURATIONS, pairwise(BOUNDS), strict=True))
TIME = Axis("time under load, in days", BOUNDS[-1], BOUNDS[0], log=True)
STRENGTHS = {
    "f_m_y_d": "bending about y",
    "f_m_z_d": "bending about z",
    "f_t_0_d": "tension along the grain",
    "f_c_0_d": "compression along the grain",
    "f_v_d": "shear",
    "f_c_90_d": "compression across the grain",
    "f_t_90_d": "tension across the grain",
}


def block(c: Calculator) -> Picture:
    """In pixels, with the greater side of the section 80 long."""
    b, h = c.named("b", "h")
    top, back = let(80 * h / maximum(b, h)), let(80 * b / maximum(b, h))
    dx, dy = let(0.5 * back), let(0.35 * back)
    above, middle = let(top + dy / 2), let(top / 2 + dy / 2)
    arc = [(75 + 150 * sin(angle), 122 - 150 * cos(angle)) for angle in map(radians, range(-20, 21, 5))]

    def value(name: str) -> Term:
        return words(f"{name} = {{:3}}", c[name])

    return drawing(
        words("A piece of {} × {} mm, its grain running from left to right, and its design strengths in N/mm2.", b, h),
        arrow((-85, middle), (-2, middle), style="compression"),
        box(0, 0, 150, top, "timber"),
        area([(0, top), (150, top), (150 + dx, top + dy), (dx, top + dy)], "timber"),
        area([(150, 0), (150 + dx, dy), (150 + dx, top + dy), (150, top)], "timber second"),
        [line([(0, top * i / 6), (150, top * i / 6)], "grain") for i in range(1, 6)],
        label(-90, middle, value("f_c_0_d"), shift=(0, 14), anchor="start"),
        arrow((150 + dx / 2, middle), (255, middle), style="tension"),
        label(260, middle, value("f_t_0_d"), shift=(8, 14), anchor="end"),
        arrow((20 + dx / 2, above + 38), (20 + dx / 2, above), value("f_c_90_d"), "compression"),
        arrow((130 + dx / 2, above), (130 + dx / 2, above + 38), value("f_t_90_d"), "tension ahead"),
        arrow((10, top / 2 + 4), (55, top / 2 + 4)),
        arrow((55, top / 2 - 4), (10, top / 2 - 4)),
        label(62, top / 2, value("f_v_d"), anchor="start"),
        line(arc[1:-1]),
        arrow(arc[1], arc[0]),
        arrow(arc[-2], arc[-1]),
        label(75, -28, value("f_m_y_d"), shift=(0, -13)),
    )


def strengths(c: Calculator) -> Picture:
    marks = []
    for row, (name, meaning) in enumerate(STRENGTHS.items()):
        design, tabulated = c[name], c["f_m_k" if name.startswith("f_m") else name[:-1] + "k"]
        marks += [
            box(0, -row - 0.92, tabulated, -row - 0.58, "muted faint", legend="characteristic"),
            box(0, -row - 0.86, design, -row - 0.64, "c1", legend="design"),
            label(0, -row - 0.32, words(f"{meaning}: {{}} → {{:3}}", tabulated, design), shift=(4, 0), anchor="start"),
        ]
    caption = "What is left of each characteristic strength for design."
    return chart(caption, Axis("strength in N/mm2"), Axis("", -len(STRENGTHS) - 0.1, 0), marks, height=220)


def staircase(factors: dict[str, Like], style: str, legend: str = "") -> Mark:
    """k_mod, given by duration, over the time in days."""
    return line([(days, factors[name]) for name, span in SPANS.items() for days in span], style, legend=legend)


def bounds() -> list[Mark]:
    """Where one duration ends and the next begins."""
    names = {7: ("1 week", 0.06), 183: ("6 months", 0.18), 3652: ("10 years", 0.3)}
    return [
        mark
        for days, (name, y) in names.items()
        for mark in (line([(days, 0), (days, 2)], "thin dashed"), label(days, y, name, shift=(-3, 0), anchor="end"))
    ]


def duration_steps(situation: MemberSituation) -> Picture:
    spans = SPANS | {GERMAN_WIND: (0.006, 0.0007)}
    ends = [lookup(situation.duration, {name: span[i] for name, span in spans.items()}) for i in (0, 1)]
    return chart(
        words("k_mod in service class {}. The thick step is the chosen duration.", situation.service_class),
        TIME,
        Axis("k_mod", 0, 1.2),
        bounds(),
        staircase({name: let(modification_factor(situation.service_class, name)) for name in DURATIONS}, "c1"),
        line([(days, situation.k_mod) for days in ends], "c2 heavy"),
        height=170,
    )


def size_curves(c: Calculator, timber: Timber) -> Picture:
    h, k_h = c.named("h", "k_h_y")
    depths = Sweep(h, 20, 2000, 61, log=True)
    return chart(
        "The size factor rewards a small depth, and never falls below 1. The dot is this member, bent about y.",
        Axis("depth in mm", 20, 2000, log=True),
        Axis("k_h", 0.9, 1.4),
        curve(h, at(k_h, {timber.name: "C24"}), depths, "c1", legend="solid timber, up to 700 kg/m3"),
        curve(h, at(k_h, {timber.name: "GL24h"}), depths, "c2 dashed", legend="glulam"),
        dot(h, k_h),
        height=170,
    )
