"""One device, from its results to its findings."""

import os
import posixpath
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING

from rfcheck.engine.band_limits import band_gaps, band_results
from rfcheck.engine.judge import Judge
from rfcheck.engine.moot import moot_notes, with_moot_assumptions
from rfcheck.engine.waivers import in_force, waivers_for
from rfcheck.errors import InputError, Location, invalid, nothing_to_check
from rfcheck.findings import declared
from rfcheck.findings.band_limits import over_band_limits, without_band_limits
from rfcheck.findings.doubts import doubts
from rfcheck.findings.exposure import failures
from rfcheck.findings.grants import may_need_filing, outside_grant
from rfcheck.findings.loosened import loosened
from rfcheck.findings.wording import band_reason, reason
from rfcheck.headroom.diagnosis import diagnose
from rfcheck.headroom.search import Search
from rfcheck.load.catalogue import Catalogue
from rfcheck.load.product import EVERY, Choice, Product, load_product, read_product, reading_of
from rfcheck.load.reading import Consulted, Reading, remember
from rfcheck.model.device import Device, Waiver
from rfcheck.model.report import Change, Comparison, DeviceReport, Finding, status_of
from rfcheck.settings.accepted import review, settled
from rfcheck.tree import git
from rfcheck.tree.base import Tree, Unreadable, beside, is_declaration, is_within

if TYPE_CHECKING:
    from rfcheck.tree.disk import DiskTree
    from rfcheck.tree.snapshot import Snapshot


class Assessor:
    """Loads and judges the devices of one tree."""

    def __init__(
        self, tree: "DiskTree | Snapshot", *, strict: bool, headroom: bool = False, choice: Choice = EVERY
    ) -> None:
        self._tree, self._strict, self._headroom, self.choice = tree, strict, headroom, choice
        self._catalogue, self._today = Catalogue(tree), date.today()
        self.loaded: dict[str, Product] = {}
        """The declarations that need not be loaded again."""

    def load(self, path: str) -> Product:
        if path in self.loaded:
            return self.loaded[path]
        if os.path.isdir(path):
            raise nothing_to_check(path)
        try:
            return load_latest(reading_of(self._tree, self.choice), path, self._catalogue, self.choice)[0]
        except InputError:
            if not is_declaration(path):
                _refuse_other_kind(self._tree, path)
            raise

    def unlisted(self, products: Sequence[Product]) -> list[Finding]:
        """A warning for the builds in each product's project that no declaration names."""
        left = {one.path: [target for target in one.targets if target not in one.named] for one in products}
        if self.choice.variant is not None or not any(left.values()):
            return []
        from rfcheck.findings.builds import unlisted_builds, unlisted_project

        others = [path for path in self._tree.declarations() if path not in left]
        taken = {target.place for one in (*products, *self._plans(others)) for target in one.named}
        found = []
        for path, targets in left.items():
            own = [target for target in targets if target.place not in taken]
            taken.update(target.place for target in own)
            if builds := [one for one in own if not one.is_project]:
                found.append(unlisted_builds(builds, path))
            for project in (one for one in own if one.is_project):
                if not any(is_within(other, project.name) for other in (*others, *left)):
                    found.append(unlisted_project(project, path))
        return found

    def unbuilt(self, products: Sequence[Product]) -> list[Finding]:
        """A warning for each glob under `from` that matches nothing, in a folder that git ignores."""
        idle = {
            (layer.text, binding.declared_at): beside(product.path, _example_of(layer.text))
            for product in products
            for device in product.devices
            for binding in device.bindings
            for layer in binding.layers
            if layer.is_glob and not layer.files and "/" in layer.text
        }
        own = {key: path for key, path in idle.items() if not self._tree.is_foreign(path)}
        if not (own and self._tree.git_folder):
            return []
        from rfcheck.findings.builds import unbuilt_glob

        ignored = git.ignored(own.values())
        return [unbuilt_glob(*key) for key, path in own.items() if path in ignored]

    def _plans(self, paths: Sequence[str]) -> Iterator[Product]:
        """The declarations with their variants, of which none is loaded."""
        for path in paths:
            with suppress(InputError):
                yield load_product(self._tree, path, self._catalogue, Choice(variant=""))

    def assess(self, device: Device, comparison: Comparison | None = None) -> DeviceReport:
        judge = Judge()
        report = assess(device, judge, self._today, strict=self._strict, comparison=comparison)
        if not self._headroom:  # A bound may rest on a note or an assumption that the verdict does not.
            return replace(
                report,
                band_limits=tuple(with_moot_assumptions(device, report.band_limits)),
                moot_notes=moot_notes(device, (*report.results, *report.band_limits), judge),
            )
        search = Search(judge)
        return replace(report, headroom=tuple(search.headroom(device, radio) for radio in device.radios))


def _refuse_other_kind(tree: Tree, path: str) -> None:
    """Refuses a rule pack, or a file with none of a declaration's keys. Its name alone does not tell."""
    try:
        keys = re.findall(r"""\b(rfcheck_pack|rfcheck|radios)["']?\s*:""", tree.text(path))
    except Unreadable:
        return
    if "rfcheck_pack" in keys:
        fix = "list it under `rules` in a declaration, or try it with `rfcheck rules test`"
        raise invalid(f"{path} is a rule pack, not a declaration (*.rf.yaml)", Location(path), fix)
    if not keys:
        fix = (
            "leave the path out: rfcheck finds the declarations, and reads the firmware files that they "
            "name. If there is none yet, `rfcheck init` writes one"
        )
        raise invalid(f"{path} is not a declaration (*.rf.yaml)", Location(path), fix)


def load_latest(
    reading: Reading, path: str, catalogue: Catalogue, choice: Choice = EVERY
) -> tuple[Product, Consulted]:
    """Loads a declaration, and keeps what it consulted, since later runs will start from this tree."""
    product = read_product(reading, path, catalogue, choice)
    devices = product.devices
    is_open = (
        device.firmware and any(binding.uncomputed for binding in device.bindings) and not _passes(device)
        for device in devices
    )
    consulted = reading.consulted()._replace(
        may_fail_unseen=len(devices) < len(product.entries) or any(is_open)
    )
    if choice.is_plain and any(device.firmware for device in devices):
        remember(reading, path, consulted, is_new=reading.is_new)
    return product, consulted


def _passes(device: Device) -> bool:
    """Whether every result passes without a waiver, so that the answer does not depend on the day."""
    return all(result.passes for result in (*Judge().results(device, brief=True), *band_results(device)))


def assess(
    device: Device, judge: Judge, today: date, *, strict: bool, comparison: Comparison | None = None
) -> DeviceReport:
    changes, departures = (comparison.changes, comparison.departures) if comparison else ((), ())
    results = tuple(judge.results(device))
    covered: dict[Waiver, list[str]] = {}
    failed, waived = [], set()
    for index, result in enumerate(results):
        if result.passes:
            continue
        for waiver in waivers_for(judge, device, result, today):
            covered.setdefault(waiver, []).append(reason(result))
            waived.add(index)
        if index not in waived:
            failed.append(result)
    limits = []
    for limit in band_results(device):
        waivers = [] if limit.passes else in_force(device, limit.pack, [limit.transmitter.radio], today)
        for waiver in waivers:
            covered.setdefault(waiver, []).append(band_reason(limit))
        limits.append(limit._replace(waived=bool(waivers)))
    over, gaps = [one for one in limits if not (one.passes or one.waived)], tuple(band_gaps(device))
    diagnosis = diagnose(device, failed, over, judge, today)
    findings = [
        *failures(device, diagnosis, changes),
        *over_band_limits(diagnosis, changes),
        *without_band_limits(gaps),
        *outside_grant(device, diagnosis.grants, changes),
        *(_reviewed(finding, device) for finding in may_need_filing(device, departures, changes)),
        *declared.outside_tolerance(diagnosis.measured),
        *doubts([result for result in results if result.pack.judges_exposure]),
        *declared.low_margins(device, diagnosis.margins, changes),
        *declared.waivers(device, covered, diagnosis.lapses),
        *(_reviewed(finding, device) for finding in loosened(changes, device.path)),
    ]
    if device.unread:
        from rfcheck.findings.unread import unbound

        findings += unbound(device)
    findings += _about_the_build(device, changes)
    return DeviceReport(
        path=device.path,
        status=status_of(findings, strict=strict),
        findings=tuple(finding._replace(device=device.path) for finding in findings),
        device=device,
        results=results,
        waived=frozenset(waived),
        band_limits=tuple(limits),
        band_gaps=gaps,
        variant=device.variant,
    )


def _reviewed(finding: Finding, device: Device) -> Finding:
    """The finding, settled. A change in a variant's own lines is reviewed for that variant alone."""
    variant, place = device.variant, finding.location
    if finding.review and place and place.path == device.path and place.line in variant.lines:
        words, state = f"{variant.name}: {finding.review.words}", (variant.name, finding.review.fingerprint)
        finding = finding._replace(review=review(words, state, device.path))
    return settled(finding, device.accepted)


def _about_the_build(device: Device, changes: Sequence[Change]) -> list[Finding]:
    if not (device.undeclared or changes):
        return []
    from rfcheck.findings.builds import changed_sdks, undeclared_radios

    moved = changed_sdks(changes, device.path)
    return [*undeclared_radios(device), *(settled(finding, device.accepted) for finding in moved)]


def _example_of(glob: str) -> str:
    """A file that could lie in the folder of a glob's matches."""
    plain = re.sub(r"\*\*|(?<![^/])\*(?![^/])|\?|\[[^]]*\]", "x", glob).replace("*", "")
    return posixpath.join(posixpath.dirname(plain), "x")
