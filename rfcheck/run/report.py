"""Device reports gathered into the report of a run."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace

from rfcheck.findings.advice import listed
from rfcheck.findings.provenance import unchecked_figures
from rfcheck.model.report import SEVERITIES, STAGED, DeviceReport, Finding, Report, status_of
from rfcheck.run.sides import Sides
from rfcheck.settings.accepted import ACCEPT
from rfcheck.tree import git


def gather(devices: Sequence[DeviceReport], others: Iterable[Finding], root: str, *, strict: bool) -> Report:
    findings = [
        *others,
        *(finding for device in devices for finding in device.findings),
        *unchecked_figures(result for device in devices for result in (*device.results, *device.band_limits)),
    ]
    # A broken pack is one finding, however many devices list it.
    distinct = {finding._replace(device=None): finding for finding in findings}
    labels: dict[Finding, list[str]] = {}
    for device in (device for device in devices if device.variant.label):
        for finding in device.findings:
            labels.setdefault(finding._replace(device=None), []).append(device.variant.label)
    for key, names in labels.items():
        distinct[key] = _in_variants(distinct[key], list(dict.fromkeys(names)))
    folder = os.path.relpath(".", root).replace(os.sep, "/")
    return Report(
        status=status_of(findings, strict=strict),
        devices=tuple(devices),
        findings=tuple(sorted(distinct.values(), key=lambda finding: SEVERITIES.index(finding.severity))),
        strict=strict,
        folder="" if folder == "." else folder,
    )


def _in_variants(finding: Finding, names: list[str]) -> Finding:
    said = f"in the {'variant' if len(names) == 1 else 'variants'} {listed(names, most=8)}"
    return finding._replace(details=(*finding.details, said), variants=tuple(names))


def with_findings(report: Report, findings: Iterable[Finding]) -> Report:
    """The report with these findings in place of its own, and the status that follows from them."""
    ordered = sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity))
    return replace(report, status=status_of(ordered, strict=report.strict), findings=tuple(ordered))


def with_ends(report: Report, sides: Sides) -> Report:
    """The report with what it compared. A fix that offers `accept` names the base, unless that is HEAD."""
    base = sides.base
    report = replace(report, base=base, later=STAGED if sides.later == git.INDEX else sides.later)
    if not (base and any(ACCEPT in f.fix for f in report.findings)) or base == git.commit_id("HEAD"):
        return report
    # CI judges a merge with the target, whose newest commits the author's own branch may lack.
    dots = "..." if base in git.parents("HEAD") or git.is_ancestor(base, "HEAD") else ""
    command = ACCEPT.replace("--reason", f"--base {base[:12]}{dots} --reason")
    findings = (finding._replace(fix=finding.fix.replace(ACCEPT, command)) for finding in report.findings)
    return replace(report, findings=tuple(findings))
