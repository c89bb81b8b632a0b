"""Each radio beside the company's own requirements that apply to it."""

from collections.abc import Iterator

from rfcheck.exhibit import cells
from rfcheck.exhibit.blocks import Alert, Block, Paragraph, introduced, table
from rfcheck.model.pack import Pack, Rule
from rfcheck.model.report import DeviceReport
from rfcheck.model.result import SourceResult
from rfcheck.units import figures_apart, unit_name


def section(entry: DeviceReport) -> Iterator[Block]:
    results = _results(entry)
    if not results:
        return
    yield Paragraph("These limits are the company's own. Every one that applies must be met.")
    for pack in dict.fromkeys(result.pack for result, _ in results):
        rows = (row for result, waived in results if result.pack is pack for row in _rows(result, waived))
        yield from table(pack.title, rows, "grid")
    notes = (cells.noted(note) for result, _ in results for note in result.notes)
    yield from introduced("Notes", notes, "notes")


def verdict_row(entry: DeviceReport, pack: Pack) -> dict[str, str]:
    """The row for a pack of requirements in the first page's table of verdicts."""
    results = [result for result, _ in _results(entry) if result.pack is pack]
    verdict: str = "meets the requirements" if results else "no requirement applies"
    if failed := [result for result in results if not result.passes]:
        verdict = Alert("breaks a requirement" if any(one.deciding for one in failed) else "needs the gain")
    return {"Regulator": pack.regulator, "Rules": pack.citation, "Verdict": verdict}


def _results(entry: DeviceReport) -> list[tuple[SourceResult, bool]]:
    """The results under requirements, each with whether it is waived."""
    return [
        (result, index in entry.waived)
        for index, result in enumerate(entry.results)
        if isinstance(result, SourceResult) and result.pack.holds_requirements
    ]


def _rows(result: SourceResult, waived: bool) -> Iterator[dict[str, str]]:
    def row(rule: Rule, value: str, limit: str, verdict: str) -> dict[str, str]:
        return {
            **cells.names(result.transmitter),
            "Condition": result.exposure.name,
            "Requirement": f"{rule.title}, {cells.cited(rule.citation, rule.provenance)}",
            "Value": value,
            "Limit": limit,
            "Unit": unit_name(rule.unit),
            "Verdict": verdict,
        }

    for check in result.checks:
        verdict = "met" if check.passes else Alert("broken, waived" if waived else "broken")
        yield row(check.rule, *figures_apart(check.value, check.limit), verdict)
    for rule in result.undecided:
        yield row(rule, "", "", Alert("needs the gain"))
