"""One value, before and after."""

import json
import math
import posixpath
from collections.abc import Callable, Iterator
from typing import NamedTuple

from rfcheck.compare.layers import may_hide
from rfcheck.compare.masked import falls_to_default
from rfcheck.errors import Location
from rfcheck.model.device import Binding, Spectrum, Value
from rfcheck.model.report import Change
from rfcheck.units import NOISE, to_db

Exists = Callable[[str], bool]
"""A function that tells whether a file is still there after the change."""


class Scale(NamedTuple):
    """How a kind of value bears on the gate."""

    harsher: int
    """The direction: 1 if a greater value makes passing harder, -1 if a smaller does, 0 if either may."""
    absent: float
    """The number that counts when the value is left out."""
    guards: bool = False
    """Whether easing the value in the declaration weakens the check, as opposed to changing the product."""
    to_db: Callable[[float], float] | None = None


DECIBELS = Scale(1, 0.0, to_db=float)
DUTY_CYCLE = Scale(1, 100.0, guards=True, to_db=to_db)
DISTANCE = Scale(-1, 0.0, guards=True)


def value_change(
    field: str, old: Value | None, new: Value | None, scale: Scale, parent: Location
) -> Iterator[Change]:
    """The change to one value, if there is one. A removed value is reported at `parent`."""
    before, after = (value.number if value else scale.absent for value in (old, new))
    if math.isclose(before, after, rel_tol=NOISE, abs_tol=NOISE):
        return
    harsher = (after > before) == (scale.harsher > 0) if scale.harsher else None
    in_db = scale.to_db if math.isfinite(after - before) else None
    delta_db = round(in_db(after) - in_db(before), 9) if in_db else None
    # Exposure falls about as the square of the distance.
    nearer_db = 2 * to_db(max(before, 1) / max(after, 1)) if scale is DISTANCE else 0.0
    yield Change(
        radio=None,
        mode=None,
        field=field,
        before=old.text if old else None,
        after=new.text if new else None,
        location=_changed_line(old, new) if new else parent,
        harsher=harsher,
        delta_db=delta_db,
        weight=abs(delta_db or nearer_db),
        loosens=scale.guards and harsher is False,
    )


def _changed_line(old: Value | None, new: Value) -> Location:
    """An edited line among those that make up a bound value, or else the value's own line."""
    if not (old and old.binding and new.binding):
        return new.location
    known = {(place.path, place.excerpt) for place in (old.location, *old.binding.via)}
    edited = (place for place in (new.location, *new.binding.via) if (place.path, place.excerpt) not in known)
    return next(edited, new.binding.declared_at if old.binding.spec != new.binding.spec else new.location)


def binding_change(
    field: str, old: Value | None, new: Value | None, parent: Location, exists: Exists
) -> Iterator[Change]:
    """A binding that was added, dropped or edited. A file that was only renamed weakens nothing."""
    before, after = old and old.binding, new and new.binding
    texts = [value and (value.binding.source if value.binding else "a fixed value") for value in (old, new)]
    if old and new and before and after:
        if falls_to_default(old, new):
            was = f"{old.text} from {posixpath.basename(old.location.path)}"
            yield Change(
                None,
                None,
                f"{field} default",
                was,
                new.text,
                after.declared_at,
                False,
                loosens=True,
                state=after.spec,
            )
        yield from _assembly_change(field, old, new)
        is_edited = _keys(before)[0] != _keys(after)[0]
        trusts_call = after.always_set and not before.always_set
        loosens = is_edited or trusts_call or may_hide(before.layers, after.layers, exists)
        if before.source == after.source:
            if before.always_set != after.always_set:
                texts[1] = f"the same, {'with' if trusts_call else 'without'} `always_set`"
            elif is_edited:
                texts[1] = "the same, with other keys"
            elif loosens:
                texts[1] = "the same, matching fewer files"
            else:
                return
    elif after and after.always_set:
        loosens, texts[1] = True, f"{after.source}, with `always_set`"
    elif before or (after and old):
        loosens = bool(before)
    else:
        return
    if after:
        location, state = after.declared_at, f"{after.source} {after.spec} {after.always_set}"
    elif new:
        location, state = new.location, new.text
    else:
        location, state = parent, ""
    yield Change(None, None, f"{field} binding", texts[0], texts[1], location, loosens=loosens, state=state)


def _keys(binding: Binding | None) -> tuple[object, str, int]:
    """A binding's keys and, apart from them, its assembly and the direction in which its value is worse."""
    if not (binding and binding.part):
        return binding and binding.spec, "", 0
    keys = json.loads(binding.spec)
    return keys, keys.pop("assembly", ""), keys.pop("worst", 0)


def _assembly_change(field: str, old: Value, new: Value) -> Iterator[Change]:
    """Another `assembly`. It loosens the gate if the value gets milder, or if either way may be milder."""
    (_, before, _), (_, after, worst) = _keys(old.binding), _keys(new.binding)
    if before == after or not new.binding:
        return
    rise = new.number - old.number
    is_milder = abs(rise) > NOISE and worst * rise <= 0
    was, now = (
        f"{value.text} in " + (f"the assembly {name}" if name else "the worst assembly")
        for name, value in ((before, old), (after, new))
    )
    place = next(iter(new.binding.via), new.binding.declared_at)
    loosens = bool(after) and is_milder
    yield Change(None, None, f"{field} binding", was, now, place, loosens=loosens, state=new.binding.spec)


def spectrum_change(
    field: str, old: Spectrum | None, new: Spectrum | None, parent: Location, *, permits: bool = False
) -> Iterator[Change]:
    """The change to a set of bands, if there is one.

    With `permits`, the bands are what a grant or a lab result covers, and leaving them out covers everything.
    """
    wider = old is not None and (new is None or not old.covers(new))
    narrower = new is not None and (old is None or not new.covers(old))
    if wider or narrower:
        yield Change(
            radio=None,
            mode=None,
            field=field,
            before=str(old) if old else None,
            after=str(new) if new else None,
            location=new.location if new else parent,
            harsher=narrower if permits else wider,
            loosens=permits and wider,
        )


def presence(field: str, before: str | None, after: str | None, location: Location) -> Change:
    """The change in which something that is judged was added or removed."""
    return Change(None, None, field, before, after, location, harsher=before is None, loosens=after is None)
