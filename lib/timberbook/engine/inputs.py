"""The kinds of input, and how each reads what it is given."""

import json
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import TypedDict, TypeVar, Unpack, cast

import numpy as np
import numpy.typing as npt

from ..arrays import Floats
from ..errors import InputError
from .frames import is_frame, records, without_remarks
from .numbers import ALL_DIGITS, DOUBTFUL, LARGEST, format_number, parse_number, quoted, split_list, split_unit
from .terms import Like, Quantity, Term, term

YES, NO = ("true", "yes", "on", "1", "ja", "wahr"), ("false", "no", "off", "0", "nein", "falsch")
SAMPLES = Path(__file__).parents[1] / "samples"
Option = TypeVar("Option", bound=str | float)


class Common(TypedDict, total=False):
    """What every input may say."""

    de: str  # German name
    symbol: str  # if the name is no good as a symbol
    when: Like  # the form hides the input unless this holds
    help: str  # one sentence under the field


class Input(Quantity):
    """A value the reader supplies."""

    type = ""

    def __init__(self, name: str, label: str, unit: str, default: object, **common: Unpack[Common]) -> None:
        super().__init__(name, label, unit, kind="data", symbol=common.get("symbol"))
        self.default = default
        self.de, self.help = common.get("de", ""), common.get("help", "")
        self.when = term(common.get("when", True))
        self.group = ""
        self.supplied: Term | None = None  # its default, if that depends on a preset
        self.presets: list[Preset] = []  # those that fill it

    def read(self, given: object) -> object:
        """The value, from a Python object or typed text; InputError if it is impossible."""
        try:
            return self._read(given)
        except ValueError as error:
            raise InputError(str(error), self.name) from None

    def text(self, value: object) -> str:
        """`value` as it would be typed."""
        return str(value)

    def describe(self) -> dict[str, object]:
        """The entry of `timberbook list --json`."""
        facts = {"name": self.name, "unit": self.unit, "default": self.default, "type": self.type}
        return facts | {"label": self.label, "german": self.de}

    def cells(self, given: object) -> Iterator[tuple[str, "Number", object]]:
        """Each number in a readable list or table, with its place and its column."""
        return iter(())

    def doubts(self, given: object) -> list[str]:
        """A warning if readable text holds a mark that may have been meant to group thousands."""
        found = [doubt for place, column, cell in self.cells(given) if (doubt := column.doubt(place, cell))]
        if not found or (self.kind == "data" and self.read(given) == self.default):
            return []
        return [found[0] + f" The same goes for {len(found) - 1} more." * (len(found) > 1)]

    def _read(self, given: object) -> object:
        raise NotImplementedError


class Number(Input):
    """A number. `usual` is the slider's range; `limits` (inclusive) is what is possible at all.

    Without a lower limit, a positive usual range allows only positive values, and one from 0 no negative ones.
    """

    type = "number"
    default: float

    def __init__(
        self,
        name: str,
        label: str,
        unit: str,
        default: float,
        usual: tuple[float, float],
        *,
        limits: tuple[float | None, float | None] = (None, None),
        whole: bool = False,
        **common: Unpack[Common],
    ) -> None:
        super().__init__(name, label, unit, default, **common)
        self.kind, self.usual, self.whole = "number", usual, whole
        self.positive = limits[0] is None and usual[0] > 0
        self.lowest = limits[0] if limits[0] is not None else 0 if usual[0] >= 0 else -LARGEST
        self.highest = limits[1] if limits[1] is not None else LARGEST

    @property
    def increment(self) -> float:
        """The slider's step."""
        return max(float(self.whole), 10.0 ** math.floor(math.log10((self.usual[1] - self.usual[0]) / 30)))

    @property
    def allowed(self) -> str:
        """What is possible, in words."""
        bounds = []
        if self.lowest > -LARGEST:
            bounds.append(f"{'greater than' if self.positive else 'at least'} {self.text(self.lowest)}")
        if self.highest < LARGEST:
            bounds.append(f"at most {self.text(self.highest)}")
        noun = "a whole number" if self.whole else "a number" if not bounds else ""
        return " ".join(filter(None, ["must be", noun, " and ".join(bounds), self.unit if bounds else ""]))

    def text(self, value: object) -> str:
        return format_number(cast("float", value), ALL_DIGITS)

    def describe(self) -> dict[str, object]:
        return super().describe() | {"type": "integer" if self.whole else "number", "range": list(self.usual)}

    def cells(self, given: object) -> Iterator[tuple[str, "Number", object]]:
        """Of a number or an array, only the distinct texts."""
        typed = _elements(given) if _is_many(given) else np.array(_scalar(given), object)
        for cell in dict.fromkeys(typed.flat) if typed.dtype.kind in "OUT" else ():
            if isinstance(cell, str):
                yield self.name, self, cell

    def doubt(self, place: str, given: object) -> str:
        """For `1,200` or `1.200`. A usual value as we print it, such as 1.125, passes unless 1125 is usual too."""
        digits = split_unit(given, self.unit)[0] if isinstance(given, str) else ""
        if not DOUBTFUL.fullmatch(digits):
            return ""
        value, (low, high) = parse_number(digits), self.usual
        if digits == self.text(value) and (
            value == self.default or (low <= value <= high and not low <= 1000 * value <= high)
        ):
            return ""
        return f"{place} = {digits} was read as {self.text(value)}. If you mean {self.text(1000 * value)}, leave out the mark."

    def _read(self, given: object) -> float | Floats:
        if not _is_many(given):
            return self.one(given)
        values = _elements(given)
        if values.dtype.kind not in "iuf":
            return np.asarray(_each_distinct(self.one, values, float), float)
        floats = values.astype(np.float64)
        for suspect in (floats.min(), floats.max(), *(floats[floats % 1 != 0][:1] if self.whole else ())):
            self.one(suspect)
        return floats

    def one(self, given: object) -> float:
        """A single possible value, or ValueError."""
        given = _scalar(given)
        if isinstance(given, str):
            given = self._parse(given)
        if isinstance(given, bool) or not isinstance(given, Real | Decimal) or given != given:
            raise ValueError(f"{quoted(given)} is not a number")
        if not -LARGEST <= given <= LARGEST:  # type: ignore[operator]
            raise ValueError(f"is too large; the limit is {format_number(LARGEST)}")
        value = float(given) + 0.0  # adding zero turns -0 into 0
        if not self.lowest <= value <= self.highest or (self.positive and value == 0) or (self.whole and value % 1):
            raise ValueError(f"{self.allowed}, not {self.text(value)}")
        return value

    def _parse(self, text: str) -> float:
        try:
            return parse_number(text, self.unit)
        except ValueError:
            for preset in self.presets:
                if text.strip().lower() in map(str.lower, preset.fills):
                    raise ValueError(
                        f"{quoted(text)} is not a number; give it as {preset.name} ({preset.label})"
                    ) from None
            raise


class Choice(Input):
    """One of some words or numbers; a mapping gives each a caption."""

    type = "choice"

    def __init__(
        self,
        name: str,
        label: str,
        default: str | float,
        options: Mapping[Option, str] | Sequence[Option],
        *,
        unit: str = "",
        **common: Unpack[Common],
    ) -> None:
        super().__init__(name, label, unit, default, **common)
        self.kind = "text" if isinstance(default, str) else "number"
        self.options: dict[str | float, str] = {
            key: options[key] if isinstance(options, Mapping) else self.text(key) for key in options
        }

    def text(self, value: object) -> str:
        return str(value) if self.kind == "text" else format_number(cast("float", value), ALL_DIGITS)

    def describe(self) -> dict[str, object]:
        return super().describe() | {"choices": list(self.options)}

    def _read(self, given: object) -> str | float | npt.NDArray[np.generic]:
        if _is_many(given):
            return _each_distinct(self._one, _elements(given), str if self.kind == "text" else float)
        return self._one(given)

    def _one(self, given: object) -> str | float:
        typed = "" if given is None else str(given).strip().lower()  # None is not the option "none"
        try:
            wanted = typed if self.kind == "text" else parse_number(typed, self.unit)
            return next(key for key in self.options if (key.lower() if isinstance(key, str) else key) == wanted)
        except (ValueError, StopIteration):
            allowed = ", ".join(map(self.text, self.options))
            raise ValueError(f"must be one of {allowed}, not {quoted(given)}") from None


class Preset(Choice):
    """A choice, such as a strength class, whose options supply the defaults of other inputs."""

    def __init__(
        self, name: str, label: str, fills: Mapping[str, Mapping[str, object]], **common: Unpack[Common]
    ) -> None:
        super().__init__(name, label, "none", {"none": "none: own values"} | {key: key for key in fills}, **common)
        self.fills = fills
        self.filled = list(dict.fromkeys(name for row in fills.values() for name in row))

    def describe(self) -> dict[str, object]:
        return super().describe() | {"fills": self.filled}


class Flag(Input):
    """Yes or no."""

    type = "boolean"

    def __init__(self, name: str, label: str, default: bool, **common: Unpack[Common]) -> None:
        super().__init__(name, label, "", default, **common)
        self.kind = "flag"

    def text(self, value: object) -> str:
        return "true" if value else "false"

    def _read(self, given: object) -> bool | npt.NDArray[np.generic]:
        return _each_distinct(self._one, _elements(given), bool) if _is_many(given) else self._one(given)

    def _one(self, given: object) -> bool:
        typed = str(given).strip().lower().removesuffix(".0")
        if typed not in YES + NO:
            raise ValueError(f"must be true or false, not {quoted(given)}")
        return typed in YES


class NumberList(Input):
    """A list of numbers, each like `entry`. Lists that name the same `table` are edited side by side."""

    type = "list"

    def __init__(self, entry: Number, default: Sequence[float], count: tuple[int, int], *, table: str = "") -> None:
        common = Common(de=entry.de, help=entry.help, when=entry.when, symbol=entry.symbol)
        super().__init__(entry.name, entry.label, entry.unit, list(default), **common)
        self.entry, self.count, self.table = entry, count, table

    def text(self, value: object) -> str:
        return "; ".join(map(self.entry.text, _entries(value)))

    def cells(self, given: object) -> Iterator[tuple[str, Number, object]]:
        for row, entry in enumerate(_entries(given), 1):
            yield f"{self.name}, entry {row}", self.entry, entry

    def _read(self, given: object) -> list[object]:
        entries = _entries(given)
        if not _is_many(entries):
            raise ValueError(f"must be a list of numbers, not {quoted(given)}")
        if is_frame(entries):
            raise ValueError("must be a list of numbers; give one column of the DataFrame")
        _check_count(len(entries), self.count, "numbers")
        return [_cell(self.entry, entry, f"entry {row}") for row, entry in enumerate(entries, 1)]


class Rows(Input):
    """A table: a list of rows, each a mapping from column name to value."""

    type = "table"
    default: list[dict[str, str | float]]

    def __init__(
        self,
        name: str,
        label: str,
        columns: Sequence[Number | Choice],
        default: Sequence[Sequence[str | float]],
        count: tuple[int, int],
        **common: Unpack[Common],
    ) -> None:
        names = [column.name for column in columns]
        super().__init__(name, label, "", [dict(zip(names, row, strict=True)) for row in default], **common)
        self.columns, self.count = columns, count

    def text(self, value: object) -> str:
        rows = [
            {key: int(cell) if isinstance(cell, float) and cell.is_integer() else cell for key, cell in row.items()}
            for row in _rows(value)
        ]
        return json.dumps(rows, ensure_ascii=False, separators=(",", ":"))

    def describe(self) -> dict[str, object]:
        return super().describe() | {"columns": [column.describe() for column in self.columns]}

    def cells(self, given: object) -> Iterator[tuple[str, Number, object]]:
        for number, row in enumerate(_rows(given), 1):
            for column in self.columns:
                if isinstance(column, Number):
                    yield f"{self.name}, row {number}, {column.name}", column, row[column.name]

    def _read(self, given: object) -> list[dict[str, object]]:
        names = [column.name for column in self.columns]
        try:
            rows = _rows(given)
        except (ValueError, RecursionError):
            rows = None
        if not isinstance(rows, list | tuple):
            raise ValueError(f"must be a list of rows like {self.text(self.default[:1])}")
        _check_count(len(rows), self.count, "rows")
        for number, row in enumerate(rows, 1):
            if not isinstance(row, Mapping) or set(row) != set(names):
                found = f"; it has {', '.join(map(str, row))}" if isinstance(row, Mapping) else ""
                raise ValueError(f"row {number} must have exactly the columns {', '.join(names)}{found}")
        return [
            {column.name: _cell(column, row[column.name], f"row {number}, {column.name}") for column in self.columns}
            for number, row in enumerate(rows, 1)
        ]


@dataclass(frozen=True)
class Upload:
    """A file's name and bytes, as a dashboard receives them."""

    name: str
    content: bytes


class File(Input):
    """A path, an upload, or (from Python) arrays. The simulation reads it. The default is a shipped sample."""

    type = "file"
    default: Path | None

    def __init__(self, name: str, label: str, default: Path | None, **common: Unpack[Common]) -> None:
        super().__init__(name, label, "", default, **common)

    def text(self, value: object) -> str:
        return "none" if value is None else value.name if isinstance(value, Path | Upload) else "arrays"

    def describe(self) -> dict[str, object]:
        return super().describe() | {"default": self.default and f"samples/{self.default.name}"}

    def _read(self, given: object) -> object:
        if given is None or (isinstance(given, str) and not given.strip()):
            return self.default
        if isinstance(given, str | PathLike):
            path = Path(given)
            shipped = path.parent == Path("samples") and path.name in (sample.name for sample in SAMPLES.iterdir())
            return SAMPLES / path.name if shipped and not path.exists() else path
        if is_frame(given):
            return without_remarks(given)
        if isinstance(given, Upload | Mapping) or _is_many(given):
            return given
        raise ValueError(f"must be a file or arrays of numbers, not {quoted(given)}")


class Text(Input):
    """Free text, such as the name of a column."""

    type = "text"

    def __init__(self, name: str, label: str, default: str = "", **common: Unpack[Common]) -> None:
        super().__init__(name, label, "", default, **common)
        self.kind = "text"

    def _read(self, given: object) -> str:
        if isinstance(given, bool) or not isinstance(_scalar(given), str | int):
            raise ValueError(f"must be text, not {quoted(given)}")
        return str(given).strip()


def _entries(given: object) -> Sequence[object]:
    """Unchecked, like `_rows`: `_read` refuses what is no list."""
    return split_list(given) if isinstance(given, str) else cast("Sequence[object]", given)


def _rows(given: object) -> Sequence[Mapping[str, object]]:
    rows = records(given) if is_frame(given) else json.loads(given) if isinstance(given, str) else given
    return cast("Sequence[Mapping[str, object]]", rows)


def _is_many(given: object) -> bool:
    if isinstance(given, list | tuple | range):
        return True
    return hasattr(given, "__array__") and np.ndim(cast("npt.ArrayLike", given)) > 0


def _scalar(given: object) -> object:
    if given is np.ma.masked:
        return None
    return given.item() if isinstance(given, np.generic | np.ndarray) and given.ndim == 0 else given


def _elements(given: object) -> npt.NDArray[np.generic]:
    if np.ma.is_masked(given):
        raise ValueError("the array has masked entries")
    # A list keeps its objects, or numpy would read True as 1 and turn numbers beside a string into text.
    values = np.array(given, dtype=object) if isinstance(given, list | tuple) else np.asarray(given)
    if values.size == 0:
        raise ValueError("the array is empty")
    return values


def _each_distinct(
    read: Callable[[object], object], values: npt.NDArray[np.generic], kind: type
) -> npt.NDArray[np.generic]:
    """`read` of every element. A long array holds few distinct ones, so each is read once."""
    if values.dtype == object:
        if set(map(type, values.flat)) not in ({str}, {float}, {bool}):
            return np.array([read(value) for value in values.flat], kind).reshape(values.shape)
        values = np.array(values.tolist())
    distinct, places = np.unique(values, return_inverse=True)
    return np.array([read(value) for value in distinct.tolist()], kind)[places].reshape(values.shape)


def _check_count(found: int, count: tuple[int, int], noun: str) -> None:
    if not count[0] <= found <= count[1]:
        raise ValueError(f"needs {count[0]} to {count[1]} {noun}, not {found}")


def _cell(column: Number | Choice, given: object, place: str) -> str | float:
    try:
        return column.one(given) if isinstance(column, Number) else column._one(given)
    except ValueError as error:
        raise ValueError(f"{place}: {error}") from None
