"""What `init` finds of a product: its sources, its radios, and what each of them reads today."""

import json
import os
import posixpath
from collections import Counter
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from rfcheck.bindings.known import known_settings
from rfcheck.bindings.resolve import resolve
from rfcheck.errors import InputError, Problem
from rfcheck.hardware.antennas import Antenna, antennas
from rfcheck.model.device import Known, Value
from rfcheck.parse.document import parse
from rfcheck.parse.quantities import power_dbm
from rfcheck.source.facts import source_of
from rfcheck.source.firmware import area_of, ignored, read_firmware
from rfcheck.source.languages import may_be_binary
from rfcheck.source.patterns import keywords
from rfcheck.source.sources import Sources
from rfcheck.starter.layout import Ignore, Survey
from rfcheck.starter.leads import Offer, leads
from rfcheck.tree import git
from rfcheck.tree.base import Area, Unreadable, canonical, path_from
from rfcheck.tree.disk import DiskTree
from rfcheck.values.preset import preset, preset_ids

_MOST_WATCHED = 20


class Radio(NamedTuple):
    name: str
    preset: str
    reading: Value | Problem
    needs_ceiling: bool = False


class Scan(NamedTuple):
    """Paths are from the folder of the declaration."""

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

    special = git.links_and_submodules() if tree.in_git else {}
    submodules = [from_root(path) for path, mode in special.items() if mode == git.SUBMODULE]
    files = {from_root(path): path for path in tree.visible if path not in special}
    layout = Survey(tree, files, submodules).layout(from_root(folder))
    paths = [written(os.path.join(tree.root, path)) for path in layout.paths]
    ignore = [entry._replace(path=written(os.path.join(tree.root, entry.path))) for entry in layout.ignore]
    for path, text in tree.search(
        area_of(_sources(tree, declaration, paths, ignore).firmware), keywords().pattern
    ).items():
        if isinstance(text, Unreadable) and not may_be_binary(path):
            ignore.append(Ignore(written(path), f"it {text}"))
    sources = _sources(tree, declaration, paths, ignore)
    names = _in_use(sources, known_settings(sources))
    radios = _named([_radio(name, sources, declaration) for name in names])
    watch = [(written(path), name) for path, name in _tables(radios, sources)]

    def is_own(path: str) -> bool:
        return not ignored(sources.firmware, path)

    # Hardware often lies beside the firmware, so the whole repository is tried if the folder has none.
    areas = (Area((canonical(top),), is_own, is_own) for top in dict.fromkeys([folder, tree.root]))
    parts = next(filter(None, (antennas(tree, area, written) for area in areas)), [])
    values = (radio.reading for radio in radios if isinstance(radio.reading, Value))
    bindings = [value.binding for value in values if value.binding]
    return Scan(paths, ignore, watch, radios, leads(bindings, sources), layout.boards, parts)


def _sources(tree: DiskTree, declaration: str, paths: Sequence[str], ignore: Sequence[Ignore]) -> Sources:
    text = json.dumps(
        {"paths": paths, "ignore": [{"path": entry.path} for entry in ignore]}, ensure_ascii=False
    )
    return Sources(tree, read_firmware(parse(text, canonical(declaration))))


def _in_use(sources: Sources, known: Sequence[Known]) -> list[str]:
    """The presets that know a setting here, or whose platform turns the radio on. Each radio has one."""
    starters = {name: preset(name)["starter"] for name in preset_ids()}
    sources.gather(s[key].text for s in starters.values() for key in ("sign", "unless") if s.get(key))

    def shows(name: str, key: str) -> bool:
        pattern, kinds = starters[name].text_of(key), starters[name].texts_of("files")
        names = (
            (posixpath.basename(layer.path).lower() for layer in sources.holding(pattern)) if pattern else ()
        )
        return any(fnmatchcase(file, kind) for file in names for kind in kinds)

    knowing = {one.preset for one in known}
    found = [
        name for name in starters if name in knowing or (shows(name, "sign") and not shows(name, "unless"))
    ]
    # Of two that cover each other, the one that reads more stays.
    for name in sorted(found, key=lambda name: (sum(one.preset == name for one in known), -len(name))):
        if any(name in preset(other).texts_of("covers") for other in found):
            found.remove(name)
    return found


def _radio(name: str, sources: Sources, declaration: str) -> Radio:
    def reading(keys: str) -> Value | Problem:
        try:
            return resolve(parse(f"preset: {name}\n{keys}", declaration), power_dbm, 1, sources.tree, sources)
        except InputError as error:
            return error.problems[0]

    plain = reading("")
    needs_ceiling = isinstance(plain, Problem) and isinstance(reading("ceiling: 0 dBm"), Value)
    return Radio(preset(name)["starter"]["radio"].text, name, plain, needs_ceiling)


def _named(radios: list[Radio]) -> list[Radio]:
    counts = Counter(radio.name for radio in radios)
    return [radio._replace(name=radio.preset) if counts[radio.name] > 1 else radio for radio in radios]


def _tables(radios: Sequence[Radio], sources: Sources) -> Iterator[tuple[str, str]]:
    for name in dict.fromkeys(
        name for radio in radios for name in preset(radio.preset)["starter"].texts_of("watch")
    ):
        holding = (
            one for one in sources.naming(name) if any(item.name == name for item in source_of(one).items)
        )
        yield from [(layer.path, name) for layer in holding][:_MOST_WATCHED]
