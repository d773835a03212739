"""The modes with panels, from the member states of the plain modes, and the checks that a formula must pass.

A formula with a root is compared through the quadratic in R that it solves, which needs no simplifying of roots.
"""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

import sympy as sp

from ...engine.algebra import as_latex, as_sympy
from ...engine.terms import Quantity
from ...rules import member_states as states
from ...rules.fasteners.johansen import Root
from ...rules.fasteners.modes import Mode, find
from ...rules.member_states import Layer, M_y, R, State, d
from .layered import Layered

p, q, s, t, t_1, t_2, beta, eta, u = sp.symbols("p q s t t_1 t_2 beta eta u", positive=True)
X = sp.Symbol("X", real=True)
PANEL = Layer(p / d, s)


def _symbols(mode: Mode) -> Layered:
    """The calculator's formulas in plain symbols; q is that of member 1, or of the only timber."""
    q, eta, u, t_1, t_2, beta, p, s, M_y = map(Quantity, ("q", "eta", "u", "t_1", "t_2", "beta", "p", "s", "M_y"))
    return Layered((q, q if mode.joint == "steel-outer" else beta * q), (eta, eta), (u, u), (t_1, t_2), beta, p, s, M_y)


def in_terms_of_remainder(state: State) -> sp.Expr:
    """The moment that a member hands on, with R = p s + X."""
    return sp.collect(sp.expand(state.moment_at_plane.subs(R, p * s + X)), X)


@cache
def _moment(state: str, panel: Layer) -> sp.Expr:
    if state in ("pin", "clamp"):
        return (states.PIN if state == "pin" else states.CLAMP).moment_at_plane
    return (states.turn(q / d, t, panel) if state == "turn" else states.hinge(q / d, panel)).moment_at_plane


def _monic(polynomial: sp.Expr) -> list[sp.Expr]:
    first, *others = sp.Poly(polynomial.subs({p: eta * q, M_y: u * q}), R).all_coeffs()
    return [one / first for one in others]


def equilibrium(mode: Mode, panel: Layer = PANEL, extra: sp.Expr = 0) -> sp.Expr:
    """The polynomial in R that equilibrium makes zero, with each timber thicker by `extra`."""
    share = sp.Rational(mode.bearing_share)
    members = [(q, t_1 + extra), (q if mode.joint == "steel-outer" else beta * q, share * t_2 + extra)]
    if "crush" in mode.states:
        load, thickness = members[mode.states.index("crush")]
        return R - states.crush(load / d, thickness, panel)
    return sum(
        _moment(state, panel).subs({q: load, t: thickness}, simultaneous=True)
        for state, (load, thickness) in zip(mode.states, members, strict=True)
    )


def polynomial(mode: Mode, *, printed: bool) -> sp.Expr:
    """The polynomial in R that the calculator's formula for this mode solves, with k_sys = 1."""
    layered = _symbols(mode)
    if "crush" in mode.states:
        return R - p * s - as_sympy(layered.crushing(mode))
    root: Root = layered.printed(mode) if printed else layered.in_timber(mode)
    factor, radicand, offset = map(as_sympy, (root.factor, root.radicand, root.offset))
    return ((R - p * s) / factor + offset) ** 2 - radicand


def agree(first: sp.Expr, second: sp.Expr, limit: dict[sp.Expr, sp.Expr] | None = None) -> bool:
    """Whether two polynomials in R have the same roots, in the given limit."""
    first, second = (one.subs(p, eta * q).subs(limit or {}) for one in (first, second))
    return all(sp.cancel(a - b) == 0 for a, b in zip(_monic(first), _monic(second), strict=True))


def checks(mode: Mode) -> dict[str, bool]:
    """What the printed formula passes. The first two need only Johansen's plain modes."""
    formula, bare = polynomial(mode, printed=True), states.NO_LAYER
    return {
        "no panel": agree(formula, equilibrium(mode, bare), {s: 0}),
        "panel like timber": agree(formula, equilibrium(mode, bare, s), {eta: 1, beta: 1}),
        "equilibrium": agree(formula, equilibrium(mode)),
    }


class Form(NamedTuple):
    """A formula in LaTeX. A long radicand is called D and given on its own, so that both fit a phone."""

    formula: str
    radicand: str = ""

    def equations(self, name: str) -> list[tuple[str, str]]:
        return [(name, self.formula), ("D", self.radicand)] if self.radicand else [(name, self.formula)]


def _form(mode: Mode, root: Root) -> Form:
    if "turn" not in mode.states:
        return Form(as_latex(root.value))
    return Form(as_latex(replace(root, radicand=Quantity("D")).value), as_latex(root.radicand))


def derived_form(joint: str, letter: str) -> Form:
    """The calculator's X in LaTeX, once sympy has shown that it satisfies equilibrium."""
    mode = find(joint, letter)
    if not agree(polynomial(mode, printed=False), equilibrium(mode)):
        raise ArithmeticError(f"mode {letter} of {joint} is not what equilibrium gives")
    return _form(mode, _symbols(mode).in_timber(mode))


def printed_form(joint: str, letter: str) -> Form:
    mode = find(joint, letter)
    return _form(mode, _symbols(mode).printed(mode))


def capacity(joint: str, letter: str, *, printed: bool) -> sp.Expr:
    """R with k_sys = 1, for taking limits."""
    mode = find(joint, letter)
    layered = _symbols(mode)
    return eta * q * s + as_sympy((layered.printed(mode) if printed else layered.in_timber(mode)).value)
