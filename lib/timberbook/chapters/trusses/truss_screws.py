"""The screws that tie a web member to a chord, loaded along their axes."""

from ...engine import GEOMETRY, Calculator, Term, cases, cos, minimum, name_of, pi, sin, term
from ...rules.materials.design import declare_k_mod, design_value
from . import member_pictures, roof
from .roof import GAMMA_M, PAPER

FLATTEST = 45  # degrees between screw and grain

calculator = c = Calculator(
    "truss-screws",
    "Screwed truss node",
    "Design a connection",
    "Withdrawal and steel failure of the screws that run through a chord into the cross layers of a diagonal.",
    f"{roof.RULES} The defaults are their member 38. As there, contact carries nothing.",
)

N = c.number("N_d", "Force in the diagonal", "kN", 184.4, (-600, 600), de="Stabkraft")
alpha = c.number("alpha", "Angle to the chord", "°", 46.3, (40, 90), limits=(None, 90), de="Anschlusswinkel")
n = c.number("n", "Screws", "", 4, (1, 12), whole=True, de="Anzahl der Schrauben")
h_chord = c.number("h_chord", "Chord depth", "mm", 260, (160, 600), de="Gurthöhe")
l_screw = c.number("l_screw", "Screw length", "mm", 800, (400, 3000), de="Schraubenlänge")
with_angle = c.flag(
    "angle_factor", "Apply the angle factor", True, de="Winkelbeiwert", help="The paper's table leaves it out."
)
c.group("Screw")
d = c.number("d", "Thread diameter", "mm", 16, (8, 20), de="Gewindeaußendurchmesser")
d_core = c.number("d_core", "Core diameter", "mm", 13, (5, 16), de="Kerndurchmesser")
f_u_k = c.number("f_u_k", "Tensile strength", "N/mm2", 800, (300, 1000), de="Zugfestigkeit")
c.group("Timber")
rho_chord = c.number("rho_chord", "Density of the chord", "kg/m3", 410, (300, 500), de="Rohdichte des Gurtes")
rho_web = c.number("rho_web", "Density of the diagonal", "kg/m3", 400, (300, 500), de="Rohdichte des Füllstabes")
k_mod = declare_k_mod(c, 0.9)

c.section("Anchorage lengths", GEOMETRY)
l_chord = c.step("l_ef_chord", "Thread in the chord", "mm", h_chord / sin(alpha))
l_web = c.step("l_ef_web", "Thread in the diagonal", "mm", l_screw - l_chord)
c.refuse(l_screw <= l_chord, l_screw, "must be greater than the {} mm that lie in the chord", l_chord)


def withdrawal_parameter(rho_k: Term) -> Term:
    """Empirical, for screws of capacity class 2."""
    return 70 * rho_k**2 / 10**6


c.section("One screw", PAPER("truss, section 6.3"))
f_chord = c.step("f_1_k_chord", "Withdrawal parameter of the chord", "N/mm2", withdrawal_parameter(rho_chord))
f_web = c.step("f_1_k_web", "Withdrawal parameter of the diagonal", "N/mm2", withdrawal_parameter(rho_web))
k_alpha = c.step(
    "k_alpha", "Angle factor", "", cases((with_angle, sin(alpha) ** 2 + term(4) / 3 * cos(alpha) ** 2), otherwise=1)
)
R_chord = c.step(
    "R_chord_d", "Withdrawal from the chord", "kN", design_value(f_chord * d * l_chord / k_alpha, k_mod, GAMMA_M) / 1000
)
R_web = c.step("R_web_d", "Withdrawal from the diagonal", "kN", design_value(f_web * d * l_web, k_mod, GAMMA_M) / 1000)
R_steel = c.step(
    "R_steel_d", "Steel in tension", "kN", pi / 4 * f_u_k * d_core**2 / 1.25 / 1000, source=PAPER("truss, section 6.2")
)
R_ax = c.step("R_ax_d", "Resistance of one screw", "kN", minimum(R_chord, R_web, R_steel))
parts = {"chord": R_chord, "web": R_web, "steel": R_steel}
mode = c.step("mode", "Weakest part", "", name_of(R_ax, parts), meanings={name: R.label for name, R in parts.items()})

c.section("The node", PAPER("truss, section 6.3"))
n_req = c.step("n_req", "Screws needed", "", abs(N) / R_ax)
eta = c.check("eta", "Utilisation", n_req / n)

c.warn(alpha < FLATTEST, f"The screws meet the grain at {{}}°. The rule holds from {FLATTEST}°.", alpha)
c.warn(d_core >= d, "The core must be thinner than the thread, d = {} mm: R_steel_d is too high until it is.", d)
c.warn(
    ~with_angle & (alpha < 90), "Without the angle factor the chord is overrated. Use this only to retrace the print."
)
c.unchecked("spacings", "the group effect", "splitting and rolling shear in the diagonal", "splitting of the chord")
c.unchecked("buckling of the screws", when=N < 0)
c.headline(eta, n_req, R_ax, mode)
c.picture(member_pictures.node(c), member_pictures.screw_resistances(c))
