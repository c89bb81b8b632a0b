"""Each radio's burst power beside the limit of its band."""

from collections.abc import Iterator

from rfcheck.exhibit import cells
from rfcheck.exhibit.blocks import Alert, Block, Paragraph, introduced, table
from rfcheck.exhibit.cells import MARK, UNCHECKED, cited, marked, noted
from rfcheck.findings.advice import listed
from rfcheck.model.band_result import BandResult
from rfcheck.model.pack import Pack
from rfcheck.model.report import DeviceReport
from rfcheck.output.text.band_limits import band_verdict


def section(entry: DeviceReport) -> Iterator[Block]:
    results = entry.band_limits
    if not (results or entry.band_gaps):
        return
    yield Paragraph(
        "A band has its own limit on power, whatever the distance. It binds the power during a burst, with "
        "tolerance and all chains added, and conducted power is taken before feed loss. A pass shows only "
        "that: band edges and duty cycle are not judged. Spectral density is judged only from a declared "
        "bandwidth, as if the power were spread evenly over it."
    )
    for pack in dict.fromkeys(result.pack for result in results):
        yield from table(pack.title, (_row(result) for result in results if result.pack is pack), "grid")
    gaps = (
        f"{gap.transmitter.label}, under {gap.pack.title}: {listed([*map(str, gap.bands)], most=40)}."
        for gap in entry.band_gaps
    )
    yield from introduced("Not judged, since the rules here hold no limit for it", gaps)
    assumed: dict[str, dict[str, None]] = {}
    for result in results:
        for text in result.assumptions:
            assumed.setdefault(cells.unticked(text), {})[result.transmitter.label] = None
    notes = [
        *(f"{listed([*labels])}: {text}" for text, labels in assumed.items()),
        *(noted(note) for result in results for note in result.notes),
        *(cells.unticked(text) for result in results for text in result.pack.notes),
    ]
    yield from introduced("Assumptions and notes", notes, "notes")
    if any_unchecked(entry):
        yield Paragraph(f"{MARK} This limit has not been compared with the regulation.", "aside")


def any_unchecked(entry: DeviceReport) -> bool:
    return any(result.rule.provenance == UNCHECKED for result in entry.band_limits)


def verdict_row(entry: DeviceReport, pack: Pack) -> dict[str, str]:
    """The row for a pack of band limits in the first page's table of verdicts."""
    results = [result for result in entry.band_limits if result.pack is pack]
    verdict: str = "within the band limits"
    if failed := [result for result in results if not result.passes]:
        verdict = Alert("over a band limit" if any(result.check for result in failed) else "needs the gain")
        if any(result.rule.bars for result in failed):
            verdict = Alert("in a closed band")
    elif any(gap.pack is pack for gap in entry.band_gaps):
        verdict = f"{verdict}, where there are any" if results else "no band limit is judged"
    unchecked = any(result.rule.provenance == UNCHECKED for result in results)
    return {"Regulator": pack.regulator, "Rules": pack.citation, "Verdict": marked(verdict, unchecked)}


def _row(result: BandResult) -> dict[str, str]:
    verdict, _ = band_verdict(result)
    return {
        **cells.names(result.transmitter),
        "Rule": cited(result.rule.citation, result.rule.provenance),
        "At (MHz)": cells.amount(result.frequency_mhz, 7),
        "Quantity": result.quantity,
        "Power (dBm)": cells.level(result.value_dbm),
        "Limit (dBm)": cells.level(result.limit_dbm),
        "Verdict": verdict if result.passes else Alert(verdict),
    }
