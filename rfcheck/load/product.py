"""A `*.rf.yaml` file as its devices: one for each build of each variant."""

import json
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cached_property, partial
from typing import TYPE_CHECKING, NamedTuple

from rfcheck.errors import InputError, invalid, quoted, suggest
from rfcheck.load.catalogue import Catalogue
from rfcheck.load.declaration import Sources, build_device, sources_of
from rfcheck.load.grants import with_modules
from rfcheck.load.reading import Reading
from rfcheck.load.schema import check_format, validate
from rfcheck.load.variants import laid_over, with_assembly, with_fields, without_radios, without_waivers_of
from rfcheck.model.build import NO_VARIANT, Target, Variant
from rfcheck.model.device import Device
from rfcheck.parse.document import Node, read_document
from rfcheck.tree.base import Tree

if TYPE_CHECKING:
    from rfcheck.builds.compiled import Compiled
    from rfcheck.builds.project import Named, Project
    from rfcheck.source.build import Build

MAX_VARIANTS = 1000
"""The most devices that one declaration may stand for."""
Progress = Callable[[Sequence[str]], Iterable[str]]


class Choice(NamedTuple):
    """How a command wants declarations to be loaded."""

    variant: str | None = None
    compiled: "Compiled | None" = None
    lists_assumptions: bool = False
    progress: Progress = iter

    @property
    def is_plain(self) -> bool:
        """Whether the devices come out as every command gets them, and so may be kept for the next."""
        return self.variant is None and self.compiled is None and not self.lists_assumptions


EVERY = Choice()


class Failed(NamedTuple):
    variant: Variant
    error: InputError


@dataclass(frozen=True)
class Product:
    path: str
    entries: tuple[Device | Failed, ...]
    variants: tuple[Variant, ...] = (NO_VARIANT,)
    """Every variant, also those that are skipped or were not asked for."""
    targets: tuple[Target, ...] = ()
    """The builds that the project lists, in the build systems that this declaration uses."""
    named: frozenset[Target] = frozenset()
    """Those of them that some variant names."""

    @property
    def devices(self) -> list[Device]:
        return [entry for entry in self.entries if isinstance(entry, Device)]

    def device(self, variant: Variant) -> Device:
        """The device of one variant. If that did not load, its error is raised."""
        entry = next(entry for entry in self.entries if entry.variant.label == variant.label)
        if isinstance(entry, Failed):
            raise entry.error
        return entry


def load_product(tree: Tree, path: str, catalogue: Catalogue, choice: Choice = EVERY) -> Product:
    return read_product(reading_of(tree, choice), path, catalogue, choice)


def reading_of(tree: Tree, choice: Choice) -> Reading:
    return Reading(tree, uses_cache=choice.compiled is None and not choice.lists_assumptions)


def read_product(reading: Reading, path: str, catalogue: Catalogue, choice: Choice) -> Product:
    root = read_document(reading, path)
    check_format(root, "rfcheck")
    validate(merged := with_modules(root, reading), "device")
    sources = sources_of(root, reading, path)
    if root.get("variants") or root.get("build") or choice.compiled:
        return _Line(root, sources, catalogue, choice).product()
    if choice.variant is not None:
        return Product(path, ())
    return Product(path, (_assembled(merged, reading, lambda one: build_device(one, sources, catalogue)),))


def _assembled(
    root: Node, tree: Tree, load: Callable[[Node], Device], *, is_inherited: bool = False
) -> Device:
    """The device, with its parts as they are in its `assembly`. A variant may inherit it and bind no part."""
    root, bindings = with_assembly(root)
    if root.get("assembly") and (bindings or not is_inherited):
        from rfcheck.hardware.binding import check_assembly

        check_assembly(root["assembly"], bindings, tree)
    return load(root)


class _Planned(NamedTuple):
    variant: Variant
    root: Node
    named: "Named | None"
    error: InputError | None = None
    """Why its builds cannot be told."""


class _Line:
    """A declaration with variants or builds."""

    def __init__(self, root: Node, sources: Sources, catalogue: Catalogue, choice: Choice) -> None:
        self._root, self._sources, self._catalogue, self._choice = root, sources, catalogue, choice

    def product(self) -> Product:
        planned = self._planned()
        judged = [one for one in planned if not one.variant.skip]
        if not judged:
            fix = "take `skip` off one, or remove the declaration"
            raise invalid("no variant is left to judge", self._root["variants"].key_location, fix)
        if len(judged) > MAX_VARIANTS:
            message = f"the variants come to more than {MAX_VARIANTS} builds"
            at = (self._root.get("variants") or self._root["build"]).key_location
            raise invalid(message, at, "skip some, or split the declaration")
        labels = Counter(one.variant.label for one in judged)
        if twin := next((one.variant for one in judged if labels[one.variant.label] > 1), None):
            raise invalid(f"two variants are both called {quoted(twin.label)}", twin.location, "rename one")
        for idle in (one.variant for one in planned if one.variant.skip):
            if self._choice.variant == idle.name and not any(one.variant.name == idle.name for one in judged):
                raise invalid(
                    f"the variant {quoted(idle.name)} is skipped", idle.location, "take `skip` off it"
                )
        # A variant's own name goes before another variant's build of that name.
        picked = [one for one in judged if one.variant.name and one.variant.name == self._choice.variant]
        picked = picked or [one for one in judged if one.variant.answers_to(self._choice.variant)]
        chosen = {one.variant.label: one for one in picked}
        if self._choice.compiled and len(chosen) > 1:
            at = (self._root.get("variants") or self._root["build"]).key_location
            fix = f"say which with `--variant`: {suggest('', chosen)}"
            raise invalid("a folder holds one build, and there are several", at, fix)
        entries = tuple(self._entry(chosen[label]) for label in self._choice.progress(list(chosen)))
        builds = [one.named for one in planned if one.named]
        is_whole = builds and not any(one.error for one in planned)
        targets = self._project.targets if is_whole else []
        exact = {(one.system, one.name) for one in builds}
        named = (
            target
            for target in targets
            if target[:2] in exact or any(self._project.is_named(target, one) for one in builds)
        )
        variants = tuple(one.variant for one in planned)
        others = self._project.other_projects() if is_whole else []
        return Product(self._sources.path, entries, variants, (*targets, *others), frozenset(named))

    @cached_property
    def _project(self) -> "Project":
        from rfcheck.builds.project import Project

        if self._sources.problems:
            raise InputError(*self._sources.problems)
        if (shared := self._sources.tree.shared()) is None:
            fix = "add `firmware: .` at the top of this file"
            raise invalid("a build needs `firmware`, to know its sources", self._root.location, fix)
        return Project(*shared, self._sources.path)

    def _planned(self) -> list[_Planned]:
        shared = with_fields(self._root, {k: v for k, v in self._root.fields.items() if k != "variants"})
        found: list[_Planned] = []
        for name, own in (self._root.fields_of("variants") or {"": Node({}, shared.location)}).items():
            root = laid_over(shared, with_fields(own, {k: v for k, v in own.fields.items() if k != "skip"}))
            last = max((leaf.location.line for _, leaf in own.leaves()), default=-1)
            lines = range(own.key_location.line, last + 1)
            variant = Variant(name, "", name, own.key_location, lines, own.text_of("skip"))
            if build := root.get("build"):
                alone = with_fields(shared, shared.fields | {"build": build})
                validate(with_modules(alone, self._sources.tree), "device")
                project = self._project
                try:
                    found += list(self._of_builds(variant, root, build, project))
                except InputError as error:
                    if variant.skip:  # It has no row that could show the error.
                        raise
                    found.append(_Planned(variant, root, None, error))
            else:
                found.append(_Planned(variant, root, None))
        return _without_claimed(found)

    def _of_builds(self, variant: Variant, root: Node, build: Node, project: "Project") -> Iterator[_Planned]:
        builds = project.named(build, is_skipped=bool(variant.skip))
        for named in builds:
            label = variant.name
            if named.pattern or len(builds) > 1:
                label = f"{variant.name}/{named.name}" if variant.name else named.name
            keys = [
                named.system,
                named.name,
                named.keys.fields and named.keys.plain(),
                build.texts_of("defines"),
            ]
            own = variant._replace(
                build=named.name,
                label=label,
                keys=json.dumps(keys),
                pattern=named.pattern,
                build_at=named.keys.location,
            )
            yield _Planned(own, root, named)

    def _entry(self, planned: _Planned) -> Device | Failed:
        try:
            return self._device(planned)
        except InputError as error:
            return Failed(planned.variant, error)

    def _device(self, planned: _Planned) -> Device:
        variant, root, _, error = planned
        if error:
            raise error
        own = self._root.fields_of("variants").get(variant.name) or Node({}, root.location)
        for name, radio in own.fields_of("radios").items():
            if radio.value is None and name not in self._root.fields_of("radios"):
                fix = suggest(name, self._root.fields_of("radios"))
                raise invalid(f"there is no radio {quoted(name)} to remove", radio.key_location, fix)
        if own.get("radios") and not root.fields_of("radios"):
            fix = "keep one, or give the variant `skip`"
            raise invalid("the variant removes every radio", own["radios"].key_location, fix)
        if root.get("radios") and root.get("exposure"):
            root = without_radios(root, self._root["radios"].fields.keys() - root["radios"].fields.keys())
        root = without_waivers_of(root, set(self._root.texts_of("rules")) - set(root.texts_of("rules")))
        validate(root := with_modules(root, self._sources.tree), "device")
        is_inherited = bool(variant.name) and not own.get("assembly")
        load = partial(self._loaded, planned)
        return _assembled(root, self._sources.tree, load, is_inherited=is_inherited)

    def _loaded(self, planned: _Planned, root: Node) -> Device:
        variant = planned.variant
        sources = replace(self._sources, variant=variant.label)
        if planned.named is None and self._choice.compiled is None:
            return replace(build_device(root, sources, self._catalogue), variant=variant)
        from rfcheck.load.built import built_device

        build = self._build(planned)
        return built_device(root, variant, build, sources, self._catalogue, self._choice.lists_assumptions)

    def _build(self, planned: _Planned) -> "Build":
        from rfcheck.builds.project import Named

        node = planned.root.get("build") or Node({}, planned.root.location)
        named = planned.named or Named("defines", "", node)
        return self._project.build(named, node, self._defined, self._choice.compiled)

    @cached_property
    def _defined(self) -> set[str]:
        """The macros under the `defines` of any variant."""
        from rfcheck.builds.defines import name_in

        builds = (one.get("build") for one in (self._root, *self._root.fields_of("variants").values()))
        entries = (entry for build in builds if build for entry in build.items_of("defines"))
        return {name_in(entry) for entry in entries if entry.text}


def _without_claimed(planned: list[_Planned]) -> list[_Planned]:
    """The variants, less each build that only fits a glob, and that another names exactly or skips."""
    exact = {_binary_of(one) for one in planned if one.named and not one.named.pattern}
    skipped = {one.named[:2]: one.named.pattern for one in planned if one.named and one.variant.skip}

    judged: dict[tuple[str, str], list[Variant]] = {}
    for one in planned:
        if one.named and not one.variant.skip:
            judged.setdefault(one.named[:2], []).append(one.variant)

    def is_claimed(own: _Planned, named: "Named") -> bool:
        if own.variant.skip:
            return any(
                fnmatchcase(one.pattern or named.name, named.pattern) for one in judged.get(named[:2], ())
            )
        # A skip that takes in the whole of this glob is for the builds that are left over.
        skip = skipped.get(named[:2], "*")
        return _binary_of(own) in exact or not fnmatchcase(named.pattern, skip)

    return [one for one in planned if not (one.named and one.named.pattern and is_claimed(one, one.named))]


def _binary_of(planned: _Planned) -> tuple[object, ...]:
    """What tells one compiled firmware from another. With other `defines` or config files, it is another."""
    assert planned.named is not None
    system, name, keys, _ = planned.named
    defines = frozenset(planned.root["build"].texts_of("defines"))
    return system, name, defines, keys.texts_of("conf"), keys.texts_of("defaults")
