"""The pictures of the two calculators."""

from ...engine import Calculator, at, cases, let, maximum, minimum, term, words
from ...engine.pictures import Axis, Bar, Parameter, Picture, Sweep, bars, box, chart, curve, dot, label, level, line
from ...rules.drawings.marks import points
from . import models
from .models import CLASSES, GRADING, MACHINE_RANGE, VISUAL_RANGE

MODELS = (
    (True, VISUAL_RANGE, models.visual_strength),
    (False, MACHINE_RANGE, models.machine_strength),
)
# For the visual and the machine model: each strength drawn, and the boards at the end of its line that is labelled.
CONTOURS: dict[bool, dict[int, float]] = {
    True: {24: 13, 26: 13, 28: 15.5, 30: 18},
    False: dict.fromkeys((24, 28, 32, 36), 35),
}


def strength_curves(c: Calculator) -> Picture:
    board, joint, f_ref, old = c.named("f_t_l_k", "f_m_j_k", "f_m_g_k_ref", "f_en1194")
    low, high = let(minimum(28, joint)), let(maximum(55, joint))
    joints, along = Sweep(joint, low, high, 41), Parameter()
    family = [(value, models.visual_strength) for value in (13, 17)]
    family += [(value, models.machine_strength) for value in (22, 28, 35)]
    return chart(
        "A homogeneous beam 600 mm deep. Thin lines are other boards, marked with their f_t_l_k. Left of the dotted "
        "lines most beams fail at a joint, right of them in a board.",
        Axis("finger joints f_m_j_k in N/mm2", low, high + 2),
        Axis("f_m_g_k in N/mm2", minimum(20, f_ref, old - 1), maximum(40, f_ref, old + 1)),
        [
            [
                curve(joint, strength(term(value), joint), joints, "thin"),
                label(high, strength(term(value), high), str(value), shift=(4, 0), anchor="start", style="muted"),
            ]
            for value, strength in family
        ],
        [
            curve(even, strength(along, even), Sweep(along, *limits, 9), "c3 dotted bold", legend="50 % at a joint")
            for visual, limits, strength in MODELS
            for even in [models.balanced_joint(along, visual=visual)]
        ],
        line([(low, old), (high, old)], "c2 dashed", legend="EN 1194"),
        joints.through(f_ref, "c1 bold", legend=words("f_t_l_k = {}", board)),
        height=240,
    )


def board_against_joint(c: Calculator) -> Picture:
    """Lines of equal strength. Both regressions are parabolas in the joint strength, whose rising branch is drawn."""
    board, joint, along = c["f_t_l_k"], c["f_m_j_k"], Parameter()
    marks = []
    for visual, (first, last), strength in MODELS:
        boards, balanced = Sweep(along, first, last, 33), models.balanced_joint(along, visual=visual)
        constant, up, down = (let(strength(along, term(value))) for value in (0, 1, -1))
        square, linear = let((up + down) / 2 - constant), let((up - down) / 2)
        for wanted, place in CONTOURS[visual].items():
            root = let(linear**2 - 4 * square * (constant - wanted))
            needed = (maximum(root, 0) ** 0.5 - linear) / (2 * square)
            marks.append(curve(along, needed, boards, "c1", where=root >= 0, legend="equal f_m_g_k"))
            height, gap = at(needed, {along: place}), -3 if visual else 3
            marks.append(label(place, height, str(wanted), shift=(gap, 0), anchor="end" if visual else "start"))
        marks.append(curve(along, balanced, boards, "c3 dotted bold", legend="50 % at a joint"))
    return chart(
        "Boards against finger joints: the pairs that give a homogeneous beam the same strength, in N/mm2. No model "
        "covers the grey strip. Below the dotted lines the joints break first.",
        Axis("boards f_t_l_k in N/mm2", minimum(11, board), maximum(37, board)),
        Axis("finger joints f_m_j_k in N/mm2", minimum(26, joint), maximum(55, joint)),
        box(VISUAL_RANGE[1], 0, MACHINE_RANGE[0], maximum(60, 2 * joint), "shade"),
        marks,
        dot(board, joint),
        height=240,
    )


def depth_factor(c: Calculator) -> Picture:
    h, k_h = c.named("h", "k_h")
    return chart(
        "The depth factor. The standards grant the gain below 600 mm, and leave the loss above it to gamma_M.",
        Axis("h in mm"),
        Axis("k_h", 0.8, 1.15),
        level(1),
        Sweep(h, 100, let(maximum(2500, h)), 121).through(k_h),
        height=160,
    )


def requirements(c: Calculator) -> Picture:
    f_m_g_k = c["f_m_g_k"]
    classes = Sweep.around(f_m_g_k, 24, 36, 25)
    return chart(
        "What each class needs: proposed (solid, with Frese's Table 7 as points) and under EN 1194 (dashed).",
        Axis("f_m_g_k in N/mm2", None),
        Axis("strength needed in N/mm2", None),
        [
            [
                curve(f_m_g_k, c[f"{key}_en1194"], classes, f"{style} dashed"),
                points(CLASSES, "class", key, f"{style} {shape}"),
                classes.through(c[key], style, legend=legend),
            ]
            for key, style, shape, legend in (
                ("f_m_j_k", "c2", "square", "joints, in bending"),
                ("f_t_l_k", "c1", "diamond", "boards, in tension"),
            )
        ],
    )


def yields(c: Calculator) -> Picture:
    needed, old = c.named("f_t_l_k", "f_t_l_k_en1194")
    rows = []
    for row in GRADING:
        strength = row.number("f_t_l_k")
        verdict = cases((needed <= strength, "enough"), (old <= strength, "only for EN 1194"), otherwise="too weak")
        style = cases((needed <= strength, "c1"), (old <= strength, "c2 faint"), otherwise="shade")
        rows.append(Bar(words(f"{row['name']} ({strength:g} N/mm2, {{}})", verdict), row.number("yield"), style))
    return bars(
        "The grading methods of Frese's Table 2: how strong their boards are, whether that is enough for this glulam, and what "
        "share of the boards they keep.",
        "yield in %",
        rows,
    )
