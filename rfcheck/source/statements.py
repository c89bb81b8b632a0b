"""The small statements that source of any language is cut into. A setting is one of them."""

import re
from collections.abc import Sequence
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

from rfcheck.source.lexer import Tokens, is_name

if TYPE_CHECKING:
    from rfcheck.source.facts import Source

DEFINE = "define"
"""A macro, a build flag or a config line: a name that the whole build sees."""
ASSIGN, ENTRY, CALL, RETURN, LIMIT, COMMAND = "assign", "entry", "call", "return", "limit", "command"
SIGNATURE = "signature"
"""A function, a macro with parameters or a struct. Each argument is the name of a parameter or field."""

NAMING = ("name", "key", "id")
"""Keys whose value names the entries beside them, as in `{name: power, default: 20}`."""


class Statement(NamedTuple):
    source: "Source"
    kind: str
    name: str
    """What is set or called. For a `return`, the function."""
    arguments: tuple[Tokens, ...]
    """A statement that is not a call has one: its value."""
    start: int
    end: int
    owners: Tokens = ()
    """The objects or keys that lead to the name, the outermost first."""
    scope: str = ""
    """The function or section that it stands in."""
    guard: str = ""
    """The innermost condition that it stands under."""
    operator: str = ""
    """The operator, if it is not a plain `=`. For a `DEFINE`, how it is given, such as `-D` or `default`."""

    @property
    def path(self) -> str:
        return self.source.path

    @property
    def tokens(self) -> Tokens:
        return self.arguments[0] if len(self.arguments) == 1 else tuple(chain.from_iterable(self.arguments))

    @property
    def content(self) -> tuple[str, str, tuple[Tokens, ...]]:
        """What must differ for the statement to have changed."""
        return self.name, self.operator, self.arguments

    def names_in(self, token: str) -> Sequence[str]:
        """The names that one of the statement's tokens stands for, or has filled in."""
        if self.kind == COMMAND or (token[:1] in "\"'" and "$" in token):
            return re.findall(r"\$[({]?(\w+)", token) if "$" in token else ()
        bare = token.strip("\"'$")
        return (bare,) if is_name(bare) else ()


class Tangled(Exception):
    """Cutting a file into statements would take time out of all proportion to its length."""
