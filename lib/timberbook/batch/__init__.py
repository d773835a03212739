"""`timberbook batch`: a table with one case per row, written again with the results beside it."""

import os
import pickle
import re
import tempfile
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import count, zip_longest
from pathlib import Path
from typing import IO

import numpy as np

from ..engine.calculator import Calculator
from ..engine.inputs import File, Number
from ..engine.many import NOTES, Cases, Column, at_once
from ..errors import CommandError, InputError
from ..files.cells import OTHER, Numbers
from ..files.grid import read_grid
from ..files.source import MOST_ROWS, too_long
from .header import heading, is_heading, read_header
from .writing import MOST_SHEET_ROWS, Block, write_csv, write_xlsx

CHUNK = 10_000  # rows at a time
SHOWN = 20  # bad rows named on the terminal
DIGITS = re.compile(r"^[+\-\u2212]?[0-9][0-9.,]*", re.M)  # a number without its unit
DOUBTFUL = re.compile(r"\n([+\-\u2212]?[1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9.,eE])(.*)")
ESCAPED = ("'-", "'+", "'=", "'@")  # as `inert` wrote them into earlier results
TOTALS = {"total", "totals", "sum", "summe", "gesamt", "mean", "average", "mittelwert"}
SPLIT = "the row has more cells than the header; is a decimal comma taken for the separator?"


class Batch:
    """No file is ever replaced or left half written. A bad row gets its error, and the others are computed."""

    def __init__(self, calculator: Calculator, table: Path, out: Path | None = None) -> None:
        self.calculator, self.folder, self.path = calculator, table.parent, _target(table, out)
        self.grid = read_grid(table, partial(is_heading, calculator))
        rows = self.grid.rows
        self.header = header = read_header(calculator, rows)
        if not any(rows[header.first :]):
            raise InputError("the table has no rows below its header")
        if len(rows) - header.first > MOST_ROWS:
            raise too_long()
        if _is_xlsx(self.path) and len(rows) > MOST_SHEET_ROWS:
            raise InputError(f"an xlsx sheet holds at most {MOST_SHEET_ROWS} rows; choose a CSV file for --out")
        self.notes = [*self.grid.notes, *header.notes, *header.unused]
        self.computed = self.bad = self.warned = 0  # `warned` leaves out the unused columns, which all rows name
        self.unchecked: dict[str, None] = {}
        self._cells = list(zip_longest(*rows[header.top :], fillvalue=""))  # column by column
        self._starts = range(header.first, len(rows), CHUNK if at_once(calculator) else 1)
        self._headings = {name: heading(step) for name, step in calculator.steps.items()} | {one: one for one in NOTES}
        self._filled, self._ascii = {"warnings", "error"}, True
        self._settled = self._thousands()

    def run(self, progress: Callable[[str, float], None] = lambda stage, share: None) -> None:
        """Which outputs get a column is known only after the last row, so the results wait on disk."""
        with _folder_beside(self.path) as folder, Path(folder, "spool").open("w+b") as spool:
            for start in self._starts:
                progress("Calculating", start / self._starts.stop)
                pickle.dump(self._calculate(start), spool)
            spool.seek(0)
            self._write(draft := Path(folder, "results"), self._blocks(spool, progress))
            self.path.touch(exist_ok=False)  # another run may have taken the name meanwhile
            draft.replace(self.path)
        self.notes += [f"{self.bad - SHOWN} more rows have an error."] * (self.bad > SHOWN)

    def _thousands(self) -> dict[str, tuple[str, str]]:
        """For cells like 1.250, if other numbers show the decimal mark: the text to read instead, and a warning."""
        places = [place for place, declared in self.header.inputs.items() if isinstance(declared, Number)]
        columns = self._columns(self.header.first, len(self.grid.rows))
        text = "\n".join(["", *(cell for at in places for cell in dict.fromkeys(columns[at]) if type(cell) is str)])
        doubtful, numbers, settled = set(DOUBTFUL.findall(text)), Numbers(), {}
        if doubtful or ("." in text and "," in text):
            numbers.read(DIGITS.findall(text))
        if len(numbers.decimal) > 1:
            self.notes.append("The table mixes decimal points and decimal commas; both were read as decimal marks.")
        for whole, mark, rest, unit in doubtful if len(numbers.decimal) == 1 else ():
            cell, plain = f"{whole}{mark}{rest}{unit}", f"{whole}{rest}{unit}"
            reason = f'{cell} was read as {plain}, because the decimal mark of the table is "{OTHER[mark]}".'
            settled[cell] = (f"{whole}{mark}{rest}0{unit}", "") if mark in numbers.decimal else (plain, reason)
        return settled

    def _columns(self, start: int, count: int) -> list[Sequence[object]]:
        return [column[start - self.header.top : start - self.header.top + count] for column in self._cells]

    def _calculate(self, start: int) -> dict[str, Column]:
        header, columns, settled = self.header, self._columns(start, self._starts.step), self._settled
        wanted = np.array(list(map(bool, self.grid.rows[start : start + self._starts.step])))
        given, remarks = {}, {}
        for place, declared in header.inputs.items():
            cells = columns[place]
            if header.earlier:
                cells = [str(cell)[1:] if str(cell).startswith(ESCAPED) else cell for cell in cells]
            if isinstance(declared, File):
                cells = [cell if cell == "" else self.folder / str(cell) for cell in cells]
            elif isinstance(declared, Number) and settled and not settled.keys().isdisjoint(cells):
                cells, remarks[declared.name] = zip(
                    *(settled.get(str(cell), (cell, "")) for cell in cells), strict=True
                )
            given[declared.name] = cells
        cases = Cases(self.calculator, given, wanted)
        for cells in columns[len(self.grid.rows[header.top]) :]:
            cases.refuse(np.array(cells, object) != "", SPLIT)
        for name, reasons in remarks.items():
            rows = (texts := np.array(reasons, object)) != ""
            cases.notes["warnings"].add(rows, f"{name} = " + texts[rows])
        firsts = () if 0 in header.inputs else columns[0]
        if labels := [cell for cell in firsts if str(cell).lower().rstrip(":") in TOTALS]:
            totals = np.array([cell in labels for cell in columns[0]])
            cases.notes["warnings"].add(totals, "This looks like a row of totals, not a case.")
            self.notes.append(f"Row {start + totals.argmax() + 1} looks like a row of totals, not a case.")
        results = cases.compute()
        bad = np.flatnonzero(wanted & ~cases.good).tolist()
        self.warned += int(np.count_nonzero(cases.notes["warnings"].codes[cases.good]))
        cases.notes["warnings"].add(wanted & bool(header.unused), " ".join(header.unused))
        notes = {kind: cases.notes[kind].texts() for kind in NOTES if cases.notes[kind].codes.any()}
        self.notes += [f"Row {start + at + 1}: {notes['error'][at]}" for at in bad[: max(0, SHOWN - self.bad)]]
        self.computed, self.bad = self.computed + int(cases.good.sum()), self.bad + len(bad)
        for text in filter(None, dict.fromkeys(notes.get("not checked", ()))):
            self.unchecked |= dict.fromkeys(text.split("; "))
        results.update(notes)
        self._filled.update(results)
        words = (word for column in results.values() if isinstance(column, list) for word in set(column))
        self._ascii &= all(str(word).isascii() for word in (*words, *map(self._headings.get, results)))
        return results

    def _blocks(self, spool: IO[bytes], progress: Callable[[str, float], None]) -> Iterator[Block]:
        header = self.header
        headings = {name: text for name, text in self._headings.items() if name in self._filled}
        kept = [place for place in range(len(self._cells)) if place not in header.earlier]
        yield from ([[cell] for cell in row or [""]] for row in self.grid.rows[: header.top])
        above = [list(column) for column in self._columns(header.top, header.first - header.top)]
        for place, column in enumerate(above):
            if column[0] in self._headings.values() and place not in header.inputs:
                column[0] = f"{column[0]} (not used)"
        yield [above[at] for at in kept] + [[text, ""][: len(above[0])] for text in headings.values()]
        for start in self._starts:
            progress("Writing", start / self._starts.stop)
            columns, results = self._columns(start, self._starts.step), pickle.load(spool)
            yield [columns[at] for at in kept] + [results.get(name, [""] * len(columns[0])) for name in headings]

    def _write(self, draft: Path, blocks: Iterator[Block]) -> None:
        grid = self.grid
        if _is_xlsx(self.path):
            write_xlsx(draft, blocks, large=len(grid.rows) > 300_000)
            if grid.encoding == "cp1252":
                self.notes.append("The table was read as Windows-1252. If names look wrong, save it as CSV UTF-8.")
        else:
            marked = grid.encoding == "ascii" and not self._ascii  # Excel needs the mark to see UTF-8
            separator = grid.separator if grid.separator in (";", "\t") else ","
            write_csv(draft, blocks, separator, "utf-8-sig" if marked else grid.encoding)


def _is_xlsx(path: Path) -> bool:
    return path.suffix.lower() == ".xlsx"


def _target(table: Path, out: Path | None) -> Path:
    if out is None:
        ending = ".xlsx" if _is_xlsx(table) else ".csv"
        names = (table.with_name(f"{table.stem}-results{f'-{i}' * (i > 1)}{ending}") for i in count(1))
        return next(name for name in names if not os.path.lexists(name))
    if os.path.lexists(out):
        raise CommandError(f"{out} exists already and is never overwritten; choose another --out")
    return out


def _folder_beside(path: Path) -> tempfile.TemporaryDirectory[str]:
    try:
        return tempfile.TemporaryDirectory(prefix=".timberbook-", dir=path.parent)
    except OSError as error:
        raise CommandError(f"{path} cannot be written: {error.strerror}") from None
