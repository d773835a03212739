"""A double-tapered glulam beam with a straight soffit, from its loads to its deflection."""

from ...engine import ADDED, GEOMETRY, STATICS, Calculator, Term, atan, cases, cos, pi, sin, sqrt, term
from ...rules.drawings.marks import utilisation_bars
from ...rules.materials.design import declare_k_mod
from ...rules.members.bending import bending_stress
from ...rules.members.lateral_buckling import lateral_factor
from ...rules.members.shear import shear_stress
from ...rules.standards import DIN_1052
from . import member_pictures, roof
from .roof import GAMMA_G, GAMMA_Q, PAPER, UNIT_WEIGHT

STEEPEST = 10  # degrees

calculator = c = Calculator(
    "tapered-beam",
    "Double-tapered glulam beam",
    "Check a member",
    "The checks of a double-tapered roof beam, from the loads to the deflection.",
    f"{roof.RULES} The defaults are their beam of GL28h in service class 2.",
)

L, s = roof.span(c), roof.snow(c)
b = c.number("b", "Width", "mm", 180, (100, 300), de="Breite")
h_A = c.number("h_A", "Support depth", "mm", 1060, (300, 2000), de="Höhe am Auflager")
h_ap = c.number("h_ap", "Apex depth", "mm", 1800, (500, 3000), de="Höhe im First")
l_ef = c.number("l_ef", "Lateral support spacing", "mm", 3500, (1000, 20000), de="Abstand der seitlichen Abstützungen")
c.group("Roof and bearing")
spacing, g_roof = roof.roofing(c)
roof.bearing_length(c)
c.group("Glulam")
f_m_k = c.number("f_m_k", "Bending strength", "N/mm2", 28, (20, 36), de="Biegefestigkeit")
f_t_90_k = c.number("f_t_90_k", "Tension across the grain", "N/mm2", 0.5, (0.3, 0.6), de="Querzugfestigkeit")
f_c_90_k = c.number("f_c_90_k", "Compression across the grain", "N/mm2", 3.0, (2, 4), de="Querdruckfestigkeit")
f_v_k = c.number("f_v_k", "Shear strength", "N/mm2", 2.5, (2, 4), de="Schubfestigkeit")
E = c.number("E_0_mean", "Modulus of elasticity", "N/mm2", 12600, (8000, 15000), de="Elastizitätsmodul")
G = c.number("G_mean", "Shear modulus", "N/mm2", 780, (500, 950), de="Schubmodul")
c.group("Design situation")
k_mod = declare_k_mod(c, 0.9)
roof.creep(c)
with_shear = c.flag(
    "shear_deformation", "Add shear deformation", False, de="Schubverformung", help="The paper leaves it out."
)
c.refuse(h_ap < h_A, h_ap, "must be at least the depth at the support, h_A = {} mm", h_A)
c.refuse(l_ef > 1000 * L / 2, l_ef, "must be at most half the span, {} mm", 1000 * L / 2)

c.section("Shape", GEOMETRY)
t = c.step("t", "Slope of the top edge", "", 2 * (h_ap - h_A) / (1000 * L))
alpha = c.step("alpha", "Pitch", "°", atan(t))
volume = c.step("volume", "Timber volume", "m3", b * L * (h_A + h_ap) / 2 / 10**6, symbol="V")

c.section("Loads", PAPER("beam, section 3"))
g = c.step("g", "Permanent load", "kN/m", UNIT_WEIGHT * volume / L + g_roof * spacing)
p = c.step("p", "Snow", "kN/m", s * spacing)
q_d = c.step("q_d", "Design load", "kN/m", GAMMA_G * g + GAMMA_Q * p)
c.section("Forces", STATICS)
M_ap = c.step("M_ap_d", "Moment at the apex", "kNm", q_d * L**2 / 8)
V = c.step("V_d", "Shear force at the support", "kN", q_d * L / 2)

c.section("Design strengths", PAPER("beam, section 2"))
f_m, f_t_90, f_c_90, f_v = (roof.design_strength(c, f_k) for f_k in (f_m_k, f_t_90_k, f_c_90_k, f_v_k))

c.section("Apex", PAPER("beam, sections 5.1 to 5.3"))
sigma_0 = c.step("sigma_0", "Bending stress by beam theory", "N/mm2", bending_stress(M_ap, b, h_ap))
eta_apex = c.step("eta_apex", "Bending at the apex", "", (1 + 1.4 * t + 5.4 * t**2) * sigma_0 / f_m)
sigma_t_90 = c.step("sigma_t_90_d", "Tensile stress across the grain", "N/mm2", 0.2 * t * sigma_0)
eta_perp = c.step("eta_perp", "Tension across the grain", "", sigma_t_90 / (1.3 * (600 / h_ap) ** 0.3 * f_t_90))
c.check("eta_climate", "Unreinforced apex", eta_perp / 0.6)

c.section("Section of greatest stress", PAPER("beam, section 5.4"))
x = c.step("x", "Greatest stress: distance from the support", "mm", 1000 * L * h_A / (2 * h_ap))
sigma_x = c.step("sigma_x", "Greatest bending stress", "N/mm2", 3 * q_d * x * (1000 * L - x) / (b * (h_A + x * t) ** 2))
eta_straight = c.step("eta_straight", "Straight edge", "", (1 + 4 * t**2) * sigma_x / f_m)
across, shear = f_m / f_c_90 * sin(alpha) ** 2, f_m / (1.5 * f_v) * sin(alpha) * cos(alpha)
k_alpha_c = c.step(
    "k_alpha_c", "Factor for a sawn edge in compression", "", 1 / sqrt(across**2 + shear**2 + cos(alpha) ** 4)
)
eta_taper = c.step("eta_taper", "Sawn edge", "", eta_straight / k_alpha_c)

c.section("Support", PAPER("beam, sections 5.5 and 5.6"))
tau = c.step("tau_d", "Shear stress", "N/mm2", shear_stress(V, b, h_A))
eta_shear = c.step("eta_shear", "Shear", "", tau / f_v)
eta_bearing = roof.bearing(c, V, f_c_90)


def slenderness(length: Term) -> Term:
    """For lateral buckling; the 5 % values of both moduli are 5/6 of their means."""
    return sqrt(length * h_ap / (pi * b**2)) * sqrt(f_m_k / (term(5) / 6 * sqrt(E * G)))


c.section("Lateral buckling", PAPER("beam, section 5.7"))
lambda_m = c.step("lambda_rel_m", "Slenderness between the lateral supports", "", slenderness(l_ef))
k_m = c.step("k_m", "Lateral buckling factor", "", lateral_factor(lambda_m))
eta_ltb = c.step("eta_ltb", "Lateral buckling", "", bending_stress(M_ap, b, h_ap - l_ef * t) / (k_m * f_m))

c.section("Forces on the fork supports and the bracing", PAPER("beam, sections 5.8 and 5.9"))
c.step("T_d", "Torque at a fork support", "kNm", M_ap / 80)
lambda_free = c.step("lambda_rel_unbraced", "Slenderness without bracing", "", slenderness(1000 * L))
k_free = c.step("k_m_unbraced", "Lateral buckling factor without bracing", "", lateral_factor(lambda_free))
roof.bracing(c, c.step("N_brace", "Compression to be braced", "kN", (1 - k_free) * 1000 * M_ap / h_A))

c.section("Deflection", PAPER("beam, section 5.10"))
r = c.step("r", "Ratio of the depths", "", h_A / h_ap)
I_star = c.step(
    "I_star", "Equivalent second moment of area", "mm4", b * h_A**3 * (0.15 + 0.85 * r) / (12 * r**3), symbol="I_eq"
)
M_G = c.step("M_G", "Moment under permanent load", "kNm", g * L**2 / 8)
M_Q = c.step("M_Q", "Moment under snow", "kNm", p * L**2 / 8)
A_star = c.step(
    "A_star",
    "Equivalent area for shear",
    "mm2",
    b * h_A * (1 + r ** -(term(2) / 3)) / 2,
    symbol="A_eq",
    source=ADDED,
    shown=with_shear,
)


def sag(M: Term) -> Term:
    bending = M * 10**6 * (1000 * L) ** 2 / (9.6 * E * I_star)
    return cases((with_shear, bending + 1.2 * M * 10**6 / (G * A_star)), otherwise=bending)


w_G = c.step("w_G_inst", "Deflection under permanent load", "mm", sag(M_G))
w_Q = c.step("w_Q_inst", "Deflection under snow", "mm", sag(M_Q))
CHECKS = [eta_apex, eta_perp, eta_straight, eta_taper, eta_shear, eta_bearing, eta_ltb, *roof.deflection(c, w_G, w_Q)]

c.warn(
    alpha > STEEPEST,
    f"The pitch is {{:3}}°. The rules for the sawn edge hold up to {STEEPEST}°.",
    alpha,
    source=DIN_1052("greatest angle of a sawn edge", unconfirmed=True),
)
c.warn(GAMMA_G * g / roof.K_MOD_PERMANENT > q_d / k_mod, roof.LITTLE_SNOW)
c.warn(
    f_v_k > 2.5,
    "These rules go with f_v_k = 2.5 N/mm2 for glulam. Today's 3.5 needs the crack factor k_cr, which is not applied here.",
)
c.unchecked("wind and uneven snow", "lasting snow (sites above 1000 m)", "lateral buckling away from the apex")
c.unchecked("the bracing and the fork supports")
c.headline(*roof.governing(c, *CHECKS), volume, c.steps["w_fin"])
c.picture(
    member_pictures.beam_elevation(c),
    utilisation_bars("The ten checks of the beam. Each passes up to 1.", {eta.label: eta for eta in CHECKS}),
)
