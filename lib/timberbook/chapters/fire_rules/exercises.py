"""Exercises on connections in fire."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown


@exercise(
    "What may the splice carry for F30?",
    "Find the permissible load first. Then reduce it by alpha_3, the ratio of the d / a_s provided to that needed.",
    n=(4, 6, 8),
    d=(8, 10),
    a_s=(60, 70),
    a_m=(80, 100, 120),
)
def load_for_f30(n: int, d: int, a_s: int, a_m: int) -> Problem:
    cold = calculate("din1052-dowel-load", n=n, d=d, a_s=a_s, a_m=a_m)
    fire = calculate("dowel-fire-1989", d=d, a_s=a_s, a_m=a_m)
    load = fire["load_ratio_F30"] * cold["P_zul"] / 1000
    return Problem(
        f"A softwood splice from 1990 has {n} bare, flush dowels of {d} mm, side members of {a_s} mm and a middle member of "
        f"{a_m} mm, all loaded along the grain. Up to which working load is it F30 by the 1989 proposal?",
        (load, "kN"),
        f"The permissible load is {shown(cold['P_zul'] / 1000)} kN ({cold['mode']}). The dowels are too slender for all of "
        f"it: {shown(fire['alpha_3'], 3)} × {shown(cold['P_zul'] / 1000)} = {shown(load, 3)} kN.",
        fire,
        ("l_eff", "f_l", "c", "ratio_req", "alpha_3"),
    )


@exercise(
    "When does a thicker plug stop helping?",
    "Set t_0 + 1.5 t_plug equal to the cap.",
    d=(10, 12),
    a_s=(60, 70, 80),
    a_m=(120, 140, 160),
)
def useful_plug(d: int, a_s: int, a_m: int) -> Problem:
    bare = calculate("dowel-fire-1989", d=d, a_s=a_s, a_m=a_m)
    plug = (bare["t_cap"] - bare["t_0"]) / 1.5
    return Problem(
        f"A softwood splice at its permissible load has dowels of {d} mm, side members of {a_s} mm (without plugs) and "
        f"a middle member of {a_m} mm, all along the grain. The side members have packing between them. "
        "Beyond which thickness do glued-in plugs add nothing by the 1989 proposal, and why?",
        (plug, "mm"),
        f"({shown(bare['t_cap'])} − {shown(bare['t_0'])}) / 1.5 = {shown(plug, 3)} mm. As the report sees it, a slender dowel "
        "leans on friction even when it is cold. The timber loses its grip as it dries and cracks, however cool the steel stays.",
        calculate("dowel-fire-1989", d=d, a_s=a_s, a_m=a_m, t_plug=plug),
        ("alpha_3", "t_0", "t_cap"),
        tolerance=0.02,
    )


@exercise(
    "Then and now: the same joint for 30 minutes",
    "Set the load in fire, eta_fi eta_0 k_mod F_v_Rk / gamma_M, equal to the capacity after 30 minutes.",
    fastener=("bolt", "dowel"),
    eta_fi=(0.6, 0.65, 0.7),
    k_mod=(0.8, 0.9),
)
def utilisation_for_30_minutes(fastener: str, eta_fi: float, k_mod: float) -> Problem:
    given = {"fastener": fastener, "d": 16, "t_1": 70, "eta_fi": eta_fi, "k_mod": k_mod}
    full = calculate("ec5-fire-connection", **given)
    eta_0 = full["eta"] * full["k_fi"] * 1.3 / (eta_fi * k_mod)
    old = (
        calculate("dowel-fire-1989", d=16, a_s=70, a_m=70)
        if fastener == "dowel"
        else calculate("connector-fire-1989", fastener="bolt", a_s=70)
    )
    return Problem(
        f"Three softwood members of 70 mm are joined along the grain by bare {fastener}s of 16 mm. With k = {full['k']} per "
        f"minute, k_fi = 1.15, eta_fi = {eta_fi}, k_mod = {k_mod} and gamma_M = 1.3, which cold utilisation eta_0 lets the "
        "joint last 30 minutes by the reduced load method? What did the 1989 proposal allow?",
        (eta_0, ""),
        f"eta_0 = {shown(full['eta'])} × 1.15 × 1.3 / ({eta_fi} × {k_mod}) = {shown(eta_0, 3)}. The 1989 proposal allowed "
        f"{shown(100 * old['load_ratio_F30'], 3)} % of the permissible load. The two shares refer to different loads.",
        calculate("ec5-fire-connection", **given, eta_0=math.floor(1000 * eta_0) / 1000),
        ("eta",),
    )


@exercise(
    "Plugs or boards for a bolted joint?",
    "A bare bolted joint is credited with 15 minutes. Boards of 20 mm or more char at 0.9 mm/min.",
    t_req=(40, 45, 50, 60),
    beta_n=(0.55, 0.7, 0.8),
)
def plugs_for_bolts(t_req: int, beta_n: float) -> Problem:
    result = calculate("ec5-fire-connection", fastener="bolt", t_1=80, t_req=t_req, beta_n=beta_n)
    return Problem(
        f"A bolted splice with side members of 80 mm (beta_n = {beta_n} mm/min) must last {t_req} minutes. How thick must "
        "glued-in plugs be to EN 1995-1-2? Compare with timber boards, and with the cover of the 1989 proposal.",
        "a_fi",
        f"Plugs need {shown(result['a_fi'], 3)} mm and boards {math.ceil(result['h_p'])} mm. The 1989 proposal asked for "
        f"({t_req} − 15) / 1.5 = {shown((t_req - 15) / 1.5, 3)} mm of either.",
        result,
        ("a_fi", "t_ch", "h_p"),
    )
