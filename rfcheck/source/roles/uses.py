"""The mentions that use a name: they call it, assign to it, hand it on, or provably only read it."""

import re
from typing import TYPE_CHECKING

from rfcheck.source import grammars
from rfcheck.source import mentions as role
from rfcheck.source.expressions import ANY, key_of
from rfcheck.source.grammars import children, field, plays, text_of
from rfcheck.source.mentions import Mention
from rfcheck.source.roles.climb import Climb

if TYPE_CHECKING:
    from tree_sitter import Node

_COPIES_IN_C = ("init_declarator", "field_declaration", "declaration", "optional_parameter_declaration")
_READS_IN_C = grammars.READS["c"] | {"assignment_expression", "conditional_expression"}


def as_used(at: Climb) -> Mention:
    if at.parent.type in grammars.CALLS and at.plays("function"):
        return at.role(role.CALLS, arguments=at.arguments(field(at.parent, "arguments")))
    if at.parent.type == "field_initializer" and at.language == "c":
        return at.role(role.ASSIGNS, value=at.code(children(at.parent)[-1]), access=".", owner="this")
    if at.parent.type == "shorthand_field_initializer":
        return at.role(role.READS, "shorthand", value=at.code(at.node))
    _take_keys(at)
    parent, kind = at.parent, at.parent.type
    if kind in grammars.KEYS and at.plays(grammars.KEYS[kind][0]) and kind != "pair":
        return at.role(role.KEY, value=at.code(field(parent, "value")))
    if kind in grammars.MEMBERS:  # Only a method is left.
        return at.role(role.PASSED, callee=at.name(children(parent)[-1]))
    if ("assignment" in kind and at.plays("left")) or (kind == "named_expression" and at.plays("name")):
        return _as_assigned(at)
    return _in_c(at) if at.language == "c" else _in_rust_or_python(at)


def _take_keys(at: Climb) -> None:
    """Climbs from `name` to `(name[i].field)`, and notes the keys on the way."""
    keys: list[str] = []
    while at.level:
        parent, kind = at.parent, at.parent.type
        is_first = children(parent)[:1] == [at.node]
        if kind in grammars.SUBSCRIPTS and is_first:
            keys.append(key_of(children(parent)[-1]))
        elif kind in grammars.MEMBERS and is_first and not plays(parent, at.above(2), "function"):
            keys.append(text_of(children(parent)[-1]))
        elif kind in ("pointer_expression", "unary_expression") and text_of(parent.children[0]) == "*":
            keys.append(ANY)
        elif kind not in grammars.HANDS_ON or at.plays("condition"):
            break
        at.go_up()
    at.note(keys=tuple(keys))


def _as_assigned(at: Climb) -> Mention:
    parent = at.parent
    if parent.type not in grammars.ASSIGNS or text_of(field(parent, "operator")) not in ("", "="):
        return at.role(role.OTHER)
    at.note(value=at.code(field(parent, grammars.ASSIGNS[parent.type][1])))
    if at.language != "python" or at.found.access or at.found.keys:
        return at.role(role.ASSIGNS)
    body, owner = at.above(3), at.above(4)
    if owner.type != "class_definition":
        return at.role(role.DECLARES)
    # A dataclass or a named tuple takes its annotated fields in order.
    rows = (one for row in children(body) for one in children(row)[:1] if field(one, "type"))
    names = tuple(text_of(field(one, "left")) for one in rows)
    if at.found.name in names:
        is_derived = text_of(field(owner, "superclasses")) not in ("", "(NamedTuple)")
        at.note(names=() if is_derived else names, targets=at.names([field(owner, "name")]))
    return at.role(role.DECLARES, "field")


def _in_rust_or_python(at: Climb) -> Mention:
    parent, kind = at.parent, at.parent.type
    if kind == "reference_expression":
        is_mutable = any(one.type == "mutable_specifier" for one in children(parent))
        return at.role(role.OTHER if is_mutable else role.READS)
    if kind in grammars.ARGUMENTS and (callee := at.name(field(at.above(2), "function"))):
        is_macro = at.language == "rust" and at.source.text.startswith("!", callee.start + len(callee.text))
        return at.role(role.PASSED, "" if is_macro else "copied", callee=callee, position=0)
    is_unpacked = "assignment" in at.above(2).type and plays(parent, at.above(2), "left")
    if kind not in grammars.READS[at.language] or is_unpacked:
        return at.role(role.OTHER)
    if kind.startswith("for_") and at.plays("right", "value"):
        return at.role(role.READS, keys=(*at.found.keys, ANY))
    return at.role(role.READS, "global" if kind == "global_statement" else "")


def _in_c(at: Climb) -> Mention:
    parent, kind = at.parent, at.parent.type
    if kind == "pointer_expression":
        return _as_address(at)
    if kind in ("argument_list", "initializer_list", "initializer_pair"):
        return _as_passed(at)
    if kind in _COPIES_IN_C:
        return _as_copied_into(at, parent, at.above(2) if kind == "init_declarator" else parent)
    if kind == "for_range_loop":
        at.note(keys=(*at.found.keys, ANY))
        return _as_copied_into(at, parent, parent)
    if kind == "return_statement" and (function := at.nearest(grammars.FUNCTIONS)):
        late_type = text_of(field(function, "declarator")).rpartition(")")[2].partition("->")[2]
        may_be_reference = re.search("&|decltype", late_type + text_of(field(function, "type")))
        return at.role(role.OTHER) if may_be_reference else _as_copied_into(at, function, function)
    if kind == "sizeof_expression":
        return at.role(role.READS, "measured")
    if kind == "binary_expression":  # A stream is read into the name after `>>`.
        is_read = not (text_of(field(parent, "operator")) == ">>" and at.plays("right"))
    elif kind == "cast_expression":
        is_read = "&" not in text_of(field(parent, "type"))
    else:
        is_read = kind in _READS_IN_C
    return at.role(role.READS if is_read else role.OTHER)


def _as_address(at: Climb) -> Mention:
    at.go_up()
    while at.parent.type in ("cast_expression", "parenthesized_expression"):
        at.go_up()
    at.found = at.role(role.OTHER, "address")
    return _as_passed(at) if at.parent.type == "argument_list" else at.found


def _as_passed(at: Climb) -> Mention:
    """A name in the brackets of a call, a constructor or an initialiser."""
    position = children(at.parent).index(at.node) if at.parent.type == "argument_list" else 0
    trait = "designated" if at.parent.type == "initializer_pair" else ""
    while at.above(2).type in ("initializer_list", "initializer_pair"):
        at.go_up()
    holder = at.above(2)
    if holder.type == "call_expression" and (function := field(holder, "function")):
        return _as_given_to(at, function, position)
    if at.source.path.endswith(".c"):  # C has no references.
        return at.role(role.READS)
    if holder.type in ("init_declarator", "field_declaration"):
        return _as_copied_into(at, holder, at.above(3) if holder.type == "init_declarator" else holder, trait)
    named = children(holder)[0] if holder.type == "field_initializer" else field(holder, "type", "left")
    return _as_given_to(at, named, position, "initialises", trait) if named else at.role(role.OTHER)


def _as_copied_into(at: Climb, holder: "Node", declaration: "Node", trait: str = "") -> Mention:
    """A name whose value starts a variable, or is returned. A reference would let that change it."""
    if any(text_of(one) == "const" for one in declaration.children[:3]):
        return at.role(role.READS)
    if any(one.type == "reference_declarator" for one in holder.children_by_field_name("declarator")):
        return at.role(role.OTHER)
    named = field(declaration, "type")
    return _as_given_to(at, named, 0, "initialises", trait) if named else at.role(role.READS)


def _as_given_to(at: Climb, named: "Node", position: int, *traits: str) -> Mention:
    """`named` is a function or a type."""
    text = text_of(named)
    if named.type in ("primitive_type", "sized_type_specifier") or text == "auto":
        return at.role(role.READS)
    if text.startswith("static_cast"):
        return at.role(role.OTHER if "&" in text else role.READS)
    if "initialises" in traits and at.source.path.endswith(".c"):
        return at.role(role.READS)
    if named.type == "type_descriptor" or named.type in grammars.CLASSES | grammars.ENUMS:
        named = field(named, "type", "name") or named
    callee = None if "&" in text else at.name(named)
    return at.role(role.PASSED, *traits, callee=callee, position=position) if callee else at.role(role.OTHER)
