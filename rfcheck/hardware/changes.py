"""The antennas, front ends and bound parts that a change adds, removes or alters."""

from collections.abc import Collection, Hashable, Iterator
from contextlib import suppress
from typing import NamedTuple

from rfcheck.errors import InputError, Location
from rfcheck.hardware import kicad
from rfcheck.hardware.parts import Part
from rfcheck.hardware.suspects import content, marks, parts_in, surely_lists_parts, why_suspect
from rfcheck.settings.claims import Claims
from rfcheck.settings.pairing import matched
from rfcheck.tree.base import Tree, Unreadable
from rfcheck.tree.text import File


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
        return next(news, (before.fitted != after.fitted and after.left_out_at) or after.location)


def part_changes(
    paths: Collection[str], trees: tuple[Tree, Tree], claims: Claims
) -> tuple[list[PartChange], dict[str, str], set[str]]:
    """The changed parts, why some files of parts cannot be read, and the paths that parts came from."""
    old: list[Part] = []
    new: list[Part] = []
    faults: dict[str, str] = {}
    for path in paths:
        before, after = (parts_in(tree, path) for tree in trees)
        if after.fault:
            faults |= {path: after.fault} if before.parts or surely_lists_parts(path) else {}
        else:
            old += [*before.parts, *_swapped_sheets(path, trees[0], trees[1], paths)]
            new += [*after.parts, *_swapped_sheets(path, trees[1], trees[0], paths)]
    return list(_changes(old, new, claims)), faults, {part.location.path for part in (*old, *new)}


def _swapped_sheets(path: str, tree: Tree, other: Tree, changed: Collection[str]) -> Iterator[Part]:
    """The parts of sheets that did not change themselves, and that a schematic uses on one side only."""

    def fitted_sheets(side: Tree) -> list[str]:
        with suppress(InputError, Unreadable):
            sheets = kicad.schematic(File(path, side.text(path))).sheets
            return [sheet.path for sheet in sheets if not sheet.left_out]
        return []

    if path.lower().endswith(".kicad_sch"):
        theirs = fitted_sheets(other)
        for sheet in fitted_sheets(tree):
            if sheet in theirs:
                theirs.remove(sheet)
                continue
            with suppress(InputError, Unreadable):
                parts, _ = kicad.all_parts(File(sheet, tree.text(sheet)), tree.text)
                yield from (part for part in parts if part.location.path not in changed)


def _changes(old: list[Part], new: list[Part], claims: Claims) -> Iterator[PartChange]:
    def place(part: Part) -> Hashable:
        return part.designator and (part.location.path, part.designator)

    def identity(part: Part) -> Hashable:
        return part.identity and (part.location.path, part.identity)

    def counts(part: Part) -> bool:
        return bool(why_suspect(part, claims)) or part.designator in claims.parts

    _, old, new = matched(old, new, lambda part: (part.location.path, part.designator, content(part)))
    gone, come = ([part for part in side if counts(part)] for side in (old, new))
    pairs: list[tuple[Part, Part]] = []
    # Places come before contents, so that two antennas that trade places show.
    for key in (identity, place, lambda part: (part.designator, content(part)), content):
        found, gone, come = matched(gone, come, key)
        pairs += found
    # What takes the place of an amplifier need not look like one.
    for key in (identity, place):
        found, gone, _ = matched(gone, [part for part in new if not counts(part)], key)
        more, _, come = matched([part for part in old if not counts(part)], come, key)
        pairs += found + more
    altered = [(before, after) for before, after in pairs if content(before) != content(after)]
    for sides in (*altered, *((part, None) for part in gone), *((None, part) for part in come)):
        parts = [part for part in reversed(sides) if part]
        is_ignored = all(claims.ignores(part.location.path, [part.designator]) for part in parts)
        if not is_ignored and any(part.fitted is not False for part in parts):
            yield PartChange(*sides, next(filter(None, (why_suspect(part, claims) for part in parts)), ""))
