"""Exercises on walls with wood-fibre boards."""

import math

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown
from .joint_pictures import code


@exercise(
    "From staple to wall",
    "Find the weakest mode of one shank, double it, add the rope effect, and then compare the three shear flows.",
    rho=(230, 250, 270),
    t=(52, 60, 80),
    a_v=(100, 125),
)
def staple_to_wall(rho: int, t: int, a_v: int) -> Problem:
    joint = calculate("fibreboard-joint", rho_1=rho, t_1=t)
    f_v = calculate("fibreboard-properties", rho=rho)["f_v"]
    wall = calculate("wall-capacity", l=1250, a_r=625, t=t, a_v=a_v, sides=1, R=round(joint["R"], 1), f_v=round(f_v, 4))
    return Problem(
        f"A wall 1250 mm long has ribs at 625 mm and, on one face, a board of {t} mm and {rho} kg/m3. Staples (d = 2 mm, "
        f"f_u = 781 N/mm2, wide crowns) hold all its edges at {a_v} mm and reach 40 mm into ribs of 441 kg/m3. What mean racking "
        "capacity do you expect?",
        "R_v0",
        f"The board has f_h = {shown(joint['f_h_1'], 3)} and f_v = {shown(f_v, 3)} N/mm2. Mode {code(joint['mode'])} gives "
        f"{shown(joint['R_lat'], 3)} N for both shanks, and the rope effect adds {shown(joint['Delta_R'], 3)} N. "
        f"The wall carries {shown(wall['R_v0'], 3)} kN.",
        wall,
        ("f_v0_fastener", "f_v0_shear", "f_v0_buckling", "R_v0"),
    )


@exercise(
    "How thick must the board be for a ductile wall?",
    "Both shear and buckling of the board must exceed the fasteners' shear flow by the margin.",
    f_v=(0.6, 0.8, 1.1),
    a_v=(100, 150),
    sides=(1, 2),
)
def ductile_board(f_v: float, a_v: int, sides: int) -> Problem:
    wall = {"f_v": f_v, "a_v": a_v, "sides": sides, "R": 700, "a_r": 625}
    trial = calculate("wall-capacity", **wall)
    for_shear = 1.2 * trial["f_v0_fastener"] / (trial["k_v2"] * f_v)
    for_buckling = math.sqrt(for_shear * 625 / 35)
    t = max(for_shear, for_buckling)
    return Problem(
        f"A wall is sheathed on {('one face', 'both faces')[sides - 1]} with boards of f_v = {f_v} N/mm2, held along all "
        f"edges on ribs at 625 mm. Its staples carry 700 N each and stand at {a_v} mm. Which board thickness makes the "
        "board 1.2 times as strong as the fasteners?",
        (t, "mm"),
        f"Shear needs {shown(for_shear, 3)} mm and buckling {shown(for_buckling, 3)} mm, so t = {shown(t, 3)} mm. "
        "Closer staples would make the wall stronger, but ask for a thicker board if it is to stay ductile.",
        calculate("wall-capacity", **wall, t=round(t, 2)),
        ("f_v0_fastener", "f_v0_shear", "f_v0_buckling", "overstrength"),
    )


@exercise(
    "Which batten forces the second hinge?",
    "Put the force of mode G.6 into the moment equilibrium of mode G.4, and solve for M_3.",
    d=(3.1, 3.4, 3.8),
    t_1=(35, 40),
    rho_1=(250, 270),
)
def batten_for_two_hinges(d: float, t_1: int, rho_1: int) -> Problem:
    nail = {"fastener": "nail", "d": d, "t_1": t_1, "t_2": 50, "rho_1": rho_1, "f_u": 600}
    bare = calculate("fibreboard-joint", **nail)
    R, q_1, q_2 = bare["R_6"], bare["f_h_1"] * d, bare["f_h_2"] * d
    M_3 = (R + q_1 * t_1) ** 2 / (4 * q_1) - q_1 * t_1**2 / 2 + R**2 / (2 * q_2) - bare["M_y"]
    t_3 = math.sqrt(4 * M_3 / (bare["f_h_3"] * d))
    return Problem(
        f"A nail of {d} mm (f_u = 600 N/mm2) passes through a counter batten and a board of {t_1} mm and {rho_1} kg/m3, and "
        "reaches 50 mm into the rib. Rib and batten have 441 kg/m3. With mean values, from which batten thickness does "
        "the nail form two hinges?",
        (t_3, "mm"),
        f"Without a batten the nail carries {shown(bare['R'], 3)} N in mode {code(bare['mode'])}; two hinges give {shown(R, 3)} N. "
        f"At that force the moments of board and rib add up to M_3 = {shown(M_3)} Nmm, which a batten of {shown(t_3, 3)} mm supplies.",
        calculate("fibreboard-joint", **nail, t_3=round(t_3, 2)),
        ("M_3", "R_4", "R_6"),
        tolerance=0.02,
    )


@exercise(
    "Which spacing keeps the sway in bounds?",
    "Take the sway from board, ribs and sill off h / 150. What is left is proportional to a_v.",
    F=(7, 8, 9, 10),
    t=(40, 60),
    K_ser=(450, 650),
)
def spacing_for_sway(F: int, t: int, K_ser: int) -> Problem:
    wall = {"l": 1000, "h": 2700, "sides": 1, "G": 250, "E": 11000, "F": F, "t": t, "K_ser": K_ser}
    trial = calculate("wall-stiffness", **wall)
    left = 2700 / 150 - (trial["u"] - trial["u_K"])
    a_v = trial.inputs["a_v"] * left / trial["u_K"]
    return Problem(
        f"A panel 1000 mm long and 2700 mm high carries {F} kN in service. One face has a board of {t} mm (G = 250 N/mm2) "
        f"on staples with K_ser = {K_ser} N/mm. The ribs are 100 mm along the wall by 120 mm, with E = 11000 N/mm2, "
        "f_c_90 = 4 N/mm2, k_c_90 = 1.25, k_mod = 1 and v_90 = 1 mm. Which staple spacing just keeps the sway to h / 150?",
        (a_v, "mm"),
        f"Board, ribs and sill take {shown(18 - left, 3)} of the 18 mm. At a_v = 100 mm the staples would add "
        f"{shown(trial['u_K'], 3)} mm, and {shown(left, 3)} mm are left, so a_v = {shown(a_v, 3)} mm. "
        "The capacity of the wall needs its own check.",
        calculate("wall-stiffness", **wall, a_v=round(a_v, 2)),
        ("K_G", "K_E", "K_v", "K_K", "K", "u"),
    )
