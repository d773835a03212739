"""Exercises on the component model."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown


@exercise(
    "Size the dowel group",
    "Find the least of modes f, g and h. Each dowel has two shear planes, and all dowels count.",
    M=(60, 90, 125, 160),
    z=(360, 440, 560),
    t_1=(60, 85),
)
def dowels_for_moment(M: int, z: int, t_1: int) -> Problem:
    dowel = calculate("trilinear-dowel", t_1=t_1)
    needed = 1000 * M / (2 * dowel["F_v_Rk"] * z)
    return Problem(
        f"A joint with a rigid contact zone and a lever arm of {z} mm is to reach a characteristic moment of {M} kNm. It has one central "
        f"plate between timbers of {t_1} mm (rho_k = 380 kg/m3). The dowels load the softwood along the grain, without rope effect. "
        "How many reinforced 12 mm dowels with f_u_k = 510 N/mm2 does it need?",
        (math.ceil(needed), "dowels"),
        f"Mode {dowel['mode']} gives {shown(dowel['F_v_Rk'])} kN per plane. The tension is {shown(1000 * M / z)} kN, which takes "
        f"{shown(needed, 3)} dowels, so {math.ceil(needed)}.",
        dowel,
        ("f_h_k", "M_y_Rk", "F_g", "F_h", "F_v_Rk"),
        tolerance=0,
    )


@exercise(
    "The price of rotation capacity",
    "The slip at failure limits the lever arm. The lever arm then fixes the moment.",
    phi_req=(30, 40, 50, 60),
    u_u=(13.2, 24.4),
    n=(6, 9, 12),
)
def moment_at_rotation(phi_req: int, u_u: float, n: int) -> Problem:
    z = 1000 * u_u / (1.1 * phi_req)
    result = calculate("moment-rotation", n=n, u_u=u_u, z=round(z, 1))
    return Problem(
        f"A member end must turn {phi_req} mrad, times k_mat = 1.10. Its {n} dowels have two planes of 13.05 kN each and fail at a slip "
        f"of {u_u} mm. The contact zone is rigid. Which plastic moment can it reach, with the best lever arm?",
        "M_p",
        f"The lever arm may be at most {u_u} mm / {shown(1.1 * phi_req / 1000)} = {shown(z)} mm, so M_p = {shown(result['M_p'], 3)} kNm. "
        "Any more moment must come from more dowels, which cost no rotation capacity.",
        result,
        ("T_p", "M_p", "phi_u"),
    )


@exercise(
    "How far does the joint turn?",
    "Compare M with two thirds of M_p first. Above that, only the dowels become softer.",
    share=(0.55, 0.8, 0.9),
    n=(6, 9, 12),
    z=(350, 440, 600),
)
def rotation_under_moment(share: float, n: int, z: int) -> Problem:
    joint = {"n": n, "z": z, "compression": "triangular"}
    result = calculate("moment-rotation", **joint)
    M = round(share * result["M_p"])
    M_1, M_p, phi_1, phi_2 = (result[name] for name in ("M_1", "M_p", "phi_1", "phi_2"))
    phi = phi_1 * M / M_1 if M <= M_1 else phi_1 + (phi_2 - phi_1) * (M - M_1) / (M_p - M_1)
    place = "on the first line" if M <= M_1 else "on the second line, between phi_1 and phi_2"
    return Problem(
        f"A joint has {n} dowels with two planes each (F_v_Rk = 13.05 kN, K_1 = 3865 N/mm), {z} mm from the middle of a contact zone "
        f"65 mm deep with a triangular stress and K_c = 303 kN/mm. How far does the member end turn under {M} kNm?",
        (phi, "mrad"),
        f"M_1 is {shown(M_1)} kNm, so the moment lies {place}. Interpolation gives {shown(phi, 3)} mrad.",
        result,
        ("K_t", "T_p", "z_ef", "S_j_ini", "M_p", "phi_1", "phi_2"),
    )
