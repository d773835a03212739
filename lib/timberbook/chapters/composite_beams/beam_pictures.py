"""The pictures of `jointed-beam`."""

from ...engine import Calculator, Term, at, cases, exp, let, maximum, minimum, words
from ...engine.pictures import (
    Axis,
    Marks,
    Parameter,
    Picture,
    Sweep,
    box,
    chart,
    curve,
    dot,
    drawing,
    label,
    level,
    line,
)
from .shapes import TINY, band, bent, stress_block, supports

EDGES = ("sigma_1_top", "sigma_1_bottom", "sigma_2_top", "sigma_2_bottom")


def _levels(c: Calculator, depth: Term | float) -> tuple[Term, list[Term]]:
    """The scale that makes the beam `depth` deep, and the heights of its four edges from the top down."""
    h_1, t_gap, h_2 = c.named("h_1", "t_gap", "h_2")
    scale = let(depth / (h_1 + t_gap + h_2))
    return scale, [let(scale * y) for y in (h_1 + t_gap + h_2, t_gap + h_2, h_2, 0)]


def stresses(c: Calculator) -> Picture:
    b_1, b_2 = c.named("b_1", "b_2")
    depth = c["h_1"] + c["t_gap"] + c["h_2"]
    scale, z = _levels(c, minimum(72, 340 * depth / maximum(b_1, b_2)))
    half_1, half_2, base = let(scale * b_1 / 2), let(scale * b_2 / 2), 122
    marks: list[Marks] = [
        box(175 - minimum(half_1, half_2), base + z[2], 175 + minimum(half_1, half_2), base + z[1], "shade"),
        box(175 - half_1, base + z[1], 175 + half_1, base + z[0], "concrete"),
        box(175 - half_2, base, 175 + half_2, base + z[2], "timber"),
        line([(175, base + z[2] / 2), (175, base + (z[0] + z[1]) / 2)], "ink"),
    ]
    actual = [c[name] for name in EDGES]
    loose, glued = ([let(at(sigma, {c["gamma_u"]: gamma})) for sigma in actual] for gamma in (0, 1))
    zoom = let(50 / maximum(*(abs(sigma) for sigma in (*loose, *actual, *glued)), TINY))
    _, y = _levels(c, 80)
    for x, name, sigma in ((55, "loose", loose), (175, "this joint", actual), (295, "glued", glued)):
        marks += [
            [box(x - 55, y[i + 1], x + 55, y[i], "shade") for i in (0, 2)],
            [stress_block(x, y[i], y[i + 1], let(zoom * sigma[i]), let(zoom * sigma[i + 1])) for i in (0, 2)],
            line([(x, 0), (x, 80)], "thin"),
            label(x, 80, name, shift=(0, 26)),
            label(x, 80, words("{:3}", sigma[0]), shift=(0, 9)),
            label(x, 0, words("{:3}", sigma[3]), shift=(0, -10)),
        ]
    return drawing(
        "The section to scale, and its stresses at midspan in N/mm2: loose, with this joint, and glued.", marks
    )


def slip(c: Calculator) -> Picture:
    scale, y = _levels(c, 64)
    unstrained_1 = let((y[0] + y[1]) / 2 - scale * c["gamma_u"] * c["a_1_u"])
    unstrained_2 = let(y[2] / 2 + scale * c["a_2_u"])
    fibres = [(one, let(one - (unstrained_1 if i < 2 else unstrained_2))) for i, one in enumerate(y)]
    heads = ((let(y[1] + 4), let(y[1] + 4 - unstrained_1)), (let(y[2] - 4), let(y[2] - 4 - unstrained_2)))
    return drawing(
        words(
            "Under the design load the ends slip by {:2} mm, and the middle not at all. Depth, sag and slip are magnified.",
            1000 * c["F_d"] / c["K_u"],
        ),
        supports(0),
        band(fibres[0], fibres[1], "concrete"),
        band(fibres[2], fibres[3], "timber"),
        [line([bent(i / 5.4, *head) for head in heads], "fastener") for i in range(-5, 6)],
    )


def stiffness(c: Calculator) -> Picture:
    K, s, EI = c.named("K_ser", "s", "EI_ef_ser")
    centre = let(K / c["u_ser"] ** 2)  # near the middle of the rise, whatever the joint
    sweep = Sweep.around(K, centre / 100, centre * 1000, 41, log=True)
    return chart(
        "A stiffer joint pays only in the middle of this curve. The dot is this beam.",
        Axis("K_ser/s in N/mm2", None, log=True),
        Axis("EI_ef in kNm2", 0, 1.15 * c["EI_rigid"]),
        level(c["EI_0"], "loose"),
        level(c["EI_rigid"], "glued"),
        curve(K / s, EI, sweep),
        dot(K / s, EI),
        height=170,
    )


def shear_flow(c: Calculator) -> Picture:
    L, xi = c["L"], Parameter()
    u, glued = c["u_u"], let(c["beta"] * c["V_d"])
    lost = (exp(u * (xi - 1)) - exp(-u * (xi + 1))) / (u * (1 + exp(-2 * u)))  # sinh(u xi)/(u cosh u)
    flow = cases((u < 0.01, u**2 * xi * (3 - xi**2) / 6), otherwise=xi - lost)
    return chart(
        "The force that the joint passes on, from midspan to the support. The gamma method overrates it at the end.",
        Axis("distance from midspan, in m", 0, L / 2),
        Axis("shear flow in kN/m"),
        line([(0, 0), (L / 2, 1000 * c["F_d"] / c["s"])], "c2 dashed", legend="gamma method"),
        curve(xi * L / 2, glued * flow, Sweep(xi, 0, 1, 41), legend="exact"),
        height=170,
    )
