"""What all the declarations of a repository together say of its files."""

import posixpath
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property

from rfcheck.model.firmware import Acceptance, Firmware, Selector
from rfcheck.parse.document import Node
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
from rfcheck.tree.base import is_within

BY_NAME = ("kconfig", "define", "devicetree", "platformio", "call", "assign")
"""Readers that take a name. A key or a regex says too little outside the files that its binding names."""


class Claims:
    def __init__(self, declarations: Mapping[str, Node]) -> None:
        self.roots = declarations
        self._firmware: dict[str, Firmware] = {
            path: read_firmware(root["firmware"])
            for path, root in declarations.items()
            if root.get("firmware")
        }
        self.folders = [entry.pattern for firmware in self._firmware.values() for entry in firmware.paths]
        self.watch = [entry for firmware in self._firmware.values() for entry in firmware.watch]
        self._watching: dict[str, list[Selector]] = {}

    def watching(self, path: str) -> list[Selector]:
        """The entries of `watch` that cover a file, or some setting in it."""
        if path not in self._watching:
            self._watching[path] = [entry for entry in self.watch if covers(entry, path)]
        return self._watching[path]

    def owners(self, path: str) -> list[str]:
        """The declarations whose product a file belongs to. Without `firmware`, that is all beside them."""
        return [
            declaration
            for declaration in self.roots
            if (
                holds(self._firmware[declaration], path)
                if declaration in self._firmware
                else is_within(path, posixpath.dirname(declaration) or ".")
            )
        ]

    def ignores(self, path: str, names: Iterable[str] = ()) -> Selector | None:
        """One product cannot ignore a file for another to which it belongs."""
        entry = next(filter(None, (ignored(own, path, names) for own in self._firmware.values())), None)
        if entry is None or selects(self.watch, path, names):
            return None
        owners = map(self._firmware.get, self.owners(path))
        return entry if all(own and ignored(own, path, names) for own in owners) else None

    def searches(self, declaration: str, paths: Callable[[], Iterable[str]]) -> bool:
        """Whether a declaration's `firmware` could come upon one of these files. A link may lead anywhere."""
        firmware = self._firmware.get(declaration)
        return firmware is not None and any(
            area_of(firmware).wants(path) or selects(firmware.watch, path) for path in paths()
        )

    def describes(self, name: str) -> bool:
        """Whether some binding looks for this name, in whichever files."""
        return any(is_named(name, pattern) for pattern in self._bound_names)

    @cached_property
    def accepted(self) -> list[Acceptance]:
        return [entry for root in self.roots.values() for entry in read_accepted(root)]

    @cached_property
    def parts(self) -> set[str]:
        """The designators that some binding names."""
        radios = (root.get("radios") for root in self.roots.values())
        return {name.strip().upper() for node in radios for name in _names(node, ("part",))}

    @cached_property
    def _bound_names(self) -> set[str]:
        return {name for root in self.roots.values() for name in _names(root.get("radios"), BY_NAME)}


def _names(node: Node | None, readers: tuple[str, ...]) -> Iterator[str]:
    for key, child in node.fields.items() if node else ():
        # With a keyword for its `argument`, the function has other uses too.
        if key in readers and not child.fields and not (node and node.text_of("argument").isidentifier()):
            yield from (item.text for item in child.items)
        for item in child.items:
            yield from _names(item, readers)
