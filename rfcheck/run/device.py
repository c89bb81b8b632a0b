"""One device, from its results to its findings."""

import os
import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from rfcheck.engine.band_limits import band_gaps, band_results
from rfcheck.engine.judge import Judge
from rfcheck.engine.waivers import in_force, waivers_for
from rfcheck.errors import InputError, Location, invalid, nothing_to_check
from rfcheck.findings import declared
from rfcheck.findings.band_limits import over_band_limits, without_band_limits
from rfcheck.findings.doubts import doubts
from rfcheck.findings.exposure import failures
from rfcheck.findings.loosened import loosened
from rfcheck.findings.wording import band_reason, reason
from rfcheck.headroom.diagnosis import diagnose
from rfcheck.headroom.search import Search
from rfcheck.load.catalogue import Catalogue
from rfcheck.load.declaration import read_device
from rfcheck.load.reading import Consulted, Reading, remember
from rfcheck.model.device import Device, Waiver
from rfcheck.model.report import Change, DeviceReport, status_of
from rfcheck.settings.accepted import settled
from rfcheck.tree.base import Tree, Unreadable, is_declaration


class Assessor:
    """Loads and judges the devices of one tree."""

    def __init__(self, tree: Tree, *, strict: bool, headroom: bool = False) -> None:
        self._tree, self._strict, self._headroom = tree, strict, headroom
        self._catalogue, self._today = Catalogue(tree), date.today()

    def load(self, path: str) -> Device:
        if os.path.isdir(path):
            raise nothing_to_check(path)
        try:
            return load_latest(Reading(self._tree), path, self._catalogue)[0]
        except InputError:
            if not is_declaration(path):
                _refuse_other_kind(self._tree, path)
            raise

    def assess(self, device: Device, changes: Sequence[Change] = ()) -> DeviceReport:
        judge = Judge()
        report = assess(device, judge, self._today, strict=self._strict, changes=changes)
        if not self._headroom:
            return report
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


def load_latest(reading: Reading, path: str, catalogue: Catalogue) -> tuple[Device, Consulted]:
    """Loads a device, and keeps what it consulted, since later runs will start from this tree."""
    device = read_device(reading, path, catalogue)
    is_open = device.firmware is not None and any(binding.uncomputed for binding in device.bindings)
    consulted = reading.consulted()._replace(may_fail_unseen=is_open and not _passes(device))
    if device.firmware:
        remember(reading, path, consulted, is_new=reading.is_new)
    return device, consulted


def _passes(device: Device) -> bool:
    """Whether every result passes without a waiver, so that the answer does not depend on the day."""
    return all(result.passes for result in (*Judge().results(device, brief=True), *band_results(device)))


def assess(
    device: Device, judge: Judge, today: date, *, strict: bool, changes: Sequence[Change] = ()
) -> DeviceReport:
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
        *declared.outside_grant(device, diagnosis.grants, changes),
        *declared.outside_tolerance(diagnosis.measured),
        *doubts(results),
        *declared.low_margins(device, diagnosis.margins, changes),
        *declared.waivers(device, covered, diagnosis.lapses),
        *(settled(finding, device.accepted) for finding in loosened(changes, device.path)),
    ]
    if device.unread:
        from rfcheck.findings.unread import unbound

        findings += unbound(device)
    return DeviceReport(
        path=device.path,
        status=status_of(findings, strict=strict),
        findings=tuple(finding._replace(device=device.path) for finding in findings),
        device=device,
        results=results,
        waived=frozenset(waived),
        band_limits=tuple(limits),
        band_gaps=gaps,
    )
