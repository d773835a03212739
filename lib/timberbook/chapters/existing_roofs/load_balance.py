"""The loads after a conversion, weighed against those before it."""

from ...engine import ADDED, Calculator, Like, Term, words
from ...engine.pictures import Axis, Marks, Picture, box, chart, label

calculator = c = Calculator(
    "load-balance",
    "Old load against new",
    "Check a member",
    "By how many per cent a conversion changes the load on the attic floor and on the foundations.",
    "The strategy of Pock (2008), who gives no numbers: the formulas are added and the defaults are illustrations. It compares "
    "characteristic loads.",
)

g_old = c.number("g_old", "Old roof and attic floor", "kN/m2", 3.0, (0.2, 10), de="bisherige ständige Last")
g_removed = c.number("g_removed", "Dead load removed", "kN/m2", 1.2, (0, 10), de="ausgebaute ständige Last")
g_added = c.number("g_added", "Dead load added", "kN/m2", 1.0, (0, 10), de="neue ständige Last")
q_old = c.number("q_old", "Variable load before", "kN/m2", 1.0, (0, 10), de="bisherige veränderliche Last")
q_new = c.number("q_new", "Variable load after", "kN/m2", 2.0, (0, 10), de="neue veränderliche Last")
c.group("Building")
A = c.number("A", "Converted plan area", "m2", 150, (10, 2000), de="ausgebaute Grundfläche")
G_rest = c.number("G_rest", "Unchanged load on the foundations", "kN", 4500, (0, 50000), de="unveränderte Last")

c.section("Attic", ADDED)
p_old = c.step("p_old", "Load before", "kN/m2", g_old + q_old)
p_new = c.step("p_new", "Load after", "kN/m2", g_old - g_removed + g_added + q_new)
change_floor = c.step("change_floor", "Change at the attic", "%", 100 * (p_new / p_old - 1), symbol="Δp")
g_neutral = c.step("g_neutral", "Added dead load that changes nothing", "kN/m2", g_removed + q_old - q_new)

c.section("Foundations", ADDED)
N_old = c.step("N_old", "Load before", "kN", G_rest + A * p_old)
N_new = c.step("N_new", "Load after", "kN", G_rest + A * p_new)
change_foundation = c.step(
    "change_foundation", "Change at the foundations", "%", 100 * (N_new / N_old - 1), symbol="ΔN"
)
safety_change = c.step(
    "safety_change",
    "Change in the foundations' safety factor",
    "%",
    100 * (N_old / N_new - 1),
    symbol="ΔS",
    undefined=(N_new <= 0, "no load is left on the foundations"),
)

c.refuse(g_removed > g_old, g_removed, "must be at most the {} kN/m2 that are there", g_old)
c.unchecked("how safe the building was before", "single members and bearing points", "uplift of a lighter roof")


def stacked(caption: str, unit: str, area: Like, rest: Term | None = None) -> Picture:
    """A bar before and one after, for `area` square metres of attic on top of the `rest`."""
    rows = {"before": (g_old, None, q_old), "after": (g_old - g_removed, g_added, q_new)}
    kinds = {"rest of the building": "concrete", "old dead load": "c1", "new dead load": "c2", "variable load": "c3"}
    marks: list[Marks] = []
    for place, (name, loads) in enumerate(rows.items()):
        start: Like = 0
        parts = [rest, *(None if load is None else load * area for load in loads)]
        for part, (legend, style) in zip(parts, kinds.items(), strict=True):
            if part is not None:
                marks.append(box(start, -place - 0.9, part + start, -place - 0.45, style, legend=legend))
                start = part + start
        marks.append(label(0, -place - 0.25, words(f"{name}: {{}} {unit}", start), shift=(4, 0), anchor="start"))
    return chart(caption, Axis(f"load in {unit}"), Axis("", -2.05, 0), marks, height=100)


c.headline(change_floor, change_foundation, safety_change, g_neutral)
c.picture(
    stacked("The load on a square metre of the attic, before and after.", "kN/m2", 1),
    stacked("The same change, seen from the foundations.", "kN", A, G_rest),
)
