"""The values of a declaration that only its user knows, and how an answer goes into its text."""

import re
from collections.abc import Callable
from typing import NamedTuple

from rfcheck.parse import quantities
from rfcheck.parse.blanks import BLANK
from rfcheck.parse.document import Node, parse
from rfcheck.starter.draft import REMINDER, scalar

READERS: dict[str, Callable[[str], object]] = {
    "distance": quantities.distance_mm,
    "frequency": quantities.band,
    "power": quantities.power_dbm,
    "ceiling": quantities.power_dbm,
    "tolerance": quantities.tolerance,
    "gain": quantities.gain_dbi,
    "amplifier": quantities.step_db,
}


class Slot(NamedTuple):
    owner: str
    """The name of the radio or the exposure condition."""
    key: str
    node: Node

    @property
    def is_blank(self) -> bool:
        place = self.node.location
        return self.node.text == BLANK and place.excerpt[place.column - 1 :].startswith(BLANK)


def slots(text: str, path: str) -> list[Slot]:
    """The slots of a declaration, in the order of the file."""
    root, found = parse(text, path), []
    for owner, entry in (*root.fields_of("exposure").items(), *root.fields_of("radios").items()):
        for key, node in entry.fields.items():
            key, node = ("ceiling", node["ceiling"]) if node.get("ceiling") else (key, node)
            if node.get("part") and len(table := node.fields_of("map")) == 1:
                (node,) = table.values()
            found += [Slot(owner, key, node)] if key in READERS else []
    return found


def as_yaml(key: str, answer: str) -> str:
    """An answer as YAML. Raises `Refused` for what the declaration would refuse."""
    parts = re.split(r"(?i)(?<=hz)\s*(?:[,;]|\band\b)", answer) if key == "frequency" else [answer]
    parts = [" ".join(part.split()) for part in parts]
    for part in parts:
        READERS[key](part)
    written = [part if re.fullmatch(r"-?\d[\w .%-]*", part) else scalar(part) for part in parts]
    return written[0] if len(written) == 1 else f"[{', '.join(written)}]"


def filled(text: str, path: str, blank: Slot, value: str) -> str:
    lines, place = text.split("\n"), blank.node.location
    line = lines[place.line - 1]
    lines[place.line - 1] = line[: place.column - 1] + line[place.column - 1 :].replace(BLANK, value, 1)
    text = "\n".join(lines)
    if any(slot.is_blank for slot in slots(text, path)):
        return text
    return re.sub(rf"(?m)^{re.escape(REMINDER)}\r?\n", "", text)
