"""Exercises on the tapered beam and the truss."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown
from .roof import GAMMA_G, GAMMA_Q

SCREW = (
    "The screws have d = 16 mm, a core of 13 mm and f_u_k = 800 N/mm2 (partial factor 1.25). The chord has rho_k = 410 "
    "and the diagonal 400 kg/m3; k_mod = 0.9 and gamma_M = 1.3."
)


@exercise(
    "How much snow will the sawn edge take?",
    "The position of the peak does not depend on the load, and the utilisation is proportional to q_d.",
    L=(20, 22, 24, 26),
    h_A=(800, 900, 1000),
    h_ap=(1500, 1600, 1700),
)
def snow_for_sawn_edge(L: int, h_A: int, h_ap: int) -> Problem:
    beam = {"L": L, "h_A": h_A, "h_ap": h_ap, "spacing": 6}
    trial = calculate("tapered-beam", **beam)
    q_d = trial["q_d"] / trial["eta_taper"]
    s = (q_d - GAMMA_G * trial["g"]) / (GAMMA_Q * 6)
    full = calculate("tapered-beam", **beam, s=s)
    return Problem(
        f"Double-tapered beams, 180 mm wide and {h_A} to {h_ap} mm deep, span {L} m at 6 m centres. They weigh 5 kN/m3 and "
        "carry 0.25 kN/m2 of roofing. With f_m_k = 28, f_c_90_k = 3.0 and f_v_k = 2.5 N/mm2, k_mod = 0.9, gamma_M = 1.3 "
        "and 1.35 G + 1.5 Q, which snow load on the roof uses up the sawn edge? "
        "Raise its stress by 1 + 4 tan²α, as the paper does.",
        (s, "kN/m2"),
        f"The stress peaks at x = {shown(full['x'])} mm. There it may reach k_alpha_c f_m_d / (1 + 4 tan²α) = "
        f"{shown(full['sigma_x'])} N/mm2, so q_d = {shown(q_d)} kN/m. Taking off 1.35 × {shown(trial['g'])} kN/m leaves "
        f"s = {shown(s, 3)} kN/m2. The apex is then used to {shown(full['eta_apex'], 2)} only. Shear, lateral buckling and "
        "deflection need their own checks.",
        full,
        ("x", "k_alpha_c", "sigma_x", "eta_taper"),
    )


@exercise(
    "How wide must the strut be?",
    "Neither gamma_1 nor the slenderness depends on the width.",
    N=(150, 200, 250, 300),
    l_ef=(2000, 2400, 2800, 3200),
)
def strut_width(N: int, l_ef: int) -> Problem:
    trial = calculate("clt-diagonal", N_d=-N, l_ef=l_ef, b=1000)
    b = 1000 * trial["eta"]
    return Problem(
        f"A diagonal of layers 39-17-38-17-39 mm carries a design compression of {N} kN over a buckling length of {l_ef} mm. Take "
        "f_c_0_k = 21, E_0_mean = 11 000 and G_R = 69 N/mm2, E_0_05 = 2/3 E_0_mean, beta_c = 0.2, k_mod = 0.9 and "
        "gamma_M = 1.3. Which width just prevents buckling across the layers?",
        (b, "mm"),
        f"gamma_1 = {shown(trial['gamma_1'], 3)} gives i = {shown(trial['i'], 3)} mm and k_c = {shown(trial['k_c'], 3)}. "
        f"The long layers are 116 mm thick, so b = {N} 000 / (116 × {shown(trial['k_c'], 3)} × {shown(trial['f_c_0_d'])}) = "
        f"{shown(b, 3)} mm." + (" Make it 150 mm, or it would buckle the other way first." if b < 150 else ""),
        calculate("clt-diagonal", N_d=-N, l_ef=l_ef, b=math.ceil(b)),
        ("gamma_1", "I_ef", "lambda_rel", "k_c", "eta"),
    )


@exercise(
    "How many screws?",
    "Find the three resistances of one screw. Do not forget the angle factor in the chord.",
    N=(130, 185, 230, 290),
    alpha=(45, 52, 60),
    h_chord=(240, 280, 360),
)
def screw_count(N: int, alpha: int, h_chord: int) -> Problem:
    node = {"N_d": N, "alpha": alpha, "h_chord": h_chord}
    trial = calculate("truss-screws", **node)
    n = math.ceil(trial["n_req"])
    weakest = {"chord": "Withdrawal from the chord", "web": "Withdrawal from the diagonal", "steel": "The steel"}
    return Problem(
        f"A diagonal pulls with a design force of {N} kN at {alpha}° on a chord {h_chord} mm deep. {SCREW} The screws are "
        "800 mm long and pass through the whole chord. What is the least number of screws, without a reduction for the group?",
        (n, ""),
        f"{weakest[trial['mode']]} governs with {shown(trial['R_ax_d'])} kN. The node needs {shown(trial['n_req'])} screws, "
        f"so {n}. With two cross layers an even number keeps it symmetric.",
        calculate("truss-screws", **node, n=n),
        ("l_ef_chord", "k_alpha", "R_chord_d", "R_web_d", "R_steel_d"),
        tolerance=0,
    )


@exercise(
    "Can the node be ductile?",
    "Withdrawal from the chord is proportional to the chord's depth. Set it equal to the steel's resistance.",
    alpha=(45, 50, 60, 75, 90),
    rho_chord=(380, 410, 450),
)
def depth_for_steel_failure(alpha: int, rho_chord: int) -> Problem:
    node = {"alpha": alpha, "rho_chord": rho_chord, "l_screw": 2000}
    trial = calculate("truss-screws", **node)
    h = trial.inputs["h_chord"] * trial["R_steel_d"] / trial["R_chord_d"]
    return Problem(
        f"Screws pass through a chord at {alpha}°, and are anchored amply in the diagonal. "
        f"{SCREW.replace('410', str(rho_chord))} From which chord depth is the "
        "steel's design resistance the least of the three? Is that practical for a chord that needs 260 mm?",
        (h, "mm"),
        f"The steel carries {shown(trial['R_steel_d'])} kN and a chord of 260 mm holds {shown(trial['R_chord_d'])} kN, so "
        f"the chord must be {shown(h, 3)} mm deep, and deeper still to allow for the steel's overstrength. At the same width, "
        "two such chords would cost more timber than the truss saves. Thinner screws, and more of them, are the way to a ductile node.",
        calculate("truss-screws", **node, h_chord=math.ceil(h)),
        ("k_alpha", "R_chord_d", "R_steel_d"),
    )
