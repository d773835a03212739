"""The term project: six stages of one house, which is the same in all of them for a given variant."""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps

from ...engine import Problem
from ...engine import format_number as shown
from ...engine.exercises import Exercise
from .house import B_BEAM, B_JOIST, BOLT, LEAST_FREQUENCY, ROWS, STEPS, Force, House, designed

BRIEFS = {
    "B": (3.3, 3.6, 3.9, 4.2),
    "L": (4.0, 4.5, 5.0),
    "g_floor": (0.6, 0.8, 1.1),
    "snow": (0.6, 0.9, 1.4, 1.8),
    "minutes": (30, 60),
}


def stage(title: str, hint: str) -> Callable[[Callable[[House], Problem]], Exercise]:
    """Every question opens on the house, so that it can be read alone."""

    def declare(ask: Callable[[House], Problem]) -> Exercise:
        @wraps(ask)
        def pose(**brief: float) -> Problem:
            problem = ask(house := designed(**brief))
            opening = (
                f"Your house has B = {house.B} m, L = {house.L} m, a floor of {house.g_floor} kN/m2 without the joists, "
                f"{house.snow} kN/m2 of snow, and columns for {house.minutes} minutes of fire. All else is as in the chapter."
            )
            return replace(problem, question=f"{opening} {problem.question}")

        return Exercise(title, hint, BRIEFS, pose, series="house")

    return declare


def _parts(force: Force) -> str:
    return f"G_k = {shown(force.G)} kN, Q_k = {shown(force.Q)} kN and S_k = {shown(force.S)} kN"


@stage("The joists", "Check strength and sag, then vibration. Each new depth changes the load and the mass.")
def joist_depth(house: House) -> Problem:
    lower = replace(house, h_joist=house.h_joist - STEPS["h_joist"])
    return Problem(
        f"How deep must the joists be, {B_JOIST} mm wide and in steps of {STEPS['h_joist']} mm?",
        (house.h_joist, "mm"),
        f"A joist carries g_k = {shown(house.joist.inputs['g_k'])} kN/m. Its utilisation is "
        f"{shown(house.joist['utilisation'], 3)} for strength and sag, and {shown(house.vibration['utilisation'], 3)} for "
        f"vibration. One step lower, vibration gives {shown(lower.vibration['utilisation'], 3)}.",
        house.vibration,
        ("EI_l", "f_1", "w_joist", "eta_vel"),
        tolerance=0,
    )


@stage("The main beam", "Joists end on it from both sides. Add its own weight to the permanent part only.")
def beam_depth(house: House) -> Problem:
    lower = replace(house, h_beam=house.h_beam - STEPS["h_beam"])
    return Problem(
        f"How deep must the main beam be, {B_BEAM} mm wide and in steps of {STEPS['h_beam']} mm, to pass its checks and keep "
        f"your joists and the beam together above {LEAST_FREQUENCY} Hz?",
        (house.h_beam, "mm"),
        f"It carries g_k = {shown(house.beam.inputs['g_k'])} kN/m and q_k = {shown(house.beam.inputs['q_k'])} kN/m. Its "
        f"utilisation is {shown(house.beam['utilisation'], 3)}, and the floor swings at {shown(house.f_floor, 3)} Hz. One "
        f"step lower, these are {shown(lower.beam['utilisation'], 3)} and {shown(lower.f_floor, 3)} Hz.",
        house.beam,
        ("q_d", "M_d", "w_inst_G"),
        tolerance=0,
    )


@stage("The force in a column", "Keep weight, imposed load and snow apart. The largest E_d / k_mod governs.")
def column_force(house: House) -> Problem:
    found = house.on_column.combined()
    return Problem(
        "Carry the loads through the truss. Which design force governs a column?",
        (found["E_d"], "kN"),
        f"The truss gets {_parts(house.P)}. With its own weight, a column of {house.b_column} mm square gets "
        f"{_parts(house.on_column)}. {found['governing']} governs, with k_mod = {shown(found['k_mod'])}.",
        found,
    )


@stage("The column in fire", "In a fire the loads take no partial factors. Let the imposed load and snow lead in turn.")
def column_fire(house: House) -> Problem:
    return Problem(
        f"Choose the smallest square column, in steps of {STEPS['b_column']} mm, that passes cold and after {house.minutes} minutes of "
        "fire. What is its utilisation in the fire?",
        "utilisation",
        f"The column is {house.b_column} mm square and carries {shown(house.fire.inputs['N_d_fi'])} kN in the fire. Cold, its "
        f"utilisation is {shown(house.column['utilisation'], 3)}.",
        house.fire,
        ("b_ef", "lambda_rel_z", "k_c_z", "N_Rd_fi"),
        tolerance=0.02,
    )


@stage("The tie", "Take off the slot and the holes, and add the moment from the tie's own weight.")
def tie_utilisation(house: House) -> Problem:
    return Problem(
        "What is the utilisation of the tie?",
        "utilisation",
        f"The tie gets {_parts(house.on_tie)}. The worst combination has "
        f"N_d = {shown(house.tie.inputs['N_d'])} kN and k_mod = {house.tie['k_mod']}. A strut has the utilisation "
        f"{shown(house.strut['utilisation'], 3)}.",
        house.tie,
        ("f_t_0_d", "A_net", "sigma_t_0_d", "sigma_m_y_d", "eta_y"),
        tolerance=0.02,
    )


@stage(
    "The joint", "The largest E_d / k_mod of the tie's force governs. A row of n bolts carries less than n times one."
)
def joint_resistance(house: House) -> Problem:
    return Problem(
        f"Choose the fewest bolts of {BOLT} mm, in {ROWS} equal rows, that hold the end of the tie. What is the design "
        "resistance of that joint?",
        "R_d",
        f"For {shown(house.joint.inputs['F_Ed'])} kN it takes {house.n} bolts in each row. The joint is "
        f"{house.joint['verdict']}, with a reserve of {shown(house.joint['reserve'], 3)}.",
        house.joint,
        ("n_ef", "F_v_Rd", "R_fasteners", "R_block", "R_net"),
    )
