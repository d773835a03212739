"""Capacity and stiffness of a joint with dowels, bolts or nails in shear."""

from ...engine import DEFINITION, Calculator, cases, let, maximum, minimum
from ...rules.fasteners import blocks, kinds, spacings
from ...rules.materials.design import JointSituation
from ...rules.materials.strength_classes import declare_class
from ...rules.standards import EC5
from . import connection_pictures

calculator = c = Calculator(
    "dowel-connection",
    "Dowel-type connection",
    "Design a connection",
    "Capacity, failure mode and stiffness of a joint with dowels, bolts or nails in shear.",
    "EN 1995-1-1:2004+A2:2014, 8.1 to 8.6, without national annexes. The defaults are example C1 of the NTNU course TKT4211.",
)

chosen = kinds.declare_joint(c, "timber-double")
fastener = kinds.declare_fastener(c)
d, nail, driven, is_timber = fastener.d, fastener.nail, fastener.driven, chosen.is_timber
# A nail is driven from one face, so each of two outer plates is a single plate on member 2.
from_both_faces = let(nail & chosen.among("steel-outer"))
joint = kinds.JointType(let(cases((from_both_faces, "steel-single"), otherwise=chosen.type)), flipped=from_both_faces)
note = "Thickness, or penetration if less."
t_1 = c.number("t_1", "Member 1 (side)", "mm", 36, (10, 300), de="Seitenholzdicke", when=is_timber[1], help=note)
note = "In single shear, the second member, or the penetration into it."
t_2 = c.number("t_2", "Member 2 (middle)", "mm", 48, (10, 300), de="Mittelholzdicke", when=is_timber[2], help=note)
t = {1: t_1, 2: t_2}
t_steel = c.number("t_steel", "Steel plate", "mm", 8, (1, 40), de="Blechdicke", when=chosen.outer_plate)
F_Ed = c.number("F_Ed", "Design force", "kN", 35, (0, 2000), de="Bemessungswert der Einwirkung")

WOODS = {"softwood": "softwood", "lvl": "LVL", "hardwood": "hardwood"}
rho_k, rho_m, wood, alpha = {}, {}, {}, {}
for i, used in is_timber.items():
    c.group(f"Member {i}")
    declare_class(c, {f"rho_k_{i}": "rho_k", f"rho_m_{i}": "rho_mean", f"wood_{i}": "wood"}, f"_{i}", when=used)
    rho_k[i] = c.number(f"rho_k_{i}", "Characteristic density", "kg/m3", 350, (290, 900), de="Rohdichte", when=used)
    rho_m[i] = c.number(f"rho_m_{i}", "Mean density", "kg/m3", 420, (350, 1080), de="mittlere Rohdichte", when=used)
    alpha[i] = kinds.declare_angle(c, f"alpha_{i}", when=used)
    wood[i] = c.choice(f"wood_{i}", "Wood", "softwood", WOODS, de="Holzart", when=used & ~nail & (alpha[i] > 0))

c.group("Fasteners and their layout")
f_u_k = c.number("f_u_k", "Tensile strength of the steel", "N/mm2", 600, (300, 1000), de="Zugfestigkeit")
F_ax = kinds.declare_withdrawal(c, fastener)
n = c.number("n", "Fasteners in each row", "", 3, (1, 20), whole=True, de="Anzahl hintereinander")
n_rows = c.number("n_rows", "Rows", "", 2, (1, 20), whole=True, de="Anzahl der Reihen")
a_1 = c.number("a_1", "Spacing along the grain", "mm", 60, (10, 400), de="Abstand in Faserrichtung", when=n > 1)
staggered = c.flag("staggered", "Staggered by d across the grain", False, de="versetzt", when=nail & (n > 1))

c.group("Design situation")
situation = JointSituation(c)

c.section("Materials")
f_h = {i: blocks.embedment(c, fastener, rho_k[i], alpha[i], wood[i], member=i, shown=is_timber[i]) for i in (1, 2)}
beta = blocks.embedment_ratio(c, f_h, shown=joint.timber_only)
M_y = blocks.yield_moment(c, fastener, f_u_k)

c.section("Failure modes, per fastener and shear plane")
modes = blocks.failure_modes(c, joint, f_h, t, d, M_y, blocks.rope_effect(c, fastener, F_ax), beta)

c.section("Governing mode", EC5("8.2.2, 8.2.3"))
w = blocks.plate_share(c, joint, t_steel, d)
governing = blocks.governing_mode(c, joint, modes.forces, w)
F_v_Rk = governing.force

c.section("The whole joint")
n_ef = blocks.effective_number(c, fastener, n, a_1, joint.over_timber(alpha, minimum), staggered)
planes = blocks.shear_planes(c, joint)
R_k = c.step("R_k", "Characteristic resistance", "kN", planes * n_rows * n_ef * F_v_Rk, source=EC5("eq. (8.1)"))
situation.resistance("F_v_Rd", "Design capacity per fastener and plane", F_v_Rk)
R_d = situation.resistance("R_d", "Design resistance of the joint", R_k)
c.check("utilisation", "Utilisation", F_Ed / R_d, source=DEFINITION, symbol="eta")
least = {i: spacings.least_distances(fastener, alpha[i], rho_k[i], ~joint.timber_only)["a_1"] for i in (1, 2)}
spacings.row_spacing(c, n, a_1, joint.over_timber(least, maximum))

c.section("Stiffness", EC5("7.1"))
K_ser = blocks.slip_modulus(c, joint, fastener, rho_m)
c.step("K_u", "Slip modulus at the ultimate limit state", "N/mm", 2 * K_ser / 3, source=EC5("eq. (2.1)"))
label = "Slip modulus of the joint"
caption = cases((fastener.type == "bolt", f"{label}; the holes' clearance adds to the slip"), otherwise=label)
c.step("K_ser_joint", label, "kN/mm", planes * n_rows * n * K_ser / 1000, caption=caption)

kinds.refuse_thick(c)
c.warn(driven & kinds.needs_hole(d, joint.over_timber(rho_k, maximum)), kinds.NEEDS_HOLE)
# The thickness of a member that only holds the point is no input.
for i, passed_through in ((1, ~joint.outer_plate), (2, joint.among("timber-double"))):
    t_min = spacings.least_thickness(d, rho_k[i])
    thin = f"Nails that are not predrilled need member {i} to be at least {{}} mm thick."
    c.warn(driven & passed_through & (t[i] < t_min), thin, t_min)
    light = f"The mean density rho_m_{i} = {{}} kg/m3 lies below the characteristic {{}} kg/m3, which no timber does. "
    c.warn(is_timber[i] & (rho_m[i] < rho_k[i]), light + "The slip moduli rest on it.", rho_m[i], rho_k[i])
point_side = cases((chosen.among("timber-single", "steel-outer"), t[2]), otherwise=t[1])
penetration = cases((fastener.type == "nail-threaded", 6), otherwise=8) * d
c.warn(
    nail & (point_side < penetration),
    "The nail's point must penetrate at least {} mm, not {} mm.",
    penetration,
    point_side,
)
c.warn(nail & (f_u_k < 600), "The yield moment of nails holds for wire with f_u_k of at least 600 N/mm2.")
c.warn(nail & (n * n_rows < 2), "A joint needs at least two nails.", source=EC5("8.3.1.1", unconfirmed=True))
c.warn(
    from_both_faces,
    "A nail passes through one plate only and has one shear plane, so the modes are those of a single plate. "
    "Give its penetration as t_2, and count the rows of both faces in n_rows.",
)
c.warn(
    driven & joint.among("steel-central"),
    "Without predrilling, a nail must pierce the central plate itself to have two shear planes. "
    "EN 1995-1-1 has no rule for that: it takes thin sheet and an approval.",
)

c.unchecked("block shear and the net section (see tension-joint)", "splitting", "all distances but a_1")
c.unchecked("the steel plate", when=~joint.timber_only)
c.unchecked("that its holes are under 0.1 d oversize", when=joint.outer_plate & (w > 0))
c.unchecked("what holds it on the dowels", when=joint.outer_plate & (fastener.type == "dowel"))
c.unchecked("that each point reaches t_1 into the far side member", when=nail & ~joint.single)
c.unchecked("the thickness at the points", when=driven & joint.single)
c.unchecked("the overlap of opposite nails", when=from_both_faces)
c.unchecked("the maker's yield moment", when=fastener.type == "nail-threaded")
c.headline(R_d, F_v_Rk, governing.mode)
c.picture(*connection_pictures.pictures(c, joint, modes, governing))
