"""The rows of one table, each as the keys of a mode."""

import re
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from rfcheck.errors import InputError, quoted
from rfcheck.load.power_table import frequency
from rfcheck.load.power_table.columns import CHAINS_FIX, STATED, Column, Columns, labels
from rfcheck.load.power_table.figures import Cells
from rfcheck.load.power_table.headings import allowed_gain_of, words
from rfcheck.load.power_table.layout import Row, Table, filled, is_band, is_empty, is_figure, is_prose
from rfcheck.load.power_table.overlap import Keys, worse_of, written
from rfcheck.load.power_table.passed_over import PassedOver
from rfcheck.load.power_table.power import power_keys
from rfcheck.load.power_table.row_figures import RowFigures
from rfcheck.model.service import SERVICES
from rfcheck.parse import quantities
from rfcheck.parse.document import Node
from rfcheck.parse.numbers import Refused

_SHARED = ("frequency", "tolerance", "gain", "amplifier")
"""The roles without which a row would be judged too kindly."""
_READ = (*STATED, *_SHARED, "measured_power", "loss", "duty_cycle")
_CRAMMED = re.compile(r"\d(?:[;\t|]| {2,}) *[-+]?\d|^[^ ]+,[\d.]+,[-+]?\d|^(\S+ ){0,3}[\d.,]+ [-\d.,]+$")
_STARTS_AS_POWER = re.compile(r"[-+<≤~]?\d+([.,]\d+)?( ?dBm|\*|$)")
_GAIN = re.compile(r"(?<![\w.,])[-+]?[0-7]?[0-9](?:[.,][0-9]{1,2})? ?dB(?:d|i[CcLl]?)\b")
_TOGETHER = re.compile(r"(?i)mimo|\bcdd\b|beamform|\btxbf\b")
_ONE_CHAIN = re.compile(r"(?i)\b(ant(enna)?|chain|port)\.? ?[0-9a-d]\b")
_ALL_CHAINS = re.compile(r"(?i)total|\bsum\b|combined|\b[0-9a-d] ?[+&]|[0-9] ?[+&]")
_SKIP = "or list the row under `skip`"


class Entry(NamedTuple):
    """A row as a mode that has no name yet."""

    label: str
    keys: Keys
    place: Node
    notes: tuple[str, ...]
    distance_mm: float | None
    """The least distance that the row names."""


class Rows:
    def __init__(self, table: Table, columns: Columns, radio: Node) -> None:
        self.columns, self.radio = columns, radio
        self.labels = labels(columns)
        self._read = [column for role in _READ for column in columns.get(role, [])]
        self._stated = [column for role in STATED for column in columns.get(role, [])]
        self._facts = fact_columns(columns)
        self.cells = Cells(table, [column.place for column in self._read])
        kinds = list(map(self.holds_figures, table.rows))
        self.data = [row for row, kind in zip(table.rows, kinds, strict=True) if kind]
        self.prose = [
            row for row, kind in zip(table.rows, kinds, strict=True) if not kind and _is_notable(row)
        ]
        """The rows that are passed over, and might be taken for a mode."""
        self._passed_over = PassedOver(self.data, columns, {column for _, column in self._facts})
        self._names = [sources(self.data, column.place) for column in self.labels]
        self._runs: dict[int, list[int | None]] = {}

    def holds_figures(self, row: Row) -> bool:
        """Whether a row holds data, and is not a caption, a note or an unused row of a template."""
        cells = filled(row)
        read = [row[column.place] for column in self._read if not is_empty(row[column.place].text)]
        if not cells or (len(cells) == 1 and cells[0].origin and cells[0].origin[0] == cells[0].row):
            return False
        if any(cell.flaw or is_figure(cell.text) for cell in read):
            return True
        bands = [row[column.place] for column in self.columns.get("band", [])]
        if any(is_band(cell.text) for cell in (*read, *bands)):
            return True
        if is_prose(cells[0].text):
            return any(_STARTS_AS_POWER.match(cell.text) for cell in read if cell is not cells[0])
        if len(cells) == 1:
            return _CRAMMED.search(cells[0].text[:200]) is not None
        has_power = any(row[column.place].text for column in self._stated)
        return not cells[0].text.endswith(":") and (
            has_power or any(is_figure(one.text) for one in cells[1:])
        )

    def named_row(self, n: int) -> Row:
        """Row `n`, with the names filled in that it shares with other rows."""
        row = list(self.data[n])
        for column, runs in zip(self.labels, self._names, strict=True):
            source = runs[n]
            if source is not None and source != n:
                row[column.place] = row[column.place]._replace(text=self.data[source][column.place].text)
        return row

    def entry(self, n: int) -> Entry:
        row, notes = self.named_row(n), []
        self._refuse_strays(row)
        for cell in (row[column.place] for column in self.labels if column.role != "channel"):
            # A name may give the row's band, but not one that looks like a date.
            if cell.flaw and "date" not in cell.flaw and not self._has_frequency(row):
                self.cells.text(cell, "")
        for column in self._stated:
            notes += self._fill(n, row, column)
        keys = {}
        if not all(is_empty(row[column.place].text) for column in self._stated) or self._holds_target(row):
            for column in self._read:
                notes += self._fill(n, row, column)
            keys = power_keys(RowFigures(row, self.columns, self.cells, self.radio))
        if not keys:
            column = self._stated[0]
            raise self.cells.refuse(
                row[column.place], f", under {column}, gives no power", f"fill it in, {_SKIP}"
            )
        keys = self._gain_in_name(row) | keys | self._frequency(row)
        keys |= self._allowed_gains(row)
        keys |= fact_keys(row, self._facts, self.cells, self.radio)
        for cell in (row[column.place] for column in self.columns.get("band", []) if "frequency" not in keys):
            if (re.search(r"\d", cell.text) and not is_figure(cell.text)) or cell.text.isdigit():
                notes.append(f"The band {quoted(cell.text)} is judged at the radio's own frequency.")
        if "gain" in self.columns and "power" in keys and not ("gain" in keys or self.radio.get("gain")):
            column = self.columns["gain"][0]
            raise self.cells.refuse(row[column.place], f", under {column}, gives no gain", "fill it in")
        for column in self.columns.get("power", [])[:1]:
            if column.claim in ("plain", "conducted") and not column.named:
                notes.append(f"The column {column} is not taken as a measurement, but as the maker's figure.")
        label = self._label(row)
        self._refuse_one_chain(n, label)
        keys, overruled = worse_of(keys, self.radio)
        self._passed_over.refuse_greater(row, keys, self.radio, self.cells)
        notes += self._passed_over.notes
        place = self.cells.node(self.cells.sheet.name, filled(self.data[n])[0])
        return Entry(label[:100], keys, place, (*notes, *overruled), self._distance_mm(row))

    def _allowed_gains(self, row: Row) -> Keys:
        """The row's grant, from each column that gives the greatest gain that is allowed."""
        grants = []
        for column in self.columns.get("result", []):
            cell, regulator = row[column.place], allowed_gain_of(column.heading.text)
            if regulator is not None and re.search(r"\d", cell.text):
                texts = {"gain": self.cells.text(cell, column.unit), "regulator": regulator}
                fields = {key: self.cells.node(text, cell) for key, text in texts.items() if text}
                grants.append(Node(fields, self.cells.locate(cell)))
        return {"certified": Node(grants, grants[0].location)} if grants else {}

    def _gain_in_name(self, row: Row) -> Keys:
        """The gain in a row's name, as in `Dipole 9 dBi`."""
        cells = (row[column.place] for column in self.labels)
        found = [(text, cell) for cell in cells for text in _GAIN.findall(cell.text[:200])]
        worst = max(found, key=lambda one: quantities.gain_dbi(one[0]), default=None)
        return {"gain": self.cells.node(*worst)} if worst else {}

    def _label(self, row: Row) -> str:
        texts = (row[column.place].text for column in self.labels)
        return " ".join(" ".join(text for text in texts if not is_empty(text)).split())

    @cached_property
    def _has_totals(self) -> bool:
        return any(_ALL_CHAINS.search(self._label(row)) for row in self.data)

    def _refuse_one_chain(self, n: int, label: str) -> None:
        if _TOGETHER.search(label) and len(_ONE_CHAIN.findall(label)) == 1 and not self._has_totals:
            cause = "starts a row for one of several chains that send together, and rows are never summed"
            raise self.cells.refuse(filled(self.data[n])[0], cause, f"{CHAINS_FIX}; then `skip` this row")

    def _distance_mm(self, row: Row) -> float | None:
        found = []
        for column in self.columns.get("distance", []):
            if not re.search(r"(?i)meas|safe|calc|compl|requ", column.heading.text):
                with suppress(Refused, InputError):
                    found.append(quantities.farthest_mm(self.cells.text(row[column.place], column.unit)))
        return min(found, default=None)

    def _has_frequency(self, row: Row) -> bool:
        return any(not is_empty(row[column.place].text) for column in self.columns.get("frequency", []))

    def _holds_target(self, row: Row) -> bool:
        return any("±" in row[column.place].text[1:] for column in self.columns.get("tolerance", []))

    def _refuse_strays(self, row: Row) -> None:
        """Refuses a figure under no heading: the row has slipped, as at an unquoted decimal comma."""
        for column in self.columns.get("", []):
            cell = row[column.place]
            if (
                not column.heading.text
                and column.place > self._read[0].place
                and is_figure(cell.text)
                and not cell.origin
            ):
                fix = "give the column a heading, or move the figure; between commas, quote a decimal comma"
                raise self.cells.refuse(cell, f"holds {quoted(cell.text)} under no heading", fix)

    def _fill(self, n: int, row: Row, column: Column) -> list[str]:
        """Give an empty cell the text of the one that it was merged with, and say so."""
        role = column.role
        if any(row[one.place].text for one in self.columns[role]):
            return []
        if role in ("measured_power", "loss", "duty_cycle") and not self.radio.get(role):
            return []
        # Only a measurement shows that an empty power was merged, and not forgotten.
        if role == "measured_power" or (
            role in STATED and not any(row[one.place].text for one in self.columns.get("measured_power", []))
        ):
            return []
        if column.place not in self._runs:
            self._runs[column.place] = sources(self.data, column.place)
        nearest = self._runs[column.place][n]
        source = nearest if nearest is not None and share_a_name(n, nearest, self._names) else None
        cell = row[column.place]
        is_shared = role not in ("loss", "duty_cycle")
        if source is not None and is_shared and not self._radio_has_more(self.data[source], column):
            origin = self.data[source][column.place]
            row[column.place] = cell._replace(text=origin.text, flaw=origin.flaw)
            return [f"The empty cell {cell.address} is taken as merged with {origin.address}."]
        if role in STATED or self._runs[column.place][-1] is None:
            return []
        if nearest is not None and self._radio_has_more(self.data[nearest], column):
            return []
        if role == "tolerance" and any(row[one.place].text for one in self._stated if one.claim == "tune_up"):
            return []
        fix = f"fill it in, or write `-` for the radio's own `{role}`, {_SKIP}"
        raise self.cells.refuse(cell, f", under {column}, is empty", fix)

    def _radio_has_more(self, row: Row, column: Column) -> bool:
        own = written(self.radio, "gain") if column.role == "gain" else None
        if own is None or is_empty(row[column.place].text):
            return own is not None
        return own >= self.cells.figure(quantities.gain_dbi, row, column).db

    def _frequency(self, row: Row) -> Keys:
        own = self.radio.get("frequency")
        found = frequency.stated(row, self.columns.get("frequency", []), self.cells)
        found = found or frequency.implied(row, self.columns, self.cells, own)
        if not (found or own):
            found = [
                self.cells.node(within[1], row[column.place])
                for column in self._stated
                if (within := re.search(r"(?i)\(f ?= ?([^)]*)\)", row[column.place].text))
            ]
        if found:
            return {"frequency": Node(found, found[0].location) if found[1:] else found[0]}
        if own:
            return {}
        for column in self.columns.get("frequency", [])[:1]:
            raise self.cells.refuse(row[column.place], f", under {column}, gives no frequency", "fill it in")
        fix = "add a column `Frequency (MHz)` or `Band`, or give the radio a `frequency`"
        raise self.cells.refuse(filled(row)[0], "starts a row that gives no frequency", fix)


def _is_notable(row: Row) -> bool:
    cells = filled(row)
    has_power = any(re.search(r"\d ?(dB|m?W\b)", cell.text) for cell in cells)
    return bool(cells) and (has_power or len(cells) > 1 or not is_prose(cells[0].text))


def sources(rows: list[Row], place: int) -> list[int | None]:
    """For each row, the one whose text it shares: that at the top of its run, or that in the middle."""
    held = [n for n, row in enumerate(rows) if row[place].text]
    centred: list[int | None] = []
    for n in held:
        if n <= len(centred):
            break
        centred += [n] * (2 * (n - len(centred)) + 1)
    if len(centred) == len(rows) and len(set(centred)) == len(held):
        return centred
    found: list[int | None] = []
    above = None
    for n, row in enumerate(rows):
        if row[place].text:
            above = n
        found.append(above)
    return found


def share_a_name(first: int, second: int, names: list[list[int | None]]) -> bool:
    """Whether two rows lie in one run of some column. `names` holds the `sources` of each."""
    return any(runs[first] is not None and runs[first] == runs[second] for runs in names)


_WIDTH = re.compile(r"(channel |ch\.? |nominal )?(band ?width|bw)\W*([km]hz\W*)?")
_MHZ = re.compile(r"(?i)[0-9.,]+ ?[km]hz")


def fact_columns(columns: Columns) -> list[tuple[str, Column]]:
    """The columns that give a service or a bandwidth, each with its key."""
    found = []
    for column in (column for role in ("", "result") for column in columns.get(role, [])):
        heading = words(column.heading.text)
        if heading == "service":
            found.append(("service", column))
        elif _WIDTH.fullmatch(heading):
            found.append(("bandwidth", column))
    return found


def fact_keys(row: Row, columns: list[tuple[str, Column]], cells: Cells, radio: Node) -> Keys:
    """A row's service and bandwidth. Other text in those columns, such as `Voice` or `HT20`, is ignored."""
    keys = {}
    narrowest_mhz = _least_mhz(radio.text_of("bandwidth"))
    for key, column in columns:
        cell = row[column.place]
        if key == "service" and (service := words(cell.text).replace(" ", "-")) in SERVICES:
            keys[key] = cells.node(service, cell)
        elif key == "bandwidth" and not cell.flaw:
            # Of several widths, as in `5/10/20`, the narrowest counts.
            for width in re.split(r"/|;|, ", cell.text[:100]):
                text = f"{width.strip()} {column.unit}" if width.strip()[-1:].isdigit() else width.strip()
                if (mhz := _least_mhz(text)) < narrowest_mhz:
                    keys[key], narrowest_mhz = cells.node(text, cell), mhz
    return keys


def _least_mhz(text: str) -> float:
    with suppress(Refused):
        if _MHZ.fullmatch(text):
            return quantities.band(text)[0]
    return float("inf")
