"""What a calculation returns."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, cast  # noqa: TID251  # as released: the name of a value decides its type

import numpy as np

from . import worked
from .calculator import Calculator
from .code import Scope

if TYPE_CHECKING:
    from pandas import DataFrame, Index, Series


class Result(dict[str, Any]):  # of any other mapping, pandas.DataFrame would keep only the names
    """The outputs and steps by name, with `warnings` and the `inputs` as they were read.

    A value that is not defined is None (masked, in an array), and `undefined` gives the reason.
    `unchecked` lists what the verdict does not cover.
    """

    def __init__(
        self,
        calculator: Calculator,
        inputs: dict[str, Any],
        values: Mapping[str, object],
        *,
        warnings: list[str],
        undefined: dict[str, str],
        scope: Scope | None,
        unchecked: Sequence[str] = (),
        detail: object = None,
    ) -> None:
        super().__init__(values)
        self.inputs, self.warnings, self.undefined = inputs, warnings, undefined
        self.unchecked = list(unchecked)
        self._calculator = calculator
        self._scope = scope  # None for an array of cases
        self._detail = detail  # what the solver kept for its pictures and tables
        self._index: Index | None = None  # of the pandas Series that were given

    def to_frame(self) -> "DataFrame":
        """A pandas DataFrame with a row for each case: the inputs that were arrays, then the values.

        What is not defined is missing.
        """
        import pandas as pd

        declared = self._calculator.inputs
        columns = {
            name: value
            for name, value in self.inputs.items()
            if isinstance(value, np.ndarray) and declared[name].kind != "data"
        }
        if not columns:
            return pd.DataFrame([{name: np.nan if value is None else value for name, value in self.items()}])
        shape = np.broadcast_shapes(*(value.shape for value in columns.values()))
        index = self._index if self._index is not None and shape == self._index.shape else None
        flat = {name: np.broadcast_to(value, shape).ravel() for name, value in columns.items()}
        for name, value in self.items():
            flat[name] = value.ravel()
            if value.dtype == bool and np.ma.is_masked(value):  # as NaN, a missing answer would count as true
                flat[name] = pd.arrays.BooleanArray(value.data.ravel(), value.mask.ravel(), copy=True)
        return pd.DataFrame(flat, index)

    def __repr__(self) -> str:
        return f"<{self._calculator.id}: {super().__repr__()}>"

    def __str__(self) -> str:
        if self._scope is None:
            return "\n".join([*(f"{name} = {value}" for name, value in self.items()), *self.warnings])
        return worked.as_text(self._calculator, self._scope, self.warnings)

    def _repr_markdown_(self) -> str | None:
        if self._scope is None:
            return None
        from timberbook_widgets.drawing.images import sketch  # only Jupyter comes this way

        return worked.as_markdown(self._calculator, self._scope, self.warnings).replace(
            "\n\n", f"\n\n{sketch(self)}\n\n", 1
        )


def labelled(result: Result, given: Mapping[str, object]) -> Result:
    """`result`, which remembers the index of the pandas Series among the inputs."""
    single = (name for name in given if result._calculator.inputs[name].kind != "data")
    indexes = {name: cast("Series", given[name]).index for name in single if hasattr(given[name], "iloc")}
    first = next(iter(indexes.values()), None)
    if all(index.equals(first) for index in indexes.values()):
        result._index = first
    else:
        result.warnings.insert(0, f"The indexes of {', '.join(indexes)} differ. Their values were paired by position.")
    return result


def scope_of(result: Result) -> Scope:
    """The values behind the result of a single case, for printing and drawing."""
    assert result._scope is not None, "an array of cases has no worked calculation"
    return result._scope
