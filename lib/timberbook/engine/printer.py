"""A term as a template: in symbols, or with numbers put in. Brackets follow from precedence."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from .inputs import Input
from .notation import Notation
from .numbers import ALL_DIGITS, format_number
from .template import Slot, Template, branch
from .terms import Quantity, Term

OR, AND, RELATION, SUM, PRODUCT, POWER, ATOM = range(7)
_RELATIONS = {"lt": "lt", "le": "le", "gt": "gt", "ge": "ge", "eq": "eq", "is": "eq"}
_OPPOSITE = {"lt": "ge", "le": "gt", "gt": "le", "ge": "lt", "eq": "ne", "is": "ne"}
_ANGLES = ("sin", "cos", "tan")


def bare(term: Term) -> Term:
    """`term` without what does not print: a citation, or the wrapper of `let`."""
    while True:
        if term.op == "cite":
            term = term.args[0]
        elif isinstance(term, Quantity) and not term.name and term.formula is not None:
            term = term.formula
        else:
            return term


def each_branch(term: Term, printed: Callable[[Term], Template]) -> Template:
    """`printed` of whichever branch of `term` applies."""
    term = bare(term)
    if term.op == "if":
        return branch(term.args[0], each_branch(term.args[1], printed), each_branch(term.args[2], printed))
    return printed(term)


def parts(term: Term) -> list[Term]:
    """Everything that may print in `term`."""
    term = bare(term)
    return [term, *(part for arg in term.args[term.op == "if" :] for part in parts(arg))]


@dataclass(frozen=True)
class Printer:
    notation: Notation
    numbers: bool = False

    def __call__(self, term: Term, context: int = OR, *, leading: bool = True) -> Template:
        """`term`, bracketed if it binds less tightly than `context`. Only a `leading` minus needs no bracket."""
        return each_branch(term, lambda leaf: self._bracketed(leaf, context, leading))

    def wrapping(self, term: Term, gap: str) -> Template:
        """`term`, with `gap` wherever a line may break: before each outermost plus, minus, and, or."""

        def spine(leaf: Term, level: int) -> Template:
            if leaf.op not in ("add", "sub", "and", "or") or self._level(leaf) < level:
                return self._bracketed(leaf, level, True)
            own = self._level(leaf)
            head = each_branch(leaf.args[0], lambda first: spine(first, own))
            return self.notation.form(
                leaf.op, [head, gap], self(leaf.args[1], own + (leaf.op == "sub"), leading=own < SUM)
            )

        return each_branch(term, lambda leaf: spine(leaf, OR))

    def _bracketed(self, term: Term, context: int, leading: bool) -> Template:
        guarded = not leading or context > PRODUCT
        if isinstance(term.constant, float):
            return self._constant(term.constant, context, guarded)
        if isinstance(term, Quantity) and self.numbers and term.kind == "number":
            return Slot(term, "exact" if isinstance(term, Input) else "operand", guarded)
        level = self._level(term)
        if level >= context and not (term.op == "neg" and guarded):
            return self._print(term, leading)
        nested = any(
            self._level(arg) <= SUM and part.op == "mul" for part in parts(term) for arg in map(bare, part.args)
        )
        return self.notation.form("square" if nested else "round", self._print(term, True))

    def _constant(self, value: float, context: int, guarded: bool) -> Template:
        """Nobody counts six zeros: unit factors print as powers of ten."""
        digits, short = format_number(value, ALL_DIGITS), f"{value:.0e}"
        if 1e6 <= abs(value) < math.inf and float(short) == value:
            digits = short.replace("e+0", "e").replace("e+", "e")
        if digits.startswith("1e") and context <= POWER:
            return self.notation.form("ten", self.notation.number(digits[2:]))
        return self.notation.number(digits, guarded=guarded)

    def _level(self, term: Term) -> int:
        if term.op == "div":
            return PRODUCT if self.notation.flat or self._in_line(term) else POWER
        if term.op in _RELATIONS or term.op == "not":
            return RELATION
        return {"or": OR, "and": AND, "add": SUM, "sub": SUM, "neg": PRODUCT, "mul": PRODUCT, "pow": POWER}.get(
            term.op, ATOM
        )

    @staticmethod
    def _in_line(fraction: Term) -> bool:
        """A unit factor after a formula that is tall already."""
        top, bottom = fraction.args
        return float(bottom.constant or 0) >= 100 and any(part.op in ("div", "sqrt") for part in parts(top))

    def _print(self, term: Term, leading: bool) -> Template:
        form, op, args = self.notation.form, term.op, term.args
        if isinstance(term, Quantity):
            return form("text", Slot(term, "words")) if self.numbers else self.notation.symbol(term)
        if op in ("constant", "words"):
            return form("text", Slot(term, "words"))
        if op in ("add", "sub"):
            return form(op, self(args[0], SUM, leading=leading), self(args[1], SUM + (op == "sub"), leading=False))
        if op == "mul":
            sign = (
                "dot"
                if self.numbers or self._starts_with_digit(args[1]) or "div" in (bare(args[0]).op, bare(args[1]).op)
                else "beside"
            )
            return form(sign, self(args[0], PRODUCT, leading=leading), self(args[1], PRODUCT, leading=False))
        if op == "div":
            if self.notation.flat or self._in_line(term):
                return form("slash", self(args[0], PRODUCT, leading=leading), self(args[1], POWER, leading=False))
            return form("div", self(args[0]), self(args[1]))
        if op == "pow":
            return self._power(bare(args[0]), args[1])
        if op == "neg":
            return form("neg", self(args[0], PRODUCT, leading=False))
        if op in _RELATIONS:
            return form(_RELATIONS[op], self(args[0], SUM), self(args[1], SUM))
        if op == "not":
            inner = bare(args[0])
            if inner.op in _OPPOSITE:
                return form(_OPPOSITE[inner.op], self(inner.args[0], SUM), self(inner.args[1], SUM))
            return form("not", self(inner, ATOM))
        if op in ("and", "or"):
            return form(op, self(args[0], self._level(term)), self(args[1], self._level(term)))
        if op in ("sqrt", "abs", "floor", "ceil", "pi"):
            return form(op, *map(self, args))
        return [form("name", op), self._arguments(term)]

    def _power(self, base: Term, exponent: Term) -> Template:
        form = self.notation.form
        raised = self(exponent, ATOM if self.notation.flat else OR)
        if base.op in _ANGLES and not self.notation.flat and float(exponent.constant or 0) > 0:
            return [form("pow", form("name", base.op), raised), self._arguments(base)]
        return form("pow", self(base, ATOM), raised)

    def _arguments(self, call: Term) -> Template:
        form = self.notation.form
        if call.op in _ANGLES and self.numbers:
            return form("round", form("degrees", self(call.args[0], ATOM)))
        listed = self(call.args[0])
        for arg in call.args[1:]:
            listed = form("comma", listed, self(arg))
        return form("round", listed)

    def _starts_with_digit(self, term: Term) -> bool:
        term = bare(term)
        if term.op == "if":
            return any(map(self._starts_with_digit, term.args[1:]))
        return term.op == "constant" or (term.op in ("mul", "pow", "div") and self._starts_with_digit(term.args[0]))
