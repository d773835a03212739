"""The racking stiffness of a wall panel: four springs in series."""

from ...engine import STATICS, Calculator
from ...rules.materials.design import declare_k_mod
from . import stiffness_pictures
from .boards import GEBHARDT

calculator = c = Calculator(
    "wall-stiffness",
    "Racking stiffness of a wall panel",
    "Design a wall",
    "How far a sheathed panel sways, and which of its four springs gives most.",
    "Gebhardt (2008), section 3.3, after the commentary on DIN 1052:2004 (withdrawn). One board covers the panel. "
    "The defaults are test 1-36-1; the force is an illustration.",
)

l = c.number("l", "Wall length", "mm", 630, (300, 3000), de="Länge der Wandtafel")
h = c.number("h", "Wall height", "mm", 2390, (1000, 4000), de="Höhe der Wandtafel")
t = c.number("t", "Board thickness", "mm", 36, (8, 200), de="Plattendicke")
a_v = c.number("a_v", "Fastener spacing", "mm", 100, (20, 200), de="Abstand der Verbindungsmittel")
sides = c.choice("sides", "Sheathed faces", 2, (1, 2), de="ein- oder beidseitige Beplankung", symbol="n_s")
F = c.number("F", "Service force", "kN", 5.0, (0, 100), de="Horizontalkraft")
c.group("Sheathing")
K_ser = c.number("K_ser", "Slip modulus per fastener", "N/mm", 690, (100, 3000), de="Verschiebungsmodul")
G = c.number("G", "Shear modulus of the board", "N/mm2", 172, (50, 1500), de="Schubmodul")
c.group("Ribs and sill")
E = c.number("E", "Modulus of the ribs", "N/mm2", 12452, (7000, 20000), de="Elastizitätsmodul")
b_rib = c.number("b_rib", "Stud, along the wall", "mm", 100, (40, 200), de="Breite der Rippen")
h_rib = c.number("h_rib", "Stud, across the wall", "mm", 120, (60, 300), de="Höhe der Rippen")
f_c_90 = c.number("f_c_90", "Strength across the grain", "N/mm2", 4.0, (2, 6), de="Querdruckfestigkeit")
k_c_90 = c.number("k_c_90", "Bearing factor", "", 1.25, (1, 1.75), de="Querdruckbeiwert")
k_mod = declare_k_mod(c, 1.0)
v_90 = c.number("v_90", "Indentation at full bearing stress", "mm", 1.0, (0.5, 3), de="Querdruckverformung")

c.section("The four springs")
K_K = c.step("K_K", "Fasteners, per face", "N/mm", K_ser * l**2 / (a_v * (2 * l + 2 * h)), source=GEBHARDT("eq. (3)"))
K_G = c.step("K_G", "Shear of the board, per face", "N/mm", G * t * l / h, source=GEBHARDT("eq. (4)"))
K_E = c.step(
    "K_E", "Strain of the ribs", "N/mm", 3 * E * b_rib * h_rib / (2 * (l + h**3 / l**2)), source=GEBHARDT("eq. (5)")
)
A_ef = c.step("A_ef", "Bearing area on the sill", "mm2", (b_rib + 30) * h_rib, source=GEBHARDT("section 8.2"))
K_v = c.step(
    "K_v",
    "Indentation of the sill",
    "N/mm",
    1.2 * A_ef * k_c_90 * f_c_90 * k_mod * l**2 / (v_90 * h**2),
    source=GEBHARDT("eq. (6)"),
)

c.section("In series", GEBHARDT("eq. (7)"))
K = c.step(
    "K", "Stiffness", "kN/mm", 0.001 / (1 / (sides * K_K) + 1 / (sides * K_G) + 1 / K_E + 1 / K_v), source=STATICS
)
K_paper = c.step(
    "K_paper",
    "Stiffness by the paper",
    "kN/mm",
    0.001 * sides / (1 / K_K + 1 / K_G + 1 / K_E + 1 / K_v),
    source=GEBHARDT("eq. (8), section 8.2"),
)
springs = {"K": ("fasteners", sides * K_K), "G": ("board", sides * K_G), "E": ("ribs", K_E), "v": ("sill", K_v)}
for index, (part, spring) in springs.items():
    c.step(f"u_{index}", f"Sway from the {part}", "mm", 1000 * F / spring)
u = c.step("u", "Sway", "mm", F / K)
c.check("eta_sls", "Utilisation in service", 150 * u / h, source=GEBHARDT("section 3.3"))

c.warn(2 * b_rib >= l, "Two studs of {} mm do not fit into the wall's length.", b_rib)
c.warn(
    c["u_v"] > v_90 * h / l,
    "The sill is pressed beyond its full bearing stress, so it sinks more than this linear spring says.",
)
c.unchecked("the capacity", "h/100 at the ultimate limit state", "anchor slip", "joints between boards", "creep")
c.headline(u, K, K_paper)
shares = {part: 1000 * K / spring for part, spring in springs.values()}
c.picture(stiffness_pictures.shapes(l, h, shares), stiffness_pictures.stacked(c, shares))
