"""Which of the items that changed are settings."""

from collections import Counter
from collections.abc import Iterator
from itertools import zip_longest

from rfcheck.errors import quoted
from rfcheck.settings.claims import Claims
from rfcheck.settings.flow import Flow
from rfcheck.settings.leads import leads_of
from rfcheck.settings.pairing import Changed, Edit
from rfcheck.settings.suspects import carrying, is_routine, why_altered, why_by_comment, why_suspect
from rfcheck.settings.values import has_figure, is_copy
from rfcheck.source.excerpts import spot
from rfcheck.source.firmware import selects
from rfcheck.source.patterns import keywords, suspect
from rfcheck.source.statements import CALL, DEFINE, Placed, Statement, is_name
from rfcheck.tree.base import Area, Tree
from rfcheck.tree.snapshot import Snapshot


def settings_among(
    found: list[Edit], trees: tuple[Snapshot, Tree], area: Area, claims: Claims
) -> Iterator[Changed]:
    neutral: list[Edit] = []
    for edit in found:
        if all(claims.ignores(side.source.file.path, [side.item.name]) for side in edit.sides):
            continue
        if why := _why(edit, claims):
            side = edit.sides[0]
            in_new_file = edit.before is None and not trees[0].entry(side.source.file.path)
            if declared(side, claims) or not (in_new_file and is_routine(side.item)):
                yield Changed(edit, why)
        elif not edit.only_guard or edit.sides[0].item.operator:
            neutral.append(edit)
    for tree, is_later in zip(trees, (False, True), strict=True):
        leads = [
            (edit, list(leads_of(*edit.sides[0], _positions(edit))))
            for edit in neutral
            if bool(edit.after) == is_later and _moves_a_figure(edit)
        ]
        feeds = Flow(tree, area).feeds(lead for _, own in leads for lead in own)
        for edit, own in leads:
            if why := next((feeds[lead] for lead in own if lead in feeds), ""):
                yield Changed(edit, why)


def declared(side: Placed, claims: Claims) -> str:
    """Why a declaration makes an item a setting, whatever its words."""
    item, path = side.item, side.source.file.path
    if entry := selects(claims.watching(path), path, (item.name, *item.owners, *item.tokens[:50])):
        return f"{quoted(entry.setting) if entry.setting else 'its file'} is under `watch`"
    return f"a binding looks for {quoted(item.name)}" if claims.describes(item.name) else ""


def _why(edit: Edit, claims: Claims) -> str:
    sides = edit.sides
    is_altered = len(sides) == 2 and not edit.only_guard
    for side, other in zip(sides, reversed(sides), strict=True):
        if why := declared(side, claims):
            return why
        why = why_suspect(*side)
        if why and is_altered and not _alters_the_power(edit):
            return ""
        if why and (is_altered or not is_copy(side.item)):
            return why
        if not edit.only_guard and (why := why_by_comment(*side, spot(side, other), above=is_altered)):
            return why
    return why_altered(sides[1].item, sides[0].item) if is_altered else ""


def _positions(edit: Edit) -> list[int]:
    """The arguments of a call in which a figure changed."""

    lists = [side.item.arguments for side in edit.sides if side.item.kind == CALL]
    columns = enumerate(zip_longest(*lists, fillvalue=()))
    return [n for n, same in columns if len(set(same)) == len(same) and any(map(has_figure, same))][:20]


def _alters_the_power(edit: Edit) -> bool:
    """False for a long expression, or a call such as `begin`, of which only other parts changed."""
    new, old = edit.sides
    changed = tuple(set(new.item.tokens) ^ set(old.item.tokens))
    if is_copy(new.item) and is_copy(old.item) and len(new.item.tokens) > 7:
        is_reworked = _arithmetic(new.item) != _arithmetic(old.item) and suspect("settings", new.item.name)
        return bool(is_reworked) or any(map(keywords().search, changed))
    positions = carrying(*new)
    if new.item.name != old.item.name or len(new.item.arguments) < 5 or not positions:
        return True
    return any(new.item.arguments[n : n + 1] != old.item.arguments[n : n + 1] for n in positions)


def _arithmetic(item: Statement) -> list[str]:
    """Its operators and calls, which stay as they are when a value only gets another name or home."""
    return [token for token in item.tokens if token in ("+", "-", "*", "/", "|", "<<", ">>", "?", "(")]


def _moves_a_figure(edit: Edit) -> bool:
    """Whether a neutral item changed in a way that is worth following: in a number, and not in its logic."""
    item = edit.sides[0].item
    if item.kind in (CALL, DEFINE):
        return any(has_figure(side.item.tokens) for side in edit.sides)
    new, old = (Counter(side.item.tokens if side else ()) for side in (edit.after, edit.before))
    changed = tuple((new - old) + (old - new)) or item.tokens
    return has_figure(changed) and sum(is_name(t) and not has_figure((t,)) for t in changed) <= 1
