"""The figures of one row, by role. Columns that give the same one must agree."""

import re
from collections.abc import Callable

from rfcheck.load.power_table.columns import STATED, Columns
from rfcheck.load.power_table.figures import Cells, Figure
from rfcheck.load.power_table.layout import Row, is_empty
from rfcheck.load.power_table.overlap import Keys
from rfcheck.parse import quantities
from rfcheck.parse.document import Node
from rfcheck.parse.numbers import fold, number
from rfcheck.parse.repeats import AGREE_DB

_ROUNDED_TO_NOTHING = re.compile(r"0([.,]0*)?")


def top_dbm(text: str) -> float:
    level = quantities.power_level(text)
    return level.db + (level.tolerance.above_db if level.tolerance else 0)


class RowFigures:
    def __init__(self, row: Row, columns: Columns, cells: Cells, radio: Node) -> None:
        self.row, self.columns, self.cells, self.radio = row, columns, cells, radio

    def node(self, figure: Figure) -> Node:
        return self.cells.node(figure.text, figure.cell)

    def all(self, role: str, read: Callable[[str], float]) -> list[Figure]:
        if role not in self.columns:
            return []
        columns = [one for one in self.columns[role] if not is_empty(self.row[one.place].text)]
        if columns[1:]:
            columns = [
                one
                for one in columns
                if not (one.is_linear and _ROUNDED_TO_NOTHING.fullmatch(self.row[one.place].text))
            ] or columns
        return [self.cells.figure(read, self.row, column) for column in columns]

    def worst(self, role: str, read: Callable[[str], float]) -> Figure | None:
        pick = min if role == "loss" else max
        return pick(self.all(role, read), key=lambda one: one.db, default=None)

    def agreed(self, role: str, read: Callable[[str], float]) -> Figure | None:
        """The figure that a role's columns agree on. Decibels are preferred: watts have few digits."""
        figures = self.all(role, read)
        if not figures:
            return None
        if figures[0].column.named:
            return max(figures, key=lambda one: one.db)
        best = max(figures, key=lambda one: (not one.column.is_linear, one.db))
        for other in figures:
            if abs(other.db - best.db) > AGREE_DB and not other.could_be(best.db):
                raise self.cells.disagreement(best, other)
        return best

    def tolerance(self) -> tuple[Figure | None, Figure | None]:
        """The tolerance, or else a target that stands with it in its cell, like `4±1`."""
        for column in self.columns.get("tolerance", []):
            cell = self.row[column.place]
            if re.match(
                r"[-+]? ?[0-9.,]+ ?(dBm)? ?(±|\+[0-9])", self.cells.parse(fold, cell.text, cell, column)
            ):
                return None, self.cells.figure(
                    top_dbm,
                    self.row,
                    column._replace(unit=column.unit.replace("dBm", "dB").replace("dB", "dBm")),
                )
        tolerance = self.worst("tolerance", lambda text: quantities.tolerance(text).above_db)
        return tolerance or self._tolerance_in_heading(), None

    def _tolerance_in_heading(self) -> Figure | None:
        for column in (column for role in STATED for column in self.columns.get(role, [])):
            if found := re.search(
                r"(?:±|\+/-) ?([0-9]{1,2}(?:[.,][0-9]{1,2})?)(?![0-9.,]| ?%)", column.heading.text
            ):
                return Figure(number(found[1]), f"{found[1]} dB", column.heading.cell, column)
        return None

    def refuse_bare_target(self, target: Figure) -> None:
        if not self.radio.get("tolerance"):
            fix = "add a column `Tolerance (dB)`, or give the radio a `tolerance`"
            raise self.cells.refuse(
                target.cell, f", under {target.column}, is a target without a tolerance", fix
            )

    def with_tolerance(self, key: str, level: Figure, tolerance: Figure | None) -> Keys:
        """The keys for a level and its tolerance. A `±` is split off, to replace the radio's tolerance."""
        if parts := re.fullmatch(r"([-+]?[0-9.,]+) ?(?:dBm ?)?± ?([0-9.,]+) ?dBm?", fold(level.text)):
            own = {key: f"{parts[1]} dBm", "tolerance": f"{parts[2]} dB"}
            return {name: self.cells.node(text, level.cell) for name, text in own.items()}
        return {key: self.node(level)} | ({"tolerance": self.node(tolerance)} if tolerance else {})
