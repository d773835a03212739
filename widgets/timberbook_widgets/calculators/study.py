"""A parameter study: one result against one input. `study.js` does the same in the browser."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import cast

import numpy as np

from timberbook import InputError
from timberbook.arrays import Bools, Floats
from timberbook.engine.calculator import Calculator, Step
from timberbook.engine.inputs import Number
from timberbook.engine.pictures import Axis, chart, dots, trace
from timberbook.engine.result import Result, scope_of
from timberbook.engine.run import run
from timberbook.engine.symbols import GREEK, is_symbol
from timberbook.engine.tables import Table
from timberbook.engine.terms import Term

from ..assets import plain_text
from ..drawing.strokes import Scene, resolve
from .panels import spelled

POINTS = 101
ROUND = [float(f"{digit}e{power}") for power in range(-15, 17) for digit in (1, 2, 5)]


def variables(calculator: Calculator) -> list[Number]:
    """The inputs that can be varied."""
    return [declared for declared in calculator.inputs.values() if isinstance(declared, Number)]


def outcomes(calculator: Calculator) -> list[Step]:
    """The numbers that can be plotted, the answer first."""
    return [step for step in dict.fromkeys([*calculator.featured, *calculator.steps.values()]) if step.kind == "number"]


def mode_of(calculator: Calculator) -> Step | None:
    """The text that colours the curve: the first of the answer, or else the first of all."""
    return next((step for step in [*calculator.headlines, *calculator.steps.values()] if step.kind == "text"), None)


def legends(mode: Step | None) -> dict[str, str]:
    """Its values as the answer shows them, where that differs."""
    shown = {code: spelled(code, meaning)[0] for code, meaning in ({} if mode is None else mode.meanings).items()}
    return {code: text for code, text in shown.items() if text != code}


def menu(quantities: Sequence[Number | Step]) -> dict[str, str]:
    """What a menu calls each. Where two would read alike, the heading they stand under tells them apart."""
    texts = {}
    for one in quantities:
        symbol = called(one)
        texts[one.name] = plain_text(
            one.label if symbol in (one.label, *one.label.split()) else f"{one.label}, {symbol}"
        )
    uses = Counter(texts.values())
    for one in quantities:
        if uses[texts[one.name]] > 1 and (place := one.group if isinstance(one, Number) else one.section):
            texts[one.name] += f" ({plain_text(place)})"
    return texts


def heading(quantity: Number | Step) -> str:
    return f"{quantity.name} in {quantity.unit}" if quantity.unit else quantity.name


def called(quantity: Number | Step) -> str:
    """The symbol, or the label where the symbol is only a word."""
    symbol = GREEK.get(quantity.symbol, quantity.symbol)
    return symbol if is_symbol(symbol) else quantity.label


def title(quantity: Number | Step) -> str:
    """For an axis."""
    return f"{called(quantity)} in {quantity.unit}" if quantity.unit else called(quantity)


def span(variable: Number, now: float) -> tuple[float, float]:
    """The usual range, cut to round numbers near the current value, which it always holds."""
    low, high = variable.usual
    if now:
        reach = next(one for one in ROUND if one >= 2 * abs(now))
        near = max((one for one in ROUND if one <= now / 3), default=0) if low > 0 else -reach
        low, high = max(low, near), min(high, reach)
    low, high = min(low, now), max(high, now)
    return (low, high) if low < high else (min(variable.usual[0], now), max(variable.usual[1], now))


def _ends(variable: Number, now: float, typed: Sequence[str]) -> tuple[float, float]:
    low, high = (
        cast("float", variable.read(text)) if text.strip() else end
        for text, end in zip(typed, span(variable, now), strict=True)
    )
    if low >= high:
        raise InputError(f"{variable.text(low)} is not less than {variable.text(high)}")
    return low, high


@dataclass(frozen=True)
class Curve:
    """Impossible and undefined cases leave gaps in `y`."""

    x: Floats
    y: Floats
    modes: list[str]
    flagged: Bools

    @property
    def known(self) -> Floats:
        return self.y[~np.isnan(self.y)]

    @property
    def varies(self) -> bool:
        return bool(self.known.size and np.ptp(self.known) > 1e-9 * np.abs(self.known).max())

    def merit(self, now: float) -> tuple[bool, ...]:
        """Few gaps, nothing that dwarfs the current result, a clear change, several modes, a bend: in that order."""
        x, y = self.x[~np.isnan(self.y)], self.known
        size, spread = np.abs(y), np.ptp(y)
        bend = np.abs(y - np.interp(x, x[[0, -1]], y[[0, -1]])).max()
        return (
            y.size > 0.6 * self.x.size,
            size.max() < 8 * np.interp(now, x, size),
            spread > 0.15 * size.max(),
            len(set(self.modes) - {""}) > 1,
            bend > 0.03 * spread,
        )


def _curve(result: Result, variable: Number, step: Step, ends: tuple[float, float]) -> Curve:
    calculator, now, (low, high) = result._calculator, result.inputs[variable.name], ends
    mode = mode_of(calculator)
    x = low + (high - low) * (np.arange(POINTS) / (POINTS - 1))
    x = np.unique(np.append(np.floor(x + 0.5) if variable.whole else x, [now] * (low <= now <= high)))
    scope = scope_of(result).given({variable: x})

    def holds(condition: Term) -> Bools:
        return np.broadcast_to(scope.holds(condition), x.shape)

    y = scope.numbers(step)
    valid = holds(step.when & step.defined) & np.isfinite(y)
    flagged = np.zeros(x.shape, bool)
    for limit in calculator.limits:
        if limit.blames is None:
            flagged |= holds(limit.condition)
        else:
            valid &= ~holds(limit.condition)
    modes = (
        np.full(x.shape, "")
        if mode is None
        else np.where(valid & holds(mode.when & mode.defined), scope.value(mode), "")
    )
    return Curve(x, np.where(valid, y, math.nan), modes.tolist(), flagged)


def _usual_curve(result: Result, variable: Number, step: Step) -> Curve:
    return _curve(result, variable, step, span(variable, result.inputs[variable.name]))


@cache
def openings(calculator: Calculator) -> list[tuple[str, str]]:
    """Input and result of the studies worth opening on, judged at the defaults; the most telling first."""
    result, found = run(calculator, {}), []
    unfolded = [one for one in variables(calculator) if not one.group] or variables(calculator)
    for step in outcomes(calculator):
        curves = {one.name: _usual_curve(result, one, step) for one in unfolded if one in step.needs}
        merits = {name: curve.merit(result.inputs[name]) for name, curve in curves.items() if curve.varies}
        found += [(name, step.name) for name in sorted(merits, key=merits.__getitem__, reverse=True)]
        if len(found) > 2:
            break
    return found or [(unfolded[0].name, outcomes(calculator)[0].name)]


def opening(result: Result) -> tuple[str, str]:
    """The first of them that shows something for these inputs."""
    calculator = result._calculator
    pairs, numbers = openings(calculator), {one.name: one for one in variables(calculator)}
    return next(((x, y) for x, y in pairs if _usual_curve(result, numbers[x], calculator.steps[y]).varies), pairs[0])


def study(result: Result, x_name: str, y_name: str, typed: Sequence[str] = ("", "")) -> tuple[Scene, Table]:
    """`typed` are the ends of the range, where the reader has set them; InputError if they are impossible."""
    calculator, now = result._calculator, result.inputs[x_name]
    variable, step, mode = calculator.inputs[x_name], calculator.steps[y_name], mode_of(calculator)
    assert isinstance(variable, Number)
    low, high = _ends(variable, now, typed)
    curve = _curve(result, variable, step, (low, high))
    x, y, modes, flagged = curve.x, curve.y, np.array(curve.modes), curve.flagged
    marks = [trace(x, y, "c1" if mode is None else "thin")]
    for i, name in enumerate(dict.fromkeys(filter(None, curve.modes))):
        is_letter = mode is not None and mode.name.startswith("mode") and len(name) <= 2
        draw = dots if variable.whole or (modes == name).sum() == 1 else trace
        legend = legends(mode).get(name, f"mode {name}" if is_letter else name)
        marks.append(draw(x, np.where(modes == name, y, math.nan), f"c{i % 8 + 1} bold", legend=legend))
    marks.append(trace(x, np.where(flagged, y, math.nan), "flagged", legend="with a warning"))
    marks.append(dots([now], y[x == now].tolist() or [math.nan], "now", legend="current inputs"))
    caption = f"{step.label} against {called(variable)}, all other inputs held."
    if not curve.varies:
        caption += " It does not change here." if curve.known.size else " It has no value here."
    elif mode is not None:
        caption += f" Colours: {mode.label}."
    columns = {heading(variable): x.tolist(), heading(step): [None if math.isnan(one) else one for one in y.tolist()]}
    columns |= ({} if mode is None else {mode.name: curve.modes}) | {"warning": np.where(flagged, "yes", "no").tolist()}
    picture = chart(caption, Axis(title(variable), low, high), Axis(title(step)), marks)
    return resolve(picture, scope_of(result)), Table.of_columns(caption, columns)
