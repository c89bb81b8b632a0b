"""Parsed source, and the places in it where a name stands."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import import_module
from typing import NamedTuple

from tree_sitter import Language, Node, Parser, Tree

from rfcheck.errors import Location
from rfcheck.source.excerpts import locate_offset
from rfcheck.source.facts import language_in, source_of
from rfcheck.source.languages import language_of
from rfcheck.source.statements import Source
from rfcheck.tree.text import File

GRAMMARS = {"c": "tree_sitter_cpp", "rust": "tree_sitter_rust", "python": "tree_sitter_python"}
_STRINGS = ("string_content", "raw_string_content", "string_literal", "system_lib_string", "char_literal")
_OPENING = "void _(){"
_DEEPEST = 200


@dataclass(frozen=True, eq=False)
class Unit:
    """A file, or a piece of one that is parsed by itself, such as the body of a macro."""

    source: Source
    language: str
    tree: Tree
    shift: int = 0
    """What turns an offset in the tree into one in the file."""
    macro: str = ""
    parameters: tuple[str, ...] = ()
    """Of the macro whose body it is."""
    place: Location | None = None
    """Of all of it, if its text is not the file's own."""


class Spot(NamedTuple):
    unit: Unit
    node: Node

    @property
    def type(self) -> str:
        return self.node.type

    @property
    def text(self) -> str:
        return (self.node.text or b"").decode()

    @property
    def path(self) -> str:
        return self.unit.source.file.path

    @property
    def key(self) -> tuple[str, int, int, str]:
        start = self.node.start_byte + self.unit.shift
        return self.path, start, self.node.end_byte + self.unit.shift, self.type

    @property
    def parent(self) -> "Spot":
        """At the top, the node itself."""
        return Spot(self.unit, self.node.parent or self.node)

    @property
    def children(self) -> list["Spot"]:
        return [Spot(self.unit, child) for child in self.node.named_children if child.type != "comment"]

    def field(self, *names: str) -> "Spot | None":
        """The child in the first of these roles that there is."""
        node = next(filter(None, map(self.node.child_by_field_name, names)), None)
        return Spot(self.unit, node) if node else None

    def plays(self, *roles: str) -> bool:
        """Whether it has one of these roles in its parent."""
        return any(self.node in self.parent.node.children_by_field_name(role) for role in roles)

    def above(self) -> Iterator["Spot"]:
        node = self.node.parent
        for _ in range(_DEEPEST):
            if node is None:
                return
            yield Spot(self.unit, node)
            node = node.parent

    def inside(self, other: "Spot") -> bool:
        ours, theirs = self.key, other.key
        return ours[0] == theirs[0] and theirs[1] <= ours[1] < theirs[2]

    @property
    def is_broken(self) -> bool:
        """Whether it lies in something that did not parse, or too deep to tell."""
        above = list(self.above())
        return self.parent.node.has_error or len(above) == _DEEPEST or any(one.node.is_error for one in above)

    @property
    def location(self) -> Location:
        return self.unit.place or locate_offset(self.unit.source, self.key[1], self.key[2])


@cache
def _parser(language: str) -> Parser:
    return Parser(Language(import_module(GRAMMARS[language]).language()))


def _parse(text: str, language: str) -> Tree:
    # One byte for each character, so that offsets are those of the text.
    return _parser(language).parse(text.encode("ascii", "replace").replace(b"\0", b" "))


def has_grammar(layer: File) -> bool:
    return bool(language_of(layer.path)) and language_in(layer) in GRAMMARS


@lru_cache(maxsize=512)
def unit_of(layer: File) -> Unit:
    source, language = source_of(layer), language_in(layer)
    code = source.code
    if language == "rust":  # Without its `!`, `unwrap!(...)` is a call, and its arguments are parsed.
        code = re.sub(r"(?<=\w)!(?=\()", " ", code)
    elif language == "python":  # A body that was only a docstring must not be left empty.
        code = layer.text
    return Unit(source, language, _parse(code, language))


def piece(
    source: Source,
    start: int,
    text: str,
    macro: str = "",
    parameters: tuple[str, ...] = (),
    place: Location | None = None,
) -> Spot:
    """Text that stands at an offset, parsed as the body of a C function. Gives that body."""
    tree = _parse(f"{_OPENING}{text.replace(chr(92), ' ')};}}", "c")
    root = Spot(Unit(source, "c", tree, start - len(_OPENING), macro, parameters, place), tree.root_node)
    return (root.children[0].field("body") if root.children else None) or root


def expression(body: Spot) -> Spot | None:
    """The one expression that a piece holds, if that is all it holds."""
    statements = body.children
    if body.unit.tree.root_node.has_error or len(statements) != 1:
        return None
    is_plain = statements[0].type == "expression_statement" and len(statements[0].children) == 1
    return statements[0].children[0] if is_plain else None


def occurrences(unit: Unit, name: str, within: Spot | None = None) -> Iterator[Spot]:
    """Wherever the name stands outside comments and strings, the bodies of macros included."""
    code = unit.source.code
    start, end = within.key[1:3] if within else (0, len(code))
    word = re.escape(name)  # It comes first, so that `re` can skip to it.
    for match in re.compile(rf"{word}(?<![\w$]{word})(?![\w$])").finditer(code, max(start, 0), end):
        spot = _at(unit, match)
        if spot.type == "preproc_arg" and spot.parent.type in ("preproc_def", "preproc_function_def"):
            macro, listed = spot.parent.field("name"), spot.parent.field("parameters")
            parameters = tuple(child.text for child in listed.children) if listed else ()
            body = piece(unit.source, spot.key[1], spot.text, macro.text if macro else "", parameters)
            spot = _at(body.unit, match)
        if spot.type not in (*_STRINGS, "preproc_arg", "comment") or _is_reflected(spot, name):
            yield spot


def _is_reflected(string: Spot, name: str) -> bool:
    """Whether Python reaches the name through this string."""
    around = string.parent.parent
    holder = around.parent if around.type == "argument_list" else around
    is_lookup = holder.type in ("call", "subscript") and string.text == name
    return is_lookup and holder.children[0].text.endswith(("getattr", "setattr", "globals()", "__dict__"))


def _at(unit: Unit, match: re.Match[str]) -> Spot:
    root = unit.tree.root_node
    return Spot(
        unit, root.descendant_for_byte_range(match.start() - unit.shift, match.end() - unit.shift) or root
    )
