"""The pictures and tables of `hysteresis`."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...engine import Result, Table, Undefined
from ...engine.code import Scope
from ...engine.pictures import Axis, Mark, Picture, area, chart, dot, dots, level, trace
from ...rules.actions.damping import impossible_damping
from .curve import FAILED, Curve
from .half_cycles import HalfCycles
from .slip_pictures import construction
from .yield_points import YieldPoint

MOST_LISTED = 5000
SIDES = {1: "positive", -1: "negative"}


@dataclass(frozen=True)
class Evaluation:
    halves: HalfCycles
    levels: dict[int, list[list[int]]]  # by side
    side: int
    curve: Curve
    point: YieldPoint | Undefined

    def cycles(self, side: int, number: int) -> list[int]:
        """The first or the third half cycle of every level that has one."""
        return [halves[number - 1] for halves in self.levels[side] if len(halves) >= number]

    def envelope(self, side: int, number: int) -> tuple[Floats, Floats]:
        """From the origin, positive on its own side."""
        tips = self.halves.tip[self.cycles(side, number)]
        u, F = (
            self.halves.envelope(self.levels[side])
            if number == 1
            else (side * self.halves.u[tips], side * self.halves.F[tips])
        )
        return np.append(0, u), np.append(0, F)


def loops(result: Result, found: Evaluation) -> Picture:
    halves, marks = found.halves, []
    if result["u_a"] is not None:
        u_a, F_a = found.side * result["u_a"], found.side * result["F_a_1"]
        first = found.levels[found.side][int(result.inputs["level"]) - 1][0]
        marks = [
            trace(*halves.outline(first), "pressure", filled=True, legend="E_d_1"),
            area([(0, 0), (u_a, F_a), (u_a, 0)], "ink outline", legend="E_p_1"),
        ]
    return chart(
        "The loops and their envelopes. The first half cycle of the chosen level is shaded; the triangle is its potential energy.",
        Axis("slip in mm"),
        Axis("force in kN"),
        trace(halves.u, halves.F, "muted thin faint", legend="record"),
        marks,
        [
            trace(side * u, side * F, style, legend=legend)
            for side in SIDES
            for number, style, legend in ((1, "c1", "first envelope"), (3, "c3 dashed", "third envelope"))
            if found.cycles(side, number)
            for u, F in [found.envelope(side, number)]
        ],
        height=260,
    )


def envelope(result: Result, found: Evaluation) -> Picture:
    u, F = found.envelope(found.side, 1)
    return chart(
        f"The envelopes of the {SIDES[found.side]} side. The first is evaluated like a monotonic test.",
        Axis("slip in mm", 0, 1.05 * u.max()),
        Axis("force in kN", 0, 1.15 * F.max()),
        trace(u, F, "muted faint"),
        trace(found.curve.u, found.curve.F, "c1 bold", legend="first, to failure"),
        trace(*found.envelope(found.side, 3), "c3 dashed", legend="third", when=bool(found.cycles(found.side, 3))),
        level(FAILED * found.curve.F_max, "", "thin dashed", legend="80 % of the peak"),
        construction(found.point, result.inputs["method"]),
        [dot(found.point.u, found.point.F, legend="yield point")] if isinstance(found.point, YieldPoint) else [],
    )


def damping(result: Result, found: Evaluation) -> Picture:
    nu_eq = _damping(result, found)
    marks: list[Mark] = []
    for number, name, style in ((1, "first cycles", "c1"), (3, "third cycles", "c3 square")):
        chosen = found.cycles(found.side, number)
        u_a, values = found.halves.u_a[chosen], nu_eq[chosen]
        marks += [trace(u_a, values, f"{style.split()[0]} thin"), dots(u_a, values, style, legend=name)]
    return chart(
        f"Equivalent viscous damping at each level of the {SIDES[found.side]} side.",
        Axis("amplitude in mm"),
        Axis("nu_eq in %"),
        marks,
    )


def by_level(result: Result, found: Evaluation) -> Table:
    halves, nu_eq, steps, rows = found.halves, _damping(result, found), result._calculator.steps, []
    for number, (first, *later) in enumerate(found.levels[found.side][:MOST_LISTED], 1):
        F_1, F_3, nu_3 = halves.F_a[first], *(one[later[1]] if later[1:] else np.nan for one in (halves.F_a, nu_eq))
        loss = Scope({steps["F_a_1"]: F_1, steps["F_a_3"]: F_3}).number(steps["impairment"]) if F_1 > 0 else np.nan
        rows.append((number, *_cells(halves.u_a[first], F_1, F_3, loss, nu_eq[first], nu_3)))
    headings = ("Level", "u_a in mm", "F_a_1 in kN", "F_a_3 in kN", "Impairment in %", "nu_eq_1 in %", "nu_eq_3 in %")
    return Table.of_rows(f"Levels of the {SIDES[found.side]} side", headings, rows)


def listing(result: Result, found: Evaluation) -> Table:
    halves, count = found.halves, len(found.halves.side)
    places = {
        half: (number, cycle)
        for levels in found.levels.values()
        for number, members in enumerate(levels, 1)
        for cycle, half in enumerate(members[:MOST_LISTED], 1)
    }
    measured = np.transpose([halves.u_a, halves.F_a, halves.E_d, _damping(result, found)])
    rows = [
        (half + 1, SIDES[int(halves.side[half])], *places.get(half, (None, None)), *_cells(*values))
        for half, values in enumerate(measured[:MOST_LISTED])
    ]
    title = "All half cycles" if count <= MOST_LISTED else f"The first {MOST_LISTED} of {count} half cycles"
    headings = ("No.", "Side", "Level", "Cycle", "u_a in mm", "F_a in kN", "E_d in J", "nu_eq in %")
    return Table.of_rows(title, headings, rows)


def _damping(result: Result, found: Evaluation) -> Floats:
    """Of every half cycle, by the calculator's own steps; NaN where it is not defined."""
    halves, steps = found.halves, result._calculator.steps
    scope = Scope({steps["u_a"]: halves.u_a, steps["F_a_1"]: halves.F_a, steps["E_d_1"]: halves.E_d})
    with np.errstate(all="ignore"):
        impossible = scope.holds(impossible_damping(steps["E_d_1"], steps["E_p_1"]))
        return np.where(impossible, np.nan, scope.numbers(steps["nu_eq_1"]))


def _cells(*values: float) -> list[float | None]:
    return [float(value) if np.isfinite(value) else None for value in values]
