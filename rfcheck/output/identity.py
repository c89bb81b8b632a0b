"""The places and fingerprints by which code hosts recognise a finding, from one run to the next."""

from collections import Counter
from collections.abc import Iterator
from hashlib import sha256

from rfcheck.errors import Location
from rfcheck.model.report import Finding, Report


def place_of(finding: Finding, report: Report) -> Location | None:
    """The location of a finding, with its path from the repository's root."""
    place = finding.location
    return place._replace(path=report.from_root(place.path)) if place else None


def fingerprinted(report: Report) -> Iterator[tuple[Finding, str]]:
    """Each finding with its fingerprint, which holds no line or value, and so stays when those change."""
    seen: Counter[object] = Counter()
    for finding in report.findings:
        paths = [
            report.from_root(path)
            for path in (finding.device, finding.location and finding.location.path)
            if path
        ]
        key = ascii((finding.id, paths, finding.subject, *finding.variants[:1]))
        seen[key] += 1
        yield finding, sha256(f"{key}{seen[key]}".encode()).hexdigest()[:32]
