"""Which line a failure points at."""

from collections.abc import Collection, Sequence

from rfcheck.errors import Location
from rfcheck.model.device import Transmitter
from rfcheck.model.report import Change

_NOT_PHYSICAL = ("margin", "measured_power", "binding", "certified")


def cause(
    changes: Sequence[Change],
    modes: Sequence[Transmitter],
    exposures: Collection[str] = (),
    fields: Collection[str] = (),
) -> Location | None:
    """Of the changes that can have made these modes fail, the one that did most. `fields` narrows them."""

    def relevant(change: Change) -> bool:
        ours = change.radio is None or any(
            change.radio == m.radio and change.mode in (None, m.mode) for m in modes
        )
        counts = change.field in fields if fields else not any(word in change.field for word in _NOT_PHYSICAL)
        return ours and counts and change.harsher is not False and change.exposure in (None, *exposures)

    def weight(change: Change) -> tuple[float, bool, bool]:
        return change.weight_db, change.radio is not None, bool(change.harsher)

    worst = max(filter(relevant, changes), key=weight, default=None)
    return worst.location if worst else None
