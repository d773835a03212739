"""What the columns of a table of cases are: inputs, results of an earlier run, or neither."""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ..engine.calculator import Calculator, Step
from ..engine.inputs import Input, Number, Preset
from ..engine.many import NOTES
from ..engine.numbers import quoted, same_unit
from ..errors import InputError
from ..files.cells import is_number
from ..files.grid import TITLES

Row = Sequence[object]
HEADING = re.compile(r"(?P<name>\w+)(?:\s*[\[(](?P<bracketed>.*)[\])]|(?:\s+in\s+|\s*/\s*|\s+)(?P<bare>\S+))?")
UNIT = re.compile(
    r"[\[(]?\s*([kM]?N[\w/^²³]*|[cm]?m[234²³]?|in|ft|[kMG]Pa|kg\S*|g/\S*|t|rad|deg\w*|°C?|min|s|h|%|[-–])\s*[\])]?"
)


@dataclass
class Header:
    """Rows and columns are counted from 0."""

    top: int  # the row of names
    first: int = 0  # the first row of cases
    inputs: dict[int, Input] = field(default_factory=dict)
    earlier: set[int] = field(default_factory=set)  # results, which the run replaces
    unused: list[str] = field(default_factory=list)  # a warning for each other column
    notes: list[str] = field(default_factory=list)


def heading(step: Step) -> str:
    return f"{step.name} [{step.unit}]" if step.unit else step.name


def is_heading(calculator: Calculator, cell: str) -> bool:
    name = _name_and_unit(cell)[0]
    return name in calculator.steps or name in NOTES or name.lower() in map(str.lower, calculator.inputs)


def read_header(calculator: Calculator, rows: Sequence[Row]) -> Header:
    header = Header(top := _names_row(calculator, rows))
    cells, below = [str(cell) for cell in rows[top]], rows[top + 1 :]
    header.earlier = _earlier_results(calculator, cells)
    for place, cell in enumerate(cells):
        name, unit = _name_and_unit(cell)
        if place in header.earlier or not (cell or any(row[place] != "" for row in below if place < len(row))):
            continue
        declared = _input(calculator, cell)
        if isinstance(declared, Preset) and _is_only_a_remark(
            declared, [row[place] for row in below if place < len(row)]
        ):
            header.unused.append(
                f"The column {quoted(cell)} is not used: none of its cells is a choice of {declared.name}."
            )
        elif declared is not None:
            for twin in (cells[at] for at, other in header.inputs.items() if other is declared):
                both = f", {quoted(twin)} and {quoted(cell)}" + ", whatever their letter case" * (name not in twin)
                raise InputError(f"heads two columns{both}", declared.name)
            _check_unit(declared, unit)
            header.inputs[place] = declared
            header.notes += [f"The column {quoted(cell)} is read as {declared.name}."] * (name != declared.name)
        else:
            header.unused.append(
                _why_unused(calculator, cell) if cell else f"Column {place + 1} has no name and is not used."
            )
    if not header.inputs:
        raise _no_header(calculator)
    header.first = top + 1 + any(_is_unit_row(header.inputs, row) for row in below[:1])
    return header


def _is_only_a_remark(declared: Preset, cells: Row) -> bool:
    """A table of fd53610 may note classes of any standard beside its numbers, and must go on running."""
    found = {str(cell).lower() for cell in cells} - {""}
    return bool(found) and found.isdisjoint(map(str.lower, declared.fills.keys() | {"none"}))


def _name_and_unit(cell: object) -> tuple[str, str]:
    """From `d`, `d [mm]`, `d (mm)`, `d / mm` or `d in mm`."""
    found = HEADING.fullmatch(str(cell).strip())
    return (found["name"], found["bracketed"] or found["bare"] or "") if found else (str(cell), "")


def _squeezed(text: str) -> str:
    return re.sub(r"[\W_]", "", text.lower())


def _no_header(calculator: Calculator) -> InputError:
    return InputError(f"the table needs a header with inputs of {calculator.id}: {', '.join(calculator.inputs)}")


def _names_row(calculator: Calculator, rows: Sequence[Row]) -> int:
    """The first row that names the most inputs: titles may stand above it."""
    lower = {name.lower() for name in calculator.inputs}
    names = [{_name_and_unit(cell)[0] for cell in row} for row in rows[:TITLES]]
    counts = [(sum(name.lower() in lower for name in row), len(row & set(calculator.inputs))) for row in names]
    if not max(counts)[0]:
        raise _no_header(calculator)
    return counts.index(max(counts))


def _earlier_results(calculator: Calculator, cells: Sequence[str]) -> set[int]:
    """Columns headed as a run heads them, up to each `error`. Of two alike, the left one is the reader's own."""
    written = {*map(heading, calculator.steps.values()), *NOTES} - set(calculator.inputs)
    found = written.intersection(cells)
    if len(found) < 5 and not {"warnings", "error"} <= found:
        return set()
    ends = [place + 1 for place, cell in enumerate(cells) if cell == "error"] or [len(cells)]
    runs = (
        {cells[at]: at for at in range(*span) if cells[at] in found} for span in zip([0, *ends], ends, strict=False)
    )
    moved = {place for place in range(ends[-1], len(cells)) if cells[place] in found - set(cells[:place])}
    return moved.union(*(run.values() for run in runs))


def _input(calculator: Calculator, cell: str) -> Input | None:
    """The input that `cell` names, in any letter case if only one fits. A near miss stops the run."""
    name = _name_and_unit(cell)[0]
    if name in calculator.inputs or name in calculator.steps:
        return calculator.inputs.get(name)
    alike = [key for key in calculator.inputs if key.lower() == name.lower()]
    if len(alike) > 1:
        raise InputError(f"the column {quoted(cell)} could be {' or '.join(alike)}: only letter case tells them apart")
    if alike:
        return calculator.inputs[alike[0]]
    for key, declared in calculator.inputs.items():
        if _squeezed(key) in map(_squeezed, (name, re.split(r"[\[(]", cell)[0])) and not isinstance(declared, Preset):
            raise InputError(f"the column {quoted(cell)} is no input; name it {key}, or give it a less similar name")
    return None


def _why_unused(calculator: Calculator, cell: str) -> str:
    name, inputs = _name_and_unit(cell)[0], calculator.inputs
    words = [word for word in re.split(r"[\W_]+", cell.lower()) if len(word) > 3]
    close = [key for key in inputs if key.lower() == name.lower() or (words and set(words) <= set(key.split("_")))]
    close = close or difflib.get_close_matches(name, inputs, 1, 0.8)
    hint = f" Did you mean {' or '.join(close)}?" if close else ""
    if (step := calculator.steps.get(name)) is not None:
        setters = ", ".join(key for key, declared in inputs.items() if declared in step.needs)
        simulated = any(isinstance(part, Step) and part.formula is None for part in (step, *step.needs))
        origin = " of the simulation" if simulated else f", set by {setters}" if setters else ""
        return f"The column {quoted(cell)} is not used: {name} is a result{origin}.{hint}"
    return f"The column {quoted(cell)} is no input of {calculator.id}: it is copied, but not used.{hint}"


def _check_unit(declared: Input, unit: str) -> None:
    if unit and not same_unit(unit, declared.unit):
        wanted = f"must be in {declared.unit}" if declared.unit else "has no unit"
        raise InputError(f"{wanted}, but its column says {quoted(unit)}", declared.name)


def _is_unit_row(inputs: dict[int, Input], row: Row) -> bool:
    """A row of nothing but units; a wrong one among them must not pass for a bad case."""
    cells = {declared: str(row[place]) for place, declared in inputs.items() if place < len(row)}
    units = {declared: text for declared, text in cells.items() if text and isinstance(declared, Number)}
    if not units or not all(
        UNIT.fullmatch(text) or (same_unit(text, one.unit) and not is_number(text)) for one, text in units.items()
    ):
        return False
    for declared, text in units.items():
        _check_unit(declared, text)
    return True
