"""A declared picture, worked out for one calculation. `strokes.js` does the same in the browser."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import cast

import numpy as np

from timberbook.arrays import Floats
from timberbook.engine.code import Scope
from timberbook.engine.pictures import MOST_REPEATS, Axis, Coordinates, Mark, Picture, Repeat, Sweep
from timberbook.engine.result import Result, scope_of
from timberbook.engine.terms import Like, Term

MOST_POINTS = 1500


@dataclass
class Stroke:
    """A mark in plain numbers."""

    kind: str
    x: Sequence[float]
    y: Sequence[float]
    style: str = ""
    text: str = ""
    legend: str = ""
    shift: tuple[float, float] = (0, 0)
    anchor: str = "middle"


@dataclass
class Scene:
    """A picture in plain numbers."""

    caption: str
    strokes: list[Stroke]
    axes: list[Axis] = field(default_factory=list)
    height: float = 210


def scenes(result: Result) -> list[Scene]:
    """The pictures of a single case."""
    with np.errstate(all="ignore"):  # what cannot be drawn is left out
        declared = [
            one if isinstance(one, Picture) else one(result, result._detail) for one in result._calculator.pictures
        ]
    return [resolve(picture, scope_of(result)) for picture in declared]


def resolve(picture: Picture, scope: Scope) -> Scene:
    def end(at: Like | None) -> Like | None:
        return scope.number(at) if isinstance(at, Term) else at

    axes = [Axis(str(scope.value(one.title)), end(one.low), end(one.high), one.log) for one in picture.axes or ()]
    strokes = list(_strokes(picture.marks, scope, {}))
    return Scene(str(scope.value(picture.caption)), strokes, axes, scope.number(picture.height))


def _strokes(marks: Sequence[Mark | Repeat], scope: Scope, swept: dict[Sweep, Scope]) -> Iterator[Stroke]:
    value = scope.value
    for mark in marks:
        if not value(mark.when):
            continue
        if isinstance(mark, Repeat):
            count = scope.number(mark.count)
            for index in range(MOST_REPEATS):
                if not index < count:
                    break
                yield from _strokes(mark.marks, scope.given({mark.index: index}), {})
            continue
        if mark.over is None:
            x, y = (_coordinates(cast("Coordinates", one), scope) for one in (mark.x, mark.y))
        else:
            if mark.over not in swept:
                swept[mark.over] = scope.given({mark.over.of: _samples(mark.over, scope)})
            along = (swept[mark.over].numbers(cast("Like", one)) for one in (mark.x, mark.y))
            x, y = (np.broadcast_to(one, mark.over.count).tolist() for one in along)
        if len(x) > MOST_POINTS:
            x, y = _thinned(np.asarray(x), np.asarray(y))
        texts = (str(value(text)) for text in (mark.style, mark.text, mark.legend))
        yield Stroke(mark.kind, x, y, *texts, mark.shift, mark.anchor)  # type: ignore[call-arg, arg-type]


def _coordinates(values: Coordinates, scope: Scope) -> list[float] | Floats:
    if isinstance(values, np.ndarray):
        filled: Floats = np.ma.filled(values.astype(float, copy=False), np.nan)
        return filled if len(filled) > MOST_POINTS else filled.tolist()
    return [float("nan") if one is None else float(scope.number(one)) for one in values]


def _samples(sweep: Sweep, scope: Scope) -> Floats:
    start, stop, share = scope.number(sweep.start), scope.number(sweep.stop), np.arange(sweep.count) / (sweep.count - 1)
    with np.errstate(all="ignore"):
        return np.asarray(start * np.divide(stop, start) ** share if sweep.log else start + (stop - start) * share)


def _thinned(x: Floats, y: Floats) -> tuple[list[float], list[float]]:
    """Keep the extremes of both coordinates in each stretch, so that no peak or reversal is lost."""
    edges = np.linspace(0, len(x), MOST_POINTS // 3).astype(int)
    kept = {0, len(x) - 1}
    for start, stop in pairwise(edges):
        kept.update(start + int(pick(part[start:stop])) for part in (x, y) for pick in (np.argmin, np.argmax))
    order = sorted(kept)
    return x[order].tolist(), y[order].tolist()
