"""Users' text inside Markdown."""

import re
from collections.abc import Sequence

from rfcheck.output.text.console import printable

# An underscore inside a word marks nothing; the last three can only start a list or an underline.
_MARKUP = re.compile(r"[\\`*\[\]<>|&~#$]|(?<![^\W_])_|_(?![^\W_])|^[-+=](?![0-9])")
_NUMBERED = re.compile(r"^([0-9]+)([.)])(?= |$)")
_QUOTED = re.compile(r"(?<![\\`])\\`([^\\`]+)\\`(?![\\`])")


def escaped(text: str) -> str:
    """Text that shows as it is, in a paragraph, a list item or a table cell."""
    return _NUMBERED.sub(r"\1\\\2", _MARKUP.sub(r"\\\g<0>", printable(text).strip()))


def prose(text: str) -> str:
    """A sentence, in which a word between backticks shows as code, unless it holds any markup."""
    return _QUOTED.sub(r"`\1`", escaped(text))


def fenced(lines: Sequence[str], language: str) -> str:
    """A block of code, whose fence is longer than any run of backticks inside it."""
    text = "\n".join(map(printable, lines))
    fence = "`" * max(3, *(len(run) + 1 for run in re.findall("`*", text)))
    return f"{fence}{language}\n{text}\n{fence}"
