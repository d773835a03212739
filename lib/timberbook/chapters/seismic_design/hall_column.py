"""One fixed column braces a bay of a hall against wind and earthquake."""

from ...engine import DEFINITION, STATICS, Calculator, cases, cos, let, maximum, sin, words
from ...engine.pictures import (
    Axis,
    Parameter,
    Sweep,
    arrow,
    box,
    chart,
    curve,
    dimension,
    dot,
    drawing,
    label,
    level,
    only,
)
from ...rules.actions.spectrum import GRAVITY, period
from . import action
from .action import AMPLIFICATION, EN_1998, SNOW_SHARE, WALTER

SECOND_ORDER = EN_1998("4.4.2.2, second-order index θ and its limits 0.1 and 0.3", unconfirmed=True)

calculator = c = Calculator(
    "hall-column",
    "Hall column under wind and earthquake",
    "Design for earthquakes",
    "The moment at the foot of a fixed column from the earthquake and from the wind, and which is greater.",
    f"{action.STATUS} Hall and loads are those of its section 10; EI and K_phi are a reconstruction.",
)

span = c.number("span", "Span", "m", 20, (8, 60), de="Spannweite", symbol="l")
g = c.number("g", "Weight of the roof", "kN/m2", 0.48, (0.2, 5), de="Eigengewicht des Dachs")
EI = c.number("EI", "Column stiffness", "kNm2", 28500, (2000, 500000), de="Biegesteifigkeit")
base = c.choice("base", "Column base", "rigid", {"rigid": "rigid", "spring": "rotational spring"}, de="Einspannung")
spring = base == "spring"
K_phi = c.number("K_phi", "Spring stiffness", "kNm/rad", 12000, (1000, 200000), de="Drehfedersteifigkeit", when=spring)
k_up = c.number(
    "k_up", "Allowance for scatter", "", 1.0, (1, 1.5), de="Erhöhungsfaktor", when=spring, help="The paper advises 1.3."
)
q = action.behaviour_factor(c, 1.5, most=4, help="1.5 if rigid, 2.5 with a spring.")
c.group("Hall")
h = c.number("h", "Eaves height", "m", 5.5, (3, 12), de="Traufhöhe")
spacing = c.number("spacing", "Spacing of the frames", "m", 5.0, (3, 10), de="Binderabstand", symbol="b")
s = c.number("s", "Snow on the roof", "kN/m2", 0.68, (0, 3), de="Schneelast")
c.group("Site")
action.site_inputs(c, gamma_I=1.2)
c.group("Wind")
q_w, c_p, gamma_Q = action.wind_inputs(c, gamma_Q=1.5)

c.section("One mass on a spring", WALTER("section 10"))
W = c.step("W", "Seismic weight of one bay", "kN", (g + SNOW_SHARE * s) * span * spacing)
M = c.step("M", "Seismic mass", "t", W / GRAVITY, source=DEFINITION)
bending = h**3 / (3 * EI)
K = c.step(
    "K",
    "Stiffness at the eaves",
    "kN/m",
    cases((spring, 1 / (bending + h**2 / (k_up * K_phi))), otherwise=3 * EI / h**3),
)
T = c.step("T", "Period", "s", period(M, K))
site = action.site_steps(c)

c.section("Moments at the foot", STATICS)
S_d = action.design_acceleration(c, site, T, q)
F_b = c.step("F_b", "Earthquake force", "kN", S_d * M, source=WALTER("section 5"))
M_E = c.step("M_E", "Earthquake moment", "kNm", F_b * h)
M_W = c.step("M_W", "Wind moment", "kNm", gamma_Q * q_w * c_p * spacing * h**2 / 2)
governs = c.step("governs", "Greater moment", "", cases((M_E > M_W, "earthquake"), otherwise="wind"), source=DEFINITION)
theta = c.step("theta", "Second-order index", "", q * W / (K * h), source=SECOND_ORDER)

c.warn(
    (theta > 0.1) & (theta <= 0.3),
    "θ = {:3} exceeds 0.1: second-order effects must be added to M_E.",
    theta,
    source=SECOND_ORDER,
)
c.warn(
    theta > 0.3,
    "θ = {:3} exceeds 0.3, which is inadmissible: stiffen the column or its base.",
    theta,
    source=SECOND_ORDER,
)
allowed = let(cases((spring, 2.5), otherwise=1.5))
c.warn(q > allowed, "The ductility class of this column base allows q = {} at most.", allowed)
c.unchecked("strength and buckling of the column", "its base", "bracing along the hall")
c.headline(M_E, M_W, governs, T, theta)

size, turn = let(maximum(span, 2 * h)), Parameter()
thick, end = let(size / 90), let(maximum(1.5, 1.15 * T))
wind, earthquake = words("wind: M_W = {:3} kNm", M_W), words("earthquake: M_E = {:3} kNm", M_E)
spans = Sweep.around(span, 8, 60)
c.picture(
    drawing(
        "One frame of the hall, to scale. The left column is fixed and takes all the horizontal load; the right one is pinned.",
        box(-6 * thick, -2 * thick, span + 6 * thick, 0, "concrete"),
        box(-1.3 * thick, 0, 1.3 * thick, h, "timber second"),
        box(span - 0.6 * thick, 0, span + 0.6 * thick, h, "timber second"),
        box(-1.3 * thick, h, span + 1.3 * thick, h + 4 * thick, "timber"),
        [dot(x, y, "pivot") for x, y in ((0, h), (span, h), (span, 0))],
        only(
            spring,
            curve(
                4 * thick * turn * cos(900 * turn),
                4 * thick * turn * sin(900 * turn),
                Sweep(turn, 0, 1),
                "c3",
                legend="rotational spring",
            ),
        ),
        [
            arrow((-8 * thick, share * h), (-1.5 * thick, share * h), "", "c1", legend=wind)
            for share in (0.2, 0.4, 0.6, 0.8)
        ],
        arrow((span / 2, h + 2 * thick), (span / 2 + 0.2 * size, h + 2 * thick), "", "c2 bold", legend=earthquake),
        dot(span / 2, h + 2 * thick),
        label(span / 2, h + 4 * thick, words("M = {:3} t, F_b = {:3} kN", M, F_b), shift=(0, 12)),
        dimension((0, -2 * thick), (span, -2 * thick), words("{} m", span), -14),
        dimension((span, h), (span, 0), words("{} m", h), 16),
    ),
    chart(
        "The hall's period on the design spectrum. A softer column or base moves it to the right.",
        Axis("T in s", 0, end),
        Axis("S_d in m/s2"),
        action.spectrum_line(site, let(AMPLIFICATION / q), end, "c2", ""),
        dot(T, S_d),
    ),
    chart(
        "Both moments against the span, if the column and its base stay the same.",
        Axis("span in m", None),
        Axis("moment at the foot in kNm"),
        level(M_W, "", "c1 dashed", legend="wind, M_W"),
        spans.through(M_E, "c2", legend="earthquake, M_E"),
    ),
)
