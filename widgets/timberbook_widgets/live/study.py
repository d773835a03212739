"""The parameter study of the form. It is worked out only while it is unfolded."""

import html

import ipywidgets as w
from traitlets import Bunch

from timberbook import InputError
from timberbook.engine.calculator import Calculator
from timberbook.engine.result import Result

from ..calculators import study
from ..drawing.svg import figure
from .browser import Bridge
from .layout import Fold, box, button, plain, styled


class Study:
    _result: Result

    def __init__(self, calculator: Calculator, bridge: Bridge) -> None:
        self._variables = {one.name: one for one in study.variables(calculator)}
        self._y = _menu("Plot", study.menu(study.outcomes(calculator)))
        self._x = _menu("against", study.menu(study.variables(calculator)))
        self._ends = [styled(plain(w.Text, description=end), "tb-field") for end in ("from", "to")]
        self._chosen = self._quiet = False
        controls = [self._y, self._x, *self._ends]
        for control in controls:
            control.observe(self._edited, "value")
        name = f"{calculator.id}-study.csv"
        self._save = button("Save the numbers as CSV", lambda: bridge.ask("save", name, self._table.csv()))
        self._plot = styled(plain(w.HTML), "tb-live")
        fields = box([*controls, box([self._save], "tb-buttons tb-long")], "tb-fields")
        self.fold = Fold("Parameter study", box([fields, self._plot], "tb-study"), self._open)

    def show(self, result: Result) -> None:
        self._result = result
        if self.fold.is_open:
            self._draw()

    def _open(self) -> None:
        """Until the reader has chosen, on a curve that shows something for the current inputs."""
        if not self._chosen:
            self._set(dict(zip((self._x, self._y), study.opening(self._result), strict=True)))
        self._draw()

    def _edited(self, change: Bunch) -> None:
        if not self._quiet:
            self._chosen = True
            if change.owner is self._x:
                self._set(dict.fromkeys(self._ends, ""))
            self._draw()

    def _set(self, values: dict[w.Widget, str]) -> None:
        self._quiet = True
        for control, value in values.items():
            control.value = value
        self._quiet = False

    def _draw(self) -> None:
        variable = self._variables[self._x.value]
        for field, end in zip(self._ends, study.span(variable, self._result.inputs[variable.name]), strict=True):
            field.placeholder = variable.text(end)
        try:
            scene, self._table = study.study(
                self._result, variable.name, self._y.value, [one.value for one in self._ends]
            )
            self._plot.value, self._save.disabled = figure(scene), False
        except InputError as error:
            problem = f"The range cannot be drawn: {html.escape(error.problem)}."
            self._plot.value, self._save.disabled = f'<p class="tb-problem" role="alert">{problem}</p>', True


def _menu(label: str, texts: dict[str, str]) -> w.Widget:
    options = [(text, name) for name, text in texts.items()]
    return styled(plain(w.Dropdown, options=options, description=label), "tb-field tb-long")
