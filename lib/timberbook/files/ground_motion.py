"""Ground motions: PEER records, and any table with a time and an acceleration."""

import re
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np

from ..engine.numbers import format_number, quoted
from ..errors import InputError
from .cells import Floats, Numbers, number
from .columns import Wanted, read_columns
from .grid import BLANKS, split
from .opening import is_file
from .quantities import QUANTITIES, known_unit
from .screening import screen
from .skipped import skipped_warning
from .source import MOST_ROWS, Text, load, refusal, too_long
from .workbook import is_workbook

STEP = r"(\d*[.,]?\d+(?:[ED][+-]?\d+)?)"
PEER_HEADERS = (
    re.compile(rf"\W*NPTS\s*=\s*(\d{{1,9}})[\s,;]*DT\s*=\s*{STEP}", re.IGNORECASE),
    re.compile(rf"\s*(\d{{1,9}})[\s,]+{STEP}\s+NPTS\s*,\s*DT", re.IGNORECASE),  # the old one
)


@dataclass(frozen=True)
class GroundMotion:
    """`time` in s rises from 0. `acceleration` is in m/s². `summary` says which columns and units were read."""

    time: Floats
    acceleration: Floats
    summary: str
    rows_skipped: int
    warnings: list[str]

    @property
    def rows_used(self) -> int:
        return len(self.time)


def read_ground_motion(source: Any, accel_column: str | int = "", accel_unit: str = "") -> GroundMotion:
    """Read a path, an upload or arrays. An acceleration without a unit is taken in m/s², with a warning."""
    if is_file(source) and (record := read_peer(load(source))):
        if str(accel_column).strip() not in ("", "1"):
            raise InputError("must be left empty: a PEER record holds one series", "accel_column")
        return record
    reading = read_columns(source, Wanted("time"), Wanted("accel", accel_column, accel_unit))
    time = reading.values["time"]
    if len(time) < 2:
        raise refusal("needs at least two rows")
    if len(back := np.flatnonzero(np.diff(time) <= 0)):
        before, after = (format_number(value, 8) for value in time[back[0] : back[0] + 2])
        raise refusal(
            f"the time ({reading.columns['time']}) must increase, but in line {reading.lines[back[0] + 1]} "
            f"it goes from {before} to {after} s"
        )
    return GroundMotion(
        time - time[0], reading.values["accel"], reading.summary, reading.rows_skipped, reading.warnings
    )


def read_peer(content: bytes) -> GroundMotion | None:
    """The record, or None if the file has no PEER header."""
    if is_workbook(content):
        return None
    text = Text(content)
    head = text.head()
    for at, line in enumerate(head):
        if found := PEER_HEADERS[0].match(line) or PEER_HEADERS[1].match(line):
            return _peer(text, at + 1, head[at - 1] if at else "", int(found[1]), number(found[2]))
    return None


def _peer(text: Text, start: int, kind: str, count: int, step: float) -> GroundMotion:
    if count > MOST_ROWS:
        raise too_long()
    if count < 2 or not step > 0:
        raise refusal(f"line {start} must give at least two points (NPTS) and a time step (DT) above zero")
    warnings, units = [], QUANTITIES["accel"].units
    stated = re.search(r"UNITS OF\s+([^\s,.]+)", kind, re.IGNORECASE)
    unit = known_unit(stated[1]) if stated else "g"
    if unit is None or unit not in units or re.match(r"\s*(VELOCITY|DISPLACEMENT)", kind, re.IGNORECASE):
        raise refusal(f"is not an acceleration record: line {start - 1} reads {quoted(kind)}")
    if not stated:
        warnings.append("No unit is stated: read the acceleration in g.")
    values, skipped = _series(text, start)
    if len(values) < count:
        where = f"; line {skipped[0]} is not all numbers" if skipped else ""
        raise refusal(f"line {start} announces {count} values, but only {len(values)} follow{where}")
    if values[count:].any():
        warnings.append(f"Line {start} announces {count} values; the {len(values) - count} after them were not read.")
    if skipped:
        warnings.append(skipped_warning(skipped, "line"))
    time = np.arange(count, dtype=np.float64) * step
    warnings += screen({"time": time, "accel": values[:count]}, np.arange(count) + 1, "value").warnings
    summary = f"acceleration in {unit} from a PEER record, every {format_number(step, 8)} s"
    return GroundMotion(time, values[:count] * units[unit], summary, len(skipped), warnings)


def _series(text: Text, start: int) -> tuple[Floats, list[int]]:
    """The values after line `start`, and the lines that are not all numbers."""
    lines = islice(enumerate((line for block in text.blocks() for line in block), 1), start, None)
    parts, skipped = [np.empty(0)], []
    while block := list(islice(lines, 5000)):
        rows = split([line for _, line in block], BLANKS)
        if cells := [cell for row in rows for cell in row]:
            values = Numbers().read(cells)
            homes = np.repeat([place for place, _ in block], [len(row) for row in rows])
            bad = np.unique(homes[np.isnan(values)])
            parts.append(values[~np.isin(homes, bad)])
            skipped += bad.tolist()
    return np.concatenate(parts), skipped
