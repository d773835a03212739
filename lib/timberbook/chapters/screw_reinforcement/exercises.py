"""Exercises on screws as reinforcement."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown


@exercise(
    "Space the screws of a truss",
    "Count the screws of one family that lie within one panel.",
    V=(60, 80, 100),
    z=(400, 500, 600),
    F_ax=(10, 12),
)
def truss_spacing(V: int, z: int, F_ax: int) -> Problem:
    trial = calculate("screw-truss", V=V, z=z)
    s = trial.inputs["s"] * F_ax / trial["F_t"]
    return Problem(
        f"A Warren truss of screws at 45°, {z} mm deep and two screws wide, is to carry a shear force of {V} kN without help "
        f"from the timber. A screw may take {F_ax} kN along its axis. How far apart may parallel screws be?",
        (s, "mm"),
        f"A panel is {2 * z} mm long, and its diagonal takes V / sin 45° = {shown(V * math.sqrt(2))} kN. That needs "
        f"{shown(V * math.sqrt(2) / F_ax, 3)} screws per panel, in pairs, so s = {shown(s, 3)} mm.",
        calculate("screw-truss", V=V, z=z, s=round(s, 1)),
        ("l_panel", "X", "F_t"),
    )


@exercise(
    "Which steel is strong enough to stay elastic?",
    "Find the strip's elastic force when the timber breaks, and divide by the net area.",
    t_s=(6, 8, 10),
    s=(150, 200, 300),
    f_m=(25, 30),
)
def steel_stays_elastic(t_s: int, s: int, f_m: int) -> Problem:
    result = calculate("steel-lamella-beam", t_s=t_s, s=s, f_m=f_m)
    f_y = 1000 * result["N_el"] / (100 * t_s)
    return Problem(
        f"A beam of 120 × 280 mm (E = 11600 N/mm2, f_m = {f_m} N/mm2) spans 5 m. Its steel strip of 120 × {t_s} mm "
        "(E_s = 210000 N/mm2) loses 20 mm of width "
        f"to holes and is fixed every {s} mm by two screws, each with K_ser = 36000 N/mm. From which yield strength is the strip "
        "still elastic at its holes when the timber breaks?",
        (f_y, "N/mm2"),
        f"With γ = {shown(result['gamma'], 3)} the elastic force is {shown(result['N_el'])} kN. On {100 * t_s} mm2 that is "
        f"{shown(f_y, 3)} N/mm2, so both S235 and S355 yield first. "
        "Yield strength beyond that figure adds nothing, because the timber breaks before the strip is stretched further.",
        result,
        ("k", "gamma", "a_t", "a_s", "N_el"),
    )


@exercise(
    "How long must the thread be?",
    "Set the withdrawal capacity equal to the tensile capacity.",
    alpha=(30, 35, 45),
    f_ax=(10, 11, 12),
    F_tens=(17, 20),
)
def thread_for_steel_failure(alpha: int, f_ax: int, F_tens: int) -> Problem:
    given = {"alpha": alpha, "f_ax": f_ax, "F_tens": F_tens}
    trial = calculate("screwed-splice", **given)
    l_ef = trial.inputs["l_ef"] * F_tens / trial["F_w"]
    t = math.ceil(l_ef * math.sin(math.radians(alpha)))
    return Problem(
        f"The 8 mm screws of a splice lie at {alpha}° to the grain, with f_ax = {f_ax} N/mm2 and a tensile capacity of {F_tens} kN. "
        "From which thread length in each member does the steel break before the screw pulls out?",
        (l_ef, "mm"),
        f"Each millimetre of thread holds {shown(1000 * F_tens / l_ef, 3)} N, so it takes {shown(l_ef, 3)} mm. The cover piece must "
        f"be {t} mm thick to house it. A longer thread adds stiffness but no strength.",
        calculate("screwed-splice", **given, l_ef=round(l_ef, 1), t=t),
        ("F_w",),
    )


@exercise(
    "Wind reverses the moment",
    "Resolve the two chord forces at the inner node along the mitre.",
    M=(18, 24, 30, 36),
    z=(280, 320),
    F_ax=(17, 25),
)
def screws_along_mitre(M: int, z: int, F_ax: int) -> Problem:
    given = {"sense": "opening", "M": M, "z": z, "F_ax": F_ax}
    forces = calculate("screwed-frame-corner", **given)
    n_t, n_d = (math.ceil(forces[name] / F_ax) for name in ("T", "D"))
    return Problem(
        f"Wind opens a mitred corner with {M} kNm. The lever arm is {z} mm, and an anchored screw carries {F_ax} kN. How many "
        "screws must lie along the mitre, and why did the closing moment need none there?",
        (n_d, "screws"),
        f"The chords carry {shown(forces['T'], 3)} kN ({n_t} screws per leg) and the diagonal {shown(forces['D'], 3)} kN, which takes "
        f"{n_d} screws. Under a closing moment the same diagonal is compressed, and the timber bears on itself.",
        calculate("screwed-frame-corner", **given, n_t=n_t, n_d=n_d),
        ("T", "D", "M_diagonal"),
        tolerance=0,
    )
