"""The parts of the form that show a result. Folded ones are drawn only while they are open."""

from dataclasses import dataclass

import ipywidgets as w

from timberbook.engine.calculator import Calculator
from timberbook.engine.result import Result

from ..calculators import panels, study
from .browser import Bridge
from .layout import Fold, box, plain, styled
from .study import Study


@dataclass(frozen=True)
class Drawn:
    """A result with the HTML that is always in view."""

    result: Result
    answer: list[str]
    pictures: list[str]
    tables: str

    @classmethod
    def of(cls, result: Result) -> "Drawn":
        return cls(result, panels.answer(result), panels.pictures(result), panels.tables(result))


class Output:
    result: Result

    def __init__(self, calculator: Calculator, bridge: Bridge, notices: list[w.Widget]) -> None:
        """The `notices` stay in view with the answer."""
        self._headline, self._sketch, self._rest, self._tables, self._worked = (plain(w.HTML) for _ in range(5))
        self.more = styled(plain(w.HTML), "tb-more tb-live")
        lead = box([styled(self._headline, "tb-headline tb-live tb-announce"), *notices], "tb-lead")
        stage = box([lead, styled(self._sketch, "tb-sketch tb-live")], "tb-stage")
        self.top = box([box([stage, styled(self._rest, "tb-rest tb-live tb-announce")], "tb-top")], "tb-rail")
        self._worked_fold = Fold("Worked calculation", styled(self._worked, "tb-live"), self._draw_worked)
        self.below = [styled(self._tables, "tb-live"), self._worked_fold.widget]
        self._study = (
            Study(calculator, bridge) if calculator.kind == "formula" and study.variables(calculator) else None
        )
        if self._study is not None:
            self.below.append(self._study.fold.widget)

    def show(self, drawn: Drawn) -> None:
        self.result = drawn.result
        self._headline.value, self._rest.value = drawn.answer
        self._sketch.value, *others = drawn.pictures
        self.more.value = f'<div class="tb-pictures">{"".join(others)}</div>'
        self._tables.value = drawn.tables
        if self._worked_fold.is_open:
            self._draw_worked()
        if self._study is not None:
            self._study.show(drawn.result)

    def _draw_worked(self) -> None:
        lines = "".join(panels.worked(self.result))
        self._worked.value = f'<div class="tb-worked">{lines}</div>'
