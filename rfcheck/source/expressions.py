"""Expressions of C, Rust and Python in one form, in which no grammar's node names are left."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from rfcheck.errors import Location, quoted
from rfcheck.source import grammars
from rfcheck.source.excerpts import locate_offset
from rfcheck.source.facts import Offset, Source
from rfcheck.source.grammars import children, field, text_of
from rfcheck.source.lexer import is_name, token_pattern

if TYPE_CHECKING:
    from tree_sitter import Node

NUMBER, STRING, NAME, MEMBER, ELEMENT, CALL = "number", "string", "name", "member", "element", "call"
OPERATION, CAST, CHOICE, TABLE, ENTRY, OPAQUE = "operation", "cast", "choice", "table", "entry", "opaque"
ANY = "[]"
"""The key of an element whose index is not known."""

MAX_CHARACTERS = 50_000
_MAX_DEPTH = 60
_FRAMES = {"c": ("int _ = {", "};"), "rust": ("fn f() {", "}"), "python": ("(", ")")}
_TABLES = ("initializer_list", "array_expression", "tuple_expression", "list", "tuple", "dictionary")
_INNER = ("parenthesized_expression", "expression_statement", "else_clause", "return_expression")
_LAST = ("block", "unsafe_block", "match_expression")


class Token(NamedTuple):
    """A token of an expression, which knows where it was written however often it is handed on."""

    text: str
    source: Source
    start: Offset
    rank: int = -1
    """Which of the file's mentions of its name it is. Only a name in code has a rank."""
    is_joined: bool = False
    """Whether it follows the token before it without a space."""
    macro: str = ""
    """The macro in whose body it stands."""
    position: int = -1
    """Which of that macro's parameters it names."""
    place: Location | None = None
    """Its location, where that is not the one of its offset."""
    via: tuple[Location, ...] = ()
    """The lines through which macros brought it here."""
    hidden: tuple[str, ...] = ()
    """The macros that it came out of, which cannot be expanded in it again."""

    @property
    def location(self) -> Location:
        return self.place or locate_offset(self.source, self.start, self.start + len(self.text))


Code = tuple[Token, ...]
"""An expression as it is written. Without tokens, it stands for one that is not understood."""


class Expression(NamedTuple):
    kind: str
    text: str = ""
    """The literal, name, key, operator or type. For `OPAQUE`, why it is not understood."""
    operands: tuple["Expression", ...] = ()
    token: Token | None = None


def code_in(source: Source, start: int, end: int) -> Code:
    """The tokens of a stretch of a file."""
    if end - start > MAX_CHARACTERS:
        return ()
    directive = source.directive_before(start)
    macro = directive if directive and start < directive.end else None
    parameters = (macro and macro.parameters) or ()
    tokens, done = [], -1
    for match in token_pattern(source.language).finditer(source.code, start, end):
        text, at = match[0], match.start()
        if text != "\\":
            rank = bisect_left(source.offsets(text), at) if is_name(text) else -1
            position = parameters.index(text) if text in parameters else -1
            tokens.append(
                Token(text, source, Offset(at), rank, at == done, macro.name if macro else "", position)
            )
        done = match.end()
    return tuple(tokens)


def code_of(text: str, like: Token, parameters: Iterable[str] = ()) -> Code:
    """The tokens of a text that is kept apart from its file, such as a macro's body. All lie at `like`."""
    positions = {name: number for number, name in enumerate(parameters)}
    tokens, done = [], -1
    for match in token_pattern("c").finditer(text[: MAX_CHARACTERS + 1]):
        if match[0] != "\\":
            position = positions.get(match[0], -1)
            tokens.append(
                like._replace(text=match[0], rank=-1, is_joined=match.start() == done, position=position)
            )
        done = match.end()
    return tuple(tokens) if len(text) <= MAX_CHARACTERS else ()


def written(code: Code) -> str:
    return "".join(token.text if token.is_joined else f" {token.text}" for token in code).strip()


def expression_of(code: Code, language: str) -> Expression:
    if len(code) == 1 and is_name(code[0].text):
        return Expression(NAME, code[0].text, token=code[0])
    if len(code) == 1 and code[0].text.isdecimal():
        return Expression(NUMBER, code[0].text, token=code[0])
    text, closing = _FRAMES[language]
    starts = []
    for token in code:
        text += token.text if token.is_joined else f" {token.text}"
        starts.append(len(text) - len(token.text))
    root = grammars.parse(f"{text} {closing}", language)
    frames = children(root)
    if not code or root.has_error or len(frames) != 1:
        return Expression(OPAQUE, "the code there does not parse")
    lowering = _Lowering(code, starts, language)
    if language != "c":
        return lowering.of(field(frames[0], "body") or frames[0])
    listed = children(field(field(frames[0], "declarator"), "value"))
    if len(listed) != 1:
        return Expression(OPAQUE, f"{quoted(written(code), 30)} stands for several values")
    return lowering.of(listed[0])


class _Lowering:
    def __init__(self, code: Code, starts: list[int], language: str) -> None:
        self._code, self._starts, self._language = code, starts, language
        self._depth = 0

    def of(self, node: "Node | None") -> Expression:
        if node is None or self._depth > _MAX_DEPTH:
            return Expression(OPAQUE, "the expression is nested too deeply" if node else "it gives no value")
        self._depth += 1
        found = self._lowered(node, children(node))
        self._depth -= 1
        return found or Expression(OPAQUE, f"{quoted(text_of(node), 30)} is not a constant")

    def _all(self, nodes: Iterable["Node | None"]) -> tuple[Expression, ...]:
        return tuple(map(self.of, nodes))

    def _token(self, node: "Node") -> Token:
        """The last token of a node."""
        return self._code[max(0, bisect_right(self._starts, node.end_byte - 1) - 1)]

    def _lowered(self, node: "Node", parts: list["Node"]) -> Expression | None:
        kind = node.type
        if kind in grammars.NUMBERS:
            return Expression(NUMBER, text_of(node), token=self._token(node))
        if kind in ("string_literal", "string"):
            return Expression(STRING, text_of(node)[1:-1], token=self._token(node))
        if kind in ("identifier", "this", "self") or kind in grammars.PATHS | grammars.TEMPLATES:
            name = grammars.last_name(node)
            return Expression(NAME, text_of(name), token=self._token(name))
        if kind in grammars.MEMBERS:
            return Expression(MEMBER, text_of(parts[-1]), (self.of(parts[0]),), self._token(node))
        if kind in grammars.SUBSCRIPTS:
            return Expression(ELEMENT, key_of(parts[-1]), (self.of(parts[0]),))
        if (kind in _INNER or kind in _LAST) and parts:
            return self.of(parts[-1])
        if kind in ("match_arm", "compound_literal_expression"):
            return self.of(field(node, "value"))
        if kind == "assignment":
            return self.of(field(node, "right"))
        if kind in ("conditional_expression", "if_expression"):
            arms = [parts[0], parts[-1]] if self._language == "python" else parts[-2:]
            return Expression(CHOICE, operands=self._all(arms))
        if kind in ("boolean_operator", "match_block"):
            return Expression(CHOICE, operands=self._all(parts))
        if kind in _TABLES or kind in ("comma_expression", "struct_expression"):
            return self._table(node, parts)
        if kind in ("cast_expression", "type_cast_expression"):
            return Expression(CAST, text_of(field(node, "type")), (self.of(field(node, "value")),))
        if kind in grammars.CALLS:
            return self._call(node)
        if kind in ("unary_expression", "unary_operator"):
            return Expression(OPERATION, text_of(node)[0], self._all(parts))
        if kind in ("binary_expression", "binary_operator"):
            return Expression(OPERATION, text_of(field(node, "operator")), self._all([parts[0], parts[-1]]))
        return None

    def _table(self, node: "Node", parts: list["Node"]) -> Expression:
        if node.type == "struct_expression":
            parts = children(field(node, "body"))
        elif node.type == "comma_expression":
            while parts[-1].type == "comma_expression":
                parts[-1:] = children(parts[-1])
        entries = []
        for part in parts:
            if part.type in grammars.KEYS:
                key = "".join(key_of(one) for one in children(part)[:-1])
                entries.append(Expression(ENTRY, key, (self.of(field(part, "value")),)))
            elif part != field(node, "length"):
                entries.append(self.of(part))
        return Expression(TABLE, operands=tuple(entries))

    def _call(self, node: "Node") -> Expression | None:
        """A call, whose first operand is the function. A cast that is written as a call is a cast."""
        callee, given = field(node, "function"), self._all(children(field(node, "arguments")))
        if callee is None:
            return None
        if callee.type == "primitive_type" and len(given) == 1:
            return Expression(CAST, text_of(callee), given)
        if text_of(field(callee, "name")) == "static_cast" and len(given) == 1:
            return Expression(CAST, text_of(field(callee, "arguments")).strip("<> "), given)
        function = self.of(callee)
        return Expression(CALL, function.text, (function, *given), function.token) if function.token else None


def key_of(node: "Node") -> str:
    """The name or the string that picks an entry of a table, or else `ANY`."""
    if node.type in ("field_designator", "field_identifier"):
        return text_of(node).lstrip(". ")
    match = re.fullmatch(r"""(["'])([\w .-]+)\1""", text_of(node)) if node.type == "string" else None
    return match[2] if match else ANY
