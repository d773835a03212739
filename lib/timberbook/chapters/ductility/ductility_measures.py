"""The measures of ductility, from three slips."""

from ...engine import DEFINITION, Calculator, let, minimum, words
from ...engine.pictures import Axis, chart, dot, label, line
from .measures import add_measures
from .series import series_marks

calculator = c = Calculator(
    "ductility-measures",
    "Measures of ductility",
    "Evaluate tests",
    "The ductility ratios, the plastic slip and the class of a joint, from its slips at yield, peak and failure.",
    "Kuhlmann and Brühl (2015), section 2.3. u_y and u_f are those of series ZV_12_2x4. "
    "The report prints no u_u, K_0 or F_1: they are illustrations, in the published examples too.",
)

u_y = c.number("u_y", "Yield slip", "mm", 3.27, (0.05, 15), de="Fließverschiebung")
u_u_given = c.number("u_u", "Slip at the peak", "mm", 25, (0.05, 60), de="Verschiebung bei Höchstlast")
u_f = c.number("u_f", "Slip at failure", "mm", 37, (0.05, 60), de="Verschiebung beim Versagen")
K_0 = c.number("K_0", "Initial stiffness", "kN/mm", 60, (0.1, 1000), de="Anfangssteifigkeit")
F_1 = c.number("F_1", "Greatest force up to 5 mm", "kN", 200, (0.1, 2000), de="Höchstlast bis 5 mm")
c.refuse(u_f < u_y, u_f, "must be at least the yield slip u_y = {:12} mm", u_y)

c.section("Slips", DEFINITION)
u_u = c.step("u_u_used", "Slip at the peak, no later than failure", "mm", minimum(u_u_given, u_f))
steps = add_measures(c, u_y, u_u, u_f, K_0, F_1)

c.warn(u_u_given > u_f, "u_u lies beyond failure, so u_u = u_f = {:12} mm is used.", u_f)
c.warn(u_u_given < u_y, "u_u is less than u_y: the peak comes before the yield point, and C_u and D_uy are negative.")
c.warn(
    (steps["class_f"] == "high") & (steps["D_fy"] <= 3),
    "The class is high, but the plastic slip is only {:3} mm. The report rates such joints as little ductile.",
    steps["D_fy"],
)
c.warn(
    F_1 > 6 * K_0,
    "With K_0 the joint would carry only {} kN at 5 mm, far less than F_1. Check both: D_s_u and D_s_f use them.",
    5 * K_0,
)
c.headline(*(steps[name] for name in ("D_f", "class_f", "D_fy", "D_u", "class_u")))

_knee = let(minimum(u_y, u_u))
c.picture(
    chart(
        "The three slips, to scale. The forces are schematic: the ratios do not depend on them.",
        Axis("slip in mm", 0, 1.12 * u_f),
        Axis("F / F_max", 0, 1.25),
        [line([(u, 0), (u, F)], "thin dashed") for u, F in ((u_y, 0.8), (u_u, 1), (u_f, 0.8))],
        line([(0, 0), (_knee, 0.8), (u_u, 1), (u_f, 0.8)], "c1 bold"),
        line([(u_y, 0.3), (u_f, 0.3)], "c2 bold", legend=words("plastic slip D_fy = {} mm", steps["D_fy"])),
        [dot(u, F, "ink") for u, F in ((u_y, 0.8), (u_u, 1), (u_f, 0.8))],
        label(u_y, 0.8, "u_y", shift=(-2, 14)),
        label(u_u, 1, "u_u", shift=(0, 14)),
        label(u_f, 0.8, "u_f", shift=(8, 0), anchor="start"),
        height=170,
    ),
    chart(
        "This joint among the 57 published series (yield point by EN 12512). A high ratio need not mean much plastic slip.",
        Axis("plastic slip D_fy in mm"),
        Axis("ductility ratio D_f", 1, log=True),
        series_marks(),
        dot(steps["D_fy"], steps["D_f"], legend="this joint"),
        height=240,
    ),
)
