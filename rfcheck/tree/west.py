"""The other repositories of a west workspace, which are all that is read outside this one."""

import os
from collections.abc import Iterator
from contextlib import suppress
from glob import escape, glob
from typing import Any

from rfcheck.tree.base import Outside, Unreadable, canonical, fixed_folder, is_below

_NO_WORKSPACE = (
    "name one in the repository, by its path from this declaration. If it belongs to a west workspace, "
    "set that up around this checkout first, in CI too: `west init -l .`, then `west update`"
)


class Workspace:
    """The west workspace around a repository. Every path here is absolute, with links resolved."""

    def __init__(self, root: str) -> None:
        self._root = root
        # West's own rule. Its fallback, ZEPHYR_BASE, names a workspace that this repository is not in.
        self.top = next((f for f in _upward(root) if os.path.isdir(os.path.join(f, ".west"))), None)
        self._repositories: dict[str, str | None] = {}

    def repository_of(self, path: str) -> str | None:
        """The repository that holds a path, unless it is this one or one around it."""
        if self.top is None or not is_below(path, self.top) or is_below(self._root, path):
            return None
        if path not in self._repositories:
            is_one = os.path.exists(os.path.join(path, ".git"))
            self._repositories[path] = path if is_one else self.repository_of(os.path.dirname(path))
        return self._repositories[path]

    def refusal(self, path: str, reason: str) -> Outside:
        """An error that adds to `reason` what keeps a path from being read, and says what to do."""
        if self.top is None:
            return Outside(reason, _NO_WORKSPACE)
        if not is_below(path, self.top):
            fix = "name one inside the workspace; a link may not lead out of it either"
            return Outside(f"{reason} and its west workspace", fix)
        if ".git" in path.lower().split(os.sep):
            return Outside(reason, "name a source file; git's own files are never opened")
        if os.path.exists(path):
            fix = "name one inside a single repository of the workspace, with no wildcard before that folder"
            return Outside(f"{reason}, and in no other repository of the west workspace", fix)
        absent = [folder for folder in _upward(path) if not os.path.exists(folder)][-1]
        fix = "run `west update`, in CI too, or check the path; it is relative to this file"
        return Outside(f"{reason}, and the west workspace has no {canonical(absent)}", fix)


def _upward(path: str) -> Iterator[str]:
    yield path
    while (parent := os.path.dirname(path)) != path:
        yield (path := parent)


_USUALLY_IMPORTED = ("modules", "bootloader")
"""The folders of Zephyr's own projects. An imported manifest cannot be read before it is fetched."""


def refuse_unfetched(root: str, pattern: str) -> None:
    """Refuses an empty glob in a project that west has not fetched, or it would seem to set no power."""
    folder = os.path.abspath(fixed_folder(pattern))
    if os.path.exists(folder) or not is_below(folder, root):
        return
    for manifest in (path for at in ("", "*") for path in glob(os.path.join(escape(root), at, "west.yml"))):
        for project in map(os.path.normpath, _projects(manifest)):
            if not os.path.exists(project) and (is_below(folder, project) or is_below(project, folder)):
                error = Unreadable(f"needs {canonical(project)}, which {canonical(manifest)} has west fetch")
                error.fix = "run `west update`, in CI too"
                raise error


def _projects(path: str) -> Iterator[str]:
    """The folders of a manifest's projects. A manifest that west would refuse names none."""
    from ruamel.yaml import YAML
    from ruamel.yaml.error import YAMLError

    faults = (OSError, YAMLError, ValueError, RecursionError, AttributeError, KeyError, TypeError)
    with suppress(*faults), open(path, "rb") as file:
        manifest, home = YAML(typ="safe", pure=True).load(file)["manifest"], os.path.dirname(path)
        own = (manifest.get("self") or {}).get("path") or os.path.basename(home)
        for project in manifest["projects"]:
            yield from (os.path.join(home, os.path.relpath(place, own)) for place in _places(project))


def _places(project: dict[str, Any]) -> list[str]:
    """The folders that a project fills, from the top of the workspace."""
    imported = project.get("import")
    prefix = imported.get("path-prefix", "") if isinstance(imported, dict) else ""
    names = [project.get("path") or project["name"], *(_USUALLY_IMPORTED if imported else ())]
    return [os.path.join(prefix, name) for name in names]
