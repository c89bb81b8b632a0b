"""Whether an item with a neutral name feeds a setting: as a macro, a variable, a result or an argument."""

from collections.abc import Iterable, Iterator

from rfcheck.settings.leads import Lead, leads_of, may_carry, parameter_steps, use_steps
from rfcheck.settings.uses import Uses
from rfcheck.settings.values import has_figure
from rfcheck.source.facts import source_of
from rfcheck.source.statements import (
    Placed,
    Source,
    Statement,
    names_in,
)
from rfcheck.tree.base import Area, Tree

_MOST_STEPS = 5
_MOST_BRANCHES = 12


def feeding(sinks: Iterable[Placed], flow: "Flow") -> Iterator[tuple[Placed, str]]:
    """The items with a figure that feed these settings, each with a clause that says which."""
    asked: set[str] = set()
    for _ in range(_MOST_STEPS):
        names = {name for sink in sinks for name in _drawn_on(sink.item)} - asked
        asked |= names
        found = [
            (placed, [*leads_of(*placed, figures_in(placed.item))]) for placed in flow.uses.setting(names)
        ]
        feeds = flow.feeds(lead for _, leads in found for lead in leads)
        sinks = []
        for placed, leads in found:
            if why := next(filter(None, map(feeds.get, leads)), ""):
                sinks.append(placed)
                yield from [(placed, why)] * has_figure(placed.item.tokens)


def figures_in(item: Statement) -> list[int]:
    return [n for n, argument in enumerate(item.arguments[:20]) if has_figure(argument)]


def _drawn_on(item: Statement) -> Iterator[str]:
    """The names that its value may come from: those in it, and the function whose callers give it."""
    names = [name for token in item.tokens[:50] for name in names_in(token, item)]
    for name in (*names, item.scope) if names else ():
        if len(name) > 2 and may_carry(Lead("value", name)):
            yield name


class Flow:
    """Follows leads through one tree, all of them together, so that git is asked once for each step."""

    def __init__(self, tree: Tree, area: Area) -> None:
        self.uses = Uses(tree, area)
        self._next: dict[Lead, list[Lead]] = {}
        self._ends: dict[Lead, str] = {}

    def feeds(self, starts: Iterable[Lead]) -> dict[Lead, str]:
        """Those that reach a setting, each with a clause that says which."""
        starts = frontier = set(filter(may_carry, starts))
        for _ in range(_MOST_STEPS):
            frontier = {lead for lead in frontier if lead not in self._next}
            far = [lead for lead in frontier if lead.home is None or lead.kind == "field"]
            sources = self.uses.sources(
                {lead.name for lead in far if lead.kind != "argument"},
                {lead.name for lead in far if lead.kind == "argument"},
            )
            for lead in frontier:
                if lead.home and lead.kind == "value":
                    self._step(lead, [source_of(lead.home)])
                else:
                    self._step(lead, sources.get(lead.name, []))
            frontier = {after for lead in frontier if lead not in self._ends for after in self._next[lead]}
        return {lead: why for lead in starts if (why := self._reaches(lead))}

    def _reaches(self, start: Lead) -> str:
        waiting = [start]
        for lead in waiting:  # It grows.
            if lead in self._ends:
                return self._ends[lead]
            waiting += [after for after in self._next.get(lead, ()) if after not in waiting]
        return ""

    def _step(self, lead: Lead, sources: list[Source]) -> None:
        following: list[Lead] = []
        for source in sources:
            for outcome in (parameter_steps if lead.kind == "argument" else use_steps)(lead, source):
                if isinstance(outcome, str):
                    self._ends.setdefault(lead, outcome)
                elif may_carry(outcome):
                    following.append(outcome)
        # A name that is handed on everywhere is no power.
        self._next[lead] = following if len(set(following)) <= _MOST_BRANCHES else []
