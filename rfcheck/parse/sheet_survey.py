"""Reads what calamine does not tell of an xlsx or ods file: sizes in advance, errors and formats."""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.parsers import expat
from zipfile import ZipFile

from rfcheck.parse.sheet_cells import check_extent

Place = tuple[int, int]
Attributes = dict[str, str]
_UNCALCULATED = "holds a formula that was never calculated"


@dataclass
class Survey:
    """The size and the special cells of one sheet. Rows and columns start at 1."""

    rows: int = 0
    columns: int = 0
    flaws: dict[Place, tuple[str, str]] = field(default_factory=dict)
    """The text to show for each flawed cell, and what is wrong with it."""
    percentages: set[Place] = field(default_factory=set)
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
        return _Ods(path).read(archive.read("content.xml"))

    def part(name: str) -> bytes:
        return archive.read(names[name.lower()])

    targets = {one["Id"]: one["Target"] for one in _all(part("xl/_rels/workbook.xml.rels"), "Relationship")}
    percent = _percent_styles(part("xl/styles.xml")) if "xl/styles.xml" in names else set()
    found, cells = {}, 0
    for sheet in _all(part("xl/workbook.xml"), "sheet"):
        if only is None or sheet["name"] == only:
            target = next(targets[value] for key, value in sheet.items() if key.endswith(":id"))
            member = posixpath.normpath(posixpath.join("/" if target.startswith("xl/") else "/xl", target))
            one = found[sheet["name"]] = _Xlsx(percent).read(part(member.lstrip("/")))
            check_extent(one.rows, one.columns, path, sheet["name"], cells)
            cells += one.rows * one.columns
    return found


def _walk(
    xml: bytes, start: Callable[[str, Attributes], None], text: Callable[[str], None] | None = None
) -> None:
    def refuse(*_: object) -> None:
        raise ValueError("it declares XML entities")

    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda tag, attributes: start(tag.rpartition(":")[2], attributes)
    parser.CharacterDataHandler = text
    parser.EntityDeclHandler = refuse
    parser.buffer_text = True
    parser.Parse(xml, True)


def _all(xml: bytes, wanted: str) -> list[Attributes]:
    found: list[Attributes] = []
    _walk(xml, lambda tag, attributes: found.append(attributes) if tag == wanted else None)
    return found


def _percent_styles(xml: bytes) -> set[str]:
    """The styles that show a hundred times the number. A quoted or escaped `%` does not."""
    formats, styles, section = {"9": "0%", "10": "0.00%"}, [], ""

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal section
        if tag in ("numFmts", "cellXfs", "cellStyleXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            formats[attributes["numFmtId"]] = re.sub(r'"[^"]*"|[\\_*].', "", attributes["formatCode"])
        elif (section, tag) == ("cellXfs", "xf"):
            styles.append(attributes.get("numFmtId", "0"))

    _walk(xml, start)
    return {str(n) for n, style in enumerate(styles) if "%" in formats.get(style, "")}


def _place(address: str) -> Place:
    letters, column = address.rstrip("0123456789"), 0
    for letter in letters[:10].upper():
        column = column * 26 + ord(letter) - ord("@")
    return int(address[len(letters) :]), column


class _Xlsx:
    def __init__(self, percent_styles: set[str]) -> None:
        self.percent_styles = percent_styles
        self.found = Survey()
        self.row = self.column = 0
        self.tag = self.kind = ""

    def read(self, xml: bytes) -> Survey:
        _walk(xml, self.start, self.text)
        return self.found

    def start(self, tag: str, attributes: Attributes) -> None:
        previous, self.tag = self.tag, tag
        if tag == "c":
            self.row, self.column = (
                _place(attributes["r"]) if "r" in attributes else (self.row, self.column + 1)
            )
            self.kind = attributes.get("t", "")
            if attributes.get("s", "0") in self.percent_styles:
                self.found.percentages.add((self.row, self.column))
        elif tag in ("v", "is"):
            self.found.reach(self.row, self.column)
            if self.kind in ("str", "inlineStr"):
                self.found.flaws.pop((self.row, self.column), None)
        elif tag == "f" and previous == "c":  # Conditional formats have an `f` too.
            self.found.reach(self.row, self.column)
            self.found.flaws[self.row, self.column] = "=", _UNCALCULATED
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.found.merged.append((_place(first), _place(last or first)))

    def text(self, text: str) -> None:
        if self.tag == "v" and text.strip():
            self.found.flaws.pop((self.row, self.column), None)
            if self.kind == "e":
                self.found.flaws[self.row, self.column] = text, "holds the error of a formula"


class _Ods:
    def __init__(self, path: str) -> None:
        self.path = path
        self.sheets: dict[str, Survey] = {}
        self.found, self.name = Survey(), ""
        self.rows = self.columns = range(1, 1)
        self.cells_before = 0

    def read(self, xml: bytes) -> dict[str, Survey]:
        _walk(xml, self.start)
        return self.sheets

    def start(self, tag: str, attributes: Attributes) -> None:
        def count(name: str) -> int:
            return max(1, int(attributes.get(f"table:number-{name}", 1)))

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
                self.fill(attributes)

    def fill(self, attributes: Attributes) -> None:
        self.found.reach(self.rows.stop - 1, self.columns.stop - 1)
        check_extent(self.found.rows, self.found.columns, self.path, self.name, self.cells_before)
        places = ((row, column) for row in self.rows for column in self.columns)
        if attributes.get("calcext:value-type") == "error":
            self.found.flaws |= dict.fromkeys(places, ("#ERROR", "holds the error of a formula"))
        elif "office:value-type" not in attributes:
            self.found.flaws |= dict.fromkeys(places, ("=", _UNCALCULATED))
        elif attributes["office:value-type"] == "percentage":
            self.found.percentages.update(places)
