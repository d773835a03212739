"""The fixed figures and tables of the chapter."""

from typing import cast

from ... import calculate
from ...engine import Result, Row, Table, load_rows
from ...engine.pictures import Picture, Point, area, arrow, box, dimension, dot, drawing, label, line
from ...rules.drawings.marks import support
from .comparison import Analysis

SCREWS = load_rows(__file__, "screws.csv")
QUANTITIES = load_rows(__file__, "quantities.csv")


def two_girders() -> Picture:
    truss = cast(Analysis, calculate("truss-analysis")._detail).truss
    half, lift, face = truss.span / 2, 4200, truss.h / 2
    eaves, ridge = truss.depth, truss.ridge
    web = [(truss.nodes[one.bottom], truss.nodes[one.top]) for one in (*truss.web[: truss.n], truss.web[-2])]
    return drawing(
        "The left halves of both girders, to scale and in m. The diagonals have the paper's numbers, 37 to 45. The truss "
        "is a reconstruction.",
        area([(0, lift), (half, lift), (half, lift + 1800), (0, lift + 1060)], "timber"),
        support(0, lift, 300, 500),
        label(half / 2, lift + 650, "glulam, 180 mm wide"),
        dimension((0, lift), (0, lift + 1060), "1.06", 8),
        dimension((half, lift), (half, lift + 1800), "1.80", -8),
        [line(ends, "timber heavy") for ends in web],
        [
            area([(0, left - face), (half, right - face), (half, right + face), (0, left + face)], "timber")
            for left, right in ((0, 0), (eaves, ridge))
        ],
        support(0, 0, 300, 500),
        dot(half, ridge, "pivot"),
        [
            label((foot[0] + head[0]) / 2, head[1], str(37 + i), shift=(0, 13))
            for i, (foot, head) in enumerate(web[:-1])
        ],
        dimension((0, -face), (0, eaves + face), "1.82", 8),
        dimension((half, -face), (half, ridge + face), "2.57", -8),
        dimension((0, -500), (half, -500), "L / 2 = 14.1 m", -8),
    )


def sawn_edge() -> Picture:
    slope, x, y, half = 0.3, 215, 35, 16
    return drawing(
        "The sawn edge, drawn too steep. The compression σ runs along the edge. A small square of timber there, "
        "cut along the grain and enlarged on the right, has three stresses.",
        area([(0, 0), (140, 0), (140, 25 + 140 * slope), (0, 25)], "timber"),
        [line([(max(0, (level - 25) / slope), level), (140, level)], "thin") for level in (12.5, 25, 37.5, 50)],
        label(52, 31, "α"),
        arrow((25, 39.5), (60, 50), "", "compression bold"),
        arrow((115, 66.5), (80, 56), "", "compression bold"),
        label(70, 53, "σ", shift=(-2, 6)),
        box(x - half, y - half, x + half, y + half, "timber"),
        [line([(x - half, y + step), (x + half, y + step)], "grain") for step in (-8, 0, 8)],
        [
            [
                arrow((x + 48 * side, y), (x + 25 * side, y), "", "compression bold"),
                arrow((x, y + 40 * side), (x, y + 25 * side), "", "compression"),
                arrow((x + 21 * side, y + 14 * side), (x + 21 * side, y - 14 * side), "", "c3", legend="σ sin α cos α"),
                arrow((x + 14 * side, y + 21 * side), (x - 14 * side, y + 21 * side), "", "c3"),
            ]
            for side in (-1, 1)
        ],
        label(x + 25, y, "σ cos²α", shift=(4, 14), anchor="start"),
        label(x, y + 40, "σ sin²α", shift=(0, 9)),
    )


def cut() -> Picture:
    def top(x: float) -> Point:
        return x, 36 + 0.1 * x

    return drawing(
        "The left end of a truss, cut through a diagonal (schematic). The three forces are drawn as tension; the roof "
        "load is not drawn.",
        line([(71, 0), (0, 0), top(0), top(71)], "timber heavy"),
        line([(0, 0), top(30), (60, 0), (71, 16.5)], "timber bold"),
        line([(71, 16.5), top(90), top(71)], "thin dotted"),
        line([(71, -7), (71, 52)], "ink dashed"),
        support(0, 0, 3.6, 6),
        arrow(top(71), top(84), "", "tension"),
        arrow((71, 16.5), (79, 28.5), "", "tension"),
        arrow((71, 0), (84, 0), "", "tension"),
        label(*top(80), "N_top", shift=(0, 15)),
        label(75, 19, "N_web", shift=(4, 0), anchor="start"),
        label(80, 0, "N_bottom", shift=(0, -13)),
        label(67, 4, "θ"),
        label(*top(35), "pitch α", shift=(0, 14)),
        dot(*top(90), "pivot"),
        dimension((90, 0), top(90), "z", -22),
        height=160,
    )


def force_path() -> Picture:
    """The end of a web member, seen on its edge. The chord's top is at y = 0."""
    long_layers, cross_layers, top, tip = ((-75, -36), (-19, 19), (36, 75)), ((-36, -19), (19, 36)), 250, 190
    return drawing(
        "The path of the force (schematic, seen along the chord). It comes down the long layers, crosses the glue lines "
        "into the cross layers, and leaves through the screws. The grain of the cross layers points at you.",
        box(-130, -130, 130, 0, "timber"),
        [box(left, 0, right, top, "timber", legend="long layer") for left, right in long_layers],
        [box(left, 0, right, top, "panel", legend="cross layer") for left, right in cross_layers],
        [line([(left + step, 0), (left + step, top)], "grain") for left, _ in long_layers for step in (13, 26)],
        [box(x - 4, -130, x + 4, tip, "fastener", legend="screw") for x in (-27.5, 27.5)],
        [arrow((x, top + 4), (x, top + 50)) for x in (-55.5, 0, 55.5)],
        label(75, top / 2, "diagonal", shift=(8, 0), anchor="start"),
        label(130, -65, "chord", shift=(8, 0), anchor="start"),
    )


def model_against_print() -> Table:
    model, unhinged = calculate("truss-analysis"), calculate("truss-analysis", ridge_hinge=False)
    printed = [(f"Member {row['member']:g}, kN", f"N_web_{i}", row["N_d"]) for i, row in enumerate(SCREWS, 1)]
    printed += [
        ("Bottom chord, kN", "N_bottom_max", 598.9),
        ("Top chord, kN", "N_top_min", -592.2),
        ("Moment, top, kNm", "M_top", 11.4),
        ("Moment, bottom, kNm", "M_bottom", 3.39),
        ("w_G_inst, mm", "w_G_inst", 11.4),
        ("w_Q_inst, mm", "w_Q_inst", 31.6),
    ]
    rows = [(name, value, model[key], unhinged[key]) for name, key, value in printed]
    return Table.of_rows(
        "The reconstruction against the print", ["Quantity", "Printed", "Model", "Without hinge"], rows
    )


def node(row: Row, **changes: object) -> Result:
    """A row of the printed table, recalculated."""
    return calculate("truss-screws", **row.only("N_d", "alpha", "n"), **changes)


def printed_screws() -> Table:
    headings = ["Member", "N_d", "α", "l_ef", "R_ax_d", "Needed", "Chosen", "Pattern"]
    return Table.of_rows("The screws as printed (kN, degrees, mm; R_ax_d in N)", headings, map(dict.values, SCREWS))


def corrected_screws() -> Table:
    rows = []
    for row in SCREWS:
        result = node(row)
        verdict = "fails" if result["eta"] > 1 else "passes"
        k_alpha, R_ax_d, n_req, eta = (round(result[name], 2) for name in ("k_alpha", "R_ax_d", "n_req", "eta"))
        per_length = row["R_ax_d"] / result["l_ef_chord"]
        rows.append((row["member"], per_length, k_alpha, R_ax_d, n_req, row["n"], eta, verdict))
    headings = ["Member", "Printed R_ax_d / l_ef", "k_alpha", "R_ax_d", "Needed", "Chosen", "Utilisation", "Result"]
    return Table.of_rows("The screws recalculated (N/mm, kN)", headings, rows)


def quantities() -> Table:
    headings = ["Member", "Material", "Length", "Depth", "Width", "Screws per end", "Volume", "Screws"]
    rows = [
        tuple(f"{value:g}" if key == "member" and isinstance(value, float) else value for key, value in row.items())
        for row in QUANTITIES
    ]
    return Table.of_rows(
        "Quantities per truss, as printed (mm, m3; volume and screws count both halves)", headings, rows
    )


def verdict() -> Table:
    beam, truss, chords = calculate("tapered-beam"), calculate("truss-analysis"), calculate("truss-chords")
    rows = [
        ("Timber in m3", beam["volume"], truss["volume"]),
        ("Screws, 16 × 800 mm", 0, truss["screws"]),
        ("Depth at the ridge in m", beam.inputs["h_ap"] / 1000, 2.57),
        ("Load on the bracing in kN/m", beam["q_brace"], chords["q_brace"]),
        ("Final deflection in mm", beam["w_fin"], chords["w_fin"]),
        ("Utilisation of the timber", beam["eta_max"], chords["eta_max"]),
        ("Utilisation of the screws", None, max(node(row)["eta"] for row in SCREWS)),
    ]
    return Table.of_rows(
        "Both girders, recalculated from the printed truss forces", ["Per girder", "Beam", "Truss"], rows
    )
