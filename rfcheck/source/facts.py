"""Cuts source into items. It is quick and forgiving: it finds settings, and computes none."""

import re
from functools import lru_cache

from rfcheck.source.languages import language_of
from rfcheck.source.statements import Source, Statement
from rfcheck.tree.text import File


@lru_cache(maxsize=2048)  # Following names through a product comes back to the same files at each step.
def source_of(layer: File) -> Source:
    language = language_in(layer)
    if language == "patch":
        from rfcheck.source import patch

        return _whole(layer, *patch.parse(layer.text, _code_and_items))
    if language in ("lines", "yaml", "kconfig"):
        from rfcheck.source import lines

        return _whole(layer, *lines.parse(layer.text, language))
    from rfcheck.source import code

    return Source(layer, *code.parse(layer.text, language))


def may_define(layer: File, names: str) -> bool:
    """Whether a file may hold a `DEFINE` whose name ends in this pattern. In code, only `#define` is one."""
    if language_in(layer) in ("patch", "lines", "yaml", "kconfig"):
        return True
    return re.search(rf"define[\s\\]*+(?:/|\w*(?:{names}))", layer.text) is not None


def _whole(layer: File, code: str, items: list[Statement]) -> Source:
    return Source(layer, code, lambda: items)


def _code_and_items(layer: File) -> tuple[str, list[Statement]]:
    source = source_of(layer)
    return source.code, source.items


def language_in(layer: File) -> str:
    language = language_of(layer.path) or "lines"
    return _by_content(layer.text) if language == "lines" else language


def _by_content(text: str) -> str:
    """A `.conf` may be a C header, and a file without a suffix anything."""
    first = text[:200].partition("\n")[0]
    if first.startswith("#!"):
        return next((name for word, name in _INTERPRETERS.items() if word in first), "lines")
    if first.lstrip().startswith("{"):
        return "javascript"
    return "c" if "\n#define " in f"\n{text}" and "\nCONFIG_" not in f"\n{text}" else "lines"


_INTERPRETERS = {
    "python": "python",
    "lua": "lua",
    "perl": "perl",
    "node": "javascript",
    "ucode": "javascript",
}
