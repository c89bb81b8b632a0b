"""Which line a failure points at."""

from collections.abc import Collection, Sequence

from rfcheck.errors import Location
from rfcheck.model.device import Transmitter
from rfcheck.model.report import Change
from rfcheck.model.result import GroupResult, Result
from rfcheck.model.service import KEYS
from rfcheck.units import from_db

_UNBOUNDED_SHARE = 1e9
"""The share that stands in for the infinite share of a radio that has no term."""
_NOT_PHYSICAL = ("margin", "measured_power", "binding", "certified", *KEYS)


def cause(
    changes: Sequence[Change],
    modes: Sequence[Transmitter],
    exposures: Collection[str] = (),
    fields: Collection[str] = (),
) -> Location | None:
    """The location of the change that did most to make these modes fail. `fields` narrows the changes."""
    names = {(mode.radio, name) for mode in modes for name in (None, mode.mode)}

    def relevant(change: Change) -> bool:
        ours = change.radio is None or (change.radio, change.mode) in names
        counts = change.field in fields if fields else not any(word in change.field for word in _NOT_PHYSICAL)
        return (
            ours
            and counts
            and change.harsher is not False
            and (change.exposure is None or change.exposure in exposures)
        )

    def weight(change: Change) -> tuple[float, bool, bool]:
        return change.weight, change.radio is not None, bool(change.harsher)

    worst = max(filter(relevant, changes), key=weight, default=None)
    return worst.location if worst else None


def cause_of_failure(
    changes: Sequence[Change], modes: Sequence[Transmitter], results: Sequence[Result]
) -> Location | None:
    """The `cause` among the changes that affect these results. In a sum, a change weighs its added share."""
    packs = {result.pack.id for result in results}
    shares = {
        term.transmitter.radio: term.share
        for result in results
        if isinstance(result, GroupResult)
        for term in result.terms
    }

    def bears(change: Change) -> bool:
        if change.field == "rules" or change.field.startswith("pack "):
            return change.after in packs or change.field.removeprefix("pack ") in packs
        return bool(shares) or change.field not in ("simultaneous", "antenna_spacing")

    def in_sum(change: Change) -> Change:
        added = 1 if change.field == "radio" else 1 - from_db(-change.weight)
        share = shares.get(change.radio, 0) if change.radio is not None else sum(shares.values())
        return change._replace(weight=added * min(share, _UNBOUNDED_SHARE))

    weighed = [in_sum(change) if shares else change for change in changes if bears(change)]
    return cause(weighed, modes, {result.exposure.name for result in results})
