"""Forces and deflections of the truss, every check that follows from them, and the beam beside it."""

from ...engine import ADDED, DEFINITION, RECONSTRUCTION, Calculator, Solution, Undefined, maximum
from . import comparison, roof, tapered_beam, truss_pictures
from .frame import Response, Y
from .roof import GAMMA_G, GAMMA_Q, PAPER
from .truss_screws import FLATTEST, k_mod
from .warren import Truss

LISTED_DIAGONALS = 9

calculator = c = Calculator(
    "truss-analysis",
    "Truss analysis, against the beam",
    "Check a member",
    "Forces and deflections of the roof truss, the checks of its members and screws, and the beam for the same roof.",
    f"{roof.RULES} The frame is a reconstruction. Materials, web sections and screws are the paper's, whatever the load; "
    "k_mod = 0.9.",
)

roof.span(c)
roof.snow(c)
h_eaves = c.number("h_eaves", "Depth at the eaves", "mm", 1820, (1000, 3500), de="Binderhöhe an der Traufe")
c.choice("n_diag", "Diagonals per half", 9, (5, 7, 9, 11, 13), de="Diagonalen je Hälfte")
c.number("b_chord", "Chord width", "mm", 260, (160, 400), de="Gurtbreite")
h_chord = c.number("h_chord", "Chord depth", "mm", 260, (160, 400), de="Gurthöhe")
c.group("Roof")
c.number("alpha", "Pitch", "°", 3, (0, 10), limits=(0, 89), de="Dachneigung")
roof.roofing(c)
c.number("snow_right", "Share of snow on the right half", "", 1, (0, 1), de="Schneeanteil rechts", symbol="k_right")
c.group("Joints")
c.flag("ridge_hinge", "Hinge at the ridge", True, de="Firstgelenk")
c.number("slip", "Slip of each web joint per 100 kN", "mm", 0, (0, 3), de="Nachgiebigkeit je Anschluss", symbol="u")
c.refuse(h_eaves <= 2 * h_chord, h_eaves, "must be greater than both chords together, {} mm", 2 * h_chord)

c.section("Forces under 1.35 G + 1.5 Q, tension positive", RECONSTRUCTION)
c.output("R_d", "Left reaction", "kN")
for number in range(1, LISTED_DIAGONALS + 1):
    c.output(f"N_web_{number}", f"Diagonal {number} from the left", "kN", shown=c["n_diag"] >= number)
c.output("N_web_max", "Greatest force in a diagonal", "kN")
c.output("N_web_min", "Least force in a diagonal", "kN")
c.output("N_top_min", "Top chord", "kN")
c.output("N_bottom_max", "Bottom chord", "kN")
c.output("M_top", "Greatest moment at a node of the top chord", "kNm")
c.output("M_bottom", "Greatest moment at a node of the bottom chord", "kNm")
c.section("Deflection at mid-span", RECONSTRUCTION)
c.output("w_G_inst", "Deflection under permanent load", "mm")
c.output("w_Q_inst", "Deflection under snow", "mm")
c.section("Shape", RECONSTRUCTION)
c.output("L_web_1", "System length of the first diagonal", "mm")
alpha_min = c.output("alpha_min", "Least angle between a diagonal and a chord", "°")
volume = c.output("volume", "Timber in the truss", "m3", symbol="V_truss")

c.section("Checks of the truss", PAPER("truss, sections 5 to 7"))
eta_chords = c.output("eta_chords", "Chords, bearing and deflection")
eta_web = c.output("eta_web", "Web members, over their system length")
eta_screws = c.output("eta_screws", "Screws, with the angle factor, at the weaker end")
c.output("screws", "Screws, as the paper chose them", symbol="n_screws")
c.output("screws_needed", "Screws needed (an even number per end)", symbol="n_needed", source=ADDED)
eta_truss = c.check(
    "eta_truss", "Utilisation of the truss", maximum(eta_chords, eta_web, eta_screws), source=DEFINITION
)

c.section("The paper's beam, 180 × 1060 to 1800 mm, on this span and fully loaded", PAPER("beam, section 5"))
eta_beam = c.output("eta_beam", "Utilisation of the paper's beam", check=True)
volume_beam = c.output("volume_beam", "Timber in the paper's beam", "m3", symbol="V_beam")
c.step("saving", "Timber that the truss saves", "%", 100 * (1 - volume / volume_beam), symbol="ΔV", source=DEFINITION)

c.section("The lightest beam of this pitch that passes, in steps of 20 mm", ADDED)
c.output("b_lightest", "Width", "mm", symbol="b")
c.output("h_A_lightest", "Depth at the support", "mm", symbol="h_A")
c.output("h_ap_lightest", "Depth at the apex", "mm", symbol="h_ap")
lightest = c.output("volume_lightest", "Timber in the lightest beam that passes", "m3", symbol="V_min")

c.warn(
    alpha_min < FLATTEST,
    f"A diagonal meets a chord at {{:3}}°. The rule for the screws holds from {FLATTEST}°.",
    alpha_min,
)
c.warn(
    c["snow_right"] < 1,
    "The truss is checked for this uneven snow only, the beam for full snow. Check the truss for full snow too.",
)
c.unchecked("wind", "sideways buckling of the truss", "screw spacings, splitting and rolling shear at the nodes")
c.unchecked("reinforcement of the beam's apex")
c.headline(eta_truss, volume, eta_beam, volume_beam, lightest)


def forces(truss: Truss, design: Response, permanent: Response, snow: Response) -> dict[str, float]:
    """In kN, kNm and mm."""
    N, M = design.N / 1e3, abs(design.M) / 1e6
    diagonals = N[truss.diagonals]
    return {f"N_web_{i + 1}": diagonals[i] if i < truss.n else 0.0 for i in range(LISTED_DIAGONALS)} | {
        "R_d": design.reaction[0, Y] / 1e3,
        "N_web_max": diagonals.max(),
        "N_web_min": diagonals.min(),
        "N_top_min": N[truss.top].min(),
        "N_bottom_max": N[truss.bottom].max(),
        "M_top": M[truss.top].max(),
        "M_bottom": M[truss.bottom].max(),
        "w_G_inst": 0 - permanent.displacement[truss.n, Y],
        "w_Q_inst": 0 - snow.displacement[truss.n, Y],
        "L_web_1": truss.web[0].length,
        "alpha_min": min(min(one.angles) for one in truss.web[: 2 * truss.n]),
        "volume": truss.volume / 1e9,
    }


@c.solver
def solve(L: float, s: float, spacing: float, g_roof: float, snow_right: float, **shape: float) -> Solution:
    n, b, h, hinged = int(shape["n_diag"]), shape["b_chord"], shape["h_chord"], bool(shape["ridge_hinge"])
    truss = Truss(1000 * L, shape["h_eaves"] - h, shape["alpha"], n, b, h, hinged, shape["slip"])
    permanent, snow = truss.respond(g_roof * spacing, s * spacing, snow_right * s * spacing)
    design = permanent.combined(GAMMA_G, snow, GAMMA_Q)
    values = forces(truss, design, permanent, snow)

    loads = {"L": L, "spacing": spacing, "g_roof": g_roof, "s": s * max(1, snow_right)}
    beam = comparison.attempt("the beam", tapered_beam.calculator, loads)
    web, chords = comparison.check_web(truss, design), comparison.check_chords(truss, design, values)
    analysis = comparison.Analysis(truss, design, permanent.combined(1, snow, 1), web, chords, beam)

    warnings = []
    if not isinstance(beam, Undefined) and beam["alpha"] > tapered_beam.STEEPEST:
        warnings.append(f"On this span the paper's beam is steeper than the {tapered_beam.STEEPEST}° its rules allow.")
    light_snow = GAMMA_G * permanent.reaction[0, Y] / roof.K_MOD_PERMANENT > design.reaction[0, Y] / k_mod.default
    if light_snow or (not isinstance(beam, Undefined) and roof.LITTLE_SNOW in beam.warnings):
        warnings.append(
            f"There is so little snow that the permanent load alone, with k_mod = {roof.K_MOD_PERMANENT}, may govern. "
            f"The utilisations here are for k_mod = {k_mod.default}."
        )
    return Solution(values | comparison.summary(analysis, comparison.lightest_beam(truss, loads)), warnings, analysis)


c.picture(truss_pictures.forces, truss_pictures.utilisations, truss_pictures.volumes)
c.picture(truss_pictures.deflected, truss_pictures.top_moments)
c.table(comparison.side_by_side, comparison.web_members)
c.scenario("The paper's roof")
c.scenario("Snow on the left half only", snow_right=0)
c.scenario("Heavier snow, 1.5 kN/m2", s=1.5)
c.scenario("Span 20 m, chords 200 × 200", L=20, n_diag=7, b_chord=200, h_chord=200)
c.scenario("Span 35 m, deeper truss", L=35, h_eaves=2500, b_chord=280, h_chord=280)
c.scenario("No hinge at the ridge", ridge_hinge=False)
c.scenario("Joints that slip 1 mm per 100 kN", slip=1)
