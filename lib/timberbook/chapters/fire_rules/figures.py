"""The fixed drawings of the chapter. All are schematic: the report's own drawings are not at hand."""

import numpy as np

from ...engine.pictures import Marks, Picture, area, arrow, box, circle, dimension, drawing, label, line, trace
from .sections import SIDES, Section

JOINT = Section(55, 40)


def _heated(caption: str, fastener: Marks, x: float, heights: tuple[float, ...]) -> Picture:
    flames = [arrow((side * (x + 24), y), (side * (x + 2), y), "", "c2") for side in SIDES for y in heights]
    return drawing(caption, JOINT.members(), JOINT.char(18, "char"), fastener, flames, height=170)


def heated_dowel() -> Picture:
    caption = (
        "A dowel takes in heat through its two small ends. The timber shields the rest, and the middle stays cooler."
    )
    return _heated(caption, JOINT.dowel(12), 75, (0,))


def heated_bolt() -> Picture:
    caption = (
        "A bolt holds washers, head and nut into the fire. They feed heat into the shank, which is soon hot throughout."
    )
    return _heated(caption, JOINT.bolt(12), 90, (-20, -10, 0, 10, 20))


def pull_out() -> Picture:
    x = np.linspace(-62, 62, 41)
    return drawing(
        "A hot, slender dowel sags like a rope, and its ends slide out of the side members.",
        [box(side * 21, -45, side * 75, 35, "timber") for side in SIDES],
        box(-20, -15, 20, 60, "timber second"),
        [box(side * 21, -5, side * 75, 5, "void") for side in SIDES],
        trace(x, 24 * np.exp(-((x / 28) ** 2)), "c2 heavy"),
        arrow((0, 60), (0, 85), "", "force ahead"),
        [arrow((side * 48, -45), (side * 48, -65)) for side in SIDES],
        [arrow((side * 62, -16), (side * 36, -16), "", "push") for side in SIDES],
        [label(side * 48, -28, "slides") for side in SIDES],
        height=170,
    )


def curling_splice() -> Picture:
    x = np.linspace(-130, 130, 31)
    lift = 18 * (x / 130) ** 2
    return drawing(
        "The splice plates dry on the fire side and curl. A soft bolt cannot hold them, so the connectors tilt out.",
        [box(side * 3, -22, side * 165, 22, "timber second") for side in SIDES],
        [trace(np.r_[x, x[::-1]], side * np.r_[22 + lift, 44 + lift[::-1]], "timber", filled=True) for side in SIDES],
        [
            box(end * 85 - 20, side * 17, end * 85 + 20, side * 28, "steel", legend="connector")
            for end in SIDES
            for side in SIDES
        ],
        [line([(end * 85, -54), (end * 85, 54)], "c2 heavy", legend="hot bolt") for end in SIDES],
        [box(end * 85 - 12, side * 53, end * 85 + 12, side * 57, "fastener") for end in SIDES for side in SIDES],
        [arrow((side * 165, 0), (side * 195, 0)) for side in SIDES],
    )


def packing() -> Picture:
    return drawing(
        "Paired beams on a column, from above. Packing blocks stop the beams from twisting off the dowels.",
        [box(-170, side * 30, 170, side * 55, "timber") for side in SIDES],
        box(-30, -30, 30, 30, "timber second", legend="column"),
        [box(side * 45, -30, side * 100, 30, "panel", legend="packing block") for side in SIDES],
        [box(x - 2.5, -55, x + 2.5, 55, "fastener") for x in (-14, 14)],
    )


def screw_nail_pattern() -> Picture:
    return drawing(
        "Screw nails among several connectors: one at each corner of every connector's field, not only round the rim.",
        box(-40, -40, 340, 200, "timber"),
        [circle(50 + 100 * i, 40 + 80 * j, 26, "steel", legend="connector") for i in range(3) for j in range(2)],
        [circle(100 * i, 80 * j, 4, "c2", legend="screw nail") for i in range(4) for j in range(3)],
        dimension((340, 160), (340, 200), "40 mm", -8),
        height=160,
    )


def plate_edges() -> Picture:
    marks: list[Marks] = []
    for i, (name, beyond) in enumerate({"flush": 0, "projecting": 7, "with strips": -14, "set back": -14}.items()):
        x = 95 * i
        marks += [
            box(x - 35, -55, x + 35, 55, "timber"),
            box(x - 4, -55, x + 4, 55, "panel" if name == "with strips" else "void"),
            box(x - 4, -55 - beyond, x + 4, 55 + beyond, "steel"),
            label(x, -62, name, shift=(0, -12)),
        ]
    return drawing(
        "Four edges of a slotted-in plate, in cross-section. Its width runs from edge to edge.",
        marks,
        dimension((-35, -55), (-35, 55), "width", 10),
    )


def specimen() -> Picture:
    """The side view about x = 0, and the section about x = 215."""
    rows = (45, 75, -45, -75)
    return drawing(
        "A specimen (schematic). The splice plate is the middle member. Beam and tie are slotted for it, so each forms "
        "two side members.",
        box(-120, 2, 120, 120, "timber"),
        box(-45, -150, 45, -2, "timber"),
        [line([(-112, y), (112, y)], "grain") for y in range(14, 120, 16)],
        [line([(x, -144), (x, -8)], "grain") for x in range(-36, 45, 18)],
        box(-38, -105, 38, 105, "ink outline dashed"),
        [circle(x, y, 4, "fastener") for x in (-22, 0, 22) for y in rows],
        label(-82, 60, "beam"),
        label(-45, -75, "tie", shift=(-6, 0), anchor="end"),
        box(175, 2, 255, 120, "timber"),
        box(175, -150, 255, -2, "timber"),
        box(204, -105, 226, 105, "panel", legend="splice plate"),
        [box(175, y - 3, 255, y + 3, "fastener", legend="dowel") for y in rows],
        [arrow((x, -150), (x, -185)) for x in (0, 215)],
        label(0, 120, "side view", shift=(0, 11)),
        label(215, 120, "section", shift=(0, 11)),
        height=210,
    )


def step_joint() -> Picture:
    return drawing(
        "A step joint. What the char leaves of the contact face, and of the timber in front of it, must carry the load.",
        box(0, 0, 300, 70, "timber"),
        area([(90, 70), (98, 48), (200, 70), (290, 140), (245, 190)], "timber second"),
        [
            box(*corners, "char faint", legend="char")
            for corners in ((0, 0, 300, 12), (0, 12, 12, 70), (12, 58, 94, 70))
        ],
        line([(12, 48), (98, 48)], "c2 dashed", legend="shear plane"),
        arrow((302, 192), (268, 165)),
        height=160,
    )
