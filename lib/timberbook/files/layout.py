"""Where the header and the numbers of a table are, judged from its first rows."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ..engine.numbers import quoted
from .cells import is_number
from .quantities import BRACKETS, QUANTITIES, known_unit, name_and_unit, named_quantity
from .source import refusal

Row = Sequence[str]
RUN = 5  # so many rows of numbers, one after the other, are data and no title
COMMENT = re.compile(r"^\s*(#+|//|%(?=\s*\w)|!)\s*")
# Ways to cut a header whose names contain blanks, or whose separator is not that of the numbers.
CUTS = (r"\t+", r"\s*;\s*", r"\s*,\s*", r"\s{2,}", r"(?<=[\])])\s+(?![\[(])", r"(?<!\sin)\s+(?![\[(/\s]|in\s)(?<!/\s)")


@dataclass(frozen=True)
class Column:
    """`number` counts from 1. `unit` is as the file states it, and may be unknown."""

    number: int
    heading: str = ""
    unit_cell: str = ""

    @property
    def name(self) -> str:
        return name_and_unit(self.heading)[0]

    @property
    def unit(self) -> str:
        stated = self.unit_cell.strip("[]() -–")
        return known_unit(stated) or stated or name_and_unit(self.heading)[1]

    @property
    def quantity(self) -> str:
        return named_quantity(self.name)

    @property
    def title(self) -> str:
        """The heading with the unit row, on one short line."""
        unit = f"[{self.unit}]" if self.unit != name_and_unit(self.heading)[1] else ""
        text = " ".join(f"{self.heading} {unit}".split())
        text = "".join(letter if letter.isprintable() else "?" for letter in text)
        return text if len(text) <= 60 else f"{text[:60]}…"

    def __str__(self) -> str:
        return f'column {self.number} "{self.title}"' if self.title else f"column {self.number}"


@dataclass(frozen=True)
class Layout:
    columns: list[Column]  # those that hold numbers
    start: int  # index of the first row after the header
    width: int  # cells in a row of data
    header: list[Row]
    warnings: list[str]
    shift: str  # why the names may stand over the wrong columns, if there is a reason


def find_layout(rows: Sequence[Row], lines: Sequence[str] | None = None, tabs: bool = False) -> Layout:
    """`lines` are the rows before they were split, if they come from a text file."""
    numbers = [frozenset(at for at, cell in enumerate(row) if is_number(cell)) for row in rows]
    numbers = [
        frozenset() if row and COMMENT.match(row[0]) else found for row, found in zip(rows, numbers, strict=True)
    ]
    patterns = Counter(found for found in numbers if len(found) > 1)
    if not patterns:
        filled = [at for at, row in enumerate(rows) if "".join(row).strip()]
        if not filled:
            raise refusal("is empty")
        at = filled[min(len(filled) // 2, 20)]
        raise refusal(
            "has no rows with two or more numbers, written like -6.3 or -6,3 and without units; "
            f"line {at + 1} reads {quoted(lines[at] if lines else ' '.join(rows[at]))}"
        )
    usual = max(reversed(patterns), key=patterns.__getitem__)
    data = [len(found & usual) > max(1, len(usual) / 2) for found in numbers]
    run = _first_run(rows, data)
    width = Counter(len(row) for row, found in zip(rows, numbers, strict=True) if found == usual).most_common(1)[0][0]
    above = {
        at: _aligned(rows[at], lines[at] if lines else None, sorted(usual), width, tabs)
        for at in range(run)
        if not data[at]
    }
    texts = {at: row for at, row in above.items() if row is not None}
    names_at, units_at = _header(texts, data, [bool("".join(row).strip()) for row in rows[:run]])
    names, units = (texts.get(at, []) for at in (names_at, units_at))
    start = max(names_at, units_at) + 1 or data.index(True)
    if names_at < 0:  # a first row with a bad cell is data too, and is reported
        while start and numbers[start - 1] & usual and not all(rows[start - 1][at : at + 1] != [""] for at in usual):
            start -= 1
    counts = Counter(
        at for found, is_data in zip(numbers[start:], data[start:], strict=True) if is_data for at in found
    )
    held = usual | {at for at in counts if at < len(names) and names[at]}
    columns = [Column(at + 1, _cell(names, at), _cell(units, at)) for at in sorted(held)]
    warnings = []
    if any(data[:start]) and len(ignored := [at for at in range(start) if numbers[at] == usual]) > 1:
        warnings.append(
            f"The numbers in lines {ignored[0] + 1} to {ignored[-1] + 1} stand above the header and were not read."
        )
    if _overhangs(names, width):
        warnings.append(
            f"Line {names_at + 1} names more columns than the rows below it have. Check that each name heads its own numbers."
        )
    header = [rows[at] for at in (names_at, units_at) if at >= 0]
    shift = _shift(names, columns, [row for row, is_data in zip(rows[start:], data[start:], strict=True) if is_data])
    return Layout(columns, start, max(width, max(held) + 1), header, warnings, shift)


def _shift(names: Row, columns: Sequence[Column], rows: Sequence[Row]) -> str:
    """Numbers without a name: after the last name, or in a table that also has a name without cells."""
    nameless = [column for column in columns if not column.title]
    if not any(names) or not nameless:
        return ""
    if not any(names[nameless[-1].number :]):
        return f"{nameless[-1]} has numbers but no name"
    bare = [name for at, name in enumerate(names) if name and not any(_cell(row, at).strip() for row in rows)]
    return f"{nameless[0]} has numbers but no name, and {quoted(bare[0])} has no numbers" if bare else ""


def states_units(row: Row) -> bool:
    """Whether several cells of a row state a unit, as a header does and a remark does not."""
    cells = [cell for cell in row if not re.search(r"(?<![\w^])[0-9]", cell)]
    units = [known_unit(cell) or name_and_unit(cell)[1] for cell in cells]
    return sum(any(unit in one.units for one in QUANTITIES.values()) for unit in units) > 1


def _cell(row: Row, at: int) -> str:
    return row[at] if at < len(row) else ""


def _first_run(rows: Sequence[Row], data: Sequence[bool]) -> int:
    """Where the first long run of data starts; in a short table, the longest."""
    best, start, length = (0, 0), 0, 0
    for at, row in enumerate(rows):
        if data[at]:
            start, length = start if length else at, length + 1
            if length > best[0]:
                best = (length, start)
            if length == RUN:
                break
        elif any(cell.strip() for cell in row):
            length = 0
    return best[1]


def _aligned(row: Row, line: str | None, places: Sequence[int], width: int, tabs: bool) -> Row | None:
    """The row as one text per column, if it can be a header. One with too few cells would name the wrong columns."""
    cells = [cell.strip() for cell in row]
    if cells and COMMENT.match(cells[0]):
        cells[0] = COMMENT.sub("", cells[0])
    ways = [cells] if line is None or (len(cells) > places[-1] and not any(cells[width + 8 :])) else []
    if line is not None and row == line.split():  # blanks: only an exact count shows that the names are in place
        ways = [found] if len(found := COMMENT.sub("", line).split()) == width else ways if tabs else []
        ways = [way for way in ways if not any(BRACKETS.fullmatch(cell) for cell in way) or _is_units(way)]
    for cut in CUTS if line else ():
        parts = re.split(cut, COMMENT.sub("", line or "").strip())
        if len(parts) == width and (_recognised(parts) > 1 or (row == (line or "").split() and cut in CUTS[:5])):
            ways.append(parts)
        elif len(parts) == len(places) and states_units(parts):
            ways.append([parts[places.index(at)] if at in places else "" for at in range(width)])
    for way in sorted(ways, key=lambda way: _overhangs(way, width)):
        texts = [text for at in places if (text := _cell(way, at)) and not re.fullmatch(r"[-=_*]+", text)]
        if _is_units(texts) or (len(set(texts)) > 1 and not any(is_number(text.strip("()")) for text in texts)):
            return way
    return None


def _overhangs(names: Row, width: int) -> bool:
    """Whether a measured quantity is named beyond the last column, as when the names have shifted."""
    return any(Column(0, cell).quantity or known_unit(Column(0, cell).unit) for cell in names[width:])


def _is_units(row: Row) -> bool:
    others = [cell for cell in row if cell and not known_unit(cell)]
    if any(name_and_unit(cell)[0] and (name_and_unit(cell)[1] or named_quantity(cell)) for cell in others):
        return False
    if any(is_number(cell.strip("()")) and cell.strip("()") != "1" for cell in others):
        return False
    return any(known_unit(cell) or BRACKETS.fullmatch(cell) for cell in row)


def _recognised(row: Row) -> int:
    """How many different quantities or units the cells name."""
    return len({Column(0, cell).quantity or known_unit(Column(0, cell).unit or cell) for cell in row} - {None})


def _header(texts: dict[int, Row], data: Sequence[bool], filled: Sequence[bool]) -> tuple[int, int]:
    """The indices of the row of names and the row of units; -1 for none."""
    names = [at for at, row in texts.items() if not _is_units(row)]
    for count, at in enumerate(names):
        if any(texts[at] == texts[earlier] and any(data[earlier:at]) for earlier in names[:count]):
            return _header({key: row for key, row in texts.items() if key < at}, data, filled)  # as on a new page
    names_at = names[-1] if names else -1
    if names and _recognised(texts[names_at]) < 2:  # perhaps a remark among the first rows of data
        # or the last of several rows that describe the sensors, under the names and the units
        tops = {at - 1 for at in texts if at not in names and at < names_at - 1 and all(filled[at:names_at])}
        earlier = [at for at in names if _recognised(texts[at]) > 1 and (any(data[at:names_at]) or at in tops)]
        names_at = earlier[-1] if earlier else names_at
    units_at = max((at for at in texts if at not in names and at >= names_at - 1), default=-1)
    if units_at >= 0 and any(data[max(names_at, 0) : units_at]):
        names_at = -1  # they belong to something above
    return names_at, units_at
