"""Draws a Johansen mechanism: x runs along the fastener, and the members are pulled up and down."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ...engine import Like, Term, cases, let, maximum, minimum, term
from ...engine.pictures import Marks, area, arrow, box, dimension, dot, label, line, only


@dataclass(frozen=True, eq=False)
class Layer:
    t: Like
    f_h: Like


@dataclass(frozen=True, eq=False)
class Side:
    """One member's share of a shear plane: half its thickness if the fastener is symmetric about its middle.

    In timber the fastener may "crush" it, "hold" still, "turn" or form a "hinge". A plate is a "pin" or a "clamp".
    """

    state: Like
    t: Like
    f_h: Like = 1
    panel: Layer | None = None  # glued on, between the shear plane and the member
    batten: Layer | None = None  # loose, behind the member

    @property
    def back(self) -> Term:
        """From the shear plane to the member's far face."""
        return term(self.t) if self.panel is None else let(term(self.panel.t) + self.t)

    @property
    def end(self) -> Term:
        """From the shear plane to the end of the fastener."""
        return self.back if self.batten is None else let(self.back + self.batten.t)

    @property
    def strongest(self) -> Term:
        layers = [layer for layer in (self.panel, self.batten) if layer is not None]
        present = [cases((term(layer.t) > 0, layer.f_h), otherwise=0) for layer in layers]
        return maximum(self.f_h, *present) if present else term(self.f_h)

    def bearing(self) -> list[tuple[Like, Like, Like]]:
        """From, to and embedment strength of the layers that take the force."""
        if self.panel is None:
            return [(0, self.t, self.f_h)]
        return [(0, self.panel.t, self.panel.f_h), (self.panel.t, self.back, self.f_h)]


@dataclass(frozen=True, eq=False)
class ShearPlane:
    """`force` (N) is that of plain mechanics, which places hinges and pivots. The left member moves down."""

    left: Side
    right: Side
    d: Like
    force: Like
    pressure: Like | None = None  # the height of the highest pressure block; by default 1.1 d

    def depth(self, side: Side) -> Term:
        """From the shear plane to the point where the fastener moves with the member, or to the end of the pressure."""
        state, total = term(side.state), sum((term(end) - start) * f_h for start, end, f_h in side.bearing())
        # In front of a pivot acts half the sum of R and the crushing force; in front of a hinge, R.
        front = let(
            cases((state == "turn", (self.force / term(self.d) + total) / 2), otherwise=self.force / term(self.d))
        )
        b = front / side.f_h
        if (panel := side.panel) is not None:
            beyond = front - term(panel.f_h) * panel.t
            b = cases((beyond < 0, front / panel.f_h), otherwise=panel.t + beyond / side.f_h)
        return let(
            cases(
                (state.among("turn", "hinge", "crush", "hold"), minimum(b, side.back)),
                (state == "pin", side.back / 2),
                otherwise=0,
            )
        )

    def slip(self) -> Term:
        """Large enough to see, small enough to keep the fastener's slope moderate."""
        return let(minimum(0.9 * term(self.d), 0.3 * (self.depth(self.left) + self.depth(self.right))))

    def axis(self, slip: Term) -> Callable[[Like], Term]:
        """The height of the bent fastener's axis, as a function of the distance to the right of the shear plane."""
        left, right, pivot = term(self.left.state), term(self.right.state), self.depth(self.left)
        slope = let(slip / (pivot + self.depth(self.right)))

        def height(x: Like) -> Term:
            straight = -slip / 2 + slope * (x + pivot)
            bent = cases((left.among("hinge", "clamp"), maximum(straight, -slip / 2)), otherwise=straight)
            bent = cases((right.among("hinge", "clamp"), minimum(bent, slip / 2)), otherwise=bent)
            return let(cases((left == "crush", slip / 2), (right == "crush", -slip / 2), otherwise=bent))

        return height

    def marks(self, slip: Term, x_0: Like = 0, *, mirrored: bool = False, y_0: float = 0) -> Marks:
        """The bent fastener, its pressure blocks and its hinges, with the shear plane at `x_0`."""
        d, sides, axis = term(self.d), {-1: self.left, 1: self.right}, self.axis(slip)
        strongest = let(maximum(self.left.strongest, self.right.strongest))
        highest = 1.1 * d if self.pressure is None else term(self.pressure)

        def point(sign: int, depth: Like) -> tuple[Term, Term]:
            x = sign * term(depth)
            return let(x_0 - x if mirrored else x_0 + x), y_0 + axis(x) if y_0 else axis(x)

        def block(sign: int, start: Like, end: Like, f_h: Like, push: int) -> Marks:
            """`push` is 1 where the pressure opposes the force, and -1 beyond a pivot."""
            up = -sign * push
            shape = _block(point(sign, start), point(sign, end), up * d / 2, let(up * highest * f_h / strongest))
            return only(term(end) > start, shape)

        points: dict[int, list[tuple[Term, Term]]] = {}
        blocks: list[Marks] = []
        hinges: list[Marks] = []
        for sign, side in sides.items():
            state, depth = term(side.state), self.depth(side)
            points[sign] = [point(sign, 0), fixed := point(sign, depth), point(sign, side.end)]
            near = [block(sign, start, minimum(end, depth), f_h, 1) for start, end, f_h in side.bearing()]
            far = [block(sign, maximum(start, depth), end, f_h, -1) for start, end, f_h in side.bearing()]
            if side.batten is not None:
                middle, f_h = (side.back + side.end) / 2, side.batten.f_h
                far += [block(sign, side.back, middle, f_h, 1), block(sign, middle, side.end, f_h, -1)]
            blocks += [only(state.among("crush", "turn", "hinge"), near), only(state == "turn", far)]
            hinges += [
                dot(*fixed, "hinge", when=state.among("hinge", "clamp"), legend="plastic hinge"),
                dot(*fixed, "pivot", when=state == "turn", legend="pivot"),
            ]
        centre = [*reversed(points[-1]), *points[1][1:]]
        outline = [(x, y + d / 2) for x, y in centre] + [(x, y - d / 2) for x, y in reversed(centre)]
        return [blocks, area(outline, "fastener"), hinges]


def _block(start: tuple[Term, Term], end: tuple[Term, Term], face: Term, height: Term) -> Marks:
    """Pressure on one face of the fastener, with an arrow that points at it."""
    (x_0, y_0), (x_1, y_1) = start, end
    corners = [(x_0, y_0 + face), (x_1, y_1 + face), (x_1, y_1 + face + height), (x_0, y_0 + face + height)]
    x, y = (x_0 + x_1) / 2, (y_0 + y_1) / 2 + face
    push = arrow((x, y + height), (x, y), style="push", when=abs(x_1 - x_0) > abs(face))
    return [area(corners, "pressure", legend="embedment pressure"), push]


def member(x_0: Like, x_1: Like, d: Like, slip: Term, reach: Term, *, up: bool, style: Like = "timber") -> Marks:
    """A member with its hole, shifted by half the slip and cut off `reach` from the fastener on its loaded side."""
    sign = 1 if up else -1
    y, radius = sign * slip / 2, term(d) / 2
    return [box(x_0, -0.7 * sign * reach, x_1, sign * reach, style), box(x_0, y - radius, x_1, y + radius, "void")]


def pull(x: Like, reach: Term, text: Like, *, up: bool) -> Marks:
    """The force on a member."""
    sign = 1 if up else -1
    return arrow((x, sign * reach), (x, sign * 1.4 * reach), text, "force ahead")


def fits(t: Term, reach: Term) -> Term:
    """Whether a label has room across the thickness `t`. These drawings are scaled so that `reach` is some 75 pixels."""
    return t > 0.75 * reach


def measure_beside(
    x_0: Like, x_1: Like, y: Like, text: Like, side: Literal["left", "right"], *, below: bool = False
) -> Marks:
    """A dimension that is too short for its label, which stands beside it."""
    offset = -10 if below else 10
    if side == "left":
        beside = label(x_0, y, text, shift=(-7, offset), anchor="end")
    else:
        beside = label(x_1, y, text, shift=(7, offset), anchor="start")
    return [dimension((x_0, y), (x_1, y), "", offset), beside]


def couple(x: float, text: str, side: int) -> Marks:
    """A moment in a free body: an anticlockwise arrow to the left (side -1) or right of x."""
    points = [
        (x + side * 11 * np.cos(angle), side * 11 * np.sin(angle)) for angle in np.radians(np.linspace(-65, 65, 14))
    ]
    return [line(points, "force"), arrow(points[-2], points[-1]), label(x + side * 19, 0, text)]


def cut_fastener(length: float, moment: str, *blocks: tuple[float, float, float]) -> Marks:
    """A fastener cut at the shear plane, x = 0, with R and a `moment` there. Each block of pressure is from, to, height."""
    marks: list[Marks] = [box(0, -4, length, 4, "fastener"), couple(-3, moment, -1)]
    for start, end, height in blocks:
        face, count = np.copysign(4, height), max(1, round((end - start) / 16))
        places = np.linspace(start, end, 2 * count + 1)[1::2]
        marks += [box(start, face, end, face + height, "pressure")]
        marks += [arrow((x, face + height), (x, face), style="push") for x in places]
    return [marks, arrow((0, -26), (0, -4)), label(0, -21, "R", shift=(-6, 0), anchor="end")]


def in_member(t: float, b: float, *, turns: bool, panel: float = 0) -> Marks:
    """The fastener in one member, behind its `panel` if it has one. At the depth b it turns, or else it yields."""
    blocks = [(0, panel, 24)] * bool(panel) + [(panel, b, 12)] + [(b, t, -12)] * turns
    at_b = dot(b, 0, "pivot") if turns else [dot(b, 0, "hinge"), couple(b + 3, "M_y", 1)]
    return [cut_fastener(t if turns else b, "m", *blocks), at_b, dimension((0, -30), (b, -30), "b", -14)]
