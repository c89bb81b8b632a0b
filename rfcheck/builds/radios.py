"""Which transmitters and front ends a firmware turns on. Their signs are data."""

import re
from collections.abc import Collection, Iterator
from fnmatch import translate
from functools import cache

from rfcheck import resources
from rfcheck.bindings.spec import preset, preset_ids, runs_on, sign_of
from rfcheck.errors import Location
from rfcheck.model.build import Transmitting
from rfcheck.parse.document import Node, parse
from rfcheck.source.excerpts import locate_offset
from rfcheck.source.index import TreeIndex


@cache
def catalogue() -> Node:
    return parse(resources.read("patterns/radios.yaml"), "patterns/radios.yaml")


def transmitting(index: TreeIndex, but: Collection[str] = ()) -> Iterator[Transmitting]:
    """The first sign of each preset, then of each radio that has none. `but` holds what is not looked for."""
    chip = index.build.chip if index.build else None
    for name in preset_ids():
        keys = preset(name)
        technologies = keys.texts_of("technology")
        if name in but or any(one in but for one in technologies) or not runs_on(name, index.build):
            continue
        is_on_its_chip = chip is not None and chip.family in keys.texts_of("chips")
        if place := turned_on_at(keys["starter"], index, is_on_its_chip=is_on_its_chip):
            yield Transmitting(technologies, keys["title"].text, name, place)
    for entry in catalogue()["signs"].items:
        technologies = entry.texts_of("technology")
        if not any(one in but for one in technologies) and (place := turned_on_at(entry, index)):
            yield Transmitting(technologies, entry["title"].text, "", place)


def turned_on_at(keys: Node, index: TreeIndex, *, is_on_its_chip: bool = False) -> Location | None:
    place = _place(keys, "sign", index) or (
        _place(keys, "sign_on_its_chip", index) if is_on_its_chip else None
    )
    return place if place and not _place(keys, "unless", index) else None


def _place(keys: Node, key: str, index: TreeIndex) -> Location | None:
    if not keys.get(key):
        return None
    sign = sign_of(keys[key])
    for match in index.matches(sign, kinds=_kinds(keys.texts_of("files")), in_code=True):
        if not index.ignores(match.source.path, *re.findall(r"\w+", match.text)):
            return locate_offset(match.source, match.start, match.end)
    return index.build.shows(sign.regex) if index.build else None


@cache
def _kinds(names: tuple[str, ...]) -> str:
    return "|".join(f"{translate(f'*/{name}')}|^{translate(name)}" for name in map(str.lower, names))
