"""The `table` of each radio, as entries under its `modes`. Every row of figures is accounted for."""

import math
import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from fnmatch import fnmatchcase
from typing import NamedTuple

from rfcheck.errors import InputError, Location, Problem, invalid, quoted, suggest
from rfcheck.load.power_table.columns import STATED, columns_of, is_named
from rfcheck.load.power_table.headings import words
from rfcheck.load.power_table.layout import Row, Table, filled, find_tables, is_figure
from rfcheck.load.power_table.passed_over import may_be_sent
from rfcheck.load.power_table.rows import Entry, Rows
from rfcheck.model.device import Exposure, Transmitter
from rfcheck.parse import quantities
from rfcheck.parse.document import Node
from rfcheck.parse.sheet import read_sheets
from rfcheck.parse.sheet_cells import Sheet
from rfcheck.tree.base import Tree, Unreadable, beside
from rfcheck.units import figure

MAX_PROBLEMS = 20
_ADDS = re.compile(r"(?i)(\b|\d)dB(d|i[cl]?)\b|(±|\+/-) ?\d|tolerance\b.*\bdB\b")
_EXAMPLE = "head the columns like `Frequency (MHz)` and `Max power (dBm)`, or name them under `columns`"


class Tabled(NamedTuple):
    radio: Node
    """The radio's node, with `modes` in place of `table`."""
    notes: dict[str, tuple[str, ...]]
    """The notes of each mode that comes from a row."""
    nearest: tuple[float, str] | None
    """The least distance that a row names, in mm, and its mode."""

    def annotate(self, mode: Transmitter, exposures: Iterable[Exposure] = ()) -> Transmitter:
        notes, chain = self.notes.get(mode.mode or ""), mode.chains[0]
        if self.nearest and self.nearest[1] == mode.mode:
            judged = [
                one.distances_mm[mode.radio].number for one in exposures if mode.radio in one.distances_mm
            ]
            if judged and self.nearest[0] < min(judged):
                note = (
                    f"The table names a distance of {figure(self.nearest[0])} mm, which is nearer than any "
                    "under `exposure` and is not judged."
                )
                notes = (*(notes or ()), note)
        if notes is not None and mode.measured_power_dbm and not chain.tolerance_db:
            # A maximum without its target sets no least power for the measurement to be under.
            mode = replace(mode, chains=(chain._replace(tolerance_below_db=math.inf),))
        return replace(mode, assumptions=(*mode.assumptions, *notes)) if notes else mode


def read_tables(radios: dict[str, Node], tree: Tree, most_rows: int) -> dict[str, Tabled]:
    readers = {name: _Reader(node, most_rows) for name, node in radios.items() if node.get("table")}
    for reader in readers.values():
        try:
            reader.read(tree)
        except InputError as error:
            reader.problems += error.problems
    problems = [problem for reader in readers.values() for problem in reader.problems]
    if not problems:
        taken = {place for reader in readers.values() for place in reader.taken}
        problems = [one for reader in readers.values() for at, one in reader.left.items() if at not in taken]
    if problems:
        raise InputError(*list(dict.fromkeys(problems))[:MAX_PROBLEMS])
    return {name: reader.tabled() for name, reader in readers.items()}


def rows_of(module: Node, tree: Tree) -> dict[str, Node]:
    """The modes of a module that has a table. Rows that it leaves to other radios are passed over."""
    reader = _Reader(module, sys.maxsize)
    reader.read(tree)
    if reader.problems:
        raise InputError(*reader.problems[:MAX_PROBLEMS])
    return reader.tabled().radio.fields_of("modes")


class _Reader:
    def __init__(self, radio: Node, most_rows: int) -> None:
        self.radio, self.spec, self.most_rows = radio, radio["table"], most_rows
        self.source = self.spec.get("from") or self.spec
        self.path = beside(self.source.location.path, self.source.text)
        self.chosen = self.spec.fields_of("columns")
        self.entries: list[Entry] = []
        self.problems: list[Problem] = []
        self.taken: set[tuple[str, str, int]] = set()
        self.left: dict[tuple[str, str, int], Problem] = {}
        """The rows that `rows` does not pick, which another radio must."""
        self.unread: list[str] = []
        self.asides: list[str] = []
        """Notes on captions that give a gain or a tolerance."""
        self._used: set[Node] = set()

    def read(self, tree: Tree) -> None:
        named = frozenset(words(item.text) for node in self.chosen.values() for item in node.items)
        tables: list[Table] = []
        for sheet in self._sheets(tree):
            above, found = find_tables(sheet, named)
            tables += found
            if not found and sheet.name:
                self._refuse_headless(sheet, above)
            for n, table in enumerate(found):
                self._table(table, [] if n else above)
        self._refuse_unused(tables)
        if not (self.entries or self.problems):
            what = "no row of figures under its headings" if tables else "no row of headings with a power"
            raise invalid(f"{self.path} has {what}", Location(self.path), _EXAMPLE)

    def _refuse_headless(self, sheet: Sheet, rows: list[Row]) -> None:
        """Refuses a sheet without headings if it has figures or was named. A cover sheet is skipped."""
        figures = ([one for one in filled(row) if is_figure(one.text) and not one.flaw] for row in rows)
        first = next((cells[0] for cells in figures if cells[1:]), None)
        if first or self.spec.get("sheet"):
            message = f"the sheet {quoted(sheet.name)} has no row of headings with a power"
            fix = f"{_EXAMPLE}; or name the sheets to read under `sheet`"
            raise invalid(message, sheet.locate(first) if first else self.spec["sheet"].location, fix)

    def _sheets(self, tree: Tree) -> Iterator[Sheet]:
        try:
            data = tree.read(self.path)
        except Unreadable as error:
            fix = getattr(error, "fix", None) or "check the path; it is relative to this file"
            raise invalid(f"{self.path} {error}", self.source.location, fix) from None
        for name in dict.fromkeys(self.spec.texts_of("sheet")) or [None]:
            for sheet in read_sheets(data, self.path, name):
                if name is not None and sheet.delimiter:
                    raise invalid(
                        f"{self.path} is text, and has no sheets",
                        self.spec["sheet"].location,
                        "remove `sheet`",
                    )
                yield sheet

    def _matches(self, key: str, texts: list[str]) -> bool:
        found = [
            item
            for item in self.spec.items_of(key)
            if any(fnmatchcase(words(text), words(item.text).replace("[", "[[]")) for text in texts if text)
        ]
        self._used.update(found)
        return bool(found)

    def _table(self, table: Table, above: list[Row]) -> None:
        sheet, first = table.sheet, next(one.cell for one in table.headings if one.text)
        if {words(one.text) for one in table.headings}.intersection(map(words, self.spec.texts_of("skip"))):
            return
        columns = columns_of(table, self.chosen)
        if not any(role in columns for role in STATED):
            is_limits = "result" in columns and not any(map(may_be_sent, columns["result"]))
            if not is_limits and any(is_figure(cell.text) for row in table.rows for cell in row):
                fix = f"{_EXAMPLE}; to leave a table out, list one of its headings under `skip`"
                raise invalid(
                    f"the table at {sheet.describe(first)} has no column of power", sheet.locate(first), fix
                )
            self.unread.append(f"the table at {sheet.describe(first)}")
            return
        rows = Rows(table, columns, self.radio)
        if len(self.entries) + len(rows.data) > self.most_rows:
            message = f"{self.path} has more than {self.most_rows} rows of figures"
            raise invalid(message, Location(self.path), "keep the strongest row of each band")
        places = [column.place for role in (*STATED, "frequency") for column in columns.get(role, [])]
        for row in above:
            if (
                places[1:]
                and all(is_figure(row[n].text) for n in (places[0], places[-1]))
                and not self._skips(row)
            ):
                fix = "move the row below them, or list it under `skip`"
                raise rows.cells.refuse(row[places[0]], "holds a figure above the headings", fix)
        for row in (*above, *rows.prose):
            text = " ".join(" ".join(cell.text for cell in filled(row)).split())[:200]
            if _ADDS.search(text) and re.search(r"\d", text):
                self.asides.append(
                    f"In {self.path}, {quoted(text)} is outside the table, and is not counted."
                )
        if not rows.data:
            self.unread.append(f"the table at {sheet.describe(first)}")
        elif rows.prose:
            lines = [str(filled(row)[0].row) for row in rows.prose]
            where = f" of {quoted(sheet.name)}" if sheet.name else ""
            noun, more = "rows" if len(lines) > 1 else "row", " and more" if len(lines) > 10 else ""
            self.unread.append(f"{noun} {', '.join(lines[:10])}{more}{where}")
        self._rows(rows)

    def _skips(self, row: Row) -> bool:
        return "skip" in self.spec.fields and self._matches("skip", [cell.text for cell in row])

    def _rows(self, rows: Rows) -> None:
        sheet = rows.cells.sheet
        radios: set[str] = set()
        for n in range(len(rows.data)):
            row = rows.named_row(n)
            first = filled(rows.data[n])[0]
            place = self.path, sheet.name, first.row
            if self._skips(row):
                self.taken.add(place)
            elif self.spec.get("rows") and not self._matches(
                "rows", [row[one.place].text for one in rows.labels]
            ):
                fix = "add its name to the `rows` of a radio, or to `skip`"
                self.left[place] = rows.cells.refuse(first, "starts a row that no radio takes", fix).problems[
                    0
                ]
            elif len(self.problems) < MAX_PROBLEMS:
                self.taken.add(place)
                radios.update(row[column.place].text for column in rows.columns.get("radio", []))
                try:
                    self.entries.append(rows.entry(n))
                except InputError as error:
                    self.problems += error.problems
        if len(radios) > 1 and not self.spec.get("rows"):
            column = rows.columns["radio"][0]
            fix = (
                "declare each radio with its own `rows`; or, if they never transmit together, add "
                f'`columns: {{mode: "{column.heading.text}"}}`'
            )
            raise rows.cells.refuse(
                column.heading.cell, "heads several radios, and the rows of one radio are never summed", fix
            )

    def _refuse_unused(self, tables: list[Table]) -> None:
        headings = [heading for table in tables for heading in table.headings]
        for item in (item for node in self.chosen.values() for item in node.items):
            if not any(is_named(heading, item.text) for heading in headings):
                fix = suggest(item.text, [one.text for one in headings if one.text]) if tables else _EXAMPLE
                raise invalid(f"{self.path} has no column {quoted(item.text)}", item.location, fix)
        for item in self.spec.items_of("rows") if tables and not self.problems else ():
            if item not in self._used:
                fix = "write the text of the row's mode, band or radio; `*` is a wildcard"
                raise invalid(f"{self.path} has no row {quoted(item.text)}", item.location, fix)

    def tabled(self) -> Tabled:
        modes, notes = dict(self.radio.fields_of("modes")), {}
        unread = [f"In {self.path}, no power was found in {'; '.join(self.unread)}."] if self.unread else []
        said: set[str] = set()
        named = dict(zip(mode_names(self.entries), self.entries, strict=True))
        for name, entry in named.items():
            if name in modes:
                message = f"{quoted(name)} is both a mode and a row of {self.path}"
                raise invalid(message, modes[name].key_location, "rename one of them")
            modes[name] = Node(entry.keys, entry.place.location)
            notes[name] = tuple(
                note for note in (*entry.notes, *unread, *self.asides[:5]) if note not in said
            )
            said.update(notes[name])
        fields = {key: node for key, node in self.radio.fields.items() if key != "table"}
        radio = Node(fields | {"modes": Node(modes, self.spec.location)}, self.radio.location)
        radio.key_location = self.radio.key_location
        distances = [(one.distance_mm, name) for name, one in named.items() if one.distance_mm is not None]
        return Tabled(radio, notes, min(distances, default=None))


def mode_names(entries: list[Entry]) -> list[str]:
    """A unique name for each row. It holds no row number, so it stays when rows are inserted or moved."""
    names = [entry.label for entry in entries]
    for detail in (_frequencies, lambda entry: entry.place.text):
        counts = Counter(names)
        pairs = [
            (name, detail(entry) if counts[name] > 1 or not name else "")
            for name, entry in zip(names, entries, strict=True)
        ]
        kinds = Counter(name for name, _ in set(pairs))
        names = [f"{name} {more}".strip() if not name or kinds[name] > 1 else name for name, more in pairs]
    # Rows that are still alike are numbered in the order of their figures.
    alike, used = Counter(names), set(names)
    numbers: Counter[str] = Counter()
    doubles = [n for n, name in enumerate(names) if alike[name] > 1 or not name]
    for n in sorted(
        doubles, key=lambda n: ascii(sorted((key, node.plain()) for key, node in entries[n].keys.items()))
    ):
        stem = names[n]
        while names[n] in used:
            numbers[stem] += 1
            names[n] = f"{stem} #{numbers[stem]}".strip()
        used.add(names[n])
    return names


def _frequencies(entry: Entry) -> str:
    items = entry.keys["frequency"].items if "frequency" in entry.keys else []
    return ", ".join(
        str(quantities.band(item.text)) if item.text[0].isdigit() else item.text for item in items
    )
