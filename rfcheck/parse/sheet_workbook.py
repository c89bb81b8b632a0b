"""Workbooks. calamine reads xlsx and ods, and allocates a sheet's whole rectangle, so sizes come first."""

import io
from datetime import date, time, timedelta
from typing import Any
from zipfile import ZipFile

from rfcheck.errors import InputError, Location, invalid, quoted, suggest
from rfcheck.parse.sheet_cells import MAX_SHEETS, MAX_UNPACKED_BYTES, Cell, Sheet
from rfcheck.parse.sheet_formats import shown_number, shown_text
from rfcheck.parse.sheet_survey import DATE, Place, Survey, survey

_RESAVE = "open it in a spreadsheet program, and save it as xlsx without a password"


def read_workbook(data: bytes, path: str, only: str | None) -> list[Sheet]:
    try:
        return (_zipped if data.startswith(b"PK") else _xls)(data, path, only)
    except (InputError, KeyboardInterrupt):
        raise
    except ImportError as error:
        message = f"{path} is a workbook, and the package {error.name} is not installed"
        raise invalid(message, Location(path), "install rfcheck again, with its dependencies") from None
    except BaseException:  # A panic in Rust is no `Exception`.
        message = f"{path} is damaged, locked or not an xlsx, xls or ods workbook"
        raise invalid(message, Location(path), _RESAVE) from None


def _zipped(data: bytes, path: str, only: str | None) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            message = f"{path} unpacks to more than {MAX_UNPACKED_BYTES >> 20} MB"
            raise invalid(message, Location(path), "copy the table to a file of its own")
        # A member that holds more than it declares is cut there, and so fails its checksum.
        if archive.testzip():
            raise ValueError
        surveys = survey(archive, path, only)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    _check_names(book.sheet_names, path, only)
    return [
        Sheet(
            path,
            about.name,
            _cells(book.get_sheet_by_name(about.name).to_python(skip_empty_area=False), surveys[about.name]),
            hidden=about.visible != SheetVisibleEnum.Visible,
        )
        for about in book.sheets_metadata
        if about.typ == SheetTypeEnum.WorkSheet and only in (None, about.name)
    ]


def _xls(data: bytes, path: str, only: str | None) -> list[Sheet]:
    from rfcheck.parse.sheet_xls import read_xls

    found = read_xls(data, path)
    _check_names([one.name for one in found], path, only)
    return [
        Sheet(path, one.name, _cells(one.values, one.survey), one.hidden)
        for one in found
        if only in (None, one.name)
    ]


def _check_names(names: list[str], path: str, only: str | None) -> None:
    if len(names) > MAX_SHEETS:
        message = f"{path} has more than {MAX_SHEETS} sheets"
        raise invalid(message, Location(path), "copy the table to a file of its own")
    if only is not None and only not in names:
        raise invalid(f"{path} has no sheet {quoted(only)}", Location(path), suggest(only, names))


def _cells(values: list[list[Any]], found: Survey) -> list[list[Cell]]:
    height, width = max(found.rows, len(values)), max(found.columns, len(values[0]) if values else 0)
    rows = [
        [_cell(value, (row, n), found) for n, value in enumerate(line + [""] * (width - len(line)), 1)]
        for row, line in enumerate(values + [[]] * (height - len(values)), 1)
    ]
    budget = height * width
    for (top, left), (bottom, right) in found.merged:
        covered = [
            (r, c) for r in range(top - 1, min(bottom, height)) for c in range(left - 1, min(right, width))
        ]
        budget -= len(covered)
        if budget < 0:
            raise ValueError("merged cells overlap")
        for r, c in covered:
            first = rows[top - 1][left - 1]
            rows[r][c] = Cell(first.text, r + 1, c + 1, r + 1, (top, left), first.flaw)
    return rows


def _cell(value: Any, place: Place, found: Survey) -> Cell:
    flaw, code = "", found.formats.get(place, "")
    if place in found.flaws:
        text, flaw = found.flaws[place]
    elif isinstance(value, str):
        text = shown_text(value.strip(), code) if code else value.strip()
    elif isinstance(value, bool):
        text = str(value).upper()
    elif isinstance(value, date | time | timedelta):
        text, flaw = str(value), DATE
    else:
        text = shown_number(value, code)
    return Cell(text, *place, place[0], None, flaw)
