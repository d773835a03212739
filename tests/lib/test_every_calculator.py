"""What holds for every calculator, so that a new one is tested by being declared."""

import json
import math
from typing import get_args

import numpy as np
import pytest

import timberbook
from support import CALCULATORS, CHAPTERS, FORMULAS, random_inputs, within_1e9
from timberbook import InputError, reference, registry
from timberbook.chapters import Standing
from timberbook.engine.inputs import Choice, File, Flag, Number, NumberList, Preset, Rows, Text
from timberbook_cli.overview import overview

NOT_NUMBERS = [
    math.nan,
    math.inf,
    -math.inf,
    1e300,
    10**400,
    "",
    "abc",
    "12 ft",
    "nan",
    2 + 1j,
    None,
    {"a": 1},
    [],
    b"1",
]
EXTREMES = [0, -1, -1e9, 1e-300, 1e-9, 1e9, 1e15]
CASES = [
    pytest.param(case, id=f"{slug}/{case.calc}/{i}")
    for slug in CHAPTERS
    for i, case in enumerate(reference.cases(slug))
]


@pytest.mark.parametrize("case", CASES)
def test_reference_case(case):
    compared = list(case.compare())
    assert compared
    assert [value for value in compared if not value.agrees] == []


@pytest.mark.parametrize("id", CALCULATORS)
def test_declaration_is_complete(id):
    calculator = registry.calculator(id)
    assert calculator.id == id
    assert calculator.headlines
    assert calculator.pictures
    assert "title" not in calculator.inputs, "links keep the report's title under this name"
    assert [name for name, declared in calculator.inputs.items() if not declared.de] == []
    assert all(
        declared.usual[0] <= declared.default <= declared.usual[1]
        for declared in calculator.inputs.values()
        if isinstance(declared, Number)
    )
    presets = [declared for declared in calculator.inputs.values() if isinstance(declared, Preset)]
    assert {name for preset in presets for row in preset.fills.values() for name in row} <= set(calculator.inputs)
    assert all(name in overview(calculator) for name in [*calculator.inputs, *calculator.steps])
    assert [
        note for note in timberbook.calculate(id, **timberbook.calculate(id).inputs).warnings if "not used: it" in note
    ] == []
    if calculator.kind == "simulation":
        assert len(calculator.scenarios) >= 3
        assert next(iter(calculator.scenarios.values())) == {}, "the first scenario is the defaults"


def variants(declared, value):
    """`value` wherever this input holds a number."""
    if isinstance(declared, NumberList):
        return [[value, *declared.default[1:]]]
    if isinstance(declared, Rows):
        return [[declared.default[0] | {column.name: value}, *declared.default[1:]] for column in declared.columns]
    return [value]


@pytest.mark.parametrize("id", CALCULATORS)
def test_what_is_no_number_is_refused_by_name(id):
    for name, declared in registry.calculator(id).inputs.items():
        for value in () if isinstance(declared, File | Text) else NOT_NUMBERS:
            for given in variants(declared, value):
                with pytest.raises(InputError, match=name):
                    timberbook.calculate(id, **{name: given})


@pytest.mark.parametrize("id", CALCULATORS)
def test_extremes_give_an_error_or_a_finite_result(id):
    from timberbook_widgets.calculators import panels

    for name, declared in registry.calculator(id).inputs.items():
        for given in (one for value in EXTREMES for one in variants(declared, value)):
            try:
                result = timberbook.calculate(id, **{name: given})
            except InputError as error:
                assert any(known in str(error) for known in registry.calculator(id).inputs), f"{name}={given}: {error}"
                continue
            json.dumps(dict(result), allow_nan=False)
            assert "nan" not in str(result).split()
            assert all(name in result.undefined for name, value in result.items() if value is None)
            assert panels.pictures(result)


@pytest.mark.parametrize("id", FORMULAS)
def test_usual_inputs_are_computed_or_refused_for_a_stated_reason(id):
    computed = 0
    for given in random_inputs(id, 300):
        try:
            result = timberbook.calculate(id, **given)
        except InputError as error:
            assert "no finite value" not in str(error), given
            continue
        computed += 1
        assert "" not in [value for value in result.values() if isinstance(value, str)], given
    assert computed >= 60


@pytest.mark.parametrize("id", FORMULAS)
def test_arrays_give_what_single_cases_give(id):
    singles = []
    for given in random_inputs(id, 60):
        try:
            singles.append(timberbook.calculate(id, **given))
        except InputError:
            continue
    scalars = [name for name, one in registry.calculator(id).inputs.items() if isinstance(one, Number | Choice | Flag)]
    together = timberbook.calculate(id, **{name: np.array([one.inputs[name] for one in singles]) for name in scalars})
    assert set(together) == {name for single in singles for name in single}
    for name, values in together.items():
        assert values.tolist() == within_1e9(single.get(name) for single in singles), name


@pytest.mark.parametrize("slug", CHAPTERS)
def test_every_exercise_variant_has_a_valid_answer(slug):
    exercises = registry.exercises(slug)
    assert len(exercises) >= 3
    for exercise in exercises:
        problems = [exercise.variant(number) for number in range(1, 201)]
        assert all(math.isfinite(problem.answer) and problem.answer != 0 for problem in problems), exercise.id
        assert all(0 <= problem.tolerance <= 0.05 for problem in problems)
        assert all(name in problem.case for problem in problems for name in problem.steps)
        assert len({problem.question for problem in problems}) == len(exercise.pool) >= 12, exercise.id
        assert len({problem.answer for problem in problems}) >= 3, exercise.id


@pytest.mark.parametrize("slug", CHAPTERS)
def test_chapter_records_its_differences_and_terms(slug):
    assert all(entry.side in get_args(reference.Side) for entry in reference.differences(slug))
    assert all(case.origin in ("published", "computed") for case in reference.cases(slug))
    assert not [
        case.where
        for case in reference.cases(slug)
        if "sources/" in case.where or "line " in case.where.replace("beam line", "")
    ]
    assert registry.chapters()[slug].glossary


def test_every_calculator_has_a_known_standing():
    standings = {standing for chapter in registry.chapters().values() for standing in chapter.calculators.values()}
    assert standings == set(get_args(Standing))
