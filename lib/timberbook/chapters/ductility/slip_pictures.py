"""The pictures and tables of `load-slip`."""

from dataclasses import dataclass

from ...engine import Result, Table, Undefined, term
from ...engine.code import Scope
from ...engine.pictures import Axis, Mark, Picture, chart, dot, dots, label, level, line, trace
from .curve import FAILED, Curve
from .measures import ductility_class
from .yield_points import METHODS, YieldPoint
from .zeroing import Record

MARKERS = ("c2", "c3 square open", "c4 diamond", "c5 square", "c6 open", "c7 diamond", "c8 diamond open", "ink open")
SUMMARY = ("F_max", "u_u", "u_f", "K_0", "u_0", "F_y", "u_y", "E_u", "E_f", "D_f", "D_u", "C_f", "D_fy")


@dataclass(frozen=True)
class Evaluation:
    record: Record
    curve: Curve
    points: dict[str, YieldPoint | Undefined]

    @property
    def defined(self) -> dict[str, YieldPoint]:
        return {key: point for key, point in self.points.items() if isinstance(point, YieldPoint)}


def construction(point: YieldPoint | Undefined, method: str) -> list[Mark]:
    if isinstance(point, Undefined):
        return []
    return [line(points, "c2 thin", legend=f"construction: {METHODS[method]}") for points in point.lines]


def whole_curve(result: Result, found: Evaluation) -> Picture:
    curve, method = found.curve, result.inputs["method"]
    (u, F), turned = found.record.raw, found.record.turned
    chosen, others = found.defined.get(method), [point for key, point in found.defined.items() if key != method]
    return chart(
        "The record, the curve that is evaluated, and its yield points."
        + (f" The sign of {' and '.join(turned)} is reversed." if turned else "")
        + (" The offset of the gauge is subtracted." if found.record.u_start else ""),
        Axis("slip in mm", min(0, u.min()), 1.06 * max(u.max(), curve.u_f)),
        Axis("force in kN", min(0, F.min()), 1.18 * max(F.max(), curve.F_max)),
        trace(u, F, "muted faint", legend="record"),
        trace(curve.u, curve.F, "c1 bold", legend="evaluated"),
        level(FAILED * curve.F_max, "", "thin dashed", legend="80 % of the peak"),
        construction(found.points[method], method),
        dots([point.u for point in others], [point.F for point in others], "ink open", legend="other methods"),
        dots([curve.u_u, curve.u_f], [curve.F_max, curve.F[-1]], "ink"),
        label(curve.u_u, curve.F_max, "u_u", shift=(0, 12)),
        label(curve.u_f, curve.F[-1], "u_f", shift=(4, -13)),
        [dot(chosen.u, chosen.F, legend="yield point")] if chosen else [],
        height=220,
    )


def close_up(result: Result, found: Evaluation) -> Picture:
    right = 1.5 * max((point.u for point in found.defined.values()), default=found.curve.u_f)
    curve, method = found.curve.up_to(right), result.inputs["method"]
    return chart(
        "The knee of the curve, enlarged, with the yield point of each method. Some may coincide.",
        Axis("slip in mm", 0, right),
        Axis("force in kN", 0, 1.1 * max([found.curve.F_max, *(point.F for point in found.defined.values())])),
        trace(curve.u, curve.F, "c1"),
        construction(found.points[method], method),
        [
            dot(point.u, point.F, style, legend=METHODS[key])
            for (key, point), style in zip(found.points.items(), MARKERS, strict=True)
            if isinstance(point, YieldPoint)
        ],
        height=220,
    )


def methods(result: Result, found: Evaluation) -> Table:
    rows = []
    for key, name in METHODS.items():
        u_y, F_y, D_f = (result[f"{one}_{key}"] for one in ("u_y", "F_y", "D_f"))
        why = result.undefined.get(f"u_y_{key}")
        rating = f"not defined: {why}" if D_f is None else Scope({}).value(ductility_class(term(D_f)))
        rows.append((name, u_y, F_y, D_f, rating))
    return Table.of_rows("Yield points by eight methods", ("Method", "u_y in mm", "F_y in kN", "D_f", "Class"), rows)


def summary(result: Result, found: Evaluation) -> Table:
    """One row, to be collected for a series of specimens."""
    calculator, given = result._calculator, result.inputs
    cells = {"File": calculator.inputs["file"].text(given["file"]), "Method": METHODS[given["method"]]}
    cells |= {f"{name} in {calculator.steps[name].unit}".removesuffix(" in "): result[name] for name in SUMMARY}
    cells |= {"Class": result["class_f"], "End": result["end"]}
    return Table.of_rows("Results of this specimen", list(cells), [cells.values()])
