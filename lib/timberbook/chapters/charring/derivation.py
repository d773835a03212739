"""Hadvig's char depth as the integral of his charring rate, and the two equivalent times compared."""

from typing import Any

import sympy as sp

from ...engine.algebra import as_sympy
from . import natural_fire_charring as model

beta_0, theta, t, tau, F = sp.symbols("beta_0 theta t tau F", positive=True)


def falling_rate() -> Any:
    """The straight line from beta_0 at theta / 3 to zero at theta."""
    return beta_0 / (theta - theta / 3) * (theta - tau)


def depth() -> Any:
    """For theta / 3 <= t <= theta."""
    steady = sp.integrate(beta_0, (tau, 0, theta / 3))
    falling = sp.integrate(falling_rate(), (tau, theta / 3, t))
    return beta_0 * sp.expand((steady + falling) / beta_0)


def final_depth() -> Any:
    return depth().subs(t, theta)


def time_ratio() -> Any:
    """t_e_timber / t_e_general for beta_iso = 0.6 and k_f = 1. The fire load cancels."""
    timber = as_sympy(model.t_e_timber, expand=(model.t_e_timber, model.X_max, model.beta_0, model.theta))
    general = as_sympy(model.t_e_general, expand=(model.t_e_general,))
    values = {as_sympy(model.beta_iso): sp.Rational(3, 5), as_sympy(model.k_f): 1}
    return sp.factor((timber / general).subs(values))


def rounded_time_ratio() -> Any:
    """The same ratio in decimals, to be read."""
    above, below = (sp.Poly(part, F) for part in sp.fraction(time_ratio() * sp.sqrt(F)))
    bracket = above.monic().as_expr().evalf(3) / below.monic().as_expr().evalf(3)
    return (above.LC() / below.LC()).evalf(3) * bracket / sp.sqrt(F)
