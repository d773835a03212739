"""How much weaker than its member a ductile joint must be."""

from ...engine import DEFINITION, Calculator, Source, cases, exp, let, ln, maximum, minimum, sqrt, words
from ...engine.pictures import (
    Axis,
    Marks,
    Parameter,
    Picture,
    Sweep,
    arrow,
    box,
    chart,
    circle,
    curve,
    drawing,
    label,
    upright,
)

REPORT = Source("Kuhlmann and Brühl (2015)")

calculator = c = Calculator(
    "overstrength",
    "Overstrength of a ductile joint",
    "Design a connection",
    "Whether a joint that turns out strong still yields before its member breaks.",
    "A proposal of Kuhlmann and Brühl (2015), not a code rule, from 19 tests on reinforced joints. The defaults are "
    "their 12 mm dowels of S355; V and the two moments are calculated back from the report.",
)

M_joint = c.number(
    "M_joint",
    "Joint moment",
    "kNm",
    93,
    (1, 2000),
    de="Momententragfähigkeit des Anschlusses",
    help="Calculated with R_k.",
)
M_cs = c.number(
    "M_cs",
    "Member resistance",
    "kNm",
    173,
    (1, 4000),
    de="Momententragfähigkeit des Querschnitts",
    help="Design value of the net section.",
)
R_k = c.number("R_k", "Calculated, per dowel", "kN", 22.70, (1, 500), de="charakteristische Tragfähigkeit")
R_mean = c.number("R_mean", "Tested, per dowel", "kN", 28.92, (1, 500), de="Mittelwert der Tragfähigkeit")
V = c.number("V", "Coefficient of variation", "", 0.0742, (0.01, 0.4), limits=(0, None), de="Variationskoeffizient")
k_n = c.number(
    "k_n",
    "Fractile factor",
    "",
    2.12,
    (1.64, 3.4),
    de="Fraktilenfaktor",
    help="2.18 for 6 tests, 2.01 for 8, 1.92 for 10, 1.89 for 11, 1.77 for 20.",
)

c.section("The tested dowels, lognormal", REPORT("section 5.2.1"))
s = c.step("s", "Standard deviation of ln R", "", sqrt(ln(1 + V**2)))
median = c.step("R_median", "Median", "kN", R_mean * exp(-(s**2) / 2))
R_05 = c.step("R_05", "5 % fractile", "kN", median * exp(-k_n * s))
R_95 = c.step("R_95", "95 % fractile", "kN", median * exp(k_n * s))
k_cs = c.step("k_cs", "Capacity factor", "", R_k / R_95, source=REPORT("Table 5.1"))
gamma_Rd = c.step("gamma_Rd", "Overstrength factor", "", 1 / k_cs)

c.section("Which link is the weaker?", REPORT("eq. (5.1)"))
M_95 = c.step("M_joint_95", "Moment of a strong joint", "kNm", gamma_Rd * M_joint, source=DEFINITION)
M_max = c.step("M_joint_max", "Greatest joint moment allowed", "kNm", minimum(k_cs, 1) * M_cs)
eta = c.check("eta_cs", "Utilisation of the allowed joint moment", M_joint / M_max)
verdict = c.step("verdict", "Failure to expect", "", cases((eta <= 1, "ductile"), otherwise="brittle"))

c.warn(
    k_cs > 1, "R_k exceeds even the 95 % fractile of the tests, so it overrates the joint. M_joint_max uses k_cs = 1."
)
c.warn(
    (R_k > R_05) & (k_cs <= 1),
    "R_k exceeds the tests' 5 % fractile of {:3} kN, so the joint may be weaker than calculated.",
    R_05,
)
c.unchecked("splitting and block shear at the joint", "its strength under the design load", "its rotation capacity")
c.headline(verdict, k_cs, M_max, gamma_Rd)


def chain() -> Picture:
    joint = let(maximum(M_95, M_joint))
    strongest = let(maximum(joint, M_cs))
    links: list[Marks] = []
    for place in range(5):
        x = 30 * place
        wall = let(1 + 6 * (joint if place == 2 else M_cs) / strongest)
        links += [circle(x, 0, 13, "c1" if place == 2 else "timber"), circle(x, 0, 13 - wall, "void")]
    return drawing(
        words(
            "Member and joint as a chain; the thicker a link, the stronger. The {}.",
            cases((eta <= 1, "joint yields first, even if it is a strong one"), otherwise="member may break first"),
        ),
        links,
        [box(30 * place + 9, -1.5, 30 * place + 21, 1.5, "fastener") for place in range(4)],
        arrow((-13, 0), (-28, 0), "", "force ahead"),
        arrow((133, 0), (148, 0), "", "force ahead"),
        label(60, 13, words("ductile joint: up to {:3} kNm", joint), shift=(0, 14)),
        [label(x, -13, "brittle member", shift=(0, -14)) for x in (15, 105)],
        [label(x, -13, words("{:3} kNm", M_cs), shift=(0, -30)) for x in (15, 105)],
    )


def density() -> Picture:
    z = Parameter()
    moment = M_joint / R_k * median * exp(z * s)
    height = exp(-(z**2) / 2 - z * s - s**2 / 2)  # the lognormal density, over its peak
    return chart(
        "How the joint's real moment scatters. The line of its 95 % fractile must stay left of the member's.",
        Axis(
            "moment in kNm",
            0.8 * minimum(M_joint, M_cs, M_joint / R_k * median * exp(-3 * s)),
            1.1 * maximum(M_joint, M_95, M_cs),
        ),
        Axis("", 0, 1.1),
        curve(moment, height, Sweep(z, -4.5, 4.5), "c1 bold", legend="joint, as tested"),
        upright(M_joint, "", "ink dashed", legend="calculated with R_k"),
        upright(M_95, "", "c1 dashed", legend="with the fractile R_95"),
        upright(M_cs, "", "c2 bold", legend="member, M_cs"),
        height=150,
    )


c.picture(chain(), density())
