"""Results as sentences."""

from collections.abc import Sequence

from rfcheck.model.band_result import BandResult
from rfcheck.model.device import LabResult, Transmitter, Value
from rfcheck.model.report import Change, Departure
from rfcheck.model.result import Check, GroupResult, Result, SourceResult
from rfcheck.units import figure, figures_apart, frequency, length, percent, unit_name

LAB_QUANTITIES = {
    "sar": "SAR",
    "power_density": "power density",
    "e_field": "electric field",
    "h_field": "magnetic field",
}


def comparison(check: Check) -> str:
    """A check in words, such as `7.94 mW is over 2.72 mW`."""
    value, limit = figures_apart(check.value if check.rounded is None else check.rounded, check.limit)
    unit = f" {unit_name(check.rule.unit)}".rstrip()
    subject = f"{value}{unit}" if unit else f"a score of {value}"
    rounded = "" if check.rounded is None else ", after rounding,"
    return f"{subject}{rounded} is {'within' if check.passes else 'over'} {limit}{unit}"


def reason(result: Result) -> str:
    """Why a result fails, with its citation."""
    text = _source_reason(result) if isinstance(result, SourceResult) else _group_reason(result)
    return f"{result.pack.id}, {result.exposure.name}: {text}"


def _source_reason(result: SourceResult) -> str:
    if result.pack.holds_requirements:
        return "; ".join(broken_requirements(result))
    where = f"at {frequency(result.frequency_mhz)} and {length(result.distance_mm)}"
    check = result.deciding
    names = ", ".join(dict.fromkeys(rule.id for rule in result.undecided))
    unused = f"{names} cannot be used without the gain"
    if check is None:
        return f"{where}, {unused}" if names else f"no exemption or calculation applies {where}"
    source = (
        f"{LAB_QUANTITIES[check.lab.quantity]} from report {check.lab.report}, scaled: " if check.lab else ""
    )
    return f"{source}{comparison(check)} {where} ({check.rule.citation})" + (f"; {unused}" if names else "")


def broken_requirements(result: SourceResult) -> list[str]:
    """A line for each requirement that fails. It names the frequency and distance only if they matter."""
    lines = []
    for check in (one for one in result.checks if not one.passes):
        reads = {name for formula in check.rule.formulas for name in formula.reads}
        places = {"f_mhz": frequency(check.given["f_mhz"]), "d_mm": length(result.distance_mm)}
        where = " and ".join(text for name, text in places.items() if name in reads)
        said = f"{comparison(check)} at {where}" if where else comparison(check)
        lines.append(f"{check.rule.title}: {said} ({check.rule.citation})")
    unknown = (
        f"{rule.title} cannot be judged without the gain ({rule.citation})" for rule in result.undecided
    )
    return [*lines, *unknown]


def _group_reason(result: GroupResult) -> str:
    citation = result.sum.citation
    if unknown := [t.transmitter.label for t in result.terms if not t.check and t.transmitter.unknown_gain]:
        return (
            f"while the gain is unknown, no rule gives {', '.join(unknown)} a share of the limit to add, "
            f"and even a weak radio cannot be left out of the sum ({citation})"
        )
    if result.total is None:
        without = ", ".join(term.transmitter.label for term in result.terms if term.check is None)
        return (
            f"no rule gives {without} a share of the limit to add, and even a weak radio cannot be left "
            f"out of the sum, so it needs a lab result ({citation})"
        )
    largest = sorted(result.terms, key=lambda term: -term.share)
    parts = " + ".join(f"{term.transmitter.label} {percent(term.share)}" for term in largest[:5])
    more = " + ..." if len(largest) > 5 else ""
    which = "" if result.sum is result.pack.sum else f"{result.sum.title}: "
    return f"{which}{parts}{more} is {percent(result.total)} of the limit ({citation})"


def dbm_apart(result: BandResult) -> tuple[str, str]:
    """Power and limit, with enough decimals that a power over its limit does not read as equal to it."""
    pair = result.value_dbm or 0.0, result.limit_dbm or 0.0
    decimals = next((n for n in range(2, 9) if result.passes or round(pair[0], n) != round(pair[1], n)), 9)
    value, limit = (figure(round(dbm, decimals), 12) for dbm in pair)
    return value, limit


def band_comparison(result: BandResult) -> str:
    """A band result in words, such as `22 dBm EIRP is over 20 dBm`."""
    value, limit = dbm_apart(result)
    return f"{value} dBm {result.quantity} is {'within' if result.passes else 'over'} {limit} dBm"


def band_reason(result: BandResult) -> str:
    if result.rule.bars:
        where = frequency(result.frequency_mhz)
        return (
            f"{result.pack.id}: {result.rule.title}: it may not transmit at {where} ({result.rule.citation})"
        )
    said = band_comparison(result) if result.check else f"{result.rule.id} cannot be judged without the gain"
    return f"{result.pack.id}: {said} at {frequency(result.frequency_mhz)} ({result.rule.citation})"


def lapses(result: SourceResult, only: LabResult | None = None) -> list[str]:
    """Why each of the radio's lab results for this condition did not help."""
    lines: list[str] = []
    if result.pack.holds_requirements:
        return lines
    for lab in [only] if only else result.transmitter.measured:
        lapsed = [check for check in result.lapsed if check.lab == lab]
        holds = any(check.lab == lab for check in result.checks)
        if not (holds and result.passes):
            for check in lapsed:
                where = " across the whole band" if holds else ""
                over = "" if check.passes else f"; and scaled, {comparison(check)}, which blocks a pass"
                lines.append(f"report {lab.report} does not hold{where}: {check.lapsed}{over}")
        if lab.exposure == result.exposure.name and not holds and not lapsed:
            why = f"the pack has no {LAB_QUANTITIES[lab.quantity]} limit here"
            if any(rule.quantity == lab.quantity for rule in result.undecided):
                why = "it cannot be scaled while the gain is unknown"
            elif (mass_g := limit_mass_g(result, lab)) and lab.mass_g not in (None, mass_g):
                why = f"it is averaged over {lab.mass_g:g} g, and the limit over {mass_g:g} g"
            elif lab.frequency and not lab.frequency.overlaps(result.transmitter.frequency):
                why = f"it is for {lab.frequency}"
            lines.append(f"report {lab.report} does not count: {why}")
    return lines


def limit_mass_g(result: SourceResult, lab: LabResult) -> float | None:
    """The mass that the pack's limit on a lab's quantity is averaged over, in the result's condition."""
    masses = (rule.mass for rule in result.pack.rules if rule.quantity == lab.quantity and rule.mass)
    return next((mass(result.exposure.inputs) for mass in masses), None)


def subject_of(modes: Sequence[Transmitter]) -> str:
    """What a finding calls some modes of one radio."""
    return modes[0].label if len(modes) == 1 else f"{modes[0].radio} ({len(modes)} modes)"


def transition(change: Change | Departure) -> str:
    """A change in words, such as `0 dBm → 8 dBm`."""
    if change.before is None:
        return f"added: {change.after}"
    return f"removed: {change.before}" if change.after is None else f"{change.before} → {change.after}"


def origin(value: Value) -> str:
    """Where a value came from, and whether a default or ceiling stands in for it."""
    if value.binding is None:
        return str(value.location)
    fallback = f". {value.binding.fallback}" if value.binding.fallback else ""
    return f"{value.location}, by {value.binding.source}{fallback}"
