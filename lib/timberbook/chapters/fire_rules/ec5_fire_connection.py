"""A connection with timber side members in the standard fire, to EN 1995-1-2:2004, 6.2."""

from ...engine import Calculator, cases, exp, ln, lookup, maximum, minimum, sqrt, term
from ...rules.fire.charring import EC5_FIRE
from ...rules.materials.design import declare_gamma_M, declare_k_mod
from . import rule_pictures

BOARDS = EC5_FIRE("3.4.2, charring rate of boards", unconfirmed=True)
REDUCED_LOAD = EC5_FIRE("6.2.2, reduced load method", unconfirmed=True)

calculator = c = Calculator(
    "ec5-fire-connection",
    "Connections in fire (EN 1995-1-2)",
    "Design for fire",
    "The extra timber, the cover or the lower load that a connection needs for up to 60 minutes of standard fire.",
    "EN 1995-1-2:2004, 6.2, without national annex. The simplified rules were checked against the Spanish code "
    "CTE DB-SI, Annex E, which adopts them. The boards' charring rate and the whole reduced load method are not checked "
    "against the text of the standard. The defaults are illustrations.",
)

fastener = c.choice(
    "fastener", "Fastener", "dowel", ("nail", "screw", "bolt", "dowel", "connector"), de="Verbindungsmittel"
)
thick, thin = fastener.among("bolt", "dowel"), fastener.among("nail", "screw")
t_req = c.number("t_req", "Required time", "min", 30, (5, 60), de="erforderliche Feuerwiderstandsdauer")
d = c.number("d", "Diameter", "mm", 12, (2, 30), de="Durchmesser", when=fastener != "connector")
t_1 = c.number("t_1", "Side member", "mm", 55, (20, 150), de="Seitenholzdicke", when=~thin)
steel_plate = c.flag("steel_plate", "Slotted-in steel plate", False, de="innen liegendes Stahlblech", when=thick)
eta_0 = c.number("eta_0", "Cold utilisation", "", 1.0, (0.2, 1), de="Ausnutzung bei Normaltemperatur")
eta_fi = c.number(
    "eta_fi", "Load in fire / cold design load", "", 0.6, (0.1, 0.7), de="Abminderungsfaktor im Brandfall"
)
c.group("Timber and cold design")
beta_n = c.number("beta_n", "Notional charring rate", "mm/min", 0.7, (0.5, 0.8), de="ideelle Abbrandrate")
F_v_Rk = c.number("F_v_Rk", "Characteristic capacity, cold", "kN", 10, (0.1, 500), de="charakteristische Tragfähigkeit")
k_mod, gamma_M = declare_k_mod(c, 0.8), declare_gamma_M(c)

c.section("Simplified rules", EC5_FIRE("6.2.1"))
t_d_fi = c.step("t_d_fi", "Time of the bare joint", "min", cases((fastener == "dowel", 20), otherwise=15))
a_fi = c.step("a_fi", "Extra timber, or plug", "mm", 1.5 * beta_n * maximum(0, t_req - t_d_fi))
t_ch = c.step("t_ch", "Time for which boards must delay charring", "min", maximum(0, t_req - 0.5 * t_d_fi))
h_p = c.step(
    "h_p",
    "Thickness of timber boards",
    "mm",
    maximum(0.9 * t_ch, (0.9 * sqrt(20) * t_ch) ** (term(2) / 3)),
    source=BOARDS,
)
large_enough = cases((fastener == "nail", d >= 2.8), (fastener == "screw", d >= 3.5), otherwise=t_1 >= 45)
simple_rule = c.step(
    "simple_rule",
    "Simplified rules",
    "",
    cases(
        (~large_enough, "not-covered"),
        (t_req <= t_d_fi, "unprotected"),
        ((t_req <= 30) & fastener.among("nail", "screw", "dowel"), "enlarge"),
        otherwise="protect",
    ),
)

c.section("Reduced load method, bare joint", REDUCED_LOAD)
plated = thick & steel_plate
k = c.step(
    "k", "Rate of loss", "1/min", cases((plated, 0.085), (thin, 0.08), (fastener == "dowel", 0.04), otherwise=0.065)
)
t_max = c.step("t_max", "Valid up to", "min", cases((plated, 30), (thin, 20), (fastener == "dowel", 40), otherwise=30))
k_fi = c.step("k_fi", "From the 5 % to the 20 % fractile", "", 1.15, source=EC5_FIRE("2.3"))
eta = c.step("eta", "Share of the capacity left", "", exp(-k * t_req))
c.step("F_v_Rd_fi", "Design capacity in fire, with gamma_M_fi = 1", "kN", eta * k_fi * F_v_Rk)
t_load = c.step(
    "t_load", "Time at this load", "min", minimum(t_max, -ln(eta_fi * eta_0 * k_mod / (gamma_M * k_fi)) / k)
)
t_1_min = c.step("t_1_min", "Least side member", "mm", 50 + 1.25 * (d - 12), shown=thick)
too_small = thick & ((d < 12) | (t_1 < t_1_min))
load_method = c.step(
    "load_method",
    "Reduced load method",
    "",
    cases(((t_req > t_max) | too_small, "not-covered"), (t_load >= t_req, "passes"), otherwise="fails"),
)

least = lookup(
    fastener,
    {
        "nail": "d of at least 2.8 mm",
        "screw": "d of at least 3.5 mm",
        ("bolt", "dowel", "connector"): "t_1 of at least 45 mm",
    },
)
c.warn(~large_enough, "Outside the scope of the simplified rules, which need {}: they give no fire resistance.", least)
c.warn(plated, "The simplified rules are stated for timber-to-timber joints. The plate's width needs its own check.")
c.warn(
    t_req > t_max,
    "Outside the scope of the reduced load method, which ends at {} min: its capacity must not be used.",
    t_max,
    source=REDUCED_LOAD,
)
c.warn(
    too_small,
    "Outside the scope of the reduced load method, which needs d of at least 12 mm and t_1 of at least {} mm: "
    "its time and capacity must not be used.",
    maximum(50, t_1_min),
    source=REDUCED_LOAD,
)
c.warn(
    (fastener == "dowel") & (load_method == "passes"),
    "The reduced load method asks for one bolt with every four dowels.",
    source=REDUCED_LOAD,
)
c.warn(t_load < 0, "The load exceeds the capacity before the fire starts.")
c.warn(t_req > 60, "The rules for connections end at 60 min.")
c.warn((fastener == "nail") & (d > 8), "d = {} mm is too thick for a nail. Check the fastener and its size.", d)
c.warn(thick & (d < 6), "d = {} mm is too thin for a {}. Check the fastener and its size.", d, fastener)
c.unchecked("the members", "the cold design", "that the joint is symmetric and in shear")
c.unchecked("steel plates", when=~thick)
c.unchecked("that no head projects", when=simple_rule == "enlarge")
c.unchecked("the cover's fixing", when=simple_rule == "protect")

c.headline(simple_rule, a_fi, h_p, load_method, t_load)
c.picture(*rule_pictures.eurocode(c))
