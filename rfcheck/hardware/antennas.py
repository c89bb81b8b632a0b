"""The antennas that `init` finds in schematics and bills of materials."""

from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

from rfcheck.errors import Location
from rfcheck.hardware.parts import Part, choices, says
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
    for path, listing in all_parts(tree, area):
        for part in listing.parts if not path.lower().endswith(".sch") else ():
            kind = kind_of(part)
            if kind and kind[0] != FRONT_END and part.fitted and part.designator and (names := _names(part)):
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


def _names(part: Part) -> tuple[str, ...]:
    """The keys for a part's `map`. A part number is preferred: a value may stay when the part changes."""
    numbers = [name for field in part.having("number")[:1] for name in choices(field.text)]
    rest = sorted(part.having("value", "code"), key=lambda field: says("generic", field.text))
    own = numbers or [" ".join(field.text.split()) for field in rest[:1]]
    others = [name for field in part.having("alternative") for name in choices(field.text)]
    is_sound = own and not any(field.flaw for field in part.fields)
    return tuple(dict.fromkeys([*own, *others])) if is_sound else ()
