"""The pictures of the splice and the frame corner."""

from ...engine import Calculator, Like, Term, cases, cos, let, maximum, minimum, sin, words
from ...engine.pictures import (
    Axis,
    Bar,
    Marks,
    Parameter,
    Picture,
    Point,
    Sweep,
    area,
    arrow,
    bars,
    box,
    chart,
    curve,
    dimension,
    dot,
    drawing,
    label,
    level,
    line,
    only,
    repeat,
)


def splice(c: Calculator) -> Picture:
    t, l_ef, alpha, n = c.named("t", "l_ef", "alpha", "n")
    run, rise, i = let(l_ef * cos(alpha)), let(l_ef * sin(alpha)), Parameter()
    drawn = let(minimum(n, 24))
    pitch = let(l_ef * minimum(0.3, 2.4 / drawn))
    x, end, depth = let(i * pitch), let((drawn - 0.5) * pitch + run), let(maximum(t, rise))
    start = let(-run - pitch / 2)
    reach, y, force = let(0.14 * (end - start)), t / 2 - c["e"], words("{} kN", c["F"])
    return drawing(
        words(
            "One side of the splice. The force acts e = {} mm off the cover piece's dashed centre line. "
            "The single row of screws and the member's depth are schematic.",
            c["e"],
        ),
        box(start - reach, -depth, end, 0, "timber", legend="member"),
        box(start, 0, end + reach, t, "timber second", legend="cover piece"),
        line([(start, t / 2), (end + reach, t / 2)], "thin dashed"),
        repeat(i, drawn, line([(x - run, -rise), (x + run, rise)], "tension", legend="screw")),
        arrow((start - reach, -depth / 2), (start - 2 * reach, -depth / 2)),
        arrow((end + reach, y), (end + 2 * reach, y)),
        label(end + reach, y, force, shift=(4, 13), anchor="start"),
        dimension((start, 0), (start, t), words("t = {} mm", t), 8),
    )


def force_triangle(c: Calculator) -> Picture:
    alpha, F_ax = c.named("alpha", "F_ax")
    x, y = let(cos(alpha)), let(sin(alpha))
    friction = let(c["mu"] * y)
    return drawing(
        "The forces of one screw at its capacity, in kN. It presses the members together, and that adds friction.",
        arrow((0, 0), (x, y), style="tension bold"),
        label(x / 2, y / 2, words("screw {:3}", F_ax), shift=(-8, 10), anchor="end"),
        arrow((x, y), (x, 0), style="compression"),
        label(x, y / 2, words("contact {:3}", F_ax * y), shift=(8, 0), anchor="start"),
        arrow((x, 0), (x + friction, 0), style="c3"),
        label(x + friction, 0, words("friction {:3}", F_ax * friction), shift=(6, 0), anchor="start"),
        line([(0, 0), (x, 0)], "thin dashed"),
        dimension((0, 0), (x + friction, 0), words("carried: {:3}", F_ax * (x + friction)), -12),
        height=110,
    )


def capacity_against_angle(c: Calculator) -> Picture:
    alpha, F_R = c.named("alpha", "F_R")
    over = Sweep.around(alpha, 15, 60, 46)
    return chart(
        "The capacity against the screw angle, at the same thread length.",
        Axis("α in degrees", None),
        Axis("F_R in kN"),
        level(c["F"], legend="load"),
        curve(alpha, F_R, over, where=alpha >= 30, legend="capacity"),
        curve(alpha, F_R, over, "c1 dotted", where=alpha <= 30, legend="outside the rule"),
        dot(alpha, F_R),
    )


def corner(c: Calculator, opens: Term, lead: str = "") -> Picture:
    h, z = c.named("h", "z")
    outer, inner, end = let((h - z) / 2), let((h + z) / 2), let(1.9 * h)
    tip = let(end + 0.35 * h)

    def member(points: list[Point], pulled: Term) -> Marks:
        return [
            line(points, "tension bold", when=pulled, legend="tie: screws"),
            line(points, "compression bold dashed", when=~pulled, legend="strut"),
        ]

    def chord(offset: Like, pulled: Term) -> Marks:
        ends: list[tuple[Point, Point]] = [((end, -1 * offset), (tip, -1 * offset)), ((offset, -end), (offset, -tip))]
        return [
            member([ends[0][0], (offset, -1 * offset), ends[1][0]], pulled),
            only(pulled, [arrow(near, far) for near, far in ends]),
            only(~pulled, [arrow(far, near) for near, far in ends]),
            dot(offset, -1 * offset, "pivot"),
        ]

    return drawing(
        cases(
            (opens, f"{lead}Opening: the chords pull the corner apart along the mitre, so the diagonal is a tie."),
            otherwise=f"{lead}Closing: the chords press the corner together along the mitre, so the diagonal is a strut.",
        ),
        area([(0, 0), (end, 0), (end, -h), (h, -h)], "timber"),
        area([(0, 0), (0, -end), (h, -end), (h, -h)], "timber second"),
        member([(outer, -outer), (inner, -inner)], opens),
        chord(outer, ~opens),
        chord(inner, opens),
        label(0.55 * h, -0.42 * h, words("{:3} kN", abs(c["D"])), shift=(4, 0), anchor="start"),
        label(tip, -outer, words("T = {:3} kN", c["T"]), shift=(4, 0), anchor="start"),
        dimension((outer, -tip), (inner, -tip), words("z = {} mm", z), -6),
        height=210,
    )


def resistances(c: Calculator) -> Picture:
    names = {"chord": "chord screws", "diagonal": "diagonal screws", "timber": "net timber section"}
    rows = [
        Bar(
            name,
            c[f"M_{key}"],
            cases((c["mode"] == key, "c1"), otherwise="muted faint"),
            c["sense"] == "opening" if key == "diagonal" else True,
        )
        for key, name in names.items()
    ]
    return bars(
        "The moment that each part carries. The stroke on each bar marks the load.",
        "moment in kNm",
        rows,
        limit=c["M"],
    )
