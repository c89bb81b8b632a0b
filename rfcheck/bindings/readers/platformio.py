"""`-D NAME=value` in the build flags of each PlatformIO env."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import accumulate, chain, product
from typing import NamedTuple

from rfcheck.bindings.layers import is_secret
from rfcheck.bindings.readers.ini import Piece, Project, with_extra_configs
from rfcheck.bindings.setting import Gap, Query, Reading, Setting, at_most, unresolved, wildcard
from rfcheck.errors import Location, quoted, suggest
from rfcheck.tree.base import Tree, Unreadable, beside, glob_beside
from rfcheck.tree.text import File
from rfcheck.values.c_expression import variants

_WORD = re.compile(r"""(?:\\.|"[^"\n]*"|'[^'\n]*'|\S)++""")
_MACRO = re.compile(r"-([DU]) ?([\w\0]+)(?:=(.*))?", re.DOTALL)
_QUOTING = re.compile(r"""\\(.)|["']""")
_UNKNOWN = "\0"
# These reach only some files or some builds, so they add to `build_flags`.
_MORE_FLAGS = ("build_src_flags", "src_build_flags", "board_build.extra_flags", "debug_build_flags")
_FORCED = re.compile(r"""(?<!\S)["']?(?:-include|-imacros|@)[ \t"']*([^\s"']+)""")
_INCLUDE = re.compile(r'^[ \t]*#[ \t]*include[ \t]*"([^"\n]+)"', re.MULTILINE)
_FOLDER = re.compile(r".*\$\{?[\w.]+\}?/|^(?:\.\.?/)+")
_REPLACES_FLAGS = r"Replace\(\s*(?:CPPDEFINES|BUILD_FLAGS)\b"
_MAX_HEADERS = 100


class _Flag(NamedTuple):
    name: str
    """Empty for something unknown, which may define any name."""
    value: str | None
    """None for `-U`."""
    pieces: list[Piece]
    """Cut to the flag."""

    def locations(self) -> list[Location]:
        return [piece.layer.locate(piece.start, piece.start + len(piece.text)) for piece in self.pieces]


def read(layers: Sequence[File], query: Query) -> Reading:
    project = Project(with_extra_configs(layers, query.tree))
    envs = [name.removeprefix("env:") for name in project.sections if name.startswith("env:")]
    pattern = query.options.get("env", "*")
    chosen = list(filter(wildcard((pattern.removeprefix("env:"),)), envs))
    if not chosen:
        fix = suggest(pattern, envs) if envs else "name the platformio.ini that holds an [env:...] section"
        raise unresolved(f"no env in {layers[-1].path} fits {quoted(pattern)}", query.declared_at, fix)
    if "builds" in query.options:
        return [item for env in chosen for item in _building(project, env, query.options["builds"])]
    headers = cache(lambda name: _headers(name, layers[0], query.tree))
    for env, option in product(chosen, ("build_flags", "build_unflags", *_MORE_FLAGS)):
        project.value(f"env:{env}", option)  # What is too large is refused before any flag is read.
    readings = (
        _reading(project, env, query, _other_files(project, env, layers[0], query.tree, headers))
        for env in chosen
    )
    return at_most(chain.from_iterable(readings), query)


def _heading(project: Project, env: str) -> Location:
    heading = project.sections[f"env:{env}"].heading
    return heading.layer.locate(heading.start, heading.start + len(heading.text))


def _building(project: Project, env: str, pattern: str) -> Iterator[Setting]:
    """An env whose name, or a source that it adds, fits the pattern."""
    filters = [
        line for key in ("build_src_filter", "src_filter") for line in project.listed(f"env:{env}", key)
    ]
    if re.search(pattern, " ".join([env, *re.findall(r"\+<([^<>]*)>", " ".join(filters))])):
        yield Setting(env, env, _heading(project, env))


def _other_files(
    project: Project, env: str, ini: File, tree: Tree, headers: Callable[[str], list[File]]
) -> Iterator[tuple[str, str | None]]:
    """The scripts and forced headers of an env, each with its text. None if that cannot be read."""
    for option in ("build_flags", *_MORE_FLAGS):
        for name in _FORCED.findall("".join(p.text for p in project.value(f"env:{env}", option) or [])):
            yield from headers(name)
    for name in project.listed(f"env:{env}", "extra_scripts"):
        name = re.sub(r"^(?:pre:|post:)?(?:\$\{?PROJECT_DIR\}?/)?", "", name)
        try:
            path = beside(ini.path, name)
            yield name, None if is_secret(path) else tree.text(path)
        except Unreadable:
            yield name, None


def _headers(name: str, ini: File, tree: Tree) -> list[File]:
    """Each file of the project with this name, and what those include. Any other is the SDK's."""
    found: dict[str, File] = {}
    names = [name]
    for one in names:
        try:
            paths = tree.glob(glob_beside(ini.path, "**/" + _FOLDER.sub("", one)))
            layers = [File(path, tree.text(path)) for path in paths if not is_secret(path)]
        except Unreadable:
            continue
        found |= {layer.path: layer for layer in layers}
        included = {other for layer in layers for other in _INCLUDE.findall(layer.text)}
        names += sorted(included.difference(names))[: max(0, _MAX_HEADERS - len(names))]
    return list(found.values())


def _reading(
    project: Project, env: str, query: Query, files: Iterator[tuple[str, str | None]]
) -> Iterator[Setting | Gap]:
    def flags(option: str) -> list[_Flag]:
        return list(_flags(project.value(f"env:{env}", option) or []))

    wanted, removed = wildcard(query.names), flags("build_unflags")
    unknown = [flag for flag in removed if not flag.name]
    gone = {(flag.name, *[flag.value] * _has_value(flag)) for flag in removed if flag.name}
    given = [
        flag for flag in flags("build_flags") if gone.isdisjoint([(flag.name,), (flag.name, flag.value)])
    ]
    last = {flag.name: n for n, flag in enumerate(given)}
    undefined = {flag.name for flag in given if flag.value is None}
    defined = {name: given[n] for name, n in last.items() if name and name not in undefined}
    ours = [flag for name, flag in defined.items() if wanted(name)]
    if "" in last and not (ours and all(last[flag.name] > last[""] for flag in ours)):
        unknown.append(given[last[""]])
    more = [flag for option in _MORE_FLAGS for flag in flags(option)]
    if not ours or any(flag.value is None and wanted(flag.name) for flag in more):
        reason = f"the env {quoted(env)} does not set {query.names[0]}"
        yield Gap(env, reason, _heading(project, env), of_env=True)
    ours += [flag for flag in more if flag.value is not None and wanted(flag.name)]
    unknown += [flag for flag in more if not flag.name]
    used = {word for flag in ours for word in re.findall(r"\b[A-Za-z_]\w*", flag.value or "")}
    names = "|".join(re.escape(name).replace(r"\*", r"\w*") for name in (*query.names, *used))
    for path, text in files:
        if text is None or re.search(rf"(?:\b|-[DU])(?:{names})\b|{_REPLACES_FLAGS}", text):
            problem = f"the env {quoted(env)} uses {path}, which may change {query.names[0]}"
            yield Setting(env, "", _heading(project, env), problem=problem)
    for flag in unknown:
        problem = f"what this adds to the flags of {quoted(env)} is not in the files"
        yield Setting(env, "", flag.locations()[0], problem=problem)

    def macros(name: str) -> list[tuple[str, Location]]:
        found = [flag for flag in (defined.get(name), *more) if flag and flag.name == name]
        return [(flag.value or "", flag.locations()[0]) for flag in found]

    for flag in ours:
        location, *others = flag.locations()
        for text, number, via in variants(flag.value or "", macros):
            yield Setting(env, text.replace(_UNKNOWN, "${...}"), location, number, via=(*others, *via))


def _has_value(unflag: _Flag) -> bool:
    """One without a value removes the name whatever its value."""
    return any("=" in piece.text for piece in unflag.pieces)


def _flags(pieces: list[Piece]) -> Iterator[_Flag]:
    texts = [piece.text if piece.known else _UNKNOWN + "\n" * piece.text.endswith("\n") for piece in pieces]
    starts = [0, *accumulate(map(len, texts))]

    def cut(start: int, end: int) -> list[Piece]:
        parts = []
        for n in range(bisect_right(starts, start) - 1, bisect_right(starts, end - 1)):
            piece, skipped = pieces[n], max(0, start - starts[n])
            text = piece.text[skipped : end - starts[n]] if piece.known else piece.text
            parts += [piece._replace(text=text, start=piece.start + skipped)] if text else []
        return parts

    words = _WORD.finditer("".join(texts))
    for word in words:
        text, end = word[0], word.end()
        if text in ("-D", "-U") and (name := next(words, None)):
            text, end = text + name[0], name.end()
        text = _QUOTING.sub(lambda match: match[1] or "", text)
        macro = _MACRO.fullmatch(text)
        if text.startswith(_UNKNOWN) or (macro and _UNKNOWN in macro[2]):
            yield _Flag("", "", cut(word.start(), end))
        elif macro:
            value = None if macro[1] == "U" else "1" if macro[3] is None else macro[3]
            yield _Flag(macro[2], value, cut(word.start(), end))
