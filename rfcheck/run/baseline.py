"""Judges devices, and compares each with its earlier version.

A declaration that is broken in the base is compared with its last sound version, so that the commit that
mends it cannot loosen it unseen.
"""

import os
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from functools import cached_property

from rfcheck.compare.builds import counterpart, lost_variants, newly_absent, swallowed
from rfcheck.compare.device import device_changes, easings, firmware_changes, unexplained_pass
from rfcheck.compare.filings import departures, is_certified, new_variant
from rfcheck.compare.renames import follow_renames
from rfcheck.compare.results import moved_band_rows, moved_rows
from rfcheck.engine.band_limits import band_results
from rfcheck.engine.judge import Judge
from rfcheck.errors import InputError
from rfcheck.findings.builds import skipped_builds
from rfcheck.findings.loosened import loosened, removed
from rfcheck.findings.uncompared import never_sound, older_base, unreadable_base, without_history
from rfcheck.headroom.search import Search
from rfcheck.load.catalogue import Catalogue
from rfcheck.load.product import Choice, Product, load_product
from rfcheck.model.build import Variant
from rfcheck.model.device import Device
from rfcheck.model.firmware import Acceptance
from rfcheck.model.report import Bound, Comparison, DeviceReport, Finding
from rfcheck.parse.blanks import BLANK
from rfcheck.parse.document import read_document
from rfcheck.run.changes import Changes, changes_between
from rfcheck.run.device import Assessor
from rfcheck.run.sides import Sides
from rfcheck.run.unread import unread_changes
from rfcheck.settings.accepted import review, settled, unspent
from rfcheck.settings.claims import Claims
from rfcheck.source.firmware import read_accepted
from rfcheck.tree import git
from rfcheck.tree.base import Tree, Unreadable, is_below, is_within
from rfcheck.tree.disk import DiskTree
from rfcheck.tree.snapshot import Snapshot


class Baseline:
    def __init__(self, sides: Sides, assessor: Assessor, claims: Claims) -> None:
        self._sides, self._assessor, self._claims = sides, assessor, claims
        self._earlier: dict[str, Product] = {}
        self._later: dict[str, Product] = {}
        self._sound: dict[str, list[tuple[str, Product]]] = {}
        self._catalogue = Catalogue(sides.before)
        earlier, later = sides.before.declarations(), sides.after.declarations()
        self._origins = {path: path for path in earlier}
        """The earlier path of each declaration that had one."""
        self._gone = sorted(set(earlier).difference(later, sides.after.left_out))
        if self._gone:
            self._follow_moves([path for path in later if path not in self._origins])

    def remembering(self, product: Product) -> None:
        """Notes a declaration as it is now. Its devices are then compared one by one."""
        self._later[product.path] = product

    def compared(self, device: Device) -> DeviceReport:
        comparison, notes = Comparison((), ()), list[Finding]()
        if device.path in self._origins:
            try:
                product = self._load_earlier(self._origins[device.path])
                if earlier := self._counterpart(product, device):
                    comparison = self._comparison(product, earlier, device)
                    notes = without_history(device, self._sides.before.is_unversioned)
                else:
                    comparison = self._of_new_variant(product.devices, device)
            except InputError as error:
                earlier, comparison, notes = self._past_broken_base(device, error)
            if device.accepted and earlier:
                device = replace(device, accepted=unspent(device.accepted, earlier.accepted))
        elif self._origins:  # What a new declaration ignores was searched for the others.
            ignores = (change for change in firmware_changes(None, device, self._exists) if change.loosens)
            comparison = Comparison(tuple(ignores), ())
        report = self._assessor.assess(device, comparison)
        return _with_effects(replace(report, comparison=comparison, findings=(*report.findings, *notes)))

    def _counterpart(self, earlier: Product, device: Device) -> Device | None:
        variant = counterpart(device.variant, earlier.variants, self._later[device.path].variants)
        return variant and earlier.device(variant)

    def _past_broken_base(
        self, device: Device, error: InputError
    ) -> tuple[Device, Comparison, list[Finding]]:
        """Compares a device whose base does not load with its last sound version, or else with itself."""
        origin, nothing = self._origins[device.path], Comparison((), ())
        if self._lacks_submodule(device):
            return device, nothing, [unreadable_base(device, error, clone_lacks_it=True)]
        for commit, product in self._history(origin):
            with suppress(InputError):
                if earlier := self._counterpart(product, device):
                    return (
                        earlier,
                        self._comparison(product, earlier, device),
                        [older_base(device, error, commit)],
                    )
        return device, nothing, [uncompared(self._sides, origin, device, error, device.accepted)]

    def _history(self, path: str) -> list[tuple[str, Product]]:
        if path not in self._sound:
            self._sound[path] = last_sound(self._sides.base or "HEAD", path)
        return self._sound[path]

    @cached_property
    def _accepted(self) -> list[Acceptance]:
        """The `accepted` entries, in all declarations, that were added since the base."""
        fresh: list[Acceptance] = []
        for path, root in self._claims.roots.items():
            entries = tuple(read_accepted(root))
            if entries and path in self._origins:
                with suppress(InputError):
                    earlier = read_document(self._sides.before, self._origins[path])
                    entries = unspent(entries, read_accepted(earlier))
            fresh += entries
        return fresh

    def _comparison(self, product: Product, earlier: Device, device: Device) -> Comparison:
        earlier, renames = follow_renames(earlier, device, self._exists)
        changes = (*renames, *device_changes(earlier, device, self._exists))
        results = tuple(Judge().results(earlier))
        changes += tuple(unexplained_pass(results, device, changes))
        beyond = departures(earlier, device) if changes and is_certified(product.devices) else ()
        return Comparison(changes, results, tuple(band_results(earlier)), tuple(beyond))

    def _of_new_variant(self, earlier: Sequence[Device], device: Device) -> Comparison:
        changes = *newly_absent(earlier, device), *easings(earlier, device, self._exists)
        return Comparison(
            changes, (), (), tuple(new_variant(earlier, device) if is_certified(earlier) else ())
        )

    def _lacks_submodule(self, device: Device) -> bool:
        """Whether the device reads a submodule that moved, and whose earlier commit is not here."""
        files = {path for binding in device.bindings for path in binding.files}

        def is_read(folder: str) -> bool:
            return any(is_within(path, folder) for path in files)

        return bool(self._sides.before.changes_to(self._sides.after, is_read).unseen)

    def _load_earlier(self, path: str) -> Product:
        if path not in self._earlier:
            choice = Choice(progress=self._assessor.choice.progress)
            self._earlier[path] = load_product(self._sides.before, path, self._catalogue, choice)
        return self._earlier[path]

    def unread(self, judged: Sequence[DeviceReport], changes: Changes | None = None) -> list[Finding]:
        """Warnings for changed settings that no binding reads, less those of products that were not named."""
        sides, claims = self._sides, self._claims
        paths = {entry.path for entry in judged}
        others = [] if changes else [path for path in claims.roots if path not in paths]
        changes = changes or changes_between(sides, claims)
        has_builds = any(entry.device and entry.device.is_built_from for entry in judged)
        if changes.is_empty and not changes.settings.gone and not (has_builds and changes.paths):
            return []
        later: dict[str, list[Device]] = {}
        for entry in judged:
            if entry.device:
                later.setdefault(entry.path, []).append(entry.device)
        edited = (change.edit.sides[0] for change in changes.settings.changed)
        concerned = {path for side in edited for path in claims.owners(side.path)}
        for path in sorted({*others, *concerned} - paths):
            with suppress(InputError):
                later[path] = self._assessor.load(path).devices
        earlier: dict[str, list[Device]] = {}
        for path in [*later, *self._gone, *(paths if changes.parts else ())]:
            with suppress(InputError):
                earlier[path] = self._load_earlier(self._origins.get(path, path)).devices
        found = unread_changes(changes, sides, claims, (earlier, later), paths, self._accepted)
        owners = ((f, claims.owners(f.location.path) if f.location else []) for f in found)
        return [finding for finding, own in owners if not (own and set(own).issubset(others))]

    def removals(self, within: Sequence[str] = ()) -> list[Finding]:
        """A warning for each declaration that is gone from the given paths or anywhere, and each variant."""
        places = [os.path.realpath(path) for path in within] or [self._sides.before.root]
        gone = (path for path in self._gone if any(is_below(os.path.abspath(path), p) for p in places))
        found = [removed(path, self._sides.before.root) for path in gone]
        for path, later in self._later.items():
            # What the very first declaration skips was never judged.
            untold = () if self._origins else later.variants
            earlier = self._earlier_variants(path) if path in self._origins else untold
            lost = lost_variants(earlier, later.variants, path)
            found += (finding._replace(device=path) for finding in loosened(lost, path))
            if new := swallowed(earlier, later.variants):
                found.append(skipped_builds(new, path))
        return [settled(finding, self._accepted) for finding in found]

    def _earlier_variants(self, path: str) -> Sequence[Variant]:
        """The variants in the base or, if that is broken, in the last sound version. Else today's stand."""
        try:
            return self._load_earlier(self._origins[path]).variants
        except InputError:
            known = self._sound.get(self._origins[path])
            return (known[-1][1] if known else self._later[path]).variants

    def _follow_moves(self, added: list[str]) -> None:
        """Pairs each declaration that is gone with a new one that has its text or, failing that, its name."""
        for mark in (_text, _name):
            gone = {path: mark(self._sides.before, path) for path in self._gone}
            for path in (path for path in added if path not in self._origins):
                own = mark(self._sides.after, path)
                if origin := next((old for old in self._gone if own and gone[old] == own), None):
                    self._origins[path] = origin
                    self._gone.remove(origin)

    def _exists(self, path: str) -> bool:
        return os.path.isdir(path) or _text(self._sides.after, path) is not None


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


_MOST_EDITS = 5


def last_sound(base: str, path: str) -> list[tuple[str, Product]]:
    """The earlier commits in which a declaration loads, up to the first in which every variant does."""
    disk, found = DiskTree(), []
    for commit in dict.fromkeys(_around_edits(base, path)):
        with closing(Snapshot(disk, commit)) as tree, suppress(InputError):
            found.append((commit, product := load_product(tree, path, Catalogue(tree))))
            if len(product.devices) == len(product.entries):
                break
    return found


def _around_edits(base: str, path: str) -> Iterator[str]:
    """The last commits that edited a file, and their parents. It may also have broken with the firmware."""
    for commit in git.edits(base, path, _MOST_EDITS):
        yield commit
        yield from filter(None, [git.commit_id(f"{commit}^")])


def uncompared(
    sides: Sides, origin: str, device: Device, error: InputError, accepted: Sequence[Acceptance]
) -> Finding:
    """The finding for a base with no sound version: a warning, unless the text is unchanged or a draft."""
    is_shallow = git.is_shallow()
    is_draft = any(problem.location and BLANK in problem.location.excerpt for problem in error.problems)
    with suppress(Unreadable):
        if (is_draft and not is_shallow) or sides.before.text(origin) == sides.after.text(device.path):
            return unreadable_base(device, error, clone_lacks_it=False)
    state = {k: v for k, v in read_document(sides.after, device.path).plain().items() if k != "accepted"}
    entry = review("the declaration was mended, with no sound version to compare it with", state, device.path)
    return settled(never_sound(device, error, entry, is_shallow=is_shallow), accepted)


def _with_effects(entry: DeviceReport) -> DeviceReport:
    """The report, with what its changes did to the results and to the headroom."""
    device, comparison = entry.device, entry.comparison
    if not (device and comparison and comparison.changes):
        return entry
    rows, band_rows = moved_rows(entry, comparison), moved_band_rows(entry, comparison)
    touched = {
        *(change.radio for change in comparison.changes),
        *(row.after.radios[0] for row in rows if len(row.after.radios) == 1),
        *(row.after.transmitter.radio for row in band_rows),
    }
    search = Search(Judge())
    bounds = tuple((radio, _power_db(search, device, radio)) for radio in device.radios if radio in touched)
    return replace(entry, comparison=comparison._replace(rows=rows, band_rows=band_rows, power_db=bounds))


def _power_db(search: Search, device: Device, radio: str) -> Bound | None:
    try:
        return search.power_db(device, device.modes(radio))
    except InputError:  # A user's formula may fail at another power, which is no verdict on this one.
        return None
