"""What a formula may contain beside + - * / ** and comparisons. Angles are in degrees."""

import math
import re
from collections.abc import Callable, Mapping
from itertools import pairwise

from .numbers import ALL_DIGITS, DIGITS
from .sources import Source
from .terms import Key, Known, Like, Quantity, Scalar, Term, apply, term

pi = Term("pi")
NOTHING = term(math.nan)  # a gap in a curve
LONG_TABLE = 6  # entries, from which looking one up is quicker than trying each
_BLANK: dict[str, Scalar] = {"number": math.nan, "text": "", "flag": False}


def _function(name: str) -> Callable[[Like], Term]:
    return lambda x: apply(name, x)


sqrt, exp, ln, log10, tanh = map(_function, ("sqrt", "exp", "ln", "log10", "tanh"))
sin, cos, tan, asin, acos, atan = map(_function, ("sin", "cos", "tan", "asin", "acos", "atan"))
floor, ceil = map(_function, ("floor", "ceil"))


def minimum(*values: Like) -> Term:
    return apply("min", *values)


def maximum(*values: Like) -> Term:
    return apply("max", *values)


def cases(*branches: tuple[Like, Like], otherwise: Like | None = None) -> Term:
    """The value of the first (condition, value) whose condition holds. Only that branch is printed."""
    conditions = [term(condition) for condition, _ in branches]
    values = [term(value) for _, value in branches]
    kind = values[0].kind
    last = term(_BLANK.get(kind, NOTHING) if otherwise is None else otherwise)
    if any(value.kind != kind for value in [*values, last]) or any(test.kind != "flag" for test in conditions):
        raise TypeError("cases() takes conditions, and values of one kind")
    for condition, value in reversed(list(zip(conditions, values, strict=True))):
        known = condition.constant
        last = Term("if", (condition, value, last), kind) if known is None else value if known else last
    return last


def lookup(key: Term, table: Mapping[Key, Like]) -> Term:
    """The entry of `table` for `key`. A tuple of keys shares one entry."""
    rows = {keys if isinstance(keys, tuple) else (keys,): value for keys, value in table.items()}
    chain = cases(*((key.among(*keys), value) for keys, value in rows.items()))
    entries = {str(one): _uncited(term(value)).constant for keys, value in reversed(rows.items()) for one in keys}
    known = {one: entry for one, entry in entries.items() if entry is not None}
    if key.kind == "text" and key.constant is None and len(known) == len(entries) >= LONG_TABLE:
        chain.entries = (key, known, _BLANK[chain.kind])  # it prints like any other branches
    return chain


def _uncited(value: Term) -> Term:
    return _uncited(value.args[0]) if value.op == "cite" else value


def interpolate(x: Like, points: Mapping[float, Like]) -> Term:
    """Linear between the points, constant beyond the ends."""
    x = term(x)
    rows = sorted(points.items())

    def segment(x_0: float, y_0: Like, x_1: float, y_1: Like) -> Like:
        if not isinstance(y_0, Term) and not isinstance(y_1, Term) and y_0 == y_1:
            return y_0
        return term(y_0) + (term(y_1) - y_0) * ((x - x_0) / (term(x_1) - x_0))

    between = [(x <= end[0], segment(*start, *end)) for start, end in pairwise(rows)]
    return cases((x <= rows[0][0], rows[0][1]), *between, otherwise=rows[-1][1])


def name_of(value: Like, candidates: Mapping[str, Like]) -> Term:
    """The name of the first candidate that equals `value`: the governing mode of a minimum."""
    return cases(*((term(candidate) == value, name) for name, candidate in candidates.items()))


def cite(value: Like, source: Source) -> Term:
    """`value`, with the source that the worked calculation names whenever it is used."""
    made = Term("cite", (term(value),), term(value).kind)
    made.cited = source
    return made


def words(wording: str, *values: Like) -> Term:
    """Text with values put in: `{}` prints four significant digits, `{:3}` three."""
    pieces = re.split(r"\{(?::([0-9]+))?\}", wording)
    if len(pieces) != 2 * len(values) + 1:
        raise TypeError(f"{wording!r} does not take {len(values)} values")
    if not values:
        return term(wording)
    made = Term("words", tuple(map(term, values)), "text")
    made.wording = pieces[::2], [int(piece or DIGITS) for piece in pieces[1::2]]
    return made


def as_typed(value: Term) -> Term:
    """The text that would be typed for `value`."""
    return cases((value, "true"), otherwise="false") if value.kind == "flag" else words(f"{{:{ALL_DIGITS}}}", value)


def at(value: Like, changes: Mapping[Known, Like]) -> Term:
    """What `value` would be if the quantities in `changes` had other values."""
    inner = term(value)
    return Term("at", (inner, *(term(part) for change in changes.items() for part in change)), inner.kind)


def let(value: Like) -> Term:
    """`value`, computed once however often it is used. For the geometry of pictures."""
    return Quantity("", formula=term(value))
