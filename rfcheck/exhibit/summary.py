"""The first page: what the product is, and whether it passes."""

from collections.abc import Iterable, Iterator

from rfcheck.exhibit import band_limits, cells, identity, requirements
from rfcheck.exhibit.blocks import Alert, Banner, Block, Facts, Paragraph, introduced, table
from rfcheck.exhibit.cells import MARK, marked, unchecked_reasons
from rfcheck.exhibit.worst import by_method, gravity, worst_first
from rfcheck.findings.advice import listed
from rfcheck.model.dossier import Chapter, Dossier, Judged
from rfcheck.model.report import DeviceReport, Finding
from rfcheck.model.result import COMPLIANT, GroupResult, Result, SourceResult
from rfcheck.output.summary import counted
from rfcheck.units import NOISE

_SEVERITIES = {"error": "Failure", "warning": "Warning", "note": "Note"}
_HINT = "with `"
"""The start of a finding's line that tries another declaration out."""
DISCLAIMER = Paragraph(
    "This exhibit is a calculation from the figures that the applicant declares. It is not a "
    "certification or a test report: the certification body or the regulator decides.",
    "aside",
)
UNCHECKED_MARK = Paragraph(
    f"{MARK} Here and throughout: rests on figures that have not been compared with the regulation.", "aside"
)
_MOST_FINDINGS = 6


def complies(entry: DeviceReport) -> bool:
    """Whether the product complies. A waiver lets the gate pass, but shows nothing about the product."""
    return entry.status == "pass" and all(result.passes for result in (*entry.results, *entry.band_limits))


def subject(result: Result) -> str:
    return result.label if len(result.radios) == 1 else f"{listed(result.radios, most=4)} together"


def front_page(dossier: Dossier) -> Iterator[Block]:
    entry, device = dossier.entry, dossier.device
    yield Facts([*identity.of_product(device), ("Radios", listed(device.radios, most=12))])
    yield banner(entry)
    verdicts = [_verdict(entry, part) for part in dossier.parts]
    verdicts += [band_limits.verdict_row(entry, pack) for pack in device.band_packs]
    verdicts += [requirements.verdict_row(entry, pack) for pack in device.packs if pack.holds_requirements]
    yield from table("Verdict by regulator", verdicts)
    cases = (worst_first(alike)[0] for part in dossier.parts for alike in by_method(part.judged))
    yield from table("Worst case under each method", map(_worst_case, cases))
    yield from note_on_sums(dossier)
    if any(one.unchecked for one in dossier.judged) or band_limits.any_unchecked(entry):
        yield UNCHECKED_MARK
    problems = gravest_first(entry.findings)
    lines = [in_short(finding, dossier) for finding in problems[:_MOST_FINDINGS]]
    if len(problems) > _MOST_FINDINGS:
        lines.append(f"And {len(problems) - _MOST_FINDINGS} more, under Findings and waivers.")
    yield from introduced("Findings", lines)
    yield DISCLAIMER


def note_on_sums(dossier: Dossier) -> Iterator[Block]:
    results = [one.result for one in dossier.judged]
    if any(_is_below_a_member(one, results) for one in results if isinstance(one, GroupResult)):
        yield Paragraph(
            "A sum can be less than the share of one radio in it, since the rules may weigh that share, or "
            "take it from another method. The table of each sum gives the formula of every term.",
            "aside",
        )


def _is_below_a_member(group: GroupResult, results: Iterable[Result]) -> bool:
    shares = (
        one.share or 0
        for one in results
        if (one.pack, one.exposure) == (group.pack, group.exposure)
        and isinstance(one, SourceResult)
        and one.transmitter.radio in group.radios
    )
    return group.total is not None and max(shares) > group.total + NOISE


def gravest_first(findings: Iterable[Finding]) -> list[Finding]:
    """The failures, the waivers that cover one, and then the other warnings."""
    problems = (finding for finding in findings if finding.severity != "note")
    return sorted(problems, key=lambda finding: (finding.severity != "error", finding.id != "waived"))


def described(finding: Finding, dossier: Dossier) -> list[str]:
    """A finding's title and its reasons. Advice is for the developer, and is left out."""
    doubtful, device = unchecked_reasons(dossier.judged), dossier.device
    own_words = tuple(waiver.reason for waiver in device.waivers)
    reasons = (
        marked(
            cells.sentence(line if line.endswith(own_words) else cells.in_words(line, device)),
            line.endswith(doubtful),
        )
        for line in finding.details
        if not line.startswith(_HINT)
    )
    return [f"{_SEVERITIES[finding.severity]}: {cells.in_words(finding.title, device)}", *reasons]


def in_short(finding: Finding, dossier: Dossier) -> str:
    """A finding's title and its first reason: one under the exhibit's own packs, if there is one."""
    title, *reasons = described(finding, dossier)
    if len(dossier.parts) < sum(pack.judges_exposure for pack in dossier.device.packs):
        reasons.sort(key=lambda text: all(part.pack.title not in text for part in dossier.parts))
    return " ".join([cells.sentence(title), *(f"Reason: {text}" for text in reasons[:1])])


def banner(entry: DeviceReport) -> Banner:
    if complies(entry):
        text = (
            "As declared, every radio is exempt or within its limit, alone and with those it transmits with."
        )
        return Banner("Passes", text, True)
    count = len(entry.waived) + sum(limit.waived for limit in entry.band_limits)
    waived = f"A waiver covers {counted(count, 'failing result')}. A waiver is not compliance."
    if entry.status == "pass":
        return Banner("Compliance is not shown: a failure is waived", waived, False)
    if any(finding.severity == "error" for finding in entry.findings):
        text = "The product as declared does not pass, for the reasons under Findings."
    else:
        text = "Warnings count as failures in this run (--strict), and there are some under Findings."
    return Banner("Fails: compliance is not shown", f"{text} {waived}" if count else text, False)


def _verdict(entry: DeviceReport, part: Chapter) -> dict[str, str]:
    pack, judged = part.pack, part.judged
    worst, waived, _ = max(judged, key=gravity)
    verdict = cells.outcome(worst, waived=waived)
    if worst.passes and any(one.result.verdict == COMPLIANT for one in judged):
        verdict = COMPLIANT
    if worst.passes and any(f.id == "outside-tolerance" and f.severity == "error" for f in entry.findings):
        verdict = Alert("not shown: measured power is over the declared")
    elif worst.passes and any(finding.id == "exceeds-certified" for finding in entry.findings):
        verdict = Alert(f"{verdict}, but outside the grant")
    return {
        "Regulator": pack.regulator,
        "Rules": pack.citation,
        "Verdict": marked(verdict, any(one.unchecked for one in judged)),
    }


def _worst_case(one: Judged) -> dict[str, str]:
    result = one.result
    share = cells.share(result.share)
    return {
        "Regulator": result.pack.regulator,
        "Method": cells.method(result),
        "Worst case": f"{subject(result)}, {result.exposure.name}",
        "Share of its limit": marked(share if result.passes else Alert(share or "fails"), one.unchecked),
    }
