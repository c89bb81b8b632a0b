"""Reads an xls workbook. xlrd tells its formats and errors, which calamine does not."""

import io
import struct
from collections.abc import Iterator
from typing import Any, NamedTuple

import xlrd  # type: ignore[import-untyped]

from rfcheck.parse.sheet_cells import check_extent
from rfcheck.parse.sheet_survey import DATE, ERROR, UNCALCULATED, Place, Survey

# Records and results of [MS-XLS] 2.4.
_FORMULA, _END, _SHEET = 0x06, 0x0A, 0x85
_START = 0x809
_ZERO = bytes(8)
_ALWAYS_AND_ON_LOAD = 3


class XlsSheet(NamedTuple):
    name: str
    hidden: bool
    values: list[list[Any]]
    survey: Survey


def read_xls(data: bytes, path: str) -> list[XlsSheet]:
    quiet = {"logfile": io.StringIO(), "ignore_workbook_corruption": True}
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, **quiet
    )
    container = xlrd.compdoc.CompDoc(data, **quiet)
    uncalculated = _uncalculated(container.get_named_stream("Workbook") or container.get_named_stream("Book"))
    codes = {
        n: book.format_map[style.format_key].format_str or ""
        for n, style in enumerate(book.xf_list)
        if style.format_key in book.format_map
    }
    sheets, cells = [], 0
    for n, places in zip(range(book.nsheets), uncalculated, strict=True):
        sheet = book.sheet_by_index(n)
        found = _survey(sheet, codes, places)
        check_extent(found.rows, found.columns, path, sheet.name, cells)
        cells += found.rows * found.columns
        rows = (sheet.row(row)[: found.columns] for row in range(found.rows))
        values = [
            [bool(c.value) if c.ctype == xlrd.XL_CELL_BOOLEAN else c.value for c in row] for row in rows
        ]
        sheets.append(XlsSheet(sheet.name, bool(sheet.visibility), values, found))
        book.unload_sheet(n)
    return sheets


def _survey(sheet: Any, codes: dict[int, str], uncalculated: list[Place]) -> Survey:
    found = Survey(
        merged=[((top + 1, left + 1), (bottom, right)) for top, bottom, left, right in sheet.merged_cells]
    )
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            cell, place = sheet.cell(row, column), (row + 1, column + 1)
            found.reach(*place)
            found.formats[place] = codes.get(cell.xf_index, "")
            if kind == xlrd.XL_CELL_ERROR:
                found.flaws[place] = xlrd.error_text_from_code.get(cell.value, "#ERROR"), ERROR
            elif kind == xlrd.XL_CELL_DATE:
                found.flaws[place] = _date(cell.value, sheet.book.datemode), DATE
    found.flaws |= dict.fromkeys(uncalculated, ("=", UNCALCULATED))
    return found


def _date(days: float, mode: int) -> str:
    try:
        return str(xlrd.xldate_as_datetime(days, mode)).removesuffix(" 00:00:00")
    except (OverflowError, ValueError):
        return f"{days:g}"


def _uncalculated(stream: bytes) -> list[list[Place]]:
    """For each sheet, the formulas whose result only holds a place. xlrd does not tell formulas from values.

    xlwt saves an empty text. Other libraries save 0 and ask for a calculation, but LibreOffice always asks.
    So these count as results only if some other formula of the workbook has a real one.
    """
    starts = [
        int.from_bytes(body[:4], "little")
        for kind, body in _records(stream, 0)
        if kind == _SHEET and not body[5]
    ]
    sheets = [
        [struct.unpack_from("<HH2x8sH", body) for kind, body in _records(stream, start) if kind == _FORMULA]
        for start in starts
    ]
    is_calculated = any(
        result != _ZERO and not _is_empty(result) for formulas in sheets for _, _, result, _ in formulas
    )

    def holds_a_place(result: bytes, flags: int) -> bool:
        asks = flags & _ALWAYS_AND_ON_LOAD
        if is_calculated:
            return result == _ZERO and asks == _ALWAYS_AND_ON_LOAD
        return _is_empty(result) or bool(asks)

    return [
        [(row + 1, column + 1) for row, column, result, flags in formulas if holds_a_place(result, flags)]
        for formulas in sheets
    ]


def _is_empty(result: bytes) -> bool:
    return result[0] == 3 and result.endswith(b"\xff\xff")


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """The records of the part that starts at a position. A chart is a part within a sheet's."""
    depth = 0
    while position + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, position)
        yield kind, stream[position + 4 : position + 4 + size]
        position += 4 + size
        depth += {_START: 1, _END: -1}.get(kind, 0)
        if depth <= 0:
            return
