"""Wording for the user manual. It states each condition that the pass rests on."""

import math
from collections.abc import Callable, Iterator, Sequence
from importlib.resources import files
from typing import Any

from rfcheck.exhibit.blocks import Block, Paragraph, Quote
from rfcheck.exhibit.cells import MARK
from rfcheck.exhibit.summary import complies
from rfcheck.model.device import Transmitter, Value
from rfcheck.model.dossier import Dossier, Use
from rfcheck.model.result import SourceResult
from rfcheck.parse.document import parse
from rfcheck.units import figure, length


def wording(dossier: Dossier) -> Iterator[Block]:
    if not complies(dossier.entry):
        yield Paragraph("No wording is given, since this exhibit does not show compliance.")
        return
    languages = parse(files(__package__).joinpath("manual.yaml").read_text("utf-8"), "manual.yaml").plain()
    regulators = list(dict.fromkeys(pack.regulator for pack in dossier.device.packs))
    for use in dossier.uses:
        exposure, mm = use.exposure, use.promised_mm
        if mm is None:
            yield Paragraph(f"No wording is given for {exposure.name}: some greater distances do not pass.")
            continue
        if mm > math.ceil(max(value.number for value in exposure.distances_mm.values())):
            yield Paragraph(
                f"The wording for {exposure.name} states more than the declared distance, since some "
                "distances between the two do not pass."
            )
        for code, words in languages.items():
            if set(words.get("for_regulators", regulators)).intersection(regulators):
                names = ", ".join(words["regulators"].get(name, name) for name in regulators)
                sentences = [
                    words["opening"].format(regulators=names),
                    *_people(words, dossier, use, mm),
                    *_together(words, dossier, use),
                    *(text for radio in exposure.distances_mm for text in _radio(words, dossier, radio)),
                    words["closing"],
                ]
                yield Paragraph(f"{words['name']}, for the condition {exposure.name}", "lead")
                yield Quote(" ".join(filter(None, sentences)), code)
    raised = (one for one in dossier.separations if (one.least.value or 0) > one.declared_mm)
    if any(one.unchecked for one in dossier.judged) or any(one.unchecked for one in raised):
        yield Paragraph(f"{MARK} This wording rests on unchecked figures.", "aside")


def _decimal(words: Any, text: str) -> str:
    return text.replace(".", words["decimal_sign"])


def _people(words: Any, dossier: Dossier, use: Use, mm: int) -> Iterator[str]:
    exposure = use.exposure
    yield words["apart" if mm else "touching"][exposure.body].format(distance=_decimal(words, length(mm)))
    yield words["population"][exposure.population]
    if exposure.accessory:
        yield words["accessory"].format(accessory=exposure.accessory)
    if reports := _reports(dossier, use):
        yield words["tested"].format(reports=", ".join(reports))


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


def _together(words: Any, dossier: Dossier, use: Use) -> Iterator[str]:
    device, on = dossier.device, list(use.exposure.distances_mm)
    if off := [radio for radio in device.radios if radio not in on]:
        yield words["radios_off"].format(radios=", ".join(off))
    if len(on) > 1 and not use.groups:
        yield words["never_together"].format(radios=", ".join(on))
    elif use.groups and max(map(len, use.groups)) < len(on):
        yield words["only_together"].format(groups=words["between"].join(map(" + ".join, use.groups)))
    if use.groups and (spacing := device.antenna_spacing_mm) and spacing.number:
        yield words["spacing"].format(distance=_decimal(words, length(spacing.number)))


def _radio(words: Any, dossier: Dossier, radio: str) -> Iterator[str]:
    modes = dossier.device.modes(radio)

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
