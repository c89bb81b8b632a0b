"""The values that a field gets from initialisers that do not name it, such as `{915, 14}`.

They are found from the struct's name: through each variable, function and other struct that has its type.
"""

from collections.abc import Iterator

from rfcheck.errors import quoted
from rfcheck.source import expressions as node
from rfcheck.source import mentions as role
from rfcheck.source.expressions import ANY, Code, Expression, Token
from rfcheck.source.mentions import Mention
from rfcheck.values.calls import argument_of
from rfcheck.values.evaluate import Evaluator

_MAX_NESTING = 6

Given = tuple[Mention, Expression]
"""A value, with the mention in whose statement it is given."""


def in_order(field: Mention, evaluator: Evaluator) -> Iterator[Given]:
    """`field` is the declaration of a field in a struct, or in a Python class."""
    if field.source.language == "python":
        yield from _of_class(field, evaluator)
    else:
        yield from ((at, value) for at, value, is_named in _of_field(field, evaluator, 0) if not is_named)


def _of_class(field: Mention, evaluator: Evaluator) -> Iterator[Given]:
    for name in field.targets:
        for use in evaluator.names.everywhere(name.text, "python"):
            positions = [field.names.index(field.name)] if field.names else range(len(use.arguments or ()))
            for code in (argument_of(use, position) for position in positions):
                yield from ((use, one) for one in (evaluator.expressions(code) if code is not None else ()))


def _of_field(field: Mention, evaluator: Evaluator, depth: int) -> Iterator[tuple[Mention, Expression, bool]]:
    """Each value of a field in an initialiser, and whether its entry names the field."""
    names = [name.removesuffix(ANY) for name in field.names]
    for at, value in _initialisers(field, evaluator, depth):
        if value.kind == node.OPAQUE:
            yield at, value, False
        for row in _rows(value):
            position, is_sure = -1, field.name in names
            for entry in row:
                if entry.kind == node.ENTRY:
                    position = names.index(entry.text) if entry.text in names else position + 1
                    if entry.text == field.name:
                        yield at, entry.operands[0], True
                    continue
                # An array of structs may leave out its inner braces, so the fields go round.
                position = (position + 1) % max(len(names), 1)
                if not is_sure or names[position] == field.name:
                    yield at, entry, False
                # So may an array in the struct, which then moves all that comes after it.
                if is_sure and field.names[position].endswith(ANY):
                    is_sure = entry.kind not in (node.NUMBER, node.OPERATION)


def _initialisers(field: Mention, evaluator: Evaluator, depth: int) -> Iterator[Given]:
    """Whatever fills an object of the field's struct. A use that may fill one unseen is an opaque value."""
    holders = _holders(field, evaluator)
    known = {one.name for one in holders}
    for mention in holders:
        if problem := _problem_with(mention, known, evaluator, depth):
            yield mention, Expression(node.OPAQUE, problem)
            continue
        if "field" in mention.traits and mention.targets:
            yield from ((at, value) for at, value, _ in _of_field(mention, evaluator, depth + 1))
        for code in _values_at(mention, evaluator):
            yield from ((mention, one) for one in evaluator.expressions(code) if one.kind == node.TABLE)


def _holders(field: Mention, evaluator: Evaluator) -> list[Mention]:
    """Every mention of the struct's type, and of whatever is declared with it."""
    names, found = evaluator.names, dict[Mention, None]()
    waiting: dict[Token, None] = dict.fromkeys(field.targets)
    for token in (queue := list(waiting)):
        declared = names.mention_of(token)
        if declared and declared.declares and "field" not in declared.traits:
            mentions = names.same_variable(declared)
        else:
            mentions = [one for one in names.everywhere(token.text, "c") if not one.is_local]
        for mention in (one for one in mentions if one not in found):
            found[mention] = None
            if set(mention.keys) <= {ANY} and "field" not in mention.traits:
                queue += [one for one in mention.targets if one not in waiting]
                waiting |= dict.fromkeys(mention.targets)
    return list(found)


def _problem_with(mention: Mention, known: set[str], evaluator: Evaluator, depth: int) -> str:
    name = quoted(mention.name)
    is_in_a_map = "," in mention.type.partition("<")[2] and "array<" not in mention.type
    if depth > _MAX_NESTING or is_in_a_map:
        return f"{name} holds it too deeply to be followed"
    is_whole, is_method = set(mention.keys) <= {ANY}, mention.callee and mention.position < 0
    if not is_whole or is_method or mention.role not in (role.PASSED, role.OTHER):
        return ""  # A member is read by its name, and the arguments of a method are read as values.
    if mention.role == role.OTHER and "address" in mention.traits:
        return ""  # The pointer has the struct's type, so it is followed too.
    call = evaluator.names.mention_of(mention.callee) if mention.callee else None
    others = (code for n, (_, code) in enumerate((call and call.arguments) or ()) if n != mention.position)
    is_copy = any(code[-1].text in known for code in others if code)
    is_followed = mention.callee is not None and mention.callee.text in known
    if is_copy or is_followed or mention.targets or evaluator.names.is_understood(mention):
        return ""
    return f"{name} is handed to code that may fill it"


def _values_at(mention: Mention, evaluator: Evaluator) -> Iterator[Code]:
    """The code at one mention that may be the braces of an object."""
    if not set(mention.keys) <= {ANY}:
        return
    if mention.value:
        yield mention.value
    if mention.function:
        yield from mention.function.results or ()
        yield from (one.default for one in mention.function.parameters if one.default)
    is_method = mention.role == role.PASSED and mention.position < 0 and mention.callee
    call = evaluator.names.mention_of(mention.callee) if is_method and mention.callee else mention
    given = [code for _, code in (call and call.arguments) or () if code]
    yield from given
    makes_one = (call and call.name.startswith("emplace")) or evaluator.names.classes(mention.name, "c")
    if makes_one and len(given) > 1:
        marks = [given[0][0]._replace(text=mark, is_joined=False) for mark in "{,}"]
        yield (marks[0], *(token for code in given for token in (*code, marks[1])), marks[2])


def _rows(value: Expression) -> Iterator[tuple[Expression, ...]]:
    """The entries of an initialiser or, since it may be that of an array, of each one in it."""
    tables = [value] if value.kind == node.TABLE else []
    while tables:
        entries = tables.pop().operands
        inner = [one.operands[0] if (one.kind, one.text) == (node.ENTRY, ANY) else one for one in entries]
        if all(one.kind in (node.TABLE, node.NAME, node.CALL) for one in inner):
            tables += (one for one in inner if one.kind == node.TABLE)
        if not all(one.kind == node.TABLE for one in inner):
            yield entries
