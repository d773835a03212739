"""What the static form and the ipywidgets form have in common."""

from collections.abc import Mapping

from timberbook.engine.calculator import Calculator
from timberbook.engine.inputs import Choice, Input, Number, Preset
from timberbook.engine.run import read_inputs
from timberbook.engine.symbols import markup, unit_text

from .panels import named

DECADE = (10, 12, 15, 20, 25, 30, 40, 50, 60, 80)


def groups(calculator: Calculator) -> dict[str, list[Input]]:
    """The controls by the title they are folded under; those in view have none."""
    found: dict[str, list[Input]] = {}
    for control in calculator.inputs.values():
        found.setdefault(control.group, []).append(control)
    return found


def caption(declared: Input) -> str:
    """A field's label, in HTML."""
    name = named(declared.label, declared.symbol) if isinstance(declared, Number) else markup(declared.label)
    return (
        f"{name} in {unit_text(declared.unit).replace('°', 'degrees', declared.unit == '°')}" if declared.unit else name
    )


def breadth(declared: Input) -> str:
    """The class of a drop-down that needs the room of two fields, always or on a phone."""
    letters = max(map(len, declared.options.values())) if isinstance(declared, Choice) else 0
    return "tb-long" if letters > 24 else "tb-longish" if letters > 16 else ""


def stops(declared: Number) -> list[float]:
    """Round values at about equal ratios, for a slider over three decades or more; otherwise none."""
    low, high = declared.usual
    if not 0 < 1000 * low <= high:
        return []
    series = (float(f"{digits}e{power}") for power in range(-9, 15) for digits in DECADE)
    return [low, *(one for one in series if low < one < high and not (declared.whole and one % 1)), high]


def texts(calculator: Calculator, inputs: Mapping[str, object]) -> dict[str, str]:
    """Some inputs and those that their presets fill, as they would be typed."""
    values = read_inputs(calculator, inputs)
    chosen = [
        one.fills.get(str(values[name]), {}) for name in inputs if isinstance(one := calculator.inputs[name], Preset)
    ]
    names = [*inputs, *(name for row in chosen for name in row)]
    return {name: calculator.inputs[name].text(values[name]) for name in names}


def fills(calculator: Calculator, preset: Preset) -> dict[str, dict[str, str]]:
    """What each option puts into the fields."""
    return {
        key: {name: calculator.inputs[name].text(calculator.inputs[name].read(value)) for name, value in row.items()}
        for key, row in preset.fills.items()
    }
