"""Exercises on racking tests."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown


@exercise(
    "How much top load spares the tie?",
    "Take moments about the toe, with the tie at its capacity.",
    F=(40, 50, 60),
    l=(2.5, 3.0),
    tie=(15, 20, 25),
)
def top_load(F: int, l: float, tie: int) -> Problem:
    q = 2 * (F * 2.57 / l - tie) / l
    return Problem(
        f"A wall {l} m long and 2.57 m high is to reach {F} kN in a racking test. Its tie holds {tie} kN. Which top load keeps "
        "the tie from failing first? Would that test speak for a bungalow whose roof gives 3 kN/m?",
        (q, "kN/m"),
        f"The overturning pull is F h / l = {shown(F * 2.57 / l)} kN. The top load must supply all but {tie} kN of it with q l / 2, "
        f"so q = {shown(q, 3)} kN/m. With only 3 kN/m the tie would fail at {shown((tie + 1.5 * l) * l / 2.57, 3)} kN: "
        "the test would flatter the wall.",
        calculate("racking-test", F=F, l=l, q=round(q, 3)),
        ("T",),
    )


@exercise(
    "Plan the test",
    "A cycle covers four amplitudes. Add up the levels in per cent first.",
    v_u=(60, 80, 100, 120),
    last_level=(100, 120, 140),
    minutes=(45, 60),
)
def actuator_speed(v_u: int, last_level: int, minutes: int) -> Problem:
    trial = calculate("wall-test-protocol", v_u=v_u, last_level=last_level)
    rate = trial["travel"] / (60 * minutes)
    return Problem(
        f"A push-over test gave v_u = {v_u} mm. The cyclic test has single cycles at 1.25, 2.5, 5, 7.5 and 10 %, then three at every "
        f"20 % up to {last_level} %. At which constant speed must the actuator run to finish in {minutes} minutes?",
        (rate, "mm/s"),
        f"The {shown(trial['n_cycles'])} amplitudes add up to {shown(trial['v_sum'])} mm, "
        f"so the actuator travels {shown(trial['travel'])} mm, at {shown(rate, 3)} mm/s. "
        f"The last cycle takes {shown(4 * trial['v_max'] / rate, 3)} s, far too long for inertia to matter.",
        calculate("wall-test-protocol", v_u=v_u, last_level=last_level, rate=round(rate, 4)),
        ("travel", "duration"),
    )


@exercise(
    "How much friction does the damping need?",
    "The damping fixes E_d, which is linear in F_0.",
    nu=(12, 14, 16, 25),
    r_el=(0.4, 0.5),
    F_max=(50, 60),
)
def force_at_zero(nu: int, r_el: float, F_max: int) -> Problem:
    pinched = calculate("equivalent-damping", F_max=F_max, r_el=r_el, r_0=0)
    E_d = nu / 100 * 2 * math.pi * pinched["E_p"]
    F_0 = 2 * (E_d - pinched["E_d"]) / (pinched["v_r"] + 100)
    return Problem(
        f"A wall reaches {F_max} kN at 100 mm and is still displaced by {shown(pinched['v_r'])} mm when unloaded. "
        f"In the chapter's idealised loop, which force must it still resist at zero displacement, to have an equivalent damping of {nu} %?",
        (F_0, "kN"),
        f"E_p = {shown(pinched['E_p'])} J, so E_d must be {shown(E_d)} J. A fully pinched loop gives {shown(pinched['E_d'])} J. "
        f"Each kN of F_0 adds (v_r + v_max) / 2 = {shown((pinched['v_r'] + 100) / 2)} J, so F_0 = {shown(F_0, 3)} kN.",
        calculate("equivalent-damping", F_max=F_max, r_el=r_el, r_0=F_0 / F_max),
        ("E_d", "E_p", "nu_eq"),
    )
