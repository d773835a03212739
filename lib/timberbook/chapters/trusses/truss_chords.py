"""The glulam chords of the truss, with its bearing, bracing load and deflection."""

from ...engine import Calculator, sqrt
from ...rules.drawings.marks import utilisation_bars
from ...rules.materials.design import declare_k_mod
from ...rules.members.bending import bending_stress
from ...rules.members.buckling import GLULAM, declare_buckling, relative_slenderness
from . import member_pictures, roof
from .roof import PAPER

calculator = c = Calculator(
    "truss-chords",
    "Chords of the truss",
    "Check a member",
    "Both glulam chords, the bearing and the deflection of a truss whose forces are known.",
    f"{roof.RULES} The defaults are their chords of GL28h, but with the design reaction and E_0_05 = 5/6 E_0_mean.",
)

N_t = c.number("N_t", "Tension, bottom chord", "kN", 598.9, (0, 2000), de="Zugkraft im Untergurt")
M_t = c.number("M_t", "Moment, bottom chord", "kNm", 3.39, (0, 60), de="Moment im Untergurt")
N_c = c.number("N_c", "Compression, top chord", "kN", 592.2, (0, 2000), de="Druckkraft im Obergurt")
M_c = c.number("M_c", "Moment, top chord", "kNm", 11.4, (0, 60), de="Moment im Obergurt")
b = c.number("b", "Width", "mm", 260, (160, 400), de="Breite")
h = c.number("h", "Depth", "mm", 260, (160, 400), de="Höhe")
c.group("Holes and buckling length")
n_holes = c.number("n_holes", "Holes in one section", "", 4, (0, 6), whole=True, de="Löcher im Querschnitt")
d = c.number("d", "Screw diameter", "mm", 16, (8, 20), de="Schraubendurchmesser")
s_k = c.number("s_k", "Buckling length of the top chord", "mm", 3150, (500, 8000), de="Knicklänge", symbol="l_ef")
c.group("Bearing and deflection")
roof.span(c)
R = c.number("R_d", "Design reaction", "kN", 191.3, (0, 2000), de="Auflagerkraft")
roof.bearing_length(c)
w_G = c.number("w_G_inst", "Deflection, permanent load", "mm", 11.4, (0, 200), de="Anfangsverformung aus Eigenlast")
w_Q = c.number("w_Q_inst", "Deflection, snow", "mm", 31.6, (0, 200), de="Anfangsverformung aus Schnee")
roof.creep(c)
c.group("Glulam")
f_m_k = c.number("f_m_k", "Bending strength", "N/mm2", 28, (14, 36), de="Biegefestigkeit")
f_t_0_k = c.number("f_t_0_k", "Tensile strength", "N/mm2", 19.5, (14, 36), de="Zugfestigkeit")
f_c_0_k = c.number("f_c_0_k", "Compressive strength", "N/mm2", 26.5, (14, 36), de="Druckfestigkeit")
f_c_90_k = c.number("f_c_90_k", "Compression across the grain", "N/mm2", 3.0, (2, 4), de="Querdruckfestigkeit")
E_0_05 = c.number("E_0_05", "Modulus, 5 % value", "N/mm2", 10500, (7000, 12500), de="Elastizitätsmodul, 5-%-Quantil")
declare_k_mod(c, 0.9)
c.refuse(n_holes * d >= b, b, "must be greater than the holes, n_holes × d = {} mm", n_holes * d)

c.section("Design strengths", PAPER("truss, section 2"))
f_m, f_t, f_c, f_c_90 = (roof.design_strength(c, f_k) for f_k in (f_m_k, f_t_0_k, f_c_0_k, f_c_90_k))

c.section("Bottom chord: tension with bending", PAPER("truss, section 5.3"))
A_net = c.step("A_net", "Net area", "mm2", h * (b - n_holes * d))
eta_bottom = c.step(
    "eta_bottom", "Bottom chord", "", 1000 * N_t / (A_net * f_t) + bending_stress(M_t, b - n_holes * d, h) / f_m
)

c.section("Top chord: buckling in the plane of the truss, with bending", PAPER("truss, section 5.4"))
A = c.step("A", "Area", "mm2", b * h)
i = c.step("i", "Radius of gyration", "mm", h / sqrt(12))
k_c = declare_buckling(c, relative_slenderness(s_k / i, f_c_0_k, E_0_05), GLULAM)
eta_top = c.step("eta_top", "Top chord", "", 1000 * N_c / (A * k_c * f_c) + bending_stress(M_c, b, h) / f_m)

c.section("Bearing and bracing", PAPER("truss, sections 7.1 and 7.2"))
eta_bearing = roof.bearing(c, R, f_c_90)
q_brace = roof.bracing(c, N_c)

c.section("Deflection", PAPER("truss, section 7.3"))
CHECKS = [eta_bottom, eta_top, eta_bearing, *roof.deflection(c, w_G, w_Q)]

c.warn(f_t_0_k > f_m_k, "The tensile strength exceeds the bending strength, as in no class of glulam.")
c.unchecked(
    "sideways buckling (the roof must hold the top chord)", "shear and splitting at the nodes", "screw spacings"
)
c.headline(*roof.governing(c, *CHECKS), c.steps["w_fin"], q_brace)
c.picture(
    member_pictures.net_section(c),
    utilisation_bars("The six checks. Each passes up to 1.", {eta.label: eta for eta in CHECKS}),
)
