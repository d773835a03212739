"""A group of screws pulled along their axes."""

from ...engine import DEFINITION, Calculator, cases
from ...rules.materials.design import JointSituation
from ...rules.materials.strength_classes import Timber
from ...rules.standards import EC5
from . import tension
from .axial_pictures import LINKS, against_length, distances, links, section

calculator = c = Calculator(
    "screw-axial",
    "Screws in tension",
    "Design a connection",
    "What a group of screws carries along its axis, and whether thread, head or steel gives way.",
    "EN 1995-1-1:2004+A2:2014, 8.7.2, without national annexes. The defaults are a check of Open Calculations Studio; "
    "their values for head and steel are only typical.",
)

screw = tension.declare_screw(c)
d, timber = screw.d, screw.joint.timber_only
l_ef = tension.declare_thread(c)
d_h, l_ef_head = tension.declare_head(c, screw)
n = c.number("n", "Screws", "", 10, (1, 200), whole=True, de="Anzahl der Schrauben")
F_ax_Ed = c.number("F_ax_Ed", "Design tension", "kN", 3, (0, 2000), de="Bemessungswert der Zugkraft")

ANGLE = "Winkel zwischen Schraubenachse und Faser"
c.group("Timber at the point")
point_timber = Timber(c)
alpha = c.number("alpha", "Screw to grain", "°", 90, (0, 90), limits=(0, 90), de=ANGLE)
c.group("Timber under the head")
head_timber = Timber(c, suffix="_head", when=timber)
alpha_head = c.number("alpha_head", "Screw to grain", "°", 90, (0, 90), limits=(0, 90), de=ANGLE, when=timber)
c.group("The maker's values")
declared = tension.declare_makers_values(c, screw)
c.group("Design situation")
situation = JointSituation(c)

point, head = tension.Anchorage(point_timber, l_ef, alpha), tension.Anchorage(head_timber, l_ef_head, alpha_head)
chain = tension.Chain(c, screw, point, head, d_h, declared, situation)
weakest = cases(
    (chain.steel_d < chain.timber_d, "steel"),
    (~timber | (chain.withdrawal <= chain.head_side), "withdrawal"),
    (chain.pull_through >= chain.head_thread, "pull-through"),
    otherwise="head-thread",
)
mode = c.step("mode", "Weakest link", "", weakest, meanings=LINKS)

c.section("The group", EC5("8.7.2"))
n_ef = chain.group("n_ef", n)
c.step("R_ax_k", "Characteristic resistance", "kN", n_ef * chain.F_ax_Rk)
R_ax_d = c.step("R_ax_d", "Design resistance of the group", "kN", n_ef * chain.F_ax_Rd)
utilisation = c.check("utilisation", "Utilisation", F_ax_Ed / R_ax_d, source=DEFINITION, symbol="eta")

c.section("Least dimensions", EC5("Table 8.6"))
c.step("a_1_min", "Spacing in a plane along the grain", "mm", 7 * d)
c.step("a_2_min", "Spacing across that plane", "mm", 5 * d)
c.step("a_1_CG_min", "From the centre of the thread to the end", "mm", 10 * d)
c.step("a_2_CG_min", "From the centre of the thread to the edge", "mm", 4 * d)
c.step("t_min", "Thickness for which these hold", "mm", 12 * d)
c.step("l_ef_min", "Thread at the point", "mm", 6 * d, source=EC5("8.7.2(3)"))

flat, flat_head = alpha < 30, timber & (alpha_head < 30)
c.check("within_rule", "The rule covers this screw", chain.limits() & ~flat & ~flat_head, source=EC5("8.7.2"))
c.warn(flat, "alpha = {}°: the rule needs at least 30° between screw and grain.", alpha)
c.warn(
    flat_head,
    "alpha_head = {}°: the rule needs at least 30° between screw and grain.",
    alpha_head,
    source=EC5("8.7.2, least angle of 30° for pull-through", unconfirmed=True),
)

c.unchecked("spacings and thickness", "a block tearing out round the group", "splitting", "compression and buckling")
c.unchecked("the steel plate", when=~timber)
c.headline(utilisation, R_ax_d, mode)
c.picture(section(chain), links(chain, situation), against_length(chain), distances(chain))
