"""Earthquake force and base moment of a hall frame with a pinned beam and semi-rigid column bases."""

from ...engine import GEOMETRY, STATICS, Calculator, Source, cases, cite, pi, sqrt, term
from ...rules.actions import spectrum
from ...rules.actions.spectrum import GRAVITY, T_D, period
from ...rules.materials.strength_classes import declare_class
from ...rules.members import buckling
from ...rules.standards import EC5
from . import frame_pictures
from .sway import REPORT, sway_stiffness

GL24C = Source("EN 14080:2013, default 5 % modulus and compressive strength of GL24c", unconfirmed=True)

calculator = c = Calculator(
    "portal-frame",
    "Portal frame in an earthquake",
    "Design for earthquakes",
    "Mass, period, equivalent force and base moment of one column with its half of the frame.",
    "Kuhlmann and Brühl (2015), section 7.3, with the spectrum of DIN EN 1998-1/NA:2011 (since replaced) at 5 % damping, "
    "without its rising branch. The defaults are their hall in zone 3 on ground C-R.",
)

span = c.number("span", "Span", "m", 16, (6, 40), de="Spannweite", symbol="l")
H = c.number("H", "Column height", "m", 5.5, (2.5, 10), de="Stützenhöhe")
k_phi = c.number("k_phi", "Stiffness of the base", "kNm/rad", 10500, (1000, 1e6), de="Drehfedersteifigkeit")
a_g = c.number("a_g", "Ground acceleration", "m/s2", 0.8, (0.2, 4), limits=(0, None), de="Bodenbeschleunigung")
q = c.number("q", "Behaviour factor", "", 1, (1, 5), de="Verhaltensbeiwert")
ordinates = {"plateau": "on the plateau", "period": "at the frame's period"}
ordinate = c.choice("ordinate", "Read the spectrum", "plateau", ordinates, de="Ordinate des Antwortspektrums")
c.group("Column")
b = c.number("b", "Width", "mm", 180, (100, 400), de="Breite")
h = c.number("h", "Depth", "mm", 600, (200, 1500), de="Höhe")
declare_class(c, {name: name for name in ("E_0_mean", "E_0_05", "f_c_0_k")}, kinds=("GL",))
E_mean = c.number("E_0_mean", "Mean modulus", "N/mm2", 11000, (6000, 16000), de="Elastizitätsmodul")
E_05 = c.number("E_0_05", "5 % modulus", "N/mm2", 9100, (6000, 16000), de="5-%-Quantil des Elastizitätsmoduls")
f_c = c.number("f_c_0_k", "Compressive strength", "N/mm2", 21.5, (16, 32), de="Druckfestigkeit in Faserrichtung")
c.group("Loads")
spacing = c.number("spacing", "Spacing of the frames", "m", 4, (2, 8), de="Rahmenabstand", symbol="e")
g_beam = c.number("g_beam", "Beam", "kN/m", 0.74, (0.1, 4), limits=(0, None), de="Eigengewicht des Binders")
g_roof = c.number("g_roof", "Roof", "kN/m2", 0.75, (0, 5), de="Eigengewicht des Dachs")
g_wall = c.number("g_wall", "Wall", "kN/m2", 0.5, (0, 5), de="Eigengewicht der Fassade")
s = c.number("s", "Snow on the roof", "kN/m2", 1.21, (0, 5), de="Schneelast")
psi_E = c.number("psi_E", "Share of the snow", "", 0.5, (0, 1), limits=(0, 1), de="Kombinationsbeiwert")
c.group("Site")
S = c.number("S", "Subsoil factor", "", 1.5, (0.75, 1.8), de="Untergrundparameter")
gamma_I = c.number("gamma_I", "Importance factor", "", 1, (0.8, 1.4), de="Bedeutungsbeiwert")
T_C = c.number("T_C", "End of the plateau", "s", 0.3, (0.2, 0.8), limits=(0.01, T_D), de="Kontrollperiode")

c.section("Seismic mass", REPORT("eq. (7.4)"))
N = c.step(
    "N", "Weight on one column", "kN", span / 2 * (g_beam + spacing * (g_roof + psi_E * s)) + g_wall * spacing * H / 2
)
m = c.step("m", "Mass", "t", N / GRAVITY)

c.section("Period", STATICS)
I = c.step("I", "Second moment of area", "mm4", b * h**3 / 12, source=GEOMETRY)
k_col = c.step("k_col", "Clamped column", "kN/m", 3 * E_mean * I / (term(10) ** 9 * H**3), source=REPORT("eq. (7.22)"))
k_tot = c.step("k_tot", "Column on its spring", "kN/m", sway_stiffness(k_col, H, k_phi))
T = c.step("T", "Period", "s", period(m, k_tot), source=REPORT("eq. (7.23), (7.24)"))
c.step("f", "Frequency", "Hz", 1 / T, source=REPORT("eq. (7.23)"))

c.section("Equivalent force")
S_plateau = c.step("S_plateau", "Plateau of the spectrum", "m/s2", 2.5 * a_g * S * gamma_I, source=REPORT("eq. (7.6)"))
at_period = spectrum.ordinate(T, a_g * S * gamma_I, 2.5, None, T_C)
S_T = c.step("S_T", "Spectrum at the period", "m/s2", at_period, source=REPORT("eq. (7.6), (7.25)"))
force = cases((ordinate == "plateau", m * S_plateau / q), otherwise=m * S_T / q)
F_b = c.step("F_b", "Force per column", "kN", force, source=REPORT("eq. (7.2), (7.5)"))
M_I = c.step("M_I", "First-order moment", "kNm", F_b * H, source=REPORT("eq. (7.8)"))

c.section("Second-order part", REPORT("eq. (7.10) to (7.13)"))
beta = c.step("beta", "Buckling length factor", "", sqrt(4 + pi**2 * E_05 * I / (term(10) ** 9 * H * k_phi)))
l_ef = c.step("l_ef", "Buckling length", "m", beta * H)
slenderness = c.step("slenderness", "Slenderness", "", buckling.slenderness(l_ef, h), symbol="lambda")
relative = cite(buckling.relative_slenderness(slenderness, f_c, E_05), GL24C)
lambda_rel = c.step("lambda_rel", "Relative slenderness", "", relative, source=EC5("eq. (6.21)"))
k = c.step("k", "Auxiliary value, glulam", "", buckling.buckling_helper(lambda_rel, 0.1), source=EC5("eq. (6.27)"))
k_c = c.step("k_c", "Buckling factor", "", buckling.buckling_factor(lambda_rel, k), source=EC5("eq. (6.25)"))
M_II = c.step("M_II", "Substitute moment", "kNm", N * (1 / k_c - 1) * h / (6 * term(1000)), source=REPORT("eq. (7.9)"))
M_Ed = c.step("M_Ed", "Moment at the base", "kNm", M_I + M_II, source=REPORT("eq. (7.17)"))

c.refuse(N <= 0, g_beam, "must be greater than 0 when nothing else has any weight")
c.warn(E_mean < E_05, "E_0_05 exceeds E_0_mean, but a 5 % value lies below the mean. Change the two together.")
c.warn(k_tot <= N / H, "The weight alone overturns the column: N / H exceeds its sway stiffness k_tot.")
c.warn(q > 4, "The annex allows a frame q = 4 at most; 5 is for sheathed walls (Table 7.1 of the report).")
leaning = N * m * S_T / k_tot  # a frame that yields sways about as far as an elastic one
c.warn(
    leaning > M_II,
    "The weight times the elastic sway is {:3} kNm, more than the substitute M_II. M_Ed may be too small.",
    leaning,
)
c.unchecked("the resistance of column and base", "the other direction of the hall")
c.unchecked("that the base yields first, and turns as far as q demands", when=q > 1.5)
c.headline(M_Ed, F_b, T, m)
c.picture(frame_pictures.frame(c), frame_pictures.oscillator(c), frame_pictures.spectrum(c))
