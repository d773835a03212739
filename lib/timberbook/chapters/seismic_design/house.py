"""The chapter's three-storey house, taken from its walls to the force in each of them. It is an illustration."""

from dataclasses import dataclass
from functools import cache

from ... import calculate
from ...engine import Data, Result, Row, Table
from .storey_forces import storeys
from .wall_distribution import HOUSE

WALLS = Data(map(Row, HOUSE))
BOARD = 1.25  # m
BUILD = {"h": 2800, "sides": 2, "K_ser": 1.3 * 800, "K_anchor": 1.3 * 10000}  # the joints 30 % stiffer than their mean
Q_WALLS, Q_ANCHORS, OVERSTRENGTH = 4.0, 1.7, 1.2


@dataclass(frozen=True)
class Direction:
    """The earthquake along one axis: the storey stiffness in kN/mm, the storey forces and the ground storey's walls."""

    K: float
    storeys: Result
    walls: Result


@cache
def wall_stiffness(length: float) -> float:
    return float(calculate("wall-deflection", l=1000 * length, n_panels=round(length / BOARD), **BUILD)["K"])


@cache
def along(axis: str) -> Direction:
    K = sum(wall_stiffness(wall.number("l")) for wall in WALLS.where(axis=axis))
    forces = calculate("storey-forces", storeys=[row | {"K": K} for row in storeys.default], q=Q_WALLS)
    return Direction(K, forces, calculate("wall-distribution", walls=HOUSE, F_b=forces["V"][0], direction=axis))


def wall_list() -> Table:
    rows = [
        (number, wall["axis"], l, wall.number("f_v0") * l, round(wall_stiffness(l), 2))
        for number, wall in enumerate(WALLS, 1)
        for l in [wall.number("l")]
    ]
    headings = ("Wall", "Along", "l in m", "Capacity in kN", "K in kN/mm")
    return Table.of_rows("The walls of one storey of the house", headings, rows)


def summary() -> Table:
    keys = ("T_1", "S_d", "F_b", "M_base")
    rows = [(axis, along(axis).K, *(along(axis).storeys[key] for key in keys)) for axis in "xy"]
    headings = ("Along", "K in kN/mm", "T_1 in s", "S_d in m/s2", "F_b in kN", "M_base in kNm")
    return Table.of_rows("The house in both directions", headings, rows)


def design_forces() -> Table:
    rows = []
    for i, wall in enumerate(WALLS):
        own = along(str(wall["axis"]))
        F = own.walls["F"][i]
        lever = own.storeys["M_base"] / own.storeys["F_b"]  # the height of the resultant
        anchor = Q_WALLS / Q_ANCHORS * F * lever / wall["l"]
        rows.append((i + 1, round(F, 1), round(own.walls["eta"][i], 2), round(OVERSTRENGTH * F, 1), round(anchor, 1)))
    headings = ("Wall", "F", "η", "Floor connection", "Anchor")
    return Table.of_rows("The ground storey: each wall under the earthquake along it, in kN", headings, rows)
