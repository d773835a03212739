"""A nailed joint in the standard fire, by the proposal of 1989."""

from ...engine import Calculator, cases, maximum, minimum, sqrt
from . import rule_pictures
from .proposal import (
    REPORT,
    STATUS,
    bare_load,
    conclude,
    fire_class,
    load_ratio_input,
    nail_length_factor,
    stockiness,
    time_to_pull_out,
    time_under_cover,
)

calculator = c = Calculator(
    "nail-fire-1989",
    "Nails in fire (1989 proposal)",
    "Design for fire",
    "Whether a nailed joint reaches F30 or F60, bare or behind cover boards.",
    f"{STATUS} The rule for bare joints rests on four tests, and its length factor is our reconstruction of a lost "
    "figure. The defaults are test 11 of report 77 169.",
)

d_n = c.number("d_n", "Nail diameter", "mm", 3.4, (2.5, 8), de="Nageldurchmesser")
l_n = c.number("l_n", "Nail length", "mm", 90, (60, 260), de="Nagellänge")
a_s = c.number("a_s", "Side member", "mm", 40, (20, 100), de="Seitenholzdicke")
load_ratio = load_ratio_input(c)
t_cover = c.number("t_cover", "Cover board", "mm", 0, (0, 50), de="Dicke der Decklasche")
predrilled = c.flag("predrilled", "Predrilled", False, de="vorgebohrt")
steel_plate = c.flag("steel_plate", "Slotted-in steel plate", False, de="innen liegendes Stahlblech")

c.section("Bare joint", REPORT("Part I, 6.1 and 6.4"))
f_l = c.step("f_l", "Length factor", "", nail_length_factor(l_n))
ratio, alpha_3 = stockiness(c, d_n, a_s, 0.1 * f_l)
t_0 = c.step(
    "t_0",
    "Without cover",
    "min",
    cases((steel_plate, 30), otherwise=time_to_pull_out(alpha_3, load_ratio)),
    source=REPORT("Part II, 5.3.2 and 5.3.3"),
)
thin = d_n < 4.6
no_splitting = steel_plate | predrilled | thin
bare_in_scope = c.step(
    "bare_in_scope",
    "The rule for bare joints applies",
    "",
    cases((steel_plate | predrilled, l_n >= 90), otherwise=(l_n >= 90) & thin),
)
load_ratio_F30 = bare_load(c, cases((~bare_in_scope, 0), (steel_plate, 1), otherwise=minimum(1, alpha_3)))

c.section("Time and class", REPORT("Part I, 6.1 and 6.2"))
covered = t_cover > 0
t_bare = c.step("t_bare", "Credited without cover", "min", cases((bare_in_scope, minimum(30, t_0)), otherwise=0))
t_covered = c.step(
    "t_covered",
    "Credited with cover",
    "min",
    cases((covered, time_under_cover(t_cover)), otherwise=0),
    shown=covered,
    source=REPORT("Part II, eq. (5.3.2)"),
)
t_f = c.step("t_f", "Estimated time", "min", cases((covered, maximum(t_bare, t_covered)), otherwise=t_bare))
in_scope = c.step("within_scope", "Within the rule's scope", "", bare_in_scope | covered, shown=False)
a_s_cold = c.step(
    "a_s_cold",
    "Side member that must outlast the char",
    "mm",
    cases((predrilled, 4 * d_n), otherwise=(3 + 0.8 * d_n) * d_n),
    source=REPORT("Part II, 5.3.6"),
)
char = cases((t_f >= 60, 40), otherwise=20)  # mm; the report works with 20 for 30 min
a_s_min = c.step(
    "a_s_min",
    "Least side member; a cover board takes its share of the char",
    "mm",
    a_s_cold + maximum(0, char - t_cover),
    source=REPORT("Part I, 6.3; Part II, 5.3.6"),
)
too_thin = (t_f >= 30) & (a_s < a_s_min)
verdict = conclude(
    c,
    in_scope,
    fire_class(t_f),
    (l_n <= a_s, "none: nail too short"),
    (too_thin & (t_f >= 60) & (a_s >= a_s_cold), "F30"),
    (too_thin, "none: side member too thin"),
)

c.section("For comparison only", REPORT("Part II, 5.3.4"))
c.step(
    "t_analogy",
    "Treated like plugged dowels, which the report tries and drops",
    "min",
    minimum(t_0 + 1.5 * t_cover, 30 * sqrt(ratio / (0.025 * load_ratio))),
)

consequence = cases((covered, "so only the cover counts"), otherwise="so no fire class")
c.warn(l_n < 90, "Outside the scope for bare joints, {}: l_n = {} mm is less than 90 mm.", consequence, l_n)
c.warn(~no_splitting, "Outside the scope for bare joints, {}: nails from 4.6 mm must be predrilled.", consequence)
c.warn(l_n <= a_s, "The nail does not reach the middle member, so no fire class.")
aim = cases((t_f >= 60, "F60"), otherwise="F30")
c.warn(a_s < a_s_min, "For {} the side member needs {:3} mm, but a_s = {} mm.", aim, a_s_min, a_s)
c.warn(
    ~predrilled & ~steel_plate & (t_covered < 30) & (t_bare >= 30) & (load_ratio >= 1),
    "Bare nails without predrilling reach F30 only at a reduced load (Part I, 6.1).",
)
c.warn(
    (l_n < 20 * d_n) | (l_n > 30 * d_n),
    "The rule presumes common nails, 20 to 30 diameters long. This one has {:3}.",
    l_n / d_n,
)
c.warn(
    (l_n > a_s) & (l_n - a_s < 12 * d_n),
    "Only {} mm of the nail pass the side member. Every tested nail had 12 diameters to grip with.",
    l_n - a_s,
)
c.unchecked("crowding at the loaded edge")
c.unchecked("the plate's width", when=steel_plate)
c.unchecked("the cover's fixing", when=covered)

c.headline(verdict, t_f, load_ratio_F30)
c.picture(*rule_pictures.nail(c))
