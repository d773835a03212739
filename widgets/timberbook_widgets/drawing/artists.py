"""A scene on matplotlib Axes, in data coordinates. What `svg.py` measures in pixels is measured in points here."""

import math
import textwrap
from functools import partial
from typing import TypedDict

import numpy as np
from matplotlib import rcParams
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb, to_rgba
from matplotlib.lines import Line2D
from matplotlib.patches import Ellipse, FancyArrowPatch, Patch, PathPatch
from matplotlib.path import Path
from matplotlib.patheffects import withStroke
from matplotlib.text import Annotation
from matplotlib.ticker import LogLocator, NullFormatter
from matplotlib.transforms import Bbox, ScaledTranslation, Transform
from matplotlib.typing import LineStyleType

from timberbook.arrays import Bools, Floats
from timberbook.engine.symbols import SYMBOL, split, unit_text

from .axes import Scale
from .strokes import Scene, Stroke
from .styles import look
from .svg import SIDESTEPS, scales, text_width

POINT = 0.75  # of a pixel
MATHTEXT = r"${}_\mathrm{{{}}}$"
ALIGNMENT = {"start": "left", "middle": "center", "end": "right"}


def typeset(text: str) -> str:
    """Symbols become mathtext. Nothing else does, since `text` may come from a reader's file."""
    text = unit_text(" ".join(text.split()))
    if "$" in text or "\\" in text:
        return text.replace("$", r"\$")
    return SYMBOL.sub(lambda found: found[1] + MATHTEXT.format(*split(found[2])).replace(",", "{,}"), text)


def size(scene: Scene) -> tuple[float, float]:
    """In inches: as wide as the user's figures, and as high as the scene needs."""
    usual = float(rcParams["figure.figsize"][0])
    height = scene.height
    if not scene.axes:
        bounds = _bounds(scene)
        height = min(height, 350 * bounds.height / bounds.width)
    legend = sum(36 + text_width(text) for text in {stroke.legend for stroke in scene.strokes} if text)
    lines = math.ceil(len(scene.caption) / 85) + math.ceil(legend / 400)
    return usual, usual * height / 460 + 0.8 + 0.2 * lines


def draw(scene: Scene, ax: Axes) -> None:
    """The view takes in the scene, and still follows what the user draws before or after it."""
    sheet = _Sheet(ax)
    if scene.axes:
        sheet.chart(scene)
    else:
        sheet.drawing(scene)
    letters = max(20, int(sheet.width / 4.5))
    ax.set_title("\n".join(map(typeset, textwrap.wrap(scene.caption, letters))), fontsize="small", pad=10)
    named = {""}
    for stroke in scene.strokes:
        if (artist := sheet.stroke(stroke)) is not None and stroke.legend not in named:
            artist.set_label(typeset(stroke.legend))
            named.add(stroke.legend)
    if not scene.axes:
        sheet.make_room()
    sheet.part_labels()
    if len(named) > 1:
        columns = max(1, int(sheet.width / POINT / (40 + max(map(text_width, named)))))
        below = sheet.shifted(ax.transAxes, 0, -4 * rcParams["font.size"] if scene.axes else 0)
        legend = ax.legend(loc="upper center", ncols=columns, frameon=False, fontsize="small")
        legend.set_bbox_to_anchor((0.5, 0), below)


def _bounds(scene: Scene) -> Bbox:
    points = np.array([(0, math.nan), *(point for one in scene.strokes for point in zip(one.x, one.y, strict=True))])
    usable = points[(abs(points) < 1e100).all(axis=1)]
    bounds = Bbox([usable.min(axis=0), usable.max(axis=0)]) if len(usable) else Bbox.unit()
    return bounds.padded(0.02 * max(bounds.size) or 1)


class _Pen(TypedDict):
    color: tuple[float, float, float, float]
    linewidth: float
    linestyle: LineStyleType


class _Sheet:
    """Artists are added in the order of the strokes, which is the order in which they are painted."""

    def __init__(self, ax: Axes) -> None:
        self.ax, self.pixel = ax, ax.figure.dpi / 96
        self.width = ax.get_position(original=True).width * ax.figure.bbox.width / ax.figure.dpi * 72  # in points
        self.dark = sum(to_rgb(ax.get_facecolor() if to_rgba(ax.get_facecolor())[3] else "white")) < 1.5
        self.scales: tuple[Scale, ...] = ()
        self.labels: list[Annotation] = []
        self.dimensions: list[Artist] = []
        self.layer = 2.0

    def include(self, bounds: Bbox) -> None:
        self.ax.update_datalim(bounds.get_points())
        self.ax.margins(0)
        self.ax.autoscale_view()
        self.ax.apply_aspect()

    def drawing(self, scene: Scene) -> None:
        shared = len(self.ax.get_shared_y_axes().get_siblings(self.ax)) > 1
        self.ax.set_aspect("equal", "box" if shared else "datalim")  # a layout cannot place a box that shrinks
        self.ax.set_axis_off()
        self.include(_bounds(scene))

    def chart(self, scene: Scene) -> None:
        ax, grid = self.ax, self.pen("line grid")
        across, up = self.scales = scales(scene)
        for name, drawn, axis, scale in zip("xy", (ax.xaxis, ax.yaxis), scene.axes, self.scales, strict=True):
            if axis.log:
                getattr(ax, f"set_{name}scale")("log")
                drawn.set_major_locator(LogLocator(subs=(1, 2, 5) if scale.high <= 1001 * scale.low else (1,)))
                drawn.set_major_formatter("{x:g}")
                drawn.set_minor_formatter(NullFormatter())
            if axis.title:
                drawn.set_label_text(typeset(str(axis.title)))
                drawn.grid(True, color=grid["color"], linewidth=grid["linewidth"])
            else:
                drawn.set_ticks([])
        ax.set_axisbelow(True)
        ax.spines[["top", "right"]].set_visible(False)
        ends = [one.high if one.log else one.high + (one.high - one.low) / 100 for one in self.scales]
        self.include(Bbox([(across.low, up.low), ends]))  # a limit at the very end stays in view

    def shifted(self, transform: Transform, right: float, up: float) -> Transform:
        return transform + ScaledTranslation(right / 96, up / 96, self.ax.figure.dpi_scale_trans)

    def paint(self, classes: str, part: str) -> tuple[float, float, float, float]:
        """The colour of the "fill" or the "stroke"."""
        style = look(classes, dark=self.dark)
        return to_rgba(style[part], float(style.get("opacity", 1)) * float(style.get(f"{part}-opacity", 1)))

    def pen(self, classes: str) -> _Pen:
        style = look(classes)
        width = float(style["stroke-width"])
        unit = 1 / width if rcParams["lines.scale_dashes"] else POINT
        dashes = tuple(unit * float(length) for length in style.get("stroke-dasharray", "").split())
        pattern: LineStyleType = (0, dashes) if dashes else "-"
        return {"color": self.paint(classes, "stroke"), "linewidth": POINT * width, "linestyle": pattern}

    def brush(self, patch: Patch, classes: str) -> Artist:
        patch.set(**self.pen(classes), joinstyle="round")
        patch.set_facecolor(self.paint(classes, "fill"))
        return self.add(patch)

    def add(self, artist: Artist) -> Artist:
        """Unlike `ax.plot`, this leaves the view alone."""
        artist.set_zorder(self.layer)
        return self.ax.add_artist(artist)

    def inside(self, points: Floats) -> Bools:
        shares = np.array([list(map(one.share, values)) for one, values in zip(self.scales, points.T, strict=False)])
        return np.asarray((abs(shares - 0.5) <= 0.504).all(axis=0) & np.isfinite(points).all(axis=1))

    def stroke(self, stroke: Stroke) -> Artist | None:
        """The artist that stands for it in the legend."""
        self.layer = 2.5 if self.scales and stroke.kind not in ("line", "area") else 2
        if stroke.kind in ("level", "upright"):
            return self.across(stroke)
        points = np.column_stack([stroke.x, stroke.y]).astype(float)
        least = [0 if one.log else -1e100 for one in self.scales] or -1e100
        usable = ((points > least) & (points < 1e100)).all(axis=1)
        points[~usable] = math.nan
        if not usable.any():
            return None
        if stroke.kind == "line":
            return self.add(Line2D(*points.T, solid_capstyle="butt", **self.pen(f"line {stroke.style}")))
        if stroke.kind == "area":
            rings = [ring[np.isfinite(ring[:, 0])] for ring in np.split(points, np.flatnonzero(~usable))]
            outline = Path.make_compound_path(*(Path([*ring, ring[0]], closed=True) for ring in rings if len(ring)))
            return self.brush(PathPatch(outline), f"area {stroke.style}")
        if stroke.kind == "dots":
            return self.dots(points[usable], stroke.style)
        if not self.inside(points).all():
            return None
        if stroke.kind == "circle":
            size = abs(points[1] - points[0])
            return self.brush(Ellipse(tuple(points.mean(axis=0)), *size), f"area {stroke.style}")
        if stroke.kind == "label":
            self.text(points[0], stroke.text, stroke.shift, stroke.anchor, stroke.style)
            return None
        return self.between(stroke, points)

    def dots(self, points: Floats, style: str) -> Artist:
        classes = f"dot {style}"
        marker = "s" if "square" in style else "D" if "diamond" in style else "o"
        markers = Line2D(*points.T, linestyle="none", marker=marker, color=self.paint(classes, "fill"))
        markers.set_markersize(POINT * (10 if "now" in style else 8 if "hinge" in style else 6))
        markers.set_markeredgecolor(self.paint(classes, "stroke"))
        markers.set_markeredgewidth(self.pen(classes)["linewidth"])
        return self.add(markers)

    def across(self, stroke: Stroke) -> Artist | None:
        """A line across a chart."""
        level, pen = stroke.kind == "level", self.pen(f"line {stroke.style}")
        at = stroke.y[0] if level else stroke.x[0]
        share = self.scales[level].share(at)
        if not abs(share - 0.5) <= 0.504:
            return None
        if level:
            self.text((1, at), stroke.text, (-3, 9), "end", frame=self.ax.get_yaxis_transform())
            return self.ax.axhline(at, zorder=self.layer, **pen)
        side, anchor = (4, "start") if share < 0.7 else (-4, "end")
        self.text((at, 1), stroke.text, (side, -9), anchor, frame=self.ax.get_xaxis_transform())
        return self.ax.axvline(at, zorder=self.layer, **pen)

    def between(self, stroke: Stroke, points: Floats) -> Artist | None:
        """An arrow or a dimension line."""
        start, end = self.ax.transData.transform(points) / self.pixel
        if (length := math.dist(start, end)) < 0.5:
            return None
        along, pen = (end - start) / length, self.pen(f"line {stroke.style}")
        if stroke.kind == "arrow":
            ahead = "ahead" in stroke.style
            self.text_towards(points[int(ahead)], along if ahead else -along, stroke.text)
            head = POINT * (4 if "push" in stroke.style else 6.5)
            shape = f"-|>,head_length={head},head_width={0.4 * head}"
            self.add(FancyArrowPatch(*points, arrowstyle=shape, shrinkA=0, shrinkB=0, joinstyle="miter", **pen))
            return self.add(Line2D([], [], **pen)) if stroke.legend else None  # a legend shows a patch as a box
        offset = abs(stroke.shift[0])
        out = np.array([-along[1], along[0]]) * math.copysign(1, stroke.shift[0])
        marked = partial(Line2D, *points.T, markeredgewidth=pen["linewidth"], clip_on=False, **pen)
        reach = 2 * POINT * (offset + 3) * max(abs(out))  # matplotlib scales a marker into the square of this side
        extensions = marked(marker=[(0, 0), tuple(out)], markersize=reach)
        self.add(extensions).set(linestyle="none")
        middle = self.ax.transData.inverted().transform((start + end) / 2 * self.pixel)
        self.text_towards(middle, out, stroke.text, offset)
        beside = self.shifted(self.ax.transData, *offset * out)
        line = marked(marker=[(-1, -1), (1, 1)], markersize=6 * POINT, transform=beside)
        self.dimensions.append(self.add(line))
        return line

    def text_towards(self, point: Floats, direction: Floats, text: str, offset: float = 0) -> None:
        dx, dy = direction
        anchor = "start" if dx > 0.55 else "end" if dx < -0.55 else "middle"
        self.text(point, text, ((offset + 5) * dx, (offset + 10) * dy), anchor)

    def text(
        self,
        point: Floats | tuple[float, float],
        text: str,
        shift: tuple[float, float],
        anchor: str,
        style: str = "",
        frame: str | Transform = "data",
    ) -> None:
        if text:
            colours = look(style, "text", dark=self.dark)
            halo = withStroke(linewidth=2, foreground=colours["stroke"], alpha=float(colours["stroke-opacity"]))
            offset = (POINT * shift[0], POINT * shift[1])
            label = self.ax.annotate(
                typeset(text), (point[0], point[1]), offset, frame, "offset points", annotation_clip=True
            )
            label.set(ha=ALIGNMENT[anchor], va="center", size="small", color=colours["fill"], path_effects=[halo])
            self.labels.append(label)

    def make_room(self) -> None:
        """Widen the view of a drawing until it holds the labels. They keep their size, so this takes a few turns."""
        around = [*self.labels, *self.dimensions]
        for _ in range(3 if around else 0):
            box = Bbox.union([artist.get_window_extent() for artist in around]).padded(2 * self.pixel)
            self.include(box.transformed(self.ax.transData.inverted()))

    def part_labels(self) -> None:
        """A label that would cover an earlier one moves up or down."""
        taken: list[Bbox] = []
        for label in self.labels:
            box = label.get_window_extent().padded(-0.5 * self.pixel)
            free = (step for step in SIDESTEPS if not box.translated(0, step * self.pixel).count_overlaps(taken))
            step = next(free, 0)
            label.xyann = (label.xyann[0], label.xyann[1] + POINT * step)
            taken.append(box.translated(0, step * self.pixel))
