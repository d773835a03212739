"""The same strut, checked with partial factors."""

from ...engine import ADDED, STATICS, Calculator, cases, cite, cos, lookup, minimum
from ...rules.drawings.marks import utilisation_bars
from ...rules.materials.design import declare_gamma_M, declare_k_mod, design_value
from ...rules.materials.strength_classes import declare_class
from ...rules.members.buckling import GLULAM, SOLID, declare_buckling, relative_slenderness
from ...rules.standards import EC5
from . import strut_pictures
from .built_up import POCK, Strut, shear_reduction

MOST_GRIP = 12  # N/mm2

calculator = c = Calculator(
    "strengthened-strut-ec5",
    "Strengthened strut, Eurocode route",
    "Check a member",
    "Buckling and screws of the three-part strut with design values.",
    "EN 1995-1-1, 6.3.2 and Annex C, along the route that Pock (2008) sketches. The section is his; load, strengths and "
    "screw capacity are illustrations.",
)

N_d = c.number("N_d", "Design compression", "kN", 260, (10, 1500), limits=(0, None), de="Bemessungswert der Druckkraft")
bow = c.choice("bow", "Initial bow", 300, {300: "l/300: Annex C", 400: "l/400: Pock's scaling"}, de="Vorkrümmung")
strut = Strut(c)
F_ax_Rd = c.number("F_ax_Rd", "Axial design capacity", "kN", 9.5, (1, 40), de="axiale Tragfähigkeit")
c.group("Glulam of the side members")
declare_class(c, {"E_1": "E_0_mean", "f_c_0_k_1": "f_c_0_k"}, "_1", kinds=("GL",))
f_c_0_k_1 = c.number("f_c_0_k_1", "Compression, glulam sides", "N/mm2", 26.5, (14, 35), de="Druckfestigkeit")
c.group("Timber of the core")
declare_class(c, {"E_2": "E_0_mean", "f_c_0_k_2": "f_c_0_k"}, "_2", kinds=("C",))
f_c_0_k_2 = c.number("f_c_0_k_2", "Compression, solid core", "N/mm2", 21, (14, 35), de="Druckfestigkeit")
c.group("Design situation")
k_mod, gamma_M = declare_k_mod(c, 0.9), declare_gamma_M(c)


c.section("Buckling", EC5("6.3.2"))
E_05_1 = c.step("E_05_1", "5 % modulus, sides", "N/mm2", 5 * strut.E_1 / 6, symbol="E_0_05_1", source=ADDED)
E_05_2 = c.step("E_05_2", "5 % modulus, core", "N/mm2", 2 * strut.E_2 / 3, symbol="E_0_05_2", source=ADDED)
k_c_1 = declare_buckling(c, relative_slenderness(strut.lambda_max, f_c_0_k_1, E_05_1), GLULAM, "_1", ", sides")
k_c_2 = declare_buckling(c, relative_slenderness(strut.lambda_max, f_c_0_k_2, E_05_2), SOLID, "_2", ", core")
rule = EC5("eq. (2.14)")
f_c_0_d_1 = c.step("f_c_0_d_1", "Design strength, sides", "N/mm2", design_value(f_c_0_k_1, k_mod, gamma_M), source=rule)
f_c_0_d_2 = c.step("f_c_0_d_2", "Design strength, core", "N/mm2", design_value(f_c_0_k_2, k_mod, gamma_M), source=rule)
c.check("eta_side", "Side members", 1000 * N_d / (strut.A_ef * k_c_1 * f_c_0_d_1))
c.check("eta_core", "Old core", strut.n_2 * 1000 * N_d / (strut.A_ef * k_c_2 * f_c_0_d_2))

# Only buckling across the joints shears them, even where the other axis is the more slender.
other_axis = strut.lambda_y > strut.lambda_ef
sides, core = (relative_slenderness(strut.lambda_ef, *timber) for timber in ((f_c_0_k_1, E_05_1), (f_c_0_k_2, E_05_2)))
k_c_ef_1 = declare_buckling(c, sides, GLULAM, "_ef_1", ", sides, with slip", shown=other_axis)
k_c_ef_2 = declare_buckling(c, core, SOLID, "_ef_2", ", core, with slip", shown=other_axis)

c.section("Screws", EC5("Annex C"))
lesser = cases((other_axis, minimum(k_c_ef_1, k_c_ef_2)), otherwise=minimum(k_c_1, k_c_2))
k_c_ef = c.step("k_c_ef", "Lesser buckling factor, with slip", "", lesser, source=ADDED)
r = c.step("r", "Reduction for stocky struts", "", shear_reduction(strut.lambda_ef), source=EC5("eq. (C.5)"))
shear = {
    300: cite(r * N_d / (60 * k_c_ef), EC5("eq. (C.5)")),
    400: cite(r * N_d / (80 * k_c_ef), POCK("his own scaling to a bow of l/400")),
}
V_d = c.step("V_d", "Substitute shear force", "kN", lookup(bow, shear))
F_d = c.step(
    "F_d", "Force on a screw, along the joint", "kN", V_d * strut.gamma_1 * strut.A_1 * strut.a_1 * strut.s / strut.I_ef
)
c.check("eta_screw", "Screws", F_d / (F_ax_Rd * cos(strut.alpha)), source=STATICS)

c.warn(
    bow == 400, "The divisor 80 is Pock's own scaling, not a rule of EN 1995-1-1. It lowers the screw force by 25 %."
)
grip = 1000 * F_ax_Rd / (strut.d * strut.s_g)
c.warn(
    grip > MOST_GRIP,
    "F_ax_Rd asks {:3} N/mm2 of d × s_g, over twice the paper's permissible withdrawal stress. "
    "It does not follow the screw's size by itself: enter the capacity of this screw.",
    grip,
)

c.headline(*(c.steps[f"eta_{part}"] for part in ("screw", "side", "core")), V_d, F_d, strut.lambda_ef)
checks = {name: c[key] for key, name in strut_pictures.CHECKS.items()}
utilisations = utilisation_bars("The utilisations of the screws and of the new and the old timber.", checks)
c.picture(strut_pictures.bowed(c, strut), utilisations, strut_pictures.section_and_plan(strut))
