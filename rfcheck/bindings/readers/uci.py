"""OpenWrt's UCI files. A name is `type.option`, and every section of that type must set the option."""

import re
from collections.abc import Iterator, Sequence

from rfcheck.bindings.setting import Gap, Query, Reading, Setting, at_most, number_in, overlay
from rfcheck.errors import quoted
from rfcheck.tree.text import File

_WORD = r"""(?:'[^'\n]*'|"[^"\n]*"|[^\s#'"])++"""
_LINE = re.compile(rf"^[ \t]*((config|option|list)[ \t]+({_WORD})(?:[ \t]+({_WORD}))?)", re.MULTILINE)


def read(layers: Sequence[File], query: Query) -> Reading:
    return overlay(
        at_most((item for name in query.names for item in _reading(layer, name)), query) for layer in layers
    )


def _reading(layer: File, name: str) -> Iterator[Setting | Gap]:
    kind, _, option = name.partition(".")
    unset: dict[str, Gap] = {}
    symbol = ""
    for match in _LINE.finditer(layer.text):
        first, second = ((word or "").replace("'", "").replace('"', "") for word in match.group(3, 4))
        if match[2] == "config":
            symbol = f"{name} {second or (layer.path, match.start())}" if first == kind else ""
            if symbol:
                reason = f"the {kind} {quoted(second) + ' ' if second else ''}has no {option}"
                unset[symbol] = Gap(symbol, reason, layer.locate(*match.span(1)))
        elif symbol and first == option:
            unset.pop(symbol, None)
            yield Setting(symbol, second, layer.locate(*match.span(1)), number_in(second))
    yield from unset.values()
