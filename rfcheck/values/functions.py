"""The parts of a function or macro: its names, its parameters and what it returns."""

from rfcheck.values import roles
from rfcheck.values.units import Spot, expression, occurrences, piece

_IMPORTS = ("use_declaration", "using_declaration", "import_from_statement")
_TESTS = ("preproc_if", "preproc_ifdef", "preproc_defined")
_CLASSES = ("field_declaration_list", "impl_item", "trait_item", "class_definition")
_NO_PARAMETERS = ("self_parameter", "keyword_separator", "positional_separator")


def is_mention(name: Spot) -> bool:
    """Whether a function's name is only declared, imported or tested here."""
    if function := roles.function_named(name):
        return not (name.is_broken or _may_be_a_call(function))
    if name.plays("alias") or name.parent.type == "use_as_clause":
        return False
    if name.parent.parent.type == "aliased_import":
        return False
    return name.parent.type in _TESTS or any(above.type in _IMPORTS for above in name.above())


def _may_be_a_call(function: Spot) -> bool:
    """After a macro without a semicolon, `LOCK set(LEVEL);` parses as a prototype."""
    is_inside = function.type == "declaration" and roles.enclosing_function(function) is not None
    returns = function.field("type")
    return is_inside and returns is not None and returns.type != "primitive_type"


def _head(function: Spot) -> Spot:
    """The node that holds a function's name and parameters."""
    while not function.field("parameters") and (inner := function.field("declarator")):
        function = inner
    return function


def name_of(function: Spot) -> str:
    """Empty for a lambda."""
    name = _head(function).field("name", "declarator")
    return roles.last_name(name).text if name else ""


def is_method(function: Spot) -> bool:
    name = _head(function).field("name", "declarator")
    is_inside = any(above.type in _CLASSES for above in function.above())
    return is_inside or (name is not None and name.type == "qualified_identifier")


def is_override(function: Spot) -> bool:
    return any(child.type == "virtual_specifier" for child in _head(function).children)


def class_of(function: Spot) -> str:
    """The Python class that it is a method of."""
    owner = next((above for above in function.above() if above.type == "class_definition"), None)
    return owner.children[0].text if owner else ""


def _listed(function: Spot) -> list[Spot]:
    listed = _head(function).field("parameters")
    return listed.children if listed else []


def _is_self(parameter: Spot) -> bool:
    is_named_so = parameter.text.partition(":")[0] in ("self", "cls") and parameter.unit.language != "c"
    return parameter.type == "self_parameter" or is_named_so


def parameters(function: Spot) -> list[Spot]:
    return [one for one in _listed(function) if one.type not in _NO_PARAMETERS and not _is_self(one)]


def is_keyword_only(parameter: Spot) -> bool:
    listed = parameter.parent.children
    before = listed[: listed.index(parameter)]
    return parameter.unit.language == "python" and any(one.text.startswith("*") for one in before)


def is_given_self(function: Spot, name: Spot) -> bool:
    """Whether a call of a method passes the object first, as `Radio::set(&radio, 4)` does."""
    if not any(_is_self(one) and one.text != "cls" for one in _listed(function)):
        return False
    if name.unit.language == "rust":
        return roles.whole_name(name).type != "field_expression"
    return roles.receiver_of(name)[:1].isupper() and name.parent.children[0].type != "call"


def results(function: Spot) -> list[Spot | None]:
    """None stands for one that does not parse."""
    body = function.field("body", "value")
    if body is None:
        return []
    if function.type == "preproc_function_def":
        taken = tuple(one.text for one in parameters(function))
        return [expression(piece(body.unit.source, body.key[1], body.text, name_of(function), taken))]
    words = (word for word in occurrences(body.unit, "return", body) if word.parent.children)
    returns = [word.parent for word in words if roles.enclosing_function(word) == function]
    return [*returns, *([body] if function.unit.language == "rust" else [])]
