"""How long the two fire simulations take to answer, with all their pictures drawn."""

from collections.abc import Iterator
from functools import partial

from measuring import Figure, seconds

import timberbook
from timberbook_widgets.calculators import panels

CASES: dict[str, dict[str, dict[str, object]]] = {
    "dowel-temperature": {"defaults": {}, "longest nail, 90 min": {"fastener": "nail", "l": 400, "t": 90}},
    "dowel-foundation": {"defaults": {}, "longest dowel, 60 min": {"a_s": 120, "a_m": 200, "t": 60}},
}


def answer(id: str, inputs: dict[str, object]) -> list[str]:
    return panels.pictures(timberbook.calculate(id, **inputs))


def measure() -> Iterator[Figure]:
    for id, cases in CASES.items():
        for name, inputs in cases.items():
            yield Figure(f"{id} with pictures, {name}", seconds(partial(answer, id, inputs)), "s", most=0.3)
