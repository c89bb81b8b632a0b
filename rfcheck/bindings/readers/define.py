"""`#define` in C and C++. Every `#if` branch counts, since the build's conditions are not known."""

from collections.abc import Iterator, Sequence
from functools import cache

from rfcheck.bindings.readers.c_source import MAYBE, SET_HERE, UNDONE, Definition, Source, scan_all
from rfcheck.bindings.setting import Gap, Query, Reading, Setting, at_most, wildcard
from rfcheck.errors import Location
from rfcheck.tree.text import File
from rfcheck.values.c_expression import MAX_VARIANTS, Macros, variants


def read(layers: Sequence[File], query: Query) -> Reading:
    sources, wanted = scan_all(layers), wildcard(query.names)
    names = dict.fromkeys(
        name for source in sources for name in (*source.definitions, *source.certainty) if wanted(name)
    )
    return at_most((item for name in names for item in _reading(name, sources, query)), query)


def macros_in(sources: Sequence[Source]) -> Macros:
    return cache(lambda name: _bodies(_standing(name, sources)))


def macros_at(sources: Sequence[Source], index: int, offset: int) -> Macros:
    """Those in force at one place in a layer. A name that only a later layer has is taken from there."""

    def definitions(name: str) -> list[Definition]:
        found = _standing(name, sources[: index + 1])
        if any(one.start > offset for one in sources[index].definitions.get(name, [])):
            found = [*_standing(name, sources[:index]), *found]
        return found or _standing(name, sources)

    return lambda name: _bodies(list(dict.fromkeys(definitions(name))))


def _reading(name: str, sources: Sequence[Source], query: Query) -> Iterator[Setting | Gap]:
    definitions, macros = _standing(name, sources), macros_in(sources)
    for definition in definitions:
        location = _locate(definition)
        if not definition.body and query.guard:
            yield Setting(name, "y", location)
        elif definition.body in query.labels:
            yield Setting(name, definition.body, location)
        else:
            for text, number, via in variants(definition.body, macros):
                yield Setting(name, text, location, number, via=via)
    levels = [level for source in sources if (level := source.certainty.get(name, MAYBE)) != MAYBE]
    at = _locate(definitions[0]) if definitions else None
    if levels[-1:] == [UNDONE]:
        yield Gap(name, f"an `#undef` may remove {name}", at, needs_default=False, undoes=True)
    elif not levels and definitions:
        yield Gap(name, f"only some `#if` branches define {name}", at, needs_default=False)


def _standing(name: str, sources: Sequence[Source]) -> list[Definition]:
    """A layer replaces earlier definitions only if all its branches define the name."""
    standing: list[Definition] = []
    for source in sources:
        own = source.definitions.get(name, [])
        standing = own if source.certainty.get(name) == SET_HERE else standing + own
    return standing


def _bodies(definitions: list[Definition]) -> list[tuple[str, Location]]:
    """One more than the limit is enough for a value not to be computed."""
    return [(found.body, _locate(found)) for found in definitions[: MAX_VARIANTS + 1]]


def _locate(definition: Definition) -> Location:
    return definition.layer.locate(definition.start, definition.end)
