"""Exercises on the frame with ductile column bases."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown

HALL = (
    "A hall spans 16 m with frames at 4 m. The beam weighs 0.74 kN/m, the roof 0.75 and the wall 0.5 kN/m2; "
    "half of the snow and the upper half of the wall move with the roof."
)


@exercise(
    "The force at the true period",
    "Add the flexibilities of column and base, and do not forget H². Beyond T_C the spectrum falls with 1/T.",
    H=(4.5, 5.5, 6.5),
    k_phi=(8000, 10500, 20000),
    s=(0.68, 1.21, 2.0),
)
def force_at_period(H: float, k_phi: int, s: float) -> Problem:
    result = calculate("portal-frame", H=H, k_phi=k_phi, s=s, ordinate="period", q=1.5)
    return Problem(
        f"{HALL} The snow is {s} kN/m2. The columns are {H} m high and 180 × 600 mm (E = 11000 N/mm2), on bases of {k_phi} kNm/rad. "
        "The plateau is 3.0 m/s2 up to T_C = 0.3 s. Which force acts on one column, with q = 1.5?",
        "F_b",
        f"The period is {shown(result['T'], 3)} s, so the spectrum gives {shown(result['S_T'], 3)} m/s2 and the force is "
        f"{shown(result['F_b'], 3)} kN. The plateau would give {shown(3 / result['S_T'], 2)} times as much.",
        result,
        ("N", "k_col", "k_tot", "T", "F_b"),
    )


@exercise(
    "Dowels for the base",
    "Mass, force, moment, tension. Round up at the end.",
    a_g=(0.6, 0.8, 1.2),
    q=(1.5, 2.5),
    s=(0.68, 1.21, 2.0, 3.0),
)
def dowels_for_base(a_g: float, q: float, s: float) -> Problem:
    result = calculate("portal-frame", a_g=a_g, q=q, s=s)
    needed = result["M_Ed"] / (0.44 * 26.1)
    return Problem(
        f"{HALL} The snow is {s} kN/m2, and the columns are 5.5 m high and 600 mm deep with k_c = {shown(result['k_c'], 3)}. Design on the "
        f"plateau for a_g = {a_g} m/s2, S = 1.5, gamma_I = 1 and q = {q}, with the substitute second-order moment. How many dowels "
        "of 26.1 kN does a base need on each side, on a lever arm of 440 mm? Leave out the relief from the axial force.",
        (math.ceil(needed), "dowels"),
        f"The moment of {shown(result['M_Ed'], 3)} kNm takes {shown(needed, 3)} dowels, so {math.ceil(needed)}. "
        "That base has another stiffness than the one behind k_c, so a real design goes round once more.",
        result,
        ("N", "F_b", "M_II", "M_Ed"),
        tolerance=0,
    )


@exercise(
    "How stiff must the base be?",
    "The period gives k_tot. Subtract the column's flexibility; the rest is H² / k_phi.",
    T=(0.8, 0.9, 1.0, 1.1),
    h=(520, 600, 720, 800),
)
def base_for_period(T: float, h: int) -> Problem:
    trial = calculate("portal-frame", h=h)
    k_tot = trial["m"] * (2 * math.pi / T) ** 2
    k_phi = 5.5**2 / (1 / k_tot - 1 / trial["k_col"])
    return Problem(
        f"A column of 180 × {h} mm (E = 11000 N/mm2) and 5.5 m height carries a mass of 5.584 t. To limit the sway, its period is to be "
        f"at most {T} s. It stands free and sways along its depth. Which rotational stiffness does its base need?",
        (k_phi, "kNm/rad"),
        f"The period needs k_tot = {shown(k_tot)} kN/m, and the clamped column has {shown(trial['k_col'])} kN/m. "
        f"So k_phi = {shown(k_phi, 3)} kNm/rad.",
        calculate("portal-frame", h=h, k_phi=round(k_phi)),
        ("k_col", "k_tot", "T"),
    )


@exercise(
    "What do six records prove?",
    "Take logarithms, and divide by 5 for their variance.",
    lowest=(3.6, 4.5, 5.4, 6.3),
    highest=(10.5, 12.0, 15.0),
)
def fractile_of_q(lowest: float, highest: float) -> Problem:
    limits = [lowest, 6.9, 7.5, 8.4, 9.6, highest]
    result = calculate("behaviour-factor", **{f"a_{i}": a for i, a in enumerate(limits, 1)})
    return Problem(
        f"A frame designed for 3.0 m/s2 reaches its limit at {', '.join(map(str, limits))} m/s2 in six records. What is the 5 % fractile "
        "of q (lognormal, k_n = 2.18), and does it support class DCM?",
        "q_05",
        f"The mean is {shown(result['q_mean'], 3)}, but the fractile is {shown(result['q_05'], 3)}, below the 2.5 of DCM. "
        "The verdict depends on whether a mean or a fractile is asked for.",
        result,
        ("mu", "SS", "s", "q_05"),
    )
