"""A product line as one table, in the formats for people."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from rfcheck.findings.advice import listed
from rfcheck.model.report import DeviceReport
from rfcheck.model.result import SourceResult
from rfcheck.units import decibels

T = TypeVar("T", bound=Hashable)
MOST_NAMED = 8


class VariantRow(NamedTuple):
    entry: DeviceReport
    powers: str
    """The greatest power of each radio."""
    share: float | None
    """The greatest share of any limit. None if some result has none."""


def by_declaration(entries: Iterable[DeviceReport]) -> list[list[DeviceReport]]:
    """The devices in their order, with the variants of one declaration together."""
    groups: list[list[DeviceReport]] = []
    for entry in entries:
        if groups and entry.variant.label and groups[-1][0].path == entry.path:
            groups[-1].append(entry)
        else:
            groups.append([entry])
    return groups


def row_of(entry: DeviceReport) -> VariantRow:
    powers: dict[str, float] = {}
    for result in entry.results:
        if isinstance(result, SourceResult) and (dbm := result.power.power_dbm) is not None:
            powers[result.transmitter.radio] = max(dbm, powers.get(result.transmitter.radio, dbm))
    shares = [result.share for result in (*entry.results, *entry.band_limits)]
    share = None if None in shares else max(filter(None, shares), default=0)
    texts = [f"{radio} {decibels(dbm, 'dBm')}" for radio, dbm in powers.items()]
    return VariantRow(entry, ", ".join(texts) or ("" if entry.results else "no radio"), share)


def needs_detail(entry: DeviceReport) -> bool:
    """Whether a variant fails a limit or has changed. A warning alone is told in full by its finding."""
    is_over = not all(one.passes for one in (*entry.results, *entry.band_limits))
    return is_over or bool(entry.headroom) or bool(entry.comparison and entry.comparison.changes)


def alike(entries: Iterable[DeviceReport], key: Callable[[DeviceReport], T]) -> dict[T, list[DeviceReport]]:
    """The variants that have the same key, such as the same lines of output."""
    groups: dict[T, list[DeviceReport]] = {}
    for entry in entries:
        groups.setdefault(key(entry), []).append(entry)
    return groups


def names_of(entries: Sequence[DeviceReport]) -> str:
    return listed([entry.variant.label for entry in entries], most=MOST_NAMED)


def build_notes(entries: Sequence[DeviceReport]) -> list[str]:
    """What was left out of these variants or could not be worked out, each said once."""
    found: dict[str, list[DeviceReport]] = {}
    for entry in entries:
        for note in entry.variant.notes:
            found.setdefault(note, []).append(entry)
    return [note if len(own) == len(entries) else f"{names_of(own)}: {note}" for note, own in found.items()]
