"""Every page of the book in Firefox and WebKit: `pytest .ci/engines -n2 --dist=loadgroup`."""

import re
from functools import cache
from urllib.parse import quote

import pytest

from support import random_results
from timberbook import calculate, registry
from timberbook.chapters import SOURCES
from timberbook.engine.inputs import Number, Preset

from .host import WINDOWS

CALCULATORS = {
    **{path.relative_to(SOURCES).with_suffix(".html").as_posix(): [] for path in sorted(SOURCES.glob("book/**/*.md"))},
    **{f"book/{chapter.page}.html": list(chapter.calculators) for chapter in registry.chapters().values()},
    **{f"calculators/{id}.html": [id] for id in registry.homes()},
    "search.html": [],
}


@cache
def other_case(id):
    """What to enter, with decimal commas, and what Python makes of it."""
    calculator = registry.calculator(id)
    if calculator.kind != "formula":
        return len(calculator.scenarios) - 1, calculate(id, **[*calculator.scenarios.values()][-1])
    usual = calculate(id)
    result = next(one for one in reversed(random_results(id, 20)) if dict(one) != dict(usual))
    entries = []
    # A preset would overwrite what was entered before it.
    for declared in sorted(calculator.inputs.values(), key=lambda one: not isinstance(one, Preset)):
        text = declared.text(result.inputs[declared.name])
        entries.append((declared.name, text.replace(".", ",") if isinstance(declared, Number) else text))
    return entries, result


def wrong_answers(frame, id):
    entry, result = other_case(id)
    shown = frame.probe("enter", id, entry)
    if shown is None or sorted(shown) != sorted(result):
        return [f"answer: {id} is locked or has other outputs than in Python"]
    return [
        f"answer: {name} of {id} is {shown[name]}, not {value}"
        for name, value in result.items()
        if (type(value) is str and shown[name] != value)
        or (type(value) is float and float(shown[name] or "nan") != pytest.approx(value, rel=1e-9, abs=1e-9))
    ]


def hidden_answers(frame):
    faults = []
    for window in WINDOWS:
        frame.resize(window)
        faults += [] if frame.probe("answerInView") else [f"out of view: the answer ({window})"]
    return faults


def examine(frame, page):
    """A calculator's own page is measured with its defaults, and its chapter with other inputs."""
    own = page.startswith("calculators/")
    faults = frame.faults() + hidden_answers(frame) if own else []
    faults += [fault for id in CALCULATORS[page] for fault in wrong_answers(frame, id)]
    return list(dict.fromkeys(faults + (frame.probe("errors") if own else frame.faults())))


@pytest.mark.parametrize("page", CALCULATORS)
def test_page(frame, page):
    frame.show(page)
    faults = examine(frame, page)
    assert not faults, "\n".join(faults)


PLANTED = {
    "script": "<script>missing()</script>",
    "script: .* did not load": '<script src="missing.js"></script>',
    "answer": "<script>Math.sqrt = Math.cbrt</script>",
    "broken number": "<style>dd span { display: block; width: 1em; white-space: normal !important; word-break: break-all }</style>",
    "overlap: .* and": "<math><mn>1234</mn></math><math style='margin-left: -1.5em'><mn>5678</mn></math>",
    "too wide.*phone": "<div style='width: 400px'>wide</div>",
    "out of view": "<style>.tb-lead, .tb-top { position: static !important }</style>",
}


@pytest.mark.parametrize("fault", PLANTED)
def test_a_planted_fault_is_found(frame, fault):
    page = "calculators/dowel-connection.html"
    frame.show(f"{page}?plant={quote(PLANTED[fault])}")
    assert any(re.match(fault, found) for found in examine(frame, page))
