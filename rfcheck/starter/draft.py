"""The text of a starter declaration."""

import json
import re
import textwrap
from collections.abc import Iterator

from rfcheck.bindings.spec import preset
from rfcheck.errors import Problem
from rfcheck.hardware.antennas import Antenna
from rfcheck.parse.blanks import ADVICE, BLANK
from rfcheck.starter.scan import Radio, Scan

PACKS = ("fcc-2021", "fcc-bands", "ised-issue6", "ised-bands")
SCHEMA = "rfcheck.schema.json"
REMINDER = f"# Replace each {BLANK}, then run `rfcheck check`. Every quantity needs its unit."


def modeline(schema: str) -> str:
    """The comment that gives yaml-language-server the schema, by its path from the declaration."""
    return f"# yaml-language-server: $schema={schema if schema.startswith('.') else './' + schema}\n"


def declaration(name: str, found: Scan, *, asks_gain: bool = False) -> str:
    """A new declaration. A gain about to be given is bound to the antenna, if only one is possible."""
    is_sure = asks_gain and len(found.radios) < 2 and [one.is_antenna for one in found.antennas] == [True]
    is_sure = is_sure and len(found.antennas[0].names) == 1
    gain = _bound_gain(found.antennas[0]) if is_sure else _blank("gain", 4)
    lines = [
        REMINDER,
        "rfcheck: 1",
        "device:",
        f"  name: {scalar(name)}",
        "# Exposure and band limits for a filing today in the US and Canada. See `rfcheck rules list`.",
        f"rules: [{', '.join(PACKS)}]",
        *_firmware(found),
        "exposure:",
        "  # One entry for each way in which people meet the product.",
        "  normal-use:",
        *_blank("distance", 4),
        "radios:",
    ]
    for radio in found.radios:
        lines += _radio(radio, gain)
    if not found.radios:
        blanks = (line for key in ("frequency", "power", "tolerance") for line in _blank(key, 4))
        lines += ["  radio:", *blanks, *gain]
    if found.antennas and not is_sure:
        lines += ["  # So that another antenna is judged, put one of these in place of a radio's gain:"]
        lines += map(_offer, found.antennas)
    if found.leads:
        lines += [
            "  # These may set a TX power too. Check what each means, and its unit, before you bind it:"
        ]
        lines += [f"  #   power: {{define: {lead.name}, unit: dBm}}" for lead in found.leads]
    if len(found.radios) > 1:
        lines += ["# Write `none` if no two of them can ever transmit at once.", "simultaneous: all"]
    return "\n".join(lines) + "\n"


def _firmware(found: Scan) -> Iterator[str]:
    yield "# The product's sources. Every setting in them that a preset knows must be read by a radio."
    if not (found.ignore or found.watch) and len(found.paths) == 1:
        yield f"firmware: {scalar(found.paths[0])}"
        return
    yield from ("firmware:", f"  paths: [{', '.join(map(scalar, found.paths))}]")
    if found.ignore:
        yield from (
            "  # Nothing here is looked at. Remove an entry if the product is built from it.",
            "  ignore:",
        )
        yield from (
            f"    - {{path: {scalar(one.path)}, reason: {scalar(one.reason)}}}" for one in found.ignore
        )
    if found.watch:
        yield from ("  # A change to one of these may change the power, and gives a warning.", "  watch:")
        yield from (f"    - {{path: {scalar(path)}, setting: {name}}}" for path, name in found.watch)


def _files(antenna: Antenna) -> str:
    files = ", ".join(map(scalar, antenna.files))
    return f"[{files}]" if len(antenna.files) > 1 else files


def _offer(antenna: Antenna) -> str:
    table = ", ".join(f"{scalar(name)}: {BLANK}" for name in antenna.names)
    return f"  #   gain: {{from: {_files(antenna)}, part: {scalar(antenna.designator)}, map: {{{table}}}}}"


def _bound_gain(antenna: Antenna) -> list[str]:
    return [
        "    gain:",
        f"      from: {_files(antenna)}",
        f"      part: {scalar(antenna.designator)}",
        "      # The peak gain of each antenna that may be fitted, from its data sheet.",
        "      map:",
        f"        {scalar(antenna.names[0])}: {BLANK}",
    ]


def _radio(radio: Radio, gain: list[str]) -> Iterator[str]:
    starter = preset(radio.preset)["starter"]
    yield from _comment(f"{preset(radio.preset)['title'].text}. {starter.text_of('caution')}", 2)
    yield f"  {radio.name}:"
    band = starter.text_of("frequency")
    yield from [f"    frequency: {band}"] if band else _blank("frequency", 4)
    if isinstance(radio.reading, Problem) and not radio.needs_ceiling:
        yield from _blank("power", 4)
    else:
        yield from ("    power:", f"      preset: {radio.preset}")
        yield from _blank("ceiling", 6) if radio.needs_ceiling else ()
    yield from _blank("tolerance", 4)
    yield from gain
    if starter.get("asks_for_amplifier"):
        yield from _blank("amplifier", 4)
    else:
        yield "    # amplifier: 20 dB  # Only if there is an external one."


def _blank(key: str, indent: int) -> list[str]:
    advice = ADVICE[key].replace("`", "")
    return [*_comment(f"{advice[0].upper()}{advice[1:]}.", indent), f"{' ' * indent}{key}: {BLANK}"]


def _comment(text: str, indent: int) -> list[str]:
    start = " " * indent + "# "
    return textwrap.wrap(text, 100, initial_indent=start, subsequent_indent=start)


def scalar(text: str) -> str:
    """Text as YAML, in quotes unless it is plainly safe without."""
    if re.fullmatch(r"(?!(?i:true|false|null)$)(?!\.\d)[A-Za-z.][A-Za-z0-9_./*' -]*(?<! )", text):
        return text
    return json.dumps(text, ensure_ascii=not text.isprintable())
