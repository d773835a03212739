"""The pictures of `limit-analysis`. Member 1 lies left of the shear plane, member 2 to its right."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...engine import Result
from ...engine.pictures import Axis, Marks, Picture, box, chart, dot, level, line, trace, upright
from ...rules.fasteners.limit_analysis import Forces, Joint, Stack

PLATE = 0.05  # of the stack's length, as drawn


@dataclass(frozen=True)
class Analysis:
    joint: Joint
    forces: dict[int, Forces]  # by member

    def sides(self) -> Iterator[tuple[int, Stack, Forces]]:
        """With the direction in which each stack runs."""
        for (number, forces), stack in zip(self.forces.items(), self.joint.stacks, strict=True):
            yield -1 if number == 1 else 1, stack, forces

    def hinges(self) -> list[tuple[float, float]]:
        """Place and moment of the first peak that reaches M_y in each sense, on each side.

        Farther out the moment may touch M_y again, but only because the least pressure was asked for.
        """
        found = []
        for sign, _, forces in self.sides():
            beyond = np.flatnonzero(forces.shear <= 1e-4 * forces.shear[0])[0]
            for place in (0, int(forces.moment[: beyond + 1].argmax())):
                if abs(forces.moment[place]) >= 0.9995 * self.joint.M_y:
                    found.append((sign * float(forces.x[place]), -sign * float(forces.moment[place])))
        return list(dict.fromkeys(found))


def _along_dowel(analysis: Analysis, caption: str, title: str, span: tuple[float, float], *marks: Marks) -> Picture:
    """A chart over the layers; the strongest of unequal layers is dark, and a gap is blank."""
    margin = 0.12 * (span[1] - span[0])
    low, high = span[0] - margin, span[1] + margin
    layers: list[Marks] = []
    ends = [0.0]
    for sign, stack, forces in analysis.sides():
        bearing = [f_h for f_h in stack.f_h if f_h]
        for (start, end), f_h in zip(pairwise(np.cumsum([0, *stack.t])), stack.f_h, strict=True):
            style = "panel faint" if f_h == max(bearing) > min(bearing) else "timber faint"
            layers.append(box(sign * start, low, sign * end, high, style, when=bool(f_h)))
        ends.append(sign * forces.x[-1])
    if len(analysis.forces) == 1:
        ends.append(-PLATE * ends[1])
        layers.append(box(0, low, ends[-1], high, "steel"))
    x = Axis("distance from the shear plane in mm", min(ends), max(ends))
    return chart(
        caption, x, Axis(title, low, high), layers, level(0, "", "thin"), upright(0, "", "ink"), marks, height=150
    )


def pressure(result: Result, analysis: Analysis) -> Picture:
    marks: list[Marks] = []
    for sign, stack, forces in analysis.sides():
        x, stress = sign * np.repeat(forces.x, 2), -sign * np.repeat(forces.load, 2) / analysis.joint.d
        marks.append(trace(x, np.concatenate([[0], stress, [0]]), "pressure", filled=True, legend="pressure"))
        edges, f_h = sign * np.repeat(np.cumsum([0, *stack.t]), 2)[1:-1], np.repeat(stack.f_h, 2)
        marks += [line(list(zip(edges, sense * f_h, strict=True)), "ink dashed", legend="± f_h") for sense in (1, -1)]
    marks += [dot(x, 0, "hinge", legend="plastic hinge") for x, _ in analysis.hinges()]
    most = max(max(stack.f_h) for stack in analysis.joint.stacks)
    caption = "Pressure on the dowel, member 1 to the left. Beyond a hinge it is not unique; the least is drawn."
    return _along_dowel(analysis, caption, "pressure in N/mm2", (-most, most), marks)


def shear(result: Result, analysis: Analysis) -> Picture:
    values = np.concatenate([forces.shear for forces in analysis.forces.values()]) / 1000
    marks = [trace(sign * forces.x, forces.shear / 1000, "c3 bold") for sign, _, forces in analysis.sides()]
    caption = "Shear force in the dowel. It is R at the shear plane, and zero at a hinge inside a member."
    return _along_dowel(analysis, caption, "V in kN", (values.min(), values.max()), marks)


def moment(result: Result, analysis: Analysis) -> Picture:
    M_y = analysis.joint.M_y
    marks: list[Marks] = [level(sense, "", legend="yield moment") for sense in (1, -1)]
    marks += [trace(sign * forces.x, -sign * forces.moment / M_y, "c2 bold") for sign, _, forces in analysis.sides()]
    marks += [dot(x, M / M_y, "hinge", legend="plastic hinge") for x, M in analysis.hinges()]
    caption = "Bending moment in the dowel. A hinge forms where its peak reaches the yield moment."
    return _along_dowel(analysis, caption, "M / M_y", (-1, 1), marks)
