"""Follows a neutral name to a setting that it feeds: as a macro, a variable, a result or an argument."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rfcheck.errors import quoted
from rfcheck.settings.suspects import carrying, has_figure, names_power
from rfcheck.source.facts import Source
from rfcheck.source.index import TreeIndex
from rfcheck.source.lexer import is_name
from rfcheck.source.patterns import fits
from rfcheck.source.statements import ASSIGN, CALL, DEFINE, ENTRY, LIMIT, RETURN, SIGNATURE, Statement

MAX_CHARACTERS = 6 << 20
"""The most source that is searched for the uses of neutral names."""
SPARE_NAMES, NAMES_FOR_EACH, MAX_NAMES = 300, 3, 3000
"""How many names are followed: some for any change, more for each name that it changes, and at most."""

VALUE, FIELD, ARGUMENT = "value", "field", "argument"
_IN_A_MAP = re.compile(r"[\w.>-]+\[[A-Za-z_][^]]*\]\s*=")
_AFTER_A_TYPE = re.compile(r"(?<!else)(?<=[\w*&])[ \t*&]+\Z")
_BEFORE_A_USE = re.compile(
    r"""(?:[(,=?:{\[+*/|&^<>$!~-]|\b(?:return|default|else|or|and)|define[ \t]+\w+|^)"""
    r"""[\s"')\\]*(?:\w+(?:\.|->|::))*\Z"""
)
_BRACE = re.compile(r"""[{}]|"(?:\\.|[^"\\\n])*"|'.'""")
_AFTER_A_HEAD = re.compile(r"\s*[({;]")
_BEFORE_A_HEAD = re.compile(r"(?:(?<!\breturn)(?<!\belse)(?<=[\w>])[ \t*&]+|::|^[ \t]*|\} ?)\Z", re.MULTILINE)


class Lead(NamedTuple):
    """A name that carries a value on."""

    kind: str
    name: str
    position: int = 0
    home: Source | None = None
    """The file to which it is confined. For a field, the file in which it is set."""
    scope: str = ""
    """The function to which it is confined. For a field, its object."""
    arguments: int = 0
    """How many arguments the call has, which tells it from other functions of the same name."""
    stretch: range | None = None
    """The part of its function in which a local name means this variable, if several have the name."""


class Flow:
    """Follows leads through one tree."""

    def __init__(self, index: TreeIndex, *, has_limits: bool = True) -> None:
        self._index, self._has_limits = index, has_limits
        self._next: dict[Lead, list[Lead]] = {}
        self._ends: dict[Lead, str] = {}
        self._searched: set[str] = set()
        self._characters = 0
        self._names: set[str] = set()
        self._most_names = 0
        self._unfollowed: set[str] = set()
        """The names whose uses were not all searched, since that would have gone past a limit."""

    def feeds(self, starts: Iterable[Lead]) -> dict[Lead, str]:
        """The leads that reach a setting, each with a clause that says which."""
        first = frontier = list(dict.fromkeys(filter(_may_carry, starts)))
        self._most_names = min(MAX_NAMES, SPARE_NAMES + NAMES_FOR_EACH * len({lead.name for lead in first}))
        while frontier := [lead for lead in frontier if lead not in self._next]:
            # A long name has few uses, so it is followed before a common one can use up the limit.
            for lead in sorted(frontier, key=lambda lead: -len(lead.name)):
                self._step(lead)
            frontier = list(dict.fromkeys(one for lead in frontier for one in self._next[lead]))
        return {lead: why for lead in first if (why := self._reaches(lead))}

    def feeding(self, sinks: Iterable[Statement]) -> Iterator[tuple[Statement, str]]:
        """The statements with a figure that feed these settings, each with a clause that says which."""
        asked: set[str] = set()
        while names := sorted({name for sink in sinks for name in _drawn_on(sink)} - asked):
            asked.update(names)
            found = [one for name in names for one in self._giving(name)]
            leads = [list(leads_of(one, _figures_in(one))) for one in found]
            feeds = self.feeds(lead for own in leads for lead in own)
            sinks = []
            for statement, own in zip(found, leads, strict=True):
                if why := next(filter(None, map(feeds.get, own)), ""):
                    sinks.append(statement)
                    if has_figure(statement.tokens):
                        yield statement, why

    def _giving(self, name: str) -> Iterator[Statement]:
        """Every statement that sets or calls a name."""
        for source in self._sources(name, f"D{name}", name.removeprefix("CONFIG_")):
            if self._admits(source, name):
                yield from (one for one in source.named(name) if one.kind != SIGNATURE)

    def is_cut_short(self, start: Lead) -> bool:
        """Whether a limit kept `feeds` from following a lead to every use."""
        return bool(self._unfollowed) and any(lead.name in self._unfollowed for lead in self._onward(start))

    def _reaches(self, start: Lead) -> str:
        return next((self._ends[lead] for lead in self._onward(start) if lead in self._ends), "")

    def _onward(self, start: Lead) -> Iterator[Lead]:
        """A lead and all that it leads to, the nearest first."""
        waiting, seen = [start], {start}
        for lead in waiting:  # The list grows.
            yield lead
            following = self._next.get(lead, [])
            waiting += [one for one in following if one not in seen]
            seen.update(following)

    def _step(self, lead: Lead) -> None:
        following = self._next[lead] = []
        is_confined = lead.home is not None and lead.kind == VALUE
        for source in [lead.home] if lead.home and is_confined else self._sources(lead.name):
            if not (is_confined or (_may_lead_on(lead, source) and self._admits(source, lead.name))):
                continue
            for outcome in (
                _parameter_steps(lead, source) if lead.kind == ARGUMENT else _use_steps(lead, source)
            ):
                if isinstance(outcome, str):
                    self._ends[lead], self._next[lead] = outcome, []
                    return
                if _may_carry(outcome):
                    following.append(outcome)

    def _sources(self, name: str, *spellings: str) -> Iterator[Source]:
        if self._has_limits and name not in self._names and len(self._names) >= self._most_names:
            self._unfollowed.add(name)
            return iter(())
        self._names.add(name)
        paths = self._index.holding(name, *spellings)
        if self._is_spent and not self._searched.issuperset(paths):
            self._unfollowed.add(name)
            paths = [path for path in paths if path in self._searched]
        return filter(None, map(self._index.source, paths))

    @property
    def _is_spent(self) -> bool:
        return self._has_limits and self._characters > MAX_CHARACTERS

    def _admits(self, source: Source, name: str) -> bool:
        """Whether a file is searched. The limit counts each file once, whether or not the cache has it."""
        if source.path not in self._searched and not self._is_spent:
            self._searched.add(source.path)
            self._characters += 0 if source.is_uncut else len(source.text)
        is_admitted = source.path in self._searched and not source.is_uncut
        if not is_admitted:
            self._unfollowed.add(name)
        return is_admitted


def leads_of(statement: Statement, positions: Iterable[int]) -> Iterator[Lead]:
    """Where the value of a statement goes. `positions` are the arguments of a call that count."""
    source, name, kind = statement.source, statement.name, statement.kind
    if statement.scope and _IN_A_MAP.match(source.code, statement.start, statement.start + 100):
        return  # It is one of many things in a map.
    if kind == CALL:
        yield from (
            Lead(ARGUMENT, name, position, arguments=len(statement.arguments)) for position in positions
        )
    elif kind == ENTRY or (kind == ASSIGN and statement.owners):
        owner = statement.owners[-1] if statement.owners else ""
        yield Lead(FIELD, name, 0, source, "" if owner in ("self", "this") else owner)
    elif kind == ASSIGN and _is_local(name, statement.scope, source):
        yield Lead(VALUE, name, 0, source, statement.scope, stretch=_stretch_of(statement))
    elif kind != RETURN and len(name) < 4 and not statement.operator:
        yield Lead(VALUE, name, 0, source)
    elif kind in (DEFINE, ASSIGN, RETURN):
        yield Lead(VALUE, name)


def _may_carry(lead: Lead) -> bool:
    is_word = re.fullmatch(r"\w+", lead.name, re.ASCII) is not None
    return is_word and not fits("quiet" if lead.kind == ARGUMENT else "bystanders", lead.name)


def _may_lead_on(lead: Lead, source: Source) -> bool:
    """A quick test, by the text around its name, of whether a file may take a lead further."""
    text, name = source.text, lead.name
    for match in re.finditer(rf"{name}(?<!\w{name})(?!\w)", text):
        before = text[max(0, match.start() - 80) : match.start()]
        if lead.kind == ARGUMENT:
            if _AFTER_A_HEAD.match(text, match.end()) and _BEFORE_A_HEAD.search(before):
                return True
        elif lead.kind == FIELD and source is not lead.home and not name.isupper():
            if before.endswith(("'", '"')) or re.search(rf"\b{re.escape(lead.scope)}(?:\.|->)\Z", before):
                return True
        elif _BEFORE_A_USE.search(before):
            return True
    return False


def _is_local(name: str, scope: str, source: Source) -> bool:
    """Whether a function declares a name."""
    if not scope:
        return False
    if _is_parameter(name, scope, source):
        return True
    own = [one for one in source.named(name) if one.scope == scope and one.kind == ASSIGN and not one.owners]
    if source.language == "python":
        return bool(own) and not re.search(rf"\bglobal\b.*\b{re.escape(name)}\b", source.code)
    return any(_AFTER_A_TYPE.search(source.code[max(0, one.start - 30) : one.start]) for one in own)


def _stretch_of(statement: Statement) -> range | None:
    """Where a variable lives that is declared here: up to the end of its block."""
    code, start = statement.source.code, statement.start
    if statement.source.language != "c" or not _AFTER_A_TYPE.search(code[max(0, start - 30) : start]):
        return None
    depth = 0
    for brace in _BRACE.finditer(code, start):
        depth += {"{": 1, "}": -1}.get(brace[0], 0)
        if depth < 0:
            return range(start, brace.start())
    return None


def _is_parameter(name: str, scope: str, source: Source) -> bool:
    return any((name,) in head.arguments for head in source.named(scope) if head.kind == SIGNATURE)


def _parameter_steps(lead: Lead, source: Source) -> Iterator[Lead | str]:
    """The next leads, or a clause that says which setting is reached."""
    for head in source.named(lead.name):
        if head.kind == SIGNATURE and max(lead.arguments, lead.position + 1) <= len(head.arguments):
            (name,) = head.arguments[lead.position]
            if why := names_power(name, source, scope=head.name):
                yield f"{quoted(lead.name)} takes it as {quoted(name)}, which {why}"
            yield Lead(VALUE, name, 0, source, head.name)


def _use_steps(lead: Lead, source: Source) -> Iterator[Lead | str]:
    """The next leads, or a clause that says which setting is reached."""
    is_local = lead.kind == VALUE and bool(lead.scope)
    for use in source.using(lead.name):
        if lead.kind == VALUE and (
            use.scope != lead.scope if is_local else _is_local(lead.name, use.scope, source)
        ):
            continue  # It is another variable of the same name.
        if lead.stretch and use.start not in lead.stretch:
            continue
        positions = [n for n, argument in enumerate(use.arguments) if _carries(lead, argument, use)]
        if not positions:
            continue
        if use.kind != LIMIT and not set(carrying(use)).isdisjoint(positions):
            yield f"it feeds {quoted(use.name)} in {source.path}"
        # A variable that is computed from many things would lead everywhere.
        elif all(len(use.arguments[n]) <= (30 if use.kind == DEFINE else 7) for n in positions):
            # A local variable that is stored in some object is mostly data on its way elsewhere.
            is_data = is_local and not _is_parameter(lead.name, lead.scope, source)
            yield from (one for one in leads_of(use, positions) if not (is_data and one.kind == FIELD))


def _carries(lead: Lead, argument: Sequence[str], use: Statement) -> bool:
    """Whether the name gives this argument its value, and is not merely an object or an address in it."""
    for n, token in enumerate(argument):
        if lead.name not in token or lead.name not in use.names_in(token):
            continue
        before, after = argument[n - 1] if n else "", argument[n + 1] if n + 1 < len(argument) else ""
        if after in (".", "->", "::") or (before == "&" and n == 1):
            continue
        is_member = before in (".", "->") or (before == "[" and token[0] in "\"'")
        owner = argument[n - 2] if is_member and n > 1 else ""
        if lead.kind == FIELD:
            at_home = lead.home is not None and lead.home.path == use.path
            if (is_member and (at_home or owner == lead.scope)) or (not lead.scope and at_home):
                return True
            # A key of a config file, or a constant of a class or an enum.
            if token[0] in "\"'" or (lead.name.isupper() and (is_member or before == "::")):
                return True
        elif "$" in token or (is_name(token) and (not is_member or lead.name.isupper() or after == "(")):
            return True
    return False


def _figures_in(statement: Statement) -> list[int]:
    return [n for n, argument in enumerate(statement.arguments) if has_figure(argument)]


def _drawn_on(sink: Statement) -> Iterator[str]:
    """The names that a value may come from: those in it, and the function whose callers give it."""
    names = [name for token in sink.tokens[:50] for name in sink.names_in(token)]
    for name in (*names, sink.scope) if names else ():
        if len(name) > 2 and _may_carry(Lead(VALUE, name)):
            yield name
