"""The modes with a counter batten, from the member states; and the wall's four springs, from their energy."""

from typing import Any

import sympy as sp

from ...engine import sqrt
from ...engine.algebra import as_latex, as_sympy, same_root
from ...engine.terms import Quantity
from ...rules import member_states as states
from ...rules.member_states import Layer, d

f_h_1, f_h_2, f_h_3, t_1, t_2, t_3, M_3, beta = sp.symbols("f_h_1 f_h_2 f_h_3 t_1 t_2 t_3 M_3 beta", positive=True)
F, l, h, t, a_v, K_ser, G, E, A, k = sp.symbols("F l h t a_v K_ser G E A k", positive=True)
BATTEN = Layer(f_h_3, t_3)


def batten_couple() -> Any:
    """By how much the batten lowers the moment that a shank turning in the board hands to the rib."""
    return sp.expand(states.turn(f_h_1, t_1).moment_at_plane - states.turn(f_h_1, t_1, batten=BATTEN).moment_at_plane)


def with_batten(rib: str) -> Any:
    """The capacity if the shank turns in the board, and turns or yields ("hinge") in the rib."""
    in_rib = states.turn(f_h_2, t_2) if rib == "turn" else states.hinge(f_h_2)
    force = states.capacity(states.turn(f_h_1, t_1, batten=BATTEN), in_rib)
    return force.subs(f_h_3, 4 * M_3 / (d * t_3**2))


def batten_form(rib: str) -> tuple[str, str]:
    """The capacity and its radicand D in LaTeX, short enough for a phone, once sympy has shown them to be right."""
    f, t, shank, B, r, M_y, M_b, M_1, D = map(Quantity, ("f_h_1", "t_1", "d", "beta", "r", "M_y", "M_3", "M_1", "D"))
    if rib == "turn":
        force = f * t * shank / (1 + B) * (sqrt(D) - B * (1 + r))
        radicand = B + 2 * B**2 * (1 + r + r**2) + B**3 * r**2 + B * (1 + B) * M_b / M_1
    else:
        force = f * t * shank / (2 + B) * (sqrt(D) - B)
        radicand = 2 * B * (1 + B) + B * (2 + B) * (M_y + M_b) / M_1
    meanings = {as_sympy(M_1): f_h_1 * d * t_1**2 / 4, as_sympy(r): t_2 / t_1, beta: f_h_2 / f_h_1}
    if not same_root(as_sympy(force).subs(as_sympy(D), as_sympy(radicand)).subs(meanings), with_batten(rib)):
        raise ArithmeticError("the formula with a batten is not what equilibrium gives")
    return as_latex(force), as_latex(radicand)


def energies() -> dict[str, Any]:
    """What each part of a wall with one face stores under the shear flow F / l; k is the sill's spring."""
    flow, x = F / l, sp.Symbol("x")
    return {
        "K": (2 * l + 2 * h) / a_v * (flow * a_v) ** 2 / (2 * K_ser),
        "G": (flow / t) ** 2 / (2 * G) * l * h * t,
        "E": sum(2 * sp.integrate((flow * x) ** 2 / (2 * E * A), (x, 0, length)) for length in (l, h)),
        "v": (flow * h) ** 2 / (2 * k),
    }


def sways() -> dict[str, Any]:
    """By Castigliano's theorem."""
    return {part: sp.factor(sp.diff(energy, F)) for part, energy in energies().items()}


def flexibility(faces: Any, springs: dict[str, Any]) -> Any:
    """1 / K. Each face carries its share of F through fasteners and board; ribs and sill carry all of it."""
    energy = sum(
        faces * (F / faces) ** 2 / (2 * spring) if part in "KG" else F**2 / (2 * spring)
        for part, spring in springs.items()
    )
    return sp.expand(sp.diff(energy, F) / F)
