"""Exercises on the BSB connection."""

import math

import numpy as np

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown
from .bsb_tests import TESTS


@exercise(
    "How deep must the tie be?",
    "Both terms of the side member's check are proportional to 1 / h_net, and its forces do not depend on h.",
    t_1=(30, 37, 45, 51, 60),
    n=(3, 4, 6),
    n_rows=(3, 4, 5, 6),
)
def depth_for_side_member(t_1: int, n: int, n_rows: int) -> Problem:
    joint = {"t_1": t_1, "n": n, "n_rows": n_rows}
    trial = calculate("bsb-connection", **joint)
    h_net = trial["h_net"] * trial["eta_side"]
    h = h_net + n_rows * trial["d"]
    return Problem(
        f"A BSB joint has side members of {t_1} mm and {n_rows} rows of {n} dowels (d = 6.3 mm) at a_1 = 40 mm. With rho_k = 380 kg/m3, "
        "f_u_k = 570, f_t_0_k = 16.5 and f_m_k = 24 N/mm2, k_mod = 0.8 and gamma_M = 1.3 throughout, which depth h lets the "
        "side members just carry the full resistance of the dowels, in tension with bending?",
        (h, "mm"),
        f"Try h = 160 mm: the net depth is {shown(trial['h_net'])} mm and the utilisation {shown(trial['eta_side'])}. Their product, "
        f"{shown(h_net)} mm, is the net depth needed. The holes add {n_rows} × 6.3 mm, so h = {shown(h, 3)} mm.",
        calculate("bsb-connection", **joint, h=math.ceil(h)),
        ("F_side", "n_ef", "N_side", "M_side"),
    )


@exercise(
    "What does the thicker side member buy?",
    "Only the two outer shear planes depend on t_1.",
    plates=(1, 2, 3, 4),
    t_1=(25, 30, 34, 37, 40),
    rho_k=(380, 410, 450),
)
def thicker_sides(plates: int, t_1: int, rho_k: int) -> Problem:
    thin, thick = (calculate("bsb-connection", plates=plates, t_1=t, rho_k=rho_k) for t in (t_1, 51))
    gain = 100 * (thick["R_k"] / thin["R_k"] - 1)
    return Problem(
        f"A bracing member (rho_k = {rho_k} kg/m3) has BSB dowels (d = 6.3 mm, f_u_k = 570 N/mm2) and {plates} slotted-in "
        f"plate{'s, with 54 mm of timber between them' * (plates > 1)}. "
        f"Its side members are thickened from {t_1} to 51 mm. By how many per cent does the "
        "resistance of the dowels grow, and why may the change still be worth it?",
        (gain, "%"),
        f"An outer plane grows from {shown(thin['F_side'])} to {shown(thick['F_side'])} kN, and the whole dowel from "
        f"{shown(thin['F_dowel'])} to {shown(thick['F_dowel'])} kN: {shown(gain, 3)} %. The real prize is ductility: "
        "with 8 d of timber the opinion counts on two hinges. A frame that is braced by such joints may then "
        "qualify for a behaviour factor of 2.5 in place of 1.5, which cuts the earthquake force by 40 %.",
        thick,
        ("F_side", "F_dowel"),
        tolerance=0.02,
    )


@exercise(
    "Would one series have been enough?",
    "Take logarithms. Mind the lower limit of 0.05 on their standard deviation.",
    series=(
        "1L-A",
        "1S-A",
        "1L-H",
        "2L-A",
        "2S-A",
        "3L-A",
        "3L-B",
        "3S-B",
        "4L-A",
        "4S-A",
        "6L-A",
        "6L-S",
        "3P-A",
        "3P-B",
        "3P-C",
        "6P-A",
    ),
)
def one_series(series: str) -> Problem:
    tests = [row for row in TESTS if str(row["specimen"]).startswith(f"{series}-")]
    loads, F_Rk = [row.number("F_test") for row in tests], tests[0].number("F_Rk_printed")
    result = calculate("characteristic-value", values=loads)
    verdict = "confirms" if result["m_k"] >= F_Rk else "does not confirm"
    return Problem(
        f"Series {series} reached {', '.join(f'{load:.2f}' for load in loads)} kN per dowel and shear plane. Find its "
        f"characteristic value (lognormal, k_s by the formula). Does it confirm the calculated {F_Rk:.2f} kN?",
        (result["m_k"], "kN"),
        f"The logarithms have the mean {shown(result['y_mean'])} and the standard deviation {shown(result['y_std'], 3)}. "
        f"m_k = {shown(result['m_k'], 3)} kN, so on its own the series {verdict} the calculation; its mean is "
        f"{shown(float(np.mean(loads)) / F_Rk, 3)} times as high. "
        "Few tests mean a large k_s, which is why the opinion pools all 180 ratios.",
        result,
        ("s_y", "k_s", "m_k"),
    )
