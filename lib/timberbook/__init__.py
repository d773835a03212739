"""The calculators of the timberbook handbook. Only the names here are public; every submodule is internal."""

from . import registry as _registry
from .engine.result import Result
from .engine.result import labelled as _labelled
from .engine.run import run as _run
from .errors import InputError
from .symbolic import formula

__version__ = "0.1.0"
__all__ = ["InputError", "Result", "__version__", "calculate", "calculators", "formula"]


def calculate(calculator: str, /, **inputs: object) -> Result:
    """Run a calculator. Inputs left out take their defaults, and numpy arrays broadcast.

    >>> round(calculate("dowel-connection", d=12)["F_v_Rk"], 2)
    6.65
    """
    return _labelled(_run(_registry.calculator(calculator), inputs), inputs)


def calculators() -> list[dict[str, object]]:
    """Each calculator's id, title, kind, inputs and outputs, as `timberbook list --json` prints them."""
    return [_registry.calculator(id).describe() for id in _registry.homes()]
