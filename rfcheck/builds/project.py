"""The builds that a declaration names, in whichever build system."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from fnmatch import fnmatchcase
from importlib import import_module
from typing import NamedTuple

from rfcheck.builds.compiled import Compiled, with_compiled
from rfcheck.builds.defines import with_defines
from rfcheck.builds.system import System, joined
from rfcheck.errors import InputError, Location, invalid, quoted
from rfcheck.model.build import Target
from rfcheck.parse.document import Node
from rfcheck.source.build import Build
from rfcheck.source.index import TreeIndex
from rfcheck.tree.base import Tree, is_glob, is_within, path_from

SYSTEMS = {
    "platformio": ("platformio", "PlatformIO"),
    "zephyr": ("zephyr", "Zephyr"),
    "esp-idf": ("espidf", "EspIdf"),
    "esphome": ("esphome", "EspHome"),
}
"""The module and the class for each key under `build`."""
_NOT_A_PRODUCT = re.compile(r"(?i)(?:^|/)(?:lib|examples?|tests?|components)/")


class Named(NamedTuple):
    """One build that a `build` key stands for."""

    system: str
    name: str
    keys: Node
    pattern: str = ""
    """The glob that it fits, if it is not named exactly."""


class Project:
    def __init__(self, tree: Tree, index: TreeIndex, declaration: str) -> None:
        self._tree, self._index, self._declaration = tree, index, declaration
        self._systems: dict[str, System] = {}

    def system(self, key: str) -> System:
        if key not in self._systems:
            self._systems[key] = self._made(key)
        return self._systems[key]

    def _made(self, key: str) -> System:
        module, name = SYSTEMS[key]
        kind: type[System] = getattr(import_module(f"rfcheck.builds.{module}"), name)
        return kind(self._tree, self._index, self._declaration)

    @property
    def targets(self) -> list[Target]:
        """The builds of every system that was asked for."""
        return [target for system in self._systems.values() for target in system.targets]

    def other_projects(self) -> list[Target]:
        """The projects among the sources that no build of these systems takes in, such as a modem's."""
        homes = {system.home for system in self._systems.values() if system.home}
        if not homes:
            return []
        own = homes | {joined(home, "zephyr") for home in homes}  # PlatformIO keeps Zephyr's files there.
        found: dict[str, Target] = {}
        for key in SYSTEMS:
            with suppress(InputError):
                system = self._systems.get(key) or self._made(key)
                for folder in sorted(system.projects() - own):
                    is_around = any(is_within(home, folder) for home in homes)
                    if not (is_around or _NOT_A_PRODUCT.search(path_from(min(homes), folder))):
                        found.setdefault(folder, Target(key, folder, Location(folder), is_project=True))
        return list(found.values())

    def named(self, node: Node, *, is_skipped: bool = False) -> list[Named]:
        """The builds under a `build` key. One that is skipped need not exist."""
        keys = [key for key in node.fields if key in SYSTEMS]
        if len(keys) > 1:
            message = f"a build has one build system, and this has {' and '.join(map(quoted, keys))}"
            raise invalid(message, node[keys[1]].key_location, f"keep one, or give `{keys[0]}: null`")
        if not keys:
            return [Named("defines", " ".join(node.texts_of("defines")), node)]
        system, found = self.system(keys[0]), dict[str, Named]()
        for entry in node[keys[0]].items:
            name = system.name_of(entry)
            if is_glob(name):
                whole = (one for one in system.targets if is_skipped or not one.is_shield)
                fitting = [one.name for one in whole if fnmatchcase(one.name, name)]
                if not (fitting or is_skipped):
                    raise system.no_such(name, entry.location, [one.name for one in system.targets])
                found = {one: Named(system.name, one, entry, name) for one in fitting} | found
            else:
                if not is_skipped:
                    system.check_name(name, entry.location)
                found[name] = Named(system.name, name, entry)
        return list(found.values())

    def is_named(self, target: Target, named: Named) -> bool:
        return target.system == named.system and self.system(named.system).is_named(target, named.name)

    def build(self, named: Named, node: Node, rivals: Collection[str], compiled: Compiled | None) -> Build:
        """`node` is the whole `build` key, and `rivals` holds the `defines` of all the variants."""
        if named.system in SYSTEMS:
            build = self.system(named.system).build(named.name, named.keys)
        else:
            build = Build(named.system, named.name, named.keys.location)
        if rivals:
            build = with_defines(build, node.items_of("defines"), self._tree.file(self._declaration), rivals)
        if compiled:
            build = with_compiled(build, compiled, self._index)
        if build.chip and build.chip.family == "esp32" and build.chip.name:
            return replace(build, facts=f'{build.facts}\nCONFIG_IDF_TARGET="{build.chip.name}"')
        return build
