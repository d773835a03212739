"""The temperature along a dowel, nail or bolt in the standard fire."""

import math
from collections.abc import Mapping

import numpy as np

from ...engine import Calculator, Solution, Source, cases, cite, let, log10, pi, sqrt, term
from ...rules.fire.charring import MEAN_RATE, REPORT
from ...rules.fire.hot_steel import ECCS
from . import heat_pictures
from .heat import Heating, Plug, conduct

STEP = 3  # s
HORIZON = 120  # min: how long the search for 500 °C goes on
LONGEST = 2000  # mm
LATEST = 240  # min
# The report's Fig. 5.1: diameters of shank and washer, height of the nut and its width across flats, in mm.
BOLTS = {"M12": (12, 58, 10, 19), "M16": (16, 68, 13, 24)}

calculator = c = Calculator(
    "dowel-temperature",
    "Temperature of a dowel in fire",
    "Design for fire",
    "How hot a dowel, bare or behind plugs, a nail, a bolt or a slotted-in plate gets in the standard fire.",
    "The historical model of Kersken-Bradley et al. (1989), Part II, sections 4.2.1, 4.6 and 5.1.1, with thermal constants "
    "for steel that the report does not print. It gives no fire class. The defaults are the dowel of its Fig. 4.2.",
)

t = c.number("t", "Time of fire", "min", 30, (0, 90), limits=(0, LATEST), de="Branddauer")
fastener = c.choice(
    "fastener",
    "Fastener",
    "dowel",
    {"dowel": "dowel or plate", "nail": "nail", "M12": "bolt M12", "M16": "bolt M16"},
    de="Verbindungsmittel",
)
is_dowel, is_nail, is_bolt = fastener == "dowel", fastener == "nail", fastener.among(*BOLTS)
l = c.number(
    "l",
    "Whole length",
    "mm",
    150,
    (60, 400),
    limits=(None, LONGEST),
    de="Stablänge",
    help="Without plugs. Of a bolt, between its washers; of a slotted-in plate, its width.",
)
d = c.number(
    "d",
    "Diameter",
    "mm",
    10,
    (3, 30),
    de="Durchmesser",
    when=is_dowel,
    help="A plate heats like a dowel of twice its thickness.",
)
t_plug = c.number(
    "t_plug", "Plug at each end", "mm", 0, (0, 50), limits=(0, 200), de="Dicke der Holzscheibe", when=is_dowel
)
bare_dowel = is_dowel & (t_plug == 0)
l_u = c.number("l_u", "Projection at each end", "mm", 0, (0, 40), de="Überstand", when=bare_dowel)
beta_star = c.number(
    "beta_star",
    "Fictitious charring rate",
    "mm/min",
    0.1,
    (0, 0.3),
    de="fiktive Abbrandrate",
    symbol="β*",
    when=bare_dowel,
    help="How fast the fire bares the shank. The main uncertainty.",
)
c.group("A further point")
x = c.number("x", "Depth from the heated end", "mm", 40, (0, 400), de="Messtiefe")

c.section("Exposure", REPORT("section 5.1.1"))
T_gas = c.step("T_gas", "Gas temperature", "°C", 20 + 345 * log10(8 * t + 1), source=Source("ISO 834"))
L = c.step("L", "Length that one end heats", "mm", cases((is_nail, l), otherwise=l / 2), source=REPORT("eq. (4.1)"))
shank, washer, nut, flats = (
    let(cases((fastener == "M16", large), otherwise=small)) for small, large in zip(*BOLTS.values(), strict=True)
)
surface = pi * washer**2 / 4 + pi * washer * 6 + 2 * sqrt(3) * flats * nut
A_nut = c.step("A_nut", "Bare surface of washer and nut", "mm2", surface, when=is_bolt)
volume = pi * washer**2 / 4 * 6 + sqrt(3) / 2 * flats**2 * nut
V_nut = c.step("V_nut", "Volume of washer and nut", "mm3", volume, when=is_bolt)
per_volume = 1000 * A_nut / (V_nut + pi * shank**2 / 4 * L)
A_V = c.step("A_V", "Surface per volume, with the shank", "1/m", per_volume, when=is_bolt, symbol="A/V")
k_A = c.step(
    "k_A",
    "Heated area over cross-section",
    "",
    cases(
        (bare_dowel, cite(1 + 4 * (l_u + beta_star * t) / d, REPORT("sections 4.2.1 and 4.7"))),
        (is_dowel, cite(1, REPORT("section 4.6"))),
        (is_nail, cite(term(1.8) ** 2, REPORT("section 5.3.1"))),
        otherwise=cite(A_V * L / 1000, REPORT("section 5.1.1, a cylinder with the same A/V")),
    ),
)

CONDUCTION = Source(f"{REPORT('eq. (4.2)')}, with the thermal constants of {ECCS}", unconfirmed=True)
c.section("With conduction along the bar", CONDUCTION)
T_sixth = c.output("T_sixth", "Steel at l/6", "°C")
T_end = c.output("T_end", "Steel at the end", "°C")
T_mid = c.output("T_mid", "Steel at mid-length", "°C")
c.output("T_x", "Steel at the depth x", "°C")
t_500 = c.output("t_500", "Time to 500 °C at l/6 (a bolt: uniform)", "min")
UNIFORM = Source(f"{REPORT('eq. (4.1)')}, with the thermal constants of {ECCS}", unconfirmed=True)
c.section("With one temperature throughout", UNIFORM)
T_uniform = c.output("T_uniform", "Uniform steel temperature", "°C")

c.warn(x > l, "x = {} mm lies beyond the steel, so T_x is that of the far end, at {} mm.", x, l)
c.warn(
    (bare_dowel & (l_u + MEAN_RATE * t >= l / 2)) | (is_dowel & (MEAN_RATE * t - t_plug >= l / 2)),
    "No sound wood is left round the dowel. The model assumes an insulated shank, so the real steel is hotter.",
)
c.warn(
    is_bolt,
    "Judge a bolt by T_uniform or T_end, not by T_sixth: the heat at the nut governs (the report's section 5.1.2).",
)
c.warn(is_nail, "The report prints no nail temperature, so this result has not been compared with any.")
c.warn(
    is_dowel & (t_plug > 0),
    "The plugs drop off after {:3} min. Like the report, the model then heats the end faces only, with no β*: "
    "later temperatures may be too low, and t_500 too long.",
    t_plug / MEAN_RATE,
)
c.unchecked("heat that comes through a thin edge of timber beside the shank")
c.headline(T_sixth, T_end, T_mid, T_uniform, t_500)


def heating(inputs: Mapping[str, object], until: float, *, uniform: bool = False) -> Heating:
    """Run the fire for `until` minutes. Inputs that are left out take their defaults."""
    times = np.arange(max(math.ceil(60 * until / STEP), 1) + 1) * STEP / 60
    scope = c.scope({**inputs, "t": times})
    length = float(scope.number(L))
    cells = 0 if uniform else max(90, math.ceil(length / 2))
    thickness = float(scope.number(cases((is_dowel, t_plug), otherwise=0)))
    plug = Plug(thickness) if thickness else None
    return conduct(length, times, scope.numbers(T_gas), scope.numbers(k_A), cells, plug=plug)


@c.solver
def solve(fastener: str, **numbers: float) -> Solution:
    inputs, time, length = {"fastener": fastener, **numbers}, numbers["t"], numbers["l"]
    bar = heating(inputs, max(time, HORIZON))
    lump = heating(inputs, max(time, heat_pictures.SHOWN), uniform=True)
    depths = {"T_end": 0, "T_sixth": length / 6, "T_mid": length / 2, "T_x": min(numbers["x"], length)}
    values = {name: float(bar.at(time, depth)) for name, depth in depths.items()}
    values["T_uniform"] = float(lump.at(time, 0))
    governing = lump if fastener in BOLTS else bar  # the report finds a bolt nearly uniform
    reached = float(np.interp(500, np.maximum.accumulate(governing.history(length / 6)), governing.times))
    values["t_500"] = min(reached, HORIZON)
    late = f"The steel stays below 500 °C for {HORIZON} min; t_500 is at least that."
    warnings = [late] if reached >= HORIZON else []
    return Solution(values, warnings, heat_pictures.Detail(bar, lump, c.scope({"t": lump.times}).numbers(T_gas)))


c.picture(heat_pictures.joint, heat_pictures.against_time, heat_pictures.along_the_bar)
c.scenario("After 30 min")
for minutes in (10, 20, 45, 60):
    c.scenario(f"After {minutes} min", t=minutes)
c.scenario("30 min, twice as long and thick", l=300, d=20)
c.scenario("30 min, projecting 5 mm", l=160, l_u=5)
c.scenario("30 min, char keeps the shank covered", beta_star=0)
c.scenario("30 min, shank bared at 0.3 mm/min", beta_star=0.3)
c.scenario("30 min, behind plugs of 10 mm", t_plug=10)
c.scenario("15 min, bolt M12, 300 mm long", fastener="M12", l=300, t=15)
c.scenario("30 min, nail 150 mm long", fastener="nail")
