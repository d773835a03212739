"""Exercises on splitting, block shear and groups."""

from ... import calculate
from ...engine import Problem, exercise
from ...engine import format_number as shown

SITUATION = "The load is short-term, in service class 2, and gamma_M = 1.3."


@exercise(
    "Would you sign this hanger?",
    "The loaded edge is the one that the force points to. Which bolt is farthest from it?",
    b=(120, 160),
    h=(480, 600),
    lowest=(60, 80),
    a=(60, 80, 100),
)
def hanger(b: int, h: int, lowest: int, a: int) -> Problem:
    h_e = lowest + 2 * a
    right, wrong = (calculate("splitting", b=b, h=h, h_e=depth, alpha=90) for depth in (h_e, h - lowest))
    return Problem(
        f"A load hangs from the free end of a softwood beam of {b} × {h} mm, on three bolts that lie {lowest}, "
        f"{lowest + a} and {h_e} mm above the lower edge. A colleague takes h_e = {h - lowest} mm and allows "
        f"{shown(wrong['F_90_Rd'], 3)} kN. What design load does splitting really allow? {SITUATION}",
        "F_90_Rd",
        f"The load pulls down, so the lower edge is the loaded one and h_e = {h_e} mm. The colleague measured from the "
        f"top. At an end one side takes all the shear, so the load may reach F_90_Rd = {shown(right['F_90_Rd'], 3)} kN: "
        f"the colleague allowed {shown(wrong['F_90_Rd'] / right['F_90_Rd'], 2)} times as much.",
        right,
        ("F_90_Rk", "F_90_Rd"),
    )


@exercise(
    "Add, or choose?",
    "Work out the end face and the sides separately. Do they reach their strength together?",
    n=(3, 5, 8),
    n_rows=(2, 3, 4),
    t_2=(100, 140),
)
def block(n: int, n_rows: int, t_2: int) -> Problem:
    joint = {"joint": "steel-outer", "fastener": "bolt", "clearance": 1, "a_1": 84, "a_2": 50, "a_3_t": 100}
    tie = calculate("tension-joint", **joint, n=n, n_rows=n_rows, t_2=t_2, h=50 * n_rows + 50)
    return Problem(
        f"A GL24h tie (f_t_0_k = 19.2, f_v_k = 3.5 N/mm2), {t_2} mm thick, is held between two steel plates by {n_rows} "
        f"rows of {n} bolts in holes of 13 mm, with a_1 = 84, a_2 = 50 and a_3_t = 100 mm. What is its design resistance "
        f"to block shear? {SITUATION}",
        "R_block",
        f"The end face carries {shown(tie['F_bs_t'])} kN and the sides {shown(tie['F_bs_v'])} kN. They fail in turn, so "
        f"the larger counts, neither the sum nor the smaller: R_block = {shown(tie['R_block'], 3)} kN.",
        tie,
        ("L_net_t", "L_net_v", "A_net_t", "A_net_v", "F_bs_t", "F_bs_v", "R_block"),
    )


@exercise(
    "Spread the rows",
    "Set the design resistance of the end face equal to 1.6 times that of the dowels, and solve for a_2.",
    n=(5, 6, 7),
    n_rows=(3, 4, 5),
    t_1=(70, 80),
)
def spread_the_rows(n: int, n_rows: int, t_1: int) -> Problem:
    joint = {"n": n, "n_rows": n_rows, "t_1": t_1}
    close = calculate("tension-joint", **joint, h=300)
    per_mm = close["k_mod"] / 1.3 * close["F_bs_t"] / (36 - 12)
    a_2 = 12 + 1.6 * close["R_fasteners"] / per_mm
    return Problem(
        f"A GL24h tie (f_t_0_k = 19.2 N/mm2) has {t_1} mm of timber on each side of a slotted-in plate. Its {n_rows} rows "
        f"of {n} dowels of 12 mm have the design resistance {shown(close['R_fasteners'])} kN. At what spacing a_2 is the "
        f"end face of the block 1.6 times as strong as the dowels? {SITUATION}",
        (a_2, "mm"),
        f"Each millimetre of clear spacing gives the end face 0.9 / 1.3 · 1.5 · 2 · {t_1} · {n_rows - 1} · 19.2 / 1000 = "
        f"{shown(per_mm)} kN. So a_2 = 12 + 1.6 · {shown(close['R_fasteners'])} / {shown(per_mm)} = {shown(a_2, 3)} mm, "
        "where the least spacing is 36 mm. The net section and the plate need the same reserve.",
        calculate("tension-joint", **joint, a_2=round(a_2, 1), h=round((n_rows - 1) * a_2 + 100)),
        ("L_net_t", "A_net_t", "F_bs_t", "R_block"),
    )


@exercise(
    "The shear force that no diagram shows",
    "Cut the beam between the two columns, and add up the forces across the grain on one side of the cut.",
    M_Ed=(5, 6, 8),
    V_Ed=(4, 8),
    a_1=(100, 120, 160),
)
def shear_inside(M_Ed: int, V_Ed: int, a_1: int) -> Problem:
    joint = {"joint": "steel-central", "h": 320, "n": 2, "n_rows": 3, "a_2": 100, "N_Ed": 0}
    group = calculate("fastener-group", **joint, M_Ed=M_Ed, V_Ed=V_Ed, a_1=a_1)
    return Problem(
        f"A beam's end is bolted to a slotted-in plate by two columns of three bolts, with a_1 = {a_1} and a_2 = 100 mm. "
        f"A force of {V_Ed} kN acts on the plate beyond the beam's end and gives the moment {M_Ed} kNm about the centre of "
        f"the group. A colleague checks the timber for a shear force of {V_Ed} kN. What shear force must the timber really carry?",
        "V_zone",
        f"Each bolt of the outer column takes {shown(group['F_V'])} kN from the force and {shown(group['F_M_z'])} kN from "
        f"the moment, both across the grain. The three add up to {shown(group['V_zone'], 3)} kN, which is "
        f"{shown(group['V_zone'] / V_Ed, 2)} times the shear force outside the group.",
        group,
        ("I_p", "F_V", "F_M_z", "V_zone"),
    )
