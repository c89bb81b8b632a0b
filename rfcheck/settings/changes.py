"""The settings that a change adds, removes or alters, anywhere in the repository."""

import os
import re
from itertools import zip_longest
from typing import NamedTuple

from rfcheck.settings.claims import Claims
from rfcheck.settings.pairing import Changed, Edit, edits, without_moves
from rfcheck.source.facts import source_of
from rfcheck.source.firmware import covers, selects
from rfcheck.source.languages import language_of, may_be_binary
from rfcheck.source.statements import MAX_CHARACTERS, TOKEN, Placed, Source, Statement
from rfcheck.tree import git
from rfcheck.tree.base import Area, Missing, Tree, Unreadable, canonical
from rfcheck.tree.disk import DiskTree
from rfcheck.tree.snapshot import Snapshot
from rfcheck.tree.text import File

LARGE_REPOSITORY, NEARBY_FILES = 20_000, 2_000
"""In files. Beyond the first, one search of them all takes longer than the rest of a hook."""


class Opaque(NamedTuple):
    """A changed file that may hold a setting, and that cannot be searched."""

    path: str
    why: str
    """It continues a sentence that starts with the path."""
    object_id: str = ""
    """What tells this version of it from another."""


class SettingChanges(NamedTuple):
    changed: list[Changed]
    opaque: list[Opaque]


def setting_changes(
    before: Snapshot, after: DiskTree | Snapshot, paths: set[str], claims: Claims, *, quick: bool = False
) -> SettingChanges:
    """If `quick`, a neutral name is not followed through the whole of a very large repository."""

    def enters(path: str) -> bool:
        return claims.ignores(path) is None

    found: list[Edit] = []
    result = SettingChanges([], [])
    for path in sorted(paths):
        is_watched = any(covers(entry, path) for entry in claims.watch)
        if is_watched or (language_of(path) and enters(path)):
            found += _file_edits(path, (before, after), claims, result)
    if found:
        from rfcheck.settings.sifting import settings_among

        folders = [canonical(after.root)]
        if quick and before.disk.index.count_in("") > LARGE_REPOSITORY:
            edited = {edit.sides[0].source.file.path for edit in found}
            own = (folder for folder in claims.folders if not after.is_foreign(folder))
            folders = sorted({*own, *(before.disk.folder_around(path, NEARBY_FILES) for path in edited)})
        area = Area(tuple(folders), enters, lambda path: bool(language_of(path)) and enters(path), False)
        result.changed.extend(settings_among(without_moves(found), (before, after), area, claims))
    return result


def _file_edits(path: str, trees: tuple[Tree, Tree], claims: Claims, result: SettingChanges) -> list[Edit]:
    """What cannot be told by items goes straight into the result."""
    old, new = texts = [_text(tree, path) for tree in trees]
    is_watched = selects(claims.watch, path) is not None
    if old == new or os.path.isdir(path):
        return []
    for text in texts:
        if isinstance(text, Unreadable) or (text and "\0" in text):
            why = str(text) if isinstance(text, Unreadable) else "is not text in any encoding that is known"
            if is_watched or (new is not None and not may_be_binary(path)):
                result.opaque.append(Opaque(path, why, content_id(trees[1], path)))
            return []
    layers = [File(path, text) if isinstance(text, str) else None for text in texts]
    is_large = any(layer and len(layer.text) > MAX_CHARACTERS for layer in layers)
    sources = [source_of(layer) if layer and not is_large else None for layer in layers]
    if is_large or any(source and source.is_tangled for source in sources):
        if is_watched or _speaks_of_power(*(layer.text if layer else "" for layer in layers)):
            fault = (
                f"is larger than {MAX_CHARACTERS >> 20} MB" if is_large else "cannot be cut into statements"
            )
            result.opaque.append(Opaque(path, f"may set a power, and {fault}", content_id(trees[1], path)))
        return []
    found = list(edits(*sources))
    if is_watched and not found and (edit := _first_difference(*sources)):
        result.changed.append(Changed(edit, "its file is under `watch`"))
    return found


def _text(tree: Tree, path: str) -> str | Unreadable | None:
    try:
        return None if isinstance(tree, Snapshot) and not tree.entry(path) else tree.text(path)
    except Missing:
        return None
    except Unreadable as error:
        return error


def content_id(tree: Tree, path: str) -> str:
    entry = tree.entry(path) if isinstance(tree, Snapshot) else None
    return entry.object_id if entry else git.object_id(path) or ""


def _speaks_of_power(old: str, new: str) -> bool:
    from rfcheck.source.patterns import keywords, suspect

    names = set(re.findall(r"[A-Za-z_][\w-]{3,}", f"{old}\n{new}"))
    if any(suspect("settings", name) for name in filter(keywords().search, names) if len(name) < 60):
        return True
    lines = set(old.split("\n")) ^ set(new.split("\n"))
    return any(re.search(r"(?i)power|pwr", line) for line in lines if len(line) < 200)


def _first_difference(old: Source | None, new: Source | None) -> Edit | None:
    """The lines at which a watched file first differs in its tokens."""

    def line(source: Source | None, token: re.Match[str] | None) -> Placed | None:
        if source is None or token is None:
            return None
        start, end = source.code.rfind("\n", 0, token.start()) + 1, f"{source.code}\n".find("\n", token.end())
        return Placed(Statement("line", token[0], (tuple(TOKEN.findall(source.code)),), start, end), source)

    for pair in zip_longest(*(TOKEN.finditer(source.code if source else "") for source in (old, new))):
        if not all(pair) or pair[0][0] != pair[1][0]:
            return Edit(line(old, pair[0]), line(new, pair[1]))
    return None
