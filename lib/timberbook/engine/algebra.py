"""A term as a sympy expression, so that a derivation can be compared with the formula that gives the numbers."""

import operator
from collections.abc import Callable, Iterable

import sympy as sp

from .code import Scope
from .filling import fill
from .inputs import Number
from .notation import LATEX
from .printer import Printer
from .terms import Quantity, Term

NOISE = sp.Rational(1, 10**9)  # keeps a rounded whole number from tipping over, when floats are put in
_DEGREE = sp.pi / 180
_SYMPY: dict[str, Callable[..., sp.Expr]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "pow": operator.pow,
    "neg": operator.neg,
    "cite": lambda x: x,
    "pi": lambda: sp.pi,
    "abs": sp.Abs,
    "sqrt": sp.sqrt,
    "exp": sp.exp,
    "ln": sp.log,
    "log10": lambda x: sp.log(x, 10),
    "tanh": sp.tanh,
    "sin": lambda x: sp.sin(x * _DEGREE),
    "cos": lambda x: sp.cos(x * _DEGREE),
    "tan": lambda x: sp.tan(x * _DEGREE),
    "asin": lambda x: sp.asin(x) / _DEGREE,
    "acos": lambda x: sp.acos(x) / _DEGREE,
    "atan": lambda x: sp.atan(x) / _DEGREE,
    "floor": sp.floor,
    "ceil": sp.ceiling,
    "min": sp.Min,
    "max": sp.Max,
}


def as_sympy(term: Term, scope: Scope | None = None, expand: Iterable[Quantity] = ()) -> sp.Expr:
    """`term` in exact numbers and positive symbols named like its quantities.

    `scope` (a result's) picks the branch of every `cases`; the steps in `expand` are replaced by their formulas.
    """
    expanded = set(expand)

    def convert(node: Term) -> sp.Expr:
        if isinstance(node, Quantity):
            if node.formula is not None and (not node.name or node in expanded):
                return convert(node.formula)
            return sp.Symbol(node.name, positive=True)
        if node.op == "constant":
            return sp.Rational(node.constant).limit_denominator(10**12)
        if node.op == "if":
            if scope is None:
                raise TypeError("this formula has branches: pass the scope of a result")
            return convert(node.args[1 if scope.value(node.args[0]) else 2])
        return _SYMPY[node.op](*map(convert, node.args))

    return convert(term)


def in_inputs(step: Term, scope: Scope) -> sp.Expr:
    """`step` in plain symbols for the numeric inputs. `scope` picks each branch, minimum, maximum and sign."""

    def convert(node: Term, scope: Scope, known: dict[Term, sp.Expr]) -> sp.Expr:
        def inner(part: Term) -> sp.Expr:
            return convert(part, scope, known)

        if node in known:
            return known[node]
        if isinstance(node, Number):
            return sp.Symbol(node.name)
        if isinstance(node, Quantity) and node.formula is not None:
            return known.setdefault(node, inner(node.formula))
        if isinstance(node, Quantity) or node.op == "constant":
            return sp.Rational(float(scope.number(node))).limit_denominator(10**12)
        if node.op == "if":
            return inner(node.args[1 if scope.value(node.args[0]) else 2])
        if node.op in ("min", "max"):
            return inner((min if node.op == "min" else max)(node.args, key=scope.number))
        if node.op == "abs":
            return inner(node.args[0]) * (-1 if scope.number(node.args[0]) < 0 else 1)
        if node.op == "at":
            changes = dict(zip(node.args[1::2], node.args[2::2], strict=True))
            changed = scope.given({key: scope.value(value) for key, value in changes.items()})
            kept = {
                key: one for key, one in known.items() if isinstance(key, Quantity) and key.needs.isdisjoint(changes)
            }
            return convert(
                node.args[0], changed, kept | {key: inner(one) for key, one in changes.items() if one.kind == "number"}
            )
        if node.op in ("floor", "ceil") and abs(scope.number(node.args[0]) - scope.number(node)) < NOISE:
            return _SYMPY[node.op](inner(node.args[0]) + (NOISE if node.op == "floor" else -NOISE))
        return _SYMPY[node.op](*map(inner, node.args))

    return convert(step, scope, {})


def as_latex(term: Term) -> str:
    """A formula without branches, in the form in which it was written."""
    return fill(Printer(LATEX)(term), Scope({}), LATEX)


def same_root(first: sp.Expr, second: sp.Expr) -> bool:
    """Whether two expressions of the form a + b sqrt(c) are identical, which `simplify` often cannot tell."""

    def split(expression: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
        terms = sp.Add.make_args(sp.expand(expression, deep=False))
        roots = sp.Add(*(one for one in terms if any(not power.exp.is_integer for power in one.atoms(sp.Pow))))
        return expression - roots, roots

    (rational_1, root_1), (rational_2, root_2) = split(first), split(second)
    ones = dict.fromkeys(first.free_symbols | second.free_symbols, 1)
    same_sign = sp.sign(root_1.subs(ones)) == sp.sign(root_2.subs(ones))
    return bool(same_sign and sp.simplify(rational_1 - rational_2) == 0 and sp.simplify(root_1**2 - root_2**2) == 0)
