"""The pictures of `wall-deflection`."""

import cmath

from ...engine import Calculator, Term, let, maximum, minimum, term, words
from ...engine.pictures import (
    Marks,
    Parameter,
    Picture,
    Sweep,
    area,
    arrow,
    box,
    circle,
    curve,
    dimension,
    drawing,
    label,
    line,
    repeat,
)

SQUARE = (0, 1, 1 + 1j, 1j)  # a wall's corners, as complex numbers so that it is easily turned


def elevation(c: Calculator) -> Picture:
    l, h, rib = c.named("l", "h", "b_rib")
    boards, i = let(minimum(c["n_panels"], 40)), Parameter()
    size = let(maximum(l, h))
    sway, gap = let(0.07 * size), let(minimum(0.015 * size, 0.1 * l / boards))
    return drawing(
        "The wall to scale, in mm, with its hold-down. The dashed deflection is exaggerated.",
        box(-0.08 * size, -0.04 * size, l + 0.08 * size, 0, "concrete"),
        repeat(
            i,
            boards,
            box(i * l / boards, 0, (i + 1) * l / boards, h, "timber"),
            box(i * l / boards + gap, gap, (i + 1) * l / boards - gap, h - gap, "fastener outline dotted"),
        ),
        box(
            -maximum(rib, 0.02 * size) / 2,
            -0.03 * size,
            maximum(rib, 0.02 * size) / 2,
            0.2 * h,
            "steel",
            legend="hold-down",
        ),
        line([(0, 0), (sway, h), (l + sway, h), (l, 0)], "c2 dashed", legend=words("u = {:3} mm", c["u"])),
        arrow((-0.2 * size, h), (0, h), words("{} kN", c["F"])),
        dimension((0, h), (l, h), words("l = {}", l)),
        dimension((l + sway, h), (l + sway, 0), words("h = {}", h), 10),
        height=190,
    )


def _turned(corners: tuple[complex, ...], about: complex, angle: float) -> list[complex]:
    return [about + (corner - about) * cmath.exp(-1j * angle) for corner in corners]


def five_parts(c: Calculator) -> Picture:
    sheared = [corner + 0.22 * corner.imag for corner in SQUARE]
    heights = [k / 6 for k in range(7)]
    bent = [
        x + 0.22 * y**2 + 1j * y * (1 + 0.2 * (0.5 - x)) for x, ys in ((1, heights), (0, heights[::-1])) for y in ys
    ]
    shapes = {
        "u_K": ("fasteners", [corner + 0.11 for corner in _turned(SQUARE, 0.5 + 0.5j, 0.11)]),
        "u_G": ("boards", sheared),
        "u_E": ("ribs", bent),
        "u_90": ("sill", _turned(SQUARE, 0, 0.18)),
        "u_T": ("hold-down", _turned(SQUARE, 1, 0.18)),
    }
    marks: list[Marks] = []
    start: Term = term(0)
    for place, (name, (part, shape)) in enumerate(shapes.items()):
        x, colour, share = 1.55 * place, f"c{place + 1}", let(c[name] / c["u"])
        stop = let(start + 7.4 * share)
        marks += [
            area([(x + corner.real, corner.imag) for corner in shape], f"{colour} faint"),
            area([(x + corner.real, corner.imag) for corner in (sheared if name == "u_K" else SQUARE)], "ink outline"),
            label(x + 0.55, 1.4, part),
            label(x + 0.55, -0.45, name),
            label(x + 0.55, -0.85, words("{:3}", c[name])),
            box(start, -1.85, stop, -1.3, f"{colour} faint"),
            box(start, -1.85, stop, -1.3, "ink outline"),
            label((start + stop) / 2, -1.575, name, when=share > 0.07),
            label((start + stop) / 2, -2.1, words("{:2} %", 100 * share), when=share > 0.09),
        ]
        start = stop
    return drawing(
        "The five ways in which the wall gives, exaggerated, with their parts of the deflection in mm and their shares.",
        marks,
    )


def substitute(c: Calculator) -> Picture:
    z = Parameter()
    return drawing(
        "The substitute cantilever deflects as much as the wall, at this height only.",
        box(-0.25, -0.06, 0.25, 0, "concrete"),
        line([(0, 0), (0, 1)], "ink bold"),
        curve(0.11 * z**2 * (3 - z), z, Sweep(z, 0, 1, 21), "c2 dashed"),
        circle(0, 1, 0.07, "fastener"),
        arrow((-0.4, 1), (-0.07, 1), words("{} kN", c["F"])),
        label(0, 1.16, words("M = {} t", c["M"])),
        label(0.26, 1, words("u = {:3} mm", c["u"]), anchor="start"),
        label(0.2, 0.55, words("EI_eq = {} kNm2", c["EI_eq"]), anchor="start"),
        label(0.2, 0.38, words("T = {:3} s", c["T"]), anchor="start"),
        height=150,
    )
