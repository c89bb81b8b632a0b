"""C's macros, replaced as text, once for each way in which they may be defined."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from rfcheck.source.expressions import Code, Token, code_of
from rfcheck.source.lexer import is_name
from rfcheck.source.macros import Macro
from rfcheck.values.outcomes import MAX_VALUES

NOT_UNDERSTOOD = "__not_understood"
"""The token in place of a macro with a mention that is not understood. It lies at that mention."""
_MAX_TOKENS = 200_000
"""Over all the ways to expand one expression."""

Options = Callable[[Token], Sequence[Macro | Code | None]]
"""What a name may stand for: a macro, the argument for a macro's parameter, or with None itself."""


class TooMany(Exception):
    """The macros of an expression combine in too many ways."""


class _Work(NamedTuple):
    code: Code
    done: int
    """How many of the tokens hold no more macros."""
    chosen: dict[object, int]
    """Which of its options each name has. Within one expression, that is the same everywhere."""


def expansions(code: Code, options: Options) -> Iterator[Code]:
    waiting, allowance, count = [_Work(code, 0, {})], _MAX_TOKENS, 0
    while waiting:
        code, at, chosen = waiting.pop()
        allowance -= len(code)
        while at < len(code) and not (_may_expand(code, at) and options(code[at])):
            at = _end_of_subscript(code, at) + 1
        if allowance < 0 or count > MAX_VALUES:
            raise TooMany
        if at == len(code):
            count += 1
            yield code
            continue
        token, found = code[at], options(code[at])
        key = (token.text, token.macro if token.position >= 0 else "", len(found))
        for number in reversed([chosen[key]] if key in chosen else range(len(found))):
            waiting.append(_Work(*_replaced(code, at, found[number]), chosen | {key: number}))


def _end_of_subscript(code: Code, start: int) -> int:
    """The end of a subscript that opens here, or else `start`. Every element counts, whatever the index."""
    depth = 0
    for at in range(start, len(code)):
        depth += {"[": 1, "]": -1}.get(code[at].text, 0)
        if depth <= 0:
            return at
    return start


def _may_expand(code: Code, at: int) -> bool:
    token, is_member = code[at], at > 0 and code[at - 1].text in (".", "->", "::")
    return is_name(token.text) and token.text not in token.hidden and not is_member


def _replaced(code: Code, at: int, option: Macro | Code | None) -> tuple[Code, int]:
    """The tokens with one option in place of a name, and how many of them are done."""
    name, end = code[at], at + 1
    if option is None:
        return code, end
    if not isinstance(option, Macro):
        return _spliced(code, at, end, [_through(token, name) for token in option]), at
    arguments: list[Code] = []
    if option.parameters is not None:
        arguments, end = _arguments(code, end)
        if not arguments:
            return code, at + 1
    if option.body is None:
        marker = name._replace(text=NOT_UNDERSTOOD, macro=name.text, place=option.location, position=-1)
        return _spliced(code, at, end, [marker]), at + 1
    body: list[Token] = []
    for token in body_of(option, name):
        if token.position < 0:
            body.append(token)
        else:
            given = arguments[token.position] if token.position < len(arguments) else ()
            body += (_through(one, token) for one in _apart(given))
    return _spliced(code, at, end, _apart(tuple(body))), at


def body_of(macro: Macro, use: Token | None = None) -> Code:
    """The tokens of a macro's body, each of which lies at its definition."""
    via, hidden = ((use.location, *use.via), use.hidden) if use else ((), ())
    like = Token("", macro.source, macro.start, macro=macro.name, place=macro.location, via=via)
    code = code_of(macro.body or "", like._replace(hidden=(*hidden, macro.name)), macro.parameters or ())
    # What stands before and after a parameter must not join its argument.
    return tuple(
        token._replace(is_joined=False) if n and code[n - 1].position >= 0 else token
        for n, token in enumerate(code)
    )


def _through(token: Token, name: Token) -> Token:
    return token._replace(via=(*token.via, name.location, *name.via))


def _apart(code: Code) -> Code:
    return (code[0]._replace(is_joined=False), *code[1:]) if code else ()


def _spliced(code: Code, start: int, end: int, middle: Sequence[Token]) -> Code:
    return (*code[:start], *_apart(tuple(middle)), *_apart(code[end:]))


def _arguments(code: Code, start: int) -> tuple[list[Code], int]:
    """The arguments in the brackets that open here, and where those end. No arguments if none open."""
    found, depth, first = [], 0, start + 1
    for at in range(start, len(code)) if [token.text for token in code[start:first]] == ["("] else ():
        depth += {"(": 1, ")": -1}.get(code[at].text, 0)
        if depth == 0 or (depth == 1 and code[at].text == ","):
            found.append(code[first:at])
            first = at + 1
        if depth == 0:
            return found, at + 1
    return [], start
