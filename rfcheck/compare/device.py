"""A whole device, before and after."""

from collections.abc import Iterator, Sequence

from rfcheck.compare.band_limits import stretched_waivers, with_lost_limits
from rfcheck.compare.builds import build_changes
from rfcheck.compare.radio import claims, radio_changes
from rfcheck.compare.service import service_changes
from rfcheck.compare.values import DISTANCE, Exists, Scale, presence, value_change
from rfcheck.engine.judge import Judge
from rfcheck.errors import Location
from rfcheck.model.device import Device, Exposure, Waiver
from rfcheck.model.firmware import Firmware, Selector
from rfcheck.model.pack import Pack
from rfcheck.model.report import Change
from rfcheck.model.result import Result
from rfcheck.source.firmware import holds, ignored

_STRICTEST_FIRST = {"body": ("implant", "head-body", "limb"), "population": ("general", "occupational")}
_OWN_TO_A_VARIANT = {
    "rules",
    "radio",
    "mode",
    "chains",
    "build",
    "default",
    "technology",
    "absent",
    "certified",
}
"""A new model may differ in these without a review. The last two have checks of their own."""
_MARGIN = Scale(1, 0.0, guards=True)


def device_changes(before: Device, after: Device, exists: Exists) -> Iterator[Change]:
    top = after.keys["rfcheck"]
    for field, old, new in (("path", before.path, after.path), ("name", before.name, after.name)):
        if old != new:
            yield Change(None, None, field, old, new, after.keys["device"], harsher=False)
    for key in after.identity | before.identity:
        texts = before.identity.get(key), after.identity.get(key)
        if texts[0] != texts[1]:
            yield Change(None, None, key, *texts, after.keys["device"], harsher=False)
    yield from build_changes(before, after)
    yield from _packs(before, after)
    yield from firmware_changes(before, after, exists)
    yield from _exposures(before, after)
    yield from _groups(before, after)
    yield from value_change(
        "antenna_spacing", before.antenna_spacing_mm, after.antenna_spacing_mm, DISTANCE, top
    )
    yield from value_change("margin", before.margin_db, after.margin_db, _MARGIN, top)
    for radio in dict.fromkeys(after.radios + before.radios):
        earlier, later = before.modes(radio), after.modes(radio)
        if earlier and later:
            changes = radio_changes(earlier, later, exists)
            yield from with_lost_limits(changes, earlier, later, after.band_packs)
            yield from service_changes(earlier, later, after.band_packs)
        elif later:
            yield presence("radio", None, radio, later[0].level.location)._replace(radio=radio)
            yield from claims(later, (), exists)
        else:
            yield presence("radio", radio, None, after.keys["radios"])._replace(radio=radio)
    yield from _waivers(before, after)
    yield from stretched_waivers(before, after)
    yield from text_changes(before, after)


def easings(earlier: Sequence[Device], device: Device, exists: Exists) -> list[Change]:
    """What a new variant takes more lightly than the earlier variant that is most like it."""
    fewest: list[Change] | None = None
    for one in earlier:
        eased = [
            change
            for change in device_changes(one, device, exists)
            if change.loosens and _OWN_TO_A_VARIANT.isdisjoint(change.field.replace(".", " ").split())
        ]
        if fewest is None or len(eased) < len(fewest):
            fewest = eased
        if not fewest:
            break
    return fewest or []


def _packs(before: Device, after: Device) -> Iterator[Change]:
    earlier, later = ({pack.id: pack for pack in (*d.packs, *d.band_packs)} for d in (before, after))
    for name in later | earlier:
        if name not in earlier:
            yield presence("rules", None, name, after.keys["rules"])
        elif name not in later:
            yield presence("rules", name, None, after.keys["rules"])
        else:
            yield from _edit(earlier[name], later[name], after.keys["rules"])


def _edit(old: Pack, new: Pack, listed_at: Location) -> Iterator[Change]:
    """The first edit in a user's pack. Every edit loosens, since a stricter formula cannot be recognised."""
    for key in new.written | old.written:
        before, after = old.written.get(key), new.written.get(key)
        if not (before and after and before[0] == after[0]):
            name = next(part for part in reversed(key.split(".")) if not part.isdigit())
            texts = [f"{name}: {side[0]}" if side else None for side in (before, after)]
            pack_at = Location(new.path) if new.path else listed_at
            location = after[1] if after else pack_at
            state = ascii([(key, written[0]) for key, written in new.written.items()])
            yield Change(
                None, None, f"pack {new.id}", texts[0], texts[1], location, loosens=True, state=state
            )
            return


def _exposures(before: Device, after: Device) -> Iterator[Change]:
    earlier, later = ({exposure.name: exposure for exposure in d.exposures} for d in (before, after))
    kept = set(before.radios) & set(after.radios)
    added = [radio for radio in after.radios if radio not in kept]
    for name in later | earlier:
        if name not in earlier:
            changes = [presence("exposure", None, name, later[name].location)]
        elif name not in later:
            changes = [presence("exposure", name, None, after.keys["exposure"])]
        else:
            changes = [
                *_exposure(earlier[name], later[name], kept),
                *_newcomers(earlier[name], later[name], added),
            ]
        yield from (change._replace(exposure=name) for change in changes)


def _exposure(old: Exposure, new: Exposure, kept: set[str]) -> Iterator[Change]:
    distances = []
    both = [radio for radio in new.distances_mm if radio in old.distances_mm]
    for radio in both:
        changes = value_change(
            "distance", old.distances_mm[radio], new.distances_mm[radio], DISTANCE, new.location
        )
        distances += [change._replace(radio=radio) for change in changes]
    shared = {change._replace(radio=None) for change in distances}
    yield from shared if len(shared) == 1 and len(distances) == len(both) > 1 else distances
    for radio in sorted(kept.intersection(old.distances_mm.keys() ^ new.distances_mm.keys())):
        on = radio in new.distances_mm
        texts = ("off", "on") if on else ("on", "off")
        yield Change(radio, None, "radios", *texts, new.location, harsher=on, loosens=not on)
    for field, order in _STRICTEST_FIRST.items():
        before, after = getattr(old, field), getattr(new, field)
        if before != after:
            eased = order.index(after) > order.index(before)
            yield Change(
                None, None, field, before, after, getattr(new, f"{field}_at"), not eased, loosens=eased
            )


def _newcomers(old: Exposure, new: Exposure, added: list[str]) -> Iterator[Change]:
    """The new radios that are off or farther away than they would be if the condition had not changed."""
    shared, *others = set(old.distances_mm.values())
    if not old.holds_all:
        return
    for radio in added:
        if radio not in new.distances_mm:
            yield Change(radio, None, "radios", "on", "off", new.location, harsher=False, loosens=True)
        elif not others and sum(mm is new.distances_mm[radio] for mm in new.distances_mm.values()) == 1:
            changes = value_change("distance", shared, new.distances_mm[radio], DISTANCE, new.location)
            yield from (change._replace(radio=radio) for change in changes if change.loosens)


def _groups(before: Device, after: Device) -> Iterator[Change]:
    kept = set(before.radios) & set(after.radios)

    def lost(one: Device, other: Device) -> bool:
        groups = (kept.intersection(group) for group in one.groups)
        return any(len(group) > 1 and not any(map(group.issubset, other.groups)) for group in groups)

    split, joined = lost(before, after), lost(after, before)
    # `all` would have summed the new radios too.
    apart = len(after.radios) > 1 and not any(len(group) == len(after.radios) for group in after.groups)
    split = split or (before.sums_all and apart)
    if split or joined:
        texts = [
            "; ".join(map(" + ".join, device.groups)) or ("all" if device.sums_all else "none")
            for device in (before, after)
        ]
        location = after.keys.get("simultaneous", after.keys["radios"])
        yield Change(
            None,
            None,
            "simultaneous",
            texts[0],
            texts[1],
            location,
            joined,
            loosens=split,
            state=ascii(sorted(after.radios)),
        )


def _waivers(before: Device, after: Device) -> Iterator[Change]:
    def terms(waiver: Waiver) -> str:
        return f"{waiver.pack} up to {waiver.up_to_dbm.text} until {waiver.expires}"

    def same_scope(device: Device, waiver: Waiver) -> list[Waiver]:
        return [other for other in device.waivers if (other.pack, other.radio) == (waiver.pack, waiver.radio)]

    def covers(one: Waiver, other: Waiver) -> bool:
        return one.up_to_dbm.number >= other.up_to_dbm.number and one.expires >= other.expires

    for new in after.waivers:
        earlier = same_scope(before, new)
        if not any(covers(old, new) and covers(new, old) for old in earlier):
            eased = not any(covers(old, new) for old in earlier)
            was = terms(earlier[0]) if earlier else None
            yield Change(new.radio, None, "waiver", was, terms(new), new.location, not eased, loosens=eased)
    for old in before.waivers:
        if old.radio in after.radios and not same_scope(after, old):
            location = after.keys.get("waivers", after.modes(old.radio)[0].location)
            yield Change(old.radio, None, "waiver", terms(old), None, location, harsher=True)


def text_changes(before: Device, after: Device) -> Iterator[Change]:
    """The changes to `accessory` and `antenna`. A change that every mode shares is listed once."""
    accessories = {exposure.name: exposure.accessory for exposure in before.exposures}
    for new in after.exposures:
        if (old := accessories.get(new.name, new.accessory)) != new.accessory:
            texts = old or None, new.accessory or None
            yield Change(None, None, "accessory", *texts, new.location, harsher=False, exposure=new.name)
    for radio in after.radios:
        antennas, modes = {mode.mode: mode.antenna for mode in before.modes(radio)}, after.modes(radio)
        found = [
            Change(
                radio,
                mode.mode,
                "antenna",
                old or None,
                mode.antenna or None,
                mode.antenna_at or mode.location,
                False,
            )
            for mode in modes
            if (old := antennas.get(mode.mode, mode.antenna)) != mode.antenna
        ]
        is_shared = len(found) == len(modes) and len({(one.before, one.after) for one in found}) == 1
        yield from [found[0]._replace(mode=None)] if is_shared else found


_NONE = Firmware((), (), ())


def firmware_changes(before: Device | None, after: Device, exists: Exists) -> Iterator[Change]:
    old, new = (before and before.firmware) or _NONE, after.firmware or _NONE
    here = after.keys.get("firmware", after.keys["rfcheck"])
    has_moved = before is not None and before.path != after.path

    def lacking(entries: tuple[Selector, ...], others: tuple[Selector, ...]) -> list[Selector]:
        """The entries that none of the others covers."""
        return [
            entry
            for entry in entries
            if not any(
                other.setting in ("", entry.setting)
                and (other.pattern == entry.pattern or (has_moved and other.text == entry.text))
                for other in others
            )
        ]

    for path in old.paths:
        is_left_out = ignored(new, f"{path.pattern}/\0") and not ignored(old, f"{path.pattern}/\0")
        if (is_left_out or not holds(new, path.pattern)) and exists(path.pattern):
            yield Change(None, None, "firmware.paths", path.text, None, here, False, loosens=True)
    for path in new.paths:
        if before and not holds(old, path.pattern) and lacking((path,), old.paths):
            yield Change(None, None, "firmware.paths", None, path.text, path.location, False)
    for field, earlier, later in (("ignore", old.ignore, new.ignore), ("watch", old.watch, new.watch)):
        hides = field == "ignore"
        for entry in lacking(later, earlier):
            yield Change(
                None, None, f"firmware.{field}", None, str(entry), entry.location, False, loosens=hides
            )
        for entry in lacking(earlier, later):
            yield Change(None, None, f"firmware.{field}", str(entry), None, here, False, loosens=not hides)


_PRODUCT = ("power", "eirp", "erp", "field_strength", "chains", "gain", "antennas", "amplifier", "loss")


def unexplained_pass(before: Sequence[Result], after: Device, changes: Sequence[Change]) -> Iterator[Change]:
    """A change of verdict from fail to pass that no better product explains.

    Rules hand over to each other, so a nearer distance or a narrower lab result can pass a radio too.
    """
    failed = {radio for result in before if not result.passes for radio in result.radios}
    bearing = [change for change in changes if change.radio is None or change.radio in failed]
    if not (failed and bearing) or any(change.loosens or _may_improve(change) for change in bearing):
        return
    if all(result.passes for result in Judge().results(after, brief=True)):
        state = ascii([(c.radio, c.mode, c.exposure, c.field, c.after, c.state) for c in bearing])
        yield Change(
            None, None, "verdict", "fail", "pass", bearing[0].location, False, loosens=True, state=state
        )


def _may_improve(change: Change) -> bool:
    return change.field == "frequency" or (change.field.rpartition(" ")[2] in _PRODUCT and not change.harsher)
