"""The displacements of a cyclic wall test."""

import numpy as np

from ...engine import DEFINITION, Calculator, Result, Solution, Source, floor
from ...engine.pictures import Axis, Picture, chart, level, trace
from .published import SCHAEDLE

SINGLE_LEVELS = (1.25, 2.5, 5, 7.5, 10)  # per cent of v_u, one cycle each
STEP, REPEATS = 20, 3  # then every 20 %, three times
SCHEDULE = Source("ISO 16670")("cyclic levels of 7.5 % and 10 %, and steps of 20 %", unconfirmed=True)

calculator = c = Calculator(
    "wall-test-protocol",
    "Schedule of a cyclic wall test",
    "Evaluate tests",
    "The amplitudes of a cyclic racking test, how long it takes, and whether the actuator's stroke is enough.",
    "Schädle (2008), section 4.3, names 1.25, 2.5 and 5 % and the triple cycles from 20 %. The other levels are a "
    "reconstruction after ISO 16670. The speed is an illustration.",
)

c.number("v_u", "Ultimate displacement", "mm", 100, (5, 300), de="Bruchverschiebung", help="From a push-over test.")
last_level = c.number(
    "last_level",
    "Last amplitude",
    "%",
    100,
    (20, 200),
    limits=(STEP, 1000),
    whole=True,
    de="letzte Verschiebungsstufe",
    help="Of v_u; a multiple of 20.",
)
rate = c.number("rate", "Speed of the actuator", "mm/s", 1.0, (0.1, 10), de="Prüfgeschwindigkeit")
stroke = c.number("stroke", "Stroke, each way", "mm", 300, (50, 500), de="Fahrweg")
c.refuse(last_level != STEP * floor(last_level / STEP), last_level, "must be a multiple of 20 %")

c.section("Cycles", SCHEDULE)
c.output("amplitudes", "Amplitude of each cycle", "mm", "data", symbol="v")
n_cycles = c.output("n_cycles", "Cycles")
v_max = c.output("v_max", "Greatest amplitude", "mm")
c.section("Actuator", DEFINITION)
v_sum = c.output("v_sum", "Sum of the amplitudes", "mm")
travel = c.step("travel", "Travel: each cycle runs 0, +v, −v, 0", "mm", 4 * v_sum)
duration = c.step("duration", "Duration", "min", travel / (60 * rate))
c.check("eta_stroke", "Stroke used", v_max / stroke, source=SCHAEDLE("section 4.1"))
c.warn(last_level < 100, "The test stops short of v_u, where the paper rates the damping.")
c.unchecked("the actuator's force", "that the speed keeps inertia out")
c.headline(n_cycles, v_max, duration)


@c.solver
def solve(v_u: float, last_level: int, **_: float) -> Solution:
    levels = np.concatenate([SINGLE_LEVELS, np.repeat(np.arange(STEP, last_level + 1, STEP), REPEATS)])
    amplitudes = v_u * levels / 100
    return Solution(
        {"amplitudes": amplitudes, "n_cycles": len(levels), "v_max": amplitudes[-1], "v_sum": amplitudes.sum()}
    )


def history(result: Result, _: None) -> Picture:
    v = np.append(0, np.outer(result["amplitudes"], (1, -1, 0)))
    minutes = np.append(0, np.cumsum(abs(np.diff(v)))) / (60 * result.inputs["rate"])
    limit = result.inputs["stroke"]
    return chart(
        "Displacement against time: five small single cycles, then three at each level.",
        Axis("time in min", 0, minutes[-1]),
        Axis("v in mm", None),
        trace(minutes, v),
        [
            level(side * limit, "", "bad dashed", legend="end of the stroke", when=result["eta_stroke"] > 0.5)
            for side in (1, -1)
        ],
    )


c.picture(history)
c.scenario("The paper's example: 100 mm, up to 100 %")
c.scenario("On beyond the peak, to 160 %", last_level=160)
c.scenario("A stiff wall: 40 mm", v_u=40)
c.scenario("Too much for the rig: 220 mm, to 140 %", v_u=220, last_level=140)
