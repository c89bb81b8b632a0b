"""A CSV file or a workbook as sheets of text cells that know where they stand."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress

from rfcheck.errors import Location, invalid
from rfcheck.parse.sheet_cells import Cell, Sheet, check_extent
from rfcheck.tree.text import decode, encoding_of

_DELIMITERS = "\t;|,"
"""The delimiters to try. The first wins a tie: a comma is the likeliest to be part of a cell."""
_CODE_PAGES = ("gb18030", "cp932", "cp949", "cp950", "mac-roman", "cp850")
_SIGN = re.compile(r"[±≤≥] ?[0-9]|[0-9] ?[–—－～〜] ?[0-9]|（[A-Za-z%]+）")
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
    records, line = [], 1
    # The empty line shows up a quote that is still open on the last one.
    lines = [*lines, "\n"]
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        for fields in reader:
            if reader.line_num > line:
                # A stray quote would swallow the rows below it.
                spanned = [
                    re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', one)
                    for one in lines[line - 1 : reader.line_num]
                ]
                list(csv.reader(spanned, delimiter=delimiter, skipinitialspace=True, strict=True))
            while fields and not fields[-1].strip():
                fields.pop()
            records.append((line, fields))
            line = reader.line_num + 1
    except csv.Error:
        message = "a cell opens with a quote that is not closed, or is too long"
        raise invalid(message, Location(path, line), "close the quote, or remove it") from None
    return records[:-1]
