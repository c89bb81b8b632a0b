"""Adds entries under `accepted` to the text of a declaration, and leaves every other byte as it is."""

import codecs
import json
import re
from collections.abc import Sequence
from contextlib import suppress

from rfcheck.errors import InputError, Location, invalid
from rfcheck.model.report import Review
from rfcheck.parse.document import Node, parse
from rfcheck.tree.text import decode, encoding_of

Entry = dict[str, str]


def with_accepted(data: bytes, path: str, reviews: Sequence[Review], reason: str) -> bytes:
    """The file with the entries added. It is parsed again, and refused if anything else has changed."""
    entries = [{"change": one.words, "reason": reason, "fingerprint": one.fingerprint} for one in reviews]
    root = parse(decode(data), path)
    earlier = root.plain().get("accepted") or []
    wanted = [{**root.plain(), "accepted": listed} for listed in (earlier + entries, entries + earlier)]
    encoding = encoding_of(data)
    errors = "surrogateescape" if encoding == "utf-8" else "surrogatepass"
    with suppress(InputError, UnicodeError):
        is_utf8 = not re.search("[\udc80-\udcff]", text := codecs.decode(data, encoding, errors))
        lines = re.findall(r"[^\r\n]*(?:\r*\n|\r)|[^\r\n]+", text)
        edited = _inserted(lines, root, entries, only_ascii=not is_utf8).encode(encoding, errors)
        if parse(decode(edited), path).plain() in wanted:
            return edited
    fix = "write the file in plain block style, with one key on each line, and run this again"
    raise invalid("`accepted` cannot be added to this layout without changing it", Location(path), fix)


def _inserted(lines: list[str], root: Node, entries: list[Entry], *, only_ascii: bool) -> str:
    def text_of(value: object) -> str:
        plain = json.dumps(value, ensure_ascii=False)
        return "".join(
            c if c.isprintable() and (c.isascii() or not only_ascii) else _escape(c) for c in plain
        )

    def offset(place: Location) -> int:
        has_mark = place.line == 1 and text.startswith("\ufeff")
        return sum(map(len, lines[: place.line - 1])) + place.column - 1 + has_mark

    text, end = "".join(lines), lines[0][len(lines[0].rstrip("\r\n")) :] or "\n"
    listed, start = root.get("accepted"), offset(root.location)
    opened = offset(listed.location) if listed else start
    if listed and listed.text:  # `null` or `~`.
        text = f"{text[:opened]}[]{text[opened + len(listed.text) :]}"
    if text[opened : opened + 1] in ("[", "{"):
        return _in_flow(text, opened, listed, [text_of(entry) for entry in entries], end)
    margin = " " * (root.location.column - 1)
    indent = " " * (listed.location.column - 1) if listed and listed.value else f"{margin}  "
    rows = [] if listed else [f"{margin}accepted:"]
    for entry in entries:
        change, reason, mark = entry.values()
        rows += [f"{indent}- change: {text_of(change)}", f"{indent}  reason: {text_of(reason)}"]
        rows += [f"{indent}  fingerprint: {mark}"]
    at = _end_of(lines, root, listed)
    head = "".join(lines[:at])
    if not head.endswith(("\r", "\n")):
        head += end
    return head + "".join(row + end for row in rows) + "".join(lines[at:])


def _escape(character: str) -> str:
    """A character as a YAML escape. YAML does not take the surrogate pairs that `json` would write."""
    code = ord(character)
    return f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"


def _in_flow(text: str, opened: int, listed: Node | None, entries: list[str], end: str) -> str:
    """The text with entries added to JSON or a flow list. They go first, so no closing bracket is sought."""
    rows = ",".join(f"{end}    {entry}" for entry in entries)
    if listed and listed.value:
        rows += ","
    added = rows if listed else f'{end}  "accepted": [{rows}{end}  ],'
    return text[: opened + 1] + added + text[opened + 1 :]


def _end_of(lines: list[str], root: Node, listed: Node | None) -> int:
    """The number of lines before the place where a block list goes on."""
    first = (listed or root).key_location.line
    later = (node.key_location.line - 1 for node in root.fields.values() if listed)
    closing = (n for n in range(first, len(lines)) if re.match(r"(\.\.\.|---)(\s|$)", lines[n]))
    at = min([*(line for line in later if line >= first), *closing, len(lines)])
    while listed and (not lines[at - 1].strip() or lines[at - 1].startswith("#")):
        at -= 1  # A comment above the next key belongs to that key.
    return at
