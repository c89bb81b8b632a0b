"""Adds keys to the text of a declaration, and leaves every other byte as it is.

Each edit is tried in the places where it may belong. The first that parses to what was meant is kept.
"""

import codecs
import json
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any

from rfcheck.errors import InputError, Location, invalid
from rfcheck.parse.document import Node, parse
from rfcheck.starter.draft import scalar
from rfcheck.tree.text import decode, encoding_of

_MOST_TRIED = 300
_FIGURE_OR_FINGERPRINT = re.compile(r"-?\d[\d.-]* [A-Za-z%]+|[0-9a-f]{4}(-[0-9a-f]{4}){3}")


def with_value(data: bytes, path: str, keys: Sequence[str], value: Any) -> bytes:
    """The file with a value at a path of keys.

    A map joins the map that is there, and a list the list. A list also takes in a map as its first item.
    Either takes the place of `null`.
    """
    encoding = encoding_of(data)
    errors = "surrogateescape" if encoding == "utf-8" else "surrogatepass"
    root = parse(decode(data), path)
    node, rest = root, list(keys)
    while rest and node.get(rest[0]):
        node = node[rest.pop(0)]
    for key in reversed(rest):
        value = {key: value}
    wanted = _joined(root.plain(), keys[: len(keys) - len(rest)], value)
    with suppress(UnicodeError):
        text = _Text(codecs.decode(data, encoding, errors))
        for edited in islice(text.edits(node, value), _MOST_TRIED):
            with suppress(InputError):
                if parse(decode(data := edited.encode(encoding, errors)), path).plain() == wanted:
                    return data
    fix = "write this part without an alias, with one key on each line, and run this again"
    place = node.key_location or Location(path)
    raise invalid(f"`{keys[-1]}` cannot be added to this layout without changing it", place, fix)


def _joined(document: Any, keys: Sequence[str], value: Any) -> Any:
    parent = whole = {"": json.loads(json.dumps(document))}  # A copy in which no alias is shared.
    *above, key = "", *keys
    for name in above:
        parent = parent[name]
    part = parent[key]
    if part is None:
        parent[key] = value
    elif isinstance(value, list):
        parent[key] = [*(part if isinstance(part, list) else [part]), *value]
    else:
        parent[key] = part | value
    return whole[""]


class _Text:
    """A file's text, and the ways in which a value can be written into it."""

    def __init__(self, text: str) -> None:
        self.text, self.is_json = text, bool(re.match(r'\ufeff?\s*\{\s*"', text))
        self.lines = re.findall(r"[^\r\n]*(?:\r*\n|\r)|[^\r\n]+", text)
        self.newline = self.lines[0][len(self.lines[0].rstrip("\r\n")) :] or "\n"
        self.has_code_page = bool(re.search("[\udc80-\udcff]", text))

    def edits(self, node: Node, value: Any) -> Iterator[str]:
        is_flow = re.compile(r"(?:&\S+\s+)?[\[{]").match(self.text, self.offset(node.location))
        if node.value is None:
            return self.in_place_of_null(node, value)
        if isinstance(value, list) and isinstance(node.value, dict):
            return self.around_flow(node, value) if is_flow else self.around_block(node, value)
        return self.into_flow(node, value) if is_flow else self.into_block(node, value)

    def in_place_of_null(self, node: Node, value: Any) -> Iterator[str]:
        null = re.compile(r"([^:]*:)(?:([ \t]*)(?:null|Null|NULL|~))?([^\r\n]*)")
        if found := null.match(self.text, self.offset(node.key_location)):
            head, comment = self.text[: found.end(1)], found[3] and (found[2] or "") + found[3]
            rows = self.indented(self.block(value), node.key_location.column + 2).removesuffix(self.newline)
            yield f"{head}{comment}{self.newline}{rows}{self.text[found.end() :]}"
            yield f"{head} {self.flow(value)}{self.text[found.start(3) :]}"

    def around_flow(self, node: Node, items: list[Any]) -> Iterator[str]:
        start = self.offset(node.location)
        for end in re.compile("}").finditer(self.text, start):
            listed = ", ".join([self.text[start : end.end()], *map(self.flow, items)])
            yield f"{self.text[:start]}[{listed}]{self.text[end.end() :]}"

    def around_block(self, node: Node, items: list[Any]) -> Iterator[str]:
        start, added = self.offset(node.location), self.indented(self.block(items), node.location.column)
        first = self.lines[node.location.line - 1][node.location.column - 1 :]
        for end in self.possible_ends(node):
            item = "  ".join([f"- {first}", *self.lines[node.location.line : end]]).rstrip("\r\n")
            yield f"{self.text[:start]}{item}{self.newline}{added}{''.join(self.lines[end:])}"

    def into_flow(self, node: Node, value: Any) -> Iterator[str]:
        added = self.flow(value)[1:-1]
        if node.value:
            first = _first_place(node)
            is_spread = first.line > node.location.line
            added = f",{self.newline}{' ' * (first.column - 1)}{added}" if is_spread else f", {added}"
        for end in re.compile(r",?\s*[\]}]").finditer(self.text, self.offset(_last_place(node))):
            yield f"{self.text[: end.start()]}{added}{self.text[end.start() :]}"

    def into_block(self, node: Node, value: Any) -> Iterator[str]:
        place = _first_place(node) if node.fields else node.location
        added = self.indented(self.block(value), place.column)
        for end in self.possible_ends(node):
            head = "".join(self.lines[:end])
            yield (
                head
                + ("" if head.endswith(("\r", "\n")) else self.newline)
                + added
                + "".join(self.lines[end:])
            )

    def possible_ends(self, node: Node) -> range:
        return range(min(_last_place(node).line, len(self.lines)), len(self.lines) + 1)

    def offset(self, place: Location) -> int:
        has_mark = place.line == 1 and self.text.startswith("\ufeff")
        return sum(map(len, self.lines[: place.line - 1])) + place.column - 1 + has_mark

    def indented(self, rows: Iterator[str], column: int) -> str:
        return "".join(f"{' ' * (column - 1)}{row}{self.newline}" for row in rows)

    def block(self, value: Any) -> Iterator[str]:
        if isinstance(value, list):
            for item in value:
                first, *others = self.block(item)
                yield from (f"- {first}", *(f"  {row}" for row in others))
            return
        for key, part in value.items():
            is_list_of_maps = isinstance(part, list) and any(isinstance(item, dict) for item in part)
            if isinstance(part, dict) or is_list_of_maps:
                yield from (f"{self.flow(key)}:", *(f"  {row}" for row in self.block(part)))
            else:
                yield f"{self.flow(key)}: {self.flow(part)}"

    def flow(self, value: Any) -> str:
        if isinstance(value, dict):
            return (
                "{" + ", ".join(f"{self.flow(key)}: {self.flow(part)}" for key, part in value.items()) + "}"
            )
        if isinstance(value, list):
            return "[" + ", ".join(map(self.flow, value)) + "]"
        if not self.is_json and (scalar(value) == value or _FIGURE_OR_FINGERPRINT.fullmatch(value)):
            return str(value)
        return "".join(map(self.escaped, json.dumps(value, ensure_ascii=False)))

    def escaped(self, character: str) -> str:
        """A character that the file can hold. YAML does not take the surrogate pairs that `json` writes."""
        if character.isprintable() and (character.isascii() or not self.has_code_page):
            return character
        code = ord(character)
        return f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"


def _first_place(node: Node) -> Location:
    """Where the first key or item of a map or a list stands."""
    return next(iter(node.fields.values())).key_location if node.fields else node.items[0].location


def _last_place(node: Node) -> Location:
    """Where the last thing in a node starts. The node ends there or later."""
    places = [node.location, *(leaf.location for _, leaf in node.leaves())]
    return max(places, key=lambda place: (place.line, place.column))
