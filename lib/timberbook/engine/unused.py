"""The warning for an input that is given although it does not apply."""

from functools import cache
from pathlib import Path

import numpy as np

from .calculator import Limit
from .code import Scope, Truth, anywhere
from .functions import as_typed, cases, let, words
from .inputs import File, Input, Preset, Text
from .terms import Quantity, Term, term

MOST_REASONS = 4


@cache
def unused(declared: Input) -> Limit:
    """Holds where `declared` does not apply, and names the inputs that decide it."""
    reasons = _deciding(declared.when, holds=False)
    message, begun = term(f"{declared.name} is not used: it does not apply"), term(False)
    if not 0 < len(reasons) <= MOST_REASONS:
        return Limit(~declared.when, words("{} to this case.", message))
    for other, decides in reasons.items():
        reason = words(f" {{}} {other.name} = {{}}", cases((begun, "and"), otherwise="with"), as_typed(other))
        message, begun = words("{}{}", message, cases((decides, reason))), let(begun | decides)
    return Limit(~declared.when, words("{}.", message))


def is_meant(declared: Input, scope: Scope, complete: Truth | bool) -> Truth:
    """A default was not chosen if it means nothing, or if the inputs are `complete`, as an earlier result's are."""
    lenient, value = np.logical_or(complete, isinstance(declared, Preset | Text | File)), scope(declared)
    if not anywhere(lenient) or (isinstance(declared, File) and not isinstance(value, Path | None)):
        return np.True_
    default = declared.default if declared.supplied is None else scope.value(declared.supplied)
    meant: Truth = ~lenient | (value != default)
    return meant


def _deciding(condition: Term, *, holds: bool) -> dict[Input, Term]:
    """Given that `condition` comes out as `holds`: for each input, whether it is among the reasons."""
    inputs = [one for one in condition.reach() if isinstance(one, Input) and one.kind != "data"]
    if len(inputs) > 1 and isinstance(condition, Quantity) and condition.formula is not None:
        return _deciding(condition.formula, holds=holds)
    if len(inputs) > 1 and condition.op == "not":
        return _deciding(condition.args[0], holds=not holds)
    if len(inputs) < 2 or condition.op not in ("and", "or"):
        return dict.fromkeys(inputs, term(True))
    first, second = (_deciding(part, holds=holds) for part in condition.args)
    if (condition.op == "or") == holds:  # one part is reason enough
        enough = condition.args[0] if holds else ~condition.args[0]
        first = {one: enough & decides for one, decides in first.items()}
        second = {one: ~enough & decides for one, decides in second.items()}
    return first | second | {one: first[one] | second[one] for one in first.keys() & second.keys()}
