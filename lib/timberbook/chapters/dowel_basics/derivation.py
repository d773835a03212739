"""The force of each of the 22 modes, from the states of its two members."""

import sympy as sp

from ...engine.algebra import as_latex, as_sympy, same_root
from ...engine.terms import Quantity, Term
from ...rules import member_states as states
from ...rules.fasteners.modes import Mode, find

f_h_1, f_h_2, t_1, t_2 = sp.symbols("f_h_1 f_h_2 t_1 t_2", positive=True)


def derive(mode: Mode) -> sp.Expr:
    """By plain mechanics, without the factors of the standard."""
    if mode.states[0] == "crush":
        return states.crush(f_h_1, t_1)
    if mode.states[1] == "crush":
        return states.crush(f_h_2, t_2 * sp.Rational(mode.bearing_share))
    return states.capacity(_state(mode.states[0], f_h_1, t_1), _state(mode.states[1], f_h_2, t_2))


def _state(name: str, f_h: sp.Expr, t: sp.Expr) -> states.State:
    return {"turn": states.turn(f_h, t), "hinge": states.hinge(f_h), "pin": states.PIN, "clamp": states.CLAMP}[name]


def plain_formula(mode: Mode) -> Term:
    """What the calculator evaluates, without the factors of the standard."""
    names = {"f_1": "f_h_1", "f_2": "f_h_2", "beta": "beta", "t_1": "t_1", "t_2": "t_2", "d": "d", "M_y": "M_y"}
    return mode.force(**{key: Quantity(name) for key, name in names.items()}, code=False)


def standard_form(joint: str, letter: str) -> str:
    """That formula in LaTeX, once sympy has shown it to be the derived one."""
    mode = find(joint, letter)
    formula = plain_formula(mode)
    if not same_root(as_sympy(formula).subs(sp.Symbol("beta", positive=True), f_h_2 / f_h_1), derive(mode)):
        raise ArithmeticError(f"mode {letter} of {joint} is not what equilibrium gives")
    return as_latex(formula)


def in_two_lines(joint: str, letter: str) -> tuple[str, str]:
    """`standard_form` with D under its root, and D: each fits a phone."""
    root = next(part for part in plain_formula(find(joint, letter)).walk() if part.op == "sqrt")
    before, after = standard_form(joint, letter).split(radicand := as_latex(root.args[0]))
    return f"{before}D{after}", radicand
