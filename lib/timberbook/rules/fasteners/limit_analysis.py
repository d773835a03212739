"""The static theorem for a fastener in layers, as a linear programme, in N and mm.

It knows no modes. It looks for the pressures, nowhere above f_h, that carry the greatest force across the shear
plane while the moment stays within M_y. Each cell's pressure acts as one force at the cell's centre.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ...arrays import Floats, Ints

if TYPE_CHECKING:
    from scipy.sparse import coo_array


@dataclass(frozen=True)
class Stack:
    """The layers on one side of the shear plane, listed from the plane outwards."""

    t: Sequence[float]
    f_h: Sequence[float]
    symmetric: bool = False  # it ends in a plane of symmetry, where the fastener may carry a moment
    loose: int = 0  # so many of the last layers take no net force


@dataclass(frozen=True)
class Forces:
    """Along one stack: `x`, shear and moment at the cell boundaries, and the force per length in the cells."""

    x: Floats
    shear: Floats
    moment: Floats
    load: Floats


@dataclass(frozen=True)
class Joint:
    """Two stacks, or one stack on a steel plate, which clamps the fastener unless it is `pinned`."""

    stacks: Sequence[Stack]
    d: float
    M_y: float
    pinned: bool = False
    cells: int = 60

    def capacity(self) -> float:
        return float(_Programme(self).solve()[0])

    def rigid_capacity(self) -> float:
        """With a fastener that never yields."""
        return replace(self, M_y=math.inf).capacity()

    def forces(self, R: float) -> list[Forces]:
        """A state that carries R. Pressure in parts that stay rigid is not unique; this one has the least."""
        return _Programme(self).solve(R)[1]


class _Programme:
    """The unknowns of each stack: shear and moment at its n + 1 boundaries, then n pushes and n pulls."""

    def __init__(self, joint: Joint) -> None:
        self.joint = joint
        self.dx = [np.repeat(np.divide(stack.t, joint.cells), joint.cells) for stack in joint.stacks]
        loads = [np.repeat(stack.f_h, joint.cells) * joint.d for stack in joint.stacks]
        self.most = [load * dx for load, dx in zip(loads, self.dx, strict=True)]
        # The solver's tolerances are absolute, so forces and moments are counted in units of their likely size.
        crushing, heaviest = min(most.sum() for most in self.most), max(load.max() for load in loads)
        self.force = min(crushing, 2 * math.sqrt(joint.M_y * heaviest))
        self.moment = min(joint.M_y, crushing * max(dx.sum() for dx in self.dx))
        self.starts = np.cumsum([0, *(4 * len(dx) + 2 for dx in self.dx)])

    def unknowns(self, side: int) -> list[Ints]:
        n = len(self.dx[side])
        return np.split(np.arange(self.starts[side], self.starts[side + 1]), [n + 1, 2 * n + 2, 3 * n + 2])

    def equilibrium(self) -> "coo_array":
        from scipy.sparse import coo_array

        equations: list[list[tuple[Ints, Floats | float]]] = []  # each a sum of (unknowns, factors) that is zero
        for side, dx in enumerate(self.dx):
            V, M, push, pull = self.unknowns(side)
            lever = dx * self.force / self.moment / 2
            equations.append([(V[1:], 1), (V[:-1], -1), (push, 1), (pull, -1)])
            equations.append([(M[1:], 1), (M[:-1], -1), (V[1:], -lever), (V[:-1], -lever)])
        if len(self.dx) == 2:
            (V_1, M_1, *_), (V_2, M_2, *_) = self.unknowns(0), self.unknowns(1)
            equations += [[(V_1[:1], 1), (V_2[:1], -1)], [(M_1[:1], 1), (M_2[:1], 1)]]
        entries, count = [], 0
        for terms in equations:
            rows = count + np.arange(len(terms[0][0]))
            entries += [(rows, columns, np.broadcast_to(factor, rows.shape)) for columns, factor in terms]
            count += len(rows)
        rows, columns, factors = map(np.concatenate, zip(*entries, strict=True))
        if not np.isfinite(factors).all():
            raise OverflowError
        return coo_array((factors, (rows, columns)), shape=(count, self.starts[-1]))

    def bounds(self) -> Floats:
        bounds = np.full((self.starts[-1], 2), (-np.inf, np.inf))
        for side, stack in enumerate(self.joint.stacks):
            V, M, push, pull = self.unknowns(side)
            bounds[M] = np.array([-1, 1]) * self.joint.M_y / self.moment
            bounds[push, 0] = bounds[pull, 0] = 0
            bounds[push, 1] = bounds[pull, 1] = self.most[side] / self.force
            bounds[V[-1]] = bounds[V[-1 - stack.loose * self.joint.cells]] = 0
            if not stack.symmetric:
                bounds[M[-1]] = 0
            if self.joint.pinned:
                bounds[M[0]] = 0
        return bounds

    def solve(self, R: float | None = None) -> tuple[float, list[Forces]]:
        """The greatest force; or, if it is given, the least pressure."""
        from scipy.optimize import linprog

        matrix, bounds, cost = self.equilibrium(), self.bounds(), np.zeros(self.starts[-1])
        sides = [self.unknowns(side) for side in range(len(self.dx))]
        if R is None:
            cost[0] = -1
        else:
            bounds[0] = R / self.force * (1 - 1e-6)  # at R itself, rounding could leave no solution
            for _, _, push, pull in sides:
                cost[push] = cost[pull] = 1
        found = linprog(cost, A_eq=matrix, b_eq=np.zeros(matrix.shape[0]), bounds=bounds)
        if found.x is None or not found.success or not found.x[0] > 0:
            raise ArithmeticError(found.message)
        z = found.x
        return z[0] * self.force, [
            Forces(np.cumsum([0, *dx]), z[V] * self.force, z[M] * self.moment, (z[push] - z[pull]) * self.force / dx)
            for dx, (V, M, push, pull) in zip(self.dx, sides, strict=True)
        ]
