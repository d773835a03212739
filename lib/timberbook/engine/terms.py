"""Formulas, kept exactly as they are written.

sympy reorders and multiplies out what it is given, and readers must recognise the formula of the standard.
So a formula is recorded as a plain tree, which `code` turns into Python and JavaScript, `notation` into
print and `algebra` into sympy.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, KeysView
from functools import reduce
from typing import Literal, NoReturn, TypeAlias, TypeVar, Union

from .sources import Source

Kind: TypeAlias = Literal["number", "flag", "text", "data"]
Scalar: TypeAlias = float | bool | str
Like: TypeAlias = Union["Term", Scalar]
Key = TypeVar("Key", bound=Hashable)
Known = TypeVar("Known", bound="Term")


class Term:
    """An operation on other terms. Conditions that are known already are worked out at once, and never print."""

    constant: Scalar | None = None
    cited: Source | None = None
    wording: tuple[list[str], list[int]]  # of "words": the texts around the values, and the digits of each value
    entries: tuple["Term", dict[str, Scalar], Scalar] | None = None  # of a long "if": its key, table and blank

    __array_ufunc__ = None  # numpy scalars hand their operators over to ours

    def __init__(self, op: str, args: tuple["Term", ...] = (), kind: Kind = "number") -> None:
        self.op, self.args, self.kind = op, args, kind
        self.compiled: Callable[..., object] | None = None

    def walk(self) -> Iterator["Term"]:
        """This term and all below it, down to the named quantities."""
        yield self
        for arg in self.args:
            yield from arg.walk()

    def quantities(self) -> list["Quantity"]:
        """The quantities written in this term, each once."""
        return list(dict.fromkeys(term for term in self.walk() if isinstance(term, Quantity)))

    def reach(self) -> KeysView["Quantity"]:
        """Those, and all that they are computed from, in the order in which they are met."""
        return dict.fromkeys(part for one in self.quantities() for part in (one, *one.needs)).keys()

    def among(self, *options: Like) -> "Term":
        """True if the value is one of `options`."""
        return either(self == option for option in options)

    # fmt: off
    def __add__(self, other: Like) -> "Term": return apply("add", self, other)
    def __radd__(self, other: Like) -> "Term": return self if _is(other, 0) else apply("add", other, self)
    def __sub__(self, other: Like) -> "Term": return apply("sub", self, other)
    def __rsub__(self, other: Like) -> "Term": return apply("sub", other, self)
    def __mul__(self, other: Like) -> "Term": return apply("mul", self, other)
    def __rmul__(self, other: Like) -> "Term": return self if _is(other, 1) else apply("mul", other, self)
    def __truediv__(self, other: Like) -> "Term": return apply("div", self, other)
    def __rtruediv__(self, other: Like) -> "Term": return apply("div", other, self)
    def __pow__(self, other: Like) -> "Term": return apply("pow", self, other)
    def __rpow__(self, other: Like) -> "Term": return apply("pow", other, self)
    def __neg__(self) -> "Term": return apply("neg", self)
    def __abs__(self) -> "Term": return apply("abs", self)
    def __lt__(self, other: Like) -> "Term": return apply("lt", self, other, kind="flag")
    def __le__(self, other: Like) -> "Term": return apply("le", self, other, kind="flag")
    def __gt__(self, other: Like) -> "Term": return apply("gt", self, other, kind="flag")
    def __ge__(self, other: Like) -> "Term": return apply("ge", self, other, kind="flag")
    def __and__(self, other: Like) -> "Term": return apply("and", self, other, kind="flag", of="flag")
    def __rand__(self, other: Like) -> "Term": return apply("and", other, self, kind="flag", of="flag")
    def __or__(self, other: Like) -> "Term": return apply("or", self, other, kind="flag", of="flag")
    def __ror__(self, other: Like) -> "Term": return apply("or", other, self, kind="flag", of="flag")
    def __invert__(self) -> "Term": return apply("not", self, kind="flag", of="flag")
    # fmt: on

    def __eq__(self, other: Like) -> "Term":  # type: ignore[override]
        options = getattr(self, "options", None)
        if options is not None and not isinstance(other, Term) and other not in options:
            raise TypeError(f"{other!r} is none of {list(options)}")
        return apply("eq" if self.kind == "number" else "is", self, other, kind="flag", of=self.kind)

    def __ne__(self, other: Like) -> "Term":  # type: ignore[override]
        return ~(self == other)

    __hash__ = object.__hash__

    def __bool__(self) -> NoReturn:
        raise TypeError("a formula has no truth value: use cases(), minimum(), maximum(), &, | and ~")


class Quantity(Term):
    """A named value. Without a formula it is given from outside."""

    def __init__(
        self,
        name: str,
        label: str = "",
        unit: str = "",
        formula: Term | None = None,
        *,
        kind: Kind = "number",
        symbol: str | None = None,
    ) -> None:
        super().__init__("quantity", kind=kind if formula is None else formula.kind)
        self.name, self.label, self.unit, self.formula = name, label, unit, formula
        self.symbol = symbol or name
        self.needs: KeysView[Quantity] = {}.keys() if formula is None else formula.reach()

    def __repr__(self) -> str:
        return self.name


def term(value: Like) -> Term:
    """`value` as a term."""
    if isinstance(value, Term):
        return value
    made = Term("constant", kind="flag" if isinstance(value, bool) else "text" if isinstance(value, str) else "number")
    made.constant = float(value) if made.kind == "number" else value
    return made


def either(conditions: Iterable[Like]) -> Term:
    """True if one of the conditions holds."""
    return reduce(Term.__or__, conditions, term(False))


def apply(op: str, *operands: Like, kind: Kind = "number", of: Kind = "number") -> Term:
    """The operation `op` on operands that must all be `of` one kind."""
    args = tuple(term(operand) for operand in operands)
    if any(arg.kind != of for arg in args):
        raise TypeError(f"{op} takes {of}s, not {[arg.kind for arg in args]}")
    known = [arg.constant for arg in args]
    if op in ("and", "or") and known != [None, None]:
        return term(op == "or") if (op == "or") in known else args[known[0] is not None]
    if op in ("not", "is") and None not in known:
        return term(not known[0] if op == "not" else known[0] == known[1])
    return Term(op, args, kind)


def _is(value: Like, neutral: int) -> bool:
    return isinstance(value, int) and value == neutral  # the 0 that starts a sum() and a factor left at 1 do not print
