"""Columns that give no key, yet may hold powers. Each is named, and none may hide a greater power."""

import re
from collections.abc import Collection
from contextlib import suppress

from rfcheck.errors import InputError
from rfcheck.load.power_table.columns import Column, Columns
from rfcheck.load.power_table.figures import Cells
from rfcheck.load.power_table.headings import has_power_unit, words
from rfcheck.load.power_table.layout import Row, is_empty, is_figure
from rfcheck.load.power_table.overlap import Keys, written
from rfcheck.load.power_table.row_figures import top_dbm
from rfcheck.parse.document import Node
from rfcheck.parse.numbers import Refused
from rfcheck.parse.repeats import AGREE_DB
from rfcheck.units import DIPOLE_GAIN_DBI

_POWER = re.compile(r"\b(power|pwr|pout|e?irp|erp|output|level)\b|tune ?-?up|\btarget\b")
_NO_OUTPUT = re.compile(
    r"densit|\bpsd\b|\bpd\b|sensitiv|consum|supply|dissip|margin|headroom|\bmin(imum)?\b|\bgain\b"
    r"|/ ?(c?m ?\^?2|kg|[0-9 ]*[km]?hz)"
)
_LIMIT = re.compile(r"limit|threshold|allow|permi[st]|exempt|exclusion|\bp ?th\b|\b(rx|receive\w*)\b")
_OWN_LIMIT = re.compile(r"tune|upper|toleran|production")
_ANTENNA = re.compile(r"(ant(enna)?|chain|port)\.? ?[0-9a-d]")
_COUNT = re.compile(r"(no|nr|item|index|row|line|id|#|s/?n)\.?")
_WITH_UNIT = re.compile(r"(?i)[0-9] ?(dB[mW]|[muµμk]?W)$")
_RADIATED = re.compile(r"\b(e?irp|erp)\b|isotropic|radiated")


def may_be_sent(column: Column) -> bool:
    """Whether a heading names a power that the radio may send, and not a limit or the like."""
    text = words(column.heading.text)
    is_limit = _LIMIT.search(text) and not _OWN_LIMIT.search(text)
    is_power = has_power_unit(text) and (_POWER.search(text) or not re.search(r"\b(sar|mpe)\b", text))
    return bool(is_power and not is_limit and not _NO_OUTPUT.search(text))


class PassedOver:
    def __init__(self, rows: list[Row], columns: Columns, read: Collection[Column]) -> None:
        self.notes: list[str] = []
        self._checked: list[Column] = []
        roles = ("", "mode", "result", "averaged", "measured_radiated", "ignore")
        for column in (one for role in roles for one in columns.get(role, [])):
            text = words(column.heading.text)
            figures = [row[column.place].text for row in rows if is_figure(row[column.place].text)]
            if column.named or column in read or not figures or _NO_OUTPUT.search(text):
                continue
            has_unit = any(map(_WITH_UNIT.search, figures))
            if may_be_sent(column) or (has_unit and not _LIMIT.search(text)):
                # The user's choice under `columns` has settled which of several powers counts.
                if column.role != "ignore":
                    self._checked.append(column)
            elif not (_POWER.search(text) or _ANTENNA.fullmatch(text) or _is_unknown(column)):
                continue
            self.notes.append(f"The column {column} is not read as a power.")

    def refuse_greater(self, row: Row, keys: Keys, radio: Node, cells: Cells) -> None:
        """Refuses a figure above the power that the row is judged at."""
        for column in self._checked:
            if is_empty(row[column.place].text):
                continue
            try:
                figure = cells.figure(top_dbm, row, column)
            except InputError:
                continue
            text = words(column.heading.text)
            judged_dbm = _judged_dbm(keys, radio, radiated=bool(_RADIATED.search(text)))
            if judged_dbm is None:
                continue
            judged_dbm -= DIPOLE_GAIN_DBI if re.search(r"\berp\b", text) else 0
            if figure.db > judged_dbm + AGREE_DB and not figure.could_be(judged_dbm):
                cause = f", under {column}, gives {figure.text}, which is more than the row's power allows"
                fix = (
                    "correct the wrong one; or, under `columns`, name this column for `power`, `eirp` or "
                    "`erp` if the radio sends that much, and for `ignore` if it does not"
                )
                raise cells.refuse(figure.cell, cause, fix)


def _is_unknown(column: Column) -> bool:
    """Whether nothing tells what a column's figures are. The first column names or numbers the rows."""
    text = words(column.heading.text)
    return bool(text and column.place and not (column.role or column.unit or _COUNT.fullmatch(text)))


def _judged_dbm(keys: Keys, radio: Node, *, radiated: bool) -> float | None:
    """The most that a row's keys allow, conducted or as an EIRP. None if a bound or unknown value decides."""
    merged = Node(radio.fields | keys, radio.location)
    key = next((key for key in ("power", "eirp", "erp") if key in keys), None)
    more = {name: written(merged, name) if merged.get(name) else 0.0 for name in ("tolerance", "amplifier")}
    gain_dbi = written(merged, "gain") if merged.get("gain") else 0.0
    if radiated == (key != "power"):
        gain_dbi = 0.0
    if key is None or gain_dbi is None or None in more.values():
        return None
    with suppress(Refused):
        dbm = top_dbm(keys[key].text)
        dbm += sum(filter(None, more.values())) + (DIPOLE_GAIN_DBI if key == "erp" else 0)
        return dbm + (gain_dbi if radiated else -gain_dbi)
    return None
