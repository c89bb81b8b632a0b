"""The settings and parts that differ between two sides, and the submodules in which that cannot be told."""

import os
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from rfcheck.run.sides import Sides
from rfcheck.settings.changes import Opaque, SettingChanges, setting_changes
from rfcheck.settings.claims import Claims
from rfcheck.source.firmware import selects
from rfcheck.source.languages import is_hardware
from rfcheck.tree import git
from rfcheck.tree.disk import DiskTree

if TYPE_CHECKING:
    from rfcheck.hardware.changes import PartChange


class Changes(NamedTuple):
    """The differences between two sides that may affect a radio."""

    paths: set[str]
    """The files that may differ."""
    settings: SettingChanges
    unseen: list[str]
    """Submodules that moved, and that are not here to be compared."""
    parts: Sequence["PartChange"] = ()

    @property
    def is_empty(self) -> bool:
        found = self.settings
        return not (
            found.changed
            or found.opaque
            or found.passed_over
            or found.unfollowed
            or self.unseen
            or self.parts
        )


def changes_between(sides: Sides, claims: Claims) -> Changes:
    if sides.is_first_push:
        return Changes(set(), SettingChanges([], [], [], {}, []), [])
    paths, unseen = sides.before.changes_to(sides.after, claims.enters)
    others = set(paths)
    parts: Sequence[PartChange] = ()
    unreadable: list[Opaque] = []
    if boards := sorted(path for path in paths if is_hardware(path) and claims.enters(path)):
        from rfcheck.hardware.changes import part_changes

        parts, unreadable, listing = part_changes(boards, (sides.before, sides.after), claims)
        others -= {path for path in listing if not selects(claims.watch, path)}
        others -= {file.path for file in unreadable}
    settings = setting_changes((sides.before, sides.after), others, claims)
    settings.opaque.extend(unreadable)
    unseen = sorted({*unseen, *filter(claims.enters, _left_behind(sides))})
    return Changes(paths, settings, unseen, parts)


def _left_behind(sides: Sides) -> Iterator[str]:
    """Submodules whose pointer moved while their files did not, as after a plain `git pull`."""
    earlier = sides.before.entries.submodules
    if not (earlier and isinstance(sides.after, DiskTree)):
        return
    for name, entry in sides.after.staged.special.items():
        if entry.mode == git.SUBMODULE and entry.object_id != earlier.get(name):
            folder = sides.after.relative(name)
            head = os.path.exists(f"{folder}/.git") and git.commit_id("HEAD", folder)
            if head and (head == earlier.get(name) or not git.is_ancestor(entry.object_id, head, folder)):
                yield folder
