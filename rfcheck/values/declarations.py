"""What the declaration around a name says of it."""

from rfcheck.values import roles
from rfcheck.values.index import Index, TooMuch
from rfcheck.values.outcomes import is_number_type
from rfcheck.values.units import Spot

_KINDS = (
    "declaration",
    "parameter_declaration",
    "optional_parameter_declaration",
    "field_declaration",
    "type_definition",
    "let_declaration",
    "const_item",
    "static_item",
)
_MOST_ALIASES = 5


def declaration_of(name: Spot) -> Spot:
    return next((above for above in (name.parent, name.parent.parent) if above.type in _KINDS), name)


def has_word(name: Spot, word: str) -> bool:
    """Whether it is declared `static`, `extern` or the like."""
    return any(child.text == word for child in declaration_of(name).children)


def type_of(name: Spot) -> str:
    named = declaration_of(name).field("type")
    return named.text if named else ""


def plain_types(type_name: str, index: Index) -> set[str]:
    """What a type stands for, through `typedef` and `using`."""
    types = {type_name.removeprefix("std::")}
    for _ in range(_MOST_ALIASES):
        types = {meant for one in types for meant in _aliased(one, index) or [one]}
    return types


def _aliased(type_name: str, index: Index) -> list[str]:
    if is_number_type(type_name) or type_name == "auto":
        return []
    try:
        uses = index.uses(type_name)
    except TooMuch:
        return []
    kinds = ("type_definition", "alias_declaration", "type_item", "preproc_def")
    heads = (use.parent for use in uses if use.parent.type in kinds and use.plays("declarator", "name"))
    return [meant.text.strip() for head in heads if (meant := head.field("type", "value"))]


def starts_at_zero(name: Spot) -> bool:
    """For a declaration without a value."""
    is_kept = has_word(name, "static") or roles.enclosing_function(name) is None
    return name.unit.language == "c" and is_kept and not (has_word(name, "extern") or roles.is_constant(name))


def is_padded(name: Spot, value: Spot | None) -> bool:
    """Whether the initialiser of an array may leave entries at zero."""
    if name.type != "array_declarator" or value is None:
        return False
    size, entries = name.field("size"), value.children
    has_gaps = any(entry.type in ("initializer_pair", "initializer_list") for entry in entries)
    return has_gaps or (size is not None and size.text != str(len(entries)))


def is_open_field(name: Spot) -> bool:
    """Whether it is a field that each object may have its own value for."""
    if declaration_of(name).type != "field_declaration":
        return False
    is_of_class = declaration_of(name).parent.parent.type == "class_specifier"
    return not (roles.is_constant(name) and (has_word(name, "static") or is_of_class))


def counted_from(enumerator: Spot) -> tuple[Spot | None, int] | None:
    """For one without a value: the last value before it, and how far back. None if an `#if` hides that."""
    entries = enumerator.parent.children
    if enumerator.parent.type != "enumerator_list" or enumerator.parent.node.has_error:
        return None
    before = entries[: entries.index(enumerator)]
    for distance, entry in enumerate(reversed(before), 1):
        if entry.type != "enumerator":
            return None
        if value := entry.field("value"):
            return value, distance
    return None, len(before)
