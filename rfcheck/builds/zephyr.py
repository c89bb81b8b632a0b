"""The boards and shields of a Zephyr application, or of a ZMK configuration."""

import posixpath
import re
from collections.abc import Collection
from contextlib import suppress
from functools import cache, cached_property
from typing import NamedTuple

from rfcheck.bindings.readers.data import document
from rfcheck.bindings.readers.zmk import builds_in, conf_names
from rfcheck.builds.system import BOOTLOADERS, OF_THE_TEST_RUNNER, System, folder_of, image_of, joined
from rfcheck.errors import InputError, Location
from rfcheck.model.build import Chip, Target
from rfcheck.parse.document import Node
from rfcheck.source.build import Build
from rfcheck.source.index import Sign
from rfcheck.source.toolchains import chip_named
from rfcheck.tree.base import beside, is_within
from rfcheck.tree.text import File, line_starts

_APPLICATION = Sign(("zephyr",), r"(?i)find_package *\( *Zephyr\b")
_OF_A_BOARD = re.compile(
    r"(.+?)(?:_defconfig|\.conf|\.overlay|\.dts)|Kconfig\.(?!defconfig|board|shield|sysbuild)(.+)"
)
_CHOOSES_CONF = re.compile(r"(?m)^[^#\n]*\b(?<!EXTRA_)(?:CONF_FILE|FILE_SUFFIX|APPLICATION_CONFIG_DIR)\b")
_ABOUT_CONF = Sign.of("CONF_FILE", "OVERLAY_CONFIG", "FILE_SUFFIX", "APPLICATION_CONFIG_DIR", "SHIELD")
_ADDS_CONF = Sign(
    ("CONF_FILE", "OVERLAY_CONFIG", "extra", "FILE_SUFFIX"),
    r"(?:CONF_FILE|OVERLAY_CONFIG|--extra-conf|FILE_SUFFIX)\b(?:.*\\\n)*.*",
)
_NAMES_ITS_FILES = re.compile(r"""[\w-]+[=: ]+["']?(?:(?:[^\s;]*/)?[\w.-]+\.conf[;\\\s]*)+(?:["'\s]|$)""")
"""The start of a match of that sign, if its value is a list of plain names."""
_BUILDS_A_NAME = re.compile(r"[}*][\w-]*\.conf\b")
_LIST_OF_ZMK = re.compile(r"(?m)^board:|^include:(?s:.*)^[ -]*board:")


class _Board(NamedTuple):
    """A board that the sources define."""

    folder: str
    socs: tuple[str, ...]
    words: frozenset[str]
    """The names of its SoCs, cores and variants."""
    location: Location


class Zephyr(System):
    name, noun = "zephyr", "Zephyr board"

    @cached_property
    def home(self) -> str | None:
        own = folder_of(self.declaration)
        return own if own in self.applications else self.home_among(f"{one}/" for one in self.applications)

    @cached_property
    def matrix(self) -> File | None:
        """ZMK's list of builds. A workflow often has the same name."""
        files = filter(None, map(self.file, self.files_named("build.yaml")))
        return next((file for file in files if _LIST_OF_ZMK.search(file.text)), None)

    @cached_property
    def boards(self) -> dict[str, _Board]:
        found: dict[str, _Board] = {}
        for path in self.files_named("kconfig.board"):  # Before Zephyr 3.7, a board had no board.yml.
            for file in self.index.named(["*_defconfig"]):
                if folder_of(file.path) == folder_of(path):
                    soc = re.findall(r"(?m)^CONFIG_SOC_(\w+)=y", file.text)[-1:]
                    name = posixpath.basename(file.path).removesuffix("_defconfig")
                    found[name] = _Board(folder_of(path), tuple(soc), frozenset(), Location(file.path))
        for file in filter(None, map(self.file, self.files_named("board.yml"))):
            with suppress(InputError):
                root = document(file)
                for entry in (*root.items_of("board"), *root.items_of("boards")):
                    socs = tuple(soc.text_of("name") for soc in entry.items_of("socs"))
                    words = frozenset(
                        word for _, one in entry.leaves() for word in re.split(r"[/_]", one.text)
                    )
                    name = entry.text_of("name") or entry.text_of("extend")
                    found[name] = _Board(
                        folder_of(file.path), socs, words, entry.location._replace(excerpt="")
                    )
        return found

    @cached_property
    def shield_folders(self) -> list[str]:
        return sorted(
            {folder_of(path) for name in ("kconfig.shield", "shield.yml") for path in self.files_named(name)}
        )

    @cached_property
    def applications(self) -> set[str]:
        lists = (one.source.path for one in self.index.matches(_APPLICATION, kinds=r"(^|/)cmakelists\.txt$"))
        return {folder_of(path) for path in (*self.files_named("prj.conf"), *lists) if not image_of(path)}

    def projects(self) -> set[str]:
        return {folder_of(self.matrix.path)} if self.matrix else self.applications

    @cached_property
    def targets(self) -> list[Target]:
        if self.matrix:
            return [Target(self.name, name, own[0].location) for name, own in self.in_matrix.items()]
        if self.home is None:
            return []
        found = {
            f"{name}/{soc}" if len(board.socs) > 1 else name: board.location
            for name, board in self.boards.items()
            for soc in board.socs or ("",)
        }
        for path in self.tree.glob(joined(self.home, "boards/*.conf")):
            stem = posixpath.basename(path).removesuffix(".conf")
            if not any(f"{stem}_".startswith(f"{name}_") for name in self.boards):
                found[stem] = Location(path)
        shields = [
            Target(
                self.name, posixpath.basename(path).removesuffix(".overlay"), Location(path), is_shield=True
            )
            for path in self._overlays
        ]
        return [*(Target(self.name, name, found[name]) for name in sorted(found)), *shields]

    @cached_property
    def _overlays(self) -> list[str]:
        """The file that makes each shield."""
        return [
            path for folder in self.shield_folders for path in self.tree.glob(joined(folder, "*.overlay"))
        ]

    def folders_of(self, shields: Collection[str]) -> list[str]:
        own = (
            path for path in self._overlays if posixpath.basename(path).removesuffix(".overlay") in shields
        )
        return list(dict.fromkeys(map(folder_of, own)))

    @cached_property
    def in_matrix(self) -> dict[str, list[Node]]:
        """The entries of each build in ZMK's list. Those that differ only in their options count together."""
        found: dict[str, list[Node]] = {}
        for entry, board, shields in builds_in(self.matrix) if self.matrix else ():
            found.setdefault(" ".join([board, *shields]), []).append(entry)
        return found

    def in_full(self, name: str) -> str:
        """The build in ZMK's list that a name means. A display's shield may be left out of it."""
        longer = (full for full in self.in_matrix if full.startswith(f"{name} "))
        return name if name in self.in_matrix else next(longer, name)

    def name_of(self, keys: Node) -> str:
        return " ".join(" ".join([keys.text_of("board", keys.text), *keys.texts_of("shield")]).split())

    def is_named(self, target: Target, name: str) -> bool:
        if self.matrix:
            return target.name == self.in_full(name)
        board = _Name.of(name)
        base, _, soc = target.name.partition("/")
        if soc:
            return base == board.base and board.qualifiers[:1] in ((), ("",), (soc,))
        return base in (board.base, *board.stems, *board.shields)

    def check_name(self, name: str, at: Location) -> None:
        """A board of the SDK is in no list, so it must be one that is known, or name its SoC."""
        board = _Name.of(name)
        boards = [one for one in self.targets if not one.is_shield]
        is_of_the_sdk = not self.matrix and (board.qualifiers or chip_named(board.base))
        if not (is_of_the_sdk or any(self.is_named(one, name) for one in boards)):
            raise self.no_such(name, at, [one.name for one in boards])

    def build(self, name: str, keys: Node) -> Build:
        return _Image(self, name, keys).build()


class _Name(NamedTuple):
    """`tag@2.0.0/nrf52840/ns display`, in its parts."""

    base: str
    revision: str
    qualifiers: tuple[str, ...]
    shields: tuple[str, ...]

    @classmethod
    def of(cls, name: str) -> "_Name":
        board, *shields = name.split() or [""]
        first, *qualifiers = board.split("/")
        base, _, revision = first.partition("@")
        return cls(base, revision.replace(".", "_"), tuple(qualifiers), tuple(shields))

    @property
    def stems(self) -> list[str]:
        """The names of the files that are surely this board's. The only SoC of a board may be left out."""
        plain = [
            "_".join(filter(None, (self.base, *some))) for some in (self.qualifiers[1:], self.qualifiers)
        ]
        revised = [f"{stem}_{self.revision}" for stem in plain if self.revision]
        return list(dict.fromkeys([*plain, *revised]))


class _Image:
    def __init__(self, system: Zephyr, name: str, keys: Node) -> None:
        self._system, self._keys = system, keys
        self._full = system.in_full(name)
        self._given, self._name = name, _Name.of(self._full)
        self._board = system.boards.get(self._name.base)
        if (
            self._board
            and len(self._board.socs) == 1
            and self._board.words
            and not any(self._name.qualifiers[:1])
        ):
            self._name = self._name._replace(qualifiers=(self._board.socs[0], *self._name.qualifiers[1:]))
        self._home = system.home or folder_of(system.matrix.path if system.matrix else system.declaration)
        self._doubts: list[str] = []

    def build(self) -> Build:
        system, stack = self._system, self._stack()
        if not (self._board or system.matrix):
            self._doubts.append(
                f"The board {self._name.base} is not in the sources, so what it sets is not read."
            )
        if not self._own_confs and (added := sorted(self._scripted - {*map(posixpath.basename, stack)})):
            self._doubts.append(f"A script adds {', '.join(added)}, so that counts. Name yours under `conf`.")
        stacks = [stack] if stack else []
        if self._chip and self._chip.has_network_core:
            stacks = []  # The controller is another image, which the presets know by its files.
        is_zmk = system.matrix or system.files_named("kconfig.behaviors")
        return Build(
            system=system.name,
            name=self._given,
            declared_at=self._keys.location,
            chip=self._chip,
            excludes=cache(lambda path: path not in stack and self._excludes(path)),
            parts=self._parts(),
            stacks=tuple(stacks),
            layered=frozenset(stack if stacks else ()),
            facts=f"board: {self._full}" + ("\nCONFIG_ZMK_KEYBOARD=y" if is_zmk else ""),
            doubts=tuple(self._doubts),
        )

    @cached_property
    def _chip(self) -> Chip | None:
        socs = self._board.socs if self._board and len(self._board.socs) == 1 else ()
        names = (*self._name.qualifiers[:1], *socs, self._name.base)
        return next(filter(None, map(chip_named, filter(None, names))), None)

    @cached_property
    def _cmake(self) -> str:
        return self._system.cmake_text(self._home, _ABOUT_CONF)

    @cached_property
    def _own_confs(self) -> list[str]:
        return self._system.listed_files(self._keys, "conf")

    @cached_property
    def _first_conf(self) -> str | None:
        """The file that the application's config starts from. None if that cannot be told."""
        path = joined(self._home, "prj.conf")
        if own := [one for one in self._own_confs if posixpath.basename(one).startswith("prj")]:
            if own[0] != path and self._system.file(path):
                name = posixpath.basename(own[0])
                advice = "To read both, list prj.conf first under `conf`."
                self._doubts.append(f"{name} takes the place of prj.conf. {advice}")
            return own[0]
        if _CHOOSES_CONF.search(self._cmake) or _BUILDS_A_NAME.search(self._cmake):
            self._doubts.append("CMake picks the config files, so all of them count. Name them under `conf`.")
            return None
        scripts = [] if self._own_confs or self._system.matrix else self._system.in_scripts(_ADDS_CONF)
        if script := next((one for one in scripts if not _NAMES_ITS_FILES.match(one.text)), None):
            where = script.source.path
            self._doubts.append(f"{where} picks config files, so all of them count. Name yours under `conf`.")
            return None
        if not (self._system.matrix or self._system.file(path)):
            self._doubts.append("There is no prj.conf, so every config file counts. Name them under `conf`.")
            return None
        return path

    def _stack(self) -> tuple[str, ...]:
        name, first = self._name, self._first_conf
        if first is None:
            return ()
        paths = [
            joined(self._board.folder, f"{stem}_defconfig")
            for stem in (name.base, *name.stems)
            if self._board
        ]
        paths.append(first)
        if first == joined(self._home, "prj.conf"):  # Zephyr adds these only to the usual one.
            paths.append(joined(self._home, f"socs/{'_'.join(name.qualifiers)}.conf"))
            paths += [joined(self._home, f"boards/{stem}.conf") for stem in name.stems]
        paths += [joined(folder, f"{shield}.conf") for shield in name.shields for folder in self._shields]
        paths += self._of_zmk
        paths += [path for path in self._own_confs if path != first]
        last_first = dict.fromkeys(reversed(paths))  # A file that comes twice counts where it comes last.
        return tuple(filter(self._system.file, reversed(last_first)))

    @cached_property
    def _of_zmk(self) -> list[str]:
        """The files in a ZMK user's `config` that may serve this part."""
        if self._system.matrix is None:
            return []
        names = conf_names(self._name.base, self._name.shields)
        return [beside(self._system.matrix.path, f"config/{name}.conf") for name in names]

    @cached_property
    def _shields(self) -> list[str]:
        """The folders of the shields that are fitted, or that CMake may add."""
        added = re.findall(r"\w+", " ".join(re.findall(r".*\bSHIELD\b.*", self._cmake)))
        return self._system.folders_of({*self._name.shields, *added})

    def _excludes(self, path: str) -> bool:
        system, folder, name = self._system, folder_of(path), posixpath.basename(path)
        if image_of(path) in BOOTLOADERS:
            return True
        if name in OF_THE_TEST_RUNNER or any(is_within(path, other) for other in self._others):
            return True
        is_by_board = posixpath.basename(folder) == "boards" or (self._board and folder == self._board.folder)
        if is_by_board and (own := _OF_A_BOARD.fullmatch(name)):
            return not self._may_be_own(own[1] or own[2])
        if posixpath.basename(folder) == "socs" and self._chip and (other := chip_named(name)):
            return other.name != self._chip.name
        if not name.endswith(".conf") or name in self._cmake or self._first_conf is None:
            return False
        if folder in self._system.folders_of(self._name.shields):
            return not any(
                f"{one}_".startswith(f"{name.removesuffix('.conf')}_") for one in self._name.shields
            )
        is_of_zmk = system.matrix and folder == beside(system.matrix.path, "config")
        if folder == self._home:
            return bool(self._own_confs) or name not in self._scripted
        return bool(is_of_zmk and name not in self._entry_text)

    @cached_property
    def _scripted(self) -> set[str]:
        """The fragments that a script or a workflow adds to some build."""
        found = self._system.in_scripts(_ADDS_CONF)
        return {name for one in found for name in re.findall(r"[\w.-]+\.conf\b", one.text)}

    @cached_property
    def _others(self) -> list[str]:
        """The folders of the other boards, shields and applications."""
        system, named = self._system, set(re.findall(r"[\w-]+", self._cmake))
        folders = {board.folder for board in system.boards.values()} | set(system.shield_folders)
        folders |= {one for one in system.applications if posixpath.basename(one) not in named}
        own = [self._home, *self._shields, *([self._board.folder] if self._board else [])]
        return [folder for folder in folders if not any(is_within(one, folder) for one in own)]

    def _may_be_own(self, stem: str) -> bool:
        """Whether a file that is named for a board may be this one's, as with a revision or another core."""
        base = self._name.base
        if stem in (base, *self._name.stems) or (
            f"{base}_".startswith(f"{stem}_") and stem not in self._system.boards
        ):
            return True
        is_another = any(
            len(one) > len(base) and f"{stem}_".startswith(f"{one}_") for one in self._system.boards
        )
        if is_another or not stem.startswith(f"{base}_"):
            return False
        rest = stem.removeprefix(f"{base}_")
        if chip := chip_named(rest):
            return self._chip is None or chip.name == self._chip.name
        words = {*self._name.qualifiers, *(self._board.words if self._board else ()), "ns"}
        return rest[:1].isdigit() or rest.startswith("cpu") or rest.partition("_")[0] in words

    def _parts(self) -> dict[str, list[range]]:
        """The stretches of ZMK's list that describe this build."""
        matrix = self._system.matrix
        if matrix is None:
            return {}
        starts, found = line_starts(matrix), []
        firsts = [one.location.line for one in document(matrix).items_of("include")]
        for entry in self._system.in_matrix.get(self._full, ()):
            if not (entry.get("include") or entry is document(matrix)):
                last = min((line for line in firsts if line > entry.location.line), default=len(starts))
                found.append(range(starts[entry.location.line - 1], starts[last - 1]))
        return {matrix.path: found}

    @cached_property
    def _entry_text(self) -> str:
        matrix = self._system.matrix
        return (
            "".join(matrix.text[one.start : one.stop] for one in self._parts()[matrix.path]) if matrix else ""
        )
