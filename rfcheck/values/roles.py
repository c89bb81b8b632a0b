"""What an occurrence of a name does: it is called, given a value, declared or only read."""

from typing import NamedTuple

from rfcheck.values.units import Spot, expression, piece

CALLS = ("call_expression", "call")
MEMBERS = ("field_expression", "attribute")
FUNCTIONS = ("function_definition", "function_item", "lambda_expression", "closure_expression", "lambda")
_PATHS = ("qualified_identifier", "scoped_identifier", "template_function", "template_method")
_SUBSCRIPTS = ("subscript_expression", "subscript", "index_expression")
_DECLARATORS = ("array_declarator", "pointer_declarator", "reference_declarator", "attributed_declarator")
_PARAMETERS = (
    "parameter_declaration",
    "optional_parameter_declaration",
    "parameter",
    "parameters",
    "typed_parameter",
    "default_parameter",
    "typed_default_parameter",
    "closure_parameters",
    "lambda_parameters",
)
# The parent's type, the role of the name in it, and the role of the value.
_GIVES = {
    "assignment_expression": ("left", "right"),
    "assignment": ("left", "right"),
    "named_expression": ("name", "value"),
    "init_declarator": ("declarator", "value"),
    "field_declaration": ("declarator", "default_value"),
    "declaration": ("declarator", "value"),
    "initializer_pair": ("designator", "value"),
    "keyword_argument": ("name", "value"),
    "enumerator": ("name", "value"),
    "enum_variant": ("name", "value"),
    "let_declaration": ("pattern", "value"),
    "const_item": ("name", "value"),
    "static_item": ("name", "value"),
    "field_initializer": ("field", "value"),
}
_ALTERS = {
    "update_expression": "argument",
    "compound_assignment_expr": "left",
    "augmented_assignment": "left",
    "for_range_loop": "declarator",
    "for_statement": "left",
    "for_in_clause": "left",
    "for_expression": "pattern",
    "let_condition": "pattern",
    "aliased_import": "alias",
    "use_as_clause": "alias",
    "const_parameter": "name",
    "lambda_capture_initializer": "left",
}
_UNPACKS = ("pattern_list", "as_pattern_target", "structured_binding_declarator", "token_tree")

GIVEN, DECLARED, PARAMETER, READ, ALTERED = "given", "declared", "parameter", "read", "altered"


class Role(NamedTuple):
    kind: str
    whole: Spot
    """The name with its object, path or subscript."""
    value: Spot | None = None
    """What it is given; for a parameter, its default."""

    @property
    def declares(self) -> bool:
        assigns = ("assignment_expression", "compound_assignment_expr", "field_initializer")
        return self.kind in (DECLARED, PARAMETER) or (
            self.kind == GIVEN and self.whole.parent.type not in assigns
        )


def whole_name(name: Spot) -> Spot:
    """`a.b::name<T>` for `name`."""
    while True:
        parent = name.parent
        is_last = name.plays("name", "field", "attribute") and parent.type in (*MEMBERS, *_PATHS)
        is_wrapped = parent.type in ("dependent_name", "field_designator")
        if not (is_last or is_wrapped or (parent.type == "generic_function" and name.plays("function"))):
            return name
        name = parent


def last_name(spot: Spot) -> Spot:
    """`name` for `a.b::name<T>`."""
    while spot.type in (*MEMBERS, *_PATHS, "generic_function", "dependent_name") and spot.children:
        spot = spot.field("name", "field", "attribute", "function") or spot.children[-1]
    return spot


def receiver_of(name: Spot) -> str:
    """The last name of the object or class before a name. Empty if it stands alone."""
    whole = whole_name(name)
    owner = whole.field("argument", "value", "object", "scope", "path") if whole != name else None
    while owner and owner.type in (*CALLS, *_SUBSCRIPTS, "parenthesized_expression", "pointer_expression"):
        owner = next(iter(owner.children), None)
    return last_name(owner).text if owner else ""


def call_of(name: Spot) -> Spot | None:
    whole = whole_name(name)
    return whole.parent if whole.parent.type in CALLS and whole.plays("function") else None


def sound_call_of(name: Spot) -> Spot | None:
    """The call, if all of it parses."""
    call = call_of(name)
    return None if call is None or call.node.has_error or name.is_broken else call


def callee_of(call: Spot) -> str:
    return last_name(call.field("function") or call).text.strip("() ")


def braces_of(macro: Spot) -> Spot | None:
    """The initialiser that a macro stands for."""
    body, listed = macro.field("value"), macro.field("parameters")
    if body is None or not body.text.startswith("{"):
        return None
    taken = tuple(one.text for one in listed.children) if listed else ()
    statement = expression(
        piece(body.unit.source, body.key[1] - 2, f"_={body.text}", macro.children[0].text, taken)
    )
    return statement.field("right") if statement else None


def function_named(name: Spot) -> Spot | None:
    """The definition or the prototype that a name heads."""
    whole = whole_name(name)
    parent = whole.parent
    if parent.type == "function_declarator" and whole.plays("declarator"):
        while parent.parent.type in _DECLARATORS:
            parent = parent.parent
        return parent.parent
    heads = ("function_definition", "function_item", "function_signature_item", "preproc_function_def")
    return parent if parent.type in heads and whole.plays("name") else None


def enclosing_function(spot: Spot) -> Spot | None:
    return next((above for above in spot.above() if above.type in FUNCTIONS), None)


def role_of(name: Spot) -> Role:
    whole = whole_name(name)
    while whole.parent.type in (*_SUBSCRIPTS, *_DECLARATORS, "parenthesized_expression", "mut_pattern"):
        if whole.parent.type in _SUBSCRIPTS and whole.parent.children[0] != whole:
            break
        if whole.parent.type == "array_declarator" and not whole.plays("declarator"):
            break
        taken = whole.parent.parent
        is_read_only = taken.type in _PARAMETERS and taken.text.startswith("const ")
        if (
            whole.parent.type == "reference_declarator" and not is_read_only
        ):  # Another name for something else.
            return Role(ALTERED, whole)
        whole = whole.parent
    parent = whole.parent
    if whole.is_broken or whole.type == "string_content":
        return Role(ALTERED, whole)
    if parent.type in _PARAMETERS and not whole.plays("value", "default_value", "type"):
        return Role(PARAMETER, whole, parent.field("default_value", "value"))
    if parent.type == "shorthand_field_initializer":
        return Role(READ, whole, whole)
    if parent.type == "field_initializer" and whole.unit.language == "c":
        return Role(GIVEN, whole, parent.children[-1])
    target, value = _GIVES.get(parent.type, ("", ""))
    if target and (whole.plays(target) or (parent.type == "field_declaration" and whole.plays("name"))):
        operator, given = parent.field("operator"), parent.field(value)
        if operator and operator.text != "=":
            return Role(ALTERED, whole)
        return Role(GIVEN if given else DECLARED, whole, given)
    if parent.type == "function_declarator" and whole.plays("declarator") and enclosing_function(whole):
        return Role(ALTERED, whole)  # `int level(BASE);` parses as a prototype.
    return Role(ALTERED if _may_alter(whole) else READ, whole)


def _may_alter(whole: Spot) -> bool:
    parent = whole.parent
    if parent.type in _UNPACKS or (parent.type in _ALTERS and whole.plays(_ALTERS[parent.type])):
        return True
    if parent.type.endswith("_pattern") and not (
        parent.type == "as_pattern" or whole.plays("type", "condition")
    ):
        return True
    if parent.type in ("tuple_expression", "unary_expression") and parent.plays("left"):
        return "assignment" in parent.parent.type
    if parent.type == "reference_expression":
        return any(child.type == "mutable_specifier" for child in parent.children)
    if parent.type == "init_declarator":
        return parent.children[0].type == "reference_declarator" and not is_constant(parent)
    operator = parent.field("operator")
    if parent.type == "binary_expression":  # A stream is read into it.
        return bool(operator and operator.text == ">>" and parent.parent.type == "expression_statement")
    return parent.type == "pointer_expression" and (parent.text[0] == "&" or parent.plays("left"))


def is_constant(spot: Spot) -> bool:
    """Whether the declaration around a name makes it one that nothing can write to."""
    for above in spot.above():
        if above.type in ("const_item", "enumerator", "enum_variant"):
            return True
        if above.type in ("declaration", "field_declaration"):
            words = {child.text for child in above.children if child.type == "type_qualifier"}
            return bool(words & {"const", "constexpr"}) and "volatile" not in words
        if above.type not in (
            "init_declarator",
            "qualified_identifier",
            "array_declarator",
            "attributed_declarator",
        ):
            return False
    return False


def arguments_of(call: Spot) -> list[Spot]:
    listed = call.field("arguments")
    return listed.children if listed and listed.type != "generator_expression" else []


def _is_spread(argument: Spot) -> bool:
    return argument.type.endswith(("_splat", "_expansion")) or argument.text == "__VA_ARGS__"


def argument_of(call: Spot, which: int | str) -> Spot | None:
    """By its position from 0 (-1 is the last) or its keyword. An argument that is unpacked may be any."""
    given = arguments_of(call)
    plain = [spot for spot in given if spot.type not in ("keyword_argument", "dictionary_splat")]
    if isinstance(which, int):
        spread = (spot for spot in plain[: which + 1 or None] if _is_spread(spot))
        return next(spread, plain[which] if -len(plain) <= which < len(plain) else None)
    for spot in given:
        if spot.type == "keyword_argument" and spot.children[0].text == which:
            return spot.field("value")
    return next((spot for spot in given if spot.type == "dictionary_splat"), None)
