"""The mentions that bring a name into being: imports, types, variables, functions and parameters.

Each of the public functions gives None for a mention that is not of its kind.
"""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from rfcheck.source import grammars
from rfcheck.source import mentions as role
from rfcheck.source.expressions import ANY, Code, Token, code_of
from rfcheck.source.grammars import children, field, last_name, plays, text_of
from rfcheck.source.mentions import Function, Mention, Parameter
from rfcheck.source.roles.climb import Climb

if TYPE_CHECKING:
    from tree_sitter import Node

_NO_PARAMETERS = ("self_parameter", "keyword_separator", "positional_separator")
_NO_BASES = re.compile(r"<.*>|\b(?:public|private|protected|virtual)\b|\w+::")
_MAY_CHANGE = {"pointer_declarator", "reference_declarator", "mut_pattern"}


def as_import(at: Climb) -> Mention | None:
    statement = at.nearest(grammars.IMPORTS)
    if statement is None or at.plays("alias"):
        return None
    if at.parent.type == "use_as_clause" or at.above(2).type == "aliased_import":
        return at.role(role.READS)  # From here on, it has another name.
    module = text_of(field(statement, "module_name")).rpartition(".")[2]
    return at.role(role.IMPORTS, "module" if statement.type == "import_statement" else "", owner=module)


def as_type(at: Climb) -> Mention | None:
    parent, kind = at.parent, at.parent.type
    if kind in grammars.CLASSES | grammars.ENUMS and at.plays("name") and field(parent, "body"):
        return _as_class(at)
    if kind in grammars.ALIASES and at.plays("declarator", "name"):
        meant = field(parent, "type")
        if meant and field(meant, "body"):
            return at.role(role.CLASS, "enum" if meant.type in grammars.ENUMS else "")
        return at.role(role.CLASS, "alias", type=text_of(meant))
    literal = at.above(2) if kind == "type_descriptor" else parent
    if literal.type == "compound_literal_expression":
        return at.role(role.CALLS, arguments=at.arguments(field(literal, "value")))
    if kind == "new_expression" and at.plays("type"):
        return at.role(role.CALLS, arguments=at.arguments(field(parent, "arguments")))
    # The grammar takes a name for a type wherever it may be one, as in `sizeof(a)` or `T a(b)`.
    if at.chain[-1].type in ("type_identifier", "namespace_identifier"):
        may_be_argument = kind == "parameter_declaration" and not field(parent, "declarator")
        return at.role(role.OTHER if may_be_argument else role.TYPE)
    return at.role(role.TYPE) if kind in grammars.PATHS or kind == "type" else None


def _as_class(at: Climb) -> Mention:
    listed = [
        text_of(one) for one in children(at.parent) if one.type in ("base_class_clause", "argument_list")
    ]
    bases = tuple(re.findall(r"\w+", _NO_BASES.sub("", " ".join(listed))))
    rows = [row for row in children(field(at.parent, "body")) if row.type == "field_declaration"]
    has_reference = any(one.type == "reference_declarator" for row in rows for one in children(row))
    is_enum = at.parent.type in grammars.ENUMS
    return at.role(role.CLASS, "enum" if is_enum else "", "reference" if has_reference else "", names=bases)


def as_declared(at: Climb) -> Mention | None:
    level, shapes = at.level, []
    while at.parent.type in grammars.DECLARATORS and not at.plays("size"):
        at.go_up()
        shapes.append(at.node)
    kind = at.parent.type
    if kind == "function_declarator" or (kind.startswith("function_") and at.plays("name")):
        return _as_function(at)
    is_default = at.plays("value", "default_value")
    if kind in grammars.PARAMETER_LISTS or (kind in grammars.PARAMETERS and not is_default):
        return _as_parameter(at)
    is_pattern = kind.endswith("_pattern") and kind != "as_pattern" and not at.plays("type", "condition")
    is_pattern = is_pattern or at.above(2).type in ("as_pattern_target", "case_pattern")
    if is_pattern and at.language == "rust" and at.found.name[0].isupper():
        return at.role(role.READS)  # A constant is matched, and not bound.
    if is_pattern or kind in grammars.UNPACKS or (kind in grammars.BINDS and at.plays(grammars.BINDS[kind])):
        return at.role(role.ASSIGNS if at.found.access else role.DECLARES, value=())
    if kind in grammars.DECLARES and at.plays(grammars.DECLARES[kind][0], "name"):
        return _as_enumerator(at) if kind in ("enumerator", "enum_variant") else _as_variable(at, shapes)
    at.level = level
    return None


def _as_variable(at: Climb, shapes: list["Node"]) -> Mention:
    """`shapes` are the declarators around the name, such as `*` and `[]`."""
    parent, is_field = at.parent, at.parent.type == "field_declaration"
    declaration = at.above(2) if parent.type == "init_declarator" else parent
    value = field(parent, grammars.DECLARES[parent.type][1])
    if is_field:  # Each of several fields has its value right after it.
        following = at.node.next_named_sibling
        value = following if following and plays(following, parent, "default_value") else None
    words = {text_of(one) for one in declaration.children if one.end_byte - one.start_byte < 10}
    kinds, named = {shape.type for shape in shapes}, field(declaration, "type")
    if at.language == "c":
        is_const = bool(words & {"const", "constexpr"}) and "volatile" not in words
    else:
        is_const = "mut" not in words and value is not None
    traits = {
        "const": is_const and not kinds & _MAY_CHANGE,
        "static": "static" in words,
        "extern": "extern" in words,
        "field": is_field,
        "reference": "reference_declarator" in kinds and "const" not in words,
        "pointer": "pointer_declarator" in kinds,
        "padded": _is_padded(shapes, value, named),
        "in class": at.above(3).type == "class_specifier",
    }
    found = at.role(role.DECLARES, *filter(traits.get, traits), value=at.code(value), type=_type_name(named))
    return _with_struct(at, found) if is_field and at.language == "c" else found


def _is_padded(shapes: list["Node"], value: "Node | None", named: "Node | None") -> bool:
    """Whether the initialiser of a table may leave entries at zero."""
    arrays = [shape for shape in shapes if shape.type == "array_declarator"]
    if value is None or not (arrays or "array<" in text_of(named)):
        return False
    size = text_of(field(arrays[0], "size")) if arrays else text_of(named).rpartition(",")[2].strip(" >")
    entries = children(value)
    return size not in ("", str(len(entries))) or any(one.type.startswith("initializer_") for one in entries)


def _with_struct(at: Climb, found: Mention) -> Mention:
    """A field, with those that an initialiser fills in order, and the names that their struct goes by."""
    struct = at.nearest(grammars.CLASSES)
    tag, rows = field(struct, "name"), children(field(struct, "body"))
    heads = (field(row, "declarator") for row in rows if row.type in ("function_definition", "declaration"))
    if struct is None or any(head and text_of(last_name(head)) == text_of(tag) for head in heads):
        return found  # Its constructors give it its values.
    is_unsure = struct.has_error or any(row.type.startswith("preproc") for row in rows)
    is_unsure = is_unsure or any(one.type == "base_class_clause" for one in children(struct))
    around = at.chain[at.chain.index(struct) - 1]
    users = at.names([tag, *around.children_by_field_name("declarator")])
    return found._replace(names=() if is_unsure else tuple(_fields(rows)), targets=users)


def _fields(rows: list["Node"]) -> Iterator[str]:
    """The names of a struct's fields. One that may take several entries of an initialiser ends in `ANY`."""
    for row in rows:
        if row.type != "field_declaration" or text_of(row).startswith("static"):
            continue
        for one in row.children_by_field_name("declarator") or [row]:
            takes_several = one.type == "array_declarator" or text_of(row).startswith("struct")
            if one.type != "function_declarator":
                yield text_of(last_name(one)) + (ANY if takes_several else "")


def _as_enumerator(at: Climb) -> Mention:
    if value := field(at.parent, "value"):
        return at.role(role.DECLARES, "const", "enumerator", value=at.code(value))
    return at.role(role.DECLARES, "const", "enumerator", "counted", value=_counted(at))


def _counted(at: Climb) -> Code:
    """The value of an enumerator that has none of its own. An `#if` may hide how many come before it."""
    listed, here = at.above(2), Token("", at.source, at.found.start)
    if listed.type.startswith("preproc") or listed.has_error:
        return ()
    entries = children(listed)
    before = entries[: entries.index(at.parent)]
    for distance, entry in enumerate(reversed(before), 1):
        if entry.type != at.parent.type:
            return ()
        if value := field(entry, "value"):
            return (*code_of("(", here), *(at.code(value) or ()), *code_of(f") + {distance}", here))
    return code_of(str(len(before)), here)


def _as_function(at: Climb) -> Mention:
    at.go_up()
    head = at.node
    while at.node.type.endswith("_declarator") and at.level:
        at.go_up()
    function, named = at.node, field(at.node, "type", "return_type")
    if function.type == "declaration" and at.nearest(grammars.FUNCTIONS):
        # `int level(BASE);` parses as a prototype. So does `LOCK set(LEVEL);`, with a macro for `LOCK`.
        if named is None or named.type == "primitive_type":
            return at.role(role.FUNCTION, value=(), type=text_of(named))
        given = at.arguments(field(head, "parameters"))
        return at.role(role.DECLARES, value=(), arguments=given, type=text_of(named))
    found = _signature(at, function, head)
    if body := field(function, "body"):
        found = found._replace(results=((),) if _wrappers(function) else tuple(_results(at, function, body)))
    return at.role(role.FUNCTION, function=found, type="" if at.language == "python" else _type_name(named))


def _decorators(function: "Node") -> set[str]:
    return {text_of(one) for one in children(function.parent)[:-1] if one.type == "decorator"}


def _wrappers(function: "Node") -> set[str]:
    """The decorators that may change what a function takes and gives."""
    return _decorators(function) - {"@staticmethod", "@classmethod"}


def _signature(at: Climb, function: "Node", head: "Node") -> Function:
    listed, decorators = children(field(head, "parameters")), _decorators(function)
    around = function.parent and function.parent.parent
    if at.language == "python":
        owner = around and (around.parent if decorators else around)
        has_self = bool(owner and owner.type == "class_definition" and "@staticmethod" not in decorators)
    else:
        has_self = bool(listed) and listed[0].type == "self_parameter"
    name = field(head, "name", "declarator")
    overrides = field(around, "trait") or any(one.type == "virtual_specifier" for one in children(head))
    return Function(
        name=text_of(name and last_name(name)),
        parameters=tuple(_parameters(at, listed[1:] if has_self else listed)),
        takes_self=has_self and "@classmethod" not in decorators,
        has_other_callers=bool(name is None or overrides or _wrappers(function)),
    )


def _parameters(at: Climb, listed: list["Node"]) -> Iterator[Parameter]:
    is_keyword_only = False
    for one in listed:
        text = text_of(one).partition("=")[0]
        is_keyword_only = is_keyword_only or (at.language == "python" and text.startswith("*"))
        if one.type not in _NO_PARAMETERS:
            yield Parameter(
                name=text_of(last_name(one)),
                type=_type_name(field(one, "type")),
                default=at.code(field(one, "default_value", "value")),
                is_reference="&" in text or "..." in text,
                is_const=re.search(r"^const | const ?&", text) is not None,
                is_keyword_only=is_keyword_only,
            )


def _results(at: Climb, function: "Node", body: "Node") -> Iterator[Code]:
    """What each `return` in a function gives. Those of the functions inside it only add values."""
    if at.language == "rust":
        yield at.code(body) or ()
    for start in (offset - at.shift for offset in at.source.offsets("return")):
        is_inside = body.start_byte <= start < body.end_byte
        word = body.descendant_for_byte_range(start, start + len("return")) if is_inside else None
        if word is None or word.type in grammars.STRINGS:
            continue
        if word.type != "return" or word.parent is None or word.parent.has_error:
            yield ()
        elif values := children(word.parent):
            yield at.code(values[-1]) or ()
    if function.has_error:
        yield ()


def _as_parameter(at: Climb) -> Mention:
    if at.parent.type in grammars.PARAMETERS:
        at.go_up()
    type_name, head = _type_name(field(at.node, "type")), at.above(2)
    if at.parent.type not in grammars.PARAMETER_LISTS or head.type == "catch_clause":
        return at.role(role.DECLARES, "template", value=())
    function = head
    while function.type.endswith("_declarator") and function.parent:
        function = function.parent
    signature = _signature(at, function, head)
    at.note(function=signature, is_local=True, type=type_name)
    if at.language == "python":  # A hint converts nothing.
        at.note(type="", names=tuple(re.findall(r"\w+", type_name)))
    names = [one.name for one in signature.parameters]
    if not field(function, "body"):
        return at.role(role.PROSE, value=())
    if at.found.name not in names:
        return at.role(role.DECLARES, value=())
    position = names.index(at.found.name)
    own = signature.parameters[position]
    return at.role(
        role.PARAMETER, "reference" if own.is_reference and not own.is_const else "", position=position
    )


def _type_name(node: "Node | None") -> str:
    """The text of a type. One that is defined on the spot has only its tag."""
    return text_of(field(node, "name") if field(node, "body") else node)
