"""The fixed figures of the chapter."""

import numpy as np

from ... import calculate
from ...engine.pictures import Axis, Picture, area, arrow, box, chart, dimension, drawing, label, level, line, trace


def what_can_go_wrong() -> Picture:
    x = np.linspace(0, 330, 34)
    bottom = -14 * np.sin(np.pi * (x - 12) / 306)
    fibre = bottom + 20
    return drawing(
        "Five ways in which a beam can let us down. Each has its own check.",
        [box(at - 12, -16, at + 12, 1, "concrete") for at in (12, 318)],
        trace(np.r_[x, x[::-1]], np.r_[bottom, bottom[::-1] + 40], "timber", filled=True),
        [arrow((x[i], 66), (x[i], bottom[i] + 43), style="push") for i in range(1, 34, 4)],
        line([(10, 66), (330, 66)], "thin"),
        line([(165, -14), (160, -8), (172, -4), (163, 2)], "bad bold"),
        label(165, -14, "bending", shift=(0, -14)),
        trace(x[:8], fibre[:8], "bad bold"),
        label(x[4], fibre[4], "shear", shift=(4, 11)),
        line([(306, 0), (330, 1)], "bad heavy"),
        label(330, -16, "bearing", shift=(0, -12), anchor="end"),
        line([(24, 0), (150, 0)], "ink dashed"),
        arrow((110, 0), (110, -12), style="bad"),
        label(110, -14, "deflection", shift=(10, -14), anchor="end"),
        trace(x[13:22], bottom[13:22] + 40, "bad bold"),
        label(150, 16, "buckling sideways", anchor="start"),
        label(170, 66, "load", shift=(0, 10)),
    )


def against_span() -> Picture:
    L = np.linspace(2, 11, 46)
    beam = calculate("beam-check", L=L)
    names = {"eta_v": "shear", "eta_c_90": "bearing", "eta_m": "bending", "eta_net_fin": "net final deflection"}
    names |= {"eta_inst": "instantaneous", "eta_fin": "final"}
    styles = ("c1 bold", "c3", "c2 bold", "c4 bold", "c4 dashed", "c4 dotted")
    return chart(
        "The same section under the same load, over other spans. The highest curve governs.",
        Axis("span L in m", 2, 11),
        Axis("utilisation", 0, 2),
        [trace(L, beam[name], style, legend=names[name]) for name, style in zip(names, styles, strict=True)],
        level(1),
    )


def stresses() -> Picture:
    z = np.linspace(-50, 50, 21)
    return drawing(
        "The stresses over the depth. Bending peaks at the edges, and shear in the middle.",
        box(0, -50, 40, 50, "timber"),
        dimension((0, -50), (0, 50), "h"),
        dimension((0, -50), (40, -50), "b", -14),
        area([(130, 0), (130, 50), (90, 50)], "compression faint"),
        area([(130, 0), (130, -50), (170, -50)], "tension faint"),
        line([(130, 50), (90, 50), (170, -50), (130, -50), (130, 50)]),
        label(110, 50, "compression", shift=(0, 10)),
        label(150, -50, "tension", shift=(0, -12)),
        trace(220 + 45 * (1 - (z / 50) ** 2), z, "pressure", filled=True),
        label(240, -50, "shear", shift=(0, -12)),
        line([(-4, 0), (280, 0)], "thin dashed"),
        height=130,
    )


def tipping() -> Picture:
    x = np.linspace(0, 200, 21)
    bow = np.sin(np.pi * x / 200)
    turn = complex(np.exp(-0.25j))
    corners = [45 - 4j + turn * corner for corner in (-9 - 40j, 9 - 40j, 9 + 40j, -9 + 40j)]
    return drawing(
        "Lateral-torsional buckling. The compressed top edge swings out furthest, so the section both shifts and twists.",
        line([(0, 0), (200, 0)], "thin dashed"),
        trace(x, 14 * bow, "tension bold"),
        trace(x, 32 * bow, "compression bold"),
        label(100, 32, "top edge", shift=(0, 12)),
        label(100, 0, "bottom edge", shift=(0, -10)),
        [box(at - 5, side * 3, at + 5, side * 12, "steel") for at in (0, 200) for side in (-1, 1)],
        label(0, -12, "fork", shift=(0, -10)),
        label(100, -62, "from above"),
        box(241, -40, 259, 40, "timber outline dashed"),
        area([(250 + corner.real, corner.imag) for corner in corners], "timber"),
        arrow((250, -4), (295, -4)),
        label(272, 6, "u"),
        line([(295, -4), (295, 56)], "thin"),
        line([(295, -4), (310, 54)], "thin"),
        label(303, 62, "φ"),
        label(275, -62, "at midspan"),
    )
