"""Every setting in a tree, whether or not it changed."""

from collections.abc import Iterator
from typing import NamedTuple

from rfcheck.errors import Location
from rfcheck.settings.changes import Opaque
from rfcheck.settings.claims import Claims
from rfcheck.settings.flow import Flow, feeding
from rfcheck.settings.sifting import declared
from rfcheck.settings.suspects import why_by_comment, why_suspect
from rfcheck.settings.values import is_copy
from rfcheck.source.facts import source_of
from rfcheck.source.languages import language_of, may_be_binary
from rfcheck.source.patterns import keywords
from rfcheck.source.statements import MAX_CHARACTERS, SIGNATURE, Placed
from rfcheck.tree.base import Area, Tree
from rfcheck.tree.text import File


class Suspect(NamedTuple):
    placed: Placed
    why: str


def all_settings(
    tree: Tree, folder: str, claims: Claims, bound: list[Location]
) -> tuple[list[Suspect], list[Opaque]]:
    """Also gives the files that cannot be searched. The files of `bound` are looked at in any case."""
    area = Area((folder,), lambda path: claims.ignores(path) is None, lambda path: bool(language_of(path)))
    named = {place.path for place in bound}
    also = area._replace(wants=lambda path: path in named or bool(claims.watching(path)))
    found: list[Suspect] = []
    opaque, sinks = [], []
    for path, text in sorted((tree.search(area, keywords().pattern) | tree.search(also, ".")).items()):
        if isinstance(text, str) and "\0" not in text and len(text) <= MAX_CHARACTERS:
            for suspect in _suspects(File(path, text), claims):
                sinks += [] if claims.ignores(path) else [suspect.placed]
                found += [] if is_copy(suspect.placed.item) else [suspect]
        elif not may_be_binary(path) and not claims.ignores(path):
            opaque.append(
                Opaque(path, "is too large, or is not text" if isinstance(text, str) else str(text))
            )
    listed = {(placed.source.file.path, placed.item.start) for placed, _ in found}
    flow = Flow(tree, area._replace(wants=lambda path: area.wants(path) and area.enters(path)))
    for placed, why in feeding(sinks, flow):
        if (placed.source.file.path, placed.item.start) not in listed:
            found.append(Suspect(placed, why))
    return sorted(found, key=lambda one: (one.placed.source.file.path, one.placed.item.start)), opaque


def _suspects(layer: File, claims: Claims) -> Iterator[Suspect]:
    source = source_of(layer)
    for item in source.items:
        placed = Placed(item, source)
        why = item.kind != SIGNATURE and (
            why_suspect(item, source)
            or declared(placed, claims)
            or why_by_comment(item, source, item.start, above=False)
        )
        if why:
            yield Suspect(placed, why)
