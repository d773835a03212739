"""A dowelled joint in the standard fire, by the proposal of 1989."""

from ...engine import Calculator, cases, lookup, minimum, sqrt
from ...rules.fire.joints import warn_of_thick_plate
from . import rule_pictures
from .proposal import (
    REPORT,
    STATUS,
    bare_load,
    conclude,
    dowel_length_factor,
    fire_class,
    joint_factors,
    load_ratio_input,
    stockiness,
    time_to_pull_out,
    warn_of_thin_dowel,
)

calculator = c = Calculator(
    "dowel-fire-1989",
    "Dowels in fire (1989 proposal)",
    "Design for fire",
    "Whether a dowelled joint in double shear reaches F30 or F60, bare or with glued-in plugs.",
    f"{STATUS} The length factor f_l is our reconstruction of a lost figure. "
    "The defaults are the tie of test report 81 1114.",
)

d = c.number("d", "Diameter", "mm", 10, (6, 30), de="Durchmesser")
a_s = c.number("a_s", "Side member, without plug", "mm", 55, (25, 150), de="Seitenholzdicke")
a_m = c.number("a_m", "Middle member", "mm", 40, (4, 240), de="Mittelholzdicke")
joint = c.choice(
    "joint",
    "Joint",
    "parallel",
    {
        "parallel": "along the grain",
        "perpendicular": "across the grain",
        "plywood": "with plywood",
        "steel": "slotted-in steel plate",
    },
    de="Art der Verbindung",
    help="Choose the steel plate at any angle. Without one, choose across the grain if any member is so loaded.",
)
load_ratio = load_ratio_input(c)
t_plug = c.number("t_plug", "Glued-in plug", "mm", 0, (0, 50), de="Dicke der Holzscheibe")
c.group("Details")
hardwood = c.flag("hardwood", "Hardwood", False, de="Laubholz")
projecting = c.flag("projecting", "Dowels project by 5 mm", False, de="Stabdübel mit Überstand")
free = c.flag("free_side_members", "Paired side members, no packing", False, de="Zange ohne Futterholz")

c.section("Is the dowel stocky enough?", REPORT("Part I, 5.1"))
l_eff = c.step("l_eff", "Effective length", "mm", cases((projecting, 0.6 * (2 * a_s + a_m)), otherwise=2 * a_s + a_m))
f_l = c.step("f_l", "Length factor", "", dowel_length_factor(l_eff))
softwood = lookup(joint, joint_factors(a_m, a_s))
c_joint = c.step("c", "Factor for the joint", "", cases((hardwood, 1.15 * softwood), otherwise=softwood))
ratio, alpha_3 = stockiness(c, d, a_s, c_joint * f_l)
in_scope = c.step(
    "within_scope", "Within the rule's scope", "", (l_eff >= 120) & (a_s >= 50), source=REPORT("Part I, 5.1 and 5.1.3")
)
load_ratio_F30 = bare_load(c, cases((in_scope, minimum(1, alpha_3)), otherwise=0))

c.section("Time and class", REPORT("Part I, 5.1.2; Part II, 4.5 and 4.6"))
t_0 = c.step("t_0", "Bare joint", "min", time_to_pull_out(alpha_3, load_ratio))
f_0 = c.step("f_0", "Length factor of a dowel that stays cold", "", cases((free, 0.75), otherwise=0.25))
t_cap = c.step("t_cap", "Most that plugs can achieve", "min", 30 * sqrt(ratio / (c_joint * f_0 * load_ratio)))
t_f = c.step("t_f", "Estimated time", "min", minimum(t_0 + 1.5 * t_plug, t_cap))
fit_for_F60 = (t_plug > 0) & (a_s + t_plug >= 100)
verdict = conclude(c, in_scope, cases(((t_f >= 60) & ~fit_for_F60, "F30"), otherwise=fire_class(t_f)))

c.warn(l_eff < 120, "Outside the rule's scope, so no fire class: l_eff = {} mm is less than 120 mm.", l_eff)
c.warn(a_s < 50, "Outside the rule's scope, so no fire class: a_s = {} mm is less than 50 mm.", a_s)
c.warn(
    t_0 > 30,
    "t_0 above 30 min is no prediction: for bare joints at part load it was up to 45 % longer than the furnace test.",
)
c.warn(
    in_scope & (t_f >= 60) & ~fit_for_F60, "F60 needs plugs, and a side member of at least 100 mm including the plug."
)
c.warn(
    free & (t_plug == 0), "Without plugs, paired side members normally need a packing block for any class (Part I, 3)."
)
c.warn(
    in_scope & (joint == "steel") & (a_s <= 60),
    "With a steel plate and side members of 57 mm, one test broke across the grain after 27 min. The rule does not see that.",
)
c.warn(projecting & (t_plug > 0), "A dowel behind a plug does not project; the shorter length was used all the same.")
c.warn(
    free & (t_plug > 0) & (t_f >= 30),
    "Paired side members without packing failed early in spite of plugs. Part II, 4.6 doubts that they should get a class.",
)
c.warn(
    (joint != "steel") & ((a_m < 0.7 * a_s) | (a_m > 3.6 * a_s)),
    "a_m / a_s = {:2} is an extrapolation: the tests and their variants lay between 0.7 and 3.6.",
    a_m / a_s,
)
warn_of_thick_plate(c, joint == "steel", a_m)
warn_of_thin_dowel(c, d)
c.unchecked("splitting")
c.unchecked("the plate's width", when=joint == "steel")

c.headline(verdict, t_f, load_ratio_F30)
c.picture(*rule_pictures.dowel(c))
