"""Variants and builds, before and after."""

from collections.abc import Iterator, Sequence

from rfcheck.errors import Location, first_of
from rfcheck.model.build import Pin, Variant
from rfcheck.model.device import Device
from rfcheck.model.report import Change

_MOST_NAMED = 5


def counterpart(variant: Variant, earlier: Sequence[Variant], later: Sequence[Variant]) -> Variant | None:
    """The earlier variant that one is compared with: that of its name or, if it is new, that of its build."""
    old = [one for one in earlier if not one.skip]
    if len(old) == 1 and not old[0].label:  # The declaration had no variants.
        return old[0]
    kept = {one.label for one in later if not one.skip}
    same_name = (one for one in old if one.label == variant.label)
    same_build = (one for one in old if one.label not in kept and one.keys and one.build == variant.build)
    found = next(same_name, None) or next(same_build, None)
    return found or (None if variant.label else next(iter(old), None))


def lost_variants(earlier: Sequence[Variant], later: Sequence[Variant], path: str) -> Iterator[Change]:
    """The variants that are no longer judged, and the builds that are newly skipped."""
    judged = [one for one in later if not one.skip]
    kept = {counterpart(one, earlier, later) for one in judged}
    gone = [one for one in earlier if not one.skip and one not in kept]
    places = {one.name: one.location for one in later}
    for name in dict.fromkeys(one.name for one in gone):
        labels = [one.label for one in gone if one.name == name]
        at = places.get(name, judged[0].location if judged[0].name else Location(path))
        yield Change(
            None, None, "variant", _named(labels), None, at, False, loosens=True, state=ascii(labels)
        )
    reviewed = {one.pattern for one in earlier if one.skip} - {""}
    new = [one for one in _newly_skipped(earlier, later) if one.pattern not in reviewed]
    for name in dict.fromkeys(one.name for one in new):
        builds = [one.build or one.name for one in new if one.name == name]
        yield Change(
            None, None, "skip", None, _named(builds), places[name], False, loosens=True, state=ascii(builds)
        )


def swallowed(earlier: Sequence[Variant], later: Sequence[Variant]) -> list[Variant]:
    """The new builds under a `*` that was skipped already. Unlike `test_*`, that says nothing of them."""
    has_rest = any(one.skip and one.pattern == "*" for one in earlier)
    return [one for one in _newly_skipped(earlier, later) if has_rest and one.pattern == "*"]


def _newly_skipped(earlier: Sequence[Variant], later: Sequence[Variant]) -> list[Variant]:
    """The builds that are skipped now, and were not. Those of a variant that is gone have its warning."""
    kept = {one.label for one in later if not one.skip}
    known = {one.build or one.name for one in earlier if one.skip or one.label not in kept}
    return [one for one in later if one.skip and (one.build or one.name) not in known]


def _named(names: list[str]) -> str:
    return first_of(names, _MOST_NAMED)


def build_changes(before: Device, after: Device) -> Iterator[Change]:
    old, new = before.variant, after.variant
    if old.keys != new.keys:
        at = new.build_at or after.keys["rfcheck"]
        texts = [one.build if one.keys else None for one in (old, new)]
        if old.build == new.build:
            texts[1] = f"{new.build}, with other keys"
        yield Change(
            None, None, "build", texts[0], texts[1], at, loosens=_lowers(before, after), state=new.keys
        )
    yield from newly_absent([before], after)
    for name in (name for name in before.absent if name not in after.absent):
        yield Change(None, None, "absent", name, None, after.keys.get("absent", after.keys["radios"]), False)
    is_hushed = len(after.undeclared) < len(before.undeclared)
    for radio in (radio for radio in after.radios if radio in before.radios):
        was, now = (_pins(device, radio) for device in (before, after))
        if was is not None and now is not None:
            yield from _sdk_changes(radio, was, now)
        if is_hushed and (technology := after.technologies[radio]) != before.technologies[radio]:
            at = after.modes(radio)[0].frequency.location
            yield Change(
                radio, None, "technology", before.technologies[radio] or None, technology, at, loosens=True
            )


def newly_absent(earlier: Sequence[Device], device: Device) -> Iterator[Change]:
    for name, at in device.absent.items():
        if not any(name in one.absent for one in earlier):
            yield Change(None, None, "absent", None, name, at, False, loosens=True)


def _lowers(before: Device, after: Device) -> bool:
    """Whether something that the firmware gives is milder, or a transmitter is no longer seen."""
    earlier = {(mode.label, key): value.number for mode in before.transmitters for key, value in mode.values}
    for mode in after.transmitters:
        for key, value in mode.values:
            was = earlier.get((mode.label, key), value.number)
            if value.binding and (value.number > was if key == "loss" else value.number < was):
                return True
    return len(after.undeclared) < len(before.undeclared) or len(after.unread) < len(before.unread)


def _pins(device: Device, radio: str) -> list[Pin] | None:
    """The pins of the SDKs whose defaults a radio rests on. None if it rests on no default."""
    bindings = (value.binding for mode in device.modes(radio) for _, value in mode.values)
    resting = [one for one in bindings if one and one.stands_in == "default"]
    return list(dict.fromkeys(pin for one in resting for pin in one.pins)) if resting else None


def _sdk_changes(radio: str, before: list[Pin], after: list[Pin]) -> Iterator[Change]:
    gone, new = (
        [pin for pin in own if pin[:2] not in {one[:2] for one in other}]
        for own, other in ((before, after), (after, before))
    )
    for pin in new:
        # A pin that is new in a file that had none may be that of another build.
        beside = [one for one in (*gone, *before) if one.location.path == pin.location.path]
        if was := next((one for one in (*beside, *gone) if one.name == pin.name), None) or next(
            iter(beside), None
        ):
            yield Change(radio, None, "sdk", " ".join(was[:2]), " ".join(pin[:2]), pin.location)
        elif not before:
            yield Change(radio, None, "sdk", "no pin", " ".join(pin[:2]), pin.location)
    if gone and not after:
        yield Change(radio, None, "sdk", " ".join(gone[0][:2]), "no pin", Location(gone[0].location.path))
