"""Exercises on jointed beams and cross-laminated timber."""

from ... import calculate
from ...engine import Problem, Result, exercise
from ...engine import format_number as shown


def _twin(h: int, L: float, s: float, K_ser: float = 9000) -> Result:
    parts = {"b_1": 160, "h_1": h, "E_1": 11000, "b_2": 160, "h_2": h, "t_gap": 0, "k_def_1": 0.6}
    return calculate("jointed-beam", **parts, L=L, s=s, K_ser=K_ser, q_d=7, q_char=5)


def _two_timbers(h: int, L: float) -> str:
    return f"Two timbers, each 160 mm wide and {h} mm deep with E = 11000 N/mm2, lie one on the other and span {L} m."


@exercise(
    "Two timbers, dowelled",
    "Deflection takes K_ser. Gamma goes on one part only, and moves the neutral axis away from the joint.",
    h=(180, 200, 220),
    L=(5, 6),
    s=(150, 200, 300),
)
def two_timbers(h: int, L: int, s: int) -> Problem:
    case = _twin(h, L, s)
    return Problem(
        f"{_two_timbers(h, L)} Fasteners with K_ser = 9000 N/mm join them every {s} mm. How far does the beam deflect "
        "at once under 5 kN/m?",
        "w_inst",
        f"The stiffness lies between {shown(case['EI_0'])} kNm2, loose, and {shown(case['EI_rigid'])} kNm2, glued.",
        case,
        ("gamma_ser", "a_2_ser", "a_1_ser", "EI_ef_ser", "w_inst"),
    )


@exercise(
    "The wrong slip modulus",
    "Add up the pair, then take two thirds: strength is checked with K_u.",
    h=(180, 200, 220),
    L=(5, 6),
    K=(3000, 4500, 6000),
)
def the_wrong_slip_modulus(h: int, L: int, K: int) -> Problem:
    case, mistaken = _twin(h, L, 200, 2 * K), _twin(h, L, 200, 3 * K)["sigma_2_bottom"]
    return Problem(
        f"{_two_timbers(h, L)} Every 200 mm sits a pair of screws, each with K_ser = {K} N/mm. Under q_d = 7 kN/m a "
        f"designer finds {shown(mistaken, 3)} N/mm2 at the bottom edge, using the stiffness in service. What is the "
        "right design stress?",
        "sigma_2_bottom",
        "Near failure the joint is softer. The axial forces fall, and each part must bend more.",
        case,
        ("K_u", "gamma_u", "a_2_u", "EI_ef_u", "sigma_2", "sigma_m_2", "sigma_2_bottom"),
    )


@exercise(
    "Fasteners under a slab",
    "The boards carry nothing, but they lengthen the lever arm e.",
    t_gap=(20, 30),
    L=(5, 6, 7),
    s=(100, 150, 200),
)
def fasteners_under_a_slab(t_gap: int, L: int, s: int) -> Problem:
    floor = {"b_1": 700, "h_1": 70, "E_1": 31000, "b_2": 120, "h_2": 240, "K_ser": 15000, "q_d": 6, "q_char": 4.3}
    case = calculate("jointed-beam", **floor, t_gap=t_gap, L=L, s=s)
    return Problem(
        f"A concrete slab of 700 × 70 mm (E = 31000 N/mm2) lies on {t_gap} mm of boards over a joist, 120 mm wide and "
        f"240 mm deep (E = 11000 N/mm2). The span is {L} m, and q_d = 6 kN/m. Connectors with K_ser = 15000 N/mm sit "
        f"every {s} mm. What force does the gamma method give for the one at the support?",
        "F_d",
        f"The exact solution gives {shown(case['F_exact'], 3)} kN, so this is on the safe side.",
        case,
        ("e", "K_u", "gamma_u", "a_2_u", "a_1_u", "EI_ef_u", "V_d", "F_d"),
    )


@exercise(
    "Three layers",
    "With gamma on both outer layers, each slips over half the cross layer. The width cancels in gamma.",
    t_outer=(30, 40),
    t_cross=(20, 30, 40),
    L=(2, 2.5, 3),
)
def three_layers(t_outer: int, t_cross: int, L: float) -> Problem:
    case = calculate("clt-strip", layers=3, t_outer=t_outer, t_cross=t_cross, L=L, E_0_mean=11000, G_R=50)
    return Problem(
        f"A plate of cross-laminated timber, {t_outer}-{t_cross}-{t_outer} mm, spans {L} m. What is its effective "
        "stiffness per metre of width, with E = 11000 N/mm2 and G_R = 50 N/mm2?",
        "EI_ef",
        f"Rolling shear leaves {shown(100 * case['I_ef'] / case['I_net'], 2)} % of the rigid section's stiffness.",
        case,
        ("t_s", "a", "gamma", "I_ef", "EI_ef"),
    )


@exercise(
    "A short, heavily loaded plate",
    "Find both utilisations for 1 kN/m2. They grow in proportion to the load.",
    t=(20, 30),
    L=(1.6, 2, 2.4),
    f_R_k=(0.7, 1.1),
)
def a_short_plate(t: int, L: float, f_R_k: float) -> Problem:
    case = calculate("clt-strip", t_outer=t, t_cross=t, t_mid=t, L=L, f_R_k=f_R_k, q_d=1)
    return Problem(
        f"Five layers of {t} mm span {L} m, with E = 11550, G_R = 65, f_m_k = 24 and f_R_k = {f_R_k} N/mm2. What design "
        "load can the plate carry, with k_mod = 0.8 and gamma_M = 1.25?",
        (1 / case["utilisation"], "kN/m2"),
        f"Bending allows {shown(1 / case['eta_m'], 3)} kN/m2 and rolling shear {shown(1 / case['eta_R'], 3)} kN/m2. "
        "The lines are for 1 kN/m2.",
        case,
        ("gamma", "I_ef", "sigma_m_d", "eta_m", "tau_R_d", "eta_R"),
    )
