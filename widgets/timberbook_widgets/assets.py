"""The scripts, styles and templates beside the modules, put together for the page, the notebook and the report."""

import base64
import json
import re
from functools import cache
from pathlib import Path

import jinja2
from markupsafe import Markup

from timberbook.engine import code, inputs, numbers, pictures, symbols

PACKAGE = Path(__file__).parent
SETTINGS = "timberbook-settings.js"
FONT = "fonts/stix-two-math.woff2"
KERNEL = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
PAGE_SCRIPTS = {
    "drawing": "strokes svg",
    "calculators": "numbers maths model study links actions patch calculator",
    "teaching": "exercises",
    "book": "page",
}


def read(*names: str) -> str:
    return "\n".join((PACKAGE / name).read_text(encoding="utf-8") for name in names)


def constants() -> str:
    """What the scripts share with Python, so that it is written once."""
    shared = {name: getattr(numbers, name) for name in ("DIGITS", "ALL_DIGITS", "LARGEST", "SPELLINGS")}
    shared |= {"SLACK": code.SLACK, "MOST_REPEATS": pictures.MOST_REPEATS, "GREEK": symbols.GREEK}
    shared |= {"YES": inputs.YES, "NO": inputs.NO}
    patterns = {"SYMBOL": symbols.SYMBOL, "POWER": symbols.POWER, "BLANKS": numbers.BLANKS}
    lines = [f"const {name} = {json.dumps(value)};" for name, value in shared.items()]
    lines += [f'const {name} = new RegExp({json.dumps(value.pattern)}, "g");' for name, value in patterns.items()]
    whole = {name: getattr(numbers, name) for name in ("PLAIN", "GROUPED", "WITH_UNIT", "DOUBTFUL")}
    lines += [f"const {name} = new RegExp({json.dumps(f'^(?:{value.pattern})$')});" for name, value in whole.items()]
    return "\n".join(lines) + "\n"


@cache
def page_script() -> str:
    """One classic script: browsers load no modules from file://."""
    found = (f"{folder}/{name}.js" for folder, names in PAGE_SCRIPTS.items() for name in names.split())
    return f'(() => {{\n"use strict";\n{constants()}{read(*found)}}})();\n'


@cache
def styles() -> str:
    return read("drawing/pictures.css", "calculators/calculator.css", "calculators/workbench.css")


@cache
def font_face(*, embed: bool) -> str:
    """Without a maths font, radicals and brackets do not stretch."""
    url = f"data:font/woff2;base64,{base64.b64encode((PACKAGE / FONT).read_bytes()).decode()}" if embed else FONT
    return f'@font-face {{ font-family: "timberbook math"; src: url("{url}") format("woff2"); }}\n'


def render(template: str, /, **values: object) -> str:
    """A template, by its path in this package. Text is escaped; the filter `markup` also typesets its symbols."""
    return _templates().get_template(template).render(values)


@cache
def _templates() -> jinja2.Environment:
    loader = jinja2.FileSystemLoader(PACKAGE)
    environment = jinja2.Environment(
        loader=loader, autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["markup"] = lambda text: Markup(symbols.markup(text))
    environment.filters["plain"] = plain_text
    return environment


def plain_text(text: str) -> str:
    """For a menu, which can hold no markup: `rho_k_1` as ρk,1 and `t_1` as t₁."""
    lowered = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")

    def flat(found: re.Match[str]) -> str:
        base, subscript = symbols.split(found[2])
        return found[1] + base + (subscript.translate(lowered) if subscript.isdigit() else subscript)

    return symbols.SYMBOL.sub(flat, symbols.unit_text(text))


def settings_script(dashboards: str) -> str:
    return f"window.timberbookDashboards = {json.dumps(dashboards)};\n"


def embedded(value: object) -> str:
    """JSON that is safe inside a script element."""
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
