"""The field for a file: a shipped sample or an upload, never a path on the server."""

import html
import re
import threading
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import cast

import anywidget
import ipywidgets as w
import traitlets

from timberbook import InputError
from timberbook.engine.calculator import Calculator
from timberbook.engine.code import Scope
from timberbook.engine.inputs import File, Input, Number, Text, Upload
from timberbook.engine.pictures import Axis, chart, trace
from timberbook.files import MOST_BYTES, QUANTITIES, Survey, Wanted, read_columns, read_ground_motion, survey
from timberbook.files.source import Source

from .. import assets
from ..calculators.links import samples
from ..drawing.strokes import resolve
from ..drawing.svg import figure
from .fields import Field, labelled
from .layout import box, set_visible, styled

AUTOMATIC = ("automatic", "")
NOTHING = ("nothing", "")
SLIP = "slip_column"  # the one that may be the difference of two gauges
STEP = "dt"  # typed, not chosen; left empty it is 0, and the file gives the time
LONGEST_NAME = 120
MOST_COLUMNS = 200  # in the preview and the drop-downs


def file_inputs(calculator: Calculator) -> list[Input]:
    """A calculator's file, then the inputs that say how to read it: `slip_column`, `slip_unit`, `dt` and their like."""
    files = [one for one in calculator.inputs.values() if isinstance(one, File)][:1]
    names = {f"{key}_{part}" for key in QUANTITIES for part in ("column", "unit")}
    texts = [one for one in calculator.inputs.values() if isinstance(one, Text) and one.name in names]
    steps = [one for one in calculator.inputs.values() if isinstance(one, Number) and one.name == STEP]
    return [*files, *texts, *steps] if files else []


class DropZone(anywidget.AnyWidget):
    """Sends a file as a message, which unlike a widget's state is not kept."""

    _esm = assets.read("live/upload.js")
    _css = assets.read("live/upload.css")
    most_bytes = traitlets.Int(MOST_BYTES).tag(sync=True)


class FileField(Field):
    """Files are opened and previewed in a thread of their own, so that a large one leaves the form usable."""

    def __init__(self, calculator: Calculator, changed: Callable[[], None]) -> None:
        self._file, *settings = inputs = file_inputs(calculator)
        assert isinstance(self._file, File)
        self._samples = samples(calculator, self._file)
        self._files = dict(self._samples)
        self._changed, self._quiet, self._lock = changed, threading.local(), threading.RLock()
        self.worker, self._uploads, self._previews = ThreadPoolExecutor(1), 0, 0
        self.zone = DropZone()
        self.zone.on_msg(lambda _, content, buffers: self.receive(str(content.get("name")), b"".join(buffers)))
        self._menus = {
            one.name: styled(w.Dropdown(options=self._options(one), **labelled(one)), f"tb-input-{one.name}")
            for one in inputs
            if one.name != STEP
        }
        self._minus = styled(w.Dropdown(options=[NOTHING], description="Subtract from the slip"), "tb-file-minus")
        menus = list(self._menus.values())
        if SLIP in self._menus:  # under the slip's column and unit
            menus.insert(list(self._menus).index(SLIP) + 2, self._minus)
        for menu in menus:
            menu.observe(self._chosen, "value")
        self._step: w.Text = None
        if inputs[-1].name == STEP:
            self._step = styled(w.Text(placeholder="from the file", **labelled(inputs[-1])), f"tb-input-{STEP}")
            self._step.observe(self._typed, "value")
            menus.append(self._step)
        self._texts = {self._file.name: next(iter(self._files))} | dict.fromkeys((one.name for one in settings), "")
        self._cells, self._plot = w.HTML(), w.HTML()
        parts = box([box(menus, "tb-file-menus"), self._cells, self._plot], "tb-file-parts")
        super().__init__(inputs, [self.zone, parts], "tb-full tb-file")
        for one in settings:  # these classes lead to the drop-downs
            self.widget.remove_class(f"tb-input-{one.name}")
        self._preview(self._previews)

    def text(self, name: str) -> str:
        return self._texts[name] or ("0" if name == STEP else "")

    def fill(self, name: str, text: str) -> None:
        if name == STEP:
            self._step.value = "" if text == "0" else text
        elif name != self._file.name or text in self._files:
            self._set(name, text.strip())

    def given(self, name: str) -> object:
        with self._lock:
            return self._files[self._texts[name]] if name == self._file.name else self.text(name)

    def receive(self, name: str, content: bytes) -> None:
        """Take an upload. One that holds no table is turned away, and everything stays as it was."""
        self._uploads += 1
        self.worker.submit(self._open, self._uploads, Upload(name[:LONGEST_NAME], content))

    def _open(self, number: int, upload: Upload) -> None:
        if number != self._uploads:
            return
        try:
            survey(upload)
        except Exception as error:  # in this thread it would be lost, and the reader left waiting
            problem = error.problem if isinstance(error, InputError) else f"it cannot be read ({error!r})"
            problem = f"it {problem}" if problem.startswith(("is ", "has ")) else problem
            self.zone.send({"name": upload.name, "problem": problem})
            return
        label = f"{upload.name} (uploaded)"
        with self._lock:
            self._files = self._samples | {label: upload}
            self._set(self._file.name, label)
        self.zone.send({"name": upload.name})
        self._changed()

    def _chosen(self, change: traitlets.Bunch) -> None:
        if not getattr(self._quiet, "on", False) and change.new is not None:
            name = next((name for name, menu in self._menus.items() if menu is change.owner), SLIP)
            text, minus = self._menus[name].value, self._minus.value
            self._set(
                name, f"{text}-{minus}" if name == SLIP and text.isdecimal() and minus not in ("", text) else text
            )
            self.zone.send({})
            self._changed()

    def _typed(self, change: traitlets.Bunch) -> None:
        self._set(STEP, change.new.strip())
        self._changed()

    def _set(self, name: str, text: str) -> None:
        with self._lock:
            self._texts[name] = text
            if name != STEP:
                self._offer(name, self._options(self._file) if name == self._file.name else self._menus[name].options)
            self._previews += 1
            self.worker.submit(self._preview, self._previews)

    def _options(self, declared: Input, found: Survey | None = None) -> list[tuple[str, str]]:
        if declared is self._file:
            return [(label, label) for label in self._files]
        key, _, part = declared.name.rpartition("_")
        if part == "unit":
            return [AUTOMATIC, *((unit, unit) for unit in QUANTITIES[key].units)]
        columns = list(found.columns.items())[:MOST_COLUMNS] if found else []
        return [AUTOMATIC, *((f"{number}: {title}".removesuffix(": "), str(number)) for number, title in columns)]

    def _offer(self, name: str, options: Sequence[tuple[str, str]]) -> None:
        """The slip `3-4` fills two drop-downs. The second appears once a gauge is chosen and another is left."""
        text = self._texts[name]
        if name == SLIP:
            pair = re.fullmatch(r"(\d+) ?[-−] ?(\d+)", text)
            text, minus = pair.groups() if pair else (text, "")
            others = [(label, value) for label, value in options if value.isdecimal() and value != text]
            self._show(self._minus, [NOTHING, *others], minus)
            set_visible(self._minus, bool(minus) or (text.isdecimal() and len(others) > 1))
        self._show(self._menus[name], options, text)

    def _show(self, menu: w.Widget, options: Sequence[tuple[str, str]], text: str) -> None:
        """A setting that this file lacks stays on offer: it is reported, never changed behind the reader's back."""
        options = (*options, *([] if text in (value for _, value in options) else [(text, text)]))
        self._quiet.on = True
        try:
            if options != menu.options:
                menu.options = options
            menu.value = text
        finally:
            self._quiet.on = False

    def _preview(self, number: int) -> None:
        with self._lock:
            if number != self._previews:
                return
            source, settings = self.given(self._file.name), dict(self._texts)
        found = None if source is None else survey(cast("Source", source))
        with self._lock:
            for declared in self.inputs[1:]:
                if declared.name != STEP:
                    self._offer(declared.name, self._options(declared, found))
        read, self._plot.value = ("", "") if source is None else _raw_plot(source, settings, self.inputs[-1])
        self._cells.value = "" if found is None else _first_rows(found, read)


def _raw_plot(source: object, settings: Mapping[str, str], last: Input) -> tuple[str, str]:
    """What was read, in words and as a plot. If the columns are in doubt, the calculator says so."""
    keys = [key for key in QUANTITIES if f"{key}_column" in settings]
    wanted = [Wanted(key, settings[f"{key}_column"], settings.get(f"{key}_unit", "")) for key in keys]
    try:
        if keys == ["accel"]:
            dt = last.one(settings[STEP] or 0) if isinstance(last, Number) else 0
            motion = read_ground_motion(source, wanted[0].column, wanted[0].unit, dt)
            values = {"time": motion.time, "accel": motion.acceleration}
            summary, used, skipped = motion.summary, motion.rows_used, motion.rows_skipped
        elif len(keys) == 2:
            reading = read_columns(source, *wanted)
            values, summary, used, skipped = reading.values, reading.summary, reading.rows_used, reading.rows_skipped
        else:
            return "", ""
    except (InputError, ValueError):
        return "", "<small>The plot appears once the file can be read with these settings.</small>"
    x, y = (Axis(f"{QUANTITIES[key].label} in {QUANTITIES[key].unit}") for key in values)
    across, up = values.values()
    picture = chart("The file as it was read, before any evaluation.", x, y, trace(across, up, "c1"), height=130)
    return f"Read: {summary}. Rows used: {used}; skipped: {skipped}.", figure(resolve(picture, Scope({})))


def _first_rows(found: Survey, read: str) -> str:
    """Nothing here is typeset: names and cells are shown as they are written."""

    def row(tag: str, cells: Sequence[str]) -> str:
        return (
            "<tr>"
            + "".join(f'<{tag} class="n">{html.escape(cell[:40])}</{tag}>' for cell in cells[:MOST_COLUMNS])
            + "</tr>"
        )

    head = row("th", [f"{number}: {title}".removesuffix(": ") for number, title in found.columns.items()])
    grid = f"<table><thead>{head}</thead><tbody>{''.join(row('td', cells) for cells in found.rows)}</tbody></table>"
    frame = f'<div class="tb-scroll" tabindex="0" role="group" aria-label="The first rows of the file">{grid}</div>'
    return f'<div class="tb-table">{frame}<small>{html.escape(read)}</small></div>'
