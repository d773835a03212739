"""The boards and finger joints that a class of homogeneous glulam needs."""

from ...engine import DEFINITION, Calculator, sqrt, term
from . import models, pictures
from .models import FRESE, MACHINE_RANGE, VISUAL_RANGE

calculator = c = Calculator(
    "lamella-requirements",
    "Boards and joints for a glulam class",
    "Check a member",
    "How strong the boards and finger joints of homogeneous glulam must be, as proposed and under the old rule.",
    "The proposal of Frese (2008) for spruce, fitted to GL24h to GL36h, against EN 1194 (withdrawn). It is no standard.",
)

f_m_g_k = c.number(
    "f_m_g_k", "Bending strength wanted", "N/mm2", 32, (24, 36), de="Biegefestigkeit des Brettschichtholzes"
)

c.section("Proposed", FRESE("eq. (15)"))
board = c.step(
    "f_t_l_k",
    "Boards, in tension",
    "N/mm2",
    (-0.450 + sqrt(term(0.450) ** 2 + term(4) * 0.00408 * (f_m_g_k - 16.8))) / (term(2) * 0.00408),
    source=FRESE("eq. (14), solved for the boards"),
)
joint = c.step(
    "f_m_j_k", "Finger joints, in bending", "N/mm2", 40.1 - 1.85 * board + 0.1196 * board**2 - 0.001737 * board**3
)
c.step("f_m_j_k_linear", "Finger joints, by a straight line", "N/mm2", 21.9 + 0.769 * board)

c.section("EN 1194", FRESE("eq. (2), after EN 1194"))
old_board = c.step("f_t_l_k_en1194", "Boards, in tension", "N/mm2", (f_m_g_k - 7) / 1.15, symbol="f_t_l_1194")
old_joint = c.step(
    "f_m_j_k_en1194", "Finger joints, in bending", "N/mm2", models.en1194_joint(old_board), symbol="f_m_j_1194"
)

c.section("Proposed over EN 1194", DEFINITION)
ratio_board = c.step("ratio_board", "Boards: proposed / EN 1194", "", board / old_board, symbol="r_board")
ratio_joint = c.step("ratio_joint", "Joints: proposed / EN 1194", "", joint / old_joint, symbol="r_joint")

c.refuse(
    f_m_g_k <= 16.8, f_m_g_k, "must be greater than 16.8 N/mm2, at which Frese's eq. (14) asks nothing of the boards"
)
c.refuse(joint <= 0, f_m_g_k, "is so far above 36 N/mm2 that Frese's eq. (15) gives no joint strength")
c.warn(
    (f_m_g_k < 24) | (f_m_g_k > 36),
    "Frese's eq. (14) and (15) were fitted to GL24h to GL36h: this is an extrapolation.",
)
c.warn(
    (board > VISUAL_RANGE[1]) & (board < MACHINE_RANGE[0]),
    "Boards of {:3} N/mm2 lie in the gap between the two strength models, which Frese's eq. (14) only bridges.",
    board,
)
c.unchecked("species other than spruce", "combined lay-ups", "the loss of strength above a depth of 600 mm")
c.headline(board, joint, ratio_board, ratio_joint)
c.picture(pictures.requirements(c), pictures.yields(c))
