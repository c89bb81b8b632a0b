"""Writes an output file whole or not at all."""

import errno
import os
import shutil
import stat
import time
from collections.abc import Collection, Mapping
from contextlib import suppress

from rfcheck.errors import Location, invalid
from rfcheck.tree.base import is_declaration

_PAUSES_S = (0.05, 0.2, 0.5)


def write_file(path: str, data: bytes, inputs: Collection[str] = ()) -> None:
    """Writes an output, but never over an input. `inputs` holds the real paths that the run read."""
    if _is_among(path, inputs) or is_declaration(path) or is_declaration(os.path.realpath(path)):
        raise invalid(f"{path} is an input, so it is not overwritten", fix="name another output file")
    try:
        if os.path.exists(path) and not os.path.isfile(path):  # A pipe or a device cannot be replaced.
            with open(path, "wb") as file:
                file.write(data)
        else:
            replace_file(path, data)
    except OSError as error:
        raise invalid(f"{path} cannot be written: {error.strerror}", fix="name another output file") from None


def _is_among(path: str, files: Collection[str]) -> bool:
    """Whether a path is one of the files. On Windows and macOS, a name in another case is the same file."""
    real = os.path.realpath(path)
    alike = (file for file in files if file.lower() == real.lower())
    with suppress(OSError):
        return real in files or any(os.path.samefile(file, real) for file in alike)
    return False


def save_declaration(path: str, data: bytes) -> None:
    try:
        replace_file(path, data)
    except OSError as error:
        fix = "check its permissions, and run this again"
        raise invalid(f"{path} cannot be written: {error.strerror}", Location(path), fix) from None


def replace_file(path: str, data: bytes) -> None:
    """Replaces a file in one step, through any link, and keeps its mode."""
    real = os.path.realpath(path)
    temporary = f"{real}.{os.getpid()}.tmp"
    try:
        os.makedirs(os.path.dirname(real), exist_ok=True)
        with open(temporary, "xb") as file:
            file.write(data)
        with suppress(FileNotFoundError):
            shutil.copymode(real, temporary)
        _replace(temporary, real)
    finally:
        with suppress(OSError):
            os.chmod(temporary, stat.S_IWRITE)  # Windows removes no read-only file.
        with suppress(OSError):
            os.remove(temporary)


def _replace(source: str, target: str) -> None:
    """Renames a file, with retries: Windows refuses while a virus scanner or anything else has one open."""
    for pause in _PAUSES_S:
        with suppress(PermissionError):
            return os.replace(source, target)
        time.sleep(pause)
    return os.replace(source, target)


def create_file(path: str, text: str) -> None:
    """Writes a new file. Whatever is there already, even a broken link, is left alone."""
    try:
        create_whole(path, text.encode())
    except OSError as error:
        reason = "is already there" if os.path.lexists(path) else f"cannot be written: {error.strerror}"
        raise invalid(f"{path} {reason}", fix="name another file with --output") from None


def create_whole(path: str, data: bytes, *, is_program: bool = False) -> None:
    """Makes a file appear in one step, so that a write which fails leaves no empty or cut file."""
    if os.path.lexists(path):
        raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST))
    temporary = f"{path}.{os.getpid()}.tmp"
    try:
        os.makedirs(os.path.dirname(path) or ".", exist_ok=True)
        with open(temporary, "xb") as file:
            file.write(data)
        if is_program:
            os.chmod(temporary, 0o755)
        try:
            os.link(temporary, path)  # Unlike a rename, this never replaces what has come meanwhile.
        except FileExistsError:
            raise
        except OSError:  # Some file systems have no links.
            _replace(temporary, path)
    finally:
        with suppress(OSError):
            os.remove(temporary)


def save_declarations(edited: Mapping[str, bytes]) -> None:
    """Writes them all or, if one is read-only, none."""
    for path in edited:
        if not os.stat(path).st_mode & stat.S_IWUSR:  # Replacing it would succeed all the same.
            raise invalid(f"{path} is read-only", Location(path), "allow writing, and run this again")
    for path, data in edited.items():
        save_declaration(path, data)
