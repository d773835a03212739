"""How long a zinc coating lasts, in air and against wood."""

from ...engine import ADDED, Calculator, cases, let, lookup, maximum, words
from ...engine.pictures import Axis, chart, dot, line, upright
from .rates import CATEGORIES, PAPER, first_year_loss

calculator = c = Calculator(
    "zinc-life",
    "Life of a zinc coating",
    "Make it last",
    "How many years a zinc coating lasts in air or against wood, and how thick it must be for a given life.",
    "Nürnberger (2008): upper first-year rates of ISO 12944-2:1998, held constant, and rates on wood from one damage "
    "survey. An estimate, not a code check. Taking the larger of the two rates is our reading. "
    "The defaults are the paper's example.",
)

t_zinc = c.number("t_zinc", "Zinc thickness", "µm", 100, (2, 200), de="Zinkschichtdicke")
category = c.choice("category", "Corrosivity category", "c3", CATEGORIES, de="Korrosivitätskategorie")
wood = c.choice(
    "wood",
    "Contact with wood",
    "none",
    {
        "none": "none",
        "dry": "dry",
        "humid": "humid, 16 to 18 %",
        "weathered": "weathered, 20 to 30 %",
        "wet": "always wet, over 30 %",
    },
    de="Kontakt mit Holz",
)
damp = wood.among("weathered", "wet")
salt_treated = c.flag("salt_treated", "Treated with preservative salts", False, de="salzimprägniert", when=damp)
years = c.number("years", "Intended life", "years", 50, (1, 120), de="Nutzungsdauer", symbol="T")

c.section("Rate of loss", PAPER("section 4.1"))
r_air = c.step("r_air", "Rate in air", "µm/year", first_year_loss("zinc", category))
untreated = lookup(wood, {("none", "dry"): 0, "humid": 1, "weathered": 2, "wet": 50})
r_wood = c.step(
    "r_wood",
    "Rate against the wood",
    "µm/year",
    cases((salt_treated & damp, 3 * untreated), otherwise=untreated),
    source=PAPER("Table 6 and section 4.1"),
)
rate = c.step("rate", "Governing rate", "µm/year", maximum(r_air, r_wood), symbol="r", source=ADDED)
governing = c.step("governing", "Governed by", "", cases((r_wood > r_air, "wood"), otherwise="air"), source=ADDED)

c.section("Life", PAPER("section 4.1"))
life = c.step("life", "Life of the coating", "years", t_zinc / rate, symbol="T_life")
t_zinc_req = c.step("t_zinc_req", "Zinc for the intended life", "µm", rate * years)
t_zinc_left = c.step("t_zinc_left", "Zinc left after the intended life", "µm", maximum(0, t_zinc - rate * years))

c.warn(
    wood == "wet",
    "Against wet wood up to 100 µm a year has been measured, twice the rate of the paper's Table 6. Zinc is no protection here.",
)
c.warn(life < years, "The zinc is gone after {:3} years, before the intended {}.", life, years)
c.warn(
    (category == "c1") & wood.among("humid", "weathered", "wet"),
    "C1 is a dry, heated room, where wood stays dry. Check the category, or find the source of the water.",
)

c.unchecked("crevices that hold water", "a code's least thickness")
c.unchecked("acid woods such as oak", when=damp)
c.headline(life, t_zinc_req, rate, governing)

USUAL = {7: "c2", 20: "c3", 55: "c4", 100: "c1"}
span = let(cases((life < years / 5, 1.1 * maximum(100, t_zinc) / rate), otherwise=1.2 * years))
c.picture(
    chart(
        "The zinc that is left, for this coating and other usual ones. Where a line meets the axis, the steel starts to rust.",
        Axis("years", 0, span),
        Axis("zinc left in µm", 0, 1.05 * maximum(100, t_zinc)),
        [
            line([(0, t), (t / rate, 0)], f"{style} dashed", legend=f"{t} µm", when=t_zinc != t)
            for t, style in USUAL.items()
        ],
        line([(0, t_zinc), (life, 0)], "ink bold", legend=words("{} µm, as entered", t_zinc)),
        upright(years, "intended life"),
        dot(years, t_zinc_left),
    )
)
