"""The pictures and the table of `time-history`."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...engine import Result, Table
from ...engine.pictures import Axis, Picture, chart, dot, level, line, trace, upright
from .dynamics import DT


@dataclass(frozen=True)
class History:
    """The plotted run, up to a collapse (m/s2, mm, mrad, kNm), and the greatest rotation at each level."""

    ground: Floats
    x: Floats
    phi: Floats
    M: Floats
    levels: Floats
    peaks: Floats


def _shown_levels(result: Result, history: History) -> Bools:
    top = history.levels[-1] if result["a_u"] is None else max(1.5 * result["a_u"], 1)
    return history.levels <= max(top, 1.1 * result.inputs["pga"])


def scaling(result: Result, history: History) -> Picture:
    phi_u, a_u = result.inputs["phi_u"], result["a_u"]
    shown = _shown_levels(result, history)
    top = max(1.5 * phi_u, min(1.1 * (result["phi_max"] or 0), 5 * phi_u))
    return chart(
        "The greatest rotation of the base as the record is scaled up. a_u is where it first reaches the limit.",
        Axis("peak ground acceleration in m/s2", 0, history.levels[shown][-1]),
        Axis("greatest rotation in mrad", 0, top),
        trace(history.levels[shown], np.minimum(history.peaks[shown], 3 * top)),
        level(phi_u, "", "bad dashed", legend="limit phi_u"),
        []
        if a_u is None
        else [line([(a_u, 0), (a_u, phi_u)], "ink dashed"), dot(a_u, phi_u, legend=f"a_u = {a_u:.3g} m/s2")],
        []
        if result["phi_max"] is None
        else dot(result.inputs["pga"], result["phi_max"], "c2 square", legend="plotted run"),
    )


def loops(result: Result, history: History) -> Picture:
    phi_u, M_p = result.inputs["phi_u"], result.inputs["M_p"]
    slides = "Once the holes are widened, the base slides through the middle at little force."
    reach = 1.15 * max(phi_u, np.abs(history.phi).max())
    return chart(
        f"Moment against rotation in the plotted run. {slides if result['M_max'] > 2 / 3 * M_p else 'The base stays elastic.'}",
        Axis("rotation in mrad", -reach, reach),
        Axis("M in kNm", -1.15 * M_p, 1.15 * M_p),
        [upright(sign * phi_u, "", "bad dashed", legend="limit phi_u") for sign in (-1, 1)],
        trace(history.phi, history.M, "c1 thin"),
    )


def _against_time(caption: str, title: str, values: Floats, history: History) -> Picture:
    reach = 1.1 * np.abs(values).max() or 1
    return chart(
        caption,
        Axis("time in s", 0, DT * len(history.ground)),
        Axis(title, -reach, reach),
        trace(DT * np.arange(len(values)), values, "c1 thin"),
        height=130,
    )


def ground(result: Result, history: History) -> Picture:
    caption = f"The ground motion, scaled to {result.inputs['pga']:g} m/s2, with five quiet seconds added. Record: {result['record']}."
    return _against_time(caption, "ground acceleration in m/s2", history.ground, history)


def sway(result: Result, history: History) -> Picture:
    caption = "The sway of the roof against the ground" + (", up to the collapse." if result["x_max"] is None else ".")
    return _against_time(caption, "sway in mm", history.x, history)


def levels(result: Result, history: History) -> Table:
    chosen = np.flatnonzero(_shown_levels(result, history))[5::5]
    # Beyond 1000 mrad the sway exceeds the height.
    peaks = [peak if peak < 1000 else "collapse" for peak in history.peaks[chosen].tolist()]
    columns = {"Peak acceleration in m/s2": history.levels[chosen].tolist(), "Greatest rotation in mrad": peaks}
    return Table.of_columns("The scaling run, every fifth level", columns)
