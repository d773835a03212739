"""The fixed figures and tables of the chapter."""

import numpy as np

from ...engine import Data, Table, load_rows
from ...engine.pictures import (
    Axis,
    Picture,
    area,
    arrow,
    box,
    chart,
    circle,
    dimension,
    dot,
    dots,
    drawing,
    label,
    level,
    line,
    trace,
)
from ...rules.drawings.marks import parity, points, support
from .curve import FAILED, Curve, to_failure
from .series import LETTERS, SERIES, series_marks
from .yield_points import METHODS, YieldPoint, yield_points


def lost_column() -> Picture:
    span, sag = 100, 24
    return drawing(
        "A column is lost. If the four joints can slip without letting go, the two beams hang like a rope. The sag is exaggerated.",
        [box(x - 4, -62, x + 4, 14, "timber second") for x in (-span - 4, span + 4)],
        box(-4, -62, 4, -46, "thin dashed outline"),
        line([(-span, 0), (span, 0)], "thin dashed"),
        [area([(s * 97, 3), (s * 3, 4 - sag), (s * 4, -4 - sag), (s * 98, -5)], "timber") for s in (-1, 1)],
        [dot(s * x, y, "hinge", legend="joint that slips") for s in (-1, 1) for x, y in ((span, 0), (3, -sag))],
        arrow((0, 10), (0, 5 - sag)),
        label(0, 7, "P", shift=(7, 0), anchor="start"),
        [[arrow((s * 16, -sag - 6), (s * 52, -sag + 2.6)), label(s * 38, -sag - 8, "T")] for s in (-1, 1)],
        label(-30, -6, "θ"),
        dimension((-span, 14), (0, 14), "L", 24),
        label(8, -55, "lost", anchor="start"),
        height=170,
    )


def _made_up_curve(play: float) -> Curve:
    u = np.linspace(0, 20, 201)
    bearing = np.maximum(u - play, 0)
    return to_failure(u, (78 + 1.6 * bearing) * (1 - np.exp(-bearing / 2)) - 1.3 * np.maximum(u - 13, 0) ** 2)[0]


def lines_and_slips() -> Picture:
    curve = _made_up_curve(1.5)
    (K_0, u_0), (K_s, _), peak = curve.secant(0.1, 0.4), curve.secant(0, 0.4), curve.F_max
    return chart(
        "The peak, the failure, and lines A and B, on a made-up curve. Its initial slip u_0 flattens B, but only shifts A.",
        Axis("slip in mm", 0, 20),
        Axis("force in % of the peak", 0, 120),
        level(100 * FAILED, "", "thin dashed"),
        trace(curve.u, 100 * curve.F / peak, "c1 bold"),
        line([(u_0, 0), (u_0 + peak / K_0, 100)], "c2"),
        line([(0, 0), (peak / K_s, 100)], "c3"),
        label(u_0 + peak / K_0, 100, "A", shift=(0, 10)),
        label(peak / K_s, 100, "B", shift=(0, 10)),
        dots([curve.U(0.1), curve.U(0.4)], [10, 40], "ink open", legend="10 and 40 % of the peak"),
        dots([curve.u_u, curve.u_f], [100, 100 * FAILED], "ink"),
        label(u_0, 0, "u_0", shift=(8, 9), anchor="start"),
        label(curve.u_u, 100, "u_u", shift=(0, 13)),
        label(curve.u_f, 100 * FAILED, "u_f", shift=(0, -13)),
    )


def constructions() -> list[Picture]:
    """The four methods that the report applies."""
    curve = _made_up_curve(0.5)
    found = yield_points(curve, 0.1, 0.4, 12)
    return [
        chart(
            f"{METHODS[key]}: u_y = {point.u:.2f} mm, D_f = {curve.u_f / point.u:.1f}. The curve is an illustration.",
            Axis("slip in mm", 0, 20),
            Axis("force in kN", 0, 110),
            trace(curve.u, curve.F, "c1"),
            [line(ends, "c2 thin") for ends in point.lines],
            dot(point.u, point.F),
            label(17, 12, METHODS[key], anchor="end"),
            height=130,
        )
        for key in ("en12512", "yasumura", "offset", "eeep")
        if isinstance(point := found[key], YieldPoint)
    ]


def typical_curves() -> Picture:
    # name: initial slip, slip over which it bends, strength, slip at the end, style
    shapes = {
        "glued": (0, 30, 9000, 0.32, "ink"),
        "nail plate": (0, 0.5, 76, 3, "c4"),
        "split ring": (0.2, 1.8, 66, 9, "c5"),
        "dowel": (0.1, 1.7, 48, 15, "c1"),
        "bolt": (1.6, 2, 39, 15, "c3"),
        "nails": (0, 2.2, 22, 15, "c2"),
    }
    marks = []
    for name, (play, bend, strength, end, style) in shapes.items():
        u = np.linspace(0, end, 61)
        F = strength * (1 - np.exp(-np.maximum(u - play, 0) / bend))
        marks += [trace(10 * u, F, style), label(10 * end, F[-1], name, shift=(5, 0), anchor="start", style=style)]
    return drawing(
        "The shapes that are typical of some joints. A sketch without a scale; these are no measurements.",
        arrow((0, 0), (170, 0), "slip", "force ahead"),
        arrow((0, 0), (0, 105), "force", "force ahead"),
        marks,
        height=200,
    )


def all_series() -> Picture:
    return chart(
        "The 57 series, with the yield point by EN 12512. "
        "The split rings and toothed plates lie on one curve because all were stopped at 15 mm.",
        Axis("plastic slip D_fy in mm", 0, 40),
        Axis("ductility ratio D_f", 1, 40, log=True),
        series_marks(),
        height=240,
    )


def by_method() -> Picture:
    styles = {"c": "c2 open", "e": "c3 square open", "f": "c6 diamond"}
    rows = {key: Data(row for row in SERIES if f"D_f_{key}" in row) for key in styles}
    return parity(
        "The same tests by other methods. On the dashed line a method would agree with EN 12512.",
        ("D_f by EN 12512", "D_f by another method"),
        (1, 40),
        [points(rows[key], "D_f_b", f"D_f_{key}", style, LETTERS[key]) for key, style in styles.items()],
        log=True,
    )


def stuttgart_rigs() -> list[Picture]:
    columns, rows = (130, 215, 300), (-45, 0, 45)
    tension = drawing(
        "The tension test (schematic). A screw across the grain beside each column of dowels holds the timber together.",
        box(0, -100, 520, 100, "timber"),
        box(0, -75, 350, 75, "steel faint"),
        box(-90, -75, 0, 75, "steel"),
        [circle(x, y, 7, "fastener") for x in columns for y in rows],
        [line([(x - 30, -100), (x - 30, 100)], "c2 bold", legend="fully threaded screw") for x in columns],
        arrow((-90, 0), (-170, 0), "F", "force ahead"),
        arrow((520, 0), (600, 0), "F", "force ahead"),
        height=130,
    )
    bending = drawing(
        "The four-point bending test (schematic). The top is in contact; the dowel groups below take the tension.",
        [box(s * 4, 0, s * 380, 80, "timber") for s in (-1, 1)],
        box(-105, 6, 105, 40, "steel faint"),
        box(-4, 62, 4, 80, "steel"),
        [circle(s * x, y, 3, "fastener") for s in (-1, 1) for x in (45, 68, 91) for y in (15, 31)],
        [arrow((s * 150, 150), (s * 150, 82), "F / 2") for s in (-1, 1)],
        [support(s * 350, 0, 16, 28) for s in (-1, 1)],
        height=130,
    )
    return [tension, bending]


def half_loop() -> Picture:
    loop = [(0, 12), (84, 12), (110, 80), (75, -12), (0, -12)]
    return drawing(
        "Half of an idealised pinched loop. The dowel slides through the crushed hole until it meets sound timber.",
        area(loop, "pressure", legend="dissipated, E_d"),
        area([(0, 0), (110, 80), (110, 0)], "thin dashed outline", legend="potential, E_p"),
        line(loop, "c1"),
        arrow((0, 0), (135, 0), "u", "force ahead"),
        arrow((0, -24), (0, 92), "F", "force ahead"),
        [label(0, F, text, shift=(-6, 0), anchor="end") for F, text in ((12, "F_s"), (-12, "−F_s"), (80, "F_a"))],
        line([(0, 80), (110, 80)], "thin dotted"),
        label(110, 0, "u_a", shift=(0, -11)),
        label(96, 45, "K", shift=(-9, 0)),
        height=170,
    )


def series_table() -> Table:
    columns = {"series": "Series", "fastener": "Fastener", "kind": "Kind", "u_f": "u_f"}
    for name in ("u_y", "D_f"):
        columns |= {f"{name}_{letter}": f"{name} ({letter})" for letter in LETTERS}
    columns |= {"C_f_b": "C_f (b)", "D_fy_b": "D_fy (b)", "class_b": "Class (b)", "table": "In the report"}
    return Table("The series: printed slips in mm, recomputed measures", columns, SERIES)


def specimen_tables() -> list[Table]:
    connectors = {"series": "Series", "type": "Type", "diameter": "Diameter", "tests": "Tests", "bolt": "Bolt"}
    connectors |= {"plate": "Steel plate", "timber": "Side / middle / width / length"}
    group = {"b": "Width", "t_1": "t_1", "t_2": "t_2", "m": "m", "n": "n"}
    head = {"series": "Series", "d": "d", "f_u": "f_u in N/mm2", "plates": "Plates"}
    dowels, stuttgart = head | {"a_3": "a_3"} | group, head | {"tests": "Tests"} | group
    tables = {
        "connector": ("Connector specimens, in mm (the report's Tables 3.3, 3.8, 3.9)", connectors),
        "dowel": ("Unreinforced dowel specimens, in mm: m rows of n (the report's Tables 3.18, 3.19)", dowels),
        "stuttgart": ("Stuttgart specimens, in mm; planned values in brackets (the report's Table 4.1)", stuttgart),
    }
    return [Table(*table, load_rows(__file__, f"{name}-specimens.csv")) for name, table in tables.items()]
