"""What the rules and the models for joints in fire share."""

from ...engine import Calculator, Term


def warn_of_thick_plate(c: Calculator, steel_plate: Term, a_m: Term) -> None:
    """A thickness that was meant for timber makes the dowel longer, and so cooler, than it is."""
    c.warn(
        steel_plate & (a_m > 20),
        "a_m = {} mm is taken as the thickness of the steel plate. The tested plates were 6 mm thick.",
        a_m,
    )
