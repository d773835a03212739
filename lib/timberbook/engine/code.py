"""A term as Python and as JavaScript. In both, `v(quantity)` gives the value of a quantity."""

import json
import math
from collections.abc import Callable, Mapping
from functools import reduce
from typing import TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats
from .numbers import format_number
from .terms import Known, Like, Quantity, Term

# Limits are inclusive, and 0.7 * 45 must count as 31.5: comparisons allow for the noise of floats.
SLACK = 1e-12

# One case's value, or an array with one for each case.
Truth: TypeAlias = np.bool_ | Bools
Texts: TypeAlias = str | NDArray[np.str_]
Value: TypeAlias = float | Floats | Truth | Texts

_BOTH = {
    "add": "({} + {})",
    "sub": "({} - {})",
    "mul": "({} * {})",
    "div": "({} / {})",
    "neg": "(-{})",
    "cite": "{}",
    "pi": "PI",
    "le": "le({0}, {1})",
    "ge": "le({1}, {0})",
    "lt": "lt({0}, {1})",
    "gt": "lt({1}, {0})",
}
_PYTHON = _BOTH | {
    "pow": "({} ** {})",
    "is": "equal({}, {})",
    "and": "both({}, lambda: {})",
    "or": "either({}, lambda: {})",
    "not": "(~{})",
    "if": "choose({}, lambda: {}, lambda: {})",
}
_JAVASCRIPT = _BOTH | {
    "is": "({} === {})",
    "and": "({} && {})",
    "or": "({} || {})",
    "not": "(!{})",
    "if": "({} ? {} : {})",
}


class Scope:
    """The values of one calculation, worked out on demand. Numbers are numpy scalars or arrays."""

    def __init__(self, given: Mapping[Known, object], parent: "Scope | None" = None) -> None:
        self.known: dict[Term, object] = {quantity: _wrap(value) for quantity, value in given.items()}
        self._changed: tuple[Term, ...] = tuple(given)
        self._parent = parent

    def __call__(self, quantity: Quantity) -> object:
        if quantity not in self.known:
            if self._parent is not None and quantity.needs.isdisjoint(self._changed):
                return self._parent(quantity)
            assert quantity.formula is not None, f"{quantity.name} has no value here"
            self.known[quantity] = _compile(quantity.formula)(self)
        return self.known[quantity]

    def given(self, changes: Mapping[Known, object]) -> "Scope":
        """The same calculation with some values replaced."""
        return Scope(changes, self)

    def value(self, of: Like | Truth) -> Value:
        """The value of a term; anything else stands for itself. Faults show as NaN or infinity."""
        if not isinstance(of, Term):
            return of
        if of.constant is not None:
            return of.constant
        if isinstance(of, Quantity) and of in self.known:
            return cast("Value", self.known[of])
        with np.errstate(all="ignore"):
            return cast("Value", self(of) if isinstance(of, Quantity) else _compile(of)(self))

    def holds(self, condition: Like | Truth) -> Truth:
        return cast("Truth", self.value(condition))

    def number(self, of: Like) -> float:
        """In a single case."""
        return cast("float", self.value(of))

    def numbers(self, of: Like) -> Floats:
        """One for each case, or one for all."""
        return cast("Floats", self.value(of))


def javascript(term: Term, index: Callable[[Quantity], int]) -> str:
    """`term` as an expression for `calculators/maths.js`; `index` numbers the quantities."""
    if isinstance(term, Quantity):
        return f"v({index(term)})"
    if term.op == "constant":
        text = json.dumps(term.constant, ensure_ascii=False).removesuffix(".0")
        return f"({text})" if text.startswith("-") else text
    if term.entries:
        key, entries, blank = term.entries
        table = json.dumps(entries, ensure_ascii=False, separators=(",", ":"))
        return f"({table}[{javascript(key, index)}] ?? {json.dumps(blank)})"
    args = [javascript(arg, index) for arg in term.args]
    if term.op == "words":
        return f"words({json.dumps(term.wording, ensure_ascii=False)}, {', '.join(args)})"
    if term.op == "at":
        changes = (f"[{key[2:-1]}, {value}]" for key, value in zip(args[1::2], args[2::2], strict=True))
        return f"(v => {args[0]})(v.given([{', '.join(changes)}]))"
    return _spell(_JAVASCRIPT, term.op, args)


def _spell(table: Mapping[str, str], op: str, args: list[str]) -> str:
    return table[op].format(*args) if op in table else f"{op}({', '.join(args)})"


def _compile(term: Term) -> Callable[[Scope], object]:
    if term.compiled is None:
        names = dict(_RUNTIME)

        def bind(value: object) -> str:
            name = f"_{len(names)}"
            names[name] = value
            return name

        def source(node: Term) -> str:
            if isinstance(node, Quantity):
                return f"v({bind(node)})"
            if node.op == "constant":
                return bind(_wrap(node.constant))
            if node.entries:
                return f"{bind(_table(*node.entries[1:]))}({source(node.entries[0])})"
            if chain := _constant_branches(node):
                tests = ", ".join(f"lambda: {source(test)}" for test in chain[0])
                return f"first_of({bind([_wrap(value) for value in chain[1]])}, {tests})"
            args = [source(arg) for arg in node.args]
            if node.op == "words":
                return f"words({bind(node.wording)}, {', '.join(args)})"
            if node.op == "at":
                changes = (f"{key[2:-1]}: {value}" for key, value in zip(args[1::2], args[2::2], strict=True))
                return f"(lambda v: {args[0]})(v.given({{{', '.join(changes)}}}))"
            return _spell(_PYTHON, node.op, args)

        # The source holds only operators and the names bound above, never a reader's text.
        term.compiled = eval(f"lambda v: {source(term)}", names)
    return term.compiled


def _wrap(value: object) -> object:
    """numpy scalars give NaN where Python's own numbers would raise or turn complex."""
    if isinstance(value, bool):
        return np.bool_(value)
    return np.float64(value) if isinstance(value, int | float) else value


def _constant_branches(node: Term) -> tuple[list[Term], list[object]] | None:
    """The conditions and values of branches that all end in a constant, such as the name of the governing mode."""
    tests, values = [], []
    while node.op == "if" and node.args[1].op == "constant" and not node.entries:
        test, value, node = node.args
        tests.append(test)
        values.append(value.constant)
    return (tests, [*values, node.constant]) if len(tests) > 1 and node.op == "constant" else None


def _first_of(values: list[Value], *tests: Callable[[], Truth]) -> Value:
    """Counting the tests that each case fails is several times quicker than `np.where` for each."""
    undecided: Truth = np.True_
    failed: int | NDArray[np.integer] = 0
    for test in tests:
        undecided = _both(undecided, lambda test=test: ~test())  # type: ignore[misc]
        if not anywhere(undecided):
            break
        failed += 1 if everywhere(undecided) else np.asarray(undecided, np.uint16)
    return values[failed] if isinstance(failed, int) else np.take(np.array(values), failed)


def _table(entries: Mapping[str, object], blank: object) -> Callable[[Texts], object]:
    """A function from a key, or an array of keys, to the entries."""
    keys = np.array(sorted(entries))
    values = np.array([*(entries[key] for key in keys), blank])

    def look_up(key: Texts) -> object:
        if not isinstance(key, np.ndarray):
            return _wrap(entries.get(key, blank))
        place = np.searchsorted(keys, key).clip(max=len(keys) - 1)
        return values[np.where(keys[place] == key, place, -1)]

    return look_up


def anywhere(condition: Truth) -> bool:
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)


def everywhere(condition: Truth) -> bool:
    return bool(condition.all() if isinstance(condition, np.ndarray) else condition)


def _choose(condition: Truth, yes: Callable[[], Value], no: Callable[[], Value]) -> Value:
    if everywhere(condition):
        return yes()
    return np.where(condition, yes(), no()) if anywhere(condition) else no()


# numpy is slow to combine an array of flags with a single flag, so these two never do.
def _both(first: Truth, second: Callable[[], Truth]) -> Truth:
    if not anywhere(first):
        return np.False_
    other = second()
    if isinstance(other, np.ndarray):
        return first & other if isinstance(first, np.ndarray) else other
    return first if other else np.False_


def _either(first: Truth, second: Callable[[], Truth]) -> Truth:
    if everywhere(first):
        return np.True_
    other = second()
    if isinstance(other, np.ndarray):
        return first | other if isinstance(first, np.ndarray) else other
    return np.True_ if other else first


def _words(wording: tuple[list[str], list[int]], *values: Texts | float | Floats) -> Texts:
    pieces, digits = wording
    parts: list[Texts] = [pieces[0]]
    for value, count, piece in zip(values, digits, pieces[1:], strict=True):
        if isinstance(value, np.ndarray):
            parts.append(value.astype(str) if value.dtype.kind == "U" else np.vectorize(format_number)(value, count))
        else:
            parts.append(value if isinstance(value, str) else format_number(value, count))
        parts.append(piece)
    texts = [part for part in parts if isinstance(part, str)]
    return "".join(texts) if len(texts) == len(parts) else reduce(np.strings.add, parts)


def _slack(value: Floats, sign: int = 1) -> Floats:
    slack = abs(value)
    slack *= sign * SLACK  # in place: a new array costs more than the arithmetic
    return slack


def _le(first: Floats, second: Floats) -> Bools:
    plain = first <= second  # the slack can only add cases
    return plain if everywhere(plain) else first <= _slack(second) + second


def _lt(first: Floats, second: Floats) -> Bools:
    plain = first < second  # the slack can only take cases away
    return first < _slack(second, -1) + second if anywhere(plain) else plain


def _eq(first: Floats, second: Floats) -> Bools:
    gap = first - second
    return (np.abs(gap, out=gap) if isinstance(gap, np.ndarray) else abs(gap)) <= _slack(second)


def _cos(angle: Floats) -> Floats:
    return np.sin(np.radians(90 - abs(angle)))  # exactly 0 at 90 degrees


_RUNTIME: dict[str, object] = {
    "PI": np.float64(math.pi),
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "tanh": np.tanh,
    "sin": lambda x: np.sin(np.radians(x)),
    "cos": _cos,
    "tan": lambda x: np.sin(np.radians(x)) / _cos(x),
    "asin": lambda x: np.degrees(np.arcsin(x)),
    "acos": lambda x: np.degrees(np.arccos(x)),
    "atan": lambda x: np.degrees(np.arctan(x)),
    "floor": lambda x: np.floor(x + _slack(x)),
    "ceil": lambda x: np.ceil(x - _slack(x)),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "le": _le,
    "lt": _lt,
    "eq": _eq,
    "equal": lambda a, b: _wrap(a == b),
    "both": _both,
    "either": _either,
    "choose": _choose,
    "first_of": _first_of,
    "words": _words,
}
