"""What the beam and the truss share: the roof, the partial factors and the checks that both need."""

from ...engine import DEFINITION, Calculator, Number, Source, Step, Term, maximum, minimum, name_of, sqrt
from ...rules.materials.design import K_MOD, design_value
from ...rules.members.bearing import K_C_90, LONGEST, SPREAD, bearing_stress

PAPER = Source("Blaß and Eberhart (2008)")
RULES = "DIN 1052:2004 (withdrawn), not Eurocode 5, as applied by Blaß and Eberhart (2008)."
GAMMA_M, GAMMA_G, GAMMA_Q = 1.3, 1.35, 1.5
UNIT_WEIGHT = 5  # kN/m3
K_MOD_PERMANENT = K_MOD[1, 2][0]
K_MOD_WET = K_MOD[3,][3]  # short-term
LITTLE_SNOW = (
    "There is so little snow that the permanent load alone governs. "
    f"Check it with s = 0 and k_mod = {K_MOD_PERMANENT} or less."
)


def span(c: Calculator) -> Number:
    return c.number("L", "Span", "m", 28.2, (10, 40), de="Spannweite")


def snow(c: Calculator) -> Number:
    return c.number("s", "Snow on the roof", "kN/m2", 1.10, (0, 3), de="Schneelast auf dem Dach")


def roofing(c: Calculator) -> tuple[Number, Number]:
    return (
        c.number("spacing", "Girder spacing", "m", 6.16, (2, 8), de="Binderabstand", symbol="e"),
        c.number("g_roof", "Roof build-up", "kN/m2", 0.25, (0.1, 1.5), limits=(0, None), de="Dachaufbau"),
    )


def creep(c: Calculator) -> Number:
    return c.number("k_def", "Creep factor", "", 0.8, (0.6, 2), limits=(0, None), de="Verformungsbeiwert")


def bearing_length(c: Calculator) -> Number:
    length = c.number("l_bearing", "Bearing length", "mm", 360, (100, 400), de="Auflagerlänge")
    c.warn(length > LONGEST, f"The factor k_c_90 holds for bearings up to {LONGEST} mm long, so this one is overrated.")
    return length


def design_strength(c: Calculator, characteristic: Number) -> Step:
    name = characteristic.name.removesuffix("_k") + "_d"
    return c.step(name, characteristic.label, "N/mm2", design_value(characteristic, c["k_mod"], GAMMA_M))


def bearing(c: Calculator, R: Term, f_c_90_d: Term) -> Step:
    """The contact length counts 30 mm more on the side of the span."""
    sigma = c.step("sigma_c_90_d", "Bearing stress", "N/mm2", bearing_stress(R, c["b"], c["l_bearing"] + SPREAD))
    return c.step("eta_bearing", "Bearing", "", sigma / (K_C_90["glulam"] * f_c_90_d))


def bracing(c: Calculator, N: Term) -> Step:
    L = c["L"]
    return c.step("q_brace", "Load on the bracing, per girder", "kN/m", minimum(1, sqrt(15 / L)) * N / (30 * L))


def deflection(c: Calculator, w_G: Term, w_Q: Term) -> list[Step]:
    """Snow does not creep (psi_2 = 0), yet the paper counts all of it in the last check."""
    L, k_def = c["L"], c["k_def"]
    w_fin = c.step("w_fin", "Final deflection", "mm", w_G * (1 + k_def) + w_Q)
    c.warn(
        (k_def >= 2) & (c["k_mod"] > K_MOD_WET),
        f"k_def is that of service class 3, where snow has k_mod = {K_MOD_WET} at most.",
    )
    return [
        c.step("eta_w_Q", "Deflection under snow", "", w_Q / (1000 * L / 300)),
        c.step("eta_w_net", "Deflection added after erection", "", (w_fin - w_G) / (1000 * L / 200)),
        c.step("eta_w_fin", "Final deflection", "", w_fin / (1000 * L / 200)),
    ]


def governing(c: Calculator, *utilisations: Step) -> tuple[Step, Step]:
    c.section("Result", DEFINITION)
    eta_max = c.check("eta_max", "Greatest utilisation", maximum(*utilisations))
    names = {eta.name.removeprefix("eta_").lower(): eta for eta in utilisations}
    meanings = {name: eta.label for name, eta in names.items()}
    return eta_max, c.step("governing", "Governing check", "", name_of(eta_max, names), meanings=meanings)
