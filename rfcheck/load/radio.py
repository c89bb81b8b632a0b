"""One entry under `radios`, as a transmitter per mode."""

import math
import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from functools import partial

from rfcheck.errors import Location, Problem, quoted
from rfcheck.load.grants import grants_of, module_path
from rfcheck.load.values import Values
from rfcheck.load.variants import FIGURES, replaced_by
from rfcheck.model.device import COIL_GAIN, Chain, LabResult, Transmitter, Value
from rfcheck.model.service import KEYS
from rfcheck.parse import quantities
from rfcheck.parse.document import Node
from rfcheck.parse.numbers import Refused
from rfcheck.parse.quantities import Level, Tolerance
from rfcheck.parse.slips import could_be_thousands
from rfcheck.units import decibels

_LIMITS = ("certified", "measured_power", "antenna")
"""Keys that can only add a way to fail, or that only describe."""
_JUDGED_TOO = "Every mode overrides one of the radio's values, so the radio is also judged as it is written."
_COIL_BANDS_MHZ = ((0, 0.5), (6.765, 6.795), (13.11, 14.01))
"""The bands of wireless power, RFID and NFC."""
_COIL_MOST_MHZ = 30
_COIL_TEST_MOST_MM = 500
_COIL_NOTE = "No gain is given, so it is taken as a coil, and no rule that needs the radiated power is used."
_MAGNETIC_NOTE = "The magnetic field is taken as a plane wave's: dBµV/m is dBµA/m plus 51.5 dB."
_POLARISED_NOTES = {
    "c": "A gain in dBiC counts in full as dBi, since a body absorbs every polarisation.",
    "l": "A gain in dBiL counts as dBi. If the antenna is circularly polarised, give its gain in dBiC, "
    "which is up to 3 dB more.",
}

Keys = dict[str, Node]


def load_radio(name: str, node: Node, exposures: Collection[str], values: Values) -> list[Transmitter]:
    base = {key: child for key, child in node.fields.items() if key not in ("modes", "technology")}
    modes = node.fields_of("modes")
    variants: list[tuple[str | None, Node]] = list(modes.items())
    if not modes or _is_hidden(base, [mode.fields for mode in modes.values()], node.key_location):
        variants.insert(0, (None, Node({}, node.key_location)))
    loaded = (_transmitter(name, mode, base, overrides, exposures, values) for mode, overrides in variants)
    return [
        replace(one, assumptions=(*one.assumptions, _JUDGED_TOO)) if modes and one.mode is None else one
        for one in loaded
        if one
    ]


def _is_hidden(base: Keys, modes: list[Keys], location: Location) -> bool:
    """Whether the radio as it is written would be judged in none of its modes."""
    leaves_its_gain = "power" in base and "gain" not in base and any("gain" in mode for mode in modes)
    if leaves_its_gain or _flaws(base, "", location):
        # It is only what the modes share, unless it states a power that none of them takes.
        return bool(_figures(base)) and all(map(_figures, modes))
    return all(
        any(
            key not in _LIMITS and (key not in base or base[key].plain() != node.plain())
            for key, node in mode.items()
        )
        or "measured_power" in mode.keys() & base.keys()
        for mode in modes
    )


def _figures(keys: Keys) -> list[str]:
    return [key for key in keys if key in FIGURES]


def _merge(base: Keys, overrides: Keys) -> Keys:
    """The keys of a mode. Its way of stating power replaces the radio's, whichever key each uses."""
    keys = base.copy()
    for key in replaced_by(overrides):
        keys.pop(key, None)
    return keys | overrides


def _transmitter(
    radio: str, mode: str | None, base: Keys, overrides: Node, exposures: Collection[str], values: Values
) -> Transmitter | None:
    keys, location = _merge(base, overrides.fields), overrides.key_location
    # Evidence and limits add up, so that a mode hides neither.
    entries = dict.fromkeys(
        [*(base["measured"].items if "measured" in base else ()), *overrides.items_of("measured")]
    )
    if entries:
        keys["measured"] = Node(list(entries), location)
    label = quoted(radio) if mode is None else f"mode {quoted(mode)} of {quoted(radio)}"
    if flaws := _flaws(keys, label, location):
        values.problems += flaws
        return None
    stated_as = _figures(keys)[0]
    radiated = stated_as not in ("power", "chains")
    chains, field_distance_mm = _chains(stated_as, keys, values)
    assumptions = []
    if radiated and "gain" not in keys:
        assumptions.append("No gain is given, so conducted power is derived with 0 dBi.")
    if stated_as == "power" and "gain" not in keys:
        chains = [chains[0]._replace(gain_dbi=Value(math.nan, COIL_GAIN, location))]
        assumptions.append(_COIL_NOTE)
    else:
        assumptions += gain_notes(chains, radiated=radiated)
    assumptions += _unit_notes(keys, chains)
    if _figures(overrides.fields) and _figures(base) and not all(chain.tolerance_db for chain in chains):
        widest = max(
            _chains(_figures(base)[0], base, values)[0],
            key=lambda c: c.tolerance_db.number if c.tolerance_db else -1,
        )
        if widest.tolerance_db:
            chains = [
                chain
                if chain.tolerance_db
                else chain._replace(
                    tolerance_db=widest.tolerance_db, tolerance_below_db=widest.tolerance_below_db
                )
                for chain in chains
            ]
            assumptions.append(f"The mode keeps the radio's tolerance of {widest.tolerance_db.text}.")
    granted = (*(base["certified"].items if "certified" in base else ()), *overrides.items_of("certified"))
    return Transmitter(
        radio=radio,
        mode=mode,
        location=location,
        frequency=values.spectrum(keys["frequency"]),
        stated_as=stated_as,
        chains=tuple(chains),
        correlated="correlated" in keys and keys["correlated"].value,
        field_distance_mm=field_distance_mm,
        amplifier_db=values.optional(keys.get("amplifier"), quantities.step_db),
        loss_db=values.optional(keys.get("loss"), quantities.step_db, 1 if radiated else -1),
        duty_cycle_percent=values.optional(keys.get("duty_cycle"), quantities.duty_cycle_percent),
        measured_power_dbm=values.optional(keys.get("measured_power"), quantities.power_dbm),
        measured=_measured(keys, exposures, values),
        grants=grants_of(granted, module_path(Node(base, location)), values),
        assumptions=tuple(assumptions),
        antenna=keys["antenna"].text if "antenna" in keys else "",
        antenna_at=keys["antenna"].location if "antenna" in keys else None,
        band_facts=band_facts(keys, values),
    )


def _measured(keys: Keys, exposures: Collection[str], values: Values) -> tuple[LabResult, ...]:
    labs = []
    for item in keys["measured"].items if "measured" in keys else ():
        lab = values.once(("lab", item), partial(lab_result, item, exposures, values))
        if lab and not item.get("gain") and not _is_coil(keys):
            fix = "add the gain of the antenna in the test, like `gain: 2 dBi`; only a coil needs none"
            problem = Problem("the lab result lacks `gain`", item.location, fix)
            if problem not in values.problems:
                values.problems.append(problem)
        elif lab and "power" in keys and "gain" not in keys:
            # The coil has no gain to compare with that of the test.
            labs.append(lab._replace(gain_dbi=Value(math.nan, COIL_GAIN, item.location)))
        elif lab:
            labs.append(lab)
    return tuple(labs)


def _is_coil(keys: Keys) -> bool:
    """Whether it is in the coils' own bands, or below 30 MHz with a magnetic field measured close by."""
    if _lies_in(keys, _COIL_BANDS_MHZ):
        return True
    labs = keys["measured"].items if "measured" in keys else []
    with suppress(Refused):
        return _lies_in(keys, [(0, _COIL_MOST_MHZ)]) and any(
            lab.get("h_field") and quantities.farthest_mm(lab["distance"].text) <= _COIL_TEST_MOST_MM
            for lab in labs
        )
    return False


def _lies_in(keys: Keys, spans_mhz: Collection[tuple[float, float]]) -> bool:
    """Whether each of the frequencies lies in one of the spans."""
    with suppress(Refused):
        return "frequency" in keys and all(
            any(start <= low and high <= end for start, end in spans_mhz)
            for low, high in (quantities.band(item.text) for item in keys["frequency"].items)
        )
    return False


def _flaws(keys: Keys, label: str, location: Location) -> list[Problem]:
    """Check the keys that depend on each other, which a schema cannot do once modes are merged."""
    found, figures = [], _figures(keys)
    if "frequency" not in keys:
        found.append(
            Problem(f"{label} lacks `frequency`", location, "add it, like `frequency: 2402-2480 MHz`")
        )
    if not figures:
        fix = "add the greatest conducted power, like `power: 8 dBm`, or eirp, erp, field_strength or chains"
        found.append(Problem(f"{label} does not state its power", location, fix))
    elif len(figures) > 1:
        message = f"{label} has both `{figures[0]}` and `{figures[1]}`"
        found.append(Problem(message, keys[figures[1]].key_location, "keep only one"))
    elif figures == ["power"] and "gain" not in keys and not _is_coil(keys):
        fix = "add the peak gain from the antenna's data sheet, like `gain: 2 dBi`"
        if _lies_in(keys, [(0, _COIL_MOST_MHZ)]):
            fix += "; or, for a coil, add the lab's `h_field` at 50 cm or nearer under `measured`"
        found.append(Problem(f"{label} lacks `gain`", location, fix))
    elif figures == ["chains"] and "correlated" not in keys:
        fix = "add `correlated: true` (beamforming, or if unsure) or `correlated: false`"
        found.append(Problem(f"{label} does not say whether its chains are correlated", location, fix))
    elif figures == ["chains"] and "gain" in keys:
        message = "`gain` has no meaning beside `chains`"
        found.append(Problem(message, keys["gain"].key_location, "give it per chain"))
    elif figures != ["chains"] and "correlated" in keys:
        found.append(Problem("`correlated` needs `chains`", keys["correlated"].key_location, "remove it"))
    return found


def _chains(stated_as: str, keys: Keys, values: Values) -> tuple[list[Chain], float]:
    """The chains, and the distance at which a field strength was measured."""
    key = "chains", stated_as, keys[stated_as], keys.get("gain"), keys.get("tolerance")
    return values.once(key, lambda: _read_chains(stated_as, keys, values))


def _read_chains(stated_as: str, keys: Keys, values: Values) -> tuple[list[Chain], float]:
    if stated_as == "chains":
        feeds = [(item["power"], item.get("gain")) for item in keys["chains"].items]
    else:
        feeds = [(keys[stated_as], keys.get("gain"))]
    read = quantities.field_level if stated_as == "field_strength" else quantities.power_level
    chains = []
    for node, gain in feeds:
        if node.fields:
            level, value = Level(0.0), values.value(node, quantities.power_dbm)
        else:
            level = values.parse(node, read, Level(0.0))
            value = Value(level.db, node.text, node.location)
        chain = chain_of(value, gain, values, radiated=stated_as not in ("power", "chains"))
        chains.append(_with_tolerance(chain, level.tolerance, keys.get("tolerance"), values))
    return chains, level.distance_mm


def _with_tolerance(chain: Chain, inline: Tolerance | None, node: Node | None, values: Values) -> Chain:
    if inline and node:
        message = f"the tolerance is given twice: here, and by the ± on line {chain.level.location.line}"
        values.refuse(message, node.key_location, "keep only one")
    if node:
        spread, text, location = (
            values.parse(node, quantities.tolerance, Tolerance(0, 0)),
            node.text,
            node.location,
        )
    elif inline:
        spread, text, location = inline, decibels(inline.above_db), chain.level.location
    else:
        return chain
    return chain._replace(
        tolerance_db=Value(spread.above_db, text, location), tolerance_below_db=spread.below_db
    )


def chain_of(level: Value, gain: Node | None, values: Values, *, radiated: bool) -> Chain:
    if gain is None:
        return Chain(level)
    # Beside a radiated figure, less gain means more conducted power, and more may leave the grant.
    antennas = tuple(
        Value(math.nan, "unknown", item.location)
        if quantities.is_unknown(item.text)
        else values.value(item, quantities.gain_dbi, 0 if radiated else 1)
        for item in gain.items
    )
    unknown = next((antenna for antenna in antennas if not antenna.known), None)
    worst = unknown or (min if radiated else max)(antennas, key=lambda antenna: antenna.number)
    return Chain(level, worst, antennas=antennas if len(antennas) > 1 else ())


def gain_notes(chains: list[Chain], *, radiated: bool) -> list[str]:
    """The notes on the gains that a reader of the results needs."""
    if any(chain.gain_dbi and not chain.gain_dbi.known for chain in chains):
        side = "conducted" if radiated else "radiated"
        return [f"The gain is unknown, so no rule that needs the {side} power is used."]
    which = "the least gain gives the conducted power" if radiated else "the greatest gain counts"
    return [
        f"Of {len(chain.antennas)} antennas, {which}: {chain.gain_dbi.text}."
        for chain in chains
        if chain.antennas and chain.gain_dbi
    ]


def _unit_notes(keys: Keys, chains: list[Chain]) -> list[str]:
    """The notes on how a unit or a number was read."""
    gains = (gain for chain in chains for gain in chain.antennas or [chain.gain_dbi] if gain)
    kinds = {found[1].lower() for gain in gains if (found := re.search(r"(?i)dB ?i([cl])\b", gain.text))}
    notes = [_POLARISED_NOTES[kind] for kind in sorted(kinds)]
    with suppress(Refused):
        if "field_strength" in keys and quantities.is_magnetic(keys["field_strength"].text):
            notes.append(_MAGNETIC_NOTE)
        notes += [
            f"In {quoted(item.text)} the point marks decimals, so this is a frequency below 30 MHz."
            for item in keys["frequency"].items
            if could_be_thousands(item.text) and not _lies_in({"frequency": item}, _COIL_BANDS_MHZ)
        ][:1]
    return notes


_LAB_QUANTITIES = {
    "sar": quantities.sar_w_kg,
    "power_density": quantities.power_density_w_m2,
    "e_field": quantities.e_field_v_m,
    "h_field": quantities.h_field_a_m,
}


def lab_result(node: Node, exposures: Collection[str], values: Values) -> LabResult | None:
    given = [key for key in node.fields if key in _LAB_QUANTITIES]
    if len(given) != 1:
        message = "a lab result needs exactly one of " + ", ".join(_LAB_QUANTITIES)
        values.refuse(message, node.location, "give each measured quantity an entry of its own")
        return None
    return LabResult(
        quantity=given[0],
        result=values.value(node[given[0]], _LAB_QUANTITIES[given[0]]),
        exposure=values.known("exposure", node["exposure"].text, node["exposure"].location, exposures),
        # A product at `≤15 mm` may be touching, but a test at `≤15 mm` shows nothing nearer than 15 mm.
        distance_mm=values.value(node["distance"], quantities.farthest_mm),
        power_dbm=values.value(node["power"], quantities.power_dbm),
        gain_dbi=values.optional(node.get("gain"), quantities.gain_dbi)
        or Value(math.nan, COIL_GAIN, node.location),
        frequency=values.spectrum(node["frequency"]) if node.get("frequency") else None,
        report=node["report"].text,
        duty_cycle_percent=values.optional(node.get("duty_cycle"), quantities.duty_cycle_percent),
        mass_g=quantities.mass_g(node.text_of("sar")),
    )


def band_facts(keys: dict[str, Node], values: Values) -> dict[str, Value]:
    return {key: _fact(key, keys[key], values) for key in KEYS if key in keys}


def _fact(key: str, node: Node, values: Values) -> Value:
    if read := {"pulse_duty_cycle": quantities.duty_cycle_percent, "bandwidth": _width_mhz}.get(key):
        return values.value(node, read)
    if key == "service":
        return Value(0, node.text, node.location)
    return Value(node.value, node.text.lower(), node.location)


def _width_mhz(text: str) -> float:
    low, high = quantities.band(text)
    if low != high or "hz" not in text.lower():
        raise Refused(f"{quoted(text)} is not one width", "give that of the narrowest signal, like `20 MHz`")
    return low
