"""Patches that a repository applies to other source. What they add or remove is theirs."""

import re
from collections.abc import Callable

from rfcheck.source.languages import language_of
from rfcheck.source.statements import SIGNATURE, Statement, blanked
from rfcheck.tree.text import File

_FILE = re.compile(r"^\+\+\+ (\S+).*", re.MULTILINE)
Parse = Callable[[File], tuple[str, list[Statement]]]


def parse(text: str, parse_file: Parse) -> tuple[str, list[Statement]]:
    """The text without its comments and markers, and the items on lines that it adds or removes."""
    heads = list(_FILE.finditer(text))
    if not heads:
        return blanked(text), []
    code, items = [blanked(text[: heads[0].start()])], []
    for head, following in zip(heads, [*heads[1:], None], strict=True):
        part = text[head.start() : following.start() if following else None]
        if language_of(head[1]) in ("", "patch"):
            code.append(blanked(part))
            continue
        added, removed = (parse_file(File(head[1], _side(part, sign))) for sign in "+-")
        for sign, (_, found) in zip("+-", (added, removed), strict=True):
            items += [
                item._replace(
                    start=item.start + head.start(),
                    end=item.end + head.start(),
                    operator=item.operator if sign == "+" else "removes",
                )
                for item in found
                if item.kind == SIGNATURE or f"\n{sign}" in part[part.rfind("\n", 0, item.start) : item.end]
            ]
        rows = zip(added[0].split("\n"), removed[0].split("\n"), strict=True)
        code.append("\n".join(new if new.strip() else old for new, old in rows))
    return "".join(code), items


def _side(part: str, sign: str) -> str:
    """The patched file as it is after (`+`) or before (`-`), with every offset kept."""
    return "\n".join(
        f" {line[1:]}" if line[:1] in (sign, " ") and not line.startswith(sign * 3 + " ") else " " * len(line)
        for line in part.split("\n")
    )
