"""The uniform loss of a bare metal in air, over decades."""

from ...engine import GEOMETRY, Calculator, Source, cases, lookup, maximum
from ...engine.pictures import Axis, Sweep, chart, curve
from .rates import CATEGORIES, FIRST_YEAR_LOSS, PAPER, first_year_loss

EXPONENTS = {"steel": 0.523, "zinc": 0.813, "aluminium": 0.728, "copper": 0.667}

calculator = c = Calculator(
    "metal-loss",
    "Loss of bare metal in air",
    "Make it last",
    "How much of a bare plate the air takes over the years, at a constant and at a falling rate.",
    "First-year losses from Nürnberger (2008). The power law is added from ISO 9224:2012; law and exponents were checked "
    "against a public implementation. The defaults are illustrations.",
)

metal = c.choice("metal", "Metal", "steel", tuple(FIRST_YEAR_LOSS), de="Metall")
category = c.choice("category", "Corrosivity category", "c3", CATEGORIES, de="Korrosivitätskategorie")
years = c.number("years", "Exposure", "years", 50, (1, 100), de="Bewitterungsdauer", symbol="T")
t = c.number("t", "Plate thickness", "mm", 2.0, (0.5, 30), de="Blechdicke")
faces = c.choice("faces", "Exposed faces", 2, (1, 2), de="bewitterte Seiten", symbol="n")

c.section("Constant rate", PAPER("section 4.1"))
r_1 = c.step(
    "r_1",
    "Loss in the first year",
    "µm",
    lookup(metal, {one: first_year_loss(one, category) for one in FIRST_YEAR_LOSS}),
)
loss_linear = c.step("loss_linear", "Loss per face, constant rate", "µm", r_1 * years, symbol="D_lin")

c.section("Falling rate", Source("ISO 9224:2012, added in this handbook"))
b = c.step("b", "Exponent", "", lookup(metal, EXPONENTS))
loss_power = c.step(
    "loss_power",
    "Loss per face, falling rate",
    "µm",
    cases((years <= 20, r_1 * years**b), otherwise=r_1 * (20**b + b * 20 ** (b - 1) * (years - 20))),
    symbol="D",
)
remaining = c.step(
    "remaining", "Thickness left", "%", 100 * maximum(0, 1 - faces * loss_power / (1000 * t)), source=GEOMETRY
)

c.warn(remaining == 0, "The plate has corroded through.")
c.warn(
    metal == "aluminium",
    "Aluminium pits rather than thins: in 10 years pits reached 60 to 170 µm, and at the shore 200 µm are possible.",
)

c.unchecked("pitting", "contact with wet wood or other metals")
c.unchecked("alloys with copper, which peel apart", when=metal == "aluminium")
c.unchecked("brass, which loses its zinc and cracks", when=metal == "copper")
c.headline(remaining, loss_power, loss_linear)

time = Sweep(years, 0, maximum(1.2 * years, 25), 121)
c.picture(
    chart(
        "The loss per face. Corrosion products slow the attack, so after the first year a constant rate overestimates it.",
        Axis("years"),
        Axis("loss in µm"),
        curve(years, loss_linear, time, "c2 dashed", legend="constant rate"),
        time.through(loss_power, "c1", legend="falling rate"),
    )
)
