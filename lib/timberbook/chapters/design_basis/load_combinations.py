"""The combinations of four actions, ranked by the resistance that each needs."""

from collections.abc import Mapping

from ...engine import DEFINITION, Calculator, Term, cases, lookup, maximum, name_of, term
from ...rules.actions import loads
from ...rules.actions.loads import ACTIONS, EC0
from ...rules.materials import design
from ...rules.standards import EC5
from . import load_pictures

calculator = c = Calculator(
    "load-combinations",
    "Load combinations",
    "Check a member",
    "Which combination of permanent load, imposed load, snow and wind governs a timber member.",
    "EN 1990:2002, 6.4.3, 6.5.3 and Annex A1, with k_mod and k_def of EN 1995-1-1:2004+A2:2014. The ranking holds for one "
    "effect that is proportional to the loads. The defaults are the loads of example 3 in Limtreboka.",
)

G_k = c.number("G_k", "Permanent load", "kN/m", 5.2, (0, 100), de="ständige Last")
Q_k = c.number("Q_k", "Imposed load", "kN/m", 0, (0, 100), de="Nutzlast")
S_k = c.number("S_k", "Snow", "kN/m", 21.6, (0, 100), de="Schneelast")
W_k = c.number("W_k", "Wind pressure", "kN/m", 2.3, (0, 100), de="Winddruck")
W_up_k = c.number("W_up_k", "Wind suction", "kN/m", 4.1, (0, 100), de="Windsog", help="Upward, as a positive number.")
c.group("Use, site and climate")
uses = {name: ACTIONS[name].meaning for name in "ABCDE"}
category = c.choice("category", "Use of the floor", "A", uses, de="Nutzungskategorie")
sites = {name: action.meaning for name, action in ACTIONS.items() if name.startswith("snow")}
snow = c.choice("snow", "Kind of snow", "snow-low", sites, de="Schneelage")
service_class = design.declare_service_class(c, 1)
c.group("Annex and factors")
germany = design.declare_annex(c) == "germany"
wind_duration = c.choice(
    "wind_duration",
    "Duration of wind",
    "instantaneous",
    ("instantaneous", "short"),
    de="Dauer des Windes",
    when=~germany,
)
gamma_G, gamma_Q = loads.declare_load_factors(c)

VARIABLE = {"Q": Q_k, "S": S_k, "W": W_k}
NAMES = {"G": "permanent load", "Q": "imposed load", "S": "snow", "W": "wind"}
# The leading action stands straight after G. Leaving out a zero action gives an earlier combination that is no less
# severe, so the first of equals never holds one.
COMBINATIONS = ("G", "GQ", "GS", "GW", "GQS", "GSQ", "GQW", "GWQ", "GSW", "GWS", "GQSW", "GSQW", "GWQS")

c.section("Each action alone", EC0("Table A1.1"))
duration: dict[str, Term | str] = {
    "G": "permanent",
    "Q": c.step("duration_Q", "Duration of the imposed load", "", loads.duration(category, germany)),
    "S": c.step("duration_S", "Duration of snow", "", loads.duration(snow, germany)),
    "W": c.step("duration_W", "Duration of wind", "", loads.wind_duration(wind_duration, germany)),
}
k = {
    x: c.step(f"k_mod_{x}", f"Modification factor, {name}", "", design.modification_factor(service_class, duration[x]))
    for x, name in NAMES.items()
}
psi_0, psi_1, psi_2 = (
    {
        x: c.step(f"psi_{i}_{x}", f"{kind} factor, {NAMES[x]}", "", factor)
        for x, factor in {
            "Q": loads.psi(category, i),
            "S": loads.psi(snow, i),
            "W": term(ACTIONS["wind"].psi[i]),
        }.items()
    }
    for i, kind in enumerate(("Combination", "Frequent", "Quasi-permanent"))
)


def accompanied(leading: Term, others: str, psi: Mapping[str, Term]) -> Term:
    """The leading action, and the share psi of each other one."""
    return sum((psi[x] * VARIABLE[x] for x in others), leading)


c.section("Combinations for strength")
E, r, present = {}, {}, {}
for letters in COMBINATIONS:
    name, load, present[letters] = "+".join(letters), gamma_G * G_k, term(True)
    for x in letters[1:]:
        present[letters] &= VARIABLE[x] > 0
    if letters != "G":
        load += gamma_Q * accompanied(VARIABLE[letters[1]], letters[2:], psi_0)
    shown = present[letters]
    E[name] = c.step(f"E_{letters}", f"{name}: design load", "kN/m", load, source=EC0("eq. (6.10)"), shown=shown)
    shortest = k["G"] if letters == "G" else maximum(*(k[x] for x in letters))
    r[name] = c.step(
        f"r_{letters}", f"{name}: resistance needed", "kN/m", E[name] / shortest, source=EC5("3.1.3(2)"), shown=shown
    )

c.section("Ranking", DEFINITION)
r_max = c.step("r_max", "Greatest resistance needed", "kN/m", maximum(*r.values()))
governing = c.step("governing", "Governing combination", "", name_of(r_max, r))
E_d = c.step("E_d", "Its design load", "kN/m", lookup(governing, E))
own = {name: k["G"] if name == "G" else maximum(*(k[x] for x in name[::2])) for name in E}
k_mod = c.step("k_mod", "Its modification factor", "", lookup(governing, own), source=EC5("3.1.3(2)"))
E_max = c.step("E_max", "Largest design load", "kN/m", maximum(*E.values()))
largest = c.step("largest", "Largest combination", "", name_of(E_max, E))
missed = cases((r_max > 0, 100 * (1 - lookup(largest, r) / r_max)), otherwise=0)
shortfall = c.step("shortfall", "Missed by sizing for the largest load", "%", missed)

c.section("Uplift", EC0("eq. (6.10), permanent load favourable"))
E_uplift = c.step("E_uplift", "Load under wind suction", "kN/m", 1.0 * G_k - gamma_Q * W_up_k)
uplift = c.step("uplift", "The member lifts", "", E_uplift < 0)

c.section("Combinations for deflection")
rare = maximum(*(accompanied(X, "QSW".replace(x, ""), psi_0) for x, X in VARIABLE.items()))
E_char = c.step("E_char", "Characteristic combination", "kN/m", G_k + rare, source=EC0("eq. (6.14b)"))
frequent = maximum(*(accompanied(psi_1[x] * X, "QSW".replace(x, ""), psi_2) for x, X in VARIABLE.items()))
c.step("E_freq", "Frequent combination", "kN/m", G_k + frequent, source=EC0("eq. (6.15b)"))
E_qp = c.step("E_qp", "Quasi-permanent combination", "kN/m", accompanied(G_k, "QSW", psi_2), source=EC0("eq. (6.16b)"))
k_def = c.step("k_def", "Creep factor", "", design.deformation_factor(service_class))
c.step("E_fin", "Load for the final deflection", "kN/m", E_char + k_def * E_qp, source=EC5("eqs. (2.2) to (2.5)"))

c.warn(uplift, "Wind lifts the member with {:3} kN/m: anchor it. Its lower edge is then in compression.", -E_uplift)
c.warn(
    ~uplift & (0.9 * G_k < gamma_Q * W_up_k),
    "Anchor the member against wind suction: static equilibrium counts only 0.9 G_k (EN 1990, Table A1.2(A)).",
)
c.unchecked("interaction checks, which need every combination", "loads on some spans only", "roof access", "accidents")
c.headline(governing, E_d, k_mod, largest, shortfall)
stack = load_pictures.Stacks(c, present, psi_0)
c.picture(stack.beams(), stack.ranking())
