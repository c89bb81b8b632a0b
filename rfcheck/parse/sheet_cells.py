"""The cells and sheets that a spreadsheet is read into, and the limits on their size."""

from typing import NamedTuple

from rfcheck.errors import Location, invalid, quoted

MAX_ROWS = 50_000
MAX_COLUMNS = 1_000
MAX_CELLS = 1_000_000
"""The limit on rows times columns, up to the last filled cell, over all the sheets that are read."""
MAX_UNPACKED_BYTES = 32 << 20
MAX_SHEETS = 200
_LONGEST_EXCERPT = 200


class Cell(NamedTuple):
    text: str
    """The trimmed text. A number has a decimal point, and the unit or `%` that its format shows."""
    row: int
    column: int
    """The column's number. Rows and columns start at 1."""
    line: int
    """The line on which the row starts in a text file; in a workbook, the row."""
    origin: tuple[int, int] | None = None
    """The row and column of the first cell of a merged range, whose text this cell repeats."""
    flaw: str = ""
    """The reason why the text is no value. It continues a sentence that starts with the cell."""

    @property
    def address(self) -> str:
        return f"{column_name(self.column)}{self.row}"


class Sheet(NamedTuple):
    path: str
    name: str
    """The name of the sheet. Empty for a text file."""
    rows: list[list[Cell]]
    """The rows from A1 on, all of one length, including empty and hidden ones."""
    hidden: bool = False
    delimiter: str = ""

    def locate(self, cell: Cell) -> Location:
        """The place of a cell, with only its own text as the excerpt."""
        return Location(self.path, cell.line, cell.column, " ".join(cell.text[:_LONGEST_EXCERPT].split()))

    def describe(self, cell: Cell) -> str:
        return f"cell {cell.address}" + (f" of the sheet {quoted(self.name)}" if self.name else "")


def column_name(column: int) -> str:
    rest, letter = divmod(column - 1, 26)
    return (column_name(rest) if rest else "") + chr(ord("A") + letter)


def check_extent(rows: int, columns: int, path: str, sheet: str = "", cells_before: int = 0) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS or cells_before + rows * columns > MAX_CELLS:
        what = f"the sheet {quoted(sheet)}" if sheet else "the file"
        limits = f"{MAX_ROWS:,} rows, {MAX_COLUMNS:,} columns and {MAX_CELLS:,} cells in all"
        message = (
            f"{what} reaches to cell {column_name(min(columns, 1 << 30))}{rows}, and the limits are {limits}"
        )
        raise invalid(message, Location(path), "delete stray cells, or copy the table to a file of its own")
