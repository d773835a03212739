"""Reading pandas objects. pandas is imported only once one of them has been given."""

from typing import TYPE_CHECKING, TypeGuard

if TYPE_CHECKING:
    from pandas import DataFrame, Series


def is_frame(given: object) -> TypeGuard["DataFrame"]:
    return hasattr(given, "iloc") and getattr(given, "ndim", 0) == 2


def records(frame: "DataFrame") -> object:
    """The rows, or None if a column would be lost because it shares its name."""
    return frame.to_dict("records") if frame.columns.is_unique else None


def without_remarks(frame: "DataFrame") -> "DataFrame":
    """A column that holds no number is emptied. It keeps its place, since columns may be chosen by number."""
    import pandas as pd

    def emptied(column: "Series") -> "Series":
        numbers = pd.to_numeric(column, errors="coerce")
        return column if numbers.notna().any() else numbers

    return frame.apply(emptied)
