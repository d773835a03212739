"""A result as HTML: the answer, the pictures, the tables and the worked calculation."""

import html
import re
from collections.abc import Sequence
from functools import cache, reduce
from operator import add
from typing import cast
from urllib.parse import quote

from timberbook import registry
from timberbook.engine.calculator import Calculator, Step
from timberbook.engine.filling import fill
from timberbook.engine.functions import cases, let, lookup, maximum, words
from timberbook.engine.inputs import Choice, Input, Rows, Text
from timberbook.engine.notation import MATHML
from timberbook.engine.numbers import ALL_DIGITS
from timberbook.engine.result import Result, scope_of
from timberbook.engine.sources import UNCONFIRMED, Source
from timberbook.engine.symbols import GREEK, is_symbol, markup, symbol_html, unit_text
from timberbook.engine.tables import Table
from timberbook.engine.template import Shown, Slot, Template, branch, compact, plain
from timberbook.engine.terms import Term, either
from timberbook.engine.worked import Line, any_shown, passes, sections

from ..drawing.strokes import scenes
from ..drawing.svg import figure

MOST_ROWS = 400  # on the page; the download has all
LONG_TABLE = 25
LONG_CELL = 45  # letters; on a phone such a column keeps its width, and the table scrolls
SEE = re.compile(r"\(see ([a-z0-9-]+)\)")  # in what is not checked, a calculator that does check it
GAP = '</math><math displaystyle="true"><mspace width="0"></mspace>'  # a browser breaks lines only between formulas


def spelled(code: str, meaning: str) -> tuple[str, str]:
    """A text value as it is shown, and what explains it: "c2" with "C2, low" gives "C2" and "low"."""
    head, *rest = re.split(r"[,:] ", meaning, maxsplit=1)
    if re.sub(r"[\W_]", "", head).lower() == re.sub(r"[\W_]", "", code).lower():
        return head, "".join(rest)
    return (code, meaning) if len(code) == 1 else (meaning, "")


def _value(step: Step, *, marked: bool = True) -> Template:
    """`marked` values are the ones that scripts find; there is one for each output."""

    def span(raw: Template, text: Template) -> Template:
        return [f'<span data-output="{step.name}" data-value="', raw, '">', text, "</span>"] if marked else text

    unit = "" if not step.unit else step.unit if step.unit == "°" else f"\u00a0{unit_text(step.unit)}"
    shown: Term = step
    remark: Template = ""
    if step.meanings:
        forms = {code: spelled(code, meaning) for code, meaning in step.meanings.items()}
        name, gloss = (lookup(step, {code: form[i] for code, form in forms.items()}) for i in (0, 1))
        shown, remark = cases((name != "", name), otherwise=step), [" <small>", Slot(gloss, "words"), "</small>"]
    number = [span(Slot(step, "raw"), Slot(shown, "words")), unit and f'<span class="tb-unit">{unit}</span>', remark]
    return Line(step, MATHML).defined(number, lambda why: [span("", "not defined"), " <small>", why, "</small>"])


def _verdict(step: Step) -> Template:
    if not step.is_check:
        return ""
    close = "just fails" if step.kind == "number" else "fails"  # a utilisation of 1.0004 prints as 1
    fails: Template = "fails" if step.kind == "flag" else branch(step < 1.0005, close, "fails")
    verdict = branch(passes(step), ' <b class="tb-pass">✓ passes</b>', [' <b class="tb-fail">✗ ', fails, "</b>"])
    return Line(step, MATHML).defined(verdict, lambda _: "")


def named(label: str, symbol: str) -> str:
    """A label with its symbol, unless the symbol is only a word."""
    return (
        f"{markup(label)} {symbol_html(symbol)}" if is_symbol(symbol) and symbol not in label.split() else markup(label)
    )


def _row(step: Step) -> Template:
    kind = ' class="tb-words"' * (step.kind == "text")
    return [f"<div><dt>{named(step.label, step.symbol)}</dt><dd{kind}>", _value(step), _verdict(step), "</dd></div>"]


def _leading(calculator: Calculator) -> dict[Step, Term]:
    """When each step stays in view: the first that applies does, and so does the largest utilisation."""
    steps = calculator.featured
    leading = {step: step.when & ~either(one.when for one in steps[:i]) for i, step in enumerate(steps)}
    rated = {step: step.when & step.defined for step in steps if step.is_check and step.kind == "number"}
    if rated:
        largest = let(maximum(0, *(cases((when, step), otherwise=0) for step, when in rated.items())))
        ties = [let(when & (step >= largest)) for step, when in rated.items()]
        for i, step in enumerate(rated):
            leading[step] |= ties[i] & ~either(ties[:i])
    return leading


def _other_checks(checks: dict[Step, Term]) -> Template:
    """The verdict of the checks that may be out of view, each with the condition under which it is."""

    def listed(opening: str, chosen: dict[Step, Term]) -> Template:
        names = [branch(when, f" <span>{named(step.label, step.symbol)}</span>") for step, when in chosen.items()]
        return branch(either(chosen.values()), [opening, names, "</b>"])

    failing = {step: when & step.defined & ~passes(step) for step, when in checks.items()}
    undefined = {step: when & ~step.defined for step, when in checks.items()}
    fine = either(checks.values()) & ~either([*failing.values(), *undefined.values()])
    return [
        listed('<b class="tb-fail tb-list">✗ Fails:', failing),
        listed('<b class="tb-list">Not defined:', undefined),
        branch(fine, '<b class="tb-pass">✓ Further checks pass</b>'),
    ]


@cache
def answer_templates(calculator: Calculator) -> tuple[Template, Template, Template]:
    """The results that stay in view, the verdict of all else, and all else."""
    leading = _leading(calculator)
    others = {step: step.when & ~leads for step, leads in leading.items()}
    verdict = [_other_checks({step: when for step, when in others.items() if step.is_check})]
    rest = [branch(either(others.values()), _results(others))]
    if omissions := calculator.omissions:
        applies = either(when for _, when in omissions)
        count = reduce(add, (cases((when, 1), otherwise=0) for _, when in omissions))
        matters = [branch(when, f" <span>{SEE.sub(_see, markup(matter))}</span>") for matter, when in omissions]
        verdict.append(branch(applies, ["<span>Unchecked matters: ", Slot(count, "words"), "</span>"]))
        rest.append(branch(applies, ['<p class="tb-unchecked tb-list"><b>Not checked:</b>', matters, "</p>"]))
    return _results(leading), verdict, rest


def _results(steps: dict[Step, Term]) -> Template:
    return ['<dl class="tb-results">', [branch(when, _row(step)) for step, when in steps.items()], "</dl>"]


def _see(found: re.Match[str]) -> str:
    """The scripts know where the other calculator is."""
    return f'(see <a data-see="{found[1]}">{found[1]}</a>)' if found[1] in registry.homes() else found[0]


def _source(source: Source) -> str:
    mark = f' <em class="tb-unconfirmed">{UNCONFIRMED}</em>' if source.unconfirmed else ""
    return f"<span>{html.escape(source.text)}{mark}</span>"


def _line(step: Step, marked: bool) -> Template:
    line = Line(step, MATHML)

    def piece(formula: Template) -> Template:
        """It moves to the next line whole. Broken after its first term, "= 2.4 + 1.1" would read as a result."""
        return ['<span class="tb-part"><math displaystyle="true"><mo>=</mo>', formula, "</math></span>"]

    body: Template = [
        f"<math>{MATHML.symbol(step)}</math>" if step.kind in ("number", "data") else "",
        line.defined(
            line.working(
                piece if step.kind == "number" else _statement, piece if step.kind == "number" else _evidence, GAP
            ),
            lambda _: "",
        ),
        '<span class="tb-result">',
        "= " if step.kind in ("number", "data") else "→ ",
        _value(step, marked=marked),
        _verdict(step),
        "</span>",
        line.defined(
            line.condition(lambda test: ['<span class="tb-since">for <math>', test, "</math></span>"]), lambda _: ""
        ),
    ]
    head: Template = [
        '<div class="tb-caption"><span>',
        Slot(step.caption, "words"),
        '</span><small class="tb-source">',
        line.sources(_source),
        "</small></div>",
    ]
    shown: Template = ['<div class="tb-step">', head, '<div class="tb-line">', body, "</div></div>"]
    return branch(step.when, branch(step.shown, shown, ["<div hidden>", _value(step), "</div>"] if marked else ""))


def _statement(formula: Template) -> Template:
    return ['<math displaystyle="true">', formula, "</math>"]


def _evidence(formula: Template) -> Template:
    return ['<math displaystyle="true"><mtext>here\u00a0</mtext>', formula, "</math>"]


def _echo(declared: Input) -> Template:
    value = lookup(declared, declared.options) if isinstance(declared, Choice) else declared
    text = words(f"{{:{ALL_DIGITS}}}", value) if value.kind == "number" else value
    unit = f" {unit_text(declared.unit)}".rstrip()
    name = markup(declared.label) if declared.kind == "flag" else named(declared.label, declared.symbol)
    return branch(
        declared.when & (declared != "") if isinstance(declared, Text) else declared.when,
        [f"<div><dt>{name}</dt><dd>", Slot(text, "words"), f"{unit}</dd></div>"],
    )


@cache
def worked_templates(calculator: Calculator) -> list[Template]:
    """The inputs as they were read, then a template per heading and step, so that only changed ones are redrawn."""
    echoes = [_echo(declared) for declared in calculator.inputs.values() if declared.kind != "data"]
    parts: list[Template] = [
        ['<p class="tb-heading">Inputs, as they were read</p><dl class="tb-echo">', echoes, "</dl>"]
    ]
    in_answer = set(calculator.featured)
    for title, steps in sections(calculator):
        parts.append(any_shown(steps, f'<p class="tb-heading">{markup(title)}</p>' if title else ""))
        parts += [_line(step, step not in in_answer) for step in steps]
    return list(map(compact, parts))


def answer(result: Result) -> list[str]:
    """What stays in view while the inputs are edited, and the rest."""
    lead, verdict, rest = (
        fill(template, scope_of(result), MATHML) for template in answer_templates(result._calculator)
    )
    if notes := "".join(f"<li>{markup(warning)}</li>" for warning in result.warnings):
        verdict += f'<span class="tb-warned">Warnings: {len(result.warnings)}</span>'
        rest = f'<ul class="tb-warnings" aria-label="Warnings">{notes}</ul>{rest}'
    return [f'{lead}<p class="tb-verdict">{verdict}</p>', rest]


def worked(result: Result) -> list[str]:
    scope, calculator = scope_of(result), result._calculator
    first, *rest = (fill(template, scope, MATHML) for template in worked_templates(calculator))
    for name, declared in calculator.inputs.items():
        if isinstance(declared, Rows):
            columns = {
                column.name: f"{GREEK.get(column.name, column.name)} {f'in {column.unit}' * bool(column.unit)}"
                for column in declared.columns
            }
            first += table(Table(declared.label, columns, result.inputs[name]), download=False)
        elif declared.kind == "data" and scope.value(declared.when):
            given = f"{html.escape(declared.text(result.inputs[name]))} {unit_text(declared.unit)}"
            first += f"<p>{named(declared.label, declared.symbol)}: {given}</p>"
    return [first, *rest]


def pictures(result: Result) -> list[str]:
    """Those of a simulation can be saved."""
    calculator = result._calculator
    figures = [figure(scene) for scene in scenes(result)]
    if calculator.kind == "formula":
        return figures
    save = (
        f' <button type="button" class="tb-link" data-save-picture="{calculator.id}">Save as SVG</button></figcaption>'
    )
    return [one.replace("</figcaption>", save) for one in figures]


def tables(result: Result) -> str:
    return "".join(table(make(result, result._detail)) for make in result._calculator.tables)


def table(data: Table, *, download: bool = True, fold: bool = False) -> str:
    """Long tables are folded."""
    looks = {}
    for key in data.columns:
        lengths = [len(cell) for row in data.rows if isinstance(cell := row.get(key), str)]
        if not lengths or max(lengths) > LONG_CELL:
            looks[key] = ' class="words"' if lengths else ' class="n"'

    def cells(tag: str, texts: Sequence[tuple[str, str]]) -> str:
        return "<tr>" + "".join(f"<{tag}{looks.get(key, '')}>{text}</{tag}>" for key, text in texts) + "</tr>"

    head = cells("th", [(key, markup(heading)) for key, heading in data.columns.items()])
    body = "".join(cells("td", [(key, _cell(row.get(key))) for key in data.columns]) for row in data.rows[:MOST_ROWS])
    title = markup(data.title)
    note = f"The first {MOST_ROWS} of {len(data.rows)} rows. " if len(data.rows) > MOST_ROWS else ""
    if download:
        name = "-".join("".join(letter if letter.isalnum() else " " for letter in data.title.lower()).split()[:5])
        note += f'<a download="{name}.csv" href="data:text/csv;charset=utf-8,%EF%BB%BF{quote(data.csv(), safe=",")}">Save as CSV</a>'
    grid = f'<div class="tb-scroll" tabindex="0" role="group" aria-label="{html.escape(data.title)}">'
    grid += f"<table><thead>{head}</thead><tbody>{body}</tbody></table></div><small>{note}</small>"
    if fold or len(data.rows) > LONG_TABLE:
        count = f"{len(data.rows)} row{'s' * (len(data.rows) != 1)}"
        return f'<details class="tb-table tb-fold"><summary>{title}: {count}</summary>{grid}</details>'
    return f'<div class="tb-table"><p class="tb-heading">{title}</p>{grid}</div>'


def _cell(value: object) -> str:
    if value is None:
        return "–"
    return markup(value) if isinstance(value, str) else MATHML.amount(plain(cast(Shown, value)))
