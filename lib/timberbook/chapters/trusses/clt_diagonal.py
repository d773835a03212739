"""A web member of five-layer cross-laminated timber, in tension or buckling."""

from ...engine import GEOMETRY, Calculator, cases, sqrt, term
from ...rules.materials.design import declare_k_mod
from ...rules.members import gamma_method
from ...rules.members.buckling import SOLID, declare_buckling, relative_slenderness
from . import member_pictures, roof
from .roof import PAPER

calculator = c = Calculator(
    "clt-diagonal",
    "Diagonal of cross-laminated timber",
    "Check a member",
    "Tension or buckling of a five-layer diagonal, whose cross layers yield in rolling shear.",
    f"{roof.RULES} The defaults are their member 37, of C24 boards.",
)

N = c.number("N_d", "Force, tension positive", "kN", -253.7, (-600, 600), de="Stabkraft")
b = c.number("b", "Width", "mm", 320, (100, 500), de="Breite")
l_ef = c.number("l_ef", "Buckling length", "mm", 2010, (500, 5000), de="Knicklänge")
t_outer = c.number("t_outer", "Outer long layers", "mm", 39, (10, 60), de="äußere Längslagen")
t_mid = c.number("t_mid", "Middle long layer", "mm", 38, (10, 60), de="mittlere Längslage")
t_cross = c.number("t_cross", "Cross layers", "mm", 17, (10, 60), de="Querlagen")
c.group("Material")
f_t_0_k = c.number("f_t_0_k", "Tensile strength", "N/mm2", 14, (8, 30), de="Zugfestigkeit")
f_c_0_k = c.number("f_c_0_k", "Compressive strength", "N/mm2", 21, (15, 30), de="Druckfestigkeit")
E = c.number("E_0_mean", "Modulus of elasticity", "N/mm2", 11000, (7000, 15000), de="Elastizitätsmodul")
G_R = c.number("G_R", "Rolling shear modulus", "N/mm2", 69, (30, 150), de="Rollschubmodul")
declare_k_mod(c, 0.9)

c.section("Design strengths", PAPER("truss, section 2"))
f_t, f_c = roof.design_strength(c, f_t_0_k), roof.design_strength(c, f_c_0_k)

c.section("Section", PAPER("truss, section 5.1"))
t_total = c.step("t_total", "Thickness", "mm", 2 * t_outer + 2 * t_cross + t_mid, source=GEOMETRY)
A_ef = c.step("A_ef", "Area of the long layers", "mm2", b * (2 * t_outer + t_mid))

c.section("Bending stiffness", PAPER("truss, section 5.2.1"))
flexibility = gamma_method.flexibility(E, t_outer, t_cross, G_R, l_ef)  # per mm of width
gamma_1 = c.step("gamma_1", "Composite action of the outer layers", "", gamma_method.gamma_factor(flexibility))
a = c.step("a", "Outer layers: distance from the axis", "mm", t_mid / 2 + t_cross + t_outer / 2)
I_ef = c.step(
    "I_ef",
    "Effective second moment of area",
    "mm4",
    b * (2 * (t_outer**3 / 12 + gamma_1 * t_outer * a**2) + t_mid**3 / 12),
)

c.section("Buckling across the layers", PAPER("truss, section 5.2.2"))
i = c.step("i", "Radius of gyration", "mm", sqrt(I_ef / A_ef))
k_c = declare_buckling(c, relative_slenderness(l_ef / i, f_c_0_k, term(2) / 3 * E), SOLID)

c.section("Check", PAPER("truss, sections 5.1 and 5.2.2"))
mode = c.step("mode", "Checked for", "", cases((N >= 0, "tension"), otherwise="buckling"))
eta = c.check(
    "eta", "Utilisation", cases((N >= 0, 1000 * N / (A_ef * f_t)), otherwise=1000 * abs(N) / (A_ef * k_c * f_c))
)

c.warn(
    (N < 0) & (b < t_total),
    "The width is less than the thickness of {} mm. Buckling in the plane of the layers is not checked.",
    t_total,
)
c.unchecked("the screwed ends", "rolling shear at the screws", "bending")
c.headline(eta, mode, k_c, gamma_1)
c.picture(member_pictures.layers(c), member_pictures.buckling_curves(c))
