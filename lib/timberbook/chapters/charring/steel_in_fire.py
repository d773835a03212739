"""Strength, stiffness and expansion of hot steel."""

from ...engine import DEFINITION, Calculator, maximum, words
from ...engine.pictures import Axis, Sweep, chart, curve, upright
from ...rules.fire import hot_steel
from ...rules.fire.hot_steel import E_STEEL, ECCS

calculator = c = Calculator(
    "steel-in-fire",
    "Steel at high temperature",
    "Design for fire",
    "What is left of the strength and stiffness of steel, and how much it expands.",
    "The historical ECCS curves of 1983, which Kersken-Bradley et al. (1989) use, as a reconstruction; "
    "beside them EN 1993-1-2:2005, Table 3.1.",
)

T = c.number("T", "Steel temperature", "°C", 500, (20, 1000), limits=(None, 1500), de="Stahltemperatur")
f_0 = c.number(
    "f_0",
    "Cold strength",
    "N/mm2",
    360,
    (200, 800),
    de="Festigkeit bei Raumtemperatur",
    help="The report takes 360, the tensile strength of St 37; that steel yields at about 240.",
)
l = c.number("l", "Bar length", "mm", 300, (50, 1000), de="Stablänge")

c.section("ECCS recommendations of 1983", DEFINITION)
k_y = c.step("k_y", "Share of the strength, ECCS", "", hot_steel.yield_factor(T))
f_T = c.step("f_T", "Hot strength, ECCS", "N/mm2", k_y * f_0)
k_E = c.step("k_E", "Share of the modulus, ECCS", "", hot_steel.stiffness_factor(T))
E_T = c.step("E_T", "Hot modulus, ECCS", "N/mm2", E_STEEL * k_E)
delta_l = c.step(
    "delta_l",
    "Elongation",
    "mm",
    1.4e-5 * (T - 20) * l,
    symbol="Δl",
    source=ECCS("thermal expansion of steel, reconstructed", unconfirmed=True),
)

c.section("EN 1993-1-2")
k_y_ec3 = c.step("k_y_ec3", "Share of the yield strength, EN 1993-1-2", "", hot_steel.ec3_yield_factor(T))
k_E_ec3 = c.step("k_E_ec3", "Share of the modulus, EN 1993-1-2", "", hot_steel.ec3_stiffness_factor(T))

c.warn(T > 1000, "The ECCS curves reach zero at 1000 °C, and are taken as zero beyond.")
c.warn((T > 600) & (T <= 1000), "Above 600 °C, k_E and E_T are this handbook's extension of the ECCS curve.")
c.warn(
    f_0 > 510,
    "The curves are for structural steel; the report uses them for St 37. They do not cover high-strength bolts or wire.",
)
c.headline(f_T, k_y, k_y_ec3, E_T, delta_l)

heating = Sweep(T, 20, 1000, 99)
c.picture(
    chart(
        words(
            "At {} °C the ECCS curves leave {:3} % of the strength and {:3} % of the modulus.",
            T,
            100 * k_y,
            100 * k_E,
        ),
        Axis("T in °C", 0, maximum(1000, T)),
        Axis("share of the cold value", 0, 1.05),
        heating.through(k_y, "c2 bold", legend="strength, ECCS"),
        curve(T, k_y_ec3, heating, "c2 dashed", legend="strength, EN 1993-1-2"),
        heating.through(k_E, "c1 bold", legend="modulus, ECCS"),
        curve(T, k_E_ec3, heating, "c1 dashed", legend="modulus, EN 1993-1-2"),
        upright(T, style="thin dashed"),
    )
)
