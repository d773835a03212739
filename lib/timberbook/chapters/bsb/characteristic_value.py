"""The 5 % value of a sample at 75 % confidence."""

from statistics import NormalDist

import numpy as np

from ...arrays import Floats
from ...engine import DEFINITION, Calculator, Number, NumberList, Result, Solution, Source, at, cases, exp, maximum
from ...engine.pictures import Axis, Picture, Sweep, chart, curve, dot, dots, level, trace, upright

EN_14358 = Source("EN 14358:2016, 5 % value and fractile factor", unconfirmed=True)
Z_05 = NormalDist().inv_cdf(0.95)

calculator = c = Calculator(
    "characteristic-value",
    "Characteristic value from tests",
    "Evaluate tests",
    "The 5 % value at 75 % confidence of any series of test results.",
    "EN 14358:2016, as a published implementation reads it; not checked against the text of the standard. "
    "The defaults are the five loads of BSB series 3L-A, in kN.",
)

results = Number(
    "values",
    "Test results",
    "",
    1,
    (1e-15, 1e15),
    de="Versuchswerte",
    help="3 to 1000 positive numbers in any one unit, separated by semicolons.",
)
c.add(NumberList(results, [3.78, 3.85, 3.86, 3.53, 3.51], (3, 1000)))
kinds = {"lognormal": "lognormal (strengths)", "normal": "normal (density)"}
distribution = c.choice("distribution", "Distribution", "lognormal", kinds, de="Verteilung")
rule = c.choice(
    "k_s_rule",
    "Rule for k_s",
    "formula",
    {"formula": "simplified formula", "exact": "exact (non-central t)"},
    de="Faktor k_s",
    symbol="k_s",
)
lognormal = distribution == "lognormal"

c.section("The sample", DEFINITION)
n = c.output("n", "Number of tests")
mean = c.output("mean", "Mean", symbol="x_mean")
c.output("cov", "Coefficient of variation", symbol="V")
y_mean = c.output("y_mean", "Mean of y", caption=cases((lognormal, "Mean of y = ln x"), otherwise="Mean of y = x"))
y_std = c.output("y_std", "Standard deviation of y, with the divisor n − 1")

c.section("The 5 % value", EN_14358)
k_exact = c.output("k_s_exact", "75 % point of the non-central t distribution, over √n", shown=rule == "exact")
s_y = c.step(
    "s_y", "Standard deviation, at least 5 %", "", maximum(y_std, cases((lognormal, 0.05), otherwise=0.05 * y_mean))
)
k_s = c.step("k_s", "Fractile factor", "", cases((rule == "exact", k_exact), otherwise=(6.5 * n + 6) / (3.7 * n - 3)))
m_k = c.step(
    "m_k", "Characteristic value", "", cases((lognormal, exp(y_mean - k_s * s_y)), otherwise=y_mean - k_s * s_y)
)

c.warn(m_k <= 0, "The characteristic value is not positive: the scatter is too large for a normal distribution.")
c.headline(m_k, mean, k_s, n)


def exact_factor(n: int | Floats) -> Floats:
    from scipy.special import nctdtrit  # scipy is slow to import

    factor: Floats = nctdtrit(n - 1, Z_05 * np.sqrt(n), 0.75) / np.sqrt(n)
    return factor


@c.solver
def solve(values: list[float], distribution: str, **_: str) -> Solution:
    x = np.array(values)
    y = np.log(x) if distribution == "lognormal" else x
    sample = {"n": len(x), "mean": x.mean(), "cov": x.std(ddof=1) / x.mean()}
    return Solution(sample | {"y_mean": y.mean(), "y_std": y.std(ddof=1), "k_s_exact": exact_factor(len(x))})


def ranked(result: Result, _: None) -> Picture:
    x = np.sort(result.inputs["values"])
    z = np.linspace(-3, 3, 61)
    fitted = result["y_mean"] + z * result["s_y"]
    return chart(
        "The ranked results and the fitted distribution. m_k lies below its 5 % point, the more so the fewer tests there are.",
        Axis("test result", None),
        Axis("share of results below, in %", 0, 100),
        trace(
            np.exp(fitted) if result.inputs["distribution"] == "lognormal" else fitted,
            [100 * NormalDist().cdf(v) for v in z],
            legend="fitted",
        ),
        dots(x, 100 * (np.arange(len(x)) + 0.5) / len(x), "c2", legend="tests"),
        level(5, "5 %", "thin dashed"),
        upright(result["m_k"], "m_k"),
    )


def factor(result: Result, _: None) -> Picture:
    counts = np.geomspace(3, 1000, 60)
    return chart(
        "The price of a small series: k_s falls towards 1.645, the 5 % point of a known distribution.",
        Axis("number of tests", 3, 1000, log=True),
        Axis("k_s", 1.5, 3.3),
        trace(counts, exact_factor(counts), "c1", legend="exact"),
        curve(n, at(k_s, {rule: "formula"}), Sweep(n, 3, 1000, log=True), "c2 dashed", legend="formula"),
        level(Z_05, "", "thin dashed"),
        dot(result["n"], result["k_s"], legend="this series"),
    )


c.picture(ranked, factor)
c.scenario("Series 3L-A, five tests")
c.scenario("Series 3L-A, exact factor", k_s_rule="exact")
c.scenario("Series 3S-A, ten tests", values=[3.96, 4.03, 3.93, 4.44, 3.25, 4.21, 4.46, 4.56, 4.74, 4.54])
c.scenario(
    "Densities of series 3S-A, normal distribution",
    values=[479, 471, 485, 488, 476, 482, 478, 478, 483, 483],
    distribution="normal",
)
