"""An unprotected rectangular column in the standard fire: the cold check on the reduced section."""

from ...engine import STATICS, Calculator, at, cases, let, maximum
from ...engine.pictures import Axis, Sweep, chart, curve, dot, level
from ...rules.drawings.burnt import burnt_section
from ...rules.fire.charring import EC5_FIRE
from ...rules.fire.reduced_section import fractile_factor, reduced_section
from ...rules.materials.strength_classes import Timber
from . import pictures
from .blocks import Column, check_column

calculator = c = Calculator(
    "column-in-fire",
    "Column in fire",
    "Design for fire",
    "Buckling of an unprotected column after a given time in the standard fire.",
    "EN 1995-1-2:2004, 4.2.2, with k_mod_fi = gamma_M_fi = 1, and EN 1995-1-1, 6.3. The defaults are an illustration.",
)

timber = Timber(c, "GL24h")
t = c.number("t", "Time of fire", "min", 30, (0, 120), de="Branddauer")
b = c.number("b", "Width", "mm", 200, (40, 600), de="Breite", help="It resists buckling about z.")
h = c.number("h", "Depth", "mm", 240, (40, 2000), de="Höhe", help="It resists bending and buckling about y.")
note = "Otherwise one face of width b stands against a wall."
top_exposed = c.flag("top_exposed", "Fire on all four faces", True, de="vierseitig beflammt", help=note)
HELD = "Between restraints that survive the fire; 0 if held all along."
l_y = c.number("l_y", "Buckling length about y", "m", 3, (0, 20), de="Knicklänge um y", help=HELD)
l_z = c.number("l_z", "Buckling length about z", "m", 3, (0, 20), de="Knicklänge um z")
l_ef = c.number("l_ef", "Length for lateral buckling", "m", 3, (0, 20), de="Kipplänge", when=(h > b) | ~top_exposed)
note = "Roughly 0.6 times the cold design value, or 0.7 under storage."
N_d_fi = c.number("N_d_fi", "Compression in fire", "kN", 200, (0, 5000), de="Druckkraft im Brandfall", help=note)
M_y_d_fi = c.number("M_y_d_fi", "Moment about y in fire", "kNm", 0, (0, 500), de="Biegemoment im Brandfall")

wood = let(cases((timber.glulam, "glulam"), (timber.hardwood, "hardwood"), otherwise="solid"))
left = reduced_section(c, wood, t, b, h, top_exposed)
gone = let(left.A_ef <= 0)
c.check("section_left", "A section is left", left.A_ef > 0, when=gone)
e_fi = c.step("e_fi", "Shift of the centroid", "mm", cases((top_exposed, 0), otherwise=left.d_ef / 2), source=STATICS)
M_fi = c.step("M_fi", "Moment about the shifted centroid", "kNm", M_y_d_fi + N_d_fi * e_fi / 1000, source=STATICS)

c.section("Strengths in fire", EC5_FIRE("2.3"))
k_fi = fractile_factor(c, wood)
f_c_0_d_fi = c.step("f_c_0_d_fi", "Compressive strength in fire", "N/mm2", k_fi * timber["f_c_0_k"])
f_m_d_fi = c.step("f_m_d_fi", "Bending strength in fire", "N/mm2", k_fi * timber["f_m_k"])

# k_fi raises strengths and stiffnesses alike, so it cancels in every relative slenderness.
column = Column(left.b_ef, left.h_ef, l_y, l_z, l_ef, N_d_fi, M_fi, f_c_0_d_fi, f_m_d_fi)
sums = check_column(c, timber, column, "N_Rd_fi", gone=(gone, "no effective section is left"))

c.unchecked("the cold design", "a moment about z", "shear", "joints and bracing in the fire")
c.unchecked("that the wall shields its face throughout", when=~top_exposed)

N_Rd_fi = c["N_Rd_fi"]
whole, end = let(at(N_Rd_fi, {t: 0})), let(maximum(90, t))
life = Sweep(t, 0, end, 46)
centroid = dot(b / 2, h / 2 + e_fi, "pivot", when=left.A_ef > 0, legend="centroid in fire")
c.picture(
    burnt_section(c, "wall", dot(b / 2, h / 2, legend="load, at the cold centroid"), centroid, height=160),
    pictures.all_sums(c, sums, ~gone),
    chart(
        cases(
            (
                (M_y_d_fi > 0) | ~top_exposed,
                "Area and resistance in the fire. With its moment, the column fails before the resistance meets the load.",
            ),
            otherwise="Area and resistance in the fire. The column fails where the resistance meets the load.",
        ),
        Axis("t in min", 0, end),
        Axis("% of the value at t = 0", 0, maximum(100, 110 * N_d_fi / whole)),
        curve(t, 10**4 * left.A_ef / (b * h), life, "c2 dashed", legend="area A_ef"),
        level(100 * N_d_fi / whole, "load"),
        life.through(100 * N_Rd_fi / whole, "c1 bold", legend="resistance N_Rd_fi"),
    ),
)
