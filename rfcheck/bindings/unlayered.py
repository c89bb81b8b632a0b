"""A binding without `from`: every setting in the firmware counts, so no file can hide another."""

import re
from collections.abc import Iterator

from rfcheck.bindings.anywhere import everywhere
from rfcheck.bindings.candidates import Candidate, Stack
from rfcheck.bindings.setting import Gap, Reading, unresolved
from rfcheck.bindings.spec import CODE_READERS, Lookup, Quantity, Read, Spec
from rfcheck.errors import InputError, Location, quoted
from rfcheck.source.index import Sign, TreeIndex
from rfcheck.tree.base import Tree
from rfcheck.tree.text import File

_IMAGE = re.compile(r"(?:^|/)(?:sysbuild|child_image)/")
_LAYERING = ("kconfig", "key")


class Unlayered(Stack):
    def __init__(self, spec: Spec, index: TreeIndex, tree: Tree, read: Read) -> None:
        super().__init__(spec, [], tree, read, index)
        self._index = index
        self._readings: dict[tuple[int, str], Reading] = {}
        self._layered: list[Candidate] = []
        """The values in files that the build lays over each other. Only what comes of them counts."""

    def candidates(self) -> list[Candidate]:
        spec = self._spec
        values: list[Candidate] = []
        gaps: list[Gap] = []
        is_called = False
        for lookup in (lookup for lookup in spec.lookups if lookup.role in ("sets", "raises")):
            found, missing = self._look(lookup)
            found = list(map(self._backed_off, found))
            values += found
            if lookup.reader in _LAYERING and self._index.build:
                self._layered += (one for one in found if one.location.path in self._index.build.layered)
            if lookup.role == "sets":
                gaps += [gap for gap in missing if gap.needs_default or (gap.undoes and spec.default)]
            is_called |= bool(found) and lookup.reader in CODE_READERS
        if not ((spec.always_set and is_called) or (values and not gaps and self._is_surely_defined())):
            values = self._with_builds(gaps, values, is_called=is_called)
        return [*values, *self._guards()]

    def _is_surely_defined(self) -> bool:
        """Whether the build surely defines a macro that sets the value, so that the default is not used."""
        lookups = (
            one for one in self._spec.lookups if one.role == "sets" and one.reader in ("define", "platformio")
        )
        return any(
            self._index.surely_defines(name) for one in lookups for name in one.names if "*" not in name
        )

    def _reading(self, lookup: Lookup, guard: str = "") -> Reading:
        if (id(lookup), guard) not in self._readings:
            reading = everywhere(lookup, self._spec, self._index, self._spec.query(lookup, self._tree, guard))
            self._readings[id(lookup), guard] = reading
        return self._readings[id(lookup), guard]

    def _with_builds(self, gaps: list[Gap], values: list[Candidate], *, is_called: bool) -> list[Candidate]:
        """The values, and what the SDK uses in a build that none of the settings reaches."""
        default = self._spec.default
        found = [
            self._stand_in("default", default, gap.reason, gap.location)
            if default and not gap.included
            else self._unknown(gap.reason, gap.location)
            for gap in gaps
        ]
        try:
            stacks = self._every_build()
            builds = (Stack(self._spec, stack, self._tree, self._read, self._index) for stack in stacks)
            built = [one for build in builds for one in build.candidates()]
            if stacks and (values or built):
                return _joined([one for one in values if one not in self._layered] + found, built)
        except InputError as error:
            problem = error.problems[0]
            # A line that its own file does not settle may have been computed from the others.
            lines = {(at.path, at.line) for one in values for at in (one.location, *one.via)}
            is_read = problem.location and (problem.location.path, problem.location.line) in lines
            if self._spec.maximum and not is_read:
                found.append(self._unknown(problem.message, problem.location))
        unreached = self._unreached(is_called=is_called, is_empty=not (values or gaps))
        return [*values, *found, *map(self._backed_off, unreached)]

    def _every_build(self) -> list[list[File]]:
        """The stacks of files that set the value, or leave the default."""
        spec, build = self._spec, self._index.build
        if build and build.outputs:
            return self._compiled(build.outputs)
        if build is None or build.system == "defines":
            is_doubtful = spec.every_build_unless and self._index.matches(
                spec.every_build_unless, in_code=True
            )
            return [] if is_doubtful else self._starting_files()
        own = [[self._tree.file(path, self._sections()) for path in stack] for stack in build.stacks]
        readers = {lookup.reader for lookup in spec.lookups}
        if "kconfig" in readers and build.system != "esphome":
            # Beside the application, another image may have the radio's driver.
            images = [[one] for one in self._index.named(spec.every_build) if _IMAGE.search(one.path)]
            return own + images if build.chip and build.chip.has_network_core else own and own + images
        if build.system == "esphome":
            return own if "key" in readers else []
        return [stack for stack in self._starting_files() if stack[0].path not in build.parts]

    def _compiled(self, configs: tuple[File, ...]) -> list[list[File]]:
        """The images that set the value. If none does, the default counts."""
        stacks = (Stack(self._spec, [file], self._tree, self._read, self._index) for file in configs)
        return [[file] for file, stack in zip(configs, stacks, strict=True) if any(stack.settings())]

    def _sections(self) -> tuple[str, ...]:
        """The sections of an ESPHome file that the binding reads. Without any, it reads the whole."""
        spec = self._spec
        queries = [spec.query(lookup, self._tree) for lookup in spec.lookups if lookup.reader == "key"]
        is_whole = spec.require or not all(query.sections for query in queries)
        return () if is_whole else tuple(name for query in queries for name in query.sections)

    def _starting_files(self) -> list[list[File]]:
        """Each file that a build may start from, alone and below a variant like `NAME.esp32c6`."""
        spec, named = self._spec, self._index.named
        layers = named(spec.every_build)
        if layers:
            layers += named(pattern for pattern, _ in spec.displaces)
        if spec.every_build_with:
            layers += self._index.files(spec.every_build_with, "", ("yaml",), self._sections())
        by_chip = any(lookup.reader == "kconfig" for lookup in spec.lookups)
        variants = named(f"{name}.*" for name in spec.every_build) if layers and by_chip else []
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
        higher = [power for sign, power in spec.maximum_with if self._sign(sign) or self._is_named(sign)]
        return max(higher, default=None) or (lookup and lookup.maximum) or spec.maximum

    def _is_named(self, sign: Sign) -> bool:
        """Whether the name of a config file shows a sign, as that of a board's does."""
        named = self._index.named(f"*{keyword.lower()}*.conf" for keyword in sign.keywords)
        return any(re.search(sign.regex, file.path) for file in named)

    def _unmapped(self, lookup: Lookup, text: str, location: Location) -> Candidate:
        if self._spec.has_reader:
            return super()._unmapped(lookup, text, location)
        return self._unknown(f"{quoted(text)} stands for no power that is known", location, lookup)

    def _implausible(self, lookup: Lookup, message: str, location: Location) -> Candidate:
        if self._spec.has_reader:
            return super()._implausible(lookup, message, location)
        return self._unknown(message, location, lookup)


def _joined(values: list[Candidate], built: list[Candidate]) -> list[Candidate]:
    """The values, with those that a line has only in a build, as when an ESPHome node fills in a package."""

    def lines(one: Candidate) -> set[tuple[str, int, float]]:
        return {(at.path, at.line, one.quantity.number) for at in (one.location, *one.via)}

    known = {line for one in values for line in lines(one)}
    more = [one for one in built if one.fallback or known.isdisjoint(lines(one))]
    filled_in = {one.location for one in more if not one.fallback and one.via}
    return [one for one in values if not (one.stands_in and one.location in filled_in)] + more
