"""A calculator as an ipywidgets form."""

import html
from collections.abc import Callable, Mapping

import ipywidgets as w
from IPython.display import display

from timberbook import InputError, reference, registry
from timberbook.engine.calculator import Calculator
from timberbook.engine.inputs import Choice, Flag, Input, Number, NumberList, Preset, Rows
from timberbook.engine.run import read_inputs, run
from timberbook.engine.symbols import markup

from ..calculators.controls import fills, groups, texts
from ..calculators.links import TITLE, read_link, write_link
from ..calculators.report import report
from .browser import Bridge
from .fields import ChoiceField, Field, Menu, NumberField, TextField
from .grid import ListsGrid, RowsGrid
from .layout import Fold, box, button, is_visible, plain, set_visible, styled
from .output import Drawn, Output
from .runner import Runner
from .upload import FileField, file_inputs


class Form:
    """With a `query` (even an empty one) the form is a dashboard, and keeps its inputs in the address."""

    def __init__(self, calculator: Calculator, query: str | None = None) -> None:
        self.calculator = calculator
        self.fields: dict[str, Field] = {}
        self._defaults = texts(calculator, {name: declared.default for name, declared in calculator.inputs.items()})
        self._values = read_inputs(calculator, {})  # the last that could be read; they decide what is hidden
        self._filling = False
        self._examples: Menu | None = None
        self._groups: list[tuple[Fold, list[w.Widget]]] = []
        self._bridge, self._runner = Bridge(dashboard=query is not None), Runner()
        self._link_note, self._status = plain(w.HTML), styled(plain(w.HTML), "tb-announce tb-status")
        self._output = Output(calculator, self._bridge, [self._status, self._runner.widget])
        inputs = [
            *(self._group(title, controls) for title, controls in groups(calculator).items()),
            self._tools(dashboard=query is not None),
            plain(w.HTML, f'<p class="tb-basis">{markup(calculator.basis)}</p>'),
        ]
        head = box(
            [plain(w.HTML, f'<p class="tb-title"><span>{markup(calculator.title)}</span></p>'), self._link_note],
            "tb-head",
        )
        bench = box([head, self._output.top, box(inputs, "tb-inputs"), self._output.more], "tb-bench")
        self.widget = box([bench, *self._output.below], f"tb tb-calculator tb-form-{calculator.id}")
        self._output.show(Drawn.of(run(calculator, {})))
        self._arrange()
        link = read_link(calculator, query or "")
        if link.texts:
            self.fill(link.texts)
        if link.problems:
            self._link_note.value = _problem(f"This link could not be read in full: {'; '.join(link.problems)}.")

    def display(self) -> None:
        display(self.widget)

    def fill(self, entries: Mapping[str, str]) -> None:
        """Set several fields, then calculate once."""
        self._filling = True
        try:
            for name, text in entries.items():
                if name == TITLE:
                    self._title.value = text
                else:
                    self.fields[name].fill(name, text)
            for name, text in self._supplied(entries).items():
                self.fields[name].fill(name, text)
        finally:
            self._filling = False
        self._update()

    def _supplied(self, entries: Mapping[str, str]) -> dict[str, str]:
        """What the presets among `entries` supply for the fields that are not among them."""
        presets = [one for name in entries if isinstance(one := self.calculator.inputs.get(name), Preset)]
        if not presets:
            return {}
        self._read()
        scope = self.calculator.scope(self._values)
        rows = (
            fills(self.calculator, one).get(str(self._values[one.name]), {}) for one in presets if scope.value(one.when)
        )
        return {name: text for row in rows for name, text in row.items() if name not in entries}

    def _typed_in(self, declared: Input) -> None:
        """A preset fills its fields when it is chosen, and is let go when one of them is changed."""
        if self._filling:
            return
        name, text = declared.name, self.fields[declared.name].text(declared.name)
        rows = {one.name: fills(self.calculator, one).get(str(self._values[one.name]), {}) for one in declared.presets}
        left = {preset: "none" for preset, row in rows.items() if row.get(name, text) != text}
        self.fill({name: text} if isinstance(declared, Preset) else left)

    def _group(self, title: str, controls: list[Input]) -> w.Widget:
        widgets = []
        for control in controls:
            if control.name not in self.fields:
                field = self._field(control)
                self.fields |= {declared.name: field for declared in field.inputs}
                widgets.append(field.widget)
        if not title:
            return box(widgets, "tb-fields")
        self._groups.append((Fold(title, box(widgets, "tb-fields")), widgets))
        return self._groups[-1][0].widget

    def _field(self, declared: Input) -> Field:
        if isinstance(declared, Number):
            return NumberField(declared, lambda: self._typed_in(declared))
        if isinstance(declared, Choice | Flag):
            return ChoiceField(declared, lambda: self._typed_in(declared))
        if isinstance(declared, Rows):
            return RowsGrid(declared, self._update)
        if isinstance(declared, NumberList) and declared.table:
            lists = [one for one in self.calculator.inputs.values() if isinstance(one, NumberList)]
            return ListsGrid([one for one in lists if one.table == declared.table], self._update)
        if any(declared is one for one in file_inputs(self.calculator)):
            return FileField(self.calculator, self._update)
        return TextField(declared, self._update)

    def _tools(self, *, dashboard: bool) -> w.Widget:
        presets = {
            name: self._defaults | texts(self.calculator, one)
            for name, one in reference.presets(self.calculator.id).items()
        }
        self._title = styled(plain(w.Text, description="Title on the report"), "tb-field tb-report-title")
        self._title.observe(lambda _: self._remember(), "value")
        fields = [self._title]
        if presets:
            label = "Published example" if self.calculator.kind == "formula" else "Scenario"
            self._examples = Menu(label, "choose to load", presets, self.fill)
            fields.insert(0, self._examples.widget)

        def hand_over(action: str) -> Callable[[], None]:
            name = f"{self.calculator.id}-report.html"
            return lambda: self._bridge.ask(action, name, report(self._output.result, self._title.value))

        self._reports = [button("Print report", hand_over("print")), button("Save report", hand_over("save"))]
        copy = [button("Copy link", lambda: self._bridge.ask("copy"))] if dashboard else []
        buttons = [*self._reports, *copy, button("Reset", lambda: self.fill(self._defaults)), self._bridge]
        return box([box(fields, "tb-fields"), box(buttons, "tb-buttons")], "tb-tools")

    def _texts(self) -> dict[str, str]:
        return {name: field.text(name) for name, field in self.fields.items()}

    def _remember(self) -> None:
        self._bridge.query = write_link(self.calculator, self._texts() | {TITLE: self._title.value})

    def _read(self) -> list[InputError]:
        errors = []
        for name, field in self.fields.items():
            try:
                self._values[name] = self.calculator.inputs[name].read(field.given(name))
                field.accept(name, self._values[name])
            except InputError as error:
                errors.append(error)
        return errors

    def _update(self) -> None:
        if self._filling:
            return
        with self._runner.lock:
            errors = self._read()
            given = {name: field.given(name) for name, field in self.fields.items()}
            if errors:
                self._runner.cancel()
                self._complain(errors)
            elif self.calculator.kind == "simulation":
                self._allow_reports(False)
                self._runner.start(lambda: Drawn.of(run(self.calculator, given, form=True)), self._finish)
            else:
                try:
                    self._finish(Drawn.of(run(self.calculator, given, form=True)))
                except Exception as error:
                    self._finish(error)
            self._link_note.value = ""
            self._arrange()
            self._remember()

    def _finish(self, outcome: Drawn | Exception) -> None:
        if isinstance(outcome, Drawn):
            self._output.show(outcome)
            self._complain([])
        elif isinstance(outcome, InputError):
            self._complain([outcome])
        else:  # a kernel would swallow it, and the old result would pass for the new one
            self._complain([InputError(f"The calculator failed on these inputs ({outcome!r})")])
        self._arrange()

    def _complain(self, errors: list[InputError]) -> None:
        for error in errors:
            if error.name in self.fields:
                field = self.fields[error.name]
                problem = str(error) if len(field.inputs) > 1 else error.problem[0].upper() + error.problem[1:]
                field.tell(f"{problem.removesuffix('.')}.", invalid=True)
        listed = "; ".join(str(error).removesuffix(".") for error in errors)
        self._status.value = _problem(f"The result is out of date. {listed}.") if errors else ""
        (self.widget.add_class if errors else self.widget.remove_class)("tb-stale")
        self._allow_reports(not errors)

    def _allow_reports(self, allowed: bool) -> None:
        for one in self._reports:
            one.disabled = not allowed

    def _arrange(self) -> None:
        """Hide what does not apply, and unfold what needs mending."""
        scope = self.calculator.scope(self._values)
        for field in self.fields.values():
            set_visible(field.widget, field.invalid or bool(scope.value(field.inputs[0].when)))
        if self._examples is not None:
            self._examples.follow(self._texts())
        for fold, widgets in self._groups:
            set_visible(fold.widget, any(map(is_visible, widgets)))
            if any(field.invalid and field.widget in widgets for field in self.fields.values()):
                fold.show(True)


def dashboard(id: str, query: str) -> None:
    """What a dashboard's only cell runs."""
    # The kernel imported ipywidgets before it ran. Unregistered, the page must ask for each widget on its own.
    w.register_comm_target()
    Form(registry.calculator(id), query).display()


def _problem(text: str) -> str:
    return f'<p class="tb-problem">{html.escape(text)}</p>'
