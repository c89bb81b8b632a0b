"""What all the declarations of a repository together say of its files."""

import posixpath
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property

from rfcheck.errors import InputError
from rfcheck.model.firmware import Acceptance, Firmware, Selector
from rfcheck.parse.document import Node, read_document
from rfcheck.source.firmware import (
    area_of,
    covers,
    holds,
    ignored,
    is_named,
    read_accepted,
    read_firmware,
    selects,
)
from rfcheck.tree.base import beside, is_within
from rfcheck.tree.disk import DiskTree
from rfcheck.tree.snapshot import Snapshot

BY_NAME = ("kconfig", "define", "devicetree", "platformio", "call", "assign")
"""Readers that take a name. A key or a regex says too little outside the files that its binding names."""


class Claims:
    def __init__(self, declarations: Mapping[str, Node]) -> None:
        self.roots = declarations
        self.firmware: dict[str, Firmware] = {
            path: read_firmware(root["firmware"])
            for path, root in declarations.items()
            if root.get("firmware")
        }
        self.watch = [entry for firmware in self.firmware.values() for entry in firmware.watch]
        self._watching: dict[str, list[Selector]] = {}

    def watching(self, path: str) -> list[Selector]:
        """The entries of `watch` that cover a file, or some setting in it."""
        if path not in self._watching:
            self._watching[path] = [entry for entry in self.watch if covers(entry, path)]
        return self._watching[path]

    def enters(self, path: str) -> bool:
        """Whether a file or a folder is looked at."""
        return self.ignores(path) is None

    def owners(self, path: str) -> list[str]:
        """The declarations whose product a file belongs to. Without `firmware`, that is all beside them."""
        return [
            declaration
            for declaration in self.roots
            if (
                holds(self.firmware[declaration], path)
                if declaration in self.firmware
                else is_within(path, posixpath.dirname(declaration) or ".")
            )
        ]

    def built_from(self, path: str, name: str) -> list[str]:
        """The declarations whose `firmware` holds a file, and does not ignore this setting in it."""
        return [
            one for one, own in self.firmware.items() if holds(own, path) and not ignored(own, path, [name])
        ]

    def accepted_for(self, path: str) -> list[Acceptance]:
        """The entries that may answer for a file. Any product may sign for one that belongs to none."""
        owners = self.owners(path) if self.accepted else []
        return [entry for entry in self.accepted if not owners or entry.location.path in owners]

    def ignores(self, path: str, names: Iterable[str] = ()) -> Selector | None:
        """The entry that ignores a file. One product cannot ignore it for another to which it belongs."""
        entry = next(filter(None, (ignored(own, path, names) for own in self.firmware.values())), None)
        if entry is None or selects(self.watch, path, names):
            return None
        owners = map(self.firmware.get, self.owners(path))
        return entry if all(own and ignored(own, path, names) for own in owners) else None

    def searches(self, declaration: str, paths: Iterable[str]) -> bool:
        """Whether a declaration's `firmware` could come upon one of these files."""
        firmware = self.firmware.get(declaration)
        return firmware is not None and any(
            (holds(firmware, path) and area_of(firmware).wants(path)) or selects(firmware.watch, path)
            for path in paths
        )

    def describes(self, name: str) -> bool:
        """Whether some binding looks for this name, in whichever files."""
        return any(is_named(name, pattern) for pattern in self._bound_names)

    @cached_property
    def accepted(self) -> list[Acceptance]:
        return [entry for root in self.roots.values() for entry in read_accepted(root)]

    @cached_property
    def modules(self) -> set[str]:
        """The files of modules. They are a part of their declarations, and hold no settings."""
        radios = (radio for node in self._radios if node for radio in node.fields.values())
        return {beside(one.location.path, one.text_of("module")) for one in radios if one.text_of("module")}

    @cached_property
    def parts(self) -> set[str]:
        """The designators that some binding names."""
        return {name.strip().upper() for node in self._radios for name in _names(node, ("part",))}

    @cached_property
    def _bound_names(self) -> set[str]:
        return {name for node in self._radios for name in _names(node, BY_NAME)}

    @property
    def _radios(self) -> Iterator[Node | None]:
        """The key `radios` of every declaration and variant."""
        for root in self.roots.values():
            yield from (one.get("radios") for one in (root, *root.fields_of("variants").values()))


def claims_of(tree: DiskTree | Snapshot) -> Claims:
    """A declaration that does not parse claims nothing. It is reported when it is judged."""
    roots = {}
    for path in tree.declarations():
        with suppress(InputError):
            roots[path] = read_document(tree, path)
    return Claims(roots)


def _names(node: Node | None, readers: tuple[str, ...]) -> Iterator[str]:
    for key, child in node.fields.items() if node else ():
        # With a keyword for its `argument`, the function has other uses too.
        if key in readers and not child.fields and not (node and node.text_of("argument").isidentifier()):
            yield from (item.text for item in child.items)
        for item in child.items:
            yield from _names(item, readers)
