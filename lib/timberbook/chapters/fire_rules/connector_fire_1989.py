"""Bolted joints, and connectors held by bolts, in the standard fire, by the proposal of 1989."""

from ...engine import Calculator, cases, maximum, minimum, sqrt
from ...rules.fire.charring import MEAN_RATE
from . import rule_pictures
from .proposal import REPORT, STATUS, conclude, fire_class, least_dimension, load_ratio_input, time_under_cover

calculator = c = Calculator(
    "connector-fire-1989",
    "Bolts and connectors in fire (1989 proposal)",
    "Design for fire",
    "What it takes to bring a joint with bolts, ring connectors or toothed plates from 15 minutes to F30 or F60.",
    f"{STATUS} No load-bearing bolt was tested, and every connector test was at full load. "
    "The defaults are the bare joint of the rule.",
)

fastener = c.choice("fastener", "Fastener", "connector", ("connector", "bolt"), de="Verbindungsmittel")
connector = fastener == "connector"
load_ratio = load_ratio_input(c)
a_s = c.number("a_s", "Side member", "mm", 60, (40, 200), de="Seitenholzdicke")
t_cover = c.number("t_cover", "Plug or cover board", "mm", 0, (0, 50), de="Dicke der Abdeckung")
screw_nails = c.flag(
    "screw_nails",
    "Secured by screw nails",
    False,
    de="Sicherung durch Schraubnägel",
    when=connector,
    help="Per connector 4 predrilled or 6 not predrilled, 8 d into the middle member, 40 mm from the edge.",
)
clamping_bolt = c.flag(
    "clamping_bolt",
    "Clamping bolt",
    False,
    de="Klemmbolzen",
    when=connector,
    help="An extra bolt that only clamps the splice.",
)
c.group("Cold design")
a_s_req = c.number(
    "a_s_req", "Least side member, cold", "mm", 60, (30, 120), de="erforderliche Seitenholzdicke", when=connector
)

c.section("Bare joint", REPORT("Part I, 4.1, 4.2 and 5.2.1"))
thicker = minimum(2, a_s / maximum(60, a_s_req))
alpha_2 = c.step(
    "alpha_2",
    "Factor for side members that resist curling",
    "",
    cases((~connector, 1), (clamping_bolt, maximum(sqrt(2), thicker)), otherwise=thicker),
)
nailed = connector & screw_nails
t_0 = c.step("t_0", "Without cover", "min", cases((nailed, 30), otherwise=minimum(30, 15 * sqrt(alpha_2 / load_ratio))))
load_ratio_F30 = c.step("load_ratio_F30", "Load ratio for F30, no nails or cover", "", alpha_2 / 4, symbol="mu_F30")

c.section("Time and class", REPORT("Part I, 4.3 and 5.2.2"))
t_f = c.step(
    "t_f", "Estimated time", "min", cases((t_cover > 0, maximum(t_0, time_under_cover(t_cover))), otherwise=t_0)
)
in_scope = c.step("within_scope", "Within the rule's scope", "", a_s >= 60, source=REPORT("Part I, 4.4 and 5.2.3"))
verdict = conclude(c, in_scope, fire_class(t_f))

c.warn(~in_scope, "Outside the rule's scope, so no fire class: a_s = {} mm is less than 60 mm.", a_s)
c.warn(connector & (a_s < a_s_req), "The side member is thinner than the cold design demands.")
needed = least_dimension(a_s_req, 0.8, MEAN_RATE * cases((t_f >= 60, 60), otherwise=30))
c.warn(
    connector & (t_f >= 30) & (a_s < needed),
    "For this class the side member needs {:3} mm, unless boards cover its whole face: 0.8 a_s_req plus the char "
    "at 0.6 mm/min (Part I, 4.4).",
    needed,
)
c.warn(
    ~connector & (load_ratio > 0.25) & (t_cover == 0),
    "For bare bolts the report estimates 10 to 15 min at full load and 30 min at a quarter of it. "
    "t_0 starts from the upper value, and is interpolated.",
)
c.unchecked("the number, depth and pattern of the screw nails", when=nailed)
c.unchecked("that head and nut are sunk beneath the cover", when=t_cover > 0)

c.headline(verdict, t_f, load_ratio_F30)
c.picture(*rule_pictures.connector(c))
