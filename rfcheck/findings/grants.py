"""Findings about a product's grants, with what each regulator likely needs."""

from collections.abc import Collection, Iterator, Sequence

from rfcheck.findings.advice import GIVE_GAIN, listed, to_pass, worded
from rfcheck.findings.blame import cause
from rfcheck.findings.wording import transition
from rfcheck.model.device import Device, Value
from rfcheck.model.diagnosis import UNKNOWN, Breach, GrantFailure, Option
from rfcheck.model.pack import Filing
from rfcheck.model.report import Change, Departure, Finding
from rfcheck.settings.accepted import ACCEPT, review
from rfcheck.units import NOISE

_NAMES = {
    "power": "conducted power, with tolerance and amplifier,",
    "eirp": "EIRP of a burst",
    "gain": "antenna gain",
    "net_gain": "gain less the loss",
    "frequency": "frequency",
    "duty_cycle": "duty cycle",
    "distance": "distance",
    "antenna": "type of antenna",
    "service": "service",
    "with": "radio that it transmits with",
}
_TITLES = {"with": "set of radios", "eirp": "EIRP", "antenna": "types of antenna"}
_POWER = ("power", "eirp", "erp", "field_strength", "chains", "tolerance", "amplifier")
_CAUSES = {
    "power": _POWER,
    "eirp": (*_POWER, "gain", "loss"),
    "net_gain": ("gain", "loss"),
    "with": ("simultaneous",),
}
_LIKE = {"eirp": "power", "net_gain": "gain", "loss": "gain", "variant": "radio"}
"""The kinds of change that need the same filing as another."""
_OF_THE_PRODUCT = ("distance", "with")
_NEWS = {
    "variant": "a variant is new",
    "radio": "{} is a new transmitter",
    "with": "more radios transmit together",
    "antenna": "{} has another type of antenna",
    "service": "{} is of another service",
    "loss": "{} loses less on the way to its antenna",
    "power": "the power of {} rose",
    "gain": "the antenna gain of {} rose",
    "frequency": "{} may use other frequencies",
    "duty_cycle": "the duty cycle of {} rose",
    "distance": "people come nearer to {}",
}
_MARKS = {"checked": "checked", "reproduced": "from a third party's account", "unchecked": "not checked"}


def outside_grant(
    device: Device, failures: Sequence[GrantFailure], changes: Sequence[Change]
) -> Iterator[Finding]:
    """One finding for each figure, however many modes and grants it breaks."""
    alike: dict[object, list[GrantFailure]] = {}
    for failure in failures:
        one = failure.breach
        alike.setdefault((one.transmitter.radio, one.field, one.actual, one.location), []).append(failure)
    for same in alike.values():
        (breach, options), every = min(same, key=_looseness), [one.breach for one in same]
        modes, field = list(dict.fromkeys(one.transmitter for one in every)), breach.field
        subject = modes[0].label if len(modes) == 1 else modes[0].radio
        part, verb = (
            _TITLES.get(field, field.replace("_", " ")),
            "may be" if breach.actual == UNKNOWN else "is",
        )
        filings, advice = _filings(
            device, field, [modes[0].radio], {n for one in every for n in one.grant.binds}
        )
        covered = listed([_covered(one, names_mode=len(modes) > 1) for one in every])
        fields = (*_CAUSES.get(field, [field]), f"certified.{field}")
        yield Finding(
            id="exceeds-certified",
            severity="error",
            title=f"{subject} {verb} outside its certified {part}",
            location=cause(changes, modes, fields=fields) or breach.location,
            details=(f"the {_NAMES[field]} is {breach.actual}, and {covered}", *modes[0].fallbacks, *advice),
            fix=to_pass(_ways_back(breach, options)),
            subject=subject,
            filings=filings,
        )


def _looseness(failure: GrantFailure) -> float:
    limit = failure.breach.grant.limits[failure.breach.field]
    number = limit.number if isinstance(limit, Value) else 0
    return -number if failure.breach.field == "distance" else number


def _covered(breach: Breach, *, names_mode: bool) -> str:
    whose = " ".join(filter(None, ["the", breach.grant.regulator, "grant", breach.grant.id]))
    mode = f" for {breach.transmitter.mode}" if names_mode and breach.transmitter.mode else ""
    return f"{whose} covers {breach.granted}{mode} ({breach.granted_at})"


def _ways_back(breach: Breach, options: Sequence[Option]) -> list[str]:
    if breach.actual == UNKNOWN:
        give = f"state its `{breach.field}`" if breach.field in ("antenna", "service") else GIVE_GAIN
        return [f"{give}, so that the grant can be checked"]
    back = worded(options[0]) if options else f"bring the {_NAMES[breach.field]} back to {breach.granted}"
    if breach.field == "with":
        back = "keep them from transmitting at once and say so under `simultaneous`"
    return [back, "update `certified` once the grant covers it"]


def may_need_filing(
    device: Device, departures: Sequence[Departure], changes: Sequence[Change]
) -> Iterator[Finding]:
    """One warning for each radio and kind of change."""
    kinds: dict[tuple[str | None, str], list[Departure]] = {}
    for one in departures:
        kinds.setdefault((None if one.kind in _OF_THE_PRODUCT else one.radio, one.kind), []).append(one)
    for (radio, kind), own in kinds.items():
        radios = list(dict.fromkeys(one.radio for one in own if one.radio)) or device.radios
        title = _NEWS[kind].format(listed(radios))
        lacking = [one.regulators for one in own]
        regulators = None if None in lacking else {name for one in lacking for name in one or ()}
        filings, advice = _filings(device, kind, radios, regulators)
        moves = list(dict.fromkeys(f"{kind}: {transition(one)}" for one in own))
        blamed = cause(changes, device.modes_of(radios), fields=_CAUSES[kind]) if kind in _CAUSES else None
        state = "filing", radio, moves, [one.state for one in own if one.state]
        yield Finding(
            id="may-need-filing",
            severity="warning",
            title=f"{title}, and the grant says nothing of that",
            location=blamed or own[0].location,
            details=(*moves[:5], *advice),
            fix=f"fix: ask your certification body, bring `certified` up to date, and run {ACCEPT}",
            subject=f"{radio or 'product'} {kind}",
            review=review(f"{title}; {moves[0]}", state, device.path),
            filings=filings,
        )


def _filings(
    device: Device, kind: str, radios: Collection[str], regulators: Collection[str] | None
) -> tuple[tuple[Filing, ...], list[str]]:
    """What each regulator likely needs for a change to some radios, and the lines that say so."""
    is_module = all(any(grant.is_of_module for grant in mode.grants) for mode in device.modes_of(radios))
    distances = (one.distances_mm.get(radio) for one in device.exposures for radio in device.radios)
    nearest_mm = min(distance.number for distance in distances if distance)
    found, texts, kind = dict[str, Filing](), list[str](), _LIKE.get(kind, kind)
    for pack in (one for one in device.packs if regulators is None or one.regulator in regulators):
        fitting = (
            one
            for one in pack.filings
            if kind in one.changes
            and (is_module or not one.needs_module)
            and nearest_mm >= one.from_mm - NOISE
        )
        if filing := next(fitting, None):
            found.setdefault(pack.regulator, filing)
        texts += [pack.grant[kind]] if kind in pack.grant else []
    lines = [f"{name}: {one.text} ({one.citation}; {_MARKS[one.provenance]})." for name, one in found.items()]
    lines = [*lines, *dict.fromkeys(texts)] or ["This likely needs a new or amended filing."]
    return tuple(found.values()), [*lines, "The certification body decides."]
