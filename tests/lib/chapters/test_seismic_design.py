import math
import random

import numpy as np
import pytest
import sympy as sp
from scipy import linalg

from timberbook import InputError, calculate, registry
from timberbook.chapters.seismic_design import derivation, figures, house
from timberbook.chapters.seismic_design.action import SUBSOILS
from timberbook.engine.algebra import as_sympy
from timberbook.engine.result import scope_of


def formula(id, name, **given):
    return as_sympy(registry.calculator(id).steps[name].formula, scope_of(calculate(id, **given)))


def walls(*rows):
    return [dict(zip(("axis", "x", "y", "l", "f_v0"), row, strict=True)) for row in rows]


def random_plan(seed):
    rng = random.Random(seed)
    L_x, L_y = rng.uniform(5, 40), rng.uniform(5, 40)
    axes = ["x", "y", *rng.choices("xy", k=rng.randint(1, 38))]
    rows = [(axis, rng.uniform(0, L_x), rng.uniform(0, L_y), rng.uniform(0.5, 15), rng.uniform(1, 40)) for axis in axes]
    return {
        "walls": walls(*rows),
        "F_b": rng.uniform(1, 2000),
        "L_x": L_x,
        "L_y": L_y,
        "x_M": rng.uniform(0, L_x),
        "y_M": rng.uniform(0, L_y),
        "direction": rng.choice("xy"),
        "weighting": rng.choice(("capacity", "bending")),
    }


def applied(plan, result):
    """F_x, F_y and the moment about the plan's corner, for e_max and for e_min."""
    across = "x" if plan["direction"] == "y" else "y"
    centre = result[f"{across}_T"]
    for e in (result["e_max"], result["e_min"]):
        at = centre + e * math.copysign(1, plan[f"{across}_M"] - centre)
        yield plan["F_b"] * np.array((0, 1, at) if across == "x" else (1, 0, -at))


def unit_forces(plan):
    """F_x, F_y and the moment about the plan's corner of a unit force in each wall."""
    return np.array([(1, 0, -wall["y"]) if wall["axis"] == "x" else (0, 1, wall["x"]) for wall in plan["walls"]])


@pytest.mark.parametrize("seed", range(60))
def test_wall_forces_balance_the_storey_shear_and_its_moment(seed):
    plan = random_plan(seed)
    result = calculate("wall-distribution", **plan)
    for forces, load in zip(result._detail.forces, applied(plan, result), strict=True):
        assert forces @ unit_forces(plan) == pytest.approx(load, abs=1e-8 * plan["F_b"])


@pytest.mark.parametrize("seed", range(30))
def test_wall_forces_agree_with_the_stiffness_method(seed):
    plan = random_plan(seed)
    result = calculate("wall-distribution", **plan)
    capacity = np.array([wall["f_v0"] * wall["l"] for wall in plan["walls"]])
    w = capacity if plan["weighting"] == "capacity" else np.array([wall["l"] ** 3 for wall in plan["walls"]])
    B = unit_forces(plan)
    F = np.max([abs(w * (B @ np.linalg.solve(B.T * w @ B, load))) for load in applied(plan, result)], axis=0)
    close = {"rel": 1e-6, "abs": 1e-9}  # a lone cross wall carries nothing, which the matrix gives only to rounding
    assert result["F"] == pytest.approx(F, **close)
    assert result["eta"] == pytest.approx(F / capacity, **close)
    cross = [wall["axis"] != plan["direction"] for wall in plan["walls"]]
    assert result["F_cross"] == pytest.approx(F[cross].max(), **close)


def test_derived_wall_forces_are_the_calculators():
    result = calculate("wall-distribution")
    sharing, d = result._detail, derivation
    sums = {
        d.F_b: 40,
        d.e: result["e_max"],
        d.W: 6 * 12.5,
        d.J: 6 * (6.25 * 25 + 2.5 * 4 + 3.75 * 49 + 7.5 * 16 + 5 * 36),
    }
    forms = {"y": d.wall_force(parallel=True), "x": d.wall_force(parallel=False)}
    for wall, w, r, force in zip(result.inputs["walls"], sharing.w, sharing.r, sharing.forces[0], strict=True):
        assert float(forms[wall["axis"]].subs(sums | {d.w_i: w, d.r_i: r})) == pytest.approx(force)


@pytest.mark.parametrize(("present", "missing"), ["xy", "yx"])
def test_plan_with_walls_in_one_direction_is_refused(present, missing):
    with pytest.raises(InputError, match=f"walls: no wall runs along {missing}"):
        calculate("wall-distribution", walls=walls(*((present, at, at, 2, 6) for at in (1, 4, 7))))


@pytest.mark.parametrize("weighting", ["capacity", "bending"])
def test_walls_through_one_point_are_refused_whatever_the_rounding(weighting):
    rng = random.Random(weighting)
    for _ in range(100):
        x, y = round(rng.uniform(0, 12), 1), round(rng.uniform(0, 10), 1)
        rows = [("y", x + 0.1 + 0.2 - 0.3 if i else x, i, rng.uniform(1, 5), rng.uniform(2, 9)) for i in range(3)]
        rows += [("x", i, y, rng.uniform(1, 5), rng.uniform(2, 9)) for i in range(3)]
        with pytest.raises(InputError, match=f"meet at x = {x:g} m, y = {y:g} m.*cannot resist torsion"):
            calculate("wall-distribution", walls=walls(*rows), weighting=weighting)


def test_three_walls_are_statically_determinate():
    result = calculate("wall-distribution", walls=walls(("y", 0, 5, 4, 6), ("x", 6, 0, 2, 6), ("x", 6, 10, 7, 9)))
    couple = 40 * (6 + 0.05 * 12 + 0.1 * 22) / 10
    assert result["F"] == pytest.approx([40, couple, couple])


def test_symmetric_plan_has_no_dynamic_eccentricity_and_names_the_first_wall():
    rows = walls(("x", 3, 0, 2.3, 6.1), ("y", 0.1, 3, 3.3, 7.7), ("y", 6.7, 3, 3.3, 7.7), ("x", 3, 6, 2.3, 6.1))
    result = calculate("wall-distribution", walls=rows, L_x=6.8, L_y=6, x_M=3.4, y_M=3)
    assert (result["e_0"], result["e_2"], result["critical"]) == (0, 0, 2)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"l": "long"}, "row 2, l"),
        ({"l": 0}, "row 2, l"),
        ({"axis": "z"}, "row 2, axis"),
        ({"z": 1}, "row 2 must have"),
    ],
)
def test_malformed_wall_is_named_by_its_row(change, message):
    rows = calculate("wall-distribution").inputs["walls"]
    rows[1] |= change
    with pytest.raises(InputError, match=message):
        calculate("wall-distribution", walls=rows)


def test_what_lies_outside_the_plan_is_flagged():
    assert calculate("wall-distribution").warnings == []
    warnings = " ".join(calculate("wall-distribution", L_x=11, y_M=11).warnings)
    assert "row 6" in warnings
    assert "centre of mass" in warnings


def test_derived_deflections_are_the_calculators():
    for name, part in derivation.wall_parts().items():
        assert (
            sp.simplify(part.subs(derivation.n_s, sp.Symbol("sides", positive=True)) - formula("wall-deflection", name))
            == 0
        )


def test_derived_column_and_period_are_the_calculators():
    K = formula("hall-column", "K", base="spring").subs(sp.Symbol("k_up", positive=True), 1)
    assert sp.simplify(1 / K - derivation.column_flexibility()) == 0
    assert (
        sp.simplify(1 / formula("hall-column", "K") - derivation.column_flexibility().subs(derivation.K_phi, sp.oo))
        == 0
    )
    assert sp.simplify(formula("hall-column", "T") - derivation.period()) == 0
    assert derivation.series_stiffness(sp.Integer(3), sp.Integer(6)) == 2


@pytest.mark.parametrize("subsoil", SUBSOILS)
def test_spectrum_is_continuous_and_keeps_the_displacement_beyond_T_D(subsoil):
    S, T_B, T_C = SUBSOILS[subsoil]
    for corner in (T_B, T_C, 2):
        result = calculate("response-spectrum", subsoil=subsoil, q=3, T=[corner - 1e-9, corner + 1e-9])
        assert result["branch"][0] != result["branch"][1]
        assert [result[name][0] for name in ("S_e", "S_d")] == pytest.approx(
            [result[name][1] for name in ("S_e", "S_d")]
        )
    start, far, further = calculate("response-spectrum", subsoil=subsoil, T=[0, 2.5, 4])["S_d"]
    assert (start, far * 2.5**2) == pytest.approx((0.8 * S, further * 4**2))


def test_limits_of_the_simplified_method():
    assert calculate("response-spectrum", n_storeys=3, T=[0.6, 0.601])["lambda_c"].tolist() == [0.85, 1]
    assert calculate("response-spectrum", regular=False, q=[1, 1.5, 1.8, 2.5])["q_ef"] == pytest.approx(
        [1, 1.5, 1.5, 2]
    )
    warned = [
        bool(calculate("response-spectrum", T=T, n_storeys=n).warnings) for T, n in ((1.2, 2), (1.21, 2), (1.21, 1))
    ]
    assert warned == [False, True, False]


@pytest.mark.parametrize(("zone", "gamma_I", "most"), [(1, 1.2, 4), (2, 1.0, 3), (3, 1.0, 2)])
def test_storey_rule_is_table_4(zone, gamma_I, most):
    result = calculate(
        "wind-or-earthquake",
        zone=zone,
        gamma_I=[gamma_I, gamma_I, round(gamma_I + 0.2, 1)],
        n_storeys=[most, most + 1, most],
    )
    assert result["storey_rule"].tolist() == ["exempt", "verify", "verify"]


@pytest.mark.parametrize("n", range(1, 9))
def test_equal_storeys_have_the_closed_form_mode(n):
    rows = [{"h": 3, "G": 98.1, "Q": 0, "phi": 1, "K": 25}] * n
    result = calculate("storey-forces", storeys=rows, snow=0, distribution="mode")
    angle = math.pi / (2 * n + 1)
    assert result["T_1"] == pytest.approx(math.pi / (math.sqrt(25000 / 10) * math.sin(angle / 2)))
    shape = np.sin(angle * np.arange(1, n + 1))
    assert result["F"] == pytest.approx(result["F_b"] * shape / shape.sum())


@pytest.mark.parametrize("seed", range(12))
def test_cantilever_period_agrees_with_beam_elements(seed):
    rng = np.random.default_rng(seed)
    n = seed % 8 + 1
    h, G, K = rng.uniform(2, 6, n), rng.uniform(50, 900, n), rng.uniform(1, 500, n)
    stiffness = np.zeros((2 * n + 2, 2 * n + 2))
    for i, (L, k) in enumerate(zip(h, 1000 * K, strict=True)):
        scale = np.array([1, L, 1, L])
        element = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * np.outer(scale, scale)
        stiffness[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += k / 3 * element
    mass = np.diag(np.column_stack([G / 9.81, np.zeros(n)]).ravel())
    period = 2 * math.pi * math.sqrt(linalg.eigvalsh(mass, stiffness[2:, 2:])[-1])
    rows = [{"h": h[i], "G": G[i], "Q": 0, "phi": 1, "K": K[i]} for i in range(n)]
    result = calculate("storey-forces", storeys=rows, snow=0, model="cantilever")
    assert result["T_1"] == pytest.approx(period)
    assert result["V"][0] == pytest.approx(
        calculate("response-spectrum", T=period, M=G.sum() / 9.81, q=4, n_storeys=n)["F_b"]
    )
    assert result["M_base"] == pytest.approx(h @ result["V"])


def test_seismic_mass_counts_part_of_the_imposed_load_and_half_the_snow():
    assert calculate("storey-forces")["M"] == pytest.approx((650 + 1.5 * 0.3 * 180 + 40) / 9.81)


def test_fitted_halls_give_the_printed_moments_of_the_light_roof():
    for row in figures.HALLS:
        assert figures.hall(row, "light")["M_E"] == pytest.approx(row["light"], abs=0.05)


def test_second_order_index_is_flagged_in_two_steps():
    assert calculate("hall-column").warnings == []
    (moderate,), (excessive,) = (calculate("hall-column", base="spring", q=2.5, g=g).warnings for g in (0.48, 3))
    assert "exceeds 0.1" in moderate
    assert "inadmissible" in excessive


def test_scenarios_of_the_house_follow_from_its_walls():
    name, found = "The house of this chapter, along y", house.along("y")
    assert [row["K"] for row in registry.calculator("storey-forces").scenarios[name]["storeys"]] == [
        round(found.K, 2)
    ] * 3
    assert registry.calculator("wall-distribution").scenarios[name]["F_b"] == round(found.storeys["F_b"], 1)


def test_walter_and_gebhardt_give_the_same_three_wall_springs():
    """Each chapter keeps the form of its paper."""
    wall = {"F": 7, "l": 1100, "h": 2700, "t": 22, "a_v": 85, "sides": 2, "K_ser": 750, "G": 400}
    wall |= {"E": 11500, "b_rib": 70, "h_rib": 140}
    walter, gebhardt = calculate("wall-deflection", n_panels=1, k_s=1, **wall), calculate("wall-stiffness", **wall)
    for part in ("u_K", "u_G", "u_E"):
        assert walter[part] == pytest.approx(gebhardt[part])


def storeys(row, **change):
    rows = calculate("storey-forces").inputs["storeys"]
    rows[row - 1] |= change
    return rows


SIX = [
    ("x", 3, 0, 5, 6),
    ("x", 9, 0, 2.5, 6),
    ("x", 6, 10, 5, 6),
    ("y", 0, 5, 6, 6),
    ("y", 7, 3, 2, 6),
    ("y", 12, 6, 4, 6),
]


@pytest.mark.parametrize(
    ("id", "given", "harmless", "word"),
    [
        ("response-spectrum", {"xi": 16}, {"xi": 15}, "below the 0.7"),
        (
            "response-spectrum",
            {"n_storeys": 8, "T": 0.3, "regular": False},
            {"regular": True},
            "needs a regular building",
        ),
        ("storey-forces", {"regular": False}, {"regular": True}, "needs a regular building"),
        ("storey-forces", {"storeys": storeys(1, K=13)}, {"storeys": storeys(1, K=15)}, "row 1: it has under 70 %"),
        ("storey-forces", {"storeys": storeys(3, G=450)}, {"regular": False}, "row 3: it has over 1.5 times"),
        ("storey-forces", {"storeys": storeys(2, phi=0.5)}, {"storeys": storeys(3, phi=0.5)}, "takes φ = 1"),
        ("wind-or-earthquake", {"n_storeys": 4}, {"H": 11}, "do not fit"),
        ("wind-or-earthquake", {"n_storeys": 5, "H": 14}, {"w": 10}, "all together"),
        ("wall-deflection", {"l": 5000}, {"n_panels": 4}, "2500 mm wide"),
        ("wall-deflection", {"l": 600, "n_panels": 10}, {"n_panels": 1}, "do not fit"),
        ("wall-distribution", {"walls": walls(*SIX[:5])}, {"walls": walls(*SIX)}, "irregular"),
        (
            "wall-distribution",
            {"walls": walls(*SIX, ("x", 6, 0, 2, 6))},
            {"walls": walls(*SIX, ("x", 6.5, 0, 2, 6))},
            "rows 1 and 7",
        ),
    ],
)
def test_broken_condition_is_flagged(id, given, harmless, word):
    assert word in " ".join(calculate(id, **given).warnings)
    assert word not in " ".join(calculate(id, **given | harmless).warnings)


def test_damping_correction_stops_at_the_least_value_of_any_code():
    assert calculate("response-spectrum", xi=[5, 20, 30])["eta"] == pytest.approx([1, math.sqrt(0.4), 0.55])


def test_strength_class_gives_the_moduli_of_ribs_and_sill():
    assert (
        calculate("wall-deflection", strength_class="C16")["u"] == calculate("wall-deflection", E=8000, E_90=270)["u"]
    )
