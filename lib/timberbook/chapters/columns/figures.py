"""The fixed figures of the page."""

import numpy as np

from ... import calculate
from ...arrays import Floats
from ...engine.pictures import (
    Axis,
    Mark,
    Marks,
    Picture,
    area,
    arrow,
    box,
    chart,
    dimension,
    dot,
    drawing,
    label,
    line,
    trace,
)
from ...rules.materials.strength_classes import CURRENT

UP = np.linspace(0, 1, 41)


def _post(x: Floats, y: Floats, width: float) -> Mark:
    return trace(np.r_[x - width / 2, x[::-1] + width / 2], np.r_[y, y[::-1]], "timber", filled=True)


def three_posts() -> Picture:
    marks: list[Marks] = [box(-0.7, -0.12, 4.7, 0, "concrete")]
    for x, length, fails in ((0, 0.5, "is crushed"), (2, 1.875, "bends, then crushes"), (4, 3.75, "buckles")):
        post = calculate("column-check", l_y=length, l_z=length)
        bow = 0.07 * length * (1 - post["k_c_z"])
        marks += [
            _post(x + bow * np.sin(np.pi * UP), length * UP, 0.1),
            arrow((x, length + 0.5), (x, length), f"{post['N_c_Rd']:.0f} kN"),
            dimension((x - 0.05, 0), (x - 0.05, length), f"{length:g} m", 10),
            label(x, -0.12, fails, shift=(0, -11)),
        ]
    return drawing("One section at three lengths, to scale, with the force that each may carry.", marks, height=230)


def buckling_lengths() -> Picture:
    root = 4.4934  # of tan x = x
    propped = np.sin(root * (1 - UP)) - (1 - UP) * np.sin(root)
    supports = (
        ("pinned", "pinned", np.sin(np.pi * UP), "1"),
        ("fixed", "free", 1 - np.cos(np.pi * UP / 2), "2"),
        ("fixed", "pinned", propped / propped.max(), "0.7"),
        ("fixed", "fixed", (1 - np.cos(2 * np.pi * UP)) / 2, "0.5"),
    )
    marks: list[Marks] = [dimension((-0.1, 0), (-0.1, 1), "L", 10)]
    for place, (foot, head, shape, factor) in enumerate(supports):
        x = 0.62 * place
        top = x + 0.14 * shape[-1]
        marks += [line([(x, 0), (x, 1)], "thin dashed"), _post(x + 0.14 * shape, UP, 0.035)]
        for kind, y, away in ((foot, 0, -1), (head, 1, 1)):
            if kind == "fixed":
                marks.append(box(x - 0.09, y, x + 0.09, y + 0.05 * away, "concrete"))
            elif kind == "pinned":
                base = [(x - 0.05, -0.07), (x + 0.05, -0.07)] if y == 0 else [(x - 0.08, 1.045), (x - 0.08, 0.955)]
                marks += [area([(x, y), *base], "steel"), dot(x, y, "pivot")]
        marks += [
            arrow((top, 1.24), (top, 1.05)),
            label(x, -0.07, f"{foot}, {head}", shift=(0, -12)),
            label(x, -0.07, f"{factor} L", shift=(0, -29)),
        ]
    return drawing("Ideal supports at foot and head, and the buckling length that each pair gives.", marks, height=190)


def bowed_column() -> Picture:
    shape = np.sin(np.pi * UP)
    return drawing(
        "The force pushes the bow e_0 out to e. At mid-height it then has the lever arm e.",
        line([(0, 0), (0, 1)], "thin dashed"),
        trace(0.08 * shape, UP, "muted dotted", legend="axis before loading"),
        _post(0.26 * shape, UP, 0.05),
        trace(0.26 * shape, UP, "thin"),
        dot(0, 0, "pivot"),
        dot(0, 1, "pivot"),
        arrow((0, 1.17), (0, 1.02), "N"),
        arrow((0, -0.17), (0, -0.02), "N"),
        dimension((0, 0.5), (0.08, 0.5), "e_0", 9),
        dimension((0, 0.5), (0.26, 0.5), "e", -9),
        dimension((0, 0), (0, 1), "ℓ", 30),
        label(0.29, 0.5, "M = N e", shift=(5, 0), anchor="start"),
        height=210,
    )


def bows_compared() -> Picture:
    E, f_c, f_m = map(CURRENT["C24"].number, ("E_0_05", "f_c_0_k", "f_m_k"))
    post = calculate("column-check", l_z=np.linspace(0, 4.3, 87))
    slenderness = post["lambda_rel_z"]
    slope = np.pi * np.sqrt(3 * E / f_c) * f_c / f_m

    def bowed(straightness: float) -> Floats:
        k = (1 + slope * slenderness / straightness + slenderness**2) / 2
        return np.asarray(1 / (k + np.sqrt(k**2 - slenderness**2)))

    return chart(
        "The standard's curve for C24 beside the derived ones, for no bow and for the largest that is permitted.",
        Axis("relative slenderness lambda_rel", 0, 2.5),
        Axis("k_c", 0, 1.2),
        trace(slenderness, 1 / np.maximum(1, slenderness**2), "muted dashed", legend="straight"),
        trace(slenderness, post["k_c_z"], "c1 bold", legend="EN 1995-1-1"),
        trace(slenderness, bowed(300), "c2", legend="bow of l/300"),
    )


def interaction() -> Picture:
    return chart(
        "A post that cannot buckle has more room than a tie. With half its axial strength used, it keeps 75 % for bending.",
        Axis("share in bending m_y", 0, 1),
        Axis("axial share n", 0, 1),
        trace(1 - UP**2, UP, "compression bold", legend="stocky post: n² + m_y = 1"),
        trace(1 - UP, UP, "tension bold", legend="tie: n + m_y = 1"),
        height=170,
    )
