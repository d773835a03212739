"""One field per kind of scalar or list input. A field holds text, exactly as it was typed."""

import html
import math
from bisect import bisect_left
from collections.abc import Callable
from contextlib import suppress
from typing import cast

import ipywidgets as w
from traitlets import Bunch

from timberbook import InputError
from timberbook.engine.inputs import Choice, Flag, Input, Number, NumberList
from timberbook.engine.symbols import markup

from ..assets import plain_text
from ..calculators.controls import breadth, caption, stops
from .layout import box, plain, styled


class Field:
    """The controls for one or more inputs, with a note under them."""

    def __init__(self, inputs: list[Input], controls: list[w.Widget], classes: str = "") -> None:
        self.inputs = inputs
        self.invalid = False
        self._note = plain(w.HTML)
        names = " ".join(f"tb-input-{declared.name}" for declared in inputs)
        self.widget = box([*controls, self._note], f"tb-field {names} {classes}")
        self.tell("")

    def text(self, name: str) -> str:
        """What the field holds, for a link."""
        raise NotImplementedError

    def fill(self, name: str, text: str) -> None:
        raise NotImplementedError

    def given(self, name: str) -> object:
        """What the calculator gets."""
        return self.text(name)

    def accept(self, name: str, value: object) -> None:
        """The input was read as `value`."""
        self.tell("")

    def tell(self, text: str, *, invalid: bool = False) -> None:
        self.invalid = invalid
        (self.widget.add_class if invalid else self.widget.remove_class)("tb-invalid")
        self._note.value = (
            f'<small class="tb-note"><span>{html.escape(text)}</span> {markup(self.inputs[0].help)}</small>'
        )


def labelled(declared: Input) -> dict[str, object]:
    text = caption(declared).replace("sub>", "em>")  # ipywidgets strips <sub>; live.css lowers <em>
    return {"description": text, "description_allow_html": True, "tooltip": f"German: {declared.de}"}


class TextField(Field):
    """Free text or a list of numbers."""

    def __init__(self, declared: Input, changed: Callable[[], None]) -> None:
        self._many = isinstance(declared, NumberList)
        self._control = plain(
            w.Textarea if self._many else w.Text, declared.text(declared.default), **labelled(declared)
        )
        self._control.observe(lambda _: changed(), "value")
        super().__init__([declared], self._controls(), "tb-full" * self._many)

    def _controls(self) -> list[w.Widget]:
        return [self._control]

    def text(self, name: str) -> str:
        return str(self._control.value)

    def fill(self, name: str, text: str) -> None:
        self._control.value = text

    def accept(self, name: str, value: object) -> None:
        echo = self.inputs[0].text(value)
        if len(echo) >= 200 and isinstance(value, list):
            shortened = f"{len(value)} numbers, from {min(value):g} to {max(value):g}"
        else:
            shortened = echo[:200]
        self.tell("" if echo == self.text(name).strip() else f"Read as {shortened}.")


class NumberField(TextField):
    """Text, because ipywidgets' own number fields turn 6,3 into another number without a word."""

    def __init__(self, declared: Number, changed: Callable[[], None]) -> None:
        # The slider counts whole notches. Given a value between two, it would send the nearer one back as an edit.
        self._low, self._notch = declared.usual[0], declared.increment
        self._stops = stops(declared)
        self._slider = plain(
            w.IntSlider,
            self._place(declared.default),
            max=len(self._stops) - 1
            if self._stops
            else math.floor((declared.usual[1] - self._low) / self._notch + 1e-9),
            readout=False,
        )
        self._following = False
        self._slider.observe(self._slid, "value")
        super().__init__(declared, changed)

    def _controls(self) -> list[w.Widget]:
        return [box([self._control, self._slider], "tb-number")]

    def _place(self, value: float) -> int:
        return bisect_left(self._stops, value) if self._stops else round((value - self._low) / self._notch)

    def _slid(self, change: Bunch) -> None:
        if not self._following:
            value = self._stops[change.new] if self._stops else round(self._low + change.new * self._notch, 10)
            self._control.value = self.inputs[0].text(value)

    def accept(self, name: str, value: object) -> None:
        super().accept(name, value)
        self._following = True
        try:
            self._slider.value = self._place(cast("float", value))
        finally:
            self._following = False


class ChoiceField(Field):
    """A drop-down or a tick box. Text that it cannot hold is passed over; the link's message names it."""

    def __init__(self, declared: Choice | Flag, changed: Callable[[], None]) -> None:
        if isinstance(declared, Flag):
            self._control = plain(w.Checkbox, declared.default, indent=False, **labelled(declared))
        else:
            options = [(plain_text(text), key) for key, text in declared.options.items()]
            self._control = plain(w.Dropdown, options=options, value=declared.default, **labelled(declared))
        self._control.observe(lambda _: changed(), "value")
        super().__init__([declared], [self._control], breadth(declared))

    def text(self, name: str) -> str:
        return self.inputs[0].text(self._control.value)

    def fill(self, name: str, text: str) -> None:
        with suppress(InputError):
            self._control.value = self.inputs[0].read(text)


class Menu:
    """A drop-down that fills other fields, and lets go of its choice once they hold something else."""

    def __init__(
        self, label: str, prompt: str, options: dict[str, dict[str, str]], fill: Callable[[dict[str, str]], None]
    ) -> None:
        self._options = options
        menu = plain(
            w.Dropdown, options=[(prompt, ""), *((plain_text(name), name) for name in options)], description=label
        )
        menu.observe(lambda change: fill(options[change.new]) if change.new else None, "value")
        self.widget = styled(menu, "tb-field")

    def follow(self, texts: dict[str, str]) -> None:
        if self.widget.value and not self._options[self.widget.value].items() <= texts.items():
            self.widget.value = ""
