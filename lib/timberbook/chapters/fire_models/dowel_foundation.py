"""The dowel as a beam on an elastic foundation, through the fire."""

from collections.abc import Mapping

import numpy as np

from ...engine import (
    ADDED,
    DEFINITION,
    GEOMETRY,
    STATICS,
    Calculator,
    Solution,
    Source,
    cases,
    interpolate,
    minimum,
    pi,
    sqrt,
)
from ...errors import InputError
from ...rules.fire import hot_steel
from ...rules.fire.charring import MEAN_RATE, REPORT
from ...rules.fire.hot_steel import E_STEEL
from ...rules.fire.joints import warn_of_thick_plate
from . import foundation_pictures
from .dowel_temperature import CONDUCTION, LATEST, heating
from .foundation import Dowel
from .heat import Heating

THINNEST = 5  # mm of side member that must be left
# The mean settlement of a loaded rectangle on an elastic half-space, by its length over its width.
SHAPE_FACTOR: dict[float, float] = {1: 1.05, 2: 1.09, 3: 1.13, 5: 1.22, 10: 1.41, 100: 2.70}

calculator = c = Calculator(
    "dowel-foundation",
    "Dowel on an elastic foundation in fire",
    "Design for fire",
    "How charring and heating change the forces in a flush, unprotected dowel in double shear.",
    "A reconstruction of the historical model of Kersken-Bradley et al. (1989), Part II, section 4.2. It is elastic and "
    "compares joints: it gives no failure time and no fire class. The defaults are the tie of test 81 1114 as it failed.",
)

MODULI = "Along the grain 11000 for glulam and 10000 for solid timber, across it 300; plywood 4500."
t = c.number("t", "Time of fire", "min", 32, (0, 60), limits=(0, LATEST), de="Branddauer")
d = c.number("d", "Diameter", "mm", 10, (6, 30), limits=(1, 200), de="Durchmesser")
a_s = c.number("a_s", "Side member", "mm", 55, (25, 120), limits=(THINNEST, 500), de="Seitenholzdicke")
a_m = c.number("a_m", "Middle member", "mm", 40, (4, 200), limits=(0.1, 1000), de="Mittelholzdicke")
steel_plate = c.flag("steel_plate", "Slotted-in steel plate", False, de="innen liegendes Stahlblech")
P = c.number("P", "Load on the dowel", "N", 3400, (100, 30000), de="Kraft je Stabdübel", help="Both shear planes.")
c.group("Moduli of the timber")
E_s = c.number(
    "E_s", "Modulus, side", "N/mm2", 11000, (300, 12000), limits=(1, E_STEEL), de="E-Modul Seitenholz", help=MODULI
)
E_m = c.number(
    "E_m",
    "Modulus, middle",
    "N/mm2",
    10000,
    (300, 12000),
    limits=(1, E_STEEL),
    de="E-Modul Mittelholz",
    when=~steel_plate,
)
c.refuse(
    a_s - MEAN_RATE * t < THINNEST,
    t,
    "must be at most {} min, when 5 mm of the side member a_s is left",
    (a_s - THINNEST) / MEAN_RATE,
)

c.section("Charring and heating", REPORT("section 4.2.3"))
l = c.step("l", "Length of the dowel", "mm", 2 * a_s + a_m, source=GEOMETRY)
a_st = c.step("a_st", "Side member left", "mm", a_s - MEAN_RATE * t)
l_t = c.step("l_t", "Bearing length left", "mm", 2 * a_st + a_m, source=GEOMETRY)
T_steel = c.output("T_steel", "Steel temperature at l/6", "°C", source=CONDUCTION)
k_E = c.step("k_E", "Share of the steel's modulus left", "", hot_steel.stiffness_factor(T_steel))
EI = c.step("EI", "Bending stiffness", "Nmm2", E_STEEL * k_E * pi * d**4 / 64, source=DEFINITION)
k_t = c.step("k_t", "Share of the timber's modulus left", "", 1 - 0.2 * minimum(1, t / 30))

c.section("Foundation", REPORT("eq. (4.5)"))
f = c.step(
    "f",
    "Shape factor",
    "",
    interpolate(l_t / d, SHAPE_FACTOR),
    source=Source("shape factor of the foundation modulus after Schleicher, reconstructed", unconfirmed=True),
)
K_s = c.step("K_s", "Foundation modulus, side", "N/mm2", f * k_t * E_s * sqrt(d / l_t))
K_m = c.step(
    "K_m",
    "Foundation modulus, middle",
    "N/mm2",
    cases((steel_plate, f * E_STEEL * sqrt(d / l_t)), otherwise=f * k_t * E_m * sqrt(d / l_t)),
)
c.step("K_0_s", "Per unit of diameter, side", "N/mm3", K_s / d, source=REPORT("Table 4.2"))

c.section("The report's system: springs fixed to the ground", REPORT("section 4.2.2.2"))
c.step("L_s", "Characteristic length, side", "mm", (4 * EI / K_s) ** 0.25)
c.step("L_m", "Characteristic length, middle", "mm", (4 * EI / K_m) ** 0.25)
BEAM = Source("beam on an elastic foundation, solved exactly")
Q = c.output("Q", "Shear force at the shear plane", "N", source=BEAM)
M_max = c.output("M_max", "Greatest moment", "Nmm", source=BEAM)
F_ind = c.step("F_ind", "Indirect force per shear plane", "N", P / 2 - Q)
share_ind = c.step("share_ind", "Indirect share of the load", "", 2 * F_ind / P, symbol="s_ind")
sigma_b = c.step("sigma_b", "Bending stress", "N/mm2", 32 * M_max / (pi * d**3), source=STATICS)
c.step("p_s", "Mean pressure on the side member", "N/mm2", Q / (a_st * d), source=STATICS)

c.section("The joint in equilibrium", ADDED)
slip_rigid = c.step(
    "slip_rigid", "Slip of a rigid dowel", "mm", P / (a_m * K_m) + P / (2 * a_st * K_s), symbol="u_rigid"
)
slip = c.step("slip", "Slip", "mm", slip_rigid / (1 - share_ind), symbol="u")
sigma_b_eq = c.step("sigma_b_eq", "Bending stress in equilibrium", "N/mm2", sigma_b / (1 - share_ind))
k_y = c.step("k_y", "Share of the steel's strength left", "", hot_steel.yield_factor(T_steel))
f_T = c.step("f_T", "Hot strength of the steel", "N/mm2", 360 * k_y, source=REPORT("section 4.2.2.2"))

c.warn(
    sigma_b_eq > f_T,
    "The bending stress in equilibrium, {:3} N/mm2, exceeds the steel's strength, {:3} N/mm2. "
    "The dowel yields, and slips more than this elastic model says.",
    sigma_b_eq,
    f_T,
)
c.warn(
    T_steel > 600,
    "The steel is at {:3} °C. Above 600 °C its modulus is this handbook's extension of the ECCS curve.",
    T_steel,
)
c.warn(
    P / (2 * a_st * d) > 8.5,
    "The full load presses on what is left of the side members with {:3} N/mm2. Above 8.5 N/mm2 the report "
    "expects the timber to break (section 4.5), which this elastic model does not show.",
    P / (2 * a_st * d),
)
warn_of_thick_plate(c, steel_plate, a_m)
c.headline(share_ind, F_ind, T_steel, sigma_b_eq)


def heated(inputs: Mapping[str, float], until: float) -> Heating:
    return heating({"l": 2 * inputs["a_s"] + inputs["a_m"], "d": inputs["d"]}, until)


def dowel_at(inputs: Mapping[str, float], bar: Heating, time: float) -> Dowel:
    """The beam as the fire has left it after `time` minutes."""
    scope = c.scope(inputs).given({t: time, T_steel: bar.sixth(time)})
    return Dowel(*(float(scope.number(one)) for one in (EI, K_s, K_m, a_st, a_m, P)))


@c.solver
def solve(**inputs: float) -> Solution:
    time = inputs["t"]
    until = max(time, min(60, (inputs["a_s"] - THINNEST) / MEAN_RATE))
    bar = heated(inputs, until)
    temperature = bar.sixth(time)
    if temperature >= 1000:
        raise InputError("must be shorter: the steel passes 1000 °C and has no stiffness left", "t")
    now = dowel_at(inputs, bar, time)

    def through_the_fire() -> list[tuple[float, Dowel]]:
        return [(minute, dowel_at(inputs, bar, minute)) for minute in np.linspace(0, until, 41).tolist()]

    values = {"T_steel": temperature, "Q": now.interface_shear, "M_max": now.greatest_moment}
    return Solution(values, detail=foundation_pictures.Detail(bar, dowel_at(inputs, bar, 0), now, through_the_fire))


c.picture(*foundation_pictures.PICTURES)
c.scenario("Tie of test 81 1114, after 32 min")
for minutes in (0, 15, 45):
    c.scenario(f"The same tie, {f'after {minutes} min' if minutes else 'cold'}", t=minutes)
c.scenario("Its beam, loaded across the grain, 32 min", E_s=300)
c.scenario("The tie with a 20 mm dowel, 32 min", d=20, P=6800)
c.scenario("Steel plate, test 81 1115, 30 min", t=30, a_s=72, a_m=6, steel_plate=True, P=6187)
c.scenario("Slender dowel, test 77 169, cold", t=0, a_s=50, a_m=180, P=5500)
