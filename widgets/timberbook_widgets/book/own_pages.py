"""Gives each calculator a page of its own, `calculators/ID.html`, and links the two places where it stands."""

import re
from pathlib import Path
from typing import Any  # noqa: TID251  # Sphinx gives a page's context no types

from sphinx.application import Sphinx

from timberbook import registry

from .. import assets
from ..calculators.static_calculator import TWIN

CALCULATOR = re.compile(
    r'<section class="tb tb-calculator" id="calc-([\w-]+)".*?</section>\s*<script>.*?</script>', re.S
)


def _linked(calculator: str, address: str, text: str) -> str:
    return calculator.replace(TWIN, f'<a data-part="twin" href="{address}">{text}</a>')


def own_page(id: str, calculator: str) -> str:
    """The page around a calculator's HTML."""
    chapter = registry.homes()[id]
    body = _linked(calculator, f"../book/{chapter.page}.html#calc-{id}", f"Read chapter {chapter.number}")
    return assets.render("book/own-page.html", c=registry.calculator(id), body=body, settings=assets.SETTINGS)


def lift_out(app: Sphinx, pagename: str, template: str, context: dict[str, Any], doctree: object) -> None:
    """The HTML is taken from the chapter, so that no simulation runs twice."""

    def lift(found: re.Match[str]) -> str:
        id, name = found[1], f"calculators/{found[1]}.html"
        if pagename == f"book/{registry.homes()[id].page}":
            (target := Path(app.outdir, name)).parent.mkdir(exist_ok=True)
            target.write_text(own_page(id, found[0]), encoding="utf-8")
        linked = _linked(found[0], context["pathto"](name, 1), "Fill the window")
        return f'<div class="full-width">{linked}</div>'

    if "body" in context:
        context["body"] = CALCULATOR.sub(lift, context["body"])
