"""The envs of a PlatformIO project."""

import posixpath
import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache, cached_property, lru_cache

from rfcheck.bindings.readers.data import document
from rfcheck.bindings.readers.ini import Project, with_extra_configs
from rfcheck.bindings.readers.platformio import FLAG_OPTIONS, FORCED, flags_of, heading_of
from rfcheck.builds.system import System, folder_of, is_config, joined
from rfcheck.errors import InputError, Location
from rfcheck.model.build import Chip, Target
from rfcheck.parse.document import Node
from rfcheck.source.build import Build
from rfcheck.source.index import Sign
from rfcheck.source.toolchains import chip_named, family_on
from rfcheck.tree.base import canonical, is_within
from rfcheck.tree.globs import matches
from rfcheck.tree.text import File

_OTHER_OPTIONS = ("platform", "platform_packages", "board", "lib_deps", "custom_sdkconfig")
_INCLUDED = re.compile(
    r"""(?<!\S)["']?-(?:I|iquote|isystem|idirafter)\s*(?:"([^"]+)"|'([^']+)'|([^\s"']+))"""
)
_ONLY_FOLDERS = re.compile(r"[/\\](?:\*\*)?$")
_OF_THE_SDK = re.compile(r"(?i)\$.*(?:packages|core|libdeps|build|platforms?|workspace)_dir")
_ADDS_SOURCES = re.compile(
    r"\b(?:BuildSources|BuildLibrary|CollectBuildFiles)\b|\b(?:SRC_FILTER|PROJECT_SRC_DIR) *="
)
_PUTS_FOLDERS_FIRST = re.compile(r"\b(?:Prepend\w*|Replace)\([^)]*CPPPATH|CPPPATH\W*(?:\.insert|\] *=)")
_BY_ENVIRONMENT = Sign(("PLATFORMIO_", "build_flags"), r"\bPLATFORMIO_\w*FLAGS\b|-(?:O|option)\W+build_flags")
_OWN_NAME = re.compile(r"\$PIOENV\b|\$\{PIOENV\}")
_LOCAL_LIBRARY = re.compile(r"(?:symlink|file)://(.+)|(?:^|= *)([^:@= ]*/[^:@=]+)$")
_MANIFESTS = ("library.json", "library.properties")
_IN_A_FILE = re.compile(r"""(?<!\S)["']?@\S""")
_NOT_OF_A_LIBRARY = re.compile(r"(?i)(?:(?!src/)[^/]+/)?(?:examples?|tests?)/")
_OF_CMAKE = re.compile(r"(?i)(?:^|/)(?:cmakelists\.txt|[^/]*\.cmake)$")


class PlatformIO(System):
    name, noun = "platformio", "PlatformIO env"

    @cached_property
    def home(self) -> str:
        return self.home_among(self.files_named("platformio.ini")) or folder_of(self.declaration)

    @cached_property
    def inis(self) -> list[File]:
        path = joined(self.home, "platformio.ini")
        root = self.file(path) if path in self.files_named("platformio.ini") else None
        return with_extra_configs([root], self.tree) if root else []

    @cached_property
    def project(self) -> Project:
        return Project(self.inis, is_limited=False)

    @cached_property
    def targets(self) -> list[Target]:
        envs = (name.removeprefix("env:") for name in self.project.sections if name.startswith("env:"))
        return [Target(self.name, env, heading_of(self.project, env)) for env in envs]

    def projects(self) -> set[str]:
        """A file that the project loads is a part of it."""
        loaded = {file.path for file in self.inis[1:]}
        return {folder_of(path) for path in self.files_named("platformio.ini") if path not in loaded}

    def folder(self, option: str, default: str) -> str:
        """A folder that the section `platformio` may move."""
        given = "".join(self.project.listed("platformio", option)[:1])
        return self.resolved(given or default) or joined(self.home, default)

    def resolved(self, path: str) -> str | None:
        """A path in an option, from the working folder. None if it holds a variable that is not known."""
        path = re.sub(r"^\$\{?(?:PROJECT_DIR|platformio\.project_dir)\}?", ".", path)
        if inner := re.match(r"(?i)\$\{?(?:PROJECT_|platformio\.)(src|include|lib)_dir\}?/?", path):
            name = inner[1].lower()
            given = "".join(self.project.listed("platformio", f"{name}_dir")[:1]) or name
            path = posixpath.join(given, path[inner.end() :])
        return None if "$" in path else joined(self.home, path)

    def build(self, name: str, keys: Node) -> Build:
        return _Env(self, name).build(keys.location)


class _Env:
    def __init__(self, system: PlatformIO, name: str) -> None:
        self._system, self._name, self._section = system, name, f"env:{name}"
        self._frameworks = re.findall(r"\w+", self._text("framework").lower())
        self._doubts: list[str] = []
        self._board_path = joined(system.folder("boards_dir", "boards"), f"{self._text('board')}.json")

    def build(self, at: Location) -> Build:
        flags, scripts = flags_of(self._system.project, self._name), self._scripts()
        unknown = [*flags.unknown, *filter(None, [flags.last_unknown])]
        for flag in unknown[:1]:
            self._doubts.append(f"What {flag.locations()[0]} adds to the flags is not in the files.")
        self._doubts += [
            f"The script {path} cannot be read." for path, text in scripts.items() if text is None
        ]
        if _IN_A_FILE.search(self._text(*FLAG_OPTIONS)):
            self._doubts.append("Some flags are in a file of their own, which may hold any.")
        code = "\n".join(filter(None, scripts.values()))
        is_open = bool(self._doubts)
        chip, stack, written = self._chip(), self._sdkconfigs(), self._text(*FLAG_OPTIONS)
        named = [*FORCED.findall(written), *re.findall(r"=\W*([\w./-]+\.h\w*)", written)]
        named += re.findall(r"""["'/]([\w-]+\.h\w*)["']""", code)
        folders = self._include_path(written, code)
        first = self._plain_folders()
        unordered = tuple(one for one in folders or () if one not in first)
        undone = {flag.name for flag in flags.more if flag.value is None}
        some = [*flags.more, *(flag for name, flag in flags.defined.items() if name in undone)]
        filters = self._text("build_src_filter", "src_filter")
        return Build(
            system=self._system.name,
            name=self._name,
            declared_at=at,
            chip=chip,
            is_arduino="arduino" in self._frameworks,
            may_be_zephyr="zephyr" in self._frameworks or not self._frameworks,
            flags={name: flag.as_macro() for name, flag in flags.defined.items() if name not in undone},
            some_flags=tuple(flag.as_macro() for flag in some if flag.name and flag.value is not None),
            has_unknown_flags=is_open,
            compiles=self._compiles(filters, code),
            selection=" ".join([filters, *self._listed("lib_ignore")]),
            include_path=() if folders is None else first,
            has_unknown_folders=folders is None or "CPPPATH" in code,
            more_folders=() if folders is None else (*unordered, *self._more_folders()),
            forced=frozenset(posixpath.basename(name).lower() for name in named),
            excludes=cache(lambda path: self._excludes(path, stack)),
            parts=self._parts(),
            is_script=(lambda path: True) if is_open else self._is_script(scripts, code),
            stacks=(stack,) if stack else (),
            layered=frozenset(stack),
            facts="\n".join([self._name, *re.findall(r"\+<([^<>]*)>", filters)]),
            doubts=tuple(self._doubts),
        )

    def _text(self, *options: str) -> str:
        values = (self._system.project.value(self._section, option) or [] for option in options)
        text = "\n".join("".join(piece.text for piece in value) for value in values).strip()
        return _OWN_NAME.sub(lambda _: self._name, text)

    def _listed(self, option: str) -> list[str]:
        return self._system.project.listed(self._section, option)

    @cached_property
    def _board(self) -> Node:
        """What the project's own file for the board says under `build`."""
        with suppress(InputError):
            if file := self._system.file(self._board_path):
                return document(file).get("build") or Node({}, Location(file.path))
        return Node({}, Location(self._board_path))

    def _of_board(self, key: str) -> str:
        return self._text(f"board_build.{key}") or self._board.text_of(key)

    def _chip(self) -> Chip | None:
        family = family_on(self._text("platform"))
        chip = chip_named(self._of_board("mcu") or self._text("board"))
        return chip if chip and (family is None or family.family == chip.family) else family

    def _scripts(self) -> dict[str, str | None]:
        """The text of each script of the env. None for one that cannot be read."""
        found: dict[str, str | None] = {}
        for entry in self._listed("extra_scripts"):
            path = self._system.resolved(re.sub(r"^(?:pre|post):", "", entry))
            file = self._system.file(path) if path else None
            found[path or entry] = file and file.text
        return found

    def _is_script(self, scripts: dict[str, str | None], code: str) -> Callable[[str], bool]:
        """A script may read or import any file that it names. A shell may add flags to any env."""
        own = {
            *scripts,
            self._board_path,
            *(one.source.path for one in self._system.index.matches(_BY_ENVIRONMENT)),
        }
        words = _names_in(code)

        def is_script(path: str) -> bool:
            name = posixpath.basename(path)
            if path in own or name in words or name in ("library.json", "mbed_app.json", "build_opt.h"):
                return True
            if name.endswith(".py"):
                return name.removesuffix(".py") in words
            return self._has_cmake and bool(is_config(path) or _OF_CMAKE.search(path))

        return is_script

    def _sdkconfigs(self) -> tuple[str, ...]:
        if "espidf" not in self._frameworks:
            return ()
        own = self._text("board_build.esp-idf.sdkconfig_path") or f"sdkconfig.{self._name}"
        paths = [joined(self._system.home, name) for name in ("sdkconfig.defaults", own)]
        return () if self._has_own_defaults else tuple(filter(self._system.file, paths))

    @cached_property
    def _has_own_defaults(self) -> bool:
        lists = self._system.file(joined(self._system.home, "CMakeLists.txt"))
        return "SDKCONFIG" in self._text("board_build.cmake_extra_args") + (lists.text if lists else "")

    def _excludes(self, path: str, stack: tuple[str, ...]) -> bool:
        name = posixpath.basename(path).lower()
        if name.startswith("sdkconfig") and not name.endswith(".h"):
            if "espidf" not in self._frameworks:  # Arduino's libraries are built already.
                return True
            is_of_chip = name.startswith("sdkconfig.defaults.")
            return not (path in stack or is_of_chip or self._has_own_defaults)
        if is_config(path) and not name.endswith(".conf"):  # Some projects call a header so.
            is_kconfig = name.startswith("kconfig")
            return not ("zephyr" in self._frameworks or (is_kconfig and "espidf" in self._frameworks))
        is_board = name.endswith(".json") and folder_of(path) == folder_of(self._board_path)
        return (is_board and path != self._board_path) or name == "platformio.ini"

    def _parts(self) -> dict[str, list[range]]:
        found: dict[str, list[range]] = {file.path: [] for file in self._system.inis}
        for option in (*FLAG_OPTIONS, *_OTHER_OPTIONS):
            for piece in self._system.project.value(self._section, option) or []:
                found[piece.layer.path].append(range(piece.start, piece.start + len(piece.text)))
        return found

    @cached_property
    def _named_libraries(self) -> list[str]:
        """The paths that may lead to a library, as they are written."""
        shared = self._system.project.listed("platformio", "lib_extra_dirs")
        local = filter(None, map(_LOCAL_LIBRARY.search, self._listed("lib_deps")))
        return [*shared, *self._listed("lib_extra_dirs"), *(one[1] or one[2] for one in local)]

    @cached_property
    def _libraries(self) -> list[str]:
        """The folders that hold libraries, and those that are one."""
        home = self._system.home
        named = [canonical(path) for path in map(self._system.resolved, self._named_libraries) if path]
        # A library names itself as `../its-name`, and a clone may have another name.
        is_library = any(self._system.file(joined(home, name)) for name in _MANIFESTS)
        if is_library and not all(is_within(path, home) for path in named):
            named.append(home)
        return [self._system.folder("lib_dir", "lib"), *named]

    @cached_property
    def _has_unknown_folder(self) -> bool:
        moved = (
            one for key in ("src_dir", "lib_dir") for one in self._system.project.listed("platformio", key)
        )
        return any(self._system.resolved(path) is None for path in (*moved, *self._named_libraries))

    @cached_property
    def _has_cmake(self) -> bool:
        return "espidf" in self._frameworks or "zephyr" in self._frameworks

    @cached_property
    def _variant(self) -> list[str]:
        """The folder of the Arduino variant, if the project has it."""
        folder = self._of_board("variants_dir") and self._system.resolved(self._of_board("variants_dir"))
        return [joined(folder, self._of_board("variant"))] if folder and self._of_board("variant") else []

    def _compiles(self, filters: str, code: str) -> Callable[[str], bool]:
        source, ignored = self._system.folder("src_dir", "src"), set(self._listed("lib_ignore"))
        rules = [
            (sign, self._in_filter(source, glob), sign == "-" and bool(_ONLY_FOLDERS.search(glob)))
            for sign, glob in re.findall(r"([+-])<([^<>]*)>", filters)
            if sign == "+" or glob == glob.strip().lstrip("/\\")  # Else it takes nothing out.
        ]
        has_variable = "$" in re.sub(r"<[^<>]*>", "", filters) or any(glob is None for _, glob, _ in rules)
        if has_variable or self._has_unknown_folder or _ADDS_SOURCES.search(code):
            self._doubts.append("A script or a variable picks the sources, so all of them count.")
            return lambda path: True
        if self._has_cmake:  # CMake picks the sources.
            tests = self._system.folder("test_dir", "test")
            return lambda path: not is_within(path, tests)
        if not rules or rules[0][0] == "-":
            rules.insert(0, ("+", source, False))

        def compiles(path: str) -> bool:
            if any(is_within(path, folder) for folder in self._variant):
                return True
            for folder in (folder for folder in self._libraries if is_within(path, folder)):
                inner = posixpath.relpath(path, folder)
                if inner.partition("/")[0] not in ignored and not _NOT_OF_A_LIBRARY.match(inner):
                    return True
            # A sketch is converted wherever the filter stands.
            is_sketch = path.lower().endswith((".ino", ".pde")) and folder_of(path) == source
            fitting = (
                sign
                for sign, glob, only_folders in reversed(rules)
                if glob and _takes_in(glob, folder_of(path) if only_folders else path)
            )
            if _is_hidden(posixpath.relpath(path, source)):  # No wildcard removes it.
                return "+" in fitting
            return is_sketch or next(fitting, "-") == "+"

        return cache(compiles)

    def _in_filter(self, source: str, glob: str) -> str | None:
        return self._system.resolved(glob) if "$" in glob else joined(source, glob.strip().lstrip("/"))

    def _include_path(self, written: str, code: str) -> tuple[str, ...] | None:
        """The folders of `-I`. None if some that are not known may come before them."""
        given = [next(filter(None, one)) for one in _INCLUDED.findall(written)]
        folders = [self._system.resolved(one) for one in given if not _OF_THE_SDK.match(one)]
        if self._has_cmake or None in folders or _PUTS_FOLDERS_FIRST.search(code):
            return None
        return tuple(dict.fromkeys(filter(None, folders)))

    def _plain_folders(self) -> tuple[str, ...]:
        """The folders of `-I` that every file has, in order. Any other may come before or after them."""

        def folders(option: str) -> list[str | None]:
            plain = (one for one in _INCLUDED.finditer(self._text(option)) if one[0].lstrip("\"'")[1] == "I")
            return [self._system.resolved(one[1] or one[2] or one[3]) for one in plain]

        removed = folders("build_unflags")
        return tuple(dict.fromkeys(one for one in folders("build_flags") if one and one not in removed))

    def _more_folders(self) -> tuple[str, ...]:
        own = (self._system.folder("include_dir", "include"), self._system.folder("src_dir", "src"))
        return (*own, *self._variant, *(f"{folder}/**" for folder in self._libraries))


def _is_hidden(path: str) -> bool:
    return any(name.startswith(".") and name != ".." for name in path.split("/"))


@lru_cache(maxsize=100_000)
def _takes_in(glob: str, path: str) -> bool:
    """Whether a filter's glob fits a file, or a folder above it."""
    return is_within(path, glob) or (path.count("../") == glob.count("../") and matches(f"{glob}/**", path))


@lru_cache(maxsize=64)
def _names_in(code: str) -> frozenset[str]:
    """The files that scripts name, and the modules that they import."""
    files = re.findall(r"[\w-]+\.\w+(?=[\"'])", code)
    lines = re.findall(r"(?m)^\s*(?:from|import)\s.*", code)
    return frozenset([*files, *(word for line in lines for word in re.findall(r"\w+", line))])
