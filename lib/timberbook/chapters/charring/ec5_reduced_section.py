"""The reduced cross-section method of EN 1995-1-2, for a rectangular beam."""

from ...engine import GEOMETRY, Calculator, at, cases, let, maximum, term
from ...engine.pictures import Axis, Sweep, chart, curve
from ...rules.drawings.burnt import burnt_section, core
from ...rules.fire.charring import EC5_FIRE, REPORT, WOOD_OF_CLASS, WOODS, handbook_rate
from ...rules.fire.reduced_section import fractile_factor, reduced_section
from ...rules.materials.strength_classes import CURRENT

calculator = c = Calculator(
    "ec5-reduced-section",
    "Beam in fire: the reduced section",
    "Design for fire",
    "The bending resistance of an unprotected beam after a given time in the standard fire.",
    "EN 1995-1-2:2004, 4.2.2, with k_mod_fi = gamma_M_fi = 1. The defaults are an illustration.",
)

t = c.number("t", "Time of fire", "min", 30, (0, 120), de="Branddauer")
classes = {name: {"wood": WOOD_OF_CLASS[name[0]], "f_m_k": row["f_m_k"]} for name, row in CURRENT.items()}
c.preset("strength_class", "Strength class", classes, de="Festigkeitsklasse")
wood = c.choice("wood", "Wood", "glulam", WOODS, de="Holzart")
b = c.number("b", "Width", "mm", 160, (40, 400), de="Breite")
h = c.number("h", "Depth", "mm", 400, (80, 2000), de="Höhe")
top_exposed = c.flag("top_exposed", "Fire on the top face too", False, de="Oberseite beflammt")
f_m_k = c.number("f_m_k", "Bending strength", "N/mm2", 24, (14, 80), de="Biegefestigkeit")

d_char_n, d_ef, b_ef, h_ef, A_ef = reduced_section(c, wood, t, b, h, top_exposed)
W_ef = c.step("W_ef", "Effective section modulus", "cm3", b_ef * h_ef**2 / (6 * term(1000)), source=GEOMETRY)

c.section("Resistance", EC5_FIRE("2.3"))
k_fi = fractile_factor(c, wood)
f_m_d_fi = c.step("f_m_d_fi", "Bending strength in fire", "N/mm2", k_fi * f_m_k)
M_Rd_fi = c.step("M_Rd_fi", "Bending resistance in fire", "kNm", f_m_d_fi * W_ef / 1000, source=EC5_FIRE("4.2.2"))

c.section("For comparison: the German handbook, as quoted in 1989", REPORT("Fig. 3.15"))
beta_side = c.step("beta_side", "Rate on the sides and top", "mm/min", handbook_rate(wood, "beam-side"))
beta_bottom = c.step("beta_bottom", "Rate on the underside", "mm/min", handbook_rate(wood, "beam-bottom"))
b_1989 = c.step("b_1989", "Residual width", "mm", maximum(0, b - 2 * beta_side * t))
h_1989 = c.step(
    "h_1989",
    "Residual depth",
    "mm",
    cases((top_exposed, maximum(0, h - (beta_bottom + beta_side) * t)), otherwise=maximum(0, h - beta_bottom * t)),
)
W_1989 = c.step("W_1989", "Residual section modulus", "cm3", b_1989 * h_1989**2 / (6 * term(1000)), source=GEOMETRY)

c.warn(
    (A_ef > 0) & (h_ef > 4 * b_ef),
    "The effective section, {:3} × {} mm, is more than four times as deep as it is wide. Lateral buckling can "
    "take most of M_Rd_fi, unless the compressed edge stays braced throughout the fire.",
    b_ef,
    h_ef,
)
c.warn(
    ((wood == "solid") & (f_m_k > 50)) | ((wood == "glulam") & (f_m_k > 36)),
    "No class of this softwood has f_m_k = {} N/mm2. Check the wood and the strength.",
    f_m_k,
)
c.unchecked("lateral buckling", "shear", "the supports and connections")
c.headline(M_Rd_fi, d_ef, b_ef, h_ef)

handbook = core(c, let(beta_side * t), let(beta_bottom * t), "c1 outline dashed", "German handbook")
life = Sweep.around(t, 0, 120, 121)
c.picture(
    burnt_section(c, "floor", handbook, height=260),
    chart(
        "The section modulus through the fire, as a share of the cold one, by both rules.",
        Axis("t in min", 0, maximum(120, t)),
        Axis("W in % of the cold section", 0, 100),
        curve(t, 100 * W_1989 / (cold := let(at(W_ef, {t: 0}))), life, "c2 dashed", legend="German handbook"),
        life.through(100 * W_ef / cold, "c1 bold", legend="EN 1995-1-2"),
    ),
)
