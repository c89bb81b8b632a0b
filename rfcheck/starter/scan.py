"""Scans a product for `init`: its sources, its radios, and what each of them reads today."""

import json
import os
import posixpath
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from fnmatch import translate
from typing import NamedTuple

from rfcheck.bindings.accounts import reads
from rfcheck.bindings.known import known_settings
from rfcheck.bindings.resolve import resolve
from rfcheck.bindings.spec import preset, preset_ids, sign_of
from rfcheck.errors import InputError, Location, Problem
from rfcheck.hardware.antennas import Antenna, antennas
from rfcheck.model.device import Binding, Known, Value
from rfcheck.model.firmware import Firmware
from rfcheck.parse.document import parse
from rfcheck.parse.quantities import power_dbm
from rfcheck.source.excerpts import locate
from rfcheck.source.firmware import area_of, ignored, read_firmware
from rfcheck.source.index import Sign, TreeIndex
from rfcheck.source.languages import language_of
from rfcheck.source.patterns import suspect
from rfcheck.source.statements import DEFINE
from rfcheck.starter.layout import Ignore, Survey
from rfcheck.tree import git
from rfcheck.tree.base import Area, canonical, path_from
from rfcheck.tree.disk import DiskTree

_MOST_WATCHED = 20
_MOST_LEADS = 6
_OFFERED = Sign(("power", "pwr"), r"(?i:(?:tx|output|rf|radio|lora)_?(?:power|pwr))")
_NOT_IN_DBM = re.compile(r"(?i)deci|tenth|x10|_10$|index|idx|code|reg|min|step|offset|enable|ctrl|_ch$|_en$")


class Offer(NamedTuple):
    """A number that no preset knows, and whose name suggests a TX power."""

    name: str
    location: Location


class Radio(NamedTuple):
    name: str
    preset: str
    reading: Value | Problem
    needs_ceiling: bool = False


class Scan(NamedTuple):
    """The result of a scan. Paths are from the folder of the declaration."""

    paths: list[str]
    ignore: list[Ignore]
    watch: list[tuple[str, str]]
    radios: list[Radio]
    leads: list[Offer]
    boards: int
    antennas: list[Antenna]


def scan(tree: DiskTree, folder: str, declaration: str) -> Scan:
    home = os.path.abspath(posixpath.dirname(declaration) or ".")

    def from_root(path: str) -> str:
        name = path_from(tree.root, path)
        return "" if name == "." else name

    def written(path: str) -> str:
        return path_from(home, path)

    special = {tree.relative(name): entry.mode for name, entry in tree.staged.special.items()}
    submodules = [from_root(path) for path, mode in special.items() if mode == git.SUBMODULE]
    files = {from_root(path): path for path in tree.visible if path not in special}
    layout = Survey(tree, files, submodules).layout(from_root(folder))
    paths = [written(os.path.join(tree.root, path)) for path in layout.paths]
    ignore = [entry._replace(path=written(os.path.join(tree.root, entry.path))) for entry in layout.ignore]
    trial = TreeIndex(tree, area_of(_firmware(declaration, paths, ignore)))
    for path in trial.holding("*power*", "*pwr*", "*dbm*"):
        trial.source(path)
    ignore += (Ignore(written(path), f"it {why}") for path, why in sorted(trial.unreadable.items()))
    firmware = _firmware(declaration, paths, ignore)
    index = TreeIndex.of(tree, firmware)
    names = _in_use(index, known_settings(index, index.tree))
    radios = _named([_radio(name, index, declaration) for name in names])
    watch = [(written(path), name) for path, name in _tables(radios, index)]

    def is_own(path: str) -> bool:
        return not ignored(firmware, path)

    # Hardware often lies beside the firmware, so the whole repository is tried if the folder has none.
    areas = (Area((canonical(top),), is_own, is_own) for top in dict.fromkeys([folder, tree.root]))
    parts = next(filter(None, (antennas(tree, area, written) for area in areas)), [])
    values = (radio.reading for radio in radios if isinstance(radio.reading, Value))
    bindings = [value.binding for value in values if value.binding]
    return Scan(paths, ignore, watch, radios, leads(bindings, index), layout.boards, parts)


def _firmware(declaration: str, paths: Sequence[str], ignore: Sequence[Ignore]) -> Firmware:
    text = json.dumps(
        {"paths": paths, "ignore": [{"path": entry.path} for entry in ignore]}, ensure_ascii=False
    )
    return read_firmware(parse(text, canonical(declaration)))


def _in_use(index: TreeIndex, known: Sequence[Known]) -> list[str]:
    """The presets that know a setting here, or whose platform turns the radio on. Each radio has one."""
    starters = {name: preset(name)["starter"] for name in preset_ids()}

    def shows(name: str, key: str) -> bool:
        kinds = "|".join(
            translate(f"*/{kind}") + "|^" + translate(kind) for kind in starters[name].texts_of("files")
        )
        return any(
            index.matches(sign_of(sign), kinds=kinds) for sign in filter(None, [starters[name].get(key)])
        )

    knowing = {one.preset for one in known}
    found = [
        name for name in starters if name in knowing or (shows(name, "sign") and not shows(name, "unless"))
    ]
    # Of two that cover each other, the one that reads more stays.
    for name in sorted(found, key=lambda name: (sum(one.preset == name for one in known), -len(name))):
        if any(name in preset(other).texts_of("covers") for other in found):
            found.remove(name)
    return found


def _radio(name: str, index: TreeIndex, declaration: str) -> Radio:
    def reading(keys: str) -> Value | Problem:
        try:
            return resolve(parse(f"preset: {name}\n{keys}", declaration), power_dbm, 1, index.tree, index)
        except InputError as error:
            return error.problems[0]

    plain = reading("")
    needs_ceiling = isinstance(plain, Problem) and isinstance(reading("ceiling: 0 dBm"), Value)
    return Radio(preset(name)["starter"]["radio"].text, name, plain, needs_ceiling)


def _named(radios: list[Radio]) -> list[Radio]:
    counts = Counter(radio.name for radio in radios)
    return [radio._replace(name=radio.preset) if counts[radio.name] > 1 else radio for radio in radios]


def _tables(radios: Sequence[Radio], index: TreeIndex) -> Iterator[tuple[str, str]]:
    for name in dict.fromkeys(
        name for radio in radios for name in preset(radio.preset)["starter"].texts_of("watch")
    ):
        holding = filter(None, map(index.source, index.holding(f"*{name}")))
        yield from [(one.path, name) for one in holding if language_of(one.path) and one.named(name)][
            :_MOST_WATCHED
        ]


def leads(bindings: Sequence[Binding], index: TreeIndex) -> list[Offer]:
    """The macros that are offered for binding where no preset reads them. Each could be in dBm."""
    found: list[Offer] = []
    for source in filter(None, (index.source(file.path) for file in index.files(_OFFERED)[:200])):
        for macro in (
            one for one in source.statements if one.kind == DEFINE and re.search(_OFFERED.regex, one.name)
        ):
            value = "".join(macro.tokens).strip("()")
            is_plausible = (
                re.fullmatch(r"-?\d\d?", value) and int(value) <= 36 and not _NOT_IN_DBM.search(macro.name)
            )
            is_read = any(reads(binding, macro) for binding in bindings)
            if is_plausible and macro.name.isidentifier() and suspect("settings", macro.name) and not is_read:
                found.append(Offer(macro.name, locate(macro)))
    counts, first = Counter(lead.name for lead in found), {lead.name: lead for lead in reversed(found)}
    return [first[name] for name, _ in counts.most_common(_MOST_LEADS)]
