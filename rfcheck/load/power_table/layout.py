"""Finds the tables in a sheet: which rows are headings, which hold figures, and which are prose."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from rfcheck.load.power_table.headings import LABELS, LEVELS, is_heading, role_of, unit_of, words
from rfcheck.parse import band_names
from rfcheck.parse.numbers import Refused
from rfcheck.parse.sheet_cells import Cell, Sheet

Row = list[Cell]
_FIGURE = re.compile(
    r"(?i)[-+−–±<>≤≥=~≈ ]*[.,]?\d"
    r"(?:[^a-z]|(?<![a-z])(?:db\w*|[mukg]?(?:w|hz|v)|(?<=[µμ])a|ua|[mc]?m|to|e|f|max|typ)(?![a-z]))*"
)
_EMPTY = re.compile(r"(?i)[-–—−~～〜/\\_ .:]*|n\.?/?a\.?|none|to")
_DITTO = re.compile(
    r"""(?i)[-–— ]*(["〃″“”„»＂]|''|’’|,,|ditto|do\.|dito|dto\.?|idem|(same )?as above|同上)[-–— ]*"""
)
_PROSE = re.compile(r"(?i)(notes?|remarks?|comments?)\b|[*#※]|(\S+ +){4}\S")
_MOST_LEVELS = 3


class Heading(NamedTuple):
    text: str
    """The texts of the heading's levels, joined."""
    cell: Cell
    lowest: str


class Table(NamedTuple):
    sheet: Sheet
    headings: list[Heading]
    """The heading of each column."""
    rows: list[Row]
    """The rows that are not empty, down to the next headings."""


@lru_cache(maxsize=1 << 14)
def is_figure(text: str) -> bool:
    return len(text) <= 100 and _FIGURE.fullmatch(text) is not None


@lru_cache(maxsize=1 << 14)
def is_empty(text: str) -> bool:
    """Whether a cell is blank, stands for nothing, or is the `~` between the two ends of a range."""
    return not text or _EMPTY.fullmatch(text) is not None


def is_band(text: str) -> bool:
    with suppress(Refused):
        return len(text) < 40 and re.search(r"\d", text) is not None and band_names.named(text) is not None
    return False


def is_prose(text: str) -> bool:
    return _PROSE.match(text[:500]) is not None


def filled(row: Row) -> Row:
    """The cells that hold something. Those that are merged across count once."""
    return [
        cell for cell in row if not is_empty(cell.text) and (not cell.origin or cell.origin[1] == cell.column)
    ]


def find_tables(sheet: Sheet, named: frozenset[str]) -> tuple[list[Row], list[Table]]:
    """The rows above the first headings, and the tables. `named` holds the headings under `columns`."""
    rows = [row for row in sheet.rows if any(cell.text for cell in row)]
    above, tables = _split(sheet, rows, named)
    if tables or not rows:
        return above, tables
    # One transmitter is often set out downwards, with each heading beside its value.
    turned = [list(column) for column in zip(*(row for row in rows if filled(row)[1:]), strict=True)]
    beside, tables = _split(sheet, [row for row in turned if filled(row)], named)
    return (beside, tables) if tables else (above, [])


def _without_dittos(rows: list[Row]) -> list[Row]:
    """The rows, with each ditto mark replaced by the text directly above it."""
    found: list[Row] = []
    for row in rows:
        above = found[-1] if found else [cell._replace(text="") for cell in row]
        found.append([_repeated(*pair) for pair in zip(row, above, strict=True)])
    return found


def _repeated(cell: Cell, above: Cell) -> Cell:
    if not (0 < len(cell.text) < 20 and _DITTO.fullmatch(cell.text)):
        return cell
    if above.text:
        return cell._replace(text=above.text, flaw=above.flaw)
    return cell._replace(flaw="holds a ditto mark with nothing above it")


def _split(sheet: Sheet, rows: list[Row], named: frozenset[str]) -> tuple[list[Row], list[Table]]:
    above: list[Row] = []
    tables: list[Table] = []
    n = 0
    while n < len(rows):
        body = tables[-1].rows if tables else above
        if not _opens(rows[n], named) or (rows[n + 1 :] and _is_title(rows[n], rows[n + 1], named)):
            body.append(rows[n])
            n += 1
            continue
        levels = [body.pop()] if body and _spans(body[-1], rows[n]) else []
        levels.append(rows[n])
        n += 1
        while n < len(rows) and len(levels) < _MOST_LEVELS and _continues(rows[n], levels[0]):
            levels.append(rows[n])
            n += 1
        tables.append(Table(sheet, list(_headings(levels)), []))
    return above, [table._replace(rows=_without_dittos(table.rows)) for table in tables]


def _opens(row: Row, named: frozenset[str]) -> bool:
    cells = filled(row)
    if len(cells) < 2 or any(cell.flaw or is_figure(cell.text) or _is_value(cell.text) for cell in cells):
        return False
    if any(words(cell.text) in named for cell in cells):
        return True
    roles = [role_of(cell.text) for cell in cells if len(cell.text) <= 120]
    # A sentence that a comma cut in two may hold the same words, but hardly a unit.
    if is_prose(cells[0].text) and not any(re.search(r"[(\[]", cell.text) for cell in cells):
        return False
    known = [role for role in roles if role]
    return bool({*LEVELS, "frequency"}.intersection(known)) and (
        len(known) > 1 or any(unit_of(cell.text) and not re.search(r"\d", cell.text) for cell in cells)
    )


def _is_value(text: str) -> bool:
    return bool(re.match(r"(?i)[-+]?[0-9.,± ]+(dBm|m?W)\b", text)) or (not unit_of(text) and is_band(text))


def _is_title(upper: Row, lower: Row, named: frozenset[str]) -> bool:
    """Whether the upper row is only a title, because the lower one makes headings by itself."""
    first = filled(upper)[0]
    return (
        _opens(lower, named)
        and filled(lower)[0].column <= first.column
        and not lower[upper.index(first)].origin
        and role_of(filled(lower)[0].text) in (*LABELS, "frequency", "")
        and not re.match(r"low|min|from|start|[(\[]", words(filled(lower)[0].text))
    )


def _spans(upper: Row, lower: Row) -> bool:
    """Whether a row holds only headings over several columns, like `Measured`, and is no title."""
    cells = filled(upper)
    return (
        bool(cells)
        and upper[0].row + 1 == lower[0].row
        and cells[0].column > filled(lower)[0].column
        and not any(is_figure(cell.text) or is_prose(cell.text) or ":" in cell.text for cell in cells)
        and all(lower[cell.column - 1].text for cell in cells)
        and not any(re.search(r"table|report|summary", words(cell.text)) for cell in cells)
    )


def _continues(row: Row, top: Row) -> bool:
    cells = [cell for cell in filled(row) if not cell.origin or cell.origin[0] == cell.row]
    known = sum(is_heading(cell.text) and not is_figure(cell.text) for cell in cells)
    # In a row of units, 1 is that of a ratio.
    if any(is_figure(cell.text) and (cell.text != "1" or known < 2) for cell in cells):
        return False
    is_caption = len(cells) == 1 and (cells[0].column <= filled(top)[0].column or is_prose(cells[0].text))
    return 2 * known > len(cells) and not is_caption


def _headings(levels: list[Row]) -> Iterator[Heading]:
    texts = [[cell.text for cell in row] for row in levels]
    for upper, lower in pairwise(texts):
        # Saved as text, a merged heading stands only over its first column.
        for n in range(1, len(upper)):
            if not upper[n] and lower[n] and lower[n - 1]:
                upper[n] = upper[n - 1]
    for n, cells in enumerate(zip(*levels, strict=True)):
        parts = list(dict.fromkeys(" ".join(row[n].split()) for row in texts if not is_empty(row[n])))
        parts = [part for part in parts if part != "1"]
        yield Heading(
            " ".join(parts), next((cell for cell in cells if cell.text), cells[0]), "".join(parts[-1:])
        )
