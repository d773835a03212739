"""The fixed figures and tables of the chapter."""

from ... import calculate
from ...engine import Data, Result, Table, load_rows
from ...engine.pictures import Axis, Picture, area, arrow, box, chart, circle, dimension, dots, drawing, label, line
from ...rules.drawings.marks import parity, points, support
from .models import CLASSES, GRADING, JOINT_RATIO

COLLING = load_rows(__file__, "colling.csv")
SERIES = load_rows(__file__, "verification.csv")


def predict(board: object, joint: object, layup: object = "homogeneous") -> Result:
    return calculate("glulam-bending-strength", f_t_l_k=board, f_m_j_k=joint, layup=layup)


def verified() -> Data:
    rows = Data()
    for row in SERIES:
        result = predict(row["f_t_l_k"], row["f_m_j_k"] or JOINT_RATIO * row.number("f_t_j_k"), row["layup"])
        found = result["f_m_g_k"]
        rows.append(row.plus(model=result["model"], found=found, ratio=found / row["tested"]))
    return rows


def bending_test() -> Picture:
    teeth = [(78 + 3 * (i % 2), 0.5 * i) for i in range(7)]
    return drawing(
        "The standard bending test (schematic; the 38 beams spanned 15 h). Between the loads the bottom lamella is in almost pure "
        "tension, and breaks at a finger joint or a knot.",
        [box(0, y, 180, y + 3, "timber second" if y == 0 else "timber") for y in range(0, 24, 3)],
        line(teeth, "bad"),
        circle(104, 1.5, 1.4, "char"),
        [arrow((x, 42), (x, 24), "F") for x in (60, 120)],
        [support(x, 0, 3, 5) for x in (2, 178)],
        label(79, 0, "finger joint", shift=(6, -11), anchor="end"),
        label(104, 0, "knot", shift=(0, -11)),
        dimension((60, 24), (120, 24), "6 h", 12),
        dimension((2, -5), (178, -5), "18 h", -22),
        dimension((180, 0), (180, 24), "h", -10),
    )


def outer_lamella() -> Picture:
    depth, t, axis = 96, 16, 215
    teeth = [(38 + 16 * (i % 2), 2 * i) for i in range(9)]
    return drawing(
        "A piece of the beam and its bending stress (schematic, with few lamellae). The bottom lamella is pulled almost evenly.",
        [box(0, y, 150, y + t, "timber") for y in range(0, depth, t)],
        area([*teeth, (150, t), (150, 0)], "timber second"),
        line(teeth, "ink"),
        circle(110, t / 2, 5, "char"),
        label(46, 0, "finger joint", shift=(0, -11)),
        label(110, 0, "knot", shift=(0, -11)),
        dimension((0, 0), (0, depth), "h", 10),
        dimension((150, 0), (150, t), "t", -10),
        area([(axis, depth), (axis - 42, depth), (axis + 42, 0), (axis, 0)], "pressure faint"),
        area([(axis, 0), (axis + 42, 0), (axis + 28, t), (axis, t)], "pressure"),
        label(axis + 42, 0, "sigma_edge", shift=(0, -11)),
        label(axis + 35, t / 2, "sigma_mean", shift=(6, 4), anchor="start"),
        label(axis, depth - t / 2, "compression", shift=(5, 0), anchor="start"),
    )


def karlsruhe_tests() -> Picture:
    rows = list(zip((1, 0), (32, 36), verified()[:2], strict=True))
    return chart(
        "The 38 beams: the 5 % value of each series with its 95 % confidence interval. Neither interval reaches the "
        "class value.",
        Axis("f_m_g_k in N/mm2", 20, 38),
        Axis("", -0.5, 1.7),
        [
            [
                line([(row.number("low"), y), (row.number("high"), y)], "c1 bold"),
                dots([row.number("tested")], [y], "now", legend="tested"),
                dots([row.number("found")], [y], "c3 diamond", legend="Frese's model"),
                dots([promised], [y], "c2 square", legend="class value"),
                label(row.number("low"), y, str(row["series"]), shift=(0, 14), anchor="start"),
            ]
            for y, promised, row in rows
        ],
        height=110,
    )


def against_tests() -> Picture:
    styles = {"Karlsruhe": "c2 square", "Schickhofer": "c1", "Falk et al.": "c3 diamond"}
    return parity(
        "Tested against predicted 5 % values. Below the line the model promises more than the tests gave.",
        ("predicted f_m_g_k in N/mm2", "tested f_m_g_k in N/mm2"),
        (20, 38),
        [points(verified().where(source=name), "found", "tested", style, name) for name, style in styles.items()],
    )


def verification() -> Table:
    columns = {"source": "Tests", "series": "Series", "beams": "Beams", "f_t_l_k": "f_t_l_k", "f_t_j_k": "f_t_j_k"}
    columns |= {"f_m_j_k": "f_m_j_k", "tested": "Tested", "printed": "Model, printed", "found": "Recalculated"}
    return Table(
        "The models against tests (Frese's section 4.3.1, Tables 5 and 6; N/mm2)",
        columns | {"ratio": "Model / test"},
        verified(),
    )


def colling() -> Table:
    rows = []
    for row in COLLING:
        found = predict(row["f_t_l_k"], row["f_m_j_k"])["f_m_g_k"]
        rows.append(row | {"class": f"GL{row['class']:g}h", "found": found, "ratio": found / row["colling"]})
    columns = {"class": "Class", "boards": "Boards", "f_t_l_k": "f_t_l_k", "f_m_j_k": "f_m_j_k", "colling": "Colling"}
    columns |= {"printed": "Frese, printed", "found": "Recalculated", "ratio": "Frese / Colling"}
    return Table("What the old requirements yield (Frese's Tables 1 and 4; N/mm2)", columns, rows)


def grading() -> Table:
    columns = {"name": "Name", "f_t_l_k": "f_t_l_k", "yield": "Yield in %", "method": "Graded by"}
    columns |= {"knots": "Knot area ratio", "density": "Density", "modulus": "Modulus"}
    return Table("Nine grading methods and their limits (Frese's Table 2; kg/m3, N/mm2)", columns, GRADING)


def homogeneous() -> Table:
    rows = []
    for row in CLASSES:
        result = predict(row["f_t_l_k"], row["f_m_j_k"])
        found = {"model": result["model"], "found": result["f_m_g_k"], "found_share": result["eta_j_crack"]}
        rows.append(row | found | {"class": f"GL{row['class']:g}h"})
    columns = {"class": "Class", "f_t_l_k": "f_t_l_k", "f_m_j_k": "f_m_j_k", "model": "Model"}
    columns |= {"f_m_g_k": "f_m_g_k printed", "found": "Recalculated", "share": "Joint failures, printed"}
    return Table(
        "Proposed for homogeneous glulam (Frese's Table 7; N/mm2, %)",
        columns | {"found_share": "Joint failures, recalculated"},
        rows,
    )


def combined() -> Table:
    rows = []
    for row in CLASSES:
        outer, inner = ((row[f"{zone}_board"], row[f"{zone}_joint"]) for zone in ("outer", "inner"))
        rows.append((f"GL{row['class']:g}c", *outer, *inner, predict(*outer, "combined")["f_m_g_k"]))
    headings = ("Class", "Outer f_t_l_k", "Outer f_m_j_k", "Inner f_t_l_k", "Inner f_m_j_k", "f_m_g_k calculated")
    return Table.of_rows("Proposed for combined glulam (Frese's Table 8; N/mm2)", headings, rows)
