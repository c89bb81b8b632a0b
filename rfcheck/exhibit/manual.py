"""Wording for the user manual. It states each condition that the pass rests on."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from rfcheck.exhibit.blocks import Block, Paragraph, Quote
from rfcheck.exhibit.cells import MARK, data
from rfcheck.exhibit.summary import complies
from rfcheck.findings.advice import listed
from rfcheck.model.device import Band, Device, Transmitter, Value, merged_bands
from rfcheck.model.dossier import Dossier, Use
from rfcheck.model.result import SourceResult
from rfcheck.units import figure, length

Way = Sequence[Use]
"""A way of use: the conditions that a user cannot tell apart, so that all must be kept at once."""


def wording(dossier: Dossier) -> Iterator[Block]:
    if not complies(dossier.entry):
        yield Paragraph("No wording is given, since this exhibit does not show compliance.")
        return
    ways: dict[object, list[Use]] = {}
    for use in dossier.uses:
        exposure = use.exposure
        ways.setdefault((exposure.accessory, exposure.population, *exposure.distances_mm), []).append(use)
    for way in ways.values():
        yield from map(Paragraph, _remarks(way))
    if promised := [way for way in ways.values() if all(use.promised_mm is not None for use in way)]:
        regulators = list(dict.fromkeys(part.pack.regulator for part in dossier.parts))
        for code, words in data("manual.yaml").items():
            if set(words.get("for_regulators", regulators)).intersection(regulators):
                yield Paragraph(words["name"], "lead")
                yield Quote(" ".join(_statement(words, dossier, promised, regulators)), code)
    raised = (one for one in dossier.separations if (one.least.value or 0) > one.declared_mm)
    if any(one.unchecked for one in dossier.judged) or any(one.unchecked for one in raised):
        yield Paragraph(f"{MARK} This wording rests on unchecked figures.", "aside")


def _remarks(way: Way) -> Iterator[str]:
    """Why the wording for a way of use is missing, or states more than was declared."""
    if failing := [use.exposure.name for use in way if use.promised_mm is None]:
        names = listed([use.exposure.name for use in way])
        yield f"No wording is given for {names}: some greater distances do not pass in {listed(failing)}."
        return
    for use in way:
        exposure, mm = use.exposure, use.promised_mm or 0
        if mm < _distances_mm(way)[exposure.body]:
            yield (
                f"The wording states more than the distance of {exposure.name}, since no accessory or other "
                "difference tells a user when that applies in place of a greater one."
            )
        elif mm > math.ceil(max(value.number for value in exposure.distances_mm.values())):
            yield (
                f"The wording for {exposure.name} states more than the declared distance, since some "
                "distances between the two do not pass."
            )


def _distances_mm(way: Way) -> dict[str, int]:
    """The greatest distance for each part of the body."""
    found: dict[str, int] = {}
    for use in way:
        found[use.exposure.body] = max(found.get(use.exposure.body, 0), use.promised_mm or 0)
    return found


def _statement(words: Any, dossier: Dossier, ways: Sequence[Way], regulators: Sequence[str]) -> Iterator[str]:
    """One text for all ways of use. They are alternatives, and what holds in each is said once."""
    device, names = dossier.device, _names(words, dossier.device)
    yield words["opening"].format(
        regulators=", ".join(words["regulators"].get(name, name) for name in regulators)
    )
    terms = [list(filter(None, _terms(words, dossier, way, names))) for way in ways]
    shared = [text for text in terms[0] if all(text in own for own in terms)]
    if len(ways) > 1:
        yield words["ways"]
    for n, (way, own) in enumerate(zip(ways, terms, strict=True), 1):
        if len(ways) > 1:
            yield f"({n})"
        yield from (text for text in own if text not in shared)
        yield from _distances(words, way)
    if len(ways) > 1:
        yield words["always"]
    yield from shared
    for radio in device.radios:
        if any(radio in way[0].exposure.distances_mm for way in ways):
            yield from _radio(words, device.modes(radio), names[radio])
    yield words["closing"]


def _names(words: Any, device: Device) -> dict[str, str]:
    """What a user would call each radio: by its technology, else by its frequencies, and last by its id."""
    if len(device.radios) == 1:
        return {device.radios[0]: words["radio"]["only"]}

    def choices(radio: str) -> list[str]:
        bands = merged_bands(band for mode in device.modes(radio) for band in mode.frequency.bands)
        if len(bands) > 2:
            bands = (Band(bands[0].low_mhz, bands[-1].high_mhz),)
        span = _decimal(words, " / ".join(map(str, bands)))
        technology = words["technologies"].get(device.technologies.get(radio))
        return [
            *([words["radio"]["by_technology"].format(technology=technology)] if technology else []),
            words["radio"]["by_band"].format(band=span),
            words["radio"]["by_id"].format(band=span, id=radio),
        ]

    offered = {radio: choices(radio) for radio in device.radios}
    counts = Counter(name for names in offered.values() for name in names)
    return {radio: next(name for name in names if counts[name] == 1) for radio, names in offered.items()}


def _decimal(words: Any, text: str) -> str:
    return text.replace(".", words["decimal_sign"])


def _distances(words: Any, way: Way) -> Iterator[str]:
    found = _distances_mm(way)
    sentences = words["both"] if found.keys() >= {"head-body", "limb"} else words
    for body, mm in found.items():
        kind = "apart" if mm else "touching"
        yield sentences[kind].get(body, words[kind][body]).format(distance=_decimal(words, length(mm)))


def _terms(words: Any, dossier: Dossier, way: Way, names: Mapping[str, str]) -> Iterator[str]:
    """The conditions of a way of use, apart from its distances."""
    exposure = way[0].exposure
    yield words["population"][exposure.population]
    if exposure.accessory:
        yield words["accessory"].format(accessory=exposure.accessory)
    if reports := dict.fromkeys(report for use in way for report in _reports(dossier, use)):
        yield words["tested"].format(reports=", ".join(reports))
    yield from _together(words, dossier.device, way[0], names)


def _reports(dossier: Dossier, use: Use) -> list[str]:
    """The lab reports that a radio or a sum needs in this condition."""
    checks = [
        addend.term.check
        for part in dossier.parts
        for total in part.totals
        if total.result.exposure is use.exposure and not total.result.deciding
        for addend in total.addends
    ]
    for result, _, _ in dossier.judged:
        if (
            isinstance(result, SourceResult)
            and result.exposure is use.exposure
            and any(rule.quantity for rule in result.relied_on)
        ):
            checks += result.checks
    return list(dict.fromkeys(check.lab.report for check in checks if check and check.lab))


def _together(words: Any, device: Device, use: Use, names: Mapping[str, str]) -> Iterator[str]:
    on = list(use.exposure.distances_mm)

    def named(radios: Sequence[str]) -> str:
        return listed([names[radio] for radio in radios], words["and"], most=len(radios))

    if off := [radio for radio in device.radios if radio not in on]:
        yield words["radios_off"].format(radios=named(off))
    if len(on) > 1 and not use.groups:
        yield words["never_together"].format(radios=named(on))
    elif use.groups and max(map(len, use.groups)) < len(on):
        yield words["only_together"].format(groups=words["between"].join(map(named, use.groups)))
    if use.groups and (spacing := device.antenna_spacing_mm) and spacing.number:
        yield words["spacing"].format(distance=_decimal(words, length(spacing.number)))


def _radio(words: Any, modes: Sequence[Transmitter], radio: str) -> Iterator[str]:
    def amount(value: Value | None, unit: str, idle: float | None = None) -> str:
        return _decimal(words, f"{figure(value.number, 9)} {unit}") if value and value.number != idle else ""

    def gains(mode: Transmitter) -> str:
        return "" if mode.unknown_gain else " / ".join(amount(c.greatest_gain, "dBi") for c in mode.chains)

    facts: dict[str, Callable[[Transmitter], str]] = {
        "antenna": lambda mode: mode.antenna,
        "gain": gains,
        "loss": lambda mode: amount(mode.loss_db, "dB", 0),
        "duty_cycle": lambda mode: amount(mode.duty_cycle_percent, "%", 100),
    }
    for key, fact in facts.items():
        if values := _by_band(modes, fact):
            yield words[key].format(radio=radio, values=words["between"].join(values))
    if len(modes) > 1:
        yield words["one_mode"].format(radio=radio)


def _by_band(modes: Sequence[Transmitter], fact: Callable[[Transmitter], str]) -> list[str]:
    """Each value of a fact, with where it holds: by band if that tells them apart, and otherwise by mode."""
    alike: dict[str, list[Transmitter]] = {}
    for mode in modes:
        alike.setdefault(fact(mode), []).append(mode)
    if len(alike) == 1:
        return list(filter(None, alike))
    bands = {value: dict.fromkeys(str(mode.frequency) for mode in own) for value, own in alike.items()}
    if sum(map(len, bands.values())) > len({str(mode.frequency) for mode in modes}):
        bands = {
            value: dict.fromkeys(mode.mode or mode.radio for mode in own) for value, own in alike.items()
        }
    return [f"{value} ({', '.join(where)})" for value, where in bands.items() if value]
