"""Reads what calamine does not tell of an xlsx or ods file: sizes in advance, errors and formats."""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import product
from xml.parsers import expat
from zipfile import ZipFile

from rfcheck.parse.sheet_cells import MAX_CELLS, MAX_COLUMNS, check_extent

Place = tuple[int, int]
Attributes = dict[str, str]
UNCALCULATED = "holds a formula that was never calculated"
ERROR = "holds the error of a formula"
DATE = "holds a date or a time"
_MOST_LEVELS = 100
_NUMBERS = ("float", "percentage", "currency")
_SHOWN_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:[0-9]+")
_SHOWN_NUMBER = re.compile(r"([^0-9]*)[0-9](?:[0-9.,'’\s]*[0-9])?(?:[eE][-+][0-9]+)?(.*)")


@dataclass
class Survey:
    """The size and the special cells of one sheet. Rows and columns start at 1."""

    rows: int = 0
    columns: int = 0
    flaws: dict[Place, tuple[str, str]] = field(default_factory=dict)
    """The text to show for each flawed cell, and what is wrong with it."""
    formats: dict[Place, str] = field(default_factory=dict)
    """The number format of each cell that has one, in Excel's notation."""
    merged: list[tuple[Place, Place]] = field(default_factory=list)

    def reach(self, row: int, column: int) -> None:
        if row > self.rows:
            self.rows = row
        if column > self.columns:
            self.columns = column


def survey(archive: ZipFile, path: str, only: str | None) -> dict[str, Survey]:
    """The survey of each sheet, by name. An ods file is loaded whole, so there `only` saves nothing."""
    names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
    if "xl/workbook.xml" not in names:
        parts = (archive.read(name) for name in ("styles.xml", "content.xml") if name in names)
        return _Ods(path).read(*parts)

    def part(name: str) -> bytes:
        return archive.read(names[name.lower()])

    targets = {one["Id"]: one["Target"] for one in _all(part("xl/_rels/workbook.xml.rels"), "Relationship")}
    formats = _formats(part("xl/styles.xml")) if "xl/styles.xml" in names else {}
    is_pending = any(map(_asks_to_calculate, _all(part("xl/workbook.xml"), "calcPr")))
    found, cells = {}, 0
    for sheet in _all(part("xl/workbook.xml"), "sheet"):
        if only is None or sheet["name"] == only:
            target = next(targets[value] for key, value in sheet.items() if key.endswith(":id"))
            member = posixpath.normpath(posixpath.join("/" if target.startswith("xl/") else "/xl", target))
            one = found[sheet["name"]] = _Xlsx(formats, is_pending).read(part(member.lstrip("/")))
            check_extent(one.rows, one.columns, path, sheet["name"], cells)
            cells += one.rows * one.columns
    return found


def _asks_to_calculate(settings: Attributes) -> bool:
    """Whether a file says that its formulas are still to be calculated, as XlsxWriter's files do."""
    return settings.get("fullCalcOnLoad") in ("1", "true") or any(
        settings.get(key) in ("0", "false") for key in ("calcOnSave", "calcCompleted")
    )


def _walk(
    xml: bytes,
    start: Callable[[str, Attributes], None],
    text: Callable[[str], None] | None = None,
    end: Callable[[str], None] | None = None,
) -> None:
    def refuse(*_: object) -> None:
        raise ValueError("it declares XML entities")

    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda tag, attributes: start(tag.rpartition(":")[2], attributes)
    parser.CharacterDataHandler = text
    parser.EndElementHandler = end
    parser.EntityDeclHandler = refuse
    parser.buffer_text = True
    parser.Parse(xml, True)


def _all(xml: bytes, wanted: str) -> list[Attributes]:
    found: list[Attributes] = []
    _walk(xml, lambda tag, attributes: found.append(attributes) if tag == wanted else None)
    return found


def _formats(xml: bytes) -> dict[str, str]:
    """The number format of each style. Of the built-in formats, only percentages change a number."""
    formats, styles, section = {"9": "0%", "10": "0.00%"}, [], ""

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal section
        if tag in ("numFmts", "cellXfs", "cellStyleXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            formats[attributes["numFmtId"]] = attributes["formatCode"]
        elif (section, tag) == ("cellXfs", "xf"):
            styles.append(attributes.get("numFmtId", "0"))

    _walk(xml, start)
    return {str(n): formats[style] for n, style in enumerate(styles) if style in formats}


def _place(address: str) -> Place:
    letters, column = address.rstrip("0123456789"), 0
    for letter in letters[:10].upper():
        column = column * 26 + ord(letter) - ord("@")
    return int(address[len(letters) :]), column


def _range(cells: str) -> tuple[Place, Place]:
    first, _, last = cells.partition(":")
    return _place(first), _place(last or first)


class _Xlsx:
    def __init__(self, formats: dict[str, str], is_pending: bool) -> None:
        self.formats, self.is_pending = formats, is_pending
        self.arrays: list[tuple[Place, Place]] = []
        """The ranges that one formula fills. Only the first cell of each holds it."""
        self.found = Survey()
        self.row = self.column = 0
        self.tag = self.kind = ""

    def read(self, xml: bytes) -> Survey:
        _walk(xml, self.start, self.text)
        found, budget = self.found, MAX_CELLS
        for first, last in self.arrays:
            if found.flaws.get(first) == ("=", UNCALCULATED):
                rows = range(first[0], min(last[0], found.rows) + 1)
                columns = range(first[1], min(last[1], found.columns) + 1)
                budget -= len(rows) * len(columns)
                if budget >= 0:
                    found.flaws |= dict.fromkeys(product(rows, columns), found.flaws[first])
        return found

    def start(self, tag: str, attributes: Attributes) -> None:
        previous, self.tag = self.tag, tag
        if tag == "c":
            self.row, self.column = (
                _place(attributes["r"]) if "r" in attributes else (self.row, self.column + 1)
            )
            self.kind = attributes.get("t", "")
            if code := self.formats.get(attributes.get("s", "0")):
                self.found.formats[self.row, self.column] = code
        elif tag in ("v", "is"):
            self.found.reach(self.row, self.column)
            if self.kind == "inlineStr" or (self.kind == "str" and not self.is_pending):
                self.found.flaws.pop((self.row, self.column), None)
        elif tag == "f" and previous == "c":  # Conditional formats have an `f` too.
            self.found.reach(self.row, self.column)
            self.found.flaws[self.row, self.column] = "=", UNCALCULATED
            if attributes.get("t") == "array" and ":" in attributes.get("ref", ""):
                self.arrays.append(_range(attributes["ref"]))
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
        elif tag == "mergeCell":
            self.found.merged.append(_range(attributes["ref"]))

    def text(self, text: str) -> None:
        if self.tag == "v" and text.strip():
            # A library that cannot calculate saves 0 in place of the result.
            if not (self.is_pending and text.strip() in ("0", "0.0")):
                self.found.flaws.pop((self.row, self.column), None)
            if self.kind == "e":
                self.found.flaws[self.row, self.column] = text, ERROR


class _Ods:
    def __init__(self, path: str) -> None:
        self.path = path
        self.sheets: dict[str, Survey] = {}
        self.found, self.name = Survey(), ""
        self.rows = self.columns = range(1, 1)
        self.cells_before = 0
        self.styles = _OdsStyles()
        self.cell: Attributes = {}
        self.shown: list[str] = []
        """The text that the program showed in the cell. A library may save none."""
        self.open: list[str] = []

    def read(self, *parts: bytes) -> dict[str, Survey]:
        for xml in parts:
            _walk(xml, self.start, self.text, self.end)
        return self.sheets

    def text(self, text: str) -> None:
        if self.cell and "p" in self.open and "annotation" not in self.open:
            self.shown.append(text)
        elif self.open[-1:] in (["text"], ["currency-symbol"]):
            self.styles.add('"' + text.replace('"', "") + '"')

    def end(self, _: str) -> None:
        if self.open.pop() in ("table-cell", "covered-table-cell") and self.cell:
            self.fill(self.cell, "".join(self.shown).strip())
            self.cell = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        def count(name: str) -> int:
            return max(1, int(attributes.get(f"table:number-{name}", 1)))

        self.open.append(tag)
        if len(self.open) > _MOST_LEVELS:
            raise ValueError("it is nested too deeply")
        self.styles.start(tag, attributes)
        if tag == "table":
            self.cells_before += self.found.rows * self.found.columns
            self.name, self.rows = attributes.get("table:name", ""), range(1, 1)
            self.found = self.sheets[self.name] = Survey()
        elif tag == "table-row":
            self.rows = range(self.rows.stop, self.rows.stop + count("rows-repeated"))
            self.columns = range(1, 1)
        elif tag in ("table-cell", "covered-table-cell"):
            self.columns = range(self.columns.stop, self.columns.stop + count("columns-repeated"))
            row, column = self.rows.start, self.columns.start
            last = row + count("rows-spanned") - 1, column + count("columns-spanned") - 1
            if last != (row, column):
                self.found.merged.append(((row, column), last))
            if any(key.startswith("office:") or key == "table:formula" for key in attributes):
                self.cell, self.shown = attributes, []

    def fill(self, attributes: Attributes, shown: str) -> None:
        self.found.reach(self.rows.stop - 1, self.columns.stop - 1)
        check_extent(self.found.rows, self.found.columns, self.path, self.name, self.cells_before)
        places = product(self.rows, self.columns)
        kind = attributes.get("office:value-type")
        is_formula = "table:formula" in attributes
        # OpenOffice saves an error as the number 0, and only its text tells.
        if "error" in (kind, attributes.get("calcext:value-type")) or _SHOWN_ERROR.fullmatch(shown):
            self.found.flaws |= dict.fromkeys(places, (shown or "#ERROR", ERROR))
        elif kind is None or (is_formula and not shown and _holds_no_result(attributes)):
            self.found.flaws |= dict.fromkeys(places, ("=", UNCALCULATED))
        elif kind == "percentage":
            self.found.formats |= dict.fromkeys(places, "0%")
        elif code := self.styles.format_of(attributes, self.columns.start) or _format_like(shown, kind):
            self.found.formats |= dict.fromkeys(places, code)


def _holds_no_result(cell: Attributes) -> bool:
    """Whether a formula that shows no text lacks its value, or has the 0 that a library saves for it."""
    if cell["office:value-type"] in _NUMBERS:
        return not float(cell.get("office:value") or 0)
    return not any(key.endswith(("-value", ":value")) or key.startswith("calcext:") for key in cell)


def _format_like(shown: str, kind: str) -> str:
    """A format that shows the same text around a number."""
    parts = _SHOWN_NUMBER.fullmatch(shown[:100].replace('"', "")) if kind in _NUMBERS else None
    return f'"{parts[1]}"0"{parts[2]}"' if parts and (parts[1] or parts[2]) else ""


class _OdsStyles:
    """The number formats of an ods file, in Excel's notation."""

    def __init__(self) -> None:
        self.codes: dict[str, str] = {}
        self.maps: dict[str, list[tuple[str, str]]] = {}
        """For a format, each condition under which another one applies, and that one's name."""
        self.cell_styles: dict[str, Attributes] = {}
        self.columns: list[str] = []
        self.name = ""

    def add(self, code: str) -> None:
        if self.name and len(self.codes[self.name]) < 255:
            self.codes[self.name] += code

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag.endswith("-style") or tag == "style":
            name = attributes.get("style:name", "")
            self.name = name if tag in ("number-style", "currency-style", "text-style") else ""
            if self.name:
                self.codes[name] = ""
            elif attributes.get("style:family") == "table-cell":
                self.cell_styles[name] = attributes
        elif tag in ("number", "scientific-number"):
            factor = attributes.get("number:display-factor", "")
            self.add("0" + {"1000": ",", "1000000": ",,", "1000000000": ",,,"}.get(factor, ""))
        elif tag == "text-content":
            self.add("@")
        elif tag == "map" and self.name:
            condition = attributes["style:condition"].removeprefix("value()").replace("!=", "<>")
            self.maps.setdefault(self.name, []).append((condition, attributes["style:apply-style-name"]))
        elif tag == "table":
            self.name, self.columns = "", []
        elif tag == "table-column" and len(self.columns) < MAX_COLUMNS:
            count = min(int(attributes.get("table:number-columns-repeated", 1)), MAX_COLUMNS)
            self.columns += [attributes.get("table:default-cell-style-name", "")] * count

    def format_of(self, cell: Attributes, column: int) -> str:
        name = cell.get("table:style-name") or "".join(self.columns[column - 1 : column])
        for _ in range(_MOST_LEVELS):
            style = self.cell_styles.get(name)
            if style is None:
                break
            if own := style.get("style:data-style-name"):
                others = (f"[{when}]{self.codes.get(one, '')};" for when, one in self.maps.get(own, [])[:3])
                return "".join(others) + self.codes.get(own, "")
            name = style.get("style:parent-style-name", "")
        return ""
