"""A device's headroom as text."""

from collections.abc import Iterator

from rfcheck.model.report import UNKNOWN_GAIN, Bound, DeviceReport, Headroom, ModeHeadroom
from rfcheck.output.text.band_limits import EXPOSURE_ALONE, assumption_lines
from rfcheck.output.text.console import Line, cells, flowed, padded, wrapped
from rfcheck.units import decibels, length


def headroom_lines(
    entry: DeviceReport, width: int, title: str = "", *, below_results: bool = False
) -> Iterator[Line]:
    for room in entry.headroom or ():
        yield [("  " + (title or room.radio), "bold")]
        rows = headroom_rows(room)
        names, answers = max(cells(row[0]) for row in rows), max(cells(row[1]) for row in rows)
        for name, answer, bound in rows:
            style = "green" if bound.attainable and (bound.value or 0) >= 0 else "bold red"
            start: Line = [
                (f"    {padded(name, names)}  ", ""),
                (padded(answer, answers), "" if "," in name else style),
            ]
            lines = flowed([start, [(bound.set_by, "dim")]], width, 6)
            yield from (
                lines if len(lines) == 1 else [start, *wrapped(bound.set_by, width, "      ", style="dim")]
            )
        yield from mode_lines(room, width)
        if not below_results:  # Those have said what is assumed.
            limits = (one for one in entry.band_limits if one.transmitter.radio == room.radio)
            yield from assumption_lines(limits, width)
    if entry.headroom and entry.device and not entry.device.band_packs:
        yield from wrapped(EXPOSURE_ALONE, width, "  ", style="dim")


def headroom_rows(room: Headroom) -> list[tuple[str, str, Bound]]:
    """Each figure's name, its bound in words, and the bound."""
    rows = [("power", rise(room.power_db), room.power_db), ("gain", _gain(room), room.gain_db)]
    return rows + [
        (f"distance, {name}", _distance(bound), bound) for name, bound in room.min_distance_mm.items()
    ]


def _gain(room: Headroom) -> str:
    if room.gain_db != UNKNOWN_GAIN:
        return rise(room.gain_db)
    greatest = [mode.greatest_gain_dbi for mode in room.modes if mode.gain_db == UNKNOWN_GAIN]
    known = [dbi for dbi in greatest if dbi is not None]
    return f"at most {decibels(min(known), 'dBi')}" if known and known == greatest else "must be given"


def rise(bound: Bound) -> str:
    if bound.value is None:
        return "no bound" if bound.attainable else "no value passes"
    return f"may rise {decibels(bound.value)}" if bound.value >= 0 else f"must fall {decibels(-bound.value)}"


def _distance(bound: Bound) -> str:
    if bound.value is None:
        return "no value passes"
    return f"at least {length(bound.value)}" if bound.value else "any"


_WIDEST_NAME = 24


def mode_rows(room: Headroom) -> list[tuple[str, str, str, str]]:
    """The headings, then each mode's name, its two bounds and what sets them. Nothing for a single mode."""
    if len(room.modes) < 2:
        return []
    rows = [
        (mode.mode or "(as written)", _step(mode.power_db), _mode_gain(mode), _set_by(mode))
        for mode in room.modes
    ]
    return [("mode", "power", "gain", "set by"), *rows]


def mode_lines(room: Headroom, width: int) -> Iterator[Line]:
    rows = mode_rows(room)
    if not rows:
        return
    widths = [min(max(cells(row[n]) for row in rows), _WIDEST_NAME) for n in range(3)]
    yield []
    for (name, power, gain, set_by), mode in zip(rows, (None, *room.modes), strict=True):
        styles = (_style(mode.power_db), _style(mode.gain_db)) if mode else ("dim", "dim")
        parts: list[Line] = [
            [(f"    {padded(name, widths[0])}", "" if mode else "dim")],
            [(padded(power, widths[1]), styles[0])],
            [(padded(gain, widths[2]), styles[1])],
            *([(rule, "dim")] for rule in set_by.split("; ")),
        ]
        yield from flowed(parts, width, 6)


def _step(bound: Bound) -> str:
    if bound.value is None:
        if bound.attainable:
            return "any"
        return "unknown" if bound == UNKNOWN_GAIN else "none passes"
    return f"{'+' if bound.value >= 0 else ''}{decibels(bound.value)}"


def _mode_gain(mode: ModeHeadroom) -> str:
    if mode.greatest_gain_dbi is None:
        return _step(mode.gain_db)
    greatest = decibels(mode.greatest_gain_dbi, "dBi")
    return f"up to {greatest}" if mode.gain_db == UNKNOWN_GAIN else f"{_step(mode.gain_db)}, to {greatest}"


def _set_by(mode: ModeHeadroom) -> str:
    rules = (bound.set_by for bound in (mode.power_db, mode.gain_db) if bound != UNKNOWN_GAIN)
    return "; ".join(dict.fromkeys(filter(None, rules)))


def _style(bound: Bound) -> str:
    return "green" if bound.attainable and (bound.value or 0) >= 0 else "bold red"
