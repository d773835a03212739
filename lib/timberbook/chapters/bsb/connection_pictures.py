"""The pictures of `bsb-connection`."""

from ...engine import Calculator, Term, cases, let, lookup, maximum, minimum, words
from ...engine.pictures import (
    Bar,
    Parameter,
    Picture,
    arrow,
    bars,
    box,
    dimension,
    dot,
    drawing,
    label,
    line,
    only,
    repeat,
)
from ...rules.drawings.mechanism import ShearPlane, Side, fits, measure_beside, member, pull
from ...rules.fasteners import johansen

SLOT = 6  # mm; the plates are not checked, so their thickness is no input


def pictures(c: Calculator) -> list[Picture]:
    t_1, t_2, d, f_h, M_y, side, mid = c.named("t_1", "t_2", "d", "f_h_k", "M_y_Rk", "mode_side", "mode_mid")
    two_hinges = johansen.hinge_clamp(f_h, d, M_y)

    def plane(mode: Term, t: Term, forces: dict[str, Term]) -> ShearPlane:
        state = let(lookup(mode, {("f", "l"): "crush", "g": "turn", "h": "hinge"}))
        plate = Side(let(cases((state == "crush", "hold"), otherwise="clamp")), SLOT / 2)
        return ShearPlane(Side(state, t, f_h), plate, d, let(lookup(mode, forces)))

    outer = plane(
        side, t_1, {"f": johansen.crushing(f_h, t_1, d), "g": johansen.turn_clamp(f_h, t_1, d, M_y), "h": two_hinges}
    )
    inner = plane(mid, t_2 / 2, {"l": johansen.crushing(f_h, t_2, d, 0.5), "h": two_hinges})
    names = {"eta_dowels": "dowels", "eta_net": "net section", "eta_side": "side member, tension with bending"}
    rows = [Bar(name, c[key], cases((c[key] > 1, "bad"), otherwise="c1")) for key, name in names.items()]
    rows.append(Bar("side member, 40 % rule", c["eta_side_simple"], "muted"))
    utilisations = bars(
        "The four utilisations. The side member needs to pass only one of its two checks.", "utilisation", rows, limit=1
    )
    return [_section(c, outer, inner), _side_member(c, outer), utilisations]


def _section(c: Calculator, outer: ShearPlane, inner: ShearPlane) -> Picture:
    t_1, t_2, d = c.named("t_1", "t_2", "d")
    plates, i = let(minimum(c["plates"], 8)), Parameter()
    x = let(i * (t_2 + SLOT))  # the left face of plate i
    end = let((plates - 1) * (t_2 + SLOT) + SLOT)
    slip, reach = outer.slip(), let(maximum(4 * d, 0.17 * (end + 2 * t_1)))
    side_text, roomy = words("t_1 = {}", t_1), let(fits(t_1, reach))
    above = let(cases((fits(t_2, reach), 0.7), otherwise=1.4) * reach)  # between the plates, or over their arrows
    modes = cases(
        (plates > 1, words("{} outside, {} between the plates", c["mode_side"], c["mode_mid"])),
        otherwise=c["mode_side"],
    )
    cut = cases((c["plates"] > 8, " Only eight plates are drawn."), otherwise="")
    return drawing(
        words(
            "Section along one dowel: mode {}. To scale, in mm, with the slots taken as 6 mm; the slip is exaggerated.{}",
            modes,
            cut,
        ),
        [
            [member(x_0, x_0 + t_1, d, slip, reach, up=False), pull(x_0 + t_1 / 2, reach, "", up=False)]
            for x_0 in (-t_1, end)
        ],
        repeat(
            i,
            plates - 1,
            member(x + SLOT, x + SLOT + t_2, d, slip, reach, up=False),
            pull(x + SLOT + t_2 / 2, reach, "", up=False),
        ),
        repeat(
            i,
            plates,
            member(x, x + SLOT, d, slip, reach, up=True, style="steel"),
            pull(x + SLOT / 2, reach, "", up=True),
        ),
        outer.marks(slip),
        outer.marks(slip, end, mirrored=True),
        repeat(i, plates - 1, inner.marks(slip, x + SLOT, mirrored=True), inner.marks(slip, x + SLOT + t_2)),
        dimension((-t_1, 0.7 * reach), (0, 0.7 * reach), side_text, 8, when=roomy),
        only(~roomy, measure_beside(-t_1, 0, 0.7 * reach, side_text, "left")),
        dimension((SLOT, above), (SLOT + t_2, above), words("t_2 = {}", t_2), 8, when=plates > 1),
    )


def _side_member(c: Calculator, outer: ShearPlane) -> Picture:
    t_1, d, F, M_y = c.named("t_1", "d", "F_side", "M_y_Rk")
    bends = c["M_side"] > 0
    lever = let(cases((bends, M_y / (1000 * F)), otherwise=t_1 / 2))  # from the plate to the resultant
    top, bottom = let(0.75 * maximum(t_1, 5 * d)), let(-0.75 * maximum(t_1, 5 * d))
    return drawing(
        cases(
            (
                bends,
                words(
                    "Free body of a side member, per dowel. The force R acts e = {:3} mm off its axis, and bends it.",
                    t_1 / 2 - lever,
                ),
            ),
            otherwise="Free body of a side member, per dowel. The force R acts on its axis, so there is no bending.",
        ),
        box(-t_1, bottom, 0, top, "timber"),
        box(0, 0.4 * bottom, SLOT, 1.15 * top, "steel faint"),
        line([(-t_1 / 2, bottom), (-t_1 / 2, top)], "thin dashed"),
        box(-t_1, -d / 2, 0, d / 2, "fastener faint"),
        dot(0, 0, "hinge", when=outer.right.state == "clamp", legend="hinge at the plate"),
        arrow((-lever, 0), (-lever, 0.6 * top), "R", "force ahead"),
        arrow((-t_1 / 2, bottom), (-t_1 / 2, 1.5 * bottom), words("R = {:3} kN", F), "force ahead"),
        only(
            bends,
            dimension((-lever, top), (0, top), words("M_y / R = {:3} mm", lever), 24),
            dimension((-t_1 / 2, 0), (-lever, 0), "e", -24),
            label(-t_1, bottom, words("R e = {:3} Nm", F * (t_1 / 2 - lever)), shift=(-6, 0), anchor="end"),
        ),
        measure_beside(-t_1, -t_1 / 2, top, words("t_1 / 2 = {} mm", t_1 / 2), "left"),
        height=250,
    )
