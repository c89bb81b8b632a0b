"""A binding's `from`, before and after, by the files that it reads and not by their spelling."""

import posixpath
from collections.abc import Callable, Sequence
from itertools import combinations

from rfcheck.model.device import Layer


def may_hide(before: Sequence[Layer], after: Sequence[Layer], exists: Callable[[str], bool]) -> bool:
    """Whether a value that was read may now go unseen: its file is left out, or another can override it."""
    if not before:  # It read the whole firmware.
        return bool(after)
    if any(map(exists, _files(before) - _files(after))) or _emptied(before, after):
        return True
    renamed = _renames(before, after)
    before = [
        layer._replace(files=tuple(renamed.get(path, path) for path in layer.files)) for layer in before
    ]
    # No build goes without a named file, so a new one overrides all that stands before it.
    earlier = iter(_named(before))
    return not all(path in earlier for path in _named(after)) or _reordered(before, after)


def _files(layers: Sequence[Layer]) -> set[str]:
    return {path for layer in layers for path in layer.files}


def _named(layers: Sequence[Layer]) -> list[str]:
    return [path for layer in layers if not layer.is_glob for path in layer.files]


def _renames(before: Sequence[Layer], after: Sequence[Layer]) -> dict[str, str]:
    """The named files that are gone, each with the new file that has its name or else its position."""
    old, new = _files(before), _files(after)
    gone = [path for path in _named(before) if path not in new]
    added = [path for path in _named(after) if path not in old]
    pairs = {}
    for path in gone:
        name = posixpath.basename(path)
        if moved := next((other for other in added if posixpath.basename(other) == name), None):
            pairs[path] = moved
            added.remove(moved)
    return pairs | dict(zip([path for path in gone if path not in pairs], added, strict=False))


def _emptied(before: Sequence[Layer], after: Sequence[Layer]) -> bool:
    """Whether a glob lost every match, and another that matches nothing stands in its place."""
    idle = {posixpath.normpath(layer.text) for layer in before if not layer.files}
    kept = _files(after)
    return any(not layer.files and posixpath.normpath(layer.text) not in idle for layer in after) and any(
        layer.files and kept.isdisjoint(layer.files) for layer in before
    )


def _reordered(before: Sequence[Layer], after: Sequence[Layer]) -> bool:
    """Whether some file can no longer be built on top of one that it followed."""
    places = [(path, n) for n, layer in enumerate(after) for path in layer.files]
    first, last = dict(reversed(places)), dict(places)
    return any(
        max((first[path] for path in lower.files if path in first), default=-1)
        >= min((last[path] for path in upper.files if path in last), default=len(after))
        for lower, upper in combinations(before, 2)
    )
