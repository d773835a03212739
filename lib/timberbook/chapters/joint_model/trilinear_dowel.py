"""The load-slip law of one reinforced dowel beside a slotted-in plate, in three straight lines."""

from ...engine import Calculator, Number, Source, at, cases, cite, let, lookup, maximum, minimum, name_of, term, words
from ...engine.pictures import Axis, Picture, chart, dimension, dot, drawing, label, line, only
from ...rules.drawings.mechanism import ShearPlane, Side, member, pull
from ...rules.fasteners import formulas as fasteners
from ...rules.fasteners import johansen
from ...rules.fasteners.kinds import refuse_thick
from ...rules.materials.strength_classes import declare_class
from ...rules.standards import EC5

REPORT = Source("Kuhlmann and Brühl (2015)")
U_U = 28.3  # mm; the printed 2 % fractile
BEYOND_THE_TESTS = (
    f"u_u exceeds the {U_U} mm that the report derives from its tests. Use it only with tests of your own."
)
PLATE = 8  # mm; only drawn


def failure_slip(c: Calculator, help: str) -> Number:
    return c.number("u_u", "Slip at failure", "mm", U_U, (10, 50), de="maximale Verschiebung", help=help)


calculator = c = Calculator(
    "trilinear-dowel",
    "Trilinear law of a dowel",
    "Design a connection",
    "The load-slip curve of one dowel and shear plane, from values that the standard supplies.",
    "A proposal of Kuhlmann and Brühl (2015), section 6.4, on EN 1995-1-1. Central steel plate, softwood, load along the "
    "grain, no rope effect. Calibrated on 12 mm dowels reinforced against splitting, which are the defaults. "
    "K_1 takes the characteristic density and is not doubled for the plate, so it is not the K_ser of EN 1995-1-1.",
)

d = c.number("d", "Diameter", "mm", 12, (6, 24), de="Stabdübeldurchmesser")
t_1 = c.number("t_1", "Side member", "mm", 85, (20, 200), de="Seitenholzdicke")
declare_class(c, {"rho_k": "rho_k"}, kinds=("C", "GL"))
rho_k = c.number("rho_k", "Characteristic density", "kg/m3", 380, (290, 500), de="Rohdichte")
f_u_k = c.number("f_u_k", "Tensile strength of the dowel", "N/mm2", 510, (300, 800), de="Zugfestigkeit")
rules = {"en1995": "EN 1995-1-1", "din1052": "DIN 1052", "sia265": "SIA 265"}
rule = c.choice("rule", "Stiffness by", "en1995", rules, de="Ansatz für die Anfangssteifigkeit")
u_u = failure_slip(c, "28.3 is the report's 2 % fractile; a normal distribution through its tests gives 24.4.")
u = c.number("u", "Slip", "mm", 4, (0, 50), de="Verschiebung")

c.section("Capacity", EC5("eq. (8.11)"))
f_h = c.step("f_h_k", "Embedment strength", "N/mm2", fasteners.embedment_along_grain(d, rho_k))
M_y = c.step("M_y_Rk", "Yield moment", "Nmm", fasteners.yield_moment(d, f_u_k))
F_f = c.step("F_f", "Mode f: timber crushed", "kN", johansen.crushing(f_h, t_1, d) / 1000)
F_g = c.step("F_g", "Mode g: one hinge", "kN", johansen.turn_clamp(f_h, t_1, d, M_y) / 1000)
F_h = c.step("F_h", "Mode h: two hinges", "kN", johansen.hinge_clamp(f_h, d, M_y, 2.3) / 1000)
F_v_Rk = c.step("F_v_Rk", "Capacity per shear plane", "kN", minimum(F_f, F_g, F_h))
mode = c.step("mode", "Governing mode", "", name_of(F_v_Rk, {"f": F_f, "g": F_g, "h": F_h}))
c.step(
    "R_din",
    "For comparison: both planes, simplified rule of DIN 1052 for thick members",
    "kN",
    johansen.hinge_clamp(f_h, d, M_y, 4) / 1000,
    source=REPORT("Table 5.1"),
)

c.section("The three lines", REPORT("section 6.4.3"))
stiffness = {
    "en1995": fasteners.slip_modulus(rho_k, d),
    "din1052": cite(rho_k**1.5 * d / 20, REPORT("Table 6.2, after DIN 1052")),
    "sia265": cite(3 * rho_k**0.5 * d**1.7, REPORT("Table 6.2, after SIA 265")),
}
K_1 = c.step("K_1", "Initial stiffness", "N/mm", lookup(rule, stiffness))
K_2 = c.step("K_2", "Second stiffness", "N/mm", K_1 / 3)
F_1 = c.step("F_1", "End of the elastic range", "kN", term(2) / 3 * F_v_Rk, source=REPORT("eq. (6.5)"))
u_1 = c.step("u_1", "Slip at F_1", "mm", 1000 * F_1 / K_1, source=REPORT("eq. (6.6)"))
u_2 = c.step("u_2", "Slip at F_v_Rk", "mm", term(5) / 3 * (1000 * F_v_Rk / K_1), source=REPORT("eq. (6.8)"))
on_the_lines = minimum(K_1 * u / 1000, F_1 + K_2 * (u - u_1) / 1000, F_v_Rk)
F = c.step("F", "Force at the chosen slip", "kN", cases((u <= u_u, on_the_lines), otherwise=0))

refuse_thick(c)
c.warn(mode == "f", "In mode f the dowel forms no hinge, so there is no plateau to rely on. Thicken the timber.")
c.warn(d != 12, "The law and u_u were calibrated on 12 mm dowels only; 16 mm dowels mostly failed in a brittle way.")
c.warn(u_u < u_2, "The dowel fails at u_u = {} mm, before it reaches F_v_Rk at u_2 = {:3} mm.", u_u, u_2)
c.warn(u_u > U_U, BEYOND_THE_TESTS)
c.unchecked("the screws against splitting", "block shear", "spacings", "the plate", "reversed load")
c.headline(F_v_Rk, mode, K_1, F)


def mechanism() -> Picture:
    state = let(lookup(mode, {"f": "crush", "g": "turn", "h": "hinge"}))
    force = let(lookup(mode, {"f": 1000 * F_f, "g": 1000 * F_g, "h": johansen.hinge_clamp(f_h, d, M_y)}))
    plate = Side(let(cases((mode == "f", "hold"), otherwise="clamp")), PLATE / 2)
    plane = ShearPlane(Side(state, t_1, f_h), plate, d, force)
    slip, reach = plane.slip(), let(maximum(3.5 * d, 0.4 * t_1))
    return drawing(
        words("Section along the dowel in mode {}, to scale in mm. The slip is not to scale.", mode),
        [
            [member(x, x + t_1, d, slip, reach, up=False), pull(x + t_1 / 2, reach, "F", up=False)]
            for x in (-t_1, term(PLATE))
        ],
        member(0, PLATE, d, slip, reach, up=True, style="steel"),
        pull(PLATE / 2, reach, "2 F", up=True),
        plane.marks(slip),
        plane.marks(slip, PLATE, mirrored=True),
        dimension((-t_1, 0.7 * reach), (0, 0.7 * reach), "", 8),
        label(0, 0.7 * reach, words("t_1 = {}", t_1), shift=(-8, 19), anchor="end"),
        height=170,
    )


def law() -> Picture:
    slips = [let(minimum(corner, u_u)) for corner in (u_1, u_2, u_u)]
    points = [(slip, let(at(F, {u: slip}))) for slip in slips]
    names = [words("u_1 = {:3}", u_1), words("u_2 = {:3}", u_2)]
    return chart(
        "The law of one shear plane: elastic up to two thirds of the capacity, a third as stiff up to the capacity, then flat.",
        Axis("slip u in mm", 0, 1.1 * maximum(u_u, u)),
        Axis("F in kN", 0, 1.25 * F_v_Rk),
        line([(0, 0), *points], "c1 bold"),
        line([points[2], (u_u, 0)], "c1 dashed"),
        [dot(*point, "c1") for point in points],
        only(u_1 < u_u, label(*points[0], names[0], shift=(8, -6), anchor="start")),
        only(u_2 < u_u, label(*points[1], names[1], shift=(-4, 13), anchor="start")),
        label(u_u, 0, words("u_u = {}", u_u), shift=(-5, 12), anchor="end"),
        dot(u, F, legend="chosen slip"),
        height=180,
    )


c.picture(mechanism(), law())
