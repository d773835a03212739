"""The pictures of `beam-check`."""

from ...engine import Calculator, Like, Term, cases, let, maximum, minimum, words
from ...engine.pictures import (
    Axis,
    Parameter,
    Picture,
    Point,
    Sweep,
    area,
    arrow,
    box,
    chart,
    curve,
    dimension,
    dot,
    drawing,
    label,
    line,
    repeat,
)
from ...rules.members.lateral_buckling import lateral_factor

ALONG = [i / 7 - 1 for i in range(15)]  # from one support to the other


def elevation(c: Calculator) -> Picture:
    """The beam shrinks to fit 290 by 50 units, so that the diagrams under it keep their size."""
    b, h, L, contact, overhang = c.named("b", "h", "L", "l_support", "overhang")
    w_c, q_d, M_d, V_d, w_inst, w_fin = c.named("w_c", "q_d", "M_d", "V_d", "w_inst", "w_fin")
    scale = let(minimum(290 / (1000 * L + contact + 2 * overhang + b), 50 / h))
    half, top, pad = let(500 * L * scale), let(h * scale), let(contact / 2 * scale)
    end, i = let(half + pad + overhang * scale), Parameter()
    x, side = let(half * (i / 5 - 1)), let(end + 12)
    loaded = let(cases((q_d > 0, 1), otherwise=0))
    zoom = let(30 / maximum(maximum(w_fin - w_c, 0) + w_c, 1e-9))
    held = c["restraint"] == "continuous"
    level = let(-128 - w_c * zoom)

    def bent(w: Like) -> list[Point]:
        """Precamber and deflection are both given the shape of the elastic line."""
        sag = let((w_c - w) * zoom)
        return [(u * half, level + sag * round((1 - u**2) * (5 - u**2) / 5, 3)) for u in ALONG]

    return drawing(
        words(
            "Beam and section to scale{}. Below: shear force, moment and deflection.",
            cases((held, ", held along the green edge")),
        ),
        box(-end, 0, end, top, "timber"),
        box(side, 0, side + b * scale, top, "timber second"),
        [box(at - pad, -9, at + pad, 0, "concrete") for at in (-half, half)],
        line([(-half, top), (half, top)], "c3 bold", when=held),
        repeat(i, 11, arrow((x, top + 16), (x, top + 2), style="push")),
        line([(-half, top + 16), (half, top + 16)], "thin"),
        label(0, top + 16, words("q_d = {:3} kN/m", q_d), shift=(0, 10)),
        label(0, -9, words("{} × {} mm, L = {} m", b, h, L), shift=(0, -9)),
        area([(-half, -48), (-half, -48 + 14 * loaded), (half, -48 - 14 * loaded), (half, -48)], "pressure"),
        label(-half, -48, words("V_d = {:3} kN", V_d), shift=(0, -10), anchor="start"),
        area([(u * half, -76 - round(26 * (1 - u**2), 2) * loaded) for u in ALONG], "pressure"),
        label(0, -102, words("M_d = {:3} kNm", M_d), shift=(0, -9)),
        line([(-half, level), (half, level)], "thin"),
        line(bent(0), "muted dashed", when=w_c > 0, legend=words("w_c = {:3} mm", w_c)),
        line(bent(w_inst), "c1", legend=words("w_inst = {:3} mm", w_inst)),
        line(bent(w_fin), "c2", legend=words("w_fin = {:3} mm", w_fin)),
        height=215,
    )


def support(c: Calculator, outwards: Term, inwards: Term) -> Picture:
    h, contact, overhang, l_ef_90 = c.named("h", "l_support", "overhang", "l_ef_90")
    right = let(contact + maximum(0.6 * contact, 60))
    size = let(right + overhang)
    top, start, stop = let(minimum(h, 0.3 * size)), let(-outwards), let(contact + inwards)
    return drawing(
        "The lower edge of the beam on its support, in mm. The fibres spread the pressure by up to 30 mm each way, "
        "but only where there is timber.",
        box(-overhang, 0, right, top, "timber"),
        box(0, -0.12 * size, contact, 0, "concrete"),
        area(
            [(0, 0), (start, minimum(top, 30)), (start, top), (stop, top), (stop, minimum(top, 30)), (contact, 0)],
            "pressure",
        ),
        dimension((start, top), (stop, top), words("l_ef_90 = {}", l_ef_90)),
        dimension((0, -0.12 * size), (contact, -0.12 * size), words("{}", contact), -14),
        height=130,
    )


def buckling_curve(c: Calculator) -> Picture:
    now, held = c["lambda_rel_m"], c["restraint"] == "continuous"
    slenderness, end = Parameter(), let(maximum(2.5, 1.1 * now))
    return chart(
        "Stocky beams reach their strength, and slender ones buckle elastically. In between, bows and twists cost most.",
        Axis("relative slenderness lambda_rel_m"),
        Axis("k_crit", 0, 1.3),
        curve(
            slenderness, 1 / slenderness**2, Sweep(slenderness, 0.88, 1.4, 12), "muted dashed", legend="elastic, 1/λ²"
        ),
        line([(0, 1), (0.75, 1), (1.4, lateral_factor(let(1.4)))], "c1"),
        curve(slenderness, lateral_factor(slenderness), Sweep(slenderness, 1.4, end, 24, log=True)),
        dot(now, lateral_factor(now), "open ink", when=held, legend="if it were not held"),
        dot(now, c["k_crit"], legend="this beam"),
        height=170,
    )
