"""The antennas that `init` finds in schematics and bills of materials."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from rfcheck.errors import Location
from rfcheck.hardware.binding import NOT_FITTED
from rfcheck.hardware.parts import NAMES, Part, choices, says
from rfcheck.hardware.suspects import ANTENNA, FRONT_END, all_parts, kind_of
from rfcheck.tree.base import Area, Tree

_MOST = 8


class Antenna(NamedTuple):
    designator: str
    names: tuple[str, ...]
    """The keys that its `map` needs: one, unless it has alternatives."""
    files: tuple[str, ...]
    """The files that list it, relative to the folder of the declaration."""
    location: Location
    is_antenna: bool
    """Whether the part is an antenna, and not a connector or a module that stands for one."""


def antennas(tree: Tree, area: Area, written: Callable[[str], str]) -> list[Antenna]:
    """The antennas that can be bound. Where there is none, connectors and modules are offered."""
    listed: dict[tuple[str, tuple[str, ...], bool], list[Part]] = defaultdict(list)
    for _, listing in all_parts(tree, area):
        for part, variants in _with_variants(listing.parts):
            kind = kind_of(part)
            if kind and kind[0] != FRONT_END and part.designator and part.is_bindable and _names(part):
                keys = (key for one in variants for key in (_names(one) if one.fitted else [NOT_FITTED]))
                names = tuple(dict.fromkeys([*_names(part), *keys]))
                listed[part.designator, names, kind[0] == ANTENNA].append(part)
    found = [
        Antenna(
            name,
            names,
            tuple(dict.fromkeys(written(p.location.path) for p in parts)),
            parts[0].location,
            is_one,
        )
        for (name, names, is_one), parts in sorted(listed.items())
    ]
    return ([one for one in found if one.is_antenna] or found)[:_MOST]


def _with_variants(parts: list[Part]) -> Iterator[tuple[Part, list[Part]]]:
    """Each part that some assembly has, as it is first fitted, with its listings in all assemblies."""
    variants: dict[str, list[Part]] = defaultdict(list)
    for part in (part for part in parts if part.assembly):
        variants[part.designator].append(part)
    for part in (part for part in parts if not part.assembly):
        listings = [part, *variants[part.designator]]
        if fitted := next((one for one in listings if one.fitted), None):
            yield fitted, listings


def _names(part: Part) -> tuple[str, ...]:
    """The keys for a part's `map`. A part number is preferred: a value may stay when the part changes."""
    numbers = [name for field in part.having("number")[:1] for name in choices(field.text)]
    rest = sorted(part.having("value", "code"), key=lambda field: says("generic", field.text))
    own = numbers or [" ".join(field.text.split()) for field in rest[:1]]
    others = [name for field in part.having("alternative") for name in choices(field.text)]
    newer = [field for field in part.having(*NAMES) if field.overrides and not says("generic", field.text)]
    others += [" ".join(field.text.split()) for field in newer]
    is_sound = own and not any(field.flaw for field in part.fields)
    return tuple(dict.fromkeys([*own, *others])) if is_sound else ()
