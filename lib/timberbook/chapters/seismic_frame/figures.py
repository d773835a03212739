"""The fixed figures and tables of the chapter."""

import numpy as np

from ...engine import Table, load_rows
from ...engine.pictures import Axis, Picture, arrow, box, chart, circle, dimension, dot, drawing, label, trace
from . import records
from . import time_history as model
from .dynamics import Backbone, PinchingSpring, linear_response

SIX_RECORDS = load_rows(__file__, "six-records.csv")
_DEFAULTS = model.calculator.scope({})


def base() -> Picture:
    return drawing(
        "A column base (schematic, mm). Whichever way the column leans, one dowel group is pulled and the other edge bears on the steel.",
        box(0, 0, 600, 620, "timber"),
        box(-90, -30, 690, 0, "steel"),
        [box(x - 85, 0, x + 85, 400, "steel faint") for x in (125, 475)],
        [circle(x + dx, y, 8, "fastener") for x in (125, 475) for dx in (-48, 0, 48) for y in (130, 230, 330)],
        arrow((125, -30), (125, -170), "tension", "tension ahead"),
        arrow((565, -170), (565, -30), "contact", "compression"),
        arrow((180, 690), (420, 690), "sway", "force ahead"),
        dimension((125, 400), (565, 400), "lever arm 440", 14),
        height=220,
    )


def six_records() -> Table:
    rows = [
        row | {"x_u": float(_DEFAULTS.given({model.M_p: row["M_max"], model.phi_u: row["phi"]}).number(model.x_u))}
        for row in SIX_RECORDS
    ]
    columns = {
        "record": "Record",
        "a_u": "a_u in m/s2",
        "q": "q",
        "phi": "Rotation in mrad",
        "M_max": "M_max in kNm",
        "v": "Sway in mm",
        "x_u": "Our check in mm",
    }
    return Table("The six runs at the limit (the report's Table 7.5)", columns, rows)


def spring() -> Picture:
    value = _DEFAULTS.number
    backbone = Backbone(value(model.k_0), value(model.V_p), value(model.x_1) / 1000, value(model.x_2) / 1000)
    X, one = 0.18, PinchingSpring(backbone, 0.15, 1)
    x = np.interp(np.arange(901), [0, 100, 300, 500, 700, 900], [0, X, -X, X, -X, X])
    V = np.array([one.move(np.array([sway]))[0] for sway in x])
    return chart(
        "The assumed spring under two equal cycles. The first widens the holes; the second encloses only a thin band.",
        Axis("sway in mm", -220, 220),
        Axis("shear in kN", -28, 28),
        trace(1000 * x[500:], V[500:], "pressure", filled=True, legend="second cycle"),
        trace(1000 * x[:501], V[:501], "c2", legend="first cycle"),
        dot(1000 * X, V[-1]),
        label(-30, 0.15 * backbone.V_p, "V_s", shift=(0, 11)),
        label(1000 * X, V[-1], "(x_a, V_a)", shift=(0, 14)),
    )


def generated_spectrum() -> Picture:
    omega = 2 * np.pi * records.FREQUENCIES
    reached = omega**2 * np.abs(linear_response(records.generated(0.05, 0.3, 10.0, 1), omega, 0.05)).max(axis=0)
    return chart(
        "The spectrum of generated record 1, scaled to a peak of 1, and its target. Scaling to the peak leaves it about 15 % low.",
        Axis("period in s", 0.05, 5, log=True),
        Axis("response over peak ground acceleration", 0, 2.8),
        trace(1 / records.FREQUENCIES, records.target_spectrum(0.05, 0.3), "ink dashed", legend="target"),
        trace(1 / records.FREQUENCIES, reached, legend="record"),
    )
