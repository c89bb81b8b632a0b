"""Which of the statements that changed are settings."""

from collections import Counter
from itertools import zip_longest

from rfcheck.errors import quoted
from rfcheck.settings.changes import Changed
from rfcheck.settings.claims import Claims
from rfcheck.settings.flow import Flow, leads_of
from rfcheck.settings.pairing import Edit
from rfcheck.settings.suspects import (
    carrying,
    has_figure,
    is_copy,
    is_related,
    is_routine,
    why_altered,
    why_by_comment,
    why_suspect,
    why_tuning,
)
from rfcheck.source.excerpts import first_change
from rfcheck.source.firmware import selects
from rfcheck.source.index import TreeIndex
from rfcheck.source.lexer import is_name
from rfcheck.source.patterns import fits, has_keyword, suspect, words
from rfcheck.source.statements import CALL, DEFINE, Statement


def settings_among(
    found: list[Edit], indexes: tuple[TreeIndex, TreeIndex], claims: Claims, *, follows: bool
) -> tuple[list[Changed], list[Edit]]:
    """The edits that are settings, and the neutral ones that were not followed to their end."""
    changed: list[Changed] = []
    neutral: list[Edit] = []
    for edit in found:
        side = edit.sides[0]
        if all(claims.ignores(one.path, [one.name]) for one in edit.sides):
            continue
        if why := _why(edit, claims):
            in_new_file = edit.before is None and is_routine(side) and indexes[0].source(side.path) is None
            if declared(side, claims) or not in_new_file:
                changed.append(Changed(edit, why))
        elif why := _why_tuned(edit, indexes[0]) or _why_by_callers(edit, indexes[1]):
            changed.append(Changed(edit, why))
        elif (not _keeps_its_value(edit) or (edit.only_guard and side.operator)) and _moves_a_figure(edit):
            neutral.append(edit)
    if not follows:
        return changed, neutral
    unfollowed = []
    for index, is_later in zip(indexes, (False, True), strict=True):
        own = [edit for edit in neutral if bool(edit.after) == is_later]
        leads, flow = [list(leads_of(edit.sides[0], _positions(edit))) for edit in own], Flow(index)
        feeds = flow.feeds(lead for some in leads for lead in some)
        for edit, some in zip(own, leads, strict=True):
            if why := next(filter(None, map(feeds.get, some)), ""):
                changed.append(Changed(edit, why))
            elif any(map(flow.is_cut_short, some)):
                unfollowed.append(edit)
    return changed, unfollowed


def declared(statement: Statement, claims: Claims) -> str:
    """Why a declaration makes a statement a setting, whatever its words."""
    path, name = statement.path, statement.name
    if entry := selects(claims.watching(path), path, (name, *statement.owners, *statement.tokens)):
        return f"{quoted(entry.setting) if entry.setting else 'its file'} is under `watch`"
    return f"a binding looks for {quoted(name)}" if claims.describes(name) else ""


def _why(edit: Edit, claims: Claims) -> str:
    sides = edit.sides
    is_altered = len(sides) == 2 and not edit.only_guard
    for side, other in zip(sides, reversed(sides), strict=True):
        if why := declared(side, claims):
            return why
        why = why_suspect(side)
        if why and is_altered and not _alters_the_power(*sides):
            return ""
        if why and (is_altered or not is_copy(side)):
            return why
        if not edit.only_guard and (why := why_by_comment(side, first_change(side, other), above=is_altered)):
            return why
    if edit.has_another_owner and is_related(sides[0]):
        return why_altered(sides[1]._replace(arguments=()), sides[0])
    return why_altered(sides[1], sides[0]) if is_altered else ""


def _keeps_its_value(edit: Edit) -> bool:
    return len({side.content for side in edit.sides}) < len(edit.sides)


def _why_tuned(edit: Edit, earlier: TreeIndex) -> str:
    """Every board sets its frequency, so only another value is news, or a flag that its file did not have."""
    side = edit.sides[0]
    is_switched = edit.before is None and side.kind == DEFINE and side.tokens in ((), ("1",), ("y",))
    if not (why := why_tuning(side)) or edit.only_guard:
        return ""
    is_news = len(edit.sides) == 2 or (is_switched and earlier.source(side.path) is not None)
    return why if is_news else ""


def _why_by_callers(edit: Edit, index: TreeIndex) -> str:
    """Why a changed number is a setting by the files that use its name. A single word is in too many."""
    side = edit.sides[0]
    if len(edit.sides) < 2 or edit.only_guard or "_" not in words(side.name) or not is_related(side):
        return ""
    paths = index.holding(side.name) if side.name.isidentifier() and _moves_a_figure(edit) else []
    user = next((path for path in paths if fits("radio", path[-100:])), None)
    return f"{quoted(side.name)} names a power or a gain, and {user} uses it" if user else ""


def _positions(edit: Edit) -> list[int]:
    """The arguments of a call in which a figure changed."""
    lists = [side.arguments for side in edit.sides if side.kind == CALL]
    columns = enumerate(zip_longest(*lists, fillvalue=()))
    return [n for n, same in columns if len(set(same)) == len(same) and any(map(has_figure, same))]


def _alters_the_power(new: Statement, old: Statement) -> bool:
    """Whether the part that holds the power changed. In a long expression or a `begin`, others may."""
    if is_copy(new) and is_copy(old) and len(new.tokens) > 7:
        is_reworked = _arithmetic(new) != _arithmetic(old) and suspect("settings", new.name)
        return bool(is_reworked) or any(map(has_keyword, set(new.tokens) ^ set(old.tokens)))
    positions = carrying(new)
    if new.name != old.name or len(new.arguments) < 5 or not positions:
        return True
    return any(new.arguments[n : n + 1] != old.arguments[n : n + 1] for n in positions)


def _arithmetic(statement: Statement) -> list[str]:
    """The operators and calls, which stay as they are when a value only gets another name or home."""
    return [token for token in statement.tokens if token in ("+", "-", "*", "/", "|", "<<", ">>", "?", "(")]


def _moves_a_figure(edit: Edit) -> bool:
    """Whether a neutral statement changed in a way that is worth following: in a number, not in its logic."""
    latest = edit.sides[0]
    if latest.kind in (CALL, DEFINE):
        return any(has_figure(side.tokens) for side in edit.sides)
    new, old = (Counter(side.tokens if side else ()) for side in (edit.after, edit.before))
    changed = tuple((new - old) + (old - new)) or latest.tokens
    return has_figure(changed) and sum(is_name(token) and not has_figure((token,)) for token in changed) <= 1
