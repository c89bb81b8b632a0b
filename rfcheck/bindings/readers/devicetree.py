"""Devicetree sources and overlays. They are read alone, so labels and includes may be missing."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from rfcheck.bindings.readers.define import Header, evaluated, headers_of, macros_at
from rfcheck.bindings.setting import (
    MAX_SETTINGS,
    Gap,
    Query,
    Reading,
    Setting,
    at_most,
    number_in,
    overlay,
    too_many,
    unresolved,
    wildcard,
)
from rfcheck.source.expressions import Token
from rfcheck.source.facts import Offset, source_of
from rfcheck.source.macros import Macro
from rfcheck.tree.text import File

_STATEMENT = re.compile(r'((?:&\{[^{}\n]*\}|"[^"\n]*"|[^{};])*+)([{};]|\Z)')
_LABEL = re.compile(r"(?<!\w)(\w+):")
_GROUP = re.compile(r'(?:/bits/\s*\d+\s*)?<((?:<<|>>|[^<>])*+)>|"([^"]*)"|([^,\s]+)')
_MAX_PATH = 1000
MAX_COMPARED = 1_000_000


class _Property(NamedTuple):
    node: str
    """The path, which may start at a `&label`. Empty for a property outside any node."""
    words: list[str]
    """What stands before the `=`, without labels."""
    value: str | None
    start: int
    end: int


def read(layers: Sequence[File], query: Query) -> Reading:
    headers, wanted = headers_of(layers), wildcard(query.names)
    # A label may move to a new node once the old one is deleted.
    labels = {label: node for layer in layers for label, node in _parse(layer)[1].items()}
    kept: Reading = []
    compared = 0
    for n, layer in enumerate(layers):
        reading: Reading = []
        before, labels = labels, labels | _parse(layer)[1]
        is_conditional = _conditional(headers[n])
        for statement in _parse(layer)[0]:
            name, is_deletion = statement.words[-1], "/delete-node/" in statement.words
            if not (is_deletion or wanted(name)):
                continue
            final = not (is_conditional(statement.start + 1) or is_conditional(statement.end - 1))
            if is_deletion:
                if (compared := compared + len(kept) + len(reading)) > MAX_COMPARED:
                    message = f"deleted nodes times values come to more than {MAX_COMPARED}"
                    raise unresolved(
                        message, layer.locate(statement.start, statement.end), "bind fewer files"
                    )
                target = _child(statement.node, name)
                nodes = {_resolved(target, before), _resolved(target, labels)}
                kept, reading = (_without(nodes, part, final=final) for part in (kept, reading))
            else:
                symbol = f"{name} {_resolved(statement.node, labels)}"
                macros = macros_at(headers, n, statement.start)
                reading += at_most(_reading(symbol, statement, layer, query, macros, final=final), query)
            if len(kept) + len(reading) > MAX_SETTINGS:
                raise too_many(query)
        # A property outside any node belongs to whichever node includes its file.
        bare = {
            item.symbol.split(" ")[0] + " " for item in reading if isinstance(item, Setting) and item.final
        }
        deleted = [item for item in reading if isinstance(item, Gap) and item.needs_default]
        kept = overlay([[item for item in kept if item.symbol not in bare], reading]) + deleted
    return kept


def _conditional(header: Header) -> Callable[[int], bool]:
    """Tells whether an offset lies under an `#if`."""
    parts = sorted(header.conditional, key=lambda part: part.start)
    starts, reach = [part.start for part in parts], [0, *accumulate((part.stop for part in parts), max)]
    return lambda offset: offset < reach[bisect_right(starts, offset)]


def _without(nodes: set[str], reading: Reading, *, final: bool) -> Reading:
    """The reading after these nodes are deleted, with all that is below them."""
    below = tuple(f"{node}/" for node in nodes)
    gone = dict.fromkeys(item for item in reading if f"{item.symbol.partition(' ')[2]}/".startswith(below))
    if final:
        return [item for item in reading if item not in gone] if gone else reading
    gaps = dict.fromkeys(Gap(item.symbol, "its node may be deleted", item.location, False) for item in gone)
    return list(dict.fromkeys([*reading, *gaps])) if gone else reading


def _child(node: str, name: str) -> str:
    name = name.replace("&{", "").removesuffix("}")
    if name.startswith("/"):
        return "root" + name.rstrip("/")
    return name if name.startswith("&") else f"{node[:_MAX_PATH]}/{name}"


def _reading(
    symbol: str,
    statement: _Property,
    layer: File,
    query: Query,
    macros: Callable[[Token], list[Macro]],
    *,
    final: bool,
) -> Iterator[Setting | Gap]:
    name = statement.words[-1]
    source = source_of(layer, "c")
    location = layer.locate(source.bare_code.index(name, statement.start), statement.end)
    like = Token("", source, Offset(statement.start), macro=name, place=location)
    if "/delete-property/" in statement.words:
        yield Gap(symbol, f"{name} is deleted", location)
        return
    if statement.value is None:
        yield Setting(symbol, "y", location, final=final)
    elif not _GROUP.search(statement.value):
        yield Setting(symbol, "", location)
    for group in _GROUP.finditer(statement.value or ""):
        if group[2] is not None:
            yield Setting(symbol, group[2], location, number_in(group[2]), final=final)
            continue
        for cell in _cells(group[1] or group[3] or ""):
            for setting in evaluated(cell, like, symbol, query, macros):
                # A cell has no sign, so a built devicetree shows -4 as 0xfffffffc.
                number = setting.number
                signed = number - 2**32 if number and 2**31 <= number < 2**32 else number
                yield setting._replace(number=signed, final=final)
    if not final:
        yield Gap(symbol, f"only some `#if` branches set {name}", location, needs_default=False)


def _cells(text: str) -> Iterator[str]:
    start, depth, text = 0, 0, text.strip()
    for piece in re.finditer(r"[()]|\s+", text):
        depth += (piece[0] == "(") - (piece[0] == ")")
        if piece[0].isspace() and depth <= 0:
            yield text[start : piece.start()]
            start = piece.end()
    yield text[start:]


def _resolved(node: str, labels: dict[str, str]) -> str:
    for _ in range(10):
        head, slash, rest = node.partition("/")
        if head not in labels:
            break
        node = labels[head] + slash + rest
    return node


@lru_cache(maxsize=512)
def _parse(layer: File) -> tuple[list[_Property], dict[str, str]]:
    """The properties, and the node that each `&label` stands for."""
    labels: dict[str, str] = {}
    statements, nodes = [], [""]
    for match in _STATEMENT.finditer(source_of(layer, "c").bare_code):
        head, equals, value = match[1].partition("=")
        words = (_LABEL.sub("", head) if ":" in head else head).split()
        if match[2] == "{":
            nodes.append(_child(nodes[-1], words[-1] if words else "?"))
            labels |= {f"&{label}": nodes[-1] for label in (_LABEL.findall(head) if ":" in head else ())}
            continue
        if words:
            start = match.end(1) - len(match[1].lstrip())
            statements.append(_Property(nodes[-1], words, value if equals else None, start, match.end()))
        if match[2] == "}" and len(nodes) > 1:
            nodes.pop()
    return statements, labels
