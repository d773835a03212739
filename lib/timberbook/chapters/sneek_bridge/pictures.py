"""The pictures of the three calculators."""

from ...engine import Calculator, Like, Term, cases, let, maximum, minimum, words
from ...engine.pictures import (
    Axis,
    Bar,
    Marks,
    Parameter,
    Picture,
    Sweep,
    arrow,
    bars,
    box,
    chart,
    circle,
    curve,
    dimension,
    dot,
    drawing,
    label,
    line,
    only,
    repeat,
    upright,
)
from ...rules.drawings.marks import support
from ...rules.materials.design import design_value
from .common import GAMMA_M

LORRIES = {1: ("heavy", "c2"), 2: ("medium", "c3"), 3: ("light", "c4")}


def rod_group(c: Calculator) -> Picture:
    a, d, l_g, N_d, M_d, z_max, F_rod = c.named("a", "d", "l_g", "N_d", "M_d", "z_max", "F_rod")
    rows, columns = let(minimum(c["n_rows"], 20)), let(minimum(c["n_cols"], 12))
    i, j = Parameter(), Parameter()
    pitch, z = let(2.5 * d), let(z_max - i * a)
    top, bottom, width = let(z_max + pitch), let(z_max - (rows - 1) * a - pitch), let((columns + 1) * pitch)
    face, reach = let(1.25 * (width + l_g)), let(0.4 * maximum(width + l_g, top - bottom))

    def force(height: Term) -> Term:
        return let(N_d / c["n"] + 1000 * M_d * height / maximum(c["I_rods"], 1e-9))

    F, last = force(z), force(bottom + pitch)
    start, tip = face + 0.1 * reach, face + reach * (0.1 + 0.9 * abs(F) / maximum(F_rod, 1e-9))
    return drawing(
        "End face and side view, with the force per rod in kN. Edge distances and the spacing within a row are schematic.",
        box(0, bottom, width, top, "timber second"),
        box(face - l_g - 0.1 * (width + l_g), bottom, face, top, "timber"),
        repeat(
            i,
            rows,
            repeat(j, columns, circle((j + 1) * pitch, z, d / 2, "fastener")),
            box(face - l_g, z - d / 2, face + 0.06 * reach, z + d / 2, "steel"),
            arrow((start, z), (tip, z), style="tension", when=F > 0),
            arrow((tip, z), (start, z), style="compression", when=F < 0),
        ),
        label(face + reach, z_max, words("{:3}", F_rod), shift=(5, 0), anchor="start"),
        label(face + reach, bottom + pitch, words("{:3}", last), shift=(5, 0), anchor="start", when=rows > 1),
        dimension((0, z_max - a), (0, z_max), words("a = {}", a), 8, when=rows > 1),
        dimension((face - l_g, top), (face, top), words("l_g = {} mm", l_g), 8),
        height=220,
    )


def resistance_against_length(c: Calculator) -> Picture:
    l_g, bond, steel, force = c.named("l_g", "R_bond_d", "R_steel_d", "F_rod")
    over, din = Sweep.around(l_g, 0, 1000, 101), design_value(c["R_din_k"], c["k_mod"], GAMMA_M)
    return chart(
        "The design resistances of one rod against its glued length. Both bond and steel must lie above the force.",
        Axis("l_g in mm"),
        Axis("design value in kN"),
        over.through(bond, legend="bond, Riberholt"),
        curve(l_g, din, over, "c2 dashed", where=l_g <= 1000, legend="bond, DIN 1052"),
        curve(l_g, steel, over, "c3", legend="steel"),
        curve(l_g, force, over, "ink dotted", legend="force F_rod"),
    )


def deck_and_chord(c: Calculator) -> Picture:
    longer, shorter = c.named("dL_longer", "dL_shorter")
    scale = let(20 / maximum(40, longer, shorter))

    def state(y: float, name: str, change: Term, text: Term) -> Marks:
        return [
            box(0, y, 100, y + 7, "timber", legend="timber chord"),
            box(0, y + 8, 100 + scale * change, y + 11, "steel", legend="steel deck"),
            support(0, y, 2.5, 4, "ink"),
            circle(100, y - 2, 2, "ink outline"),
            label(0, y + 11, name, shift=(0, 10), anchor="start"),
            dimension((100, y + 11), (100 + scale * change, y + 11), "", 0),
            label(100, y + 11, text, shift=(0, 12)),
        ]

    return drawing(
        "Deck and chord are held at the same end, and slide at the other. "
        "They are drawn one above the other, and the movement is exaggerated.",
        state(28, "warm, dry, after creep", longer, words("+{:3} mm", longer)),
        state(0, "cold, wet, new", -shorter, words("−{:3} mm", shorter)),
        dimension((0, -4), (100, -4), words("L = {} m", c["L"]), -8),
    )


def contributions(c: Calculator) -> Picture:
    kinds = {"temperature": "c2", "moisture": "c1", "creep": "c3"}
    marks: list[Marks] = []
    for y, sign, names in ((1.1, 1, ("dL_warm", "dL_dry", "dL_creep")), (0.2, -1, ("dL_cold", "dL_wet"))):
        start: Like = 0
        for name, (legend, style) in zip(names, kinds.items(), strict=False):
            end = sign * c[name] + start
            marks.append(box(start, y, end, y + 0.7, style, legend=legend))
            start = end
    return chart(
        "What makes up the movement, against the totals that the bridge was designed for.",
        Axis(
            "deck minus timber in mm",
            minimum(-35, -1.1 * c["dL_shorter"]),
            maximum(45, 1.1 * c["dL_longer"]),
        ),
        Axis("", 0, 2.3),
        marks,
        label(0, 1.45, "warm, dry", shift=(-5, 0), anchor="end"),
        label(0, 0.55, "cold, wet", shift=(5, 0), anchor="start"),
        upright(40, "+40"),
        upright(-30, "−30"),
        height=110,
    )


def fatigue_curve(c: Calculator) -> Picture:
    category, knee, cut_off = (c[f"dsigma_{point}_d"] for point in "CDL")
    marks: list[Marks] = []
    for i, (name, style) in LORRIES.items():
        stress, millions = c[f"dsigma_{i}"], let(c[f"n_{i}"] * c["years"] / 1e6)
        block = line([(minimum(0.01, millions), stress), (millions, stress)], f"{style} bold", legend=name)
        marks.append(only((stress > 0) & (millions > 0), block, dot(millions, stress, style)))
    stresses = [c[f"dsigma_{i}"] for i in LORRIES]
    lowest = minimum(cut_off, *(cases((stress > 0, stress), otherwise=cut_off) for stress in stresses))
    first = category * 200 ** (1 / 3)  # at 10,000 cycles
    return chart(
        "The design curve and the three blocks of cycles over the whole life. A block that reached the curve would use up the life alone.",
        Axis("cycles in millions", 0.01, 1000, log=True),
        Axis("stress range in N/mm2", 0.6 * lowest, 1.1 * maximum(first, *stresses), log=True),
        line([(0.01, first), (5, knee), (100, cut_off), (1000, cut_off)], "c1"),
        [dot(millions, stress, "c1") for millions, stress in ((2, category), (5, knee), (100, cut_off))],
        label(2, category, "category", shift=(4, 10), anchor="start"),
        label(5, knee, "knee", shift=(8, 5), anchor="start"),
        label(100, cut_off, "cut-off", shift=(6, 10), anchor="start"),
        marks,
    )


def damages(c: Calculator) -> Picture:
    rows = [Bar(f"{name} lorries", c[f"D_{i}"], style) for i, (name, style) in LORRIES.items()]
    rows.append(Bar("sum", c["D"], cases((c["D"] > 1, "bad"), otherwise="c1")))
    return bars("The damage done by each class of lorry, and the sum against its limit.", "damage", rows, limit=1)
