"""The pictures of `floor-vibration`."""

import math
from collections.abc import Mapping

from ...engine import Calculator, Term, at, floor, let, maximum, minimum, sin, sqrt, words
from ...engine.pictures import (
    Axis,
    Parameter,
    Picture,
    Point,
    Sweep,
    area,
    chart,
    curve,
    dimension,
    dot,
    drawing,
    level,
    line,
    repeat,
)

MOST_BAYS = 30


def first_mode(c: Calculator) -> Picture:
    L, B, spacing = c.named("L", "B_floor", "spacing")
    bays, i = let(minimum(maximum(floor(1000 * B / spacing + 0.5), 2), MOST_BAYS)), Parameter()
    dip = let(0.09 * minimum(L, B))
    back, sag = let(B * i / bays), let(dip * sin(180 * i / bays))

    def seen(x: Term | float, y: Term | float, z: Term | float = 0) -> Point:
        return x + 0.45 * y, 0.4 * y - z

    joist = [seen(L * (k / 10), back, sag * round(math.sin(math.pi * k / 10), 3)) for k in range(11)]
    return drawing(
        words("The floor seen obliquely, with its joists in the first mode, at {:3} Hz.", c["f_1"]),
        area([seen(0, 0), seen(L, 0), seen(L, B), seen(0, B)], "timber"),
        repeat(i, bays + 1, line(joist, "timber")),
        dimension(seen(0, B), seen(L, B), words("L = {} m", L)),
        dimension(seen(L, 0), seen(L, B), words("{} m", B), -18),
        height=170,
    )


def modes_across(c: Calculator) -> Picture:
    L, B, EI_b, f_1, EI_l = c.named("L", "B_floor", "EI_b", "f_1", "EI_l")
    share = Parameter()
    across = Sweep(share, 0, 1, 31)
    return chart(
        "The first three modes at midspan. The deck's stiffness, which f_1 leaves out, sets their frequencies apart.",
        Axis("across the floor, in m", 0, B),
        Axis("", -1.1, 1.1),
        [
            curve(
                share * B,
                -sin(180 * n * share),
                across,
                f"c{n}",
                legend=words(f"{n}: {{:3}} Hz", f_1 * sqrt(1 + n**4 * (L / B) ** 4 * EI_b / EI_l)),
            )
            for n in (1, 2, 3)
        ],
        height=100,
    )


def against_span(c: Calculator) -> Picture:
    L, f_1, span = c["L"], c["f_1"], Parameter()
    longest = let(L * sqrt(f_1 / 8))
    spans = Sweep(span, 0.7 * minimum(L, longest), 1.3 * maximum(L, longest), 30, log=True)
    return chart(
        words("The frequency falls with the square of the span, and reaches 8 Hz at {:3} m.", longest),
        Axis("span L in m", None),
        Axis("f_1 in Hz"),
        curve(span, at(f_1, {L: span}), spans),
        level(8, "8 Hz"),
        dot(L, f_1),
        height=160,
    )


def limits(c: Calculator, b_over_a: Mapping[float, float]) -> Picture:
    return chart(
        "The two limits go together: the upper left is the better floor.",
        Axis("a in mm/kN"),
        Axis("b_v", 0, 160),
        line(list(b_over_a.items()), "c1"),
        dot(c["a"], c["b_v"]),
        height=140,
    )
