"""Screws in single shear, square to the joint and to the grain, with or without tension."""

from dataclasses import replace

from ...engine import DEFINITION, Calculator, Source, cases, cite, let, maximum, minimum, sqrt
from ...rules.fasteners import blocks, formulas, kinds, spacings
from ...rules.materials.design import JointSituation
from ...rules.materials.strength_classes import Timber
from ...rules.standards import EC5
from . import lateral_pictures, tension

APPROVAL = Source("European Technical Assessments")

calculator = c = Calculator(
    "screw-lateral",
    "Screws in shear",
    "Design a connection",
    "Capacity and failure mode of screws in single shear, with the rope effect and with tension.",
    "EN 1995-1-1:2004+A2:2014, 8.7.1 and 8.7.3, without national annexes. The screws stand square to the joint and to "
    "the grain. The default values for head and steel are only typical.",
)

screw = tension.declare_screw(c)
joint, d, d_core = screw
between_timbers = joint.timber_only
t_1 = c.number("t_1", "Member 1 (head)", "mm", 45, (10, 500), de="Holzdicke am Kopf", when=between_timbers)
t_steel = c.number("t_steel", "Steel plate", "mm", 4, (1, 40), de="Blechdicke", when=~between_timbers)
t_2 = c.number("t_2", "Member 2 (point)", "mm", 55, (10, 1000), de="Einschraubtiefe", help="The penetration into it.")
l_ef = tension.declare_thread(c)
F_Ed = c.number("F_Ed", "Design shear", "kN", 5, (0, 2000), de="Bemessungswert der Scherkraft")
F_ax_Ed = c.number("F_ax_Ed", "Design tension", "kN", 3, (0, 2000), de="Bemessungswert der Zugkraft")

timber, alpha, t = {}, {}, {1: t_1, 2: t_2}
c.group("Member 1, under the head")
timber[1] = Timber(c, suffix="_head", when=between_timbers)
alpha[1] = kinds.declare_angle(c, "alpha_1", when=between_timbers)
d_h, l_ef_head = tension.declare_head(c, screw)
c.group("Member 2, at the point")
timber[2], alpha[2] = Timber(c), kinds.declare_angle(c, "alpha_2")

c.group("Rules, and the maker's values")
DIAMETERS = {"core": "the core (standard)", "shank": "a smooth shank (standard)", "approval": "the thread (approval)"}
note = "A shank counts if it is as thick as the thread and reaches 4 d into member 2."
diameter = c.choice("diameter", "Diameter that bears", "core", DIAMETERS, de="wirksamer Durchmesser", help=note)
rope = c.flag("rope", "Count the rope effect", True, de="Einhängeeffekt")
M_y_declared = c.number(
    "M_y_declared", "Yield moment", "Nmm", 0, (0, 500000), de="Fließmoment", help="0: not declared."
)
f_u_k = c.number("f_u_k", "Tensile strength", "N/mm2", 800, (300, 1200), de="Zugfestigkeit", when=M_y_declared <= 0)
declared = tension.declare_makers_values(c, screw)

core, shank, approval = (diameter == one for one in DIAMETERS)
effective = cases((core, cite(1.1 * d_core, EC5("8.7.1(3)"))), (shank, cite(d, EC5("8.7.1(2)"))), otherwise=d)
nail = let(approval | (effective <= 6))

c.group("Layout")
n = c.number("n", "Screws in each row", "", 5, (1, 20), whole=True, de="Anzahl hintereinander")
n_rows = c.number("n_rows", "Rows", "", 2, (1, 20), whole=True, de="Anzahl der Reihen")
a_1 = c.number("a_1", "Spacing along the grain", "mm", 80, (10, 400), de="Abstand in Faserrichtung", when=n > 1)
staggered = c.flag("staggered", "Staggered by d across the grain", False, de="versetzt", when=nail & (n > 1))
predrilled = c.flag("predrilled", "Holes predrilled", False, de="vorgebohrt")

c.group("Design situation")
situation = JointSituation(c)

point, head = tension.Anchorage(timber[2], l_ef), tension.Anchorage(timber[1], l_ef_head)
chain = tension.Chain(c, screw, point, head, d_h, declared, situation)

c.section("Materials in shear")
d_ef = c.step("d_ef", "Effective diameter", "mm", cases((approval, cite(d, APPROVAL)), otherwise=effective))
rules = cases(
    (approval & predrilled, cite("nail", APPROVAL("embedment in predrilled holes", unconfirmed=True))),
    (approval, cite("nail", APPROVAL)),
    ((d > 6) & nail, cite("nail", EC5("8.7.1(4), (5), read by d_ef and not by d", unconfirmed=True))),
    otherwise=cite(cases((nail, "nail"), otherwise="bolt"), EC5("8.7.1(4), (5)")),
)
c.step("rules", "Rules that apply", "", rules)
bearing = kinds.Fastener(let(cases((nail, "nail-threaded"), otherwise="bolt")), d_ef, nail, predrilled)
rho_k = {i: timber[i]["rho_k"] for i in (1, 2)}
f_h = {
    i: blocks.embedment(c, bearing, rho_k[i], alpha[i], timber[i].wood, member=i, when=used)
    for i, used in ((1, between_timbers), (2, True))
}
beta = blocks.embedment_ratio(c, f_h, when=between_timbers)
moment = cases(
    (M_y_declared > 0, cite(M_y_declared, APPROVAL)),
    (approval, formulas.yield_moment(1.1 * d_core, f_u_k)),
    otherwise=formulas.yield_moment(d_ef, f_u_k),
)
M_y = c.step("M_y_Rk", "Yield moment", "Nmm", moment)

c.section("Failure modes, per screw")
modes = blocks.failure_modes(c, joint, f_h, t, d_ef, M_y, blocks.Rope(rope, chain.F_ax_Rk, cap=1), beta)

c.section("Governing mode", EC5("8.2.2, 8.2.3"))
w = blocks.plate_share(c, joint, t_steel, d)
governing = blocks.governing_mode(c, joint, modes.forces, w, labels=("Shear capacity of one screw", "Governing mode"))

c.section("The whole joint")
outer = replace(bearing, d=d)
n_ef = blocks.effective_number(c, outer, n, a_1, joint.over_timber(alpha, minimum), staggered)
R_k = c.step("R_k", "Characteristic resistance", "kN", n_rows * n_ef * governing.force, source=EC5("eq. (8.1)"))
situation.resistance("F_v_Rd", "Design shear capacity of one screw", governing.force)
R_d = situation.resistance("R_d", "Design resistance in shear", R_k)
pulled = chain.group("n_ef_ax", n * n_rows) * chain.F_ax_Rd
R_ax_d = c.step("R_ax_d", "Design resistance in tension", "kN", pulled, source=EC5("8.7.2"))

c.section("Shear with tension", DEFINITION)
eta_v = c.step("eta_v", "Utilisation in shear", "", F_Ed / R_d)
eta_ax = c.step("eta_ax", "Utilisation in tension", "", F_ax_Ed / R_ax_d)
interaction = c.step("interaction", "Interaction", "", eta_v**2 + eta_ax**2, source=EC5("eq. (8.28)"))
utilisation = c.check("utilisation", "Utilisation", sqrt(interaction), symbol="eta")

c.section("Spacing and holes", EC5("10.4.5"))
by_timber = {i: spacings.least_distances(outer, alpha[i], rho_k[i], ~between_timbers)["a_1"] for i in (1, 2)}
least = joint.over_timber(by_timber, maximum)
spacings.row_spacing(c, n, a_1, cases((F_ax_Ed > 0, maximum(least, cite(7 * d, EC5("Table 8.6")))), otherwise=least))
hard = timber[2].hardwood | between_timbers & timber[1].hardwood
wood = c.step("wood", "Hardest wood", "", cases((hard, "hardwood"), otherwise="softwood"))
must_predrill = c.step("must_predrill", "Holes must be predrilled", "", (d > 6) | (wood == "hardwood"))

kinds.refuse_thick(c)
c.refuse(d_ef >= 100, d_core, "must be so small that d_ef stays below 100 mm, where the embedment strength is zero")
c.refuse(l_ef > t_2, l_ef, "must not exceed the penetration, t_2 = {} mm", t_2)
c.refuse(between_timbers & (l_ef_head > t_1), l_ef_head, "must not exceed the thickness, t_1 = {} mm", t_1)
chain.limits(relied_on=rope | (F_ax_Ed > 0))
c.warn(
    must_predrill & ~predrilled,
    "Screws thicker than 6 mm, and all screws in hardwood, need predrilled holes, unless their assessment waives them.",
)
c.warn(
    shank & (t_2 - l_ef < 4 * d),
    "The shank reaches {} mm into member 2, not 4 d = {} mm: choose the core.",
    t_2 - l_ef,
    4 * d,
)
c.warn(shank & chain.threaded, "A screw with thread under its head has no smooth shank there: choose the core.")
c.warn(
    nail & (t_2 < 6 * d),
    "The point must penetrate at least 6 d = {} mm, not {} mm.",
    6 * d,
    t_2,
    source=EC5("8.7.1, least penetration of 6 d in shear", unconfirmed=True),
)
for i, name in ((1, "member 1"), (2, "member 2 (judged by t_2)")):
    t_min = spacings.least_thickness(d, rho_k[i])
    thin = f"Without predrilling, {name} must be at least {{}} mm thick."
    c.warn(outer.driven & joint.is_timber[i] & (t[i] < t_min), thin, t_min)
c.warn(
    core & (d > 6) & nail,
    "d_ef = {} mm gives the rules for nails. Read by d = {} mm, the standard gives those for bolts, whose "
    "embedment strength falls with the angle to the grain.",
    d_ef,
    d,
)
c.warn(
    approval & (M_y_declared <= 0),
    "Approval rules without M_y_declared mix two sets of rules, and the yield moment may exceed the declared one.",
)
c.warn(approval & declared.by_code, "Approval rules with the standard's withdrawal strength mix two sets of rules.")

c.unchecked("splitting", "block shear", "the net section", "all distances but a_1")
c.unchecked("the steel plate", when=~between_timbers)
c.unchecked("that its holes are under 0.1 d oversize", when=~between_timbers & (w > 0))
c.headline(utilisation, R_d, R_ax_d, governing.force, governing.mode)
c.picture(*lateral_pictures.pictures(chain, modes, governing))
