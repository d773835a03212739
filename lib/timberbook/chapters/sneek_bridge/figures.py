"""The fixed figures and tables of the chapter."""

import numpy as np

from ... import calculate
from ...engine import Table, load_rows
from ...engine.pictures import Axis, Picture, arrow, box, chart, circle, dimension, dot, drawing, label, line, trace

SPAN, WIDTH, HEIGHT = 31.6, 12, 15  # m


def elevation() -> Picture:
    half = SPAN / 2
    x = np.linspace(-half, half, 41)

    def arch(at: float) -> float:
        share = abs(at) / half
        return HEIGHT * (1 - 0.55 * share - 0.45 * share**2)

    nodes = np.linspace(-half, half, 9)
    braces = [((0, 0), (7.9, arch(7.9))), ((7.9, 0), (11.85, arch(11.85))), ((11.85, 0), (0, 11)), ((3.95, 0), (0, 4))]
    return drawing(
        "One of the two trusses. A schematic from the stated dimensions: the curve and the number of braces are ours.",
        [
            line([(side * x_0, y_0), (side * x_1, y_1)], "timber bold")
            for (x_0, y_0), (x_1, y_1) in braces
            for side in (-1, 1)
        ],
        line([(0, 0), (0, HEIGHT)], "timber heavy"),
        trace(x, [arch(at) for at in x], "timber heavy"),
        box(-half, -0.75, half, 0.75, "timber", legend="bottom chord"),
        line([(-half - 0.6, 0), (half + 0.6, 0)], "tension dashed", legend="tendon"),
        [box(at - 0.3, -1.6, at + 0.3, -0.75, "steel", legend="cross girder") for at in nodes],
        dot(0, HEIGHT, "pivot"),
        label(0, HEIGHT, "ridge hinge", shift=(0, 13)),
        label(-9, arch(9), "arch", shift=(-8, 8), anchor="end"),
        line([(0, 12.6), (5.5, 13.8)], "thin"),
        label(5.5, 13.8, "king post", shift=(3, 0), anchor="start"),
        line([(-2.4, 8.77), (-6.5, 12.6)], "thin"),
        label(-6.5, 12.6, "brace", shift=(-3, 3), anchor="end"),
        dimension((-half, -1.6), (half, -1.6), "31.6 m", -10),
        dimension((half, 0), (half, HEIGHT), "15 m", -12),
    )


def cross_section() -> Picture:
    share, half = np.linspace(0, 1, 21), WIDTH / 2 + 0.54
    out = half * (1 - 0.4 * share - 0.6 * share**2)
    tie = float(np.interp(8 / HEIGHT, share, out))
    return drawing(
        "The cross-section, schematic. The two trusses lean on each other, and the deck hangs from their bottom chords.",
        [trace(side * out, HEIGHT * share, "timber heavy") for side in (-1, 1)],
        [box(side * half - 0.54, -0.75, side * half + 0.54, 0.75, "timber") for side in (-1, 1)],
        box(-half - 0.54, -1.5, half + 0.54, -0.75, "steel"),
        box(-5.9, -0.75, 5.9, -0.3, "steel"),
        line([(-tie, 8), (tie, 8)], "fastener"),
        label(0, 8, "steel strut", shift=(0, -10)),
        label(0, 0, "steel deck", shift=(0, 8)),
        dot(0, HEIGHT, "pivot"),
        dimension((-6, -1.5), (6, -1.5), "about 12 m", -10),
        height=200,
    )


def rod_detail() -> Picture:
    return drawing(
        "One rod in its hole (schematic). Resin is injected from the side until it comes out of the vent.",
        box(0, -45, 220, 45, "timber"),
        box(25, -15, 220, 15, "c3", legend="epoxy, 2 mm all round"),
        [box(x - 3, 15, x + 3, 45, "c3") for x in (35, 175)],
        box(30, -10, 250, 10, "steel", legend="rod, grade 8.8"),
        [circle(x, y, 2.5, "fastener") for x in (70, 150) for y in (-12.5, 12.5)],
        box(198, -45, 204, 45, "fastener faint"),
        arrow((35, 65), (35, 46), "in"),
        arrow((175, 46), (175, 65), "out", "force ahead"),
        label(110, -34, "spacers welded on"),
        [line([(x, -15), (x, -27)], "thin") for x in (70, 150)],
        label(201, -45, "12 mm cross rod", shift=(0, -11)),
    )


def bearings() -> Picture:
    return drawing(
        "The bearings in plan, simplified from the paper's description. Arrows show where a bearing is free to slide.",
        [box(0, y, 100, y + 5, "timber", legend="bottom chord") for y in (-24, 19)],
        box(0, -17, 100, 17, "steel faint"),
        [line([(0, y), (100, y)], "c3 bold", legend="elastomer strip") for y in (-18, 18)],
        [box(-2, y - 2, 2, y + 2, "ink", legend="held lengthwise") for y in (-21.5, -8, 8, 21.5)],
        [arrow((100, y), (100 + way, y)) for y in (-21.5, -8, 8, 21.5) for way in (-8, 8)],
        [circle(x, 0, 2, "c2", legend="held sideways") for x in (0, 100)],
        label(50, 0, "steel deck"),
    )


def bond_stress() -> Picture:
    l_g = np.linspace(100, 1000, 91)
    rod = calculate("glued-in-rods", d=20, rho_k=380, l_g=l_g)
    return chart(
        "The mean bond stress at failure of a 20 mm rod in timber of 380 kg/m3. Long rods use their glue line poorly.",
        Axis("l_g in mm"),
        Axis("bond stress in N/mm2"),
        trace(l_g, rod["tau_k"], legend="Riberholt"),
        trace(l_g, rod["f_k1"], "c2 dashed", legend="DIN 1052"),
        height=170,
    )


def facts() -> Table:
    return Table(
        "The bridge in figures, from the paper", {"item": "Item", "value": "Value"}, load_rows(__file__, "facts.csv")
    )
