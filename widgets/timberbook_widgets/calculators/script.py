"""A formula calculator compiled to a JavaScript object, which `model.js` runs."""

from collections.abc import Mapping

import numpy as np

from timberbook.engine.calculator import Calculator
from timberbook.engine.code import javascript
from timberbook.engine.inputs import Choice, Input, Number, Preset
from timberbook.engine.pictures import Mark, Picture, Repeat, Sweep
from timberbook.engine.template import Branch, Distinct, Retypable, Slot, Template, compact
from timberbook.engine.terms import Quantity, Term

from ..assets import embedded
from . import panels, study
from .controls import fills

# The names in `maths.js` that compiled formulas use.
LIBRARY = (
    "PI,DIGITS,ALL_DIGITS,abs,pow,sqrt,exp,ln,log10,tanh,sin,cos,tan,asin,acos,atan,floor,ceil,min,max,le,lt,eq,"
    "words,said,raw,mathNumber,digitsNeeded"
)


class Code(str):
    """JavaScript, as opposed to a string in it."""

    __slots__ = ()


class Compiler:
    """Numbers the quantities and sweeps as it meets them."""

    def __init__(self) -> None:
        self.quantities: dict[Quantity, int] = {}
        self.sweeps: dict[Sweep, int] = {}

    def index(self, quantity: Quantity) -> int:
        return self.quantities.setdefault(quantity, len(self.quantities))

    def expression(self, term: Term) -> str:
        return javascript(term, self.index).replace("</", "<\\/")

    def data(self, value: object) -> str:
        """Any nesting of lists and mappings; a term becomes a function of the scope."""
        if isinstance(value, Code):
            return value
        if isinstance(value, Term):
            return self.expression(value) if value.op == "constant" else f"v=>{self.expression(value)}"
        if isinstance(value, Mapping):
            return "{" + ",".join(f"{embedded(str(key))}:{self.data(entry)}" for key, entry in value.items()) + "}"
        if isinstance(value, list | tuple | np.ndarray):
            return f"[{','.join(map(self.data, value))}]"
        return embedded(value.item() if isinstance(value, np.generic) else value)

    def text(self, template: Template) -> str:
        """An expression for the filled template; `n` is the number of digits for operands."""
        if isinstance(template, str):
            return embedded(template).replace("\\u003c", "<").replace("</s", "<\\/s")
        if isinstance(template, Slot):
            value = self.expression(template.term)
            if template.style in ("words", "raw"):
                return f"{'said' if template.style == 'words' else 'raw'}({value})"
            digits = {"result": "DIGITS", "exact": "ALL_DIGITS", "operand": "n"}[template.style]
            return f"mathNumber({value},{digits},{int(template.guarded)})"
        if isinstance(template, Branch):
            return f"({self.expression(template.condition)}?{self.text(template.yes)}:{self.text(template.no)})"
        if isinstance(template, Retypable):
            operands = [self.index(operand) for operand in template.operands]
            return f"(n=>{self.text(template.line)})(digitsNeeded(v,{self.index(template.step)},{operands}))"
        if isinstance(template, Distinct):
            return f'[...new Set(({self.text(template.entries)}).split({embedded(Distinct.END)}))].join("")'
        return "+".join(map(self.text, template)) or '""'

    def template(self, template: Template) -> Code:
        return Code(f"v=>{self.text(compact(template))}")

    def mark(self, mark: Mark | Repeat) -> dict[str, object]:
        if isinstance(mark, Repeat):
            marks = [self.mark(inner) for inner in mark.marks]
            return {"index": self.index(mark.index), "count": mark.count, "marks": marks, "when": mark.when}
        fields: dict[str, object] = {
            "kind": mark.kind,
            "x": mark.x,
            "y": mark.y,
            "when": mark.when,
            "style": mark.style,
        }
        fields |= {key: value for key in ("text", "legend") if isinstance(value := getattr(mark, key), Term) or value}
        if mark.kind in ("label", "dimension"):
            fields |= {"shift": mark.shift, "anchor": mark.anchor}
        if mark.over is not None:
            fields["over"] = self.sweeps.setdefault(mark.over, len(self.sweeps))
        return fields

    def picture(self, picture: Picture) -> dict[str, object]:
        marks, axes = [self.mark(mark) for mark in picture.marks], [vars(axis) for axis in picture.axes or ()]
        return vars(picture) | {"marks": marks, "axes": axes}

    def input(self, calculator: Calculator, declared: Input) -> dict[str, object]:
        facts = {"name": declared.name, "index": self.index(declared), "type": declared.type, "when": declared.when}
        facts |= {"text": declared.text(declared.default), "unit": declared.unit}
        if isinstance(declared, Number):
            keys = ("usual", "lowest", "highest", "positive", "whole", "allowed")
            return (
                facts
                | {key: getattr(declared, key) for key in keys}
                | {"heading": study.heading(declared), "title": study.title(declared), "called": study.called(declared)}
            )
        if isinstance(declared, Preset):
            facts |= {"fills": fills(calculator, declared), "label": declared.label}
        return facts | {"options": list(declared.options)} if isinstance(declared, Choice) else facts

    def formulas(self) -> Code:
        """Per quantity its formula and the quantities in it. Compiling one may bring up more."""
        done: list[str] = []
        while len(done) < len(self.quantities):
            for quantity in list(self.quantities)[len(done) :]:
                formula = quantity.formula
                used = [] if formula is None else [self.index(one) for one in formula.quantities()]
                done.append("[]" if formula is None else f"[v=>{self.expression(formula)},{used}]")
        return Code(f"[{','.join(done)}]")


def model(calculator: Calculator, compiler: Compiler) -> dict[str, object]:
    """All but the formulas, which `compile_model` adds last."""
    mode = study.mode_of(calculator)
    return {
        "inputs": [compiler.input(calculator, declared) for declared in calculator.inputs.values()],
        "steps": [
            {"name": step.name, "index": compiler.index(step), "when": step.when, "why": step.why}
            | {"label": step.label, "heading": study.heading(step), "title": study.title(step)}
            for step in calculator.steps.values()
        ],
        "limits": [
            {"condition": one.condition, "message": one.message, "blames": getattr(one.blames, "name", None)}
            for one in calculator.limits
        ],
        "mode": None if mode is None else mode.name,
        "legends": study.legends(mode),
        "answer": [compiler.template(template) for template in panels.answer_templates(calculator)],
        "worked": [compiler.template(template) for template in panels.worked_templates(calculator)],
        "pictures": [compiler.picture(picture) for picture in calculator.pictures if isinstance(picture, Picture)],
    }


def compile_model(calculator: Calculator, extra: Mapping[str, object]) -> str:
    """A function from the maths library to the model. `extra` may hold terms too."""
    compiler = Compiler()
    body = compiler.data(model(calculator, compiler) | dict(extra))
    sweeps = compiler.data([vars(sweep) | {"of": compiler.index(sweep.of)} for sweep in compiler.sweeps])
    return f"({{{LIBRARY}}})=>({{...{body},sweeps:{sweeps},formulas:{compiler.formulas()}}})"
