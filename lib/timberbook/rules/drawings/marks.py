"""Marks and small pictures that recur from chapter to chapter."""

from collections.abc import Mapping
from typing import cast

from ...engine import Data, Like, Term, cases, let, term
from ...engine.inputs import Input
from ...engine.pictures import Axis, Bar, Mark, Marks, Picture, area, bars, box, chart, circle, dots, line


def support(x: float, y: float, half: float, height: float, style: str = "steel") -> Mark:
    """A triangle with its tip at (x, y)."""
    return area([(x, y), (x - half, y - height), (x + half, y - height)], style)


def four_fasteners(length: Term, width: Term, xs: tuple[Term, Term], ys: tuple[Term, Term], d: Term) -> Marks:
    """A piece of timber in plan, with lines from each fastener to its lower and its left edge."""
    return [
        box(0, 0, length, width, "timber"),
        [line([(0.04 * length, y * width), (0.96 * length, y * width)], "grain") for y in (0.12, 0.5, 0.88)],
        [line([(x, 0), (x, ys[1])], "thin dashed") for x in xs],
        [line([(0, y), (xs[1], y)], "thin dashed") for y in ys],
        [circle(x, y, d / 2, "fastener") for x in xs for y in ys],
    ]


def points(rows: Data, x: str, y: str, style: str, legend: str = "") -> Mark:
    """A marker for each row of a table, at its columns `x` and `y`."""
    return dots(rows.numbers(x), rows.numbers(y), style, legend=legend)


def parity(
    caption: str, titles: tuple[str, str], ends: tuple[float, float], *marks: Marks, log: bool = False
) -> Picture:
    """A chart of one value against another that should equal it."""
    x, y = (Axis(title, *ends, log) for title in titles)
    return chart(caption, x, y, line([(end, end) for end in ends], "ink dashed", legend="1 : 1"), marks, height=240)


def utilisation_bars(caption: str, utilisations: Mapping[str, Like]) -> Picture:
    rows = [Bar(name, eta, cases((term(eta) > 1, "bad"), otherwise="c1")) for name, eta in utilisations.items()]
    return bars(caption, "utilisation", rows, limit=1)


def in_use(declared: Input) -> Term:
    """The input, or its default while it does not apply: a hidden field must not move what is drawn for comparison."""
    return let(cases((declared.when, declared), otherwise=cast("Like", declared.default)))
