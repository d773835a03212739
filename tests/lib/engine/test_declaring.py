"""The engine, on small calculators of its own."""

import numpy as np
import pytest

from timberbook import InputError
from timberbook.engine import (
    STATICS,
    Calculator,
    Choice,
    Number,
    Rows,
    Solution,
    Undefined,
    at,
    cases,
    interpolate,
    load_rows,
    sqrt,
    term,
)
from timberbook.engine.pictures import Sweep
from timberbook.engine.run import run


@pytest.fixture
def c():
    calculator = Calculator("test", "Test", "Check a member", "", "")
    calculator.section("", STATICS)
    return calculator


def test_an_undefined_step_and_all_that_follows_is_none_with_the_reason(c):
    x = c.number("x", "", "", 1, (-5, 5))
    root = c.step("root", "", "", sqrt(x), undefined=(x < 0, "x is negative"))
    c.step("size", "", "", cases((root > 1, "large"), otherwise="small"))
    result = run(c, {"x": -1})
    assert (dict(result), result.undefined["size"]) == ({"root": None, "size": None}, "x is negative")
    assert "not defined: x is negative" in str(result)
    assert run(c, {"x": [-1, 4]})["root"].tolist() == [None, 2]


def test_a_value_that_is_not_finite_blames_the_unusual_input(c):
    x = c.number("x", "", "", 1, (0, 5))
    c.step("root", "", "", sqrt(5 - x))
    with pytest.raises(InputError, match=r"x: root has no finite value.*x from 0 to 5"):
        run(c, {"x": 6})


def test_limits_are_inclusive_despite_float_noise(c):
    x = c.number("x", "", "", 1, (0, 5))
    c.step("enough", "", "", x >= 0.1 * c.number("y", "", "", 3, (0, 5)))
    assert [run(c, {"x": value})["enough"] for value in (0.3, 0.2999999)] == [True, False]


def test_interpolation_and_other_inputs(c):
    x = c.number("x", "", "", 1, (-5, 50))
    y = c.step("y", "", "", interpolate(x, {0: 1, 2: 5, 10: 3}))
    c.step("doubled", "", "", at(y, {x: 2 * x}))
    points = np.linspace(-2, 12, 29)
    result = run(c, {"x": points})
    assert result["y"] == pytest.approx(np.interp(points, [0, 2, 10], [1, 5, 3]))
    assert result["doubled"] == pytest.approx(np.interp(2 * points, [0, 2, 10], [1, 5, 3]))


def test_slips_in_a_declaration_fail_at_once(c):
    x, kind = c.number("x", "", "", 1, (0, 5)), c.choice("kind", "", "a", ("a", "b"))
    for slip in (lambda: max(x, 2), lambda: 0 < x < 1, lambda: kind == "c", lambda: kind + 1, lambda: cases((x, 1))):
        with pytest.raises(TypeError):
            slip()


def test_a_simulation_reads_a_table_and_names_the_bad_cell(c):
    columns = [Choice("axis", "", "x", ("x", "y")), Number("l", "", "m", 1, (1, 10))]
    c.add(Rows("walls", "", columns, [("x", 2)], (1, 3)))
    c.number("factor", "", "", 1, (0, 5))
    c.step("half", "", "m", c.output("total", "", "m") / 2)
    c.solver(
        lambda walls, factor: Solution(
            {"total": factor * sum(row["l"] for row in walls) if factor else Undefined("no factor")}
        )
    )
    result = run(c, {"walls": '[{"axis": "Y", "l": "2,5"}, {"axis": "x", "l": 11}]'})
    assert (result["half"], result.warnings) == (6.75, ["walls, row 2, l: 11 is outside the usual range, 1 to 10."])
    assert run(c, {"factor": [0, 3]})["half"].tolist() == [None, 3]
    bad = {
        "row 1, l: must be greater than 0": [{"axis": "x", "l": 0}],
        "row 1 must have exactly": [{"l": 1}],
        "needs 1 to 3 rows": [],
    }
    for message, walls in bad.items():
        with pytest.raises(InputError, match=f"walls: {message}"):
            run(c, {"walls": walls})


def test_a_condition_that_is_known_already_does_not_print(c):
    x, never = c.number("x", "", "", 1, (0, 5)), term(False)
    c.step("y", "", "", cases((never, 7), (~((x > 2) & ~(never & (x > 4))), x), otherwise=2 * x))
    assert "= 1   (for x <= 2)" in str(run(c, {}))
    assert run(c, {"x": [1, 3, 5]})["y"].tolist() == [1, 6, 10]


def test_a_message_needs_a_value_for_each_gap(c):
    x = c.number("x", "", "", 1, (0, 5))
    c.warn(x > 2, "x = {} is over {}.", x, 2)
    assert run(c, {"x": 3}).warnings == ["x = 3 is over 2."]
    with pytest.raises(TypeError, match="does not take 0 values"):
        c.warn(x > 2, "x = {} is large.")


def test_a_name_stands_for_one_input_or_one_step(c):
    b = c.number("b", "Width", "mm", 100, (50, 200), de="Breite")
    A = c.step("A", "Area", "mm2", b**2)
    assert [one.label for one in c.named("A", "b")] == ["Area", "Width"]
    with pytest.raises(AssertionError, match="has b twice"):
        c.step("b", "Width again", "mm", sqrt(A))
    with pytest.raises(AssertionError, match="has A twice"):
        c.number("A", "Area again", "mm2", 1, (1, 2), de="Fläche")


@pytest.mark.parametrize(("now", "ends"), [(10, (10, 300)), (100, (40, 300)), (500, (40, 500))])
def test_a_sweep_takes_in_the_present_case(c, now, ends):
    sweep = Sweep.around(c.number("b", "Width", "mm", 100, (50, 200), de="Breite"), 40, 300)
    assert tuple(map(c.scope({"b": now}).number, (sweep.start, sweep.stop))) == ends


def test_an_empty_cell_of_a_published_table_is_no_number(tmp_path):
    (tmp_path / "tests.csv").write_text("# a note\nwood,t\nsolid,30\nglulam,\nsolid,60\n", encoding="utf-8")
    rows = load_rows(str(tmp_path / "module.py"), "tests.csv")
    assert rows.where(wood="solid").numbers("t").tolist() == [30, 60]
    assert rows[1].only("wood", "t") == {"wood": "glulam"}
    with pytest.raises(AssertionError, match="t holds None"):
        rows.numbers("t")
