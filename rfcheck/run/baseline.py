"""Devices judged beside their earlier selves."""

import os
from collections.abc import Sequence
from dataclasses import replace

from rfcheck.compare.device import device_changes
from rfcheck.compare.renames import follow_renames
from rfcheck.engine.judge import Judge
from rfcheck.errors import InputError
from rfcheck.findings.loosened import removed
from rfcheck.load.catalogue import Catalogue
from rfcheck.load.declaration import load_device
from rfcheck.load.document import read_document
from rfcheck.model.device import Device
from rfcheck.model.report import Comparison, DeviceReport, Finding
from rfcheck.run.device import Assessor
from rfcheck.run.sides import Sides
from rfcheck.tree import git
from rfcheck.tree.base import Tree, Unreadable, is_below


class Baseline:
    def __init__(self, sides: Sides, assessor: Assessor) -> None:
        self._sides, self._assessor = sides, assessor
        self._catalogue = Catalogue(sides.before)
        earlier, later = sides.before.declarations(), sides.after.declarations()
        self._origins = {path: path for path in earlier}
        """The earlier path of each declaration that had one."""
        self._gone = sorted(set(earlier).difference(later))
        if self._gone:
            self._gone = sorted(set(self._gone) - git.left_out_of_checkout())
            self._follow_moves([path for path in later if path not in self._origins])

    def compared(self, device: Device) -> DeviceReport:
        path = device.path
        if path not in self._origins:
            return replace(self._assessor.assess(device), comparison=Comparison((), (), "new declaration"))
        try:
            earlier = load_device(self._sides.before, self._origins[path], self._catalogue)
            earlier, renames = follow_renames(earlier, device, self._exists)
            results = tuple(Judge().results(earlier))
        except InputError as error:
            comparison = Comparison(
                (), (), f"not compared, since the base cannot be checked: {error.problems[0].message}"
            )
        else:
            changes = (*renames, *device_changes(earlier, device, self._exists))
            comparison = Comparison(changes, results, self._blind_spot(device))
        return replace(self._assessor.assess(device, comparison.changes), comparison=comparison)

    def removals(self, within: Sequence[str] = ()) -> list[Finding]:
        """A warning for each declaration that is gone from the given paths, or from anywhere."""
        places = [os.path.realpath(path) for path in within] or [self._sides.before.root]
        return [
            removed(path) for path in self._gone if any(is_below(os.path.abspath(path), p) for p in places)
        ]

    def _follow_moves(self, added: list[str]) -> None:
        """A declaration that is gone has moved if a new one has its text or, failing that, its name."""
        for mark in (_text, _name):
            gone = {path: mark(self._sides.before, path) for path in self._gone}
            for path in (path for path in added if path not in self._origins):
                own = mark(self._sides.after, path)
                if origin := next((old for old in self._gone if own and gone[old] == own), None):
                    self._origins[path] = origin
                    self._gone.remove(origin)

    def _exists(self, path: str) -> bool:
        return _text(self._sides.after, path) is not None

    def _blind_spot(self, device: Device) -> str:
        values = (value for transmitter in device.transmitters for _, value in transmitter.values)
        files = {path for value in values if value.binding for path in value.binding.files}
        unversioned = ", ".join(sorted(filter(self._sides.before.is_unversioned, files)))
        return (
            unversioned and f"git holds no earlier {unversioned}, so a change there is judged but not shown"
        )


def _text(tree: Tree, path: str) -> str | None:
    try:
        return tree.text(path)
    except Unreadable:
        return None


def _name(tree: Tree, path: str) -> str | None:
    try:
        device = read_document(tree, path).get("device")
    except InputError:
        return None
    return device.text_of("name") if device else None
