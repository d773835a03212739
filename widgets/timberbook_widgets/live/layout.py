"""Small building blocks of the form."""

from collections.abc import Callable, Iterable

import ipywidgets as w

_looks: dict[type, w.Widget] = {}


def plain(kind: type[w.Widget], *values: object, **options: object) -> w.Widget:
    """A widget that shares its layout and style. Its own would be two more widgets to build, send and mirror."""
    for name in ("layout", "style"):
        if trait := getattr(kind, name, None):
            if trait.klass not in _looks or _looks[trait.klass].comm is None:
                _looks[trait.klass] = trait.klass()
            options.setdefault(name, _looks[trait.klass])
    return kind(*values, **options)


def styled(widget: w.Widget, classes: str) -> w.Widget:
    widget._dom_classes = (*widget._dom_classes, *classes.split())
    return widget


def box(children: Iterable[w.Widget], classes: str = "") -> w.Widget:
    return plain(w.VBox, list(children), _dom_classes=classes.split())


def button(text: str, action: Callable[[], object], tooltip: str = "") -> w.Widget:
    made = plain(w.Button, description=text, tooltip=tooltip)
    made.on_click(lambda _: action())
    return made


def set_visible(widget: w.Widget, visible: bool) -> None:
    (widget.remove_class if visible else widget.add_class)("tb-hidden")


def is_visible(widget: w.Widget) -> bool:
    return "tb-hidden" not in widget._dom_classes


class Fold:
    """Content that opens on a click, also from the keyboard, which ipywidgets' Accordion does not."""

    def __init__(self, title: str, content: w.Widget, on_open: Callable[[], object] = lambda: None) -> None:
        self._title, self._content, self._on_open = title, content, on_open
        self.is_open = False
        self._button = button(f"▸ {title}", lambda: self.show(not self.is_open))
        self.widget = box([self._button], "tb-fold-live")

    def show(self, is_open: bool) -> None:
        if is_open != self.is_open:
            self.is_open = is_open
            if is_open:
                self._on_open()
            self._button.description = f"{'▾' if is_open else '▸'} {self._title}"
            self.widget.children = [self._button, self._content] if is_open else [self._button]
