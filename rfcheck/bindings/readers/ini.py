"""PlatformIO's INI files: sections, `extends`, `${section.option}` and `extra_configs`."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from rfcheck.bindings.setting import unresolved
from rfcheck.errors import quoted
from rfcheck.tree.base import Tree, Unreadable, glob_beside
from rfcheck.tree.text import File

MAX_FILES = 2000
MAX_LINES = 100_000
"""The most lines in one file, without comments."""
MAX_PIECES = 20_000
"""The most pieces in one option, with its references expanded."""
MAX_EXPANDED = 8 << 20
"""The most characters in the options of all the envs that are read, each with what it inherits."""
_LEAST_LINE = 16
"""What a shorter line counts as, and so does each section that is looked into."""
_DEFAULTS = dict.fromkeys(("build_src_filter", "src_filter"), "+<*>")
"""What a reference to an option gives, where no section sets it."""
_COMMENT = re.compile(r"(?:^|\s)[;#]")
_OPTION = re.compile(r"([^=:]*)[=:]")
_REFERENCE = re.compile(r"\$\{([^.{}()\n]+)\.([^{}\n]+)\}")


class Piece(NamedTuple):
    """A stretch of an option's value, with where it was written."""

    text: str
    layer: File
    start: int
    known: bool = True
    """Whether its text is known. That of a reference or a command may not be in the files."""


class Section(NamedTuple):
    heading: Piece
    options: dict[str, list[Piece]]


@lru_cache(maxsize=MAX_FILES)
def _sections(layer: File) -> list[tuple[str, Section]]:
    sections: list[tuple[str, Section]] = []
    value: list[Piece] | None = None
    option_indent = 0
    for count, match in enumerate(re.finditer(r"^([ \t]*)([^\s;#].*)", layer.text, re.MULTILINE)):
        line = _COMMENT.split(match[2], maxsplit=1)[0].rstrip()
        if count == MAX_LINES:
            at = layer.locate(match.start(2), match.start(2))
            raise unresolved(f"the file holds more than {MAX_LINES} sections and options", at, "split it")
        if value is not None and len(match[1]) > option_indent:
            value.append(Piece(line + "\n", layer, match.start(2)))
        elif line.startswith("[") and "]" in line:
            sections.append((line[1 : line.rindex("]")], Section(Piece(line, layer, match.start(2)), {})))
            value = None
        elif sections and (option := _OPTION.match(line)):
            # PlatformIO refuses an option that is set twice; here both count.
            value = sections[-1][1].options.setdefault(option[1].strip().lower(), [])
            value.append(Piece(line[option.end() :] + "\n", layer, match.start(2) + option.end()))
            option_indent = len(match[1])
        else:
            at = layer.locate(match.start(2), match.start(2))
            raise unresolved("this line is neither a section nor an option", at, "indent it, or remove it")
    return sections


def _listed(pieces: Sequence[Piece]) -> list[str]:
    """PlatformIO splits on lines or on commas, never on both."""
    text = "".join(piece.text for piece in pieces).rstrip()
    return [item.strip() for item in text.split("\n" if "\n" in text else ", ") if item.strip()]


def with_extra_configs(layers: Sequence[File], tree: Tree) -> list[File]:
    """Each layer, followed by the files that it loads."""
    loaded: dict[str, File] = {}
    waiting = list(reversed(layers))
    while waiting:
        layer = waiting.pop()
        if layer.path in loaded:
            continue
        loaded[layer.path] = layer
        for name, section in _sections(layer):
            pieces = section.options.get("extra_configs", []) if name == "platformio" else []
            for pattern in reversed(_listed(pieces)):
                try:
                    if "${" in pattern or pattern.startswith("~") or len(loaded) + len(waiting) > MAX_FILES:
                        raise Unreadable("cannot be followed")
                    paths = tree.glob(glob_beside(layers[0].path, pattern))
                    waiting += [File(path, tree.text(path)) for path in reversed(paths) if path not in loaded]
                except Unreadable as error:
                    at = layer.locate(pieces[0].start, pieces[0].start)
                    fix = "name files inside the repository, by a plain path or glob"
                    raise unresolved(f"the extra config {quoted(pattern)} {error}", at, fix) from None
    return list(loaded.values())


class Project:
    def __init__(self, layers: Sequence[File], *, is_limited: bool = True) -> None:
        """Without `is_limited`, the size of each option is bounded, and not that of all of them together."""
        self._is_limited = is_limited
        self.sections: dict[str, Section] = {}
        for name, section in (entry for layer in layers for entry in _sections(layer)):
            self.sections.setdefault(name, Section(section.heading, {})).options.update(section.options)
        if defaults := self.sections.pop("DEFAULT", None):
            for section in self.sections.values():
                section.options.update(defaults.options | section.options)
        self._spent = 0
        self._values: dict[tuple[str, str], list[Piece] | None] = {}

    def value(self, section: str, option: str, depth: int = 0) -> list[Piece] | None:
        """An option with its references expanded. None if it is not set."""
        if (section, option) not in self._values:
            self._values[section, option] = None  # Which is what a cycle finds.
            written = self._inherited(section, option)
            pieces: list[Piece] = []
            for piece in written or []:
                for part in self._expanded(piece, section, depth):
                    pieces += part if len(pieces) + len(part) < MAX_PIECES else [piece._replace(known=False)]
            self._spend(sum(max(len(piece.text), _LEAST_LINE) for piece in pieces), section)
            self._values[section, option] = None if written is None else pieces
        return self._values[section, option]

    def _spend(self, characters: int, section: str) -> None:
        """Counts work against the limit. Each env repeats it on all that it inherits."""
        self._spent += characters
        if self._is_limited and self._spent > MAX_EXPANDED and section in self.sections:
            heading = self.sections[section].heading
            at = heading.layer.locate(heading.start, heading.start + len(heading.text))
            message = f"the envs come to more than {MAX_EXPANDED >> 20} MB, with what each inherits"
            raise unresolved(message, at, "give the binding an `env` that fits fewer of them")

    def listed(self, section: str, option: str) -> list[str]:
        return _listed(self.value(section, option) or [])

    def _is_empty(self, section: str, option: str) -> bool:
        """Whether an option reads as empty, as an unset one does in an env. Elsewhere it is an error."""
        is_env = section == "env" or (section.startswith("env:") and section in self.sections)
        return is_env and self._inherited(section, option) is None

    def _inherited(self, section: str, option: str) -> list[Piece] | None:
        """An option as it is written: in its section, else its parents from last to first, else `[env]`."""
        shared = section.startswith("env:") and "env" in self.sections
        waiting, seen = ["env", section] if shared else [section], set()
        while waiting:
            name = waiting.pop()
            if name in seen or name not in self.sections:
                continue
            seen.add(name)
            self._spend(_LEAST_LINE, section)
            options = self.sections[name].options
            if option in options:
                return options[option]
            parents = _listed(options.get("extends", []))
            if option == "build_flags" and any(parent not in self.sections for parent in parents):
                return [options["extends"][0]._replace(known=False)]
            waiting += parents
        return None

    def _expanded(self, piece: Piece, section: str, depth: int) -> Iterator[list[Piece]]:
        if not piece.known or piece.text.lstrip().startswith("!"):
            yield [piece._replace(known=False)]
            return
        done = 0
        for match in _REFERENCE.finditer(piece.text):
            yield [Piece(piece.text[done : match.start()], piece.layer, piece.start + done)]
            here, done = Piece(match[0], piece.layer, piece.start + match.start(), known=False), match.end()
            target, option = section if match[1] == "this" else match[1], match[2].lower()
            if option == "__env__":
                yield [here._replace(text=section.removeprefix("env:"), known=True)]
            elif depth < 50 and (value := self.value(target, option, depth + 1)) is not None:
                yield _trimmed(value)
            elif not self._is_empty(target, option):
                yield [here]
            elif option in _DEFAULTS:
                yield [here._replace(text=_DEFAULTS[option], known=True)]
        yield [Piece(piece.text[done:], piece.layer, piece.start + done)]


def _trimmed(pieces: list[Piece]) -> list[Piece]:
    """A value without the space around it, so that `-DPOWER=${radio.power}` stays one word."""
    filled = [n for n, piece in enumerate(pieces) if piece.text.strip()]
    if not filled:
        return []
    pieces = pieces[filled[0] : filled[-1] + 1]
    text = pieces[0].text.lstrip()
    pieces[0] = pieces[0]._replace(text=text, start=pieces[0].start + len(pieces[0].text) - len(text))
    pieces[-1] = pieces[-1]._replace(text=pieces[-1].text.rstrip())
    return pieces
