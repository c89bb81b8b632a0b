"""Finds the builds of a product for `init`, and picks those that it drafts."""

import os
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

from rfcheck.builds.project import SYSTEMS, Named, Project
from rfcheck.builds.system import System
from rfcheck.errors import InputError, Location, invalid, quoted
from rfcheck.parse.document import Node
from rfcheck.source.build import Build
from rfcheck.source.index import Sign, TreeIndex
from rfcheck.source.toolchains import chip_of_macros
from rfcheck.tree.base import canonical, is_below

Pick = Callable[[str, Sequence[str]], Sequence[str]]
"""Given what the builds are called and their names, it returns those that are sold."""
_FLAG = Sign(("D",), r"(?<![\w-])-D ?(\w+)")
_BUILD_FILES = r"(?:^|/)(?:makefile[^/]*|cmakelists\.txt|[^/]*\.(?:mk|cmake))$"


class Builds(NamedTuple):
    """The builds that a draft names. Without any, all the text counts."""

    system: str = ""
    sold: dict[str, Build] = {}  # noqa: RUF012 - It is never changed.
    others: tuple[str, ...] = ()
    projects: tuple[str, ...] = ()
    """The folders of the projects that were passed over, since there are several."""


def builds_of(project: Project, folder: str, home: str, wanted: Sequence[str], pick: Pick) -> Builds:
    """`folder` is the one that `init` was given, and `home` that of the project that it belongs to."""
    systems = [system for key in SYSTEMS if _is_here(system := project.system(key), home)]
    if wanted:
        return _named(project, _having(systems, wanted), wanted)
    for system in systems:
        with suppress(InputError):  # A project that cannot be read is drafted from its text.
            if names := _offered(system, folder, home):
                return _named(project, system, pick(system.noun, names) if len(names) > 1 else names)
    others = (project.system(key) for key in SYSTEMS if project.system(key) not in systems)
    return Builds(projects=tuple(sorted({folder for system in others for folder in _projects(system)})))


def _is_here(system: System, home: str) -> bool:
    """Whether a folder has one project of a system. Of several, the others' radios would go unseen."""
    folders = _projects(system)
    return canonical(home) in folders or len(folders) == 1


def _projects(system: System) -> set[str]:
    with suppress(InputError):
        return system.projects()
    return set()


def _offered(system: System, folder: str, home: str) -> list[str]:
    targets = system.targets
    if canonical(folder) != canonical(home):
        targets = [
            one for one in targets if is_below(os.path.abspath(one.location.path), os.path.abspath(folder))
        ]
    # Nothing tells which board a shield goes on.
    return [] if any(one.is_shield for one in targets) else [one.name for one in targets]


def _having(systems: Sequence[System], wanted: Sequence[str]) -> System:
    errors = []
    for system in systems:
        try:
            for name in wanted:
                system.check_name(name, Location(""))
        except InputError as error:
            errors.append(error.problems[0]._replace(location=None))
        else:
            return system
    if errors:
        raise InputError(errors[0])
    message = (
        f"there is no build {quoted(wanted[0])}: no project of PlatformIO, Zephyr, ESP-IDF or ESPHome is here"
    )
    raise invalid(message, fix="name the project's folder, or leave out --target")


def _named(project: Project, system: System, names: Sequence[str]) -> Builds:
    at = Location(system.declaration)
    named = [Named(system.name, name, Node(name, at, name)) for name in dict.fromkeys(names)]
    sold = {one.name: project.build(one, Node({}, at), (), None) for one in named}
    left = (target for target in system.targets if target.name not in sold)
    others = (target.name for target in left if not any(project.is_named(target, one) for one in named))
    return Builds(system.name, sold, tuple(others))


def chip_flag(index: TreeIndex) -> str:
    """The macro by which the makefiles name the chip, if they name just one."""
    names = dict.fromkeys(one.value for one in index.matches(_FLAG, kinds=_BUILD_FILES, in_code=True))
    own = [name for name in names if re.search(r"\d", name) and chip_of_macros([name])]
    return own[0] if own and chip_of_macros(own) else ""
