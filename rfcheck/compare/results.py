"""A device's results, before and after: those that moved, and those that fail."""

from collections.abc import Iterator

from rfcheck.model.band_result import BandResult
from rfcheck.model.report import BandRow, Comparison, DeviceReport, Row
from rfcheck.model.result import Result

_ByWhom = dict[tuple[frozenset[str], str | None], Result]
"""Results by their radios and mode."""


def moved_rows(entry: DeviceReport, comparison: Comparison) -> tuple[Row, ...]:
    earlier: dict[tuple[str, str], _ByWhom] = {}
    for old in comparison.results_before:
        earlier.setdefault((old.pack.id, old.exposure.name), {})[frozenset(old.radios), old.mode] = old
    rows = (
        Row(_earlier(new, earlier.get((new.pack.id, new.exposure.name), {})), new, index in entry.waived)
        for index, new in enumerate(entry.results)
    )
    return tuple(row for row in rows if row.moved or not row.after.passes)


def moved_band_rows(entry: DeviceReport, comparison: Comparison) -> tuple[BandRow, ...]:
    return tuple(row for row in _band_rows(entry, comparison) if row.moved or not row.after.passes)


def _band_rows(entry: DeviceReport, comparison: Comparison) -> Iterator[BandRow]:
    """Each band result with the earlier one. A new rule is paired with the tightest that the mode lost."""

    def whose(result: BandResult) -> tuple[str, str, str | None]:
        return result.pack.id, result.transmitter.radio, result.transmitter.mode

    earlier: dict[object, dict[str, BandResult]] = {}
    for old in comparison.band_limits_before:
        earlier.setdefault(whose(old), {})[old.rule.id] = old
    kept = {(whose(new), new.rule.id) for new in entry.band_limits}
    for new in entry.band_limits:
        olds = earlier.get(whose(new)) or earlier.get((*whose(new)[:2], None), {})
        gone = (old for name, old in olds.items() if (whose(new), name) not in kept)
        yield BandRow(olds.get(new.rule.id) or max(gone, key=lambda old: old.share or 0, default=None), new)


def _earlier(result: Result, candidates: _ByWhom) -> Result | None:
    """The result to compare with: for a new mode, its radio's; for a changed group, the most alike."""
    radios = frozenset(result.radios)
    if same := candidates.get((radios, result.mode)) or candidates.get((radios, None)):
        return same
    if len(radios) == 1:
        return None
    akin = (old for (others, _), old in candidates.items() if len(others & radios) > 1)
    return max(akin, key=lambda old: len(radios.intersection(old.radios)), default=None)
