"""The floor plan and the table of `wall-distribution`."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...engine import Result, Row, Table, format_number
from ...engine.pictures import Marks, Picture, arrow, box, circle, dot, drawing, label, line

MOST_LABELLED = 12  # with more walls, or walls huddled in a corner, the forces are left to the table
BANDS = ((0.8, "c1", "η ≤ 0.8"), (1 + 1e-12, "c5", "0.8 < η ≤ 1"), (float("inf"), "bad", "η > 1: fails"))


@dataclass(frozen=True)
class Sharing:
    """`lines` says where the storey shear acts, for e_max and e_min. `forces` has a row for each, positive along +x and +y."""

    w: Floats
    r: Floats
    lines: list[float]
    forces: Floats


def ends(wall: Row) -> list[tuple[float, float]]:
    x, y, l = map(wall.number, "xyl")
    return [(x - l / 2, y), (x + l / 2, y)] if wall["axis"] == "x" else [(x, y - l / 2), (x, y + l / 2)]


def _wall(result: Result, sharing: Sharing, row: int, size: float, middle: Floats, labelled: bool) -> Marks:
    """The wall, with its force on the side that faces the `middle` of the walls and its label on the other."""
    wall, eta = result.inputs["walls"][row], result["eta"][row]
    x, y = wall["x"], wall["y"]
    colour, legend = next(band[1:] for band in BANDS if eta <= band[0])
    force = max(sharing.forces[:, row], key=abs)
    half = 0.15 * size * force / max(result["F_max"], 1e-300)
    texts = [f"{row + 1}{' ✗' * (colour == 'bad')}"]
    if labelled:
        texts = [f"wall {texts[0]}", f"{format_number(abs(force), 3)} kN"]
    marks: list[Marks] = [line(ends(Row(wall)), f"{colour} heavy", legend=legend)]
    if wall["axis"] == "x":
        out = 1 if y > middle[1] else -1
        y_F = y - 0.035 * size * out
        return [*marks, arrow((x - half, y_F), (x + half, y_F)), label(x, y, ": ".join(texts), shift=(0, 14 * out))]
    out = 1 if x > middle[0] else -1
    x_F = x - 0.035 * size * out
    marks.append(arrow((x_F, y - half), (x_F, y + half)))
    for place, text in enumerate(texts):
        marks.append(label(x, y, text, shift=(7 * out, 8 - 16 * place), anchor="start" if out > 0 else "end"))
    return marks


def floor_plan(result: Result, sharing: Sharing) -> Picture:
    L_x, L_y, x_M, y_M = (result.inputs[name] for name in ("L_x", "L_y", "x_M", "y_M"))
    x_T, y_T, size = result["x_T"], result["y_T"], max(L_x, L_y)
    points = np.array([end for wall in result.inputs["walls"] for end in ends(Row(wall))])
    spread, middle = np.ptp(points, axis=0).max(), (points.min(axis=0) + points.max(axis=0)) / 2
    drawn = np.ptp([*points, (0, 0), (L_x, L_y), (x_M, y_M)], axis=0).max()
    labelled = len(result["F"]) <= MOST_LABELLED and spread > 0.6 * drawn
    along_y = result.inputs["direction"] == "y"
    tip = (x_M, y_M + 0.2 * size) if along_y else (x_M + 0.2 * size, y_M)
    return drawing(
        f"The plan of {format_number(L_x)} by {format_number(L_y)} m to scale, with x to the right and y upward. "
        "The earthquake acts at the centre of mass M and turns the floor about the centre of resistance T. "
        "Each wall shows its greater force from the two lines of action.",
        box(0, 0, L_x, L_y, "shade"),
        [
            line([(at, 0), (at, L_y)] if along_y else [(0, at), (L_x, at)], f"thin {style}", legend=f"F_b at {name}")
            for at, style, name in zip(sharing.lines, ("dashed", "dotted"), ("e_max", "e_min"), strict=True)
        ],
        [_wall(result, sharing, row, spread, middle, labelled) for row in range(len(result["F"]))],
        arrow((x_M, y_M), tip, "F_b", "c2 bold ahead"),
        circle(x_T, y_T, 0.025 * spread, "c3", legend="T, centre of resistance"),
        dot(x_M, y_M, "now", legend="M, centre of mass"),
        label(x_M, y_M, "M", shift=(-12, 9)),
        label(x_T, y_T, "T", shift=(-11, -10)),
        height=220,
    )


def listing(result: Result, sharing: Sharing) -> Table:
    walls = result.inputs["walls"]
    values = np.transpose([sharing.w, sharing.r, *sharing.forces, result["F"], result["eta"]]) + 0.0  # no -0
    rows = [(i + 1, wall["axis"], *values[i].tolist()) for i, wall in enumerate(walls)]
    unit = "kN" if result.inputs["weighting"] == "capacity" else "m3"
    headings = ("Wall", "Along", f"w in {unit}", "r in m", "At e_max", "At e_min", "F", "η")
    return Table.of_rows("The wall forces in kN, positive along +x and +y", headings, rows)
