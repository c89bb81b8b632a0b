"""`-D NAME=value` in the build flags of each PlatformIO env."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from itertools import accumulate, chain, product
from typing import NamedTuple

from rfcheck.bindings.layers import is_secret
from rfcheck.bindings.readers.define import evaluated
from rfcheck.bindings.readers.ini import Piece, Project, with_extra_configs
from rfcheck.bindings.setting import Gap, Query, Reading, Setting, at_most, unresolved, wildcard
from rfcheck.errors import Location, quoted, suggest
from rfcheck.source.expressions import Token
from rfcheck.source.facts import Offset, source_of
from rfcheck.source.macros import Macro
from rfcheck.tree.base import Tree, Unreadable, beside, glob_beside
from rfcheck.tree.text import File

_WORD = re.compile(r"""(?:\\.|"[^"\n]*"|'[^'\n]*'|\S)++""")
_MACRO = re.compile(r"-([DU]) ?([\w\0]+)(?:=(.*))?", re.DOTALL)
_QUOTING = re.compile(r"""\\(.)|["']""")
_UNKNOWN = "\0"
# These reach only some files or some builds, so they add to `build_flags`.
_MORE_FLAGS = ("build_src_flags", "src_build_flags", "board_build.extra_flags", "debug_build_flags")
FLAG_OPTIONS = ("build_flags", *_MORE_FLAGS)
FORCED = re.compile(r"""(?<!\S)["']?(?:-include|-imacros|@)[ \t"']*([^\s"']+)""")
_INCLUDE = re.compile(r'^[ \t]*#[ \t]*include[ \t]*"([^"\n]+)"', re.MULTILINE)
_FOLDER = re.compile(r".*\$\{?[\w.]+\}?/|^(?:\.\.?/)+")
_REPLACES_FLAGS = r"Replace\(\s*(?:CPPDEFINES|BUILD_FLAGS)\b"
Texts = list[tuple[str, str | None]]
"""Files with their text, which is None for one that was not read."""
_MAX_HEADERS = 100
_USUAL_FOLDERS = ("", "include/**/", "src/**/", "lib/**/", "variants/**/", "boards/**/")


class _Flag(NamedTuple):
    name: str
    """The macro's name. It is empty for something unknown, which may define any name."""
    value: str | None
    """The macro's value, or None for `-U`."""
    pieces: list[Piece]
    """The stretches of the option's value that the flag is written in."""

    def locations(self) -> list[Location]:
        return [piece.layer.locate(piece.start, piece.start + len(piece.text)) for piece in self.pieces]

    def as_macro(self) -> Macro:
        first, body = self.pieces[0], (self.value or "").replace(_UNKNOWN, "${...}")
        span = Offset(first.start), Offset(first.start + len(first.text))
        return Macro(self.name, source_of(first.layer, "lines"), *span, body, form="-D")


def read(layers: Sequence[File], query: Query) -> Reading:
    pattern = query.options.get("env", "*")
    project = _project(tuple(with_extra_configs(layers, query.tree)), pattern)
    envs = [name.removeprefix("env:") for name in project.sections if name.startswith("env:")]
    chosen = list(filter(wildcard((pattern.removeprefix("env:"),)), envs))
    if not chosen:
        fix = suggest(pattern, envs) if envs else "name the platformio.ini that holds an [env:...] section"
        raise unresolved(f"no env in {layers[-1].path} fits {quoted(pattern)}", query.declared_at, fix)
    if "builds" in query.options:
        return [item for env in chosen for item in _building(project, env, query.options["builds"])]
    headers = cache(lambda name: _headers(name, layers[0], query.tree))
    script = cache(lambda name: _script(name, layers[0], query.tree))
    for env, option in product(chosen, ("build_flags", "build_unflags", *_MORE_FLAGS)):
        project.value(f"env:{env}", option)  # What is too large is refused before any flag is read.
    readings = (_reading(project, env, query, _other_files(project, env, headers, script)) for env in chosen)
    return at_most(chain.from_iterable(readings), query)


@lru_cache(maxsize=2)
def _project(layers: tuple[File, ...], envs: str) -> Project:
    """The lookups that ask about the same envs share the work, and the limit on it."""
    return Project(layers)


def heading_of(project: Project, env: str) -> Location:
    heading = project.sections[f"env:{env}"].heading
    return heading.layer.locate(heading.start, heading.start + len(heading.text))


def _building(project: Project, env: str, pattern: str) -> Iterator[Setting]:
    """An env whose name, or a source that it adds, fits the pattern."""
    filters = [
        line for key in ("build_src_filter", "src_filter") for line in project.listed(f"env:{env}", key)
    ]
    if re.search(pattern, " ".join([env, *re.findall(r"\+<([^<>]*)>", " ".join(filters))])):
        yield Setting(env, env, heading_of(project, env))


def _other_files(
    project: Project, env: str, headers: Callable[[str], Texts], script: Callable[[str], str | None]
) -> Iterator[tuple[str, str | None]]:
    """The scripts and forced headers of an env, each with its text. None if that cannot be read."""
    for option in FLAG_OPTIONS:
        for name in FORCED.findall("".join(p.text for p in project.value(f"env:{env}", option) or [])):
            yield from headers(name)
    for name in project.listed(f"env:{env}", "extra_scripts"):
        name = re.sub(r"^(?:pre:|post:)?(?:\$\{?PROJECT_DIR\}?/)?", "", name)
        yield name, script(name)


def _script(name: str, ini: File, tree: Tree) -> str | None:
    path = beside(ini.path, name)
    try:
        return None if is_secret(path) else tree.text(path)
    except Unreadable:
        return None


def _headers(name: str, ini: File, tree: Tree) -> Texts:
    """Each file of the project with this name, and what those include. Any other is the SDK's."""
    found: dict[str, str | None] = {}
    names = [name]
    for count, one in enumerate(names):  # The list grows.
        if count == _MAX_HEADERS:
            return [*found.items(), (one, None)]
        try:
            paths = _named(_FOLDER.sub("", one), ini, tree)
            texts = {path: tree.text(path) for path in paths if not is_secret(path)}
        except Unreadable:
            found[one] = None
            continue
        found |= texts
        included = {other for text in texts.values() for other in _INCLUDE.findall(text)}
        names += sorted(included.difference(names))
    return list(found.items())


def _named(name: str, ini: File, tree: Tree) -> list[str]:
    """The files with a name. A submodule that is not checked out stops a search of all the folders."""
    with suppress(Unreadable):
        return tree.glob(glob_beside(ini.path, f"**/{name}"))
    found = []
    for folder in _USUAL_FOLDERS:
        with suppress(Unreadable):
            found += tree.glob(glob_beside(ini.path, folder + name))
    return found


class Flags(NamedTuple):
    """The flags of one env."""

    defined: dict[str, _Flag]
    """What `build_flags` comes to, less `build_unflags`."""
    more: list[_Flag]
    unknown: list[_Flag]
    """What may change any flag."""
    last_unknown: _Flag | None
    """The last thing in `build_flags` that may define any name."""
    after_unknown: set[str]
    """The names that are defined after that, so that it does not matter to them."""


@lru_cache(maxsize=4096)
def flags_of(project: Project, env: str) -> Flags:
    def flags(option: str) -> list[_Flag]:
        return [flag for line in _lines(project.value(f"env:{env}", option) or []) for flag in _flags(line)]

    removed, more = flags("build_unflags"), [flag for option in _MORE_FLAGS for flag in flags(option)]
    gone = {_as_written(flag) for flag in removed if flag.name and flag.value is not None}
    given = [
        one
        for one in flags("build_flags")
        if one.value is None or gone.isdisjoint([(one.name,), _as_written(one)])
    ]
    undefined = {flag.name for flag in given if flag.value is None}
    last = max((number for number, flag in enumerate(given) if not flag.name), default=-1)
    return Flags(
        defined={flag.name: flag for flag in given if flag.name and flag.name not in undefined},
        more=more,
        unknown=[flag for flag in (*removed, *more) if not flag.name],
        last_unknown=given[last] if last >= 0 else None,
        after_unknown={flag.name for flag in given[last + 1 :]},
    )


def _reading(
    project: Project, env: str, query: Query, files: Iterator[tuple[str, str | None]]
) -> Iterator[Setting | Gap]:
    defined, more, unknown, last_unknown, after_unknown = flags_of(project, env)
    wanted = wildcard(query.names)
    ours = [defined[name] for name in filter(wanted, defined)]
    if last_unknown and not (ours and all(flag.name in after_unknown for flag in ours)):
        unknown = [*unknown, last_unknown]
    if not ours or any(flag.value is None and wanted(flag.name) for flag in more):
        reason = f"the env {quoted(env)} does not set {query.names[0]}"
        yield Gap(env, reason, heading_of(project, env), of_env=True)
    ours += [flag for flag in more if flag.value is not None and wanted(flag.name)]
    used = {word for flag in ours for word in re.findall(r"\b[A-Za-z_]\w*", flag.value or "")}
    names = "|".join(re.escape(name).replace(r"\*", r"\w*") for name in (*query.names, *used))
    for path, text in files:
        if text is None or _may_change(names, text):
            problem = f"the env {quoted(env)} uses {path}, which may change {query.names[0]}"
            yield Setting(env, "", heading_of(project, env), problem=problem)
    for flag in unknown:
        problem = f"what this adds to the flags of {quoted(env)} is not in the files"
        yield Setting(env, "", flag.locations()[0], problem=problem)

    def macros(token: Token) -> list[Macro]:
        return [
            flag.as_macro() for flag in (defined.get(token.text), *more) if flag and flag.name == token.text
        ]

    for flag in ours:
        location, *others = flag.locations()
        macro = flag.as_macro()
        like = Token("", macro.source, macro.start, macro=flag.name, place=location, hidden=(flag.name,))
        for setting in evaluated(macro.body or "", like, env, query, macros):
            yield setting._replace(via=(*others, *setting.via))


@lru_cache(maxsize=256)
def _may_change(names: str, text: str) -> bool:
    """Whether a script or a header may change a flag. `names` is a regex."""
    return re.search(rf"(?:\b|-[DU])(?:{names})\b|{_REPLACES_FLAGS}", text) is not None


def _as_written(flag: _Flag) -> tuple[str | None, ...]:
    """The name, and the value if one is written. The unflag `-DA` removes `-DA=1`, but not the reverse."""
    return (flag.name, flag.value) if any("=" in piece.text for piece in flag.pieces) else (flag.name,)


def _lines(pieces: list[Piece]) -> Iterator[tuple[Piece, ...]]:
    """An option's value, cut where no flag can go on. Envs inherit most lines, which are so read once."""
    line: list[Piece] = []
    for piece in pieces:
        line.append(piece)
        if piece.text.endswith("\n") and not "".join(one.text for one in line).rstrip().endswith(
            ("-D", "-U")
        ):
            yield tuple(line)
            line = []
    yield tuple(line)


@lru_cache(maxsize=20_000)
def _flags(pieces: tuple[Piece, ...]) -> list[_Flag]:
    texts = [
        piece.text if piece.known else re.sub(r"\A.*[^\n]", _UNKNOWN, piece.text, flags=re.DOTALL)
        for piece in pieces
    ]
    starts = [0, *accumulate(map(len, texts))]

    def cut(start: int, end: int) -> list[Piece]:
        parts = []
        for n in range(bisect_right(starts, start) - 1, bisect_right(starts, end - 1)):
            piece, skipped = pieces[n], max(0, start - starts[n])
            text = piece.text[skipped : end - starts[n]] if piece.known else piece.text
            if text:
                parts.append(piece._replace(text=text, start=piece.start + skipped))
        return parts

    words, found = _WORD.finditer("".join(texts)), []
    for word in words:
        text, end = word[0], word.end()
        if text in ("-D", "-U") and (name := next(words, None)):
            text, end = text + name[0], name.end()
        text = _QUOTING.sub(lambda match: match[1] or "", text)
        macro = _MACRO.fullmatch(text.removeprefix("-Wp,"))
        is_list = text.startswith("-Wp,") and re.search(",.*,-[DU]", text)
        if is_list or text.startswith(_UNKNOWN) or (macro and _UNKNOWN in macro[2]):
            found.append(_Flag("", "", cut(word.start(), end)))
        elif macro:
            value = "1" if macro[3] is None else macro[3]
            found.append(_Flag(macro[2], None if macro[1] == "U" else value, cut(word.start(), end)))
    return found
