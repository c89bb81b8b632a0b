"""Band limits as rows of text, in the columns of the results on exposure."""

from collections.abc import Iterable, Iterator, Sequence

from rfcheck.findings.wording import dbm_apart
from rfcheck.model.band_result import BandResult
from rfcheck.model.device import Transmitter
from rfcheck.output.text.console import Line, Span, padded, wrapped

CONDITION = "band"
"""The word that a band limit shows where a result on exposure names its condition."""
EXPOSURE_ALONE = "This covers exposure alone; a band's own power limit may allow less."


def by_mode(results: Iterable[BandResult]) -> dict[Transmitter, list[BandResult]]:
    found: dict[Transmitter, list[BandResult]] = {}
    for result in results:
        found.setdefault(result.transmitter, []).append(result)
    return found


def worth_a_row(results: Sequence[BandResult]) -> Iterator[BandResult]:
    """The results of one mode to show: for each pack, those that fail, or else the tightest."""
    for pack in dict.fromkeys(result.pack for result in results):
        own = [result for result in results if result.pack is pack]
        yield from [one for one in own if not one.passes] or [max(own, key=lambda one: one.share or 0)]


def band_names(result: BandResult, columns: tuple[int, int]) -> Line:
    return [(f"    {padded(result.pack.id, columns[0])}  {padded(CONDITION, columns[1])}", "")]


def band_verdict(result: BandResult) -> Span:
    if result.waived:
        return "fails, waived", "yellow"
    if result.passes:
        return "within", "green"
    if result.rule.bars:
        return "closed", "bold red"
    return "over" if result.check else "needs the gain", "bold red"


def band_figures(result: BandResult) -> str:
    """The power and its limit, such as `21 of 30 dBm conducted`."""
    if result.check is None:
        return result.rule.id
    return "{} of {} dBm {}".format(*dbm_apart(result), result.quantity)


def assumption_lines(results: Iterable[BandResult], width: int) -> Iterator[Line]:
    for text in dict.fromkeys(text for result in results for text in result.open_assumptions):
        yield from wrapped(text, width, "    ", "      ", "dim")
