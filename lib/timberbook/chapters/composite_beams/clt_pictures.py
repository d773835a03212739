"""The pictures of `clt-strip`."""

from ...engine import Calculator, Term, cases, let, maximum, words
from ...engine.pictures import Axis, Marks, Picture, Sweep, area, box, chart, curve, dot, drawing, label, level, line
from .shapes import TINY, Length, band, bent, stress_block, supports


def _levels(c: Calculator, depth: float) -> tuple[Term, Term, Term]:
    """The scale that makes the plate `depth` deep; from its centre, the inner face of an outer and of a cross layer."""
    scale = let(depth / c["h"])
    return scale, let(depth / 2 - scale * c["t_outer"]), let(scale * c["t_0"] / 2)


def layup(c: Calculator) -> Picture:
    t, five = c["t_outer"], c["layers"] == 5
    scale, inner, core = _levels(c, 130)
    shift, t_0 = let(c["gamma"] * c["a"]), c["t_0"]  # from an outer layer's centre to its line of no strain
    reach = let(48 / maximum(shift + t / 2, t_0 / 2))
    face, back, centre = let(reach * (shift + t / 2)), let(reach * (shift - t / 2)), let(reach * t_0 / 2)
    # The shear stress is in proportion to the first moment of what lies above.
    moments = [(65 - scale * t * i / 5, let(t * i / 5 * (shift + t * (5 - i) / 10))) for i in range(6)]
    moments += [(core * i / 3, let(t * shift + t_0**2 * (9 - i**2) / 72)) for i in (3, 2, 1, 0)]
    width = let(60 / maximum(*(moment for _, moment in moments), TINY))
    outline = [(let(285 + width * moment), let(y)) for y, moment in moments]
    grain = [let(inner + (65 - inner) * i / 3) for i in (1, 2)]
    marks: list[Marks] = [
        box(0, -65, 120, 65, "timber"),
        [line([(0, side * y), (120, side * y)], "grain") for side in (1, -1) for y in grain],
        [box(x, -inner, x + 60, inner, "timber second", when=~five) for x in (0, 60)],
        [box(x, side * core, x + 60, side * inner, "timber second", when=five) for x in (0, 60) for side in (1, -1)],
        label(60, 65, words("h = {} mm", c["h"]), shift=(0, 11)),
        stress_block(200, 65, inner, -face, -back),
        stress_block(200, core, -core, -centre, centre),
        stress_block(200, -inner, -65, back, face),
        line([(200, -65), (200, 65)], "thin"),
        label(200, 65, words("sigma_m_d = {:3}", c["sigma_m_d"]), shift=(0, 11)),
        area([*outline, *((x, -y) for x, y in reversed(outline))], "c3", legend="shear"),
        label(350, 65, words("tau_R_d = {:3}", c["tau_R_d"]), shift=(0, 11), anchor="end"),
    ]
    return drawing(
        "The layers to scale, with bending at midspan and shear at the support in N/mm2.",
        marks,
    )


def sheared(c: Calculator) -> Picture:
    scale, inner, core = _levels(c, 64)
    lost = let(scale * (1 - c["gamma"]) * c["a"])
    upper: list[tuple[Length, Length]] = [(32, let(32 - lost)), (inner, let(inner - lost)), (core, core)]
    fibres = [*upper, *((-y, -lever) for y, lever in reversed(upper))]
    w = c["w_inst"]
    ratio = cases((w > 0, words(" It deflects at once by L/{:3}.", 1000 * c["L"] / w)))
    return drawing(
        words("Towards the supports the cross layers shear. Depth and deformation are magnified.{}", ratio),
        supports(-32),
        band(fibres[0], fibres[1], "timber"),
        band(fibres[4], fibres[5], "timber"),
        [band(fibres[i], fibres[i + 1], "timber second") for i in (1, 3)],
        band(fibres[2], fibres[3], "timber"),
        [line([bent(i / 4, *fibres[j]), bent(i / 4, *fibres[j + 1])], "thin") for i in range(-3, 4) for j in (1, 3)],
    )


def against_span(c: Calculator) -> tuple[Picture, Picture]:
    L = c["L"]
    spans = Sweep.around(L, 0.5, 10, 39)
    kept = c["I_ef"] / c["I_net"]
    return (
        chart(
            "Short spans lose stiffness to rolling shear. The dot is this plate.",
            Axis("span in m"),
            Axis("I_ef / I_net", 0, 1),
            spans.through(kept),
            height=170,
        ),
        chart(
            "Under the same load, rolling shear governs short spans and bending long ones.",
            Axis("span in m", spans.start, spans.stop, log=True),
            Axis("utilisation", 0.01, 10, log=True),
            level(1),
            curve(L, c["eta_m"], spans, "c1", legend="bending"),
            curve(L, c["eta_R"], spans, "c2 dashed", legend="rolling shear"),
            dot(L, c["utilisation"]),
            height=170,
        ),
    )
