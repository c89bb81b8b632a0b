"""Warnings for changes that weaken the check itself."""

from collections.abc import Iterable, Iterator

from rfcheck.errors import Location
from rfcheck.findings.wording import transition
from rfcheck.model.report import Change, Finding, Review
from rfcheck.settings.accepted import ACCEPT, review
from rfcheck.tree.base import path_from

_THINGS = {
    "rules": "the pack {}",
    "radio": "the radio {}",
    "mode": "the mode {} of {radio}",
    "exposure": "the exposure condition {}",
    "variant": "the variant {}",
}
# By the first word of the field: what happened, and what must be true for that to be right.
_EASINGS = {
    "distance": ("people are taken to be farther away", "the housing or the manual keeps them there"),
    "antenna_spacing": ("the antennas are taken to be farther apart", "the layout keeps them so"),
    "body": ("the limits are those for a less sensitive use", "it is only ever used that way"),
    "population": ("the limits for trained workers apply", "only such workers come near it"),
    "radios": ("{radio} is no longer judged in this condition", "it cannot transmit there"),
    "simultaneous": ("fewer radios are summed", "the firmware keeps them from transmitting at once"),
    "margin": ("the margin is smaller", "less headroom is accepted"),
    "duty_cycle": ("the duty cycle of {radio} is lower", "the protocol or the hardware enforces it"),
    "tolerance": ("the tolerance of {radio} is lower", "production holds every unit within it"),
    "gain": ("the unknown gain of {radio} is now taken as 0 dBi", "the antenna has at least that"),
    "chains": ("{radio} has fewer chains", "the others cannot transmit"),
    "correlated": ("the chains of {radio} count as uncorrelated", "no mode sends one signal on several"),
    "certified": ("the grant of {radio} is taken to cover more", "the grant says so"),
    "measured": ("a lab result for {radio} was added, eased or removed", "the lab's report says so"),
    "measured_power": ("the measured power of {radio} was lowered or removed", "the lab's report says so"),
    "waiver": ("a waiver for {radio} was added or widened", "whoever answers for compliance agreed"),
    "pack": ("your own rule pack was edited", "it still says what its source does"),
    "binding": ("{radio} may no longer follow the firmware", "it still reads what the build uses"),
    "hardware": ("{radio} may no longer follow the design", "it still gives the figures of what is built"),
    "default": (
        "the line that set a value of {radio} is gone, so the SDK's default counts",
        "nothing sets it any more",
    ),
    "verdict": ("a failure ends, though the product is no better", "the new text is the true one"),
    "frequency": ("{radio} moved to where a band limit is not judged", "it may use that power there"),
    "service": ("{radio} is taken to be of a service with a higher limit", "it is certified as that"),
    "hopping_channels": ("{radio} gets the limit of a hopper with more channels", "it always hops on them"),
    "power_control": ("{radio} gets credit for power control", "it lowers its power by itself"),
    "control_only": ("{radio} gets the limit for control signals", "it never reports on a timer"),
    "indoor_only": ("{radio} gets the limit for indoor use", "it cannot be used outdoors"),
    "pulse_duty_cycle": ("{radio} gets more credit for averaging", "the lab's report gives that duty cycle"),
    "bandwidth": ("{radio} gets the limit of another width", "that is its narrowest signal"),
    "paths": ("fewer files count as the firmware", "the product is not built from them"),
    "ignore": ("more settings are ignored", "the product never uses them"),
    "build": ("another `build` gives a milder result", "that is how the product is built"),
    "absent": ("a transmitter is declared absent", "the product never sends with it"),
    "technology": ("{radio} is taken to be a transmitter that was undeclared", "it is that transmitter"),
    "skip": ("more builds are skipped", "they are never sold"),
    "watch": ("less is watched", "it cannot change the power"),
}


def loosened(changes: Iterable[Change], declaration: str) -> Iterator[Finding]:
    for change in changes:
        if not change.loosens:
            continue
        radio = change.radio if change.mode is None else f"{change.radio} ({change.mode})"
        if change.field in _THINGS:
            thing = _THINGS[change.field].format(change.before, radio=change.radio)
            title, proviso = f"{thing} is no longer checked", "the product no longer has or needs it"
            details: tuple[str, ...] = ()
        else:
            parts = change.field.replace(".", " ").split()
            kind = parts[0] if parts[0] in ("pack", "certified", "measured") else parts[-1]
            is_hardware = kind == "binding" and not {"gain", "amplifier", "loss"}.isdisjoint(parts)
            what, proviso = _EASINGS["hardware" if is_hardware else kind]
            where = f" in {change.exposure}" if change.exposure else ""
            title, details = what.format(radio=radio), (f"{change.field}{where}: {transition(change)}",)
        subject = " ".join(filter(None, (radio, change.exposure, change.field)))
        words = "; ".join((title, *details))
        state = subject, change.after or f"removed {change.before}", change.state
        yield _warning(title, change.location, details, proviso, review(words, state, declaration), subject)


def removed(path: str, root: str) -> Finding:
    def title(name: str) -> str:
        return f"the declaration {name} is gone, so its product is no longer checked"

    name = path_from(root, path)
    proviso = "the product is no longer made here"
    return _warning(title(path), Location(path), (), proviso, review(title(name), name))._replace(device=path)


def _warning(
    title: str,
    place: Location,
    details: tuple[str, ...],
    proviso: str,
    entry: Review,
    subject: str | None = None,
) -> Finding:
    fix = f"fix: undo this unless {proviso}; in that case, run {ACCEPT}"
    return Finding("gate-loosened", "warning", title, place, details, fix, subject=subject, review=entry)
