"""The keys that set the power of a row."""

import re

from rfcheck.load.power_table.columns import STATED
from rfcheck.load.power_table.figures import Figure
from rfcheck.load.power_table.headings import holds_tolerance, may_be_averaged
from rfcheck.load.power_table.layout import is_empty
from rfcheck.load.power_table.overlap import Keys, written
from rfcheck.load.power_table.row_figures import RowFigures, top_dbm
from rfcheck.parse import quantities
from rfcheck.parse.repeats import AGREE_DB
from rfcheck.units import DIPOLE_GAIN_DBI, decibels, to_db


def power_keys(figures: RowFigures) -> Keys:
    """The keys for a row's power, gain, loss, amplifier and duty cycle. Empty if it states no power."""
    keys, top = conducted_keys(figures)
    gains = (figures.row[column.place] for column in figures.columns.get("gain", []))
    unknown = next((cell for cell in gains if quantities.is_unknown(cell.text)), None)
    gain = None if unknown else figures.agreed("gain", quantities.gain_dbi)
    keys |= radiated_keys(figures, top, gain)
    if not keys:
        return {}
    steps = {role: figures.worst(role, quantities.step_db) for role in ("loss", "amplifier")}
    for key, figure in {"gain": gain, **steps, "duty_cycle": _duty_cycle(figures, top is None)}.items():
        if figure:
            keys[key] = figures.node(figure)
    return keys | ({"gain": figures.cells.node("unknown", unknown)} if unknown else {})


def _duty_cycle(figures: RowFigures, is_radiated: bool) -> Figure | None:
    # Without a unit, 1 and 100 can only be all the time, or less.
    def read(text: str) -> float:
        return 100.0 if text in ("1", "100") else quantities.duty_cycle_percent(text)

    duty = figures.worst("duty_cycle", read)
    if duty is None or duty.db == 100:
        return duty and duty._replace(text="100 %")
    named = any(
        one.named for key in ("eirp", "erp", "field_strength") for one in figures.columns.get(key, [])
    )
    powers = (column for role in STATED for column in figures.columns.get(role, []))
    averaged = next((column for column in powers if may_be_averaged(column.heading.text)), None)
    if (averaged or (is_radiated and not named)) and not duty.column.named:
        fix = "under `columns`, name it for `ignore` if it is, and for `duty_cycle` if it is not"
        cause = f"is a duty cycle that may already be in {averaged or 'the radiated power'}"
        raise figures.cells.refuse(duty.cell, cause, fix)
    return duty


def conducted_keys(figures: RowFigures) -> tuple[Keys, Figure | None]:
    """The keys for a row's conducted power, and the greatest power that they allow."""
    maximum, target = figures.agreed("power", top_dbm), figures.agreed("target", top_dbm)
    tolerance, within = figures.tolerance()
    if (
        within
        and target
        and abs(quantities.power_level(within.text).db - target.db) > AGREE_DB < abs(within.db - target.db)
    ):
        raise figures.cells.disagreement(target, within)
    target = within or target
    if target and tolerance and quantities.power_level(target.text).tolerance:
        if abs(target.db - quantities.power_level(target.text).db - tolerance.db) > AGREE_DB:
            raise figures.cells.disagreement(target, tolerance)
        tolerance = None
    spread = target and (tolerance or quantities.power_level(target.text).tolerance)
    if maximum and target:
        top = target.db + (tolerance.db if tolerance else 0)
        if (abs(top - maximum.db) if spread else top - maximum.db) > AGREE_DB and not maximum.could_be(top):
            raise figures.cells.disagreement(
                target, maximum, f", with a tolerance of {tolerance.text}" if tolerance else ""
            )
        if not spread or (maximum.db > top + 1e-6 and not maximum.could_be(top)):
            target = tolerance = None
    elif maximum and (maximum.column.claim == "tune_up" or quantities.power_level(maximum.text).tolerance):
        tolerance = None
    elif target and not (spread or re.search(r"(?i)tune|rated|decl", target.column.heading.text)):
        figures.refuse_bare_target(target)
    power = target or maximum
    if not power:
        return {}, None
    keys = figures.with_tolerance("power", power, tolerance)
    top_figure = power._replace(db=power.db + (tolerance.db if tolerance else 0))
    return keys | _measured(figures, top_figure, len(keys) == 1), top_figure


def _measured(figures: RowFigures, top: Figure, is_exact: bool) -> Keys:
    found = figures.all("measured_power", quantities.power_dbm)
    in_decibels = [one for one in found if not one.column.is_linear]
    for one in found if in_decibels else ():
        # Watts repeat some column in decibels, be it the measured one or the maximum.
        alike = (
            abs(one.db - other.db) <= AGREE_DB or one.could_be(other.db) for other in (*in_decibels, top)
        )
        if not any(alike):
            raise figures.cells.disagreement(in_decibels[0], one)
    measured = max(in_decibels or found, key=lambda one: one.db, default=None)
    if measured is None or (measured.column.is_linear and measured.could_be(top.db)):
        return {}
    keys = {"measured_power": figures.node(measured)}
    if is_exact and measured.db > top.db and top.could_be(measured.db):
        keys["power"] = figures.node(measured)  # The maximum is this figure, rounded down.
    return keys


_NOMINAL = re.compile(r"(?is)(?!.*max).*\b(typ|target|nominal).*")
_FIELD_TO_EIRP_DB = 104.77
"""The constant in: EIRP in dBm = field in dBµV/m + 20 log(distance in m) - constant."""


def radiated_keys(figures: RowFigures, conducted: Figure | None, gain: Figure | None) -> Keys:
    """The keys for a radiated power. Beside a conducted one, it is only checked not to be the greater."""
    stated = [
        (key, figure, figure.db + offset_db)
        for key, offset_db in (("eirp", 0.0), ("erp", DIPOLE_GAIN_DBI))
        if (figure := figures.agreed(key, top_dbm))
    ]
    if field := _field(figures, needed=not (conducted or stated)):
        stated.append(("field_strength", field, field.db))
    if not stated:
        return {}
    key, first, eirp_dbm = next((one for one in stated if one[1].column.named), stated[0])
    how, more_db = "", 0.0
    if conducted:
        gain_dbi = gain.db if gain else written(figures.radio, "gain")
        if gain_dbi is None:
            return {}
        step = figures.worst("amplifier", quantities.step_db)
        first, eirp_dbm = conducted, conducted.db + gain_dbi + (step.db if step else 0)
        how = f", which makes an EIRP of {decibels(eirp_dbm, 'dBm')} with its tolerance and gain"
        more_db = sum(written(figures.radio, key) or 0 for key in ("amplifier", "tolerance"))
    for _, other, other_dbm in stated:
        excess_db = other_dbm - eirp_dbm
        if excess_db > more_db + AGREE_DB and not other.could_be(other.db - excess_db):
            raise figures.cells.disagreement(first, other, how)
    if conducted:
        return {}
    heading = first.column.heading.text
    tolerance = None if holds_tolerance(heading) else figures.tolerance()[0]
    if _NOMINAL.fullmatch(heading) and not (
        tolerance or first.column.named or re.search(r"±|\+.*/", first.text)
    ):
        figures.refuse_bare_target(first)
    more_db = max(tolerance.db if tolerance else 0, written(figures.radio, "tolerance") or 0)
    _refuse_greater_measurement(figures, first, eirp_dbm + more_db, gain)
    return figures.with_tolerance(key, first, tolerance)


def _refuse_greater_measurement(
    figures: RowFigures, radiated: Figure, eirp_dbm: float, gain: Figure | None
) -> None:
    """Refuses a measured power above the conducted power that follows from the radiated one."""
    if gain:
        gain_dbi: float | None = gain.db
    else:
        gain_dbi = written(figures.radio, "gain") if figures.radio.get("gain") else 0.0
    loss = figures.worst("loss", quantities.step_db)
    loss_db = loss.db if loss else -(written(figures.radio, "loss") or 0)
    for measured in figures.all("measured_power", quantities.power_dbm):
        if gain_dbi is not None and measured.db + gain_dbi - loss_db > eirp_dbm + AGREE_DB:
            how = f", which is less than that with a gain of {decibels(gain_dbi, 'dBi')}"
            raise figures.cells.disagreement(radiated, measured, how)


def _field(figures: RowFigures, needed: bool) -> Figure | None:
    """A row's field strength as an EIRP. Its distance is in the cell, the heading or another column."""
    for column in figures.columns.get("field_strength", []):
        cell = figures.row[column.place]
        if is_empty(cell.text):
            continue
        text = figures.cells.text(cell, column.unit, re.sub(r"(?i)\(f ?=[^)]*\)", "", cell.text))
        if not re.search(r"@|at ?\d", text):
            places = [
                figures.cells.text(figures.row[one.place], one.unit)
                for one in figures.columns.get("distance", [])
                if re.search(r"(?i)meas", one.heading.text)
            ] + re.findall(r"(?i)(?:@|\bat) ?([0-9.]+ ?m)\b", column.heading.text)
            if not (places or needed):
                return None
            text += "".join(f" @ {place}" for place in places[:1])
        level = figures.cells.parse(quantities.field_level, text, cell, column)
        return Figure(level.db + 2 * to_db(level.distance_mm / 1e3) - _FIELD_TO_EIRP_DB, text, cell, column)
    return None
