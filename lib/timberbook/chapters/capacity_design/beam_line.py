"""The rotation that an inner span asks of its joints."""

from ...engine import ADDED, STATICS, Calculator, cases, let, maximum, minimum, term, words
from ...engine.pictures import Axis, Picture, area, arrow, chart, dimension, dot, drawing, label, line, upright
from ...rules.drawings.marks import support
from ...rules.materials.strength_classes import declare_class
from .overstrength import REPORT

calculator = c = Calculator(
    "beam-line",
    "Rotation demand by the beam line",
    "Design a connection",
    "How far the joints of a continuous beam must turn, and whether they can.",
    "Kuhlmann and Brühl (2015), section 5.3.2; not a code rule. An inner span with equal joints and equal neighbours, in "
    "bending only. Load and joint are illustrations.",
)

l = c.number("l", "Span", "m", 10, (2, 30), de="Stützweite")
q = c.number("q", "Uniform load", "kN/m", 12, (0.5, 100), de="Gleichlast")
M_joint = c.number("M_joint", "Plastic moment", "kNm", 60, (0, 2000), de="Momententragfähigkeit des Anschlusses")
S_j = c.number("S_j", "Stiffness per member end", "kNm/rad", 5000, (100, 1e6), de="Drehfedersteifigkeit")
phi_con = c.number(
    "phi_con",
    "Rotation capacity",
    "mrad",
    120,
    (5, 400),
    de="Rotationskapazität",
    help="The whole joint, both ends together.",
)
k_mat = c.number("k_mat", "Scatter factor", "", 1.10, (1, 1.3), de="Beiwert für die Materialstreuung")
c.group("Beam")
b = c.number("b", "Width", "mm", 180, (60, 400), de="Breite")
h = c.number("h", "Depth", "mm", 400, (120, 2000), de="Höhe")
declare_class(c, {"E": "E_0_mean"}, kinds=("GL",))
E = c.number("E", "Modulus of elasticity", "N/mm2", 11600, (7000, 16000), de="Elastizitätsmodul")

c.section("The beam line", STATICS)
EI = c.step("EI", "Bending stiffness", "kNm2", E * b * h**3 / (12 * term(10) ** 9))
M_fix = c.step("M_fix", "End moment if clamped", "kNm", q * l**2 / 12)
phi_0 = c.step("phi_0", "End rotation if pinned", "mrad", 1000 * q * l**3 / (24 * EI))

c.section("Where the joint meets it", ADDED)
M_el = c.step("M_el", "End moment if the joint stays elastic", "kNm", M_fix / (1 + 2 * EI / (S_j * l)))
M_end = c.step("M_end", "End moment", "kNm", minimum(M_joint, M_el))
state = c.step("state", "State of the joint", "", cases((M_joint < M_el, "plastic"), otherwise="elastic"))
eta = c.step("eta", "Degree of fixity", "", M_end / M_fix, source=STATICS)
M_span = c.step("M_span", "Moment at mid-span", "kNm", q * l**2 / 8 - M_end, source=STATICS)

c.section("Rotation")
phi_end = c.step("phi_end", "One member end", "mrad", (1 - eta) * phi_0, source=REPORT("eq. (5.2)"))
phi_req = c.step("phi_req", "Demand on the whole joint", "mrad", 2 * phi_end, source=REPORT("eq. (5.3)"))
c.check("eta_rot", "Utilisation in rotation", k_mat * phi_req / phi_con, source=REPORT("eq. (5.4)"))
c.warn(
    phi_con < 2000 * M_joint / S_j,
    "The joint would turn {:3} mrad before it yields, more than phi_con, so it never reaches M_joint. Check the three.",
    2000 * M_joint / S_j,
)
c.warn(
    (h < 400) & (k_mat <= 1.1),
    "k_mat = 1.10 comes from glulam 400 mm deep. Fewer lamellae scatter more: stiffness-scatter gives their factor.",
)
c.unchecked("the member under M_span and beside the joint", "unequal spans or loads", "creep")
c.headline(phi_req, M_end, M_span, state)


def span() -> Picture:
    shares = [step / 20 for step in range(-3, 24)]
    within = [share % 1 for share in shares]  # the neighbours repeat the span
    sag = [let(-28 * (x - 2 * x**3 + x**4 - eta * (x - x**2))) for x in within]
    axis = [(100 * share, y) for share, y in zip(shares, sag, strict=True)]
    moments = [(5 * step, -30 + 16 * eta - 96 * (step / 20) * (1 - step / 20)) for step in range(21)]
    return drawing(
        words(
            "The span and its moments in kNm (deflection exaggerated). The kink over each support is {:3} mrad.",
            phi_req,
        ),
        area([(x, y + 1.6) for x, y in axis] + [(x, y - 1.6) for x, y in reversed(axis)], "timber"),
        [support(x, -1.6, 2.5, 4.9) for x in (0, 100)],
        [dot(x, 0, "hinge", when=state == "plastic", legend="joint, yielding") for x in (0, 100)],
        [dot(x, 0, "pivot", when=state == "elastic", legend="joint, elastic") for x in (0, 100)],
        line([(-15, 10), (115, 10)], "thin"),
        [arrow((x, 10), (x, 4), style="push") for x in range(-10, 111, 10)],
        dimension((0, 10), (100, 10), words("l = {} m, q = {} kN/m", l, q), 10),
        area([(0, -30), *moments, (100, -30)], "pressure"),
        label(0, -30 + 16 * eta, words("{:3}", M_end), shift=(-5, 0), anchor="end"),
        label(100, -30 + 16 * eta, words("{:3}", M_end), shift=(5, 0), anchor="start"),
        label(50, -54 + 16 * eta, words("{:3}", M_span), shift=(0, -11)),
    )


def lines() -> Picture:
    capacity = let(phi_con / 2)
    right = let(1.15 * maximum(phi_0, minimum(capacity, 3 * phi_0)))
    yielding = let(1000 * M_joint / S_j)
    corner = let(minimum(yielding, capacity))
    reached = let(S_j * corner / 1000)
    return chart(
        "One member end. The beam can take any point on its line, the joint any point on its own; they settle where the two meet.",
        Axis("end rotation in mrad", 0, right),
        Axis("end moment in kNm", 0, 1.15 * M_fix),
        line([(0, M_fix), (phi_0, 0)], "c2", legend="beam line"),
        line([(0, 0), (corner, reached), (capacity, reached)], "c1 bold", legend="joint"),
        line(
            [(0, 0), (minimum(yielding, phi_end), M_end), (phi_end, M_end)],
            "c1 dotted",
            when=phi_end > capacity,
            legend="if it did not fail",
        ),
        upright(capacity, "phi_con / 2", "thin dashed"),
        dot(phi_end, M_end, legend="demand"),
    )


c.picture(span(), lines())
