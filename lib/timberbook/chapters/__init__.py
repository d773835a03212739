"""One subpackage per chapter of the book. Its `__init__` holds `CALCULATORS` and `GLOSSARY`, and imports nothing.

A chapter's place and number follow from `_toc.yml`, and its title is the heading of its page.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Literal

Standing = Literal["in force", "withdrawn", "research"]

_PACKAGES = Path(__file__).parents[2]
# The folder with `_config.yml`, `_toc.yml` and `book`: beside this package once installed, or the checkout.
SOURCES = _PACKAGES / "timberbook_book" if (_PACKAGES / "timberbook_book").is_dir() else _PACKAGES.parent


@cache
def parts() -> dict[str, dict[str, str]]:
    """For each numbered part, by slug and in order, the paths of its chapters under `book/`, without the ending."""
    _, *found = (SOURCES / "_toc.yml").read_text(encoding="utf-8").split("- caption: ")
    listed = {part.partition("\n")[0]: re.findall(r"file: book/(\S+)", part) for part in found if "numbered:" in part}
    return {title: {page.rpartition("/")[2]: page for page in some} for title, some in listed.items()}


@cache
def pages() -> dict[str, str]:
    return {slug: page for part in parts().values() for slug, page in part.items()}


@dataclass(frozen=True)
class Chapter:
    """The calculator `some-id` is the object `calculator` in the chapter's module `some_id`."""

    package: str
    calculators: Mapping[str, Standing]  # by id, the kind of rule that each follows
    glossary: Mapping[str, str]  # English to German

    @property
    def slug(self) -> str:
        return self.package.rpartition(".")[2].replace("_", "-")

    @property
    def page(self) -> str:
        return pages()[self.slug]

    @property
    def number(self) -> int:
        return list(pages()).index(self.slug) + 1

    @property
    def text(self) -> str:
        return (SOURCES / "book" / f"{self.page}.md").read_text(encoding="utf-8")

    @cached_property
    def title(self) -> str:
        return next(line[2:] for line in self.text.splitlines() if line.startswith("# "))
