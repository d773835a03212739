"""Five charring rates for the standard fire, side by side."""

from ...engine import GEOMETRY, Calculator, cases, let, load_rows, maximum, minimum, words
from ...engine.pictures import Axis, box, chart, dimension, dot, dots, drawing, label, line, upright
from ...rules.fire.charring import EC5_FIRE, FACES, MEAN_RATE, REPORT, WOODS, handbook_rate, notional_rate

COLUMN_TESTS = load_rows(__file__, "column-tests.csv")

calculator = c = Calculator(
    "charring-rates",
    "Charring rates compared",
    "Design for fire",
    "How deep an unprotected face chars in the standard fire, by four historical rules and by EN 1995-1-2.",
    "Kersken-Bradley et al. (1989), Part II, section 3.1, and EN 1995-1-2:2004. Only beta_n is a design value today.",
)

t = c.number("t", "Time of fire", "min", 30, (0, 120), de="Branddauer")
wood = c.choice("wood", "Wood", "solid", WOODS, de="Holzart")
face = c.choice("face", "Exposed face", "column", FACES, de="beflammte Seite")
rho = c.number(
    "rho",
    "Density",
    "kg/m3",
    400,
    (290, 800),
    de="Rohdichte",
    help="Of the rates, only that of the 1985 draft depends on it.",
)
b = c.number("b", "Width", "mm", 140, (40, 500), de="Breite")

c.section("Charring rates")
beta_report = c.step("beta_report", "Mean of tests", "mm/min", MEAN_RATE, source=REPORT("section 3.1.6"))
beta_handbook = c.step("beta_handbook", "German handbook", "mm/min", handbook_rate(wood, face))
beta_oenorm = c.step(
    "beta_oenorm",
    "ÖNORM B 3800",
    "mm/min",
    cases((wood == "hardwood", 0.5), otherwise=0.65),
    source=REPORT("Fig. 3.16"),
)
beta_draft = c.step(
    "beta_draft",
    "Eurocode 5, draft of 1985",
    "mm/min",
    cases((wood == "glulam", 225 / rho), otherwise=250 / rho),
    source=REPORT("Fig. 3.19"),
)
beta_n = c.step("beta_n", "Notional rate of EN 1995-1-2", "mm/min", notional_rate(wood))

c.section("Char depths", REPORT("section 3.1.5"))
d_report = c.step("d_char_report", "Depth, mean of tests", "mm", beta_report * t, source=REPORT("section 3.1.6"))
d_handbook = c.step("d_char_handbook", "Depth, German handbook", "mm", beta_handbook * t)
d_oenorm = c.step("d_char_oenorm", "Depth, ÖNORM B 3800", "mm", beta_oenorm * t)
d_draft = c.step("d_char_draft", "Depth, draft of 1985", "mm", beta_draft * t)
d_n = c.step("d_char_n", "Char depth, Eurocode 5", "mm", beta_n * t, source=EC5_FIRE("3.4.2"))
b_rest = c.step("b_rest", "Width left at the mean rate", "mm", maximum(0, b - 2 * d_report), source=GEOMETRY)

c.warn(
    d_report > b / 4,
    "The char is {} mm deep, more than a quarter of the width. So thin a section chars faster.",
    d_report,
    source=REPORT("section 3.1.2"),
)
c.warn(
    (wood == "hardwood") & (rho < 600),
    "The handbook's rates for hardwood need at least 600 kg/m3, but rho = {} kg/m3.",
    rho,
    source=REPORT("Fig. 3.15"),
)
c.warn(
    (wood == "hardwood") & (rho < 450),
    "Below 450 kg/m3, hardwood chars faster than beta_n = 0.55 mm/min, up to 0.7 mm/min.",
)
c.warn(
    face == "beam-bottom",
    "The tension face of a beam sheds its char. Of the historical rates, only the handbook's allows for that.",
    source=REPORT("section 3.1.2"),
)
c.warn(
    face.among("deck-bottom", "deck-top"),
    "Thin boards dry out and char faster. Only the handbook's rate is meant for decking; the others are for beams and columns.",
    source=REPORT("section 3.1.2"),
)
c.headline(d_n, d_handbook, d_report, b_rest)

char, height = let(minimum(d_report, b / 2)), let(0.3 * b)
end = let(maximum(100, t))
RULES = (
    (beta_report, "ink", "mean of tests"),
    (beta_handbook, "c2", "German handbook"),
    (beta_oenorm, "c3 dashed", "Austria"),
    (beta_draft, "c4 dotted", "1985 draft"),
    (beta_n, "c1 bold", "EN 1995-1-2"),
)
c.picture(
    drawing(
        words("A slice through a member after {} min with fire on two faces, at the mean rate. To scale, in mm.", t),
        box(-0.08 * b, 0, 1.08 * b, height, "heat", legend="fire"),
        box(0, 0, b, height, "char", legend="char"),
        box(char, 0, b - char, height, "timber", when=b_rest > 0, legend="wood"),
        label(b / 2, height / 2, words("{} left", b_rest), when=b_rest > 0.2 * b),
        dimension((0, height), (char, height), words("{}", char), 10),
        dimension((0, 0), (b, 0), words("b = {}", b), -12),
    ),
    chart(
        "Char depth against time by the five rules. The points are softwood glulam columns, measured across both sides.",
        Axis("t in min", 0, end),
        Axis("char depth in mm"),
        [line([(0, 0), (end, rate * end)], style, legend=name) for rate, style, name in reversed(RULES)],
        dots(
            [test.number("t") for test in COLUMN_TESTS for _ in "bh"],
            [(test.number(side) - test.number(f"{side}_rest")) / 2 for test in COLUMN_TESTS for side in "bh"],
            "ink open",
            legend="column tests",
        ),
        upright(t, style="thin dashed"),
        dot(t, d_n),
    ),
)
