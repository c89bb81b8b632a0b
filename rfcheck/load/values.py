"""Turns nodes into located values. Problems are collected, so that one run names them all."""

from collections.abc import Callable, Collection
from typing import Any, TypeVar

from rfcheck.errors import InputError, Location, Problem, quoted, suggest
from rfcheck.load.reading import Reading
from rfcheck.model.device import Band, Spectrum, Value
from rfcheck.parse import quantities
from rfcheck.parse.blanks import refusal
from rfcheck.parse.document import Node
from rfcheck.parse.numbers import Refused
from rfcheck.source.index import TreeIndex

T = TypeVar("T")


class Values:
    """Reads the values of one declaration. What it returns after a problem is never judged."""

    def __init__(self, tree: Reading, index: Callable[[], TreeIndex | None], variant: str = "") -> None:
        self.tree, self.index, self._variant = tree, index, variant
        self.bindings: list[tuple[Node, Callable[[str], float]]] = []
        """The bindings that were resolved, each with the parser of its quantity."""
        self.problems: list[Problem] = []
        self._bound: dict[tuple[Node, int], Value] = {}
        self._read: dict[object, Any] = {}

    def once(self, key: object, read: Callable[[], T]) -> T:
        """The result of `read`, kept by key, so that a value which many modes inherit is read once."""
        if key not in self._read:
            self._read[key] = read()
        found: T = self._read[key]
        return found

    def kept(self, key: str, work_out: Callable[[], T]) -> T:
        """The result of `work_out`, or that of an earlier run if nothing that it consulted has changed."""
        return self.tree.value(f"{self._variant!r} {key}", work_out)

    def refuse(self, message: str, location: Location, fix: str) -> None:
        self.problems.append(Problem(message, location, fix))

    def finish(self) -> None:
        if self.problems:
            raise InputError(*self.problems)

    def parse(self, node: Node, read: Callable[[str], T], stand_in: T) -> T:
        try:
            return read(node.text)
        except Refused as error:
            self.problems.append(refusal(node, error))
            return stand_in

    def value(self, node: Node, read: Callable[[str], float], worst: int = 1) -> Value:
        """The value of a quantity or a binding. For `worst`, see `bindings.resolve`."""
        if not node.fields:
            return Value(self.parse(node, read, 0.0), node.text, node.location)
        if (node, worst) not in self._bound:
            try:
                key = f"{node.key_location[:3]} {node.location[:3]} {read.__name__} {worst}"
                key += f" {node.text_of('assembly')!r}" if node.get("assembly") else ""
                self._bound[node, worst] = self.kept(key, lambda: self._resolve(node, read, worst))
                self.bindings.append((node, read))
            except InputError as error:
                self.problems += error.problems
                self._bound[node, worst] = Value(0.0, "", node.location)
        return self._bound[node, worst]

    def _resolve(self, node: Node, read: Callable[[str], float], worst: int) -> Value:
        if node.get("part"):
            from rfcheck.hardware.binding import resolve_part

            return resolve_part(node, read, worst, self.tree)
        from rfcheck.bindings.resolve import resolve

        return resolve(node, read, worst, self.tree, self.index())

    def optional(self, node: Node | None, read: Callable[[str], float], worst: int = 1) -> Value | None:
        return self.value(node, read, worst) if node else None

    def spectrum(self, node: Node) -> Spectrum:
        return self.once(("spectrum", node), lambda: self._spectrum(node))

    def _spectrum(self, node: Node) -> Spectrum:
        bands = {self.parse(item, quantities.band, Band(1, 1)) for item in node.items}
        return Spectrum(tuple(sorted(bands)), node.location)

    def known(self, kind: str, name: str, location: Location, names: Collection[str]) -> str:
        """Check a reference to something that is declared elsewhere in the file."""
        if name not in names:
            self.refuse(f"there is no {kind} {quoted(name)}", location, suggest(name, names))
        return name
