"""The directives of C and devicetree."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rfcheck.source.lexer import TOKEN, Tokens, blanked

_DIRECTIVE = re.compile(
    r"^[ \t]*(#[ \t]*(define|undef|include|error|warning|pragma|(?:el)?if(?:n?def)?|else|endif)(?![\w-])"
    r"((?:.*\\[ \t]*\n)*+.*))",
    re.MULTILINE,
)
_HEAD = re.compile(r"[\s\\]*(\w+)(?:\(([^()]*)\))?")
_INCLUDE_GUARD = re.compile(r"(?i)ifndef \w*_(h|hpp|included?)_*")


class Directive(NamedTuple):
    word: str
    start: int
    end: int
    body: int
    """The offset at which the condition starts, or the body of a macro."""
    text: str
    """That condition or body."""
    guard: str
    """The innermost `#if` that holds from here on."""
    name: str = ""
    """The macro that is defined or undefined."""
    parameters: Tokens | None = None

    @property
    def tokens(self) -> Tokens:
        return tuple(token for token in TOKEN.findall(self.text) if token != "\\")

    @property
    def is_never_taken(self) -> bool:
        return self.word in ("if", "elif") and self.tokens == ("0",)


def directives_in(code: str) -> Iterator[Directive]:
    """The directives of a text without comments, less those that stand under `#if 0`."""
    guards = [""]
    dead_at = 0  # The depth of the `#if 0` that is open.
    for match in _DIRECTIVE.finditer(code):
        word, is_live = match[2], not dead_at
        found = Directive(word, match.start(1), match.end(), match.start(3), match[3], guards[-1])
        if word.startswith(("if", "el", "endif")):
            test = " ".join([word, *found.tokens])
            if word.startswith("if"):
                guards.append(guards[-1] if _INCLUDE_GUARD.fullmatch(test) else test)
            elif len(guards) > 1:
                if dead_at == len(guards):
                    dead_at, is_live = 0, True
                closed = guards.pop()
                if word != "endif":
                    guards.append(f"not {closed}" if word == "else" else test)
            if found.is_never_taken and not dead_at:
                dead_at = len(guards)
            found = found._replace(guard=guards[-1])
        elif word in ("define", "undef") and (head := _HEAD.match(code, found.body, found.end)):
            listed = None if head[2] is None else tuple(one.strip(" \t\n\\") for one in head[2].split(","))
            body = code[head.end() : found.end].rstrip()
            found = found._replace(name=head[1], parameters=listed, body=head.end(), text=body)
        if is_live:
            yield found


def dead_parts(directives: list[Directive], length: int) -> Iterator[tuple[int, int]]:
    """The stretches of a text that stand under `#if 0`."""
    for number, directive in enumerate(directives, 1):
        if directive.is_never_taken:
            yield directive.end, directives[number].start if number < len(directives) else length


def without(code: str, parts: Iterable[tuple[int, int]]) -> str:
    """The text with spaces in place of these stretches, which must be in order."""
    kept, done = list[str](), 0
    for start, end in parts:
        kept += code[done:start], blanked(code[start:end])
        done = end
    return "".join(kept) + code[done:]
