"""What the callers of a function or macro give for one of its parameters."""

from collections.abc import Callable
from typing import NamedTuple

from rfcheck.errors import quoted
from rfcheck.values import functions, roles
from rfcheck.values.index import Index
from rfcheck.values.outcomes import Outcomes, loosened, merged, through, unknown
from rfcheck.values.units import Spot

Value = Callable[[Spot | None], Outcomes]


class _Parameter(NamedTuple):
    function: Spot
    name: str
    position: int
    is_keyword_only: bool


def passed_to_macro(name: Spot, index: Index, value: Value) -> Outcomes:
    macro, position = name.unit.macro, name.unit.parameters.index(name.text)
    parts: list[Outcomes] = []
    for use in index.uses(macro):
        if call := roles.sound_call_of(use):
            given = roles.argument_of(call, position)
            parts.append(through(loosened(value(given), given.type), call.location) if given else [])
        elif not functions.is_mention(use):
            parts.append(_not_plain(macro))
    return merged(parts) or unknown(f"nothing in the sources uses {quoted(macro)}")


def passed_to_function(declared: Spot, index: Index, value: Value) -> Outcomes:
    function = roles.enclosing_function(declared)
    listed = functions.parameters(function) if function else []
    position = next((n for n, one in enumerate(listed) if declared.inside(one)), None)
    if function is None or position is None or not (names := _called_as(function)):
        return unknown(f"{quoted(declared.text)} is given at run time")
    parameter = _Parameter(function, declared.text, position, functions.is_keyword_only(listed[position]))
    uses = [use for name in names for use in index.uses(name) if _may_call(use, function)]
    heads = filter(None, map(roles.function_named, uses))
    taken = (one for head in heads for one in functions.parameters(head)[position : position + 1])
    defaults = [default for one in taken if (default := one.field("default_value", "value"))]
    parts: list[Outcomes] = []
    for use in uses:
        if call := roles.sound_call_of(use):
            given = _given(parameter, use, call, defaults)
            parts += (through(value(one), call.location) for one in given)
        elif not (functions.is_mention(use) or use.parent.type == "class_definition"):
            parts.append(_not_plain(use.text))
    return merged(parts) or unknown(f"nothing in the sources calls {quoted(names[0])}")


def _called_as(function: Spot) -> list[str]:
    """Empty if something else than a call by name may run it."""
    name = functions.name_of(function)
    decorators = function.parent.children[:-1] if function.parent.type == "decorated_definition" else []
    if functions.is_override(function):
        return []
    if not name or any(one.text not in ("@staticmethod", "@classmethod") for one in decorators):
        return []
    if name == "__init__":
        return [functions.class_of(function)]
    return [] if name.startswith("__") and name.endswith("__") else [name]


def _may_call(use: Spot, function: Spot) -> bool:
    """Rust and C call each other by name; Python calls neither."""
    return function.unit.language != "python" or use.unit.language == "python"


def _given(parameter: _Parameter, name: Spot, call: Spot, defaults: list[Spot]) -> list[Spot]:
    function = parameter.function
    is_constructor = name.text != functions.name_of(function)
    position = parameter.position + (not is_constructor and functions.is_given_self(function, name))
    given = None if parameter.is_keyword_only else roles.argument_of(call, position)
    given = given or roles.argument_of(call, parameter.name)
    if given is None and not defaults and name.unit.language == "c":
        # Either it calls another overload, or a macro stands for several arguments.
        return [one for one in roles.arguments_of(call) if one.type == "identifier" and one.text.isupper()]
    if given is None:
        own = functions.parameters(function)[parameter.position].field("default_value", "value")
        return [own] if is_constructor and own else defaults
    is_handed_on = given.text == parameter.name and roles.enclosing_function(call) == function
    return [] if is_handed_on else [given]


def _not_plain(name: str) -> Outcomes:
    return unknown(f"{quoted(name)} is used other than in a plain call")
