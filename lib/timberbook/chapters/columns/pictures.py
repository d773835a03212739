"""The live pictures of the chapter's calculators."""

import math

from ...engine import Calculator, Like, Term, cases, cos, let, lookup, maximum, minimum, sin, sqrt, term, words
from ...engine.pictures import (
    Axis,
    Bar,
    Mark,
    Marks,
    Parameter,
    Picture,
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
    repeat,
)
from ...rules.members import buckling
from ...rules.members.bending import K_M
from .blocks import EQUATIONS, Column, Sum

NAMES = EQUATIONS | {"6.35": "the same with compression"}


def all_sums(c: Calculator, sums: list[Sum], when: Like = True) -> Picture:
    rows = []
    for one in sums:
        equation, governs = term(one.equation), let(c["governing"] == one.equation)
        name = words("({}) {}{}", equation, lookup(equation, NAMES), cases((governs, ", governs")))
        style = cases((one.value > 1, "bad"), (governs, "c1"), otherwise="c1 faint")
        rows.append(Bar(name, one.value, style, term(when) & one.when, one.bending))
    caption = words(
        "Each sum must stay below the line at 1. {}",
        cases((when, words("Eq. ({}) of EN 1995-1-1 governs.", c["governing"])), otherwise="No section is left."),
    )
    return bars(caption, "utilisation", rows, limit=1, hatched="from bending")


def section_axes(x: Like, y: Like, across: Like, up: Like) -> list[Mark]:
    """The axes y and z through the point (x, y), reaching that far each way."""
    x, y = term(x), term(y)
    return [
        line([(x - across, y), (x + across, y)], "thin dashed"),
        line([(x, y - up), (x, y + up)], "thin dashed"),
        label(x + across, y, "y", shift=(4, 0), anchor="start"),
        label(x, y + up, "z", shift=(0, 9)),
    ]


def elevations(c: Calculator, column: Column) -> Picture:
    """In pixels: the longer strut is 160 high."""
    b, h = column.b, column.h
    longest = let(maximum(b, h))
    zoom = let(160 / maximum(1000 * column.l_y, 1000 * column.l_z, 4 * longest))
    weakest = minimum(c["k_c_y"], c["k_c_z"])
    marks: list[Marks] = []
    for x, axis, length, side in ((40, "y", column.l_y, h), (150, "z", column.l_z, b)):
        k_c, held = c[f"k_c_{axis}"], let(length <= 0)
        top, half = let(cases((held, 160), otherwise=1000 * length * zoom)), let(side * zoom / 2)
        bow = let(cases((k_c < 1, 0.1 * top), otherwise=0))
        axis_line = [(let(x + round(math.sin(math.pi * i / 10), 3) * bow), let(i / 10 * top)) for i in range(11)]
        marks += [
            box(x - half - 9, 0, x - half, top, "concrete", when=held),
            area([*((u - half, v) for u, v in axis_line), *((u + half, v) for u, v in axis_line[::-1])], "timber"),
            line([(x, 0), (x, top)], "thin dashed"),
            area([(x, 0), (x - 7, -10), (x + 7, -10)], "steel"),
            area([(x, top), (x - 11, top + 6), (x - 11, top - 6)], "steel", when=~held),
            dot(x, 0, "pivot"),
            dot(x, top, "pivot"),
            arrow((x, top + 26), (x, top + 4)),
            label(x, top + 18, "N_d", shift=(7, 0), anchor="start"),
            label(x, -22, cases((held, f"about {axis}: held"), otherwise=words(f"l_{axis} = {{}} m", length))),
            label(x, -39, words(f"k_c_{axis} = {{:3}}", k_c), style=cases(((k_c <= weakest) & (k_c < 1), "c2"))),
        ]
    across, up = let(32 * b / longest), let(32 * h / longest)
    return drawing(
        "Buckling about y and about z, to scale. The section is enlarged.",
        marks,
        box(280 - across, 85 - up, 280 + across, 85 + up, "timber"),
        section_axes(280, 85, across + 9, up + 9),
        label(280, 76 - up, words("b × h = {} × {}", b, h), shift=(0, -12)),
        label(0, 186, ""),
        height=225,
    )


def buckling_curve(c: Calculator) -> Picture:
    slenderness = Parameter()
    end = let(maximum(2.5, 1.1 * c["lambda_rel_y"], 1.1 * c["lambda_rel_z"]))
    k_c = buckling.buckling_factor(slenderness, let(buckling.buckling_helper(slenderness, c["beta_c"])))
    return chart(
        "The buckling factor stays below both ideal limits, crushing and Euler's load, and most of all where they meet.",
        Axis("relative slenderness lambda_rel", 0, end),
        Axis("k_c", 0, 1.2),
        line([(0, 1), (end, 1)], "muted dotted", legend="crushing"),
        curve(
            slenderness, 1 / slenderness**2, Sweep(slenderness, 0.9, end, 25, log=True), "muted dashed", legend="Euler"
        ),
        curve(slenderness, k_c, Sweep(slenderness, 0.1, end, 51, log=True), "c1 bold", legend="k_c"),
        line([(0, 1), (0.1, 1)], "c1 bold"),
        [
            [dot(*point), label(*point, axis, shift=shift)]
            for axis, shift in (("y", (-10, -10)), ("z", (8, 12)))
            for point in [(c[f"lambda_rel_{axis}"], c[f"k_c_{axis}"])]
        ],
    )


def boundary(c: Calculator, column: Column, sums: list[Sum]) -> Picture:
    """Each sum set to 1 and solved for the moment about y."""
    n, m_y, k_crit, k_c_z, N_c_Rd = c.named("n", "m_y", "k_crit", "k_c_z", "N_c_Rd")
    M_Rd = let(column.f_m_y * column.b * column.h**2 / 6e6)
    free = let((column.l_ef > 0) & (column.h > column.b))
    # (6.35) never allows more than (6.33).
    tipping = cases((free, k_crit * sqrt(maximum(0, 1 - n / k_c_z))), otherwise=2)
    shares = [let(1 - sums[0].value + m_y), let((1 - sums[1].value) / K_M + m_y), let(tipping)]
    least, forces = let(minimum(*shares)), Sweep(c["N_d"], 0, N_c_Rd, 61)
    return chart(
        cases(
            (c["m_z"] >= 1, "M_z_d alone uses the section up, so it carries no pair of N_d and M_y_d."),
            otherwise="With the given M_z_d, the column carries every load below the line. The dot is this load.",
        ),
        Axis("M_y_d in kNm", 0, 1.05 * maximum(M_Rd, column.M_y)),
        Axis("N_d in kN", 0, 1.1 * maximum(N_c_Rd, column.N)),
        curve(least * M_Rd, column.N, forces, "muted"),
        [
            curve(
                share * M_Rd,
                column.N,
                forces,
                f"{colour} bold",
                where=(share <= least) & (least > -0.02),
                legend=words("eq. ({})", one.equation),
            )
            for share, colour, one in zip(shares, ("c1", "c2", "c3"), (sums[0], sums[1], sums[4]), strict=True)
        ],
        dot(column.M_y, column.N),
    )


def net_section(b: Term, h: Term, b_loss: Term, h_loss: Term) -> Picture:
    margin = let(0.06 * maximum(b, h))
    return drawing(
        "The net section to scale, in mm. What is lost is drawn as one slot each way, wherever it really lies.",
        box(-b / 2, -h / 2, b / 2, h / 2, "timber"),
        box(-b_loss / 2, -h / 2, b_loss / 2, h / 2, "void", when=b_loss > 0),
        box(-b / 2, -h_loss / 2, b / 2, h_loss / 2, "void", when=h_loss > 0),
        box(-b / 2, -h / 2, b / 2, h / 2, "timber outline"),
        section_axes(0, 0, b / 2 + margin, h / 2 + margin),
        dimension(
            (-b / 2, -h / 2),
            (b / 2, -h / 2),
            words("b = {}{}", b, cases((b_loss > 0, words(", less {}", b_loss)))),
            -20,
        ),
        dimension(
            (-b / 2, -h / 2), (-b / 2, h / 2), words("h = {}{}", h, cases((h_loss > 0, words(", less {}", h_loss)))), 20
        ),
        height=170,
    )


def stress_plane(sigma_t: Term, sigma_y: Term, sigma_z: Term) -> Picture:
    """The section lies flat and is seen at a slant, with h across the page."""
    zoom = let(70 / maximum(sigma_t + sigma_y + sigma_z, 1e-9))
    signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    feet = [(85 * along + 35 * across, 24 * across) for along, across in signs]
    stresses = [let(sigma_t - along * sigma_y + across * sigma_z) for along, across in signs]
    heads = [(x, let(y + zoom * stress)) for (x, y), stress in zip(feet, stresses, strict=True)]
    return drawing(
        "The stress over the section is a plane, with its four corner values in N/mm2. Tension is positive, and points up.",
        area(feet, "timber"),
        area(heads, "pressure"),
        label(-35, -24, "h", shift=(0, -10)),
        label(85, 0, "b", shift=(12, -6)),
        [
            [
                arrow(foot, head, style=cases((stress < 0, "compression"), otherwise="tension")),
                label(*head, words("{:3}", stress), shift=(6 * along, 0), anchor="start" if along > 0 else "end"),
            ]
            for foot, head, stress, (along, _) in zip(feet, heads, stresses, signs, strict=True)
        ],
        height=170,
    )


def contact_face(alpha: Term, b: Term, l: Term, F_d: Term) -> Picture:
    """The piece of timber under the face is 2 wide and 0.7 deep."""
    half = let(l / maximum(900, 1.2 * l))
    index = Parameter()
    along = (let(sin(alpha)), let(-cos(alpha)))
    # Each fibre passes the middle of the piece at the distance `offset`, and is cut off at the edges.
    offset = let((index - 12) / 11)
    start = (let(offset * cos(alpha)), let(offset * sin(alpha)))
    slopes = (let(maximum(along[0], 1e-6)), let(maximum(-along[1], 1e-6)))
    first = let(maximum((-1 - start[0]) / slopes[0], (start[1] - 0.35) / slopes[1]))
    last = let(minimum((1 - start[0]) / slopes[0], (start[1] + 0.35) / slopes[1]))
    turn = Parameter()
    return drawing(
        words("The force meets the grain at {}°, on a face of {} × {} mm.", alpha, b, l),
        box(-1, -0.35, 1, 0.35, "timber"),
        repeat(
            index,
            25,
            line(
                [(start[0] + s * along[0], start[1] + s * along[1]) for s in (first, last)], "grain", when=first < last
            ),
        ),
        box(-half, 0.35, half, 0.41, "steel"),
        arrow((0, 0.75), (0, 0.41), words("F_d = {} kN", F_d)),
        line([(0, 0.35), (0, -0.25)], "ink dashed"),
        line([(0, 0.3), (0.55 * along[0], 0.3 + 0.55 * along[1])], "c2"),
        curve(0.3 * sin(turn), 0.3 - 0.3 * cos(turn), Sweep(turn, 0, alpha, 13), "ink"),
        label(0, 0.05, words("α = {}°", alpha), shift=(-6, 0), anchor="end"),
        label(0.55 * along[0], 0.3 + 0.55 * along[1], "grain", shift=(5, -4), anchor="start"),
        dimension((-half, -0.35), (half, -0.35), words("ℓ = {} mm", l), -12),
        height=165,
    )
