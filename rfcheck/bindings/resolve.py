"""A binding as a value: the worst of all that its files may build with."""

import json
from itertools import islice

from rfcheck.bindings.candidates import Candidate, Stack
from rfcheck.bindings.layers import alternatives, stacks, too_much
from rfcheck.bindings.setting import unresolved
from rfcheck.bindings.spec import Read, Spec, load_spec, preset
from rfcheck.errors import invalid
from rfcheck.model.build import Pin
from rfcheck.model.device import Binding, Layer, Seen, Value
from rfcheck.parse.document import Node
from rfcheck.source.index import Index, TreeIndex
from rfcheck.tree.base import Tree
from rfcheck.tree.text import line_starts

MAX_CANDIDATES = 100_000
_Found = tuple[list[Candidate], list[Candidate], tuple[Layer, ...]]
"""The candidates, the settings that later layers override, and the entries of `from`."""


def resolve(node: Node, read: Read, worst: int, tree: Tree, index: TreeIndex | None = None) -> Value:
    """The value of a binding.

    `worst` is 1 if the greatest candidate is the worst, -1 if the least, and 0 if they must agree.
    """
    spec = load_spec(node, read, None if node.get("from") or index is None else index.build)
    if worst != 1:
        spec = spec._replace(maximum=None, maximum_with=())
    if spec.ceiling and worst != 1:
        message = "a `ceiling` is not the worst case here, since a lower value can mean more exposure"
        raise invalid(message, (node.get("ceiling") or node).key_location, "remove it")
    found, overridden, layers = (
        _layered(node, spec, read, tree) if node.get("from") else _unlayered(spec, read, tree, index)
    )
    # Of equal values, a line that says so comes before a default.
    chosen = max(found, key=lambda one: (worst * one.quantity.number, not one.fallback))
    for other in found if worst == 0 else []:
        if other.quantity.number != chosen.quantity.number:
            message = (
                f"the value is {other.quantity.text} here and {chosen.quantity.text} at {chosen.location}"
            )
            fix = "beside a radiated figure neither is the worst case: bind one, or state `power` instead"
            raise unresolved(message, other.location, fix)
    source = f"{spec.subject} in {', '.join(layer.text for layer in layers) or 'the firmware'}"
    keys = json.dumps({**node.plain(), "from": None, "always_set": None}, sort_keys=True)
    # A line that may be another radio's is read only if it decides. So a change to it is reported.
    settings = _seen([one for one in (*found, *overridden) if one.is_certain or one is chosen])
    if index and not layers:
        settings = tuple(seen._replace(condition=_condition(seen, index)) for seen in settings)
    places = (at for one in found for at in (one.location, *one.via) if at.path != spec.declared_at.path)
    kconfig = [name for lookup in spec.lookups if lookup.reader == "kconfig" for name in lookup.names]
    binding = Binding(
        declared_at=spec.declared_at,
        source=source,
        spec=keys,
        fallback=chosen.fallback,
        via=chosen.via,
        layers=layers,
        stands_in=chosen.stands_in,
        subject=spec.subject,
        preset=spec.preset,
        default=spec.default,
        covers=_covered(spec, is_whole=not layers),
        settings=settings,
        uncomputed=tuple(
            sorted(
                {at for one in found if one.symbol and not one.is_computed for at in (one.location, *one.via)}
            )
        ),
        symbols=tuple(
            f"CONFIG_{name.removeprefix('CONFIG_')}"
            for name in (*kconfig, *spec.require, *spec.derived)
            if kconfig
        ),
        always_set=spec.always_set,
        files=frozenset(
            [*(path for layer in layers for path in layer.files), *(place.path for place in places)]
        ),
        pins=_pins(spec, tree, index, layers) if chosen.stands_in == "default" and spec.sdk else (),
    )
    return Value(chosen.quantity.number, chosen.quantity.text, chosen.location, binding)


def _layered(node: Node, spec: Spec, read: Read, tree: Tree) -> _Found:
    choices = [alternatives(entry, tree) for entry in node["from"].items]
    builds = stacks(node["from"], choices, lambda layer: Stack(spec, [layer], tree, read).is_silent())
    each = (one for stack in builds for one in Stack(spec, stack, tree, read).candidates())
    if len(found := list(islice(each, MAX_CANDIDATES + 1))) > MAX_CANDIDATES:
        raise too_much(node["from"], f"{MAX_CANDIDATES} values")
    # A line that a later layer overrides is seen in the stack that ends before that layer.
    lower = dict.fromkeys(tuple(stack[:n]) for stack in builds for n in range(1, len(stack)))
    overridden = [one for stack in lower for one in Stack(spec, stack, tree, read).settings()]
    layers = tuple(
        Layer(entry.text, None in choice, tuple(layer.path for layer in choice if layer))
        for entry, choice in zip(node["from"].items, choices, strict=True)
    )
    return found, overridden, layers


def _unlayered(spec: Spec, read: Read, tree: Tree, index: TreeIndex | None) -> _Found:
    from rfcheck.bindings.unlayered import Unlayered

    if index is None:
        fix = "add `firmware: .` at the top of this file, or name the files with `from`"
        raise invalid("a binding without `from` needs `firmware`", spec.declared_at, fix)
    return Unlayered(spec, index, tree, read).candidates(), [], ()


def _pins(spec: Spec, tree: Tree, index: TreeIndex | None, layers: tuple[Layer, ...]) -> tuple[Pin, ...]:
    from rfcheck.bindings.pins import pins_of

    named = Index([tree.file(path) for layer in layers for path in layer.files])
    return pins_of(spec.sdk, tree, spec.declared_at.path, index or named)


def _covered(spec: Spec, *, is_whole: bool) -> tuple[str, ...]:
    """The presets that need no other binding. One that searches the whole firmware covers its own too."""
    if not spec.preset:
        return ()
    covered = preset(spec.preset).texts_of("covers")
    return (*covered, spec.preset) if is_whole else covered


def _seen(found: list[Candidate]) -> tuple[Seen, ...]:
    """The lines that were read, in the order of the files: one for each value, and each way that it takes."""
    lines = {(one.location, one.quantity.number, one.via): one for one in reversed(found) if one.is_computed}
    return tuple(Seen(one.symbol, *one.quantity, one.location, one.via) for _, one in sorted(lines.items()))


def _condition(seen: Seen, index: TreeIndex) -> str:
    """The `if` or `#if` that the last statement on a value's way stands under."""
    place = (seen.location, *seen.via)[-1]
    source = index.source(place.path) if seen.symbol.isidentifier() and index.area.wants(place.path) else None
    if source is None or place.path not in index.blob_ids:
        return ""
    at = line_starts(source.file)[place.line - 1] + place.column
    return next(
        (guard for start, end, guard in index.conditions(seen.symbol, place.path) if start < at <= end), ""
    )
