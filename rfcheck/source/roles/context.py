"""Where a mention stands: in which directive, string, class and function, and after which object."""

import re
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from rfcheck.source import grammars
from rfcheck.source import mentions as role
from rfcheck.source.directives import Directive
from rfcheck.source.expressions import Code, code_in
from rfcheck.source.facts import Offset, Source
from rfcheck.source.grammars import children, field, last_name, plays, text_of
from rfcheck.source.mentions import Mention
from rfcheck.source.roles.climb import Climb
from rfcheck.source.roles.declarations import as_declared, as_import, as_type
from rfcheck.source.roles.uses import as_used

if TYPE_CHECKING:
    from tree_sitter import Node

_REFLECTS = re.compile(r"getattr|setattr|delattr|globals\(\)|locals\(\)|vars|__dict__")
_AROUND_AN_OBJECT = grammars.CALLS | grammars.SUBSCRIPTS | {"parenthesized_expression", "pointer_expression"}


class Reach(NamedTuple):
    function: int | None = None
    """The offset of the outermost function around a mention."""
    span: range | None = None
    """The offsets at which a name surely means the local variable that this mention declares."""


def mention_at(source: Source, name: str, start: int) -> tuple[Mention, Reach]:
    plain = Mention(name, role.OTHER, source, Offset(start))
    directive = source.directive_before(start)
    if directive and start < directive.end:
        return _in_directive(plain, directive), Reach()
    at = Climb(plain, _tree_of(source), 0)
    found = _in_code(at)
    return found, _reach(at, found)


@lru_cache(maxsize=256)
def _tree_of(source: Source) -> "Node":
    text = source.text
    if source.language == "rust":  # Without its `!`, `unwrap!(...)` is a call, and its arguments are parsed.
        text = re.sub(r"(?<=\w)!(?=\()", " ", text)
    return grammars.parse(text, source.language)


def _in_directive(plain: Mention, directive: Directive) -> Mention:
    if directive.word.startswith(("if", "elif")):
        return plain._replace(role=role.READS, traits=("in test", "measured"))
    is_definition = directive.word == "define" and directive.name
    if not is_definition or plain.start < directive.body:  # The name of a macro or of a parameter.
        return plain._replace(role=role.PROSE)
    plain = plain._replace(macro=directive.name, is_local=plain.name in (directive.parameters or ()))
    body = directive.text.replace("\\", " ")
    if re.fullmatch(rf"[\s(]*{re.escape(plain.name)}[\s)]*", body):
        head = code_in(plain.source, directive.start, directive.body)
        macro = tuple(token for token in head[2:] if token.text == directive.name)[:1]
        return plain._replace(role=role.READS, traits=("alias",), targets=macro)
    # The grammar leaves the body of a macro whole, so that is parsed apart.
    is_table = body.lstrip().startswith("{") and ";" not in body
    opening, closing = ("int _=", ";") if is_table else ("void _(){", ";}")
    return _in_code(
        Climb(plain, grammars.parse(opening + body + closing, "c"), directive.body - len(opening))
    )


def _in_code(at: Climb) -> Mention:
    is_name = text_of(at.node) == at.found.name
    if at.node.type in grammars.STRINGS:
        return _in_python_string(at) if is_name and at.language == "python" else at.role(role.PROSE)
    at.note(containers=_containers(at), targets=_targets(at))
    _take_qualifiers(at)
    if not is_name or _is_broken(at):
        return at.role(role.OTHER, "broken")
    return as_import(at) or as_type(at) or as_declared(at) or as_used(at)


def _is_broken(at: Climb) -> bool:
    """Whether the code around a name does not parse. The body of what it names does not matter."""
    if any(node.is_error for node in at.chain):
        return True
    if at.plays("name") and field(at.parent, "body"):
        return any(node.is_error for node in at.parent.children)
    return at.parent.has_error


def _in_python_string(at: Climb) -> Mention:
    """A string is prose, unless it is a key or the name is reached through it."""
    at.go_up()
    holder = at.above(2) if at.parent.type == "argument_list" else at.parent
    if holder.type in ("call", "subscript") and _REFLECTS.search(text_of(children(holder)[0])):
        return at.role(role.OTHER, "reflected")
    if holder.type == "pair" and at.plays("key"):
        return at.role(role.KEY, value=at.code(field(holder, "value")))
    if holder.type == "subscript" and plays(holder, at.above(2), "left"):
        is_plain = at.above(2).type == "assignment"
        return at.role(role.KEY, value=at.code(field(at.above(2), "right")) if is_plain else ())
    return at.role(role.PROSE)


def _reach(at: Climb, found: Mention) -> Reach:
    around = at.chain[: at.level]
    if found.role in (role.FUNCTION, role.CLASS):
        around = [node for node in around if field(node, "body") in at.chain]
    functions = [node for node in around if node.type in grammars.FUNCTIONS]
    if not functions:
        return Reach()
    outermost, innermost = functions[0].start_byte, functions[-1]
    if not found.declares or {"extern", "field", "broken"} & set(found.traits):
        return Reach(outermost)
    if at.language == "python":
        return Reach(outermost, range(innermost.start_byte, innermost.end_byte))
    ends = grammars.FUNCTIONS | grammars.BLOCKS | {"block"}
    block = next(node for node in reversed(around) if node.type in ends or node.type.startswith("preproc"))
    other_branch = field(block, "alternative") if block.type.startswith("preproc") else None
    # In Rust, the value in `let a = a + 1` still means the earlier variable.
    start = at.parent.end_byte if at.parent.type == "let_declaration" else found.start
    return Reach(outermost, range(start, other_branch.start_byte if other_branch else block.end_byte))


def _containers(at: Climb) -> tuple[str, ...]:
    names: list[str] = []
    for node in at.chain[:-2]:
        if node.type in grammars.CONTAINERS:
            names += re.findall(r"\w+", text_of(field(node, "name", "type")).partition("<")[0])
        elif node.type == "type_definition":
            names.append(text_of(field(node, "declarator")))
        elif node.type == "function_definition":  # A method that is defined outside its class.
            head = text_of(field(node, "declarator")).partition("(")[0]
            names += re.findall(r"(\w+)(?:<[^<>]*>)?\s*::", head)
    return tuple(names)


def _targets(at: Climb) -> Code:
    """The names that have this one as their type, or that take their type from its value."""
    for steps in range(at.level):
        node, parent = at.above(steps), at.above(steps + 1)
        is_picked_from = parent.type in grammars.MEMBERS and node == children(parent)[0]
        if is_picked_from or node.type in grammars.ARGUMENTS or node == field(parent, "body"):
            return ()
        if node.type == "base_class_clause" or parent.type in ("alias_declaration", "type_item"):
            return () if plays(node, parent, "name") else at.names([field(parent, "name")])
        if parent.type in grammars.ASSIGNS:
            return () if plays(node, parent, "left") else at.names([field(parent, "left")])
        if parent.type in ("init_declarator", "for_range_loop") and plays(node, parent, "value", "right"):
            declaration = at.above(steps + 2) if parent.type == "init_declarator" else parent
            is_untyped = text_of(field(declaration, "type")) == "auto"
            return at.names([field(parent, "declarator")]) if is_untyped else ()
        if plays(node, parent, "type") or (parent.type == "let_declaration" and plays(node, parent, "value")):
            declared = [
                *parent.children_by_field_name("declarator"),
                *parent.children_by_field_name("pattern"),
            ]
            declared += (one for part in parent.children if part.is_error for one in children(part))
            if parent.type in grammars.PARAMETERS:  # The function takes that type too.
                declared += at.above(steps + 3).children_by_field_name("declarator")
            if declared and parent.type != "type_descriptor":
                return at.names(declared)
    return ()


def _take_qualifiers(at: Climb) -> None:
    """Climbs from `name` to `a.b::name<T>`, and notes what stands before it."""
    while at.level:
        kind = at.parent.type
        is_qualified = kind in grammars.MEMBERS | grammars.PATHS and at.plays("name", "field", "attribute")
        is_template = kind in grammars.TEMPLATES and at.node == children(at.parent)[0]
        if not (is_qualified or is_template or kind == "field_designator"):
            return
        if is_qualified and not at.found.access:
            owner = field(at.parent, "argument", "value", "object", "scope", "path")
            at.note(owner=_object_name(owner), access="." if kind in grammars.MEMBERS else "::")
        at.go_up()


def _object_name(owner: "Node | None") -> str:
    """The name in `name`, `a.name[2]`, `(*name)` or `name()`."""
    while owner and owner.type in _AROUND_AN_OBJECT:
        owner = next(iter(children(owner)), None)
    name = text_of(last_name(owner)) if owner else ""
    return name if name.isidentifier() else ""
