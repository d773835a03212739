"""One calculator's inputs and outputs, as text for a person."""

import textwrap

from timberbook.engine.calculator import Calculator
from timberbook.engine.code import Scope
from timberbook.engine.filling import fill
from timberbook.engine.inputs import Choice, File, Flag, Input, Number, NumberList, Preset, Rows
from timberbook.engine.notation import TEXT
from timberbook.engine.printer import Printer, bare, parts
from timberbook.engine.terms import Term

WIDTH = 100


def overview(calculator: Calculator) -> str:
    column = 4 + max(map(len, [*calculator.inputs, *calculator.steps]))

    def entry(name: str, *texts: str) -> str:
        heads = [f"  {name}".ljust(column), *[" " * column] * (len(texts) - 1)]
        return "\n".join(_wrap(text, head) for head, text in zip(heads, texts, strict=True) if text)

    lines = [f"{calculator.id}: {calculator.title}", _wrap(calculator.summary), "", "Inputs"]
    for name, declared in calculator.inputs.items():
        default = declared.describe()["default"] if isinstance(declared, File) else declared.text(declared.default)
        facts = f"{_called(declared.label, declared.unit)}; default: {default or 'none'}"
        applies = "" if declared.when.op == "constant" else f"only if {_in_words(declared.when)}"
        lines.append(entry(name, facts, _values(declared), applies, declared.help))
    for title, featured in (("Answer", True), ("Further outputs", False)):
        steps = [step for step in calculator.steps.values() if (step in set(calculator.featured)) == featured]
        lines += ["", title, *(entry(step.name, _called(step.label, step.unit)) for step in steps)] if steps else []
    return "\n".join(lines)


def _wrap(text: str, head: str = "") -> str:
    return textwrap.fill(text, WIDTH, initial_indent=head, subsequent_indent=" " * len(head), break_on_hyphens=False)


def _called(label: str, unit: str) -> str:
    return f"{label} [{unit}]" if unit else label


def _values(declared: Input) -> str:
    """What may be given."""
    if isinstance(declared, Number):
        return f"{'a whole number, ' * declared.whole}usually {' to '.join(map(declared.text, declared.usual))}"
    if isinstance(declared, Choice):
        fills = f"; supplies {', '.join(declared.filled)}" if isinstance(declared, Preset) else ""
        return f"one of {', '.join(map(declared.text, declared.options))}{fills}"
    if isinstance(declared, NumberList):
        return f"{declared.count[0]} to {declared.count[1]} numbers, {_values(declared.entry)}"
    if isinstance(declared, Rows):
        columns = "; ".join(f"{one.name}: {_called(one.label, one.unit)}, {_values(one)}" for one in declared.columns)
        return f"{declared.count[0]} to {declared.count[1]} rows as JSON, with {columns}"
    return "true or false" if isinstance(declared, Flag) else "the path of a file" * isinstance(declared, File)


def _in_words(condition: Term, holds: bool = True, within: str = "") -> str:
    """When `condition` comes out as `holds`."""
    condition, inputs = bare(condition), [one for one in condition.reach() if isinstance(one, Input)]
    if len(inputs) == 1 and isinstance(only := inputs[0], Choice | Flag):
        options = list(only.options) if isinstance(only, Choice) else [True, False]
        fitting = [key for key in options if Scope({only: key}).value(condition) == holds]
        others = [key for key in options if key not in fitting]
        if others and len(others) < len(fitting):
            return f"{only.name} is {'neither' if others[1:] else 'not'} {' nor '.join(map(only.text, others))}"
        return f"{only.name} is {' or '.join(map(only.text, fitting))}"
    if condition.op == "not":
        return _in_words(condition.args[0], not holds, within)
    if condition.op in ("and", "or"):
        word = "and" if (condition.op == "and") == holds else "or"
        both = f", {word} ".join(_in_words(part, holds, word) for part in condition.args)
        return both if within in ("", word) else f"({both})"
    if any(part.op in ("if", "at") for part in parts(condition)):
        return f"{', '.join(one.name for one in inputs)} call for it"
    return fill(Printer(TEXT)(condition if holds else ~condition), Scope({}), TEXT)
