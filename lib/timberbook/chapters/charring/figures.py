"""The fixed figures and tables of the chapter."""

from ...engine import Table, load_rows
from ...engine.pictures import Axis, Picture, arrow, box, chart, drawing, label, line, trace
from ...rules.drawings.marks import parity, points
from ...rules.fire.hot_steel import EC3_TABLE
from .charring_rates import COLUMN_TESTS

SPECIMENS = load_rows(__file__, "hadvig-specimens.csv")


def layers() -> Picture:
    return drawing(
        "A burning face (schematic). The char insulates, so the heated layer is thin and the wood behind it stays cool.",
        box(-45, 0, 0, 70, "heat"),
        box(0, 0, 50, 70, "char"),
        box(50, 0, 72, 70, "c2"),
        box(72, 0, 200, 70, "timber"),
        [arrow((-38, y), (-4, y)) for y in (15, 35, 55)],
        label(-22, 70, "fire", shift=(0, 11)),
        label(25, 70, "char", shift=(0, 11)),
        label(61, 0, "heated, weakened", shift=(0, -12)),
        label(136, 70, "cool, at full strength", shift=(0, 11)),
        arrow((72, 35), (105, 35), "about 0.6 mm/min", "force ahead"),
    )


def rate_curve() -> Picture:
    return chart(
        "Hadvig's charring rate. The area beneath it is the char depth: half comes in the first third of the time.",
        Axis("t / θ", 0, 1.2),
        Axis("β / beta_0", 0, 1.2),
        trace([0, 0, 1 / 3, 1], [0, 1, 1, 0], "shade", filled=True),
        line([(0, 1), (1 / 3, 1), (1, 0), (1.2, 0)], "c1 bold"),
        line([(1 / 3, 0), (1 / 3, 1)], "thin dashed"),
        label(1 / 6, 0.3, "area 1/3"),
        label(0.53, 0.3, "area 1/3"),
        height=150,
    )


def specimens() -> Picture:
    return parity(
        "Hadvig's specimens: measured char depth against his furnace theory. Points above the line charred deeper.",
        ("calculated, in mm", "measured, in mm"),
        (5, 30),
        points(SPECIMENS.where(wood="glulam"), "calculated", "measured", "c1", "glulam"),
        points(SPECIMENS.where(wood="solid"), "calculated", "measured", "c2 square open", "solid timber"),
    )


def specimen_table() -> Table:
    columns = {"specimen": "No.", "wood": "Wood", "measured": "Measured", "calculated": "Calculated"}
    columns |= {"t": "t", "rho": "Density"}
    return Table(
        "Hadvig's specimens, from the report's Fig. 3.10 and 3.11 (char depths in mm, min, kg/m3)", columns, SPECIMENS
    )


def column_table() -> Table:
    rows = [
        (number, t, before, after, test[f"beta_{side}"], round((before - after) / (2 * t), 2))
        for number, test in enumerate(COLUMN_TESTS, 1)
        for side in "bh"
        for t, before, after in [map(test.number, ("t", side, f"{side}_rest"))]
    ]
    title = "Seven glulam columns, across both sides, from the report's Fig. 3.4 (min, mm, mm/min)"
    return Table.of_rows(title, ("No.", "t", "Before", "After", "β printed", "β found"), rows)


def steel_table() -> Table:
    return Table.of_rows("Carbon steel by EN 1993-1-2, Table 3.1", ("T in °C", "k_y", "k_E"), EC3_TABLE)
