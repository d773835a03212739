"""A rectangle after a fire, for a calculator that has the lines of `reduced_section`."""

from ...engine import Calculator, Term, cases, let, maximum, minimum, words
from ...engine.pictures import Mark, Marks, Picture, box, dimension, drawing


def core(c: Calculator, side: Term, bottom: Term, style: str, legend: str) -> Mark:
    """What is left inside the given depths; the top loses as much as a side, if anything."""
    b, top = c["b"], let(c["h"] - cases((c["top_exposed"], side), otherwise=0))
    return box(side, bottom, b - side, top, style, when=(b > 2 * side) & (top > bottom), legend=legend)


def burnt_section(c: Calculator, shield: str, *more: Marks, height: float) -> Picture:
    """`shield` names what may keep the fire from the top face."""
    t, b, h, d_char_n, d_ef, b_ef, h_ef = c.named("t", "b", "h", "d_char_n", "d_ef", "b_ef", "h_ef")
    margin = let(0.06 * maximum(b, h))
    return drawing(
        words("The section after {} min, to scale, in mm. The effective section is {} × {}.", t, b_ef, h_ef),
        box(-2 * margin, h, b + 2 * margin, h + margin, "concrete", when=~c["top_exposed"], legend=shield),
        box(0, 0, b, h, "char", legend="char"),
        core(c, d_char_n, d_char_n, "c2", "no strength"),
        core(c, d_ef, d_ef, "timber", "effective"),
        more,
        dimension((0, 0), (b, 0), words("b = {}", b), -12),
        dimension((0, 0), (0, h), words("h = {}", h), 14),
        dimension((b, 0), (b, minimum(d_ef, h)), words("d_ef = {}", d_ef), -14),
        height=height,
    )
