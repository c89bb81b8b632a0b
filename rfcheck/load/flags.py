"""One radio that is given by flags, as a `Device`. It is loaded as the declaration that they stand for."""

import os
import re
from collections.abc import Iterator, Sequence
from typing import Any

from rfcheck.errors import InputError, Location, Problem
from rfcheck.load.catalogue import Catalogue
from rfcheck.load.declaration import Sources, build_device
from rfcheck.load.reading import Reading
from rfcheck.load.schema import validate
from rfcheck.model.device import Device
from rfcheck.model.service import FACTS
from rfcheck.parse.advice import MEANINGS
from rfcheck.parse.document import Node
from rfcheck.tree.base import is_pack_path
from rfcheck.tree.disk import DiskTree

Figures = Sequence[tuple[str, str]]
"""Keys of a declaration, each with the text of its flag."""

_POWERS = ("power", "eirp", "erp", "field_strength")
_OF_EXPOSURE = ("distance", "body", "population")
_LISTS = ("frequency", "rules")


class Flag(Location):
    """A place on the command line. It has no line, and no file for a code host to show."""

    def __str__(self) -> str:
        return self.path


_COMMAND_LINE = Flag("command line")


def load_flags(tree: DiskTree, figures: Figures) -> Device:
    try:
        if problems := list(_misfits([key for key, _ in figures], dict(figures))):
            raise InputError(*problems)
        root = _declaration(tree, figures)
        validate(root, "device")
        return build_device(root, Sources(_COMMAND_LINE.path, Reading(tree)), Catalogue(tree))
    except InputError as error:
        raise InputError(*map(_naming_its_flag, error.problems)) from None


def _flag(key: str) -> Flag:
    return Flag("--" + key.replace("_", "-"))


def _misfits(keys: list[str], texts: dict[str, str]) -> Iterator[Problem]:
    """A problem for each flag that is missing, is repeated or conflicts with another."""
    powers = [key for key in _POWERS if key in keys]
    needed = ["frequency", *([] if powers and "power" not in powers else ["power", "gain"]), "distance"]
    for key in needed:
        if key not in keys:
            meaning = MEANINGS[key].replace("or a binding", "or else --eirp, --erp or --field-strength")
            yield Problem(f"{_flag(key)} is missing", fix=f"give {meaning}")
    if len(powers) > 1:
        yield Problem(f"{_flag(powers[0])} and {_flag(powers[1])} both give the power", fix="keep only one")
    for key in texts:
        if keys.count(key) > 1 and key not in _LISTS:
            yield Problem(f"{_flag(key)} is given more than once", fix="keep only the worst case")


def _declaration(tree: DiskTree, figures: Figures) -> Node:
    nodes = {key: Node(text, _flag(key), text) for key, text in figures}
    bands = [text for key, text in figures if key == "frequency"]
    packs = [pack for key, text in figures if key == "rules" for pack in _packs(tree, text)]
    nodes["frequency"] = _node(bands, _flag("frequency"))
    del nodes["rules"]
    for key, fact in FACTS.items():
        if key in nodes and isinstance(fact.default, bool):
            nodes[key].value = True
    if (count := nodes.get("hopping_channels")) and re.fullmatch(r"[0-9]{1,9}", count.text):
        count.value = int(count.text)
    exposure = {key: nodes.pop(key) for key in _OF_EXPOSURE if key in nodes}
    return _node(
        {
            "rfcheck": 1,
            "device": {"name": "One radio"},
            "rules": _node(list(dict.fromkeys(packs)), _flag("rules")),
            "exposure": {"use": exposure},
            "radios": {"radio": nodes},
        },
        _COMMAND_LINE,
    )


def _packs(tree: DiskTree, text: str) -> list[str]:
    names = [text] if os.path.isfile(text) else re.split(r"\s*,\s*", text.strip())
    return [f"./{tree.allow(name)}" if is_pack_path(name) else name for name in names]


def _node(value: Any, place: Flag) -> Node:
    if isinstance(value, Node):
        return value
    if isinstance(value, dict):
        return Node({key: _node(item, place) for key, item in value.items()}, place)
    if isinstance(value, list):
        return Node([_node(item, place) for item in value], place)
    return Node(value, place, str(value))


def _naming_its_flag(problem: Problem) -> Problem:
    if not isinstance(problem.location, Flag):
        return problem
    # The loader words its messages for a file.
    fix = re.sub(r"under the key `(\w+)`", r"after --\1", problem.fix)
    message = problem.message.replace("± on line 1", "± in the power")
    return problem._replace(message=f"{problem.location}: {message}", location=None, fix=fix)
