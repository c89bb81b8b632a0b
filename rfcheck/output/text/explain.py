"""The working behind a device's verdicts."""

from collections.abc import Iterator, Sequence

from rfcheck.findings.wording import LAB_QUANTITIES, band_comparison, comparison, lapses, origin
from rfcheck.model.band_result import BandResult
from rfcheck.model.build import Variant
from rfcheck.model.device import Transmitter
from rfcheck.model.pack import Note
from rfcheck.model.report import Report
from rfcheck.model.result import GroupResult, Result, SourceResult, Summed
from rfcheck.model.service import KEYS
from rfcheck.model.working import Explanation, Step, Worked, Working, pretty, shown
from rfcheck.output.text import console
from rfcheck.output.text.band_limits import band_verdict, by_mode
from rfcheck.output.text.console import Line, flowed, wrapped
from rfcheck.output.text.report import closing_lines, heading
from rfcheck.output.text.results import blocks, condition, verdict
from rfcheck.units import frequency, length, percent


def render(
    report: Report, explanations: Sequence[Explanation], *, width: int = 80, colour: bool = False
) -> str:
    return console.render(_lines(report, explanations, width), colour=colour)


def _lines(report: Report, explanations: Sequence[Explanation], width: int) -> Iterator[Line]:
    for entry, explained in zip(report.devices, explanations, strict=True):
        if entry.device is None:
            continue
        yield from heading(entry, width)
        yield from _build(entry.variant, width)
        for exposure in entry.device.exposures:
            yield from wrapped(
                f"{exposure.name}: {condition(exposure)} ({exposure.location})", width, "  ", "    "
            )
        yield []
        limits = by_mode(entry.band_limits)
        for label, block in blocks(entry.results).items():
            results = [entry.results[index] for index in block]
            if block[0] not in explained.results:
                continue
            yield from wrapped(label, width, style="bold underline")
            if isinstance(results[0], SourceResult):
                yield from _inputs(results[0].transmitter, width)
                yield from _steps(explained.powers[results[0].transmitter], width, "  ")
            for index, result in zip(block, results, strict=True):
                yield []
                title: Line = [(f"  {result.pack.id}, {result.exposure.name}:", "bold")]
                yield from flowed([title, [verdict(result, waived=index in entry.waived)]], width, 4)
                if isinstance(result, SourceResult):
                    yield from _source(result, explained.results[index], width)
                else:
                    yield from _group(result, explained.results[index], width)
                yield from _notes(result.notes, width)
            if isinstance(results[0], SourceResult):
                for limit in limits.get(results[0].transmitter, []):
                    steps = explained.band_limits.get((limit.transmitter, limit.rule), [])
                    yield from _band_limit(limit, steps, width)
            yield []
    yield from closing_lines(report, report.findings, width)


def _build(variant: Variant, width: int) -> Iterator[Line]:
    chip = f", for the {variant.chip}" if variant.chip else ""
    named = [f"build: {variant.build}{chip} ({variant.build_at})"] if variant.build else []
    for line in (*named, *variant.notes, *variant.assumed):
        yield from wrapped(line, width, "  ", "    ")


def _inputs(transmitter: Transmitter, width: int) -> Iterator[Line]:
    spectrum = transmitter.frequency
    facts = [f"frequency: {spectrum} ({spectrum.location})"]
    facts += [f"{key}: {value.text} ({origin(value)})" for key, value in transmitter.values]
    facts += [
        f"{key}: {value.text} ({value.location})"
        for key, value in transmitter.band_facts.items()
        if key in KEYS
    ]
    if measured := transmitter.measured_power_dbm:
        facts.append(f"measured_power: {measured.text} ({measured.location})")
    for fact in (*facts, *transmitter.assumptions):
        yield from wrapped(fact, width, "  ", "    ")
    yield []


def _source(result: SourceResult, working: Working, width: int) -> Iterator[Line]:
    distance = result.exposure.distances_mm[result.transmitter.radio]
    yield from wrapped(f"distance: {length(distance.number)} ({distance.location})", width, "    ")
    for worked in working.checks:
        yield from _check(result, worked, width)
    for rule, why in working.unused.items():
        said = "cannot be used: it needs the gain" if why is None else f"does not apply: {why}"
        yield from wrapped(f"{rule.id} {said}", width, "    ", "      ", "dim")
    for line in dict.fromkeys(lapses(result)):
        yield from wrapped(line, width, "    ", "      ", "yellow")
    if len(result.relied_on) > 1 and result.pack.judges_exposure:
        names = " and ".join(rule.id for rule in result.relied_on)
        yield from wrapped(f"{names} each carry a part of the band", width, "    ", "      ")
    elif result.deciding is None and not result.undecided:
        yield from wrapped(
            f"no rule applies at {frequency(result.frequency_mhz)}", width, "    ", style="red"
        )


def _check(result: Result, worked: Worked, width: int) -> Iterator[Line]:
    check, rule = worked.check, worked.check.rule
    decides = result.deciding and (result.deciding.rule, result.deciding.lab) == (rule, check.lab)
    title = f"{rule.id}{' (decides)' if decides else ''}: {rule.title}"
    yield from wrapped(title, width, "    ", "      ", "bold")
    facts = [f"{rule.citation} ({rule.kind}, {rule.provenance})"]
    if rule.applies:
        facts.append("applies: " + "; ".join(pretty(formula.text) for formula in rule.applies))
    if lab := check.lab:
        facts.append(
            f"report {lab.report}: {LAB_QUANTITIES[lab.quantity]} {lab.result.text} "
            f"at {lab.distance_mm.text}, {lab.power_dbm.text} and {lab.gain_dbi.text} ({lab.result.location})"
        )
        if lab.frequency:
            facts.append(f"tested in {lab.frequency}")
        if duty := lab.duty_cycle_percent:
            facts.append(f"tested at a duty cycle of {duty.text}, a mean of {shown(lab.mean_power_mw)} mW")
    if check.frequency_mhz is not None:
        facts.append(f"worst at {frequency(check.frequency_mhz)}")
    for fact in facts:
        yield from wrapped(fact, width, "      ", "        ", "dim")
    yield from _steps(worked.steps, width, "      ")
    outcome = f"{'passes' if check.passes else 'fails'}: {comparison(check)} ({percent(check.share)})"
    yield from wrapped(outcome, width, "      ", "        ", "green" if check.passes else "red")


def _band_limit(result: BandResult, steps: list[Step], width: int) -> Iterator[Line]:
    rule, check = result.rule, result.check
    yield []
    yield from flowed([[(f"  {result.pack.id}, band limit:", "bold")], [band_verdict(result)]], width, 4)
    yield from wrapped(f"{rule.id}: {rule.title}", width, "    ", "      ", "bold")
    facts = [f"{rule.citation} ({rule.provenance})", *result.assumptions]
    if rule.applies:
        facts.append("applies: " + "; ".join(pretty(formula.text) for formula in rule.applies))
    for fact in (*facts, f"tightest at {frequency(result.frequency_mhz)}; duty cycle gives no credit"):
        yield from wrapped(fact, width, "      ", "        ", "dim")
    yield from _steps(steps, width, "      ")
    said = band_comparison(result) if check else "it needs the gain, which is unknown"
    if rule.bars:
        said = "it may not transmit there at any power"
    outcome = f"{'passes' if result.passes else 'fails'}: {said}"
    yield from wrapped(outcome, width, "      ", "        ", "green" if result.passes else "red")
    yield from _notes(result.notes, width)


def _sum(summed: Summed, terms: list[list[Step]], width: int) -> Iterator[Line]:
    yield from wrapped(f"sum: {summed.sum.title}", width, "    ", "      ", "bold")
    mark = f" ({summed.sum.provenance})" if summed.sum.provenance else ""
    yield from wrapped(summed.sum.citation + mark, width, "      ", style="dim")
    for term, steps in zip(summed.terms, terms, strict=True):
        if term.check is None:
            yield from wrapped(
                f"{term.transmitter.label}: no rule gives a term", width, "      ", style="red"
            )
            continue
        at = frequency(term.check.frequency_mhz or 0)
        yield from wrapped(f"{term.transmitter.label}, by {term.check.rule.id} at {at}", width, "      ")
        yield from _steps(steps, width, "        ")
    if summed.total is not None:
        total = Step("sum", "", " + ".join(shown(term.share) for term in summed.terms), summed.total)
        yield from wrapped(f"{total}, and the limit is 1", width, "      ", "        ", "bold")


def _group(result: GroupResult, working: Working, width: int) -> Iterator[Line]:
    for summed, terms in zip(result.sums, working.terms, strict=True):
        yield from _sum(summed, terms, width)
    for worked in working.checks:
        yield from _check(result, worked, width)
    for rule, why in working.unused.items():
        yield from wrapped(
            f"{rule.id} does not apply: {why or 'it needs the gain'}", width, "    ", "      ", "dim"
        )


def _steps(steps: list[Step], width: int, indent: str) -> Iterator[Line]:
    for step in dict.fromkeys(steps):
        first, *rest = str(step).split(" = ")
        lines = [indent + first]
        for side in rest:  # A long step breaks before an equals sign, as it would on paper.
            if len(lines[-1]) + len(side) + 3 > width and lines[-1] != indent + first:
                lines.append(f"{indent}  = {side}")
            else:
                lines[-1] += f" = {side}"
        for line in lines:
            yield from wrapped(line.lstrip(), width, line[: len(line) - len(line.lstrip())], indent + "    ")


def _notes(notes: tuple[Note, ...], width: int) -> Iterator[Line]:
    for note in notes:
        yield from wrapped(
            note.text + (f" ({note.provenance})" if note.provenance else ""), width, "    note: "
        )
