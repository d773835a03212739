"""The characteristic bending strength of spruce glulam, from its boards and its finger joints."""

from ...engine import Calculator, Source, at, cases, maximum, minimum
from . import models, pictures
from .models import COMBINED, FRESE, JOINT_RATIO, MACHINE_RANGE, VISUAL_RANGE

EN_14080 = Source("EN 14080:2013, bending strength from boards and finger joints", unconfirmed=True)
SPLIT = 21.5  # the paper leaves 21 to 22 open, and uses the machine model at 21.9

calculator = c = Calculator(
    "glulam-bending-strength",
    "Bending strength of glulam",
    "Check a member",
    "The characteristic bending strength that given boards and finger joints yield, and which of them breaks first.",
    "The regressions of Frese (2008) for spruce: research, not a standard. The defaults are what EN 1194 and DIN 1052 "
    "(both withdrawn) asked of GL32h.",
)

board = c.number("f_t_l_k", "Boards, in tension", "N/mm2", 22, (11, 36), de="Zugfestigkeit der Bretter")
joint = c.number("f_m_j_k", "Finger joints, in bending", "N/mm2", 40, (28, 55), de="Biegefestigkeit der Keilzinken")
grading = c.choice(
    "grading",
    "Model",
    "auto",
    {"auto": "automatic", "visual": "visual grading", "machine": "machine grading"},
    de="Sortierung",
    help=f"Automatic: visual for boards below {SPLIT} N/mm2.",
)
layup = c.choice(
    "layup",
    "Lay-up",
    "homogeneous",
    ("homogeneous", "combined"),
    de="Aufbau",
    help="If combined, the strengths are those of the outer zones, each at least h/6 deep.",
)
h = c.number("h", "Beam depth", "mm", 600, (100, 2500), de="Trägerhöhe")

c.section("Homogeneous beam, 600 mm deep", FRESE("section 4.1"))
model = c.step(
    "model", "Model", "", cases((grading != "auto", grading), (board < SPLIT, "visual"), otherwise="machine")
)
visual = model == "visual"
c.step("f_t_j_k", "Tensile strength of the joints", "N/mm2", joint / JOINT_RATIO, source=FRESE("eq. (3)"))
f_ref = c.step(
    "f_m_g_k_ref",
    "Bending strength",
    "N/mm2",
    cases((visual, models.visual_strength(board, joint)), otherwise=models.machine_strength(board, joint)),
)
share = c.step(
    "eta_j_fit",
    "Failures at a joint, by the regression",
    "%",
    cases((visual, models.visual_share(board, joint)), otherwise=models.machine_share(board, joint)),
)
eta_j = c.step("eta_j_crack", "Beams that fail at a joint", "%", minimum(maximum(share, 0), 100), symbol="eta_j")

c.section("Lay-up and depth", FRESE("eq. (13)"))
f_m_g_k = c.step(
    "f_m_g_k",
    "Strength, 600 mm deep",
    "N/mm2",
    cases((layup == "combined", f_ref / COMBINED), otherwise=f_ref),
    source=FRESE("section 4.3.1"),
)
k_h = c.step(
    "k_h",
    "Depth factor",
    "",
    cases((h <= 300, 1.09), (h >= 1800, 0.85), otherwise=1.19 - 3.73e-4 * h + 1.04e-7 * h**2),
)
f_h = c.step("f_m_g_k_h", "Strength at this depth", "N/mm2", k_h * f_m_g_k)

c.section("The standards, for a homogeneous beam 600 mm deep", EN_14080)
f_1194 = c.step(
    "f_en1194",
    "Strength granted by EN 1194",
    "N/mm2",
    7 + 1.15 * board,
    symbol="f_1194",
    source=FRESE("eq. (2), after EN 1194"),
)
c.step(
    "f_m_j_k_en1194", "Joint strength that EN 1194 asked for", "N/mm2", models.en1194_joint(board), symbol="f_m_j_1194"
)
inside = (joint >= 1.4 * board) & (joint <= 1.4 * board + 12)
c.step(
    "f_en14080",
    "Strength by EN 14080 (added)",
    "N/mm2",
    -2.2 + 2.5 * board**0.75 + 1.5 * maximum(0, joint / 1.4 - board + 6) ** 0.65,
    symbol="f_14080",
    caption=cases(
        (inside, "Strength by EN 14080 (added)"),
        otherwise="Strength by EN 14080 (added), extrapolated beyond its range",
    ),
)
c.step("en14080_range", "The range of that formula", "", cases((inside, "inside"), otherwise="outside"))

c.refuse(f_ref <= 0, joint, "is too far from the regression's range for f_t_l_k = {}: no strength is left", board)
c.warn(
    (board < VISUAL_RANGE[0]) | (board > MACHINE_RANGE[1]),
    "f_t_l_k = {} N/mm2 is outside 13 to 35 N/mm2, the range of the regressions: this is an extrapolation.",
    board,
)
c.warn(
    (board > VISUAL_RANGE[1]) & (board < MACHINE_RANGE[0]),
    "f_t_l_k = {} N/mm2 lies in the gap between the two models, 21 to 22 N/mm2. Extrapolated, the visual one gives "
    "{:3} and the machine one {:3} N/mm2 for a homogeneous beam; the {} one is used.",
    board,
    models.visual_strength(board, joint),
    models.machine_strength(board, joint),
    model,
)
for name, (low, high) in {"visual": VISUAL_RANGE, "machine": MACHINE_RANGE}.items():
    c.warn(
        (grading == name) & ((board < low) | (board > high)),
        f"The {name} model holds for f_t_l_k from {low} to {high} N/mm2: this is an extrapolation.",
    )
NUDGE = 0.001
c.warn(
    at(f_ref, {joint: joint + NUDGE}) < f_ref,
    "The parabola is past its peak, so stronger joints seem to weaken the beam. That is an artefact of the regression.",
)
c.warn(
    visual & (models.visual_strength(board + NUDGE, joint) < f_ref),
    "The parabola is past its peak, so stronger boards seem to weaken the beam. That is an artefact of the regression.",
)
c.warn(share != eta_j, "The regression gives {:3} % failures at a joint; {} % is shown.", share, eta_j)
c.warn((h < 300) | (h > 1800), "Depths of 300 to 1800 mm were simulated. Beyond them k_h is held at {}.", k_h)
c.unchecked("species other than spruce", "spans other than 18 h, or loads off the third points")
c.unchecked("the inner lamellae, and outer zones of at least h/6", when=layup == "combined")
c.headline(f_m_g_k, f_1194, eta_j, f_h, model)
c.picture(pictures.strength_curves(c), pictures.board_against_joint(c), pictures.depth_factor(c))
