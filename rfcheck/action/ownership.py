"""Lets git read the job's own checkout, which in a container belongs to another user.

actions/checkout marks it as safe too, but in a configuration that ends with its step. So does this one.
"""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from rfcheck.errors import InputError
from rfcheck.tree import git
from rfcheck.tree.entries import Staged

_VARIABLE = "GIT_CONFIG_GLOBAL"


@contextmanager
def trusted_checkout() -> Iterator[None]:
    """Trusts only the workspace's repository that holds the working folder, and its submodules."""
    root, earlier = _checkout(), os.environ.get(_VARIABLE)
    if root is None:
        yield
        return
    settings = os.environ.get("XDG_CONFIG_HOME") or os.path.expanduser("~/.config")
    own = [f"{settings}/git/config", os.path.expanduser("~/.gitconfig")] if earlier is None else [earlier]
    with tempfile.TemporaryDirectory() as folder:
        # A file, since git before 2.38 takes no `safe.directory` from variables or its command line.
        config = Path(folder, "gitconfig")
        for path in filter(os.path.isfile, own):
            _add(config, "include", "path", Path(path).absolute())
        os.environ[_VARIABLE] = str(config)
        try:
            _trust(config, root)
            yield
        finally:
            del os.environ[_VARIABLE]
            os.environ.update({} if earlier is None else {_VARIABLE: earlier})


def _checkout() -> Path | None:
    workspace, here = os.environ.get("GITHUB_WORKSPACE"), Path.cwd().resolve()
    root = next((folder for folder in (here, *here.parents) if (folder / ".git").exists()), None)
    return root if workspace and root and root.is_relative_to(Path(workspace).resolve()) else None


def _trust(config: Path, root: Path) -> None:
    _add(config, "safe", "directory", root)
    with suppress(InputError, OSError):  # What git has against it is shown when the base is sought.
        for name, entry in Staged(git.staged(str(root))).special.items():
            if (
                entry.mode == git.SUBMODULE
                and (root / name / ".git").exists()
                and not (root / name).is_symlink()
            ):
                _trust(config, root / name)


def _add(config: Path, section: str, key: str, path: Path) -> None:
    value = path.as_posix().replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
    with config.open("ab") as file:
        file.write(os.fsencode(f'[{section}]\n{key} = "{value}"\n'))
