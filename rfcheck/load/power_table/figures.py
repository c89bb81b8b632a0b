"""A cell and the unit of its heading, as the text of a quantity."""

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from rfcheck.errors import InputError, Location, invalid, quoted
from rfcheck.load.power_table.columns import STATED, Column
from rfcheck.load.power_table.headings import unit_pair
from rfcheck.load.power_table.layout import Row, Table, is_figure
from rfcheck.parse.document import Node
from rfcheck.parse.numbers import Refused, number
from rfcheck.parse.repeats import AGREE_DB
from rfcheck.parse.sheet_cells import Cell

T = TypeVar("T")
_LONGEST_EXCERPT = 200
_PLAIN = re.compile(r"-?[0-9]+(\.[0-9]{1,2})?")
_OWN_UNIT = re.compile(r"(?i)[a-df-z%]")
_THREE_DIGITS = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9.,])")
_DECIMALS = re.compile(r"(?<![0-9.,])(?:[0-9]+([.,])(?:[0-9]{1,2}|[0-9]{4,})|0([.,])[0-9]{3})(?![0-9.,])")
_END = r"([-+]?[0-9]{1,2}(?:[.,][0-9]{1,2})?)"
_SPAN = re.compile(rf"{_END} ?(?:[~～]|to|[-–](?! ?-)) ?{_END}( ?dBm|)")
"""A tune-up range, whose top counts."""
_HALF = r"([-+−]?[0-9][0-9.,]*(?: ?± ?[0-9.,]+)?)"
_PAIR = re.compile(rf"{_HALF}\s*[/|(\[\n]\s*{_HALF}\s*[)\]]?")
_NEVER_THOUSANDS = re.compile(r"(?i)db|ghz|%|linear")


class Figure(NamedTuple):
    db: float
    text: str
    cell: Cell
    column: Column

    def could_be(self, db: float) -> bool:
        """Whether this figure is `db`, rounded to the digits that the cell shows."""
        shown = re.fullmatch(r"([0-9 .,']*?(?:[.,]([0-9]*))?) (?:[mu]?W|linear)", self.text)
        if not shown:
            return False
        amount = number(shown[1])
        return abs(amount * 10 ** ((db - self.db) / 10) - amount) <= 0.5001 * 10.0 ** -len(shown[2] or "")


class Cells:
    """Reads the cells of one table. Each of its errors names the cell."""

    def __init__(self, table: Table, places: list[int]) -> None:
        self.sheet = table.sheet
        texts = " ".join(row[n].text for row in table.rows for n in places if is_figure(row[n].text))
        self.marks = {first or second for first, second in _DECIMALS.findall(texts)}
        """The characters that are plainly decimal marks somewhere in the table."""
        self._excerpts: dict[int, str] = {}

    def locate(self, cell: Cell) -> Location:
        """The place of a cell, with its whole row as the excerpt."""
        if cell.row not in self._excerpts:
            texts = (" ".join(one.text.split()) for one in self.sheet.rows[cell.row - 1])
            start = f"{self.sheet.name}: " if self.sheet.name else ""
            self._excerpts[cell.row] = (start + " | ".join(texts).strip("| "))[:_LONGEST_EXCERPT]
        return Location(self.sheet.path, cell.line, cell.column, self._excerpts[cell.row])

    def node(self, text: str, cell: Cell) -> Node:
        return Node(text, self.locate(cell), text)

    def refuse(self, cell: Cell, cause: str, fix: str) -> InputError:
        joint = "" if cause.startswith((":", ",")) else " "
        return invalid(f"{self.sheet.describe(cell)}{joint}{cause}", self.locate(cell), fix)

    def text(self, cell: Cell, unit: str, written: str | None = None) -> str:
        """A cell's text, with the heading's unit if it has none. `written` stands for a part of the cell."""
        if cell.flaw:
            fix = "type the figure in" + (", as text" if "date" in cell.flaw else "")
            if "formula" in cell.flaw:
                fix += ", or recalculate all formulas in a spreadsheet program and save"
            raise self.refuse(cell, f"{cell.flaw} ({quoted(cell.text)})", fix)
        text = " ".join((cell.text if written is None else written).split()).removeprefix("'")
        if text.startswith("="):
            raise self.refuse(cell, f"holds the formula {quoted(text)}", "save the sheet with its values")
        if unit.startswith("dB") and not self.sheet.delimiter:
            # One format like `0.0" dB"` often serves all columns, and the heading says which decibels.
            text = re.sub(r"^(-?[0-9.]+) dB$", r"\1", text)
        if unit and _PLAIN.fullmatch(text):
            return f"{text} {unit}"
        if unit and is_figure(text) and not _OWN_UNIT.search(text.replace("to", "")):
            text = f"{text} {unit}"
        return _THREE_DIGITS.sub(lambda found: self._marked(found, cell), text)

    def _marked(self, found: re.Match[str], cell: Cell) -> str:
        """A number like `2,402` or `1.000`, with its mark read as in the table's other numbers."""
        whole, mark, rest = found.groups()
        if _NEVER_THOUSANDS.search(found.string) or self.marks == {mark}:
            return f"{whole}.{rest}"
        if mark == "," and self.marks == {"."} and self.sheet.delimiter != ";" and "MHz" in found.string:
            return whole + rest
        if (
            mark == "."
            and self.sheet.delimiter
            and ("," in self.marks or (self.sheet.delimiter, rest) == (";", "000"))
        ):
            cause = f": the point in {quoted(found[0])} could mark decimals or thousands"
            raise self.refuse(cell, cause, f"write `{whole}{rest}`, or `{whole},{rest}0` for decimals")
        return found[0]

    def parse(self, read: Callable[[str], T], text: str, cell: Cell, column: Column) -> T:
        try:
            return read(text)
        except Refused as error:
            fix = error.fix
            if not column.unit and not _OWN_UNIT.search(text):
                fix = "put the unit in the heading, in brackets, or in the cell"
            raise self.refuse(cell, f", under {column}: {error.message}", fix) from None

    def figure(self, read: Callable[[str], float], row: Row, column: Column) -> Figure:
        cell = row[column.place]
        if both := self._both_units(read, cell, column):
            return both
        span = _SPAN.fullmatch(cell.text) if column.role in STATED else None
        is_span = span and float(span[1].replace(",", ".")) <= float(span[2].replace(",", "."))
        text = self.text(cell, column.unit, span[2] + span[3] if span and is_span else None)
        return Figure(self.parse(read, text, cell, column), text, cell, column)

    def _both_units(self, read: Callable[[str], float], cell: Cell, column: Column) -> Figure | None:
        """The figure of a cell like `4.75/2.99`, under a heading like `dBm/mW`. The decibels count."""
        units = unit_pair(column.heading.lowest) or unit_pair(column.heading.text)
        parts = units and _PAIR.fullmatch(unicodedata.normalize("NFKC", cell.text[:100]))
        if not (units and parts):
            return None
        texts = [self.text(cell, unit, part) for unit, part in zip(units, parts.groups(), strict=True)]
        in_db, linear = texts if units[0].startswith("dB") else texts[::-1]
        figure = Figure(self.parse(read, in_db, cell, column), in_db, cell, column._replace(unit="dB"))
        # Watts may be rounded to `0.00`, which is less than `0.005`.
        if re.match(r"0[.,]0* ", linear) and figure.db < read(linear.replace(" ", "5 ", 1)):
            return figure
        other = Figure(self.parse(read, linear, cell, column), linear, cell, column)
        if abs(other.db - figure.db) > AGREE_DB and not other.could_be(figure.db):
            cause = f", under {column}, gives both {in_db} and {linear}, which disagree"
            raise self.refuse(cell, cause, "correct the wrong one, and keep the order of the heading")
        return figure

    def disagreement(self, first: Figure, second: Figure, how: str = "") -> InputError:
        cause = (
            f", under {second.column}, gives {second.text}, but {first.cell.address} under {first.column} "
            f"gives {first.text}{how}"
        )
        return self.refuse(
            second.cell, cause, "correct the wrong one, or choose with `columns` under `table`"
        )
