"""The 180 tests of Table 1, recomputed."""

import numpy as np

from ...arrays import Floats
from ...engine import ADDED, Calculator, Result, Solution, Table, load_rows
from ...engine.code import Scope
from ...engine.pictures import Axis, Picture, chart, dots, level, line, upright
from ...engine.run import run
from ...rules.fasteners import johansen
from . import bsb_connection as model
from . import characteristic_value
from .bsb_connection import BLASS, DIAMETER

TESTS = load_rows(__file__, "bsb-tests.csv")
PRINTED_DIGIT = 0.006  # kN: half the last printed digit, and a little for the print's own rounding

calculator = c = Calculator(
    "bsb-tests",
    "The 180 BSB tests",
    "Evaluate tests",
    "The test loads against the capacities that EN 1995-1-1 predicts for them.",
    "Blaß (2012), Table 1, with tests by ETH Zürich. The side thickness and spacing of the specimens are a reconstruction.",
)

below = c.number("a_3_t_below", "Only end distances below", "mm", 200, (41, 200), de="Hirnholzabstand")
c.number(
    "factor_h",
    "Two-hinge factor",
    "",
    2.3,
    (2.0, 2.3),
    de="Vorfaktor",
    symbol="k_h",
    help="2.3 in the standard, 2 by plain mechanics.",
)
c.flag("group_effect", "Reduce rows to n_ef", True, de="wirksame Anzahl")
c.choice(
    "f_u_k_column",
    "Steel strengths of Table 1",
    "corrected",
    {"corrected": "corrected", "printed": "as printed"},
    de="Zugfestigkeit",
    symbol="f_u_k",
)
c.refuse(below <= 20, below, "must be greater than 20 mm, the shortest end distance tested")

c.section("Test over prediction, r = F_test / F_Rk", BLASS("section 3"))
count = c.output("count", "Tests")
mean_exp = c.output(
    "mean_exp",
    "Mean ratio, measured properties",
    symbol="r_exp_mean",
    caption="Mean of F_test / F_exp, with measured properties",
)
mean_Rk = c.output("mean_Rk", "Mean ratio", symbol="r_mean")
c.output("min_Rk", "Least ratio", symbol="r_min")
c.output("max_Rk", "Greatest ratio", symbol="r_max")
char_Rk = c.output(
    "char_Rk", "Characteristic ratio", symbol="r_k", caption="Characteristic ratio; 1 or more confirms the model"
)
c.section("Rows that agree with the print", ADDED)
c.output("matches_exp", "Rows that agree, with measured properties", symbol="n_exp")
c.output("matches_Rk", "Rows that agree, with characteristic properties", symbol="n_Rk")
c.section("Density", BLASS("section 2"))
GROUPS = {"light": 380, "dense": 450}
for group, rho_k in GROUPS.items():
    c.output(f"rho_mean_{group}", f"Mean of the specimens with rho_k = {rho_k}", "kg/m3")
    c.output(f"rho_05_{group}", "5 % fractile of that density, as mean − 1.645 standard deviations", "kg/m3")
c.headline(char_Rk, mean_Rk, mean_exp, count)


def predicted(tests: dict[str, Floats], rho: Floats, f_u: Floats, factor_h: float, group_effect: bool) -> Floats:
    """`bsb-connection` for every specimen, with the inner planes in mode h as they were observed."""
    scope = Scope(
        {
            model.plates: 3,
            model.rho_k: rho,
            model.f_u_k: f_u,
            model.t_1: tests["t_1"],
            model.a_1: tests["a_1"],
            model.n: tests["n"],
        }
    )
    two_hinges = scope.value(johansen.hinge_clamp(model.f_h, model.d, model.M_y, factor_h) / 1000)
    changes = {model.F_h: two_hinges, model.F_mid: two_hinges} | ({} if group_effect else {model.n_ef: tests["n"]})
    return np.asarray(scope.given(changes).value(model.F_v_Rk))


@c.solver
def solve(a_3_t_below: float, factor_h: float, group_effect: bool, f_u_k_column: str) -> Solution:
    a_3_t = np.round(TESTS.numbers("a_3_t_over_d") * DIAMETER)
    kept = a_3_t < a_3_t_below
    tests = {key: np.array([row[key] for row in TESTS])[kept] for key in TESTS[0]} | {"a_3_t": a_3_t[kept]}
    f_u_k = tests["f_u_k" if f_u_k_column == "corrected" else "f_u_k_printed"]
    tests["F_exp"] = predicted(tests, tests["rho_12"], tests["f_u"], factor_h, group_effect)
    tests["F_Rk"] = predicted(tests, tests["rho_k"], f_u_k, factor_h, group_effect)
    tests["ratio"] = ratio = tests["F_test"] / tests["F_Rk"]
    if not 1e-15 < ratio.min() <= ratio.max() < 1e15:
        raise OverflowError
    values: dict[str, float | np.number] = {
        "count": len(ratio),
        "mean_exp": (tests["F_test"] / tests["F_exp"]).mean(),
        "mean_Rk": ratio.mean(),
        "min_Rk": ratio.min(),
        "max_Rk": ratio.max(),
        "char_Rk": run(characteristic_value.calculator, {"values": ratio})["m_k"],
    }
    for kind in ("exp", "Rk"):
        values[f"matches_{kind}"] = np.count_nonzero(
            abs(tests[f"F_{kind}"] - tests[f"F_{kind}_printed"]) <= PRINTED_DIGIT
        )
    for group, rho_k in GROUPS.items():
        rho = tests["rho_12"][tests["rho_k"] == rho_k]
        values[f"rho_mean_{group}"] = rho.mean()
        values[f"rho_05_{group}"] = rho.mean() - 1.645 * rho.std(ddof=1)
    return Solution(values, detail=tests)


def against_prediction(result: Result, tests: dict[str, Floats]) -> Picture:
    styles = {1: "c1", 2: "c2 square", 3: "c3 open", 4: "c4 diamond", 6: "c5 square open"}
    return chart(
        "Test load against characteristic capacity, per dowel and shear plane. Points above the line are on the safe side; "
        "n is the number of dowels in a row.",
        Axis("F_Rk in kN", min(2, tests["F_Rk"].min()), max(5, tests["F_Rk"].max())),
        Axis("F_test in kN", 2, 6),
        line([(0, 0), (6, 6)], "ink dashed", legend="1 : 1"),
        [
            dots(tests["F_Rk"][tests["n"] == n], tests["F_test"][tests["n"] == n], style, legend=f"n = {n}")
            for n, style in styles.items()
        ],
        height=240,
    )


def against_end_distance(result: Result, tests: dict[str, Floats]) -> Picture:
    return chart(
        "Test over characteristic capacity, against the end distance. Most specimens lie left of both limits.",
        Axis("a_3_t in mm", 0, 130),
        Axis("F_test / F_Rk", min(0.6, tests["ratio"].min()), max(1.8, 1.1 * tests["ratio"].max())),
        level(1, "", "ink"),
        upright(45, "BSB: 45"),
        upright(80, "EN 1995: 80"),
        dots(tests["a_3_t"], tests["ratio"], "c1 open"),
        height=240,
    )


def listing(result: Result, tests: dict[str, Floats]) -> Table:
    keys = ("n", "t_1", "a_1", "a_3_t", "rho_12", "F_test", "F_exp_printed", "F_exp", "F_Rk_printed", "F_Rk")
    headings = {key: key.replace("_printed", " printed") for key in keys}
    columns = {"specimen": "Specimen", **headings, "ratio": "F_test / F_Rk"}
    rows = [{key: tests[key][i].item() for key in columns} for i in range(len(tests["n"]))]
    return Table("The tests, printed and recomputed (mm, kg/m3, kN; t_1 and a_1 reconstructed)", columns, rows)


c.picture(against_prediction, against_end_distance)
c.table(listing)
c.scenario("All 180 tests")
c.scenario("Only end distances below 45 mm", a_3_t_below=45)
c.scenario("Without the reduction to n_ef", group_effect=False)
c.scenario("Plain mechanics in mode h", factor_h=2.0)
c.scenario("Column f_u_k as printed", f_u_k_column="printed")
