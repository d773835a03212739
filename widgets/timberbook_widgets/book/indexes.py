"""The book's reference pages, generated from the declarations: indexes, glossary and the verification record."""

from collections.abc import Iterator, Mapping

from timberbook import reference, registry
from timberbook.chapters import Chapter
from timberbook.engine.calculator import Calculator, Step
from timberbook.engine.inputs import Number
from timberbook.engine.numbers import ALL_DIGITS
from timberbook.engine.sources import Source
from timberbook.engine.symbols import GREEK, is_symbol, symbol_html
from timberbook.engine.tables import Table
from timberbook.engine.template import plain
from timberbook.engine.terms import Quantity, Term

from ..assets import render
from ..calculators import panels
from . import catalogue
from .cells import difference_cards, display_html

ORIGINS = {  # the title of a table of cases, and two of its headings
    "published": ("Published values", "Place", "Published"),
    "computed": ("Computed cases, not published", "Case", "Computed separately"),
}


def _all() -> list[Calculator]:
    return list(map(registry.calculator, registry.homes()))


def _address(calculator: Calculator) -> str:
    """From a page in `book/reference`."""
    return f"../{registry.homes()[calculator.id].page}.html#calc-{calculator.id}"


def calculators() -> None:
    display_html(catalogue.cards("../../", lambda id: f"../../calculators/{id}.html"))


def parts(pictured: Mapping[str, str]) -> None:
    """For the front page."""
    display_html(catalogue.map_of_parts("../", pictured))


def symbols() -> None:
    meanings: dict[str, dict[tuple[str, str], list[Calculator]]] = {}
    for calculator in _all():
        numbers = [one for one in calculator.inputs.values() if isinstance(one, Number)]
        for quantity in [*numbers, *(step for step in calculator.steps.values() if step.kind == "number")]:
            if is_symbol(quantity.symbol):
                users = meanings.setdefault(quantity.symbol, {}).setdefault((_meaning(quantity), quantity.unit), [])
                users += [calculator] * (calculator not in users)
    letters: dict[str, list[str]] = {}
    for symbol in sorted(meanings, key=lambda name: (_initial(name), name.lower(), name)):
        letters.setdefault(_initial(symbol), []).append(symbol)
    display_html(
        render("book/symbol-index.html", letters=letters, meanings=meanings, typeset=symbol_html, address=_address)
    )


def _meaning(quantity: Quantity) -> str:
    """Beside its verdict, a utilisation is named only by what it checks."""
    unsaid = isinstance(quantity, Step) and quantity.is_check and quantity.symbol.startswith("eta")
    return quantity.label + " (utilisation)" * (unsaid and "tilisation" not in quantity.label)


def _initial(symbol: str) -> str:
    base = symbol.split("_")[0]
    return GREEK.get(base, base)[0].lower()


def glossary() -> None:
    """A term that several chapters list appears once, with all its translations."""
    german: dict[str, dict[str, None]] = {}
    homes: dict[str, list[Chapter]] = {}
    for chapter in registry.chapters().values():
        for english, words in chapter.glossary.items():
            german.setdefault(english, {}).update(dict.fromkeys(words.split(", ")))
            homes.setdefault(english, []).append(chapter)
    terms = [(english, ", ".join(german[english]), homes[english]) for english in sorted(german, key=str.lower)]
    display_html(render("book/glossary.html", terms=terms))


def verification() -> None:
    """Recomputes every reference case, and fails the build if one is off."""
    counts, chapters = {}, []
    for slug, chapter in registry.chapters().items():
        if chapter.calculators:
            rows = {
                origin: [row for case in reference.cases(slug) if case.origin == origin for row in _compared(case)]
                for origin in ORIGINS
            }
            verdicts = [row[-1] for row in rows["published"]]
            counts[chapter.title] = [verdicts.count("agrees"), verdicts.count("differs"), len(rows["computed"])]
            tables = [
                Table.of_rows(title, (place, "Calculator and output", expected, "Ours", "±", "Verdict"), rows[origin])
                for origin, (title, place, expected) in ORIGINS.items()
            ]
            shown = [panels.table(table, fold=True) for table in tables if table.rows]
            chapters.append((chapter, shown, len(reference.differences(slug)), difference_cards(slug)))
    counts["All chapters"] = [sum(column) for column in zip(*counts.values(), strict=True)]
    headings = ("Chapter", "Published, we agree", "Published, we differ", "Computed only")
    summary = Table.of_rows("Values recomputed for this edition", headings, ((one, *counts[one]) for one in counts))
    display_html(render("book/verification.html", summary=panels.table(summary), chapters=chapters))


def _compared(case: reference.Case) -> Iterator[tuple[object, ...]]:
    steps = registry.calculator(case.calc).steps
    for value in case.compare():
        if not value.agrees or value.found is None:
            raise ArithmeticError(f"{case.calc}, {case.where}: {value}")
        step, expected = steps[value.name], value.expected if value.printed is None else value.printed
        expected = bool(expected) if step.kind == "flag" else expected
        name = f"{case.calc}: {value.name} {f'in {step.unit}' * bool(step.unit)}"
        verdict = (value.tolerance, "agrees") if value.printed is None else (None, "differs")
        yield case.where, name, plain(expected, ALL_DIGITS), plain(value.found, 5), *verdict


def unconfirmed_rules(calculator: Calculator) -> dict[Source, list[str]]:
    """Each unconfirmed source, with the results that cite it."""
    found: dict[Source, list[str]] = {}

    def cited(term: Term | None) -> list[Source | None]:
        return [] if term is None else [part.cited for part in term.walk()]

    uses = [(source, step.name) for step in calculator.steps.values() for source in (step.source, *cited(step.formula))]
    for source, name in [*uses, *((limit.source, "a warning") for limit in calculator.limits)]:
        if source is not None and source.unconfirmed and name not in found.setdefault(source, []):
            found[source].append(name)
    return found


def unconfirmed() -> None:
    chapters = []
    for slug, chapter in registry.chapters().items():
        rules: dict[str, list[tuple[Calculator, list[str]]]] = {rule: [] for rule in reference.unconfirmed(slug)}
        for calculator in map(registry.calculator, chapter.calculators):
            for source, names in unconfirmed_rules(calculator).items():
                rules.setdefault(source.text, []).append((calculator, names))
        chapters += [(chapter, rules)] * bool(rules)
    display_html(render("book/unconfirmed.html", chapters=chapters, address=_address))
