"""Decides which columns of a table give which key of a mode."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from rfcheck.errors import InputError, invalid, quoted
from rfcheck.load.power_table.headings import GAIN_UNITS, LABELS, POWERS, role_of, unit_of, words
from rfcheck.load.power_table.layout import Heading, Table, is_empty, is_figure
from rfcheck.parse.document import Node
from rfcheck.parse.sheet_cells import column_name

STATED = ("power", "target", "eirp", "erp", "field_strength")
"""The roles that can give a row's power, once they are settled."""
_LINEAR = ("mW", "uW", "kW", "W", "linear")
_ONE_EACH = (*STATED, "tolerance", "gain", "loss", "amplifier", "duty_cycle")
_ONE_CHAIN = re.compile(r"(\b(per|each)\b|/) ?(tx )?(chain|ant(enna)?|port|path|stream)\b")
CHAINS_FIX = "give the total power and the directional gain, or declare a mode with `chains`"


class Column(NamedTuple):
    place: int
    heading: Heading
    role: str
    unit: str
    named: bool
    """Whether the declaration's `columns` gave this column its role."""
    claim: str
    """The role that the words of its heading suggest."""

    @property
    def is_linear(self) -> bool:
        return self.unit in _LINEAR

    def __str__(self) -> str:
        return quoted(self.heading.text or f"column {column_name(self.heading.cell.column)}")


Columns = dict[str, list[Column]]
"""The columns of a table, by role."""


def is_named(heading: Heading, name: str) -> bool:
    """Whether a name means this heading: by its text, its lowest level or its column's letter."""
    texts = words(heading.text), words(heading.lowest)
    return name == column_name(heading.cell.column) or words(name).replace(" ", "") in (
        text.replace(" ", "") for text in texts if text
    )


def columns_of(table: Table, chosen: Mapping[str, Node]) -> Columns:
    columns = [_column(n, heading, table, chosen) for n, heading in enumerate(table.headings)]
    taken = {column.role for column in columns if column.named} - {"mode"}
    # The user's choice for a key replaces what the headings suggest for it.
    columns = [one._replace(role="ignore") if one.role in taken and not one.named else one for one in columns]
    columns = _with_range_cells(columns, table)
    found: Columns = {}
    for column, role in zip(columns, _settle(columns, table), strict=True):
        found.setdefault(role, []).append(column._replace(role=role))
    for column in found.get("unclear", []):
        fix = "under `columns`, name it for `tolerance`, `amplifier`, `loss` or `ignore`"
        raise invalid(f"{column} could add to the power", table.sheet.locate(column.heading.cell), fix)
    for column in found.get("lesser_gain", []) if "gain" not in found else ():
        fix = "add a column `Peak gain (dBi)`; or, under `columns`, name this one for `gain` or `ignore`"
        raise invalid(f"{column} is not the peak gain", table.sheet.locate(column.heading.cell), fix)
    for column in (column for role in STATED for column in found.get(role, []) if not column.named):
        if _ONE_CHAIN.search(words(column.heading.text)):
            fix = f"{CHAINS_FIX}; if only one sends at a time, name the column under `columns`"
            raise invalid(f"{column} is the power of one chain", table.sheet.locate(column.heading.cell), fix)
    for role in _ONE_EACH:
        _refuse_twins(role, found.get(role, []), table)
    return found


def _column(place: int, heading: Heading, table: Table, chosen: Mapping[str, Node]) -> Column:
    claim, unit = role_of(heading.text), unit_of(heading.lowest) or unit_of(heading.text)
    if heading.text and not unit and claim in ("", *LABELS):
        # `5 dBi` is a gain, also under `Antenna`.
        texts = {row[place].text for row in table.rows if is_figure(row[place].text)}
        for shown in (*GAIN_UNITS, "dBm"):
            if any(text.lower().endswith(shown.lower()) for text in texts):
                claim = role_of(f"{heading.text} ({shown})")
    roles = [role for role, node in chosen.items() if any(is_named(heading, one.text) for one in node.items)]
    if roles[1:]:
        message = f"{quoted(heading.text)} is named for both `{roles[0]}` and `{roles[1]}`"
        raise invalid(message, chosen[roles[1]].location, "keep only one")
    return Column(place, heading, roles[0] if roles else claim, unit, bool(roles), claim)


def _with_range_cells(columns: list[Column], table: Table) -> list[Column]:
    """The columns, where those with no heading beside the frequency count as the rest of its range."""
    for n in range(len(columns)):
        if columns[n].role == "frequency" and columns[n].heading.text:
            for step in (1, -1):
                beside = n + step
                while 0 <= beside < len(columns) and not (
                    columns[beside].heading.text or columns[beside].named
                ):
                    # To the left only if the heading stands over the `~`, since row numbers stand there too.
                    if step < 0 and not all(is_empty(row[n].text) for row in table.rows):
                        break
                    columns[beside] = columns[n]._replace(place=beside)
                    beside += step
    return columns


def _settle(columns: list[Column], table: Table) -> list[str]:
    """The final role of each column. Beside a tune-up maximum or a target, another power is a measurement."""
    roles = {column.role for column in columns}
    # A data sheet's `Max` beside its `Typ` is the maximum.
    is_target = any(one.role == "target" and "typ" not in words(one.heading.text) for one in columns)
    tuned = bool(is_target or roles & {"power", "tune_up"}) or any(
        re.search(r"\d ?(±|\+/?-)", row[column.place].text)
        for column in columns
        if column.role == "tolerance"
        for row in table.rows
    )
    radiated = bool(roles & {"eirp", "erp", "field_strength"})
    has_maximum = bool(tuned or roles & {"max", "target"})

    def settled(column: Column) -> str:
        role = column.role
        if role not in POWERS or column.named:
            return role
        if "power" in roles and role in ("tune_up", "max", "target"):
            return "ignore"
        if role == "max" and tuned and re.search(r"output|conduct|peak|\bav", words(column.heading.text)):
            return "measured_power" if "target" not in words(column.heading.text) else "power"
        if role in ("plain", "conducted") and has_maximum:
            return "measured_power"
        if role == "conducted" and "tolerance" in roles:
            return "power"
        return {"tune_up": "power", "max": "power", "plain": "power"}.get(role, role)

    result = list(map(settled, columns))
    for column, role in zip(columns, result, strict=True):
        if role == "radiated" or (
            role in ("conducted", "measured_power", "averaged", "measured_radiated")
            and not ({"power", "target"}.intersection(result) or (radiated and role != "conducted"))
        ):
            raise _not_the_maximum(column, table)
    return result


def _not_the_maximum(column: Column, table: Table) -> InputError:
    key = "eirp" if "radiated" in column.role else "power"
    what = {
        "radiated": "could be EIRP or ERP",
        "conducted": "could be a measured power or the maximum",
        "averaged": "is averaged over time, and the table gives no maximum",
    }.get(column.role, "is a measured power, and the table gives no maximum")
    fix = (
        "add a column `Max tune-up power (dBm)`; or, if no unit exceeds this one, add "
        f'`columns: {{{key}: "{column.heading.text}"}}` under `table`'
    )
    cell = column.heading.cell
    return invalid(f"{column} in {table.sheet.describe(cell)} {what}", table.sheet.locate(cell), fix)


def _refuse_twins(role: str, columns: list[Column], table: Table) -> None:
    """Refuses two columns of one role and unit, which may be chains that add up. Rows check other units."""
    seen: dict[tuple[str, str], Column] = {}
    for column in columns:
        first = seen.setdefault((column.unit, column.claim), column)
        is_merged = column.heading.cell.origin and column.heading.text == first.heading.text
        if first is not column and not column.named and not is_merged:
            key = "power" if role == "target" else role
            fix = (
                f'name the one that counts, like `columns: {{{key}: "{column.heading.text}"}}` under '
                "`table`, or list several for the worst; antennas that transmit together need `chains`"
            )
            message = f"both {first} and {column} could be the {key.replace('_', ' ')}"
            raise invalid(message, table.sheet.locate(column.heading.cell), fix)


def labels(columns: Columns) -> list[Column]:
    """The columns that name a row, in an order that moving a column does not change."""
    named = [column for column in columns.get("mode", []) if column.named]
    found = [
        column
        for role in sorted(LABELS, key="radio band mode channel".index)
        for column in columns.get(role, [])
    ]
    first = [column for column in columns.get("", [])[:1] if column.place == 0 and column.heading.text]
    return named or found or first
