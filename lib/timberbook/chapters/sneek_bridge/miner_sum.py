"""Fatigue of a steel detail under three blocks of stress cycles."""

from ...engine import DEFINITION, Calculator, Source, Term, cases, cite, minimum, term
from . import pictures
from .common import NOT_THE_BRIDGE

CURVE = Source("EN 1993-1-9")("fatigue strength curve")
MINER = Source("Palmgren-Miner rule")
LOCAL_ROAD = Source("EN 1991-2")("50,000 lorries a year on a local road", unconfirmed=True)
BLOCKS = {1: ("Heavy", 35, 5000), 2: ("Medium", 22, 15000), 3: ("Light", 12, 30000)}

calculator = c = Calculator(
    "miner-sum",
    "Fatigue by Miner's rule",
    "Make it last",
    "The fatigue damage that three classes of lorry do to a steel rod.",
    f"{NOT_THE_BRIDGE} It was checked to Dutch standards; this is the curve of EN 1993-1-9. "
    "The 80 years and M48 are the paper's; the other defaults are illustrations.",
)

ranges, counts = {}, {}
for i, (name, stress, cycles) in BLOCKS.items():
    ranges[i] = c.number(
        f"dsigma_{i}", f"{name}: stress range", "N/mm2", stress, (0, 200), de="Spannungsschwingbreite", symbol=f"Δσ_{i}"
    )
    counts[i] = c.number(f"n_{i}", f"{name}: cycles a year", "", cycles, (0, 2e6), de="Lastspiele je Jahr")
c.group("Detail and life")
years = c.number("years", "Service life", "years", 80, (1, 120), de="Nutzungsdauer", symbol="t")
dsigma_C = c.number(
    "dsigma_C", "Detail category", "N/mm2", 50, (36, 160), de="Kerbfall", symbol="Δσ_C", help="50 is a threaded rod."
)
d = c.number("d", "Rod diameter", "mm", 48, (12, 64), de="Nenndurchmesser", help="Use 30 for other details.")
gamma_Mf = c.number("gamma_Mf", "Partial factor", "", 1.35, (1, 1.35), de="Teilsicherheitsbeiwert")

c.section("Fatigue strength", CURVE)
k_s = c.step("k_s", "Size factor", "", minimum(1, (30 / d) ** 0.25))
category = c.step("dsigma_C_d", "Strength at 2 million cycles", "N/mm2", dsigma_C * k_s / gamma_Mf, symbol="Δσ_C_d")
knee = c.step("dsigma_D_d", "Knee, at 5 million", "N/mm2", (term(2) / 5) ** (term(1) / 3) * category, symbol="Δσ_D_d")
cut_off = c.step(
    "dsigma_L_d", "Cut-off, at 100 million", "N/mm2", (term(5) / 100) ** (term(1) / 5) * knee, symbol="Δσ_L_d"
)


def damage(i: int) -> Term:
    """Declares the endurance and the damage of block i."""
    dsigma, name = ranges[i], BLOCKS[i][0].lower()
    harmful = dsigma >= cut_off
    endurance = cases((dsigma >= knee, 2e6 * (category / dsigma) ** 3), otherwise=5e6 * (knee / dsigma) ** 5)
    N = c.step(f"N_{i}", f"Cycles to failure, {name} lorries", "", endurance, when=harmful, source=CURVE)
    return c.step(f"D_{i}", f"Damage, {name} lorries", "", cases((harmful, counts[i] * years / N), otherwise=0))


c.section("Damage", MINER)
D = c.check("D", "Damage sum", damage(1) + damage(2) + damage(3))
verdict = c.step("verdict", "Verdict", "", cases((D <= 1, "pass"), otherwise="fail"), source=DEFINITION)
lorries = counts[1] + counts[2] + counts[3]
c.step(
    "n_year",
    "Cycles a year",
    "",
    cases((lorries == 50000, cite(lorries, LOCAL_ROAD)), otherwise=cite(lorries, DEFINITION)),
)

c.warn(
    (dsigma_C != 50) & (d > 30),
    "The size factor of {:3} belongs to threaded rods, category 50. For another detail enter d = 30 mm.",
    k_s,
)
c.unchecked("fatigue of glue and timber", "corrosion", "static strength")
c.headline(D, category, knee, cut_off)
c.picture(pictures.fatigue_curve(c), pictures.damages(c))
