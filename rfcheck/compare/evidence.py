"""A radio's lab results, before and after."""

from collections.abc import Iterator, Sequence

from rfcheck.compare.grants import CEILING, FLOOR
from rfcheck.compare.values import spectrum_change, value_change
from rfcheck.errors import Location
from rfcheck.model.device import LabResult
from rfcheck.model.report import Change
from rfcheck.units import length

_TESTED_DUTY_CYCLE = CEILING._replace(absent=100.0)


def lab_changes(before: Sequence[LabResult], after: Sequence[LabResult], here: Location) -> Iterator[Change]:
    gone = [old for old in before if all(lab_differs(old, new) for new in after)]
    for new in (new for new in after if all(lab_differs(old, new) for old in before)):
        alike = [lab for lab in gone if (lab.quantity, lab.exposure) == (new.quantity, new.exposure)]
        old = min(
            alike,
            key=lambda lab: (lab.mass_g != new.mass_g, str(lab.frequency) != str(new.frequency)),
            default=None,
        )
        if old:
            gone.remove(old)
            yield from _lab_result(old, new)
        else:
            yield lab_presence(None, new, new.result.location)
    yield from (lab_presence(old, None, here) for old in gone)


def lab_presence(old: LabResult | None, new: LabResult | None, location: Location) -> Change:
    """A lab result that was added or removed. Both loosen: a removed one may have been over its limit."""
    before, after = (
        lab and f"{lab.result.text} at {length(lab.distance_mm.number)} (report {lab.report})"
        for lab in (old, new)
    )
    exposure = next(lab.exposure for lab in (new, old) if lab)
    change = Change(None, None, "measured", before or None, after or None, location, exposure=exposure)
    return change._replace(loosens=True, state=_terms(new or old))


def _terms(lab: LabResult | None) -> str:
    """A whole lab result as text, so that accepting one of its figures does not let another through."""
    if lab is None:
        return ""
    values = lab.result, lab.distance_mm, lab.power_dbm, lab.gain_dbi, lab.duty_cycle_percent
    return f"{lab.quantity} {[value and value.text for value in values]} {lab.frequency}"


def lab_differs(old: LabResult, new: LabResult) -> bool:
    return (old.quantity, old.exposure) != (new.quantity, new.exposure) or any(_lab_result(old, new))


def _lab_result(old: LabResult, new: LabResult) -> Iterator[Change]:
    here = new.result.location
    if old.mass_g != new.mass_g:  # To give the mass only narrows what a result serves for.
        texts = old.result.text, new.result.text
        change = Change(None, None, "measured.mass", *texts, here, exposure=new.exposure, state=_terms(new))
        yield change._replace(loosens=old.mass_g is not None)
    for change in (
        *value_change(f"measured.{new.quantity}", old.result, new.result, FLOOR, here),
        *value_change("measured.distance", old.distance_mm, new.distance_mm, FLOOR, here),
        *value_change("measured.power", old.power_dbm, new.power_dbm, CEILING, here),
        *value_change("measured.gain", old.gain_dbi, new.gain_dbi, CEILING, here),
        *value_change(
            "measured.duty_cycle", old.duty_cycle_percent, new.duty_cycle_percent, _TESTED_DUTY_CYCLE, here
        ),
        *spectrum_change("measured.frequency", old.frequency, new.frequency, here, permits=True),
    ):
        yield change._replace(exposure=new.exposure, state=_terms(new))
