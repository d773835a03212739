"""Exercises on dowels, bolts and nails."""

import numpy as np

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown

DENSITY = {"C24": 350, "C30": 380, "GL24h": 385, "GL28h": 425}


def _density(timber: str) -> str:
    return f"rho_k = {DENSITY[timber]} kg/m3"


@exercise(
    "Size a splice",
    "Find what one row carries, with n_ef in place of n and both shear planes, then round up.",
    d=(10, 12, 16),
    timber=("C24", "GL28h"),
    n=(3, 4),
    F_Ed=(140, 165, 190, 215, 240),
)
def size_a_splice(d: int, timber: str, n: int, F_Ed: int) -> Problem:
    joint = {
        "joint": "steel-central",
        "d": d,
        "f_u_k": 360,
        "t_1": 6 * d,
        "rho_k_1": DENSITY[timber],
        "n": n,
        "a_1": 7 * d,
    }
    joint |= {"service_class": 1, "duration": "medium", "F_Ed": F_Ed}
    row = calculate("dowel-connection", **joint, n_rows=1)["R_d"]
    rows = int(np.ceil(F_Ed / row))
    return Problem(
        f"A tie of two {timber} members ({_density(timber)}), each {6 * d} mm thick, is spliced with a central steel "
        f"plate and {d} mm dowels (f_u_k = 360 N/mm2). Each row along the grain has {n} dowels at a_1 = {7 * d} mm. How many "
        f"rows does each half of the splice need for a medium-term design force of {F_Ed} kN in service class 1, with "
        "gamma_M = 1.3?",
        (rows, "rows"),
        f"One row carries 2 n_ef F_v_Rd = {shown(row)} kN. {F_Ed} / {shown(row)} = {shown(F_Ed / row, 3)}, so {rows} rows.",
        calculate("dowel-connection", **joint, n_rows=rows),
        ("f_h_1_k", "M_y_Rk", "F_v_Rk", "n_ef", "F_v_Rd"),
        tolerance=0,
    )


@exercise(
    "Where does the mode change?",
    "Set mode g equal to mode h. With t_1 = x √(M_y / (f_h d)), everything but x cancels.",
    d=(8, 10, 12, 16, 20),
    timber=tuple(DENSITY),
    f_u_k=(360, 510, 600),
)
def second_hinge(d: int, timber: str, f_u_k: int) -> Problem:
    joint = {"joint": "steel-central", "d": d, "f_u_k": f_u_k, "rho_k_1": DENSITY[timber], "a_1": 7 * d}
    given = calculate("dowel-connection", **joint)
    length = np.sqrt(given["M_y_Rk"] / (given["f_h_1_k"] * d))
    t_1 = float((2.3 + np.sqrt(2 * 2.3**2 - 4)) * length)
    return Problem(
        f"A {d} mm dowel with f_u_k = {f_u_k} N/mm2 passes through a central steel plate and is loaded along the grain of "
        f"{timber} ({_density(timber)}). How thick must the side members be for EN 1995-1-1 to give it two hinges in "
        "each shear plane?",
        (t_1, "mm"),
        "With t_1 = x √(M_y / (f_h d)), F_g = F_h becomes √(2 x² + 4) − x = 2.3, whose positive root is x = 4.865. "
        f"Here √(M_y / (f_h d)) = {shown(length)} mm, so t_1 = {shown(t_1, 3)} mm. Thicker timber adds no capacity.",
        calculate("dowel-connection", **joint, t_1=round(t_1, 1)),
        ("f_h_1_k", "M_y_Rk"),
    )


@exercise(
    "Does stronger steel pay?",
    "Look at which mode governs before and after. Only modes with a hinge contain M_y.",
    d=(12, 16),
    t_1=(40, 50, 60, 80, 100),
    t_2=(60, 80, 120),
    timber=("C24", "GL24h"),
)
def stronger_steel(d: int, t_1: int, t_2: int, timber: str) -> Problem:
    joint = {"d": d, "t_1": t_1, "t_2": t_2, "rho_k_1": DENSITY[timber], "rho_k_2": DENSITY[timber], "a_1": 7 * d}
    mild, strong = (calculate("dowel-connection", **joint, f_u_k=f_u_k) for f_u_k in (360, 800))
    ratio = strong["F_v_Rk"] / mild["F_v_Rk"]
    return Problem(
        f"Three {timber} members ({t_1}, {t_2} and {t_1} mm; {_density(timber)}) are joined with {d} mm dowels in double "
        "shear and loaded along the grain. "
        "The supplier offers f_u_k = 800 instead of 360 N/mm2, which is 2.2 times as strong. "
        "By what factor does F_v_Rk grow, and why by no more?",
        (ratio, ""),
        f"With 360 N/mm2 mode {mild['mode']} gives {shown(mild['F_v_Rk'])} kN, with 800 N/mm2 mode {strong['mode']} gives "
        f"{shown(strong['F_v_Rk'])} kN: a factor of {shown(ratio, 3)}. Even with two hinges the capacity grows only with the "
        "root of M_y, by 1.49. With one hinge it grows less, and where the timber is crushed (modes g and h) not at all.",
        strong,
        ("M_y_Rk", "F_v_Rk"),
    )
