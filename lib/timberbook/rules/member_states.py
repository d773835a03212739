"""Johansen's model, derived with sympy from the equilibrium of the fastener in each member.

The fastener is cut at the shear plane, where it carries the force R. A member's state fixes the blocks of
pressure on it. Their sum must be R, which places the hinge or pivot; their moment about the shear plane, less
a hinge's, is what the member hands to its neighbour. The two moments must cancel.

The functions down to `complete_square` do the work, and the chapters show them. The rest assembles whole members
from them: a glued-on panel in front of the timber, or a loose batten behind it, only adds blocks.
"""

from typing import NamedTuple

import sympy as sp

R, M_y, d = sp.symbols("R M_y d", positive=True)
b = sp.Symbol("b", positive=True)  # depth of the hinge or pivot


def block(load: sp.Expr, start: sp.Expr, end: sp.Expr) -> sp.Matrix:
    """Force and moment about the shear plane of a line load between two depths."""
    x = sp.Symbol("x")
    return sp.Matrix([load, load * x]).integrate((x, start, end))


def with_hinge(load: sp.Expr) -> sp.Matrix:
    """Pressure as far as the hinge, which holds the moment M_y against it."""
    return block(load, 0, b) - sp.Matrix([0, M_y])


def with_pivot(load: sp.Expr, t: sp.Expr) -> sp.Matrix:
    """Pressure as far as the pivot, and the other way beyond it."""
    return block(load, 0, b) - block(load, b, t)


def depth(force: sp.Expr) -> sp.Expr:
    """The b at which the pressure carries R."""
    return sp.solve(force - R, b)[0]


def handed_on(force: sp.Expr, moment: sp.Expr) -> sp.Expr:
    """The moment at the shear plane, with that b put in."""
    return sp.expand(moment.subs(b, depth(force)))


def complete_square(quadratic: sp.Expr, unknown: sp.Expr, unit: sp.Expr = 1) -> tuple[sp.Expr, sp.Expr]:
    """Radicand and offset of the greater root, unit * (sqrt(radicand) - offset)."""
    A, B, C = sp.Poly(quadratic, unknown).all_coeffs()
    offset = sp.factor(B / (2 * A * unit))
    return offset**2 + sp.factor(-C / (A * unit**2)), offset


class Layer(NamedTuple):
    f_h: sp.Expr
    t: sp.Expr


NO_LAYER = Layer(0, 0)


class State(NamedTuple):
    """The fastener in one member: the force of its pressure blocks, and their moment less that of a hinge."""

    force: sp.Expr
    moment: sp.Expr

    @property
    def depth(self) -> sp.Expr:
        return depth(self.force)

    @property
    def moment_at_plane(self) -> sp.Expr:
        return handed_on(self.force, self.moment) if self.moment.has(b) else self.moment


def _surplus(f_h: sp.Expr, panel: Layer) -> sp.Matrix:
    """What a panel bears more than timber in its place."""
    return block((panel.f_h - f_h) * d, 0, panel.t)


def crush(f_h: sp.Expr, t: sp.Expr, panel: Layer = NO_LAYER) -> sp.Expr:
    """The force with which a straight fastener crushes the whole thickness."""
    return sp.expand((block(f_h * d, 0, panel.t + t) + _surplus(f_h, panel))[0])


def turn(f_h: sp.Expr, t: sp.Expr, panel: Layer = NO_LAYER, batten: Layer = NO_LAYER) -> State:
    """A batten is held by nothing but the fastener, so its two blocks are equal and leave a couple."""
    end, half, load = panel.t + t, sp.S(batten.t) / 2, batten.f_h * d
    couple = block(load, end, end + half) - block(load, end + half, end + 2 * half)
    return State(*(with_pivot(f_h * d, end) + _surplus(f_h, panel) + couple.expand()))


def turn_in_panel(f_h: sp.Expr, t: sp.Expr, panel: Layer) -> State:
    """The pivot lies in the panel, and all the timber presses the other way."""
    return State(*(with_pivot(panel.f_h * d, panel.t) - block(f_h * d, panel.t, panel.t + t)))


def hinge(f_h: sp.Expr, panel: Layer = NO_LAYER) -> State:
    """What lies beyond the hinge plays no part: a hinge inside the panel is `hinge(panel.f_h)`."""
    return State(*(with_hinge(f_h * d) + _surplus(f_h, panel)))


PIN = State(R, sp.Integer(0))  # a thin plate lets the fastener tilt freely
CLAMP = State(R, -M_y)  # a thick plate holds it until it yields at the plate's face


def balance(first: State, second: State) -> sp.Expr:
    """Moment equilibrium at the shear plane: a quadratic in R that must be zero."""
    return sp.collect(sp.expand(first.moment_at_plane + second.moment_at_plane), R, sp.factor)


def capacity(first: State, second: State) -> sp.Expr:
    """The positive root of `balance`."""
    radicand, offset = complete_square(balance(first, second), R)
    return sp.sqrt(sp.factor(radicand)) - offset
