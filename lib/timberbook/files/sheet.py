"""A table of numbers under a header, from text, a workbook or arrays."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice, repeat
from typing import cast

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..engine.numbers import LARGEST
from .cells import OTHER, Numbers, is_number, number
from .ends import LONG
from .grid import BLANKS, split
from .layout import Column, Layout, Row
from .skipped import BELOW, Faults, skipped_warning
from .source import HEAD, MOST_ROWS, refusal, too_long

Lines = Sequence[str | list[str]]
# A comment, unlike a spreadsheet's #N/A, or a line of totals.
SUMMARY = re.compile(
    r"^ *(#(?![A-Z/0]+[!?]|N/?[AV]$)|(total|sum|summe|mean|average|mittel|mittelwert|max|min|maximum|minimum)\b)",
    re.I | re.M,
)
SPLIT_NUMBER = re.compile(r"(^|,) *[-+]?\d+,(\d+([eE][-+]?\d+)?|\d{3}\.\d*)(,|$)")
WORD = re.compile(r"\n *(?!nan?\b|n/?a\b|inf|null\b|none\b)([^\W\d_].*)", re.I)


@dataclass
class Values:
    """The rows in which every column asked for holds a number."""

    columns: list[Floats]
    lines: Ints  # where each row stands in the file, counted from 1
    skipped: int
    warnings: list[str]
    clocks: list[Floats]  # the first and the last rows of the other columns that may be a time or a counter


@dataclass
class Sheet:
    """`blocks` gives the whole file, some thousand rows at a time: lines if there is a separator, else rows of cells."""

    layout: Layout
    blocks: Callable[[], Iterator[Lines]]
    separator: str = ""
    notes: list[str] = field(default_factory=list)

    @property
    def columns(self) -> list[Column]:
        return self.layout.columns

    @property
    def shift(self) -> str:
        return self.layout.shift

    def first_rows(self, count: int) -> list[list[str]]:
        """The cells of the columns, as they are written."""
        rows = islice((row for block in self.blocks() for row in self._rows(block)), self.layout.start, None)
        shown = islice((row for row in rows if "".join(row).strip()), count)
        return [["".join(row[column.number - 1 : column.number]).strip() for column in self.columns] for row in shown]

    def values(self, columns: Sequence[Column]) -> Values:
        numbers = Numbers()
        found = self._read(columns, numbers)
        for mark, cell in numbers.doubtful.items():
            if mark in numbers.decimal:
                continue
            if OTHER[mark] in numbers.decimal:
                found = self._read(columns, Numbers(thousands=mark))
                found.warnings.append(
                    f'The decimal mark of the file is "{OTHER[mark]}", so {cell} was read as {cell.replace(mark, "")}.'
                )
            elif self.separator and (mark, self.separator) != (".", ","):
                found.warnings.append(f'In numbers like {cell} the "{mark}" was read as the decimal mark.')
        if len(numbers.decimal) > 1 and self.separator:
            found.warnings.append("The file mixes decimal points and decimal commas; both were read as decimal marks.")
        found.warnings[:0] = [*self.notes, *self.layout.warnings]
        return found

    def _read(self, columns: Sequence[Column], numbers: Numbers) -> Values:
        places = [column.number - 1 for column in columns]
        parts, lines, faults, first = [], [], Faults(self.layout, places), 1
        head: list[str | list[str]] = []
        tail: list[str | list[str]] = []
        for rows in self.blocks():
            above = min(len(rows), max(0, self.layout.start + 1 - first))
            rows, first = rows[above:], first + above
            if not rows:
                continue
            block, good = self._flawless(rows, places, numbers), np.arange(len(rows))
            if block is None:
                block, good = self._flawed(self._rows(rows), first, numbers, faults)
            parts.append(block)
            lines.append(first + good)
            head += [rows[at] for at in good[: LONG - len(head)]]
            tail = [*tail, *(rows[at] for at in good[-LONG - BELOW :])][-LONG - BELOW :]
            first += len(rows)
            if faults.next_table:
                break
        used = np.concatenate(lines)
        if len(used) > MOST_ROWS:
            raise too_long()
        table = np.concatenate(parts, axis=1)
        if below := faults.calculation_below(used, table[0]):
            table, used, tail = table[:, :-below], used[:-below], tail[:-below]
        warnings, edges = faults.report(used, self.separator), self._rows(head + tail[-LONG:])
        others = [
            one.number for one in self.columns if one not in columns and (one.number == 1 or one.quantity == "time")
        ]
        clocks = [np.array([number("".join(row[at - 1 : at])) for row in edges]) for at in others]
        return Values(list(table), used, len(faults.lines) + below, warnings, clocks)

    def _rows(self, block: Lines) -> list[list[str]]:
        return split(cast("list[str]", block), self.separator) if self.separator else cast("list[list[str]]", block)

    def _flawless(self, block: Lines, places: Sequence[int], numbers: Numbers) -> Floats | None:
        """The short way for lines that are all alike and all readable. It makes no list per row."""
        width, separator, lines = self.layout.width, self.separator, cast("list[str]", block)
        if not separator or '"' in (text := separator.join(lines)):
            return None
        if separator == BLANKS:
            alike, cells = set(map(len, map(str.split, lines))) == {width}, text.split()
        else:
            alike, cells = set(map(str.count, lines, repeat(separator))) == {width - 1}, text.split(separator)
        if not alike or (0 not in places and self._labelled(cells[::width])):
            return None
        values = np.array([numbers.read(cells[place::width]) for place in places])
        return None if np.isnan(values).any() else values

    def _labelled(self, firsts: Sequence[str]) -> bool:
        """Whether the first cells of some rows mark a comment or a summary, or hold a word among numbers."""
        text = "\n" + "\n".join(firsts)
        if not text.encode().translate(None, b"0123456789+-.,:/eE \n"):
            return False
        return bool(SUMMARY.search(text) or (self.columns[0].number == 1 and WORD.search(text)))

    def _flawed(self, rows: list[list[str]], first: int, numbers: Numbers, faults: Faults) -> tuple[Floats, Ints]:
        """The readings of a block that starts in line `first`, and the rows that they come from."""
        places, cells = faults.places, rows
        labelled = 0 not in places and self._labelled([row[0] for row in rows if row])
        misfits = self._misfits(rows, labelled)
        for at in self._beside(rows, misfits):
            del misfits[at]
            faults.longer = faults.longer or first + at
        if misfits or min(map(len, rows)) <= max(places):
            blank = [""] * self.layout.width
            cells = [blank if at in misfits else row + blank[len(row) :] for at, row in enumerate(rows)]
        block = np.array([numbers.read([row[place] for row in cells]) for place in places])
        good: Bools = np.asarray(~np.isnan(block).any(axis=0))
        for at in np.flatnonzero(~good).tolist():
            if faults.ends_table(rows[at], first + at, misfits.get(at, False)):
                good[at:] = False
                break
        used = np.flatnonzero(good)
        if labelled and self.columns[0].number == 1:
            faults.labelled += [(first + at, rows[at]) for at in used.tolist() if WORD.match(f"\n{rows[at][0]}")][:1]
        return block[:, used], used

    def _misfits(self, rows: Sequence[Row], labelled: bool) -> dict[int, bool]:
        """Rows whose numbers are no data: comments and totals (False), or rows whose cells have shifted (True)."""
        found, width = {}, self.layout.width
        if labelled:
            found = {at: False for at, row in enumerate(rows) if row and SUMMARY.match(row[0])}
        if self.separator and set(map(len, rows)) != {width}:
            least = self.columns[-1].number if self.separator == BLANKS else 0
            for at, row in enumerate(rows):
                if len(row) < least or (any(map(is_number, row[width:])) and not self._parted(row)):
                    found[at] = len(row) > width and all(map(is_number, row[:2]))
        return found

    def _parted(self, row: Row) -> bool:
        """Whether an empty cell or a word parts the further numbers of a row from a reading that is in its place."""
        places, width = {column.number - 1 for column in self.columns}, self.layout.width
        return not is_number(row[width]) and not any(is_number(row[at]) for at in range(width) if at not in places)

    def _beside(self, rows: Sequence[Row], misfits: Mapping[int, bool]) -> list[int]:
        """Runs of rows with further numbers that no decimal comma or thousands mark explains."""
        longer = {at for at, shifted in misfits.items() if shifted and self.separator != BLANKS}
        return [
            at
            for at in sorted(longer)
            if {at - 1, at + 1} & longer
            if self.separator != "," or not SPLIT_NUMBER.search(",".join(rows[at][: self.layout.width + 1]))
        ]


class Arrays:
    """Columns given from Python: an array of rows, a sequence of columns, or a mapping (or data frame) by name."""

    shift = ""

    def __init__(self, given: object) -> None:
        named = isinstance(given, Mapping) or hasattr(given, "columns")
        by_name = cast("Mapping[object, object]", given if named else {})
        names = list(by_name.keys())
        try:
            table = _floats([_floats(by_name[name]) for name in names] if named else given)
        except (TypeError, ValueError, OverflowError):
            raise refusal("the arrays must hold only numbers, and be equally long") from None
        if table.ndim != 2 or min(table.shape) < 2:
            raise refusal(f"needs two or more columns of numbers, not an array of shape {table.shape}")
        self.table = table if named or len(table) < table.shape[1] else table.T
        if self.table.shape[1] > MOST_ROWS:
            raise too_long()
        headings = [name if isinstance(name, str) else "" for name in names] or [""] * len(self.table)
        self.columns = [Column(number, heading) for number, heading in enumerate(headings, 1)]

    def values(self, columns: Sequence[Column]) -> Values:
        chosen = self.table[[column.number - 1 for column in columns]]
        good = (np.abs(chosen) <= LARGEST).all(axis=0)
        if not good.any():
            raise refusal("has no row with a number in each of the columns to be read")
        bad = (np.flatnonzero(~good) + 1).tolist()
        warnings = [skipped_warning(bad, "row")] if bad else []
        return Values(list(chosen[:, good]), np.flatnonzero(good) + 1, len(bad), warnings, [])


def _floats(given: object) -> Floats:
    if isinstance(given, list | tuple) and len(given) < HEAD and any(map(np.ma.isMaskedArray, given)):
        given = [_floats(part) for part in given]
    if np.iscomplexobj(np.asarray(given)):
        raise TypeError
    if isinstance(given, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(given), np.nan, given.data).astype(np.float64)
    return np.asarray(given, dtype=np.float64)
