"""One device, from its results to its findings."""

from collections.abc import Sequence
from datetime import date

from rfcheck.engine.judge import Judge
from rfcheck.engine.waivers import waivers_for
from rfcheck.findings import declared
from rfcheck.findings.advice import Adviser
from rfcheck.findings.exposure import failures
from rfcheck.headroom.search import Search
from rfcheck.model.device import Device, Waiver
from rfcheck.model.report import Change, DeviceReport, status_of
from rfcheck.model.result import Result


def assess(
    device: Device, judge: Judge, today: date, *, strict: bool, changes: Sequence[Change] = ()
) -> DeviceReport:
    results = tuple(judge.results(device))
    covered: dict[Waiver, list[Result]] = {}
    failed, waived = [], set()
    for index, result in enumerate(results):
        if result.passes:
            continue
        for waiver in waivers_for(judge, device, result, today):
            covered.setdefault(waiver, []).append(result)
            waived.add(index)
        if index not in waived:
            failed.append(result)
    alone = list(dict.fromkeys(result.radios[0] for result in failed if len(result.radios) == 1))
    adviser = Adviser(device, Search(judge, today), alone)
    findings = [
        *failures(device, failed, adviser, changes, today),
        *declared.outside_grant(device, adviser, changes),
        *declared.outside_tolerance(device),
        *declared.low_margins(device, Search(judge), changes),
        *declared.waivers(device, covered, today),
    ]
    return DeviceReport(
        path=device.path,
        status=status_of(findings, strict=strict),
        findings=tuple(finding._replace(device=device.path) for finding in findings),
        device=device,
        results=results,
        waived=frozenset(waived),
    )
