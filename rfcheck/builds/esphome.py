"""The nodes of an ESPHome project."""

import re
from functools import cached_property

from rfcheck.builds.system import System, folder_of, is_config, joined
from rfcheck.errors import Location
from rfcheck.model.build import Chip, Target
from rfcheck.parse.document import Node
from rfcheck.source.build import Build
from rfcheck.source.index import Sign
from rfcheck.source.toolchains import chip_named, family_on
from rfcheck.tree.base import beside, path_from
from rfcheck.tree.globs import matches

_YAML = r"\.ya?ml$"
_NODE = Sign(("esphome", "packages", "include"), r"^(?:esphome:|packages:|<<: *!include\b)")
_REMOTE = Sign(("packages",), r"^packages:(?:.*\n(?=[ \t\n]))*.*(?:://|\burl:)")
_NAMED_FILE = Sign(("yaml", "yml"), r"(?<![\w./${}:-])(?<!package_import_url: )[\w./${}:-]+\.ya?ml\b")
_ODD_NAME = Sign(("include", "file"), r"""(?:!include|\bfile:)[ \t]+["']?([^\n"'{][^\n"',]*\.ya?ml)\b""")
"""The whole name of an included file, which may hold a space."""
_FOLDER = Sign(("include_dir",), r"!include_dir\w*[ \t]+(\S+)")
_PLATFORMS = ("esp32", "esp8266", "rp2040", "rp2", "bk72xx", "rtl87xx", "ln882x", "nrf52", "host")
_PLATFORM = Sign(_PLATFORMS, rf"^(?:{'|'.join(_PLATFORMS)}):.*(?:\n(?:[ \t].*)?$)*")


class EspHome(System):
    name, noun = "esphome", "ESPHome node"

    @cached_property
    def _tops(self) -> dict[str, Location]:
        """The files that may be a node, and may as well be a package."""
        found = self.index.matches(_NODE, kinds=_YAML, in_code=True)
        return {one.source.path: one.source.locate(one.start, one.end) for one in reversed(found)}

    @cached_property
    def _named(self) -> dict[str, list[str]]:
        """For each YAML file, a glob for every file that it may include."""
        found: dict[str, list[str]] = {}
        signs = (_NAMED_FILE, _ODD_NAME)
        for one in (one for sign in signs for one in self.index.matches(sign, kinds=_YAML, in_code=True)):
            glob, path = re.sub(r"\$\{?\w+\}?", "*", one.value), one.source.path
            if "://" in glob:  # A product may fetch its own package from where it is published.
                found.setdefault(path, []).append(f"**/{glob.rpartition('/')[2]}")
            else:
                found.setdefault(path, []).extend([beside(path, glob), f"**/{glob.lstrip('./')}"])
        for one in self.index.matches(_FOLDER, kinds=_YAML, in_code=True):
            found.setdefault(one.source.path, []).append(beside(one.source.path, f"{one.value}/**"))
        return found

    @cached_property
    def targets(self) -> list[Target]:
        packages = {glob for path in self._tops for glob in self._named.get(path, ()) if glob != path}
        nodes = (path for path in self._tops if path not in packages and self._may_have_a_board(path))
        return [Target(self.name, self._name(path), self._tops[path]) for path in sorted(nodes)]

    def _may_have_a_board(self, node: str) -> bool:
        """Whether a file is whole. Its board may also be in a remote package."""
        globs = self._included(node)
        found = (
            one
            for sign in (_PLATFORM, _REMOTE)
            for one in self.index.matches(sign, kinds=_YAML, in_code=True)
        )
        return any(_fits(globs, one.source.path) for one in found)

    def projects(self) -> set[str]:
        return {folder_of(self.declaration)} if self._tops else set()

    def _name(self, path: str) -> str:
        return path_from(folder_of(self.declaration), path)

    def is_named(self, target: Target, name: str) -> bool:
        return target.name == self._name(beside(self.declaration, name))

    def check_name(self, name: str, at: Location) -> None:
        if beside(self.declaration, name) not in self._tops:
            raise self.no_such(
                name, at, [target.name for target in self.targets] or [*map(self._name, self._tops)]
            )

    def _included(self, node: str) -> set[str]:
        """Globs for a node and for all that it may include."""
        globs, seen = {node}, set[str]()
        while waiting := [path for path in self._named if path not in seen and _fits(globs, path)]:
            seen.update(waiting)
            for path in waiting:
                globs.update(self._exact(self._named[path]))
        return globs

    def _exact(self, globs: list[str]) -> list[str]:
        """The globs, less each that only guesses at a file which was found where it should be."""
        found = [
            glob
            for glob in globs
            if "*" not in glob and glob in self.files_named(glob.rpartition("/")[2].lower())
        ]
        names = {path.rpartition("/")[2] for path in found}
        return [glob for glob in globs if glob in found or glob.rpartition("/")[2] not in names]

    def _chip(self, globs: set[str]) -> Chip | None:
        found = self.index.matches(_PLATFORM, kinds=_YAML, in_code=True)
        text = "\n".join(one.text for one in found if _fits(globs, one.source.path))
        families = {
            family.family: family for family in map(family_on, re.findall(r"(?m)^\w+", text)) if family
        }
        if len(families) != 1:
            return None
        [family] = families.values()
        names = [re.findall(rf"""\b{key}:[ \t]*["']?([^\s"',}}]+)""", text) for key in ("variant", "board")]
        chips = [chip_named(name) for name in names[0] or names[1]]
        first = chips[0] if chips else None
        return (
            first
            if first and first.family == family.family and all(one == first for one in chips)
            else family
        )

    def build(self, name: str, keys: Node) -> Build:
        node = joined(folder_of(self.declaration), name)
        globs = self._included(node)

        def excludes(path: str) -> bool:
            is_yaml = re.search(_YAML, path.lower()) is not None
            return is_config(path) or (is_yaml and not _fits(globs, path))

        return Build(
            system=self.name,
            name=name,
            declared_at=keys.location,
            chip=self._chip(globs),
            has_unknown_flags=True,  # ESPHome writes macros of its own for each component.
            excludes=excludes,
            stacks=((node,),),
            layered=frozenset(glob for glob in globs if "*" not in glob),
        )


def _fits(globs: set[str], path: str) -> bool:
    return path in globs or any("*" in glob and matches(glob, path) for glob in globs)
