"""A joint that pulls a member apart across the grain."""

from ...engine import ADDED, GEOMETRY, Calculator, maximum, sin, term
from ...rules.materials.design import JointSituation
from ...rules.materials.strength_classes import Timber
from ...rules.members.splitting import FRACTURE, SOFTWOOD_ONLY, splitting_capacity
from ...rules.standards import EC5
from . import splitting_pictures

calculator = c = Calculator(
    "splitting",
    "Splitting by a force across the grain",
    "Design a connection",
    "Whether a joint that pulls across the grain splits the member along its farthest fastener.",
    "EN 1995-1-1:2004+A2:2014, 8.1.4, without national annexes. The defaults are example C2 of the NTNU course TKT4211.",
)

F_Ed = c.number("F_Ed", "Design force", "kN", 27.6, (0, 2000), de="Bemessungswert der Einwirkung")
alpha = c.number("alpha", "Force to grain", "°", 70, (0, 90), limits=(0, 90), de="Kraft-Faser-Winkel")
note = "Of all loaded timbers together, without slots; at most the fasteners' penetration."
b = c.number("b", "Thickness", "mm", 160, (20, 400), de="Holzdicke", help=note)
h = c.number("h", "Depth", "mm", 180, (60, 2500), de="Querschnittshöhe")
note = "The loaded edge is the one the force points to. For a punched plate, measure to its far edge."
german = "Abstand des entferntesten Verbindungsmittels vom beanspruchten Rand"
h_e = c.number("h_e", "Loaded edge to farthest fastener", "mm", 120, (10, 2400), de=german, help=note)

c.group("Position and kind of joint")
note = "The larger shear force beside the joint, over the force across the grain: 0.5 at midspan, 1 at an end or if unknown."
share = c.number("share", "Share of one side", "", 1, (0.5, 1), limits=(0.5, None), de="Querkraftanteil", help=note)
note = "Along the grain. 0 for every other fastener, and for other steel plates."
w_pl = c.number("w_pl", "Width of a punched metal plate", "mm", 0, (0, 600), de="Nagelplattenbreite", help=note)

c.group("Timber and design situation")
timber = Timber(c, "C24")
situation = JointSituation(c)

c.section("Resistance")
depth_ratio = c.step("depth_ratio", "Share of the depth that is held", "", h_e / h, source=GEOMETRY)
w = c.step("w", "Factor for punched metal plates", "", maximum((w_pl / 100) ** 0.35, 1), source=EC5("eq. (8.5)"))
F_90_Rk = c.step("F_90_Rk", "Characteristic splitting capacity", "kN", splitting_capacity(b, h, h_e, w))
F_90_Rd = situation.resistance("F_90_Rd", "Design splitting capacity", F_90_Rk)

c.section("Check")
F_v_Ed = c.step(
    "F_v_Ed", "Larger shear force beside the joint", "kN", share * F_Ed * sin(alpha), source=EC5("eq. (8.3)")
)
utilisation = c.check("utilisation", "Utilisation", F_v_Ed / F_90_Rd, source=EC5("eq. (8.2)"), symbol="eta")

c.section("What the factor 14 stands for", ADDED)
c.step("G_c", "Fracture energy", "J/m2", term(1000) * 0.6 * term(FRACTURE) ** 2 / timber["G_mean"])
timber.lines("E_0_mean", shown=False)

c.refuse(h_e >= h, h_e, "must be less than the depth h = {} mm", h)
c.warn(timber.hardwood, SOFTWOOD_ONLY)
c.warn(
    depth_ratio < 0.5,
    "The joint holds only {:3} of the depth. Limtreboka advises at least half: reach further in.",
    depth_ratio,
)
c.warn(
    share < 1,
    "The standard lets each side of the joint take its own shear force, but the tests of Jensen et al. "
    "do not bear that out. A share of 1 is the safer choice.",
)
c.unchecked("the fasteners (see dowel-connection)", "shear and bending of the member", "other joints nearby")
c.headline(utilisation, F_90_Rd, F_v_Ed)
c.picture(splitting_pictures.beam(c), splitting_pictures.against_depth(c), splitting_pictures.against_crack(c))
