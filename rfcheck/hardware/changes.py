"""The antennas, front ends and bound parts that a change adds, removes or alters."""

from collections.abc import Collection, Hashable, Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from rfcheck.errors import InputError, Location
from rfcheck.hardware import kicad
from rfcheck.hardware.parts import Part
from rfcheck.hardware.suspects import condition, content, marks, parts_in, surely_lists_parts, why_suspect
from rfcheck.settings.changes import Opaque, content_id
from rfcheck.settings.claims import Claims
from rfcheck.settings.pairing import matched
from rfcheck.source.languages import is_schematic
from rfcheck.tree.base import Missing, Tree, Unreadable
from rfcheck.tree.text import File

_ONLY_IN_PART = "is a schematic of KiCad 5 or older, whose sheets and their instances are not read"


class PartChange(NamedTuple):
    """A part before and after a change. If one side is missing, the part was added or removed."""

    before: Part | None
    after: Part | None
    why: str
    """The reason why the part counts as a setting. Empty if only a binding might make it one."""

    @property
    def part(self) -> Part:
        """The part after the change or, if it was removed, before."""
        return next(filter(None, (self.after, self.before)))

    @property
    def location(self) -> Location:
        """The place of the field that changed."""
        before, after = self.before, self.after
        if not (before and after):
            return after.location if after else self.part.location._replace(excerpt="")
        known = marks(before)
        news = (field.location for mark, field in marks(after).items() if mark not in known)
        left_out_at = before.fitted != after.fitted and after.left_out_at
        return next(news, left_out_at or (not before.excluded_at and after.excluded_at) or after.location)


def part_changes(
    paths: Collection[str], trees: tuple[Tree, Tree], claims: Claims
) -> tuple[list[PartChange], list[Opaque], set[str]]:
    """The changed parts, the changed files of parts that cannot be read, and the paths that were searched."""
    old: list[Part] = []
    new: list[Part] = []
    faults: dict[str, str] = {}
    partial: list[str] = []
    for path in paths:
        before, after = (parts_in(tree, path) for tree in trees)
        if after.fault:
            faults |= {path: after.fault} if before.parts or surely_lists_parts(path) else {}
            continue
        if before.fault and is_schematic(path) and not after.parts:
            faults[path] = f"is gone or lists no parts now, and its earlier version {before.fault}"
        if after.is_partial:
            partial.append(path)
        old += [*before.parts, *_swapped_sheets(path, trees[0], trees[1])]
        new += [*after.parts, *_swapped_sheets(path, trees[1], trees[0])]
    changes = list(dict.fromkeys(_changes(*_with_defaults(old, new), claims)))
    # A file with a changed part is to be reviewed anyway.
    reviewed = {change.part.location.path for change in changes if change.why}
    faults |= {path: _ONLY_IN_PART for path in partial if path not in reviewed}
    searched = {*faults, *(part.location.path for part in (*old, *new))}
    return changes, list(_unreadable(faults, trees)), searched


def _unreadable(faults: dict[str, str], trees: tuple[Tree, Tree]) -> Iterator[Opaque]:
    """The files that cannot be read, less each schematic that is as it was, or has only moved."""
    ids = {path: [content_id(tree, path) if _exists(tree, path) else "" for tree in trees] for path in faults}
    gone = {before for before, after in ids.values() if not after}
    come = {after for before, after in ids.values() if not before}
    moved = (gone & come) - {""}
    for path, (before, after) in ids.items():
        is_same = before == after != "" or (not (before and after) and (before or after) in moved)
        if not (is_same and is_schematic(path)):
            yield Opaque(path, faults[path], after or (before and f"removed {before}"))


def _exists(tree: Tree, path: str) -> bool:
    try:
        tree.read(path)
    except Unreadable as error:
        return not isinstance(error, Missing)
    return True


def _swapped_sheets(path: str, tree: Tree, other: Tree) -> Iterator[Part]:
    """The parts of the sheets that a schematic uses on one side only, or leaves out in another way."""

    def fitted_sheets(side: Tree) -> list[tuple[Hashable, kicad.Subsheet]]:
        with suppress(InputError, Unreadable):
            sheets = kicad.schematic(File(path, side.text(path))).sheets
            return [((one.path, flags), one) for one in sheets if (flags := _flags(one)) is not None]
        return []

    if path.lower().endswith(".kicad_sch"):
        _, own, theirs = matched(fitted_sheets(tree), fitted_sheets(other), lambda one: (one[0], one[1].uuid))
        for _, sheet in matched(own, theirs, lambda one: one[0])[1]:
            with suppress(InputError, Unreadable):
                found = kicad.design(File(path, tree.text(path)), tree.text, None, [sheet])
                # The parts of a file that comes or goes are listed already.
                kept = {file for file in found.files if _exists(other, file)}
                yield from (part for part in found.parts if part.location.path in kept)


def _flags(sheet: kicad.Subsheet) -> Hashable | None:
    """What leaves a sheet out in each assembly and use. None if no assembly has the sheet."""
    usual = frozenset(flag[:2] for flag in kicad.sheet_flags(sheet, (), ""))
    variants = {
        (use.path, name): frozenset(flag[:2] for flag in kicad.sheet_flags(sheet, [use], name))
        for use in sheet.instances
        for name in use.variants
    }
    if all(("omit", "yes") in flags for flags in (usual, *variants.values())):
        return None
    return usual, frozenset(item for item in variants.items() if item[1] != usual)


def _with_defaults(old: list[Part], new: list[Part]) -> tuple[list[Part], list[Part]]:
    """Both sides, where a part that a variant alters on one side only has its default there on the other."""

    def key(part: Part, assembly: str) -> Hashable:
        return part.location.path, part.identity, part.designator, assembly

    def filled(side: list[Part], others: Iterable[Part]) -> list[Part]:
        known = {key(part, part.assembly): part for part in side}
        lacking = [one for one in others if key(one, one.assembly) not in known and key(one, "") in known]
        return [*side, *(known[key(one, "")]._replace(assembly=one.assembly) for one in lacking)]

    defaults = {key(part, ""): part for part in old if not part.assembly}
    # Any other listing that goes is reported as removed.
    idle = [
        part
        for part in old
        if part.fitted is False or condition(part)[:2] == condition(defaults.get(key(part, ""), part))[:2]
    ]
    return filled(old, new), filled(new, idle)


def _alike(part: Part) -> Hashable:
    return content(part), part.assembly


def _changes(old: list[Part], new: list[Part], claims: Claims) -> Iterator[PartChange]:
    def place(part: Part) -> Hashable:
        return part.designator and (part.location.path, part.designator, part.assembly)

    def identity(part: Part) -> Hashable:
        return part.identity and (part.location.path, part.identity, part.assembly)

    def counts(part: Part) -> bool:
        return bool(why_suspect(part, claims)) or part.designator in claims.parts

    _, old, new = matched(old, new, lambda part: (part.location.path, part.designator, condition(part)))
    gone, come = ([part for part in side if counts(part)] for side in (old, new))
    pairs: list[tuple[Part, Part]] = []
    # Places come before contents, so that two antennas that trade places show.
    for key in (identity, place, lambda part: (part.designator, condition(part)), condition, _alike):
        found, gone, come = matched(gone, come, key)
        pairs += found
    # What takes the place of an amplifier need not look like one.
    for key in (identity, place):
        found, gone, _ = matched(gone, [part for part in new if not counts(part)], key)
        more, _, come = matched([part for part in old if not counts(part)], come, key)
        pairs += found + more
    altered = [(before, after) for before, after in pairs if condition(before) != condition(after)]
    for sides in (*altered, *((part, None) for part in gone), *((None, part) for part in come)):
        parts = [part for part in reversed(sides) if part]
        is_ignored = all(claims.ignores(part.location.path, [part.designator]) for part in parts)
        if not is_ignored and any(part.fitted is not False for part in parts):
            yield PartChange(*sides, next(filter(None, (why_suspect(part, claims) for part in parts)), ""))
