"""The reference cases of each chapter (`cases.toml`), and their recalculation."""

import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, Literal  # noqa: TID251  # what tomllib returns

from . import registry
from .engine.inputs import File
from .engine.run import run

ROOT = Path(__file__).parent
# In the order in which a chapter lists them.
Side = Literal["unsafe", "either", "unknown", "safe", "none", "negligible"]


@dataclass(frozen=True)
class Comparison:
    name: str
    expected: str | float
    tolerance: float | None  # None for text
    found: str | float | None
    printed: str | float | None  # the publication's value, where recalculation differs from it

    @property
    def agrees(self) -> bool:
        if self.tolerance is None or isinstance(self.expected, str) or isinstance(self.found, str | None):
            return bool(self.found == self.expected)
        return bool(abs(self.found - self.expected) <= self.tolerance + 1e-12 * abs(self.expected))


@dataclass(frozen=True)
class Case:
    """`expect` holds `[value, absolute tolerance]` or a text per output; booleans count as 1 and 0."""

    calc: str
    where: str
    origin: Literal["published", "computed"]
    inputs: dict[str, object]
    expect: dict[str, str | tuple[float, float]]
    printed: dict[str, str | float] = field(default_factory=dict)
    note: str = ""

    def given(self) -> dict[str, object]:
        """The inputs, with sample files located inside the package."""
        declared = registry.calculator(self.calc).inputs
        return {
            name: ROOT / str(value) if isinstance(declared.get(name), File) else value
            for name, value in self.inputs.items()
        }

    def compare(self) -> Iterator[Comparison]:
        result = run(registry.calculator(self.calc), self.given())
        for name, expected in self.expect.items():
            value, tolerance = (expected, None) if isinstance(expected, str) else expected
            yield Comparison(name, value, tolerance, result.get(name), self.printed.get(name))


@dataclass(frozen=True)
class Difference:
    """A place where recalculation does not give what is printed."""

    where: str
    printed: str
    recalculated: str
    cause: str
    size: str
    side: Side  # of the print, against the recalculation


@cache
def _load(slug: str, name: str) -> dict[str, Any]:
    path = ROOT / "chapters" / slug.replace("-", "_") / name
    return tomllib.loads(path.read_text(encoding="utf-8"))


def cases(slug: str) -> list[Case]:
    if not registry.chapters()[slug].calculators:
        return []
    return [Case(**entry) for entry in _load(slug, "cases.toml")["case"]]


def differences(slug: str) -> list[Difference]:
    return [Difference(**entry) for entry in _load(slug, "differences.toml").get("difference", [])]


def unconfirmed(slug: str) -> list[str]:
    """Unconfirmed rules that only the chapter's text or tables use; the calculators mark their own."""
    return [entry["rule"] for entry in _load(slug, "differences.toml").get("unconfirmed", [])]


def presets(id: str) -> dict[str, dict[str, object]]:
    """Ready-made inputs by name: a simulation's scenarios, or the published examples."""
    if scenarios := registry.calculator(id).scenarios:
        return scenarios
    found: dict[str, dict[str, object]] = {}
    for case in cases(registry.homes()[id].slug):
        if case.calc == id and case.origin == "published" and case.inputs not in found.values():
            found.setdefault(case.where, case.inputs)
    return found
