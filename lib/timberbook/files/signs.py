"""Signs, in the numbers of one column, that they are not what the heading says or were damaged on the way."""

import numpy as np

from .cells import Floats
from .ends import ENDS, LONG


def even_step(values: Floats) -> float | None:
    """The step, if it is the same in every row, as in a counter or a time."""
    if len(values) < ENDS:
        return None
    step = float(values[-1] - values[0]) / (len(values) - 1)
    even = all(np.allclose(np.diff(part), step, rtol=1e-3, atol=0) for part in (values[:LONG], values))
    return step if even else None


def leaps(values: Floats) -> list[int]:
    """The rows inside a record that lie half its range from the row before, if all other steps are small."""
    inner = values[ENDS - 1 : 1 - ENDS]
    if len(values) < LONG:
        return []
    steps, half = np.abs(np.diff(inner)), np.ptp(inner) / 2
    if steps.max() <= half:
        return []
    large = steps > half
    stand_out = large.sum() <= max(2, len(steps) // 10) and 0 < 5 * steps[~large].max() < steps[large].min()
    return (np.flatnonzero(large) + ENDS).tolist() if stand_out else []


def lost_decimal_mark(values: Floats) -> int | None:
    """The first row like 1125 among some like 0.875: a spreadsheet took the decimal point for a thousands mark."""
    greatest = max(values.max(), -values.min())
    if greatest < 1000 or greatest % 1:
        return None
    sizes = np.abs(values)
    large, small = sizes[sizes >= 1000], sizes[sizes < 1000]
    if (small % 1 >= 0.001).any() and large.min() > 20 * small.max() and not (large % 1).any():
        return int(np.argmax(sizes >= 1000))
    return None


def gap(time: Floats) -> int | None:
    """The first row after a hole in a time that otherwise runs evenly."""
    steps = np.diff(time)
    holes = np.flatnonzero(steps > 1.9 * np.median(steps[:: 1 + len(steps) // 1000]))
    return int(holes[0]) + 1 if 0 < len(holes) <= len(steps) // 10 else None
