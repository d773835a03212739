"""One side of a tension splice with a single cover piece and inclined screws."""

from ...engine import ADDED, DEFINITION, STATICS, Calculator, cases, cos, minimum, pi, sin
from ...rules.fasteners import screw_slip, withdrawal
from ...rules.standards import EC5
from . import joint_pictures
from .common import TEACHING_MODEL, inclination

calculator = c = Calculator(
    "screwed-splice",
    "Splice with inclined screws",
    "Design a connection",
    "Capacity and stiffness of inclined screws in a one-sided splice, and the stresses in its cover piece.",
    f"{TEACHING_MODEL} The number and diameter of the screws are theirs; the other defaults are illustrations. There are no "
    "factors for density or diameter, and no perpendicular screws.",
)

F = c.number("F", "Tension", "kN", 80, (1, 500), limits=(0, None), de="Zugkraft")
n = c.number("n", "Inclined screws", "", 6, (1, 24), whole=True, de="Anzahl der Schrauben")
alpha = inclination(c, 30, (15, 60))
d = c.number("d", "Diameter", "mm", 8, (6, 14), de="Schraubendurchmesser")
l_ef = c.number("l_ef", "Thread in each member", "mm", 200, (50, 500), de="Einbindelänge")
c.group("Screws and friction")
f_ax = c.number("f_ax", "Withdrawal parameter", "N/mm2", 12, (8, 20), de="Ausziehparameter")
F_tens = c.number("F_tens", "Tensile capacity", "kN", 17, (8, 60), de="Zugtragfähigkeit")
mu = c.number("mu", "Friction in the joint", "", 0.25, (0, 0.5), de="Reibungsbeiwert")
c_ax = screw_slip.slip_coefficient(c)
c.group("Cover piece")
b = c.number("b", "Width", "mm", 160, (60, 400), de="Laschenbreite")
t = c.number("t", "Thickness", "mm", 100, (40, 240), de="Laschendicke")
e = c.number("e", "Eccentricity of the force", "mm", 30, (0, 200), de="Ausmitte")

c.section("One screw", DEFINITION)
F_w = c.step(
    "F_w",
    "Withdrawal",
    "kN",
    f_ax * d * l_ef / (1000 * withdrawal.angle_divisor(alpha)),
    source=EC5("8.7.2, simplified"),
)
F_ax = c.step("F_ax", "Axial capacity", "kN", minimum(F_w, F_tens))
mode = c.step("mode", "Failure", "", cases((F_w < F_tens, "withdrawal"), otherwise="steel"))

c.section("The joint", STATICS)
F_R = c.step("F_R", "Capacity", "kN", n * F_ax * (cos(alpha) + mu * sin(alpha)))
c.check("eta", "Utilisation of the screws", F / F_R, source=DEFINITION)
K_ax = c.step("K_ax", "Slip modulus of one thread", "N/mm", screw_slip.axial_slip_modulus(c_ax, d, l_ef), source=ADDED)
K = c.step("K", "Stiffness", "kN/mm", n * screw_slip.along_joint(screw_slip.two_threads(K_ax), alpha) / 1000)

c.section("Cover piece", STATICS)
sigma_t = c.step("sigma_t", "Tensile stress", "N/mm2", 1000 * F / (b * t))
sigma_m = c.step("sigma_m", "Bending stress", "N/mm2", 6000 * F * e / (b * t**2))

c.warn(
    alpha < 30,
    "The withdrawal rule does not cover screws at less than 30° to the grain.",
    source=EC5("8.7.2, least angle of 30° to the grain", unconfirmed=True),
)
c.warn(l_ef * sin(alpha) > t, "The thread rises {:3} mm and does not fit into the cover piece.", l_ef * sin(alpha))
c.warn(
    1000 * F_tens > 1100 * pi * (0.7 * d) ** 2 / 4,
    "F_tens = {} kN is more than a screw of {} mm is likely to carry: enter its own capacity.",
    F_tens,
    d,
)
c.unchecked("the timber's stresses", "splitting and spacings", "the group effect", "safety factors", "lasting load")

c.headline(c.steps["eta"], F_R, mode, K, sigma_t, sigma_m)
c.picture(joint_pictures.splice(c), joint_pictures.force_triangle(c), joint_pictures.capacity_against_angle(c))
