"""A changed device, arranged for people: each change above the results that it moved."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfcheck.findings.wording import transition
from rfcheck.model.band_result import BandResult
from rfcheck.model.device import Transmitter
from rfcheck.model.report import BandRow, Bound, Change, DeviceReport, Row
from rfcheck.output.text.headroom import rise
from rfcheck.output.text.results import share_text
from rfcheck.units import signed

_FAR_FROM_LIMIT = 0.5
_BARELY = 0.05
"""A passing row is folded if it stays under the first share of its limit, and moves by less than this."""

_GRANTED = ("frequency", "duty_cycle", "mode", "antenna", "service")
"""The changes that a grant bears on, beside those in dB."""


class Section(NamedTuple):
    title: str
    """The name of a radio or a group. Empty for changes to the whole device."""
    changes: list[Change]
    rows: list[Row]
    notes: list[str]
    headroom: Bound | None = None
    band_rows: Sequence[BandRow] = ()
    folded: Sequence[str] = ()
    """What stands for the rows that are left out, such as `band limits hold`."""

    @property
    def outcome(self) -> str:
        """The headroom and the folded rows, such as `power may rise 3 dB (...) · band limits hold`."""
        return " · ".join([*([_headroom_text(self.headroom)] if self.headroom else []), *self.folded])


def sections(entry: DeviceReport) -> Iterator[Section]:
    device, comparison = entry.device, entry.comparison
    if device is None or comparison is None:
        return
    rows: dict[tuple[str, ...], list[Row]] = {}
    for row in comparison.rows:
        rows.setdefault(row.after.radios, []).append(row)
    if general := [change for change in comparison.changes if change.radio not in device.by_radio]:
        yield Section("", general, [], [])
    is_outside = any(one.id in ("exceeds-certified", "may-need-filing") for one in entry.findings)
    is_outside |= any(change.field.startswith("certified") for change in comparison.changes)
    for radio, bound in comparison.power_db:
        changes = [change for change in comparison.changes if change.radio == radio]
        limits = [row for row in comparison.band_rows if row.after.transmitter.radio == radio]
        notes = _notes(device.modes(radio), changes, [row.after for row in limits])
        has_moved = any(change.delta_db or change.field in _GRANTED for change in changes)
        if has_moved and not is_outside and all(mode.grants for mode in device.modes(radio)):
            notes.append("This is inside the grant, so it likely needs no filing.")
        yield _fold(Section(radio, changes, rows.get((radio,), []), notes, bound, limits))
    for group, together in rows.items():
        if len(group) > 1:
            yield _fold(Section(f"{' + '.join(group)} together", [], together, []))


def _fold(part: Section) -> Section:
    rows = [row for row in part.rows if not _barely_moves(row)]
    limits = [row for row in part.band_rows if not _barely_moves(row)]
    folded = []
    if len(rows) < len(part.rows):
        folded.append("other exposure limits hold" if rows else "exposure limits hold")
    if len(limits) < len(part.band_rows):
        folded.append("other band limits hold" if limits else "band limits hold")
    if len(folded) == 2:
        folded = ["other limits hold" if rows or limits else "all limits hold"]
    return part._replace(rows=rows, band_rows=limits, folded=folded)


def _barely_moves(row: Row | BandRow) -> bool:
    old, new = row.before, row.after
    if old is None or old.share is None or new.share is None or not (old.passes and new.passes):
        return False
    if isinstance(row, Row) and row.before and row.before.verdict != row.after.verdict:
        return False
    return max(old.share, new.share) < _FAR_FROM_LIMIT and abs(new.share - old.share) < _BARELY


def _notes(modes: list[Transmitter], changes: list[Change], limits: list[BandResult]) -> list[str]:
    fallbacks = [note for mode in modes for note in mode.fallbacks]
    assumed = [text for limit in limits for text in limit.open_assumptions]
    return list(dict.fromkeys([*(change.note for change in changes if change.note), *fallbacks, *assumed]))


def shares_text(row: Row | BandRow) -> str:
    """The share of the limit before and after, such as `46% → 292%`."""
    return " → ".join(share_text(side.share) for side in (row.before, row.after) if side)


def _headroom_text(bound: Bound) -> str:
    """A bound and the rule that sets it, such as `power must fall 4.7 dB (fcc-2021 sar-threshold)`."""
    subject = "power:" if bound.value is None else "power"
    return f"{subject} {rise(bound)}" + (f" ({bound.set_by})" if bound.set_by else "")


def change_name(change: Change) -> str:
    """The name of the value that changed, such as `power (turbo)` or `distance in worn`."""
    mode = f" ({change.mode})" if change.mode is not None and change.field != "mode" else ""
    where = f" in {change.exposure}" if change.exposure and change.field not in ("exposure", "name") else ""
    return f"{change.field}{mode}{where}"


def change_text(change: Change) -> tuple[str, str]:
    """The old and the new value, and the step between them in dB if there is one."""
    return transition(change), signed(change.delta_db)
