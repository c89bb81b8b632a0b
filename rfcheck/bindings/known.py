"""The settings in a product's sources that a preset, or one of its own bindings, describes."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache

from rfcheck.bindings.accounts import answers_for
from rfcheck.bindings.anywhere import everywhere, sign_of
from rfcheck.bindings.setting import Query, Setting
from rfcheck.bindings.spec import Lookup, Read, Spec, load_spec
from rfcheck.errors import Location
from rfcheck.model.device import Binding, Known
from rfcheck.parse.document import Node
from rfcheck.parse.quantities import power_dbm
from rfcheck.settings.claims import BY_NAME
from rfcheck.source.excerpts import locate
from rfcheck.source.sources import Sources, definitions
from rfcheck.values.preset import preset_ids
from rfcheck.values.rule import CODE_READERS
from rfcheck.values.search import files_for


def unread_settings(
    sources: Sources, declared: Iterable[tuple[Node, Read]], bindings: Sequence[Binding]
) -> tuple[Known, ...]:
    """Those for which none of a device's bindings answers."""
    own = [load_spec(node, read) for node, read in declared if node.get("from") and not node.get("part")]
    found = known_settings(sources, own, but={name for binding in bindings for name in binding.covers})
    unread = (known for known in reversed(found) if not any(answers_for(one, known) for one in bindings))
    return tuple(reversed({known.location: known for known in unread}.values()))


def known_settings(sources: Sources, own: Iterable[Spec] = (), but: Collection[str] = ()) -> list[Known]:
    """`but` names presets that need not be searched for."""
    specs = [
        *(spec for spec in own if spec.has_reader and spec.lookups[0].reader in BY_NAME),
        *(spec for spec in preset_specs() if spec.preset not in but),
    ]
    sources.gather(sign_of(lookup) for spec in specs for lookup in spec.lookups)
    found = dict.fromkeys(known for spec in specs for known in _found_by(spec, sources))
    return sorted(found, key=lambda known: known.location)


def _found_by(spec: Spec, sources: Sources) -> Iterator[Known]:
    for lookup in spec.lookups:
        if lookup.role not in ("sets", "raises") or lookup.means or not sources.holding(sign_of(lookup)):
            continue
        mentions = lookup.rule.keys.text_of("unsure")
        if mentions and not sources.holding(mentions):
            continue
        yield from (Known(spec.subject, spec.preset, place) for place in _places(lookup, spec, sources))


def _places(lookup: Lookup, spec: Spec, sources: Sources) -> Iterator[Location]:
    """Values are worked out only where that comes with finding them."""
    if lookup.reader in CODE_READERS:
        if any(files_for(lookup.rule, name, sources) for name in lookup.names):
            from rfcheck.values.sites import sites

            yield from (site.location for site in sites(lookup.rule, sources))
    elif lookup.reader in ("define", "platformio"):
        yield from map(locate, definitions(sources, lookup.names))
    else:
        for item in everywhere(
            lookup, sources, Query(lookup.names, sources.tree, spec.declared_at, lookup.options)
        ):
            if (
                isinstance(item, Setting)
                and item.symbol
                and (lookup.ignore is None or item.number != lookup.ignore)
            ):
                yield item.location


@cache
def preset_signs() -> set[str]:
    return {sign_of(lookup) for spec in preset_specs() for lookup in spec.lookups}


@cache
def preset_specs() -> list[Spec]:
    nowhere = Location("")
    return [
        load_spec(Node({"preset": Node(name, nowhere, name)}, nowhere), power_dbm) for name in preset_ids()
    ]
