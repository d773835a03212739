"""How the scatter of E between and within lamellae raises the end rotation of a glulam beam."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...arrays import Floats
from ...engine import DEFINITION, Calculator, Number, Result, Solution, floor, progress
from ...engine.pictures import Axis, Marks, Picture, box, chart, dimension, drawing, trace, upright
from .overstrength import REPORT

CELL = 0.15  # m
MOST_CELLS = 2e9  # of all beams together; the sliders' ends just reach it
BATCH = 25_000  # cells at a time, so that they stay in the processor's cache
PROPOSED = 1.10
MOMENTS: dict[str, Callable[[Floats], Floats]] = {
    "uniform": lambda x: x * (1 - x),
    "point": lambda x: np.minimum(x, 1 - x),
    "constant": np.ones_like,
}

calculator = c = Calculator(
    "stiffness-scatter",
    "Scatter of the end rotation",
    "Check a member",
    "How much further than calculated the end of a real glulam beam may turn, from thousands of random beams.",
    "The Monte Carlo study of Kuhlmann and Brühl (2015), section 5.3.2, with the scatter of their Table 5.4. "
    "The report does not say how long a board is; the default is one board per lamella.",
)

l = c.number("l", "Span", "m", 10, (1.5, 30), limits=(CELL, 60), de="Stützweite")
n_lam = c.number("n_lam", "Lamellae", "", 10, (2, 50), limits=(1, 100), whole=True, de="Anzahl der Lamellen")
l_board = c.number(
    "l_board", "Board length", "m", 0, (0, 12), limits=(0, 60), de="Brettlänge", help="0 means one board per lamella."
)
loads = {"uniform": "uniform load", "point": "point load at mid-span", "constant": "constant moment"}
c.choice("load", "Load", "uniform", loads, de="Belastung")
c.number("V_between", "Scatter between boards", "", 0.13, (0, 0.25), limits=(0, 1), de="Streuung zwischen den Lamellen")
c.number(
    "V_within", "Scatter within a board", "", 0.069, (0, 0.15), limits=(0, 1), de="Streuung innerhalb der Lamellen"
)
c.group("Simulation")
c.flag("neutral_axis", "Shift the neutral axis in every cell", False, de="Nulllinie verschieben")
c.number("fractile", "Fractile", "", 0.95, (0.5, 0.99), limits=(0, 1), de="Quantil")
runs = c.number("runs", "Beams", "", 20000, (1000, 200000), limits=(2, 1e6), whole=True, de="Berechnungsdurchläufe")
c.add(Number("realisation", "Random realisation", "", 1, (1, 100), limits=(1, None), whole=True, de="Realisierung"))

cells = floor(l / CELL + 0.5)
c.refuse((l_board > 0) & (l_board < CELL), l_board, "must be 0, or at least one cell of 0.15 m")
c.refuse(
    runs * cells * n_lam > MOST_CELLS,
    runs,
    "must be at most {:7} for a beam of this size; the limit is 2e9 cells in all",
    floor(MOST_CELLS / (cells * n_lam)),
)
c.warn((l_board > 0) & (l_board < 0.6), "l_board = {} m is outside the usual range, 0.6 to 12 m.", l_board)

c.section("End rotation over that of a uniform beam", REPORT("section 5.3.2"))
r_mean = c.output("r_mean", "Mean rotation ratio")
V_r = c.output("V_r", "Coefficient of variation of the rotation ratio")
k_mat = c.output("k_mat", "Factor at the fractile")
increase = c.step("increase", "Increase of the rotation", "%", 100 * (k_mat - 1), source=DEFINITION)
c.headline(k_mat, increase, r_mean, V_r)


@dataclass(frozen=True)
class Glulam:
    """The make-up of the beams; `board` is in cells, and 0 for one board per lamella."""

    lamellae: int
    cells: int
    board: int
    V_between: float
    V_within: float

    def moduli(self, rng: np.random.Generator, beams: int) -> Floats:
        """E over its mean, by beam, lamella and cell."""
        e = rng.standard_normal((beams, self.lamellae, self.cells))
        e *= self.V_within
        e += 1
        np.maximum(e, 0.1, out=e)
        e *= self._boards(rng, beams)
        return e

    def _boards(self, rng: np.random.Generator, beams: int) -> Floats:
        rows, s = beams * self.lamellae, np.sqrt(np.log1p(self.V_between**2))
        count = (self.cells + self.board - 2) // self.board + 1 if self.board else 1
        factors: Floats = np.exp(s * rng.standard_normal((rows, count)) - s**2 / 2)
        if self.board:
            # Each lamella is cut at a random place from an endless strip of finger-jointed boards.
            strips = np.broadcast_to(factors[..., None], (rows, count, self.board)).reshape(rows, -1)
            cuts = sliding_window_view(strips, self.cells, axis=1)
            factors = cuts[np.arange(rows), rng.integers(self.board, size=rows)]
        return factors.reshape(beams, self.lamellae, -1)


def rotation_ratios(e: Floats, load: str, neutral_axis: bool) -> Floats:
    """The left end rotation of each beam over that of the uniform one, by virtual work."""
    _, lamellae, cells = e.shape
    a = np.arange(lamellae) + 0.5 - lamellae / 2
    I = a**2 + 1 / 12
    EI = I @ e  # eq. (5.8)
    if neutral_axis:
        EI -= (a @ e) ** 2 / (np.ones(lamellae) @ e)
    x = (np.arange(cells) + 0.5) / cells
    weights = MOMENTS[load](x) * (1 - x)
    ratios: Floats = I.sum() / EI @ weights / weights.sum()
    return ratios


@c.solver
def solve(n_lam: int, load: str, neutral_axis: bool, runs: int, realisation: int, **given: float) -> Solution:
    cells, board = (int(given[name] / CELL + 0.5) for name in ("l", "l_board"))
    glulam = Glulam(n_lam, cells, board, given["V_between"], given["V_within"])
    rng = np.random.Generator(np.random.SFC64(realisation))
    batch = max(1, BATCH // (n_lam * max(cells, board)))
    r = np.empty(runs)
    for start in range(0, runs, batch):
        progress(start / runs)
        e = glulam.moduli(rng, min(batch, runs - start))
        r[start : start + batch] = rotation_ratios(e, load, neutral_axis)
    values = {"r_mean": r.mean(), "V_r": r.std(ddof=1) / r.mean(), "k_mat": np.quantile(r, given["fractile"])}
    return Solution(values, detail=(e[-1].copy(), r))


def one_beam(result: Result, beams: tuple[Floats, Floats]) -> Picture:
    e, r = beams
    lamellae, cells = e.shape
    width, depth = 100 / cells, min(3, 45 / lamellae)
    shades = {"under 85 %": "c2", "85–95": "c2 faint", "95–105": "shade", "105–115": "c1 faint", "over 115 %": "c1"}
    band = np.digitize(e, [0.85, 0.95, 1.05, 1.15])
    marks: list[Marks] = []
    for number, (legend, style) in enumerate(shades.items()):
        found = np.argwhere(band == number)
        for start in range(0, len(found), 250):  # a longer outline would be thinned
            i, j = found[start : start + 250].T[..., None]
            x, y = (j + np.array([0, 1, 1, 0, np.nan])) * width, (i + np.array([0, 0, 1, 1, np.nan])) * depth
            marks.append(trace(x.ravel(), y.ravel(), style, filled=True, legend=legend))
    return drawing(
        f"One of the random beams (depth not to scale), with E of each cell in per cent of the mean. Its left end turns {r[-1]:.3f} "
        "times as far as that of a uniform beam.",
        marks,
        box(0, 0, 100, lamellae * depth, "ink outline"),
        dimension(
            (0, lamellae * depth),
            (100, lamellae * depth),
            f"{result.inputs['l']:g} m: {cells} cells, {lamellae} lamellae",
            10,
        ),
    )


def histogram(result: Result, beams: tuple[Floats, Floats]) -> Picture:
    r = beams[1]
    low, high = min(0.8, r.min()), max(1.25, r.max())
    counts, edges = np.histogram(r, 60, (low, high))
    share = 100 * counts / len(r)
    return chart(
        "The end rotations of all the beams. The proposed factor is enough while the fractile lies left of it.",
        Axis("rotation over that of a uniform beam", low, high),
        Axis("share of the beams in %"),
        trace(np.repeat(edges, 2), np.r_[0, np.repeat(share, 2), 0], "pressure", filled=True),
        upright(
            result["k_mat"],
            "",
            "c2 bold",
            legend=f"{100 * result.inputs['fractile']:g} % fractile: {result['k_mat']:.3f}",
        ),
        upright(PROPOSED, "", "ink dashed", legend="proposed: 1.10"),
    )


c.picture(one_beam, histogram)
c.scenario("Ten lamellae, one board each")
c.scenario("Boards of 6 m, shifting neutral axis (fitted to the report)", l_board=6, neutral_axis=True)
c.scenario("Boards of 3 m", l_board=3)
c.scenario("Six lamellae", n_lam=6)
c.scenario("Twenty lamellae", n_lam=20)
c.scenario("Point load", load="point")
