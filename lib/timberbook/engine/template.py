"""Print with gaps. A template is made once per calculator, then filled by Python or compiled to JavaScript."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal, TypeAlias

import numpy as np

from .code import Value
from .numbers import DIGITS, format_number
from .terms import Quantity, Term

Template: TypeAlias = "str | Slot | Branch | Retypable | Distinct | Sequence[Template]"
Shown: TypeAlias = "Value | Sequence[Shown]"


@dataclass(frozen=True, eq=False)
class Slot:
    """A value: a rounded `result`, an `exact` input, an `operand` of a line, `words`, or `raw` for data-value."""

    term: Term
    style: Literal["result", "exact", "operand", "words", "raw"]
    guarded: bool = False  # bracket it if it is negative or has a power of ten


@dataclass(frozen=True, eq=False)
class Branch:
    condition: Term
    yes: Template
    no: Template = ""


@dataclass(frozen=True, eq=False)
class Retypable:
    """A line with numbers. Its operands get as many digits as it takes to reproduce the printed result."""

    step: Quantity
    operands: Sequence[Quantity]
    line: Template


@dataclass(frozen=True, eq=False)
class Distinct:
    """Entries that each end with END; one that comes again is dropped."""

    entries: Template
    END: ClassVar[str] = "\0"


def branch(condition: Term, yes: Template, no: Template = "") -> Template:
    """A Branch, unless the outcome is known already."""
    if condition.constant is not None:
        return yes if condition.constant else no
    return Branch(condition, yes, no) if yes or no else ""


def compact(template: Template) -> Template:
    """The same template with its lists flattened and neighbouring strings joined, which fills faster."""
    if isinstance(template, str | Slot):
        return template
    if isinstance(template, Branch):
        return Branch(template.condition, compact(template.yes), compact(template.no))
    if isinstance(template, Retypable):
        return Retypable(template.step, template.operands, compact(template.line))
    if isinstance(template, Distinct):
        return Distinct(compact(template.entries))
    out: list[Template] = []
    for part in map(compact, template):
        for piece in part if isinstance(part, list) else [part]:
            if isinstance(piece, str) and out and isinstance(out[-1], str):
                out[-1] += piece
            elif piece:
                out.append(piece)
    return out


def plain(value: Shown, digits: int = DIGITS) -> str:
    """Any value as a reader would say it."""
    if isinstance(value, str):
        return value
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    return "; ".join(map(plain, value)) if isinstance(value, Sequence | np.ndarray) else format_number(value, digits)
