"""How near a person may come, and how much gain an antenna may have, under each pack."""

from collections.abc import Iterator, Sequence

from rfcheck.exhibit import cells
from rfcheck.exhibit.blocks import Alert, Block, Number, Paragraph, table
from rfcheck.exhibit.cells import MARK, marked
from rfcheck.findings.advice import listed
from rfcheck.model.device import Device
from rfcheck.model.dossier import GreatestGain, Separation
from rfcheck.model.pack import Pack
from rfcheck.model.report import Bound
from rfcheck.units import NOISE, length


def least_distances(found: Sequence[Separation]) -> Iterator[Block]:
    yield from table("", map(_distance, found))
    text = (
        "From the least distance outwards, every distance passes, with sums, lab results and the grant "
        "counted, and waivers not. The verdicts are for the declared distances."
    )
    if len({radio for one in found for radio in one.radios}) > 1:
        text += (
            " Radios that share a declared distance and transmit together move together. The others stay as "
            "declared, so two rows may not be reachable at once."
        )
    if any(one.unchecked for one in found):
        text += f" {MARK} There, the pass rests on unchecked figures."
    yield Paragraph(text, "aside")


def greatest_gains(found: Sequence[GreatestGain], device: Device) -> Iterator[Block]:
    if not found:
        return
    yield from table("", (_gain(one, device) for one in found))
    modes = {mode for one in found for mode in one.modes}
    text = (
        "Up to this gain, every mode of the row passes at its declared conducted power and distance, with "
        "sums, lab results and the grant counted."
    )
    if device.band_packs:
        text += " Of the rows for the same modes, the least counts."
    else:
        text += " A band's own limit on radiated power may allow less."
    if len(device.radios) > 1:
        text += " The other radios stay as declared, so two rows may not be reachable at once."
    if len(modes) < len(device.transmitters):
        text += " None is given for a radiated figure without the one gain that it was measured with."
    if any(len(mode.chains) > 1 for mode in modes):
        text += " Of MIMO chains it is the best antenna's, and the others rise with it."
    if any(one.unchecked for one in found):
        text += f" {MARK} There, the pass rests on unchecked figures."
    yield Paragraph(text, "aside")


def _distance(one: Separation) -> dict[str, str]:
    mm = one.least.value
    if mm is None:
        least: str = Alert("none passes")
    else:
        text = length(mm) if mm else "any"
        least = Alert(text) if mm > one.declared_mm else Number(text)
    return {
        "Rules": one.pack.title,
        "Condition": one.exposure.name,
        "Radios": listed(one.radios, most=40),
        "Declared": Number(length(one.declared_mm)),
        "Least distance": marked(least, one.unchecked),
        "Set by": _obstacle(one.pack, one.least),
    }


def _gain(one: GreatestGain, device: Device) -> dict[str, str]:
    bound, first = one.greatest_dbi, one.modes[0]
    in_band = [mode for mode in device.modes(first.radio) if mode.frequency.bands == first.frequency.bands]
    greatest: str = Number("any") if bound.attainable else Alert("none passes")
    if bound.value is not None:
        over = one.declared_dbi is not None and one.declared_dbi > bound.value + NOISE
        text = cells.level(bound.value).removesuffix("0")
        greatest = Alert(text) if over else Number(text)
    return {
        "Radio": first.radio,
        "Band": str(first.frequency),
        "Modes": ", ".join(mode.mode or "" for mode in one.modes) if len(one.modes) < len(in_band) else "",
        "Rules": one.pack.title,
        "Declared (dBi)": cells.level(one.declared_dbi) or Number("unknown"),
        "Greatest (dBi)": marked(greatest, one.unchecked),
        "Set by": _obstacle(one.pack, bound),
    }


def _obstacle(pack: Pack, bound: Bound) -> str:
    """The title of what sets a bound. The search names a rule by its id, which the exhibit does not use."""
    titles = {rule.id: rule.title for rule in (*pack.rules, *pack.group_rules)}
    titles |= {"sum": pack.sum.title, "measured": "The lab result"}
    first, _, rest = bound.set_by.partition(" ")
    if first != pack.id:
        return bound.set_by.capitalize()
    return titles.get(rest.partition(" ")[0], "No rule applies")
