"""A beam of two parts whose joint slips: the γ-method beside the exact solution."""

from ...engine import DEFINITION, GEOMETRY, STATICS, Calculator, Source, Step, Term, cases, cite, exp, sqrt, tanh, term
from ...rules.members.gamma_method import flexibility, gamma_factor
from ...rules.standards import EC5
from . import beam_pictures, loading

SLIP = Source("solution of the slip equation")
SOFT = 0.05  # below this u the closed forms cancel to noise, and their series are exact to ten digits

calculator = c = Calculator(
    "jointed-beam",
    "Beam of two jointed parts",
    "Check a member",
    "Stiffness, stresses and fastener force of a beam whose two parts slip, such as a timber-concrete floor.",
    "EN 1995-1-1:2004+A2:2014, Annex B, for a single span under uniform load. The defaults are a timber-concrete floor "
    "from the tests of the program strutture-js; their creep is an illustration.",
)

L = c.number("L", "Span", "m", 4.25, (1, 20), de="Stützweite")
K_ser = c.number(
    "K_ser",
    "Slip modulus",
    "N/mm",
    18600,
    (100, 2000000),
    de="Verschiebungsmodul",
    help="Of all fasteners at one position along the span, and with the gap that they bridge.",
)
s = c.number("s", "Spacing of the fasteners", "mm", 150, (10, 1500), de="Abstand der Verbindungsmittel")
t_gap = c.number(
    "t_gap", "Gap", "mm", 100, (0, 200), de="Zwischenschicht", help="Boards or insulation, which carry nothing."
)
c.group("Part 1, on top")
b_1 = c.number("b_1", "Effective width", "mm", 1800, (20, 3000), de="mitwirkende Breite")
h_1 = c.number("h_1", "Depth", "mm", 60, (10, 600), de="Höhe")
E_1 = c.number("E_1", "Mean modulus", "N/mm2", 31476, (1000, 50000), de="Elastizitätsmodul")
c.group("Part 2, below")
b_2 = c.number("b_2", "Width", "mm", 220, (20, 3000), de="Breite")
h_2 = c.number("h_2", "Depth", "mm", 250, (20, 1500), de="Höhe")
E_2 = c.number("E_2", "Mean modulus", "N/mm2", 11000, (1000, 50000), de="Elastizitätsmodul")
c.group("Loads")
q_d, q_char, share_qp = loading.declare(c, "kN/m", 100, (15.966, 10.998, 0.6))
c.group("Creep")
k_def_1, k_def_2, k_def_joint = (
    c.number(f"k_def_{part}", label, "", default, (0, 5), de="Verformungsbeiwert", help=note)
    for part, label, default, note in (
        (1, "Creep of part 1", 2.5, "For concrete, its creep coefficient."),
        (2, "Creep of part 2", 0.6, "For timber, k_def of its service class."),
        ("joint", "Creep of the joint", 1.2, "Twice the timber's k_def."),
    )
)
span = 1000 * L

c.section("The parts, loose and glued", GEOMETRY)
A_1 = c.step("A_1", "Area of part 1", "mm2", b_1 * h_1)
A_2 = c.step("A_2", "Area of part 2", "mm2", b_2 * h_2)
I_1 = c.step("I_1", "Second moment of part 1", "mm4", b_1 * h_1**3 / 12)
I_2 = c.step("I_2", "Second moment of part 2", "mm4", b_2 * h_2**3 / 12)
e = c.step("e", "Distance between the centroids", "mm", (h_1 + h_2) / 2 + t_gap)
in_series = E_1 * A_1 * E_2 * A_2 / (E_1 * A_1 + E_2 * A_2)
EA = c.step("EA", "Axial stiffness of both in series", "N", in_series, source=DEFINITION)
EI_0 = c.step("EI_0", "Stiffness if loose", "kNm2", (E_1 * I_1 + E_2 * I_2) / 1e9, source=STATICS)
EI_rigid = c.step("EI_rigid", "Stiffness if glued", "kNm2", EI_0 + EA * e**2 / 1e9, source=STATICS)


def state(name: str, E_a: Term, E_b: Term, K: Term) -> tuple[Step, Step, Step, Step]:
    """Adds gamma, a_1, a_2 and EI_ef for these stiffnesses. Part 2 has gamma = 1."""
    reduction = gamma_factor(flexibility(E_a, A_1, s, K, span))
    gamma = c.step(f"gamma_{name}", "Reduction of part 1", "", reduction, source=EC5("eq. (B.5)"))
    lever = gamma * E_a * A_1 * e / (gamma * E_a * A_1 + E_b * A_2)
    a_2 = c.step(f"a_2_{name}", "Part 2 to the neutral axis", "mm", lever, source=EC5("eq. (B.6)"))
    a_1 = c.step(f"a_1_{name}", "Part 1 to the neutral axis", "mm", e - a_2, source=GEOMETRY)
    EI = (E_a * I_1 + E_b * I_2 + gamma * E_a * A_1 * a_1**2 + E_b * A_2 * a_2**2) / 1e9
    return gamma, a_1, a_2, c.step(f"EI_ef_{name}", "Effective stiffness", "kNm2", EI, source=EC5("eq. (B.1)"))


c.section("Stiffness in service", DEFINITION)
gamma_ser, _, _, EI_ser = state("ser", E_1, E_2, K_ser)
efficiency = c.step("efficiency", "Efficiency of the joint", "", (EI_ser - EI_0) / (EI_rigid - EI_0))

c.section("Stiffness for strength", EC5("eq. (2.1)"))
K_u = c.step("K_u", "Slip modulus near failure", "N/mm", term(2) / 3 * K_ser)
gamma_u, a_1, a_2, EI_u = state("u", E_1, E_2, K_u)

c.section("Stiffness after creep", EC5("2.3.2.2"))
E_1_fin = c.step("E_1_fin", "Final modulus of part 1", "N/mm2", E_1 / (1 + k_def_1))
E_2_fin = c.step("E_2_fin", "Final modulus of part 2", "N/mm2", E_2 / (1 + k_def_2))
K_fin = c.step("K_fin", "Final slip modulus", "N/mm", K_ser / (1 + k_def_joint))
_, _, _, EI_fin = state("fin", E_1_fin, E_2_fin, K_fin)

c.section("Stresses at midspan", STATICS)
M_d = c.step("M_d", "Bending moment", "kNm", q_d * L**2 / 8)
axial, bending = EC5("eq. (B.7)"), EC5("eq. (B.8)")
sigma_1 = c.step("sigma_1", "Compression of part 1", "N/mm2", gamma_u * E_1 * a_1 * M_d / (1000 * EI_u), source=axial)
sigma_2 = c.step("sigma_2", "Tension of part 2", "N/mm2", E_2 * a_2 * M_d / (1000 * EI_u), source=axial)
c.step("N_d", "Axial force in each part", "kN", sigma_2 * A_2 / 1000)
sigma_m_1 = c.step("sigma_m_1", "Bending of part 1", "N/mm2", 0.5 * E_1 * h_1 * M_d / (1000 * EI_u), source=bending)
sigma_m_2 = c.step("sigma_m_2", "Bending of part 2", "N/mm2", 0.5 * E_2 * h_2 * M_d / (1000 * EI_u), source=bending)
c.step("sigma_1_top", "Stress at the top of part 1", "N/mm2", -sigma_1 - sigma_m_1)
c.step("sigma_1_bottom", "Stress at the bottom of part 1", "N/mm2", -sigma_1 + sigma_m_1)
c.step("sigma_2_top", "Stress at the top of part 2", "N/mm2", sigma_2 - sigma_m_2)
bottom = c.step("sigma_2_bottom", "Stress at the bottom of part 2", "N/mm2", sigma_2 + sigma_m_2)

c.section("Shear at the support", STATICS)
V_d = c.step("V_d", "Shear force", "kN", q_d * L / 2)
inside = cite(0.5 * E_2 * (h_2 / 2 + a_2) ** 2 * V_d / (1e6 * EI_u), EC5("eq. (B.9)"))
at_the_edge = cite(E_2 * h_2 * a_2 * V_d / (1e6 * EI_u), STATICS)  # part 2 is wholly in tension
c.step("tau_2_max", "Shear stress in part 2", "N/mm2", cases((a_2 <= h_2 / 2, inside), otherwise=at_the_edge))
force = gamma_u * E_1 * A_1 * a_1 * s * V_d / (1e9 * EI_u)
F_d = c.step("F_d", "Force on the end fasteners", "kN", force, source=EC5("eq. (B.10)"))

c.section("Deflection", STATICS)
unit_beam = term(1000) * 5 * q_char * L**4
c.step("w_inst", "Instantaneous deflection", "mm", unit_beam / (384 * EI_ser))
crept = unit_beam / 384 * (share_qp / EI_fin + (1 - share_qp) / EI_ser)
w_fin = c.step("w_fin", "Final deflection", "mm", crept, source=EC5("2.2.3, its wording after A2", unconfirmed=True))


def sech(u: Term) -> Term:
    """1/cosh u, in a form that does not overflow for a glued joint."""
    return 2 * exp(-u) / (1 + exp(-2 * u))


c.section("Exact solution, without creep", SLIP)
u_ser = c.step("u_ser", "Joint parameter in service", "", span / 2 * sqrt(K_ser * EI_rigid / (s * EA * EI_0)))
u = c.step("u_u", "Joint parameter for strength", "", span / 2 * sqrt(K_u * EI_rigid / (s * EA * EI_0)))
beta = c.step("beta", "Axial force per moment, if glued", "1/m", EA * e / (1e6 * EI_rigid))
slipping = cases(
    (u_ser < SOFT, term(5) / 384 - 61 * u_ser**2 / 11520 + 277 * u_ser**4 / 129024),
    otherwise=(u_ser**2 / 2 - 1 + sech(u_ser)) / (16 * u_ser**4),
)
phi_w = c.step("phi_w", "Factor of the deflection from slip", "", slipping)
c.step(
    "w_exact",
    "Exact deflection",
    "mm",
    1000 * q_char * L**4 * (5 / (384 * EI_rigid) + phi_w * (1 / EI_0 - 1 / EI_rigid)),
)
phi_N = cases((u < SOFT, 5 * u**2 / 12 - 61 * u**4 / 360 + 277 * u**6 / 4032), otherwise=1 - 2 * (1 - sech(u)) / u**2)
c.step("N_exact", "Exact axial force", "kN", beta * M_d * phi_N)
phi_F = cases((u < SOFT, u**2 / 3 - 2 * u**4 / 15 + 17 * u**6 / 315), otherwise=1 - tanh(u) / u)
c.step("F_exact", "Exact force on the end fasteners", "kN", beta * V_d * s / 1000 * phi_F)

c.warn(
    s > span / 10,
    "s = {} mm is more than a tenth of the span. So few fasteners no longer act as a continuous joint.",
    s,
)
c.unchecked(
    "the strength of the parts (see tie-check)",
    "the fasteners",
    "deflection limits",
    "cracking and shrinkage",
    "vibration",
)
c.headline(bottom, F_d, w_fin, gamma_ser, efficiency)
c.picture(beam_pictures.stresses(c), beam_pictures.slip(c), beam_pictures.stiffness(c), beam_pictures.shear_flow(c))
