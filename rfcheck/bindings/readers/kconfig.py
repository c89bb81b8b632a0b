"""Kconfig fragments, such as `prj.conf` and `sdkconfig`, and the defaults in a `Kconfig` file."""

import codecs
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from rfcheck.bindings.setting import MAX_SETTINGS, Gap, Query, Reading, Setting, at_most, number_in, wildcard
from rfcheck.errors import Location, quoted
from rfcheck.tree.base import Tree, Unreadable
from rfcheck.tree.text import File

_LINE = re.compile(
    r"^[ \t]*(?:"
    r"(?P<name>(?i:CONFIG_)\w+)[ \t]*=(?P<value>.*)"
    r"|# (?P<unset>CONFIG_\w+) is not set"
    r"|(?:menu)?(?:config(?:default)?|choice)\b[ \t]*(?P<entry>\w*)"
    r"|(?:default|def_(?:bool|tristate|int|hex|string))[ \t]+(?P<default>\S+).*"
    r"|(?P<verb>select|imply)[ \t]+(?P<target>\w+).*"
    r"|range[ \t]+(?P<range>\S+[ \t]+\S+).*"
    r")",
    re.MULTILINE,
)
_FOR_CHIP = re.compile(r"((?:.*/)?sdkconfig\.defaults)\.esp\w+")
_MALFORMED = "the build ignores this line, since it is not a plain `CONFIG_NAME=value`"
_MEMBER = re.compile(r"(.*?)_(?:(PLUS_|P)|(MINUS_|N))?([0-9]{1,3})")


class _Assignment(NamedTuple):
    name: str
    value: str
    location: Location
    final: bool = True
    ignored: str = ""
    """Why the build ignores it."""
    verb: str = ""
    """`select`, `imply` or `range`, for those lines."""


def read(layers: Sequence[File], query: Query) -> Reading:
    written = at_most((line for layer in layers for line in _assignments(layer, query.names)), query)
    lines = [_as_loaded(line, query.tree) for line in written]
    ranges: dict[str, dict[str, _Assignment]] = {}
    for line in (line for line in lines if line.verb == "range"):
        ranges.setdefault(line.name, {}).setdefault(line.value, line)
    found: dict[str, Reading] = {}
    selected: Reading = []
    for line in lines:
        # `=n` undoes neither a choice nor a number.
        if line.verb == "range" or (line.value == "n" and not query.guard):
            continue
        line = _in_range(line, ranges.get(line.name, {}).values())
        setting = _setting(line, query)
        kept = found.setdefault(setting.symbol, [])
        if line.final:
            kept.clear()
        kept.append(setting)
        if line.verb == "select" and query.guard:  # Nothing turns it off again.
            selected.append(setting)
        if line.ignored:
            kept.append(Gap(setting.symbol, line.ignored, line.location))
        elif not line.final and len(kept) == 1:
            kept.append(Gap(setting.symbol, "a Kconfig default may not apply", line.location, False))
    reading = [item for kept in found.values() for item in kept]
    known = set(reading)
    return reading + [setting for setting in selected if setting not in known]


def _as_loaded(line: _Assignment, tree: Tree) -> _Assignment:
    """What the text alone does not show."""
    path, reason = line.location.path, ""
    for_chip = _FOR_CHIP.fullmatch(path)
    if for_chip and _bytes(for_chip[1], tree) is None:
        reason = f"ESP-IDF ignores this file, since there is no {for_chip[1]}"
    elif line.location.line == 1 and (_bytes(path, tree) or b"").startswith(codecs.BOM_UTF8):
        reason = "the build ignores this line, since a byte order mark stands before it"
    return line._replace(final=False, ignored=reason) if reason and line.final else line


def _bytes(path: str, tree: Tree) -> bytes | None:
    try:
        return tree.read(path)
    except Unreadable:
        return None


def _in_range(line: _Assignment, ranges: Iterable[_Assignment]) -> _Assignment:
    """Outside its `range`, a value gives way to the default, and a default is moved into it."""
    for limits in ranges:
        number, (least, most) = number_in(line.value), map(number_in, limits.value.split())
        if number is None or least is None or most is None or least <= number <= most:
            continue
        if line.final:
            reason = f"the build ignores a value outside the `range` at {limits.location}"
            return line._replace(final=False, ignored=reason)
        if number < least:
            line = line._replace(value=limits.value.split()[0])
    return line


def setting_of(name: str, value: str, location: Location, query: Query) -> Setting:
    """For a symbol that is set outside a Kconfig file, as by a build flag."""
    return _setting(_Assignment(name, value, location), query)


def _setting(line: _Assignment, query: Query) -> Setting:
    plain = Setting(line.name, line.value, line.location, number_in(line.value), final=line.final)
    if line.value != "y" or query.guard:
        return plain
    # A member of a choice. The last one that is switched on wins, so they share a symbol.
    for label in sorted(query.labels, key=len, reverse=True):
        if f"_{line.name}".endswith(f"_{label}"):
            return plain._replace(symbol="mapped choice", text=label)
    member = _MEMBER.fullmatch(line.name)
    if not member or not (member[2] or member[3] or member[4] == "0"):
        return plain._replace(text=line.name, problem=f"{quoted(line.name)} does not name a level")
    level = -int(member[4]) if member[3] else int(member[4])
    return plain._replace(symbol=f"choice {member[1]}", text=line.name, number=level, unit="dBm")


@lru_cache(maxsize=1024)
def _assignments(layer: File, names: tuple[str, ...]) -> list[_Assignment]:
    wanted = wildcard(tuple("CONFIG_" + name.upper().removeprefix("CONFIG_") for name in names))
    lines = (line for line in _lines(layer.text) if wanted(line[0].upper()))
    return [_assignment(name, value, layer, match) for name, value, match in islice(lines, MAX_SETTINGS + 1)]


def _lines(text: str) -> Iterator[tuple[str, str, re.Match[str]]]:
    entry = ""
    for match in _LINE.finditer(text):
        if match["name"] or match["unset"]:
            yield match["name"] or match["unset"], "n" if match["unset"] else match["value"], match
        elif match["verb"]:
            yield f"CONFIG_{match['target']}", "y", match
        elif match["range"]:
            yield f"CONFIG_{entry}", match["range"], match
        elif match["default"] is None:
            entry = match["entry"] if "config" in match[0].split()[0] else ""
        elif entry:
            yield f"CONFIG_{entry}", match["default"], match
        else:
            yield f"CONFIG_{match['default']}", "y", match


def _assignment(name: str, written: str, layer: File, match: re.Match[str]) -> _Assignment:
    location = layer.locate(match.end() - len(match[0].lstrip()), match.end())
    if match["verb"] or match["range"]:
        return _Assignment(name.upper(), written, location, final=False, verb=match["verb"] or "range")
    value = written.strip()
    if quotes := re.match(r'"([^"]*)"', value):
        value, clean = quotes[1], written.startswith('"')
    elif switch := re.match(r"(?i)([yn])(?:es|o)?\b", value):
        value = switch[1].lower()
        clean = written.startswith(value)
    else:
        value = value.partition("#")[0].strip()
        clean = written.rstrip() == value
    # ESP-IDF marks the values that nobody chose, and lets `sdkconfig.defaults` beat them.
    if match["default"] or layer.text.endswith("# default:\n", 0, match.start()):
        return _Assignment(name.upper(), value, location, final=False)
    starts_well = match[0].startswith((f"{name}=", "#")) and name.startswith("CONFIG_")
    clean = clean and starts_well and not name.removeprefix("CONFIG_").islower()
    return _Assignment(name.upper(), value, location, final=clean, ignored="" if clean else _MALFORMED)
