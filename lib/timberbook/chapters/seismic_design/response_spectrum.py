"""From the period of a building to its base shear."""

from ...engine import Calculator, cases, cite, let, maximum, sqrt, term, words
from ...engine.pictures import Axis, chart, dot, line, only
from ...rules.actions import spectrum
from . import action
from .action import AMPLIFICATION, DIN_4149, EN_1998

calculator = c = Calculator(
    "response-spectrum",
    "Response spectrum and base shear",
    "Design for earthquakes",
    "The elastic and the design acceleration at a period, and the earthquake force on the whole building.",
    f"{action.STATUS} Horizontal action only. The period and the mass are illustrations.",
)

T = c.number("T", "Period", "s", 0.25, (0, 4), de="Schwingdauer")
M = c.number("M", "Seismic mass", "t", 50, (0.1, 5000), de="Masse")
action.behaviour_factor(c, 1.5)
action.site_inputs(c)
c.group("Building")
n_storeys = c.number("n_storeys", "Storeys", "", 2, (1, 8), whole=True, de="Anzahl der Geschosse")
c.flag("regular", "Regular in plan and elevation", True, de="regelmäßiges Bauwerk")
xi = c.number(
    "xi", "Viscous damping", "%", 5, (2, 15), limits=(0, 100), de="viskose Dämpfung", help="Changes only S_e."
)

site = action.site_steps(c)
c.step("T_D", "Start of the last branch", "s", spectrum.T_D)

c.section("Elastic spectrum", DIN_4149("elastic spectrum"))
correction = sqrt(10 / (5 + xi))
eta = c.step(
    "eta",
    "Damping correction",
    "",
    cases(
        (correction >= 0.55, cite(correction, DIN_4149("elastic spectrum"))),
        otherwise=cite(0.55, EN_1998("3.2.2.2, least damping correction")),
    ),
)
c.warn(
    eta < 0.7,
    "η = {:3} is below the 0.7 at which DIN 4149 stops, so S_e is too low by that code. EN 1998-1 stops at 0.55.",
    eta,
    source=DIN_4149("the damping correction is at least 0.7", unconfirmed=True),
)
branch = c.step("branch", "Branch", "", spectrum.branch_name(T, site.T_B, site.T_C))
S_e = c.step(
    "S_e", "Elastic acceleration", "m/s2", spectrum.ordinate(T, site.a, AMPLIFICATION * eta, site.T_B, site.T_C)
)

q_ef, S_d, F_b = action.base_shear(c, site, T, M, n_storeys)

c.headline(F_b, S_d, S_e, branch)

end = let(maximum(1.5, 1.15 * T))
elastic = let(AMPLIFICATION * eta)
others = {
    key: action.Site(let(c["a_g"] * c["gamma_I"] * S), term(T_B), term(T_C))
    for key, (S, T_B, T_C) in action.SUBSOILS.items()
}
c.picture(
    chart(
        "The elastic and the design spectrum of the site. The dots mark the building's period.",
        Axis("T in s", 0, end),
        Axis("acceleration in m/s2"),
        [
            only(
                c["subsoil"] != key,
                action.spectrum_line(other, elastic, end, "thin faint", "S_e on other subsoils"),
            )
            for key, other in others.items()
        ],
        action.spectrum_line(site, elastic, end, "c1 dashed", "elastic, S_e"),
        action.spectrum_line(site, let(AMPLIFICATION / q_ef), end, "c2 bold", "design, S_d"),
        line([(T, 0), (T, maximum(S_e, S_d))], "ink dotted"),
        dot(T, S_e, "c1"),
        dot(T, S_d, legend=words("S_d = {:3} m/s2", S_d)),
    )
)
