import math

import pytest
import sympy as sp
from scipy.integrate import solve_ivp

from timberbook import calculate, registry
from timberbook.chapters.fire_rules import comparison, derivation
from timberbook.chapters.fire_rules.furnace import DOWEL_TESTS
from timberbook.engine.algebra import as_sympy

STOCKY = {"d": 20, "load_ratio": 0.25}  # would pass easily, but for the scope


@pytest.mark.parametrize(
    ("id", "inside", "change"),
    [
        ("dowel-fire-1989", STOCKY | {"a_s": 50}, {"a_s": 49.9}),
        ("dowel-fire-1989", STOCKY | {"a_s": 50, "a_m": 20}, {"a_m": 19.9}),
        ("dowel-fire-1989", STOCKY | {"a_s": 70, "a_m": 60, "projecting": True}, {"a_m": 59.9}),
        ("dowel-fire-1989", STOCKY | {"a_s": 50, "t_plug": 50}, {"a_s": 49.9}),
        ("connector-fire-1989", {"t_cover": 30}, {"a_s": 59.9}),
        ("connector-fire-1989", {"fastener": "bolt", "load_ratio": 0.25}, {"a_s": 59.9}),
        ("nail-fire-1989", {"load_ratio": 0.25}, {"l_n": 89.9}),
        ("nail-fire-1989", {"steel_plate": True}, {"l_n": 89.9}),
        ("nail-fire-1989", {"d_n": 4.59, "l_n": 130, "a_s": 51, "load_ratio": 0.8}, {"d_n": 4.6}),
    ],
)
def test_a_joint_outside_the_scope_is_told_so_and_gets_no_class(id, inside, change):
    within, beyond = calculate(id, **inside), calculate(id, **inside | change)
    assert within["rating"] == within["verdict"] in ("F30", "F60")
    assert not any("scope" in warning for warning in within.warnings)
    assert (beyond["rating"], beyond["verdict"]) == ("none", "none: outside the scope")
    assert any("scope" in warning and "no fire class" in warning for warning in beyond.warnings)


@pytest.mark.parametrize(
    ("id", "given"),
    [("dowel-fire-1989", {"d": 20}), ("connector-fire-1989", {"t_cover": 30}), ("nail-fire-1989", {"t_cover": 30})],
)
def test_an_overloaded_joint_gets_no_class(id, given):
    result = calculate(id, load_ratio=1.01, **given)
    assert result["verdict"] == "none: overloaded"
    assert any("no fire class" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("id", "quiet", "change", "words"),
    [
        ("din1052-dowel-load", {"d": 8}, {"d": 7.9}, "under 8 mm"),
        ("dowel-fire-1989", {"d": 8}, {"d": 7.9}, "under 8 mm"),
        ("dowel-fire-1989", {"joint": "steel", "a_s": 72, "a_m": 6}, {"a_m": 40}, "thickness of the steel plate"),
        ("dowel-fire-1989", {}, {"a_m": 38}, "extrapolation"),
        ("dowel-fire-1989", {"a_s": 50, "a_m": 180}, {"a_m": 181}, "extrapolation"),
        ("dowel-fire-1989", {"t_plug": 10}, {"free_side_members": True}, "doubts"),
        ("connector-fire-1989", {"screw_nails": True, "a_s": 66}, {"a_s": 65}, "needs 66 mm"),
        ("connector-fire-1989", {"t_cover": 30, "a_s": 84}, {"a_s": 83}, "needs 84 mm"),
        ("connector-fire-1989", {"fastener": "bolt", "t_cover": 10}, {"t_cover": 0}, "10 to 15 min"),
        ("nail-fire-1989", {"d_n": 4.6, "l_n": 130, "predrilled": True}, {"a_s": 38}, "needs 38.4 mm"),
        ("nail-fire-1989", {"d_n": 4.6, "l_n": 130, "predrilled": True}, {"l_n": 139}, "20 to 30 diameters"),
        ("nail-fire-1989", {}, {"a_s": 39}, "For F30 the side member needs 39.4 mm"),
        ("nail-fire-1989", {}, {"a_s": 50}, "12 diameters"),
        ("fire-dimensions-1989", {"fastener": "bolt"}, {"t_req": 60}, "cover of 30 mm"),
        ("ec5-fire-connection", {"fastener": "nail", "d": 8, "t_req": 15}, {"d": 12}, "too thick for a nail"),
        ("ec5-fire-connection", {"fastener": "bolt"}, {"d": 4}, "too thin for a bolt"),
    ],
)
def test_a_broken_condition_is_named(id, quiet, change, words):
    assert not any(words in warning for warning in calculate(id, **quiet).warnings)
    assert any(words in warning for warning in calculate(id, **quiet | change).warnings)


def test_nails_in_a_thin_side_member_get_no_class():
    result = calculate("nail-fire-1989", d_n=4.2, l_n=110, a_s=30)
    assert result["verdict"] == "none: side member too thin"
    assert result["a_s_min"] == pytest.approx(4.2 * (3 + 0.8 * 4.2 + 20 / 4.2))  # Part II, 5.3.6
    assert any("46.7 mm" in warning for warning in result.warnings)
    assert any("only at a reduced load" in warning for warning in result.warnings)


def test_covered_nails_get_the_class_that_their_side_member_outlasts():
    verdicts = [calculate("nail-fire-1989", a_s=a_s, t_cover=30)["verdict"] for a_s in (30, 29, 19)]
    assert verdicts == ["F60", "F30", "none: side member too thin"]


def test_every_verdict_says_what_it_leaves_out():
    assert all(registry.calculator(id).omissions for id in registry.chapters()["fire-rules"].calculators)


def test_a_nail_that_misses_the_middle_member_gets_no_class():
    assert calculate("nail-fire-1989", a_s=90, steel_plate=True)["verdict"] == "none: nail too short"


@pytest.mark.parametrize(
    ("output", "inside", "change"),
    [
        ("simple_rule", {"fastener": "nail", "d": 2.8}, {"d": 2.79}),
        ("simple_rule", {"fastener": "screw", "d": 3.5}, {"d": 3.49}),
        ("simple_rule", {"t_1": 45}, {"t_1": 44.9}),
        ("load_method", {"t_req": 40}, {"t_req": 40.1}),
        ("load_method", {"steel_plate": True}, {"t_req": 30.1}),
        ("load_method", {"d": 12}, {"d": 11.9}),
        ("load_method", {"d": 20, "t_1": 60}, {"t_1": 59.9}),
    ],
)
def test_the_eurocode_says_what_it_does_not_cover(output, inside, change):
    assert calculate("ec5-fire-connection", **inside)[output] != "not-covered"
    beyond = calculate("ec5-fire-connection", **inside | change)
    assert beyond[output] == "not-covered"
    assert any("Outside the scope" in warning for warning in beyond.warnings)


def test_dowels_reach_f60_only_with_plugs_and_100_mm_of_timber():
    joints = [{"a_s": 80, "t_plug": 20}, {"a_s": 79, "t_plug": 20}, {"a_s": 100}]
    results = [calculate("dowel-fire-1989", **STOCKY, **joint) for joint in joints]
    assert min(result["t_f"] for result in results) > 60
    assert [result["rating"] for result in results] == ["F60", "F30", "F30"]


def test_every_1989_calculator_states_its_status():
    today, *old = registry.chapters()["fire-rules"].calculators
    for id in old:
        assert all(word in registry.calculator(id).basis for word in ("Historical", "permissible", today))


def test_the_utilisation_in_the_table_of_remedies_just_passes():
    for row, fastener in zip(comparison.remedies().rows, ("dowel", "bolt"), strict=False):
        eta_0 = int(row["or eta_0 up to"].removesuffix(" %")) / 100
        found = [calculate("ec5-fire-connection", fastener=fastener, eta_0=eta_0 + more) for more in (0, 0.01)]
        assert [result["load_method"] for result in found] == ["passes", "fails"]


def test_heating_agrees_with_numerical_integration():
    values = {derivation.rho: 7850, derivation.c: 600, derivation.alpha: 100, derivation.A: 130, derivation.V: 1}
    integrated = solve_ivp(
        lambda _, share: 100 * 130 * (1 - share) / (7850 * 600), (0, 900), [0], rtol=1e-9, atol=1e-12
    )
    derived = derivation.share_of_fire_temperature().subs(values | {derivation.t: 900})
    assert float(derived) == pytest.approx(integrated.y[0, -1])


def test_hanging_stress_is_the_printed_one():
    assert float(derivation.hanging_stress()) == pytest.approx(66, abs=0.5)


def test_derived_side_thickness_is_the_calculators():
    formula = registry.calculator("fire-dimensions-1989").steps["a_s_bearing"].formula
    assert sp.simplify(as_sympy(formula) - derivation.side_thickness()) == 0


def test_derived_failure_time_is_the_calculators():
    formula = registry.calculator("ec5-fire-connection").steps["t_load"].formula
    assert sp.expand(as_sympy(formula.args[1]) - derivation.failure_time()) == 0


@pytest.mark.parametrize("t_req", [12, 25, 32, 33, 60])
def test_boards_char_through_in_the_time_asked_for(t_req):
    result = calculate("ec5-fire-connection", t_req=t_req)
    rate = 0.9 * max(1, math.sqrt(20 / result["h_p"]))
    assert result["h_p"] / rate == pytest.approx(t_req - 10)


def test_load_ratios_of_the_tests_follow_from_the_printed_forces():
    forces = [20400, 10200, 19800, 9900, 37120, 37120, 37120, 18560, 18560, 22000, 22000, 39600, 19800, *[39600] * 4]
    for row, P in zip(DOWEL_TESTS, forces, strict=True):
        given = {name: row[name] for name in ("n", "d", "a_s", "a_m", "middle")}
        result = calculate("din1052-dowel-load", P=P, alpha_s=90 * ("beam" in row["member"]), **given)
        assert result["load_ratio"] == pytest.approx(row["load_ratio"], abs=0.005), row
        assert row["l"] == 2 * row["a_s"] + row["a_m"]


def test_the_page_counts_the_overestimated_tests_rightly():
    series = (comparison.dowel_rows(), comparison.connector_rows(), comparison.nail_rows())
    assert [len(rows) for rows in series] == [17, 8, 8]
    assert [sum(round(row["rule"]) > row["minutes"] for row in rows) for rows in series] == [8, 0, 1]


def test_variants_give_the_printed_ratios_of_table_2_4_and_five_break():
    rows = comparison.variant_table().rows
    printed = [0.139, 0.222, 0.260, 0.118, 0.104, 0.174, 0.139, 0.167, 0.347, 0.120, 0.104, 0.174]
    assert len(rows) == 47
    assert [row["d / a_s"] for row in rows if row["Report"] == "81 1115"] == printed
    assert sum(row["Class at full load"] == "F30" and "breaks" in row["The report's verdict"] for row in rows) == 5
