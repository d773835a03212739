"""Whether a residential floor feels firm underfoot."""

from ...engine import STATICS, Calculator, Source, cases, cite, interpolate, let, maximum, minimum, pi, sqrt
from ...rules.materials.strength_classes import Timber
from ...rules.standards import EC5
from ...rules.verdict import verdict
from . import floor_pictures, inputs

FINLAND = Source("Finnish annex to EN 1995-1-1", unconfirmed=True)
B_OVER_A = {0.5: 150, 1: 120, 2: 80, 4: 50}
SPREADS = {"plate": "as a plate (Finnish annex)", "none": "not at all: one joist"}

calculator = c = Calculator(
    "floor-vibration",
    "Vibration of a floor",
    "Check a member",
    "Frequency, stiffness and response to a footfall of a residential floor.",
    f"{inputs.RULES}, 7.3.3, for residential floors on four rigid edges. "
    "The defaults are the floor of Porteous and Kermani, example 4.8.4, with a damping of 1 %.",
)

stiffness = c.choice(
    "stiffness", "Stiffness", "joists", {"joists": "from the joists", "given": "given"}, de="Biegesteifigkeit"
)
joists = let(stiffness == "joists")
timber = Timber(c, "C18", when=joists)
b, h = inputs.rectangle(c, 47, 200, when=joists)
EI_l_given = c.number(
    "EI_l_given", "Stiffness along the span", "kNm2/m", 1790, (50, 50000), de="Längssteifigkeit", when=~joists
)
spacing = c.number("spacing", "Spacing of the joists", "mm", 400, (200, 4000), de="Balkenabstand", symbol="s")
L = c.number("L", "Span", "m", 3.75, (1, 12), de="Stützweite")
m = c.number("m", "Mass", "kg/m2", 35, (10, 600), de="Masse", help="Permanent load only, joists included.")
c.group("Across the joists")
B = c.number("B_floor", "Width of the floor", "m", 4.0, (1, 20), de="Deckenbreite")
EI_b = c.number(
    "EI_b", "Stiffness across the span", "kNm2/m", 2.396, (0.1, 5000), de="Quersteifigkeit", help="Of a deck: E t³/12."
)
load_spread = c.choice("load_spread", "A point load spreads", "plate", SPREADS, de="Querverteilung")
plate = let(load_spread == "plate")
c.group("Damping and limit")
zeta = c.number("zeta", "Damping ratio", "", 0.01, (0.005, 0.05), de="Dämpfungsgrad", help="1 % is 0.01.")
a = c.number("a", "Limit of deflection", "mm/kN", 1.5, (0.5, 4), de="Grenzwert a", help="A national choice.")

c.section("Frequency", EC5("7.3.3"))
of_joists = timber["E_0_mean"] * b * h**3 / (12 * spacing * 10**6)
EI_l = c.step(
    "EI_l", "Stiffness along the span", "kNm2/m", cases((joists, of_joists), otherwise=EI_l_given), source=STATICS
)
f_1 = c.step("f_1", "Fundamental frequency", "Hz", pi / (2 * L**2) * sqrt(1000 * EI_l / m), source=EC5("eq. (7.5)"))
applicable = c.step("applicable", "Above 8 Hz, so that the other checks apply", "", f_1 > 8)
eta_f = c.step("eta_f", "Frequency", "", 8 / f_1)

c.section("Deflection under 1 kN", EC5("eq. (7.3)"))
w_joist = c.step("w_joist", "One joist alone", "mm/kN", 1000 * L**3 / (48 * EI_l * spacing / 1000), source=STATICS)
k_delta = c.step(
    "k_delta", "Spread of the load", "", minimum((EI_b / EI_l) ** 0.25, B / L), source=FINLAND, shown=plate
)
spread = cite(minimum(w_joist, 1000 * L**2 / (42 * k_delta * EI_l)), FINLAND)
w_F = c.step("w_F", "Deflection", "mm/kN", cases((plate, spread), otherwise=cite(w_joist, STATICS)))
eta_w = c.step("eta_w", "Stiffness", "", w_F / a)

c.section("Velocity after an impulse of 1 Ns", EC5("eq. (7.4)"))
modes = (maximum((40 / f_1) ** 2 - 1, 0) * (B / L) ** 4 * EI_l / EI_b) ** 0.25
n_40 = c.step("n_40", "Modes up to 40 Hz", "", modes, source=EC5("eq. (7.7)"))
v = c.step("v", "Velocity", "m/(N s2)", 4 * (0.4 + 0.6 * n_40) / (m * B * L + 200), source=EC5("eq. (7.6)"))
b_v = c.step("b_v", "Parameter of the limit", "", interpolate(a, B_OVER_A), source=EC5("Figure 7.2, there b"))
# The cap only keeps the power finite.
v_lim = c.step("v_lim", "Limit", "m/(N s2)", b_v ** (cases((f_1 * zeta > 100, 100), otherwise=f_1 * zeta) - 1))
eta_vel = c.step("eta_vel", "Velocity", "", v / v_lim)

c.warn(
    ~applicable,
    "At f_1 = {:3} Hz walking can cause resonance. The floor needs a special investigation, and the other checks do not apply.",
    f_1,
)
c.warn(f_1 >= 40, "No mode lies below 40 Hz. The formula for the velocity is not made for so stiff a floor.")
c.warn(EI_b >= EI_l, "The rules assume that the floor is stiffer along its span than across it: EI_b < EI_l.")
c.warn(zeta >= 0.5, "zeta is a ratio, not a percentage: for {} % enter {}.", zeta, zeta / 100)
c.unchecked("strength and sag (see beam-check)", "flexible supports")
c.unchecked(
    "the much stricter limits that Finland pairs with its plate rule, used here (from memory 0.5 mm/kN and 9 Hz)",
    when=plate,
)
all_checks = verdict(c, {"frequency": eta_f, "stiffness": eta_w, "velocity": eta_vel})
c.headline(f_1, w_F)
c.picture(
    floor_pictures.first_mode(c),
    all_checks,
    floor_pictures.modes_across(c),
    floor_pictures.against_span(c),
    floor_pictures.limits(c, B_OVER_A),
)
