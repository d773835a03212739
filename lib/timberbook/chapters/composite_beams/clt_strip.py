"""A strip of cross-laminated timber, one metre wide, whose cross layers are the joint."""

from ...engine import GEOMETRY, STATICS, Calculator, cases
from ...rules.materials.design import declare_k_mod, declare_k_sys, design_value
from ...rules.members.gamma_method import flexibility, gamma_factor
from ...rules.standards import EC5
from ...rules.verdict import verdict
from . import clt_pictures, loading

calculator = c = Calculator(
    "clt-strip",
    "Floor of cross-laminated timber",
    "Check a member",
    "Bending, rolling shear and deflection of a plate of three or five layers, per metre of width.",
    "EN 1995-1-1:2004+A2:2014, Annex B, for a single span under uniform load in service class 1 or 2. Take the material's "
    "values from its approval. The defaults are the floor of proHolz, volume II, example 4.1; G_R, loads, strengths and "
    "factors are an illustration.",
)

layers = c.choice("layers", "Layers", 5, (3, 5), de="Anzahl der Lagen")
five = layers == 5
t_outer = c.number("t_outer", "Outer layers", "mm", 30, (10, 80), de="äußere Längslagen")
t_cross = c.number("t_cross", "Cross layers", "mm", 30, (10, 80), de="Querlagen")
t_mid = c.number("t_mid", "Middle layer", "mm", 30, (10, 80), de="mittlere Längslage", when=five)
L = c.number("L", "Span", "m", 4.6, (1, 10), de="Stützweite")
c.group("Loads")
q_d, q_char, share_qp = loading.declare(c, "kN/m2", 60, (6.8, 4.8, 0.7))
c.group("Material")
E = c.number("E_0_mean", "Mean modulus", "N/mm2", 11550, (7000, 15000), de="Elastizitätsmodul")
G_R = c.number(
    "G_R", "Rolling shear modulus", "N/mm2", 65, (30, 150), de="Rollschubmodul", help="Handbooks give 50 to 69."
)
f_m_k = c.number("f_m_k", "Bending strength", "N/mm2", 24, (14, 40), de="Biegefestigkeit")
f_R_k = c.number(
    "f_R_k",
    "Rolling shear strength",
    "N/mm2",
    1.1,
    (0.5, 2),
    de="Rollschubfestigkeit",
    help="1.1 with glued edges, else 0.7, unless the approval says otherwise.",
)
c.group("Factors")
k_mod = declare_k_mod(c, 0.8)
gamma_M = c.number(
    "gamma_M", "Partial factor", "", 1.25, (1.0, 1.5), de="Teilsicherheitsbeiwert", help="Germany takes 1.3."
)
k_sys = declare_k_sys(c)
k_def = c.number("k_def", "Creep factor", "", 0.8, (0, 2), de="Verformungsbeiwert")

c.section("Section", GEOMETRY)
b = c.step("b", "Width of the strip", "mm", 1000)
t_0 = c.step("t_0", "Lengthwise layer at the centre", "mm", cases((five, t_mid), otherwise=0))
t_s = c.step("t_s", "Cross layer over which each face slips", "mm", cases((five, t_cross), otherwise=t_cross / 2))
a = c.step("a", "Outer layer to the centre", "mm", t_0 / 2 + t_s + t_outer / 2)
h = c.step("h", "Depth", "mm", 2 * a + t_outer)
own = b * (2 * t_outer**3 + t_0**3) / 12
I_net = c.step("I_net", "Second moment, if rigid", "cm4", (own + 2 * b * t_outer * a**2) / 1e4)
W_net = c.step("W_net", "Section modulus, if rigid", "cm3", 2 * I_net / (h / 10))
S_R = c.step("S_R_net", "First moment of an outer layer", "cm3", b * t_outer * a / 1000)

c.section("Stiffness", EC5("eq. (B.1)"))
# s/K = t_s/(G_R b), and the width cancels against that in the layer's area.
reduction = gamma_factor(flexibility(E, t_outer, t_s, G_R, 1000 * L))
gamma = c.step("gamma", "Reduction of the outer layers", "", reduction, source=EC5("eq. (B.5)"))
I_ef = c.step("I_ef", "Effective second moment", "cm4", (own + 2 * gamma * b * t_outer * a**2) / 1e4)
EI_ef = c.step("EI_ef", "Effective stiffness", "kNm2", E * I_ef / 1e5)
c.step("EI_net", "Stiffness, if rigid", "kNm2", E * I_net / 1e5, source=STATICS)

c.section("Bending", STATICS)
M_d = c.step("M_d", "Bending moment", "kNm", q_d * (b / 1000) * L**2 / 8)
at_the_face = 100 * M_d * (gamma * a + t_outer / 2) / I_ef
sigma = c.step("sigma_m_d", "Bending stress", "N/mm2", at_the_face, source=EC5("eqs. (B.7) and (B.8)"))
c.step("sigma_m_net", "The same if rigid, for comparison", "N/mm2", 1000 * M_d / W_net)
f_m = c.step("f_m_d", "Design strength", "N/mm2", design_value(f_m_k, k_sys * k_mod, gamma_M), source=EC5("eq. (2.14)"))
eta_m = c.step("eta_m", "Bending", "", sigma / f_m)

c.section("Rolling shear", STATICS)
V_d = c.step("V_d", "Shear force", "kN", q_d * (b / 1000) * L / 2)
tau = c.step("tau_R_d", "Rolling shear stress", "N/mm2", 100 * V_d * gamma * S_R / (I_ef * b), source=EC5("eq. (B.10)"))
c.step("tau_R_net", "The same if rigid, for comparison", "N/mm2", 100 * V_d * S_R / (I_net * b))
f_R = c.step("f_R_d", "Design strength", "N/mm2", design_value(f_R_k, k_mod, gamma_M), source=EC5("eq. (2.14)"))
eta_R = c.step("eta_R", "Rolling shear", "", tau / f_R)

c.section("Deflection", STATICS)
w_inst = c.step("w_inst", "Instantaneous deflection", "mm", 5 * q_char * b * L**4 / (384 * EI_ef))
w_fin = c.step("w_fin", "Final deflection", "mm", w_inst * (1 + share_qp * k_def), source=EC5("2.2.3"))

checks = verdict(c, {"bending": eta_m, "rolling-shear": eta_R})
c.warn(
    10 * h > 1000 * L,
    "The span is less than ten times the depth of {} mm. The gamma method is rough for so stocky a plate.",
    h,
)
c.warn(
    t_0 / 2 > gamma * a + t_outer / 2,
    "The middle layer is bent to a higher stress than the outer layers, and sigma_m_d does not cover it.",
)
c.unchecked("deflection and vibration, which usually govern", "shear of the lengthwise layers", "bearing", "fire")
c.headline(w_inst, w_fin, gamma)
c.picture(clt_pictures.layup(c), checks, clt_pictures.sheared(c), *clt_pictures.against_span(c))
