"""The settings in a product's sources that a preset, or one of its own bindings, describes."""

from collections.abc import Collection, Iterable, Iterator

from rfcheck.bindings.anywhere import everywhere, macros_named
from rfcheck.bindings.setting import Gap
from rfcheck.bindings.spec import (
    CODE_READERS,
    Lookup,
    Read,
    Spec,
    load_spec,
    preset,
    preset_ids,
    preset_specs,
    runs_on,
    sign_of,
)
from rfcheck.errors import Location
from rfcheck.model.device import Device, Known
from rfcheck.parse.document import Node
from rfcheck.settings.claims import BY_NAME
from rfcheck.source.index import Sign, TreeIndex
from rfcheck.tree.base import Tree

_GENERATED = Sign.of("Automatically generated file")


def described(
    index: TreeIndex, tree: Tree, declared: Iterable[tuple[Node, Read]], device: Device
) -> tuple[Known, ...]:
    """The known settings that a device's bindings must answer for, since none covers their preset."""
    own = [load_spec(node, read) for node, read in declared if node.get("from") and not node.get("part")]
    but = {name for binding in device.bindings for name in binding.covers}
    but.update(
        name for name in preset_ids() if device.absent.keys() >= {*preset(name).texts_of("technology")}
    )
    return tuple(known_settings(index, tree, own, but))


def known_settings(
    index: TreeIndex, tree: Tree, own: Iterable[Spec] = (), but: Collection[str] = ()
) -> list[Known]:
    """The settings that the presets and the `own` bindings describe. The presets in `but` are left out."""
    specs = [
        *(spec for spec in own if spec.has_reader and spec.lookups[0].reader in BY_NAME),
        *(spec for spec in preset_specs() if spec.preset not in but and runs_on(spec.preset, index.build)),
    ]
    found = dict.fromkeys(
        Known(spec.subject, spec.preset, place)
        for spec in specs
        for lookup in spec.lookups
        if lookup.role in ("sets", "raises") and not (lookup.means or lookup.keys.get("is_shared"))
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
            if _is_idle(found.location, spec, index):
                continue
            if lookup.ignore is None or found.number != lookup.ignore:
                yield found.location


def _is_idle(place: Location, spec: Spec, index: TreeIndex) -> bool:
    """Whether a setting is only in a build's config since the chip has the radio, which nothing turns on."""
    starter = preset(spec.preset)["starter"] if spec.preset and index.build else None
    if not (starter and starter.get("sign")):
        return False
    is_written = any(file.path == place.path for file in index.build.outputs) if index.build else False
    return bool(is_written or index.matches(_GENERATED, place.path)) and not index.matches(
        sign_of(starter["sign"]), in_code=True
    )
