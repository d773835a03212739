"""Shear in a rectangle whose width is partly cracked."""

from ...engine import Calculator, Like, Step, Term, cases, cite
from ..materials.design import MemberSituation
from ..materials.strength_classes import GERMAN_ANNEX
from ..standards import EC5

K_CR = 0.67


def shear_stress(V: Term, b_ef: Term, h: Like) -> Term:
    """The peak of the parabola in N/mm2, for V in kN. b_ef is k_cr b, where the standard has a crack factor."""
    return 1.5 * V * 1000 / (b_ef * h)


def shear_resistance(f_v_d: Term, b_ef: Term, h: Like) -> Term:
    """The force in kN at which that peak reaches f_v_d."""
    return f_v_d * b_ef * h / (1.5 * 1000)


def declare_crack_factor(c: Calculator, situation: MemberSituation) -> None:
    """The input `k_cr_own`."""
    c.number("k_cr_own", "Crack factor", "", 0.8, (0.4, 1.0), de="Rissfaktor", when=situation.own_factors)


def crack_factor(c: Calculator, situation: MemberSituation) -> Step:
    """Adds the line of k_cr."""
    timber, clause = situation.timber, EC5("eq. (6.13a)")
    f_v_k = timber["f_v_k"]
    german = cases((timber.glulam, 2.5 / f_v_k), (timber.hardwood, K_CR), otherwise=2.0 / f_v_k)
    k_cr = cases(
        (situation.own_factors, cite(c["k_cr_own"], clause)),
        (situation.germany, cite(german, GERMAN_ANNEX)),
        otherwise=cite(K_CR, clause),
    )
    return c.step("k_cr", "Crack factor", "", k_cr)
