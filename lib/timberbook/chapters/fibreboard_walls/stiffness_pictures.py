"""The pictures of `wall-stiffness`. `shares` are those of the four springs in the sway."""

from collections.abc import Callable

from ...engine import Calculator, Like, Term, let, maximum, minimum, term, words
from ...engine.pictures import Axis, Marks, Picture, Point, area, box, chart, drawing, label, line, upright

SWAY = 0.17  # of the height, as drawn
OUTLINE = [(0, k / 8) for k in range(9)] + [(1, k / 8) for k in range(8, -1, -1)]
CORNERS = [(0, 0), (0, 1), (1, 1), (1, 0)]


def shapes(length: Term, height: Term, shares: dict[str, Term]) -> Picture:
    """Each shape gives the movement (u, v) of the point (x, y), both counted in panel lengths and heights."""
    b, h = let(minimum(62, 100 * length / height)), let(minimum(100, 62 * height / length))
    tilt = let(b / h)

    def shear(x: float, y: float) -> Point:
        return y, 0

    def bend(x: float, y: float) -> Point:
        return (3 * y**2 - y**3) / 2, (0.5 - x) * (3 * y - 1.5 * y**2) * tilt

    def rock(x: float, y: float) -> Point:
        return y, -x * tilt

    def turn(x: float, y: float) -> Point:  # the stiff board turns between the sheared ribs
        return 0.5 + 0.3 * (y - 0.5), 0.3 * (0.5 - x) * tilt

    def placed(shape: Callable[[float, float], Point], points: list[tuple[float, float]], x_0: Like) -> list[Point]:
        moved = [(x, y, *shape(x, y)) for x, y in points]
        return [(x_0 + x * b + SWAY * h * u, y * h + SWAY * h * v) for x, y, u, v in moved]

    marks: list[Marks] = []
    movements = ((shear, turn), (shear, shear), (bend, bend), (rock, rock))
    for place, ((part, share), (frame, board)) in enumerate(zip(shares.items(), movements, strict=True)):
        x_0 = 82 * place - b / 2
        points: list[tuple[float, float]] = [*(OUTLINE if frame is bend else CORNERS)]
        ribs = placed(frame, points, x_0)
        marks += [
            box(x_0, 0, x_0 + b, h, "muted outline dashed"),
            area(placed(board, points, x_0), "concrete"),
            line([*ribs, ribs[0]], f"c{place + 1} bold"),
            label(82 * place, -SWAY * b, part, shift=(0, -12)),
            label(82 * place, -SWAY * b, words("{:2} %", 100 * share), shift=(0, -28)),
        ]
    return drawing(
        "The four ways in which the panel gives, exaggerated, with their shares of the sway.", marks, height=150
    )


def stacked(c: Calculator, shares: dict[str, Term]) -> Picture:
    u, limit = c["u"], c["h"] / 150
    marks: list[Marks] = []
    start: Term = term(0)
    for place, (part, share) in enumerate(shares.items(), 1):
        end = let(start + share * u)
        marks.append(box(start, 0.25, end, 0.75, f"c{place}", legend=words("{} {:3}", part, share * u)))
        start = end
    marks.append(upright(limit, legend="limit h / 150"))
    return chart(
        "The four parts of the sway, in mm, against the limit in service.",
        Axis("u in mm", 0, 1.05 * maximum(u, limit)),
        Axis("", 0, 1),
        marks,
        height=70,
    )
