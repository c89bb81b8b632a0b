"""Names such as `LTE B13`, as the range in which a device transmits. They are data: `band_names.yaml`."""

import os
import re
from functools import cache, lru_cache

from rfcheck.errors import quoted
from rfcheck.model.device import Band
from rfcheck.parse.advice import WHOLE_BAND
from rfcheck.parse.document import Node, parse
from rfcheck.parse.numbers import Refused, fold

_FILE = os.path.join(os.path.dirname(__file__), "band_names.yaml")


@cache
def catalogue() -> Node:
    with open(_FILE, encoding="utf-8") as file:
        return parse(file.read(), "band_names.yaml")


@cache
def all_bands() -> frozenset[Band]:
    nodes = (node for family in catalogue()["families"].items for node in family["bands"].fields.values())
    return frozenset(Band(*map(float, node.text.split("-"))) for node in nodes)


@lru_cache(maxsize=256)
def named(text: str) -> Band | None:
    """The band with this name, or None if the text is no name. An ambiguous or unknown band is refused."""
    key = _key(text)
    family, band = _entry(key)
    if family and band in family["bands"].fields:
        return Band(*map(float, family["bands"][band].text.split("-")))
    for entry in catalogue()["ambiguous"].items:
        if re.fullmatch(entry["spelling"].text, key):
            raise Refused(f"{quoted(text)} could mean several bands", entry["fix"].text)
    if family and band in family.texts_of("downlink_only"):
        message = f"{quoted(text)} has no uplink: a user's device only receives there"
        raise Refused(message, "leave it out; for a base station, give the range that it transmits in")
    if family:
        message = f"rfcheck knows no band {quoted(text)}"
        raise Refused(message, f"check the name, or give {WHOLE_BAND}")
    return None


def _key(text: str) -> str:
    """A name without separators, except one between digits: `B1-3` must not become `B13`."""
    words = re.sub(r"(?<=[0-9])[-_ ()\[\]]+(?=[0-9])", "\n", fold(text).lower().replace("2,4", "2.4"))
    return re.sub(r"[-_ ()\[\]®]", "", words).replace("\n", "-")


def _entry(key: str) -> tuple[Node | None, str]:
    """The family whose spelling fits, and the band in it."""
    for family in catalogue()["families"].items:
        if match := re.fullmatch(family["spelling"].text, key):
            written = next(filter(None, match.groups()))
            bands = {name.lower(): name for name in family["bands"].fields}
            bands |= {alias: node.text for alias, node in family.fields_of("aliases").items()}
            return family, bands.get(written, written)
    return None, ""


def technology(text: str) -> str:
    """The technology that the name of a band belongs to. Empty if the text is no name."""
    family = None if re.fullmatch(r"[-\d. ]+[kMG]Hz", text) else _entry(_key(text))[0]
    return family.text_of("technology") if family else ""
