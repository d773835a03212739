"""An old strut flanked by glulam, checked with permissible stresses."""

from ...engine import ADDED, Calculator, Source, Term, cases, cite, cos, interpolate, load_rows, lookup
from . import strut_pictures
from .built_up import EXAMPLE, Strut, shear_reduction

DIN = Source("DIN 1052:1988")
BUCKLING_NUMBERS = load_rows(__file__, "buckling-numbers.csv")
TABLES = {
    "glulam": DIN("buckling numbers of glulam", unconfirmed=True),
    "solid": DIN("buckling numbers of solid softwood"),
}


def buckling_number(slenderness: Term, material: str) -> Term:
    """From the table up to 100, and on Euler's curve beyond."""
    points = {row.number("slenderness"): row.number(material) for row in BUCKLING_NUMBERS}
    number = cases((slenderness > 100, 3 * slenderness**2 / 10000), otherwise=interpolate(slenderness, points))
    return cite(number, TABLES[material])


calculator = c = Calculator(
    "strengthened-strut",
    "Strengthened strut, permissible stresses",
    "Check a member",
    "Buckling and screws of an old strut with a new member screwed to each side, by the γ-method.",
    "DIN 1052:1988 (withdrawn) as used by Pock (2008), whose example gives the defaults. The checks of the core and of the "
    "other axis are added.",
)

N = c.number("N", "Service compression", "kN", 180, (10, 1000), limits=(0, None), de="Druckkraft")
strut = Strut(c)
c.group("Permissible stresses")
curve = c.choice("curve", "Buckling table", "glulam", {"glulam": "glulam", "solid": "solid timber"}, de="Knickzahlen")
sigma_adm_1 = c.number("sigma_adm_1", "Compression, sides", "N/mm2", 11.0, (5, 15), de="zulässige Druckspannung")
sigma_adm_2 = c.number(
    "sigma_adm_2", "Compression, core", "N/mm2", 8.5, (5, 15), de="zulässige Druckspannung", help="Not in the paper."
)
f_ax_adm = c.number("f_ax_adm", "Withdrawal", "N/mm2", 6.0, (3, 8), de="zulässige Ausziehspannung")

c.section("Buckling")
omega, omega_max = (
    c.step(name, label, "", lookup(curve, {material: buckling_number(slenderness, material) for material in TABLES}))
    for name, label, slenderness in (
        ("omega", "Buckling number, with slip", strut.lambda_ef),
        ("omega_max", "Governing buckling number", strut.lambda_max),
    )
)
c.check("eta_side", "Side members", omega_max * 1000 * N / (strut.A_ef * sigma_adm_1), source=EXAMPLE)
stress_ratio = omega_max * strut.n_2 * 1000 * N / (strut.A_ef * sigma_adm_2)
S10 = DIN("permissible compression of 8.5 N/mm² for grade S10", unconfirmed=True)
c.check(
    "eta_core", "Old core", cases((sigma_adm_2 == 8.5, cite(stress_ratio, S10)), otherwise=cite(stress_ratio, ADDED))
)

c.section("Screws", EXAMPLE)
r = c.step(
    "r",
    "Reduction for stocky struts",
    "",
    shear_reduction(strut.lambda_ef),
    source=DIN("reduction of the substitute shear force below slenderness 60", unconfirmed=True),
)
Q_i = c.step("Q_i", "Substitute shear force", "kN", r * omega * N / 60)
t_ef = c.step("t_ef", "Shear flow in a joint", "N/mm", 1000 * Q_i * strut.gamma_1 * strut.A_1 * strut.a_1 / strut.I_ef)
F_adm = c.step(
    "F_adm",
    "Permissible force of a screw, along the joint",
    "kN",
    f_ax_adm * strut.d * strut.s_g * cos(strut.alpha) / 1000,
)
s_max = c.step(
    "s_max",
    "Permissible spacing at this shear flow",
    "mm",
    1000 * F_adm / t_ef,
    undefined=(N <= 0, "without a load the joint carries no shear"),
)
c.check("eta_screw", "Screws", strut.s * t_ef / (1000 * F_adm))

c.unchecked("the screws' steel")
c.headline(*(c.steps[f"eta_{part}"] for part in ("screw", "side", "core")), s_max, strut.gamma_1, strut.lambda_ef)
c.picture(
    strut_pictures.section_and_plan(strut), strut_pictures.stiffness(strut), strut_pictures.against_spacing(c, strut)
)
