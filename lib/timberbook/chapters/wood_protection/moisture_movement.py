"""The moisture content that timber settles at, and how much it moves on the way."""

from ...engine import ADDED, Calculator, Source, at, cases, cite, let, lookup, minimum, words
from ...engine.pictures import Axis, Sweep, box, chart, curve, dimension, drawing, label, level
from .moisture import DRY, FIBRE_SATURATION

SIMPSON = Source("Hailwood-Horrobin fit, Simpson (1998)")
ANNEX = Source("DIN EN 1995-1-1/NA, Table NA.7, quoted at second hand")
SPRUCE = Source("trade tables for spruce")
MOVEMENT = {  # per cent of the size, per per cent of moisture
    "across": ("across the grain", 0.25, ANNEX),
    "tangential": ("along the rings", 0.33, SPRUCE),
    "radial": ("across the rings", 0.16, SPRUCE),
    "along": ("along the grain", 0.01, SPRUCE),
}

calculator = c = Calculator(
    "moisture-movement",
    "Equilibrium moisture and shrinkage",
    "Make it last",
    "The moisture content of softwood in a climate, and how much it shrinks or swells after it is built in.",
    "Added in this handbook. One empirical curve for drying and wetting, with no time lag; "
    "nothing restrains the movement. The defaults are illustrations.",
)

RH = c.number("RH", "Relative humidity", "%", 50, (5, 98), limits=(0, 100), de="relative Luftfeuchte")
T = c.number("T", "Temperature", "°C", 20, (0, 60), limits=(-273.15, None), de="Temperatur")
u_0 = c.number("u_0", "Initial moisture", "%", 18, (5, 60), limits=(0, None), de="Einbaufeuchte")
size = c.number("size", "Initial size", "mm", 240, (10, 40000), de="Abmessung", symbol="h")
direction = c.choice("direction", "Direction", "across", {key: row[0] for key, row in MOVEMENT.items()}, de="Richtung")
c.refuse(
    (T < -37) | (T > 129),
    T,
    "must be from -37 to 129 °C; beyond that the constants of the sorption curve turn negative",
)

c.section("Equilibrium moisture content", SIMPSON)
W = c.step("W", "Mass of wood per mole of sorption sites", "g/mol", 349 + 1.29 * T + 0.0135 * T**2)
K = c.step("K", "Constant of the dissolved water", "", 0.805 + 0.000736 * T - 0.00000273 * T**2)
K_1 = c.step("K_1", "Constant of the first hydrate", "", 6.27 - 0.00938 * T - 0.000303 * T**2)
K_2 = c.step("K_2", "Constant of the second hydrate", "", 1.91 + 0.0407 * T - 0.000293 * T**2)
x = c.step("x", "Activity of the dissolved water", "", K * RH / 100)
hydrates = (K_1 * x + 2 * K_1 * K_2 * x**2) / (1 + K_1 * x + K_1 * K_2 * x**2)
u_eq = c.step("u_eq", "Equilibrium moisture content", "%", 1800 / W * (x / (1 - x) + hydrates))

c.section("Movement", ADDED)
delta_u = c.step(
    "delta_u",
    "Change below fibre saturation",
    "%",
    minimum(u_eq, FIBRE_SATURATION) - minimum(u_0, FIBRE_SATURATION),
    symbol="Δu",
)
rate = c.step(
    "c",
    "Movement for 1 % of moisture",
    "%",
    lookup(direction, {key: cite(*row[1:]) for key, row in MOVEMENT.items()}),
)
delta_size = c.step("delta_size", "Change of size", "mm", size * rate * delta_u / 100, symbol="Δh")
c.warn(
    (u_eq > DRY) | (RH > 85),
    "The timber is no longer dry: use class GK0 ends at 20 % of moisture or a mean humidity of 85 %.",
)
c.headline(delta_size, u_eq, delta_u)

humidities, after = Sweep(RH, 0, 100, 51), let(1 + 5 * delta_size / size)
c.picture(
    drawing(
        words(
            "The piece as built in and at equilibrium. It {}; the change is drawn five times too large.",
            cases((delta_size < 0, "shrinks"), (delta_size > 0, "swells"), otherwise="keeps its size"),
        ),
        box(-0.15, -0.05, 1.65, 0, "concrete"),
        box(0, 0, 0.5, 1, "timber second"),
        box(1, 0, 1.5, after, "timber"),
        box(1, 0, 1.5, 1, "ink outline dashed"),
        label(0.25, -0.05, words("u_0 = {} %", u_0), shift=(0, -12)),
        label(1.25, -0.05, words("u_eq = {:3} %", u_eq), shift=(0, -12)),
        dimension((0, 0), (0, 1), words("{} mm", size)),
        label(1.5, (1 + after) / 2, words("Δh = {:3} mm", delta_size), shift=(8, 0), anchor="start"),
        height=150,
    ),
    chart(
        "Equilibrium moisture content against the humidity of the air. Temperature matters little.",
        Axis("relative humidity in %", 0, 100),
        Axis("u_eq in %", 0, 35),
        level(DRY, legend="20 %: limit of GK0"),
        level(FIBRE_SATURATION, "", "bad dotted", legend="30 %: fibre saturation"),
        curve(RH, at(u_eq, {T: 0}), humidities, "c3 thin", legend="0 °C"),
        curve(RH, at(u_eq, {T: 60}), humidities, "c2 thin", legend="60 °C"),
        humidities.through(u_eq, "c1 bold", legend=words("{} °C, as entered", T)),
    ),
)
