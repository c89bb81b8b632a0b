"""The rows of a bill of materials, as parts."""

import posixpath
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from rfcheck.hardware.parts import (
    NAMES,
    Field,
    Part,
    designators,
    is_designator,
    mentions,
    part_of,
    role_of,
    says,
)
from rfcheck.parse.sheet import read_sheets
from rfcheck.parse.sheet_cells import Cell, Sheet
from rfcheck.tree.text import decode

_DESIGNATING = ("designator", "reference")
_NAMING = frozenset((*NAMES, "description"))
_DEEPEST_HEADER, _LONGEST_START = 100, 1 << 16

Row = Sequence[Cell]


def may_list_parts(data: bytes) -> bool:
    """Whether a file starts like a bill of materials. This saves cutting a long log into cells."""
    if data.startswith((b"PK", b"\xd0\xcf")):
        return True
    lines = decode(data[:_LONGEST_START]).split("\n")[:_DEEPEST_HEADER]
    cells = {cell for line in lines for cell in re.split(r"[\t;|,]", line) if re.search(r"[^\W\d]", cell)}
    return any(role_of(cell) in _DESIGNATING for cell in cells)


@lru_cache(maxsize=16)
def bom_parts(data: bytes, path: str) -> list[Part] | None:
    """The parts in all the sheets. None if no sheet has the header of a bill of materials."""
    tables = [(sheet, *table) for sheet in read_sheets(data, path) for table in _tables(sheet)]
    return [part for table in tables for part in _parts(*table)] if tables else None


def _tables(sheet: Sheet) -> Iterator[tuple[Row, Sequence[Row]]]:
    """Each header, with the rows below it."""

    def is_header(row: Row, keys: Sequence[str]) -> bool:
        found = set(_roles(row))
        return not (found.isdisjoint(keys) or found.isdisjoint(_NAMING) or "placement" in found)

    rows = _with_stand_ins(sheet.rows)
    kinds: list[tuple[str, ...]] = [_DESIGNATING]
    if mentions("file_names", posixpath.basename(sheet.path)):
        # A list of what goes into the box has quantities, and no designators.
        kinds.append(("quantity",))
    for keys in kinds:
        if any(is_header(row, keys) for row in rows[:_DEEPEST_HEADER]):
            starts = [n for n, row in enumerate(rows) if is_header(row, keys)]
            for start, end in zip(starts, [*starts[1:], None], strict=True):
                yield rows[start], rows[start + 1 : end]
            return


def _roles(header: Row) -> list[str]:
    return [role_of(cell.text) if cell.text else "" for cell in header]


def _with_stand_ins(rows: Sequence[Row]) -> list[Row]:
    """The rows, with Eagle's heading `Part` renamed to `Designator`. Elsewhere `Part` is the value."""
    found = list(rows)
    for n, (row, below) in enumerate(pairwise(rows[:_DEEPEST_HEADER])):
        for column, cell in enumerate(row):
            first = designators(below[column].text)[:1] if says("stand_ins", cell.text) else []
            if first and is_designator(first[0]) and set(_roles(found[n])).isdisjoint(_DESIGNATING):
                found[n] = [*row[:column], cell._replace(text="Designator"), *row[column + 1 :]]
    return found


def _parts(sheet: Sheet, header: Row, rows: Sequence[Row]) -> Iterator[Part]:
    for cell, fields in _entries(sheet, *_columns(header, rows), rows):
        place = sheet.locate(cell) if cell else next(field.location for field in fields if field.role)
        if cell and mentions("not_fitted", cell.text):
            fields.append(Field("note", f"({cell.text})", place))
        named = [word for word in designators(cell.text) if not says("not_fitted", word)] if cell else []
        for designator in named or [""]:
            yield part_of(designator, place, fields)


def _columns(header: Row, rows: Sequence[Row]) -> tuple[int | None, list[str]]:
    """The index of the designators' column, and the role of each column."""
    headings, roles = [cell.text for cell in header], _roles(header)
    column = _designator_column(roles, rows)
    for n, role in enumerate(roles):
        if role in _DESIGNATING:
            # Beside the designators, a `Reference` is somebody's number for the part.
            roles[n] = "" if n == column else "code"
        elif role == "number" and headings[n] in headings[:n]:
            roles[n] = "alternative"  # A heading that comes again is for a second source.
        if roles[n] in _NAMING and _counts_rows(rows, n):
            roles[n] = ""
    if "value" not in roles and (column is None or set(roles).isdisjoint(NAMES)):
        roles = ["value" if role == "description" else role for role in roles]
    return column, roles


def _entries(
    sheet: Sheet, column: int | None, roles: list[str], rows: Sequence[Row]
) -> list[tuple[Cell | None, list[Field]]]:
    """The cell of designators and the fields of each row, with what the rows below add to it."""
    entries: list[tuple[Cell | None, list[Field]]] = []
    follows = False
    for row in rows:
        cell = row[column] if column is not None and row[column].text else None
        fields = [
            Field(role, one.text, sheet.locate(one), one.flaw)
            for role, one in zip(roles, row, strict=True)
            if one is not cell and (one.text or one.flaw)
        ]
        tells = any(field.role for field in fields)
        last, above = entries[-1] if follows else (None, [])
        if last and cell and not tells and last.text.endswith(","):
            entries.append((cell, [*above]))  # OrCAD wraps a long list of designators.
            continue
        if last and not cell and _is_alternative(fields, above):
            above.extend(field._replace(role="alternative") for field in fields if field.role == "number")
        elif cell or tells:
            if last and not cell and not any(field.role == "quantity" for field in fields):
                # The designator's cell may have been merged over both rows.
                above.extend(field._replace(role="") for field in fields if field.role in NAMES)
            entries.append((cell, fields))
        follows = bool(tells and entries[-1][0])
    return entries


def _designator_column(roles: list[str], rows: Sequence[Row]) -> int | None:
    def claim(column: int) -> tuple[int, bool]:
        words = (designators(row[column].text) for row in rows)
        return sum(bool(one) and is_designator(one[0]) for one in words), roles[column] == "designator"

    return max((n for n, role in enumerate(roles) if role in _DESIGNATING), key=claim, default=None)


def _counts_rows(rows: Sequence[Row], column: int) -> bool:
    """Whether a column, such as `Item`, only numbers the rows, and so changes whenever one is added."""
    texts = [row[column].text for row in rows if row[column].text]
    return (
        len(texts) > 1 and all(text.isdigit() and len(text) < 4 for text in texts) and texts[0] in ("0", "1")
    )


def _is_alternative(fields: list[Field], above: list[Field]) -> bool:
    """Whether a row without a designator only gives another part number for the row above it."""
    known = {field[:2] for field in above}
    return any(field.role == "number" for field in fields) and not any(
        (field.role == "quantity" and not says("no", field.text))
        or (field.role == "value" and field[:2] not in known and role_of(field.text) != "alternative")
        for field in fields
    )
