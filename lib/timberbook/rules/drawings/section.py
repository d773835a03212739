"""The section through any of the five joint types, with or without glued-on panels, and the bars of its modes."""

from collections.abc import Mapping

from ...engine import Calculator, Like, Term, cases, let, maximum, minimum, term, words
from ...engine.pictures import Bar, Marks, Picture, bars, dimension, drawing, only
from ..fasteners.blocks import Governing, Modes
from ..fasteners.kinds import JointType
from ..fasteners.modes import of_letter
from .mechanism import Layer, ShearPlane, Side, fits, measure_beside, member, pull


def section(
    c: Calculator,
    joint: JointType,
    caption: Term,
    drawn: Term,
    force: Term,
    f_h: Mapping[int, Term],
    panel: Layer | None = None,
) -> Picture:
    """`drawn` is the letter of the mode, and `force` its capacity in N by plain mechanics."""
    t_1, t_2, t_steel, d = c.named("t_1", "t_2", "t_steel", "d")
    steel_left, steel_right = joint.among("steel-outer"), joint.among("steel-single", "steel-central")
    double, central = ~joint.single, joint.among("steel-central")
    outer = let(cases((steel_left, t_steel), (joint.is_timber[1], t_1), otherwise=t_2))
    # The thickness of a central plate has no effect, and is no input.
    core = let(cases((central, 0.8 * d), (steel_right, t_steel), otherwise=t_2))

    def side(index: int, t: Term, steel: Term) -> Side:
        state = of_letter(joint.type, drawn, {mode: mode.states[index] for mode in joint.modes})
        layer = panel and Layer(let(cases((steel, 0), otherwise=panel.t)), panel.f_h)
        return Side(state, t, cases((steel, f_h[2 - index]), otherwise=f_h[1 + index]), layer)

    sides = side(0, outer, steel_left), side(1, let(cases((double, core / 2), otherwise=core)), steel_right)
    s_left, s_right = (term(one.panel.t if one.panel else 0) for one in sides)
    twice = cases((double, 2), otherwise=1)
    left, right = sides[0].back, let(core + twice * s_right)
    width = let(right + twice * left)
    # A stout fastener in thin members gets short members and low pressure blocks, so that the drawing stays large.
    reach = let(maximum(minimum(3.3 * d, 1.2 * d + 0.5 * width), 0.22 * width))
    plane = ShearPlane(*sides, d, force, pressure=let(minimum(1.1 * d, 0.4 * (reach - d) + 0.2 * d)))
    slip, top = plane.slip(), let(0.7 * reach)

    def glued(x_0: Like, x_1: Term, *, up: bool) -> Marks:
        return only(abs(x_1 - x_0) > 0, member(x_0, x_1, d, slip, reach, up=up, style="panel")) if panel else []

    def side_member(face: Like, sign: int) -> Marks:
        glue, back = let(face + sign * s_left), let(face + sign * left)
        return [
            member(glue, back, d, slip, reach, up=False, style=cases((steel_left, "steel"), otherwise="timber")),
            glued(face, glue, up=False),
            pull((glue + back) / 2, reach, cases((double, "F/2"), otherwise="F"), up=False),
        ]

    start, end = s_right, let(s_right + core)
    text_1 = let(words("{} = {}", cases((steel_left, "t_steel"), (joint.is_timber[1], "t_1"), otherwise="t_2"), outer))
    text_2 = let(cases((steel_right, words("t_steel = {}", core)), otherwise=words("t_2 = {}", core)))
    wide_1, wide_2 = let(fits(outer, reach)), let(fits(core, reach))
    measures: list[Marks] = [
        dimension((-left, top), (-s_left, top), text_1, 10, when=wide_1),
        only(~wide_1, measure_beside(-left, -s_left, top, text_1, "left")),
        dimension((start, -top), (end, -top), text_2, -10, when=wide_2 & ~central),
        only(~wide_2 & ~central, measure_beside(start, end, reach, text_2, "right")),
        dimension((-left, -slip / 2 - d / 2), (-left, -slip / 2 + d / 2), words("d = {}", d)),
    ]
    if panel:
        s = term(panel.t)
        text = words("s = {}", s)
        measures += [
            only((s > 0) & ~double, measure_beside(-s, 0, -reach, text, "right", below=True)),
            only((s > 0) & double & ~steel_left, measure_beside(right, right + s, top, text, "right")),
            only((s > 0) & steel_left, measure_beside(0, s, reach, text, "left")),
        ]
    return drawing(
        caption,
        side_member(0, -1),
        member(start, end, d, slip, reach, up=True, style=cases((steel_right, "steel"), otherwise="timber second")),
        glued(0, start, up=True),
        pull((start + end) / 2, reach, "F", up=True),
        only(
            double, glued(end, end + s_right, up=True), side_member(right, 1), plane.marks(slip, right, mirrored=True)
        ),
        plane.marks(slip),
        measures,
        height=215,
    )


def all_modes(joint: JointType, modes: Modes, governing: Governing, w: Term) -> Picture:
    counts: dict[str, Like] = {"any": True, "thin": w < 1, "thick": w > 0}
    rows = []
    for mode in joint.modes:
        force, name = modes.forces[mode], f"{mode.letter}, {mode.meaning}{mode.plate_note}"
        governs = (force <= governing.least[mode.plate]) & counts[mode.plate]
        marked, colour = cases((governs, f"▸ {name}"), otherwise=name), cases((governs, "c2"), otherwise="c1")
        rows.append(Bar(marked, force, colour, joint.among(mode.joint), force - modes.without_rope[mode]))
    caption = "All modes of this joint. The weakest (▸) governs."
    return bars(caption, "kN per fastener and shear plane", rows, hatched="rope effect")
