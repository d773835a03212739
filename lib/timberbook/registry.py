"""Finds chapters, calculators and exercises. A calculator is imported when it is first used."""

import pkgutil
from functools import cache
from importlib import import_module

from . import chapters as package
from .chapters import Chapter
from .engine.calculator import Calculator
from .engine.exercises import Exercise
from .engine.run import unknown
from .errors import InputError


@cache
def chapters() -> dict[str, Chapter]:
    """By slug, in the order of the book."""
    present = {module.name for module in pkgutil.iter_modules(package.__path__)}
    names = {slug: slug.replace("-", "_") for slug in package.pages()}
    found = {slug: import_module(f".{name}", package.__name__) for slug, name in names.items() if name in present}
    return {slug: Chapter(one.__name__, one.CALCULATORS, one.GLOSSARY) for slug, one in found.items()}


def parts() -> dict[str, list[Chapter]]:
    """By their titles."""
    return {part: [one for slug, one in chapters().items() if slug in slugs] for part, slugs in package.parts().items()}


@cache
def homes() -> dict[str, Chapter]:
    """The chapter of each calculator id."""
    return {id: chapter for chapter in chapters().values() for id in chapter.calculators}


def calculator(id: str) -> Calculator:
    if not isinstance(id, str) or id not in homes():
        raise InputError(unknown(id, "a calculator", list(homes())))
    found: Calculator = import_module(f"{homes()[id].package}.{id.replace('-', '_')}").calculator
    return found


def exercises(slug: str) -> list[Exercise]:
    if slug not in chapters():
        raise InputError(unknown(slug, "a chapter", list(chapters())))
    module = import_module(f"{chapters()[slug].package}.exercises")
    return [value for value in vars(module).values() if isinstance(value, Exercise)]
