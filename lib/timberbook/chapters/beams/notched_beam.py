"""The end of a beam that is notched at its support."""

from ...engine import DEFINITION, GEOMETRY, Calculator, at, cases, cite, let, maximum, minimum, sqrt, words
from ...engine.pictures import (
    Axis,
    Bar,
    Parameter,
    Point,
    Sweep,
    area,
    arrow,
    bars,
    chart,
    curve,
    dimension,
    dot,
    drawing,
    line,
)
from ...rules.materials.strength_classes import GERMAN_ANNEX, Timber
from ...rules.members import shear
from ...rules.standards import EC5
from . import inputs

calculator = c = Calculator(
    "notched-beam",
    "Notched beam",
    "Check a member",
    "How much shear force a beam carries when its end is notched.",
    f"{inputs.RULES}, 6.5.2, {inputs.ANNEXES}. The defaults are example 4.8.2 of Porteous and Kermani.",
)

timber = Timber(c, "C24")
b, h = inputs.rectangle(c, 63, 225)
h_ef = c.number("h_ef", "Depth left", "mm", 210, (30, 2000), de="Resthöhe")
side = c.choice(
    "side",
    "Edge that is cut",
    "support",
    {"support": "on the support", "opposite": "opposite"},
    de="ausgeklinkte Seite",
)
below = let(side == "support")
splits = let(below & (h_ef < h))
x = c.number("x", "Reaction to corner", "mm", 150, (0, 1000), de="Abstand der Ausklinkungsecke", when=splits)
i = c.number(
    "i",
    "Taper",
    "",
    0,
    (0, 20),
    de="Neigung des Anschnitts",
    when=splits,
    help="Its length over h − h_ef; 0 is square.",
)
V_d = c.number("V_d", "Design shear force", "kN", 8.92, (0, 500), de="Querkraft")
situation = inputs.design_situation(c, timber, 2, "medium")
c.refuse(h_ef > h, h_ef, "must be at most the full depth, h = {} mm", h)

c.section("Notch", EC5("6.5.2"))
alpha = c.step("alpha", "Share of the depth left", "", h_ef / h, source=GEOMETRY)
constant = cases((timber.glulam, 6.5), otherwise=5)
k_n = c.step("k_n", "Material constant", "", constant, source=EC5("eq. (6.63)"), shown=splits)
fracture = (
    k_n
    * (1 + 1.1 * i**1.5 / sqrt(h))
    / (sqrt(h) * (sqrt(alpha * (1 - alpha)) + 0.8 * (x / h) * sqrt(1 / alpha - alpha**2)))
)
factor = cases((splits, cite(minimum(1, fracture), EC5("eq. (6.62)"))), otherwise=cite(1, EC5("eq. (6.61)")))
k_v = c.step("k_v", "Notch factor", "", factor)
remaining = c.step("remaining", "Share of the resistance left", "", k_v * alpha, source=DEFINITION)

c.section("Shear", EC5("eq. (6.60)"))
f_v_d, k_cr = situation.strength("f_v_d"), shear.crack_factor(c, situation)
tau_d = c.step("tau_d", "Shear stress", "N/mm2", shear.shear_stress(V_d, k_cr * b, h_ef))
utilisation = c.check("utilisation", "Utilisation", tau_d / (k_v * f_v_d), symbol="eta")
V_Rd = c.step("V_Rd", "Shear resistance", "kN", shear.shear_resistance(k_v * f_v_d, k_cr * b, h_ef))

c.section("If the notch is reinforced", GERMAN_ANNEX)
tension = cases((below, 1.3 * V_d * (3 * (1 - alpha) ** 2 - 2 * (1 - alpha) ** 3)), otherwise=0)
F_t_90_d = c.step("F_t_90_d", "Force for a reinforcement", "kN", tension)

german = let(situation.germany & splits)
c.warn(
    german & (situation.service_class == 3), "In service class 3 the German annex requires a notch to be reinforced."
)
c.warn(
    german & situation.duration.among("permanent", "long", "medium") & ((alpha < 0.5) | (x > 0.4 * h)),
    "Under loads of this duration the German annex requires reinforcement if h_ef < 0.5 h or x > 0.4 h.",
    source=GERMAN_ANNEX("bounds of unreinforced notches", unconfirmed=True),
)
c.warn(
    ~situation.germany & below & (alpha < 0.5),
    "More than half the depth is cut away. This book's advice is to reinforce such a notch.",
)
c.unchecked("bearing", "bending of the notched end", "the reinforcement")
c.headline(utilisation, V_Rd, remaining)

corner, cut = let(cases((splits, x), otherwise=0.4 * h)), let(h - h_ef)
foot = let(corner + cases((splits, i * cut), otherwise=0))
end = let(foot + 1.1 * h)
start, seat = let(-0.12 * end), let(cases((below, cut), otherwise=0))
outline: list[Point] = [(start, cut), (corner, cut), (foot, 0), (end, 0), (end, h), (start, h)]
crack = [(corner + 0.1 * h * step, cut + 0.012 * h * (step % 2)) for step in range(8)]
ratio = Parameter()
ratios = Sweep(ratio, minimum(0.3, alpha), 1, 50)
# The sketch and the chart leave x and i alone where they do not apply.
shape = {x: corner, i: cases((splits, i), otherwise=0)}
c.picture(
    drawing(
        words(
            "The end of the beam to scale, in mm. {}",
            cases(
                (splits, "A crack would start in the corner and run along the grain."),
                otherwise="Nothing pulls across the grain, so only the depth left counts.",
            ),
        ),
        area([(along, cases((below, up), otherwise=h - up)) for along, up in outline], "timber"),
        line(crack, "bad bold", when=splits),
        arrow((0, seat - 0.3 * maximum(h, 0.4 * end)), (0, seat), "V_d"),
        dimension((start, seat), (start, seat + h_ef), words("{}", h_ef)),
        dimension((end, 0), (end, h), words("{}", h), -14),
        dimension((0, h), (x, h), words("x = {}", x), when=splits),
        height=170,
    ),
    bars(
        "The notched end governs. The other two bars show what the lost depth and the corner each cost.",
        "utilisation",
        [
            Bar("Without a notch", utilisation * remaining, "c1 faint"),
            Bar("Lost depth only", utilisation * k_v, "c1 faint"),
            Bar("Notched", utilisation, cases((utilisation > 1, "bad"), otherwise="c1")),
        ],
        limit=1,
    ),
    chart(
        words(
            "The share of the shear resistance that is left. {}",
            cases(
                (below, words("The same shape (x = {:3} h) keeps less in a deeper beam: the size effect.", corner / h)),
                otherwise="With this edge cut, it is the share of the depth.",
            ),
        ),
        Axis("share of the depth left, h_ef / h", None, 1),
        Axis("share of the resistance", 0, 1),
        curve(ratio, ratio, ratios, "muted dashed", legend="depth alone"),
        [
            curve(
                ratio,
                at(remaining, shape | {h: n * h, h_ef: n * h * ratio, x: n * corner}),
                ratios,
                f"c{n}",
                legend=words("h = {} mm", n * h),
            )
            for n in (1, 2)
        ],
        dot(alpha, remaining),
    ),
)
