"""Kconfig fragments, such as `prj.conf` and `sdkconfig`, and the defaults in a `Kconfig` file."""

import codecs
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from rfcheck.bindings.setting import (
    MAX_SETTINGS,
    Gap,
    Query,
    Reading,
    Setting,
    at_most,
    number_in,
    too_many,
    wildcard,
)
from rfcheck.errors import Location, quoted
from rfcheck.source.facts import source_of
from rfcheck.source.statements import DEFINE, Statement
from rfcheck.tree.base import Tree, Unreadable
from rfcheck.tree.text import File

_ENTRY = re.compile(r"^[ \t]*(?:(?:menu)?config(?:default)?|choice)\b", re.MULTILINE)
_NOT_SET = re.compile(r"^[ \t]*(# (CONFIG_\w+) is not set)", re.MULTILINE)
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
    written = at_most((line for layer in layers for line in _assignments(layer, query)), query)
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
    """The line, marked as ignored if the build skips it for a reason that its text does not show."""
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
        number, (least, most, *_) = number_in(line.value), [*map(number_in, limits.value.split()), None, None]
        if number is None or least is None or most is None or least <= number <= most:
            continue
        if line.final:
            reason = f"the build ignores a value outside the `range` at {limits.location}"
            return line._replace(final=False, ignored=reason)
        if number < least:
            line = line._replace(value=limits.value.split()[0])
    return line


def setting_of(name: str, value: str, location: Location, query: Query) -> Setting:
    """The setting for a symbol that is read by itself, apart from any layers."""
    return _setting(_Assignment(name, value, location), query)


def _setting(line: _Assignment, query: Query) -> Setting:
    plain = Setting(line.name, line.value, line.location, number_in(line.value), final=line.final)
    if line.value != "y" or query.guard:
        return plain
    # A member of a choice. The last one that is switched on wins, so they share a symbol.
    for label in sorted(
        (key for key in query.keys.fields_of("map") if number_in(key) is None), key=len, reverse=True
    ):
        if f"_{line.name}".endswith(f"_{label}"):
            return plain._replace(symbol="mapped choice", text=label)
    member = _MEMBER.fullmatch(line.name)
    if not member or not (member[2] or member[3] or member[4] == "0"):
        return plain._replace(text=line.name, problem=f"{quoted(line.name)} does not name a level")
    level = -int(member[4]) if member[3] else int(member[4])
    return plain._replace(symbol=f"choice {member[1]}", text=line.name, number=level, unit="dBm")


def _assignments(layer: File, query: Query) -> list[_Assignment]:
    names = tuple("CONFIG_" + name.upper().removeprefix("CONFIG_") for name in query.names)
    stems = "|".join(re.escape(max(name.removeprefix("CONFIG_").split("*"), key=len)) for name in names)
    lines = re.finditer(f"(?i)(?:{stems}).*", layer.text)
    count = sum(1 for line in islice(lines, MAX_SETTINGS + 1) if line[0])
    if count > MAX_SETTINGS:
        raise too_many(query)
    wanted = wildcard(names)
    return [line for line in _lines(layer) if wanted(line.name)] if count else []


@lru_cache(maxsize=1024)
def _lines(layer: File) -> list[_Assignment]:
    """Whatever its name, a file may be a fragment or a Kconfig file."""
    found = []
    for statement in source_of(layer, "lines").cut() or ():
        indent = layer.text[layer.text.rfind("\n", 0, statement.start) + 1 : statement.start]
        is_line = statement.kind == DEFINE and not statement.operator and not indent.strip()
        if is_line and statement.name.upper().startswith("CONFIG_"):
            found.append(_of_fragment(statement, is_indented=bool(indent)))
    for match in _NOT_SET.finditer(layer.text):
        ignored = _MALFORMED if match.start(1) > match.start() else ""
        found.append(_Assignment(match[2].upper(), "n", layer.locate(*match.span(1)), not ignored, ignored))
    for statement in source_of(layer, "kconfig").cut() or () if _ENTRY.search(layer.text) else ():
        verb, place = statement.operator, layer.locate(statement.start, statement.end)
        value = re.sub(r"(?<=-) ", "", " ".join(statement.tokens))
        found.append(
            _Assignment(statement.name.upper(), value, place, False, verb="" if verb == "default" else verb)
        )
    return sorted(found, key=lambda line: line.location)


def _of_fragment(statement: Statement, *, is_indented: bool) -> _Assignment:
    """The build takes only a plain `CONFIG_NAME=value`, so the line is held to that."""
    name, text = statement.name, statement.source.text
    line = text[statement.start : statement.start + 1000].partition("\n")[0]
    location, written = (
        statement.source.locate(statement.start, statement.start + len(line)),
        line.partition("=")[2],
    )
    value = written.strip()
    if quotes := re.match(r'"([^"]*)"', value):
        value, is_clean = quotes[1], written.startswith('"')
    elif switch := re.match(r"(?i)([yn])(?:es|o)?\b", value):
        value = switch[1].lower()
        is_clean = written.startswith(value)
    else:
        value = value.partition("#")[0].strip()
        is_clean = written.rstrip() == value
    # ESP-IDF marks the values that nobody chose, and lets `sdkconfig.defaults` beat them.
    if text.endswith("# default:\n", 0, statement.start):
        return _Assignment(name.upper(), value, location, final=False)
    is_clean &= line.startswith(f"{name}=") and name.startswith("CONFIG_") and not is_indented
    is_clean &= not name.removeprefix("CONFIG_").islower()
    return _Assignment(name.upper(), value, location, final=is_clean, ignored="" if is_clean else _MALFORMED)
