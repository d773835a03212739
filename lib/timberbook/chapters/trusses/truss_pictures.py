"""The pictures of `truss-analysis`."""

import math

import numpy as np

from ...engine import Result, Undefined
from ...engine import format_number as shown
from ...engine.pictures import Axis, Bar, Mark, Picture, bars, chart, dot, drawing, label, level, line, trace
from ...rules.drawings.marks import support
from .comparison import Analysis, entry

LEGIBLE_DEPTH = 0.11  # of the span: what the labels of the diagonals need


def _half(analysis: Analysis, *, right: bool, stretch: float, drop: float) -> list[Mark]:
    """One half with its forces, lowered by `drop`."""
    truss, n = analysis.truss, analysis.truss.n
    places = np.array(truss.nodes) * [1, stretch] - [right * truss.span / 2, drop]
    lines, labels = [], []
    for index, member in enumerate(truss.members):
        group, panel = divmod(index, 2 * n)  # top chord, bottom chord, diagonals, posts
        if (panel == 1 if group == 3 else panel >= n) != right:
            continue
        N, start, end = analysis.design.N[index] / 1000, places[member.start], places[member.end]
        kind = "tension" if N >= 0 else "compression"
        lines.append(line([tuple(start), tuple(end)], f"{kind} bold" if group < 2 else kind, legend=kind))
        text = shown(round(N), 3).replace("-", "−")
        from_support = min(panel, 2 * n - 1 - panel)
        outer, inner = (end, start) if right else (start, end)
        if group == 2:
            x, y = start + (0.6 if from_support % 2 else 0.4) * (end - start)
            labels.append(label(x, y, text))
        elif group < 2 and from_support % 2 != group:  # one figure for the two panels between web nodes
            x, y = inner if from_support < n - 1 else outer / 4 + 3 * inner / 4
            labels.append(label(x, y, text, shift=(0, -12 if group else 12)))
    return lines + labels + [dot(right * truss.span / 2, -drop, "pivot")]


def forces(result: Result, analysis: Analysis) -> Picture:
    truss, symmetric = analysis.truss, result.inputs["snow_right"] == 1
    mean_depth = (truss.depth + truss.ridge) / 2
    stretch = max(1, math.ceil(2 * LEGIBLE_DEPTH * truss.span / mean_depth) / 2)
    drop = stretch * truss.ridge + 0.08 * truss.span
    return drawing(
        "Design forces in kN, tension positive. "
        + ("The left half; the right one mirrors it." if symmetric else "The left half above, the right half below.")
        + (f" The depth is drawn {shown(stretch)} times too large." if stretch > 1 else ""),
        _half(analysis, right=False, stretch=stretch, drop=0),
        [] if symmetric else _half(analysis, right=True, stretch=stretch, drop=drop),
        height=200 if symmetric else 400,
    )


def deflected(result: Result, analysis: Analysis) -> Picture:
    truss, moved = analysis.truss, analysis.service.displacement
    scale = float(f"{0.06 * truss.span / abs(moved).max():.1g}")
    before = np.array(truss.nodes)
    after = before + scale * moved
    return drawing(
        f"The truss to scale (grey), and its deflection under permanent load and snow before creep, {shown(scale)} times enlarged.",
        [support(x, 0, 0.015 * truss.span, 0.025 * truss.span) for x in (0, truss.span)],
        [
            line([tuple(nodes[member.start]), tuple(nodes[member.end])], style)
            for nodes, style in ((before, "thin faint"), (after, "c1"))
            for member in truss.members
        ],
        label(after[truss.n, 0], after[truss.n, 1], f"{shown(-moved[truss.n, 1], 3)} mm", shift=(0, -12)),
    )


def top_moments(result: Result, analysis: Analysis) -> Picture:
    truss, design, share = analysis.truss, analysis.design, np.linspace(0, 1, 9)
    ends, free = design.M[truss.top], design.M_free[truss.top]
    M = np.outer(ends[:, 0], 1 - share) + np.outer(ends[:, 1], share) + np.outer(free, 4 * share * (1 - share))
    x = (np.arange(2 * truss.n)[:, None] + share) * truss.span / (2 * truss.n)
    return chart(
        "The design moment in the top chord, sagging positive. The chord carries the roof from node to node.",
        Axis("x in m", 0, truss.span / 1000),
        Axis("M in kNm"),
        level(0, "", "ink"),
        trace(x.ravel() / 1e3, M.ravel() / 1e6),
        height=150,
    )


def utilisations(result: Result, analysis: Analysis) -> Picture:
    values = {
        "Truss, bottom chord": entry(analysis.chords, "eta_bottom"),
        "Truss, top chord": entry(analysis.chords, "eta_top"),
        "Truss, web members": result["eta_web"],
        "Truss, screws": result["eta_screws"],
        "Truss, bearing": entry(analysis.chords, "eta_bearing"),
        "Truss, deflection": _greatest(analysis.chords, "eta_w_Q", "eta_w_fin"),
        "Beam, bending": _greatest(analysis.beam, "eta_apex", "eta_perp", "eta_taper", "eta_ltb"),
        "Beam, shear and bearing": _greatest(analysis.beam, "eta_shear", "eta_bearing"),
        "Beam, deflection": _greatest(analysis.beam, "eta_w_Q", "eta_w_fin"),
    }
    known = {name: eta for name, eta in values.items() if isinstance(eta, float)}
    rows = [Bar(name, eta, "bad" if eta > 1 else "c1" if "Truss" in name else "c5") for name, eta in known.items()]
    missing = "; ".join(name.lower() for name in values if name not in known)
    caption = "This truss and the paper's beam under the same roof. Each check passes up to 1."
    return bars(caption + f" Not defined: {missing}." * bool(missing), "utilisation", rows, limit=1)


def _greatest(checked: Result | Undefined, *names: str) -> float | None:
    return None if isinstance(checked, Undefined) else float(max(checked[name] for name in names))


def volumes(result: Result, analysis: Analysis) -> Picture:
    def verdict(eta: float | None) -> str:
        return "not checked" if eta is None else "fails" if eta > 1 else "passes"

    rows = [Bar(f"This truss ({verdict(result['eta_truss'])})", result["volume"])]
    if result["volume_beam"] is not None:
        rows.append(Bar(f"The paper's beam ({verdict(result['eta_beam'])})", result["volume_beam"], "c5"))
    if result["volume_lightest"] is not None:
        b, h_A, h_ap = (round(result[f"{name}_lightest"]) for name in ("b", "h_A", "h_ap"))
        rows.append(Bar(f"Lightest beam, {b} × {h_A} to {h_ap}", result["volume_lightest"], "c5 faint"))
    return bars("Timber per girder. A saving counts only if both girders pass.", "volume in m3", rows)
