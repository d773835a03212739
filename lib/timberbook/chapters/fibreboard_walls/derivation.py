"""The modes with a counter batten, from the member states; and the wall's four springs, from their energy."""

import sympy as sp

from ...rules.member_states import R, block, complete_square, d, handed_on, with_hinge, with_pivot

f_h_1, f_h_2, f_h_3, t_1, t_2, t_3, M_3, beta = sp.symbols("f_h_1 f_h_2 f_h_3 t_1 t_2 t_3 M_3 beta", positive=True)
F, l, h, t, a_v, K_ser, G, E, A, k = sp.symbols("F l h t a_v K_ser G E A k", positive=True)


def batten_couple() -> sp.Expr:
    """The moment of the batten's two opposed blocks. Their forces cancel, so it is the same about any point."""
    _, moment = block(f_h_3 * d, t_3 / 2, t_3) - block(f_h_3 * d, 0, t_3 / 2)
    return sp.expand(moment)


def with_batten(rib: str) -> sp.Expr:
    """The capacity if the shank turns in the board, and turns or yields ("hinge") in the rib."""
    m_1 = handed_on(*with_pivot(f_h_1 * d, t_1))
    m_2 = handed_on(*with_pivot(f_h_2 * d, t_2)) if rib == "turn" else handed_on(*with_hinge(f_h_2 * d))
    radicand, offset = complete_square(m_1 + m_2 - M_3, R)
    return sp.sqrt(sp.factor(radicand)) - offset


def batten_form(rib: str) -> tuple[sp.Expr, sp.Expr]:
    """The capacity, written with a radicand D, and that radicand."""
    r, M_1, D = sp.symbols("r M_1 D", positive=True)
    divisor, offset = (1 + beta, beta * (1 + r)) if rib == "turn" else (2 + beta, beta)
    root = with_batten(rib) * divisor / (f_h_1 * t_1 * d) + offset
    root = root.subs({f_h_2: beta * f_h_1, t_2: r * t_1, d: 4 * M_1 / (f_h_1 * t_1**2)})
    plain, couples = sp.expand(sp.factor(root) ** 2).as_independent(M_1)
    return f_h_1 * t_1 * d * (sp.sqrt(D) - offset) / divisor, sp.collect(plain, beta) + sp.factor(couples)


def energies() -> dict[str, sp.Expr]:
    """What each part of a wall with one face stores under the shear flow F / l; k is the sill's spring."""
    flow, x = F / l, sp.Symbol("x")
    return {
        "K": (2 * l + 2 * h) / a_v * (flow * a_v) ** 2 / (2 * K_ser),
        "G": (flow / t) ** 2 / (2 * G) * l * h * t,
        "E": sum(2 * sp.integrate((flow * x) ** 2 / (2 * E * A), (x, 0, length)) for length in (l, h)),
        "v": (flow * h) ** 2 / (2 * k),
    }


def sways() -> dict[str, sp.Expr]:
    """By Castigliano's theorem."""
    return {part: sp.factor(sp.diff(energy, F)) for part, energy in energies().items()}


def flexibility(faces: sp.Expr, springs: dict[str, sp.Expr]) -> sp.Expr:
    """1 / K. Each face carries its share of F through fasteners and board; ribs and sill carry all of it."""
    energy = sum(
        faces * (F / faces) ** 2 / (2 * spring) if part in "KG" else F**2 / (2 * spring)
        for part, spring in springs.items()
    )
    return sp.expand(sp.diff(energy, F) / F)
