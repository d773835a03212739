"""A template, filled with the values of one calculation."""

from collections.abc import Sequence

import numpy as np

from .code import Scope
from .notation import Notation
from .numbers import ALL_DIGITS, DIGITS, format_number
from .template import Branch, Distinct, Retypable, Shown, Slot, Template, plain


def fill(template: Template, scope: Scope, notation: Notation, digits: int = DIGITS) -> str:
    if isinstance(template, str):
        return template
    if isinstance(template, Slot):
        if template.style == "words":
            value = scope.value(template.term)
            return notation.words(value) if isinstance(value, str) else notation.amount(plain(value))
        if template.style == "raw":
            return notation.escape(_raw(scope.value(template.term)))
        count = {"result": DIGITS, "exact": notation.input_digits, "operand": digits}[template.style]
        return notation.number(format_number(scope.number(template.term), count), guarded=template.guarded)
    if isinstance(template, Branch):
        return fill(template.yes if scope.value(template.condition) else template.no, scope, notation, digits)
    if isinstance(template, Retypable):
        return fill(template.line, scope, notation, _digits_needed(template, scope))
    if isinstance(template, Distinct):
        return "".join(dict.fromkeys(fill(template.entries, scope, notation).split(Distinct.END)))
    return "".join([part if isinstance(part, str) else fill(part, scope, notation, digits) for part in template])


def _raw(value: Shown) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, Sequence | np.ndarray):
        return f"[{', '.join(map(_raw, value))}]"
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    return repr(float(value) + 0.0).removesuffix(".0")


def _digits_needed(line: Retypable, scope: Scope) -> int:
    exact = {operand: scope.number(operand) for operand in line.operands}
    printed = plain(scope.value(line.step))
    for digits in range(DIGITS, ALL_DIGITS):
        rounded = {key: float(format_number(x, digits)) if abs(x) < 1e300 else x for key, x in exact.items()}
        if not exact or plain(scope.given(rounded).value(line.step)) == printed:
            return digits
    return ALL_DIGITS
