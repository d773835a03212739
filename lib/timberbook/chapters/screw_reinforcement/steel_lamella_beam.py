"""A simply supported glulam beam with a steel strip screwed to its underside, loaded at the third points."""

from ...engine import ADDED, GEOMETRY, STATICS, Calculator, cases, cos, minimum, sin
from ...rules.fasteners import screw_slip
from ...rules.fire.hot_steel import E_STEEL
from ...rules.members import gamma_method
from . import beam_pictures
from .common import TEACHING_MODEL, inclination

calculator = c = Calculator(
    "steel-lamella-beam",
    "Beam with a screwed steel strip",
    "Check a member",
    "What a steel strip under a glulam beam adds to its stiffness and mean bending strength.",
    f"{TEACHING_MODEL} Strip thickness, steel grade and screw angle are theirs; the other defaults are illustrations. Mean "
    "values, no partial factors. The top of the beam stays elastic, so heavy strips are overrated. "
    "F_screw assumes that they share the strip's force equally; once the strip yields, those near the supports take more.",
)

t_s = c.number("t_s", "Strip thickness", "mm", 6, (3, 20), de="Lamellendicke")
f_y = c.number("f_y", "Yield strength", "N/mm2", 235, (235, 460), de="Streckgrenze")
s = c.number("s", "Screw spacing", "mm", 200, (50, 1000), de="Schraubenabstand")
l = c.number("l", "Span", "m", 5.0, (2, 15), de="Stützweite")
b = c.number("b", "Beam width", "mm", 120, (60, 300), de="Breite")
h = c.number("h", "Beam depth", "mm", 280, (120, 1000), de="Höhe")
c.group("Timber and strip")
E = c.number("E", "Mean modulus", "N/mm2", 11600, (8000, 15000), de="Elastizitätsmodul")
f_m = c.number("f_m", "Mean bending strength", "N/mm2", 35, (15, 60), de="mittlere Biegefestigkeit")
b_s = c.number("b_s", "Strip width", "mm", 120, (40, 300), de="Lamellenbreite")
b_holes = c.number("b_holes", "Width lost to holes", "mm", 20, (0, 60), de="Lochschwächung")
c.group("Screws")
n = c.number("n", "Screws per spacing", "", 2, (1, 6), whole=True, de="Schrauben nebeneinander")
d = c.number("d", "Diameter", "mm", 8, (6, 14), de="Schraubendurchmesser")
l_ef = c.number("l_ef", "Thread in the timber", "mm", 300, (80, 600), de="Einbindelänge")
alpha = inclination(c, 45, (30, 60))
c_ax = screw_slip.slip_coefficient(c)

c.section("Section", GEOMETRY)
L = c.step("L", "Span", "mm", 1000 * l)
A = c.step("A", "Timber area", "mm2", b * h)
W = c.step("W", "Section modulus", "mm3", b * h**2 / 6)
I = c.step("I", "Second moment", "mm4", b * h**3 / 12)
A_s = c.step("A_s", "Steel area", "mm2", b_s * t_s)
e = c.step("e", "Distance between the centroids", "mm", (h + t_s) / 2)

c.section("Stiffness by the γ-method", ADDED)
E_s = c.step("E_s", "Modulus of steel", "N/mm2", E_STEEL)
K_ser = c.step(
    "K_ser",
    "Slip modulus of a screw, rigid in the steel",
    "N/mm",
    screw_slip.along_joint(screw_slip.axial_slip_modulus(c_ax, d, l_ef), alpha),
)
k = c.step("k", "Flexibility of the joint", "", gamma_method.flexibility(E_s, A_s, s, n * K_ser, L))
gamma = c.step("gamma", "Share of composite action", "", gamma_method.gamma_factor(k))
a_t = c.step("a_t", "Neutral axis, below mid-depth", "mm", gamma * E_s * A_s * e / (gamma * E_s * A_s + E * A))
a_s = c.step("a_s", "From the neutral axis to the strip", "mm", e - a_t)
EI_ef = c.step("EI_ef", "Bending stiffness", "kNm2", (E * I + E * A * a_t**2 + gamma * E_s * A_s * a_s**2) / 1e9)
stiffness_gain = c.step("stiffness_gain", "Gain in stiffness", "%", 100 * (1e9 * EI_ef / (E * I) - 1), symbol="ΔK")

c.section("When the timber breaks", STATICS)
N_el = c.step(
    "N_el",
    "Force in the strip, if elastic",
    "kN",
    gamma * E_s * A_s * a_s * f_m / (1000 * E * (h / 2 - a_t)),
    undefined=(a_t >= h / 2, "the bottom edge of the timber is not in tension, so it cannot rupture there"),
)
N_y = c.step("N_y", "Yield force at the holes", "kN", f_y * (b_s - b_holes) * t_s / 1000)
N_s = c.step("N_s", "Force in the strip", "kN", minimum(N_el, N_y))
mode = c.step("mode", "State of the strip", "", cases((N_y < N_el, "yielding"), otherwise="elastic"))
M_0 = c.step("M_0", "Moment without the strip", "kNm", f_m * W / 1e6)
M_R = c.step("M_R", "Moment with the strip", "kNm", ((f_m + 1000 * N_s / A) * W + 1000 * N_s * e) / 1e6)
strength_gain = c.step("strength_gain", "Gain in strength", "%", 100 * (M_R / M_0 - 1), symbol="ΔM")
c.step("sigma_top", "Compression at the top edge", "N/mm2", f_m + 2000 * N_s / A)

c.section("Axial force in a screw at that moment", STATICS)
F_screw = c.step("F_screw", "Screw force, if shared equally", "kN", N_s * s / (n * (L / 3) * cos(alpha)))
V = c.step("V", "Shear force in the outer thirds", "kN", 3 * M_R / l)
t_end = c.step(
    "t_end",
    "Shear flow near a support, where the strip is elastic",
    "N/mm",
    V * gamma * E_s * A_s * a_s / (1e6 * EI_ef),
)
F_screw_end = c.step("F_screw_end", "Screw force near a support", "kN", t_end * s / (1000 * n * cos(alpha)))

c.refuse(b_holes >= b_s, b_holes, "must be less than the width of the strip, {} mm", b_s)
c.warn(l_ef * sin(alpha) > h, "The thread rises {:3} mm and does not fit into the beam.", l_ef * sin(alpha))
c.warn(b_s > b, "The strip is wider than the beam, {} mm.", b)
c.warn(b_holes < n * d, "The screws take {} mm of the strip's width, more than b_holes, unless staggered.", n * d)
c.warn(s > L / 3, "The spacing exceeds a third of the span, over which the screws must anchor the strip.")
c.unchecked("the screws", "crushing of the top edge", "shear", "lateral buckling", "lasting load")

c.headline(strength_gain, stiffness_gain, M_R, mode, F_screw, F_screw_end)
c.picture(beam_pictures.stresses(c), beam_pictures.elevation(c), beam_pictures.gain_against_thickness(c))
