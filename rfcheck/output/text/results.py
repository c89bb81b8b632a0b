"""A device's results as text: a block per radio and group, and a row per pack and condition."""

from collections.abc import Iterator, Sequence

from rfcheck.model.band_result import BandResult
from rfcheck.model.device import Exposure, Transmitter
from rfcheck.model.report import DeviceReport
from rfcheck.model.result import Power, Result, SourceResult
from rfcheck.output.text.band_limits import (
    CONDITION,
    assumption_lines,
    band_figures,
    band_names,
    band_verdict,
    by_mode,
    worth_a_row,
)
from rfcheck.output.text.console import Line, Span, cells, flowed, padded, wrapped
from rfcheck.units import decibels, figure, length, percent

BAR_CELLS = 10
_WIDEST_NAME = 16


def result_lines(entry: DeviceReport, width: int) -> Iterator[Line]:
    for exposure in entry.device.exposures if entry.device else ():
        yield from wrapped(f"{exposure.name}: {condition(exposure)}", width, "  ", "    ", "dim")
    if entry.device and entry.device.firmware and not entry.device.bindings:
        yield from wrapped("No value is read from the firmware.", width, "  ", style="yellow")
    columns = name_columns(entry)
    verdicts = [verdict(result, waived=n in entry.waived) for n, result in enumerate(entry.results)]
    verdict_width = max((len(text) for text, _ in verdicts), default=0)
    limits = by_mode(entry.band_limits)
    for label, block in blocks(entry.results).items():
        first = entry.results[block[0]]
        if isinstance(first, SourceResult):
            yield from _radio_heading(first.transmitter, first.power, width)
        else:
            yield from wrapped(f"{label} together", width, "  ", style="bold")
        for index in block:
            result = entry.results[index]
            part = result.share
            share: Line = [*bar(part), (f" {share_text(part):>4}", "")]
            text, style = verdicts[index]
            outcome: Line = [(padded(text, verdict_width), style)]
            rule: Line = [(result.rule_id or _without_rule(result), "dim")]
            yield from flowed([row_names(result, columns), share, outcome, rule], width, 6)
        if isinstance(first, SourceResult) and first.transmitter in limits:
            yield from _band_limits(limits[first.transmitter], columns, verdict_width, width)


def _band_limits(
    results: Sequence[BandResult], columns: tuple[int, int], verdict_width: int, width: int
) -> Iterator[Line]:
    for result in worth_a_row(results):
        share: Line = [*bar(result.share), (f" {share_text(result.share):>4}", "")]
        text, style = band_verdict(result)
        outcome: Line = [(padded(text, min(verdict_width, len("compliant"))), style)]
        yield from flowed(
            [band_names(result, columns), share, outcome, [(band_figures(result), "dim")]], width, 6
        )
    yield from assumption_lines(results, width)


def _without_rule(result: Result) -> str:
    return "needs the gain" if isinstance(result, SourceResult) and result.undecided else "no rule applies"


def blocks(results: Sequence[Result]) -> dict[str, list[int]]:
    """The indexes of the results of each radio and mode, then of each group."""
    found: dict[str, list[int]] = {}
    for index in sorted(range(len(results)), key=lambda n: len(results[n].radios) > 1):
        found.setdefault(results[index].label, []).append(index)
    return found


def condition(exposure: Exposure) -> str:
    distances = {radio: length(value.number) for radio, value in exposure.distances_mm.items()}
    parts = [*set(distances.values())]
    if len(parts) > 1:
        parts = [f"{radio} at {distance}" for radio, distance in distances.items()]
    body = "head and body" if exposure.body == "head-body" else exposure.body
    return ", ".join([*parts, body, "general public" if exposure.population == "general" else "occupational"])


def _radio_heading(transmitter: Transmitter, power: Power, width: int) -> Iterator[Line]:
    facts = [
        str(transmitter.frequency)
        if len(transmitter.frequency.bands) < 4
        else f"{len(transmitter.frequency.bands)} bands",
    ]
    if power.power_dbm is not None:
        facts.append(f"up to {decibels(power.power_dbm, 'dBm')}")
    if power.eirp_mw is not None:
        facts.append(f"{figure(power.eirp_mw)} mW {'mean ' if transmitter.duty_cycle_percent else ''}EIRP")
    yield from flowed([[("  " + transmitter.label, "bold")], *[[(fact, "")] for fact in facts]], width, 4)
    for key, value in transmitter.values:
        if value.binding:
            said = f"{key} {value.text} from {value.location}. {value.binding.fallback}".removesuffix(". ")
            yield from wrapped(said, width, "    ", "      ", "dim")
    for assumption in transmitter.assumptions:
        yield from wrapped(assumption, width, "    ", "      ", "dim")


def name_columns(entry: DeviceReport) -> tuple[int, int]:
    packs = {result.pack.id for result in (*entry.results, *entry.band_limits)}
    exposures = {result.exposure.name for result in entry.results} | {CONDITION for _ in entry.band_limits}
    return min(max(map(cells, packs)), _WIDEST_NAME), min(max(map(cells, exposures)), _WIDEST_NAME)


def row_names(result: Result, columns: tuple[int, int]) -> Line:
    return [(f"    {padded(result.pack.id, columns[0])}  {padded(result.exposure.name, columns[1])}", "")]


def share_text(share: float | None) -> str:
    return "-" if share is None else percent(share)


def filled(share: float | None) -> int:
    """The number of cells of the bar that a share fills. Only the limit itself fills them all."""
    return BAR_CELLS if share is None or share >= 1 else min(BAR_CELLS - 1, round(share * BAR_CELLS))


def bar_style(share: float | None) -> str:
    if share is None or share > 1 + 1e-9:
        return "red"
    return "yellow" if share > 0.8 else "green"


def bar(share: float | None) -> Line:
    full = filled(share)
    return [("█" * full, bar_style(share)), ("·" * (BAR_CELLS - full), "dim")]


def verdict(result: Result, *, waived: bool = False) -> Span:
    if waived:
        return "fails, waived", "yellow"
    return result.verdict.replace("-", " "), "green" if result.passes else "bold red"
