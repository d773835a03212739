"""The seismic action of DIN 4149:2005, as inputs and steps that the chapter's calculators share."""

from dataclasses import dataclass

from ...engine import Calculator, Like, Source, Step, Term, cases, cite, lookup, maximum, minimum
from ...engine.pictures import Marks, Parameter, Sweep, curve, line
from ...rules.actions.spectrum import ordinate

WALTER = Source("Walter (2008)")
DIN_4149 = Source("DIN 4149:2005")
EN_1998 = Source("EN 1998-1")
STATUS = "DIN 4149:2005, since withdrawn, after Walter (2008)."

GROUND_ACCELERATION = {1: 0.4, 2: 0.6, 3: 0.8}  # m/s2, by zone
IMPORTANCE = {0.8: ("I", "farm buildings"), 1.0: ("II", "dwellings"), 1.2: ("III", "offices"), 1.4: ("IV", "hospitals")}
SUBSOILS = {  # S, T_B, T_C
    "a-r": (1.00, 0.05, 0.20),
    "b-r": (1.25, 0.05, 0.25),
    "c-r": (1.50, 0.05, 0.30),
    "b-t": (1.00, 0.10, 0.30),
    "c-t": (1.25, 0.10, 0.40),
    "c-s": (0.75, 0.10, 0.50),
}
AMPLIFICATION = 2.5  # of the plateau over the ground, at 5 % damping
FIRST_MODE_SHARE = 0.85  # λ, from three storeys
SNOW_SHARE = 0.5  # of the snow, in the seismic mass


@dataclass(frozen=True, eq=False)
class Site:
    """The acceleration `a` of the ground, and the periods at which the plateau starts and ends."""

    a: Term
    T_B: Term
    T_C: Term


def site_inputs(c: Calculator, gamma_I: float = 1.0) -> None:
    zones = {zone: f"{zone} ({a_g} m/s²)" for zone, a_g in GROUND_ACCELERATION.items()}
    uses = {factor: f"{factor} ({use})" for factor, (_, use) in IMPORTANCE.items()}
    c.choice("zone", "Seismic zone", 3, zones, de="Erdbebenzone")
    c.choice("subsoil", "Subsoil", "c-r", {key: key.upper() for key in SUBSOILS}, de="Untergrundverhältnisse")
    c.choice("gamma_I", "Importance factor", gamma_I, uses, de="Bedeutungsbeiwert")


def behaviour_factor(c: Calculator, default: float, most: float = 5, help: str = "") -> Term:
    return c.number(
        "q", "Behaviour factor", "", default, (1, most), limits=(1, None), de="Verhaltensbeiwert", help=help
    )


def wind_inputs(c: Calculator, gamma_Q: float) -> tuple[Term, Term, Term]:
    return (
        c.number("q_w", "Velocity pressure", "kN/m2", 0.65, (0.3, 1.6), de="Geschwindigkeitsdruck"),
        c.number("c_p", "Pressure plus suction", "", 1.3, (0.8, 2), de="Druck- und Sogbeiwert"),
        c.number("gamma_Q", "Load factor on wind", "", gamma_Q, (1, 1.5), de="Teilsicherheitsbeiwert"),
    )


def site_steps(c: Calculator) -> Site:
    def parameter(column: int) -> Term:
        return lookup(c["subsoil"], {key: row[column] for key, row in SUBSOILS.items()})

    c.section("Site", DIN_4149("zones and subsoil parameters"))
    a_g = c.step("a_g", "Ground acceleration of the zone", "m/s2", lookup(c["zone"], GROUND_ACCELERATION))
    S = c.step("S", "Subsoil factor", "", parameter(0))
    T_B = c.step("T_B", "Start of the plateau", "s", parameter(1))
    T_C = c.step("T_C", "End of the plateau", "s", parameter(2))
    a = c.step("a", "Acceleration at the site", "m/s2", a_g * c["gamma_I"] * S, source=WALTER("section 5"))
    return Site(a, T_B, T_C)


def _effective_behaviour_factor(c: Calculator, q: Term, regular: Term) -> Step:
    floor = DIN_4149("irregularity does not lower q below 1.5", unconfirmed=True)
    reduced = maximum(0.8 * q, minimum(q, 1.5))
    formula = cases(
        (regular, cite(q, WALTER("Table 5"))),
        (0.8 * q >= 1.5, cite(0.8 * q, WALTER("section 5"))),
        otherwise=cite(reduced, floor),
    )
    c.warn(q > 4, "No ductility class of DIN 4149 allows timber a behaviour factor above 4.")
    c.warn(
        ~regular,
        "This simplified method needs a regular building. Lowering q covers slight irregularity only; "
        "a very irregular building needs a spatial modal analysis.",
    )
    c.unchecked("the detailing that q above 1.5 demands", when=q > 1.5)
    c.unchecked("torsion", "vertical shaking")
    return c.step("q_ef", "Behaviour factor, allowing for irregularity", "", formula)


def design_acceleration(c: Calculator, site: Site, T: Term, q: Term) -> Step:
    shape = DIN_4149("design spectrum: starts at the acceleration of the site and has no lower bound", unconfirmed=True)
    formula = ordinate(T, site.a, AMPLIFICATION / q, site.T_B, site.T_C)
    return c.step("S_d", "Design acceleration", "m/s2", formula, source=shape)


def _correction_factor(c: Calculator, site: Site, T: Term, n_storeys: Term) -> Step:
    only_stiff = DIN_4149("λ = 0.85 only while T ≤ 2 T_C", unconfirmed=True)
    formula = cases(
        (n_storeys < 3, cite(1, WALTER("section 5"))),
        (T <= 2 * site.T_C, cite(FIRST_MODE_SHARE, WALTER("section 5"))),
        otherwise=cite(1, only_stiff),
    )
    c.warn(
        (n_storeys > 1) & (T > 4 * site.T_C),
        "The period exceeds 4 T_C = {} s: higher modes matter, so use a modal analysis.",
        4 * site.T_C,
        source=DIN_4149("simplified method only while T ≤ 4 T_C", unconfirmed=True),
    )
    return c.step("lambda_c", "Share of the mass in the first mode", "", formula, symbol="lambda")


def base_shear(c: Calculator, site: Site, T: Term, M: Term, n_storeys: Term) -> tuple[Step, Step, Step]:
    """Adds the simplified method, for the inputs `q` and `regular`. Returns q_ef, S_d and F_b."""
    c.section("Base shear", WALTER("section 5"))
    q_ef = _effective_behaviour_factor(c, c["q"], c["regular"])
    S_d = design_acceleration(c, site, T, q_ef)
    return q_ef, S_d, c.step("F_b", "Base shear", "kN", S_d * M * _correction_factor(c, site, T, n_storeys))


def spectrum_line(site: Site, p: Like, end: Like, style: str, legend: Like) -> Marks:
    """The spectrum with the plateau `a p`, up to the period `end`, with sharp corners."""
    T = Parameter()
    return [
        line([(0, site.a), (site.T_B, site.a * p), (site.T_C, site.a * p)], style, legend=legend),
        curve(T, ordinate(T, site.a, p, site.T_B, site.T_C), Sweep(T, site.T_C, end, 41, log=True), style),
    ]
