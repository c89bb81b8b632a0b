"""What earlier runs worked out, kept in `.git/rfcheck/`.

The cache holds data only. A key names the content that its value follows from, and this build of rfcheck.
So a cache that is missing, read-only, damaged or shared with another run costs time, and changes no result.
"""

import os
import sys
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from rfcheck import resources
from rfcheck.tree.base import Tree

if TYPE_CHECKING:
    from sqlite3 import Connection

MAX_BYTES = 256 << 20
"""A cache that has grown beyond this starts again from nothing."""
_PATIENCE_S = 0.5
"""How long to wait for another run that is writing."""
_LIBRARIES = ("tree_sitter", "tree_sitter_cpp", "tree_sitter_python", "tree_sitter_rust")


class Cache(NamedTuple):
    path: str | None
    """The database. With None, nothing is kept."""

    def get(self, key: str) -> bytes | None:
        return self.get_all([key]).get(key)

    def get_all(self, keys: Iterable[str]) -> dict[str, bytes]:
        """The values that are there, and whole."""
        found: dict[str, bytes] = {}
        if self.path and os.path.isfile(self.path):
            with _guarded(self.path), closing(_connect(self.path)) as database:
                for key in keys:
                    query = database.execute("SELECT value, sum FROM entries WHERE key = ?", [_full(key)])
                    for value, checksum in query:
                        if isinstance(value, bytes) and checksum == _checksum(key, value):
                            found[key] = value
        return found

    def put(self, entries: Mapping[str, bytes]) -> None:
        if not (self.path and entries):
            return
        with _guarded(self.path):
            if os.path.isfile(self.path) and os.path.getsize(self.path) > MAX_BYTES:
                os.remove(self.path)
            if not os.path.isfile(self.path):
                _create(self.path)
            rows = [(_full(key), value, _checksum(key, value)) for key, value in entries.items()]
            with closing(_connect(self.path)) as database, database:
                database.executemany("INSERT OR REPLACE INTO entries VALUES (?, ?, ?)", rows)


NO_CACHE = Cache(None)


def cache_of(tree: Tree) -> Cache:
    if tree.git_folder is None or os.environ.get("RFCHECK_NO_CACHE", "0") not in ("", "0"):
        return NO_CACHE
    return Cache(os.path.join(tree.git_folder, "rfcheck", "cache.sqlite"))


def digest(text: str) -> str:
    from hashlib import sha256

    return sha256(text.encode(errors="surrogatepass")).hexdigest()[:32]


@contextmanager
def _guarded(path: str) -> Iterator[None]:
    """Lets no fault of the cache through. A database that is damaged is removed, so that it is made anew."""
    try:
        import sqlite3
    except ImportError:  # Python can be built without it, and then `_connect` fails.
        with suppress(ImportError, OSError):
            yield
        return
    try:
        yield
    except (sqlite3.Error, OSError, ValueError, MemoryError) as error:
        passing = ("SQLITE_BUSY", "SQLITE_LOCKED", "SQLITE_READONLY", "SQLITE_CANTOPEN", "SQLITE_IOERR")
        if not (isinstance(error, OSError) or getattr(error, "sqlite_errorname", "").startswith(passing)):
            with suppress(OSError):
                os.remove(path)


def _connect(path: str) -> "Connection":
    import sqlite3

    database = sqlite3.connect(path, timeout=_PATIENCE_S)
    # Each row has a checksum, so a write that a crash cuts short needs no journal on disk.
    database.executescript("PRAGMA synchronous = OFF; PRAGMA journal_mode = MEMORY")
    return database


def _create(path: str) -> None:
    """Another run sees either no database or a whole one."""
    os.makedirs(os.path.dirname(path), exist_ok=True)
    draft = f"{path}.{os.urandom(8).hex()}"
    try:
        with closing(_connect(draft)) as database:
            database.execute("CREATE TABLE entries (key TEXT PRIMARY KEY, value BLOB, sum INTEGER)")
        os.replace(draft, path)
    finally:
        with suppress(OSError):
            os.remove(draft)


def _full(key: str) -> str:
    return f"{_build()} {key}"


def _checksum(key: str, value: bytes) -> int:
    return zlib.crc32(value, zlib.crc32(_full(key).encode()))


@cache
def _build() -> str:
    """Tells this copy of rfcheck, its data and its grammars from any other, as Python does a `.pyc`."""
    from importlib.machinery import PathFinder

    libraries = (PathFinder.find_spec(name) for name in _LIBRARIES)
    paths = [*resources.own_files(), *(spec.origin for spec in libraries if spec and spec.origin)]
    stamps = [(status.st_size, status.st_mtime_ns) for status in map(os.stat, paths)]
    return digest(repr((sys.version, paths, stamps)))[:16]
