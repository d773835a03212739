"""The pictures of the two reinforced beams."""

from ...engine import Calculator, Like, at, cases, cos, floor, let, maximum, minimum, sin, tan, words
from ...engine.pictures import (
    Axis,
    Bar,
    Marks,
    Parameter,
    Picture,
    Point,
    Sweep,
    area,
    arrow,
    bars,
    box,
    chart,
    curve,
    dimension,
    dot,
    drawing,
    label,
    line,
    only,
    repeat,
)
from ...rules.drawings.marks import in_use

LAYOUTS = {
    "tension": "tension diagonals",
    "posts": "posts and struts",
    "warren": "both diagonals",
}


def truss(c: Calculator) -> Picture:
    layout, z, s, alpha, panel = c.named("layout", "z", "s", "alpha", "l_panel")
    run, i = let(z / tan(alpha)), Parameter()
    count = let(minimum(30, maximum(2, floor(2.5 * z / s) + 1)))
    x, end, cover = let(i * s), let((count - 1) * s + panel), 0.12 * z
    strut: list[Point] = [(x, 0), (x + run, z)]
    return drawing(
        words(
            "A length of beam next to its left support, in mm. "
            "The diagonals lie at α = {}° to the grain, and each line stands for {} side by side.",
            alpha,
            c["n"],
        ),
        box(-cover, -cover, end + cover, z + cover, "timber"),
        [line([(-cover, y), (end + cover, y)], "thin dashed") for y in (0, z)],
        repeat(
            i,
            count,
            line(strut, "compression bold", when=layout != "tension", legend="screw, pushed"),
            line(strut, "compression dashed", when=layout == "tension", legend="timber strut"),
            line([(x + run, z), (x + panel, 0)], "tension bold", legend="screw, pulled"),
        ),
        arrow((0, -0.55 * z), (0, -cover), words("V = {} kN", c["V"])),
        dimension((run, z + cover), (run + s, z + cover), words("s = {}", s), 8),
        dimension((end + cover, 0), (end + cover, z), words("z = {}", z), -8),
    )


def gain_by_layout(c: Calculator) -> Picture:
    layout, s, E_90, gain = c.named("layout", "s", "E_90", "gain")
    across = in_use(c.inputs["E_90"])
    rows = [
        Bar(name, at(gain, {layout: key, E_90: across}), cases((layout == key, "c1"), otherwise="muted faint"))
        for key, name in LAYOUTS.items()
    ]
    rows.append(Bar("both diagonals at half the spacing", at(gain, {layout: "warren", s: s / 2}), "muted faint"))
    return bars("What each layout gains in this model, with the same screws.", "gain in shear modulus in %", rows)


def stresses(c: Calculator) -> Picture:
    b, h, b_s, t_s, f_m, top = c.named("b", "h", "b_s", "t_s", "f_m", "sigma_top")
    defined = c["a_t"] < h / 2
    zero = let(maximum(b, b_s) / 2 + 0.75 * h)
    left, right, neutral = let(zero - 0.45 * h), let(zero + 0.45 * h * f_m / top), let(h * f_m / (f_m + top))
    return drawing(
        cases(
            (defined, "The section in mm, and the timber's stresses in N/mm2 when its bottom edge breaks."),
            otherwise="The section in mm. The strip is so heavy that all the timber is in compression.",
        ),
        box(-b / 2, 0, b / 2, h, "timber"),
        box(-b_s / 2, -t_s, b_s / 2, 0, "steel"),
        dimension((-b / 2, 0), (-b / 2, h), words("{}", h), 10),
        dimension((-b / 2, h), (b / 2, h), words("{}", b), 8),
        label(0, -t_s, words("strip {} × {}", b_s, t_s), shift=(0, -12)),
        only(
            defined,
            area([(zero, h), (left, h), (zero, neutral)], "compression faint"),
            area([(zero, 0), (right, 0), (zero, neutral)], "tension faint"),
            line([(zero, -t_s), (zero, h)]),
            label(left, h, words("−{:3}", top), shift=(0, 10)),
            label(right, 0, words("+{:3}", f_m), shift=(2, 14), anchor="start"),
            arrow((zero, -t_s / 2), (zero + 0.6 * h, -t_s / 2), style="tension bold"),
            label(zero, -t_s, words("N_s = {:3} kN", c["N_s"]), shift=(0, -14), anchor="start"),
        ),
        height=190,
    )


def elevation(c: Calculator) -> Picture:
    h, s, l_ef, alpha, L = c.named("h", "s", "l_ef", "alpha", "L")
    i = Parameter()
    run, rise = let(l_ef * cos(alpha)), let(l_ef * sin(alpha))
    x = let(run + i * s)

    def half(start: Like, way: int) -> Marks:
        return line([(start + way * x, 0), (start + way * (x - run), rise)], "tension")

    return drawing(
        "The screws lean towards the supports, so the strip pulls on them. Only those in the outer thirds count, and are drawn.",
        box(0, 0, L, h, "timber"),
        line([(0, 0), (L, 0)], "fastener bold"),
        repeat(i, floor((L / 3 - run) / s) + 1, half(0, 1), half(L, -1)),
        [arrow((third * L / 3, h + L / 12), (third * L / 3, h)) for third in (1, 2)],
        [arrow((end, -L / 12), (end, 0)) for end in (0, L)],
        dimension((0, -L / 12), (L, -L / 12), words("l = {} m", c["l"]), -4),
    )


def gain_against_thickness(c: Calculator) -> Picture:
    t_s, strength, stiffness = c.named("t_s", "strength_gain", "stiffness_gain")
    over, defined = Sweep(t_s, 0.01, maximum(20, t_s)), c["a_t"] < c["h"] / 2
    return chart(
        "The gains against the thickness of the strip.",
        Axis("t_s in mm"),
        Axis("gain in %"),
        curve(t_s, strength, over, where=defined, legend="strength"),
        over.through(stiffness, "c2 dashed", legend="stiffness"),
        dot(t_s, strength, when=defined),
    )
