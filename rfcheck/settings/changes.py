"""The settings that a change adds, removes or alters, anywhere in the repository."""

import os
import re
from collections.abc import Collection, Iterator
from functools import cache
from itertools import zip_longest
from typing import NamedTuple

from rfcheck.settings.claims import Claims
from rfcheck.settings.pairing import Edit, edits, without_moves
from rfcheck.source.cache import cache_of, digest
from rfcheck.source.facts import MAX_CHARACTERS, Source, source_of
from rfcheck.source.firmware import covers, selects
from rfcheck.source.index import TreeIndex, shared_source
from rfcheck.source.languages import is_key_value, is_searched, language_of, may_be_binary
from rfcheck.source.lexer import TOKEN
from rfcheck.source.patterns import has_keyword, suspect
from rfcheck.source.statements import Statement
from rfcheck.tree import git
from rfcheck.tree.base import Area, Missing, Tree, Unreadable, beside, blob_id_of, canonical, is_within
from rfcheck.tree.disk import DiskTree
from rfcheck.tree.snapshot import Snapshot
from rfcheck.tree.text import File, decode

MAX_NEUTRAL_CHARACTERS, MAX_NEUTRAL_EDITS = 3 << 20, 10_000
"""The most of a change that is searched whatever its words. Beyond it, a file must speak of power."""
_ALL_BUT_LETTERS = {code: " " for code in range(128) if not (chr(code).isalpha() or chr(code) in "_-")}
_CONTROL = re.compile(r"[\0-\x08\x0b\x0e-\x1f\x7f]")

Trees = tuple[Snapshot, DiskTree | Snapshot]


class Changed(NamedTuple):
    edit: Edit
    why: str
    """What makes it a setting, as a clause."""


class Opaque(NamedTuple):
    """A changed file that may hold a setting, and that cannot be searched."""

    path: str
    why: str
    """Why it cannot be searched, as the rest of a sentence that starts with the path."""
    object_id: str = ""
    """What tells this version of it from another."""


class SettingChanges(NamedTuple):
    changed: list[Changed]
    opaque: list[Opaque]
    gone: list[Statement]
    """Every statement that has left its file, be it a setting or not."""
    passed_over: dict[str, str]
    """If the change is too large: the files whose neutral numbers are left out, each with a digest of it."""
    unfollowed: list[str]
    """The files with a neutral number that is handed on too widely to be followed to every use."""


def setting_changes(trees: Trees, paths: Collection[str], claims: Claims) -> SettingChanges:
    enters = cache(claims.enters)

    result, found, searched = SettingChanges([], [], [], {}, []), list[Edit](), 0
    linked = [inner for path in sorted(paths) if enters(path) for inner in _behind_link(path, trees, result)]
    for path in sorted({*paths, *linked} - claims.modules):
        is_watched = any(covers(entry, path) for entry in claims.watch)
        if not (is_watched or (is_searched(path) and enters(path))):
            continue
        old, new = (_bytes(tree, path) for tree in trees)
        if not (is_watched or language_of(path) or any(map(_holds_pairs, (old, new)))):
            continue
        texts = [decode(data) if isinstance(data, bytes) else data for data in (old, new)]
        searched += sum(len(text) for text in texts if isinstance(text, str) and len(text) <= MAX_CHARACTERS)
        if old == new or os.path.isdir(path):
            continue
        is_neutral = not is_watched and (searched > MAX_NEUTRAL_CHARACTERS or len(found) > MAX_NEUTRAL_EDITS)
        if is_neutral and not any(has_keyword(_vocabulary(text)) for text in texts if isinstance(text, str)):
            result.passed_over[path] = digest(str(texts[1]))
        else:
            found += _file_edits(path, texts, trees[1], claims, result)
    result.gone.extend(edit.before for edit in found if edit.before and not edit.after)
    if found:
        from rfcheck.settings.sifting import settings_among

        indexes = indexes_of(trees, claims)
        follows = not result.passed_over  # Otherwise the change needs a review in any case.
        changed, left = settings_among(
            without_moves(_without_renames(found, indexes)), indexes, claims, follows=follows
        )
        result.changed.extend(changed)
        for path in sorted({edit.sides[0].path for edit in left}):
            if follows:
                result.unfollowed.append(path)
            else:
                later = indexes[1].source(path)
                result.passed_over[path] = digest(str(later and later.text))
    return result


def indexes_of(trees: Trees, claims: Claims) -> tuple[TreeIndex, TreeIndex]:
    """The sources of the whole repository, before and after."""

    enters = cache(claims.enters)

    def wants(path: str) -> bool:
        return bool(language_of(path)) and enters(path)

    area = Area((canonical(trees[1].root),), enters, wants, False)
    return TreeIndex(trees[0], area), TreeIndex(trees[1], area)


def _holds_pairs(data: bytes | Unreadable | None) -> bool:
    return isinstance(data, bytes) and is_key_value(decode(data[:4000]))


def _without_renames(found: list[Edit], indexes: tuple[TreeIndex, TreeIndex]) -> list[Edit]:
    from rfcheck.settings.renames import renames_in

    before = {edit.before.path: edit.before.source for edit in found if edit.before}
    after = {edit.after.path: edit.after.source for edit in found if edit.after}
    renames = renames_in([(before[path], after[path]) for path in before if path in after], indexes)
    again = (edit for path, own in renames.items() for edit in edits(before[path], after[path], own))
    return [*(edit for edit in found if edit.sides[0].path not in renames), *again]


def _vocabulary(text: str) -> str:
    """Each word of a text once, without its digits. That is far less to search than a generated header."""
    return " ".join(set(text.translate(_ALL_BUT_LETTERS).split()))


def arrivals(gone: Statement, trees: Trees, paths: Collection[str]) -> Iterator[Statement]:
    """The statements of the same name that the change brings to other files, ignored ones too."""
    for path in sorted(path for path in paths if path != gone.path and language_of(path)):
        old, new = (_source(path, _bytes(tree, path), tree) for tree in trees)
        earlier = [one.content for one in old.named(gone.name)] if old else []
        later = new.named(gone.name) if new else []
        yield from (one for one in later if one.kind == gone.kind and one.content not in earlier)


def _source(path: str, data: bytes | Unreadable | None, tree: Tree) -> Source | None:
    return shared_source(File(path, decode(data)), cache_of(tree)) if isinstance(data, bytes) else None


def _behind_link(path: str, trees: Trees, result: SettingChanges) -> Iterator[str]:
    """The paths through a link that is pointed elsewhere, to the files of its old and its new folder."""
    old, new = (tree.link_target(path) for tree in trees)
    if old is None or new is None or old == new:
        return
    for tree, folder in zip(trees, (beside(path, old), beside(path, new)), strict=True):
        if tree.is_foreign(folder):
            why = "is a link that now leads elsewhere, and one of its ends lies outside the repository"
            result.opaque.append(Opaque(path, why, blob_id_of(os.fsencode(new))))
            return
        inside = tree.files(Area((folder,), bool, bool, needs_all=False))
        yield from (
            f"{path}/{one[len(folder) + 1 :]}" for one in inside if one != folder and is_within(one, folder)
        )


def _file_edits(
    path: str, texts: list[str | Unreadable | None], later: Tree, claims: Claims, result: SettingChanges
) -> list[Edit]:
    """The edits in one file. A change that statements cannot show goes straight into the result."""
    is_watched = selects(claims.watch, path) is not None

    def opaque(why: str) -> list[Edit]:
        result.opaque.append(Opaque(path, why, content_id(later, path)))
        return []

    for text in texts:
        if isinstance(text, Unreadable) or (text and "\0" in text):
            why = str(text) if isinstance(text, Unreadable) else "is not text in any encoding that is known"
            return opaque(why) if is_watched or (texts[1] is not None and not may_be_binary(path)) else []
    files = [File(path, text) if isinstance(text, str) else None for text in texts]
    if is_watched and any(file and _CONTROL.search(file.text) and may_be_binary(path) for file in files):
        return opaque("is under `watch`, and is not text")
    if files[0] == files[1]:
        is_blank = is_watched and may_be_binary(path) and not (files[0] and files[0].text.strip())
        return opaque("is under `watch`, and is not text") if is_blank else []
    sources = [
        file and (source_of(file) if claims.watching(path) else shared_source(file, cache_of(later)))
        for file in files
    ]
    if any(source and source.is_uncut for source in sources):
        is_large = any(file and len(file.text) > MAX_CHARACTERS for file in files)
        fault = f"is larger than {MAX_CHARACTERS >> 20} MB" if is_large else "cannot be cut into statements"
        may_matter = is_watched or _speaks_of_power(*(file.text if file else "" for file in files))
        return opaque(f"may set a power, and {fault}") if may_matter else []
    found = list(edits(sources[0], sources[1]))
    if is_watched and not found:
        if edit := _first_difference(*sources):
            result.changed.append(Changed(edit, "its file is under `watch`"))
        elif not all(map(_is_plainly_source, filter(None, sources))):
            opaque("is under `watch`, and its bytes have changed")
    return found


def _is_plainly_source(source: Source) -> bool:
    """Whether it is certain what the comments of a file are, so that a change to them is none."""
    has_suffix = "." in source.path.rpartition("/")[2]
    return bool(language_of(source.path)) and (has_suffix or source.text.startswith("#!"))


def _bytes(tree: Tree, path: str) -> bytes | Unreadable | None:
    try:
        return None if isinstance(tree, Snapshot) and not tree.entry(path) else tree.read(path)
    except Missing:
        return None
    except Unreadable as error:
        return error


def content_id(tree: Tree, path: str) -> str:
    """The blob id of a file, which tells this version of it from any other."""
    entry = tree.entry(path) if isinstance(tree, Snapshot) else None
    return entry.object_id if entry else git.object_id(path) or ""


def _speaks_of_power(old: str, new: str) -> bool:
    names = set(re.findall(r"[A-Za-z_][\w-]{3,}", f"{old}\n{new}"))
    if any(suspect("settings", name) for name in filter(has_keyword, names) if len(name) < 60):
        return True
    lines = set(old.split("\n")) ^ set(new.split("\n"))
    return any(re.search(r"(?i)power|pwr", line) for line in lines if len(line) < 200)


def _first_difference(old: Source | None, new: Source | None) -> Edit | None:
    """The lines at which a watched file first differs in its tokens."""

    def line(source: Source | None, token: re.Match[str] | None) -> Statement | None:
        if source is None or token is None:
            return None
        start, end = source.code.rfind("\n", 0, token.start()) + 1, f"{source.code}\n".find("\n", token.end())
        return Statement(source, "line", token[0], (tuple(TOKEN.findall(source.code)),), start, end)

    for pair in zip_longest(*(TOKEN.finditer(source.code if source else "") for source in (old, new))):
        if not all(pair) or pair[0][0] != pair[1][0]:
            return Edit(line(old, pair[0]), line(new, pair[1]))
    return None
