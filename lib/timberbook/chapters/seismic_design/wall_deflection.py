"""A timber-frame wall as five springs in series."""

from ...engine import DEFINITION, GEOMETRY, Calculator
from ...rules.actions.spectrum import period
from ...rules.materials.strength_classes import declare_class
from . import wall_pictures
from .action import WALTER

WIDEST_BOARD = 1250  # mm, of the usual formats

calculator = c = Calculator(
    "wall-deflection",
    "Deflection and period of a shear wall",
    "Design a wall",
    "The five parts of a timber-frame wall's deflection, its stiffness, and its period with a mass on top.",
    "Walter (2008), section 8. Linear, with no vertical load. The paper gives no dimensions: the defaults are illustrations.",
)

F = c.number("F", "Force at the top", "kN", 10, (0.1, 200), de="Horizontalkraft")
l = c.number("l", "Length", "mm", 2500, (600, 10000), de="Wandlänge")
h = c.number("h", "Height", "mm", 2600, (1500, 4000), de="Wandhöhe")
n_panels = c.number("n_panels", "Boards in a row", "", 2, (1, 10), whole=True, de="Anzahl der Platten")
a_v = c.number("a_v", "Fastener spacing", "mm", 100, (20, 200), de="Verbindungsmittelabstand")
sides = c.number(
    "sides", "Sheathed faces", "", 1, (1, 2), limits=(1, 2), whole=True, de="beplankte Seiten", symbol="n_s"
)
M = c.number("M", "Mass at the top", "t", 5.0, (0.1, 100), de="Masse")
c.group("Boards and joints")
t = c.number("t", "Board thickness", "mm", 15, (8, 100), de="Dicke der Beplankung")
G = c.number("G", "Shear modulus of the board", "N/mm2", 1080, (50, 1500), de="Schubmodul")
k_s = c.number(
    "k_s", "Shear factor", "", 1.2, (1, 1.2), de="Schubkorrekturfaktor", help="1.2 as printed; 1 for uniform shear."
)
K_ser = c.number("K_ser", "Slip modulus of one fastener", "N/mm", 800, (100, 3000), de="Verschiebungsmodul")
K_anchor = c.number(
    "K_anchor", "Stiffness of the hold-down", "N/mm", 10000, (1000, 100000), de="Steifigkeit des Zuganschlusses"
)
c.group("Ribs and sill")
declare_class(c, {"E": "E_0_mean", "E_90": "E_90_mean"}, kinds=("C", "GL"))
b_rib = c.number("b_rib", "Width of the edge rib", "mm", 60, (40, 200), de="Rippenbreite")
h_rib = c.number("h_rib", "Depth of the edge rib", "mm", 120, (60, 300), de="Rippenhöhe")
E = c.number("E", "Modulus along the grain", "N/mm2", 11000, (7000, 16000), de="Elastizitätsmodul")
t_sill = c.number("t_sill", "Compressed depth of the sill", "mm", 60, (30, 200), de="Schwellenhöhe")
E_90 = c.number("E_90", "Modulus across the grain", "N/mm2", 370, (200, 600), de="Elastizitätsmodul quer zur Faser")

c.section("The five parts of the deflection", WALTER("section 8"))
P = c.step("P", "Force", "N", 1000 * F, source=DEFINITION)
A = c.step("A", "Area of an edge rib", "mm2", b_rib * h_rib, source=GEOMETRY)
u_K = c.step("u_K", "Slip of the fasteners", "mm", P * a_v * (2 * l + 2 * n_panels * h) / (sides * K_ser * l**2))
u_G = c.step("u_G", "Shear of the boards", "mm", k_s * P * h / (sides * G * t * l))
u_E = c.step("u_E", "Strain of the edge ribs", "mm", 2 * P * (l + h**3 / l**2) / (3 * E * A))
u_90 = c.step("u_90", "Crushing of the sill", "mm", P * (h / l) ** 2 * t_sill / (A * E_90))
u_T = c.step("u_T", "Stretch of the hold-down", "mm", P * (h / l) ** 2 / K_anchor)
u = c.step("u", "Deflection", "mm", u_K + u_G + u_E + u_90 + u_T)

c.section("The substitute cantilever", WALTER("section 8"))
K = c.step("K", "Stiffness", "kN/mm", F / u, source=DEFINITION)
EI_eq = c.step("EI_eq", "Equivalent bending stiffness", "kNm2", 1000 * K * (h / 1000) ** 3 / 3)
T = c.step("T", "Period", "s", period(M, 1000 * K), source=WALTER("section 10"))

c.warn(
    l > WIDEST_BOARD * n_panels,
    "With n_panels = {}, a board is {} mm wide. Usual ones have up to 1250 mm, and every further joint adds slip.",
    n_panels,
    l / n_panels,
)
c.warn(n_panels * b_rib >= l, "{} boards, each on ribs of {} mm, do not fit into {} mm.", n_panels, b_rib, l)

c.unchecked("whether the wall carries F", "slip between walls and floors")
c.headline(u, K, EI_eq, T)
c.picture(wall_pictures.elevation(c), wall_pictures.five_parts(c), wall_pictures.substitute(c))
