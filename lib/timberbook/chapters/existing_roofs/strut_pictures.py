"""The pictures of both strut calculators."""

from ...engine import Calculator, at, ceil, cos, let, maximum, minimum, sin, words
from ...engine.pictures import (
    Axis,
    Parameter,
    Picture,
    Sweep,
    arrow,
    box,
    chart,
    curve,
    dimension,
    dot,
    drawing,
    label,
    level,
    line,
    repeat,
    upright,
)
from .built_up import Strut

CHECKS = {"eta_screw": "screws", "eta_side": "side members", "eta_core": "old core"}


def section_and_plan(strut: Strut) -> Picture:
    b_1, h_1, b_2, h_2, s = strut.b_1, strut.h_1, strut.b_2, strut.h_2, strut.s
    inner, outer = let(b_2 / 2), let(b_2 / 2 + b_1)
    across, along = let(strut.s_g * sin(strut.alpha)), let(strut.s_g * cos(strut.alpha))
    pairs, i = let(minimum(10, maximum(2, ceil(2 * outer / s)))), Parameter()
    first = let((1 - pairs) * s)
    y, end, x = let(first + 2 * s * i), let(along + 30 - first), let(3.1 * outer)
    top = let(maximum(h_1, h_2) / 2)
    return drawing(
        "Section, and a length of the strut seen from above with its crossed screws, in mm. The joints slip when it "
        "buckles to the left or right. The pattern is a reconstruction.",
        box(-inner, -h_2 / 2, inner, h_2 / 2, "timber second", legend="old"),
        [box(side * inner, -h_1 / 2, side * outer, h_1 / 2, "timber", legend="new") for side in (-1, 1)],
        dimension((-outer, top), (-inner, top), words("{}", b_1), 8),
        dimension((-inner, -top), (inner, -top), words("{} × {}", b_2, h_2), -8),
        dimension((-outer, -h_1 / 2), (-outer, h_1 / 2), words("{}", h_1), 8),
        box(x - outer, -end, x + outer, end, "timber"),
        box(x - inner, -end, x + inner, end, "timber second"),
        repeat(
            i,
            pairs,
            [
                line(
                    [(x + side * inner - across, y - way * along), (x + side * inner + across, y + way * along)],
                    "fastener",
                )
                for side in (-1, 1)
                for way in (-1, 1)
            ],
        ),
        dimension((x + outer, first), (x + outer, first + 2 * s), words("2 s = {}", 2 * s), -8),
        height=230,
    )


def stiffness(strut: Strut) -> Picture:
    loose, glued = (at(strut.I_ef, {strut.gamma_1: gamma}) / 1e6 for gamma in (0, 1))
    return chart(
        "The effective second moment falls from the glued towards the loose limit as the screws are spread out.",
        Axis("s in mm"),
        Axis("I_ef in 10⁶ mm4", high=1.15 * glued),
        level(glued, "glued: γ = 1"),
        level(loose, style="c2 dotted", legend="loose: γ = 0"),
        Sweep.around(strut.s, 0.1, 1000, log=True).through(strut.I_ef / 1e6),
    )


def against_spacing(c: Calculator, strut: Strut) -> Picture:
    over = Sweep.around(strut.s, 10, 1000, log=True)
    return chart(
        "The three utilisations against the screw spacing.",
        Axis("s in mm"),
        Axis("utilisation"),
        level(1),
        upright(strut.s, style="thin"),
        [
            over.through(c[key], style, legend=name)
            for (key, name), style in zip(CHECKS.items(), ("c1", "c2 dashed", "c3 dotted"), strict=True)
        ],
    )


def bowed(c: Calculator, strut: Strut) -> Picture:
    x = Parameter()
    over = Sweep(x, 0, 100, 41)
    load = words("{} kN", c["N_d"])
    return drawing(
        "The bowed strut and its substitute shear force, which is greatest at the ends. The bow is exaggerated.",
        line([(0, 0), (100, 0)], "thin dashed"),
        curve(x, 8 * sin(1.8 * x), over, "timber heavy"),
        [dot(end, 0, "pivot") for end in (0, 100)],
        arrow((-16, 0), (-2, 0)),
        arrow((116, 0), (102, 0)),
        [label(place, 0, load, shift=(0, 16)) for place in (-9, 109)],
        label(50, 8, words("bow {:3} mm", 1000 * strut.l / c["bow"]), shift=(0, 14)),
        dimension((0, 0), (100, 0), words("l = {} m", strut.l), -14),
        line([(0, -24), (0, -36), (100, -36), (100, -48)], "thin"),
        curve(x, -36 + 12 * cos(1.8 * x), over, "c1"),
        label(0, -36, words("V_d = {:3} kN", c["V_d"]), shift=(0, -12), anchor="start"),
    )
