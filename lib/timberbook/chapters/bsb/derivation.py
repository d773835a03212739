"""The moment in a side member, and the thickness at which its second hinge forms."""

import sympy as sp

from ...rules.member_states import M_y, R, complete_square, d, handed_on, with_pivot

f_h, t_1, k = sp.symbols("f_h t_1 k", positive=True)


def side_moment() -> sp.Expr:
    """About the member's axis. Whatever the dowel does in the timber, M_y at the plate balances the pressure."""
    lever = sp.Symbol("a")  # from the plate to the resultant of the pressure
    (resultant_at,) = sp.solve(R * lever - M_y, lever)
    return sp.expand(R * (t_1 / 2 - resultant_at))


def two_hinge_thickness() -> sp.Expr:
    """Where one hinge gives as much as two, if the latter is written k sqrt(M_y f_h d)."""
    mode_g = handed_on(*with_pivot(f_h * d, t_1)) - M_y
    length = sp.sqrt(M_y / (f_h * d))
    radicand, offset = complete_square(mode_g.subs(R, k * sp.sqrt(M_y * f_h * d)), t_1, length)
    return length * (sp.sqrt(sp.expand(radicand)) - offset)
