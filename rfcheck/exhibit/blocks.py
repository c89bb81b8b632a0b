"""The blocks that an exhibit is made of. They hold only finished text and finished coordinates."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

_LONGEST_BRIEF, _LONGEST_WORD = 13, 16


class Heading(NamedTuple):
    text: str
    kind: str = "heading"


class Paragraph(NamedTuple):
    text: str
    kind: str = "paragraph"
    """The style: `paragraph`; `lead` (bold) or `lead-in`, which stay with the next block; `aside`, which
    is small print; or `plot-note`, which is left out with the plots."""


class Items(NamedTuple):
    lines: Sequence[str]
    kind: str = "list"
    """The style: `list`, `equations`, or in small print `notes` or `symbols`."""


class Quote(NamedTuple):
    text: str
    language: str
    kind: str = "quote"


class Facts(NamedTuple):
    pairs: Sequence[tuple[str, str]]
    kind: str = "facts"


class Banner(NamedTuple):
    title: str
    text: str
    passes: bool
    kind: str = "banner"


class Number(str):
    """A cell that is set flush right."""


class Alert(str):
    """A cell that tells of a failure."""


class Cell(NamedTuple):
    text: str
    style: str
    """The style: `number`, `brief` (stays on one line), `text` (wraps) or `long` (may break anywhere)."""
    alert: bool


class Column(NamedTuple):
    name: str
    unit: str
    """The unit in brackets, or an empty string."""
    numeric: bool


class Table(NamedTuple):
    caption: str
    head: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    kind: str = "table"
    """The style: `table`, `sum` (the last row is the total), `grid` (dense) or `form` (room to write)."""

    @property
    def short(self) -> bool:
        """Whether the table is kept on one page."""
        return len(self.rows) <= 7


class Label(NamedTuple):
    x: float
    y: float
    text: str
    anchor: str = "start"
    bold: bool = False
    upright: bool = False


class Shape(NamedTuple):
    path: str
    """SVG path data."""
    stroke: str = "#000"
    width: float = 1
    dashes: str = "none"
    fill: str = "none"


class Plot(NamedTuple):
    caption: str
    width: int
    height: int
    shapes: Sequence[Shape]
    labels: Sequence[Label]
    kind: str = "plot"


Block = Heading | Paragraph | Items | Quote | Facts | Banner | Table | Plot


class Section(NamedTuple):
    number: int
    title: str
    blocks: Sequence[Block]


class Exhibit(NamedTuple):
    title: str
    product: str
    number: str
    front: Sequence[Block]
    has_cover: bool
    """Whether `front` has a page of its own, with the contents."""
    sections: Sequence[Section]


def table(caption: str, rows: Iterable[Mapping[str, str]], kind: str = "table") -> list[Block]:
    """A table from rows that share their keys, without the columns that are empty. No rows give no table."""
    rows = list(rows)
    if not rows:
        return []
    names = [name for name in rows[0] if any(row[name] for row in rows)]
    numeric = {name for name in names if any(isinstance(row[name], Number) for row in rows)}

    def cell(name: str, text: str) -> Cell:
        return Cell(text, "number" if name in numeric else _style(text), isinstance(text, Alert))

    def column(name: str) -> Column:
        words, bracket, unit = name.partition(" (")
        return Column(words, bracket.strip() + unit, name in numeric)

    body = [[cell(name, row[name] or "–") for name in names] for row in rows]
    return [Table(caption, [*map(column, names)], body, kind)]


def _style(text: str) -> str:
    if len(text) <= _LONGEST_BRIEF:
        return "brief"
    return "long" if any(len(word) > _LONGEST_WORD for word in text.split()) else "text"


def introduced(lead: str, lines: Iterable[str], kind: str = "list") -> list[Block]:
    """A list without repeats under its first line, or nothing if it is empty."""
    distinct = list(dict.fromkeys(lines))
    return [Paragraph(lead, "lead"), Items(distinct, kind)] if distinct else []
