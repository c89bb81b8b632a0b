"""Tree-sitter's grammars for C++, Rust and Python, and the names that they give to each kind of node."""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tree_sitter import Node, Parser

GRAMMARS = {"c": "tree_sitter_cpp", "rust": "tree_sitter_rust", "python": "tree_sitter_python"}


def _kinds(names: str) -> frozenset[str]:
    return frozenset(names.split())


STRINGS = _kinds("string_content raw_string_content string_literal system_lib_string char_literal character")
NUMBERS = _kinds("number_literal integer_literal float_literal integer float")
CALLS = _kinds("call_expression call")
ARGUMENTS = _kinds("argument_list arguments")
MEMBERS = _kinds("field_expression attribute")
PATHS = _kinds("qualified_identifier scoped_identifier scoped_type_identifier")
TEMPLATES = _kinds("template_function template_method template_type generic_function dependent_name")
SUBSCRIPTS = _kinds("subscript_expression subscript index_expression")
DECLARATORS = _kinds(
    "array_declarator pointer_declarator reference_declarator attributed_declarator mut_pattern"
)
FUNCTIONS = _kinds("function_definition function_item lambda_expression closure_expression lambda")
BLOCKS = _kinds(
    "compound_statement for_statement for_range_loop if_statement while_statement switch_statement"
)
CLASSES = _kinds("class_specifier struct_specifier union_specifier class_definition struct_item trait_item")
ENUMS = _kinds("enum_specifier enum_item")
ALIASES = _kinds("type_definition alias_declaration type_item")
CONTAINERS = CLASSES | ENUMS | _kinds("namespace_definition impl_item mod_item")
IMPORTS = _kinds("use_declaration using_declaration import_statement import_from_statement")
PARAMETERS = _kinds(
    "parameter_declaration optional_parameter_declaration parameter typed_parameter default_parameter "
    "typed_default_parameter"
)
PARAMETER_LISTS = _kinds("parameter_list parameters closure_parameters lambda_parameters")

DECLARES = {
    "init_declarator": ("declarator", "value"),
    "declaration": ("declarator", "value"),
    "field_declaration": ("declarator", "default_value"),
    "enumerator": ("name", "value"),
    "enum_variant": ("name", "value"),
    "let_declaration": ("pattern", "value"),
    "const_item": ("name", "value"),
    "static_item": ("name", "value"),
}
ASSIGNS = {
    "assignment_expression": ("left", "right"),
    "assignment": ("left", "right"),
    "named_expression": ("name", "value"),
}
KEYS = {
    "initializer_pair": ("designator", "value"),
    "keyword_argument": ("name", "value"),
    "field_initializer": ("field", "value"),
    "pair": ("key", "value"),
}
"""For each kind of node in these three: the field that holds the name, and the one that holds its value."""

BINDS = {
    "for_range_loop": "declarator",
    "for_statement": "left",
    "for_in_clause": "left",
    "for_expression": "pattern",
    "let_condition": "pattern",
    "aliased_import": "alias",
    "use_as_clause": "alias",
    "const_parameter": "name",
    "lambda_capture_initializer": "left",
    "augmented_assignment": "left",
}
"""The nodes that give a name a value that is not followed, each with the field that holds the name."""
UNPACKS = _kinds("pattern_list as_pattern_target structured_binding_declarator parenthesized_declarator")

HANDS_ON = _kinds("parenthesized_expression conditional_expression comma_expression")
"""The nodes that stand for one of their operands, which may then be written to through them."""
READS = {
    "c": _kinds(
        "unary_expression condition_clause if_statement while_statement do_statement for_statement "
        "switch_statement case_statement subscript_argument_list subscript_designator "
        "expression_statement array_declarator enumerator static_assert_declaration bitfield_clause "
        "template_argument_list lambda_capture_specifier decltype"
    ),
    "rust": _kinds(
        "unary_expression binary_expression type_cast_expression arguments block expression_statement "
        "return_expression if_expression while_expression match_expression match_arm let_declaration "
        "let_condition const_item static_item field_initializer array_expression tuple_expression "
        "index_expression range_expression assignment_expression compound_assignment_expr closure_expression "
        "enum_variant array_type for_expression"
    ),
    "python": _kinds(
        "argument_list keyword_argument binary_operator unary_operator boolean_operator comparison_operator "
        "not_operator assignment augmented_assignment named_expression return_statement expression_statement "
        "expression_list tuple list set pair subscript slice interpolation if_statement elif_clause "
        "while_statement if_clause assert_statement default_parameter typed_default_parameter lambda yield "
        "for_statement for_in_clause list_comprehension generator_expression match_statement "
        "global_statement nonlocal_statement list_splat dictionary_splat"
    ),
}
"""The nodes that only take the value of a name. What is not listed here may change it."""


def parse(text: str, language: str) -> "Node":
    # One byte for each character, so that offsets are those of the text.
    return _parser(language).parse(text.encode("ascii", "replace").replace(b"\0", b" ")).root_node


@cache
def _parser(language: str) -> "Parser":
    from tree_sitter import Language, Parser

    return Parser(Language(import_module(GRAMMARS[language]).language()))


def text_of(node: "Node | None") -> str:
    return (node.text or b"").decode() if node else ""


def children(node: "Node | None") -> list["Node"]:
    return [child for child in node.named_children if not child.type.endswith("comment")] if node else []


def field(node: "Node | None", *names: str) -> "Node | None":
    """The child in the first of these fields that the node has."""
    return next(filter(None, map(node.child_by_field_name, names)), None) if node else None


def plays(child: "Node", parent: "Node", *names: str) -> bool:
    """Whether a node stands in one of these fields of its parent."""
    return any(child in parent.children_by_field_name(name) for name in names)


def last_name(node: "Node") -> "Node":
    """The node of `name` in `a.b::name<T>`, or in a declarator such as `*name[2] = 0`."""
    wrappers = MEMBERS | PATHS | TEMPLATES | DECLARATORS | PARAMETERS
    while node.type in wrappers or node.type.endswith("_declarator"):
        inner = field(node, "name", "field", "attribute", "function", "declarator", "pattern")
        if not (inner := inner or next(iter(children(node)), None)):
            break
        node = inner
    return node
