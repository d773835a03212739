"""The pictures of `tension-joint`."""

from collections.abc import Sequence
from typing import TypeAlias

from ...engine import Calculator, Like, Term, at, cases, let, maximum, minimum, words
from ...engine.pictures import (
    Axis,
    Bar,
    Marks,
    Parameter,
    Picture,
    Sweep,
    arrow,
    bars,
    box,
    chart,
    circle,
    curve,
    dimension,
    dot,
    drawing,
    level,
    line,
    only,
    repeat,
)
from .layout import Layout

# The name of each way to fail, its resistance, and whether it is ductile.
Failures: TypeAlias = Sequence[tuple[str, Term, Like]]


def plan_and_section(c: Calculator, grid: Layout, central: Term) -> Picture:
    """The timber ends at x = 0 and is pulled to the left."""
    d, t_steel, e_1, b, b_steel = c.named("d", "t_steel", "e_1", "b", "b_steel")
    h, Z = grid.h, grid.Z
    face = let(-grid.a_3_t - 2 * grid.X)
    tail = let(face - e_1)
    unit = let(maximum(-tail, 1.2 * (maximum(h, b_steel) + b)) / 10)
    left, right, wide = let(tail - unit), let(1.2 * unit), let(maximum(Z, d / 2))
    tears = let(c["F_bs_t"] >= c["F_bs_v"])
    plug = let(~tears & (c["A_v_plug"] < c["A_v_block"]))
    i, j = Parameter(), Parameter()
    x = let(-grid.a_3_t - i * grid.a_1)
    piece = let(cases((plug, "plug"), otherwise="block"))

    plan: Marks = [
        box(left, -h / 2, 0, h / 2, "timber"),
        box(tail, -b_steel / 2, 0, b_steel / 2, cases((central, "steel outline dashed"), otherwise="steel faint")),
        box(0, -b_steel / 2, right, b_steel / 2, "steel"),
        box(face, -wide, 0, wide, "heat", legend=words("{} that tears out", piece)),
        line([(face, -wide), (face, wide)], "bad bold", when=tears, legend="its end face decides"),
        only(~tears, [line([(face, y), (0, y)], "bad bold", legend="its sides decide") for y in (-wide, wide)]),
        repeat(i, grid.n, repeat(j, grid.n_rows, circle(x, j * grid.a_2 - Z, d / 2, "fastener"))),
        grid.measures(0),
        dimension((left, -h / 2), (left, h / 2), words("{}", h), 8),
        dimension((right, -Z), (right, Z), words("{} × {}", grid.n_rows - 1, grid.a_2), -8, when=grid.deep),
    ]

    outside = let(cases((central, b / 2), otherwise=b / 2 + t_steel))
    axis = let(-maximum(h, b_steel) / 2 - 0.5 * unit - outside)
    slot = let(cases((central, t_steel / 2), otherwise=0))
    reach = let(cases((plug, slot + c["t_ef"]), otherwise=b / 2))
    section: Marks = [
        box(left, axis - b / 2, 0, axis + b / 2, "timber"),
        [box(face, axis + side * slot, 0, axis + side * reach, "heat") for side in (-1, 1)],
        only(tears, line([(face, axis - b / 2), (face, axis + b / 2)], "bad heavy")),
        only(plug, [line([(x, axis + side * reach) for x in (face, 0)], "bad bold") for side in (-1, 1)]),
        box(tail, axis - slot, right, axis + slot, "steel", when=central),
        only(~central, [box(tail, axis + side * b / 2, right, axis + side * outside, "steel") for side in (-1, 1)]),
        repeat(i, grid.n, box(x - d / 2, axis - outside, x + d / 2, axis + outside, "fastener faint")),
        dimension((left, axis - b / 2), (left, axis + b / 2), words("{}", b), 8),
        arrow((right, axis), (right + unit, axis), "F_Ed", "force ahead"),
    ]
    caption = words(
        "Plan and section, to scale, in mm. The shaded {} resists R_block = {:3} kN.",
        piece,
        c["R_block"],
    )
    return drawing(caption, plan, section, height=200)


def resistances(c: Calculator, failures: Failures) -> Picture:
    F_Ed, rows = c["F_Ed"], []
    for name, resistance, ductile in failures:
        mark = cases((resistance <= c["R_d"], "▸ "))
        text = words(f"{{}}{name} ({{}})", mark, cases((ductile, "ductile"), otherwise="brittle"))
        rows.append(Bar(text, resistance, cases((ductile, "c1"), otherwise="c2")))
    caption = words(
        "The weakest (▸) governs, and the line is F_Ed = {} kN. The least brittle resistance is {:3} times the least "
        "ductile one; a ductile joint needs {}.",
        F_Ed,
        c["reserve"],
        c["gamma_Rd"],
    )
    return bars(caption, "design resistance in kN", rows, limit=F_Ed)


def against_spacing(c: Calculator, grid: Layout, failures: Failures) -> Picture:
    d, F_Ed, a_2 = c["d"], c["F_Ed"], Parameter()
    now = cases((grid.deep, grid.a_2), otherwise=3 * d)
    start = let(minimum(now, maximum(2 * d, 1.5 * c["d_0"], 1.5 * c["d_t"])))
    stop = let(maximum(7 * d, 1.2 * now, 2 * start))
    sweep = Sweep(a_2, start, stop, 25)

    def spaced(spacing: Term) -> dict[Term, Term]:
        return {grid.a_2: spacing, grid.h: 2 * c["a_4"] + (grid.n_rows - 1) * spacing}

    top = let(maximum(2.6 * minimum(c["R_ductile"], c["R_fasteners"]), 1.2 * F_Ed))
    curves = []
    for colour, (name, resistance, _) in enumerate(failures, 1):
        in_view = at(resistance, spaced(start)) < top
        curves.append(curve(a_2, at(resistance, spaced(a_2)), sweep, f"c{colour}", when=in_view, legend=name))
    return chart(
        cases(
            (
                grid.deep,
                "The resistances as the rows move apart and the tie deepens with them. Higher ones are left out.",
            ),
            otherwise="A single row has no spacing a_2, so nothing changes here.",
        ),
        Axis("a_2 in mm", start, stop),
        Axis("design resistance in kN", 0, top),
        curves,
        level(F_Ed, legend="F_Ed"),
        dot(grid.a_2, c["R_d"], when=grid.deep, legend="this joint"),
    )
