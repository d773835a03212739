"""A scene as SVG. `svg.js` does the same in the browser, and a test holds the two together."""

import html
import math
from collections.abc import Callable, Sequence

from timberbook.engine.numbers import format_number
from timberbook.engine.symbols import markup

from .axes import Scale, scale
from .strokes import Scene, Stroke

Point = tuple[float, float]
SYMBOL = '<tspan class="symbol">{}</tspan><tspan class="sub" dy="3">{}</tspan><tspan dy="-3">\u200b</tspan>'
NARROW = " .,:;()/'ijltfr"
SIDESTEPS = [0, *(sign * pixels for pixels in range(3, 31, 3) for sign in (1, -1))]
LINE = 12.45  # px; no round figure, so that rounding errors never decide whether two labels meet


def figure(scene: Scene) -> str:
    sheet = _Sheet()
    width = 400
    (_chart if scene.axes else _drawing)(sheet, scene, width)
    _legend(sheet, scene.strokes, width)
    span = max(width, sheet.right - sheet.left + 8)
    view = _numbers((sheet.left + sheet.right - span) / 2, sheet.top - 4, span, sheet.bottom - sheet.top + 8)
    image = f'<svg class="tb-picture" role="img" aria-label="{html.escape(scene.caption)}" viewBox="{view}">'
    caption = f"<figcaption>{markup(scene.caption)}</figcaption>"
    return f'<figure class="tb-figure"><div>{image}{"".join(sheet.parts)}</svg></div>{caption}</figure>'


def _numbers(*values: float) -> str:
    return " ".join([f"{math.floor(min(max(value, -9999), 9999) * 10 + 0.5) / 10:g}" for value in values])


def _finite(point: Point) -> bool:
    return abs(point[0]) < 1e100 and abs(point[1]) < 1e100


def text_width(text: str) -> float:
    """An estimate, in pixels."""
    return sum(
        0 if letter == "_" else 4 if letter in NARROW else 9 if "A" <= letter <= "Z" or letter in "mw" else 7.25
        for letter in text
    )


class _Sheet:
    """SVG elements in pixels, y pointing down, and the box that they fill."""

    def __init__(self) -> None:
        self.parts: list[str] = []
        self.labels: list[tuple[float, float, float]] = []  # left, right, y
        self.left = self.top = self.right = self.bottom = 0.0

    def include(self, x: float, y: float) -> None:
        self.left, self.right = min(self.left, x), max(self.right, x)
        self.top, self.bottom = min(self.top, y), max(self.bottom, y)

    def path(self, points: Sequence[Point], style: str, closed: bool = False) -> None:
        steps, pen = [], "M"
        for point in points:
            if _finite(point):
                steps.append(pen + _numbers(*point))
            pen = "L" if _finite(point) else "M"
        if steps:
            self.parts.append(
                f'<path class="{"area" if closed else "line"} {style}" d="{"".join(steps)}{"Z" * closed}"/>'
            )

    def disc(self, x: float, y: float, radius: float, style: str) -> None:
        self.parts.append(f'<circle class="{style}" cx="{_numbers(x)}" cy="{_numbers(y)}" r="{_numbers(radius)}"/>')

    def dot(self, x: float, y: float, style: str) -> None:
        if "square" in style or "diamond" in style:
            corners = ((-3, -3), (3, -3), (3, 3), (-3, 3)) if "square" in style else ((0, -4), (4, 0), (0, 4), (-4, 0))
            self.path([(x + dx, y + dy) for dx, dy in corners], f"dot {style}", closed=True)
        else:
            self.disc(x, y, 5 if "now" in style else 4 if "hinge" in style else 3, f"dot {style}")

    def text(self, x: float, y: float, text: str, anchor: str = "middle", style: str = "") -> None:
        if text:
            width = text_width(text)
            start = x - {"start": 0, "middle": width / 2, "end": width}[anchor]
            y += 0 if style == "tick" else self._sidestep(start, start + width, y)
            self.labels.append((start, start + width, y))
            self.include(start, y - 8)
            self.include(start + width, y + 9)
            place = f'x="{_numbers(x)}" y="{_numbers(y + 4)}" text-anchor="{anchor}"'
            self.parts.append(f'<text class="{style}" {place}>{markup(text, SYMBOL)}</text>')

    def _sidestep(self, left: float, right: float, y: float) -> float:
        """The shortest way up or down that takes a label off those already written."""
        taken = [at for start, end, at in self.labels if min(right, end) - max(left, start) > 0.45]
        return next((step for step in SIDESTEPS if all(abs(y + step - at) > LINE for at in taken)), 0)

    def text_towards(self, x: float, y: float, dx: float, dy: float, text: str) -> None:
        """Text just beyond a point, in the direction (dx, dy)."""
        self.text(x + 5 * dx, y + 10 * dy, text, "start" if dx > 0.55 else "end" if dx < -0.55 else "middle")

    def between(self, stroke: Stroke, start: Point, end: Point) -> None:
        """An arrow or a dimension line."""
        (x_0, y_0), (x_1, y_1) = start, end
        length = math.hypot(x_1 - x_0, y_1 - y_0)
        if length < 0.5:
            return
        dx, dy = (x_1 - x_0) / length, (y_1 - y_0) / length
        if stroke.kind == "arrow":
            size = 5 if "push" in stroke.style else 9
            x, y = x_1 - size * dx, y_1 - size * dy
            self.path([start, (x, y) if length > size else start], stroke.style)
            head = [end, (x + 0.4 * size * dy, y - 0.4 * size * dx), (x - 0.4 * size * dy, y + 0.4 * size * dx)]
            self.path(head, f"head {stroke.style}", closed=True)
            self.text_towards(*((x_1, y_1, dx, dy) if "ahead" in stroke.style else (x_0, y_0, -dx, -dy)), stroke.text)
            return
        offset = stroke.shift[0]
        out_x, out_y = (dy, -dx) if offset >= 0 else (-dy, dx)
        ends = [(x + abs(offset) * out_x, y + abs(offset) * out_y) for x, y in (start, end)]
        points = [*ends]
        for origin, (x, y) in zip((start, end), ends, strict=True):
            extension, tick = [origin, (x + 3 * out_x, y + 3 * out_y)], [(x - 3, y + 3), (x + 3, y - 3)]
            points += [(math.nan, 0), *extension, (math.nan, 0), *tick]
            self.include(x, y)
        self.path(points, stroke.style)
        self.text_towards((ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2, out_x, out_y, stroke.text)

    def draw(self, stroke: Stroke, points: list[Point], inside: Callable[[Point], bool]) -> None:
        if stroke.kind in ("line", "area"):
            self.path(points, stroke.style, stroke.kind == "area")
        elif stroke.kind == "dots":
            for point in filter(inside, points):
                self.dot(*point, stroke.style)
        elif not all(map(inside, points)):
            return
        elif stroke.kind == "circle":
            (x_0, y_0), (x_1, y_1) = points
            self.disc((x_0 + x_1) / 2, (y_0 + y_1) / 2, abs(x_1 - x_0) / 2, f"area {stroke.style}")
        elif stroke.kind == "label":
            self.text(
                points[0][0] + stroke.shift[0], points[0][1] - stroke.shift[1], stroke.text, stroke.anchor, stroke.style
            )
        else:
            self.between(stroke, *points)


def _drawing(sheet: _Sheet, scene: Scene, width: float) -> None:
    points = [point for stroke in scene.strokes for point in zip(stroke.x, stroke.y, strict=True) if _finite(point)]
    xs, ys = zip(*points or [(0, 0)], strict=True)
    left, top = min(xs), max(ys)
    zoom = min((width - 50) / max(max(xs) - left, 1e-12), scene.height / max(top - min(ys), 1e-12))
    sheet.include((max(xs) - left) * zoom, (top - min(ys)) * zoom)
    for stroke in scene.strokes:
        sheet.draw(
            stroke, [((x - left) * zoom, (top - y) * zoom) for x, y in zip(stroke.x, stroke.y, strict=True)], _finite
        )


def scales(scene: Scene) -> tuple[Scale, Scale]:
    x_axis, y_axis = scene.axes
    pairs = [(s.kind, x, y) for s in scene.strokes for x, y in zip(s.x, s.y, strict=True)]
    across = scale(x_axis, [x for kind, x, y in pairs if kind == "upright" or _finite((x, y))])
    return across, scale(y_axis, [y for kind, x, y in pairs if kind == "level" or _finite((x, y))])


def _chart(sheet: _Sheet, scene: Scene, width: float) -> None:
    (x_axis, y_axis), (across, up) = scene.axes, scales(scene)
    w, h = width - (72 if y_axis.title else 28), scene.height

    def place(x: float, y: float) -> Point:
        return across.share(x) * w, (1 - up.share(y)) * h

    def inside(point: Point) -> bool:
        return -1 <= point[0] <= w + 1 and -1 <= point[1] <= h + 1

    for tick in across.ticks if x_axis.title else ():
        x = across.share(tick) * w
        sheet.path([(x, 0), (x, h)], "grid")
        sheet.text(x, h + 11, format_number(tick, 6).replace("-", "−"), "middle", "tick")
    for tick in up.ticks if y_axis.title else ():
        y = (1 - up.share(tick)) * h
        sheet.path([(0, y), (w, y)], "grid")
        sheet.text(-5, y, format_number(tick, 6).replace("-", "−"), "end", "tick")
    sheet.path([(0, 0), (0, h), (w, h)], "thin")
    sheet.include(w + 8, h)
    sheet.text(w / 2, h + 29, str(x_axis.title))
    sheet.text(sheet.left, -19, str(y_axis.title), "start")
    sheet.parts.append(
        f'<svg x="-1" y="-1" width="{w + 2}" height="{_numbers(h + 2)}" viewBox="{_numbers(-1, -1, w + 2, h + 2)}">'
    )
    for stroke in scene.strokes:
        if stroke.kind in ("line", "area"):
            sheet.draw(stroke, list(map(place, stroke.x, stroke.y)), inside)
    sheet.parts.append("</svg>")
    for stroke in scene.strokes:
        points = [] if stroke.kind in ("line", "area") else list(map(place, stroke.x, stroke.y))
        if stroke.kind == "level" and inside((0, y := points[0][1])):
            sheet.path([(0, y), (w, y)], stroke.style)
            sheet.text(w - 3, y - 9, stroke.text, "end")
        elif stroke.kind == "upright" and inside((x := points[0][0], 0)):
            sheet.path([(x, 0), (x, h)], stroke.style)
            sheet.text(x + (4 if x < 0.7 * w else -4), 9, stroke.text, "start" if x < 0.7 * w else "end")
        elif points and stroke.kind not in ("level", "upright"):
            sheet.draw(stroke, points, inside)


def _legend(sheet: _Sheet, strokes: list[Stroke], width: float) -> None:
    entries: dict[str, Stroke] = {}
    for stroke in strokes:
        if stroke.legend and (
            stroke.kind in ("level", "upright") or any(map(_finite, zip(stroke.x, stroke.y, strict=True)))
        ):
            entries.setdefault(stroke.legend, stroke)
    widths = [36 + text_width(text) for text in entries]
    start = (sheet.left + sheet.right - min(sum(widths) - 12, width - 12)) / 2
    x, y = start, sheet.bottom + 13
    for (text, stroke), needed in zip(entries.items(), widths, strict=True):
        if x > start and x + needed > start + width:
            x, y = start, y + 17
        if stroke.kind == "dots":
            sheet.dot(x + 12, y, stroke.style)
        elif stroke.kind in ("area", "circle"):
            sheet.path([(x + 4, y - 5), (x + 19, y - 5), (x + 19, y + 5), (x + 4, y + 5)], stroke.style, closed=True)
        else:
            sheet.path([(x, y), (x + 19, y)], stroke.style)
        sheet.include(x, y)
        sheet.text(x + 24, y, text, "start")
        x += needed
