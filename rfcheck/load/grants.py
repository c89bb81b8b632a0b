"""A radio's grants, and the file of the module that it is built on."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from functools import cache, partial

from rfcheck import resources
from rfcheck.errors import invalid, quoted, suggest
from rfcheck.load.values import Values
from rfcheck.load.variants import laid_over, with_fields
from rfcheck.model.device import Grant, Names, Transmitter
from rfcheck.parse import quantities
from rfcheck.parse.document import Node, read_document
from rfcheck.tree.base import Tree, beside


def with_modules(root: Node, tree: Tree) -> Node:
    """The declaration, with each radio's keys laid over those of its `module`."""
    radios = root.fields_of("radios")
    if not any(radio.text_of("module") for radio in radios.values()):
        return root
    merged = {
        name: _on_module(radio, tree) if radio.text_of("module") else radio for name, radio in radios.items()
    }
    return with_fields(root, root.fields | {"radios": with_fields(root["radios"], merged)})


def module_path(radio: Node) -> str:
    """The file of a radio's module. Empty if it has none."""
    return beside(radio["module"].location.path, radio["module"].text) if radio.text_of("module") else ""


def _on_module(radio: Node, tree: Tree) -> Node:
    module = read_document(tree, module_path(radio), radio["module"].location)
    if not module.fields or module.get("module"):
        fix = "give it a radio's keys, such as `frequency`, `power` and `certified`, but no `module`"
        raise invalid(f"{module_path(radio)} is not a module's file", module.location, fix)
    return with_fields(radio, laid_over(module, radio, keeps_grants=True).fields)


def held_to_module(modes: list[Transmitter], radio: Node, values: Values) -> list[Transmitter]:
    """A radio's modes, each with the grants of its module's modes: that of its name, or those in its band.

    So a host that brings its own `modes` or `table` stays within what the module's allow.
    """
    path = module_path(radio)
    if not path:
        return modes
    module = read_document(values.tree, path)
    own = module.fields_of("modes")
    if module.get("table"):
        from rfcheck.load.power_table.modes import rows_of

        own = rows_of(module, values.tree)
    granted = {name: node for name, node in own.items() if node.get("certified")}

    def grants(mode: Transmitter) -> Iterator[Grant]:
        yield from mode.grants
        for name, node in granted.items():
            band = node.get("frequency") or module.get("frequency")
            shares_a_band = not band or values.spectrum(band).overlaps(mode.frequency)
            if name == mode.mode or (shares_a_band and mode.mode not in own):
                yield from grants_of(node.items_of("certified"), path, values)

    return [replace(mode, grants=tuple(dict.fromkeys(grants(mode)))) for mode in modes]


def grants_of(entries: Iterable[Node], module: str, values: Values) -> tuple[Grant, ...]:
    return tuple(values.once(("grant", one), partial(_grant, one, module, values)) for one in entries)


def _grant(node: Node, module: str, values: Values) -> Grant:
    def names(key: str) -> Names | None:
        return Names(node.texts_of(key), node[key].location) if node.get(key) else None

    return Grant(
        power_dbm=values.optional(node.get("power"), quantities.power_dbm),
        gain_dbi=values.optional(node.get("gain"), quantities.gain_dbi),
        frequency=values.spectrum(node["frequency"]) if node.get("frequency") else None,
        duty_cycle_percent=values.optional(node.get("duty_cycle"), quantities.duty_cycle_percent),
        distance_mm=values.optional(node.get("distance"), quantities.farthest_mm),
        eirp_dbm=values.optional(node.get("eirp"), quantities.power_dbm),
        net_gain_dbi=values.optional(node.get("net_gain"), quantities.gain_dbi),
        antennas=names("antenna"),
        services=names("service"),
        partners=names("with"),
        regulator=node.text_of("regulator"),
        regulator_at=(node.get("regulator") or node).location,
        id=node.text_of("id"),
        is_of_module=node.location.path == module,
    )


def under(mode: Transmitter, regulators: Collection[str], values: Values) -> Transmitter:
    """A transmitter with the grants that bind under some regulators. A misspelt one would never bind."""
    if not mode.grants:
        return mode
    spelt, kept = {name.casefold(): name for name in regulators}, []
    for grant in mode.grants:
        own = spelt.get(grant.regulator.casefold())
        if own or not grant.regulator:
            kept.append(grant._replace(regulator=own or "", binds=(own,) if own else tuple(regulators)))
        elif grant.regulator.casefold() not in map(str.casefold, _built_in_regulators()):
            fix = suggest(grant.regulator, sorted({*regulators, *_built_in_regulators()}))
            values.refuse(f"no pack is of the regulator {quoted(grant.regulator)}", grant.regulator_at, fix)
    return replace(mode, grants=tuple(kept))


@cache
def _built_in_regulators() -> set[str]:
    texts = (resources.read(f"rules/{name}.yaml") for name in resources.names("rules"))
    return {name for text in texts for name in re.findall(r"(?m)^regulator: (\w+)", text)}
