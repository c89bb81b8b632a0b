"""The value of a setting that no binding reads. A wrong value is worse than none, so no unit is guessed."""

import math
import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from functools import cache, cached_property
from typing import NamedTuple

from rfcheck.bindings.accounts import lies_at
from rfcheck.bindings.candidates import Candidate, Stack
from rfcheck.bindings.setting import wildcard
from rfcheck.bindings.spec import Spec, preset, preset_specs
from rfcheck.errors import InputError
from rfcheck.model.device import Known
from rfcheck.parse.quantities import power_dbm
from rfcheck.settings.suspects import carrying
from rfcheck.source.expressions import Token, code_in, code_of
from rfcheck.source.facts import Offset, Source
from rfcheck.source.index import TreeIndex
from rfcheck.source.lexer import is_name
from rfcheck.source.patterns import entry_for, fits, suspect, words
from rfcheck.source.statements import CALL, COMMAND, LIMIT, SIGNATURE, Statement
from rfcheck.tree.base import Tree, Unreadable
from rfcheck.tree.text import File
from rfcheck.units import to_db
from rfcheck.values.evaluate import Evaluator
from rfcheck.values.names import Names
from rfcheck.values.outcomes import Outcome, literal, spelled

_LEAST_DBM, _MOST_DBM = -60, 50
_MOST_KNOWN = 50
_MOST_FILES = 12
"""The most files that are looked at for one name. A name that is in more has too many meanings."""
_FIGURE = re.compile(r"(?<![\w.])([-+]?\d+(?:\.\d+)?) ?((?i:dbm)|mW)\b")
_UNIT_ALONE = re.compile(r"(?<![\w.])(?:(?i:dbm)|mW|dB[id]?)\b")


class Unit(NamedTuple):
    name: str
    """`dBm` or `mW` for a power, and `dB` for a gain. Empty if the number is known to be none of these."""
    scale: float
    origin: str
    """Where it came from, such as `by its name`."""


class Estimate(NamedTuple):
    decibels: float
    """The power in dBm, or the gain in dB."""
    origin: str
    unit: Unit | None = None
    """The unit of the statement's own number, if it has one."""
    preset: str = ""
    argument: int = 0
    """Which argument holds it, from 0."""

    @property
    def is_gain(self) -> bool:
        return self.unit is not None and self.unit.name == "dB"


def known_values(spec: Spec, files: Sequence[File], tree: Tree) -> list[Candidate]:
    """The powers that a preset computes in some files."""
    with suppress(InputError):
        return [one for one in Stack(spec, files, tree, power_dbm).settings() if not one.fallback]
    return []


def with_powers(settings: Sequence[Known], tree: Tree) -> tuple[Known, ...]:
    """The known settings, each with its power if its own file tells."""
    specs = {spec.preset: spec for spec in preset_specs()}

    @cache
    def powers(name: str, path: str) -> list[Candidate]:
        with suppress(Unreadable):
            return known_values(specs[name], [tree.file(path)], tree)
        return []

    def power(known: Known) -> float | None:
        found = powers(known.preset, known.location.path) if known.preset else []
        own = (one for one in found if any(at[:2] == known.location[:2] for at in (one.location, *one.via)))
        return max((one.quantity.number for one in own), default=None)

    return tuple(one._replace(dbm=power(one)) if n < _MOST_KNOWN else one for n, one in enumerate(settings))


def estimate(
    statement: Statement, other: Statement | None, index: TreeIndex, bound: Collection[str]
) -> Estimate | None:
    """`other` is the statement on the other side of the change, and `bound` holds the presets in use."""
    if statement.kind in (LIMIT, SIGNATURE) or statement.operator.endswith(("=", "removes")):
        return None
    with suppress(InputError):
        found = _Estimator(statement, other, index, bound).estimate()
        if found and _LEAST_DBM <= found.decibels <= _MOST_DBM:
            return found
    return None


class _Estimator:
    def __init__(
        self, statement: Statement, other: Statement | None, index: TreeIndex, bound: Collection[str]
    ) -> None:
        self._own, self._other, self._index, self._bound = statement, other, index, bound

    def estimate(self) -> Estimate | None:
        return self._by_preset() or self._by_literal() or self._by_table() or self._by_value()

    def _sources_with(self, name: str) -> list[Source]:
        paths = self._index.holding(name) if name.isidentifier() and len(name) > 3 else []
        found = filter(None, map(self._index.source, paths)) if len(paths) <= _MOST_FILES else ()
        return [self._own.source, *(one for one in found if one.path != self._own.path)]

    @cached_property
    def _uses(self) -> list[Statement]:
        """The statements that take this one's name as a value."""
        name = self._own.name
        sources = self._sources_with(name) if self._own.kind != CALL else []
        return [use for source in sources for use in source.using(name) if use.kind != LIMIT]

    def _by_preset(self) -> Estimate | None:
        """Presets that share a name must agree, unless the product uses one of them."""
        statements = (self._own, *self._uses)
        names = {one.name for one in statements}
        specs = [spec for spec in preset_specs() if any(_knows(spec, name) for name in names)]
        if not specs:
            return None
        around = (
            source for name in filter(is_name, self._own.tokens[:20]) for source in self._sources_with(name)
        )
        files = list(dict.fromkeys(one.file for one in (*(one.source for one in statements), *around)))
        found = {}
        for spec in specs:
            own = [
                one.quantity.number
                for one in known_values(spec, files, self._index.tree)
                if (one.is_certain or spec.preset in self._bound)
                and any(lies_at(self._own, place) for place in (one.location, *one.via))
            ]
            if own:
                found[spec.preset] = max(own)
        found = {name: dbm for name, dbm in found.items() if name in self._bound} or found
        if len(set(found.values())) != 1:
            return None
        name, dbm = next(iter(found.items()))
        return (
            Estimate(dbm, f"by the preset {name}", preset=name)
            if len(found) == 1
            else Estimate(dbm, "by the presets")
        )

    @cached_property
    def _position(self) -> int | None:
        """The argument that holds the setting: the only one that can, or the only such that changed."""
        own, other = self._own, self._other
        if own.kind != CALL:
            return None if own.kind == COMMAND else 0
        every = range(len(own.arguments))
        held = [n for n in carrying(own) or every if n in every]
        if len(held) > 1 and other and len(other.arguments) == len(own.arguments):
            held = [n for n in held if own.arguments[n] != other.arguments[n]]
        if len(held) > 1:
            held = [n for n in held if not fits("bystanders", own.arguments[n][-1]) and n > 0][-1:]
        return held[0] if len(held) == 1 and own.arguments[held[0]] else None

    def _by_literal(self) -> Estimate | None:
        own = self._own
        tokens = own.tokens if self._position is None else own.arguments[self._position]
        text = re.sub(r"(?<=[-+]) ", "", " ".join(tokens[:30]))
        figures = _FIGURE.findall(text) if own.kind != CALL or len(tokens) < 4 else []
        return Estimate(_in_dbm(*figures[0]), "as it is written") if len(figures) == 1 else None

    def _by_table(self) -> Estimate | None:
        """An index has a value if it picks from one table of numbers, whose unit is known."""
        name, found = self._own.name, set[tuple[float, str]]()
        tables = {
            use.tokens[n - 2]
            for use in self._uses
            for n in range(2, len(use.tokens) - 1)
            if use.tokens[n - 1 : n + 2] == ("[", name, "]")
        }
        for table in (
            one for key in tables for source in self._sources_with(key) for one in source.named(key)
        ):
            entries = " ".join(table.tokens[1:-1]).split(" , ")
            picked, unit = self._outcome(), _unit_of(table.name, "") or _commented(table)
            if picked and isinstance(picked.number, int) and 0 <= picked.number < len(entries):
                entry = entries[picked.number]
                number = literal(entry, "c")[0].number
                if (dbm := self._level(entry) if number is None else _converted(number, unit)) is not None:
                    found.add((dbm, f"by the table {table.name}"))
        return Estimate(*found.pop()) if len(found) == 1 else None

    def _outcome(self) -> Outcome | None:
        """The greatest value of the setting, if the evaluator knows them all."""
        if self._position is None:
            return None
        own, tokens = self._own, self._own.arguments[self._position]
        written = code_in(own.source, own.start, own.end)
        texts = tuple(token.text for token in written)
        start = next((n for n in reversed(range(len(texts))) if texts[n : n + len(tokens)] == tokens), None)
        if start is None:
            code = code_of(" ".join(tokens), Token("", own.source, Offset(own.start)))
        else:
            code = written[start : start + len(tokens)]
        found = Evaluator(Names(self._index), lambda name: self._level(name) is not None).value(code)
        if any(one.problem for one in found) or len({one.number is None for one in found}) != 1:
            return None
        return max(found, key=lambda one: self._level(one.name) or 0 if one.number is None else one.number)

    def _level(self, name: str) -> float | None:
        """The power that a constant names. One whose pattern stands for many says only the chip's limit."""
        for presets in (self._bound, [spec.preset for spec in preset_specs()]):
            found = {
                match.expand(power.text)
                for one in presets
                for pattern, power in preset(one).fields_of("levels").items()
                if (match := re.fullmatch(pattern, name)) and (pattern == name or "\\" in power.text)
            }
            is_distinct = presets is self._bound or not suspect("settings", re.sub(r"_\w?\d+$", "", name))
            if len(found) == 1 and is_distinct and (figure := _FIGURE.fullmatch(found.pop())):
                return _in_dbm(*figure.groups())
        return power_dbm(spelled(name)) if name.isidentifier() and spelled(name) else None

    def _by_value(self) -> Estimate | None:
        outcome, position = self._outcome(), self._position or 0
        if outcome and outcome.number is None:
            dbm = self._level(outcome.name)
            return None if dbm is None else Estimate(dbm, f"by the name {outcome.name}")
        number = outcome.number if outcome else None
        if (dbm := self._stated(number)) is not None:
            return Estimate(dbm, "by its comment")
        unit = next(self._units(), None) if number is not None else None
        dbm = None if number is None else _converted(number, unit)
        return Estimate(dbm, unit.origin, unit, argument=position) if unit and dbm is not None else None

    def _stated(self, number: float | None) -> float | None:
        """The power that the comment gives for a code. A comment that stayed as it was may be out of date."""
        comment, is_code = _comment_on(self._own), any(one[:2] == "0x" for one in self._own.tokens)
        figures = _FIGURE.findall(comment)
        named = _unit_of(self._own.name, "")
        if len(figures) != 1 or fits("ranges", comment) or (named and named.name):
            return None
        dbm = _in_dbm(*figures[0])
        if number is not None and abs(number - dbm) < 0.5:
            return number
        is_new = self._other is None or _comment_on(self._other) != comment
        return dbm if is_new and (is_code or (number or 0) > _MOST_DBM) else None

    def _units(self) -> Iterator[Unit]:
        """What tells the unit of the setting's number, the nearest first."""
        yield from self._units_of(self._own, self._position or 0, "its")
        for use in self._uses:
            for position in (n for n, tokens in enumerate(use.arguments) if tokens == (self._own.name,)):
                yield from (one for one in self._units_of(use, position, f"{use.name}'s") if one.name)

    def _units_of(self, statement: Statement, position: int, whose: str) -> Iterator[Unit]:
        name = statement.name
        if unit := _unit_of(name, f"by {whose} name") or _commented(statement, whose):
            yield unit
        for source in self._sources_with(name) if statement.kind != COMMAND else ():
            for head in (one for one in source.named(name) if one.kind == SIGNATURE):
                for (parameter,) in head.arguments[position : position + 1] if statement.kind == CALL else ():
                    yield from filter(None, [_unit_of(parameter, f"by the parameter {parameter}")])
            if not (suspect("settings", name) or (suspect("related", name) and "_" in words(name))):
                continue
            for twin in (one for one in source.named(name)[:20] if _is_spelt_out(one)):
                yield Unit("dBm", 1, f"by the comment at {source.locate(twin.start, twin.start)}")
            for at in source.offsets(name)[:20]:
                comment, place = _comment_at(source, at, at), source.locate(at, at)
                if not _FIGURE.search(comment):
                    yield from filter(None, [_unit_in(comment, f"by the comment at {place}")])


def _knows(spec: Spec, name: str) -> bool:
    return any(
        wildcard(lookup.names)(name) or any(one.endswith(f".{name}") for one in lookup.names)
        for lookup in spec.lookups
        if not lookup.means
    )


def _unit_of(name: str, origin: str) -> Unit | None:
    entry = entry_for("units", name)
    return Unit(entry.text_of("unit"), float(entry.text_of("scale", "1")), origin) if entry else None


def _commented(statement: Statement, whose: str = "its") -> Unit | None:
    comment = _comment_on(statement)
    is_one_figure = len(_FIGURE.findall(comment)) == 1 and not fits("ranges", comment)
    return None if is_one_figure else _unit_in(comment, f"by {whose} comment")


def _is_spelt_out(statement: Statement) -> bool:
    """Whether a comment gives the power that a statement's number is in dBm, as in `23 // 200 mW`."""
    figures, number = (
        _FIGURE.findall(_comment_on(statement)),
        literal("".join(statement.tokens), "c")[0].number,
    )
    return len(figures) == 1 and bool(number) and abs(_in_dbm(*figures[0]) - (number or 0)) < 0.5


def _unit_in(comment: str, origin: str) -> Unit | None:
    """The unit that a comment names. One that speaks of a code or a fraction makes the number none."""
    if fits("encodings", comment):
        return Unit("", 1, origin)
    named = {one.lower()[:3] for one in _UNIT_ALONE.findall(re.sub(r"(?<=\d)(?=dB)", " ", comment))}
    names = {{"dbm": "dBm", "mw": "mW"}.get(one, "dB") for one in named}
    return Unit(names.pop(), 1, origin) if len(names) == 1 else None


def _comment_on(statement: Statement) -> str:
    return _comment_at(statement.source, statement.start, statement.end)


def _comment_at(source: Source, start: int, end: int) -> str:
    """The comment at the end of a line or, without one, the lines of comment right above."""
    text, code = source.text, source.code
    first, stop = text.rfind("\n", 0, start) + 1, f"{text[: end + 2000]}\n".find("\n", end)
    if comment := text[first + len(code[first:stop].rstrip()) : stop].strip():
        return comment
    above: list[str] = []
    while first and len(above) < 6:
        previous = text.rfind("\n", 0, first - 1) + 1
        if code[previous:first].strip() or not text[previous:first].strip():
            break
        above.append(text[previous:first].strip())
        first = previous
    return " ".join(reversed(above))


def _converted(number: float, unit: Unit | None) -> float | None:
    if not (unit and unit.name) or (unit.name == "mW" and number <= 0):
        return None
    return to_db(number * unit.scale) if unit.name == "mW" else number * unit.scale


def _in_dbm(number: str, unit: str) -> float:
    if unit != "mW":
        return float(number)
    return to_db(float(number)) if float(number) > 0 else -math.inf
