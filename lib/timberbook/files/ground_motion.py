"""Ground motions: records of the databases, tables with a time and an acceleration, and bare values."""

import re
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..engine.numbers import LARGEST, format_number, quoted
from ..errors import InputError
from .bare import as_rows, doubts, is_clock, read_bare, runs_down
from .columns import Wanted, read_columns
from .formats import refuse_foreign
from .memory import remembered
from .opening import is_file, open_table
from .quantities import QUANTITIES, known_unit
from .screening import screen
from .sheet import Arrays, Sheet
from .source import MOST_ROWS, load, refusal, too_long
from .strong_motion import VERTICAL, Record, Series, open_record

UNITS = QUANTITIES["accel"].units
COMPONENT = re.compile(r"N-?S|E-?W|U-?D|[XYZNEU]|H[12]|[HB][NGL][ENZ]", re.I)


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


def read_ground_motion(
    source: object, accel_column: str | int = "", accel_unit: str = "", dt: float = 0
) -> GroundMotion:
    """Read a path, an upload or arrays. `dt` in s is the time step of values that come without a time.

    Where no unit is stated, a table is taken in m/s² and bare values in g, with a warning.
    """
    if accel_unit and known_unit(accel_unit) not in UNITS:
        raise InputError(f"must be one of {', '.join(UNITS)}, not {quoted(accel_unit)}", "accel_unit")
    if not 0 <= dt <= LARGEST:
        raise InputError("must be a time step above zero", "dt")
    wanted = Wanted("accel", str(accel_column).strip(), known_unit(accel_unit) or "")
    return remembered(source, "motion", (wanted, dt), lambda: _read(source, wanted, dt))


def _read(source: object, wanted: Wanted, dt: float) -> GroundMotion:
    if is_file(source) and (record := open_record(load(source))):
        return _from_record(record, wanted, dt)
    try:
        return _from_table(source, wanted, dt)
    except InputError:
        if motion := _without_time(source, wanted, dt):
            return motion
        raise


def _from_record(record: Record, wanted: Wanted, dt: float) -> GroundMotion:
    """Of several channels, the first horizontal one unless another is asked for."""
    directions = {key: direction for key, (direction, _) in record.channels.items()}
    listed = ", ".join(f"{key} ({direction})".removesuffix(" ()") for key, direction in directions.items())
    text = str(wanted.column).lower()
    found = [key for key in directions if text == str(key)] or [
        key for key, one in directions.items() if text in ("", one.lower(), one.lower().removesuffix(" deg"))
    ]
    if text and len(found) != 1:
        raise InputError(f"must be left empty, or be one of the channels of the file: {listed}", "accel_column")
    key = min(found, key=lambda key: bool(VERTICAL.search(directions[key])))
    direction, series = directions[key], record.channels[key][1]()
    channel = f"channel {key} ({direction})".removesuffix(" ()") if len(directions) > 1 else direction
    if len(found) > 1:
        series.warnings.append(f"Read {channel}. The file has the channels {listed}; accel_column chooses another.")
    if VERTICAL.search(direction):
        series.warnings.append(f"The component {direction} is vertical. A frame is swayed by a horizontal one.")
    series.warnings += _unused(dt, series.step)
    time = series.step * np.arange(len(series.values), dtype=np.float64)
    series.warnings += screen({"time": time, "accel": series.values}, np.arange(len(time)) + 1, "value").warnings
    return _evenly(series, series.step, wanted.unit, f"{record.kind}, {channel}".removesuffix(", "))


def _evenly(series: Series, step: float, given: str, origin: str) -> GroundMotion:
    unit, warnings = given or series.unit or "g", list(series.warnings)
    if not (given or series.unit):
        warnings.append("No unit is stated: read the acceleration in g. If that is wrong, set accel_unit.")
    elif series.unit not in ("", unit):
        warnings.append(f"Read the acceleration in {unit}, as accel_unit says, although the file says {series.unit}.")
    summary = f"acceleration in {unit} from {origin}, every {format_number(step, 8)} s"
    time = step * np.arange(len(series.values), dtype=np.float64)
    return GroundMotion(time, series.values * UNITS[unit], summary, len(series.skipped), warnings)


def _unused(dt: float, step: float) -> list[str]:
    if not dt:
        return []
    own = "the same time step" if np.isclose(dt, step, rtol=1e-3, atol=0) else f"a step of {format_number(step, 6)} s"
    return [f"dt = {format_number(dt, 8)} s was not used: the file has its own time, with {own}."]


def _from_table(source: object, wanted: Wanted, dt: float) -> GroundMotion:
    reading = read_columns(source, Wanted("time"), wanted)
    time, summary, warnings = reading.values["time"], reading.summary, reading.warnings
    if len(time) < 2:
        raise refusal("needs at least two rows")
    steps = np.diff(time)
    if len(back := np.flatnonzero(steps <= 0)):
        before, after = (format_number(value, 8) for value in time[back[0] : back[0] + 2])
        raise refusal(
            f"the time ({reading.columns['time']}) must increase, but in line {reading.lines[back[0] + 1]} "
            f"it goes from {before} to {after} s"
        )
    if dt and (steps == 1).all() and not _names_time(open_table(source)):
        time, summary = dt * time, f"{summary}, times dt"
        warnings = [f"The time, {reading.columns['time']}, counts the rows and was multiplied by dt.", *warnings]
    else:
        warnings = [*warnings, *_unused(dt, float(np.median(steps)))]
    return GroundMotion(time - time[0], reading.values["accel"], summary, reading.rows_skipped, warnings)


def _names_time(table: Sheet | Arrays) -> bool:
    return any(one.unit in QUANTITIES["time"].units or one.quantity == "time" for one in table.columns)


def _without_time(source: object, wanted: Wanted, dt: float) -> GroundMotion | None:
    """None if the source has a time after all, or no values: then what is wrong with it as a table stands."""
    if is_file(source):
        refuse_foreign(load(source))
    try:
        table = open_table(source)
    except InputError:
        table = None
    columns = table.columns if table else []
    named = [bool(one.quantity or known_unit(one.unit) or COMPONENT.fullmatch(one.name)) for one in columns]
    series = read_bare(source) if is_file(source) else _from_array(source)
    rows = as_rows(series) if series else None
    side_by_side = rows is not None and runs_down(rows)
    # A title may happen to have as many words as a line has values.
    if table and (not series or all(named) or (any(named) and side_by_side)):
        return None if _names_time(table) or _has_clock(table) else _one_column(source, wanted, dt, [])
    if not series:
        return None
    width = int((series.lines == series.lines[0]).sum())
    if width > 2 and not width % 2 and not wanted.column and (np.diff(series.values[::2]) > 0).all():
        raise refusal("has several pairs of time and acceleration in each line; write one pair a line")
    if table and width > 1 and _has_clock(table):
        return None
    if table and wanted.column and width > 1:
        doubt = "The values seem to run on along each line. If so, leave accel_column empty to read them all."
        return _one_column(source, wanted, dt, [] if side_by_side else [doubt])
    if wanted.column not in ("", "1"):
        raise InputError("must be left empty: the file holds one series", "accel_column")
    if not dt:
        raise _needs_step(series.step)
    if side_by_side or (width > 1 and columns and all(one.title for one in columns)):
        series.warnings.append(
            f"Read the {width} values of each line one after the other. If they are components, set accel_column."
        )
    kept = screen({"accel": series.values}, series.lines, "line" if is_file(source) else "value")
    series = replace(series, values=kept.values["accel"], warnings=series.warnings + doubts(series, dt) + kept.warnings)
    return _evenly(series, dt, wanted.unit, "bare values" + f", {width} a line, row by row" * (width > 1))


def _has_clock(table: Sheet | Arrays) -> bool:
    try:
        return any(is_clock(table.values([column]).columns[0]) for column in table.columns[:10])
    except InputError:
        return False


def _one_column(source: object, wanted: Wanted, dt: float, warnings: list[str]) -> GroundMotion:
    reading = read_columns(source, wanted)
    if not dt:
        raise _needs_step()
    time = dt * np.arange(reading.rows_used, dtype=np.float64)
    summary = f"{reading.summary}, every {format_number(dt, 8)} s"
    return GroundMotion(time, reading.values["accel"], summary, reading.rows_skipped, warnings + reading.warnings)


def _from_array(given: object) -> Series | None:
    try:
        if np.iscomplexobj(np.asarray(given)) or np.ma.is_masked(given):
            return None
        values = np.asarray(given, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        return None
    if values.ndim != 1 or len(values) < 2:
        return None
    if len(values) > MOST_ROWS:
        raise too_long()
    if len(bad := np.flatnonzero(~(np.abs(values) <= LARGEST))):
        raise refusal(f"value {bad[0] + 1} is not a number")
    return Series(values, np.arange(len(values)) + 1, [])


def _needs_step(stated: float = 0) -> InputError:
    hint = f"; its title seems to say {format_number(stated, 8)}" if stated else ", such as 0.01"
    return InputError(
        f"is needed, because the file holds values without a time. Set dt to the time step in s{hint}", "dt"
    )
