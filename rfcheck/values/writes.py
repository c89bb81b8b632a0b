"""Uses that look like a read, and may yet change a variable."""

from collections.abc import Iterator

from rfcheck.source.sources import Files
from rfcheck.values import roles
from rfcheck.values.functions import parameters
from rfcheck.values.units import Spot, has_grammar, occurrences, unit_of

_WRITERS = ("get", "read", "swap", "exchange", "tie", "ref", "bitSet", "bitWrite", "bitClear")
"""Of the Arduino and C++ libraries, whose sources are not there to say so."""
_ONLY_READ = ("sizeof", "len", "ARRAY_SIZE", "size", "print", "min", "max")


def may_be_written(use: Spot, is_table: bool, files: Files) -> bool:
    parent, language = use.parent, use.unit.language
    if is_table and use.type == "identifier":
        return not _only_reads_table(use)
    if parent.type in roles.MEMBERS and not use.plays("field", "attribute"):
        if parent.parent.type in roles.CALLS and parent.plays("function"):
            return language != "rust" or parent.text.endswith(("_assign", "clone_from"))
        while parent.parent.type in roles.MEMBERS:
            parent = parent.parent
        return roles.role_of(parent.children[-1]).kind != roles.READ
    return language == "c" and is_passed_by_reference(use, files)


def _only_reads_table(use: Spot) -> bool:
    around = use.parent.parent
    if "sizeof_expression" in (use.parent.type, around.type) or around.type == "import_from_statement":
        return True
    return around.type in roles.CALLS and roles.callee_of(around) in _ONLY_READ


def is_passed_by_reference(use: Spot, files: Files) -> bool:
    listed, call = use.parent, use.parent.parent
    if listed.type == "initializer_list" and call.type == "init_declarator":
        return call.children[0].type == "reference_declarator"
    if listed.type != "argument_list" or call.type != "call_expression":
        return False
    callee, position = roles.callee_of(call), listed.children.index(use)
    is_plain_c = use.path.endswith(".c")
    if callee in _WRITERS and not is_plain_c:
        return True
    # Only a macro can do it in C, and a search for each function that is called would be slow.
    if is_plain_c and not callee.isupper() and f"define {callee}(" not in use.unit.source.code:
        return False
    return any(_writes(function, position) for function in _takers(callee, files))


def _takers(callee: str, files: Files) -> Iterator[Spot]:
    """The functions and macros of this name that may take a reference."""
    if callee.isidentifier() and callee.isascii():
        sign = rf"define[ \t]+{callee}\(|\b{callee}[ \t]*\((?:[^)\n]*\w[ \t]*&|[^)\n]*$)"
        for layer in filter(has_grammar, files.holding(sign)):
            yield from filter(None, map(roles.function_named, occurrences(unit_of(layer), callee)))


def _writes(function: Spot, position: int) -> bool:
    taken, body = parameters(function)[position : position + 1], function.field("value")
    if function.type != "preproc_function_def":
        return any("&" in one.text and "const" not in one.text for one in taken)
    uses = (use for one in taken if body for use in occurrences(body.unit, one.text, body))
    return any(roles.role_of(use).kind != roles.READ for use in uses)
