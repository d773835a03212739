"""A glulam tie with slotted-in plates and 6.3 mm dowels."""

from ...engine import ADDED, DEFINITION, GEOMETRY, Calculator, Source, cases, maximum, minimum, name_of, sqrt
from ...rules.fasteners import formulas as fasteners
from ...rules.fasteners import johansen
from ...rules.materials.design import declare_k_mod, design_value
from ...rules.materials.strength_classes import declare_class
from ...rules.standards import EC5
from . import connection_pictures

BLASS = Source("Blaß (2012)")
DIAMETER = 6.3

calculator = c = Calculator(
    "bsb-connection",
    "BSB connection",
    "Design a connection",
    "Dowels, net section and side members of a glulam tie with slotted-in steel plates.",
    "EN 1995-1-1 with the permissions of Blaß (2012). Thicknesses and spacing default to test series 3L-A (a "
    "reconstruction); depth, rows, strengths and load are illustrations.",
)

t_1 = c.number("t_1", "Side member", "mm", 37, (10, 100), de="Seitenholzdicke")
plates = c.number("plates", "Steel plates", "", 3, (1, 8), whole=True, de="Anzahl der Stahlbleche", symbol="n_plates")
t_2 = c.number("t_2", "Timber between plates", "mm", 54, (30, 120), de="Mittelholzdicke", when=plates > 1)
n = c.number("n", "Dowels in each row", "", 3, (1, 10), whole=True, de="Stabdübel hintereinander")
n_rows = c.number("n_rows", "Rows", "", 4, (1, 12), whole=True, de="Anzahl der Reihen")
N_Ed = c.number("N_Ed", "Design tension", "kN", 120, (0, 3000), de="Bemessungswert der Zugkraft")
c.group("Geometry")
h = c.number("h", "Member depth", "mm", 160, (60, 600), de="Querschnittshöhe")
a_1 = c.number("a_1", "Spacing along the grain", "mm", 40, (25, 120), de="Abstand in Faserrichtung", when=n > 1)
a_3_t = c.number("a_3_t", "Loaded end distance", "mm", 45, (20, 150), de="Abstand zum beanspruchten Hirnholzende")
c.group("Materials")
declare_class(c, {name: name for name in ("rho_k", "f_t_0_k", "f_m_k")}, kinds=("GL",))
rho_k = c.number("rho_k", "Characteristic density", "kg/m3", 380, (300, 600), de="Rohdichte")
f_u_k = c.number("f_u_k", "Tensile strength of the dowels", "N/mm2", 570, (300, 800), de="Zugfestigkeit")
f_t_0_k = c.number(
    "f_t_0_k", "Tensile strength of the glulam", "N/mm2", 16.5, (10, 30), de="Zugfestigkeit in Faserrichtung"
)
f_m_k = c.number("f_m_k", "Bending strength", "N/mm2", 24, (20, 36), de="Biegefestigkeit")
c.group("Design situation")
k_mod = declare_k_mod(c, 0.8)
gamma_M = c.number("gamma_M", "Partial factor, joint", "", 1.3, (1.0, 1.5), de="Teilsicherheitsbeiwert")
gamma_M_timber = c.number("gamma_M_timber", "Partial factor, member", "", 1.3, (1.0, 1.5), de="Teilsicherheitsbeiwert")
bracing = c.flag("bracing", "Part of the bracing system", True, de="aussteifendes Bauteil")

c.section("One dowel")
d = c.step("d", "Diameter", "mm", DIAMETER, source=BLASS("section 2"))
f_h = c.step(
    "f_h_k",
    "Embedment strength, at any angle",
    "N/mm2",
    fasteners.embedment_along_grain(d, rho_k),
    source=BLASS("section 5.1"),
)
M_y = c.step("M_y_Rk", "Yield moment", "Nmm", fasteners.yield_moment(d, f_u_k))
inner = plates > 1
c.section("Shear planes", EC5("eq. (8.11), (8.13)"))
F_f = c.step("F_f", "Mode f: side member crushed", "kN", johansen.crushing(f_h, t_1, d) / 1000)
F_g = c.step("F_g", "Mode g: one hinge", "kN", johansen.turn_clamp(f_h, t_1, d, M_y) / 1000)
F_h = c.step("F_h", "Mode h: two hinges", "kN", johansen.hinge_clamp(f_h, d, M_y, 2.3) / 1000)
F_l = c.step(
    "F_l", "Mode l: timber between plates crushed", "kN", johansen.crushing(f_h, t_2, d, 0.5) / 1000, shown=inner
)
F_side = c.step("F_side", "Outer shear plane", "kN", minimum(F_f, F_g, F_h))
mode_side = c.step("mode_side", "Mode of the outer planes", "", name_of(F_side, {"f": F_f, "g": F_g, "h": F_h}))
F_mid = c.step("F_mid", "Inner shear plane", "kN", minimum(F_l, F_h), shown=inner)
mode_mid = c.step("mode_mid", "Mode of the inner planes", "", name_of(F_mid, {"l": F_l, "h": F_h}), shown=inner)
matching = cases((~inner, True), (mode_side == "f", mode_mid == "l"), otherwise=mode_mid != "l")
compatible = c.check(
    "modes_compatible",
    "Modes are compatible",
    cases((matching, True), otherwise=False),
    source=EC5("8.1.3"),
    caption="Modes are compatible: all planes crush, or none",
)

c.section("All dowels", BLASS("section 3"))
n_ef = c.step("n_ef", "Effective number in a row", "", fasteners.effective_dowels(n, a_1, d))
F_dowel = c.step(
    "F_dowel",
    "One dowel, all planes",
    "kN",
    cases((plates == 1, 2 * F_side), otherwise=2 * F_side + 2 * (plates - 1) * F_mid),
)
F_v_Rk = c.step("F_v_Rk", "Mean per dowel and plane", "kN", F_dowel / (2 * plates) * (n_ef / n))
R_k = c.step("R_k", "Characteristic resistance", "kN", n_rows * n_ef * F_dowel)
R_d = c.step(
    "R_d", "Design resistance of the dowels", "kN", design_value(R_k, k_mod, gamma_M), source=EC5("eq. (2.17)")
)
c.check("eta_dowels", "Dowels", N_Ed / R_d, source=DEFINITION)
spacing_ok = c.check(
    "spacing_ok", "a_1 and a_3_t are enough", (a_3_t >= 45) & cases((n == 1, True), otherwise=a_1 >= 31.5)
)

c.section("Net section", BLASS("section 5.2"))
f_t_d = c.step(
    "f_t_d",
    "Design tensile strength",
    "N/mm2",
    design_value(f_t_0_k, k_mod, gamma_M_timber),
    source=EC5("eq. (2.14)"),
    symbol="f_t_0_d",
)
f_m_d = c.step(
    "f_m_d", "Design bending strength", "N/mm2", design_value(f_m_k, k_mod, gamma_M_timber), source=EC5("eq. (2.14)")
)
h_net = c.step("h_net", "Net depth", "mm", h - n_rows * d, source=GEOMETRY)
width = cases((inner, 2 * t_1 + (plates - 1) * t_2), otherwise=2 * t_1)
c.check("eta_net", "Net section", 1000 * N_Ed / (width * h_net * f_t_d))

c.section("Side member, at the full resistance of the dowels", BLASS("section 5.3"))
N_side = c.step("N_side", "Tension in a side member", "kN", n_ef * n_rows * design_value(F_side, k_mod, gamma_M))
per_dowel = maximum(1000 * F_side * t_1 / 2 - M_y, 0)
M_side = c.step(
    "M_side",
    "Moment in a side member",
    "kNm",
    cases((mode_side == "f", 0), otherwise=n_ef * n_rows * (k_mod / gamma_M) * per_dowel / 1e6),
)
c.check(
    "eta_side",
    "Side member, tension with bending",
    1000 * N_side / (t_1 * h_net * f_t_d) + 1e6 * M_side * 6 / (h_net * t_1**2 * f_m_d),
)
c.step(
    "eta_side_simple", "Side member by the 40 % rule, an alternative", "", 1000 * N_side / (t_1 * h_net * 0.4 * f_t_d)
)

c.section("Earthquake", BLASS("section 4"))
c.step(
    "t_1_two_hinges",
    "Thickness from which mode h governs",
    "mm",
    4.865 * sqrt(M_y / (f_h * d)),
    source=ADDED,
    symbol="t_1_h",
)
slender = (t_1 >= 51) & cases((inner, t_2 >= 51), otherwise=True)
q_max = c.step(
    "q_max",
    "Ceiling for the behaviour factor",
    "",
    cases((bracing, cases((slender, 2.5), otherwise=1.5)), otherwise=1.5),
    caption=cases(
        (~bracing, "The joint does not brace the building and adds no ductility; q follows from what does"),
        (slender, "Largest q of a frame braced by such joints: all timbers are at least 51 mm thick"),
        otherwise="Largest q of a frame braced by such joints: a timber is thinner than 51 mm",
    ),
)

c.refuse(h <= n_rows * d, h, "must be greater than the {} mm that {} rows of holes take away", n_rows * d, n_rows)
c.warn(
    inner & (t_2 < 54),
    "BSB plates stand at least 60 mm apart, centre to centre: the timber between them was never thinner than 54 mm in the tests.",
)
c.warn(
    (a_3_t < 80) & ((t_1 < 30) | (n > 6)),
    "An end distance under 80 mm rests on tests with side members of at least 30 mm and at most 6 dowels in a row.",
)
h_min = (n_rows + 1) * 3 * d
c.warn(
    h < h_min,
    "{} rows need a depth of {} mm, to stand 3 d from each other and from the edges.",
    n_rows,
    h_min,
    source=EC5("Table 8.5"),
)
c.warn(f_u_k > 640, "The opinion counts at most 640 N/mm2, even for high-strength dowels.")
c.warn(f_t_0_k > f_m_k, "No glulam is stronger in tension than in bending: check f_t_0_k and f_m_k.")
c.warn(
    (q_max > 1.5) & ((mode_side != "h") | (inner & (mode_mid != "h"))),
    "q = 2.5 presumes two hinges in every shear plane. The timbers have the 51 mm that the opinion takes as proof, "
    "but with these materials another mode governs.",
)
c.warn(
    ~compatible, "One plane crushes while another forms hinges: their capacities may not be added.", source=EC5("8.1.3")
)
c.warn(~spacing_ok, "The opinion asks for a_3_t of at least 45 mm and a_1 of at least 31.5 mm.")

c.unchecked("the steel plates", "block shear", "the distances across the grain")
c.unchecked("for q, the kind of frame and the overstrength of its members", when=q_max > 1.5)
c.headline(R_d, F_v_Rk, q_max)
c.picture(*connection_pictures.pictures(c))
