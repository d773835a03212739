"""The pictures of `splitting`."""

from ...engine import Calculator, Term, at, cos, let, maximum, minimum, sin, sqrt, words
from ...engine.pictures import (
    Axis,
    Parameter,
    Picture,
    Sweep,
    arrow,
    box,
    chart,
    circle,
    curve,
    dimension,
    dot,
    drawing,
    label,
    level,
    line,
    only,
)


def beam(c: Calculator) -> Picture:
    b, h, h_e, w_pl, alpha, share, F_Ed, F_v_Ed = c.named("b", "h", "h_e", "w_pl", "alpha", "share", "F_Ed", "F_v_Ed")
    half = let(maximum(1.3 * h, 0.7 * w_pl, 0.8 * b))
    unit, plate = let(half / 1.3), w_pl > 0
    crack, radius = let(maximum(0.55 * half, 0.6 * w_pl)), let(minimum(0.035 * h, h_e / 6, 0.8 * (h - h_e)))
    cut, axis, tall = let(half + 0.25 * unit), let(-0.95 * unit), let(0.3 * unit / maximum(share, 1))
    sides = ((-1, let(share * tall), F_v_Ed), (1, let((share - 1) * tall), abs(share - 1) * F_Ed * sin(alpha)))
    return drawing(
        "The member and its section, to scale, in mm. Below is the shear force; the larger side counts.",
        box(-half, 0, half, h, "timber"),
        [line([(-0.95 * half, part * h), (0.95 * half, part * h)], "grain") for part in (0.15, 0.5, 0.85)],
        box(-w_pl / 2, -0.1 * unit, w_pl / 2, h_e, "steel", when=plate),
        line([(-crack, h_e), (crack, h_e)], "bad bold"),
        label(-crack, h_e, "crack", shift=(0, 10), anchor="start", style="bad"),
        only(~plate, [circle(0, part * h_e, radius, "fastener") for part in (0.5, 1)]),
        arrow((0, 0), (0.45 * unit * cos(alpha), -0.45 * unit * sin(alpha))),
        label(0, 0, words("F_Ed = {} kN", F_Ed), shift=(-8, -16), anchor="end"),
        dimension((-half, 0), (-half, h_e), words("h_e = {}", h_e), 8),
        box(cut, 0, cut + b, h, "timber second"),
        line([(cut, h_e), (cut + b, h_e)], "bad bold"),
        dimension((cut, h), (cut + b, h), words("b = {}", b), 8),
        dimension((cut + b, 0), (cut + b, h), words("{}", h), -8),
        [box(0, axis, sign * half, axis + height, "pressure") for sign, height, _ in sides],
        line([(-half, axis), (half, axis)], "ink"),
        label(-half, axis, words("F_v_Ed = {:3} kN", F_v_Ed), shift=(0, -11), anchor="start"),
        label(half, axis + maximum(sides[1][1], 0), words("{:3} kN", sides[1][2]), shift=(0, 10), anchor="end"),
        height=200,
    )


def against_depth(c: Calculator) -> Picture:
    F_90_Rd, F_v_Ed, now = c.named("F_90_Rd", "F_v_Ed", "depth_ratio")
    ratio = Parameter()
    capacity = at(F_90_Rd, {c["h_e"]: ratio * c["h"]})
    return chart(
        "The further the joint reaches from the loaded edge, the more it carries before the member splits.",
        Axis("h_e / h", 0, 1),
        Axis("F_90_Rd in kN"),
        curve(ratio, capacity, Sweep(ratio, 0, maximum(0.9, now), 46)),
        level(F_v_Ed, legend="F_v_Ed"),
        dot(now, F_90_Rd, legend="this joint"),
    )


def running_crack(F_90_Rk: Term, x: Term, h: Term, h_e: Term, E: Term, G: Term) -> Term:
    """The shear force that drives on a crack of half length x."""
    return F_90_Rk / sqrt(1 + 2.5 * G / E * (x / h_e) ** 2 / (1 - h_e / h))


def against_crack(c: Calculator) -> Picture:
    h, h_e, F_90_Rk, E, G = c.named("h", "h_e", "F_90_Rk", "E_0_mean", "G_mean")
    x = Parameter()
    return chart(
        "The longer the crack, the less force drives it on. Once it has started, it runs.",
        Axis("crack length x to each side, in mm"),
        Axis("V in kN"),
        curve(x, running_crack(F_90_Rk, x, h, h_e, E, G), Sweep(x, 0, 4 * h_e, 33), "c2"),
        dot(0, F_90_Rk, legend="F_90_Rk"),
        height=160,
    )
