"""The text of a starter declaration."""

import json
import re
import textwrap
from collections.abc import Iterator

from rfcheck.bindings.spec import preset
from rfcheck.errors import Location
from rfcheck.hardware.antennas import Antenna
from rfcheck.model.device import Value
from rfcheck.parse.blanks import ADVICE, BLANK
from rfcheck.parse.document import Node
from rfcheck.starter.scan import Radio, Scan

PACKS = ("fcc-2021", "fcc-bands", "ised-issue6", "ised-bands")
SCHEMA = "rfcheck.schema.json"
REMINDER = f"# Replace each {BLANK}, then run `rfcheck check`. Every quantity needs its unit."
_LONGEST_LIST, _EVERY = 400, '"*"'


def modeline(schema: str) -> str:
    """The comment that gives yaml-language-server the schema, by its path from the declaration."""
    return f"# yaml-language-server: $schema={schema if schema.startswith('.') else './' + schema}\n"


def declaration(name: str, found: Scan, *, asks_gain: bool = False) -> str:
    """A new declaration. A gain about to be given is bound to the antenna, if only one is possible."""
    is_sure = asks_gain and len(found.radios) < 2 and [one.is_antenna for one in found.antennas] == [True]
    is_sure = is_sure and len(found.antennas[0].names) == 1
    blank = _Blanks()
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
        *blank("distance", 4),
        "radios:",
    ]
    for radio in found.radios or [Radio("radio", "", "", "")]:
        lines += _radio(radio, blank, found.antennas[0] if is_sure else None)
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
    return "\n".join([*lines, *_builds(found)]) + "\n"


def _builds(found: Scan) -> Iterator[str]:
    system, sold, others, _ = found.builds

    def build(value: str) -> str:
        return f"{{{system}: {value}}}"

    if len(sold) == 1 and not others:
        [name] = sold
        yield f"build: {build(f'[{name}]' if system == 'defines' else scalar(name))}"
    elif sold:
        yield from ("# Each is judged by itself, with its own keys laid over those above.", "variants:")
        for name in sold:
            off = ", ".join(f"{radio}: null" for radio in found.off[name])
            yield f"  {scalar(name)}: {{build: {build(scalar(name))}{f', radios: {{{off}}}' if off else ''}}}"
    if others:
        names = f"[{', '.join(map(scalar, others))}]"
        key = next(key for key in ("others", "other builds") if key not in sold)
        skipped = build(names if len(names) < _LONGEST_LIST else _EVERY)
        yield f"  {key}: {{build: {skipped}, skip: not declared here}}"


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


class _Blanks:
    """Writes the lines that the user fills in. The advice on a key stands at the first of its kind."""

    def __init__(self) -> None:
        self._advised: set[str] = set()

    def is_first(self, key: str) -> bool:
        is_new = key not in self._advised
        self._advised.add(key)
        return is_new

    def __call__(self, key: str, indent: int) -> list[str]:
        advice = ADVICE[key].replace("`", "")
        comment = _comment(f"{advice[0].upper()}{advice[1:]}.", indent) if self.is_first(key) else []
        return [*comment, f"{' ' * indent}{key}: {BLANK}"]


def _radio(radio: Radio, blank: _Blanks, antenna: Antenna | None) -> Iterator[str]:
    starter = preset(radio.preset)["starter"] if radio.preset else Node({}, Location(""))
    yield from _comment(f"{radio.title}. {starter.text_of('caution')}", 2) if radio.title else ()
    yield f"  {radio.name}:"
    band = starter.text_of("frequency")
    yield from [f"    frequency: {band}"] if band else blank("frequency", 4)
    if radio.needs_ceiling:
        yield from ("    power:", f"      preset: {radio.preset}", *blank("ceiling", 6))
    elif isinstance(radio.reading, Value):
        yield f"    power: {{preset: {radio.preset}}}"
    else:
        yield from [f"    technology: {scalar(radio.technology)}"] if radio.technology else ()
        yield from blank("power", 4)
    yield from blank("tolerance", 4)
    yield from _bound_gain(antenna) if antenna else blank("gain", 4)
    if radio.asks_for_amplifier:
        yield from blank("amplifier", 4)
    elif radio.preset and blank.is_first("no amplifier"):
        yield "    # amplifier: 20 dB  # Only if there is an external one."


def _comment(text: str, indent: int) -> list[str]:
    start = " " * indent + "# "
    return textwrap.wrap(text, 100, initial_indent=start, subsequent_indent=start)


def scalar(text: str) -> str:
    """Text as YAML, in quotes unless it is plainly safe without."""
    if re.fullmatch(r"(?!(?i:true|false|null)$)(?!\.\d)[A-Za-z.][A-Za-z0-9_./*' -]*(?<! )", text):
        return text
    return json.dumps(text, ensure_ascii=not text.isprintable())
