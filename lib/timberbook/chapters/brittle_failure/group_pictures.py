"""The pictures of `fastener-group`."""

from collections.abc import Callable, Mapping

from ...engine import Calculator, Term, cases, let, maximum, minimum, words
from ...engine.pictures import (
    Marks,
    Parameter,
    Picture,
    arrow,
    box,
    circle,
    dimension,
    drawing,
    label,
    line,
    only,
    repeat,
)
from .layout import Layout


def forces(
    c: Calculator, grid: Layout, hollow: Term, corners: Mapping[tuple[int, int], Term], shear: Callable[[Term], Term]
) -> Picture:
    """`corners` gives the utilisation by the signs of x and z, and `shear` the force past so many columns."""
    d, V = c.named("d", "V_Ed")
    h, X, Z, n, n_rows = grid.h, grid.X, grid.Z, grid.n, grid.n_rows
    end = let(X + grid.a_3_t)
    unit = let(maximum(h, 0.5 * (X + end)))
    left = let(-X - 0.55 * unit)
    spacing = cases((~grid.long, grid.a_2), (~grid.deep, grid.a_1), otherwise=minimum(grid.a_1, grid.a_2))
    largest = maximum(*(c[f"F_corner_{i}"] for i in range(1, 5)), 1e-9)
    scale = let(minimum(maximum(0.75 * spacing, 0.15 * unit), 0.4 * unit) / largest)

    def force(x: Term, z: Term, style: str) -> Marks:
        turn = c["M"] / c["I_p"]
        return arrow((x, z), (x + scale * (c["F_N"] - turn * z), z + scale * (c["F_V"] + turn * x)), "", style)

    i, j = Parameter(), Parameter()
    x, z = let(X - i * grid.a_1), let(j * grid.a_2 - Z)
    present = ~hollow | (i == 0) | (i == n - 1) | (j == 0) | (j == n_rows - 1)
    worst = {corner: ratio >= c["eta_fastener"] for corner, ratio in corners.items()}
    x_worst, z_worst = (
        let(cases(*((governs, corner[axis] * half) for corner, governs in worst.items())))
        for axis, half in enumerate((X, Z))
    )

    V_zone = c["V_zone"]
    tall = let(0.25 * unit / maximum(V_zone, 1e-9))
    peak = cases((grid.long & (c["M"] != 0), c["V_peak"]), otherwise=0)
    # The parabola of the steps has its extremes at the peak and next to the ends.
    highest = maximum(0, V, peak, cases((grid.long, maximum(shear(let(1)), shear(n - 1))), otherwise=0))
    axis = let(-h / 2 - 0.16 * unit - tall * highest)
    return drawing(
        "The member's end to scale, in mm, with each fastener's force on it. Below is its shear force.",
        box(left, -h / 2, end, h / 2, "timber"),
        line([(left, -h / 2), (left, h / 2)], "void dashed"),
        repeat(i, n, repeat(j, n_rows, only(present, circle(x, z, d / 2, "fastener"), force(x, z, "push")))),
        force(x_worst, z_worst, "bad bold"),
        circle(x_worst, z_worst, 0.6 * d, "bad", legend="worst fastener"),
        [
            label(sx * X, sz * Z, str(number), shift=(11 * sx, 10 * sz), style="muted")
            for number, (sx, sz) in enumerate(corners, 1)
        ],
        grid.measures(end),
        dimension((left, -h / 2), (left, h / 2), words("{}", h), 8),
        dimension((end, -Z), (end, Z), words("{} × {}", n_rows - 1, grid.a_2), -8, when=grid.deep),
        box(left, axis, -X, axis + tall * V, "pressure"),
        repeat(i, n - 1, box(x, axis, x - grid.a_1, axis + tall * shear(i + 1), "pressure")),
        line([(left, axis), (end, axis)], "ink"),
        label(left, axis, words("{} kN", V), shift=(-4, 0), anchor="end"),
        label(X, axis, words("V_zone = {:3} kN", V_zone), shift=(6, 10), anchor="start"),
        height=200,
    )
