"""The outputs of a chapter: static HTML while the book is built, live widgets in a notebook.

`label` is the anchor of a figure, table or equation. The build supplies `number`.
"""

import html
import os
import re
from collections import Counter
from contextvars import ContextVar
from typing import get_args

from timberbook import calculate, reference, registry
from timberbook.engine.code import Scope
from timberbook.engine.notation import latex_symbol
from timberbook.engine.pictures import Picture
from timberbook.engine.symbols import markup
from timberbook.engine.tables import Table

from .. import assets
from ..calculators import panels
from ..drawing.images import as_images
from ..drawing.strokes import resolve
from ..drawing.svg import figure

STATIC_BUILD = "TIMBERBOOK_STATIC"  # the Sphinx extension sets it for the kernels it starts
# While a notebook is exported, the outputs to be stored in it. Jupyter strips these of scripts, styles and inline SVG.
STORED: ContextVar[list[dict[str, str]] | None] = ContextVar("stored", default=None)
SIDES = {
    "unsafe": "The print is on the unsafe side.",
    "either": "It may fall on either side.",
    "unknown": "We cannot tell whether this is safe.",
    "safe": "The print is on the safe side.",
    "none": "",
    "negligible": "It is too small to matter.",
}
_turns: Counter[object] = Counter()


def _is_static() -> bool:
    return STATIC_BUILD in os.environ and STORED.get() is None


def _display(mime: str, content: str) -> None:
    from IPython.display import display

    if (stored := STORED.get()) is None:
        display({mime: content}, raw=True)
    else:
        stored.append({mime: content})


def display_html(body: str, anchor: str | None = None) -> None:
    if STORED.get() is not None:
        return _display("text/html", as_images(body))
    head = "" if _is_static() else f"<style>{assets.styles()}</style><script>{assets.read('live/patience.js')}</script>"
    place = f' id="{html.escape(anchor)}"' if anchor else ""
    return _display("text/html", f'{head}<div class="tb"{place}>{body}</div>')


def _lettered(kind: str, number: str, label: str | None) -> tuple[str, str | None]:
    """In a loop "4.2a" is followed by "4.2b", until the cell is run again."""
    if not number.endswith("a"):
        return number, label
    from IPython.core.getipython import get_ipython

    run = (kind, number, getattr(get_ipython(), "execution_count", 0), id(STORED.get()))
    _turns[run] += 1
    letter = chr(ord("a") + (_turns[run] - 1) % 26)
    return number[:-1] + letter, label and (label if letter == "a" else f"{label}--{letter}")


def calculator(id: str) -> None:
    """Show a calculator."""
    if STORED.get() is not None:
        title = markup(registry.calculator(id).title)
        display_html(f"<p><b>{title}.</b> Run this cell for the calculator.</p>{panels.pictures(calculate(id))[0]}")
    elif _is_static():
        from ..calculators.static_calculator import static_calculator

        _display("text/html", static_calculator(registry.calculator(id)))
    else:
        from ..live.form import Form

        display_html("")  # for its script
        Form(registry.calculator(id)).display()


def exercises(chapter: str) -> None:
    """Show a chapter's exercises."""
    from ..teaching.exercise_sheet import exercise_sheet

    if STORED.get() is not None:
        display_html("<p>Run this cell for the exercises.</p>")
    elif _is_static():
        _display("text/html", exercise_sheet(chapter))
    else:
        from ..live.browser import Exercises

        Exercises(html=exercise_sheet(chapter)).display()


def picture(*pictures: Picture, label: str | None = None, number: str = "") -> None:
    """Show fixed figures, side by side where there is room."""
    figures, anchor = [], None
    for one in pictures:
        own, place = _lettered("picture", number + "a" * (number[-1:].isdigit() and len(pictures) > 1), label)
        anchor = anchor or place
        name = f'<b class="tb-numbered">Figure {own}</b> ' * bool(number)
        figures.append(figure(resolve(one, Scope({}))).replace("<figcaption>", f"<figcaption>{name}"))
    display_html(f'<div class="tb-pictures">{"".join(figures)}</div>', anchor)


def table(data: Table, *, label: str | None = None, number: str = "") -> None:
    """Show a table, which the reader can save as CSV."""
    number, label = _lettered("table", number, label)
    name = f'<b class="tb-numbered">Table {number}</b> ' * bool(number)
    shown = panels.table(data, download=STORED.get() is None)
    display_html(re.sub(r'<summary>|<p class="tb-heading">', lambda opening: opening[0] + name, shown, count=1), label)


def differences(chapter: str) -> None:
    """Show where recalculation differs from the print."""
    display_html(difference_cards(chapter))


def difference_cards(chapter: str) -> str:
    """What matters comes first, and the roundings are folded."""
    entries = sorted(reference.differences(chapter), key=lambda one: get_args(reference.Side).index(one.side))
    return assets.render("book/differences.html", entries=entries, sides=SIDES)


def show(*sides: object, label: str | None = None, number: str = "") -> None:
    """Show sympy expressions as one equation; a string is taken as LaTeX."""
    import sympy as sp
    from sympy.printing.latex import LatexPrinter

    from .numbering import tag

    class PlusFirst(LatexPrinter):
        """Writes a - b, never -b + a."""

        def _as_ordered_terms(self, expr: sp.Expr, order: str | None = None) -> list[sp.Expr]:
            return sorted(super()._as_ordered_terms(expr, order), key=lambda part: part.could_extract_minus_sign())

    def typeset(side: object) -> str:
        if isinstance(side, str):
            return side
        names = {symbol: latex_symbol(symbol.name) for symbol in sp.sympify(side).atoms(sp.Symbol)}
        spacing = {"mul_symbol": r"\,"}  # or l times n reads as a logarithm
        return str(
            PlusFirst({"symbol_names": names, "inv_trig_style": "full", "ln_notation": True} | spacing).doprint(side)
        )

    number, label = _lettered("show", number, label)
    ending = tag(number, label if _is_static() else None) if number else ""
    _display("text/latex", f"$${' = '.join(map(typeset, sides))}{ending}$$")
