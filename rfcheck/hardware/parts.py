"""A part on a board, whichever kind of file lists it. The words are those of `patterns/parts.yaml`."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from rfcheck import resources
from rfcheck.errors import Location
from rfcheck.parse.document import Node, parse

NAMES = ("value", "number", "alternative", "code")
"""The roles of the fields that say which part it is."""
_EXTRA = ("", "other", "note")
_PATH = "patterns/parts.yaml"
_LONGEST = 500
_MOST_IN_RANGE = 1000
_DESIGNATOR = re.compile(r"[A-Z][A-Z_$]{0,7}\d{1,5}[A-Z]?")
_RANGE = re.compile(r"\b([A-Z]+)(\d{1,5}) ?(?:[-–—~:…]|\.\.\.?| TO ) ?(?:\1)?(\d{1,5})\b")


class Field(NamedTuple):
    role: str
    text: str
    location: Location
    flaw: str = ""
    """The reason why the text cannot be trusted. It continues a sentence about the field."""
    overrides: bool = False
    """Whether it was put in place of another name, so that the part's remaining names may be stale."""


class Part(NamedTuple):
    """One listing of a part. A designator may have several, as in the variants of a board."""

    designator: str
    """The designator, in capitals. Empty for a row that has none."""
    location: Location
    fields: tuple[Field, ...]
    fitted: bool | None = True
    """Whether the part is fitted. None if something says that it is left out, but perhaps not always."""
    left_out_at: Location | None = None
    identity: str = ""
    """An id that stays the same when a schematic is annotated again."""
    extras: tuple[Field, ...] = ()
    """Notes, and fields of no known role, which may still name a part."""
    excluded_at: Location | None = None
    """What keeps it off the board or the bill of materials. A printed or external antenna is still there."""
    assembly: str = ""
    """The assembly variant that this listing is for. Empty for the default."""
    is_bindable: bool = True

    def having(self, *roles: str) -> list[Field]:
        return [field for role in roles for field in self.fields if field.role == role]


class Design(NamedTuple):
    """What a schematic holds, with the sheets below it."""

    parts: list[Part]
    files: set[str]
    assemblies: set[str]
    """The names of its assembly variants."""
    top_sheets: tuple[str, ...] = ()


@cache
def data() -> Node:
    return parse(resources.read(_PATH), _PATH)


@cache
def patterns(group: str) -> list[tuple[re.Pattern[str], Node]]:
    def build(pattern: str) -> re.Pattern[str]:
        ends = re.sub(r"(?<!\(\?)<", "(?<![a-z])", pattern).replace(">", "(?![a-z])")
        return re.compile(ends, re.IGNORECASE)

    return [(build(entry["pattern"].text), entry) for entry in data()[group].items]


@lru_cache(maxsize=4096)
def says(group: str, text: str) -> bool:
    """Whether the whole text fits a pattern of the group."""
    return len(text) < _LONGEST and any(pattern.fullmatch(text) for pattern, _ in patterns(group))


@lru_cache(maxsize=4096)
def mentions(group: str, text: str) -> bool:
    return any(pattern.search(text[:_LONGEST]) for pattern, _ in patterns(group))


@lru_cache(maxsize=4096)
def role_of(heading: str) -> str:
    words = " ".join(re.findall(r"[^\W_]+", plain(heading).replace("#", " no "))) if len(heading) < 80 else ""
    role = next((one["role"].text for pattern, one in patterns("headings") if pattern.fullmatch(words)), "")
    if words and not role and (remark := re.search(r"[(（\[]", heading)):
        before = role_of(heading[: remark.start()])
        return before if before in NAMES else ""
    return role


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """A name as it is compared: case, spacing and the kind of dash make no other part."""
    text = re.sub("[\u2010-\u2015\u2212]", "-", unicodedata.normalize("NFKC", text))
    return " ".join(re.sub("[\u200b-\u200f\u00ad]", "", text).casefold().split())


def choices(text: str) -> list[str]:
    """The names in a field that lists several. A bare comma or slash may be part of a part number."""
    pieces = (piece.strip() for piece in re.split(r"(?i)[\n;|]|,\s|\s(?:or|/)\s", text))
    return [piece for piece in pieces if not says("empty", piece)]


def designators(text: str) -> list[str]:
    """The designators in a text like `C1, C2`, `C1 C2` or `C1-C4`."""

    def spelt_out(match: re.Match[str]) -> str:
        first, last = sorted((int(match[2]), int(match[3])))
        width = len(match[2]) if match[2].startswith("0") else 1
        is_range = last - first < _MOST_IN_RANGE and (
            int(match[2]) < int(match[3]) or match[0].count(match[1]) > 1
        )
        return " ".join(f"{match[1]}{n:0{width}}" for n in range(first, last + 1)) if is_range else match[0]

    listed = re.findall(r"[^\s,;/|&()、*†]+", _RANGE.sub(spelt_out, plain(text).upper()))
    return list(dict.fromkeys(listed))


def is_designator(word: str) -> bool:
    return _DESIGNATOR.fullmatch(word) is not None


def part_of(designator: str, location: Location, fields: Sequence[Field], identity: str = "") -> Part:
    """A part with the fields that say something, located at the first field that names it."""
    verdicts = [(_fitted(designator, field), field.location) for field in fields]
    fitted, at = min(verdicts, key=lambda one: (False, None, True).index(one[0]), default=(True, location))
    extras = tuple(field for field in fields if field.role in _EXTRA and field.text)
    left_out_at = None if fitted else at
    exclusions = (field.location for field in fields if field[:2] == ("excluded", "yes"))
    excluded_at = None if fitted is False else next(exclusions, None)
    telling = tuple(_telling(fields))
    part = Part(designator, location, telling, fitted, left_out_at, identity, extras, excluded_at)
    return part._replace(location=next((field.location for field in part.having(*NAMES)), location))


def _telling(fields: Iterable[Field]) -> Iterable[Field]:
    for field in fields:
        is_blank = says("empty", field.text) or says("not_fitted", field.text)
        if field.role in (*NAMES, "footprint", "description", "symbol") and (field.flaw or not is_blank):
            yield field


def _fitted(designator: str, field: Field) -> bool | None:
    role, text = field.role, field.text
    if role in ("quantity", "fit") and says("no", text):
        return False
    if role in ("", "other") and says("not_fitted", text):
        return None  # As under the name of a variant.
    if role not in ("value", "number", "description", "quantity", "omit", "fit", "note") or not text:
        return True
    if says("not_fitted", text) or (role == "omit" and says("yes", text)):
        return False
    if not (
        mentions("not_fitted", text) or (role == "omit" and not says("no", text) and not says("empty", text))
    ):
        return True
    # A row of several parts may name those that are left out.
    named = [word for word in designators(text) if is_designator(word)] if role in ("omit", "note") else []
    prefix = designator.rstrip("0123456789")
    return True if designator not in named and any(w.rstrip("0123456789") == prefix for w in named) else None
