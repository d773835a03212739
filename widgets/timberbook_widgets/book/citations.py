"""How the book cites, and how it sorts its bibliography."""

from dataclasses import dataclass, field

import pybtex.plugin
import sphinxcontrib.bibtex.plugin
from pybtex.database import Person
from pybtex.style.formatting.plain import Style as PlainStyle
from pybtex.style.sorting.author_year_title import SortingStyle
from sphinxcontrib.bibtex.style.referencing import BracketStyle
from sphinxcontrib.bibtex.style.referencing.author_year import AuthorYearReferenceStyle


def _round() -> BracketStyle:
    return BracketStyle(left="(", right=")")


@dataclass
class _AuthorYear(AuthorYearReferenceStyle):
    bracket_parenthetical: BracketStyle = field(default_factory=_round)
    bracket_textual: BracketStyle = field(default_factory=_round)


class _ByName(SortingStyle):
    def person_key(self, person: Person) -> str:
        return str(super().person_key(person)).replace("{", "")  # or institutions, in their braces, would come last


class _Bibliography(PlainStyle):
    default_sorting_style = _ByName


def register() -> None:
    """Under the name that `_config.yml` gives."""
    sphinxcontrib.bibtex.plugin.register_plugin(
        "sphinxcontrib.bibtex.style.referencing", "timberbook", _AuthorYear, force=True
    )
    pybtex.plugin.register_plugin("pybtex.style.formatting", "timberbook", _Bibliography, force=True)
