"""A binding without `from`: every setting in the firmware counts, so no file can hide another."""

from collections.abc import Iterator

from rfcheck.bindings.anywhere import everywhere, sign_of
from rfcheck.bindings.candidates import Build, Candidate
from rfcheck.bindings.known import preset_signs
from rfcheck.bindings.setting import Gap, Reading, unresolved
from rfcheck.bindings.spec import Lookup, Quantity, Read, Spec
from rfcheck.errors import InputError, Location, quoted
from rfcheck.source.facts import language_in
from rfcheck.source.sources import Sources, name_pattern
from rfcheck.tree.text import File
from rfcheck.values.rule import CODE_READERS


class Unlayered(Build):
    def __init__(self, spec: Spec, sources: Sources, read: Read) -> None:
        signs = [spec.every_build_with, *(sign for sign, _ in spec.default_with)]
        signs += [sign for one in spec.lookups for sign in (sign_of(one), one.ignored_with, *one.only_with)]
        signs += [name_pattern([name]) for name in spec.require]
        # Those of the other presets are needed next, and one search costs half of two.
        sources.gather(filter(None, [*signs, *preset_signs()]))
        super().__init__(spec, [], sources.tree, read, sources)
        self._sources = sources
        self._readings: dict[tuple[int, str], Reading] = {}

    def candidates(self) -> list[Candidate]:
        spec = self._spec
        values: list[Candidate] = []
        gaps: list[Gap] = []
        is_called = False
        for lookup in (lookup for lookup in spec.lookups if lookup.role in ("sets", "raises")):
            found, missing = self._look(lookup)
            values += map(self._backed_off, found)
            if lookup.role == "sets":
                gaps += [gap for gap in missing if gap.needs_default or (gap.undoes and spec.default)]
            is_called |= bool(found) and lookup.reader in CODE_READERS
        if not (spec.always_set and is_called):
            values += self._defaults(gaps, values, is_called=is_called)
        return [*values, *self._guards()]

    def _reading(self, lookup: Lookup, guard: str = "") -> Reading:
        if (id(lookup), guard) not in self._readings:
            reading = everywhere(lookup, self._sources, self._query(lookup, guard))
            self._readings[id(lookup), guard] = reading
        return self._readings[id(lookup), guard]

    def _defaults(self, gaps: list[Gap], values: list[Candidate], *, is_called: bool) -> list[Candidate]:
        """What the SDK uses in a build that none of the settings reaches."""
        default = self._spec.default
        found = [
            self._stand_in("default", default, gap.reason, gap.location)
            if default and not gap.included
            else self._unknown(gap.reason, gap.location)
            for gap in gaps
        ]
        try:
            stacks = self._every_build()
            builds = (Build(self._spec, stack, self._tree, self._read, self._sources) for stack in stacks)
            left = [one for build in builds for one in build.candidates() if one.fallback]
            if stacks and (values or left):
                return found + left
        except InputError as error:
            problem = error.problems[0]
            # A line that its own file does not settle may have been computed from the others.
            lines = {(at.path, at.line) for one in values for at in (one.location, *one.via)}
            is_read = problem.location and (problem.location.path, problem.location.line) in lines
            if self._spec.maximum and not is_read:
                found.append(self._unknown(problem.message, problem.location))
        unreached = self._unreached(is_called=is_called, is_empty=not (values or gaps))
        return [*found, *map(self._backed_off, unreached)]

    def _every_build(self) -> list[list[File]]:
        """Each file that a build starts from, alone and below each variant such as `NAME.esp32c6`."""
        spec, sources = self._spec, self._sources
        layers = sources.named(spec.every_build)
        if layers:
            layers += sources.named(pattern for pattern, _ in spec.displaces)
        if spec.every_build_with:
            layers += [one for one in sources.holding(spec.every_build_with) if language_in(one) == "yaml"]
        by_chip = any(lookup.reader == "kconfig" for lookup in spec.lookups)
        variants = sources.named(f"{name}.*" for name in spec.every_build) if layers and by_chip else []
        pairs = [
            [one, other] for one in layers for other in variants if other.path.rpartition(".")[0] == one.path
        ]
        return [*([layer] for layer in layers), *pairs]

    def _unreached(self, *, is_called: bool, is_empty: bool) -> Iterator[Candidate]:
        spec = self._spec
        name = quoted(spec.subject) if spec.has_reader else "the power"
        reason = "no file that every build takes sets " + name
        if is_called:
            reason = "a call may come late, or never; if not, add `always_set: true`"
        elif is_empty:
            reason = f"nothing in the firmware sets {name}"
        for lookup in (lookup for lookup in spec.lookups if lookup.role == "completes" and lookup.default):
            yield self._stand_in("default", lookup.default or Quantity(0, ""), reason, None)
        if spec.default:
            yield self._stand_in("default", spec.default, reason, None)
        elif is_empty and (spec.maximum or spec.ceiling) and not spec.has_reader:
            yield self._unknown(reason, None)
        elif is_empty:
            fix = "check the name and the `firmware`, or give the binding the firmware's own `default`"
            raise unresolved(reason, spec.declared_at, fix, needs_ceiling=not spec.has_reader)

    def _maximum(self, lookup: Lookup | None) -> Quantity | None:
        spec = self._spec
        higher = [power for sign, power in spec.maximum_with if self._sources.holding(sign)]
        return max(higher, default=None) or (lookup and lookup.maximum) or spec.maximum

    def _unmapped(self, lookup: Lookup, text: str, location: Location) -> Candidate:
        if self._spec.has_reader:
            return super()._unmapped(lookup, text, location)
        return self._unknown(f"{quoted(text)} stands for no power that is known", location, lookup)

    def _implausible(self, lookup: Lookup, message: str, location: Location) -> Candidate:
        if self._spec.has_reader:
            return super()._implausible(lookup, message, location)
        return self._unknown(message, location, lookup)
