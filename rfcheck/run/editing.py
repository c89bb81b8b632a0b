"""Adds keys to the text of a declaration, and leaves every other byte as it is.

Each edit is tried in the places where it may belong. The first that parses to what was meant is kept.
"""

import codecs
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from rfcheck.errors import InputError, Location, invalid
from rfcheck.parse.document import Node, parse
from rfcheck.starter.draft import scalar
from rfcheck.tree.text import decode, encoding_of

_MOST_TRIED = 300


def with_values(data: bytes, path: str, edits: Sequence[tuple[Sequence[str], Any]]) -> bytes:
    """The file with each value at its path of keys. It joins a map or a list that is there."""
    encoding = encoding_of(data)
    errors = "surrogateescape" if encoding == "utf-8" else "surrogatepass"
    text, root = codecs.decode(data, encoding, errors), parse(decode(data), path)
    for keys, value in edits:
        node, rest = root, list(keys)
        while rest and node.get(rest[0]):
            node = node[rest.pop(0)]
        for key in reversed(rest):
            value = {key: value}
        wanted = _joined(root.plain(), keys[: len(keys) - len(rest)], value)
        for edited in _insertions(text, node, value, is_json=path.lower().endswith(".json")):
            with suppress(InputError, UnicodeError):
                if (parsed := parse(decode(edited.encode(encoding, errors)), path)).plain() == wanted:
                    text, root = edited, parsed
                    break
        else:
            fix = "write this part without an alias, as a plain map, and run this again"
            place = node.key_location or Location(path)
            raise invalid(f"`{keys[-1]}` cannot be added to this layout without changing it", place, fix)
    return text.encode(encoding, errors)


def _joined(document: Any, keys: Sequence[str], value: Any) -> Any:
    whole = part = json.loads(json.dumps(document))  # A copy in which no alias is shared.
    for key in keys:
        part = part[key]
    if isinstance(part, list):
        part.append(value)
    elif isinstance(part, dict):
        part.update(value)
    return whole


def _insertions(text: str, node: Node, value: Any, *, is_json: bool) -> Iterator[str]:
    """The text with a value at each place where a map or a list may end."""
    lines = re.findall(r"[^\r\n]*(?:\r*\n|\r)|[^\r\n]+", text)
    first = sum(map(len, lines[: node.location.line - 1]))
    start = first + node.location.column - 1 + (first == 0 and text.startswith("\ufeff"))
    is_list = isinstance(node.value, list)
    entries = [_flow(value, is_json)] if is_list else [_flow({k: v}, is_json)[1:-1] for k, v in value.items()]
    if re.match(r"(?:&\S+\s+)?[\[{]", text[start:]):
        for end in list(re.finditer(r"(,?)\s*[\]}]", text[start:]))[:_MOST_TRIED]:
            at = start + end.start()
            yield f"{text[:at]}{', ' if node.value else ''}{', '.join(entries)}{text[at:]}"
        return
    children = node.items if is_list else list(node.fields.values())
    place = node.location if is_list or not children else children[0].key_location
    newline = lines[0][len(lines[0].rstrip("\r\n")) :] or "\n"
    rows: Iterable[str] = [f"- {entries[0]}"] if is_list else _block(value)
    added = "".join(f"{' ' * (place.column - 1)}{row}{newline}" for row in rows)
    last = max((child.location.line for child in children), default=place.line)
    for number in range(last, min(len(lines), last + _MOST_TRIED) + 1):
        head = "".join(lines[:number])
        yield head + ("" if head.endswith(("\r", "\n")) else newline) + added + "".join(lines[number:])


def _block(keys: dict[str, Any]) -> Iterator[str]:
    for key, value in keys.items():
        if isinstance(value, dict):
            yield from (f"{scalar(key)}:", *(f"  {row}" for row in _block(value)))
        else:
            yield f"{scalar(key)}: {_flow(value, False)}"


def _flow(value: Any, is_json: bool) -> str:
    if is_json:
        return json.dumps(value)
    if isinstance(value, dict):
        return "{" + ", ".join(f"{scalar(key)}: {_flow(part, is_json)}" for key, part in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(_flow(part, is_json) for part in value) + "]"
    return value if re.fullmatch(r"-?\d[\d.-]* [A-Za-z%]+", value) else scalar(value)
