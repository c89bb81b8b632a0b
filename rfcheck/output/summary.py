"""The parts of a run's report that all the formats for people share."""

from collections import Counter

from rfcheck.model.report import DeviceReport, Finding, Report


def worth_showing(report: Report) -> list[DeviceReport]:
    """The devices that were judged; in a diff, those that there is something to say about."""
    return [
        entry for entry in report.devices if entry.device and (not report.only_changes or _is_news(entry))
    ]


def _is_news(entry: DeviceReport) -> bool:
    comparison = entry.comparison
    if comparison is None or comparison.changes or not comparison.results_before:
        return True
    return any(map(is_news, entry.findings))


def is_news(finding: Finding) -> bool:
    """Whether a diff shows a finding. It leaves out the notes that are the same on every run."""
    return finding.severity != "note" or finding.id == "not-compared" or finding.review is not None


def in_brief(finding: Finding, see: str = "rfcheck explain") -> Finding:
    """The finding, with a list of unchecked figures cut to one line: it is the same under every pass."""
    if finding.id != "unchecked-figures":
        return finding
    return finding._replace(title=f"some limits used are unverified; see `{see}`", details=())


def remarks(report: Report) -> list[str]:
    """The packs' remarks that could change a verdict. A diff has none: they are the same on every run."""
    found: list[str] = []
    for entry in () if report.only_changes else report.devices:
        for result in (*entry.results, *entry.band_limits):
            found += result.pack.notes
            for note in result.notes:
                # For a pass, a note on an unchecked figure is already in its finding.
                if note not in entry.moot_notes and not (result.passes and note.provenance == "unchecked"):
                    found.append(note.text)
    return list(dict.fromkeys(found))


def tally(report: Report) -> str:
    statuses = Counter(entry.status for entry in report.devices)
    words = {"pass": "passed", "fail": "failed", "error": "could not be checked"}
    noun = "variant" if report.devices and all(entry.variant.label for entry in report.devices) else "device"
    parts = [f"{counted(statuses[key], noun)} {word}" for key, word in words.items() if statuses[key]]
    if warnings := sum(finding.severity == "warning" for finding in report.findings):
        parts.append(counted(warnings, "warning") + (" (--strict)" if report.strict else ""))
    unchanged = report.only_changes and report.status == "pass"
    return ", ".join(parts) or ("no device changed" if unchanged else "nothing was checked")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
