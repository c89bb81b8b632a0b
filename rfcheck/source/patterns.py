"""The patterns of `patterns/settings.yaml`. Each is compiled when it is first needed."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from rfcheck import resources
from rfcheck.parse.document import Node, parse

_PATH = "patterns/settings.yaml"
_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z0-9])(?=[A-Z][a-z])|[^A-Za-z0-9]+")
_ON_TEXT = ("commands", "hints")


@cache
def data() -> Node:
    return parse(resources.read(_PATH), _PATH)


@cache
def keywords() -> re.Pattern[str]:
    """Text without a match holds no setting that its words give away."""
    return re.compile(data()["keywords"].text.replace(" |", "|"))


@cache
def _compiled(group: str, pattern: str) -> re.Pattern[str]:
    if group in _ON_TEXT:
        return re.compile(pattern, re.IGNORECASE)
    return re.compile(pattern.replace("<", "(?<![a-z])").replace(">", "(?![a-z])"))


def compiled(group: str) -> Iterator[tuple[re.Pattern[str], Node]]:
    return ((_compiled(group, entry["pattern"].text), entry) for entry in data()[group].items)


def words(name: str) -> str:
    """`setTxPower` as `set_tx_power`."""
    parted = _WORD_BREAK.sub("_", name[:200]).strip("_").lower()
    return parted.replace("lo_ra", "lora").replace("d_bm", "dbm")


@lru_cache(maxsize=50_000)
def entry_for(group: str, name: str) -> Node | None:
    """The first entry of a group that a name or a text fits."""
    subject = name[:500] if group in _ON_TEXT else words(name)
    return next((entry for pattern, entry in compiled(group) if pattern.search(subject)), None)


def fits(group: str, name: str) -> str:
    """Why a name belongs to a group, or nothing."""
    entry = entry_for(group, name)
    return entry["why"].text if entry else ""


@lru_cache(maxsize=50_000)
def suspect(group: str, name: str) -> str:
    """Like `fits`, for the groups that keywords lead to, and less what only looks like a setting."""
    if not keywords().search(name):
        return ""
    entry = entry_for(group, name)
    if entry is None or (not entry.get("even_a_pin") and fits("lookalikes", name)):
        return ""
    return entry["why"].text
