"""Blocks of columns as CSV or xlsx. Numbers keep all their digits, and text never becomes a formula."""

import codecs
import datetime
import io
import re
import unicodedata
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from html import escape
from itertools import groupby
from pathlib import Path
from typing import cast

import numpy as np
import orjson

from ..engine.many import UNDEFINED, Column
from ..engine.tables import inert

Block = Sequence[Column]  # some rows, column by column
MOST_SHEET_ROWS = 2**20
LONGEST_CELL = 2**15 - 1
TIMES = (datetime.datetime(2000, 1, 1), datetime.date(2000, 1, 1), datetime.time(), datetime.timedelta())
SHEET = "xl/worksheets/sheet1.xml"


def write_csv(path: Path, blocks: Iterable[Block], separator: str, encoding: str) -> None:
    """A spreadsheet that writes semicolons expects decimal commas."""
    mark = "," if separator == ";" else "."

    @lru_cache(2**12, typed=True)
    def cell(value: object) -> str:
        if isinstance(value, float):
            return repr(value).replace(".", mark)
        text = str(value).lower() if isinstance(value, bool) else str(inert(value))
        return '"' + text.replace('"', '""') + '"' if any(map(text.__contains__, f'{separator};"\n')) else text

    def spelt(text: str) -> str:
        return text.replace("null", "").translate({ord(","): separator, ord("."): mark})

    def texts(column: Sequence[object]) -> Iterable[str]:
        return cast("Sequence[str]", column) if _harmless(column, separator) else map(cell, column)

    with path.open("w", encoding=encoding, errors="timberbook", newline="") as file:
        for block in blocks:
            lines = map(separator.join, _rows(block, spelt, texts))
            file.write("\r\n".join([*(line if line.lstrip(separator) else "" for line in lines), ""]))


def write_xlsx(path: Path, blocks: Iterable[Block], large: bool) -> None:
    """openpyxl makes the workbook but not its cells, which it would round to 16 digits, at twenty times the cost."""
    import openpyxl
    from openpyxl.utils.datetime import to_excel

    book = openpyxl.Workbook()
    styles = {type(time): book.active.cell(1, at, time).style_id for at, time in enumerate(TIMES, 1)}
    book.save(empty := io.BytesIO())

    @lru_cache(2**12, typed=True)
    def cell(value: object) -> str:
        if isinstance(value, bool):
            return f'<c t="b"><v>{value:d}</v></c>'
        if isinstance(value, int | float):
            return f"<c><v>{value}</v></c>"
        if type(value) in styles:
            return f'<c s="{styles[type(value)]}"><v>{to_excel(value)}</v></c>'
        text = escape(re.sub("[\0-\x08\x0b-\x1f\ufffe\uffff]", "", str(value)[:LONGEST_CELL]), quote=False)
        return f'<c t="inlineStr"><is><t>{text}</t></is></c>' if text else "<c/>"

    def tagged(text: str) -> str:
        text = text.replace(",", "</v></c><c><v>").replace("|", "</v></c>|<c><v>")
        return f"<c><v>{text}</v></c>".replace("<c><v>null</v></c>", "<c/>")

    with zipfile.ZipFile(empty) as parts, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name in parts.namelist():
            if name != SHEET:
                archive.writestr(name, parts.read(name))
        with archive.open(SHEET, "w", force_zip64=large) as sheet:
            sheet.write(b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>')
            first = 1
            for block in blocks:
                rows = enumerate(map("".join, _rows(block, tagged, partial(map, cell))), first)
                sheet.write("".join([f'<row r="{at}">{row}</row>' for at, row in rows]).encode(errors="replace"))
                first += len(block[0])
            sheet.write(b"</sheetData></worksheet>")


def _rows(
    block: Block, spell: Callable[[str], str], texts: Callable[[Sequence[object]], Iterable[str]]
) -> Iterator[tuple[str, ...]]:
    """The pieces of each row. orjson prints adjacent columns of numbers with the digits of `repr`, ten times as fast.

    `spell` gets them as `1.5,null|2.0,3.0`, and keeps the bars between the rows.
    """
    pieces: list[Iterable[str]] = []
    for plain, columns in groupby(block, lambda column: isinstance(column, np.ndarray) and np.inf not in column):
        if plain:
            text = orjson.dumps(np.column_stack(list(map(np.asarray, columns))), option=orjson.OPT_SERIALIZE_NUMPY)
            pieces.append(spell(text[2:-2].replace(b"],[", b"|").decode()).split("|"))
        else:
            pieces += [texts(_with_gaps(one.tolist()) if isinstance(one, np.ndarray) else one) for one in columns]
    return zip(*pieces, strict=True)


def _with_gaps(values: list[float]) -> list[float | str]:
    return [UNDEFINED if value == np.inf else value if value == value else "" for value in values]


def _harmless(column: Sequence[object], separator: str) -> bool:
    """Whether all cells are text that needs neither quotes nor an apostrophe."""
    try:
        text = "".join(cast("Sequence[str]", column))
    except TypeError:
        return False
    return not any(sign in text for sign in f'{separator};"\n=+-@')


def _spelt_out(error: UnicodeError) -> tuple[str | bytes, int]:
    """For a code page: the bytes that came with the table, and plain letters for a sign that it lacks."""
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    if "\udc80" <= sign <= "\udcff":
        return sign.encode(errors="surrogateescape"), error.start + 1
    name = unicodedata.name(sign, "?")
    plain = name.split()[-1].lower() if "GREEK" in name else unicodedata.normalize("NFKD", sign)[0]
    return {"≤": "<=", "≥": ">=", "−": "-"}.get(sign, plain if plain.isascii() else "?"), error.start + 1


codecs.register_error("timberbook", _spelt_out)
