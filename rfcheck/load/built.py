"""A device whose values are read from the files of one build."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

from rfcheck.bindings.spec import preset, preset_ids, runs_on
from rfcheck.errors import InputError, invalid, quoted
from rfcheck.load.catalogue import Catalogue
from rfcheck.load.declaration import Sources, build_device
from rfcheck.load.reading import Reading
from rfcheck.load.variants import without_radios
from rfcheck.model.build import Recipe, Variant
from rfcheck.model.device import Device
from rfcheck.parse.document import Node
from rfcheck.source.build import Build
from rfcheck.source.built import BuiltIndex
from rfcheck.source.index import TreeIndex

_MOST_TRIED = 300
"""The most names that are tried one by one, to see which of them a value rests on."""


def built_device(
    root: Node,
    variant: Variant,
    build: Build,
    sources: Sources,
    catalogue: Catalogue,
    lists_assumptions: bool,
) -> Device:
    whole, left_out = sources.index, _impossible_radios(build, root)
    assert whole is not None  # A build is refused without `firmware`.
    if len(left_out) == len(root["radios"].fields):
        message = (
            f"the build {quoted(build.name)} can have none of the radios: {next(iter(left_out.values()))}"
        )
        raise invalid(message, build.declared_at, "declare the radios that it has, or give it `skip`")
    root = without_radios(root, left_out)
    device = build_device(root, replace(sources, built=lambda: BuiltIndex(whole, build)), catalogue)
    assumed = _assumptions(device, whole, build, root, sources, catalogue) if lists_assumptions else ()
    flags = frozenset((one.name, one.body) for one in (*build.flags.values(), *build.some_flags))
    own = variant._replace(
        recipe=Recipe(flags, (build.selection, *build.include_path)),
        chip=_chip_of(build),
        left_out=tuple(left_out.items()),
        doubts=build.doubts,
        assumed=tuple(assumed),
    )
    return replace(device, variant=own, is_built_from=_membership(whole, build))


def _chip_of(build: Build) -> str:
    return (build.chip.name or build.chip.family) if build.chip else ""


def _impossible_radios(build: Build, root: Node) -> dict[str, str]:
    """Each radio that a build cannot have, with the reason."""
    left_out = {}
    for name, radio in root["radios"].fields.items():
        modes = (radio, *radio.fields_of("modes").values())
        powers = [
            mode[key]
            for mode in modes
            for key in ("power", "eirp", "erp", "chains", "table")
            if mode.get(key)
        ]
        presets = [power.text_of("preset").lower() for power in powers]
        if presets and not any(one not in preset_ids() or runs_on(one, build) for one in presets):
            keys = preset(presets[0])
            where = f"on the {_chip_of(build)}" if keys.get("chips") else "without Zephyr"
            left_out[name] = f"{keys['title'].text} cannot run {where}"
    return left_out


def _membership(whole: TreeIndex, build: Build) -> Callable[[str, int], bool]:
    index = cache(lambda: BuiltIndex(whole, build))

    def holds(path: str, offset: int) -> bool:
        source = whole.source(path) if path in whole.blob_ids and whole.area.wants(path) else None
        return source is None or index().takes(source, offset)

    return holds


def _assumptions(
    device: Device, whole: TreeIndex, build: Build, root: Node, sources: Sources, catalogue: Catalogue
) -> Iterator[str]:
    """A sentence for each name that was taken to be undefined, and without which a value would differ."""

    def differences(other: BuiltIndex) -> list[str]:
        fresh = replace(sources, tree=Reading(sources.tree, uses_cache=False), built=lambda: other)
        try:
            loaded = build_device(root, fresh, catalogue)
        except InputError:
            return ["a value could not be computed"]
        return [
            f"the {key} of {mode.label} would be {new.text}"
            for mode, again in zip(device.transmitters, loaded.transmitters, strict=False)
            for (key, old), (_, new) in zip(mode.values, again.values, strict=False)
            if old.binding and old.number != new.number
        ]

    plain = BuiltIndex(whole, build)
    differences(plain)  # Reading the values again fills in the names.
    names = list(plain.preprocessor.assumed)
    if not (together := differences(BuiltIndex(whole, build, lambda _: True))):
        return
    each = {name: differences(BuiltIndex(whole, build, name.__eq__)) for name in names[:_MOST_TRIED]}
    for name, found in each.items():
        if found:
            yield f"`{name}` is taken to be undefined. If something outside the sources sets it, {found[0]}."
    if not any(each.values()) or len(names) > _MOST_TRIED:
        yield f"These are taken to be undefined: {', '.join(names)}. If several are set, {together[0]}."
