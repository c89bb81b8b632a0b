"""The arguments of a call, and what the callers of a function give for one of its parameters."""

from collections.abc import Iterator

from rfcheck.errors import quoted
from rfcheck.source import mentions as role
from rfcheck.source.expressions import Code
from rfcheck.source.mentions import Function, Mention
from rfcheck.values.names import Names


def argument_of(call: Mention, which: int | str) -> Code | None:
    """An argument by its position from 0 (-1 is the last) or its keyword. None if the call leaves it out.

    It has no tokens if an argument that is unpacked may be the one.
    """
    given = call.arguments or ()
    if isinstance(which, str):
        return next((code for key, code in given if key == which), () if "**" in dict(given) else None)
    in_order = [(key, code) for key, code in given if key in ("", "*")]
    if any(key == "*" for key, _ in in_order[: which + 1 or None]):
        return ()
    return in_order[which][1] if -len(in_order) <= which < len(in_order) else None


def shifting_macro(call: Mention, position: int, names: Names) -> str:
    """The name of a macro before an argument that stands for several, and so moves those after it."""
    for _, code in (call.arguments or ())[: max(position, 0)] if call.source.language == "c" else ():
        for macro in names.macros(code[0]) if len(code) == 1 and code[0].text.isupper() else ():
            depth = 0
            for character in (macro.body or "") if macro.form != "guessed" else "":
                depth += (character in "({[") - (character in ")}]")
                if character == "," and depth == 0 and '"' not in (macro.body or ""):
                    return macro.name
    return ""


def given_to(parameter: Mention, names: Names) -> Iterator[tuple[Mention, Code | str]]:
    """Each caller with what it gives, or else with why that is not known."""
    function = parameter.function
    name = _called_as(parameter, function) if function else ""
    if function is None or not name:
        yield parameter, f"{quoted(parameter.name)} is given at run time"
        return
    language = parameter.source.language
    # Rust and C call each other by name, and Python calls neither.
    uses = names.everywhere(name, language) if language == "python" else names.index.mentions(name)
    heads = [one.function for one in uses if one.role == role.FUNCTION and one.function]
    taken = (head.parameters[parameter.position : parameter.position + 1] for head in [function, *heads])
    defaults = list(dict.fromkeys(one.default for some in taken for one in some if one.default is not None))
    is_called = False
    for use in uses:
        if use.arguments is not None:
            is_called = True
            yield from ((use, given) for given in _given(parameter, function, use, defaults, names))
        elif not _is_no_call(use):
            yield use, f"{quoted(name)} is used other than in a plain call"
    if not is_called:
        yield parameter, f"nothing in the sources calls {quoted(name)}"


def _is_no_call(use: Mention) -> bool:
    """Whether a function's name is only declared, imported or tested here, or is some variable's."""
    is_declared = use.role in (role.FUNCTION, role.IMPORTS, role.PROSE, role.KEY)
    is_own_class = use.role == role.CLASS and use.source.language == "python"
    return is_declared or is_own_class or "in test" in use.traits or use.is_local


def _called_as(parameter: Mention, function: Function) -> str:
    """The name by which a function is called. Empty if something else may run it."""
    if function.has_other_callers:
        return ""
    if function.name == "__init__":
        return parameter.containers[-1] if parameter.containers else ""
    return "" if function.name.startswith("__") and function.name.endswith("__") else function.name


def _given(
    parameter: Mention, function: Function, call: Mention, defaults: list[Code], names: Names
) -> Iterator[Code | str]:
    own = function.parameters[parameter.position]
    if macro := shifting_macro(call, parameter.position, names):
        yield f"{quoted(macro)} stands for several arguments"
    for position in _positions(parameter, function, call, names):
        given = None if own.is_keyword_only else argument_of(call, position)
        given = argument_of(call, own.name) if given is None else given
        if given is None:
            yield from defaults  # Without any, it calls another overload.
        elif not _is_handed_on(given, parameter, names):
            yield given


def _positions(parameter: Mention, function: Function, call: Mention, names: Names) -> list[int]:
    """A call through the class passes the object first, as `Radio::set(&radio, 4)` does."""
    position, language = parameter.position, call.source.language
    if not function.takes_self or call.name != function.name:
        return [position]
    if language == "rust":
        return [position if call.access == "." else position + 1]
    if not (call.owner and names.classes(call.owner, language)):
        return [position]
    is_unbound = len(call.arguments or ()) > len(function.parameters)
    return [position + 1] if is_unbound else [position, position + 1]


def _is_handed_on(given: Code, parameter: Mention, names: Names) -> bool:
    """Whether a function only passes its own parameter to one of the same name, or to itself."""
    use = names.mention_of(given[0]) if len(given) == 1 and given[0].text == parameter.name else None
    return use is not None and (use.source.path, use.scope) == (parameter.source.path, parameter.scope)
