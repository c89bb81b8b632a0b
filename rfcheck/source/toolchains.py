"""The chips of `patterns/chips.yaml`, and the macros that their toolchains and SDKs may set."""

import re
from collections.abc import Callable, Iterable
from fnmatch import translate
from functools import cache

from rfcheck import resources
from rfcheck.model.build import Chip
from rfcheck.parse.document import Node, parse
from rfcheck.source.build import Build


@cache
def _data() -> Node:
    return parse(resources.read("patterns/chips.yaml"), "patterns/chips.yaml")


@cache
def _fits(globs: tuple[str, ...]) -> Callable[[str], object]:
    return re.compile("|".join(map(translate, globs)) or "(?!)").match


@cache
def _chip(name: str) -> Chip:
    entry = _data()["chips"][name]
    return Chip(name, entry["family"].text, entry["radios"].plain(), bool(entry.get("network_core")))


def chip_names(family: str) -> list[str]:
    return [name for name, entry in _data()["chips"].fields.items() if entry["family"].text == family]


@cache
def chip_named(name: str) -> Chip | None:
    """The chip that the name of an MCU, a target or a board stands for."""
    name, chips = name.lower(), _data()["chips"].fields
    listed = (chip for chip, entry in chips.items() if name in entry.text_of("boards").split())
    spelled = (chip for chip, entry in chips.items() if re.search(entry["names"].text, name))
    found = next(listed, None) or next(spelled, None)
    return _chip(found) if found else None


@cache
def family_on(platform: str) -> Chip | None:
    """What is known of a chip from the platform alone."""
    families = _data()["families"].fields.items()
    found = (
        name for name, entry in families if re.search(entry.text_of("platforms", "(?!)"), platform.lower())
    )
    return next((Chip("", name) for name in found), None)


def chip_of_macros(names: Iterable[str]) -> Chip | None:
    """The chip that some macros name, if they name just one."""
    chips = _data()["chips"].fields.items()
    found = {chip for name in names for chip, entry in chips if _fits(entry.texts_of("macros"))(name)}
    return _chip(found.pop()) if len(found) == 1 else None


def is_set_by_toolchain(name: str, build: Build) -> bool | None:
    """Whether a compiler, an SDK or a library defines a macro. None if it may."""
    if build.outputs and name.startswith("CONFIG_"):
        return False  # The configs that compiling wrote have every symbol.
    chip = build.chip
    return _is_set(name, chip.name if chip else "", chip.family if chip else "", build.is_arduino)


@cache
def _is_set(name: str, chip: str, family: str, is_arduino: bool) -> bool | None:
    families, chips = _data()["families"].fields, _data()["chips"].fields
    if is_arduino and family in families and name in families[family].texts_of("arduino"):
        return True
    of_chips = [one for one, entry in chips.items() if _fits(entry.texts_of("macros"))(name)]
    of_families = [one for one, entry in families.items() if _fits(entry.texts_of("macros"))(name)]
    if of_chips and chip in chips:
        return None if chip in of_chips else False
    of_families += [chips[one]["family"].text for one in of_chips]
    if of_families:
        return None if not family or family in of_families else False
    return None if _fits(_data().texts_of("sdk_macros"))(name) else False


def is_sdk_header(name: str) -> bool:
    """Whether an SDK or a library includes a project's header of this lower-case name."""
    return name in _sdk_headers()


@cache
def _sdk_headers() -> frozenset[str]:
    return frozenset(_data().texts_of("sdk_headers"))
