"""From given inputs to a result: read, refuse, solve, evaluate, warn."""

import difflib
import math
from collections.abc import Container, Iterator, Mapping
from typing import cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError
from .calculator import Calculator, Solution, Step, Undefined
from .code import Scope, Truth, Value, anywhere, everywhere
from .inputs import Input, Number, NumberList, Preset, Rows
from .numbers import quoted
from .result import Result
from .terms import Quantity, Term
from .unused import is_meant, unused

Shape = tuple[int, ...]
MOST_SIMULATIONS = 10_000


def run(calculator: Calculator, given: Mapping[str, object], *, form: bool = False) -> Result:
    """Calculate; inputs left out take their defaults, and arrays broadcast.

    A `form` hides the inputs that do not apply, so they earn no warning.
    """
    inputs = read_inputs(calculator, given)
    shape = _shape(calculator, inputs)
    scope = calculator.scope(inputs)
    applying = (
        name for name in calculator.inputs if name in given and anywhere(scope.holds(calculator.inputs[name].when))
    )
    notes = [doubt for name in applying for doubt in calculator.inputs[name].doubts(given[name])]
    notes += [] if form else filter(None, _unused(calculator, given, scope, shape))
    if shape and calculator.solve is not None:
        return _each_case(calculator, inputs, shape, notes)
    for limit in calculator.limits:
        if limit.blames is not None and (problem := _finding(limit.condition, limit.message, scope, shape)):
            raise InputError(problem, limit.blames.name)
    solution = _solve(calculator, inputs, scope)
    values, undefined = {}, {}
    for name, step in calculator.steps.items():
        applies = scope.holds(step.when)
        if not anywhere(applies):
            continue
        why = scope.value(step.why)
        defined = applies & np.bool_(why == "")
        if not everywhere(defined) and (reason := next(filter(None, np.ravel(why)), "")):
            undefined[name] = str(reason)
        value = scope.value(step) if anywhere(defined) else None
        if value is not None and not _finite(step, value, defined):
            raise _no_result(calculator, scope, f"{name} has no finite value", step)
        values[name] = _spread(value, defined, shape) if shape else _plain(value)
    found = (
        _finding(limit.condition, limit.message, scope, shape) for limit in calculator.limits if limit.blames is None
    )
    warnings = [*notes, *filter(None, found), *_unusual_cells(calculator, scope), *solution.warnings]
    unchecked = list(dict.fromkeys(matter for matter, when in calculator.omissions if anywhere(scope.holds(when))))
    return Result(
        calculator,
        inputs,
        values,
        warnings=warnings,
        undefined=undefined,
        unchecked=unchecked,
        scope=None if shape else scope,
        detail=solution.detail,
    )


def read_inputs(calculator: Calculator, given: Mapping[str, object]) -> dict[str, object]:
    """A value for every input: as given, or what the chosen presets supply, or its default."""
    for name in given:
        if name not in calculator.inputs:
            raise InputError(unknown(name, f"an input of {calculator.id}", list(calculator.inputs)))
    inputs = {
        name: declared.read(given[name]) if name in given else _default(declared)
        for name, declared in calculator.inputs.items()
    }
    _shape(calculator, inputs)  # presets are looked up in arrays that fit together
    scope = calculator.scope(inputs)
    for name, declared in calculator.inputs.items():
        if declared.supplied is not None and name not in given:
            value = scope.known[declared] = scope.value(declared.supplied)
            inputs[name] = value.item() if isinstance(value, np.generic) else value
    return inputs


def unknown(name: object, what: str, known: list[str]) -> str:
    """The message for a name that is none of `known`."""
    close = [key for key in known if key.lower() == str(name).lower()] or difflib.get_close_matches(str(name), known, 1)
    hint = f" Did you mean {close[0]}?" if close else ""
    return f"{quoted(name)} is not {what}.{hint} Choose from: {', '.join(known)}"


def _default(declared: Input) -> object:
    if isinstance(declared, NumberList | Rows):
        return declared.read(declared.default)  # a copy, which the caller may change
    return float(declared.default) if isinstance(declared, Number) else declared.default


def _arrays(calculator: Calculator, inputs: Mapping[str, object]) -> dict[str, NDArray[np.generic]]:
    many = {name: value for name, value in inputs.items() if isinstance(value, np.ndarray)}
    return {name: value for name, value in many.items() if calculator.inputs[name].kind != "data"}


def _shape(calculator: Calculator, inputs: Mapping[str, object]) -> Shape:
    shapes = {name: value.shape for name, value in _arrays(calculator, inputs).items()}
    try:
        return np.broadcast_shapes(*shapes.values()) if shapes else ()
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise InputError(f"these arrays do not broadcast together: {listed}") from None


def _unused(calculator: Calculator, given: Container[str], scope: Scope, shape: Shape) -> Iterator[str]:
    complete = all(name in given or isinstance(one, Preset) for name, one in calculator.inputs.items())
    for name, declared in calculator.inputs.items():
        if name in given and not everywhere(applies := scope.holds(declared.when)):
            dropped = np.logical_not(applies) & is_meant(declared, scope, complete)
            yield _finding(dropped, unused(declared).message, scope, shape)


def _finding(condition: Term | Truth, message: Term, scope: Scope, shape: Shape) -> str:
    """The message if the condition holds; for arrays that of the first such case, and how many there are."""
    holds = scope.holds(condition)
    if not anywhere(holds):
        return ""
    if not shape:
        return str(scope.value(message))
    holds = np.broadcast_to(holds, shape)
    first = np.unravel_index(holds.argmax(), shape)
    free = {one: value for one, value in scope.known.items() if isinstance(one, Quantity) and one.formula is None}
    arrays = {one: value for one, value in free.items() if isinstance(value, np.ndarray) and one.kind != "data"}
    case = Scope(free | {quantity: np.broadcast_to(value, shape)[first] for quantity, value in arrays.items()})
    place = ", ".join(map(str, first))
    return f"{case.value(message)} ({np.count_nonzero(holds)} of {holds.size} cases, the first at index {place})"


def _solve(calculator: Calculator, inputs: Mapping[str, object], scope: Scope) -> Solution:
    if calculator.solve is None:
        return Solution({})
    whole = {name for name, declared in calculator.inputs.items() if isinstance(declared, Number) and declared.whole}
    try:
        with np.errstate(all="ignore"):
            solution = calculator.solve(
                **{name: int(cast("float", value)) if name in whole else value for name, value in inputs.items()}
            )
    except (ArithmeticError, np.linalg.LinAlgError) as error:
        raise _no_result(calculator, scope, "the simulation breaks down") from error
    for step in calculator.steps.values():
        if step.formula is None and isinstance(step.why, Quantity):
            value = solution.values[step.name]
            scope.known[step.why] = value.reason if isinstance(value, Undefined) else ""
            blank = {"text": "", "flag": False}.get(step.kind, math.nan)
            scope.known |= Scope({step: blank if isinstance(value, Undefined) else value}).known
    return solution


def _finite(step: Step, value: Value, defined: Truth) -> bool:
    if step.kind in ("text", "flag"):
        return True
    if isinstance(value, float):
        return math.isfinite(value)
    finite = np.isfinite(value)
    return bool(finite.all() or (finite | ~defined).all())


def _no_result(calculator: Calculator, scope: Scope, problem: str, step: Step | None = None) -> InputError:
    """Blame the inputs that lie outside their usual range."""
    suspects = [
        declared
        for declared in calculator.inputs.values()
        if isinstance(declared, Number)
        and (step is None or calculator.solve is not None or declared in step.needs)
        and (np.min(scope.numbers(declared)) < declared.usual[0] or np.max(scope.numbers(declared)) > declared.usual[1])
    ]
    if not suspects:
        return InputError(f"{problem} for these inputs")
    ranges = ", ".join(f"{one.name} from {one.text(one.usual[0])} to {one.text(one.usual[1])}" for one in suspects)
    return InputError(f"{problem} for these inputs; the usual range is {ranges}", suspects[0].name)


def _unusual_cells(calculator: Calculator, scope: Scope) -> list[str]:
    tables = (one for one in calculator.inputs.values() if one.kind == "data" and scope.value(one.when))
    cells = (cell for declared in tables for cell in declared.cells(scope(declared)))
    return [
        f"{place}: {cell.text(value)} is outside the usual range, {cell.text(cell.usual[0])} to {cell.text(cell.usual[1])}."
        for place, cell, value in cells
        if not cell.usual[0] <= cell.one(value) <= cell.usual[1]
    ]


def _plain(value: object) -> object:
    if isinstance(value, list | tuple):
        return [_plain(entry) for entry in value]
    return value.tolist() if isinstance(value, np.generic | np.ndarray) else value


def _spread(value: ArrayLike | None, defined: Truth, shape: Shape) -> NDArray[np.generic]:
    if value is None:
        return np.ma.masked_array(np.zeros(shape), True)
    full = value if isinstance(value, np.ndarray) and value.shape == shape else np.broadcast_to(value, shape)
    if everywhere(defined):
        return full
    return np.ma.masked_array(np.where(defined, full, np.zeros((), full.dtype)), ~np.broadcast_to(defined, shape))


def _each_case(calculator: Calculator, inputs: dict[str, object], shape: Shape, notes: list[str]) -> Result:
    """A simulation takes one case at a time."""
    if math.prod(shape) > MOST_SIMULATIONS:
        raise InputError(f"the arrays hold {math.prod(shape)} cases; a simulation takes at most {MOST_SIMULATIONS}")
    arrays = {name: np.broadcast_to(value, shape) for name, value in _arrays(calculator, inputs).items()}
    results = [
        run(calculator, inputs | {name: array[at] for name, array in arrays.items()}, form=True)
        for at in np.ndindex(shape)
    ]
    values = {}
    for name, step in calculator.steps.items():
        found = [result.get(name) for result in results]
        if step.kind == "data":
            values[name] = np.fromiter(found, dtype=object).reshape(shape)
        elif any(name in result for result in results):
            blank = next((value for value in found if value is not None), 0.0)
            filled = np.array([blank if value is None else value for value in found]).reshape(shape)
            values[name] = _spread(filled, np.array([value is not None for value in found]).reshape(shape), shape)
    warnings = [*notes, *dict.fromkeys(warning for result in results for warning in result.warnings)]
    unchecked = list(dict.fromkeys(matter for result in results for matter in result.unchecked))
    undefined = {name: why for result in results for name, why in result.undefined.items()}
    return Result(calculator, inputs, values, warnings=warnings, undefined=undefined, unchecked=unchecked, scope=None)
