"""The fixed figures and tables of the chapter."""

from collections import Counter

import numpy as np

from ...engine import Table
from ...engine.pictures import Picture, arrow, box, circle, dimension, dot, drawing, label, line
from ...rules.drawings.mechanism import cut_fastener
from .bsb_tests import TESTS


def specimen() -> Picture:
    width = 200
    return drawing(
        "A test specimen, seen from the side and from above (schematic). It holds two joints, and the weaker one fails.",
        box(0, 0, 620, 110, "timber"),
        [box(x, 10, x + 210, 100, "steel faint") for x in (-70, 480)],
        [box(x, 10, x + 70, 100, "steel") for x in (-70, 620)],
        [circle(x, y, 4, "fastener") for x in (40, 80, 120, 500, 540, 580) for y in (25, 45, 65, 85)],
        arrow((-70, 55), (-130, 55), "F", "force ahead"),
        arrow((690, 55), (750, 55), "F", "force ahead"),
        dimension((0, 110), (40, 110), "a_3_t"),
        dimension((80, 110), (120, 110), "a_1"),
        box(0, -40 - width, 620, -40, "timber"),
        [box(x, -40 - y - 6, x + 210, -40 - y, "steel") for x in (-70, 480) for y in (37, 97, 157)],
        [box(x - 3, -40 - width, x + 3, -40, "fastener") for x in (40, 80, 120, 500, 540, 580)],
        [label(310, -40 - y, text) for y, text in ((18, "t_1"), (70, "t_2"), (130, "t_2"), (182, "t_1"))],
        height=220,
    )


def side_member() -> Picture:
    """Mode g, in the proportions of the calculator's defaults."""
    t, pivot = 100, 76
    lever = (pivot**2 - t**2 / 2) / (2 * pivot - t)
    return drawing(
        "The dowel in a side member, cut at the plate. The two blocks of pressure add up to R, which acts close to the "
        "plate and misses the member's axis by e.",
        box(0, -30, t, 30, "timber faint"),
        line([(t / 2, -30), (t / 2, 30)], "thin dashed"),
        cut_fastener(t, "M_y", (0, pivot, 12), (pivot, t, -12)),
        arrow((lever, 56), (lever, 32), "resultant R"),
        dimension((0, 30), (lever, 30), "", 8),
        label(0, 30, "M_y / R", shift=(-7, 8), anchor="end"),
        dimension((lever, 30), (t / 2, 30), "e", 8),
        dimension((0, -30), (t / 2, -30), "t_1 / 2", -14),
        dot(0, 0, "hinge"),
        dot(pivot, 0, "pivot"),
        height=170,
    )


def circular_pattern() -> Picture:
    angles = np.radians(np.arange(12) * 30 + 15)
    x, y = 58 * np.cos(angles), 58 * np.sin(angles)
    return drawing(
        "Dowels on a circle (schematic: the opinion gives no drawing). Only the top and the bottom pair stand close along the grain.",
        box(-130, -85, 130, 85, "timber"),
        circle(0, 0, 58, "thin dashed"),
        [circle(x_i, y_i, 3.5, "c2" if abs(y_i) > 50 else "fastener") for x_i, y_i in zip(x, y, strict=True)],
        dimension((x[3], y[3]), (x[2], y[2]), "30 mm", 10),
        label(-125, -75, "grain ⟷", anchor="start"),
        height=170,
    )


def reconstruction() -> Table:
    evidence = {
        (37, 50): ("3P-C", "a_1 equals their end distance."),
        (37, 43): ("D01.1, D02.1, D03.1", "a_1 equals their end distance."),
        (77, 43): ("D01.2", "Any t_1 above 47 mm fits; 77 mm is the greatest thickness the opinion names."),
        (30, 40): ("3B-67P, 3B-67S, 3R, 4R", "The only fit to series 3R on a grid of 0.5 mm."),
        (37, 40): ("all others", "The single-dowel series fix t_1 on their own; a_1 follows."),
    }
    counts = Counter((row["t_1"], row["a_1"]) for row in TESTS)
    rows = [(series, counts[key], *key, why) for key, (series, why) in evidence.items()]
    return Table.of_rows("The reconstructed geometry, in mm", ("Series", "Tests", "t_1", "a_1", "Evidence"), rows)
