"""Accounts for each changed setting: every device that it belongs to reads it, or it is reported."""

import posixpath
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from itertools import chain

from rfcheck.bindings.accounts import reads
from rfcheck.compare.builds import counterpart
from rfcheck.findings import unread
from rfcheck.findings.uncompared import moved_submodule
from rfcheck.model.device import Band, Device
from rfcheck.model.firmware import Acceptance
from rfcheck.model.report import Finding
from rfcheck.run.changes import Changes
from rfcheck.run.sides import Sides
from rfcheck.settings.accepted import settled
from rfcheck.settings.changes import Changed, arrivals, indexes_of
from rfcheck.settings.claims import Claims
from rfcheck.settings.pairing import Edit
from rfcheck.settings.suspects import is_copy, why_tuning
from rfcheck.source.facts import Source
from rfcheck.source.index import TreeIndex
from rfcheck.source.languages import language_of
from rfcheck.source.lexer import TOKEN
from rfcheck.source.patterns import has_keyword
from rfcheck.source.statements import Statement
from rfcheck.tree.base import path_from
from rfcheck.values.outcomes import literal

Devices = Mapping[str, Sequence[Device]]
"""The devices of each declaration."""
_MOST_LOOKED_UP = 200
"""With more macros than this, to open every C file is quicker than to look each macro up."""


def unread_changes(
    changes: Changes,
    sides: Sides,
    claims: Claims,
    devices: tuple[Devices, Devices],
    judged: Collection[str],
    accepted: Sequence[Acceptance],
) -> Iterator[Finding]:
    """The findings for what changed and is not read.

    `devices` holds those on each side whose bindings may have read the changed files, by their latest path.
    `judged` holds the declarations whose own findings are reported.
    """
    earlier, later = devices

    def from_root(path: str) -> str:
        return path_from(sides.after.root, path)

    def owner(path: str, among: Collection[str] = ()) -> str | None:
        own = (declaration for declaration in among or claims.owners(path) if declaration in judged)
        return max(own, key=lambda declaration: declaration.count("/"), default=None)

    blind = {change: not_reading(change.edit, claims, earlier, later) for change in changes.settings.changed}
    blind = {change: own for change, own in blind.items() if own is not None}
    warned = {change.edit.after for change in blind}
    blind |= {
        change: own
        for change, own in _slipped_away(changes, sides, earlier, later)
        if change.edit.after not in warned
    }
    indexes = indexes_of((sides.before, sides.after), claims)
    blind |= _switched(changes, indexes[1], claims, earlier, later)
    found = []
    if blind:
        from rfcheck.run.altered import Describer

        describer = Describer(indexes)
        for change in _outermost(_without_tables(list(blind))):
            side, among = change.edit.sides[0], blind[change] or ()
            own = [one for path in among or claims.owners(side.path) for one in later.get(path, ())]
            if not _stays_in_band(change.edit, own := _built_from(own, side)):
                finding = unread.changed_setting(change, from_root, owner(side.path, among))
                found.append(unread.with_value(finding, describer.altered(change, own)))
    if changes.parts:
        from rfcheck.hardware.accounts import unread_parts

        before, after = ([device for own in side.values() for device in own] for side in devices)
        found += unread_parts(changes.parts, before, after, judged, from_root, owner)
    found += [unread.unsearchable(file, from_root, owner(file.path)) for file in changes.settings.opaque]
    if passed_over := changes.settings.passed_over:
        found.append(unread.too_large(passed_over, from_root, owner(min(passed_over))))
    # An error at the same line says more.
    errors = {
        known.location[:2]
        for path in later
        if path in judged
        for device in later[path]
        for known in device.unread
    }
    for place, finding in sorted(((f.location, f) for f in found if f.location), key=lambda pair: pair[0]):
        if place[:2] not in errors:
            signers = [
                *claims.owners(place.path),
                *filter(None, [finding.review and finding.review.declaration]),
            ]
            yield settled(
                finding, (entry for entry in accepted if not signers or entry.location.path in signers)
            )
    yield from map(moved_submodule, changes.unseen)
    if changes.settings.unfollowed:
        yield unread.unfollowed(changes.settings.unfollowed)


def _reads(devices: Sequence[Device], statement: Statement) -> bool:
    """Whether a declaration reads a statement, in each of its variants that is built from it."""
    own = _built_from(devices, statement)
    return bool(own) and all(any(reads(binding, statement) for binding in one.bindings) for one in own)


def _built_from(devices: Sequence[Device], statement: Statement) -> list[Device]:
    return [
        one for one in devices if not one.is_built_from or one.is_built_from(statement.path, statement.start)
    ]


def not_reading(edit: Edit, claims: Claims, earlier: Devices, later: Devices) -> list[str] | None:
    """The declarations that should read an edit and do not. None if it is read, or is in no build."""
    latest, devices = edit.sides[0], later if edit.after else earlier
    readers = {path for path, own in devices.items() if _reads(own, latest)}
    expected = {path for path in claims.built_from(latest.path, latest.name) if path in devices}
    if edit.before and edit.after:
        expected |= {path for path, own in earlier.items() if path in later and _reads(own, edit.before)}
    unbuilt = {path for path in expected if devices[path] and not _built_from(devices[path], latest)}
    if old := edit.before:  # A setting that was built and unread cannot leave the build unseen.
        built = (
            path for path in earlier if _built_from(earlier[path], old) and not _reads(earlier[path], old)
        )
        unbuilt.difference_update(built)
    if unbuilt and unbuilt.issuperset(claims.owners(latest.path)) and unbuilt == expected:
        return None
    expected -= unbuilt
    return None if readers and expected <= readers else sorted(expected - readers)


def _slipped_away(
    changes: Changes, sides: Sides, earlier: Devices, later: Devices
) -> Iterator[tuple[Changed, list[str]]]:
    """The statements that have moved from where a device reads them to where it does not."""
    for path in earlier.keys() & later.keys():
        files = {file for device in earlier[path] for binding in device.bindings for file in binding.files}
        edited = (change.edit.after for change in changes.settings.changed)
        replaced_in = {one.path for one in edited if one and _reads(later[path], one)}
        for gone in changes.settings.gone:
            if gone.path not in files - replaced_in or not _reads(earlier[path], gone):
                continue
            come = list(arrivals(gone, (sides.before, sides.after), changes.paths))
            if come and not any(_reads(later[path], one) for one in come):
                why = f"it was read in {gone.path}, and has moved to where it is not"
                yield Changed(Edit(None, come[0]), why), [path]


def _switched(
    changes: Changes, index: TreeIndex, claims: Claims, earlier: Devices, later: Devices
) -> dict[Changed, list[str]]:
    """The unread settings in unchanged files that a build's new flags or filter take in, or leave out."""
    found: dict[Changed, list[str]] = {}
    swayed, settings_in = cache(partial(_swayed_files, index)), cache(partial(_settings_in, index, claims))
    for path, old, new in _with_another_recipe(earlier, later):
        flags = frozenset(name for name, _ in old.variant.recipe.flags ^ new.variant.recipe.flags)
        for file in sorted((swayed(flags) | _taken_by_one(old, new, index)) - changes.paths):
            for one, why in settings_in(file):
                built = _built_from([old, new], one)
                if len(built) == 1 and not _reads(built, one):
                    edit, how = (
                        (Edit(None, one), "now") if built[0] is new else (Edit(one, None), "no longer")
                    )
                    found.setdefault(Changed(edit, f"{why}, and a build {how} takes it"), []).append(path)
    return found


def _settings_in(index: TreeIndex, claims: Claims, file: str) -> list[tuple[Statement, str]]:
    from rfcheck.settings.listing import suspects_in

    source = index.source(file)
    found = suspects_in(source, claims) if source and has_keyword(source.text) else ()
    return [(one, why) for one, why in found if not (is_copy(one) or claims.ignores(file, [one.name]))]


def _with_another_recipe(earlier: Devices, later: Devices) -> Iterator[tuple[str, Device, Device]]:
    for path in earlier.keys() & later.keys():
        before = {one.variant.label: one for one in earlier[path]}
        variants = [[one.variant for one in side[path]] for side in (earlier, later)]
        for new in (one for one in later[path] if one.is_built_from):
            was = counterpart(new.variant, *variants)
            if was and before[was.label].is_built_from and was.recipe != new.variant.recipe:
                yield path, before[was.label], new


def _swayed_files(index: TreeIndex, flags: frozenset[str]) -> set[str]:
    """The C files in which some flags may switch a line on or off, also by way of other macros."""
    from rfcheck.source.conditions import outline_of, swayed_by

    found, seen, names = set[str](), set(flags), set(flags)
    while names:
        macros: set[str] = set()
        is_few = len(names) <= _MOST_LOOKED_UP
        files = index.holding(*names) if is_few else filter(index.area.wants, index.blob_ids)
        for source in _c_sources(files, index):
            if any(not names.isdisjoint(step.tokens) for step in outline_of(source).steps):
                found.add(source.path)
            defined, headers = swayed_by(source, names)
            macros |= defined
            included = (paths for one in headers for paths in index.paths(posixpath.basename(one)).values())
            for header in _c_sources(chain.from_iterable(included), index):
                found.add(header.path)
                macros |= {one.name for one in header.directives if one.name}
        names = macros - seen
        seen |= names
    return found


def _c_sources(paths: Iterable[str], index: TreeIndex) -> Iterator[Source]:
    return filter(None, (index.source(path) for path in paths if language_of(path) == "c"))


def _taken_by_one(old: Device, new: Device, index: TreeIndex) -> set[str]:
    if old.variant.recipe.files == new.variant.recipe.files or not (old.is_built_from and new.is_built_from):
        return set()
    sources = (path for path in index.blob_ids if language_of(path) == "c" and index.area.wants(path))
    return {path for path in sources if old.is_built_from(path, 0) != new.is_built_from(path, 0)}


def _stays_in_band(edit: Edit, devices: Sequence[Device]) -> bool:
    """Whether a frequency moves within one band of a radio, in each device."""
    if not (devices and edit.before and edit.after and why_tuning(edit.after)):
        return False
    numbers = [literal("".join(side.tokens), "c")[0].number for side in edit.sides]

    def holds(band: Band) -> bool:
        # A frequency is written in Hz, kHz or MHz, and no band is a thousand times as wide as its start.
        return any(
            all(number and band.low_mhz <= number / per_mhz <= band.high_mhz for number in numbers)
            for per_mhz in (1, 1e3, 1e6)
        )

    bands = ([band for mode in one.transmitters for band in mode.frequency.bands] for one in devices)
    return all(any(map(holds, own)) for own in bands)


def _without_tables(changes: list[Changed]) -> Iterator[Changed]:
    """The changes, less each table that differs only in rows which are among them."""
    inside: dict[Source, list[Statement]] = {}
    for side in (side for change in changes for side in change.edit.sides):
        inside.setdefault(side.source, []).append(side)

    def rest(table: Statement) -> str:
        code, done, parts = table.source.code, table.start, []
        for row in sorted(inside[table.source], key=lambda one: one.start):
            if done <= row.start and row.end <= table.end and row.start > table.start:
                parts.append(code[done : row.start])
                done = row.end
        first, *after_rows = *parts, code[done : table.end]
        text = first + "".join(part.lstrip().removeprefix(",") for part in after_rows)
        return " ".join(TOKEN.findall(text))

    for change in changes:
        old, new = change.edit
        is_long = old and new and "\n" in new.source.code[new.start : new.end] and not change.edit.only_guard
        if not (old and new and is_long and old.guard == new.guard and rest(old) == rest(new)):
            yield change


def _outermost(changes: Iterable[Changed]) -> Iterator[Changed]:
    """The changes, less each that starts on the line of another and lies in it, as a call in a value does.

    Changes that stand side by side are all kept, or accepting one would let the others through.
    """
    reach: dict[tuple[str, bool, int], int] = {}
    for change in sorted(changes, key=lambda one: (one.edit.sides[0].start, -one.edit.sides[0].end)):
        side = change.edit.sides[0]
        line = side.path, bool(change.edit.after), side.source.text.rfind("\n", 0, side.start)
        if side.end > reach.get(line, -1):
            reach[line] = side.end
            yield change
