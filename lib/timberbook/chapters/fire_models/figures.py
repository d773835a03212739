"""The fixed figures and tables of the chapter."""

from functools import cache

import numpy as np

from ... import calculate
from ...engine import Data, Number, Row, Table, load_rows
from ...engine.pictures import (
    Axis,
    Marks,
    Picture,
    arrow,
    box,
    chart,
    dimension,
    dots,
    drawing,
    label,
    level,
    line,
    trace,
)
from ...rules.drawings.marks import parity, points
from . import derivation, heat
from . import dowel_foundation as beam
from .dowel_temperature import heating

MEASURED = load_rows(__file__, "measured-temperatures.csv")
SERIES = [f"{point}{test}" for point in "ABCDEF" for test in "12"]
PRINTED = load_rows(__file__, "printed-shares.csv")


def heat_paths() -> Picture:
    return drawing(
        "Half a dowel (schematic). Heat enters through the end face and the bare shank. The rest counts as insulated.",
        box(-35, -32, 12, 32, "heat"),
        box(12, -32, 48, 32, "char"),
        box(48, -32, 150, 32, "timber"),
        [box(12, sign * 7, 24, sign * 15, style) for sign in (-1, 1) for style in ("void", "heat")],
        box(0, -7, 150, 7, "steel"),
        arrow((-26, 0), (-1, 0)),
        [arrow((-2, sign * 24), (10, sign * 8)) for sign in (-1, 1)],
        arrow((60, 0), (95, 0)),
        line([(150, -40), (150, 40)], "thin dashed"),
        label(150, 40, "centre", shift=(0, 9)),
        label(98, 19, "timber: no exchange"),
        label(-18, 26, "fire"),
        label(36, -32, "char", shift=(0, -9)),
        dimension((0, 32), (24, 32), "l_u + β* t", 8),
        dimension((0, -32), (150, -32), "L = l/2", -24),
    )


def convergence() -> Table:
    """A bar 75 mm long, put into gas at 800 °C with 250 W/(m2 K)."""
    exact = derivation.slab(75, 25, 10, 800, 250)
    rows = []
    for cells in (3, 6, 12, 24, 48, 96):
        times = np.linspace(0, 10, 2 * cells + 1)
        found = heat.conduct(75, times, 800, 250 / heat.CONVECTION, cells, emissivity=0).at(10, 25)
        rows.append({"cells": cells, "step": 300 / cells, "T": f"{found:.3f}", "error": float(found - exact)})
    columns = {"cells": "Cells", "step": "Step in s", "T": "T in °C", "error": "Error in K"}
    return Table(f"The solver against the exact {exact:.3f} °C", columns, rows)


def lengths() -> Picture:
    bars = {l: heating({"l": l, "d": l / 15}, 70) for l in (120, 150, 200, 300)}
    return chart(
        "The temperature at l/6 for four lengths, each with l/d = 15. The points are the times to 500 °C that the report states.",
        Axis("t in min", 0, 70),
        Axis("T in °C", 0, 800),
        [
            trace(bar.times[::20], bar.history(l / 6)[::20], style, legend=f"{l} mm")
            for (l, bar), style in zip(bars.items(), ("c2", "c5 dashed", "c3", "c1 bold"), strict=True)
        ],
        level(500),
        dots([30, 45, 60], [500] * 3, "ink square", legend="report"),
    )


def measurements() -> Picture:
    bar, times = heating({"l": 300, "d": 20}, 60), MEASURED.numbers("t")
    low, high = ([pick(map(row.number, SERIES)) for row in MEASURED] for pick in (min, max))
    return chart(
        "Twelve measured series, and the calculation for two depths. The dowel is assumed to be 300 × 20 mm.",
        Axis("t in min", 0, 62),
        Axis("T in °C"),
        trace([*times, *times[::-1]], [*low, *high[::-1]], "shade", filled=True),
        [points(MEASURED, "t", name, "muted open", "measured") for name in SERIES],
        [
            trace(bar.times[::20], bar.history(depth)[::20], style, legend=f"{depth} mm deep")
            for depth, style in ((40, "c2"), (80, "c1 dashed"))
        ],
        [points(MEASURED, "t", f"computed_{depth}", "ink square", "report") for depth in (40, 80)],
    )


def measurement_table() -> Table:
    names = {name: f"Point {name[0]}, series {name[1]}" for name in SERIES}
    names |= {f"computed_{depth}": f"Report's calculation, {depth} mm" for depth in (40, 80)}
    columns = {"Series": list(names.values())} | {f"{row['t']:g} min": [row[key] for key in names] for row in MEASURED}
    return Table.of_columns("Dowel temperatures in °C, from the report's Table 4.1", columns)


def bolt_table() -> Table:
    early, late = (calculate("dowel-temperature", fastener="M12", l=300, t=t) for t in (15, 30))
    rows = [
        ("Washer and nut: surface in cm2", "44", early["A_nut"] / 100),
        ("Washer and nut: volume in cm3", "19", early["V_nut"] / 1000),
        ("A/V with the shank, in 1/m", "over 130", early["A_V"]),
        ("After 15 min, in °C", "nearly 500", early["T_uniform"]),
        ("After 30 min, in °C", "750 to 800", late["T_uniform"]),
        ("Elongation by then, in mm", "3.3", calculate("steel-in-fire", T=late["T_uniform"], l=300)["delta_l"]),
    ]
    return _compared("A bolt M12, 300 mm long, at one temperature throughout", rows)


def plug_table() -> Table:
    def steel(t: float, plug: float = 0, **changes: float) -> float:
        return float(heating({"l": 200 - 2 * plug, "d": 200 / 15, "t_plug": plug} | changes, t).at(t, 38))

    frame = heating({"l": 320, "t_plug": 20}, 35).at(35, 53)
    rows = [
        ("Plug of 10 mm against none, 30 min, in K", "over 100", steel(30) - steel(30, 10)),
        ("The same, if no shank is bared", "just under 50", steel(30, beta_star=0) - steel(30, 10)),
        ("Plug of 20 mm against 10 mm, 30 min, in K", "about 100", steel(30, 10) - steel(30, 20)),
        ("The same after 45 min", "about 100", steel(45, 10) - steel(45, 20)),
        ("Test 78 1710 at failure, 53 mm deep, in °C", "68", float(frame)),
    ]
    return _compared("How much cooler the steel stays behind a plug", rows)


def _compared(title: str, rows: list[tuple[str, str, float]]) -> Table:
    rounded = [(what, printed, round(x, 1 if x < 10 else 0)) for what, printed, x in rows]
    return Table.of_rows(title, ("Quantity", "The report", "Recalculated"), rounded)


def diagnosis() -> Table:
    """The joints of the furnace tests in which the dowels gave way, at the time of failure."""
    tests: list[tuple[str, float, float, dict[str, float]]] = [
        ("81 1114", 0, 32, {"a_s": 55, "a_m": 40}),
        ("81 1115", 0, 40, {"a_s": 72, "a_m": 6, "steel_plate": True}),
        ("77 169", 20, 43, {"a_s": 50, "a_m": 180}),
        ("77 169", 40, 46, {"a_s": 50, "a_m": 180}),
    ]
    rows = []
    for report, plug, t, joint in tests:
        l = 2 * joint["a_s"] + joint["a_m"]
        T = heating({"l": l, "t_plug": plug}, t).sixth(t)
        rows.append((report, l, plug, t, round(T), round(share(t=0, **joint))))
    title = "Four ties with dowels of 10 mm: times from the furnace, temperatures and shares calculated"
    headings = ("Test", "l in mm", "Plug in mm", "Failed after, min", "Steel then, °C", "Cold share, %")
    return Table.of_rows(title, headings, rows)


def share(**changes: float) -> float:
    """share_ind of `dowel-foundation`, in %."""
    inputs = {name: one.default for name, one in beam.calculator.inputs.items() if isinstance(one, Number)} | changes
    dowel = beam.dowel_at(inputs, beam.heated(inputs, inputs["t"]), inputs["t"])
    return 100 * dowel.indirect_share


@cache
def recomputed() -> Data:
    rows = Data()
    for row in PRINTED:
        middle = {"E_m": row.number("E_m")} if row["E_m"] else {"steel_plate": True}
        found = share(**{name: row.number(name) for name in ("t", "d", "a_s", "a_m", "E_s")}, **middle)
        printed = row.number("share") if row["share"] else 100 * row.number("F_ind") / (row.number("P") / 2)
        rows.append(row.plus(printed=round(printed, 1), found=round(found, 1), E_m=row["E_m"] or "steel"))
    return rows


def against_the_print() -> Picture:
    def outlier(row: Row) -> Marks:
        x, y, text = row.number("found"), row.number("printed"), f"{row['report']} {row['joint']}"
        mark = label(x, y, text, shift=(-7 if y > x else 7, 0), anchor="end" if y > x else "start")
        return mark if abs(y - x) > 5 else []

    return parity(
        "The indirect share of 37 joints in the report's section 4.3, printed against recalculated. Both are calculations.",
        ("recalculated, in %", "printed, in %"),
        (0, 100),
        points(recomputed().where(t=0), "found", "printed", "c1 square", "cold"),
        points(Data(row for row in recomputed() if row["t"]), "found", "printed", "c2 open", "in fire"),
        map(outlier, recomputed()),
    )


def share_table() -> Table:
    columns = {"report": "Test", "joint": "Joint", "printed": "Printed", "found": "Recalculated"}
    columns |= {name: name for name in ("t", "d", "a_s", "a_m", "E_s", "E_m")}
    return Table("Indirect shares in % (Z tie, T beam; min, mm, N/mm2)", columns, recomputed())


def against_slenderness() -> Picture:
    ratios = np.linspace(0.1, 0.4, 13)
    joints: dict[str, tuple[str, dict[str, float]]] = {
        "timber, along the grain": ("c1 bold", {}),
        "sides across the grain": ("c2", {"E_s": 300}),
        "steel plate, along the grain": ("c3 dashed", {"a_m": 6, "steel_plate": True}),
    }
    return chart(
        "The indirect share after 30 min against d / a_s, for side members of 55 mm and a middle member of 40 mm or a 6 mm plate.",
        Axis("d / a_s", 0.1, 0.4),
        Axis("indirect share in %", 0, 100),
        [
            trace(ratios, [share(t=30, d=55 * ratio, **changes) for ratio in ratios], style, legend=name)
            for name, (style, changes) in joints.items()
        ],
    )
