"""Findings about what is built: radios that nobody declared, builds that nobody named, and new SDKs."""

from collections.abc import Iterable, Iterator, Sequence

from rfcheck.errors import Location, quoted
from rfcheck.findings.advice import listed
from rfcheck.findings.wording import transition
from rfcheck.model.build import FRONT_END, Target, Variant
from rfcheck.model.device import Device
from rfcheck.model.report import Change, Finding
from rfcheck.settings.accepted import ACCEPT, review


def undeclared_radios(device: Device) -> Iterator[Finding]:
    for one in device.undeclared:
        technology = one.technologies[0]
        title = "the firmware turns on a transmitter that no radio covers"
        way = f"add a radio with `technology: {technology}` and its power"
        if technology == FRONT_END:
            title = "the firmware drives an amplifier, and no radio has one"
            way = "give its radio `amplifier`, which is 0 dB if the power holds that gain already"
        elif one.preset:
            way = f"add a radio with `power: {{preset: {one.preset}}}`"
        elif technology == "other":
            way += ", at a `frequency` that such a transmitter uses"
        yield Finding(
            id="undeclared-radio",
            severity="warning",
            title=title,
            location=one.location,
            details=(f"it is a sign of: {one.title}", f"its exposure is not judged in {device.path}"),
            fix=f"fix: {way}; or, if the product never sends with it, add `absent: {{{technology}: REASON}}`",
            subject=one.kind,
        )


def unlisted_builds(targets: Sequence[Target], declaration: str) -> Finding:
    first = targets[0]
    count = "a build" if len(targets) == 1 else f"{len(targets)} builds"
    return Finding(
        id="unlisted-build",
        severity="warning",
        title=f"the project has {count} that no declaration names",
        location=first.location,
        details=(f"not judged: {listed([one.name for one in targets], most=10)}",),
        fix=f"fix: in {declaration}, add a variant with `build: {{{first.system}: {first.name}}}`; "
        "if it is never sold, also give that `skip: REASON`",
        device=declaration,
        subject=first.system,
    )


def skipped_builds(variants: Sequence[Variant], declaration: str) -> Finding:
    return Finding(
        id="not-compared",
        severity="note",
        title="the project has new builds, and `skip` takes them in",
        location=variants[0].location,
        details=(f"not judged: {listed([one.build for one in variants], most=10)}",),
        fix=f"fix: if you sell one of them, give it a variant in {declaration}",
        device=declaration,
    )


def unlisted_project(project: Target, declaration: str) -> Finding:
    return Finding(
        id="unlisted-build",
        severity="warning",
        title=f"{project.name} is a project of its own, which no declaration names",
        location=project.location,
        details=(f"the builds in {declaration} leave it out, so its radios are not judged",),
        fix=f"fix: run `rfcheck init {project.name}`; if it is never sold, list it under `firmware.ignore`",
        device=declaration,
        subject=project.name,
    )


def changed_sdks(changes: Iterable[Change], declaration: str) -> Iterator[Finding]:
    """One warning for each pin that moved, however many values rest on it."""
    moved: dict[tuple[str | None, str | None, Location], list[str]] = {}
    for change in (change for change in changes if change.field == "sdk"):
        moved.setdefault((change.before, change.after, change.location), []).append(change.radio or "")
    for (before, after, place), radios in moved.items():
        names = listed(list(dict.fromkeys(radios)))
        words = transition(Change(None, None, "sdk", before, after, place))
        yield Finding(
            id="sdk-changed",
            severity="warning",
            title=f"an SDK changed, and the power of {names} rests on its default",
            location=place,
            details=(words, "a new version may start the radio at another power"),
            fix=f"fix: set the power in your own files; or check the new version's default, and run {ACCEPT}",
            subject=after or before,
            review=review(f"the SDK changed: {words}", ("sdk", after), declaration),
        )


def unbuilt_glob(text: str, at: Location) -> Finding:
    return Finding(
        id="not-compared",
        severity="warning",
        title=f"{quoted(text)} matches nothing, and git ignores its folder",
        location=at,
        details=("it seems to stand for what a build writes, so the built value is not read",),
        fix="fix: build first; or remove it, and run `rfcheck check --build DIR` after compiling",
        subject=text,
    )
