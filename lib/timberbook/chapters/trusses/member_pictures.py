"""The pictures of the four formula calculators."""

from ...engine import Calculator, Like, Term, at, cases, cos, let, maximum, minimum, sin, words
from ...engine.pictures import (
    Axis,
    Mark,
    Parameter,
    Picture,
    Point,
    Sweep,
    area,
    arrow,
    box,
    chart,
    circle,
    curve,
    dimension,
    dot,
    drawing,
    label,
    line,
    repeat,
    upright,
)
from ...rules.drawings.marks import support


def beam_elevation(c: Calculator) -> Picture:
    """The span is 100 units long."""
    L, h_A, h_ap, x, sigma_x, sigma_0 = c.named("L", "h_A", "h_ap", "x", "sigma_x", "sigma_0")
    stretch = let(cases((h_ap > 100 * L, 1), otherwise=3))
    eaves, ridge, peak = let(stretch * h_A / (10 * L)), let(stretch * h_ap / (10 * L)), let(x / (10 * L))
    along, base = Parameter(), -46

    def height(stress: Term) -> Term:
        return base + 24 * stress / sigma_x

    def lamella(level: Term) -> Mark:
        start = let(cases((level > eaves, 50 * (level - eaves) / (ridge - eaves)), otherwise=0))
        return line([(start, level), (100 - start, level)], "grain")

    stress = at(sigma_x, {x: 10 * L * minimum(along, 100 - along)})
    return drawing(
        words(
            "The beam, {}, and its bending stress in N/mm2. The peak lies {:3} m from each support.",
            cases((stretch == 1, "to scale"), otherwise="its depth drawn three times too large"),
            x / 1000,
        ),
        area([(0, 0), (100, 0), (100, eaves), (50, ridge), (0, eaves)], "timber"),
        [lamella(share * ridge) for share in (0.17, 0.33, 0.5, 0.67, 0.83)],
        [support(end, 0, 1.8, 3) for end in (0, 100)],
        dimension((0, 0), (0, eaves), words("{}", h_A), 7),
        label(50, ridge, words("h_ap = {} mm", h_ap), shift=(0, 11)),
        dimension((0, -3), (100, -3), words("L = {} m", L), -8),
        line([(0, base), (100, base)], "thin"),
        curve(along, height(stress), Sweep(along, 0, 100, 101), "c1"),
        line([(peak, base), (peak, height(sigma_x))], "thin dashed"),
        line([(peak, 0), (peak, eaves + (ridge - eaves) * peak / 50)], "ink dashed"),
        [dot(place, height(sigma_x)) for place in (peak, 100 - peak)],
        label(peak, height(sigma_x), words("sigma_x = {:3}", sigma_x), shift=(0, 13)),
        dot(50, height(sigma_0), "c1"),
        label(50, height(sigma_0), words("sigma_0 = {:3}", sigma_0), shift=(4, -14), anchor="start"),
        dimension((0, base), (peak, base), words("x = {:3} m", x / 1000), -8),
        height=300,
    )


def layers(c: Calculator) -> Picture:
    b, outer, mid, cross = c.named("b", "t_outer", "t_mid", "t_cross")
    thicknesses, y = (outer, cross, mid, cross, outer), let(0)
    marks: list[Mark] = []
    for index, t in enumerate(thicknesses):
        is_cross = index % 2 == 1
        legend = "cross layer" if is_cross else "long layer"
        marks.append(box(0, y, b, y + t, "panel" if is_cross else "timber", legend=legend))
        marks.append(label(b, y + t / 2, words("{}", t), shift=(6, 0), anchor="start"))
        if is_cross:
            radius = minimum(8, t / 2)
            marks += [circle(share * b, y + t / 2, radius, "fastener", legend="screw") for share in (0.3, 0.7)]
        y = let(y + t)
    return drawing(
        "Section of the diagonal, in mm. The long layers carry the force. The screws (schematic) sit in the cross "
        "layers, at right angles to the grain there.",
        marks,
        dimension((0, y), (b, y), words("b = {}", b)),
        dimension((0, 0), (0, y), words("{}", y)),
        height=170,
    )


def buckling_curves(c: Calculator) -> Picture:
    l_ef, k_c = c.named("l_ef", "k_c")
    lengths = Sweep(l_ef, 100, let(maximum(5000, l_ef)))
    return chart(
        "The buckling factor against the length. Rolling shear makes the diagonal more slender than it looks.",
        Axis("l_ef in mm"),
        Axis("k_c", 0, 1.05),
        curve(l_ef, at(k_c, {c["gamma_1"]: 1}), lengths, "c2 dashed", legend="rigid cross layers"),
        lengths.through(k_c, "c1", legend="with rolling shear"),
    )


def net_section(c: Calculator) -> Picture:
    b, h, n, d = c.named("b", "h", "n_holes", "d")
    i = Parameter()
    left = let((i + 1) * (b - n * d) / (n + 1) + i * d)
    return drawing(
        words(
            "The bottom chord at a node, in mm. The screw holes run through its whole depth and leave {:3} % of the section.",
            100 * c["A_net"] / c["A"],
        ),
        box(0, 0, b, h, "timber"),
        repeat(i, n, box(left, 0, left + d, h, "steel")),
        dimension((0, h), (b, h), words("b = {}", b)),
        dimension((0, 0), (0, h), words("h = {}", h)),
        label(b / 2, 0, words("{} holes of {} mm", n, d), shift=(0, -13), when=n > 0),
        height=170,
    )


def node(c: Calculator) -> Picture:
    """The screw's head is the origin."""
    alpha, h, length, N, l_chord, l_web = c.named("alpha", "h_chord", "l_screw", "N_d", "l_ef_chord", "l_ef_web")
    dx, dy, half = let(cos(alpha)), let(sin(alpha)), 100
    end = let(maximum(1.12 * length, l_chord + 300))

    def on_axis(distance: Like, aside: float = 0) -> Point:
        return dx * distance - aside * dy, dy * distance + aside * dx

    foot, reach = let(l_chord * dx), let(half / dy)
    tip, beyond = on_axis(end + 10), on_axis(1.2 * end)
    force = words("{} kN", abs(N))
    return drawing(
        "The node, in mm. The screws run along the diagonal's axis; only one is drawn, and the diagonal's width is "
        "schematic.",
        box(-220, 0, foot + reach + 300, h, "timber"),
        [line([(-220, share * h), (foot + reach + 300, share * h)], "grain") for share in (0.2, 0.4, 0.6, 0.8)],
        area([(foot - reach, h), on_axis(end, half), on_axis(end, -half), (foot + reach, h)], "timber second"),
        line([(0, 0), on_axis(length)], "fastener heavy"),
        dimension((0, 0), on_axis(l_chord), words("chord: {:3}", l_chord), 16),
        dimension(on_axis(l_chord), on_axis(length), words("diagonal: {:3}", l_web), 36),
        dimension((foot + reach + 300, 0), (foot + reach + 300, h), words("{}", h), -10),
        label(0, 0, words("α = {}°", alpha), shift=(0, -11), anchor="start"),
        arrow(tip, beyond, force, "force ahead", when=N > 0),
        arrow(beyond, tip, force, when=N < 0),
    )


def screw_resistances(c: Calculator) -> Picture:
    alpha, reaches = c["alpha"], c["l_ef_web"] > 0
    angles = Sweep(alpha, let(minimum(40, alpha)), 90, 51)
    lines = {"R_chord_d": ("chord", "c1"), "R_web_d": ("diagonal", "c2 dashed"), "R_steel_d": ("steel", "c3 dotted")}
    return chart(
        words(
            "The three resistances of one screw; the least counts. A steeper screw has less thread in the chord{}.",
            cases((c["angle_factor"], ", which outweighs its better angle to the grain"), otherwise=""),
        ),
        Axis("α in degrees", minimum(40, alpha), 90),
        Axis("resistance in kN"),
        upright(45, legend="least angle allowed"),
        [curve(alpha, c[key], angles, style, where=reaches, legend=name) for key, (name, style) in lines.items()],
        dot(alpha, c["R_ax_d"]),
    )
