"""The worked calculation: per step the formula, the formula with numbers, the result and the source."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from itertools import groupby
from operator import and_

from .calculator import Calculator, Step
from .code import Scope
from .filling import fill
from .inputs import Choice, Input, Preset
from .notation import LATEX, TEXT, Notation
from .printer import Printer, bare, each_branch, parts
from .sources import Source
from .template import Distinct, Retypable, Slot, Template, branch
from .terms import Quantity, Term, either

Wrap = Callable[[Template], Template]


@dataclass(frozen=True)
class Line:
    """The parts of one step in one notation, for a layout to put together."""

    step: Step
    notation: Notation

    def working(self, symbolic: Wrap, numeric: Wrap, gap: str = "") -> Template:
        """The formula and the formula with numbers; a part that would repeat the result is left out."""
        if self.step.formula is None or self.step.kind == "text":
            return ""

        def print_leaf(leaf: Term) -> Template:
            if leaf.op == "constant" or any(part.op == "at" for part in parts(leaf)):
                return ""
            named = [part for part in parts(leaf) if isinstance(part, Quantity)]
            formula = symbolic(Printer(self.notation).wrapping(leaf, gap))
            if not named or isinstance(leaf, Quantity):
                return formula
            operands = dict.fromkeys(one for one in named if one.kind == "number" and not isinstance(one, Input))
            return [
                formula,
                Retypable(self.step, list(operands), numeric(Printer(self.notation, numbers=True).wrapping(leaf, gap))),
            ]

        return each_branch(self.step.formula, print_leaf)

    def condition(self, wrap: Wrap) -> Template:
        """The comparison that chose the branch. Choices speak for themselves and are left out."""

        def reason(term: Term, failed: Term | None) -> Template:
            term = bare(term)
            if term.op != "if":
                return "" if failed is None else wrap(Printer(self.notation)(~failed))
            test, yes, no = term.args
            compared = _comparisons(test)
            if compared is None:
                return branch(test, reason(yes, None), reason(no, failed))
            single = bare(test).op in ("lt", "le", "gt", "ge")
            if single and failed is not None and bare(failed).args[0] is bare(test).args[0]:
                compared = ~failed & compared  # a range has two ends
            return branch(test, wrap(Printer(self.notation)(compared)), reason(no, test if single else None))

        return "" if self.step.formula is None else reason(self.step.formula, None)

    def sources(self, wrap: Callable[[Source], Template]) -> Template:
        """The sources of the step and of the rules that its branch uses."""

        def cited(term: Term) -> Template:
            if term.op == "if":
                return branch(term.args[0], cited(term.args[1]), cited(term.args[2]))
            own = [wrap(term.cited), Distinct.END] if term.cited else []
            return [part for part in (*own, *map(cited, term.args)) if part]

        own = [wrap(self.step.source), Distinct.END] if self.step.source else []
        return Distinct([*own, "" if self.step.formula is None else cited(self.step.formula)])

    def defined(self, value: Template, otherwise: Wrap) -> Template:
        """`value`, or `otherwise` around the reason why there is none."""
        return branch(self.step.defined, value, otherwise(Slot(self.step.why, "words")))


def _comparisons(test: Term) -> Term | None:
    """The parts of a conjunction that compare numbers and nothing else."""
    test = bare(test)
    if test.op == "and":
        kept = [part for part in map(_comparisons, test.args) if part is not None]
        return reduce(and_, kept) if kept else None
    inside = parts(test)
    named = [part for part in inside if isinstance(part, Quantity)]
    numeric = all(one.kind == "number" and not isinstance(one, Choice) for one in named)
    return test if named and numeric and all(part.op != "at" for part in inside) else None


def sections(calculator: Calculator) -> Iterator[tuple[str, list[Step]]]:
    for title, steps in groupby(calculator.steps.values(), key=lambda step: step.section):
        yield title, list(steps)


def any_shown(steps: Sequence[Step], heading: Template) -> Template:
    """`heading`, if one of the steps is in the worked calculation."""
    return branch(either(step.when & step.shown for step in steps), heading)


def text_line(step: Step, notation: Notation = TEXT) -> Template:
    """A step on its own, without label and source."""
    line = Line(step, notation)
    indent = "\n" + " " * (len(step.name) + 3)
    result: Template = [
        Slot(step, "words"),
        f" {step.unit}".rstrip(),
        line.condition(lambda test: ["   (for ", test, ")"]),
    ]
    working = line.working(lambda formula: [formula, indent, "= "], lambda numbers: [numbers, indent, "= "])
    return [f"  {notation.symbol(step)} = ", line.defined([working, result], lambda why: ["not defined: ", why])]


@cache
def _text(calculator: Calculator) -> Template:
    out: list[Template] = []
    for title, steps in sections(calculator):
        out.append(any_shown(steps, f"\n{title}\n{'-' * len(title)}\n" if title else ""))
        for step in steps:
            head = [Slot(step.caption, "words"), Line(step, TEXT).sources(lambda source: f"  [{source}]")]
            out.append(branch(step.when, branch(step.shown, [head, "\n", text_line(step), "\n"])))
    return out


@cache
def _markdown(calculator: Calculator) -> Template:
    out: list[Template] = []
    for step in calculator.steps.values():
        line = Line(step, LATEX)
        sources = line.sources(lambda source: f" · *{LATEX.words(str(source))}*")
        working = line.working(lambda formula: [" = ", formula], lambda numbers: [" = ", numbers])
        value: Template = (
            [" = ", Slot(step, "result"), "$ "] if step.kind == "number" else ["$: ", Slot(step, "words"), " "]
        )
        body = line.defined([working, value, LATEX.words(step.unit)], lambda why: ["$ is not defined: ", why])
        shown = [Slot(step.caption, "words"), sources, "\n\n$\\displaystyle ", LATEX.symbol(step), body, "\n\n"]
        out.append(branch(step.when, branch(step.shown, shown)))
    return out


def _echo(calculator: Calculator, scope: Scope) -> list[str]:
    shown = (one for one in calculator.inputs.values() if not isinstance(one, Preset) or scope(one) != one.default)
    used = (declared for declared in shown if scope.value(declared.when))
    return [f"{declared.name} = {declared.text(scope(declared))} {declared.unit}".rstrip() for declared in used]


def _unchecked(calculator: Calculator, scope: Scope) -> list[str]:
    matters = [matter for matter, when in calculator.omissions if scope.value(when)]
    return [f"Not checked: {'; '.join(matters)}."] if matters else []


def as_text(calculator: Calculator, scope: Scope, warnings: Sequence[str]) -> str:
    lines = [calculator.title, "=" * len(calculator.title), calculator.basis, "", "Inputs", "------"]
    lines += [f"  {entry}" for entry in _echo(calculator, scope)]
    lines += [fill(_text(calculator), scope, TEXT), "Result", "------"]
    for step in calculator.featured:
        if scope.value(step.when) and scope.value(step.defined):
            verdict = (": passes" if scope.value(passes(step)) else ": FAILS") if step.is_check else ""
            value = f"{fill(Slot(step, 'words'), scope, TEXT)} {step.unit}".rstrip()
            lines.append(f"  {step.label}, {step.name} = {value}{verdict}")
    return "\n".join([*lines, *_unchecked(calculator, scope), *(f"Warning: {warning}" for warning in warnings)])


def as_markdown(calculator: Calculator, scope: Scope, warnings: Sequence[str]) -> str:
    head = [f"**{calculator.title}**", LATEX.words(calculator.basis), LATEX.words(", ".join(_echo(calculator, scope)))]
    notes = [f"> **Warning:** {LATEX.words(warning)}" for warning in warnings]
    notes += map(LATEX.words, _unchecked(calculator, scope))
    return "\n\n".join([*head, *notes, fill(_markdown(calculator), scope, LATEX)])


def passes(check: Step) -> Term:
    return check if check.kind == "flag" else check <= 1
