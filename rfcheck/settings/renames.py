"""The names that a change replaces everywhere, so that the program stays the same."""

import re
from collections.abc import Iterator, Mapping, Sequence

from rfcheck.settings.pairing import matched
from rfcheck.source.facts import Source
from rfcheck.source.index import TreeIndex
from rfcheck.source.lexer import TOKEN, is_name
from rfcheck.source.patterns import suspect

Renames = Mapping[str, str]
_NO_TYPE = r"(?!(?:return|else|case|new|delete|goto|in|and|or|not|await|import|extern|throw)\b)"
_DECLARATIONS = {
    "python": r"(?m)^[ \t]*(?:self\.)?\0[ \t]*(?::.*)?=(?!=)|\bdef (?:\0\b|.*[(, ]\0[,:=)])|\bfor \0\b",
    "c": rf"(?m)(?:^|[;{{(,])\s*(?:{_NO_TYPE}[\w:<>]+[ \t*&]+)+\0\s*[;=,)\[({{]|#[ \t]*define \0\b",
    "rust": r"\b(?:let|mut|const|static|fn) \0\b|\bfn .*[(, ]\0:",
    "javascript": r"\b(?:let|const|va[rl]|func|fun|function) \0\b|\b\0 :=",
}
"""How each language declares the name `\\0`."""
_PRIVATE = r"(?m)^(?:[ \t]+|static\b|.*\().*\b\0\b"
"""A line that is indented, is `static` or has parameters."""


def renames_in(pairs: Sequence[tuple[Source, Source]], indexes: Sequence[TreeIndex]) -> dict[str, Renames]:
    """The renames in each changed file, by its path.

    The sources must declare the name, since one from an SDK has a meaning of its own.
    """
    sources = {old.path: (old, new) for old, new in pairs if new.language in _DECLARATIONS}
    replaced = {path: dict(_replaced(*pair)) for path, pair in sources.items()}
    having: dict[tuple[str, str], list[str]] = {}
    for path, own in replaced.items():
        for names in own.items():
            having.setdefault(names, []).append(path)
    found: dict[str, dict[str, str]] = {}
    for names, paths in having.items():
        if any(suspect("levels", name) for name in names):
            continue
        declaring = [path for path in paths if all(map(_declares, sources[path], names))]
        if sum(len(sources[path][1].offsets(names[1])) for path in paths) < 2 or not declaring:
            continue
        if not _is_whole(names, paths, indexes):
            paths = [path for path in declaring if all(map(_is_private, sources[path], names))]
        for path in paths:
            found.setdefault(path, {})[names[0]] = names[1]
    return dict(found)


def _replaced(old: Source, new: Source) -> Iterator[tuple[str, str]]:
    """Each name that has left a file, with a new one that stands between the same tokens."""
    before, after = TOKEN.findall(old.code), TOKEN.findall(new.code)
    differing = set(filter(is_name, set(before) ^ set(after)))

    def surroundings(tokens: list[str]) -> list[tuple[str, tuple[str, ...]]]:
        masked, found = ["" if one in differing else one for one in tokens], dict[str, list[str]]()
        for n, token in enumerate(tokens):
            if token in differing:
                found.setdefault(token, []).append(" ".join(masked[max(0, n - 1) : n + 2]))
        return [(name, tuple(around)) for name, around in found.items()]

    if differing:
        same = matched(surroundings(before), surroundings(after), lambda one: one[1])[0]
        yield from ((gone[0], come[0]) for gone, come in same)


def _lines_with(source: Source, name: str) -> Iterator[str]:
    code = source.code
    for at in source.offsets(name):
        yield code[max(code.rfind("\n", 0, at) + 1, at - 200) : at + 200].partition("\n")[0]


def _declares(source: Source, name: str) -> bool:
    pattern = _DECLARATIONS[source.language].replace(r"\0", re.escape(name))
    return any(re.search(pattern, f"{line}{{") for line in _lines_with(source, name))


def _is_private(source: Source, name: str) -> bool:
    """Whether no other file can mean the same name, by its first mention."""
    first = next(_lines_with(source, name), "")
    is_unit = source.language != "c" or source.path.endswith((".c", ".cc", ".cpp"))
    is_shared = re.search(r"#|self\.|^\w[^(]*\b" + re.escape(name) + r"\s*\(", first.removeprefix("static"))
    return is_unit and not is_shared and bool(re.match(_PRIVATE.replace(r"\0", re.escape(name)), first))


def _is_whole(names: tuple[str, str], paths: list[str], indexes: Sequence[TreeIndex]) -> bool:
    """Whether no other file has either name, before the change or after it."""
    for index, name in ((index, name) for index in indexes for name in names):
        others = (index.source(path) for path in index.holding(name) if path not in paths)
        if any(source and source.offsets(name) for source in others):
            return False
    return True
