"""Many cases, each with its own result, warnings or error. The texts are those that `run` gives for one."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import count
from typing import TypeVar

import numpy as np
import numpy.typing as npt

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from .calculator import Calculator
from .code import Scope
from .inputs import Input, Number, Preset
from .numbers import PLAIN
from .result import Result, scope_of
from .run import read_inputs, run
from .terms import Term
from .unused import is_meant, unused

Column = Floats | Sequence[object]  # in an array, NaN is an empty cell and infinity is UNDEFINED
Texts = npt.NDArray[np.object_]
Entry = TypeVar("Entry")
UNDEFINED = "not defined"
NOTES = {"not checked": "; ", "defaults": "; ", "warnings": " ", "error": ""}  # with what joins their parts
PLAIN_CELLS = re.compile(r"[0-9.eE+\-|]*")
THREE_DECIMALS = re.compile(r"\.[0-9]{3}(?![0-9])")


def at_once(calculator: Calculator) -> bool:
    """Whether the cases can be computed as arrays. Otherwise `Cases` takes a single one."""
    return calculator.solve is None and all(declared.kind != "data" for declared in calculator.inputs.values())


class Notes:
    """A text for each row, built up piece by piece. Rows that say the same share one string."""

    def __init__(self, rows: int, joiner: str) -> None:
        self.joiner, self.known, self.codes = joiner, [""], np.zeros(rows, np.intp)

    def add(self, rows: Bools, text: str | Texts) -> None:
        """One text for all `rows`, or one for each."""
        if not rows.any():
            return
        pieces, which = ([text], 0) if isinstance(text, str) else _distinct(text.tolist())
        pairs, codes = np.unique(self.codes[rows] * len(pieces) + which, return_inverse=True)
        self.codes[rows] = len(self.known) + codes
        for before, piece in (divmod(pair, len(pieces)) for pair in pairs.tolist()):
            self.known.append(self.known[before] + self.joiner * bool(before) + pieces[piece])

    def texts(self) -> list[str]:
        texts: list[str] = np.array(self.known, object)[self.codes].tolist()
        return texts


class Cases:
    """`cells` holds a column for some inputs, with "" where one is left out. Rows are picked by masks."""

    def __init__(self, calculator: Calculator, cells: Mapping[str, Sequence[object]], wanted: Bools) -> None:
        self.calculator, self.good, self.scope = calculator, wanted.copy(), Scope({})
        self.cells = {name: _distinct_cells(column) for name, column in cells.items()}
        self.given = dict.fromkeys(calculator.inputs, wanted & False)
        self.given |= {name: (np.array(ones, object) != "")[which] for name, (ones, which) in self.cells.items()}
        self.notes = {name: Notes(len(wanted), joiner) for name, joiner in NOTES.items()}

    def refuse(self, rows: Bools, error: str | Texts) -> None:
        """A row keeps its first error."""
        self.notes["error"].add(rows & self.good, error if isinstance(error, str) else error[self.good[rows]])
        self.good &= ~rows

    def compute(self) -> dict[str, Column]:
        """A column for each output that applies somewhere."""
        self.refuse(~np.any(list(self.given.values()), axis=0), "the row gives no input")
        values = {} if not self.good.any() else self._together() if at_once(self.calculator) else self._alone()
        if self.good.any():
            self._left_out()
        return values

    def _alone(self) -> dict[str, Column]:
        if (result := self._run(0)) is None:
            return {}
        self.scope = scope_of(result)
        self.notes["warnings"].add(self.good & bool(result.warnings), " ".join(result.warnings))
        return {
            name: [UNDEFINED if value is None else str(value) if isinstance(value, list) else value]
            for name, value in result.items()
        }

    def _run(self, at: int) -> Result | None:
        given = {name: cells[which[at]] for name, (cells, which) in self.cells.items() if self.given[name][at]}
        try:
            return run(self.calculator, given)
        except InputError as error:
            self.refuse(np.arange(len(self.good)) == at, str(error))
            return None

    def _together(self) -> dict[str, Column]:
        calculator, doubts = self.calculator, self._read_all()
        for limit in calculator.limits:
            if limit.blames is not None and (rows := self._where(limit.condition)).any():
                self.refuse(rows, f"{limit.blames.name}: " + self._worded(limit.message, rows))
        found = {}
        for name, step in calculator.steps.items():
            if (applies := self._where(step.when)).any():
                defined = applies & self.scope.holds(step.defined)
                found[name] = (value := self.scope.value(step)), applies, defined
                for at in np.flatnonzero(defined & ~np.isfinite(value)).tolist() if step.kind == "number" else ():
                    self._run(at)  # for its message
        for declared, texts in doubts.items():
            rows = self._where(declared.when) & (texts != "")
            self.notes["warnings"].add(rows, texts[rows])
        self._unused()
        for limit in calculator.limits:
            if limit.blames is None:
                self._warn(limit.condition, limit.message, self.good)
        return {
            name: _column(value, applies & self.good, defined)
            for name, (value, applies, defined) in found.items()
            if (applies & self.good).any()
        }

    def _read_all(self) -> dict[Input, Texts]:
        """Fills the scope, and gives the doubts about the cells."""
        inputs, doubts = self.calculator.inputs, {}
        self.scope = self.calculator.scope(read_inputs(self.calculator, {}))
        known = self.scope.known
        for name, declared in inputs.items():
            if self.given[name].any():
                known[declared], doubts[declared] = self._read(declared, known[declared])
        supply = Scope(known)  # what it works out on the way may rest on values that are replaced later
        for name, declared in inputs.items():
            if declared.supplied is not None:
                value = supply.value(declared.supplied)
                value = np.where(self.given[name], supply.value(declared), value) if name in self.cells else value
                supply.known[declared] = known[declared] = value
        return {declared: texts for declared, texts in doubts.items() if texts is not None}

    def _read(self, declared: Input, default: object) -> tuple[npt.NDArray[np.generic], Texts | None]:
        """Plain numbers are read in bulk. Of the other cells, each distinct one is read once."""
        cells, which = self.cells[declared.name]
        plain = _plain_numbers(declared, cells) if isinstance(declared, Number) else np.full(len(cells), np.nan)
        values, (doubts, errors) = plain.tolist(), np.full((2, len(cells)), "", object)
        for at in np.flatnonzero(np.isnan(plain)).tolist():
            values[at] = default
            try:
                if cells[at] != "":
                    values[at], doubts[at] = declared.read(cells[at]), " ".join(declared.doubts(cells[at]))
            except InputError as error:
                errors[at] = str(error)
        self.refuse(rows := (errors != "")[which], errors[which[rows]])
        return np.array(values)[which], doubts[which] if doubts.any() else None

    def _unused(self) -> None:
        inputs = self.calculator.inputs
        complete = np.all([self.given[name] for name, one in inputs.items() if not isinstance(one, Preset)], axis=0)
        for name, declared in inputs.items():
            if name in self.cells:
                meant = self.given[name] & is_meant(declared, self.scope, complete)
                self._warn(unused(declared).condition, unused(declared).message, meant)

    def _left_out(self) -> None:
        """The defaults that were used, and what the verdict does not cover."""
        for name, declared in self.calculator.inputs.items():
            rows = self._where(declared.when) & ~self.given[name]
            if isinstance(declared, Preset) or not rows.any():
                continue
            if name in self.cells:
                own = np.all(
                    [rows, *(self.scope(one) == np.full(len(rows), one.default) for one in declared.presets)], axis=0
                )
                self.notes["warnings"].add(
                    own, f"{name} is empty, so its default {declared.text(declared.default)} was used."
                )
            value = self.scope(declared)
            many = value[rows].tolist() if isinstance(value, np.ndarray) and at_once(self.calculator) else []
            for one in set(many) or [value] * (declared.default not in ("", None)):
                text = f"{name} = {declared.text(one)} {declared.unit}".rstrip()
                self.notes["defaults"].add(rows & (value == one) if many else rows, text)
        named: dict[str, Bools] = {}
        for matter, when in self.calculator.omissions:
            rows, before = self._where(when), named.get(matter, self.good & False)
            self.notes["not checked"].add(rows & ~before, matter)
            named[matter] = rows | before

    def _where(self, condition: Term) -> Bools:
        rows: Bools = self.good & self.scope.holds(condition)
        return rows

    def _warn(self, condition: Term, message: Term, among: Bools) -> None:
        if (rows := self._where(condition) & among).any():
            self.notes["warnings"].add(rows, self._worded(message, rows))

    def _worded(self, message: Term, rows: Bools) -> str | Texts:
        """The message for each of `rows`, or one for all."""
        inputs = {one: self.scope.value(one) for one in message.reach() if isinstance(one, Input)}
        varying = {one: value for one, value in inputs.items() if isinstance(value, np.ndarray) and value.ndim}
        if not varying:
            return str(Scope(inputs).value(message))
        cases, which = _distinct(list(zip(*(value[rows].tolist() for value in varying.values()), strict=True)))
        scope = Scope(inputs | dict(zip(varying, map(np.array, zip(*cases, strict=True)), strict=True)))
        return np.broadcast_to(scope.value(message), len(cases)).astype(object)[which]


def _plain_numbers(declared: Number, cells: list[object]) -> Floats:
    """NaN for a cell that needs a closer look: one with a unit, a doubtful mark or an impossible value."""
    if set(map(type, cells)) <= {int, float}:
        values = np.array(cells, float)
    else:
        text = "|".join(map(str, cells)).replace(",", ".")
        texts = text.split("|")
        if len(texts) != len(cells):
            return np.full(len(cells), np.nan)
        if THREE_DECIMALS.search(text) or not PLAIN_CELLS.fullmatch(text) or "" in texts:
            texts = [one if PLAIN.fullmatch(one) and not THREE_DECIMALS.search(one) else "nan" for one in texts]
        try:
            values = np.array(texts, float)
        except ValueError:
            values = np.array([one if PLAIN.fullmatch(one) else "nan" for one in texts], float)
    with np.errstate(invalid="ignore"):
        odd = (values < declared.lowest) | (values > declared.highest) | (declared.positive & (values == 0))
        return np.where(odd | (declared.whole & (values % 1 != 0)), np.nan, values + 0.0)


def _distinct_cells(cells: Sequence[object]) -> tuple[list[object], Ints]:
    """A workbook's TRUE equals 1 in Python, but is no number."""
    distinct, which = _distinct(cells)
    if 0 in distinct or 1 in distinct:
        return _distinct([str(cell) if type(cell) is bool else cell for cell in cells])
    return distinct, which


def _distinct(entries: Sequence[Entry]) -> tuple[list[Entry], Ints]:
    """The distinct entries, and which of them each entry is."""
    places: defaultdict[Entry, int] = defaultdict(count().__next__)
    which = np.fromiter(map(places.__getitem__, entries), np.intp, len(entries))
    return list(places), which


def _column(value: npt.ArrayLike, applies: Bools, defined: Bools) -> Column:
    value = np.asarray(value)
    if value.dtype.kind == "f":
        return np.where(applies, np.where(defined, value, np.inf), np.nan)
    cells: list[object] = np.where(applies, np.where(defined, value.astype(object), UNDEFINED), "").tolist()
    return cells
