"""Exercises on capacity design."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown


@exercise(
    "How many dowels are too many?",
    "The joint's moment is n R_k z. Find R_95 first, and round down at the end.",
    M_cs=(150, 173, 210, 260, 320),
    z=(380, 440, 520),
    V=(0.07, 0.12),
)
def most_dowels(M_cs: int, z: int, V: float) -> Problem:
    tests = {"R_mean": 29, "V": V, "k_n": 1.92, "M_cs": M_cs}
    allowed, each = calculate("overstrength", **tests)["M_joint_max"], 22.7 * z / 1000
    n = math.floor(allowed / each)
    return Problem(
        f"A column has the design resistance M_cs = {M_cs} kNm. The dowels of its base act on a lever arm of {z} mm, and each is "
        f"calculated at R_k = 22.7 kN. Ten tests (k_n = 1.92, lognormal) gave a mean of 29 kN per dowel with V = {V}. "
        "How many dowels may its tension side have if the base is to yield before the column breaks?",
        (n, "dowels"),
        f"The joint may be calculated at up to {shown(allowed)} kNm. Each dowel adds {shown(each)} kNm, so {n} dowels are the most. "
        "If the load needs more, the column must grow too.",
        calculate("overstrength", **tests, M_joint=n * each),
        ("s", "R_median", "R_95", "k_cs", "M_joint_max"),
        tolerance=0,
    )


@exercise(
    "Better material than ordered",
    "With two hinges the capacity is proportional to √(M_y f_h), and so to √(f_u ρ).",
    planned=(0.55, 0.62, 0.67, 0.75),
    f_u=(450, 520, 581),
    rho=(410, 446, 480),
)
def better_than_ordered(planned: float, f_u: int, rho: int) -> Problem:
    ordered, delivered = calculate("trilinear-dowel", f_u_k=360), calculate("trilinear-dowel", f_u_k=f_u, rho_k=rho)
    gain = delivered["R_din"] / ordered["R_din"]
    outcome = (
        "The member is now the weaker link." if planned * gain > 1 else "The joint is still the weaker link, by less."
    )
    return Problem(
        f"A joint whose 12 mm dowels form two hinges is planned at {planned} times the moment of its member, for f_u = 360 N/mm2 and a "
        f"density of 380 kg/m3. The steel arrives with {f_u} N/mm2 and the timber with {rho} kg/m3. What is the ratio now, "
        "if the bending strength of the member is no higher than planned?",
        (planned * gain, ""),
        f"The joint gains the factor √({f_u}/360 × {rho}/380) = {shown(gain)}, so the ratio is {shown(planned * gain, 3)}. {outcome}",
        delivered,
        ("f_h_k", "M_y_Rk", "R_din"),
    )


@exercise(
    "When does the joint begin to yield?",
    "Set M_el equal to M_joint. The share of M_fix that an elastic joint attracts does not depend on the load.",
    l=(8, 10, 12),
    S_j=(2000, 5000, 12000),
    M_joint=(40, 60, 75),
)
def first_yield(l: int, S_j: int, M_joint: int) -> Problem:
    beam = {"l": l, "S_j": S_j, "M_joint": M_joint}
    unit_load = calculate("beam-line", **beam, q=1)
    q = M_joint / unit_load["M_el"]
    return Problem(
        f"An inner span of {l} m (180 × 400 mm, E = 11600 N/mm2) has joints with S_j = {S_j} kNm/rad per member end and a plastic "
        f"moment of {M_joint} kNm. All spans carry the same uniform load. At which load do the joints begin to yield?",
        (q, "kN/m"),
        f"Each kN/m gives an end moment of {shown(unit_load['M_el'])} kNm, so they yield at {shown(q, 3)} kN/m. "
        "All further load goes to mid-span.",
        calculate("beam-line", **beam, q=round(q, 2)),
        ("EI", "M_fix", "M_el"),
    )


@exercise(
    "How deep must the beam be for its joints?",
    "Once the joints yield, η is known and the rotation is proportional to 1/h³. Both member ends count.",
    q=(12, 15, 18),
    M_joint=(30, 45, 60),
    phi_con=(30, 45, 60),
)
def depth_for_rotation(q: int, M_joint: int, phi_con: int) -> Problem:
    beam = {"q": q, "M_joint": M_joint, "phi_con": phi_con, "S_j": 1e6}
    trial = calculate("beam-line", **beam)
    h = 400 * trial["eta_rot"] ** (1 / 3)
    return Problem(
        f"A continuous beam, 180 mm wide with E = 11600 N/mm2, has spans of 10 m under {q} kN/m. Its stiff joints over the supports "
        f"yield at {M_joint} kNm and can turn {phi_con} mrad in all. Which depth keeps the rotation within that, with k_mat = 1.10?",
        (h, "mm"),
        f"A trial depth of 400 mm uses {shown(trial['eta_rot'])} times the rotation capacity. So h = 400 × "
        f"∛{shown(trial['eta_rot'])} = {shown(h, 3)} mm. The beam must also carry {shown(trial['M_span'])} kNm at mid-span.",
        trial,
        ("eta", "phi_0", "phi_end", "phi_req", "eta_rot"),
    )
