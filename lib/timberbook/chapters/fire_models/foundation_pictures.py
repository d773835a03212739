"""The pictures of `dowel-foundation`."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...engine import Result
from ...engine import format_number as shown
from ...engine.pictures import (
    Axis,
    Mark,
    Marks,
    Picture,
    arrow,
    box,
    chart,
    dimension,
    dot,
    drawing,
    label,
    level,
    line,
    trace,
    upright,
)
from .foundation import Dowel
from .heat import Heating
from .heat_pictures import hot_bar


@dataclass(frozen=True)
class Detail:
    bar: Heating
    cold: Dowel
    now: Dowel
    through_the_fire: Callable[[], list[tuple[float, Dowel]]]


def joint(result: Result, detail: Detail) -> Picture:
    t, d, a_s, a_m = (result.inputs[name] for name in ("t", "d", "a_s", "a_m"))
    face, sound, end = a_m / 2, a_m / 2 + result["a_st"], result["l"] / 2
    half, reach = max(0.28 * end, 1.5 * d), 0.22 * end
    middle = "steel" if result.inputs["steel_plate"] else "timber second"

    def side(sign: int) -> Marks:
        x = sign * (face + sound) / 2
        return [
            box(sign * end, -half, sign * 1.12 * end, half, "heat"),
            box(sign * face, -half, sign * end, half, "char"),
            box(sign * face, -half, sign * sound, half, "timber"),
            arrow((x, -half), (x, -half - reach), "P/2", "force ahead"),
        ]

    return drawing(
        f"The joint after {shown(t)} min, to scale, in mm. The char (black) has taken {shown(a_s - result['a_st'], 3)} mm "
        "from each side, and the dowel no longer bears there. The steel is coloured by its temperature.",
        side(-1),
        side(1),
        box(-face, -half, face, half, middle),
        hot_bar(detail.bar, t, 2 * end, d, -end),
        arrow((0, half), (0, half + reach), f"P = {shown(result.inputs['P'])} N", "force ahead"),
        line([(-2 * end / 3, d / 2), (-2 * end / 3, 1.15 * half)], "thin"),
        label(-2 * end / 3, 1.15 * half, f"{result['T_steel']:.0f} °C at l/6", shift=(0, 9)),
        dimension((face, half), (sound, half), f"a_st = {shown(result['a_st'], 3)}", 8),
        dimension((-face, -half), (face, -half), f"a_m = {shown(a_m)}", -8),
    )


def share_against_time(result: Result, detail: Detail) -> Picture:
    states = [(minute, dowel) for minute, dowel in detail.through_the_fire() if dowel.EI > 0]
    times = [minute for minute, _ in states]
    shares = [100 * dowel.indirect_share for _, dowel in states]
    known = max(1, sum(detail.bar.sixth(minute) <= 600 for minute in times))
    return chart(
        "The indirect share through the fire. Charring shortens the dowel's span and lowers it; heat softens the steel "
        "and raises it.",
        Axis("t in min", 0, max(60, times[-1])),
        Axis("indirect share in %", None),
        level(shares[0], style="thin dashed", legend="cold"),
        trace(times[:known], shares[:known], "c1 bold"),
        trace(
            times[known - 1 :],
            shares[known - 1 :],
            "c1 dotted",
            legend="above 600 °C: extrapolated",
            when=known < len(times),
        ),
        dot(result.inputs["t"], 100 * result["share_ind"]),
        height=170,
    )


def along_the_dowel(
    caption: str, title: str, of: Callable[[Dowel, Floats], Floats], mirror: int = 1
) -> Callable[[Result, Detail], Picture]:
    """A chart of one quantity, cold and now. `mirror` is its sign in the left half."""

    def both_halves(dowel: Dowel, style: str, legend: str) -> Mark:
        x = dowel.stations(36)
        y = of(dowel, x)
        return trace(np.r_[-x[::-1], x], np.r_[mirror * y[::-1], y], style, legend=legend)

    def picture(result: Result, detail: Detail) -> Picture:
        end, face = result["l"] / 2, result.inputs["a_m"] / 2
        return chart(
            caption,
            Axis("mm from the centre", -end, end),
            Axis(title),
            upright(-face, style="thin dashed", legend="shear planes"),
            upright(face, style="thin dashed"),
            level(0, style="thin"),
            both_halves(detail.cold, "c1 dashed", "cold"),
            both_halves(detail.now, "c2 bold", f"{shown(result.inputs['t'])} min"),
            height=140,
        )

    return picture


def two_systems(result: Result, detail: Detail) -> Picture:
    """Both schematic, 100 units wide."""

    def spring(x: float, top: float) -> Mark:
        heights = np.linspace(0, top, 9)
        return trace(x + np.array([0, 0, 2, -2, 2, -2, 2, 0, 0]), heights, "thin")

    def system(x: float, title: str, Q: float, slip: float) -> Marks:
        return [
            box(x - 50, -1.5, x + 50, 1.5, "fastener"),
            label(x, 46, title),
            label(x, -44, f"Q = {shown(Q, 3)} N"),
            label(x, -44, f"slip {shown(slip, 3)} mm", shift=(0, -17)),
        ]

    report, real = -62, 62
    return drawing(
        "The two static systems (schematic). On the left the ground takes part of the load straight from the members. "
        "On the right all of it must pass through the dowel.",
        [spring(report + x, -16) for x in (-45, -27, -9, 9, 27, 45)],
        box(report - 52, -21, report + 52, -16, "concrete"),
        label(report, -28, "ground", style="muted"),
        [arrow((report + x, 2), (report + x, 18)) for x in (-10, 0, 10)],
        [arrow((report + sign * x, 14), (report + sign * x, 2)) for sign in (-1, 1) for x in (25, 35, 45)],
        label(report, 25, "P"),
        [label(report + x, 21, "P/2") for x in (-35, 35)],
        system(report, "the report", result["Q"], result["slip_rigid"]),
        [spring(real + x, 14) for x in (-10, 0, 10)],
        [spring(real + sign * x, -14) for sign in (-1, 1) for x in (25, 35, 45)],
        box(real - 16, 14, real + 16, 21, "timber second"),
        arrow((real, 21), (real, 36)),
        label(real + 4, 30, "P", anchor="start"),
        [
            [
                box(real + x - 15, -21, real + x + 15, -14, "timber"),
                arrow((real + x, -21), (real + x, -35)),
                label(real + x + 4, -29, "P/2", anchor="start"),
            ]
            for x in (-35, 35)
        ],
        system(real, "the joint in equilibrium", result.inputs["P"] / 2, result["slip"]),
    )


PICTURES = (
    joint,
    share_against_time,
    two_systems,
    along_the_dowel("The deflection of the dowel in the report's system.", "w in mm", Dowel.deflection),
    along_the_dowel(
        "The bending moment in the report's system. Divide by 1 − s_ind for the joint in equilibrium.",
        "M in Nm",
        lambda dowel, x: dowel.moment(x) / 1000,
    ),
    along_the_dowel(
        "The shear force in the report's system. What it lacks of P/2 at the shear planes is F_ind.",
        "Q in N",
        Dowel.shear,
        -1,
    ),
    along_the_dowel(
        "The contact pressure in the report's system. A slender dowel bears only near the shear planes.",
        "q − K w in N/mm",
        Dowel.pressure,
    ),
)
