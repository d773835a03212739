"""What both evaluations of a test file share: their inputs, and reading and smoothing the record."""

from collections.abc import Mapping
from typing import cast

import numpy as np

from ...arrays import Floats
from ...engine import Calculator, File, Source, Text, floor
from ...errors import InputError
from ...files import SAMPLES, Wanted, read_columns
from .yield_points import METHODS
from .zeroing import Record

WIDEST_WINDOW = 1001


def add_file(c: Calculator, sample: str) -> None:
    c.add(File("file", "Test file", SAMPLES / sample, de="Messdatei", help="The samples are synthetic."))
    c.add(Text("slip_column", "Slip column", de="Spalte der Verschiebung"))
    c.add(Text("slip_unit", "Slip unit", de="Einheit der Verschiebung"))
    c.add(Text("force_column", "Force column", de="Spalte der Kraft"))
    c.add(Text("force_unit", "Force unit", de="Einheit der Kraft"))
    c.section("The file", Source("as read"))
    c.output("columns_read", "Columns and units", kind="text")
    c.output("rows_used", "Rows used", symbol="n_used")
    c.output("rows_skipped", "Rows skipped", symbol="n_skipped")


def add_method(c: Calculator, *, all_evaluated: bool) -> None:
    method = c.choice("method", "Yield point by", "en12512", METHODS, de="Verfahren")
    needed = True if all_evaluated else method == "offset"
    c.number(
        "d", "Fastener diameter", "mm", 12, (2, 30), de="Durchmesser", help="Only for the 5 % offset.", when=needed
    )


def add_smoothing(c: Calculator) -> None:
    smooth = c.number(
        "smooth",
        "Rows to average",
        "",
        1,
        (1, 51),
        limits=(1, WIDEST_WINDOW),
        whole=True,
        de="Glättung",
        help="Odd; 1 is off.",
    )
    c.refuse(smooth == 2 * floor(smooth / 2), smooth, "must be an odd number of rows, so that the mean is centred")


def read_record(given: Mapping[str, object]) -> tuple[Record, dict[str, object]]:
    """The smoothed record, from the inputs of `add_file` and `add_smoothing`, and the outputs that say what was read."""
    wanted = (Wanted(key, str(given[f"{key}_column"]), str(given[f"{key}_unit"])) for key in ("slip", "force"))
    reading, smooth = read_columns(given["file"], *wanted), cast("int", given["smooth"])
    if reading.rows_used < 3:
        raise InputError(f"needs at least 3 rows of slip and force, not {reading.rows_used}", "file")
    u, F = reading.values["slip"], reading.values["force"]
    facts = {"columns_read": reading.summary, "rows_used": reading.rows_used, "rows_skipped": reading.rows_skipped}
    return Record(smoothed(u, smooth), smoothed(F, smooth), (u, F), reading.lines, list(reading.warnings)), facts


def smoothed(values: Floats, rows: int) -> Floats:
    """The centred mean. Its window shrinks towards the ends, so the first and the last row stay."""
    half = min(rows // 2, (len(values) - 1) // 2)
    if not half:
        return values
    widths = np.arange(1, 2 * half, 2)
    start, end = (np.cumsum(part[: 2 * half - 1])[::2] / widths for part in (values, values[::-1]))
    middle = np.convolve(values, np.ones(2 * half + 1), "valid") / (2 * half + 1)
    return np.concatenate([start, middle, end[::-1]])
