"""Exercises on screws."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown
from ...rules.materials.strength_classes import CURRENT
from .axial_pictures import LINKS

# By outer diameter: the core in mm and the tensile capacity in kN. Typical, and no maker's.
SCREWS = {6: (4, 11), 8: (5.2, 20), 10: (6.4, 31)}
SITUATION = "The load is short-term in service class 2, with gamma_M = 1.3 and gamma_M2 = 1.25."


def _screw(d: int) -> dict[str, float]:
    return {"d": d, "d_core": SCREWS[d][0], "f_tens_k": SCREWS[d][1]}


def _timber(name: str) -> str:
    return f"{name} (rho_k = {shown(CURRENT[name].number('rho_k'))} kg/m3)"


@exercise(
    "Hold a roof down",
    "Find the weakest link of one screw. Then solve n^0.9 F_ax_Rd = F_ax_Ed for n, and round up.",
    d_h=(14, 20, 25),
    l_ef=(50, 80),
    F_ax_Ed=(4, 6, 9),
)
def hold_a_roof_down(d_h: int, l_ef: int, F_ax_Ed: int) -> Problem:
    joint = _screw(8) | {"d_h": d_h, "l_ef": l_ef, "F_ax_Ed": F_ax_Ed}
    one = calculate("screw-axial", **joint, n=1)
    needed = (F_ax_Ed / one["F_ax_Rd"]) ** (1 / 0.9)
    return Problem(
        f"Wind lifts a purlin off its rafter with a design force of {F_ax_Ed} kN. Both are {_timber('C24')}. Partly "
        f"threaded 8 mm screws stand square to the grain, with {l_ef} mm of thread in the rafter, heads of {d_h} mm "
        f"(f_head_k = 10.5 N/mm2 at 350 kg/m3) and f_tens_k = 20 kN. {SITUATION} How many screws are needed?",
        (math.ceil(needed), "screws"),
        f"At F_ax_Rd = {shown(one['F_ax_Rd'])} kN {LINKS[one['mode']]}. ({F_ax_Ed} / {shown(one['F_ax_Rd'])})^(1/0.9) = "
        f"{shown(needed, 3)}, so {math.ceil(needed)} screws.",
        calculate("screw-axial", **joint, n=math.ceil(needed)),
        ("f_ax_k", "F_withdrawal", "F_pull_through", "F_ax_Rd"),
        tolerance=0,
    )


@exercise(
    "How long is long enough?",
    "The withdrawal capacity grows with l_ef^0.9. Set its design value equal to that of the steel.",
    d=(6, 8, 10),
    timber=("C24", "C30", "GL24h", "GL28h"),
)
def long_enough(d: int, timber: str) -> Problem:
    joint = _screw(d) | {"joint": "steel-single", "strength_class": timber, "n": 1}
    trial = calculate("screw-axial", **joint, l_ef=100)
    l_ef = 100 * (trial["F_steel_d"] / trial["F_timber_d"]) ** (1 / 0.9)
    return Problem(
        f"A screw with d = {d} mm and f_tens_k = {SCREWS[d][1]} kN holds a steel plate to {_timber(timber)}, square to "
        f"the grain. {SITUATION} Beyond which thread length does the design capacity stop growing?",
        (l_ef, "mm"),
        f"The steel's design value is {shown(trial['F_steel_d'])} kN. A trial thread of 100 mm holds "
        f"{shown(trial['F_timber_d'])} kN, so l_ef = 100 ({shown(trial['F_steel_d'])} / {shown(trial['F_timber_d'])})^(1/0.9) "
        f"= {shown(l_ef, 3)} mm, or {shown(l_ef / d, 2)} d.",
        calculate("screw-axial", **joint, l_ef=round(l_ef, 1)),
        ("k_d", "F_withdrawal", "F_timber_d", "F_steel_d"),
    )


@exercise(
    "The forgotten head",
    "The rope effect needs an anchor at both ends. Which end is weaker?",
    t_1=(45, 50, 60),
    t_2=(60, 70, 80),
    d_h=(10, 12),
)
def forgotten_head(t_1: int, t_2: int, d_h: int) -> Problem:
    joint = {"t_1": t_1, "t_2": t_2, "l_ef": t_2, "d_h": d_h}
    right, bare = calculate("screw-lateral", **joint), calculate("screw-lateral", **joint, rope=False)
    wrong = bare["F_v_Rk"] + right["F_withdrawal"] / 4
    return Problem(
        f"A partly threaded 6 mm screw with a head of {d_h} mm (f_head_k = 10.5 N/mm2 at 350 kg/m3) fixes a {t_1} mm board "
        f"to a beam, both {_timber('C24')}. Its thread lies {t_2} mm deep in the beam. Without the rope effect, mode "
        f"{bare['mode']} gives {shown(bare['F_v_Rk'], 3)} kN. A colleague adds a quarter of the thread's withdrawal "
        f"capacity, {shown(right['F_withdrawal'], 3)} kN, and finds F_v_Rk = {shown(wrong, 3)} kN. What is the right value?",
        "F_v_Rk",
        f"The head pulls through at {shown(right['F_pull_through'], 3)} kN, long before the thread pulls out, so that is "
        f"F_ax_Rk. A quarter of it gives F_v_Rk = {shown(right['F_v_Rk'], 3)} kN. The colleague's value is "
        f"{shown(100 * (wrong / right['F_v_Rk'] - 1), 2)} % too high.",
        right,
        ("F_pull_through", "F_ax_Rk", f"F_{right['mode']}"),
    )


@exercise(
    "What is left for tension?",
    "The two utilisations lie on a circle. In tension all screws count as one group.",
    n=(4, 5, 6),
    d_h=(12, 14),
    F_Ed=(6, 8, 9),
)
def left_for_tension(n: int, d_h: int, F_Ed: int) -> Problem:
    joint = {"n": n, "d_h": d_h, "F_Ed": F_Ed}
    shear = calculate("screw-lateral", **joint, F_ax_Ed=0)
    share = math.sqrt(1 - shear["eta_v"] ** 2)
    F_ax_Ed = share * shear["R_ax_d"]
    return Problem(
        f"Two rows of {n} screws have a design resistance in shear of {shown(shear['R_d'], 3)} kN, and carry {F_Ed} kN. One "
        f"screw alone has F_ax_Rd = {shown(shear['F_ax_Rd'], 3)} kN. What design tension may act on the joint as well?",
        (F_ax_Ed, "kN"),
        f"Shear uses {shown(shear['eta_v'], 3)}, which leaves √(1 − {shown(shear['eta_v'], 3)}²) = {shown(share, 3)} for "
        f"tension. The {2 * n} screws count as {shown(shear['n_ef_ax'], 3)} and resist {shown(shear['R_ax_d'], 3)} kN, so "
        f"{shown(F_ax_Ed, 3)} kN may act.",
        calculate("screw-lateral", **joint, F_ax_Ed=math.floor(100 * F_ax_Ed) / 100),
        ("n_ef_ax", "R_ax_d", "interaction"),
        tolerance=0.02,
    )
