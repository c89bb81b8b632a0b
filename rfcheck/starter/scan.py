"""Scans a product for `init`: its sources, its radios, and what each of them reads today."""

import json
import os
import posixpath
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from rfcheck.bindings.accounts import reads
from rfcheck.bindings.known import known_settings
from rfcheck.bindings.resolve import resolve
from rfcheck.bindings.spec import preset, preset_ids, runs_on
from rfcheck.builds.project import Project
from rfcheck.builds.radios import transmitting
from rfcheck.errors import InputError, Location, Problem
from rfcheck.hardware.antennas import Antenna, antennas
from rfcheck.model.build import FRONT_END, Transmitting
from rfcheck.model.device import Binding, Known, Value
from rfcheck.model.firmware import Firmware
from rfcheck.parse.document import parse
from rfcheck.parse.quantities import power_dbm
from rfcheck.source.build import Build
from rfcheck.source.built import BuiltIndex
from rfcheck.source.excerpts import locate
from rfcheck.source.firmware import area_of, ignored, read_firmware
from rfcheck.source.index import Sign, TreeIndex
from rfcheck.source.languages import language_of
from rfcheck.source.patterns import suspect
from rfcheck.source.statements import DEFINE
from rfcheck.source.toolchains import chip_of_macros
from rfcheck.starter.layout import NOT_SHIPPED, Ignore, Layout, Survey
from rfcheck.starter.targets import Builds, Pick, builds_of, chip_flag
from rfcheck.tree import git
from rfcheck.tree.base import Area, canonical, is_below, path_from
from rfcheck.tree.disk import DiskTree

_MOST_WATCHED = 20
_MOST_LEADS = 6
_NAMES = {"bluetooth": "ble", "802.15.4": "ieee802154"}
_OFFERED = Sign(("power", "pwr"), r"(?i:(?:tx|output|rf|radio|lora)_?(?:power|pwr))")
_NOT_IN_DBM = re.compile(r"(?i)deci|tenth|x10|_10$|index|idx|code|reg|min|step|offset|enable|ctrl|_ch$|_en$")


class Offer(NamedTuple):
    """A number that no preset knows, and whose name suggests a TX power."""

    name: str
    location: Location


class Radio(NamedTuple):
    name: str
    title: str
    preset: str
    """Empty for a radio whose power the user must type."""
    technology: str
    reading: Value | Problem | None = None
    needs_ceiling: bool = False
    asks_for_amplifier: bool = False


class Scan(NamedTuple):
    """The result of a scan. Paths are from the folder of the declaration."""

    paths: list[str]
    ignore: list[Ignore]
    watch: list[tuple[str, str]]
    radios: list[Radio]
    leads: list[Offer]
    boards: int
    antennas: list[Antenna]
    builds: Builds
    off: dict[str, list[str]]
    """For each build, the radios that it could have and does not turn on."""
    front_ends: list[Transmitting]


def scan(tree: DiskTree, folder: str, declaration: str, wanted: Sequence[str], pick: Pick) -> Scan:
    """`wanted` holds the builds to draft. Without any, `pick` chooses among those that are found."""

    def written(path: str) -> str:
        return path_from(os.path.abspath(posixpath.dirname(declaration) or "."), path)

    def in_draft(entries: Iterable[Ignore]) -> list[Ignore]:
        return [entry._replace(path=written(os.path.join(tree.root, entry.path))) for entry in entries]

    layout = _layout(tree, folder)
    paths, ignore = [written(os.path.join(tree.root, path)) for path in layout.paths], in_draft(layout.ignore)
    trial = TreeIndex(tree, area_of(_firmware(declaration, paths, ignore)))
    builds = builds_of(
        Project(tree, trial, declaration), folder, os.path.join(tree.root, layout.home), wanted, pick
    )
    if builds.system == "platformio":  # An env says which of the examples and libraries it is built from.
        ignore = [entry for entry in ignore if entry.reason in (NOT_SHIPPED, "a submodule")]
    if not builds.sold:
        ignore = in_draft(layout.siblings) + ignore
    elif len(paths) > 1 and is_below(os.path.abspath(folder), os.path.join(tree.root, layout.home)):
        paths = paths[1:] if canonical(folder) != canonical(os.path.join(tree.root, layout.home)) else paths
    trial = TreeIndex(tree, area_of(_firmware(declaration, paths, ignore)))
    for path in trial.holding("*power*", "*pwr*", "*dbm*"):
        trial.source(path)
    ignore += (Ignore(written(path), f"it {why}") for path, why in sorted(trial.unreadable.items()))
    firmware = _firmware(declaration, paths, ignore)
    whole = TreeIndex.of(tree, firmware)
    indexes: dict[str, TreeIndex] = {name: BuiltIndex(whole, build) for name, build in builds.sold.items()}
    found = {name: _Found(index) for name, index in (indexes or {"": whole}).items()}
    if not builds.sold and (flag := chip_flag(whole)):
        build = Build("defines", flag, Location(declaration), chip_of_macros([flag]))
        if found[""].fits(build):
            builds, found = Builds("defines", {flag: build}), {flag: _Found(BuiltIndex(whole, build))}
    radios, off = _radios(found, declaration)
    first = next(iter(found.values())).index
    watch = [(written(path), name) for path, name in _tables(radios, [one.index for one in found.values()])]

    def is_own(path: str) -> bool:
        return not ignored(firmware, path)

    # Hardware often lies beside the firmware, so the whole repository is tried if the folder has none.
    areas = (Area((canonical(top),), is_own, is_own) for top in dict.fromkeys([folder, tree.root]))
    parts = next(filter(None, (antennas(tree, area, written) for area in areas)), [])
    values = (radio.reading for radio in radios if isinstance(radio.reading, Value))
    offers = leads([value.binding for value in values if value.binding], first) if len(found) == 1 else []
    front_ends = list({one.title: one for own in found.values() for one in own.front_ends}.values())
    boards = 0 if builds.sold else layout.boards
    return Scan(paths, ignore, watch, radios, offers, boards, parts, builds, off, front_ends)


def _layout(tree: DiskTree, folder: str) -> Layout:
    """A submodule is looked into if it is checked out, and is not an SDK or a library that a preset knows."""

    def from_root(path: str) -> str:
        name = path_from(tree.root, path)
        return "" if name == "." else name

    special = {tree.relative(name): entry.mode for name, entry in tree.staged.special.items()}
    submodules = [path for path, mode in special.items() if mode == git.SUBMODULE]
    libraries = [glob for name in preset_ids() for glob in (name, *preset(name).texts_of("sdk"))]
    closed = [
        path
        for path in submodules
        if not os.path.exists(f"{path}/.git")
        or any(fnmatchcase(posixpath.basename(path).lower(), glob) for glob in libraries)
    ]
    opened = tuple(path for path in submodules if path not in closed)
    inside = tree.files(Area(opened, lambda path: path in opened, bool, needs_all=False)) if opened else {}
    files = {from_root(path): path for path in (*tree.visible, *inside) if path not in special}
    return Survey(tree, files, list(map(from_root, closed))).layout(from_root(folder))


class _Found:
    """The radios and front ends of one build, or of all the text."""

    def __init__(self, index: TreeIndex) -> None:
        self.index, signs = index, list(transmitting(index))
        self.front_ends = [one for one in signs if one.technologies == (FRONT_END,)]
        self.presets = _in_use(signs, known_settings(index, index.tree), is_built=index.build is not None)
        taken = {FRONT_END, *(one for name in self.presets for one in preset(name).texts_of("technology"))}
        self.typed = {one.kind: one for one in signs if not one.preset and one.kind not in taken}

    def fits(self, build: Build) -> bool:
        """Whether a build's chip has some of the radios, and rules none out."""
        is_its_own = any(preset(name).get("chips") for name in self.presets)
        return is_its_own and all(runs_on(name, build) for name in self.presets)


def _radios(found: dict[str, _Found], declaration: str) -> tuple[list[Radio], dict[str, list[str]]]:
    """The radios of all the builds, and for each build those that are off."""
    having: dict[str, list[str]] = {}
    unknown: list[str] = []
    for name, own in found.items():
        for key in (*own.presets, *own.typed):
            having.setdefault(key, []).append(name)
    # A build that can have none of these has a radio that was not found, and the user must type that.
    for name, own in found.items():
        if having and not any(key not in preset_ids() or runs_on(key, own.index.build) for key in having):
            unknown.append(name)
    radios = {"radio": Radio("radio", "", "", "")} if unknown else {}
    for key, (first, *_) in sorted(having.items()):
        if typed := found[first].typed.get(key):
            technology = typed.technologies[0]
            name = typed.title.split()[1] if technology == "other" else _NAMES.get(key, key)
            radios[key] = Radio(name, typed.title, "", technology)
        else:
            radios[key] = _radio(key, found[first].index, declaration)
    counts = Counter(radio.name for radio in radios.values())
    radios = {key: one._replace(name=key) if counts[one.name] > 1 else one for key, one in radios.items()}
    if any(own.front_ends for own in found.values()) and not any(
        one.asks_for_amplifier for one in radios.values()
    ):
        radios = {key: one._replace(asks_for_amplifier=True) for key, one in radios.items()}
    off = {}
    for name, own in found.items():
        possible = {
            key: one for key, one in radios.items() if not one.preset or runs_on(key, own.index.build)
        }
        off[name] = [one.name for key, one in possible.items() if name not in having.get(key, unknown)]
        if len(off[name]) == len(possible):  # A variant needs a radio, and one too many is safe.
            off[name] = []
    return list(radios.values()), off


def _firmware(declaration: str, paths: Sequence[str], ignore: Sequence[Ignore]) -> Firmware:
    text = json.dumps(
        {"paths": paths, "ignore": [{"path": entry.path} for entry in ignore]}, ensure_ascii=False
    )
    return read_firmware(parse(text, canonical(declaration)))


def _in_use(signs: Sequence[Transmitting], known: Sequence[Known], *, is_built: bool) -> list[str]:
    """The presets that know a setting here, or whose radio is turned on. Each radio has one."""
    found = sorted({one.preset for one in signs if one.preset} | {one.preset for one in known})

    def worth(name: str) -> tuple[bool, int, int]:
        return (
            is_built and bool(preset(name).get("in_build")),
            sum(one.preset == name for one in known),
            -len(name),
        )

    # Of two that cover each other, the one that reads more stays.
    for name in sorted(found, key=worth):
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
    keys, starter = preset(name), preset(name)["starter"]
    technology, asks = keys.texts_of("technology")[0], bool(starter.get("asks_for_amplifier"))
    return Radio(starter["radio"].text, keys["title"].text, name, technology, plain, needs_ceiling, asks)


def _tables(radios: Sequence[Radio], indexes: Sequence[TreeIndex]) -> Iterator[tuple[str, str]]:
    starters = (preset(radio.preset)["starter"] for radio in radios if radio.preset)
    for name in dict.fromkeys(name for starter in starters for name in starter.texts_of("watch")):
        holding = filter(None, map(indexes[0].source, indexes[0].holding(f"*{name}")))
        own = [one for one in holding if language_of(one.path) and one.named(name)]
        built = (one for one in own if any(index.takes(one) for index in indexes))
        yield from [(one.path, name) for one in built][:_MOST_WATCHED]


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
            is_plausible = is_plausible and index.takes(source, macro.start)
            if is_plausible and macro.name.isidentifier() and suspect("settings", macro.name) and not is_read:
                found.append(Offer(macro.name, locate(macro)))
    counts, first = Counter(lead.name for lead in found), {lead.name: lead for lead in reversed(found)}
    return [first[name] for name, _ in counts.most_common(_MOST_LEADS)]
