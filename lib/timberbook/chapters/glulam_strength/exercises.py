"""Exercises on the strength of glulam."""

from ... import calculate
from ...engine import Problem, Result, exercise
from ...engine import format_number as shown
from ...engine.code import Scope
from ...engine.terms import term
from .models import balanced_joint


@exercise(
    "Which finger joints must the factory deliver?",
    "Frese's machine model is a parabola in f_m_j_k. Take the smaller root: the other lies beyond the peak.",
    board=(23.4, 24.6, 26.7, 29.0),
    wanted=(28, 30, 31),
    layup=("homogeneous", "combined"),
)
def joints_for_class(board: float, wanted: int, layup: str) -> Problem:
    def beam(joint: float) -> Result:
        return calculate("glulam-bending-strength", f_t_l_k=board, f_m_j_k=joint, layup=layup)

    weak, strong = 28.0, 55.0
    while strong - weak > 1e-4:
        middle = (weak + strong) / 2
        weak, strong = (middle, strong) if beam(middle)["f_m_g_k"] < wanted else (weak, middle)
    result = beam(round(strong, 2))
    return Problem(
        f"A factory grades its best boards by machine to f_t_l_k = {board:g} N/mm2. It wants {layup} beams, 600 mm deep, "
        f"with f_m_g_k = {wanted} N/mm2. By Frese's model, which bending strength must the finger joints reach?",
        (strong, "N/mm2"),
        ("A combined beam needs 1.04 times the strength from its outer zones. " if layup == "combined" else "")
        + f"The machine model gives {shown(result['f_m_g_k_ref'], 3)} N/mm2 at f_m_j_k = {shown(strong, 3)} N/mm2. Then "
        f"{shown(result['eta_j_crack'], 2)} % of the beams fail at a joint.",
        result,
        ("f_m_g_k_ref", "f_m_g_k", "eta_j_fit"),
    )


@exercise(
    "What is a balanced lay-up worth?",
    "Choose the model by the boards. Set its share of joint failures to 50 %, and solve for the joints.",
    board=(13.3, 14.4, 16, 17, 19, 20, 23.4, 24.6, 26.7, 29.0, 33.0, 34.6),
)
def balanced_layup(board: float) -> Problem:
    joint = float(Scope({}).number(balanced_joint(term(board), visual=board <= 21)))
    result = calculate("glulam-bending-strength", f_t_l_k=board, f_m_j_k=round(joint, 2))
    return Problem(
        f"Boards of f_t_l_k = {board:g} N/mm2 get finger joints just so strong that half the beams fail at a joint. Which "
        "bending strength does a homogeneous beam, 600 mm deep, reach? Compare it with what EN 1194 granted.",
        "f_m_g_k",
        f"The {result['model']} model is balanced at f_m_j_k = {shown(joint, 3)} N/mm2 and gives "
        f"{shown(result['f_m_g_k'], 3)} N/mm2. EN 1194 granted {shown(result['f_en1194'], 3)} N/mm2, with joints of "
        f"{shown(result['f_m_j_k_en1194'], 3)} N/mm2.",
        result,
        ("eta_j_fit", "f_m_g_k_ref", "f_en1194"),
    )


@exercise(
    "What is left of the partial factor?",
    "Find the strength at this depth, and divide it by the class value over 1.3.",
    made=((28, 18, 35), (32, 22, 40), (36, 26, 45)),
    h=(900, 1200, 1500, 1800),
    layup=("homogeneous", "combined"),
)
def remaining_margin(made: tuple[int, int, int], h: int, layup: str) -> Problem:
    promised, board, joint = made
    result = calculate("glulam-bending-strength", f_t_l_k=board, f_m_j_k=joint, h=h, layup=layup)
    margin = 1.3 * result["f_m_g_k_h"] / promised
    return Problem(
        f"A {layup} roof beam of 2005, {h} mm deep, was designed as GL{promised}{layup[0]} with gamma_M = 1.3. Its outer "
        f"lamellae just met the rules of the day: f_t_l_k = {board} and f_m_j_k = {joint} N/mm2. By Frese's model and depth "
        "factor, which partial factor does it really have?",
        (margin, ""),
        f"The model gives {shown(result['f_m_g_k'], 3)} N/mm2 at 600 mm and {shown(result['f_m_g_k_h'], 3)} N/mm2 at this "
        f"depth. That leaves 1.3 × {shown(result['f_m_g_k_h'], 3)} / {promised} = {shown(margin, 3)}. The standards expect "
        "gamma_M to cover the depth, but not the shortfall at 600 mm as well. The load factors remain.",
        result,
        ("f_m_g_k", "k_h", "f_m_g_k_h"),
    )
