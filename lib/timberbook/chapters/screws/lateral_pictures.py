"""The pictures of `screw-lateral`."""

from ...engine import Calculator, Term, cases, cos, let, maximum, sin, words
from ...engine.pictures import (
    Axis,
    Marks,
    Parameter,
    Picture,
    Sweep,
    arrow,
    box,
    chart,
    curve,
    dimension,
    dot,
    drawing,
    line,
    only,
)
from ...rules.drawings.mechanism import ShearPlane, Side, fits, measure_beside, member, pull
from ...rules.drawings.section import all_modes
from ...rules.fasteners.blocks import Governing, Modes
from ...rules.fasteners.modes import Mode, of_letter
from . import sketch
from .tension import Chain


def pictures(chain: Chain, modes: Modes, governing: Governing) -> list[Picture]:
    bars = all_modes(chain.screw.joint, modes, governing, chain.c["w"])
    return [_section(chain, modes, governing.drawn), bars, _circle(chain.c)]


def _states(mode: Mode) -> tuple[str, ...]:
    """Under the head and at the point. The modes of a single plate name the timber first."""
    return mode.states[::-1] if mode.joint == "steel-single" else mode.states


def _section(chain: Chain, modes: Modes, drawn: Term) -> Picture:
    c, (joint, d, _), symbols = chain.c, chain.screw, modes.symbols
    timber, d_ef, t_2, l_ef = joint.timber_only, symbols["d"], symbols["t_2"], chain.point.l_ef
    t_1 = let(cases((timber, c["t_1"]), otherwise=c["t_steel"]))
    states = [of_letter(joint.type, drawn, {mode: _states(mode)[i] for mode in joint.modes}) for i in (0, 1)]
    force = of_letter(joint.type, drawn, {mode: mode.force(**symbols, code=False) for mode in joint.modes})
    rope = of_letter(joint.type, drawn, {mode: modes.forces[mode] - modes.without_rope[mode] for mode in joint.modes})
    plane = ShearPlane(Side(states[0], t_1, symbols["f_1"]), Side(states[1], t_2, symbols["f_2"]), d_ef, force)
    d_h = let(cases((timber, chain.d_h), otherwise=2 * d))
    slip, back = plane.slip(), let(t_2 + d)
    reach, axis = let(maximum(3.6 * d, 0.24 * (t_1 + back), d_h)), plane.axis(slip)
    top, wide = let(0.7 * reach), let(fits(t_1, reach))
    text = words("{} = {}", cases((timber, "t_1"), otherwise="t_steel"), t_1)
    pressing: list[Marks] = [
        arrow((side * 0.45 * reach, -0.5 * reach), (0, -0.5 * reach), style="c2", legend="rope force")
        for side in (-1, 1)
    ]
    caption = words(
        "Mode {}: {}.{} In mm; slip exaggerated.{}",
        drawn,
        of_letter(joint.type, drawn, {mode: mode.meaning for mode in joint.modes}),
        cases((rope > 0, words(" Rope effect: {:3} kN.", rope))),
        cases((drawn != c["mode"], " The nearer of two modes.")),
    )
    return drawing(
        caption,
        member(-t_1, 0, d_ef, slip, reach, up=False, style=cases((timber, "timber"), otherwise="steel")),
        box(0, -top, back, reach, "timber second"),
        box(0, (slip - d_ef) / 2, t_2, (slip + d_ef) / 2, "void"),
        pull(-t_1 / 2, reach, "F", up=False),
        pull(back / 2, reach, "F", up=True),
        sketch.thread(t_2 - l_ef, l_ef, d, axis=axis),
        sketch.thread(-chain.head.l_ef, cases((timber, chain.head.l_ef), otherwise=0), d, axis=axis),
        sketch.head(-t_1, axis(-t_1), d, d_h),
        plane.marks(slip),
        only(rope > 0, pressing),
        dimension((-t_1, top), (0, top), text, 10, when=wide),
        only(~wide, measure_beside(-t_1, 0, top, text, "left")),
        dimension((0, -top), (t_2, -top), words("t_2 = {}", t_2), -10, when=fits(t_2, reach)),
        only(~fits(t_2, reach), measure_beside(0, t_2, -top, words("t_2 = {}", t_2), "right", below=True)),
        height=200,
    )


def _circle(c: Calculator) -> Picture:
    eta_v, eta_ax, eta = c.named("eta_v", "eta_ax", "utilisation")
    angle, far = Parameter(), let(1.15 * maximum(1, eta_v, eta_ax))
    return chart(
        words("Points inside the circle pass. The distance from the origin is the utilisation, {:3}.", eta),
        Axis("shear, eta_v", 0, 1.6 * far),
        Axis("tension, eta_ax", 0, far),
        curve(cos(angle), sin(angle), Sweep(angle, 0, 90, 31), "c1 bold", legend="limit"),
        line([(0, 0), (eta_v, eta_ax)], "thin dashed"),
        dot(eta_v, eta_ax, legend="this joint"),
    )
