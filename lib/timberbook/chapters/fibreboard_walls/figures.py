"""The fixed figures of the chapter."""

import numpy as np

from ... import calculate
from ...engine.pictures import Axis, Picture, box, chart, dimension, dot, dots, drawing, label, line, trace
from ...rules.drawings.mechanism import cut_fastener
from ...rules.fasteners.limit_analysis import Joint, Stack

NAIL = {"fastener": "nail", "d": 3.8, "t_1": 35, "t_2": 50, "f_u": 600}


def fixings() -> Picture:
    return drawing(
        "Two ways to fix a board to a stud, cut across the wall (schematic).",
        [[box(x - 70, 0, x + 70, 45, "concrete"), box(x - 30, -65, x + 30, 0, "timber second")] for x in (0, 180)],
        line([(-13, -38), (-13, 45), (13, 45), (13, -38)], "fastener bold"),
        box(155, 45, 205, 70, "timber"),
        line([(180, -42), (180, 70)], "fastener bold"),
        line([(174, 70), (186, 70)], "fastener bold"),
        label(0, 85, "wide-crown staple"),
        label(180, 85, "nail through a batten"),
        [
            label(x, y, text)
            for x, y, text in ((-43, 22, "board"), (0, -53, "rib"), (137, 22, "board"), (180, -53, "rib"))
        ],
        height=170,
    )


def free_body() -> Picture:
    t_3, t_1, b = 36, 80, 66
    blocks = [(0, b, 9), (b, t_1, -9), (t_1, t_1 + t_3 / 2, 22), (t_1 + t_3 / 2, t_1 + t_3, -22)]
    return drawing(
        "The shank turns in the board. The batten's two blocks cancel as forces and leave the couple M_3 (a reconstruction).",
        box(0, -32, t_1, 32, "concrete faint"),
        box(t_1, -32, t_1 + t_3, 32, "timber faint"),
        cut_fastener(t_1 + t_3, "m", *blocks),
        dot(b, 0, "pivot"),
        dimension((0, 32), (t_1, 32), "board t_1"),
        dimension((t_1, 32), (t_1 + t_3, 32), "batten t_3"),
        height=140,
    )


def batten_against_limit_analysis() -> Picture:
    t_3, points = np.linspace(0, 30, 121), list(range(2, 30, 3))
    result = calculate("fibreboard-joint", **NAIL, t_3=t_3)
    f_h_1, f_h_2, f_h_3, M_y, d = *(result[name][0] for name in ("f_h_1", "f_h_2", "f_h_3", "M_y")), result.inputs["d"]
    board, rib = result.inputs["t_1"], Stack([result.inputs["t_2"]], [f_h_2])
    found = [Joint([Stack([board, t], [f_h_1, f_h_3], loose=1), rib], d, M_y).capacity() for t in points]
    return chart(
        "A nail of 3.8 mm through a board of 35 mm. The batten helps until a second hinge forms.",
        Axis("t_3 in mm", 0, 30),
        Axis("R in N", 0, 800),
        trace(t_3, result["R"], "c1 bold", legend="the least of G.1 to G.6"),
        dots(points, found, "ink", legend="limit analysis"),
        label(7, 400, "one hinge"),
        label(23, 550, "two hinges"),
        height=170,
    )
