"""Exercises on beams."""

from math import cos, radians, sin, sqrt

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown

LAMINATION = 45  # mm


@exercise(
    "Size a floor beam",
    "Find the depth that each of bending, shear and deflection needs, and round the greatest up.",
    L=(4, 5, 6, 7),
    q_k=(4, 6, 9),
)
def size_a_beam(L: int, q_k: int) -> Problem:
    beam = {"strength_class": "GL24h", "b": 140, "L": L, "g_k": 3, "q_k": q_k, "l_support": 200}
    h = next(
        h for h in range(2 * LAMINATION, 2000, LAMINATION) if calculate("beam-check", **beam, h=h)["utilisation"] <= 1
    )
    enough, less = (calculate("beam-check", **beam, h=depth) for depth in (h, h - LAMINATION))
    return Problem(
        f"A GL24h beam, 140 mm wide, spans {L} m in a dwelling (service class 1) and rests on supports 200 mm long. The "
        f"floor holds its top edge. It carries g_k = 3 kN/m, self-weight included, and q_k = {q_k} kN/m. Take the "
        "recommended factors and the limits L/300, L/250 and L/150, without shear deformation. What is the least depth, "
        f"in whole laminations of {LAMINATION} mm?",
        (h, "mm"),
        f"At {h - LAMINATION} mm the check of {less['governing']} fails with {shown(less['utilisation'], 3)}. "
        f"At {h} mm the greatest utilisation is {shown(enough['utilisation'], 3)}.",
        enough,
        ("q_d", "eta_m", "eta_v", "w_inst", "eta_inst", "eta_net_fin"),
        tolerance=0,
    )


@exercise(
    "Before the deck is on",
    "The load stands on the top edge, which lengthens l_ef. Stability takes the 5 % moduli.",
    b=(90, 115),
    h=(540, 630, 720),
    L=(8, 10),
)
def without_the_deck(b: int, h: int, L: int) -> Problem:
    beam = calculate("beam-check", b=b, h=h, L=L, restraint="supports")
    return Problem(
        f"A GL30c beam of {b} × {h} mm (E_0_05 = 10800 and G_05 = 540 N/mm2) spans {L} m between fork supports. A uniform "
        "load stands on its top edge, and nothing holds it sideways yet. What share k_crit of its bending strength can it use?",
        "k_crit",
        f"With l_ef = 0.9 L + 2 h = {shown(beam['l_ef'])} m the slenderness is {shown(beam['lambda_rel_m'], 3)}, and "
        f"k_crit = {shown(beam['k_crit'], 3)}.",
        beam,
        ("l_ef", "I_tor", "sigma_m_crit", "lambda_rel_m", "k_crit"),
    )


@exercise(
    "Find the mistake",
    "How much of the width carries shear, once the timber has dried?",
    h_ef=(160, 170, 180, 190),
    x=(50, 75, 100),
)
def forgotten_cracks(h_ef: int, x: int) -> Problem:
    notch = {"b": 75, "h": 220, "h_ef": h_ef, "x": x}
    unit = calculate("notched-beam", **notch, V_d=1)
    V_d = round(0.85 * unit["V_Rd"] / unit["k_cr"], 1)
    right = calculate("notched-beam", **notch, V_d=V_d)
    tau, strength = right["tau_d"] * right["k_cr"], right["k_v"] * right["f_v_d"]
    return Problem(
        f"A C24 joist of 75 × 220 mm has a square notch on the side of its support, with h_ef = {h_ef} mm and x = {x} mm. "
        f"It carries V_d = {V_d} kN (medium-term, service class 2, recommended values). A colleague finds "
        f"tau_d = 1.5 V_d / (b h_ef) = {shown(tau, 3)} N/mm2, below k_v f_v_d = {shown(strength, 3)} N/mm2, and passes it. "
        "What design force can it really carry?",
        "V_Rd",
        f"The crack factor k_cr = 0.67 is missing: it applies at a notch too. The utilisation is "
        f"{shown(right['utilisation'], 3)}, not {shown(tau / strength, 2)}, and the joist carries {shown(right['V_Rd'], 3)} kN.",
        right,
        ("k_v", "tau_d", "V_Rd"),
    )


@exercise(
    "A purlin on a slope",
    "Split the moment with the cosine and the sine of the pitch. Each axis has its own k_h, and there are two sums.",
    pitch=(15, 25, 35, 45),
    M_d=(4, 5, 6),
)
def purlin(pitch: int, M_d: int) -> Problem:
    M_y, M_z = M_d * cos(radians(pitch)), M_d * sin(radians(pitch))
    section = calculate("section-check", b=100, h=200, M_y_d=M_y, M_z_d=M_z, V_z_d=0, V_y_d=0, duration="short")
    return Problem(
        f"A C24 purlin of 100 × 200 mm stands square to a roof with a pitch of {pitch}°. Vertical loads give it "
        f"M_d = {M_d} kNm (short-term, service class 2, recommended values). What is its utilisation in bending?",
        "utilisation",
        f"M_y_d = {shown(M_y, 3)} and M_z_d = {shown(M_z, 3)} kNm give the sums {shown(section['eta_m_y'], 3)} and "
        f"{shown(section['eta_m_z'], 3)}. The greater counts. Here the weak axis takes the lead from a pitch of about 28°.",
        section,
        ("f_m_y_d", "f_m_z_d", "eta_m_y", "eta_m_z"),
    )


@exercise(
    "How far can the floor span?",
    "Stiffness and mass must both be per metre of width: divide the joist's EI by the spacing.",
    h=(200, 220, 240),
    spacing=(500, 625),
    m=(60, 160),
)
def longest_floor(h: int, spacing: int, m: int) -> Problem:
    floor = {"strength_class": "C24", "b": 80, "h": h, "spacing": spacing, "m": m}
    L = sqrt(calculate("floor-vibration", **floor, L=1)["f_1"] / 8)
    return Problem(
        f"A floor of {m} kg/m2 has C24 joists of 80 × {h} mm (E_0_mean = 11000 N/mm2), {spacing} mm apart. At what span "
        "does its fundamental frequency fall to 8 Hz?",
        (L, "m"),
        f"f_1 = 8 Hz gives L² = (π/16) √(EI_l / m), with EI_l in Nm2/m. So L = {shown(L, 3)} m.",
        calculate("floor-vibration", **floor, L=round(L, 2)),
        ("EI_l", "f_1"),
    )
