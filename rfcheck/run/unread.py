"""Accounts for each changed setting: a binding reads it, or it is reported."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence

from rfcheck.bindings.accounts import reads
from rfcheck.findings import unread
from rfcheck.findings.uncompared import moved_submodule
from rfcheck.model.device import Device
from rfcheck.model.firmware import Acceptance
from rfcheck.model.report import Finding
from rfcheck.run.changes import Changes
from rfcheck.settings.accepted import settled
from rfcheck.settings.claims import Claims
from rfcheck.settings.pairing import Changed
from rfcheck.source.statements import Placed
from rfcheck.tree.base import path_from

_OWN_OUTPUT = re.compile(
    r'\{\s*"format": ?1,\s*"(status": ?"\w+",\s*"base"|settings": ?\[\s*\{\s*"path")'
    r'|\[\s*\{\s*"description": .*\s*"check_name"'
    r'|<\?xml .*\n<testsuites name="rfcheck"'
    r'|\{\s*"\$schema": "[^"]*",\s*"title": "rfcheck '
)


def unread_changes(
    changes: Changes,
    claims: Claims,
    earlier: Sequence[Device],
    later: Sequence[Device],
    judged: Collection[str],
    root: str,
    accepted: Sequence[Acceptance],
) -> Iterator[Finding]:
    """`earlier` and `later` are the devices on each side whose bindings may have read the changed files.

    `judged` holds the declarations whose own findings are reported.
    """

    def from_root(path: str) -> str:
        return path_from(root, path)

    def owner(path: str) -> str | None:
        own = (declaration for declaration in claims.owners(path) if declaration in judged)
        return max(own, key=lambda declaration: declaration.count("/"), default=None)

    # An error at the same line says more.
    errors = {known.location[:2] for device in later if device.path in judged for known in device.unread}
    warned = [
        c for c in changes.changed if not (_is_read(c, earlier, later) or is_own_output(c.edit.sides[0]))
    ]
    found = [
        unread.changed_setting(change, from_root, owner(change.edit.sides[0].source.file.path))
        for change in _outermost(warned)
    ]
    if changes.parts:
        from rfcheck.hardware.accounts import unread_parts

        found += unread_parts(changes.parts, earlier, later, judged, from_root, owner)
    found += [unread.unsearchable(file, from_root, owner(file.path)) for file in changes.opaque]
    for place, finding in sorted(((f.location, f) for f in found if f.location), key=lambda pair: pair[0]):
        if place[:2] not in errors:
            yield settled(finding, (entry for entry in accepted_for(place.path, claims) if entry in accepted))
    yield from map(moved_submodule, changes.unseen)


def accepted_for(path: str, claims: Claims) -> list[Acceptance]:
    """A product cannot sign for another's file. Any may for a file that belongs to none."""
    owners = claims.owners(path) if claims.accepted else []
    return [entry for entry in claims.accepted if not owners or entry.location.path in owners]


def is_own_output(placed: Placed) -> bool:
    """Whether it lies in a report or schema that an earlier run left behind."""
    return _OWN_OUTPUT.match(placed.source.file.text) is not None


def _outermost(changes: Iterable[Changed]) -> Iterator[Changed]:
    """Leaves out each that starts on the line of another and lies within it, as a call in an assignment does.

    Those that stand side by side are all kept, or accepting one would let the others through.
    """
    reach: dict[tuple[str, bool, int], int] = {}
    for change in sorted(changes, key=lambda c: (c.edit.sides[0].item.start, -c.edit.sides[0].item.end)):
        item, source = change.edit.sides[0]
        line = source.file.path, bool(change.edit.after), source.file.text.rfind("\n", 0, item.start)
        if item.end > reach.get(line, -1):
            reach[line] = item.end
            yield change


def _is_read(change: Changed, earlier: Iterable[Device], later: Iterable[Device]) -> bool:
    devices = later if change.edit.after else earlier
    return any(reads(binding, change.edit.sides[0]) for device in devices for binding in device.bindings)
