"""Exercises on glued-in rods, movement and fatigue. None describes the real bridge."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown


@exercise(
    "How long must the rods be glued in?",
    "Find the force in the outermost rod, then solve Riberholt's rule for l_g.",
    N_d=(450, 500, 550),
    M_d=(40, 60, 80),
    d=(24, 30),
)
def glued_length(N_d: int, M_d: int, d: int) -> Problem:
    given = {"N_d": N_d, "M_d": M_d, "d": d}
    trial = calculate("glued-in-rods", **given)
    l_g = trial.inputs["l_g"] * (trial["F_rod"] / trial["R_bond_d"]) ** 2
    return Problem(
        f"A butt joint has 4 rows of 3 rods M{d}, with the rows 200 mm apart. It carries the tension N_d = {N_d} kN and "
        f"M_d = {M_d} kNm. With f_ws = 0.520, rho_k = 450 kg/m3, k_mod = 0.7 and gamma_M = 1.3, "
        "how long must the rods be glued in by Riberholt's rule?",
        (l_g, "mm"),
        f"The outermost rod takes {shown(trial['F_rod'])} kN, so it needs a characteristic resistance of "
        f"{shown(trial['F_rod'] * 1.3 / 0.7)} kN. That is reached at l_g = {shown(l_g, 3)} mm, on the branch above 200 mm. "
        "Ten per cent more force would take 21 % more length.",
        calculate("glued-in-rods", **given, l_g=math.ceil(l_g)),
        ("F_rod", "R_bond_k", "R_bond_d"),
    )


@exercise(
    "From which length does the steel govern?",
    "Set the two design resistances equal.",
    d=(12, 16),
    f_u_k=(400, 500),
    rho_k=(420, 450, 480),
)
def steel_governs(d: int, f_u_k: int, rho_k: int) -> Problem:
    given = {"d": d, "f_u_k": f_u_k, "rho_k": rho_k, "k_mod": 0.7, "N_d": 100, "M_d": 0}
    trial = calculate("glued-in-rods", **given)
    l_g = trial.inputs["l_g"] * (trial["R_steel_d"] / trial["R_bond_d"]) ** 2
    return Problem(
        f"A rod M{d} (A_s = {trial['A_s']:g} mm2, f_u_k = {f_u_k} N/mm2) is glued into timber of rho_k = {rho_k} kg/m3, with "
        "f_ws = 0.520, k_mod = 0.7 and gamma_M = 1.3; the steel resists 0.9 f_u_k A_s / 1.25. "
        "From which glued length is the steel's design resistance the lower one? "
        "Why would you want that?",
        (l_g, "mm"),
        f"The steel resists {shown(trial['R_steel_d'])} kN, and the bond matches that at {shown(l_g, 3)} mm. Steel yields and lets "
        "the rods share the load; a glue line does not. Equal design values are only a start: to be sure of yielding, the bond "
        "must outlast the steel's real strength.",
        calculate("glued-in-rods", **given, l_g=math.ceil(l_g)),
        ("R_steel_d", "R_bond_k", "R_bond_d"),
    )


@exercise(
    "How long may the bridge be?",
    "Work out both movements per metre of length.",
    du_dry=(2, 3, 4),
    du_wet=(2, 6),
    sigma_p=(0.5, 1.5),
)
def longest_bridge(du_dry: int, du_wet: int, sigma_p: float) -> Problem:
    given = {"du_dry": du_dry, "du_wet": du_wet, "sigma_p": sigma_p}
    metre = calculate("thermal-mismatch", L=1, **given)
    L = 1 / metre["eta"]
    return Problem(
        "The joint between a steel deck and a timber chord allows the deck to be 40 mm longer or 30 mm shorter. The deck warms by "
        f"40 K and cools by 25 K, with α = 12·10⁻⁶ per K. "
        f"The timber ignores temperature, but dries by {du_dry} % or gains {du_wet} % of moisture (0.01 % of "
        f"length for each per cent), and creeps under {sigma_p} N/mm2 with E = 9600 N/mm2 and k_def = 2. "
        "Count the creep only where it is unfavourable. How long may the bridge be?",
        (L, "m"),
        f"Per metre the deck becomes {shown(metre['dL_longer'], 3)} mm longer or {shown(metre['dL_shorter'], 3)} mm shorter. That "
        f"allows {shown(40 / metre['dL_longer'], 3)} m and {shown(30 / metre['dL_shorter'], 3)} m; the lesser holds.",
        calculate("thermal-mismatch", L=math.floor(10 * L) / 10, **given),
        ("dL_longer", "dL_shorter"),
    )


@exercise(
    "A quarry opens nearby",
    "Find one year's damage. Check first on which part of the curve each stress range lies.",
    dsigma_1=(35, 40, 45),
    n_1=(20000, 30000, 40000),
    d=(30, 48),
)
def fatigue_life(dsigma_1: int, n_1: int, d: int) -> Problem:
    given = {"dsigma_1": dsigma_1, "n_1": n_1, "d": d}
    year = calculate("miner-sum", years=1, **given)
    life = 1 / year["D"]
    return Problem(
        f"Each year a new rod M{d} (category 50, gamma_Mf = 1.35) sees {n_1} cycles of {dsigma_1} N/mm2, 15000 of 22 N/mm2 and "
        "30000 of 12 N/mm2. After how many years does the damage sum reach 1?",
        (life, "years"),
        f"The knee is at {shown(year['dsigma_D_d'], 3)} and the cut-off at {shown(year['dsigma_L_d'], 3)} N/mm2. A year does the "
        f"damage {shown(year['D_1'], 3)} + {shown(year['D_2'], 3)} + 0, so the life is {shown(life, 3)} years. The heavy lorries "
        f"cause {shown(100 * year['D_1'] * life, 2)} % of it.",
        calculate("miner-sum", years=math.floor(10 * life) / 10, **given),
        ("dsigma_C_d", "N_1", "N_2"),
        tolerance=0.02,
    )
