"""The settings in a product's sources that a preset, or one of its own bindings, describes."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from rfcheck.bindings.anywhere import everywhere, macros_named
from rfcheck.bindings.setting import Gap
from rfcheck.bindings.spec import CODE_READERS, Lookup, Read, Spec, load_spec, preset_specs, sign_of
from rfcheck.errors import Location
from rfcheck.model.device import Binding, Known
from rfcheck.parse.document import Node
from rfcheck.settings.claims import BY_NAME
from rfcheck.source.index import TreeIndex
from rfcheck.tree.base import Tree


def described(
    index: TreeIndex, tree: Tree, declared: Iterable[tuple[Node, Read]], bindings: Sequence[Binding]
) -> tuple[Known, ...]:
    """The known settings that a device's bindings must answer for, since none covers their preset."""
    own = [load_spec(node, read) for node, read in declared if node.get("from") and not node.get("part")]
    return tuple(known_settings(index, tree, own, but={name for one in bindings for name in one.covers}))


def known_settings(
    index: TreeIndex, tree: Tree, own: Iterable[Spec] = (), but: Collection[str] = ()
) -> list[Known]:
    """The settings that the presets and the `own` bindings describe. The presets in `but` are left out."""
    specs = [
        *(spec for spec in own if spec.has_reader and spec.lookups[0].reader in BY_NAME),
        *(spec for spec in preset_specs() if spec.preset not in but),
    ]
    found = dict.fromkeys(
        Known(spec.subject, spec.preset, place)
        for spec in specs
        for lookup in spec.lookups
        if lookup.role in ("sets", "raises") and not lookup.means
        for place in _places(lookup, spec, index, tree)
    )
    return sorted(found, key=lambda known: known.location)


def _places(lookup: Lookup, spec: Spec, index: TreeIndex, tree: Tree) -> Iterator[Location]:
    """The places that surely set a power. A mention that only may is no reason to fail a check."""
    if lookup.keys.get("unsure") and not index.matches(sign_of(lookup.keys["unsure"])):
        return
    if lookup.reader in CODE_READERS:
        from rfcheck.bindings.readers.code import certain_places

        yield from certain_places(lookup, spec, index)
    elif lookup.reader in ("define", "platformio"):
        yield from (macro.location for macro in macros_named(lookup.names, index) if macro.is_certain)
    else:
        for found in everywhere(lookup, spec, index, spec.query(lookup, tree)):
            if isinstance(found, Gap) or not (found.is_certain and found.symbol):
                continue
            if lookup.ignore is None or found.number != lookup.ignore:
                yield found.location
