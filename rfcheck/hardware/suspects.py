"""The antennas and front ends in schematics and bills of materials."""

import posixpath
from collections.abc import Iterator
from typing import NamedTuple

from rfcheck.errors import InputError, quoted
from rfcheck.hardware import eagle, kicad
from rfcheck.hardware.parts import NAMES, Field, Part, choices, mentions, patterns, plain
from rfcheck.hardware.schematics import is_kicad, why_foreign
from rfcheck.settings.claims import Claims
from rfcheck.source.firmware import selects
from rfcheck.source.languages import is_hardware, is_schematic
from rfcheck.tree.base import Area, Missing, Tree, Unreadable
from rfcheck.tree.text import File

ANTENNA, FRONT_END = "an antenna", "a front end"
_LONGEST = 500


class Listing(NamedTuple):
    """The parts that one file lists."""

    parts: list[Part]
    fault: str = ""
    """The reason why the file cannot be read. It continues a sentence that starts with the path."""
    is_partial: bool = False
    """Whether the format is one that is read only in part."""


def parts_in(tree: Tree, path: str) -> Listing:
    """The parts in a file. A missing file, or some other kind of table, has none."""
    try:
        if is_schematic(path):
            layer = File(path, tree.text(path))
            if eagle.is_eagle(layer.text):
                return Listing(eagle.design(layer).parts)
            is_old = layer.text.startswith(kicad.OLD_FORMAT)
            if is_old or (layer.text and is_kicad(layer)):
                return Listing(kicad.own_parts(layer), is_partial=is_old)
            return Listing([], why_foreign(layer))
        from rfcheck.hardware.bom import bom_parts, may_list_parts

        data = tree.read(path)
        is_likely = surely_lists_parts(path) or may_list_parts(data)
        return Listing((is_likely and bom_parts(data, path)) or [])
    except Missing:
        return Listing([])
    except Unreadable as error:
        return Listing([], str(error))
    except InputError as error:
        problem = error.problems[0]
        line = f" at line {problem.location.line}" if problem.location and problem.location.line > 1 else ""
        return Listing([], f"cannot be read{line}: {problem.message}")


def surely_lists_parts(path: str) -> bool:
    """Whether a file's name alone shows that it lists parts."""
    return is_schematic(path) or mentions("file_names", posixpath.basename(path))


def all_parts(tree: Tree, area: Area) -> Iterator[tuple[str, Listing]]:
    wanted = area._replace(wants=lambda path: is_hardware(path) and area.wants(path), needs_all=False)
    return ((path, parts_in(tree, path)) for path in tree.listing(wanted))


def kind_of(part: Part) -> tuple[str, str] | None:
    """The kind that a suspect part seems to be, and the text that shows it."""
    names = [field.text for field in part.having(*NAMES, "footprint", "symbol")]
    places = {"designator": [part.designator.rpartition(":")[2]], "names": names}
    everywhere = [*names, *(field.text for field in part.having("description"))]
    for pattern, entry in patterns("suspects"):
        for text in places.get(entry.text_of("in"), everywhere):
            if pattern.search(text[:_LONGEST]):
                return (entry["kind"].text, text) if entry.get("kind") else None
    return None


def why_suspect(part: Part, claims: Claims) -> str:
    if (entry := selects(claims.watch, part.location.path, [part.designator])) and entry.setting:
        return f"{quoted(entry.setting)} is under `watch`"
    kind = kind_of(part)
    return f"{quoted(' '.join(kind[1].split()))} suggests {kind[0]}" if kind else ""


def marks(part: Part) -> dict[str, Field]:
    """The names and footprints that tell a part from another, each with the field that gives it."""
    names = {plain(name): field for field in part.having(*NAMES) for name in choices(field.text)}
    # The shape of a printed antenna is its footprint. The library that this comes from does not matter.
    return names | {f"footprint {plain(f.text.rpartition(':')[2])}": f for f in part.having("footprint")}


def content(part: Part) -> tuple[object, ...]:
    return str(part.fitted), *sorted(marks(part))


def condition(part: Part) -> tuple[object, ...]:
    """All that a change of a part may alter. `content` is the share of it that fingerprints rest on."""
    return content(part), bool(part.excluded_at), part.assembly


def shown(part: Part, other: Part | None = None) -> str:
    """A part's designator and names on one line. Other fields appear only if `other` lacks them."""
    own, theirs = marks(part), marks(other) if other else None
    news = [field for mark, field in own.items() if theirs is not None and mark not in theirs]
    fields = [*part.having("value", "number", "alternative"), *news] or part.fields[:1]
    texts = [("footprint " if f.role == "footprint" else "") + " ".join(f.text.split()) for f in fields]
    state = {True: "", False: " (not fitted)", None: " (not always fitted)"}[part.fitted]
    if part.excluded_at and other and not other.excluded_at:
        state += " (off the board or the bill of materials)"
    if part.assembly:
        state += f" in the assembly {part.assembly}"
    names = ", ".join(
        text if len(text) <= 80 else f"{text[:77]}..." for text in list(dict.fromkeys(texts))[:8]
    )
    return f"{part.designator} {names}".strip() + state
