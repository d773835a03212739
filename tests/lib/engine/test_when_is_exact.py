"""The warning about unused inputs is only as true as each input's `when`."""

import numpy as np
import pytest

from support import CALCULATORS, FORMULAS
from timberbook import InputError, registry
from timberbook.engine import STATICS, Calculator
from timberbook.engine.code import Scope
from timberbook.engine.inputs import Choice, Flag, Number
from timberbook.engine.run import read_inputs, run

CASES = 3000


def draw(declared, rng):
    """Half of the numbers stay at their default, so that many cases are possible."""
    if not isinstance(declared, Number):
        return rng.choice(list(declared.options) if isinstance(declared, Choice) else [True, False], CASES)
    values = np.where(rng.random(CASES) < 0.15, rng.choice(declared.usual, CASES), rng.uniform(*declared.usual, CASES))
    return np.where(rng.random(CASES) < 0.5, declared.default, values.round() if declared.whole else values)


def outcome(calculator, given):
    """The scope, where the case is refused, and everything that a reader is shown."""
    scope = Scope({calculator.inputs[name]: value for name, value in read_inputs(calculator, given).items()})
    refused, shown = np.zeros(CASES, bool), {}
    for name, step in calculator.steps.items():
        visible = np.logical_and(scope.value(step.when), step in set(calculator.featured) or scope.value(step.shown))
        defined = visible & scope.value(step.defined)
        shown[name] = np.where(defined, scope.value(step), "" if step.kind == "text" else -1)
    for limit in calculator.limits:
        if limit.blames is not None:
            refused |= scope.value(limit.condition)
    notes = {f"limit {i}": scope.value(limit.condition) for i, limit in enumerate(calculator.limits)}
    return scope, refused, shown, notes


def faults(calculator):
    rng = np.random.default_rng(1)
    given = {name: draw(one, rng) for name, one in calculator.inputs.items()}
    for name, declared in calculator.inputs.items():
        filled = {key for key, one in calculator.inputs.items() if any(by is declared for by in one.presets)}
        base = {key: values for key, values in given.items() if key not in filled}
        first, refused, before, notes = outcome(calculator, base)
        second, also, after, other_notes = outcome(calculator, base | {name: draw(declared, rng)})
        applies = np.logical_or(first.value(declared.when), second.value(declared.when))
        changed = {key: ~refused & ~also & (old != after[key]) & (old == old) for key, old in before.items()}
        changed["a refusal"] = refused != also
        if not np.any(applies & (sum(changed.values()) + sum(notes[key] != other_notes[key] for key in notes) > 0)):
            yield f"{name} never has an effect"
        if leaks := [key for key, where in changed.items() if np.any(where & ~applies)]:
            yield f"{name} changes {', '.join(leaks[:3])} where it does not apply"


@pytest.mark.parametrize("id", FORMULAS)
def test_an_input_has_an_effect_where_it_applies_and_nowhere_else(id):
    assert list(faults(registry.calculator(id))) == []


def test_both_faults_are_found():
    c = Calculator("test", "Test", "Check a member", "", "")
    c.number("idle", "", "", 1, (0, 5))
    c.step("y", "", "", 2 * c.number("x", "", "", 1, (0, 5), when=c.flag("on", "", True)), source=STATICS)
    assert {"idle never has an effect", "x changes y where it does not apply"} <= set(faults(c))


@pytest.mark.parametrize("id", [param for param in CALCULATORS if param not in FORMULAS])
def test_a_simulation_ignores_the_inputs_that_do_not_apply(id):
    calculator = registry.calculator(id)
    switches = [
        {name: key} for name, one in calculator.inputs.items() if isinstance(one, Choice) for key in one.options
    ]
    switches += [{name: not one.default} for name, one in calculator.inputs.items() if isinstance(one, Flag)]
    seen = set()
    for given in [*calculator.scenarios.values(), *switches]:
        scope = Scope({calculator.inputs[name]: value for name, value in read_inputs(calculator, given).items()})
        idle = [
            one
            for one in calculator.inputs.values()
            if isinstance(one, Number | Choice | Flag) and not scope.value(one.when)
        ]
        others = {one.name: another(one, scope(one)) for one in idle}
        if others.keys() <= seen:
            continue
        seen |= others.keys()
        try:
            expected = run(calculator, given)
        except InputError:
            continue
        assert dict(run(calculator, given | others)) == dict(expected), (given, others)


def another(declared, value):
    options = declared.usual if isinstance(declared, Number) else getattr(declared, "options", (True, False))
    return next(option for option in options if option != value)
