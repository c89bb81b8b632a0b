"""What compiling wrote: each image's config, and the files and flags in `compile_commands.json`."""

import json
import os
import posixpath
import re
import shlex
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

from rfcheck.builds.system import BOOTLOADERS, image_of, is_config
from rfcheck.errors import Location, invalid, quoted
from rfcheck.source.build import Build
from rfcheck.source.facts import Offset, source_of
from rfcheck.source.index import TreeIndex
from rfcheck.source.macros import Macro, macros_in
from rfcheck.source.toolchains import chip_named, chip_of_macros
from rfcheck.tree.base import MAX_SKIMMED_BYTES, Tree, canonical, is_below, path_from
from rfcheck.tree.text import File, decode

_WANTED = (".config", "sdkconfig.json", "compile_commands.json")
_NOT_THE_PRODUCT = (*BOOTLOADERS, "CMakeFiles", "Kconfig", "_sysbuild", ".git")
_CHIP = re.compile(r'(?m)^CONFIG_(?:IDF_TARGET|SOC)="(\w+)"')
_FOLDER_FLAGS, _FILE_FLAGS = ("-I", "-iquote", "-isystem", "-idirafter"), ("-include", "-imacros")
_DEFINE = re.compile(r"^(?:/D|--define(?:-macro)?=|-Wp,-D)")
"""How other compilers spell `-D`."""
_MORE_WORDS = re.compile(r"(?:@|--via=|--cmd_file=|-@)(.+)")
_UNITY = re.compile(r"(?i)(?:unity|jumbo)[^/]*$")
_REBUILD = "build again, or name the folder of one whole build"


class Compiled(NamedTuple):
    folder: str
    configs: tuple[File, ...]
    commands: tuple[File, ...]

    def find(self, foreign: str) -> File | None:
        """The file in the folder that another machine's path means: the one with the longest tail."""
        names = posixpath.normpath(foreign.replace("\\", "/")).lstrip("/").split("/")
        paths = (os.path.join(self.folder, *names[start:]) for start in range(len(names)))
        path = next(filter(os.path.isfile, paths), None)
        return File(canonical(path), _text(path)) if path else None


def read_compiled(folder: str, tree: Tree) -> Compiled:
    """The outputs in a folder, which may lie anywhere. One with none is refused."""
    if not os.path.isdir(folder):
        raise invalid(f"--build needs a folder, and {quoted(folder)} is none", fix="name the build's folder")
    paths = sorted(_outputs(folder))
    if not paths:
        fix = "name the folder that the build wrote to; with PlatformIO, run `pio run -t compiledb` first"
        message = f"{folder} holds no build: there is no .config, sdkconfig.json or compile_commands.json"
        raise invalid(message, Location(canonical(folder)), fix)
    files = [File(canonical(path), _text(path)) for path in paths]
    tree.count_as_read(file.path for file in files)
    commands = tuple(file for file in files if file.path.endswith("compile_commands.json"))
    configs = (
        _as_lines(file) if file.path.endswith(".json") else file for file in files if file not in commands
    )
    return Compiled(folder, tuple(configs), commands)


def _outputs(folder: str) -> Iterator[str]:
    def refuse(error: OSError) -> None:
        raise invalid(f"{error.filename} cannot be read: {error.strerror}", Location(folder), _REBUILD)

    top, seen = os.path.realpath(folder), set[str]()
    for inner, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        real = os.path.realpath(inner)
        if real in seen or (real != top and is_below(top, real)):  # A link leads back.
            folders.clear()
            continue
        seen.add(real)
        folders[:] = [one for one in folders if one not in _NOT_THE_PRODUCT]
        found = [os.path.join(inner, name) for name in _WANTED if name in names]
        # Sysbuild's own config holds only `SB_CONFIG_` symbols, and is no image's.
        yield from (
            path
            for path in found
            if not path.endswith(".config") or re.search(r"(?m)^(# )?CONFIG_", _text(path))
        )


def _text(path: str) -> str:
    try:
        if not os.path.isfile(path) or os.path.getsize(path) > MAX_SKIMMED_BYTES:
            raise invalid(
                f"{path} is not a file of at most {MAX_SKIMMED_BYTES >> 20} MB", Location(path), _REBUILD
            )
        with open(path, "rb") as file:
            return decode(file.read())
    except OSError as error:
        raise invalid(f"{path} cannot be read: {error.strerror}", Location(path), _REBUILD) from None


def _json(file: File, kind: type) -> Any:
    try:
        data = json.loads(file.text)
    except (ValueError, RecursionError) as error:
        at = Location(file.path, getattr(error, "lineno", 1))
        raise invalid(f"{file.path} is not valid JSON", at, _REBUILD) from None
    if not (data and isinstance(data, kind)):
        raise invalid(f"{file.path} is empty, or is not what a build writes", Location(file.path), _REBUILD)
    return data


def _as_lines(file: File) -> File:
    """ESP-IDF's JSON as Kconfig lines. Each stays on the line of its key, if that has a line to itself."""
    values = _json(file, dict)
    names = [next(iter(re.findall(r'^\s*"(\w+)":', line)), "") for line in file.text.split("\n")]

    def line(name: str) -> str:
        value = values.get(name, False)
        return "" if value is False else f"CONFIG_{name}={'y' if value is True else json.dumps(value)}"

    return File(file.path, "\n".join(map(line, [*names, *sorted(values.keys() - set(names))])) + "\n")


def with_compiled(build: Build, compiled: Compiled, index: TreeIndex) -> Build:
    """The build with what compiling wrote, in place of what was inferred."""
    if compiled.commands:
        build = _with_commands(build, compiled, index)
    if not compiled.configs:
        return build
    chips = [chip_named(name) for file in compiled.configs for name in _CHIP.findall(file.text)]
    excluded = build.excludes
    images = {name for file in compiled.configs for name in file.path.split("/")}

    def excludes(path: str) -> bool:
        is_devicetree = path.endswith((".overlay", ".dts", ".dtsi"))
        is_of_a_missing_image = (image := image_of(path)) and image not in images
        return excluded(path) or (is_config(path) and not (is_devicetree or is_of_a_missing_image))

    return replace(
        build,
        chip=chips[0] if chips and all(chip == chips[0] for chip in chips) else build.chip,
        excludes=excludes,
        stacks=(),
        layered=frozenset(),
        outputs=compiled.configs,
        doubts=build.doubts if compiled.commands else (),
    )


class _Command(NamedTuple):
    path: str
    """The source file, as the index knows it. Empty for one that the build made of many."""
    words: list[str]
    folder: str
    origin: File


def _with_commands(build: Build, compiled: Compiled, index: TreeIndex) -> Build:
    tails, files = _Tails(index), compiled.commands
    commands = [command for file in files for command in _commands(file, tails, compiled)]
    if not commands:
        fix = "check that the build is of this product, and that `firmware` holds its sources"
        raise invalid(f"{files[0].path} lists no file of `firmware`", Location(files[0].path), fix)
    given = [_defined(command) for command in commands]
    everywhere = {name for name, value in given[0].items() if all(one.get(name) == value for one in given)}
    origins = {
        flag: command.origin for command, one in zip(commands, given, strict=True) for flag in one.items()
    }
    macros = [_macro(name, value, origin) for (name, value), origin in origins.items()]
    units = {command.path for command in commands}
    folders = (
        folder
        for command in commands
        for named in _after(command.words, _FOLDER_FLAGS)
        for folder in tails.folders(posixpath.join(command.folder, named.replace("\\", "/")))
    )
    forced = [name for command in commands for name in _after(command.words, _FILE_FLAGS)]
    written = (compiled.find(name) for name in dict.fromkeys(forced))
    # Zephyr forces its config on every file, and that is read already.
    more = [one for file in written if file for one in macros_in(source_of(file, "c"), "*")]
    more = [one for one in more if not (compiled.configs and one.name.startswith("CONFIG_"))]
    forced += [value.strip('"<>') for _, value in origins]
    is_unity = "" in units
    return replace(
        build,
        chip=build.chip or chip_of_macros(everywhere),
        flags={macro.name: macro for macro in macros if macro.name in everywhere},
        some_flags=(*(macro for macro in macros if macro.name not in everywhere), *more),
        declared=frozenset(),
        has_unknown_flags=False,
        compiles=lambda path: is_unity or path in units,
        include_path=(),
        has_unknown_folders=True,  # A folder of another machine may not have been recognised.
        more_folders=tuple(dict.fromkeys(folders)),
        forced=frozenset(posixpath.basename(name.replace("\\", "/")).lower() for name in forced),
        excludes=lambda path: path not in units and build.excludes(path),
        is_script=_is_no_flag,
        doubts=("Some sources are compiled as one file, so all of them count.",) if is_unity else (),
    )


def _is_no_flag(path: str) -> bool:
    """Whether a file may define a macro though the flags are known: as a config, or a header's template."""
    return is_config(path) or path.endswith(".in")


def _commands(file: File, tails: "_Tails", compiled: Compiled) -> Iterator[_Command]:
    for entry in _json(file, list):
        try:
            folder = entry.get("directory", "").replace("\\", "/")
            source = posixpath.join(folder, entry["file"].replace("\\", "/"))
            for path in tails.files(source) or ([""] if _UNITY.search(source) else []):
                given = entry["arguments"] if "arguments" in entry else _split(entry["command"])
                if not (given and isinstance(given, list)):
                    raise ValueError(given)
                yield _Command(path, list(_plain(given, folder, file, compiled)), folder, file)
        except (AttributeError, KeyError, TypeError, ValueError, RecursionError):
            message = f"an entry of {file.path} has no `file`, or no command that can be read"
            raise invalid(message, Location(file.path), _REBUILD) from None


def _split(command: str) -> list[str]:
    # On Windows a backslash parts folders, and escapes only a quote.
    return shlex.split(re.sub(r'\\(?=[^"\\ ])', "/", command))


def _plain(words: list[str], folder: str, origin: File, compiled: Compiled) -> Iterator[str]:
    """A command in the spelling of gcc, with the words of each file of flags in place of its name."""
    for before, word in pairwise(["", *(word.strip() for word in words)]):
        more = _MORE_WORDS.fullmatch(word)
        named = word if before in ("-f", "--via") else more and more[1]
        if not named:
            yield "-D" if word in ("--define", "--define-macro") else _DEFINE.sub("-D", word)
        elif file := compiled.find(posixpath.join(folder, named.strip('"'))):
            yield from _plain(_split(file.text), folder, origin, compiled)
        else:
            message = f"some flags are in {quoted(named)}, which is not in {compiled.folder}"
            raise invalid(message, Location(origin.path), "keep that file with the build, or build again")


def _after(words: list[str], flags: tuple[str, ...]) -> Iterator[str]:
    """The value of each of these flags, whether it is joined to the flag or follows it."""
    for word, following in zip(words, [*words[1:], ""], strict=True):
        for flag in (flag for flag in flags if word.startswith(flag)):
            yield word.removeprefix(flag) or following


def _defined(command: _Command) -> dict[str, str]:
    found: dict[str, str] = {}
    for word, following in zip(command.words, [*command.words[1:], ""], strict=True):
        if flag := re.fullmatch(r"(?s)-([DU])(\w+)(?:=(.*))?", word + following if len(word) == 2 else word):
            found[flag[2]] = "1" if flag[3] is None else flag[3]
            if flag[1] == "U":
                del found[flag[2]]
    return found


def _macro(name: str, value: str, origin: File) -> Macro:
    written = re.search(rf"(?:[-/]D|define)\W{{0,4}}{name}\b[^\s\\\",]*", origin.text)
    start, end = written.span() if written else (0, 1)
    # Only the flag is lexed, since the file may be very large.
    text = "\n" * origin.text.count("\n", 0, start) + origin.text[start:end]
    source = source_of(File(origin.path, text), "lines")
    return Macro(name, source, Offset(len(text) - (end - start)), Offset(len(text)), value, form="-D")


class _Tails:
    """Finds the files that another machine's paths mean: those with the longest ending in common."""

    def __init__(self, index: TreeIndex) -> None:
        self._root = index.tree.root
        self._files = self._by_name(index.blob_ids)
        self._folders = self._by_name({folder for path in index.blob_ids for folder in _folders_above(path)})

    def _by_name(self, paths: Iterable[str]) -> dict[str, list[tuple[list[str], str]]]:
        found: dict[str, list[tuple[list[str], str]]] = {}
        for path in sorted(paths):
            names = path_from(self._root, path).lower().split("/")[::-1]
            found.setdefault(names[0], []).append((names, path))
        return found

    def files(self, foreign: str) -> list[str]:
        # PlatformIO compiles a sketch as `name.ino.cpp`.
        return _likeliest(re.sub(r"\.ino\.cpp$", ".ino", foreign), self._files)

    def folders(self, foreign: str) -> list[str]:
        """The root has no name of its own, so a folder that fits no other may be that."""
        return _likeliest(foreign, self._folders) or [canonical(self._root)]


def _likeliest(foreign: str, known: dict[str, list[tuple[list[str], str]]]) -> list[str]:
    names = posixpath.normpath(foreign.lower()).split("/")[::-1]
    shared = {path: _shared_start(own, names) for own, path in known.get(names[0], ())}
    return [path for path, count in shared.items() if count == max(shared.values())]


def _shared_start(one: list[str], other: list[str]) -> int:
    count = 0
    while count < min(len(one), len(other)) and one[count] == other[count]:
        count += 1
    return count


def _folders_above(path: str) -> Iterator[str]:
    while path := posixpath.dirname(path):
        yield path
    yield "."
