"""The 57 test series of the report, with their measures recomputed from the printed slips."""

from ...engine import Data, Row, load_rows, term
from ...engine.code import Scope
from ...engine.pictures import Mark, level
from ...rules.drawings.marks import points
from . import measures

LETTERS = {"b": "EN 12512", "c": "Yasumura", "e": "5 % offset", "f": "EEEP"}
FASTENERS = {
    "nail plate": "c4 diamond",
    "split ring": "c5 square",
    "toothed plate": "c3 square open",
    "dowel": "c2 open",
    "reinforced dowel": "c1",
}


def _with_measures(row: Row) -> Row:
    u_f, formulas = term(row.number("u_f")), {}
    for letter in LETTERS:
        if row[f"u_y_{letter}"] is not None:
            u_y = term(row.number(f"u_y_{letter}"))
            formulas[f"D_f_{letter}"] = D_f = measures.ratio(u_f, u_y)
            formulas[f"C_f_{letter}"] = measures.plastic_share(u_f, u_y, u_f)
            formulas[f"D_fy_{letter}"] = measures.plastic_slip(u_f, u_y)
            formulas[f"class_{letter}"] = measures.ductility_class(D_f)
    return row.plus(**{name: Scope({}).value(formula) for name, formula in formulas.items()})


SERIES = Data(map(_with_measures, load_rows(__file__, "series.csv")))


def series_marks() -> list[Mark]:
    """D_f against D_fy, both by EN 12512, with each class named above its lower limit."""
    limits = zip(measures.CLASSES.values(), ("low", "moderate", "high"), strict=True)
    marks = [level(limit, name, "thin dashed") for limit, name in limits]
    return marks + [
        points(SERIES.where(fastener=name), "D_fy_b", "D_f_b", style, name) for name, style in FASTENERS.items()
    ]
