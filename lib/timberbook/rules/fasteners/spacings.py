"""Least spacings and distances, as Tables 8.2, 8.4 and 8.5 of EN 1995-1-1 give them."""

from ...engine import DEFINITION, Calculator, Like, Term, cases, cite, cos, maximum, sin, term
from ..standards import EC5
from .kinds import Fastener


def least_distances(fastener: Fastener, alpha: Like, rho_k: Term, steel_plate: Term) -> dict[str, Term]:
    """By name: spacing along and across the grain, loaded and unloaded end, loaded and unloaded edge."""
    d, s, c = fastener.d, sin(alpha), cos(alpha)

    def by_size(thin: Like, thick: Like) -> Term:
        return cases((d < 5, thin), otherwise=thick)

    end, edge = maximum(7 * d, 80), maximum(2 + 2 * s, 3) * d
    dowel_end = cases(
        (term(alpha) <= 30, maximum(3.5 * d, 40)),
        otherwise=cite(end * s, EC5("Table 8.5, unloaded end of dowels beyond 30°", unconfirmed=True)),
    )
    dowel = ((3 + 2 * c) * d, 3 * d, end, dowel_end, edge, 3 * d)
    bolt = ((4 + c) * d, 4 * d, end, maximum(1 + 6 * s, 4) * d, edge, 3 * d)
    # Nails, in diameters: predrilled, rho_k up to 420 kg/m3, and denser.
    drilled = (4 + c, 3 + s, 7 + 5 * c, 7, by_size(3 + 2 * s, 3 + 4 * s), 3)
    light = (by_size(5 + 5 * c, 5 + 7 * c), 5, 10 + 5 * c, 10, by_size(5 + 2 * s, 5 + 5 * s), 5)
    dense = (7 + 8 * c, 7, 15 + 5 * c, 15, by_size(7 + 2 * s, 7 + 5 * s), 7)

    distances = {}
    for i, name in enumerate(("a_1", "a_2", "a_3_t", "a_3_c", "a_4_t", "a_4_c")):
        diameters = cases((fastener.predrilled, drilled[i]), (rho_k <= 420, light[i]), otherwise=dense[i])
        nail = cite(diameters * d, EC5("Table 8.2"))
        if name in ("a_1", "a_2"):
            nail = cases((steel_plate, cite(0.7 * nail, EC5("8.3.1.4"))), otherwise=nail)
        distance = cases(
            (fastener.type == "dowel", cite(dowel[i], EC5("Table 8.5"))), otherwise=cite(bolt[i], EC5("Table 8.4"))
        )
        distances[name] = cases((fastener.nail, nail), otherwise=distance)
    return distances


def row_spacing(c: Calculator, n: Term, a_1: Term, least: Term) -> None:
    """Adds a_1_min, and the check of a_1 against it."""
    a_1_min = c.step("a_1_min", "Least spacing along the grain", "mm", least)
    enough = cases((n == 1, True), otherwise=a_1 >= a_1_min)
    message = "a_1 = {} mm is less than the {} mm required: the timber may split before the capacity is reached."
    c.warn(~c.check("spacing_ok", "Spacing a_1 is enough", enough, source=DEFINITION), message, a_1, a_1_min)


def least_thickness(d: Term, rho_k: Term) -> Term:
    """Of timber that takes nails without predrilling."""
    return cite(maximum(7 * d, (13 * d - 30) * rho_k / 400), EC5("eq. (8.18)"))
