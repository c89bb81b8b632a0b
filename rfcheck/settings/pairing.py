"""The items of a file before and after, paired so that only what changed is left."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import NamedTuple

from rfcheck.source.statements import SIGNATURE, Placed, Source, Statement


class Edit(NamedTuple):
    """With one side missing, the item was added or removed."""

    before: Placed | None
    after: Placed | None

    @property
    def sides(self) -> list[Placed]:
        """The later one first."""
        return [side for side in (self.after, self.before) if side]

    @property
    def only_guard(self) -> bool:
        """Whether just the condition or the section that it stands under is another."""
        return bool(self.before and self.after and self.before.item.content == self.after.item.content)


class Changed(NamedTuple):
    edit: Edit
    why: str
    """What makes it a setting, as a clause."""


# From the surest sign that two items are the same one to the weakest. Telling places apart before
# contents is what shows two values that were swapped.
_STAGES: list[Callable[[Statement], Hashable]] = [
    lambda item: (item.scope, item.guard, item.owners, item.content),
    lambda item: (
        item.scope,
        item.guard,
        item.owners,
        item.name,
        item.arguments[:1],
        len(item.arguments) > 1,
    ),
    lambda item: (item.scope, item.guard, item.owners, item.name, len(item.arguments) == 1 or id(item)),
    lambda item: (item.guard, item.content),
    lambda item: item.content,
    lambda item: (item.scope, item.owners[-1:], item.name),
    lambda item: (item.owners[-1:], item.name),
]


def edits(before: Source | None, after: Source | None) -> Iterator[Edit]:
    old, new = (
        [Placed(item, source) for item in source.items if item.kind != SIGNATURE] if source else []
        for source in (before, after)
    )
    for key in _STAGES:
        pairs, old, new = _matched(old, new, key)
        yield from (Edit(*pair) for pair in pairs if _differs(pair[0].item, pair[1].item))
    yield from (Edit(side, None) for side in old)
    yield from (Edit(None, side) for side in new)


def without_moves(found: Sequence[Edit]) -> list[Edit]:
    """An item that leaves one file and arrives in another as it was has not changed."""
    gone = [edit.before for edit in found if edit.before and not edit.after]
    come = [edit.after for edit in found if edit.after and not edit.before]
    _, gone, come = _matched(gone, come, lambda item: item.content)
    altered = [edit for edit in found if edit.before and edit.after]
    return [*altered, *(Edit(None, side) for side in come), *(Edit(side, None) for side in gone)]


def _differs(old: Statement, new: Statement) -> bool:
    return old.content != new.content or (old.scope == new.scope and old.guard != new.guard)


def _matched(
    old: list[Placed], new: list[Placed], key: Callable[[Statement], Hashable]
) -> tuple[list[tuple[Placed, Placed]], list[Placed], list[Placed]]:
    """The pairs that share a key, in the order of the files, and what is left of each side."""
    waiting: dict[Hashable, deque[Placed]] = defaultdict(deque)
    for side in old if new else ():
        waiting[key(side.item)].append(side)
    pairs, left = [], []
    for side in new:
        if same := waiting.get(key(side.item)):
            pairs.append((same.popleft(), side))
        else:
            left.append(side)
    taken = {id(first) for first, _ in pairs}
    return pairs, [side for side in old if id(side) not in taken], left
