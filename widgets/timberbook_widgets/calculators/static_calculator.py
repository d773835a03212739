"""A calculator for the static book: its form as HTML, and the script that brings it to life."""

import re
from collections.abc import Sequence
from itertools import zip_longest

import numpy as np

from timberbook import reference
from timberbook.engine.calculator import Calculator
from timberbook.engine.result import Result, scope_of
from timberbook.engine.run import run

from ..assets import embedded, render
from . import panels, report, study
from .controls import breadth, caption, groups, stops, texts
from .script import compile_model

TWIN = '<a data-part="twin" hidden></a>'  # the book makes it the link between a chapter and a calculator's own page
POLYLINE = re.compile(r"M-?[\d.]+ -?[\d.]+(?:L-?[\d.]+ -?[\d.]+){30,}")


def static_calculator(calculator: Calculator) -> str:
    result = run(calculator, {})
    presets = {name: texts(calculator, inputs) for name, inputs in reference.presets(calculator.id).items()}
    common = {"id": calculator.id, "report": report.blank(calculator)}
    if calculator.kind == "formula":
        openings = study.openings(calculator) if study.variables(calculator) else []
        script = compile_model(calculator, common | {"presets": list(presets.values()), "openings": openings})
    else:
        scenarios = [_panels(run(calculator, inputs, form=True)) for inputs in calculator.scenarios.values()]
        # Like stands beside like, since gzip finds repeats only within 32 kB.
        parts = {
            name: list(zip_longest(*(one[name] for one in scenarios))) for name in ("answer", "pictures", "worked")
        }
        data = {"scenarios": list(presets.values()), "tables": [one["tables"] for one in scenarios[1:]], "parts": parts}
        script = f"()=>({POLYLINE.sub(_thinned, embedded(common | data))})"
    return render(
        "calculators/calculator.html",
        c=calculator,
        shown=_panels(result),
        groups=groups(calculator),
        holds=scope_of(result).value,
        caption=caption,
        breadth=breadth,
        stops=stops,
        twin=TWIN,
        presets=presets,
        outcomes=study.menu(study.outcomes(calculator)),
        variables=study.menu(study.variables(calculator)),
        script=script,
    )


def _panels(result: Result) -> dict[str, Sequence[str]]:
    return {
        "answer": panels.answer(result),
        "pictures": panels.pictures(result),
        "tables": panels.tables(result),
        "worked": panels.worked(result),
    }


def _thinned(polyline: re.Match[str]) -> str:
    """Without the points that move the line by less than a quarter of a pixel."""
    from matplotlib.path import Path

    path = Path(np.array(re.findall(r"-?[\d.]+", polyline[0]), float).reshape(-1, 2))
    path.simplify_threshold = 0.25
    return "M" + "L".join(f"{x:g} {y:g}" for x, y in np.asarray(path.cleaned(simplify=True).vertices)[:-1])
