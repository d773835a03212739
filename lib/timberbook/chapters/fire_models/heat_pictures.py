"""The pictures of `dowel-temperature`."""

from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ...arrays import Floats
from ...engine import Result
from ...engine import format_number as shown
from ...engine.pictures import (
    Axis,
    Mark,
    Picture,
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
from ...rules.fire.charring import MEAN_RATE
from .heat import Heating

SHOWN = 90  # min on the time axis
BANDS = (
    (100, "c1", "below 100 °C"),
    (200, "c7", "100–200 °C"),
    (300, "c3", "200–300 °C"),
    (400, "c5", "300–400 °C"),
    (500, "c2", "400–500 °C"),
    (600, "bad", "500–600 °C"),
    (700, "c4", "600–700 °C"),
    (np.inf, "c6", "above 700 °C"),
)


@dataclass(frozen=True)
class Detail:
    bar: Heating
    lump: Heating
    gas: Floats  # at the times of `lump`


def hot_bar(bar: Heating, t: float, l: float, d: float, start: float = 0) -> list[Mark]:
    """The steel from x = `start` on, coloured by its temperature, coolest band first."""
    edges = np.linspace(0, l, 201)
    bands = np.searchsorted([limit for limit, _, _ in BANDS[:-1]], bar.at(t, (edges[:-1] + edges[1:]) / 2))
    runs = [(band, list(cells)) for band, cells in groupby(range(len(bands)), lambda cell: bands[cell])]
    return [
        *(
            box(start + edges[run[0]], -d / 2, start + edges[run[-1] + 1], d / 2, BANDS[band][1], legend=BANDS[band][2])
            for band, run in sorted(runs)
        ),
        box(start, -d / 2, start + l, d / 2, "ink outline"),
    ]


def joint(result: Result, detail: Detail) -> Picture:
    t, l, fastener = (result.inputs[name] for name in ("t", "l", "fastener"))
    dowel, nail, bolt = fastener == "dowel", fastener == "nail", fastener.startswith("M")
    d = result.inputs["d"] if dowel else l / 30 if nail else float(fastener[1:])
    plug = result.inputs["t_plug"] if dowel else 0
    face = -plug if plug or not dowel else min(result.inputs["l_u"], l / 2)  # of the timber
    half, flames = max(0.16 * l, 0.6 * d, 2.6 * d * bolt), plug + max(0.07 * l, 1.6 * d * bolt)
    char = min(MEAN_RATE * t, 1.1 * l if nail else l / 2 - face)
    right, sound = (1.1 * l, 1.1 * l) if nail else (l - face, l - face - char)
    ends = ((0, -1), (l, 1))
    points = ((0, "T_end", "end"), (l / 6, "T_sixth", "l/6"), (l / 2, "T_mid", "middle"))
    return drawing(
        f"The {'nail (thickness schematic)' if nail else 'bolt' if bolt else 'dowel'} after {shown(t)} min, with the gas at "
        f"{result['T_gas']:.0f} °C. The char (black) is drawn at 0.6 mm/min. Lengths in mm.",
        box(-flames, -half, right if nail else l + flames, half, "heat"),
        box(face, -half, right, half, "char"),
        box(face + char, -half, sound, half, "timber", when=bool(sound > face + char)),
        hot_bar(detail.bar, t, l, d),
        box(-d / 3, -0.9 * d, 0, 0.9 * d, "fastener", when=nail),
        [
            [
                box(x, -2.3 * d, x + out * 6, 2.3 * d, "fastener", when=bolt),
                box(x + out * 6, -0.8 * d, x + out * (6 + 0.8 * d), 0.8 * d, "fastener", when=bolt),
                box(x, -d / 2, x + out * plug, d / 2, "void" if char > plug else "ink outline dashed", when=plug > 0),
            ]
            for x, out in ends
        ],
        [
            [
                line([(x, d / 2), (x, 1.12 * half)], "thin"),
                label(x, 1.12 * half, f"{result[name]:.0f} °C", shift=(0, 9)),
                label(x, 1.12 * half, place, shift=(0, 25), style="muted"),
            ]
            for x, name, place in points
        ],
        dimension((face, -half), (face + char, -half), shown(char, 3), -8),
        dimension((0, -half), (l, -half), f"l = {shown(l)}", -34),
    )


def against_time(result: Result, detail: Detail) -> Picture:
    t, l = result.inputs["t"], result.inputs["l"]
    count = len(detail.gas)
    kept = np.unique(np.round(np.linspace(0, 1, 70) ** 2 * (count - 1)).astype(int))  # dense where the gas leaps
    times = detail.lump.times[kept]
    return chart(
        "Temperatures through the fire. The steel lags behind the gas, because only its ends are heated.",
        Axis("t in min", 0, max(SHOWN, t)),
        Axis("T in °C"),
        trace(times, detail.gas[kept], "muted", legend="gas"),
        trace(times, detail.bar.history(0)[kept], "c2", legend="end"),
        trace(times, detail.bar.history(l / 6)[kept], "c1 bold", legend="l/6"),
        trace(times, detail.bar.history(l / 2)[kept], "c3", legend="middle"),
        trace(times, detail.lump.history(0)[kept], "c4 dashed", legend="uniform"),
        level(500, "500 °C"),
        upright(t, style="thin dashed"),
        dot(t, result["T_sixth"]),
    )


def along_the_bar(result: Result, detail: Detail) -> Picture:
    t, l = result.inputs["t"], result.inputs["l"]
    x = np.linspace(0, l, 61)
    return chart(
        f"The temperature along the steel after {shown(t)} min. The report lets the value at l/6 stand for all of it.",
        Axis("depth in mm", 0, l),
        Axis("T in °C"),
        trace(x, detail.bar.at(t, x), "c1 bold", legend="with conduction"),
        line([(0, result["T_uniform"]), (l, result["T_uniform"])], "c4 dashed", legend="uniform"),
        dot(l / 6, result["T_sixth"], legend="l/6"),
        dot(min(result.inputs["x"], l), result["T_x"], "c2 diamond", legend="depth x"),
    )
