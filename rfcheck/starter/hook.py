"""Makes git run rfcheck before each commit and merge, and keeps every hook that is there."""

import os
import re
import shutil
import subprocess
import sysconfig
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from rfcheck.starter import origin
from rfcheck.starter.insertion import NotEditable
from rfcheck.starter.managers import (
    CONFIGURED_CALL,
    HOOKS,
    PLAIN_CALL,
    PROGRAM_KEY,
    Edit,
    Manager,
    calls_rfcheck,
    heeds_rfcheck,
    managers,
)
from rfcheck.tree import git
from rfcheck.tree.base import canonical, is_below


class Step(NamedTuple):
    text: str
    is_done: bool = True
    snippet: str = ""
    """Lines for the user to paste."""
    to_commit: str = ""
    """The path of a file that was written, and belongs in the repository."""
    is_caution: bool = False


Replace = Callable[[str, bytes], None]

_SCRIPT = f"""\
#!/bin/sh
# Written by `rfcheck init --hook`. It refuses a commit that breaks the RF exposure rules.

# Every branch and work tree shares this hook, and some may be older than the declaration.
set -- ':(icase)*.rf.yaml' ':(icase)*.rf.yml' ':(icase)*.rf.json'
present=$(git ls-files --cached --others --exclude-standard -- "$@") &&
  removed=$(git diff --cached --name-only --no-renames -- "$@") &&
  [ -z "$present$removed" ] && exit 0

# An editor's git often has a shorter PATH than a terminal's.
for rfcheck in "$(git config {PROGRAM_KEY})" "$(command -v rfcheck)"; do
  [ -x "$rfcheck" ] || continue
  "$rfcheck" diff
  status=$?
  # With these, it did not start, as when its Python was moved or removed.
  [ $status = 126 ] || [ $status = 127 ] || exit $status
done
echo 'rfcheck is missing or cannot start, so this commit cannot be checked.' >&2
echo 'Install it, then run `rfcheck init --hook` again.' >&2
exit 2
"""
_PURPOSES = dict(zip(HOOKS, ("Commits", "Merges"), strict=True))
_INSTALL_SECONDS = 60


def install(root: str, replace: Replace, create: Replace) -> Iterator[Step]:
    folders = git.hook_folders()
    if folders is None:
        yield Step("No hook was installed: this is not a git repository. Run `git init` first.", False)
        return
    hooks, shared = folders
    if program := origin.program():
        git.configure(PROGRAM_KEY, program)
    call = PLAIN_CALL if origin.is_always_on_path() else CONFIGURED_CALL
    found = managers(root, hooks, origin.origin(), call)
    # Of several, the one that git runs today.
    running = (one for one in found if re.search(one.sign, _text(os.path.join(hooks, HOOKS[0]))))
    manager = next(running, found[0] if found else None)
    edits = [step for edit in (manager.edits if manager else ()) for step in _edit(root, edit, replace)]
    yield from edits
    if not all(step.is_done for step in edits):
        return
    is_ours = is_below(hooks, root) or is_below(hooks, shared)
    for name in HOOKS:
        path = os.path.join(hooks, name)
        if is_ours and not os.path.lexists(path):
            if manager:
                _let_install(manager, name, root, hooks)
            try:
                with suppress(FileExistsError):
                    create(path, _SCRIPT.encode())
            except OSError as error:
                yield Step(f"{canonical(path)} cannot be written: {error.strerror}.", False)
                continue
        step = _state(path, manager, call, is_ours=is_ours)
        is_shared = _text(path) == _SCRIPT and is_below(hooks, root) and not is_below(hooks, shared)
        yield step._replace(to_commit=canonical(path)) if is_shared and not manager else step


def _edit(root: str, edit: Edit, replace: Replace) -> Iterator[Step]:
    path = canonical(os.path.join(root, edit.path))
    try:
        old = b""
        with suppress(FileNotFoundError), open(path, "rb") as file:
            old = file.read()
        new = edit.change(old.decode()).encode()
        if new != old:
            replace(path, new)
            yield Step(f"Added rfcheck to {path}.", to_commit=path)
    except (NotEditable, UnicodeError, OSError) as error:
        why = error.strerror if isinstance(error, OSError) else "it is not UTF-8"
        why = "it is not plain YAML that lines can be added to" if isinstance(error, NotEditable) else why
        text = f"{path} was left alone: {why}. Add this to it, then run `rfcheck init --hook` again:"
        yield Step(text, False, edit.by_hand)


def _let_install(manager: Manager, name: str, root: str, hooks: str) -> None:
    """Has a manager install a hook. If it is missing or refuses (core.hooksPath), a plain hook is used."""
    if manager.name == "lefthook" and _holds_other_hooks(hooks, manager):
        return  # It would rename them, now or on its first run.
    nearby = (os.path.join(root, "node_modules", ".bin"), sysconfig.get_path("scripts"))
    folders = os.pathsep.join([os.environ.get("PATH", os.defpath), *nearby])
    for program, *arguments in map(str.split, manager.installers):
        if found := shutil.which(program, path=folders):
            with suppress(OSError, subprocess.SubprocessError):
                subprocess.run(
                    [found, *arguments, name],
                    cwd=root,
                    stdin=subprocess.DEVNULL,
                    capture_output=True,
                    timeout=_INSTALL_SECONDS,
                    check=True,
                )
                return


def _holds_other_hooks(hooks: str, manager: Manager) -> bool:
    names = [name for name in os.listdir(hooks) if "." not in name] if os.path.isdir(hooks) else []
    return not all(re.search(manager.sign, _text(os.path.join(hooks, name))) for name in names)


def _state(path: str, manager: Manager | None, call: str, *, is_ours: bool) -> Step:
    """A step that says whether a hook checks. It reads the file that git will run, whoever wrote it."""
    script, shown = _text(path), canonical(path) if is_ours else path
    what = _PURPOSES[os.path.basename(path)]
    runner = manager.name if manager and re.search(manager.sign, script) else calls_rfcheck(script) and shown
    if runner == shown and not heeds_rfcheck(script):
        text = f"{what} are not checked: {shown} runs rfcheck, and goes on if it fails. End that line with:"
        return Step(text, False, "|| exit\n")
    if runner and os.access(path, os.X_OK):
        return Step(f"{what} are checked, by {runner}.")
    if runner:
        return Step(f"{what} are not checked: git skips {shown} until you `chmod +x` it.", False)
    if is_ours:
        text = f"{what} are not checked: {shown} is another hook, and was left alone. Add this near its top:"
        return Step(text, False, f"{call} || exit\n")
    text = (
        f"{what} are not checked: core.hooksPath leads outside this repository, to hooks that others may "
        f"share. Have {shown} run this for this repository:"
    )
    return Step(text, False, f"{call} || exit\n")


def _text(path: str) -> str:
    with suppress(OSError), open(path, encoding="utf-8", errors="replace") as file:
        return file.read(1 << 20)
    return ""
