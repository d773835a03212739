"""A rectangular column in compression and bending about both axes."""

from ...engine import Calculator
from ...rules.materials.design import MemberSituation, declare_k_sys
from ...rules.materials.strength_classes import GERMAN_ANNEX, Timber
from ...rules.members import lateral_buckling
from . import pictures
from .blocks import Column, check_column, size_factor

calculator = c = Calculator(
    "column-check",
    "Column",
    "Check a member",
    "Buckling of a rectangular column or strut in compression and bending.",
    "EN 1995-1-1:2004+A2:2014, 6.1.4, 6.2.4 and 6.3. The defaults are example 5.7.3 of Porteous and Kermani.",
)

timber = Timber(c, "C24")
b = c.number("b", "Width", "mm", 100, (20, 600), de="Breite", help="It resists bending and buckling about z.")
h = c.number("h", "Depth", "mm", 200, (20, 2000), de="Höhe", help="It resists bending and buckling about y.")
HELD = "0 if it is held all along."
l_y = c.number("l_y", "Buckling length about y", "m", 3.75, (0, 20), de="Knicklänge um y", help=HELD)
l_z = c.number("l_z", "Buckling length about z", "m", 3.75, (0, 20), de="Knicklänge um z", help=HELD)
l_ef = c.number("l_ef", "Length for lateral buckling", "m", 3.75, (0, 20), de="Kipplänge", help=HELD, when=h > b)
N_d = c.number("N_d", "Compression", "kN", 39.75, (0, 5000), de="Druckkraft")
M_y_d = c.number("M_y_d", "Moment about y", "kNm", 0.994, (0, 500), de="Biegemoment um y")
M_z_d = c.number("M_z_d", "Moment about z", "kNm", 0.398, (0, 500), de="Biegemoment um z")

c.group("Design situation")
situation = MemberSituation(c, timber)

c.group("Further factors")
use_k_h = c.flag("use_k_h", "Use the size factor", True, de="Höhenbeiwert ansetzen")
k_sys = declare_k_sys(c, "1.1 for studs that share load.")
method = lateral_buckling.declare_method(c, timber, when=(h > b) & (l_ef > 0))

c.section("Design strengths")
f_c_0_d = situation.strength("f_c_0_d", k_sys)
k_h_y = size_factor(c, "k_h_y", "bending about y", use_k_h, timber.size_factor(h))
f_m_y_d = situation.strength("f_m_y_d", k_h_y, k_sys)
k_h_z = size_factor(c, "k_h_z", "bending about z", use_k_h, situation.size_factor_z(b))
f_m_z_d = situation.strength("f_m_z_d", k_h_z, k_sys)

column = Column(b, h, l_y, l_z, l_ef, N_d, M_y_d, f_c_0_d, f_m_y_d, (M_z_d, f_m_z_d))
sums = check_column(c, timber, column, "N_c_Rd", (method, situation))

c.warn(
    (b > h) & (M_z_d > 0),
    "M_z_d bends the strong axis, and lateral buckling is checked for M_y_d only. Turn the section, so that h is the "
    "greater side.",
)
c.warn(
    (c["k_crit"] < 1) & (M_z_d > 0),
    "The member can tip (k_crit = {:3}), and eq. (6.35) ignores M_z_d. Equations NA.60 and NA.61 of the German "
    "annex cover this case, and are not checked here.",
    c["k_crit"],
)
c.warn(
    (sums[0].equation == "6.23") & (situation.service_class > 1) & situation.duration.among("permanent", "long"),
    "Creep lowers the buckling load, and is ignored here. The German annex divides the stiffness by 1 + k_def when "
    "over 70 % of the load is lasting.",
    source=GERMAN_ANNEX("creep of columns", unconfirmed=True),
)
c.unchecked("shear", "holes", "bearing at the ends", "the bracing", "creep", "joints")
c.picture(
    pictures.elevations(c, column),
    pictures.all_sums(c, sums),
    pictures.buckling_curve(c),
    pictures.boundary(c, column, sums),
)
