"""Tables of data: those a chapter ships and those a simulation returns."""

import csv
import io
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Floats
from .numbers import PLAIN


class Row(dict[str, object]):
    """Cells by their columns: numbers, texts, and None for an empty one."""

    def number(self, column: str) -> float:
        cell = self[column]
        assert isinstance(cell, float | int), f"{column} holds {cell!r}, not a number"
        return cell

    def only(self, *columns: str) -> dict[str, object]:
        """Those of `columns` that hold something, to be a calculator's inputs."""
        return {column: self[column] for column in columns if self.get(column) is not None}

    def plus(self, **cells: object) -> "Row":
        return Row(self | cells)


class Data(list[Row]):
    """The rows of a published table."""

    def where(self, **cells: object) -> "Data":
        return Data(row for row in self if cells.items() <= row.items())

    def numbers(self, column: str) -> Floats:
        return np.array([row.number(column) for row in self])


@dataclass(frozen=True)
class Table:
    """`columns` maps each key of the rows to its heading."""

    title: str
    columns: Mapping[str, str]
    rows: Sequence[Mapping[str, object]]

    @classmethod
    def of_rows(cls, title: str, headings: Sequence[str], rows: Iterable[Iterable[object]]) -> "Table":
        """From rows that have a cell for each heading."""
        return cls(title, {one: one for one in headings}, [dict(zip(headings, row, strict=True)) for row in rows])

    @classmethod
    def of_columns(cls, title: str, columns: Mapping[str, Iterable[object]]) -> "Table":
        """From the cells under each heading."""
        return cls.of_rows(title, list(columns), zip(*columns.values(), strict=True))

    def csv(self) -> str:
        """The table with unrounded numbers, safe to open in a spreadsheet."""
        out = io.StringIO()
        writer = csv.writer(out)
        writer.writerow(map(inert, self.columns.values()))
        writer.writerows([inert(row.get(key)) for key in self.columns] for row in self.rows)
        return out.getvalue()


def inert(cell: object) -> object:
    """`cell`, with an apostrophe before text that a spreadsheet would run as a formula."""
    risky = (
        isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) and not PLAIN.fullmatch(cell.strip())
    )
    return f"'{cell}" if risky else cell


def load_rows(beside: str, name: str) -> Data:
    """The CSV file `name` beside the module `beside` (its `__file__`); lines starting with # are notes."""
    lines = Path(beside).with_name(name).read_text(encoding="utf-8").splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    return Data(Row({key: _value(text) for key, text in row.items()}) for row in rows)


def _value(text: str) -> float | str | None:
    try:
        number = float(text)
    except ValueError:
        return text or None
    return number if math.isfinite(number) else text
