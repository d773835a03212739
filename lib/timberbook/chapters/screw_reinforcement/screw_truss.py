"""A truss of screws inside a glulam beam: its forces, and the shear stiffness it adds."""

from ...engine import ADDED, GEOMETRY, STATICS, Calculator, Like, Term, cases, cos, pi, sin, sqrt, tan, tanh
from ...rules.fasteners import screw_slip
from ...rules.fire.hot_steel import E_STEEL
from . import beam_pictures
from .common import TEACHING_MODEL, inclination

calculator = c = Calculator(
    "screw-truss",
    "Truss of screws in a beam",
    "Check a member",
    "The screw forces by the truss analogy, and the gain in shear modulus.",
    f"{TEACHING_MODEL} The layouts are theirs; all defaults are illustrations. The model is elastic.",
)

layout = c.choice("layout", "Layout", "warren", beam_pictures.LAYOUTS, de="Anordnung")
posts, warren = layout == "posts", layout == "warren"
V = c.number("V", "Shear force", "kN", 40, (1, 300), limits=(0, None), de="Querkraft")
z = c.number("z", "Depth of the truss", "mm", 300, (100, 1200), de="Fachwerkhöhe")
s = c.number("s", "Spacing of parallel screws", "mm", 300, (50, 1500), de="Schraubenabstand")
alpha = inclination(c, 45, (30, 60))
n = c.number("n", "Screws side by side", "", 2, (1, 6), whole=True, de="Schrauben nebeneinander")
c.group("Screws")
d = c.number("d", "Outer diameter", "mm", 8, (6, 14), de="Gewindeaußendurchmesser")
d_core = c.number("d_core", "Core diameter", "mm", 5.0, (3.5, 10), de="Kerndurchmesser")
c_ax = screw_slip.slip_coefficient(c)
c.group("Timber")
b = c.number("b", "Width", "mm", 120, (60, 300), de="Breite")
G = c.number("G", "Shear modulus", "N/mm2", 600, (400, 900), de="Schubmodul")
E_90 = c.number(
    "E_90", "Modulus across the grain", "N/mm2", 300, (200, 500), de="Elastizitätsmodul quer zur Faser", when=~warren
)

c.section("Forces, if the truss carries all the shear", STATICS)
l_panel = c.step(
    "l_panel", "Length of a panel", "mm", cases((posts, z / tan(alpha)), otherwise=2 * z / tan(alpha)), source=GEOMETRY
)
X = c.step("X", "Vertical force per screw", "kN", V * s / (n * l_panel))
F_t = c.step("F_t", "Tension per screw", "kN", cases((posts, X), otherwise=X / sin(alpha)))
F_c = c.step("F_c", "Compression per strut", "kN", X / sin(alpha))

c.section("Bond", ADDED)
EA = c.step("EA", "Axial stiffness of the core", "N", E_STEEL * pi * d_core**2 / 4)


def bond(x: Term) -> Term:
    """The screw's mean strain over that of the timber around it."""
    return 1 - tanh(x) / x


def family(suffix: str, name: str, half_length: Term, pitch: Term, shown: Like) -> tuple[Term, Term]:
    """Declares the steps of one family of parallel screws, `pitch` apart at right angles to themselves."""
    x = c.step(f"x{suffix}", f"Bond parameter, {name}", "", sqrt(c_ax * d / EA) * half_length, shown=shown)
    share = c.step(f"k_bond{suffix}", f"Bond factor, {name}", "", bond(x), shown=shown)
    return share, c.step(f"k{suffix}", f"Smeared modulus, {name}", "N/mm2", share * n * EA / (b * pitch), shown=shown)


k_bond, k = family("", "diagonals", z / (2 * sin(alpha)), s * sin(alpha), True)
_, k_post = family("_post", "posts", z / 2, s, posts)

c.section("Shear stiffness", ADDED)
G_screws = c.step(
    "G_screws",
    "Added by the diagonals",
    "N/mm2",
    cases((warren, 2 * k * sin(alpha) ** 2 * cos(alpha) ** 2), otherwise=k * sin(alpha) ** 2 * cos(alpha) ** 2),
)
C = c.step(
    "C",
    "Coupling of shear and squeezing",
    "N/mm2",
    cases((warren, 0), otherwise=k * sin(alpha) ** 3 * cos(alpha)),
    shown=~warren,
)
E_90_ef = c.step(
    "E_90_ef",
    "Modulus across the grain, with screws",
    "N/mm2",
    cases(
        (warren, E_90 + 2 * k * sin(alpha) ** 4),
        (posts, E_90 + k * sin(alpha) ** 4 + k_post),
        otherwise=E_90 + k * sin(alpha) ** 4,
    ),
    shown=~warren,
)
G_ef = c.step(
    "G_ef", "Effective shear modulus", "N/mm2", cases((warren, G + G_screws), otherwise=G + G_screws - C**2 / E_90_ef)
)
gain = c.step("gain", "Gain in shear stiffness", "%", 100 * (G_ef / G - 1), symbol="ΔG")

c.refuse(d_core >= d, d_core, "must be less than the outer diameter, {} mm", d)
c.warn(s > l_panel, "The screws stand further apart than a panel of {} mm, so they form no truss.", l_panel)

c.warn(n * d >= b, "{} screws of {} mm do not fit side by side into the beam.", n, d)
c.unchecked("the screws' capacity and anchorage", "spacings", "lasting load")
c.headline(gain, G_ef, F_t, F_c)
c.picture(beam_pictures.truss(c), beam_pictures.gain_by_layout(c))
