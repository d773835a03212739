"""A table of numbers under a header, from text, a workbook or arrays."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice, repeat
from os import PathLike
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..engine.inputs import Upload
from ..engine.numbers import LARGEST, quoted
from ..errors import InputError
from .cells import OTHER, Floats, Numbers, is_number, number
from .ends import LONG
from .grid import BLANKS, number_separator, split
from .layout import Column, Layout, Row, find_layout, states_units
from .memory import remembered
from .source import HEAD, MOST_ROWS, Text, load, refusal, too_long
from .workbook import is_workbook, read_sheets

# A comment, unlike a spreadsheet's #N/A, or a line of totals.
SUMMARY = re.compile(
    r"^ *(#(?![A-Z/0]+[!?]|N/?[AV]$)|(total|sum|summe|mean|average|mittel|mittelwert|max|min|maximum|minimum)\b)",
    re.I | re.M,
)
WORD = re.compile(r"\n *(?!nan?\b|n/?a\b|inf|null\b|none\b)([^\W\d_].*)", re.I)
NAMED_LINES = 8  # a warning lists so many skipped lines


@dataclass
class Values:
    """The rows in which every column asked for holds a number."""

    columns: list[Floats]
    lines: NDArray[np.intp]  # where each row stands in the file, counted from 1
    skipped: int
    warnings: list[str]
    clocks: list[Floats]  # the first and the last rows of the other columns that may be a time or a counter


@dataclass
class Sheet:
    """`blocks` gives the whole file, some thousand rows at a time: lines if there is a separator, else rows of cells."""

    layout: Layout
    blocks: Callable[[], Iterator[list[Any]]]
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
        parts, lines, faults, first = [], [], _Faults(self.layout, places), 1
        head: list[Any] = []
        tail: list[Any] = []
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
            tail = [*tail, *(rows[at] for at in good[-LONG:])][-LONG:]
            first += len(rows)
            if faults.next_table:
                break
        used = np.concatenate(lines)
        if len(used) > MOST_ROWS:
            raise too_long()
        warnings, edges = faults.report(used, self.separator), self._rows(head + tail)
        others = [
            one.number for one in self.columns if one not in columns and (one.number == 1 or one.quantity == "time")
        ]
        clocks = [np.array([number("".join(row[at - 1 : at])) for row in edges]) for at in others]
        return Values(list(np.concatenate(parts, axis=1)), used, len(faults.lines), warnings, clocks)

    def _rows(self, block: list[Any]) -> list[list[str]]:
        return split(block, self.separator) if self.separator else block

    def _flawless(self, lines: list[Any], places: Sequence[int], numbers: Numbers) -> Floats | None:
        """The short way for lines that are all alike and all readable. It makes no list per row."""
        width, separator = self.layout.width, self.separator
        if not separator or '"' in (text := separator.join(lines)):
            return None
        if separator == BLANKS:
            alike, cells = set(map(len, map(str.split, lines))) == {width}, text.split()
        else:
            alike, cells = set(map(str.count, lines, repeat(separator))) == {width - 1}, text.split(separator)
        if not alike or (0 not in places and self._labelled(cells[::width])):
            return None
        block = np.array([numbers.read(cells[place::width]) for place in places])
        return None if np.isnan(block).any() else block

    def _labelled(self, firsts: Sequence[str]) -> bool:
        """Whether the first cells of some rows mark a comment or a summary, or hold a word among numbers."""
        text = "\n" + "\n".join(firsts)
        if not text.encode().translate(None, b"0123456789+-.,:/eE \n"):
            return False
        return bool(SUMMARY.search(text) or (self.columns[0].number == 1 and WORD.search(text)))

    def _flawed(
        self, rows: list[list[str]], first: int, numbers: Numbers, faults: "_Faults"
    ) -> tuple[Floats, NDArray[np.intp]]:
        """The readings of a block that starts in line `first`, and the rows that they come from."""
        places, cells = faults.places, rows
        labelled = 0 not in places and self._labelled([row[0] for row in rows if row])
        misfits = self._misfits(rows, labelled)
        if misfits or min(map(len, rows)) <= max(places):
            blank = [""] * self.layout.width
            cells = [blank if at in misfits else row + blank[len(row) :] for at, row in enumerate(rows)]
        block = np.array([numbers.read([row[place] for row in cells]) for place in places])
        good: NDArray[np.bool_] = np.asarray(~np.isnan(block).any(axis=0))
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
                if len(row) < least or any(map(is_number, row[width:])):
                    found[at] = len(row) > width and all(map(is_number, row[:2]))
        return found


class _Faults:
    """The rows that were skipped, and whether there are too many to trust the rest."""

    def __init__(self, layout: Layout, places: Sequence[int]) -> None:
        self.layout, self.places = layout, places
        self.lines: list[int] = []
        self.examples: list[str] = []
        self.with_numbers = 0  # the last skipped line that held part of a reading
        self.garbled: list[tuple[int, str]] = []
        self.shifted: list[int] = []
        self.labelled: list[tuple[int, Row]] = []  # used, but with a word in a first column of numbers
        self.next_table = 0

    def ends_table(self, row: Row, line: int, shifted: bool) -> bool:
        """Note a row without a reading. A header with other names or units starts another table."""
        if not "".join(row).strip():
            return False
        cells = [row[place].strip() for place in self.places if place < len(row)]
        bad = [cell for cell in cells if not is_number(cell)]
        if len(bad) < len(cells):
            self.with_numbers = line
            self.garbled += [(line, cell) for cell in bad[:1] if re.search(r"\d", cell)]
        elif len(bad) == len(self.places) and all(re.fullmatch(r"\W*\d[\d.,]*\W*", cell) for cell in bad):
            self.garbled.append((line, bad[0]))
        elif len(self.lines) < HEAD and row not in self.layout.header and states_units(row):
            self.next_table = line
            return True
        if shifted:
            self.shifted.append(line)
        if len(self.lines) < NAMED_LINES:
            self.examples.append(" ".join(row))
        self.lines.append(line)
        return False

    def report(self, used: NDArray[np.intp], separator: str) -> list[str]:
        many = max(2, len(used) // 10)
        if len(self.shifted) > many:
            hint = "; with decimal commas, separate the columns by semicolons" if separator == "," else ""
            raise refusal(
                f"line {self.shifted[0]} and {len(self.shifted) - 1} more have more numbers than the others{hint}"
            )
        if len(self.garbled) > many:
            line, cell = self.garbled[0]
            raise refusal(
                f"{quoted(cell)} in line {line} is not a number, nor are {len(self.garbled) - 1} more cells; write them like -6.3 or -6,3"
            )
        if not len(used):
            raise refusal("has no row with a number in each of the columns to be read")
        inside = [line for line in self.lines if line <= max(used[-1], self.with_numbers)]  # the rest is a trailer
        warnings = [skipped_warning(inside, "line", self.examples[0])] if inside else []
        for line, row in self.labelled[:1]:
            warnings.append(
                f"Line {line} ({quoted(' '.join(row))}) starts with a word where other rows have a number. "
                "It was used; delete such lines if they are no readings."
            )
        if self.next_table:
            warnings.append(f"Line {self.next_table} starts another table, which was not read.")
        return warnings


def skipped_warning(places: Sequence[int], noun: str, example: str = "") -> str:
    shown = f" ({quoted(example)})" if example else ""
    if len(places) == 1:
        return f"Skipped {noun} {places[0]}{shown}: it has text or an empty cell where a number belongs."
    listed = ", ".join(map(str, places[1:NAMED_LINES])) + (", …" if len(places) > NAMED_LINES else "")
    return f"Skipped {len(places)} {noun}s with text or an empty cell where a number belongs: {noun} {places[0]}{shown}, {listed}."


class Arrays:
    """Columns given from Python: an array of rows, a sequence of columns, or a mapping (or data frame) by name."""

    shift = ""

    def __init__(self, given: Any) -> None:
        named = isinstance(given, Mapping) or hasattr(given, "columns")
        names = list(given.keys()) if named else []
        try:
            table = _floats([_floats(given[name]) for name in names] if named else given)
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


def _floats(given: Any) -> Floats:
    if isinstance(given, list | tuple) and len(given) < HEAD and any(map(np.ma.isMaskedArray, given)):
        given = [_floats(part) for part in given]
    if np.iscomplexobj(given):
        raise TypeError
    if isinstance(given, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(given), np.nan, given.data).astype(np.float64)
    return np.asarray(given, dtype=np.float64)


def is_file(source: Any) -> bool:
    return isinstance(source, str | PathLike | Upload)


def open_table(source: Any) -> Sheet | Arrays:
    return remembered(source, "table", None, lambda: _open_sheet(load(source))) if is_file(source) else Arrays(source)


def _open_sheet(content: bytes) -> Sheet:
    return _from_workbook(content) if is_workbook(content) else _from_text(content)


def _from_text(content: bytes) -> Sheet:
    text = Text(content)
    head = text.head()
    separator = number_separator(head) or ","
    layout = find_layout(split(head, separator), head, tabs=separator == "\t")
    return Sheet(layout, text.blocks, separator)


def _from_workbook(content: bytes) -> Sheet:
    """The first sheet with a table of numbers, preferring one that names its columns."""
    found, problems = {}, []
    for title, rows in read_sheets(content).items():
        try:
            found[title] = _from_cells(rows)
        except InputError as error:
            problems.append(error)
    if not found:
        raise problems[0]
    named = [
        title for title, sheet in found.items() if sum(bool(one.quantity or one.unit) for one in sheet.columns) > 1
    ]
    title = (named or list(found))[0]
    if len(found) > 1:
        found[title].notes.append(f"{len(found)} sheets hold numbers; only {quoted(title)} was read.")
    return found[title]


def _from_cells(rows: list[list[Any]]) -> Sheet:
    if max(map(len, rows)) == 1 and all(isinstance(cell, str | None) for row in rows for cell in row):
        return _from_text("\n".join("".join(map(_written, row)) for row in rows).encode())  # a CSV left in one column

    def blocks() -> Iterator[list[list[str]]]:
        for start in range(0, len(rows), HEAD):
            yield [[_written(cell) for cell in row] for row in rows[start : start + HEAD]]

    return Sheet(find_layout(next(blocks())), blocks)


def _written(cell: Any) -> str:
    if isinstance(cell, float):  # a true number must not look like 1.234 with a thousands mark
        return f"{cell!r}0" if re.fullmatch(r"-?\d{1,3}\.\d{3}", repr(cell)) else repr(cell)
    return "" if cell is None else str(cell).replace("\n", " ")
