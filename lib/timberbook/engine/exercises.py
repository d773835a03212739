"""Exercises whose numbers vary with a variant number."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product

from .result import Result

MOST_VARIANTS = 60


@dataclass(frozen=True)
class Problem:
    """One variant, in plain text. `case` is the calculation behind it, and `steps` are its lines that the solution quotes."""

    question: str
    sought: str | tuple[float, str]  # a step of `case`, or a number and its unit
    solution: str
    case: Result
    steps: Sequence[str] = ()
    tolerance: float = 0.01  # of the answer; 0 for a count

    @property
    def answer(self) -> float:
        return float(self.case[self.sought]) if isinstance(self.sought, str) else self.sought[0]

    @property
    def unit(self) -> str:
        return self.case._calculator.steps[self.sought].unit if isinstance(self.sought, str) else self.sought[1]


@dataclass(eq=False)
class Exercise:
    title: str
    hint: str
    vary: Mapping[str, Sequence[object]]
    pose: Callable[..., Problem]
    series: str = ""  # exercises with the same series and `vary` give a variant the same values
    _posed: dict[int, Problem] = field(default_factory=dict, init=False)

    @property
    def id(self) -> str:
        return self.pose.__name__.replace("_", "-")

    @cached_property
    def pool(self) -> list[dict[str, object]]:
        """The combinations of `vary`, in an order that never changes: printed sheets must keep matching the page."""
        combinations = [dict(zip(self.vary, values, strict=True)) for values in product(*self.vary.values())]
        seed = self.series or self.id
        return sorted(combinations, key=lambda one: hashlib.sha256(f"{seed}{one}".encode()).digest())[:MOST_VARIANTS]

    def variant(self, number: int) -> Problem:
        """Variants count from 1 and start again when the pool is used up."""
        place = (number - 1) % len(self.pool)
        if place not in self._posed:
            self._posed[place] = self.pose(**self.pool[place])
        return self._posed[place]


def exercise(title: str, hint: str, **vary: Sequence[object]) -> Callable[[Callable[..., Problem]], Exercise]:
    """Declare an exercise: the function gets one value of each list in `vary`."""
    return lambda pose: Exercise(title, hint, vary, pose)
