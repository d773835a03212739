"""Gebhardt's eight wall tests: Tables 1 to 4, recomputed, and the model against the tests."""

from collections.abc import Callable

from ... import calculate
from ...engine import Result, Row, Table, load_rows
from ...engine.pictures import Picture, dots
from ...rules.drawings.marks import parity
from . import boards

Line = list[object]  # of a table with a column for each test: its heading, then its cells
TESTS = load_rows(__file__, "wall-tests.csv")
FLOWS = {
    "f_v0_fastener": "fasteners in N/mm",
    "f_v0_shear": "shear in N/mm",
    "f_v0_buckling": "buckling in N/mm",
    "f_v0": "f_v0 in N/mm",
    "R_v0": "R_v0 in kN",
}
SPRINGS = {name: f"{name} in N/mm" for name in ("K_K", "K_E", "K_G", "K_v")} | {"K_paper": "K in kN/mm"}
# Table 3, the same in its three tests: heading, and the printed value.
FROM_DENSITY = {
    "f_h_1": ("f_h in N/mm2", 8.54),
    "M_y": ("M_y in Nmm", 1421),
    "R_lat": ("Staple without rope effect, in N", 548),
    "R_ax_2": ("R_ax_2 in N", 1245),
    "R": ("Staple with rope effect, in N", 822),
    "f_v": ("f_v in N/mm2", 0.70),
}


def capacity(test: Row) -> Result:
    return calculate("wall-capacity", **test.only("t", "sides", "R", "f_v"))


def stiffness(test: Row) -> Result:
    return calculate("wall-stiffness", **test.only("t", "h", "sides", "G", "K_ser", "E"))


def from_density() -> dict[str, float]:
    """The 60 mm board is the default of both calculators."""
    return {**calculate("fibreboard-joint"), "f_v": calculate("fibreboard-properties")["f_v"]}


def class_table() -> Table:
    names = {"thin": "underlay, t ≤ 22 mm", **boards.BOARDS, "underlay": "underlay, t > 22 mm"}
    rows = [
        (name, boards.RHO_K[kind], boards.C_H[kind], boards.F_V_K[key], boards.G_MEAN[key])
        for key, name in names.items()
        for kind in ["underlay" if key == "thin" else key]
    ]
    title = "Class values of Gebhardt's Table 1 and eq. (10) to (12), in kg/m3 and N/mm2"
    return Table.of_rows(title, ("Board", "rho_k", "c_h", "f_v_k", "G_mean"), rows)


def _transposed(title: str, tests: list[Row], rows: list[Line]) -> Table:
    return Table.of_rows(title, ["Test", *(str(test["test"]).replace("-", "\u2011") for test in tests)], rows)


def _given(tests: list[Row], headings: dict[str, str]) -> list[Line]:
    return [[heading, *(test[name] for test in tests)] for name, heading in headings.items()]


def _compared(tests: list[Row], results: list[Result], headings: dict[str, str]) -> list[Line]:
    rows = []
    for name, heading in headings.items():
        rows += [*_given(tests, {name: f"{heading}, printed"}), ["… recomputed", *(result[name] for result in results)]]
    return rows


def capacity_table(number: int) -> Table:
    tests = TESTS.where(table=number)
    results = [capacity(test) for test in tests]
    given = {"t": "t in mm", "sides": "Sheathed faces", "k_v2": "k_v2", "R": "R in N", "f_v": "f_v in N/mm2"}
    rows = [*_given(tests, given), *_compared(tests, results, FLOWS), *_given(tests, {"F_max": "Test load in kN"})]
    rows.append(["Test / recomputed", *(round(t["F_max"] / r["R_v0"], 2) for t, r in zip(tests, results, strict=True))])
    source = {2: "tests on joint and board", 3: "the nominal density"}[number]
    return _transposed(f"Racking capacity from {source} (Gebhardt's Table {number})", tests, rows)


def density_table() -> Table:
    found = from_density()
    rows = [(heading, value, found[name]) for name, (heading, value) in FROM_DENSITY.items()]
    title = "Staple and board for 250 kg/m3 and d = 2 mm (Gebhardt's Table 3)"
    return Table.of_rows(title, ("All three tests", "Printed", "Recomputed"), rows)


def stiffness_table() -> Table:
    results = [stiffness(test) for test in TESTS]
    given = {"t": "t in mm", "h": "h in mm", "sides": "Sheathed faces", "G": "G in N/mm2", "K_ser": "K_ser in N/mm"}
    rows = [*_given(TESTS, given | {"E": "E in N/mm2"}), *_compared(TESTS, results, SPRINGS)]
    rows += [["… with one frame", *(result["K"] for result in results)], *_given(TESTS, {"K_test": "Test in kN/mm"})]
    return _transposed("Racking stiffness (Gebhardt's Table 4)", TESTS, rows)


def _against_tests(caption: str, unit: str, top: float, model: Callable[[Row], float], measured: str) -> Picture:
    series = [
        dots([model(test) for test in tests], tests.numbers(measured), style, legend=f"t = {t} mm")
        for t, style in {18: "c1", 36: "c2 square", 60: "c3 diamond"}.items()
        for tests in [TESTS.where(t=t)]
    ]
    return parity(caption, (f"calculated, in {unit}", f"test, in {unit}"), (0, top), series)


def capacity_against_tests() -> Picture:
    caption = "Racking capacity: every test lies above its prediction."
    return _against_tests(caption, "kN", 12, lambda test: capacity(test)["R_v0"], "F_max")


def stiffness_against_tests() -> Picture:
    caption = "Racking stiffness, with one frame for both faces: two walls were softer than predicted."
    return _against_tests(caption, "kN/mm", 1.4, lambda test: stiffness(test)["K"], "K_test")
