"""The pictures of `moment-rotation`."""

import math

from ...engine import Calculator, Like, Term, at, ceil, floor, let, maximum, minimum, words
from ...engine.pictures import (
    Axis,
    Mark,
    Marks,
    Parameter,
    Picture,
    Point,
    area,
    arrow,
    box,
    chart,
    circle,
    dimension,
    dot,
    drawing,
    label,
    line,
    only,
    repeat,
)
from ...rules.drawings.marks import in_use


def _spring(length: Term, y: Like, style: str) -> Mark:
    waves = [0, 0, 1, -1, 1, -1, 1, -1, 0, 0]
    shares = [0, 0.2, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.8, 1]
    return line([(share * length, y + 0.09 * wave * length) for share, wave in zip(shares, waves, strict=True)], style)


def springs(joint: Calculator) -> Picture:
    z, compression, h_c = joint["z"], joint["compression"], in_use(joint.inputs["h_c"])
    z_ef, n, i = joint["z_ef"], let(minimum(joint["n"], 60)), Parameter()
    size = let(maximum(z, h_c))
    gap, pitch, top, bottom = (
        let(0.5 * size),
        let(0.09 * size),
        let(z + h_c / 2),
        let(minimum(-0.25 * size, z - h_c / 2)),
    )
    rows = let(maximum(minimum(n, 3), ceil(n / 10)))
    column = let(floor((i + 0.5) / rows))
    arc = [
        (-1.1 * size + 0.25 * size * math.cos(angle), 0.5 * z + 0.25 * size * math.sin(angle))
        for angle in (math.radians(step) for step in range(235, 124, -10))
    ]
    triangular = compression == "triangular"
    return drawing(
        "One member end at the limit (schematic, mm). The dowel group and the contact zone are springs with equal and opposite forces.",
        box(-1.15 * size, bottom, 0, top, "timber"),
        box(gap, bottom, gap + 0.06 * size, top + 0.05 * size, "concrete"),
        box(-(ceil(n / rows) + 1) * pitch, -rows * pitch / 2, 0, rows * pitch / 2, "steel faint"),
        repeat(
            i, n, circle(-(column + 1.3) * pitch, (i - column * rows - (rows - 1) / 2) * pitch, 0.2 * pitch, "fastener")
        ),
        box(-0.18 * size, z - h_c / 2, 0, top, "pressure", when=~triangular, legend="contact stress"),
        area([(0, z - h_c / 2), (0, top), (-0.36 * size, top)], "pressure", when=triangular, legend="contact stress"),
        _spring(gap, 0, "tension"),
        only(compression != "rigid", _spring(gap, z_ef, "compression"), label(gap / 2, z_ef, "K_c", shift=(0, -20))),
        only(
            compression == "rigid",
            line([(0, z), (gap, z)], "compression heavy"),
            label(gap / 2, z, "rigid", shift=(0, -16)),
        ),
        label(gap / 2, 0, "K_t", shift=(0, 20)),
        label(gap + 0.06 * size, 0, words("T_p = {:3} kN", joint["T_p"]), shift=(6, -15), anchor="start"),
        dimension((gap + 0.06 * size, 0), (gap + 0.06 * size, z_ef), words("z_ef = {:3}", z_ef), -12),
        line(arc, "force"),
        arrow(arc[-3], arc[-1]),
        label(-1.1 * size, 0.5 * size, words("M_p = {:3} kNm", joint["M_p"]), anchor="start"),
        height=190,
    )


def curves(joint: Calculator) -> Picture:
    compression, phi, M, M_p, phi_u = joint.named("compression", "phi", "M", "M_p", "phi_u")
    contact = {joint[name]: in_use(joint.inputs[name]) for name in ("h_c", "K_c")}
    marks: list[Marks] = []
    for variant, colour in {"rigid": "c1", "rectangular": "c2", "triangular": "c3"}.items():
        ends = [
            let(at(minimum(joint[name], phi_u), {compression: variant, **contact}))
            for name in ("phi_1", "phi_2", "phi_u")
        ]
        points: list[Point] = [
            (0, 0),
            *((end, let(at(M, {compression: variant, phi: end, **contact}))) for end in ends),
        ]
        marks += [
            line(points, f"{colour} bold", when=compression == variant, legend=variant),
            line(points, f"{colour} dashed", when=compression != variant, legend=variant),
            line([points[-1], (ends[-1], 0)], f"{colour} dotted", when=compression == variant),
        ]
    return chart(
        "Moment against rotation for the three models of the contact zone. The chosen one is bold.",
        Axis("rotation in mrad"),
        Axis("M in kNm", 0, 1.2 * at(M_p, {compression: "triangular", **contact})),
        marks,
        label(phi_u, 0, words("phi_u = {:3}", phi_u), shift=(-5, 12), anchor="end", when=phi < 3 * phi_u),
        dot(phi, M, legend="chosen rotation"),
    )
