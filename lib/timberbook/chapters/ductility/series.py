"""The 57 test series of the report, with their measures recomputed from the printed slips."""

from typing import Any

from ...engine import Term, load_rows, term
from ...engine.code import Scope
from ...engine.pictures import Mark, dots, level
from . import measures

LETTERS = {"b": "EN 12512", "c": "Yasumura", "e": "5 % offset", "f": "EEEP"}
FASTENERS = {
    "nail plate": "c4 diamond",
    "split ring": "c5 square",
    "toothed plate": "c3 square open",
    "dowel": "c2 open",
    "reinforced dowel": "c1",
}


def _with_measures(row: dict[str, Any]) -> dict[str, Any]:
    u_f, found = term(row["u_f"]), dict(row)
    for letter in LETTERS:
        if row[f"u_y_{letter}"] is not None:
            u_y = term(row[f"u_y_{letter}"])
            formulas: dict[str, Term] = {
                "D_f": measures.ratio(u_f, u_y),
                "C_f": measures.plastic_share(u_f, u_y, u_f),
                "D_fy": measures.plastic_slip(u_f, u_y),
                "class": measures.ductility_class(measures.ratio(u_f, u_y)),
            }
            found |= {f"{name}_{letter}": Scope({}).value(formula) for name, formula in formulas.items()}
    return found


SERIES = [_with_measures(row) for row in load_rows(__file__, "series.csv")]


def series_marks() -> list[Mark]:
    """D_f against D_fy, both by EN 12512, with each class named above its lower limit."""
    groups = {name: [row for row in SERIES if row["fastener"] == name] for name in FASTENERS}
    limits = zip(measures.CLASSES.values(), ("low", "moderate", "high"), strict=True)
    return [level(limit, name, "thin dashed") for limit, name in limits] + [
        dots([row["D_fy_b"] for row in rows], [row["D_f_b"] for row in rows], FASTENERS[name], legend=name)
        for name, rows in groups.items()
    ]
