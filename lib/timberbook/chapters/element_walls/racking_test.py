"""The statics of a wall in a racking test, taken as a rigid body."""

from ...engine import STATICS, Calculator, cases, ceil, let, maximum, words
from ...engine.pictures import (
    Axis,
    Parameter,
    Sweep,
    arrow,
    box,
    chart,
    dimension,
    dot,
    drawing,
    label,
    line,
    only,
    repeat,
)

COURSE = 0.5  # m, only for the drawing

calculator = c = Calculator(
    "racking-test",
    "Forces in a racking test",
    "Evaluate tests",
    "The shear flow, the force per fastener and the tie force in a wall that is free to rock.",
    "Rigid-body statics, added in this handbook: pivot at the end of the wall, no self-weight. "
    "The defaults are a test of Schädle (2008), section 4.2.",
)

F = c.number("F", "Force at the top", "kN", 60, (1, 400), de="Horizontallast")
q = c.number("q", "Top load", "kN/m", 10, (0, 50), de="Auflast")
l = c.number("l", "Length", "m", 3.0, (0.5, 6), de="Wandlänge")
h = c.number("h", "Height", "m", 2.57, (1, 4), de="Wandhöhe")
a_v = c.number("a_v", "Fastener spacing in a bed joint", "mm", 50, (20, 200), de="Klammerabstand")

c.section("Shear in a bed joint", STATICS)
s_v = c.step("s_v", "Shear flow", "kN/m", F / l)
F_fastener = c.step("F_fastener", "Force per fastener, at most", "N", s_v * a_v)
c.section("Overturning", STATICS)
F_tip = c.step("F_tip", "Force at which uplift starts", "kN", q * l**2 / (2 * h))
T = c.step("T", "Tie force", "kN", maximum(0, F * h / l - q * l / 2))
C = c.step("C", "Compression under the wall", "kN", T + q * l)
c.warn(
    q > 10,
    "A top load above the ordinary 10 kN/m flatters a wall meant for a light house. "
    "At 20 kN/m, two of three element walls failed without ductility.",
)
c.warn(l > 3, "An element wall needs a tie stud at least every 3 m. This model has one at each end only.")
c.unchecked("whether staples, tie and sill carry these forces")
c.headline(T, F_tip, s_v, F_fastener)

size, i = let(maximum(l, h)), Parameter()
x_C = let(cases((T > 0, l), otherwise=l / 2 + F * h / C))
c.picture(
    drawing(
        cases(
            (T > 0, "The wall as a free body. It rocks about its toe, and the tie holds the other end down."),
            otherwise="The wall as a free body. The top load alone holds it down, so the tie is slack.",
        ),
        box(0, 0, l, h, "timber"),
        repeat(i, ceil(h / COURSE) - 1, line([(0, (i + 1) * COURSE), (l, (i + 1) * COURSE)], "thin faint")),
        only(
            q > 0,
            repeat(i, 9, arrow((i * l / 8, h + 0.1 * size), (i * l / 8, h), "", "push")),
            label(l / 2, h + 0.1 * size, words("q = {} kN/m", q), shift=(0, 10)),
        ),
        arrow((-0.25 * size, h), (0, h), words("F = {} kN", F)),
        arrow((0, 0), (-0.25 * size, 0), words("{} kN", F), "force ahead"),
        arrow((0, 0), (0, -0.22 * size), "", "tension bold", when=T > 0),
        label(0, -0.14 * size, words("T = {:3} kN", T), shift=(-8, 0), anchor="end", when=T > 0),
        arrow((x_C, -0.22 * size), (x_C, 0), "", "compression bold"),
        label(x_C, -0.14 * size, words("C = {:3} kN", C), shift=(8, 0), anchor="start"),
        dot(l, 0, "pivot", when=T > 0),
        dimension((l, h), (l, 0), words("h = {} m", h)),
        dimension((0, -0.22 * size), (l, -0.22 * size), words("l = {} m", l), -8),
        height=220,
    ),
    chart(
        "The tie force against the top load, at this horizontal force.",
        Axis("q in kN/m"),
        Axis("T in kN"),
        Sweep.around(q, 0, 50).through(T),
    ),
)
