"""Exercises on converting and strengthening old roofs."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown

STRUT = (
    "An old strut of 160 × 220 mm (E = 10000 N/mm2) gets a glulam member (E = 12000 N/mm2) on each 220 mm face. "
    "The screws stand at 45° with d = 8.2 mm, 135 mm of thread in each part and c_ax = 30 N/mm3."
)


@exercise(
    "How heavy may the new floor be?",
    "Turn the allowed loss of safety into a load on the foundations, then spread the increase over the attic.",
    A=(120, 150, 200),
    G_rest=(3000, 4500, 6000),
    loss=(3, 4, 5),
)
def heaviest_floor(A: int, G_rest: int, loss: int) -> Problem:
    before = calculate("load-balance", A=A, G_rest=G_rest)
    spare = before["N_old"] / (1 - loss / 100) - before["N_old"]
    g_added = before["g_neutral"] + spare / A
    return Problem(
        f"An attic of {A} m2 weighs 3.0 kN/m2, of which 1.2 kN/m2 of fill is removed. Its variable load rises from 1.0 to "
        f"2.0 kN/m2. The rest of the house puts {G_rest} kN on the foundations, and their safety factor may fall by {loss} %. "
        "How much dead load may be added?",
        (g_added, "kN/m2"),
        f"The foundations carried {shown(before['N_old'])} kN and may carry that divided by {1 - loss / 100:g}: {shown(spare)} kN "
        f"more, or {shown(spare / A, 3)} kN/m2. The fill pays for the new use with 0.2 kN/m2 to spare, which makes "
        f"{shown(g_added, 3)} kN/m2. The attic floor itself still needs its own check.",
        calculate("load-balance", A=A, G_rest=G_rest, g_added=round(g_added, 3)),
        ("N_old", "N_new", "safety_change"),
    )


@exercise(
    "Space the screws for a slenderness",
    "Work backwards: slenderness, I_ef, gamma_1, k_1, s.",
    l=(4.75, 5.0, 5.5),
    h_1=(240, 280, 320),
    target=(80, 85, 90),
)
def spacing_for_slenderness(l: float, h_1: int, target: int) -> Problem:
    trial = calculate("strengthened-strut", l=l, h_1=h_1)
    glued_part = 2 * trial["A_1"] * trial["a_1"] ** 2
    loose = trial["I_ef"] - trial["gamma_1"] * glued_part
    needed = trial["A_ef"] * (trial["L"] / target) ** 2
    gamma = (needed - loose) / glued_part
    s = trial.inputs["s"] * (1 / gamma - 1) / trial["k_1"]
    result = calculate("strengthened-strut", l=l, h_1=h_1, s=round(s, 1))
    return Problem(
        f"{STRUT} The new members are 100 × {h_1} mm and the strut is {l:g} m long. Which joint length s per screw brings the "
        f"slenderness with slip down to {target}, in the ultimate limit state?",
        (s, "mm"),
        f"The slenderness asks for I_ef = {shown(needed / 1e6)}·10⁶ mm4. The loose parts give {shown(loose / 1e6)}·10⁶ and "
        f"gluing would add {shown(glued_part / 1e6)}·10⁶ mm4, so γ = {shown(gamma, 3)} and k_1 = {shown(1 / gamma - 1, 3)}. "
        f"Solved for the spacing, s = {shown(s, 3)} mm. Strength is a separate check: "
        f"under 180 kN the screws are used to {shown(result['eta_screw'], 2)}.",
        result,
        ("K_u", "k_1", "I_ef", "lambda_ef"),
        tolerance=0.02,
    )


@exercise(
    "What may the strut carry?",
    "Every utilisation is proportional to N. Check the screws, the side members and the core.",
    l=(4.0, 5.0, 6.0),
    b_1=(100, 120),
    s=(100, 150, 250, 400),
)
def allowable_load(l: float, b_1: int, s: int) -> Problem:
    given = {"l": l, "b_1": b_1, "s": s, "curve": "solid"}
    trial = calculate("strengthened-strut", N=100, **given)
    parts = {"screws": "eta_screw", "side members": "eta_side", "core": "eta_core"}
    loads = {part: 100 / trial[name] for part, name in parts.items()}
    weakest = min(loads, key=loads.__getitem__)
    return Problem(
        f"{STRUT} The new members are {b_1} × 320 mm, the strut is {l:g} m long and s = {s} mm. Permissible stresses are 11 N/mm2 "
        "in the glulam, 8.5 in the core and 6 in withdrawal, on diameter times thread length. Take the slip modulus of "
        "the ultimate limit state and the buckling numbers of solid timber. Which service load is permitted?",
        (loads[weakest], "kN"),
        "The three limits are "
        + ", ".join(f"{shown(load, 3)} kN for the {part}" for part, load in loads.items())
        + f". The least is that of the {weakest}.",
        calculate("strengthened-strut", N=math.floor(loads[weakest]), **given),
        ("gamma_1", "lambda_ef", "omega", "t_ef", "F_adm"),
        tolerance=0.02,
    )


@exercise(
    "Choose the screw",
    "Find k_c of both timbers at the slenderness with slip, and use the lesser.",
    N_d=(200, 260, 320, 380),
    s=(125, 180, 250),
)
def screw_capacity(N_d: int, s: int) -> Problem:
    result = calculate("strengthened-strut-ec5", N_d=N_d, s=s)
    needed = result["eta_screw"] * result.inputs["F_ax_Rd"]
    return Problem(
        f"{STRUT} The new members are 100 × 320 mm, l = 5 m, s = {s} mm and N_d = {N_d} kN. The glulam has f_c_0_k = 26.5 and "
        "E_0_05 = 10000 N/mm2, the core 21 and 6667 N/mm2; beta_c is 0.1 for glulam and 0.2 for the core. "
        "Which axial design capacity must a screw have by Annex C?",
        (needed, "kN"),
        f"With k_c = {shown(result['k_c_ef'], 3)} the substitute shear force is {shown(result['V_d'], 3)} kN, and a screw takes "
        f"{shown(result['F_d'], 3)} kN along the joint. Divided by cos 45°, that is {shown(needed, 3)} kN along its axis.",
        result,
        ("lambda_ef", "k_c_ef", "V_d", "F_d"),
        tolerance=0.02,
    )
