"""Every setting in a tree, whether or not it changed."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from rfcheck.settings.changes import Opaque
from rfcheck.settings.claims import Claims
from rfcheck.settings.flow import Flow
from rfcheck.settings.sifting import declared
from rfcheck.settings.suspects import is_copy, why_by_comment, why_suspect
from rfcheck.source.facts import Source, source_of
from rfcheck.source.index import TreeIndex
from rfcheck.source.languages import is_key_value, is_searched, language_of, may_be_binary
from rfcheck.source.patterns import has_keyword
from rfcheck.source.statements import SIGNATURE, Statement
from rfcheck.tree.base import Area, Tree


class Suspect(NamedTuple):
    statement: Statement
    why: str


def all_settings(
    tree: Tree, folder: str, claims: Claims, bound: Collection[str]
) -> tuple[list[Suspect], list[Opaque]]:
    """The settings, and the files that cannot be searched. The `bound` files are searched in any case."""

    def is_named(path: str) -> bool:
        return path in bound or bool(claims.watching(path))

    area = Area((folder,), claims.enters, lambda path: bool(language_of(path)) and claims.enters(path))
    index, found, opaque, sinks = TreeIndex(tree, area), list[Suspect](), list[Opaque](), list[Statement]()
    for path in sorted(path for path in index.blob_ids if is_searched(path) or is_named(path)):
        source = None if path in claims.modules else index.source(path)
        if not (language_of(path) or is_named(path) or (source and is_key_value(source.text))):
            continue
        if source and is_named(path):
            source = source_of(source.file)
        elif source and not has_keyword(source.code if source.language == "html" else source.text):
            continue
        if source and "\0" not in source.text and not source.is_uncut:
            suspects = list(suspects_in(source, claims))
            found += (one for one in suspects if not is_copy(one.statement))
            sinks += (one.statement for one in suspects if claims.enters(path))
        elif claims.enters(path) and not may_be_binary(path) and (source or path in index.unreadable):
            opaque.append(
                Opaque(path, "is too large, or is not text" if source else str(index.unreadable[path]))
            )
    listed, flow = {(one.statement.path, one.statement.start) for one in found}, Flow(index, has_limits=False)
    found += (Suspect(one, why) for one, why in flow.feeding(sinks) if (one.path, one.start) not in listed)
    return sorted(found, key=lambda one: (one.statement.path, one.statement.start)), opaque


def suspects_in(source: Source, claims: Claims) -> Iterator[Suspect]:
    for one in (one for one in source.statements if one.kind != SIGNATURE):
        if why := why_suspect(one) or declared(one, claims) or why_by_comment(one, one.start, above=False):
            yield Suspect(one, why)
