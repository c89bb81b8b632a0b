"""Every value that one stack of files may build with."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fnmatch import fnmatchcase
from typing import NamedTuple

from rfcheck.bindings.readers import SEARCHING, reader, zmk
from rfcheck.bindings.setting import Gap, Reading, Setting, number_in, unresolved
from rfcheck.bindings.spec import Lookup, Quantity, Read, Spec
from rfcheck.errors import InputError, Location, quoted
from rfcheck.parse.numbers import Refused
from rfcheck.source.index import Index, Sign
from rfcheck.tree.base import Tree
from rfcheck.tree.text import File
from rfcheck.units import figure


class Candidate(NamedTuple):
    quantity: Quantity
    location: Location
    fallback: str = ""
    """A sentence that says why this is not simply what the line holds."""
    via: tuple[Location, ...] = ()
    stands_in: str = ""
    """`default`, `ceiling` or `maximum`, if that is used in place of a value from a file."""
    symbol: str = ""
    """The symbol of the setting that it comes from."""
    is_excessive: bool = False
    """Whether the setting asks for more than the SDK takes, so that what stands in is its true value."""
    is_certain: bool = True
    """Whether its line is surely a setting of this radio."""

    @property
    def is_computed(self) -> bool:
        return self.is_excessive or not self.stands_in


class Stack:
    """One stack of files under one binding. What is unknown is the worst case or an error, never skipped."""

    def __init__(
        self, spec: Spec, layers: Sequence[File], tree: Tree, read: Read, around: Index | None = None
    ) -> None:
        """`around` is the rest of the firmware, which may show the chip or the platform."""
        self._layers, self._tree, self._read, self._around = layers, tree, read, around
        defaults = [power for sign, power in spec.default_with if self._sign(sign)]
        lookups = tuple(lookup for lookup in spec.lookups if all(map(self._sign, lookup.only_with)))
        self._spec = spec._replace(default=max(defaults, default=spec.default), lookups=lookups)

    def candidates(self) -> list[Candidate]:
        others = self._other_stacks()
        builds = [Stack(self._spec, stack, self._tree, self._read, self._around) for stack in others]
        return [one for build in (self, *builds) for one in build._as_stacked()]

    def _other_stacks(self) -> Iterator[list[File]]:
        """The stacks that the SDK may build in place of this one."""
        for pattern, displaced in self._spec.displaces:
            kept = [layer for layer in self._layers if _fits(layer, pattern) or not _fits(layer, displaced)]
            if len(kept) < len(self._layers) and any(_fits(layer, pattern) for layer in self._layers):
                yield kept
        if self._spec.zmk:
            yield from zmk.stacks(self._layers, self._tree, every_part=self._spec.has_glob)

    def _as_stacked(self) -> list[Candidate]:
        ceilings = list(self._guards())
        found: list[Candidate] = []
        raising: list[Candidate] = []
        gaps: list[Gap] = []
        covered = False
        for lookup in self._spec.lookups:
            if lookup.role == "back-off" or not lookup.own(self._layers):
                continue
            if lookup.role == "completes":
                if lookup.default and {type(item) for item in self._reading(lookup)} != {Setting}:
                    reason = f"nothing sets {lookup.names[0]}"
                    raising.append(self._stand_in("default", lookup.default, reason, None))
                continue
            values, missing = self._look(lookup)
            # A call may come late or never, so the SDK's default stands beside it.
            is_late = lookup.reader in SEARCHING and self._spec.default and not self._spec.has_reader
            if lookup.role == "raises" or is_late:
                raising += values
            else:
                found, gaps = found + values, gaps + missing
                covered = covered or (bool(values) and not missing)
        if not ceilings and (not covered or any(gap.undoes for gap in gaps)):
            found += self._absent(gaps, nothing=not found)
        return [*map(self._backed_off, found + raising), *ceilings]

    def settings(self) -> Iterator[Candidate]:
        """The value that each line gives by itself. One that cannot be computed is left out."""
        for lookup in self._spec.lookups:
            if lookup.role in ("sets", "raises"):
                with suppress(InputError):
                    yield from (one for one in self._look(lookup)[0] if not one.stands_in)

    def is_silent(self) -> bool:
        """Whether these files count in no stack. Only Kconfig has no references between files."""
        lookups = [lookup for lookup in self._spec.lookups if lookup.reader not in SEARCHING]
        guards = ("", *self._spec.require)
        if any(lookup.reader != "kconfig" for lookup in lookups):
            return False
        signs = [*(sign for sign, _ in self._spec.default_with), *(one.ignored_with for one in lookups)]
        patterns = [pattern for pair in self._spec.displaces for pattern in pair]
        if any(map(self._sign, signs)) or any(
            _fits(one, pattern) for one in self._layers for pattern in patterns
        ):
            return False
        is_set = any(map(self._reading, self._spec.lookups))
        return not (is_set or any(self._reading(lookup, guard) for lookup in lookups for guard in guards))

    def _sign(self, sign: Sign | None) -> Location | None:
        """Where a file, by its text or its path, shows one of the preset's signs."""
        if sign is None:
            return None
        for layer in self._layers:
            if match := re.search(sign.regex, layer.text, re.MULTILINE):
                return layer.locate(*match.span())
            if re.search(sign.regex, layer.path):
                return Location(layer.path)
        around = self._around.matches(sign) if self._around else []
        if around:
            return around[0].source.locate(around[0].start, around[0].end)
        return self._around.build.shows(sign.regex) if self._around and self._around.build else None

    def _reading(self, lookup: Lookup, guard: str = "") -> Reading:
        query, layers = self._spec.query(lookup, self._tree, guard), lookup.own(self._layers)
        if lookup.reader in SEARCHING:
            from rfcheck.bindings.anywhere import everywhere

            return everywhere(lookup, self._spec, Index(layers), query) if layers else []
        return reader(lookup.reader)(layers, query) if layers else []

    def _look(self, lookup: Lookup) -> tuple[list[Candidate], list[Gap]]:
        values, gaps = [], []
        for item in self._reading(lookup):
            if isinstance(item, Gap):
                gaps.append(item)
            elif lookup.range and not _in_range(item, *lookup.range):
                reason = "the build ignores a value that is not a plain number from {} to {}"
                gaps.append(Gap(item.symbol, reason.format(*lookup.range), item.location))
            elif lookup.automatic is not None and item.number == lookup.automatic:
                reason = f"{quoted(item.text)} leaves the power to the driver"
                values.append(self._unknown(reason, item.location, lookup)._replace(symbol=item.symbol))
            elif lookup.ignore is None or item.number != lookup.ignore:
                values.append(
                    self._candidate(lookup, item)._replace(symbol=item.symbol, is_certain=item.is_certain)
                )
        # Without layers, the files that every build takes decide whether another lookup covers this.
        if values and self._layers and (sign := self._sign(lookup.ignored_with)):
            reason = f"the chip that {sign} names ignores this setting"
            gaps.append(Gap(values[0].symbol, reason, values[0].location))
        if not lookup.default:
            return values, gaps
        return values + [self._stand_in("default", lookup.default, g.reason, g.location) for g in gaps], []

    def _candidate(self, lookup: Lookup, setting: Setting) -> Candidate:
        if lookup.means and (setting.text or not setting.problem):
            reason = lookup.why or f"This setting selects {lookup.means.text}."
            return Candidate(lookup.means, setting.location, reason)
        if setting.problem:
            found = self._unknown(setting.problem, setting.location, lookup)
            return found._replace(via=setting.via, is_excessive=setting.is_excessive)
        if setting.level:
            lookup, setting = lookup._replace(table=None, scale=None), setting._replace(text=setting.level)
        if lookup.table is not None:
            mapped = lookup.table.get(setting.text) or lookup.table.get(_key(setting))
            if mapped:
                return Candidate(mapped, setting.location, via=setting.via)
            if setting.number is not None or re.fullmatch(r"\w+", setting.text):
                return self._unmapped(lookup, setting.text, setting.location)
        text = self._with_unit(lookup, setting)
        try:
            return Candidate(Quantity(self._read(text), text), setting.location, via=setting.via)
        except Refused as error:
            if setting.number is None:
                what = quoted(setting.text) if setting.text else "an empty value"
                return self._unknown(f"{what} cannot be computed", setting.location, lookup)
            return self._implausible(lookup, error.message, setting.location)

    def _implausible(self, lookup: Lookup, message: str, location: Location) -> Candidate:
        fix = f"check the value, and the `unit` and `scale` of the binding at {self._spec.declared_at}"
        raise unresolved(message, location, fix)

    def _unmapped(self, lookup: Lookup, text: str, location: Location) -> Candidate:
        fix = "add it to the binding's `map`, with the value that the vendor gives for it"
        raise unresolved(f"{quoted(text)} is not in the `map`", location, fix)

    def _maximum(self, lookup: Lookup | None) -> Quantity | None:
        """The hardware's maximum, where that may stand in for a missing `ceiling`."""
        return None

    def _with_unit(self, lookup: Lookup, setting: Setting) -> str:
        if setting.number is None:
            if lookup.scale or lookup.table:
                return ""
            # Config formats often write a power in dBm as "dB".
            return (
                re.sub(r"(?i)(?<=[0-9 ])db$", "dBm", setting.text) if lookup.unit == "dBm" else setting.text
            )
        if not (lookup.unit or setting.unit):
            fix = f"add `unit` to the binding at {self._spec.declared_at}, like `unit: dBm`"
            raise unresolved(f"{quoted(setting.text)} has no unit", setting.location, fix)
        return f"{figure(setting.number * (lookup.scale or 1), 10)} {lookup.unit or setting.unit}"

    def _guards(self) -> Iterator[Candidate]:
        readers = {lookup.reader: lookup for lookup in reversed(self._spec.lookups)}
        lookups = [lookup for name, lookup in readers.items() if name not in SEARCHING] or [
            readers[name]._replace(reader="define") for name in list(readers)[:1]
        ]
        for name, wanted in self._spec.require.items():
            reading = [item for lookup in lookups for item in self._reading(lookup, name)]
            for item in reading or [Gap(name, "")]:
                if not _meets(item, wanted):
                    state = "not always set"
                    if isinstance(item, Setting):
                        state = quoted(item.text) if item.text else "not known"
                    reason = f"the configured value holds only while {name} is {quoted(wanted)}"
                    yield self._unknown(f"{reason}, and it is {state}", item.location)

    def _absent(self, gaps: list[Gap], *, nothing: bool) -> Iterator[Candidate]:
        spec = self._spec
        if nothing and not gaps:
            files = ", ".join(layer.path for layer in self._layers) or "one build's files"
            name = quoted(spec.subject) if spec.has_reader else "the value"
            gaps = [Gap("", f"nothing in {files} sets {name}")]
        for gap in gaps:
            if gap.included and spec.if_included:
                yield self._stand_in("maximum", spec.if_included, gap.reason, gap.location)
            elif gap.included:
                yield self._unknown(gap.reason, gap.location)
            elif spec.default:
                yield self._stand_in("default", spec.default, gap.reason, gap.location)
            elif gap.needs_default or nothing:
                fix = f"set it there, or give the binding at {spec.declared_at} the firmware's own `default`"
                narrow = ", or an `env`" if gap.of_env else ""
                raise unresolved(gap.reason, gap.location or spec.declared_at, fix + narrow)

    def _unknown(self, reason: str, location: Location | None, lookup: Lookup | None = None) -> Candidate:
        spec = self._spec
        if spec.ceiling is None and (maximum := self._maximum(lookup)):
            return self._stand_in("hardware's maximum", maximum, reason, location)
        if spec.ceiling is None:
            fix = (
                f"change this, or give the binding at {spec.declared_at} a `ceiling`: the hardware's maximum"
            )
            raise unresolved(reason, location or spec.declared_at, fix, needs_ceiling=True)
        return self._stand_in("ceiling", spec.ceiling, reason, location)

    def _stand_in(self, kind: str, quantity: Quantity, reason: str, location: Location | None) -> Candidate:
        sentence = f"The {kind} of {quantity.text} is used: {reason}."
        return Candidate(quantity, location or self._spec.declared_at, sentence, stands_in=kind)

    def _backed_off(self, found: Candidate) -> Candidate:
        """The firmware subtracts a back-off. Only a negative one counts, since that raises the power."""
        for lookup in self._spec.lookups:
            if lookup.role != "back-off" or found.stands_in not in ("", "default"):
                continue
            settings = [item for item in self._reading(lookup) if isinstance(item, Setting)]
            for setting in settings:
                if setting.number is None:
                    unknown = self._unknown(f"{quoted(setting.text)} cannot be computed", setting.location)
                    return max(unknown, found, key=lambda candidate: candidate.quantity.number)
            least = min(settings, key=lambda setting: setting.number or 0, default=None)
            if least and least.number and least.number < 0:
                rise_db = -least.number * (lookup.scale or 1)
                dbm = found.quantity.number + rise_db
                note = f"{lookup.names[0]} at {least.location} adds {figure(rise_db, 6)} dB. {found.fallback}"
                raised = Quantity(dbm, f"{figure(dbm, 10)} dBm")
                found = found._replace(
                    quantity=raised, fallback=note.strip(), via=(*found.via, least.location)
                )
        return found


def _fits(layer: File, pattern: str) -> bool:
    return fnmatchcase(f"/{layer.path}".lower(), f"*/{pattern}")


def _key(setting: Setting) -> str | float:
    return setting.text if setting.number is None or setting.unit else setting.number


def _in_range(setting: Setting, least: float, most: float) -> bool:
    plain = setting.text.isdecimal() and '"' not in setting.location.excerpt
    return plain and setting.number is not None and least <= setting.number <= most


def _meets(item: Setting | Gap, wanted: str) -> bool:
    if isinstance(item, Gap):
        return wanted == "n" and not item.included
    if wanted == "y" and item.number == 1:
        return True
    return not item.problem and (
        item.text == wanted or (item.number is not None and item.number == number_in(wanted))
    )
