"""The two ways in which DIN 4149 excuses a building from the earthquake calculation."""

from ...engine import DEFINITION, STATICS, Calculator, cases, let, lookup, maximum, minimum, words
from ...engine.pictures import Bar, arrow, bars, box, dimension, drawing, label
from ...rules.actions.spectrum import GRAVITY
from . import action
from .action import AMPLIFICATION, FIRST_MODE_SHARE, WALTER

EXEMPT = {1: (1.2, 4), 2: (1.0, 3), 3: (1.0, 2)}  # by zone: the greatest importance factor and number of storeys

calculator = c = Calculator(
    "wind-or-earthquake",
    "Wind or earthquake?",
    "Design for earthquakes",
    "Whether a house needs an earthquake calculation, by its number of storeys and by comparison with the wind.",
    f"{action.STATUS} Plan and wind are those of its narrow house; the weight and the height are illustrations.",
)

L = c.number("L", "Length", "m", 18, (3, 60), de="Gebäudelänge")
B = c.number("B", "Width", "m", 6, (3, 60), de="Gebäudebreite")
H = c.number("H", "Exposed height", "m", 6.0, (2, 20), de="Gebäudehöhe")
w = c.number("w", "Weight", "kN/m2", 4.0, (0.5, 30), de="Gewicht", help="Seismic weight of all storeys, per plan area.")
n_storeys = c.number("n_storeys", "Storeys", "", 2, (1, 8), whole=True, de="Anzahl der Vollgeschosse")
c.group("Site")
action.site_inputs(c)
c.group("Wind")
q_w, c_p, gamma_Q = action.wind_inputs(c, gamma_Q=1.0)

site = action.site_steps(c)
c.section("Earthquake, on the plateau and with q = 1", WALTER("sections 5 and 6"))
M = c.step("M", "Seismic mass", "t", w * L * B / GRAVITY, source=DEFINITION)
lambda_c = c.step(
    "lambda_c",
    "Share of the mass in the first mode",
    "",
    cases((n_storeys >= 3, FIRST_MODE_SHARE), otherwise=1),
    symbol="lambda",
)
F_b = c.step("F_b", "Elastic base shear", "kN", AMPLIFICATION * site.a * M * lambda_c)

c.section("Wind", STATICS)
F_w_end = c.step("F_w_end", "Wind force on the end wall", "kN", gamma_Q * q_w * c_p * B * H)
F_w_side = c.step("F_w_side", "Wind force on the side wall", "kN", gamma_Q * q_w * c_p * L * H)

c.section("Exemption by the wind", WALTER("section 6"))
ratio = c.step("ratio", "Earthquake over the smaller wind force", "", F_b / minimum(F_w_end, F_w_side), symbol="r")
governs = c.step("governs", "Greater force", "", cases((ratio >= 1, "earthquake"), otherwise="wind"))

c.section("Exemption by the number of storeys", WALTER("Table 4"))
zone = c["zone"]
gamma_I_max = c.step(
    "gamma_I_max",
    "Greatest exempt importance factor",
    "",
    lookup(zone, {key: factor for key, (factor, _) in EXEMPT.items()}),
)
n_max = c.step("n_max", "Most storeys exempt", "", lookup(zone, {key: most for key, (_, most) in EXEMPT.items()}))
within = (c["gamma_I"] <= gamma_I_max) & (n_storeys <= n_max)
storey_rule = c.step("storey_rule", "By the storey rule", "", cases((within, "exempt"), otherwise="verify"))
c.warn(
    (storey_rule == "exempt") & (ratio >= 1),
    "The storey rule exempts this house, but the earthquake is {:2} times the wind: verify it all the same.",
    ratio,
)

c.warn(
    2 * n_storeys > H,
    "{} storeys do not fit into H = {} m. Enter the height and the weight of the whole building.",
    n_storeys,
    H,
)
c.warn(
    (n_storeys > 1) & (w < n_storeys),
    "w = {} kN/m2 leaves under 1 kN/m2 for each of {} storeys. It is the weight of all together.",
    w,
    n_storeys,
)

c.unchecked("the regularity and the detailing that an exemption demands")
c.headline(ratio, governs, storey_rule, F_b)

reach = let(0.16 * maximum(L, B))
right, top = (let(maximum(side, side / 2 + reach)) for side in (L, B))  # the dimensions keep clear of the arrows
c.picture(
    drawing(
        "The plan. The wind depends on the face it meets; the earthquake force is the same in both directions.",
        box(0, 0, L, B, "timber"),
        arrow((-reach, B / 2), (0, B / 2), "", "c1"),
        label(-reach, B / 2, "wind", shift=(-4, 8), anchor="end"),
        label(-reach, B / 2, words("{:3} kN", F_w_end), shift=(-4, -8), anchor="end"),
        arrow((L / 2, -reach), (L / 2, 0), words("wind {:3} kN", F_w_side), "c1"),
        arrow((L / 2, B / 2), (L / 2 + reach, B / 2), "", "c2 bold", legend=words("earthquake {:3} kN", F_b)),
        arrow((L / 2, B / 2), (L / 2, B / 2 + reach), "", "c2 bold"),
        dimension((0, top), (L, top), words("L = {} m", L)),
        dimension((right, B), (right, 0), words("B = {} m", B), 10),
        height=190,
    ),
    bars(
        "The two forces in each direction. The wind exempts the house only if it is the greater in both.",
        "force in kN",
        [
            Bar("along L, earthquake", F_b, "c2"),
            Bar("along L, wind on the end wall", F_w_end),
            Bar("along B, earthquake", F_b, "c2"),
            Bar("along B, wind on the side wall", F_w_side),
        ],
    ),
)
