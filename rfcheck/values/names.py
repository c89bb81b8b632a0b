"""Every value that a variable, a constant or a function has, anywhere in the sources."""

from collections.abc import Callable

from rfcheck.errors import quoted
from rfcheck.source.sources import Files, definitions
from rfcheck.source.statements import Placed
from rfcheck.values import callers, declarations, functions, roles, scopes
from rfcheck.values.index import Index
from rfcheck.values.outcomes import (
    Outcome,
    Outcomes,
    bracketed,
    combined,
    converted,
    loosened,
    merged,
    through,
    unknown,
)
from rfcheck.values.roles import ALTERED, DECLARED, GIVEN, PARAMETER, READ, Role
from rfcheck.values.rule import spelled
from rfcheck.values.units import Spot, occurrences
from rfcheck.values.writes import may_be_written

_REBINDS = ("reference_declarator", "for_range_loop", "for_expression")


class Names:
    """Its methods raise `TooMuch` for a name that is too common to follow."""

    def __init__(self, files: Files, value: callers.Value, defined: Callable[[Placed], Outcomes]) -> None:
        self._index, self._value, self._defined = Index(files), value, defined
        self._outers: dict[object, Outcomes | None] = {}

    def variable(self, name: Spot) -> Outcomes | None:
        """None if nothing in the sources defines it."""
        if name.text in name.unit.parameters:
            return callers.passed_to_macro(name, self._index, self._value)
        if scopes.is_template_parameter(name):
            return unknown(f"{quoted(name.text)} is the parameter of a template")
        parts: list[Outcomes] = []
        is_bare = roles.whole_name(name) == name and not name.unit.place
        for function in (above for above in name.above() if is_bare and above.type in roles.FUNCTIONS):
            if found := scopes.local(name.text, function):
                parts.append(self._given(name.text, [*found, *_in_macros(name)]))
                if scopes.is_declared_for(name, found):
                    return merged(parts)
        key = (name.text, name.path, roles.receiver_of(name), bool(name.unit.macro))
        if key not in self._outers:
            self._outers[key] = self._outer(name)
        return merged([*parts, self._outers[key] or []]) if parts else self._outers[key]

    def member(self, name: Spot) -> Outcomes | None:
        """Only what cannot be written to at run time has a value."""
        receiver = roles.receiver_of(name)
        if receiver == "this" or (name.unit.language == "python" and _is_python_constant(name, receiver)):
            return self.variable(name)
        fault = unknown(f"{quoted(name.parent.text, 40)} may be set at run time")
        found = list(map(roles.role_of, self._index.uses(receiver)))
        declared = [role for role in found if role.declares or role.whole.parent.type in _REBINDS]
        if name.parent.children[0].type in roles.MEMBERS:  # Then the receiver is a field of something else.
            return fault
        values = [role.value for role in declared if role.value]
        if not all(roles.is_constant(role.whole) for role in declared) or name.parent.text.count("->"):
            return fault
        entries = [entry for value in values for entry in _entries(value, name.text)]
        return merged(self._value(entry) if entry else fault for entry in entries) or fault

    def result(self, callee: Spot) -> Outcomes:
        """What the functions and macros of this name return."""
        name = roles.last_name(callee).text.strip("() ")
        uses = self._index.uses(name)
        found = list(filter(None, map(roles.function_named, uses)))
        if callee.type == "field_expression":
            found = list(filter(functions.is_method, found))
        if any(map(_is_pointer, uses)):
            found = []
        parts: list[Outcomes] = []
        for function in found:
            returns = function.field("type", "return_type")
            for spot in functions.results(function):
                if function.type == "preproc_function_def":
                    parts.append(loosened(self._value(spot), spot.type if spot else ""))
                else:
                    is_typed = returns is not None and function.unit.language != "python"
                    parts.append(self.cast(self._value(spot), returns.text if returns and is_typed else ""))
        return merged(parts) or unknown(f"{quoted(name + '()')} gives it at run time")

    def cast(self, outcomes: Outcomes, type_name: str) -> Outcomes:
        is_numeric = any(one.number is not None for one in outcomes)
        types = declarations.plain_types(type_name, self._index) if is_numeric else {""}
        return merged(converted(bracketed(outcomes), one) for one in sorted(types))

    def _outer(self, name: Spot) -> Outcomes | None:
        text, home = name.text, name.path
        found = scopes.of_owner(name, scopes.outer(name, self._index.uses(text)))
        macros = list(definitions(self._index.files, (text,))) if name.unit.language == "c" else []
        places = [role.whole.path for role in found if role.declares]
        if home in (*places, *(macro.source.file.path for macro in macros)):
            macros = [one for one in macros if not scopes.is_another_unit(one.source.file.path, home)]
            found = scopes.without_others_statics(found, home)
        if macros:
            return merged([*map(self._defined, macros), self._given(text, found) if places else []])
        if all(role.kind == READ for role in found):
            return None
        if not any(role.declares and not _is_extern(role) for role in found):
            return unknown(f"{quoted(text)} gets its value outside the sources, or at run time")
        return self._given(text, found)

    def _given(self, name: str, found: list[Role]) -> Outcomes:
        declared = [role.whole for role in found if role.declares]
        is_fixed = bool(declared) and all(map(roles.is_constant, declared))
        is_table = any(map(_is_table, found))
        if any(map(declarations.is_open_field, declared)) or (
            not is_fixed and any(self._may_change(role, is_table) for role in found)
        ):
            return unknown(f"{quoted(name)} may be changed at run time")
        parts = []
        for role in (role for role in found if role.kind not in (READ, ALTERED)):
            parts.append(self._from(role))
            if any(
                one.problem for one in parts[-1]
            ):  # Following the rest would take long, and change nothing.
                break
        outcomes = merged(parts)
        return merged(self.cast(outcomes, one) for one in sorted({*map(declarations.type_of, declared)}))

    def _may_change(self, role: Role, is_table: bool) -> bool:
        is_read = role.kind == READ
        return role.kind == ALTERED or (is_read and may_be_written(role.whole, is_table, self._index.files))

    def _from(self, role: Role) -> Outcomes:
        """The values that one declaration or assignment gives."""
        whole = role.whole
        if role.kind == PARAMETER:
            return callers.passed_to_function(whole, self._index, self._value)
        if role.kind == DECLARED and whole.parent.type in ("enumerator", "enum_variant"):
            return self._counted(whole)
        is_given = role.kind == GIVEN
        has_zero = (
            declarations.is_padded(whole, role.value) if is_given else declarations.starts_at_zero(whole)
        )
        given = self._value(role.value) if is_given else []
        return through([*given, *[Outcome(0)] * has_zero], whole.location)

    def _counted(self, name: Spot) -> Outcomes:
        """An enumerator without a value of its own."""
        if spelled(name.text):  # Its number is then only a code for that power.
            return [Outcome(name=name.text, places=(name.location,))]
        start = declarations.counted_from(name.parent)
        if start is None:
            return unknown(f"the number of {quoted(name.text)} is not certain")
        first = bracketed(self._value(start[0])) if start[0] else [Outcome(0)]
        return through(combined("+", first, [Outcome(start[1])], "c"), name.location)


def _is_pointer(name: Spot) -> bool:
    """Whether a name that is called is a variable here, which may stand for any function."""
    role = roles.role_of(name)
    return role.kind in (GIVEN, PARAMETER) or role.whole.parent.type == "parenthesized_declarator"


def _is_extern(role: Role) -> bool:
    return role.kind == DECLARED and declarations.has_word(role.whole, "extern")


def _is_table(role: Role) -> bool:
    """Whether it can be written to through another name, as an array or a list can."""
    is_list = role.value is not None and role.value.type in ("list", "dictionary")
    return is_list or role.whole.type in ("array_declarator", "pointer_declarator")


def _is_python_constant(name: Spot, receiver: str) -> bool:
    """An attribute in capitals, or one of a module."""
    uses = occurrences(name.unit, receiver) if receiver else ()
    return name.text.isupper() or any(use.parent.parent.type == "import_statement" for use in uses)


def _in_macros(name: Spot) -> list[Role]:
    """What the file's macros do with a name, which may be a local variable where they are used."""
    if name.unit.language != "c" or name.unit.macro:
        return []
    uses = (use for use in occurrences(name.unit, name.text) if use.unit.macro)
    free = (use for use in uses if name.text not in use.unit.parameters and roles.whole_name(use) == use)
    return [role for role in map(roles.role_of, free) if not role.declares]


def _entries(value: Spot, field: str) -> list[Spot | None]:
    """What a constant struct, or each of a table of them, gives a field. None where one does not name it."""
    parts = ((value.field("body") or value) if value.type == "struct_expression" else value).children
    named = [one for one in parts if one.type in ("initializer_pair", "field_initializer")]
    if not named:
        rows = [one for one in parts if one.type in ("initializer_list", "struct_expression")]
        is_flat = all(row.children and row.children[0].type != "initializer_list" for row in rows)
        if rows and is_flat and len(rows) == len(parts) and value.type != "struct_expression":
            return [entry for row in rows for entry in _entries(row, field)]
        return [None]
    return [one.field("value") for one in named if one.children[0].text.lstrip(".") == field] or [None]
