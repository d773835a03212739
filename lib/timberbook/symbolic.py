"""`timberbook.formula`: a step of a calculator as a sympy expression."""

import warnings
from typing import TYPE_CHECKING

from . import registry
from .engine.result import scope_of
from .engine.run import run, unknown
from .errors import InputError

if TYPE_CHECKING:
    import sympy


def formula(calculator: str, step: str, /, **inputs: object) -> "sympy.Expr":
    """A numeric step of a formula calculator, in `sympy.Symbol`s named like its numeric inputs, and in their units.

    The inputs pick the branches, such as the governing mode, so the expression holds for as long as those do.

    >>> formula("dowel-connection", "f_h_1_k")
    rho_k_1*(41/500 - 41*d/50000)
    """
    from .engine.algebra import in_inputs

    declared = registry.calculator(calculator)
    if declared.kind != "formula":
        raise InputError(f"{calculator} is a simulation, and has no formula")
    numeric = [name for name, one in declared.steps.items() if one.kind == "number"]
    if step not in numeric:
        raise InputError(unknown(step, f"a numeric step of {calculator}", numeric))
    result = run(declared, inputs)
    if result._scope is None:
        raise InputError("a formula belongs to one case: give single values, not arrays")
    if result.get(step) is None:
        raise InputError(result.undefined.get(step, "does not apply to this case"), step)
    for warning in result.warnings:
        if " not used" in warning:
            warnings.warn(warning, stacklevel=2)
    return in_inputs(declared.steps[step], scope_of(result))
