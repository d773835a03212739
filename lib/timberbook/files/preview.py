"""A first look at a file, before any column is chosen."""

from dataclasses import dataclass

from .ground_motion import read_peer
from .opening import open_table
from .sheet import Sheet
from .source import Source, load

ROWS = 5


@dataclass(frozen=True)
class Survey:
    """The headings of the columns that hold numbers, by their number, and the first rows as they are written."""

    columns: dict[int, str]
    rows: list[list[str]]


def survey(source: Source) -> Survey:
    """InputError if the file holds neither a table of numbers nor a PEER record."""
    if record := read_peer(load(source)):
        return Survey({1: "acceleration [m/s²]"}, [[f"{value:.6g}"] for value in record.acceleration[:ROWS]])
    sheet = open_table(source)
    assert isinstance(sheet, Sheet)
    return Survey({column.number: column.title for column in sheet.columns}, sheet.first_rows(ROWS))
