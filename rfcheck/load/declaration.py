"""The keys of a declaration, or of one of its variants, as a `Device`."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date

from rfcheck.errors import InputError, Problem, invalid, quoted
from rfcheck.load.catalogue import Catalogue
from rfcheck.load.coverage import covered, matched, stated_technology
from rfcheck.load.firmware import load_firmware
from rfcheck.load.grants import held_to_module, under
from rfcheck.load.radio import load_radio
from rfcheck.load.reading import Reading
from rfcheck.load.values import Values
from rfcheck.load.workload import refuse_too_many_cases
from rfcheck.model.band_result import limits_bands
from rfcheck.model.build import Transmitting
from rfcheck.model.device import Device, Exposure, Known, Transmitter, Value, Waiver
from rfcheck.model.firmware import Firmware
from rfcheck.model.pack import Pack
from rfcheck.model.service import TELLING_TECHNOLOGIES
from rfcheck.parse import quantities
from rfcheck.parse.document import Node
from rfcheck.source.firmware import read_accepted
from rfcheck.source.index import TreeIndex
from rfcheck.tree.base import Unreadable, beside, is_pack_path

MAX_TRANSMITTERS = 2000


@dataclass(frozen=True)
class Sources:
    """What the devices of one declaration are read from."""

    path: str
    tree: Reading
    firmware: Firmware | None = None
    index: TreeIndex | None = None
    problems: tuple[Problem, ...] = ()
    """The faults of the key `firmware`."""
    built: Callable[[], TreeIndex] | None = None
    """Makes an index of one build, in place of that of all the sources. Each value gets its own."""
    variant: str = ""


def sources_of(root: Node, tree: Reading, path: str) -> Sources:
    if not root.get("firmware"):
        return Sources(path, tree)
    problems: list[Problem] = []
    firmware = load_firmware(root["firmware"], tree, problems)
    return Sources(path, tree, firmware, tree.index_of(firmware, path), tuple(problems))


def build_device(root: Node, sources: Sources, catalogue: Catalogue) -> Device:
    """The device of a declaration that fits its schema, and has no variants."""
    path, tree = sources.path, sources.tree
    values = Values(tree, sources.built or (lambda: sources.index), sources.variant)
    values.problems += sources.problems
    radios, conditions = root["radios"].fields, root["exposure"].fields
    tables = {}
    if any(radio.get("table") for radio in radios.values()):
        from rfcheck.load.power_table.modes import read_tables

        tables = read_tables(radios, tree, MAX_TRANSMITTERS)
        radios = radios | {name: table.radio for name, table in tables.items()}
    if sum(len(radio.fields_of("modes")) or 1 for radio in radios.values()) > MAX_TRANSMITTERS:
        message = f"the radios have more than {MAX_TRANSMITTERS} modes in all"
        raise invalid(message, root["radios"].key_location, "keep the strongest mode of each band")
    packs = _packs(root["rules"], catalogue, values)
    # The id of a pack that did not load is unknown, so its waivers would only add a false lead.
    waivers = [] if values.problems else root.items_of("waivers")
    regulators = list(dict.fromkeys(pack.regulator for pack in packs))
    exposures = tuple(_exposure(name, node, list(radios), values) for name, node in conditions.items())
    device = Device(
        path=path,
        name=root["device"]["name"].text,
        identity={key: node.text for key, node in root["device"].fields.items() if key != "name"},
        packs=tuple(pack for pack in packs if not limits_bands(pack)),
        band_packs=tuple(filter(limits_bands, packs)),
        exposures=exposures,
        transmitters=tuple(
            under(tables[name].annotate(mode, exposures) if name in tables else mode, regulators, values)
            for name, node in radios.items()
            for mode in held_to_module(load_radio(name, node, conditions, values), node, values)
        ),
        groups=_groups(root.get("simultaneous"), list(radios), values),
        antenna_spacing_mm=values.optional(root.get("antenna_spacing"), quantities.distance_mm),
        margin_db=values.optional(root.get("margin"), quantities.step_db),
        waivers=tuple(_waiver(node, packs, list(radios), values) for node in waivers),
        keys={key: node.key_location for key, node in root.fields.items()},
        firmware=sources.firmware,
        accepted=tuple(read_accepted(root)),
        sums_all=root.text_of("simultaneous", "all") == "all",
        absent={name: node.key_location for name, node in root.fields_of("absent").items()},
    )
    for name, node in radios.items():
        if not any(name in exposure.distances_mm for exposure in device.exposures):
            fix = "add it to the `radios` of a condition under `exposure`"
            values.refuse(f"no exposure condition covers the radio {quoted(name)}", node.key_location, fix)
    _refuse_unsummed(root.get("simultaneous"), device, values)
    values.finish()
    refuse_too_many_cases(device)
    device.technologies.update(
        (name, stated_technology(node, device.modes(name))) for name, node in radios.items()
    )
    return _with_technologies(_with_the_rest(device, values) if sources.index else device)


def _with_technologies(device: Device) -> Device:
    """The device, with a radio's technology in each of its modes, where band limits depend on it."""

    def marked(mode: Transmitter) -> Transmitter:
        technology = device.technologies[mode.radio]
        if technology not in TELLING_TECHNOLOGIES:
            return mode
        return replace(
            mode, band_facts={**mode.band_facts, "technology": Value(0, technology, mode.location)}
        )

    return replace(device, transmitters=tuple(map(marked, device.transmitters)))


def _with_the_rest(device: Device, values: Values) -> Device:
    """The device, with the settings and the transmitters in its firmware that none of its radios covers."""
    from rfcheck.bindings.accounts import unanswered

    def known() -> tuple[Known, ...]:
        from rfcheck.bindings.known import described

        index = values.index()
        return described(index, values.tree, values.bindings, device) if index else ()

    def turned_on() -> tuple[Transmitting, ...]:
        from rfcheck.builds.radios import transmitting

        index = values.index()
        return tuple(transmitting(index, covered(device))) if index else ()

    unread = unanswered(values.kept("known settings", known), device.bindings)
    if unread:
        from rfcheck.bindings.estimates import with_powers

        unread = with_powers(unread, values.tree)
    technologies, undeclared = matched(device, values.kept("transmitters", turned_on))
    return replace(device, unread=unread, technologies=technologies, undeclared=undeclared)


def _packs(node: Node, catalogue: Catalogue, values: Values) -> tuple[Pack, ...]:
    packs: dict[str, Pack] = {}
    for item in node.items:
        if is_pack_path(item.text):
            with suppress(
                Unreadable
            ):  # The catalogue may have it already, and the reading must know of it too.
                values.tree.own_text(beside(item.location.path, item.text))
        try:
            pack = catalogue.find(item.text, item.location)
        except InputError as error:
            values.problems += error.problems
            continue
        if pack.id in packs:
            values.refuse(f"two packs have the id {quoted(pack.id)}", item.location, "remove or rename one")
        packs[pack.id] = pack
    if len(packs) == len(node.items) and not any(pack.judges_exposure for pack in packs.values()):
        fix = "list a pack on exposure beside them; `rfcheck rules list` names the built-in ones"
        kinds = "band limits" if all(map(limits_bands, packs.values())) else "requirements"
        values.refuse(f"{kinds} alone judge no exposure", node.key_location, fix)
    return tuple(packs.values())


def _radio_names(node: Node, radios: list[str], values: Values) -> list[str]:
    """The radios that a list names, in declaration order."""
    named = {values.known("radio", item.text, item.location, radios) for item in node.items}
    return [radio for radio in radios if radio in named]


def _exposure(name: str, node: Node, radios: list[str], values: Values) -> Exposure:
    on = _radio_names(node["radios"], radios, values) if node.get("radios") else radios
    distance = node["distance"]
    if distance.fields:
        for radio, entry in distance.fields.items():
            if values.known("radio", radio, entry.key_location, radios) in radios and radio not in on:
                message = f"{quoted(radio)} has a distance, but is not among this condition's `radios`"
                values.refuse(message, entry.key_location, "add it there, or remove the distance")
        for radio in on:
            if radio not in distance.fields:
                fix = "add one, or list the radios that are on under `radios`"
                values.refuse(
                    f"{quoted(radio)} has no distance in {quoted(name)}", distance.key_location, fix
                )
        given = [radio for radio in on if radio in distance.fields]
        distances = {radio: values.value(distance[radio], quantities.distance_mm) for radio in given}
    else:
        distances = dict.fromkeys(on, values.value(distance, quantities.distance_mm))
    return Exposure(
        name=name,
        location=node.key_location,
        distances_mm=distances,
        body=node.text_of("body", "head-body"),
        body_at=(node.get("body") or node).key_location,
        population=node.text_of("population", "general"),
        population_at=(node.get("population") or node).key_location,
        holds_all=not node.get("radios"),
        accessory=node.text_of("accessory"),
    )


def _groups(node: Node | None, radios: list[str], values: Values) -> tuple[tuple[str, ...], ...]:
    if node is None or node.value == "all":
        return (tuple(radios),) if len(radios) > 1 else ()
    if node.value == "none":
        return ()
    return tuple(dict.fromkeys(tuple(_radio_names(group, radios, values)) for group in node.items))


def _refuse_unsummed(node: Node | None, device: Device, values: Values) -> None:
    """Refuses a group that no condition holds whole, since it is summed only where its radios are on."""
    if node is None or isinstance(node.value, str) or values.problems:
        return
    for group in node.items:
        radios = dict.fromkeys(item.text for item in group.items)
        if not any(radios.keys() <= exposure.distances_mm.keys() for exposure in device.exposures):
            names = ", ".join(map(quoted, radios))
            message = f"no exposure condition holds all of {names}, so they would never be summed"
            fix = "list them all in one condition, each with its `distance`, or split the group"
            values.refuse(message, group.location, fix)


def _waiver(node: Node, packs: tuple[Pack, ...], radios: list[str], values: Values) -> Waiver:
    try:
        expires = date.fromisoformat(node["expires"].text)
    except ValueError:
        message = f"{quoted(node['expires'].text)} is not a date"
        values.refuse(message, node["expires"].location, "write year, month and day, like `2027-03-31`")
        expires = date.min
    return Waiver(
        pack=values.known(
            "listed pack", node["pack"].text, node["pack"].location, [pack.id for pack in packs]
        ),
        radio=values.known("radio", node["radio"].text, node["radio"].location, radios),
        up_to_dbm=values.value(node["up_to"], quantities.power_dbm),
        reason=node["reason"].text,
        expires=expires,
        location=node.location,
    )
