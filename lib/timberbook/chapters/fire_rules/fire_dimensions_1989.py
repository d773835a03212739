"""Least timber and plate dimensions for F30 and F60, by the proposal of 1989."""

from ...engine import Calculator, Like, cases, let, lookup, maximum, minimum, term, words
from ...engine.pictures import box, dimension, drawing, only
from ...rules.fire.charring import MEAN_RATE
from .proposal import REPORT, STATUS, least_dimension
from .sections import Section

calculator = c = Calculator(
    "fire-dimensions-1989",
    "Least dimensions for fire (1989 proposal)",
    "Design for fire",
    "The edge distance, side thickness and width of a slotted-in plate that F30 or F60 needs.",
    f"{STATUS} The rules name no charring rate; 0.6 mm/min is a mean of tests. The cold dimensions are illustrations.",
)

fastener = c.choice(
    "fastener",
    "Fastener",
    "dowel",
    {"dowel": "dowel", "bolt": "bolt", "connector": "connector", "nail": "nail", "predrilled-nail": "predrilled nail"},
    de="Verbindungsmittel",
)
t_req = c.choice("t_req", "Fire resistance", 30, (30, 60), unit="min", de="Feuerwiderstandsdauer")
beta = c.number("beta", "Charring rate", "mm/min", MEAN_RATE, (0.4, 1.1), de="Abbrandrate")
e_r = c.number("e_r", "Least edge distance, cold", "mm", 30, (10, 150), de="Mindestrandabstand")
fixed_side = fastener.among("dowel", "bolt")
a = c.number("a", "Least side member, cold", "mm", 40, (20, 120), de="Mindestholzdicke", when=~fixed_side)
edge = c.choice(
    "edge",
    "The edge is",
    "exposed",
    {"exposed": "exposed", "gap": "at a gap that may open", "protected": "protected"},
    de="Beanspruchung des Randes",
)
plate_projecting = c.flag("plate_projecting", "Plate projects by 5 mm", False, de="Stahlblech mit Überstand")

c.section("Timber", REPORT("Part I, 4.4, 5.1.3, 5.2.3 and 6.3"))
d_char = c.step("d_char", "Char depth", "mm", beta * t_req)
k = c.step("k", "Share of the cold dimension that must remain", "", cases((fastener == "nail", 1), otherwise=0.8))
m = c.step("m", "Share of the char depth at this edge", "", lookup(edge, {"exposed": 1, "gap": 0.5, "protected": 0}))
e_r_f = c.step(
    "e_r_f", "Edge distance", "mm", least_dimension(e_r, k, m * d_char), source=REPORT("Part I, 5.1.3; Part II, 4.5")
)
thicknesses: dict[object, Like] = {
    "dowel": 50,
    "bolt": 60,
    "connector": maximum(60, least_dimension(a, k, d_char)),
    ("nail", "predrilled-nail"): least_dimension(a, k, d_char),
}
a_s_min = c.step("a_s_min", "Side member", "mm", lookup(fastener, thicknesses))
a_s_bearing = c.step(
    "a_s_bearing",
    "Side member whose rest just bears a dowel's full load",
    "mm",
    term(17) / 6 * d_char,
    source=REPORT("Part II, 4.5"),
)

c.section("Slotted-in steel plate with two bare edges", REPORT("Part I, 7.1"))
l_plate = c.step(
    "l_plate",
    "Plate width",
    "mm",
    cases((plate_projecting, lookup(t_req, {30: 200, 60: 330})), otherwise=lookup(t_req, {30: 120, 60: 280})),
)
flush = lookup(t_req, {30: 120, 60: 300})
l_plate_model = c.step(
    "l_plate_model",
    "Width that stays below 500 °C",
    "mm",
    cases((plate_projecting, flush / 0.6), otherwise=flush),
    source=REPORT("Part II, 4.2.1 and 6.1.1"),
)

c.warn(
    l_plate < l_plate_model,
    "The rule's plate width of {} mm is less than the {} mm of the report's own model.",
    l_plate,
    l_plate_model,
)
c.warn(
    (fastener == "dowel") & (t_req == 60),
    "With dowels, F60 also needs plugs and a side member of about 100 mm including the plug (Part II, 4.5).",
)
c.warn(
    (fastener != "dowel") & (t_req == 60),
    "Load-bearing bolts, connectors and nails also need a timber cover of 30 mm for F60.",
)
c.unchecked("the fasteners' own fire resistance", "the members", "a third bare edge of the plate")
c.unchecked("crowding at the loaded edge", when=fastener.among("nail", "predrilled-nail"))

c.headline(e_r_f, a_s_min, l_plate)

lip = cases((plate_projecting, 5), otherwise=0)
half = let(maximum(l_plate / 2 - lip, e_r_f + 15))  # the member is drawn at least deep enough for two fasteners
plate, side = let(half + lip), Section(a_s_min, 8)
charred = words("char after {} min", t_req)
front = let(minimum(d_char, a_s_min))
c.picture(
    drawing(
        "Cross-section with the least dimensions, to scale, in mm. The plate's width runs from one bare edge to the other.",
        box(-half, -side.face, half, side.face, "timber"),
        [box(-half, s * side.face, half, s * (side.face - front), "char faint", legend=charred) for s in (-1, 1)],
        only(
            m > 0,
            [
                box(s * half, front - side.face, s * maximum(half - m * d_char, 0), side.face - front, "char faint")
                for s in (-1, 1)
            ],
        ),
        box(-plate, -4, plate, 4, "steel", legend="plate, if there is one"),
        [box(s * (half - e_r_f) - 4, -side.face, s * (half - e_r_f) + 4, side.face, "fastener") for s in (-1, 1)],
        dimension((-half, side.face), (e_r_f - half, side.face), words("e_r_f = {}", e_r_f)),
        dimension((-plate, -side.face), (plate, -side.face), words("plate: at least {}", l_plate), -14),
        dimension((plate, 4), (plate, side.face), words("a_s = {}", a_s_min), -10),
        height=200,
    )
)
