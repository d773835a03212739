import math

import numpy as np
import pytest
import sympy as sp

from timberbook import InputError, calculate, registry
from timberbook.chapters.dowel_basics import dowel_connection as plain
from timberbook.chapters.reinforced import derivation
from timberbook.chapters.reinforced.derivation import PANEL, X, beta, eta, p, q, s, t, t_1, t_2
from timberbook.chapters.reinforced.layered import Member
from timberbook.engine.algebra import as_sympy
from timberbook.engine.code import Scope
from timberbook.engine.terms import Quantity, term
from timberbook.rules import member_states as states
from timberbook.rules.drawings.mechanism import Layer, ShearPlane, Side
from timberbook.rules.fasteners.limit_analysis import Joint, Stack
from timberbook.rules.fasteners.modes import MODES

SETS = list(dict.fromkeys((mode.joint, mode.plate) for mode in MODES))
MISPRINTED = {
    "timber-single e",
    "steel-single b",
    "steel-single e",
    "steel-central h",
    "steel-outer k",
    "steel-outer m",
}


def name(mode):
    return f"{mode.joint} {mode.letter}"


def connection(**given):
    return calculate("reinforced-connection", **given)


@pytest.mark.parametrize("mode", MODES, ids=name)
def test_formula_satisfies_equilibrium_and_only_six_printed_ones_do_not(mode):
    assert derivation.agree(derivation.polynomial(mode, printed=False), derivation.equilibrium(mode))
    assert derivation.checks(mode) == {
        "no panel": True,
        "panel like timber": name(mode) not in MISPRINTED - {"timber-single e"},
        "equilibrium": name(mode) not in MISPRINTED,
    }


def test_the_leaflets_long_formula_for_mode_c_is_the_short_one():
    r, k = t_2 / t_1, s / t_1
    radicand = beta * (1 - 4 * eta * k**2) + beta**3 * r**2
    radicand += 2 * beta**2 * (1 + r + r**2 + 4 * k + 8 * k**2 + 4 * k * r - 2 * eta * k**2)
    root = (states.R - p * s) * (1 + beta) / (q * t_1) + beta * (1 + 4 * k + r)
    assert derivation.agree(
        root**2 - radicand, derivation.polynomial(derivation.find("timber-single", "c"), printed=True)
    )


@pytest.mark.parametrize(
    ("state", "in_panel", "derived"),
    [
        ("hinge", False, lambda: states.hinge(q / states.d, PANEL)),
        ("hinge", True, lambda: states.hinge(PANEL.f_h)),
        ("turn", False, lambda: states.turn(q / states.d, t, PANEL)),
        ("turn", True, lambda: states.turn_in_panel(q / states.d, t, PANEL)),
    ],
)
def test_the_calculators_quadratic_is_the_member_state(state, in_panel, derived):
    member = Member(state, *map(Quantity, ("q", "t", "p", "s", "M_y")))
    a, b, c = (as_sympy(one, Scope({})) for one in member.coefficients(in_panel))
    assert sp.expand(a * X**2 + b * X + c - derivation.in_terms_of_remainder(derived())) == 0


def random_joints(joint, plate, count=3000):
    rng = np.random.default_rng(SETS.index((joint, plate)))
    given = {name: np.exp(rng.uniform(np.log(10), np.log(200), count)) for name in ("t_1", "t_2")}
    given |= {f"rho_k_{i}": rng.uniform(290, 500, count) for i in (1, 2)}
    given |= {f"alpha_{i}": rng.uniform(0, 90, count) for i in (1, 2)}
    given |= {"d": rng.uniform(8, 30, count), "f_u_k": rng.uniform(300, 1000, count)}
    panels = {"s": np.exp(rng.uniform(0, np.log(40), count)), "f_h_s_k": rng.uniform(30, 180, count)}
    return given | {"joint": joint, "t_steel": 1 if plate == "thin" else 40}, panels


def some_of_each(kinds, count=4):
    """The first few places of each value."""
    return [place for kind in np.unique(kinds) for place in np.flatnonzero(kinds == kind)[:count]]


def limit_load(joint, plate, layers, d, M_y):
    """In kN; `layers` gives the thicknesses and strengths of members 1 and 2, each with its timber last."""
    (t_1, f_1), (t_2, f_2) = layers
    half = Stack([*t_2[:-1], t_2[-1] / 2], f_2, symmetric=True)
    stacks = {
        "timber-single": [Stack(t_1, f_1), Stack(t_2, f_2)],
        "timber-double": [Stack(t_1, f_1), half],
        "steel-outer": [half],
    }
    return Joint(stacks.get(joint, [Stack(t_1, f_1)]), d, M_y, pinned=plate == "thin", cells=80).capacity() / 1000


def letters(joint, plate):
    return {mode.letter for mode in MODES if (mode.joint, mode.plate) == (joint, plate)}


@pytest.mark.parametrize(("joint", "plate"), SETS)
def test_layered_modes_agree_with_the_limit_analysis(joint, plate):
    given, panels = random_joints(joint, plate)
    result = connection(**given, **panels, k_sys=1)
    mode = result["mode_derived"]
    inside = np.array([f"in_panel_{m}" in result and result[f"in_panel_{m}"][i] for i, m in enumerate(mode)])
    for i in some_of_each(np.strings.add(mode, inside.astype(str))):
        layers = [
            ([panels["s"][i], given[f"t_{k}"][i]], [result["f_h_s_d"][i], result[f"f_h_{k}_d"][i]]) for k in (1, 2)
        ]
        found = limit_load(joint, plate, layers, given["d"][i], result["M_y_d"][i])
        assert result["R_d_derived"][i] == pytest.approx(found, rel=0.005), (mode[i], inside[i])
    assert set(mode) == letters(joint, plate)
    assert result["hinge_in_panel"].any()


@pytest.mark.parametrize(("joint", "plate"), SETS)
def test_plain_modes_agree_with_the_limit_analysis(joint, plate):
    given, _ = random_joints(joint, plate)
    result = calculate("dowel-connection", **given)
    scope = Scope({declared: result.inputs[key] for key, declared in plain.calculator.inputs.items()})
    modes = [mode for mode in MODES if (mode.joint, mode.plate) == (joint, plate)]
    forces = np.array([scope.value(mode.force(**plain.modes.symbols, code=False)) for mode in modes]) / 1000
    for i in some_of_each(forces.argmin(axis=0)):
        layers = [([given[f"t_{k}"][i]], [result[f"f_h_{k}_k"][i]]) for k in (1, 2)]
        found = limit_load(joint, plate, layers, given["d"][i], result["M_y_Rk"][i])
        assert forces[:, i].min() == pytest.approx(found, rel=0.005)
    assert len(set(forces.argmin(axis=0))) == len(modes)


def test_exchanging_the_members_changes_only_the_printed_capacity():
    first = connection(joint="timber-single", t_1=50, t_2=120, alpha_1=90)
    second = connection(joint="timber-single", t_1=120, t_2=50, alpha_2=90)
    assert second["R_d_derived"] == pytest.approx(first["R_d_derived"])
    assert second["R_d_printed"] > 1.05 * first["R_d_printed"]
    assert second["R_d"] == second["R_d_derived"]


@pytest.mark.parametrize("joint", ["steel-single", "steel-outer"])
def test_plates_between_thin_and_thick_are_interpolated(joint):
    thin, between, thick = (connection(joint=joint, t_steel=t_steel) for t_steel in (8, 10, 16))
    for version in ("printed", "derived"):
        assert between[f"mode_{version}"] == f"{thin[f'mode_{version}']}/{thick[f'mode_{version}']}"
        assert between[f"R_d_{version}"] == pytest.approx(
            0.75 * thin[f"R_d_{version}"] + 0.25 * thick[f"R_d_{version}"]
        )


def test_only_the_modes_that_take_part_decide_whether_the_print_is_valid():
    # Beside a pin the hinge enters the plywood at 18 mm, beside a clamp at 26 mm.
    results = [connection(joint="steel-outer", s=22, t_steel=t_steel) for t_steel in (8, 12, 16)]
    assert [(one["printed_valid"], one["hinge_in_panel"]) for one in results] == [
        (False, True),
        (False, True),
        (True, False),
    ]


def test_once_the_hinge_is_in_the_panel_a_thicker_one_adds_nothing():
    result = connection(f_h_s_k=140, s=[17, 20, 30])
    assert result["R_d"] == pytest.approx(2 * np.sqrt(result["M_y_d"] * result["p"]) / 1000)
    assert (np.diff(result["R_d_printed"]) > 0).all()
    assert any("outside their range" in warning for warning in result.warnings)


def test_with_a_panel_like_the_timber_the_print_falls_to_the_root_of_two_thirds():
    bare = connection(s=0, k_sys=1)
    result = connection(s=np.linspace(0, 30, 301), f_h_s_k=bare["f_h_1_k"], k_sys=1, k_glued=1)
    assert result["R_d_derived"] == pytest.approx(bare["R_d"])
    assert result["R_d_printed"].min() / bare["R_d"] == pytest.approx(math.sqrt(2 / 3), rel=1e-4)


@pytest.mark.parametrize(
    ("state", "force", "depth"), [("hinge", 3000, 6), ("hinge", 7000, 20), ("turn", 7000, 30), ("turn", 0, 12.5)]
)
def test_sketch_places_hinge_and_pivot_behind_a_panel(state, force, depth):
    side = Side(state, 30, 20, Layer(10, 50))
    assert Scope({}).value(ShearPlane(side, side, 10, term(force)).depth(side)) == pytest.approx(depth)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"t_1": [12, 50, 50]}, "f_h_1.*t_1 lists 3, f_h_1 lists 2"),
        ({"joint": "outer-thin", "f_h_2": [30]}, "f_h_2.*one strength for each layer"),
        ({"f_h_1": [0, 0]}, "f_h_1.*a layer that bears"),
        ({"t_1": [10] * 9, "f_h_1": [30] * 9}, "t_1.*1 to 8"),
        ({"cells": 201}, "cells.*at most 200"),
    ],
)
def test_impossible_stacks_are_refused(given, message):
    with pytest.raises(InputError, match=message):
        calculate("limit-analysis", **given)


def test_a_gap_gives_the_closed_form():
    gap, load, M_y = 10, 28.8 * 16, 146_000
    expected = load * (math.sqrt(gap**2 + 4 * M_y / load) - gap) / 1000
    assert calculate("limit-analysis", t_1=[gap, 100], f_h_1=[0, 28.8])["R"] == pytest.approx(expected, rel=0.002)


def test_coarse_cells_earn_a_warning():
    assert calculate("limit-analysis").warnings == []
    assert "coarse" in calculate("limit-analysis", t_1=[300], f_h_1=[500], d=2, M_y=500).warnings[0]


def test_the_drawn_state_is_in_equilibrium_with_hinges_where_the_closed_form_has_them():
    result = calculate("limit-analysis", joint="timber-double")
    analysis, force = result._detail, 1000 * result["R"]
    for _, stack, forces in analysis.sides():
        assert forces.load @ np.diff(forces.x) == pytest.approx(force, rel=1e-5)
        assert (abs(forces.load) <= np.repeat(stack.f_h, 60) * 16 * (1 + 1e-6)).all()
        assert abs(forces.moment).max() <= 146_000 * (1 + 1e-6)
    depth = 12 + (force - 55 * 16 * 12) / (28.8 * 16)
    assert [x for x, _ in analysis.hinges()] == pytest.approx([-depth, depth], abs=100 / 60)


def test_the_sizing_exercises_reach_their_aims():
    for_force, thickest, shortfall, _ = registry.exercises("reinforced")
    for number in range(1, 19):
        sized = for_force.variant(number)
        assert f"force of {sized.case['R_d_derived']:.4g} kN" in sized.question
        assert thickest.variant(number).case["X_h"] == pytest.approx(0, abs=1e-6)
        assert shortfall.variant(number).case["mode_printed"] == "h"
        assert {one.variant(number).case["mode_derived"] for one in (for_force, thickest, shortfall)} == {"h"}


def test_the_worked_calculation_repeats_no_mode_that_is_printed_right():
    worked = str(calculate("reinforced-connection"))
    assert "R_d_printed = min(R_mode_f, R_mode_g, R_mode_h_printed)" in worked
    assert "X_g_printed" not in worked


def test_hinges_in_the_panel_are_worked_with_johansens_plain_formula():
    worked = str(calculate("reinforced-connection", joint="timber-single", t_1=10, s=25, f_h_s_k=140))
    assert "R_mode_f = sqrt(2 * M_y_d * p) / 1000" in worked
    assert "A_d = 1 / (4 * p) + 1 / (2 * p)\n" in worked
    assert "B_d = 2 * s + q_1 * t_1 / (2 * p)\n" in worked


@pytest.mark.parametrize(("s", "level"), [(15, False), (30, True)])
def test_a_thicker_panel_is_called_useless_only_where_it_is(s, level):
    joint = {"joint": "timber-single", "t_1": 10, "f_h_s_k": 140}
    result, thicker = (calculate("reinforced-connection", **joint, s=one) for one in (s, s + 1))
    assert result["hinge_in_panel"]
    assert (thicker["R_d"] == pytest.approx(result["R_d"])) == level
    assert any("adds nothing" in warning for warning in result.warnings) == level


def test_a_joint_without_panels_is_sent_to_the_standard():
    (warning,) = calculate("reinforced-connection", s=0).warnings
    assert "n_ef" in warning


def test_a_strength_class_gives_the_density():
    by_hand = calculate("reinforced-connection", rho_k_1=425)
    assert dict(calculate("reinforced-connection", strength_class_1="GL28h")) == dict(by_hand)


def test_the_layers_of_a_member_that_steel_replaces_have_no_effect():
    assert calculate("limit-analysis", t_2=[50])["R"] == calculate("limit-analysis")["R"]
