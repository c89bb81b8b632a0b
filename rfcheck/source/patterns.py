"""The patterns of `patterns/settings.yaml`. Each is compiled when it is first needed."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from rfcheck import resources
from rfcheck.parse.document import Node, parse

_PATH = "patterns/settings.yaml"
_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z0-9])(?=[A-Z][a-z])|[^A-Za-z0-9]+")
ON_TEXT = ("sending_keys", "commands", "sending", "hints", "encodings", "ranges", "reading", "other_objects")
"""The groups that are matched against text as it is written, and not against the words of a name."""


@cache
def data() -> Node:
    return parse(resources.read(_PATH), _PATH)


def has_keyword(text: str) -> bool:
    """Whether a text has any of the words that give a setting away."""
    keywords, abbreviations = _keywords()
    return bool(keywords.search(text.lower()) or abbreviations.search(text))


@cache
def _keywords() -> tuple[re.Pattern[str], re.Pattern[str]]:
    return re.compile(data()["keywords"].text.replace(" |", "|")), re.compile(data()["abbreviations"].text)


@cache
def _compiled(group: str, pattern: str) -> re.Pattern[str]:
    if group in ON_TEXT:
        return re.compile(pattern, re.IGNORECASE)
    return re.compile(pattern.replace("<", "(?<![a-z])").replace(">", "(?![a-z])"))


def compiled(group: str) -> Iterator[tuple[re.Pattern[str], Node]]:
    return ((_compiled(group, entry["pattern"].text), entry) for entry in data()[group].items)


def words(name: str) -> str:
    """A name as its words in lower case: `setTxPower` becomes `set_tx_power`."""
    parted = _WORD_BREAK.sub("_", name[:200]).strip("_").lower()
    return parted.replace("lo_ra", "lora").replace("d_bm", "dbm")


@lru_cache(maxsize=50_000)
def entry_for(group: str, name: str) -> Node | None:
    """The first entry of a group that a name or a text fits."""
    subject = name[:700] if group in ON_TEXT else words(name)
    return next((entry for pattern, entry in compiled(group) if pattern.search(subject)), None)


def fits(group: str, name: str) -> str:
    """Why a name belongs to a group, or nothing."""
    entry = entry_for(group, name)
    return entry["why"].text if entry else ""


@lru_cache(maxsize=50_000)
def suspect(group: str, name: str) -> str:
    """Why a name with a keyword belongs to a group. What only looks like a setting belongs to none."""
    if not has_keyword(name):
        return ""
    entry = entry_for(group, name)
    if entry is None or (not entry.get("even_a_pin") and fits("lookalikes", name)):
        return ""
    return entry["why"].text
