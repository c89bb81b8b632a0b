"""The values that a field gets from initialisers that do not name it."""

from collections.abc import Iterator

from rfcheck.source.sources import Files
from rfcheck.values import roles
from rfcheck.values.units import Spot, has_grammar, occurrences, unit_of

_DEEPEST = 4
_LIST, _PAIR = "initializer_list", "initializer_pair"


def in_order(field: Spot, files: Files) -> list[Spot]:
    """`field` is the name in the declaration of a struct or a Python class."""
    if field.unit.language == "python":
        return list(_of_class(field, files))
    return [value for value, is_named in _of_field(field, files, _DEEPEST) if not is_named]


def _uses(name: str, files: Files) -> Iterator[Spot]:
    for layer in filter(has_grammar, files.naming(name)):
        yield from occurrences(unit_of(layer), name)


def _of_class(field: Spot, files: Files) -> Iterator[Spot]:
    """A dataclass or a named tuple takes its annotated fields in order."""
    body = field.parent.parent.parent
    if body.parent.type != "class_definition" or not field.parent.field("type"):
        return
    fields = [one for row in body.children for one in row.children[:1] if one.field("type")]
    for use in _uses(body.parent.children[0].text, files) if field.parent in fields else ():
        if (call := roles.call_of(use)) and (given := roles.argument_of(call, fields.index(field.parent))):
            yield given


def _of_field(field: Spot, files: Files, depth: int) -> Iterator[tuple[Spot, bool]]:
    """Each value, and whether its entry names the field."""
    body = field.parent.parent
    fields = [
        one
        for row in body.children
        for one in row.children
        if one.plays("declarator") and one.type != "function_declarator"
    ]
    names = [_bare(one) for one in fields]
    is_certain = field in fields and not any(row.type.startswith("preproc") for row in body.children)
    struct = next((above for above in field.above() if above.type.endswith("_specifier")), body)
    for value in _of_type(struct, files, depth):
        for row in _rows(value):
            position = -1
            for entry in row:
                if entry.type == _PAIR:
                    named = entry.children[0].text.lstrip(".")
                    position = names.index(named) if named in names else position + 1
                    if named == _bare(field):
                        yield entry.children[-1], True
                    continue
                position += 1
                # An array of structs may leave out its inner braces.
                if not is_certain or position % len(fields) == fields.index(field):
                    yield entry, False


def _bare(declarator: Spot) -> str:
    return declarator.text.partition("[")[0].strip("*& ")


def _of_type(struct: Spot, files: Files, depth: int) -> Iterator[Spot]:
    """Whatever initialises a variable of a type, or a field of it in another struct."""
    name = struct.field("name")
    uses = [struct, *(_uses(name.text, files) if name and name.text.isidentifier() else ())]
    seen: set[object] = set()
    while uses:
        use = uses.pop()
        holder = next((one for one in use.above() if one.type.endswith(_HOLDERS)), use)
        if holder.key in seen:
            continue
        seen.add(holder.key)
        declared = [one for one in holder.children if one.plays("declarator", "name")]
        if holder.type in ("type_definition", "alias_declaration"):
            uses += (use for one in declared if one.text.isidentifier() for use in _uses(one.text, files))
        elif holder.type == "field_declaration" and depth:
            for one in (one for one in declared if one.type in ("field_identifier", "array_declarator")):
                yield from (value for value, _ in _of_field(one, files, depth - 1))
        elif holder.type == "function_definition":
            words = occurrences(holder.unit, "return", holder)
            yield from (one for word in words for one in word.parent.children)
        else:
            for one in (one.field("value") or one for one in holder.children):
                yield from _expanded(one, files)


_HOLDERS = ("declaration", "literal_expression", "_definition", "new_expression")


def _expanded(value: Spot, files: Files) -> Iterator[Spot]:
    """The braces themselves, or those of a macro that stands for them."""
    name = roles.callee_of(value) if value.type == "call_expression" else value.text
    if value.type == _LIST:
        yield value
    elif value.plays("value") and name.isidentifier() and name.isupper():
        for macro in (use.parent for use in _uses(name, files) if use.parent.type.endswith("_def")):
            if braces := roles.braces_of(macro):
                yield braces


def _rows(value: Spot) -> Iterator[list[Spot]]:
    """An initialiser and, since it may be that of an array, each one in it."""
    lists = [value] if value.type == _LIST else []
    while lists:
        entries = lists.pop().children
        inner = [one.children[-1] if one.text.startswith("[") and one.children else one for one in entries]
        if all(one.type == _LIST for one in inner):
            lists += inner
        else:
            yield entries
