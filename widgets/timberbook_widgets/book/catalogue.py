"""The calculators as cards with their own sketches: the book's index, the gallery of dashboards and the map of parts."""

from collections.abc import Callable, Iterator, Mapping
from typing import get_args

from timberbook import calculate, registry
from timberbook.engine.calculator import Task

from ..assets import read, render
from ..calculators.panels import pictures
from ..drawing.images import PICTURE, standalone

SKETCHES = "_static/sketches"
STANDINGS = {"in force": "rule in force", "withdrawn": "withdrawn rule", "research": "research"}


def sketches() -> Iterator[tuple[str, str]]:
    """Each calculator's first picture at its defaults, by its path in the site."""
    for id in registry.homes():
        yield f"{SKETCHES}/{id}.svg", standalone(next(PICTURE.finditer(pictures(calculate(id))[0]))[0])


def cards(root: str, address: Callable[[str], str]) -> str:
    """By task, under a filter box. `root` leads to the top of the site, and `address` from an id to its page."""
    found = [(registry.calculator(id), chapter) for id, chapter in registry.homes().items()]
    tasks = {task: [entry for entry in found if entry[0].task == task] for task in get_args(Task)}
    values = {"standings": STANDINGS, "root": root, "sketches": root + SKETCHES, "script": read("book/catalogue.js")}
    return render("book/catalogue.html", tasks=tasks, address=address, **values)


def map_of_parts(root: str, pictured: Mapping[str, str]) -> str:
    """`pictured` names, for each part, the calculator whose sketch stands for it."""
    return render("book/parts.html", parts=registry.parts(), pictured=pictured, root=root, sketches=root + SKETCHES)
