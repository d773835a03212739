"""The pictures of `screw-axial`."""

from ...engine import Like, Term, at, cases, cos, let, lookup, maximum, minimum, sin, words
from ...engine.pictures import (
    Axis,
    Bar,
    Marks,
    Parameter,
    Picture,
    Sweep,
    arrow,
    bars,
    box,
    chart,
    curve,
    dimension,
    dot,
    drawing,
    label,
    line,
    only,
    upright,
)
from ...rules.drawings.marks import four_fasteners
from ...rules.materials.design import JointSituation
from . import sketch
from .tension import Chain

LINKS = {
    "withdrawal": "the thread at the point pulls out",
    "pull-through": "the head pulls through",
    "head-thread": "the thread under the head pulls out",
    "steel": "the steel breaks",
}


def section(chain: Chain) -> Picture:
    c, (_, d, d_core), timber = chain.c, chain.screw, chain.screw.joint.timber_only
    l_ef, l_head, mode = chain.point.l_ef, chain.head.l_ef, c["mode"]
    # Neither the thickness under the head nor, on a plate, the head is an input.
    t = let(cases((timber, maximum(l_head, 6 * d)), otherwise=d))
    d_h, back = let(cases((timber, chain.d_h), otherwise=2 * d)), let(1.1 * l_ef + d)
    h = let(maximum(0.17 * (t + back), 2.2 * d, 0.75 * d_h))

    def style(link: str) -> Term:
        return cases((mode.among(link, "steel"), "c2"), otherwise="fastener")

    def grain(middle: Term, width: Term, alpha: Term) -> Marks:
        reach = let(minimum(0.2 * h, 0.14 * width))
        dx, dy = let(reach * cos(alpha)), let(reach * sin(alpha))
        centres = [(middle + k * width, y) for k in (-0.3, 0, 0.3) for y in (0.7 * h, -0.7 * h)]
        return [line([(x - dx, y - dy), (x + dx, y + dy)], "timber", legend="grain") for x, y in centres]

    return drawing(
        words("Weakest link, in colour: {}. The screw is to scale, in mm.", lookup(mode, LINKS)),
        box(-t, -h, 0, h, cases((timber, "timber"), otherwise="steel")),
        box(0, -h, back, h, "timber second"),
        grain(back / 2, back, c["alpha"]),
        only(timber, grain(-t / 2, t, c["alpha_head"])),
        sketch.core(-t, l_ef, d_core, style("steel")),
        sketch.head(-t, 0, d, d_h, style("pull-through")),
        sketch.thread(0, l_ef - d_core / 2, d, style("withdrawal")),
        sketch.thread(-l_head, cases((timber, l_head), otherwise=0), d, style("head-thread")),
        [arrow((-t, y), (-t - 0.55 * h, y)) for y in (0.85 * h, -0.85 * h)],
        arrow((back, 0), (back + 0.55 * h, 0), "F", "force ahead"),
        dimension((0, -h), (l_ef, -h), words("l_ef = {}", l_ef), -12),
        dimension((-l_head, h), (0, h), words("l_ef_head = {}", l_head), 12, when=chain.threaded),
        label(-t - 0.45 * d, 0, words("d_h = {}", d_h), shift=(-5, 0), anchor="end", when=timber),
        label(back, h, words("d = {}", d), shift=(0, 10), anchor="start"),
        height=170,
    )


def links(chain: Chain, situation: JointSituation) -> Picture:
    mode, design = chain.c["mode"], situation.design

    def bar(link: str, name: str, force: Term, when: Like = True, spare: Like = False) -> Bar:
        governs = mode == link
        style = cases((governs, "c2"), (spare, "c1 faint"), otherwise="c1")
        return Bar(cases((governs, f"▸ {name}"), otherwise=name), force, style, when)

    by_thread = chain.head_thread > chain.pull_through
    rows = [
        bar("withdrawal", "thread at the point", design(chain.withdrawal)),
        bar("pull-through", "head", design(chain.pull_through), chain.screw.joint.timber_only, by_thread),
        bar("head-thread", "thread under the head", design(chain.head_thread), chain.threaded, ~by_thread),
        bar("steel", "steel", chain.steel_d),
    ]
    note = cases((chain.threaded, " Of the head and the thread under it, the stronger counts."))
    return bars(words("The links of one screw. The weakest (▸) governs.{}", note), "design value in kN", rows)


def against_length(chain: Chain) -> Picture:
    d, l_ef, length = chain.screw.d, chain.point.l_ef, Parameter()
    sweep = Sweep(length, d, maximum(30 * d, 1.2 * l_ef))
    capacity, link = let(at(chain.F_ax_Rd, {l_ef: length})), let(at(chain.c["mode"], {l_ef: length}))
    return chart(
        "One screw against its thread at the point. Once the curve is level, a longer screw adds nothing.",
        Axis("l_ef in mm"),
        Axis("F_ax_Rd in kN"),
        curve(length, capacity, sweep, "thin"),
        [curve(length, capacity, sweep, f"c{i} bold", where=link == one, legend=one) for i, one in enumerate(LINKS, 1)],
        upright(6 * d, "6 d"),
        dot(l_ef, chain.F_ax_Rd, legend="this screw"),
    )


def distances(chain: Chain) -> Picture:
    a_1, a_2, end, edge, t_min = (chain.c[f"{name}_min"] for name in ("a_1", "a_2", "a_1_CG", "a_2_CG", "t"))
    x, y, length, width = let(end + a_1), let(edge + a_2), let(2 * end + a_1), let(2 * edge + a_2)
    return drawing(
        words("Least distances between the centres of the threads, in mm, for timber at least {} mm thick.", t_min),
        four_fasteners(length, width, (end, x), (edge, y), chain.screw.d),
        dimension((0, 0), (end, 0), words("a_1_CG = {}", end), -14),
        dimension((end, 0), (x, 0), words("a_1 = {}", a_1), -14),
        dimension((0, 0), (0, edge), words("a_2_CG = {}", edge)),
        dimension((0, edge), (0, y), words("a_2 = {}", a_2)),
        height=140,
    )
