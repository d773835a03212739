"""What Schädle (2008) reports of the tests."""

from ...engine import Source, Term, load_rows
from ...engine.pictures import Marks, box, label, line

SCHAEDLE = Source("Schädle (2008)")
DAMPING = load_rows(__file__, "damping.csv")


def damping_bands(nu_eq: Term) -> Marks:
    """The ranges of Table 1 with a mark at `nu_eq`, one test under the other from y = 0 down to y = -5."""
    return [
        [
            label(0, -place - 0.2, f"{row['test']:g}: {row['wall']}, {row['q']:g} kN/m", shift=(4, 0), anchor="start"),
            box(
                row.number("first_min"),
                -place - 0.66,
                row.number("first_max"),
                -place - 0.42,
                "pressure",
                legend="first cycle",
            ),
            box(
                row.number("repeat_min"),
                -place - 0.94,
                row.number("repeat_max"),
                -place - 0.7,
                "c2",
                legend="repeat cycles",
            ),
            line([(nu_eq, -place - 0.38), (nu_eq, -place - 0.98)], "ink bold", legend="this loop"),
            line([(0, -place - 1), (35, -place - 1)], "thin faint"),
        ]
        for place, row in enumerate(DAMPING)
    ]
