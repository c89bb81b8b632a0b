"""The targets of an ESP-IDF project."""

import posixpath
import re
from functools import cache, cached_property

from rfcheck.builds.system import System, folder_of, joined
from rfcheck.errors import Location
from rfcheck.model.build import Target
from rfcheck.parse.document import Node
from rfcheck.source.build import Build
from rfcheck.source.index import Sign
from rfcheck.source.toolchains import chip_named, chip_names
from rfcheck.tree.base import is_within

_PROJECT = Sign(("IDF_PATH",), r"IDF_PATH\}?/tools/cmake/project\.cmake")
_TARGET = re.compile(r'(?m)^CONFIG_IDF_TARGET="?(\w+)')
_IN_A_NAME = re.compile(r"esp32(?:[a-z]\d+)?")
_ON_A_COMMAND_LINE = Sign(("SDKCONFIG",), r"(?:-D *SDKCONFIG(?:_DEFAULTS)?|\bSDKCONFIG_DEFAULTS)\b")
_SET_DEFAULTS = re.compile(r"(?im)^set *\( *SDKCONFIG_DEFAULTS\s+([^$()]+)\)")


class EspIdf(System):
    name, noun = "esp-idf", "ESP-IDF target"

    @cached_property
    def _projects(self) -> list[str]:
        lists = [one.source.path for one in self.index.matches(_PROJECT, kinds=r"(^|/)cmakelists\.txt$")]
        return lists or [*self.files_named("sdkconfig.defaults"), *self.files_named("sdkconfig")]

    @cached_property
    def home(self) -> str:
        return self.home_among(self._projects) or folder_of(self.declaration)

    @cached_property
    def targets(self) -> list[Target]:
        found: dict[str, Location] = {}
        for path in self.tree.glob(joined(self.home, "sdkconfig*")):
            name = posixpath.basename(path)
            if path in self.index.blob_ids and not name.startswith(("sdkconfig.ci", "sdkconfig.old")):
                found.setdefault(self._target_of(path), Location(path))
        return [Target(self.name, name, found[name]) for name in sorted(found) if name in chip_names("esp32")]

    def projects(self) -> set[str]:
        return set(map(folder_of, self._projects))

    def _target_of(self, path: str) -> str:
        """The target that a config file is for. Empty if it serves any."""
        file = self.file(path)
        if file and (line := _TARGET.search(file.text)):
            return line[1]
        named = _IN_A_NAME.search(posixpath.basename(path))
        return named[0] if named else ""

    def name_of(self, keys: Node) -> str:
        return keys.text_of("target", keys.text)

    def check_name(self, name: str, at: Location) -> None:
        if name not in chip_names("esp32"):
            raise self.no_such(name, at, chip_names("esp32"))

    def build(self, name: str, keys: Node) -> Build:
        defaults = self._defaults(keys)
        paths = [one for path in defaults or () for one in (path, f"{path}.{name}") if self.file(path)]
        kept = joined(self.home, "sdkconfig")
        if (
            defaults is not None
            and kept in self.files_named("sdkconfig")
            and self._target_of(kept) in ("", name)
        ):
            paths.append(kept)
        stack = tuple(filter(self.file, paths))
        others = [folder_of(path) for path in self._projects if not is_within(self.home, folder_of(path))]

        def excludes(path: str) -> bool:
            if any(is_within(path, folder) for folder in others):
                return True
            own = posixpath.basename(path)
            if path in stack or not own.startswith("sdkconfig") or own.endswith(".h"):
                return False
            if own == f"sdkconfig.defaults.{name}" and not keys.get("defaults"):
                return False
            return (
                defaults is not None
                or own.startswith("sdkconfig.ci")
                or self._target_of(path) not in ("", name)
            )

        doubt = (
            f"CMake or a script picks the config files, so all for {name} count. Name them under `defaults`."
        )
        return Build(
            system=self.name,
            name=name,
            declared_at=keys.location,
            chip=chip_named(name),
            may_be_zephyr=False,
            excludes=cache(excludes),
            stacks=(stack,) if stack else (),
            layered=frozenset(stack),
            doubts=(doubt,) if defaults is None else (),
        )

    def _defaults(self, keys: Node) -> list[str] | None:
        """The files of `SDKCONFIG_DEFAULTS`. None if they cannot be told."""
        if keys.get("defaults"):
            return self.listed_files(keys, "defaults")
        if self.in_scripts(_ON_A_COMMAND_LINE):
            return None
        text = re.sub(r"#.*", "", self.cmake_text(self.home, Sign.of("SDKCONFIG")))
        mentions, plain = len(re.findall(r"\bSDKCONFIG(?:_DEFAULTS)?\b", text)), _SET_DEFAULTS.search(text)
        if mentions == 1 and plain and not re.search(r"(?i)\bif *\(", text[: plain.start()]):
            return [joined(self.home, one) for one in re.findall(r'[^\s";]+', plain[1])]
        return None if mentions else [joined(self.home, "sdkconfig.defaults")]
