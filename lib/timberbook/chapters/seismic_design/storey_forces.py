"""A building as a stack of masses: its first period, its base shear and the force on each floor."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...engine import STATICS, Calculator, Number, Result, Rows, Solution, Table, at, let, maximum, words
from ...engine.pictures import Axis, Picture, arrow, box, chart, dot, dots, drawing, label, line, trace
from ...errors import InputError
from ...rules.actions.spectrum import GRAVITY
from . import action
from .action import AMPLIFICATION, SNOW_SHARE, WALTER

calculator = c = Calculator(
    "storey-forces",
    "Storey forces",
    "Design for earthquakes",
    "The first period of a building, its base shear, and the force on each floor.",
    f"{action.STATUS} One direction at a time. The paper gives no dimensions: the defaults are illustrations.",
)

COLUMNS = (
    Number("h", "Height", "m", 2.8, (2, 6), de="Geschosshöhe"),
    Number("G", "Dead load", "kN", 250, (1, 10000), de="Eigenlast"),
    Number("Q", "Imposed load", "kN", 180, (0, 10000), de="Nutzlast"),
    Number("phi", "Share", "", 1.0, (0.5, 1), limits=(0, 1), de="Abminderungsbeiwert"),
    Number("K", "Stiffness", "kN/mm", 20, (1, 500), de="Geschosssteifigkeit"),
)
storeys = c.add(
    Rows(
        "storeys",
        "Storeys, from the ground up",
        COLUMNS,
        [(2.8, 250, 180, 0.5, 20), (2.8, 250, 180, 1.0, 20), (2.8, 150, 0, 1.0, 20)],
        (1, 8),
        de="Geschosse",
        help="G and Q act at the top of the storey; K is the sum over its walls in this direction.",
    )
)
action.behaviour_factor(c, 4.0)
c.choice("model", "Storeys act as", "shear", {"shear": "shear springs", "cantilever": "one cantilever"}, de="Modell")
c.choice("distribution", "Forces follow", "height", {"height": "the height", "mode": "the mode shape"}, de="Verteilung")
c.flag("regular", "Regular in plan and elevation", True, de="regelmäßiges Bauwerk")
c.group("Site")
action.site_inputs(c)
c.group("Variable loads")
c.number("snow", "Snow on the roof", "kN", 80, (0, 2000), de="Schneelast")
c.number("psi_2", "Quasi-permanent factor", "", 0.3, (0, 0.8), limits=(0, 1), de="Kombinationsbeiwert")

c.section("Masses", WALTER("section 4"))
n_storeys = c.output("n_storeys", "Storeys")
c.output("m", "At each floor: G + φ ψ_2 Q, with half the snow on the roof, over 9.81", "t", "data")
M = c.output("M", "Seismic mass", "t")
c.section("First period", WALTER("section 8"))
T_shear = c.output("T_shear", "Period, with the storeys as shear springs", "s")
T_cantilever = c.output("T_cantilever", "Period, with the storeys as one cantilever", "s")
T_1 = c.output("T_1", "Period", "s")
site = action.site_steps(c)
q_ef, S_d, F_b = action.base_shear(c, site, T_1, M, n_storeys)
c.section("Over the height", WALTER("section 9"))
c.output("F", "Force on each floor: F_b m s / Σ m s", "kN", "data")
c.output("F_bottom", "Force on the lowest floor", "kN")
c.output("F_top", "Force on the roof", "kN")
c.output("V", "Shear in each storey", "kN", "data", source=STATICS)
M_base = c.output("M_base", "Overturning moment", "kNm", source=STATICS)
c.warn(
    (c["model"] == "cantilever") & (F_b < at(F_b, {T_1: T_shear})),
    "Slip and board shear do not add up like curvature. As shear springs the storeys give F_b = {:3} kN.",
    at(F_b, {T_1: T_shear}),
)
c.headline(F_b, T_1, M, M_base)


@dataclass(frozen=True)
class Mode:
    """The first mode of vibration; `shape` is 1 at the roof."""

    period: float
    shape: Floats


def shear_flexibility(k: Floats) -> Floats:
    """Floor i's deflection under a unit force on floor j: the storeys below both are springs in series."""
    below = np.cumsum(1 / k)
    return np.minimum.outer(below, below)


def cantilever_flexibility(k: Floats, h: Floats) -> Floats:
    """The same for one bar whose storeys have EI = k h^3 / 3. Simpson's rule is exact for the product of two moments."""
    z = np.cumsum(h)
    flexibility = np.zeros((len(h), len(h)))
    for storey, EI in enumerate(k * h**3 / 3):
        for weight, share in ((1, 0), (4, 0.5), (1, 1)):
            lever = z[storey:] - z[storey] + share * h[storey]
            flexibility[storey:, storey:] += weight * h[storey] / 6 * np.outer(lever, lever) / EI
    return flexibility


def first_mode(flexibility: Floats, m: Floats) -> Mode:
    root = np.sqrt(m)
    symmetric = flexibility * np.outer(root, root)
    if not np.isfinite(symmetric).all():
        raise InputError("these heights, loads and stiffnesses give no finite period", "storeys")
    values, vectors = np.linalg.eigh(symmetric)
    shape = flexibility @ (root * vectors[:, -1])  # the deflection under the mode's own inertia forces
    return Mode(2 * np.pi * np.sqrt(values[-1]), shape / shape[-1])


def irregularities(K: Floats, m: Floats) -> list[str]:
    """The paper asks for an even spread of stiffness and mass, and gives no figures. These two are ours."""
    findings = {
        "has under 70 % of the stiffness of the storey above": np.flatnonzero(K[:-1] < 0.7 * K[1:]) + 1,
        "has over 1.5 times the mass of the storey below": np.flatnonzero(m[1:] > 1.5 * m[:-1]) + 2,
    }
    return [
        f"storeys, row {row}: it {finding}. We would not call such a building regular."
        for finding, rows in findings.items()
        for row in rows
    ]


def reduced_top_floor(Q: Floats, phi: Floats) -> list[str]:
    return [
        f"storeys, row {i + 1}: the highest floor with imposed load takes φ = 1 (Walter, Table 3), not {phi[i]:g}."
        for i in np.flatnonzero(Q)[-1:]
        if phi[i] < 1
    ]


@c.solver
def solve(
    storeys: list[dict[str, float]], snow: float, psi_2: float, model: str, distribution: str, **rest: object
) -> Solution:
    h, G, Q, phi, K = (np.array([row[column.name] for row in storeys]) for column in COLUMNS)
    weight = G + phi * psi_2 * Q
    weight[-1] += SNOW_SHARE * snow
    m, z, k = weight / GRAVITY, np.cumsum(h), 1000 * K
    modes = {"shear": first_mode(shear_flexibility(k), m), "cantilever": first_mode(cantilever_flexibility(k, h), m)}
    mode = modes[model]
    base_shear = c.scope(rest).given({T_1: mode.period, M: m.sum(), n_storeys: len(m)}).value(F_b)
    s = z if distribution == "height" else mode.shape
    F = base_shear * m * s / (m @ s)
    values = {
        "n_storeys": len(m),
        "m": m,
        "M": m.sum(),
        "T_shear": modes["shear"].period,
        "T_cantilever": modes["cantilever"].period,
        "T_1": mode.period,
        "F": F,
        "F_bottom": F[0],
        "F_top": F[-1],
        "V": np.cumsum(F[::-1])[::-1],
        "M_base": F @ z,
    }
    warnings = reduced_top_floor(Q, phi) + (irregularities(K, m) if rest["regular"] else [])
    return Solution(values, warnings, detail=(z, mode.shape))


def stack(result: Result, mode: tuple[Floats, Floats]) -> Picture:
    heights, shape = mode
    z, F, sway = heights / heights[-1], np.array(result["F"]), 0.72
    lengths = 0.3 * F / max(F.max(), 1e-300)
    return drawing(
        "The force on each floor, the masses, and the shape of the first mode. Heights are to scale.",
        box(-0.08, -0.04, sway + 0.35, 0, "concrete"),
        [box(0, bottom, 0.48, top, "timber") for bottom, top in zip([0, *z[:-1]], z, strict=True)],
        [line([(0, top), (0.48, top)], "fastener heavy") for top in z],
        [label(0.24, top, words("{:3} t", mass), shift=(0, -13)) for top, mass in zip(z, result["m"], strict=True)],
        [
            arrow((-a, top), (0, top), words("{:3} kN", force), "c2")
            for a, top, force in zip(lengths, z, F, strict=True)
        ],
        line([(sway, 0), (sway, 1)], "thin dashed"),
        trace([sway, *(sway + 0.3 * shape)], [0, *z], "c1", legend=words("first mode, T_1 = {:3} s", result["T_1"])),
        dots(sway + 0.3 * shape, z, "c1"),
        label(0.24, -0.04, words("F_b = {:3} kN", result["F_b"]), shift=(0, -12)),
        height=220,
    )


def listing(result: Result, mode: tuple[Floats, Floats]) -> Table:
    z, shape = mode
    columns = {"Storey": range(1, len(z) + 1), "z in m": z, "m in t": result["m"], "Mode shape": shape}
    return Table.of_columns(
        "The storeys, from the ground up", columns | {"F in kN": result["F"], "V in kN": result["V"]}
    )


end = let(maximum(1.5, 1.15 * T_cantilever))
c.picture(
    stack,
    chart(
        "The periods of both models on the design spectrum. The dashed lines mark the one in use.",
        Axis("T in s", 0, end),
        Axis("S_d in m/s2"),
        action.spectrum_line(site, let(AMPLIFICATION / q_ef), end, "c2", ""),
        line([(T_1, 0), (T_1, S_d), (0, S_d)], "ink dashed"),
        dot(T_shear, at(S_d, {T_1: T_shear}), "c1 square", legend=words("shear springs, {:3} s", T_shear)),
        dot(T_cantilever, at(S_d, {T_1: T_cantilever}), "c3 diamond", legend=words("cantilever, {:3} s", T_cantilever)),
    ),
)
c.table(listing)

HOUSE = [row | {"K": 14.63} for row in storeys.default]
c.scenario("Three storeys of 20 kN/mm")
c.scenario("The house of this chapter, along y", storeys=HOUSE)
c.scenario("Storeys as one cantilever", model="cantilever")
c.scenario("Forces by the mode shape", distribution="mode")
c.scenario("Ductility class 1", q=1.5)
c.scenario(
    "A soft ground storey",
    storeys=[storeys.default[0] | {"K": 6}, *storeys.default[1:]],
    regular=False,
    distribution="mode",
)
