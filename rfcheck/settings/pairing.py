"""The statements of a file before and after, paired so that only what changed is left."""

import re
from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeVar

from rfcheck.source.facts import Source
from rfcheck.source.lexer import is_number
from rfcheck.source.statements import ASSIGN, SIGNATURE, Statement

T = TypeVar("T")


class Edit(NamedTuple):
    """A statement before and after a change. With one side missing, it was added or removed."""

    before: Statement | None
    after: Statement | None

    @property
    def sides(self) -> list[Statement]:
        """The sides that are there, the later one first."""
        return [side for side in (self.after, self.before) if side]

    @property
    def only_guard(self) -> bool:
        """Whether just the condition or the section that the statement stands under is another."""
        is_same = self.before and self.after and self.before.content == self.after.content
        return bool(is_same) and not self.has_another_owner

    @property
    def has_another_owner(self) -> bool:
        """Whether a number is assigned to a member of another object than before."""
        owners = {side.owners[-1] for side in self.sides if side.kind == ASSIGN and side.owners}
        return len(owners - {"this", "self"}) > 1 and any(map(is_number, self.sides[0].tokens))


# From the surest sign that two statements are the same one to the weakest. Telling places apart before
# contents is what shows two values that were swapped.
_STAGES: list[Callable[[Statement], Hashable]] = [
    lambda one: (one.scope, one.guard, one.owners, one.content),
    lambda one: (one.scope, one.guard, one.owners, one.name, one.arguments[:1], len(one.arguments) > 1),
    lambda one: len(one.arguments) == 1 and (one.scope, one.guard, one.owners, one.name),
    lambda one: (one.guard, one.content),
    lambda one: one.content,
    lambda one: (one.scope, one.owners[-1:], one.name, one.kind),
    lambda one: (one.scope, one.owners[-1:], one.name),
    lambda one: (one.owners[-1:], one.name),
]


def edits(
    before: Source | None, after: Source | None, renames: Mapping[str, str] | None = None
) -> Iterator[Edit]:
    """With `renames`, the earlier statements are given their new names first."""
    old, new = (
        [one for one in source.statements if one.kind != SIGNATURE] if source else []
        for source in (before, after)
    )
    if renames:
        old = [_renamed(one, renames) for one in old]
    for key in _STAGES:
        pairs, old, new = matched(old, new, key)
        yield from (Edit(*pair) for pair in pairs if _differs(*pair))
    yield from (Edit(side, None) for side in old)
    yield from (Edit(None, side) for side in new)


def _renamed(one: Statement, renames: Mapping[str, str]) -> Statement:
    def each(tokens: Iterable[str]) -> tuple[str, ...]:
        return tuple(renames.get(token, token) for token in tokens)

    name, scope = each((one.name, one.scope))
    guard = re.sub(r"\w+", lambda word: renames.get(word[0], word[0]), one.guard)
    arguments = tuple(map(each, one.arguments))
    return one._replace(name=name, arguments=arguments, owners=each(one.owners), scope=scope, guard=guard)


def without_moves(found: Sequence[Edit]) -> list[Edit]:
    """A statement that leaves one file and arrives in another as it was has not changed."""
    gone = [edit.before for edit in found if edit.before and not edit.after]
    come = [edit.after for edit in found if edit.after and not edit.before]
    _, gone, come = matched(gone, come, lambda statement: statement.content)
    altered = [edit for edit in found if edit.before and edit.after]
    return [*altered, *(Edit(None, side) for side in come), *(Edit(side, None) for side in gone)]


def _differs(old: Statement, new: Statement) -> bool:
    is_placed_anew = old.guard != new.guard or Edit(old, new).has_another_owner
    return old.content != new.content or (old.scope == new.scope and is_placed_anew)


def matched(
    old: list[T], new: list[T], key: Callable[[T], Hashable]
) -> tuple[list[tuple[T, T]], list[T], list[T]]:
    """The pairs that share a key, in order, and what is left of each side. An empty key pairs nothing."""
    if not (old and new):
        return [], old, new
    waiting: dict[Hashable, deque[int]] = defaultdict(deque)
    for number, side in enumerate(old):
        waiting[key(side)].append(number)
    pairs, left, taken = [], [], set()
    for side in new:
        if (own := key(side)) and (same := waiting.get(own)):
            taken.add(same[0])
            pairs.append((old[same.popleft()], side))
        else:
            left.append(side)
    return pairs, [side for number, side in enumerate(old) if number not in taken], left
