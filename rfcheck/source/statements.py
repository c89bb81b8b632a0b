"""The small statements that source of any language is cut into. A setting is one of them."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from rfcheck.tree.text import File

Tokens = tuple[str, ...]

MAX_CHARACTERS = 1 << 20
"""A larger file is not cut into items."""

DEFINE = "define"
"""A macro, a build flag or a config line: a name that the whole build sees."""
ASSIGN, ENTRY, CALL, RETURN, LIMIT, COMMAND = "assign", "entry", "call", "return", "limit", "command"
SIGNATURE = "signature"
"""A function, a macro with parameters or a struct. Each argument is the name of a parameter or field."""

NAMING = ("name", "key", "id")
"""Keys whose value names the entries beside them, as in `{name: power, default: 20}`."""

TOKEN = re.compile(
    r""""(?:\\.|[^"\\\n])*+"?|'(?:\\.|[^'\\\n])*+'|[A-Za-z_$][\w$]*|\.?\d[\w.]*"""
    r"|->|::|=>|<<=?|>>=?|[-+*/|&^<>=!:]=+|&&|\|\||\S"
)


class Statement(NamedTuple):
    kind: str
    name: str
    """What is set or called. For a `return`, the function."""
    arguments: tuple[Tokens, ...]
    """Whatever is not a call has one: its value."""
    start: int
    end: int
    owners: Tokens = ()
    """The objects or keys that lead to the name, the outermost first."""
    scope: str = ""
    """The function or section that it stands in."""
    guard: str = ""
    """The innermost condition that it stands under."""
    operator: str = ""
    """Where that is not a plain `=`. For a `DEFINE`, how it is given, such as `-D` or `default`."""

    @property
    def tokens(self) -> Tokens:
        return self.arguments[0] if len(self.arguments) == 1 else tuple(chain.from_iterable(self.arguments))

    @property
    def content(self) -> tuple[object, ...]:
        """What must differ for it to have changed."""
        return self.name, self.operator, self.arguments


class Source:
    """A file. Many that are looked at need no items, so it is cut into them only when they are asked for."""

    def __init__(self, file: File, code: str, cut: Callable[[], list[Statement] | None]) -> None:
        self.file, self._cut = file, cut
        self.code = code
        """The text with its comments blanked out, so that offsets are those of the file."""

    @property
    def items(self) -> list[Statement]:
        return self._items or []

    @property
    def is_tangled(self) -> bool:
        """Whether it could not be cut into items."""
        return self._items is None

    @cached_property
    def named(self) -> dict[str, list[Statement]]:
        """The items by their own name."""
        found: dict[str, list[Statement]] = {}
        for item in self.items:
            found.setdefault(item.name, []).append(item)
        return found

    def using(self, name: str) -> list[Statement]:
        """The items that have this name in their value."""
        likely = (item for item, value in self._values if name in value)
        return [item for item in likely if any(name in names_in(token, item) for token in item.tokens)]

    @cached_property
    def _values(self) -> list[tuple[Statement, str]]:
        return [(item, " ".join(item.tokens)) for item in self.items if item.kind != SIGNATURE]

    @cached_property
    def _items(self) -> list[Statement] | None:
        return self._cut()


class Placed(NamedTuple):
    item: Statement
    source: Source


def is_name(token: str) -> bool:
    return token[:1].isalpha() or token[:1] in ("_", "$")


def is_number(token: str) -> bool:
    return token.lstrip("\"'.+-")[:1].isdigit()


def names_in(token: str, item: Statement) -> Sequence[str]:
    """The names that one of an item's tokens stands for, or has filled in."""
    if item.kind == COMMAND or (token[:1] in "\"'" and "$" in token):
        return re.findall(r"\$[({]?(\w+)", token)
    bare = token.strip("\"'$")
    return (bare,) if is_name(bare) else ()


def blanked(text: str) -> str:
    return "\n".join(" " * len(line) for line in text.split("\n"))
