"""What can be said of a changed setting that no radio reads: its value, its radio, and how to bind it."""

import posixpath
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache

from rfcheck.bindings.accounts import reads
from rfcheck.bindings.estimates import Estimate, estimate
from rfcheck.bindings.resolve import resolve
from rfcheck.bindings.spec import preset
from rfcheck.engine.judge import Judge
from rfcheck.errors import InputError
from rfcheck.headroom.search import Search
from rfcheck.load.coverage import presets_of
from rfcheck.model.device import Device
from rfcheck.model.report import Altered, Bound
from rfcheck.parse.document import parse
from rfcheck.parse.quantities import power_dbm
from rfcheck.settings.changes import Changed
from rfcheck.settings.pairing import Edit
from rfcheck.source.excerpts import condition_of, shown, value_of
from rfcheck.source.index import TreeIndex
from rfcheck.source.patterns import fits, words
from rfcheck.source.statements import CALL, COMMAND, DEFINE, Statement
from rfcheck.starter.draft import scalar
from rfcheck.tree.base import path_from
from rfcheck.units import decibels

_MOST_VALUED, _MOST_OFFERED = 100, 8
"""Each takes a search. Past these, a setting is still reported, with its text."""


class Describer:
    def __init__(self, indexes: Sequence[TreeIndex]) -> None:
        """`indexes` holds the sources before the change, and after it."""
        self._indexes, self._valued, self._offered = indexes, 0, 0
        self._headroom = cache(_headroom)

    def altered(self, change: Changed, devices: Sequence[Device]) -> Altered:
        """`devices` are those that are built from the setting."""
        edit, side = change.edit, change.edit.sides[0]
        plain = Altered(*_written(edit), change.why)
        self._valued += 1
        if edit.only_guard or self._valued > _MOST_VALUED:
            return plain
        bound = {name for device in devices for name in presets_of(device.transmitters)}
        old, new = (
            one and estimate(one, other, index, bound)
            for one, other, index in zip(edit, reversed(edit), self._indexes, strict=True)
        )
        if not (known := new if edit.after else old):
            return plain
        step_db = (
            round(new.decibels - old.decibels, 2) if old and new and old.is_gain == new.is_gain else None
        )
        found = plain._replace(step_db=step_db, unit_from=known.origin)
        if known.is_gain:
            return found if step_db else plain
        found = found._replace(before_dbm=_dbm(old), after_dbm=_dbm(new))
        radio = _likeliest(devices, side, known)
        owners = [(device, radio) for device in devices if radio in device.radios]
        if new and owners:
            device, radio = min(owners, key=lambda one: self._headroom(*one)[0])
            found = found._replace(radio=radio, verdict=self._verdict(device, radio, new.decibels))
        return found._replace(binding=self._binding(side, new, devices[0])) if new and devices else found

    def _verdict(self, device: Device, radio: str, dbm: float) -> str:
        (_, bound), modes = self._headroom(device, radio), device.modes(radio)
        level = max(mode.level.number for mode in modes)
        if dbm <= level and not any(mode.radiated for mode in modes):
            return f"{radio} is judged at {decibels(level, 'dBm')}, which covers it"
        if bound.value is None or bound.value < 0:
            return ""
        if any(mode.radiated for mode in modes):
            return f"{radio} has {decibels(bound.value)} to spare"
        most = decibels(level + bound.value, "dBm")
        return (
            f"{radio} passes up to {most}"
            if dbm <= level + bound.value
            else f"{radio} would fail above {most}"
        )

    def _binding(self, statement: Statement, known: Estimate, device: Device) -> str:
        """A line for the declaration. It is tried, and offered only if it reads the setting."""
        self._offered += 1
        tree = self._indexes[1].tree
        for keys in _bindings(statement, known, device) if self._offered <= _MOST_OFFERED else ():
            with suppress(InputError):
                index = device.firmware and TreeIndex.of(tree, device.firmware)
                value = resolve(parse(f"{{{keys}}}", device.path), power_dbm, 1, tree, index)
                if value.binding and reads(value.binding, statement):
                    return f"power: {{{keys}}}"
        return ""


def _written(edit: Edit) -> tuple[str, str | None, str | None]:
    """A setting's name, and as little of its text before and after as shows the change."""
    old, new, side = *edit, edit.sides[0]
    name = shown(side) if side.kind == COMMAND else side.name
    if side.operator == "removes" and not old:  # A patch takes this line out.
        return name, value_of(side) or "set", None
    if not (old and new):
        return name, old and (value_of(old) or "set"), new and (value_of(new) or "set")
    if edit.only_guard:
        return name, condition_of(old), condition_of(new)
    if len(old.arguments) == len(new.arguments) > 2 and old.arguments != new.arguments and side.kind == CALL:
        differing = [n for n, own in enumerate(new.arguments) if own != old.arguments[n]]
        if differing[0]:
            name += f"({value_of(new._replace(arguments=new.arguments[:1]))}, ...)"
        old, new = (
            one._replace(arguments=one.arguments[differing[0] : differing[-1] + 1]) for one in (old, new)
        )
    before, after = value_of(old) or "set", value_of(new) or "set"
    return (
        (name, shown(old, new), shown(new, old))
        if before == after or len(after) > 60
        else (name, before, after)
    )


def _dbm(found: Estimate | None) -> float | None:
    return round(found.decibels, 2) if found and not found.is_gain else None


def _headroom(device: Device, radio: str) -> tuple[float, Bound]:
    """The most that a radio's power may be, and by how much it may rise."""
    modes, bound = device.modes(radio), Bound(None)
    with suppress(InputError):
        bound = Search(Judge()).power_db(device, modes)
    return max(mode.level.number for mode in modes) + (1000 if bound.value is None else bound.value), bound


def _likeliest(devices: Sequence[Device], statement: Statement, known: Estimate) -> str:
    """The radio that a setting belongs to: by its preset, its own words or its file's, or as the only one."""
    radios = {radio: device.technologies[radio] for device in devices for radio in device.radios}
    hints = [preset(known.preset).texts_of("technology")[0]] if known.preset else []
    texts = ("_".join((*statement.owners, statement.name)), statement.scope, statement.path[-100:])
    for hint in filter(None, (*hints, *(fits("technologies", text) for text in texts))):
        own = [radio for radio, technology in radios.items() if technology == hint]
        if own or all(radios.values()):
            return own[0] if len(own) == 1 else ""
    own = [radio for radio in radios if words(radio) in words(texts[0]).split("_")] or list(radios)
    return own[0] if len(own) == 1 else ""


def _bindings(statement: Statement, known: Estimate, device: Device) -> Iterator[str]:
    """The keys of the bindings that may read a setting, the plainest first."""
    file = f"from: {scalar(path_from(posixpath.dirname(device.path) or '.', statement.path))}"
    name, unit = scalar(statement.name), known.unit
    if known.preset:
        readers = [f"preset: {known.preset}"]
    elif unit is None:
        return
    else:
        figure = f"unit: {unit.name}" + (f", scale: {unit.scale:g}" if unit.scale != 1 else "")
        own = f"call: {name}, argument: {known.argument + 1}" if statement.kind == CALL else f"assign: {name}"
        if statement.kind == DEFINE:
            own = f"{'kconfig' if statement.name.startswith('CONFIG_') else 'define'}: {name}"
        regex = rf"'\b{re.escape(statement.name)}\W+?(-?[\d.]+)'"
        path = scalar(".".join((*statement.owners, statement.name)))
        readers = [f"{reader}, {figure}" for reader in (own, f"key: {path}", f"regex: {regex}")]
    for keys in readers:
        if device.firmware and not keys.startswith(("key", "regex")):
            yield keys
        yield f"{file}, {keys}"
