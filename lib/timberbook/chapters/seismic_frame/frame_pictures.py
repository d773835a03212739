"""The pictures of `portal-frame`."""

import math

from ...engine import Calculator, Like, Term, at, let, maximum, minimum, words
from ...engine.pictures import (
    Axis,
    Mark,
    Parameter,
    Picture,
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
    level,
    line,
    upright,
)
from ...rules.actions.spectrum import period


def _coil(x: Term | float, radius: Term | float, legend: Like = "") -> Mark:
    turns = [step / 36 for step in range(37)]
    points = [
        (x + radius * (t * math.sin(3.5 * math.pi * t)), radius * (t * math.cos(3.5 * math.pi * t))) for t in turns
    ]
    return line(points, "c2", legend=legend)


def frame(c: Calculator) -> Picture:
    span, H, half = c["span"], c["H"], let(c["h"] / 2000)
    size = let(maximum(span, 2 * H))
    coil, force = let(minimum(0.04 * size, 0.3 * H)), let(H - minimum(0.03 * size, 0.2 * H))
    return drawing(
        "The frame, to scale (the beam's depth is schematic). The beam is pinned, so the two bases alone hold the hall upright.",
        box(-0.08 * size, -0.02 * size, span + 0.08 * size, 0, "concrete"),
        [box(x - half, 0, x + half, H, "timber") for x in (0, span)],
        area(
            [
                (-half, H),
                (span + half, H),
                (span + half, H + 0.04 * span),
                (span / 2, H + 0.08 * span),
                (-half, H + 0.04 * span),
            ],
            "timber second",
        ),
        [dot(x, H, "pivot", legend="pin") for x in (0, span)],
        [_coil(x, coil, words("dowelled base, M_Ed = {:3} kNm", c["M_Ed"])) for x in (0, span)],
        [arrow((x - half - 0.12 * size, force), (x - half, force)) for x in (0, span)],
        label(span / 2, H + 0.08 * span, words("F_b = {:3} kN on each column", c["F_b"]), shift=(0, 12)),
        dimension((0, -0.02 * size), (span, -0.02 * size), words("{} m", span), -14),
        dimension((span + half, 0), (span + half, H), words("{} m", H), -22),
        height=190,
    )


def oscillator(c: Calculator) -> Picture:
    bending = let(c["k_tot"] / c["k_col"])
    heights = [step / 10 for step in range(11)]
    axis = [(40 * ((1 - bending) * y + bending * (y**2 * (3 - y) / 2)), 100 * y) for y in heights]
    return drawing(
        words(
            "Half the frame as one mass on two springs in series. The base causes {:2} % of the sway and the column the rest.",
            100 * (1 - bending),
        ),
        box(-25, -5, 25, 0, "concrete"),
        line([(0, 0), (0, 100)], "thin dashed"),
        line([(0, 0), (40 * (1 - bending), 100)], "c2 dashed", legend="turning of the base alone"),
        line(axis, "timber heavy"),
        _coil(0, 9),
        circle(40, 100, 8, "fastener"),
        label(48, 100, words("m = {:3} t", c["m"]), shift=(8, 0), anchor="start"),
        label(24, 52, words("k_col = {:3} kN/m", c["k_col"]), shift=(8, 0), anchor="start"),
        label(
            10,
            12,
            words("k_phi / H² = {:3} kN/m", c["k_phi"] / c["H"] ** 2),
            shift=(8, 0),
            anchor="start",
        ),
        height=170,
    )


def spectrum(c: Calculator) -> Picture:
    T, S_T, plateau = c.named("T", "S_T", "S_plateau")
    as_printed = let(period(c["m"], 1 / (1 / c["k_col"] + 1 / c["k_phi"])))
    t, end = Parameter(), let(maximum(2, 1.2 * T))
    return chart(
        "The elastic spectrum, with the frame's period and the one that eq. (7.21) of the report gives by leaving out H².",
        Axis("period in s", 0, end),
        Axis("acceleration in m/s2", 0, maximum(1.2 * plateau, 0.1)),
        level(plateau, "plateau", "thin dashed"),
        curve(t, at(S_T, {T: t}), Sweep(t, 0, end, 201)),
        upright(T, "", "thin dotted"),
        dot(T, S_T, legend=words("T = {:2} s", T)),
        dot(as_printed, at(S_T, {T: as_printed}), "c2 square", legend=words("without H²: {:2} s", as_printed)),
        height=180,
    )
