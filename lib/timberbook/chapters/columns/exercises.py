"""Exercises on ties, columns, inclined contact and fire."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown

SITUATION = "The load is of medium duration in service class 2, with the recommended gamma_M."
AXIAL = {"M_y_d": 0, "M_z_d": 0}


@exercise(
    "Brace the weak axis",
    "Each axis has its own length and its own side: l_y goes with h, and l_z with b. The lower k_c counts.",
    section=((80, 140), (80, 200), (100, 160), (100, 240)),
    length=(3.2, 3.6, 4.0),
)
def braced_post(section: tuple[int, int], length: float) -> Problem:
    b, h = section
    post = calculate("column-check", b=b, h=h, l_y=length, l_z=length / 2, **AXIAL)
    exchanged = calculate("column-check", b=b, h=h, l_y=length / 2, l_z=length, **AXIAL)
    return Problem(
        f"A pinned post of C24, b × h = {b} × {h} mm, is {length} m long. A rail at mid-height holds it against buckling "
        f"about z. What design force may it carry? {SITUATION}",
        "N_c_Rd",
        f"With l_y = {length} m and l_z = {length / 2} m it buckles about {'y' if post['k_c_y'] < post['k_c_z'] else 'z'}. "
        f"With the lengths exchanged you would get {shown(exchanged['N_c_Rd'], 3)} kN, as if there were no rail.",
        post,
        ("f_c_0_d", "lambda_rel_y", "k_c_y", "lambda_rel_z", "k_c_z", "N_c_Rd"),
    )


@exercise(
    "Find the mistake: the wrong modulus",
    "One weak piece buckles by itself, and no neighbour helps it.",
    b=(100, 120, 140),
    length=(3.0, 3.5, 4.0, 4.5),
)
def wrong_modulus(b: int, length: float) -> Problem:
    inputs = {"b": b, "h": b, "l_y": length, "l_z": length, **AXIAL}
    post = calculate("column-check", **inputs)
    # The mean modulus acts like a shorter length.
    shorter = length * math.sqrt(post["E_0_05"] / 11000)
    wrong = calculate("column-check", **inputs | {"l_y": shorter, "l_z": shorter})
    return Problem(
        f"For a pinned post of C24, {b} × {b} mm and {length} m long, a calculation takes E = 11000 N/mm2, finds "
        f"lambda_rel = {shown(wrong['lambda_rel_y'], 3)} and allows {shown(wrong['N_c_Rd'], 3)} kN. What is the right "
        f"design resistance? {SITUATION}",
        "N_c_Rd",
        "That is the mean modulus, which serves deflections. Buckling takes E_0_05 = 7400 N/mm2. The calculation allows "
        f"{shown(100 * (wrong['N_c_Rd'] / post['N_c_Rd'] - 1), 2)} % too much.",
        post,
        ("lambda_y", "lambda_rel_y", "k_y", "k_c_y", "N_c_Rd"),
    )


@exercise(
    "Find the mistakes: Euler's load and a sign",
    "Check the units of N_cr. Then try the formula for k_c on a straight column, where you know the answer.",
    b=(100, 120, 140),
    length=(2.0, 2.4, 2.8, 3.2),
)
def two_slips(b: int, length: float) -> Problem:
    post = calculate("column-check", b=b, h=b, l_y=length, l_z=length, **AXIAL)
    slenderness, k = post["lambda_rel_y"], post["k_y"]
    return Problem(
        f"For a pinned post of C24, {b} × {b} mm and {length} m long, someone writes N_cr = π² E_0_05 i / l² with the "
        "radius of gyration i, and k_c = 1 / (k + √(k² + lambda_rel²)). Mend both. What is k_c?",
        "k_c_y",
        f"N_cr takes I = b⁴/12, not i, and is {shown(b * b * post['f_c_0_k'] / slenderness**2 / 1000)} kN. The root takes "
        f"a minus; the plus would give k_c = {shown(1 / (k + math.hypot(k, slenderness)), 3)}.",
        post,
        ("lambda_y", "lambda_rel_y", "k_y", "k_c_y"),
    )


@exercise(
    "Find the mistake: stocky about one axis",
    "When may n be squared? And can k_c exceed 1?",
    h=(280, 300, 320),
    N_d=(130, 160),
    M_y_d=(7, 9),
)
def half_stocky(h: int, N_d: int, M_y_d: int) -> Problem:
    post = calculate("column-check", h=h, l_y=1.2, l_z=1.2, l_ef=0, N_d=N_d, M_y_d=M_y_d, M_z_d=0)
    return Problem(
        f"A post of C24, b × h = 100 × {h} mm with both buckling lengths 1.2 m, carries {N_d} kN and M_y_d = {M_y_d} kNm. "
        f"Since lambda_rel_y is below 0.3, a spreadsheet squares n and reports {shown(post['n'] ** 2 + post['m_y'], 2)} "
        f"for the sum about y. What is that sum really? {SITUATION}",
        "eta_y",
        f"The square needs both axes to be stocky, but lambda_rel_z = {shown(post['lambda_rel_z'], 2)}. So eq. (6.23) "
        "applies, with k_c_y = 1. The formula for k_c would give more than 1 here, and must not be used.",
        post,
        ("n", "m_y", "lambda_rel_y", "k_c_y", "eta_y"),
    )


@exercise(
    "A tie with a slot and dowels",
    "The slot takes width and the holes take depth. The size factor takes the greater gross side; only bending about z takes b.",
    h=(160, 200, 240),
    d=(12, 16),
    rows=(2, 3),
)
def slotted_tie(h: int, d: int, rows: int) -> Problem:
    tie = calculate("tie-check", strength_class="GL24h", b=120, h=h, b_loss=10, h_loss=rows * d, **AXIAL)
    return Problem(
        f"A tie of GL24h, b × h = 120 × {h} mm, has a slot of 10 mm through its depth for a steel plate. At one section, "
        f"{rows} dowels of {d} mm pass through its width. What design tension does the timber carry? {SITUATION}",
        "N_t_Rd",
        f"The joint leaves {shown(100 * tie['A_net'] / (120 * h), 2)} % of the section. The dowels need their own check.",
        tie,
        ("k_h_t", "f_t_0_d", "A_net", "N_t_Rd"),
    )


@exercise(
    "Seat a rafter",
    "The force is vertical and the grain follows the rafter, so alpha is not the pitch.",
    pitch=(20, 30, 40, 50),
    F_d=(20, 26, 32),
)
def rafter_seat(pitch: int, F_d: int) -> Problem:
    seat = {"strength_class": "C24", "duration": "medium", "alpha": 90 - pitch, "b": 80, "k_c_90": 1, "F_d": F_d}
    length = 1000 * F_d / (80 * calculate("compression-at-angle", **seat)["f_c_alpha_d"])
    return Problem(
        f"A rafter of C24, 80 mm wide and pitched at {pitch}°, passes {F_d} kN vertically through a level seat onto a steel "
        f"beam. How long must the seat be, with k_c_90 = 1? {SITUATION}",
        (length, "mm"),
        f"Force and grain meet at alpha = 90° − {pitch}° = {90 - pitch}°. Then l = F_d / (b f_c_alpha_d) = "
        f"{shown(length, 3)} mm.",
        calculate("compression-at-angle", **seat, l=length),
        ("f_c_0_d", "f_c_90_d", "k_alpha", "f_c_alpha_d"),
    )


@exercise(
    "An hour of fire",
    "Take d_ef off every face first, and only then find the slenderness.",
    b=(220, 240, 260, 280),
    length=(3.0, 3.5, 4.0),
)
def hour_of_fire(b: int, length: float) -> Problem:
    burnt, cold = (calculate("column-in-fire", b=b, h=b, l_y=length, l_z=length, t=t) for t in (60, 0))
    return Problem(
        f"A pinned column of GL24h, {b} × {b} mm and {length} m long, has the standard fire on all four faces. What force does it "
        "carry after 60 minutes?",
        "N_Rd_fi",
        f"Keeping the cold k_c = {shown(cold['k_c_z'], 3)} would give "
        f"{shown(burnt['N_Rd_fi'] * cold['k_c_z'] / burnt['k_c_z'], 3)} kN, far on the unsafe side. "
        "k_fi stays out of the slenderness: it raises the strength and the modulus alike, never one alone.",
        burnt,
        ("d_ef", "b_ef", "f_c_0_d_fi", "lambda_rel_z", "k_c_z", "N_Rd_fi"),
    )
