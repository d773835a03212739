"""Pictures as data. Coordinates are formulas (live in every form) or plain numbers and arrays; y points up.

Styles are the classes of `drawing/pictures.css`, separated by blanks.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias, TypedDict, Unpack

import numpy as np
from numpy.typing import NDArray

from .functions import NOTHING, cases, let, maximum, minimum, words
from .terms import Like, Quantity, Term, term

Point: TypeAlias = tuple[Like, Like]
Marks: TypeAlias = "Mark | Repeat | Iterable[Marks]"
Coordinates: TypeAlias = Sequence[Like | None] | NDArray[np.number]
MOST_REPEATS = 60


class Parameter(Quantity):
    """A variable that only a picture knows: the index of a `repeat`, or what runs along a `curve`."""

    def __init__(self) -> None:
        super().__init__("parameter")


@dataclass(frozen=True, eq=False)
class Sweep:
    """An input or a Parameter running from `start` to `stop`. Curves that share a sweep share its calculation."""

    of: Quantity
    start: Like
    stop: Like
    count: int = 81
    log: bool = False

    @classmethod
    def around(cls, of: Quantity, start: Like, stop: Like, count: int = 81, *, log: bool = False) -> "Sweep":
        """From `start` to `stop`, and on to the present value if that lies outside."""
        return cls(of, let(minimum(start, of)), let(maximum(stop, of)), count, log)

    def through(self, y: Like, style: Like = "c1", **look: Unpack["Look"]) -> list["Mark"]:
        """The curve of `y` against the input, with the present case as a dot on it."""
        return [curve(self.of, y, self, style, **look), dot(self.of, y)]


class Look(TypedDict, total=False):
    """What every mark may say."""

    when: Like  # drawn only if this holds
    legend: Like  # its entry in the legend; equal entries are merged


@dataclass(frozen=True, eq=False)
class Mark:
    kind: Literal["line", "area", "circle", "dots", "label", "arrow", "dimension", "level", "upright"]
    x: Like | Coordinates  # a list of coordinates, an array, or with `over` one formula
    y: Like | Coordinates
    style: Like = ""
    text: Like = ""
    when: Like = True
    legend: Like = ""
    over: Sweep | None = None
    shift: tuple[float, float] = (0, 0)  # in pixels: of a label, or (across, 0) of a dimension line
    anchor: str = "middle"


@dataclass(frozen=True, eq=False)
class Repeat:
    index: Parameter
    count: Like
    marks: list["Mark | Repeat"]
    when: Like = True


@dataclass(frozen=True, eq=False)
class Axis:
    """An end that is None follows the data; by default the axis takes in zero too. Without a title it is not drawn."""

    title: Like = ""
    low: Like | None = "zero"
    high: Like | None = None
    log: bool = False


@dataclass(frozen=True, eq=False)
class Picture:
    """`caption` says what to see in it, and is the text alternative. Without axes it is a drawing to scale."""

    caption: Like
    marks: list[Mark | Repeat]
    axes: tuple[Axis, Axis] | None
    height: Like


def _flat(marks: Marks) -> Iterator[Mark | Repeat]:
    if isinstance(marks, Mark | Repeat):
        yield marks
    else:
        for entry in marks:
            yield from _flat(entry)


def drawing(caption: Like, *marks: Marks, height: float = 240) -> Picture:
    """A drawing to scale, at most `height` pixels high without its labels."""
    return Picture(caption, list(_flat(marks)), None, height)


def chart(caption: Like, x: Axis, y: Axis, *marks: Marks, height: Like = 210) -> Picture:
    return Picture(caption, list(_flat(marks)), (x, y), height)


def line(points: Sequence[Point], style: Like = "ink", **look: Unpack[Look]) -> Mark:
    return Mark("line", [x for x, _ in points], [y for _, y in points], style, **look)


def area(points: Sequence[Point], style: Like, **look: Unpack[Look]) -> Mark:
    return replace(line(points, style, **look), kind="area")


def box(x_0: Like, y_0: Like, x_1: Like, y_1: Like, style: Like, **look: Unpack[Look]) -> Mark:
    return area([(x_0, y_0), (x_1, y_0), (x_1, y_1), (x_0, y_1)], style, **look)


def circle(x: Like, y: Like, radius: Like, style: Like, **look: Unpack[Look]) -> Mark:
    """A circle to scale."""
    return Mark("circle", [term(x) - radius, term(x) + radius], [term(y) - radius, term(y) + radius], style, **look)


def dot(x: Like, y: Like, style: Like = "now", **look: Unpack[Look]) -> Mark:
    """A marker of fixed size: the current point (`now`), a plastic `hinge`, a `pivot`."""
    return Mark("dots", [x], [y], style, **look)


def dots(x: Coordinates, y: Coordinates, style: Like = "c1", **look: Unpack[Look]) -> Mark:
    """Markers at lists or arrays of coordinates; add `square`, `diamond` or `open` to the style to tell series apart."""
    return Mark("dots", x, y, style, **look)


def trace(x: Coordinates, y: Coordinates, style: Like = "c1", *, filled: bool = False, **look: Unpack[Look]) -> Mark:
    """A line through lists or arrays of coordinates. Long ones are thinned for drawing."""
    return Mark("area" if filled else "line", x, y, style, **look)


def curve(x: Like, y: Like, over: Sweep, style: Like = "c1", *, where: Like = True, **look: Unpack[Look]) -> Mark:
    """The path of (x, y) as `over` runs, with gaps where `where` does not hold."""
    return Mark("line", x, cases((where, y), otherwise=NOTHING), style, over=over, **look)


def label(
    x: Like,
    y: Like,
    text: Like,
    *,
    shift: tuple[float, float] = (0, 0),
    anchor: Literal["start", "middle", "end"] = "middle",
    style: Like = "",
    when: Like = True,
) -> Mark:
    """Text centred on the height y, then shifted by pixels (right, up)."""
    return Mark("label", [x], [y], style, text, when, shift=shift, anchor=anchor)


def arrow(tail: Point, head: Point, text: Like = "", style: Like = "force", **look: Unpack[Look]) -> Mark:
    """An arrow with `text` behind its tail."""
    return replace(line([tail, head], style, **look), kind="arrow", text=text)


def dimension(start: Point, end: Point, text: Like, offset: float = 14, *, when: Like = True) -> Mark:
    """A dimension line, `offset` pixels to the left of the way from start to end (negative: to the right)."""
    return replace(line([start, end], "dimension", when=when), kind="dimension", text=text, shift=(offset, 0))


def level(y: Like, text: Like = "", style: Like = "ink dashed", **look: Unpack[Look]) -> Mark:
    """A horizontal line across a chart."""
    return Mark("level", [NOTHING], [y], style, text, **look)


def upright(x: Like, text: Like = "", style: Like = "ink dashed", **look: Unpack[Look]) -> Mark:
    """A vertical line across a chart."""
    return Mark("upright", [x], [NOTHING], style, text, **look)


def repeat(index: Parameter, count: Like, *marks: Marks) -> Repeat:
    """`marks` for index = 0 … count - 1, but at most MOST_REPEATS times."""
    return Repeat(index, count, list(_flat(marks)))


def only(condition: Term, *marks: Marks) -> list[Mark | Repeat]:
    """`marks`, drawn only if `condition` holds."""
    shared = let(condition)
    return [replace(mark, when=shared & mark.when) for mark in _flat(marks)]


@dataclass(frozen=True, eq=False)
class Bar:
    """`hatched` is the part of the value, at its end, that is set off."""

    name: Like
    value: Like
    style: Like = "c1"
    when: Like = True
    hatched: Like | None = None


def bars(caption: Like, title: Like, rows: Sequence[Bar], *, limit: Like | None = None, hatched: Like = "") -> Picture:
    """Horizontal bars, each under its name and value, with an optional `limit` line and a legend for `hatched`."""
    marks: list[Marks] = []
    top: Term = term(0)
    for bar in rows:
        y, value = -top, term(bar.value)
        shapes = [
            box(0, y - 0.92, value, y - 0.54, bar.style),
            label(0, y - 0.3, words("{}: {:3}", bar.name, value), shift=(4, 0), anchor="start"),
        ]
        if bar.hatched is not None:
            stripe = [(value - bar.hatched, y - 0.73), (value, y - 0.73)]
            shapes.append(line(stripe, "hatch", when=term(bar.hatched) > 0, legend=hatched))
        if limit is not None:  # in pieces, which leave the names free
            shapes.append(line([(limit, y - 1), (limit, y - 0.48)], "ink"))
        marks.append(only(term(bar.when), shapes))
        top = let(top + cases((bar.when, 1), otherwise=0))
    return chart(caption, Axis(title, None), Axis("", -top - 0.1, 0), marks, height=36 * maximum(top, 1))
