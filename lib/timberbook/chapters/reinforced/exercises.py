"""Exercises on joints with glued-on panels."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown

TIMBER = 160  # mm: enough for two hinges in every variant


def _joint(d: int, f_h_s_k: int) -> str:
    return (
        f"Dowels of {d} mm (f_u_k = 360 N/mm2) join a central steel plate to side members of {TIMBER} mm, loaded along the "
        f"grain (softwood, rho_k = 380 kg/m3). The glued-on panels have f_h_s_k = {f_h_s_k} N/mm2. Take k_glued = 1.1, "
        "k_mod = 0.8 and gamma_M = 1.3 for all materials."
    )


@exercise(
    "How thick must the panel be?",
    "Two hinges form. Put X = R − p s into the moment equilibrium, which is then a quadratic in s.",
    d=(12, 16, 20),
    f_h_s_k=(100, 120, 140),
    gain=(1.4, 1.6),
)
def panel_for_force(d: int, f_h_s_k: int, gain: float) -> Problem:
    given = {"d": d, "f_h_s_k": f_h_s_k, "t_1": TIMBER, "k_sys": 1}
    trial = calculate("reinforced-connection", **given)
    force = round(gain * trial["R_d_plain"], 1)
    p, q, R = trial["p"], trial["q_1"], 1000 * force
    A, B, C = p * (p / q - 1) / 2, R * (1 - p / q), R**2 / (2 * q) - 2 * trial["M_y_d"]
    s = (-B - math.sqrt(B**2 - 4 * A * C)) / (2 * A)
    return Problem(
        f"{_joint(d, f_h_s_k)} Each dowel must carry a design force of {shown(force)} kN per shear plane. Which panel thickness does "
        "equilibrium ask for, with k_sys = 1?",
        (s, "mm"),
        f"p s²/2 + s X + X²/(2 q) = 2 M_y with X = R − p s gives, in N and mm, {shown(A)} s² − {shown(-B)} s + {shown(C)} = 0. "
        f"The smaller root is s = {shown(s, 3)} mm; the larger would make X negative.",
        calculate("reinforced-connection", **given, s=s),
        ("p", "q_1", "M_y_d"),
        tolerance=0.02,
    )


@exercise(
    "When does a thicker panel stop helping?",
    "At that thickness the hinge lies in the glue line, so X = 0.",
    d=(10, 12, 16, 20),
    f_h_s_k=(60, 90, 120, 150),
)
def thickest_useful_panel(d: int, f_h_s_k: int) -> Problem:
    given = {"d": d, "f_h_s_k": f_h_s_k, "t_1": TIMBER, "k_sys": 1}
    trial = calculate("reinforced-connection", **given)
    s = 2 * math.sqrt(trial["M_y_d"] / trial["p"])
    result = calculate("reinforced-connection", **given, s=s)
    return Problem(
        f"{_joint(d, f_h_s_k)} With k_sys = 1, beyond which panel thickness does the capacity by equilibrium no longer "
        "grow? Why does the timber's density play no part?",
        (s, "mm"),
        f"With X = 0 the moment equilibrium is p s²/2 = 2 M_y, so s = 2 √(M_y / p) = {shown(s, 3)} mm and R = p s = "
        f"{shown(result['R_d_derived'])} kN. From here on both hinges and all the pressure between them lie in the panel.",
        result,
        ("p", "M_y_d"),
    )


@exercise(
    "What does the printed formula give away?",
    "Work out the two-hinge mode twice: with (4 − η) s² and 2 s, and with (1 − η) s² and s. k_sys acts on X alone.",
    d=(16, 20),
    f_h_s_k=(50, 60, 70),
    s=(9, 12, 15),
)
def printed_against_derived(d: int, f_h_s_k: int, s: int) -> Problem:
    result = calculate("reinforced-connection", d=d, f_h_s_k=f_h_s_k, t_1=TIMBER, s=s)
    printed, derived = result["R_d_printed"], result["R_d_derived"]
    loss = 100 * (1 - printed / derived)
    return Problem(
        f"{_joint(d, f_h_s_k)} The panels are {s} mm thick and k_sys = 1.1. By how many per cent does the printed "
        "capacity fall short of the derived one?",
        (loss, "%"),
        f"Equilibrium gives {shown(derived)} kN and the print {shown(printed)} kN, {shown(loss, 3)} % less. The print "
        "sets the timber's pressure 2 s away from the plate, although only one panel lies between them.",
        result,
        ("eta", "u_1", "X_h", "R_mode_h", "X_h_printed", "R_mode_h_printed"),
        tolerance=0.02,
    )


@exercise(
    "How long must the panel be?",
    "The glue line must pass on all that the dowels can press into the panel.",
    n=(4, 6, 9),
    s=(8, 12),
    h=(200, 240, 280),
)
def panel_length(n: int, s: int, h: int) -> Problem:
    result = calculate("reinforced-connection", n=n, s=s, f_h_s_k=140)
    length = result["A_L"] / h
    return Problem(
        f"A group of {n} dowels of 16 mm passes through a densified panel of {s} mm with f_h_s_k = 140 N/mm2. The panel covers the "
        f"member's whole depth of {h} mm, and the timber under it has a shear strength of 2.5 N/mm2. How long must the "
        "panel be for its glue line?",
        (length, "mm"),
        f"The glue line needs {shown(result['A_L'])} mm2, so the panel must be {shown(length, 3)} mm long. "
        "The spacings and end distances of the dowels may ask for more.",
        result,
        ("A_L",),
    )
