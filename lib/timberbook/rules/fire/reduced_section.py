"""The reduced cross-section method of EN 1995-1-2:2004, 4.2.2, for an unprotected rectangle.

`wood` is a key of `charring.WOODS`. With k_mod_fi = gamma_M_fi = 1, a strength in fire is k_fi times the
characteristic one.
"""

from typing import NamedTuple

from ...engine import GEOMETRY, Calculator, Step, Term, cases, maximum, minimum
from .charring import EC5_FIRE, notional_rate


class ReducedSection(NamedTuple):
    d_char_n: Step
    d_ef: Step
    b_ef: Step
    h_ef: Step
    A_ef: Step


def reduced_section(c: Calculator, wood: Term, t: Term, b: Term, h: Term, top_exposed: Term) -> ReducedSection:
    """Declare what is left after t minutes of fire on both sides, the underside and perhaps the top."""
    c.section("Effective section", EC5_FIRE("4.2.2"))
    beta_n = c.step("beta_n", "Notional charring rate", "mm/min", notional_rate(wood))
    d_char_n = c.step("d_char_n", "Notional char depth", "mm", beta_n * t, source=EC5_FIRE("3.4.2"))
    d_ef = c.step("d_ef", "Depth lost per face", "mm", d_char_n + 7 * minimum(1, t / 20))
    b_ef = c.step("b_ef", "Effective width", "mm", maximum(0, b - 2 * d_ef))
    depth = cases((top_exposed, maximum(0, h - 2 * d_ef)), otherwise=maximum(0, h - d_ef))
    h_ef = c.step("h_ef", "Effective depth", "mm", depth)
    A_ef = c.step("A_ef", "Effective area", "cm2", b_ef * h_ef / 100, source=GEOMETRY)

    c.warn(A_ef <= 0, "After {} min no effective section is left.", t)
    c.warn(
        wood == "hardwood",
        "This is for solid hardwood of at least 450 kg/m3. Beech chars like softwood, faster than assumed here, "
        "and hardwood glulam has k_fi = 1.15 only.",
    )
    return ReducedSection(d_char_n, d_ef, b_ef, h_ef, A_ef)


def fractile_factor(c: Calculator, wood: Term) -> Step:
    """Declare k_fi."""
    k_fi = cases((wood == "glulam", 1.15), otherwise=1.25)
    return c.step("k_fi", "From the 5 % to the 20 % fractile", "", k_fi, source=EC5_FIRE("2.3"))
