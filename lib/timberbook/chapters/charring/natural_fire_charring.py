"""Hadvig's charring in a natural fire, and the equivalent time in the standard fire."""

from ...engine import Calculator, cases, let, maximum, sqrt, term, words
from ...engine.pictures import Axis, Sweep, chart, curve, dot, label, line
from ...rules.fire.charring import REPORT

calculator = c = Calculator(
    "natural-fire-charring",
    "Charring in a natural fire",
    "Design for fire",
    "How deep timber chars in a room fire that burns out, and how long the standard fire needs to do the same.",
    "Hadvig's empirical formulas as given by Kersken-Bradley et al. (1989), Part II, sections 3.1.3 and 3.1.4: historical. "
    "The defaults are an illustration.",
)

t = c.number("t", "Time", "min", 30, (0, 120), de="Branddauer")
q = c.number(
    "q",
    "Fire load",
    "MJ/m2",
    200,
    (25, 1000),
    de="Brandlast",
    help="Per area of the whole enclosure: floor, walls and ceiling.",
)
F = c.number(
    "F",
    "Opening factor",
    "m^0.5",
    0.08,
    (0.02, 0.30),
    de="Öffnungsfaktor",
    help="A_v √h / A_tot: area and height of the windows, over the area of the enclosure.",
)
c.group("Equivalent time")
beta_iso = c.number("beta_iso", "Rate in the standard fire", "mm/min", 0.6, (0.5, 0.8), de="Abbrandrate im Normbrand")
k_f = c.number(
    "k_f", "Lining factor", "", 1.0, (0.5, 3), de="Umrechnungsfaktor", help="Only the general formula uses it."
)
c.refuse(F <= 0.007, F, "must be greater than 0.007 m^0.5, where Hadvig's charring rate falls to zero")

c.section("Char depth", REPORT("section 3.1.3"))
theta = c.step("theta", "Charring ends after", "min", 0.0175 * q / F)
beta_0 = c.step("beta_0", "Initial charring rate", "mm/min", 1.25 - 0.035 / (F + 0.021))
X_max = c.step("X_max", "Final char depth", "mm", term(2) / 3 * beta_0 * theta)
X = c.step(
    "X",
    "Char depth now",
    "mm",
    cases(
        (t <= theta / 3, beta_0 * t),
        (t <= theta, beta_0 * (-theta / 12 + 3 * t / 2 - 3 * t**2 / (4 * theta))),
        otherwise=X_max,
    ),
)

c.section("Equivalent time in the standard fire", REPORT("section 3.1.4"))
t_e_timber = c.step("t_e_timber", "Equivalent time for timber", "min", X_max / beta_iso)
t_e_general = c.step("t_e_general", "Equivalent time, general formula", "min", 0.067 * sqrt(k_f) * q / sqrt(F))

c.warn(
    theta > 120,
    "Charring lasts {} min. Hadvig's curves hold for fires of up to 120 min.",
    theta,
    source=REPORT("section 3.1.3"),
)
c.warn(
    t_e_general < t_e_timber,
    "With these factors the general formula is no envelope: it gives a shorter time than the char depth does.",
)
c.unchecked("the faster charring of sections under 80 mm thick (square ones 50 mm)")
c.headline(X, X_max, t_e_timber, t_e_general)

end = let(1.2 * maximum(theta, t_e_timber, t))
c.picture(
    chart(
        words(
            "The natural fire chars {:3} mm in all. The standard fire reaches that depth after t_e = {:3} min.",
            X_max,
            t_e_timber,
        ),
        Axis("t in min", 0, end),
        Axis("char depth X in mm", 0, 1.25 * X_max),
        line([(0, 0), (1.25 * t_e_timber, 1.25 * X_max)], "c2 dashed", legend="standard fire"),
        line([(0, X_max), (t_e_timber, X_max), (t_e_timber, 0)], "thin dashed"),
        curve(t, X, Sweep(t, 0, end, 161), "c1 bold", legend="natural fire"),
        label(0, X_max, "X_max", shift=(5, 10), anchor="start"),
        label(t_e_timber, 0, "t_e", shift=(5, 11), anchor="start"),
        dot(theta / 3, beta_0 * theta / 3, "c1 open", legend="θ/3 and θ"),
        dot(theta, X_max, "c1 open"),
        dot(t, X, legend="now"),
    ),
    chart(
        "Both equivalent times against the opening factor, for this fire load. Larger windows make a shorter fire.",
        Axis("F in √m", 0, maximum(0.3, F)),
        Axis("t_e in min"),
        curve(F, t_e_general, openings := Sweep(F, 0.02, 0.3, log=True), "c2 dashed", legend="general formula"),
        openings.through(t_e_timber, "c1", legend="timber"),
    ),
)
