"""A CSV file or a workbook as sheets of text cells that know where they stand."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress
from itertools import chain

from rfcheck.errors import Location, invalid
from rfcheck.parse.sheet_cells import Cell, Sheet, check_extent
from rfcheck.tree.text import decode, encoding_of

_DELIMITERS = "\t;|,"
"""The delimiters to try. The first wins a tie: a comma is the likeliest to be part of a cell."""
_CODE_PAGES = ("gb18030", "cp932", "cp949", "cp950", "mac-roman", "cp850")
_SIGN = re.compile(r"[±≤≥] ?[0-9]|[0-9] ?[–—－～〜] ?[0-9]|（[A-Za-z%]+）")
_NUMBER = re.compile(r"(?i) *[-+−]?[0-9][-0-9.,~± ]*(dBm|dBi|m?W|[kMG]Hz)? *")
_SAMPLE_LINES = 200


def read_sheets(data: bytes, path: str, only: str | None = None) -> list[Sheet]:
    """The sheets, or `InputError`. The content tells the format. `only` names one sheet of a workbook."""
    if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
        from rfcheck.parse.sheet_workbook import read_workbook

        return read_workbook(data, path, only)
    return [read_delimited(_text(data), path)]


def read_delimited(text: str, path: str) -> Sheet:
    if "\0" in text.rstrip("\0") or text.lstrip()[:5].lower() in ("%pdf-", "<?xml", "<html", "<!doc"):
        raise invalid(f"{path} is neither CSV nor a workbook", Location(path), "save it as CSV or xlsx")
    if conflict := re.search(r"^<{7} ", text, re.MULTILINE):
        at = Location(path, text.count("\n", 0, conflict.start()) + 1)
        raise invalid("the file holds a merge conflict", at, "resolve it")
    lines = io.StringIO(text.rstrip("\0")).readlines()
    check_extent(len(lines), 1, path)
    if lines and (declared := re.fullmatch(r'(?i)"?sep=([^"\n])"?\n?', lines[0])):
        lines[0], delimiter = "\n", declared[1]
    else:
        delimiter = max(_DELIMITERS, key=lambda one: _fit(lines[:_SAMPLE_LINES], one))
    records = _records(lines, delimiter, path)
    width = max((len(fields) for _, fields in records), default=0)
    check_extent(len(records), width, path)
    rows = [
        [Cell(text.strip(), row, n, line) for n, text in enumerate(fields + [""] * (width - len(fields)), 1)]
        for row, (line, fields) in enumerate(records, 1)
    ]
    return Sheet(path, "", rows, delimiter=delimiter)


def _text(data: bytes) -> str:
    """A file's text. No file names its code page, so this takes the one that puts signs beside numbers."""
    readings = [decode(data)]
    if encoding_of(data) == "utf-8" and "\ufffd" in data.decode("utf-8", "replace"):
        for page in _CODE_PAGES:
            with suppress(UnicodeDecodeError):
                readings.append(decode(data.decode(page).encode()))
    return max(readings, key=lambda text: len(_SIGN.findall(text))) if readings[1:] else readings[0]


def _fit(lines: list[str], delimiter: str) -> int:
    """A score that is high if the delimiter cuts many lines, and into the same number of cells."""
    widths: Counter[int] = Counter()
    with suppress(csv.Error):
        for fields in csv.reader(lines, delimiter=delimiter, skipinitialspace=True):
            if len(fields) > 1:
                widths[len(fields)] += 1
    return max(((widths.total() + count) * min(width - 1, 3) for width, count in widths.items()), default=0)


def _records(lines: list[str], delimiter: str, path: str) -> list[tuple[int, list[str]]]:
    """The fields of each record up to the last that holds text, with the line on which it starts."""
    records, start, width = [], 0, 0
    while start < len(lines):
        try:
            fields, count = _record(lines, start, delimiter, width)
        except csv.Error:
            message = "a cell opens with a quote that is not closed in its row, or is too long"
            raise invalid(message, Location(path, start + 1), "close the quote, or remove it") from None
        width = max(width, len(fields))
        while fields and not fields[-1].strip():
            fields.pop()
        records.append((start + 1, fields))
        start += count
    return records


def _record(lines: list[str], start: int, delimiter: str, width: int) -> tuple[list[str], int]:
    """The fields of a record and its number of lines. `width` is that of the widest record above it."""
    if '"' not in lines[start]:
        return _fields([lines[start]], delimiter), 1
    dittoed = _with_ditto_marks(lines[start], delimiter) if width > 1 else None
    # The empty line shows up a quote that is still open on the last one.
    rest = chain((lines[n] for n in range(start, len(lines))), ["\n"])
    reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True)
    try:
        fields = next(reader)
        spanned = lines[start : start + reader.line_num]
        if start + reader.line_num > len(lines):
            raise csv.Error
        if reader.line_num > 1:
            # A stray quote would swallow the rows below it.
            tidy = [re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', one) for one in spanned]
            _fields(tidy, delimiter, strict=True)
            if _are_rows(spanned, delimiter):
                raise csv.Error
    except csv.Error:
        if dittoed:
            return dittoed, 1
        raise
    if dittoed and not spanned[1:] and len(dittoed) <= width:
        return dittoed, 1
    if dittoed and spanned[1:]:
        ends_in_a_mark = _with_ditto_marks(spanned[-1], delimiter) and any(
            field.rstrip(" ").endswith(delimiter) for field in fields if "\n" in field
        )
        if ends_in_a_mark or len(dittoed) == width < len(fields):
            return dittoed, 1
    return fields, len(spanned)


def _fields(lines: list[str], delimiter: str, *, strict: bool = False) -> list[str]:
    return next(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict))


def _with_ditto_marks(line: str, delimiter: str) -> list[str] | None:
    """The fields of a line in which a quote stands alone in a cell, for "as above". None if none does."""
    mark = re.escape(delimiter)
    cell = re.compile(rf'( *" *(?={mark}|$))| *"(?:[^"]|"")*+"[^{mark}]*|[^{mark}]*')
    line, cells, position, has_mark = line.rstrip("\n"), [], 0, False
    while position <= len(line) and (found := cell.match(line, position)):
        cells.append('""""' if found[1] else found[0])
        has_mark |= bool(found[1])
        position = found.end() + 1
    return _fields([delimiter.join(cells)], delimiter) if has_mark else None


def _are_rows(lines: list[str], delimiter: str) -> bool:
    """Whether the lines of one record are really rows: as many cells, and a number in the same column."""
    first, *others = (line.rstrip("\n").split(delimiter) for line in lines)
    return any(
        len(cells) == len(first) and any(map(_both_numbers, first, cells)) for cells in others if cells[1:]
    )


def _both_numbers(upper: str, lower: str) -> bool:
    return bool(_NUMBER.fullmatch(upper) and _NUMBER.fullmatch(lower))
