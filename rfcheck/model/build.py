"""What a product is built for, and what its firmware turns on."""

from collections.abc import Mapping
from typing import NamedTuple

from rfcheck.errors import Location

FRONT_END = "amplifier"
"""What stands for a front end, wherever a technology may."""


class Chip(NamedTuple):
    name: str
    """Empty if only the family is known."""
    family: str
    radios: Mapping[str, Mapping[str, str]] | None = None
    """The `default` and `maximum` of each technology that it has. None if only the family is known."""
    has_network_core: bool = False


class Target(NamedTuple):
    """A build that a project offers."""

    system: str
    name: str
    location: Location
    is_shield: bool = False
    """Whether it is only a part of a build, which goes on some board."""
    is_project: bool = False
    """Whether it is a whole other project. The name is then its folder."""

    @property
    def place(self) -> tuple[object, ...]:
        """What is the same for it in every declaration. An ESPHome node's name is a path from each."""
        return self.system, self.name.rpartition("/")[2], *self.location[:2]


class Transmitting(NamedTuple):
    """A place that turns on a transmitter or a front end."""

    technologies: tuple[str, ...]
    """What it may be, the likeliest first."""
    title: str
    preset: str
    """The preset that reads its power, if there is one."""
    location: Location

    @property
    def kind(self) -> str:
        """What tells it from another transmitter. Two that are both `other` need not be the same."""
        return self.title if self.technologies[0] == "other" else self.technologies[0]


class Pin(NamedTuple):
    """The version to which an SDK or a library is held."""

    name: str
    version: str
    location: Location


class Recipe(NamedTuple):
    """What picks the lines of one build, as far as a diff compares it."""

    flags: frozenset[tuple[str, str | None]] = frozenset()
    """The name and the value of each macro."""
    files: tuple[str, ...] = ()
    """The options that pick its sources, and its include path."""


class Variant(NamedTuple):
    """Which of a declaration's devices one is. With the defaults, the declaration has no other."""

    name: str = ""
    build: str = ""
    label: str = ""
    """What tells it from the others: its name or, where that stands for several builds, `name/build`."""
    location: Location = Location("")
    lines: range = range(0)
    """The lines of the declaration that hold its own keys."""
    skip: str = ""
    """The reason for which it is not judged."""
    keys: str = ""
    """What the declaration says of its build, in a canonical form."""
    pattern: str = ""
    """The glob that its build fits, if that is not named exactly."""
    build_at: Location | None = None
    recipe: Recipe = Recipe()
    chip: str = ""
    left_out: tuple[tuple[str, str], ...] = ()
    """Each radio that its chip cannot have, with the reason."""
    doubts: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()
    """A sentence for each macro that is taken to be undefined, and that a value rests on."""

    @property
    def notes(self) -> list[str]:
        return [*(f"{radio} is left out: {why}." for radio, why in self.left_out), *self.doubts]

    def answers_to(self, name: str | None) -> bool:
        """Whether `--variant` with this name picks it."""
        return name is None or (bool(name) and name in (self.name, self.build, self.label))


NO_VARIANT = Variant()
