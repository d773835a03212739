"""Editable tables: a table input, or several lists side by side. Every cell keeps what was typed."""

import json
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import zip_longest

import ipywidgets as w

from timberbook import InputError
from timberbook.engine.inputs import Choice, Number, NumberList, Rows
from timberbook.engine.numbers import split_list
from timberbook.engine.symbols import markup

from ..calculators.controls import caption
from .fields import Field
from .layout import box, button, plain

MOST_ROWS = 100  # that a link may bring, unless the input allows more
_ESCAPED = str.maketrans({",": r"\u002c", ";": r"\u003b"})


class Grid(Field):
    def __init__(
        self,
        title: str,
        inputs: Sequence[Rows | NumberList],
        columns: Sequence[Number | Choice],
        changed: Callable[[], None],
    ) -> None:
        self._most = max(MOST_ROWS, *(declared.count[1] + 1 for declared in inputs))  # one too many earns the message
        self._quiet = False
        self._title, self._columns, self._changed = title, columns, changed
        self._rows: list[list[w.Widget]] = []
        self._head = [
            plain(w.HTML, ""),
            *(plain(w.HTML, f"<small>{caption(column)}</small>") for column in columns),
            plain(w.HTML, ""),
        ]
        self._grid = w.GridBox(_dom_classes=["tb-grid"])
        self._grid.layout.grid_template_columns = f"1.5em repeat({len(columns)}, minmax(3.6em, 11em)) 32px"
        add = box([button("Add a row", self._add)], "tb-buttons")
        super().__init__(list(inputs), [plain(w.HTML, f"<b>{markup(title)}</b>"), self._grid, add], "tb-full")
        for declared in inputs:
            self.fill(declared.name, declared.text(declared.default))

    def cells(self) -> list[list[str]]:
        return [[cell.value for cell in row[1:-1]] for row in self._rows]

    def set_cells(self, rows: Sequence[Sequence[str]]) -> None:
        rows = rows[: self._most]
        self._quiet = True
        try:
            for cells, texts in zip(self._rows, rows, strict=False):
                for cell, text in zip(cells[1:-1], texts, strict=True):
                    cell.value = text
        finally:
            self._quiet = False
        self._rows = [*self._rows[: len(rows)], *map(self._new_row, rows[len(self._rows) :])]
        self._show()

    def _new_row(self, texts: Sequence[str]) -> list[w.Widget]:
        row: list[w.Widget] = [plain(w.HTML)]
        for column, text in zip(self._columns, texts, strict=True):
            hint = " or ".join(map(column.text, column.options)) if isinstance(column, Choice) else ""
            row.append(plain(w.Text, text, placeholder=hint))
            row[-1].observe(lambda _: self._quiet or self._changed(), "value")
        row.append(button("✕", lambda: self._remove(row)))
        return row

    def _show(self) -> None:
        for place, (number, *cells, remove) in enumerate(self._rows, 1):
            number.value, remove.tooltip = f"<small>{place}</small>", f"Remove row {place}"
            for column, cell in zip(self._columns, cells, strict=True):
                cell.description = f"{self._title}, row {place}, {column.name}"
        self._grid.children = [*self._head, *(cell for row in self._rows for cell in row)]

    def _add(self) -> None:
        last = self.cells()[-1] if self._rows else [column.text(column.default) for column in self._columns]
        self._rows.append(self._new_row(last))
        self._show()
        self._changed()

    def _remove(self, row: list[w.Widget]) -> None:
        """The other rows keep their widgets: a click can overtake typing, which must still land in its own row."""
        self._rows = [other for other in self._rows if other is not row]
        self._show()
        self._changed()

    def accept(self, name: str, value: object) -> None:
        echoes = []
        for place, row in enumerate(self.cells(), 1):
            for column, text in zip(self._columns, row, strict=True):
                with suppress(InputError):
                    if (echo := column.text(column.read(text))) != text.strip():
                        echoes.append(f"Row {place}, {column.name}: read as {echo}.")
        self.tell(" ".join(echoes))


class RowsGrid(Grid):
    def __init__(self, declared: Rows, changed: Callable[[], None]) -> None:
        self._names = [column.name for column in declared.columns]
        super().__init__(declared.label, [declared], declared.columns, changed)
        self._untouched = self.cells()

    def given(self, name: str) -> list[dict[str, str]]:
        return [dict(zip(self._names, row, strict=True)) for row in self.cells()]

    def text(self, name: str) -> str:
        declared = self.inputs[0]
        return declared.text(declared.default if self.cells() == self._untouched else self.given(name))

    def fill(self, name: str, text: str) -> None:
        with suppress(ValueError, TypeError, AttributeError, RecursionError):  # the link's message names it
            self.set_cells([[_typed(row.get(key, "")) for key in self._names] for row in json.loads(text)])


class ListsGrid(Grid):
    def __init__(self, lists: list[NumberList], changed: Callable[[], None]) -> None:
        self._names = [declared.name for declared in lists]
        super().__init__(lists[0].table, lists, [declared.entry for declared in lists], changed)

    def given(self, name: str) -> list[str]:
        return [row[self._names.index(name)] for row in self.cells()]

    def text(self, name: str) -> str:
        cells = [cell.strip() for cell in self.given(name)]
        with suppress(ValueError):
            if list(map(_typed, split_list(plain := "; ".join(cells)))) == cells:
                return plain
        # A blank or separator in a cell would split it when the link is opened.
        return f"[{','.join(json.dumps(cell).translate(_ESCAPED) for cell in cells)}]"

    def fill(self, name: str, text: str) -> None:
        with suppress(ValueError):  # the link's message names it
            columns = [list(map(_typed, split_list(text))) if key == name else self.given(key) for key in self._names]
            rows = list(zip_longest(*columns, fillvalue=""))
            while rows and not any(rows[-1]):
                rows.pop()
            self.set_cells(rows)


def _typed(value: object) -> str:
    return value.strip() if isinstance(value, str) else str(value).removesuffix(".0")
