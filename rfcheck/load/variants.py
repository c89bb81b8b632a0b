"""A variant's keys, laid over those of its declaration."""

from collections.abc import Collection

from rfcheck.parse.document import Node

_WHOLE = ("power", "eirp", "erp", "gain", "amplifier", "loss", "duty_cycle", "table")
"""The keys whose map is a binding or a table. Half of one means nothing, so these are replaced."""
FIGURES = ("power", "eirp", "erp", "field_strength", "chains")
_NAMING = ("radios", "modes", "exposure", "absent")
"""The keys under which the user chooses the names."""


def laid_over(base: Node, over: Node, key: str = "", *, keeps_grants: bool = False) -> Node:
    """Maps merge, `null` removes, and anything else replaces.

    One grant that is laid over a list of them joins it. With `keeps_grants`, those of both always hold.
    """
    fields, is_naming = dict(base.fields), key in _NAMING
    if not is_naming and key != "certified":  # A grant has a `power` of its own.
        gone = replaced_by([name for name, node in over.fields.items() if node.value is not None])
        fields = {name: node for name, node in fields.items() if name not in gone}
    has_module = not (is_naming or keeps_grants) and bool(over.text_of("module") or base.text_of("module"))
    for name, node in over.fields.items():
        below = fields.get(name)
        joins_a_list = below and isinstance(below.value, list) and isinstance(node.value, dict)
        if below and name == "certified" and not is_naming and (keeps_grants or joins_a_list):
            fields[name] = _like(node, [*below.items, *(node.items if node.value is not None else ())])
        elif node.value is None and (name == "module" or not has_module):
            fields.pop(name, None)
        elif isinstance(node.value, dict) and (is_naming or name not in _WHOLE):
            below = below if below and isinstance(below.value, dict) else with_fields(node, {})
            fields[name] = laid_over(below, node, "" if is_naming else name, keeps_grants=keeps_grants)
        else:  # A `null` beside a module stays, until it has removed that module's key.
            fields[name] = node
    return with_fields(base, fields)


def replaced_by(keys: Collection[str]) -> tuple[str, ...]:
    """There is one way to state the power. These are the keys that go when some others are laid over them."""
    if "chains" in keys:
        return (*FIGURES, "gain")
    return (*FIGURES, "correlated") if any(key in FIGURES for key in keys) else ()


def with_assembly(root: Node) -> tuple[Node, list[Node]]:
    """The declaration with its `assembly` handed down to each binding to a part, and those bindings."""
    bindings: list[Node] = []

    def handed_down(node: Node) -> Node:
        if isinstance(node.value, list):
            return _like(node, [handed_down(item) for item in node.items])
        if node.text_of("part") and node.get("from") and node.get("map"):
            bindings.append(node)
            return with_fields(node, node.fields | {"assembly": root["assembly"]})
        fields = {name: handed_down(child) for name, child in node.fields.items()}
        return with_fields(node, fields) if fields else node

    if not root.get("assembly"):
        return root, []
    return with_fields(root, root.fields | {"radios": handed_down(root["radios"])}), bindings


def with_fields(node: Node, fields: dict[str, Node]) -> Node:
    return _like(node, fields)


def _like(node: Node, value: object) -> Node:
    copy = Node(value, node.location)
    copy.key_location = node.key_location
    return copy


def without_radios(root: Node, gone: Collection[str]) -> Node:
    """The declaration less some radios, and less what only they needed."""
    if not gone:
        return root
    fields = dict(root.fields)
    fields["radios"] = _less(root["radios"], gone)
    conditions = {name: _condition_without(node, gone) for name, node in root.fields_of("exposure").items()}
    fields["exposure"] = with_fields(root["exposure"], {name: one for name, one in conditions.items() if one})
    if (groups := root.get("simultaneous")) and isinstance(groups.value, list):
        left = [one for group in groups.items if len((one := _less(group, gone)).items) > 1]
        fields["simultaneous"] = _like(groups, left) if left else _like(groups, "none")
        fields["simultaneous"].text = "" if left else "none"
    if waivers := root.get("waivers"):
        fields["waivers"] = _like(waivers, [one for one in waivers.items if one.text_of("radio") not in gone])
    return with_fields(root, fields)


def without_waivers_of(root: Node, packs: Collection[str]) -> Node:
    """The declaration less the waivers for packs that a variant does not list."""
    if not (packs and root.get("waivers")):
        return root
    kept = [one for one in root["waivers"].items if one.text_of("pack") not in packs]
    return with_fields(root, root.fields | {"waivers": _like(root["waivers"], kept)})


def _less(node: Node, gone: Collection[str]) -> Node:
    """A map or a list of radios, less some."""
    if isinstance(node.value, list):
        return _like(node, [one for one in node.items if one.text not in gone])
    if isinstance(node.value, dict):
        return with_fields(node, {name: one for name, one in node.fields.items() if name not in gone})
    return node


def _condition_without(node: Node, gone: Collection[str]) -> Node | None:
    """None for a condition in which no radio is left."""
    own = {key: _less(node[key], gone) for key in ("radios", "distance") if node.get(key)}
    return with_fields(node, node.fields | own) if all(one.value for one in own.values()) else None
