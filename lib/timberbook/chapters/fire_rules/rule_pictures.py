"""The live pictures of the fire rules."""

from ...engine import Calculator, Data, cases, let, lookup, maximum, minimum, term, words
from ...engine.pictures import Axis, Parameter, Picture, Sweep, chart, curve, dot, dots, drawing, level, only, upright
from ...rules.drawings.marks import points
from ...rules.fire.charring import MEAN_RATE
from .furnace import CONNECTOR_TESTS, DOWEL_TESTS
from .proposal import dowel_length_factor, joint_factors, nail_length_factor
from .sections import Section

CHAR = (30 * MEAN_RATE, "char after 30 min")
DOWEL_ANCHORS = {120: 1.4, 150: 1.0, 280: 0.77}
NAIL_ANCHORS = {90: 1.6, 130: 1.0}


def dowel(c: Calculator) -> list[Picture]:
    d, a_s, a_m, t_plug = c.named("d", "a_s", "a_m", "t_plug")
    kind, l_eff, ratio, factor = c.named("joint", "l_eff", "ratio", "c")
    joint = Section(a_s, a_m, t_plug)
    section = drawing(
        "Section along one dowel, to scale, in mm. The fire reaches the steel only through the two ends.",
        joint.members(cases((kind == "steel", "steel"), (kind == "plywood", "panel"), otherwise="timber second")),
        joint.covers("", "timber"),
        only(t_plug > 0, joint.both(joint.face, joint.outer, d, "panel", "plug")),
        joint.char(*CHAR),
        joint.dowel(d, cases((c["projecting"], 5), otherwise=0)),
        joint.thickness("a_s", a_s),
        joint.outside("plug", t_plug),
        height=190,
    )
    length = Parameter()
    longest = let(maximum(340, 1.1 * l_eff))
    bare = Data({row["report"]: row for row in DOWEL_TESTS.where(t_plug=0)}.values())
    own = [joint_factors(row.number("a_m"), row.number("a_s"))[str(row["joint"])] for row in bare]
    ratios = [row.number("d") / row.number("a_s") / term(one) for row, one in zip(bare, own, strict=True)]
    rule = chart(
        "On or above the curve a bare joint with a_s of 50 mm or more is F30 at full load. "
        "The curve is a reconstruction through the report's values. "
        "Each tested joint is scaled to the factor c of this one.",
        Axis("l_eff in mm", minimum(100, 0.9 * l_eff), longest),
        Axis("d / a_s", 0, maximum(2 * factor, 1.15 * ratio)),
        curve(length, factor * dowel_length_factor(length), Sweep(length, 120, longest), legend="needed"),
        upright(120, "scope begins"),
        dots(
            list(DOWEL_ANCHORS), [factor * f for f in DOWEL_ANCHORS.values()], "c1 open", legend="the report's values"
        ),
        dots(bare.numbers("l"), [factor * one for one in ratios], "c2 square", legend="bare joints tested"),
        dot(l_eff, ratio, legend="this joint"),
    )
    return [section, rule]


def connector(c: Calculator) -> list[Picture]:
    a_s, t_cover, t_f = c.named("a_s", "t_cover", "t_f")
    has_connectors = c["fastener"] == "connector"
    joint = Section(a_s, 80, t_cover)
    section = drawing(
        "Section along the bolt, in mm; the middle member and the steel parts are schematic. Washer and nut collect the "
        "heat, unless they are sunk and covered.",
        joint.members(),
        joint.covers("cover"),
        joint.char(*CHAR),
        only(has_connectors, joint.connectors()),
        only(has_connectors & c["screw_nails"], joint.nails(4, a_s + 40, 0.82)),
        joint.bolt(12, sunk=t_cover > 0),
        joint.thickness("a_s", a_s),
        joint.outside("cover", t_cover),
        height=190,
    )
    rule = chart(
        "Each 10 mm of timber over the bolt adds 15 minutes, up to 60. The tests are connectors at full load, without nails.",
        Axis("cover in mm"),
        Axis("time in min", 0, 80),
        level(30, "F30"),
        level(60, "F60"),
        curve(t_cover, t_f, Sweep.around(t_cover, 0, 50, 101), legend="rule"),
        points(CONNECTOR_TESTS.where(nails=None), "t_cover", "minutes", "c2 square", "tests"),
        dot(t_cover, t_f, legend="this joint"),
    )
    return [section, rule]


def nail(c: Calculator) -> list[Picture]:
    d_n, l_n, a_s, t_cover, plate = c.named("d_n", "l_n", "a_s", "t_cover", "steel_plate")
    joint = Section(a_s, cases((plate, 3), otherwise=maximum(1.5 * a_s, l_n - 1.5 * a_s)), t_cover)
    section = drawing(
        "Section with one nail from each side, in mm. The middle member is schematic; the rule does not ask for its size.",
        joint.members(cases((plate, "steel"), otherwise="timber second")),
        joint.covers("cover board"),
        joint.char(*CHAR),
        joint.nails(d_n, l_n),
        joint.thickness("a_s", a_s),
        joint.outside("cover", t_cover),
        height=190,
    )
    length = Parameter()
    rule = chart(
        "A short nail heats faster, so it must be stockier. The curve is a reconstruction through the report's two values.",
        Axis("l_n in mm", None),
        Axis("length factor f_l"),
        curve(
            length,
            nail_length_factor(length),
            Sweep(length, minimum(70, l_n), maximum(260, l_n)),
            legend="reconstruction",
        ),
        upright(90, "scope begins"),
        level(0.5, "floor"),
        dots(list(NAIL_ANCHORS), list(NAIL_ANCHORS.values()), "c2 square", legend="from tests"),
        dot(l_n, c["f_l"], legend="this nail"),
    )
    return [section, rule]


def eurocode(c: Calculator) -> list[Picture]:
    fastener, d, t_req, rule, eta, t_max = c.named("fastener", "d", "t_req", "simple_rule", "eta", "t_max")
    thin = fastener.among("nail", "screw")
    plated = c["steel_plate"] & c.inputs["steel_plate"].when
    t_1 = let(cases((thin, 40), otherwise=c["t_1"]))
    enlarge, protect = rule == "enlarge", rule == "protect"
    extra = let(cases((enlarge, c["a_fi"]), (protect, c["h_p"]), otherwise=0))
    a_m = let(cases((plated, 8), otherwise=1.3 * t_1))
    joint = Section(t_1, a_m, extra)
    advice = {
        "not-covered": "The simplified rules do not cover this joint.",
        "unprotected": "By the simplified rules the joint may stay as it is.",
        "enlarge": "By the simplified rules, add a_fi to the side members and to all end and edge distances.",
        "protect": "By the simplified rules, cover the joint with boards of h_p, or the fasteners with plugs of a_fi.",
    }
    section = drawing(
        words("{} In mm; the middle member is schematic.", lookup(rule, advice)),
        joint.members(cases((plated, "steel"), otherwise="timber second")),
        only(enlarge, joint.covers("extra timber"), joint.outside("a_fi", extra)),
        only(protect, joint.covers("boards"), joint.outside("h_p", extra)),
        only(fastener == "dowel", joint.dowel(d, cases((enlarge, extra), otherwise=0))),
        only(thin, joint.nails(d, t_1 + maximum(0.9 * a_m, 0.7 * t_1))),
        only(fastener == "bolt", joint.bolt(d, sunk=protect)),
        only(fastener == "connector", joint.connectors(), joint.bolt(12, sunk=protect)),
        only(~thin, joint.thickness("t_1", t_1)),
        height=190,
    )
    time = Parameter()
    load = c["eta_fi"] * c["eta_0"] * c["k_mod"] / (c["gamma_M"] * c["k_fi"])
    decay = chart(
        "The bare joint holds while the solid curve stays above the load. The 1989 curves (dowels with alpha_3 = 1) are "
        "shares of the permissible load, which is far less than the characteristic capacity: compare shapes, not heights.",
        Axis("time in min", 0, 60),
        Axis("share of the capacity left", 0, 1.05),
        curve(t_req, eta, Sweep(t_req, 0, t_max), "c1 bold", legend="EN 1995-1-2"),
        curve(time, (15 / time) ** 2, Sweep(time, 15, 30), "c2 dashed", legend="1989, bolts"),
        curve(time, (30 / time) ** 2, Sweep(time, 30, 60), "c3 dotted", legend="1989, dowels"),
        level(load, legend="load in fire"),
        dot(t_req, eta, when=t_req <= t_max, legend="required time"),
    )
    return [section, decay]
