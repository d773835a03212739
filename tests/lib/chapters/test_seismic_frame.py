from itertools import pairwise

import numpy as np
import pytest
import sympy as sp
from scipy import optimize, signal

from timberbook import InputError, calculate
from timberbook.chapters.seismic_frame import derivation, figures, portal_frame, records
from timberbook.chapters.seismic_frame.dynamics import DT, Backbone, PinchingSpring, linear_response
from timberbook.chapters.seismic_frame.time_history import limit_level
from timberbook.engine import Upload
from timberbook.engine.algebra import as_sympy
from timberbook.engine.progress import listening
from timberbook.files import SAMPLES

BACKBONE = Backbone(k_0=200, V_p=21, x_1=0.07, x_2=0.14)
TIME = np.arange(0, 3, 0.02)
BURST = np.sin(7 * TIME) * np.sin(np.pi * TIME / 3)


def upload(time, acceleration, header="t [s],a [m/s2]"):
    return Upload(
        "record.csv",
        "\n".join([header, *(f"{t:.6f},{a:.9g}" for t, a in zip(time, acceleration, strict=True))]).encode(),
    )


def driven(spring, corners):
    x = np.concatenate([np.linspace(*pair, 1001) for pair in pairwise(corners)])
    return x, np.array([spring.move(np.array([one]))[0] for one in x])


def test_derived_formulas_are_the_calculators():
    E_mean, E_05, I = sp.symbols("E_0_mean E_0_05 I", positive=True)
    k_tot = as_sympy(portal_frame.k_tot.formula, expand=[portal_frame.k_col])
    assert sp.simplify(1 / k_tot - derivation.flexibility().subs(derivation.EI, E_mean * I / 10**9)) == 0
    beta = derivation.buckling_length_factor().subs(derivation.EI, E_05 * I / 10**9)
    assert sp.simplify(as_sympy(portal_frame.beta.formula) ** 2 - beta**2) == 0
    assert sp.simplify(as_sympy(portal_frame.M_II.formula) - derivation.substitute_moment() / 1000) == 0


@pytest.mark.parametrize("k_phi", [1000, 10500, 1e6])
def test_buckling_length_is_a_little_above_the_exact_one(k_phi):
    result = calculate("portal-frame", k_phi=k_phi)
    restraint = k_phi * 5.5 / (9100 * result["I"] / 1e9)
    exact = np.pi / optimize.brentq(lambda e: e * np.tan(e) - restraint, 0, np.pi / 2 - 1e-9)
    assert exact <= result["beta"] <= 1.03 * exact


def test_a_fractile_above_the_mean_modulus_is_flagged():
    assert not calculate("portal-frame", E_0_mean=9100).warnings
    assert "E_0_05 exceeds" in calculate("portal-frame", E_0_mean=9000).warnings[0]


def test_sways_of_table_7_5_obey_the_series_formula():
    assert all(row["x_u"] == pytest.approx(row["v"], rel=0.0235) for row in figures.six_records().rows)


@pytest.mark.parametrize("given", [{}, {"p_delta": True, "zeta": 0.02}, {"m": 1.5, "k_phi": 1e5, "realisation": 2}])
def test_a_frame_kept_linear_moves_as_scipy_says(given):
    result = calculate("time-history", M_p=500, **given)
    history, m, zeta = result._detail, result.inputs["m"], result.inputs["zeta"]
    assert result["M_max"] < 2 / 3 * 500
    system = ([-1], [1, 2 * zeta * np.sqrt(result["k_0"] / m), (result["k_0"] - result["k_g"]) / m])
    sway = 1000 * signal.lsim(system, history.ground, DT * np.arange(len(history.ground)))[1]
    assert np.abs(history.x - sway).max() < 0.01 * np.abs(sway).max()
    assert (result["x_max"], 3 * result["x_el"]) == pytest.approx([np.abs(sway).max()] * 2, rel=0.01)


@pytest.mark.parametrize("pinch", [0, 0.15, 0.6])
@pytest.mark.parametrize(("X", "B"), [(0.105, 17.5), (0.2, 21)])
def test_a_repeated_cycle_dissipates_the_derived_energy(pinch, X, B):
    spring = PinchingSpring(BACKBONE, pinch, 1)
    driven(spring, [0, X, -X, X])
    x, V = driven(spring, [X, -X, X])
    values = {derivation.x_a: X, derivation.V_a: B, derivation.V_s: pinch * 21, derivation.k_0: 200}
    assert np.trapezoid(V, x) == pytest.approx(float(derivation.loop_energy().subs(values)), rel=1e-4, abs=1e-9)


def test_first_loading_follows_the_joint_model_in_series_with_the_column():
    result = calculate("time-history", file=SAMPLES / "ground-step.AT2", zeta=0, pga=2.7)
    history = result._detail
    rising = slice(1, np.argmax(np.diff(history.x[1:]) > 0))
    F_v_Rk, K_1 = 114 / 0.44 / 18, 1e6 * 10500 / 440**2 / 18
    joint = calculate("moment-rotation", F_v_Rk=F_v_Rk, K_1=K_1, phi=-history.phi[rising])
    assert history.M[rising].min() == pytest.approx(-114)
    assert -history.M[rising] == pytest.approx(joint["M"])


def test_the_limit_is_the_first_crossing_even_if_the_rotation_falls_again():
    peaks = np.interp(np.arange(501), [0, 40, 60, 500], [0, 40, 10, 100])
    assert limit_level(peaks, 30.5) == pytest.approx(3.05)


def test_generated_records_have_the_shape_of_their_target():
    omega = 2 * np.pi * records.FREQUENCIES
    reached = omega**2 * np.abs(linear_response(records.generated(0.05, 0.3, 10.0, 1), omega, 0.05)).max(axis=0)
    ratio = reached / records.target_spectrum(0.05, 0.3)
    assert ratio / np.median(ratio) == pytest.approx(1, abs=0.25)


def test_unit_sign_start_and_column_order_of_a_record_do_not_matter():
    plain = calculate("time-history", file=upload(TIME, BURST))
    other = calculate("time-history", file=upload(-BURST / 50, TIME + 7, "Beschleunigung [g],Zeit [s]"))
    assert (other["a_u"], other["x_max"]) == pytest.approx((plain["a_u"], plain["x_max"]), rel=1e-3)
    assert "150 values used" in plain["record"]


def test_accel_column_chooses_among_components():
    rows = [f"{t:.2f},{a:.9g},1" for t, a in zip(TIME, BURST, strict=True)]
    file = Upload("two.csv", "\n".join(["t [s],accel NS [g],accel EW [g]", *rows]).encode())
    with pytest.raises(InputError, match="accel_column"):
        calculate("time-history", file=file)
    assert calculate("time-history", file=file, accel_column=3, zeta=0, pga=1)["x_max"] == pytest.approx(
        2000 * 5.58 * (1 / 642.6 + 5.5**2 / 10500), rel=1e-3
    )


@pytest.mark.parametrize(
    ("given", "text"),
    [
        ({"file": upload(TIME, 0 * BURST)}, "other than zero"),
        ({"file": upload(1000 * TIME, BURST)}, "limit is 1200 s"),
        ({"file": upload(TIME / 1000, BURST)}, "too short"),
        ({"m": 1, "k_col": 10000, "k_phi": 1e5, "H": 2.5}, "at least 0.1 s"),
        ({"m": 50, "k_phi": 1000, "p_delta": True}, "cannot stand"),
    ],
)
def test_what_cannot_be_integrated_is_refused(given, text):
    with pytest.raises(InputError, match=text):
        calculate("time-history", **given)


def test_failure_collapse_and_a_limit_out_of_reach_are_told():
    failed = calculate("time-history", pga=16)
    assert (failed["verdict"], failed["phi_max"] > 30.1, "failed" in failed.warnings[0]) == ("failed", True, True)
    fallen = calculate("time-history", pga=50, p_delta=True)
    assert (fallen["x_max"], fallen["phi_max"], fallen["verdict"]) == (None, None, "failed")
    strong = calculate("time-history", M_p=500, phi_u=100, m=1)
    assert [strong[name] for name in ("a_u", "q_0", "q_pga", "q_plateau")] == [None] * 4
    assert "50 m/s2" in strong.undefined["q_0"]


def test_the_scaling_run_reports_progress():
    shares = []
    with listening(shares.append):
        calculate("time-history")
    assert shares == sorted(shares)
    assert shares[0] < 0.1 < 0.9 < shares[-1]


@pytest.mark.parametrize(
    ("id", "given", "text"),
    [
        ("portal-frame", {"q": 5}, "q = 4 at most"),
        ("portal-frame", {"a_g": 4, "T_C": 0.8}, "more than the substitute"),
        ("behaviour-factor", {"a_1": 2.5}, "below 1"),
        ("time-history", {"m": 15, "pga": 1}, "set p_delta"),
    ],
)
def test_limits_of_the_method_are_named(id, given, text):
    assert calculate(id).warnings == []
    assert text in " ".join(calculate(id, **given).warnings)


def test_the_default_column_is_of_its_class():
    assert dict(calculate("portal-frame", strength_class="GL24c")) == dict(calculate("portal-frame"))
    assert calculate("portal-frame", strength_class="GL24h")["k_col"] == pytest.approx(3 * 11.5e6 * 0.00324 / 5.5**3)
