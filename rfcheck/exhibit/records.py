"""What the results rest on: findings, waivers, assumptions, unchecked figures and the inputs' sources."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rfcheck import __version__
from rfcheck.exhibit import band_limits, cells
from rfcheck.exhibit.blocks import Block, Facts, Items, Paragraph, introduced, table
from rfcheck.exhibit.summary import described
from rfcheck.findings.advice import listed
from rfcheck.findings.provenance import unchecked
from rfcheck.findings.wording import LAB_QUANTITIES, origin
from rfcheck.model.device import Device, Transmitter, Value
from rfcheck.model.dossier import Dossier
from rfcheck.model.pack import Pack
from rfcheck.model.service import KEYS


class Checkout(NamedTuple):
    commit: str | None
    dirty: bool
    uncommitted: list[str]
    """Files that were read and that git does not track."""
    date: str = ""
    """The day of the commit."""


def findings(dossier: Dossier) -> Iterator[Block]:
    """The device's findings. Each declared waiver has one too, whether or not it covers anything."""
    for finding in dossier.entry.findings:
        title, *lines = described(finding, dossier)
        lead = f"{title} ({finding.location})" if finding.location else title
        yield from introduced(lead, lines) or [Paragraph(lead)]


def assumed(device: Device) -> list[str]:
    """What stands in for each value that the declaration does not give."""
    modes_by_text: dict[str, list[Transmitter]] = {}
    for mode in device.transmitters:
        texts = [*mode.fallbacks, *mode.assumptions]
        if not all(chain.tolerance_db for chain in mode.chains):
            texts.append("No tolerance is declared, so the stated power is taken as the maximum.")
        if mode.unknown_gain:
            texts.append("The gain is unknown, so only a rule that needs none can pass.")
        if mode.duty_cycle_percent is None:
            texts.append("No duty cycle is declared, so it is taken as 100%.")
        for text in texts:
            modes_by_text.setdefault(cells.unticked(text), []).append(mode)
    lines = [f"{_whose(device, modes)}: {cells.sentence(text)}" for text, modes in modes_by_text.items()]
    if len(device.radios) < len(device.transmitters):
        lines.append("The modes of one radio never transmit at the same time.")
    if device.groups and not device.antenna_spacing_mm and any(pack.group_rules for pack in device.packs):
        lines.append("No spacing between antennas is declared, so it is taken as 0.")
    lines.append("A band is judged at its worst frequency, which each rule finds for itself.")
    return lines


def assumptions(dossier: Dossier) -> Iterator[Block]:
    device = dossier.device
    lines = assumed(device)
    if not device.waivers:
        lines.append("No waiver is declared.")
    if not (any(one.unchecked for one in dossier.judged) or band_limits.any_unchecked(dossier.entry)):
        lines.append("No verdict rests on an unchecked figure.")
    yield Items(lines)
    passes = unchecked([*(one.result for one in dossier.judged), *dossier.entry.band_limits])
    yield from introduced("Unchecked figures under a pass", (cells.in_words(line, device) for line in passes))
    yield marks()


def marks() -> Paragraph:
    meanings = (
        f"{cells.marked(mark, mark == cells.UNCHECKED)}, {text}" for mark, text in cells.MEANINGS.items()
    )
    return Paragraph(f"A citation's mark says how far it is confirmed: {'; '.join(meanings)}.", "aside")


def _whose(device: Device, modes: list[Transmitter]) -> str:
    """The names of the modes. If all the modes of a radio are meant, only the radio is named."""
    names = []
    for radio in dict.fromkeys(mode.radio for mode in modes):
        own = [mode for mode in modes if mode.radio == radio]
        names += [radio] if len(own) == len(device.modes(radio)) else [mode.label for mode in own]
    return listed(names, most=len(names))


def inputs(device: Device) -> list[Block]:
    shared: dict[tuple[str, str, str, str], list[Transmitter]] = {}
    for mode in device.transmitters:
        for fact in dict.fromkeys(_inputs_of(mode)):
            shared.setdefault((mode.radio, *fact), []).append(mode)
    facts = [(_whose(device, modes), *fact[1:]) for fact, modes in shared.items()]
    for exposure in device.exposures:
        radios_by_value: dict[Value, list[str]] = {}
        for radio, value in exposure.distances_mm.items():
            radios_by_value.setdefault(value, []).append(radio)
        for value, radios in radios_by_value.items():
            key = f"distance of {listed(radios)}" if len(radios_by_value) > 1 else "distance"
            facts.append((exposure.name, key, value.text, origin(value)))
    optional = {"antenna spacing": device.antenna_spacing_mm, "margin": device.margin_db}
    facts += [("the product", key, value.text, origin(value)) for key, value in optional.items() if value]
    by_line: dict[tuple[str, str], list[str]] = {}
    for whose, key, text, source in facts:
        by_line.setdefault((whose, cells.unticked(source)), []).append(f"{key} {text}")
    rows = ({"Of": whose, "Input": "; ".join(texts), "Source": at} for (whose, at), texts in by_line.items())
    return table("", rows, "grid")


def _inputs_of(mode: Transmitter) -> Iterator[tuple[str, str, str]]:
    yield "frequency", str(mode.frequency), str(mode.frequency.location)
    values: list[tuple[str, Value | None]] = [
        *mode.values,
        *((key.replace("_", " "), value) for key, value in mode.band_facts.items() if key in KEYS),
        ("measured power", mode.measured_power_dbm),
        *((f"{LAB_QUANTITIES[lab.quantity]} (report {lab.report})", lab.result) for lab in mode.measured),
    ]
    for key, value in values:
        if value:
            yield key.replace("duty_", "duty ").replace("field_", "field "), value.text, origin(value)
    for grant in mode.grants:
        for key, limit in grant.limits.items():
            yield f"certified {key.replace('_', ' ')}", grant.text_of(key), str(limit.location)


def record(device: Device, every: Iterable[Pack], checkout: Checkout, *, strict: bool) -> Iterator[Block]:
    packs = (f"{pack.id} ({f'own pack, {pack.path}' if pack.path else 'built in'})" for pack in every)
    pairs = [
        ("Calculated by", f"rfcheck {__version__}" + (", with --strict" if strict else "")),
        ("Declaration", device.path),
        *([("Variant", device.variant.label)] if device.variant.label else []),
        *(
            [("Build", " ".join([f"{device.variant.build}.", *map(cells.unticked, device.variant.notes)]))]
            if device.variant.build
            else []
        ),
        ("Rule packs", ", ".join(packs)),
        ("Commit", checkout.commit or "none: the files are not under version control, or not yet committed"),
    ]
    if checkout.commit:
        pairs.append(("Working tree", "dirty: it differs from the commit" if checkout.dirty else "clean"))
        if checkout.uncommitted:
            pairs.append(("Read, but not in the commit", ", ".join(checkout.uncommitted)))
    yield Facts(pairs)


def sign_off() -> list[Block]:
    rows = [
        {"Role": role, "Name and title": " ", "Signature": " ", "Date": " "}
        for role in ("Prepared by", "Reviewed by")
    ]
    return table("", rows, "form")
