"""Exercises on earthquake design."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown
from ...rules.actions.spectrum import GRAVITY


@exercise(
    "What do gypsum boards cost?",
    "Find the period first, then the branch of the spectrum. The behaviour factor does not change the period.",
    M=(30, 40, 50, 60),
    K=(6, 8, 10),
)
def gypsum_boards(M: int, K: int) -> Problem:
    T = round(2 * math.pi * math.sqrt(M / (1000 * K)), 4)
    osb, gypsum = (calculate("response-spectrum", T=T, M=M, q=q, n_storeys=1) for q in (4, 1.5))
    return Problem(
        f"A regular single-storey dwelling in zone 3 on subsoil C-R has a seismic mass of {M} t and walls of {K} kN/mm in all. "
        "It was designed with OSB and q = 4. The builder wants plasterboard throughout. Assuming the same stiffness, "
        "what base shear must the walls now carry?",
        "F_b",
        f"T = 2π √({M} / {1000 * K}) = {shown(T, 3)} s, beyond T_C = 0.3 s. Gypsum walls put the house in class 1, so q = 1.5 and "
        f"F_b rises from {shown(osb['F_b'], 3)} to {shown(gypsum['F_b'], 3)} kN. Plasterboard also has only 55 % of the capacity, "
        "so the earthquake needs 4.8 times the length of wall.",
        gypsum,
        ("a", "S_d", "F_b"),
    )


@exercise(
    "How close must the nails be?",
    "Only u_K depends on the spacing, and it does so in proportion.",
    n_panels=(2, 3, 4),
    flow=(4, 5),
    h=(2600, 2800),
)
def nail_spacing(n_panels: int, flow: int, h: int) -> Problem:
    wall = {"l": 1250 * n_panels, "n_panels": n_panels, "F": flow * 1.25 * n_panels, "h": h}
    trial = calculate("wall-deflection", **wall)
    limit, rest = h / 500, trial["u"] - trial["u_K"]
    a_v = 100 * (limit - rest) / trial["u_K"]
    return Problem(
        f"A wall {h} mm high has {n_panels} boards of 1250 mm on one face (t = 15 mm, G = 1080 N/mm2, k_s = 1.2) and carries "
        f"{shown(wall['F'])} kN. Its edge ribs are 60 × 120 mm (E = 11000 N/mm2), its sill is 60 mm deep (E_90 = 370 N/mm2), the "
        "hold-down has 10000 N/mm and each nail 800 N/mm. Which nail spacing just keeps the deflection to h / 500?",
        (a_v, "mm"),
        f"The limit is {shown(limit)} mm. Boards, ribs, sill and hold-down use {shown(rest)} mm of it. At a spacing of 100 mm the nails "
        f"add {shown(trial['u_K'])} mm, so a_v = 100 × {shown(limit - rest)} / {shown(trial['u_K'])} = {shown(a_v, 3)} mm.",
        trial,
        ("u_K", "u_G", "u_E", "u_90", "u_T"),
    )


@exercise(
    "A shop with an open front",
    "Find x_T, then the eccentricities. The two side walls count in J, though they take no direct force.",
    front=(1.25, 2.5, 3.75),
    back=(6.25, 7.5),
    F_b=(30, 40, 50),
)
def open_front(front: float, back: float, F_b: int) -> Problem:
    rows = (("y", 0, 4, back), ("y", 10, 4, front), ("x", 5, 0, 5), ("x", 5, 8, 5))
    walls = [{"axis": axis, "x": x, "y": y, "l": l, "f_v0": 6} for axis, x, y, l in rows]
    result = calculate("wall-distribution", walls=walls, F_b=F_b, L_x=10, L_y=8, x_M=5, y_M=4)
    x_T, F = result["x_T"], result["F"][1]
    J = back * x_T**2 + front * (10 - x_T) ** 2 + 2 * 5 * 4**2
    return Problem(
        f"A shop measures L_x = 10 m by L_y = 8 m, with its centre of mass in the middle. Along y it has a back wall of {back} m at "
        f"x = 0 and a front wall of {front} m at x = 10 m. Along x it has walls of 5 m at y = 0 and y = 8 m. All are built alike. "
        f"Under {F_b} kN along y, what shear flow must the front wall carry?",
        (F / front, "kN/m"),
        f"With the lengths as weights, x_T = {shown(x_T)} m and J = {shown(J)} m3. The front wall is {shown(10 - x_T)} m from T and takes "
        f"{F_b} × ({front} / {shown(front + back)} + {shown(result['e_max'])} × {shown(10 - x_T)} × {front} / {shown(J)}) = {shown(F)} kN, "
        f"or {shown(F / front, 3)} kN/m. Without torsion it would be {shown(F_b / (front + back), 3)} kN/m.",
        result,
        ("e_0", "e_1", "e_2", "e_max"),
    )


@exercise(
    "From which span does the earthquake govern?",
    "Between T_C and T_D the moment grows with the root of K M. Solve for M, and check the period afterwards.",
    EI=(60000, 80000, 100000, 120000),
    g=(0.48, 0.8, 1.2),
)
def governing_span(EI: int, g: float) -> Problem:
    trial = calculate("hall-column", EI=EI, g=g)
    root = 2 * math.pi * trial["M_W"] / (trial["a"] * 2.5 / 1.5 * trial["T_C"] * 5.5)
    M = root**2 / trial["K"]
    span = GRAVITY * M / ((g + 0.5 * 0.68) * 5)
    result = calculate("hall-column", EI=EI, g=g, span=span)
    return Problem(
        f"A hall 5.5 m high has frames at 5 m, each with one rigidly fixed column of EI = {EI} kNm2. The roof weighs {g} kN/m2 and "
        "carries 0.68 kN/m2 of snow. The site is in zone 3 on subsoil C-R, with gamma_I = 1.2 and q = 1.5. At which span does the "
        f"earthquake moment reach the design wind moment of {shown(trial['M_W'])} kNm?",
        (span, "m"),
        f"M_E = a (2.5 / q) T_C h √(K M) / (2π), so √(K M) = {shown(root)}. With K = {shown(trial['K'])} kN/m the mass is {shown(M)} t, "
        f"and the span {shown(span, 3)} m. The period of {shown(result['T'], 3)} s lies on the branch assumed. "
        "A stiffer column brings the earthquake in sooner.",
        result,
        ("K", "T", "S_d", "M_E"),
    )
