"""A walk up a syntax tree, from a name to the node that decides its role."""

from collections.abc import Collection, Iterable
from typing import TYPE_CHECKING, Any

from rfcheck.source.expressions import Code, Token, code_in
from rfcheck.source.grammars import children, field, last_name, plays, text_of
from rfcheck.source.mentions import Mention

if TYPE_CHECKING:
    from tree_sitter import Node

_SPREADS = {"list_splat": "*", "parameter_pack_expansion": "*", "dictionary_splat": "**"}


class Climb:
    def __init__(self, plain: Mention, root: "Node", shift: int) -> None:
        """`shift` turns an offset in the tree into one in the file."""
        self.found = plain
        """What is known of the mention so far."""
        self.source, self.language, self.shift = plain.source, plain.source.language, shift
        start = plain.start - shift
        leaf = root.descendant_for_byte_range(start, start + len(plain.name)) or root
        self.chain = [root]
        """The nodes from the root down to the name."""
        while self.chain[-1] != leaf and (child := self.chain[-1].child_with_descendant(leaf)):
            self.chain.append(child)
        self.level = len(self.chain) - 1

    @property
    def node(self) -> "Node":
        return self.chain[self.level]

    @property
    def parent(self) -> "Node":
        return self.above(1)

    def above(self, steps: int) -> "Node":
        return self.chain[max(0, self.level - steps)]

    def go_up(self) -> None:
        self.level -= 1

    def nearest(self, kinds: Collection[str]) -> "Node | None":
        return next((node for node in reversed(self.chain[: self.level]) if node.type in kinds), None)

    def plays(self, *fields: str) -> bool:
        """Whether the node stands in one of these fields of its parent."""
        return plays(self.node, self.parent, *fields)

    def note(self, **facts: Any) -> None:
        self.found = self.found._replace(**facts)

    def role(self, role: str, *traits: str, **facts: Any) -> Mention:
        """The mention, with its role and what else is known of it."""
        return self.found._replace(role=role, traits=(*self.found.traits, *filter(None, traits)), **facts)

    def code(self, node: "Node | None") -> Code | None:
        """The tokens of a node. It has none if it does not parse."""
        if node is None:
            return None
        if node.has_error:
            return ()
        return code_in(self.source, node.start_byte + self.shift, node.end_byte + self.shift)

    def names(self, nodes: Iterable["Node | None"]) -> Code:
        """The last name in each of these nodes."""
        names = (last_name(node) for node in nodes if node)
        return tuple(token for name in names if not name.named_children for token in self.code(name) or ())

    def name(self, node: "Node | None") -> Token | None:
        return next(iter(self.names([node])), None)

    def arguments(self, listed: "Node | None") -> tuple[tuple[str, Code], ...]:
        """The arguments in a list, as `Mention.arguments` holds them."""
        if listed and listed.type == "generator_expression":
            return (("", ()),)
        if listed and listed.type == "initializer_list":
            return (("", self.code(listed) or ()),)
        return tuple(map(self._argument, children(listed)))

    def _argument(self, node: "Node") -> tuple[str, Code]:
        if node.type == "keyword_argument":
            return text_of(field(node, "name")), self.code(field(node, "value")) or ()
        spread = "*" if text_of(node) == "__VA_ARGS__" else _SPREADS.get(node.type, "")
        return spread, self.code(node) or ()
