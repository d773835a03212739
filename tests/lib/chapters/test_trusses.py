import math
import random

import numpy as np
import pytest
import sympy as sp
from scipy.integrate import quad

from support import random_inputs
from timberbook import InputError, calculate
from timberbook.chapters.trusses import clt_diagonal, derivation, figures, tapered_beam
from timberbook.chapters.trusses.frame import Loads, Member, X, Y, analyse
from timberbook.engine.algebra import as_sympy
from timberbook_widgets.calculators import panels


def test_derived_peak_is_the_calculators():
    beam, in_metres = tapered_beam, {derivation.L: 1000 * derivation.L}
    position, stress = (as_sympy(step.formula, expand=[beam.x, beam.t]) for step in (beam.x, beam.sigma_x))
    assert sp.simplify(position - derivation.peak_position().subs(in_metres)) == 0
    assert sp.simplify(stress - derivation.peak_stress().subs(in_metres)) == 0


def test_derived_sawn_edge_and_gamma_are_the_calculators():
    squares = sum(part**2 for part in derivation.sawn_edge_parts().values())
    in_degrees = squares.subs(derivation.alpha, derivation.alpha * sp.pi / 180)
    assert sp.expand(as_sympy(tapered_beam.k_alpha_c.formula) ** -2 - in_degrees) == 0
    assert sp.simplify(as_sympy(clt_diagonal.gamma_1.formula) - derivation.composite_action()) == 0


def test_beam_deflection_agrees_with_virtual_work():
    bending, both = (calculate("tapered-beam", shear_deformation=flag) for flag in (False, True))
    L, p = 28200, 1.10 * 6.16

    def h(x):
        return 1060 + 740 * 2 * x / L

    from_moment = 2 * quad(lambda x: p * x * (L - x) / 2 * x / 2 / (12600 * 180 * h(x) ** 3 / 12), 0, L / 2)[0]
    from_shear = 2 * quad(lambda x: 1.2 * p * (L / 2 - x) / 2 / (780 * 180 * h(x)), 0, L / 2)[0]
    assert bending["w_Q_inst"] == pytest.approx(from_moment, rel=1e-3)
    assert both["w_Q_inst"] - bending["w_Q_inst"] == pytest.approx(from_shear, rel=1e-3)


@pytest.mark.parametrize(
    ("id", "given", "blamed"),
    [
        ("tapered-beam", {"h_ap": 1059}, "h_ap"),
        ("tapered-beam", {"l_ef": 14101}, "l_ef"),
        ("truss-screws", {"alpha": 90, "h_chord": 400, "l_screw": 400}, "l_screw"),
        ("truss-chords", {"n_holes": 13, "d": 20}, "b"),
        ("truss-analysis", {"h_eaves": 520}, "h_eaves"),
    ],
)
def test_impossible_shapes_are_refused(id, given, blamed):
    with pytest.raises(InputError, match=f"^{blamed}: must be"):
        calculate(id, **given)


@pytest.mark.parametrize(
    ("id", "inside", "outside", "warning"),
    [
        ("tapered-beam", {"L": 10, "h_ap": 1940}, {"L": 10, "h_ap": 1945}, "up to 10°"),
        ("tapered-beam", {"s": 0, "k_mod": 0.6}, {"s": 0.2}, "permanent load alone"),
        ("tapered-beam", {"l_bearing": 400}, {"l_bearing": 401}, "up to 400 mm"),
        ("tapered-beam", {"f_v_k": 2.5}, {"f_v_k": 3.5}, "crack factor"),
        ("tapered-beam", {"k_def": 2, "k_mod": 0.7}, {"k_def": 2}, "service class 3"),
        ("truss-chords", {"l_bearing": 400}, {"l_bearing": 401}, "up to 400 mm"),
        ("truss-chords", {"f_t_0_k": 28}, {"f_t_0_k": 29}, "exceeds the bending strength"),
        ("clt-diagonal", {"b": 149, "N_d": 100}, {"b": 149}, "less than the thickness"),
        ("clt-diagonal", {"b": 150}, {"b": 149}, "less than the thickness"),
        ("truss-screws", {"alpha": 45}, {"alpha": 44.9}, "from 45°"),
        ("truss-screws", {"d": 14}, {"d": 12}, "core must be thinner"),
        ("truss-analysis", {"h_eaves": 2000}, {}, "from 45°"),
        ("truss-analysis", {"h_eaves": 2000}, {"snow_right": 0.5}, "uneven snow only"),
        ("truss-analysis", {"h_eaves": 2000}, {"h_eaves": 2000, "s": 0.1}, "permanent load alone"),
    ],
)
def test_limits_of_validity_warn(id, inside, outside, warning):
    assert calculate(id, **inside).warnings == []
    assert warning in " ".join(calculate(id, **outside).warnings)


def test_frame_gives_the_closed_form_of_a_simple_beam():
    L, EI, q, F = 6000, 2e12, 3.0, 5000
    beam = [Member(0, 1, 1e9, EI), Member(1, 2, 1e9, EI)]
    cases = [Loads(along={0: q, 1: q}), Loads(at={1: F})]
    spread, single = analyse([(0, 0), (L / 2, 0), (L, 0)], beam, [(0, X), (0, Y), (2, Y)], cases)
    assert -spread.displacement[1, Y] == pytest.approx(5 * q * L**4 / (384 * EI))
    assert [spread.M[0, 1], spread.M[1, 0]] == pytest.approx([q * L**2 / 8] * 2)
    assert spread.M[0].mean() + spread.M_free[0] == pytest.approx(3 * q * L**2 / 32)
    assert -single.displacement[1, Y] == pytest.approx(F * L**3 / (48 * EI))
    assert single.M[1, 0] == pytest.approx(F * L / 4)


@pytest.mark.parametrize(("hinge", "moment", "reaction"), [(False, -1 / 8, 5 / 4), (True, 0, 1)])
def test_frame_gives_the_closed_form_of_two_spans(hinge, moment, reaction):
    L, q = 4000, 2.0
    beam = [Member(0, 1, 1e9, 1e12, hinge), Member(1, 2, 1e9, 1e12)]
    supports = [(0, X), (0, Y), (1, Y), (2, Y)]
    (found,) = analyse([(0, 0), (L, 0), (2 * L, 0)], beam, supports, [Loads(along={0: q, 1: q})])
    assert found.M[1, 0] / (q * L**2) == pytest.approx(moment)
    assert found.reaction[1, Y] / (q * L) == pytest.approx(reaction)


def test_frame_loads_a_rafter_per_length_of_plan():
    rafter = [Member(0, 1, 1e9, 1e12), Member(1, 2, 1e9, 1e12)]
    (found,) = analyse([(0, 0), (2000, 1500), (4000, 3000)], rafter, [(0, X), (0, Y), (2, Y)], [Loads({0: 1, 1: 1})])
    assert found.M[0, 1] == pytest.approx(4000**2 / 8)
    assert list(found.N) == pytest.approx([-1000 * 0.6, 1000 * 0.6])


def test_frame_gives_the_forces_and_deflection_of_a_determinate_truss():
    """A 3-4-5 triangle with a king post, by the method of joints and virtual work."""
    F, EA = 6000, 1e8
    bars = [Member(*ends, EA) for ends in ((0, 1), (1, 2), (0, 3), (3, 2), (1, 3))]
    nodes, supports = [(0, 0), (4000, 0), (8000, 0), (4000, 3000)], [(0, X), (0, Y), (2, Y)]
    (found,) = analyse(nodes, bars, supports, [Loads(at={1: F})])
    unit, lengths = np.array([2 / 3, 2 / 3, -5 / 6, -5 / 6, 1]), np.array([4000, 4000, 5000, 5000, 3000])
    assert list(found.N) == pytest.approx(F * unit)
    assert -found.displacement[1, Y] == pytest.approx(F * (unit**2 * lengths).sum() / EA)
    with pytest.raises(np.linalg.LinAlgError):
        analyse(nodes, bars[:-1], supports, [Loads(at={1: F})])


def test_frame_gives_the_derived_force_in_a_pin_jointed_warren_truss():
    a, F, slope = 1500, 1000, 0.1
    nodes = [(i * a, (1600 + slope * min(i, 10 - i) * a) * (i % 2)) for i in range(11)]
    bars = [Member(i, i + step, 1e8) for step in (1, 2) for i in range(11 - step)]
    (found,) = analyse(nodes, bars, [(0, X), (0, Y), (10, Y)], [Loads(at=dict.fromkeys(range(1, 10, 2), F))])
    z = nodes[3][1]
    known = {
        "V": 1.5 * F,
        "M": 2.5 * F * 3 * a - F * 2 * a,
        "z": z,
        "theta": math.atan(z / a),
        "alpha": math.atan(slope),
    }
    force = derivation.diagonal_force()
    assert found.N[2] == pytest.approx(float(force.subs({one: known[one.name] for one in force.free_symbols})))


def test_reactions_balance_the_loads_of_random_roofs():
    for given in random_inputs("truss-analysis", 20):
        result = calculate("truss-analysis", **given)
        analysis, roof = result._detail, result.inputs
        L, nodes = 1000 * roof["L"], analysis.truss.nodes
        permanent = roof["g_roof"] * roof["spacing"] + 2 * 5e-6 * roof["b_chord"] * roof["h_chord"]
        snow = 1.5 * roof["s"] * roof["spacing"] * L / 2
        loads = [(1.35 * permanent * L, L / 2), (snow, L / 4), (roof["snow_right"] * snow, 3 * L / 4)]
        for one in analysis.truss.web:
            foot, head = nodes[one.bottom], nodes[one.top]
            loads.append((1.35 * 5e-6 * 150 * one.width * math.dist(foot, head), (foot[0] + head[0]) / 2))
        total, reaction = sum(force for force, _ in loads), analysis.design.reaction
        assert list(reaction.sum(axis=0) / total) == pytest.approx([0, 1], abs=1e-8)
        assert 1000 * result["R_d"] == pytest.approx(sum(force * (1 - x / L) for force, x in loads), rel=1e-8)


def test_reconstruction_returns_the_printed_angles_and_lengths():
    web = calculate("truss-analysis")._detail.truss.web
    printed_angles = [row["alpha"] for row in figures.SCREWS[1:]]
    assert [min(one.angles) for one in web[1:9]] == pytest.approx(printed_angles, abs=0.1)
    assert [round(one.length - 260, -1) for one in (*web[:9], web[-1])] == [
        row["length"] for row in figures.QUANTITIES[2:]
    ]


def test_printed_screws_lack_the_angle_factor_and_three_nodes_fail():
    failing = {}
    for row in figures.SCREWS:
        sin = math.sin(math.radians(row["alpha"]))
        assert row["R_ax_d"] / (260 / sin) == pytest.approx(0.9 / 1.3 * 11.77 * 16, abs=0.01)
        by_hand = 1000 * abs(row["N_d"]) * (4 - sin**2) / 3 / (row["n"] * row["R_ax_d"])
        assert figures.node(row)["eta"] == pytest.approx(by_hand, rel=5e-4)
        assert figures.node(row, angle_factor=False)["eta"] <= 1
        if by_hand > 1:
            failing[row["member"]] = round(by_hand, 2)
    assert failing == {37: 1.03, 38: 1.14, 39: 1.07}


def test_comparison_returns_the_papers_quantities_and_beam():
    result = calculate("truss-analysis")
    assert result["screws"] == sum(row["screws"] or 0 for row in figures.QUANTITIES) == 128
    assert result["volume_beam"] == pytest.approx(0.18 * 28.2 * (1.06 + 1.8) / 2)
    assert [result[f"{name}_lightest"] for name in ("b", "h_A", "h_ap")] == pytest.approx([180, 1060, 1800], abs=1.1)
    assert [one.number for one in result._detail.web if one.eta_screws > 1] == [37, 38, 39, 52, 53, 54]


def test_span_and_snow_reach_every_check():
    rng = random.Random(17)
    for _ in range(4):
        roof = {"L": rng.uniform(20, 34), "s": rng.uniform(0.6, 2)}
        result = calculate("truss-analysis", **roof)
        chords = calculate(
            "truss-chords", L=roof["L"], N_t=result["N_bottom_max"], M_t=result["M_bottom"], N_c=0, M_c=0, R_d=0
        )
        slope = math.degrees(math.atan(1560 / (1000 * roof["L"] / 18) + math.tan(math.radians(3))))
        tie = calculate("clt-diagonal", N_d=result["N_web_2"], b=240)
        node = calculate("truss-screws", N_d=result["N_web_2"], alpha=slope + 3, n=4)
        second = result._detail.web[1]
        assert (second.eta, second.eta_screws) == pytest.approx((tie["eta"], node["eta"]))
        assert result._detail.chords["eta_bottom"] == pytest.approx(chords["eta_bottom"])
        assert result["eta_truss"] >= max(second.eta, second.eta_screws, chords["eta_bottom"])
        assert result["eta_beam"] == calculate("tapered-beam", **roof)["eta_max"]


@pytest.mark.parametrize(
    ("given", "undefined", "reason", "defined"),
    [
        ({"L": 40, "n_diag": 5, "h_eaves": 1000}, ("eta_screws", "eta_truss"), "lie in the chord", "eta_web"),
        ({"L": 6}, ("eta_beam", "saving"), "half the span", "eta_truss"),
        ({"b_chord": 60}, ("eta_chords", "eta_truss"), "holes", "eta_screws"),
        ({"L": 40, "s": 3, "spacing": 8, "g_roof": 1.5}, ("volume_lightest",), "no beam passes", "eta_beam"),
    ],
)
def test_an_impossible_check_is_undefined_and_the_analysis_stands(given, undefined, reason, defined):
    result = calculate("truss-analysis", **given)
    assert all(result[name] is None and reason in result.undefined[name] for name in undefined)
    assert result[defined] > 0
    assert result["N_web_1"] < 0
    assert "Beam and truss side by side" in panels.tables(result)
    assert len(panels.pictures(result)) == 5
