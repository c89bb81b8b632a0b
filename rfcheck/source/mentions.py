"""What each occurrence of a name does. One that is not provably something else has the role `OTHER`."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from rfcheck.errors import Location
from rfcheck.source.excerpts import locate_offset
from rfcheck.source.expressions import Code, Token, code_in
from rfcheck.source.facts import Offset, Source
from rfcheck.source.grammars import GRAMMARS
from rfcheck.source.languages import SCRIPTED
from rfcheck.source.lexer import token_pattern

if TYPE_CHECKING:
    from rfcheck.source.roles.context import Reach

MAX_MENTIONS = 2000
"""The most mentions of a name in one file. More count as one that is not understood."""

DECLARES, PARAMETER, ASSIGNS, KEY = "declares", "parameter", "assigns", "key"
"""The roles that give a value. A `KEY` names an argument, or an entry of an initialiser."""
READS, PASSED, CALLS = "reads", "passed", "calls"
FUNCTION, CLASS, TYPE, IMPORTS = "function", "class", "type", "imports"
PROSE, OTHER = "prose", "other"

_OWNER = re.compile(r"(?:(\w+)(?:\([^()]*\)|\[[^][]*\])?\)?|\S)\s*(\.|->|::)\s*\Z")
_PROTOTYPE = re.compile(r"\s*\(\s*(?:const\s+)?(?:\w+\s+|\w+_t[\s*]+)\w+\s*[,)]")
_GIVEN = re.compile(r"""["']?[ \t]*(?:=(?![=>])|:(?!:))[ \t]*([^;,{}\n]*)(;?)""")
_METHOD = re.compile(r"(?:\.|->|::)\w+\(")
_CHANGED = re.compile(r"[ \t]*(?:[-+*/|&^]=|\+\+|--).*;")


class Parameter(NamedTuple):
    name: str
    type: str = ""
    default: Code | None = None
    is_reference: bool = False
    is_const: bool = False
    is_keyword_only: bool = False


class Function(NamedTuple):
    name: str
    parameters: tuple[Parameter, ...]
    results: tuple[Code, ...] | None = None
    """What it returns. None for a prototype."""
    takes_self: bool = False
    has_other_callers: bool = False
    """Whether something other than a call by name may run it, as with an override or a decorator."""


class Mention(NamedTuple):
    name: str
    role: str
    source: Source
    start: Offset
    owner: str = ""
    """The last name of the object, class or module before it."""
    access: str = ""
    """`.` for a member, `::` for a name in a class or namespace, and empty if it stands alone."""
    containers: tuple[str, ...] = ()
    """The classes, enums and namespaces that it lies in, the innermost last."""
    scope: int = 0
    """A number for the outermost function that it lies in. 0 outside any."""
    is_local: bool = False
    """Whether it surely means a variable of that function, or a parameter of its macro."""
    macro: str = ""
    """The macro in whose body it stands."""
    keys: tuple[str, ...] = ()
    """The members and elements that are picked from it before its role applies."""
    value: Code | None = None
    type: str = ""
    traits: tuple[str, ...] = ()
    """Words such as `const`, `static`, `extern`, `field` or `address`."""
    arguments: tuple[tuple[str, Code], ...] | None = None
    """The arguments of a call, each with its keyword, or with `*` or `**` if it is unpacked."""
    callee: Token | None = None
    """The function or type that a `PASSED` name is handed to."""
    position: int = -1
    """Its position among the arguments or parameters. An object whose method is called has -1."""
    function: Function | None = None
    """The function that it names, or whose parameter it is."""
    targets: Code = ()
    """The names that are declared with it as their type, or with its value and no type of their own."""
    names: tuple[str, ...] = ()
    """What a class derives from or stands for, or all the fields beside a field in their order."""

    @property
    def location(self) -> Location:
        return locate_offset(self.source, self.start, self.start + len(self.name))

    @property
    def declares(self) -> bool:
        return self.role in (DECLARES, PARAMETER)


def mentions_in(source: Source, pattern: str) -> Iterator[Mention]:
    """One mention for each of `source.offsets(name)`, for each name that fits the glob."""
    names = [pattern]
    if stem := re.match(r"(\w*)[*?[]", pattern):
        words = re.findall(rf"\b{stem[1]}\w*", source.code)
        names = sorted(word for word in set(words) if fnmatchcase(word, pattern))
    for name in names:
        yield from _mentions_of(source, name)


def mentions_in_macros(source: Source, name: str) -> Iterator[Mention]:
    """The mentions in the bodies of macros, where a name means whatever has it where the macro is used."""
    if source.language == "c" and re.search(rf"define(?:.*\\\n)*?.*\b{re.escape(name)}\b", source.text):
        yield from (one for one in _mentions_of(source, name) if one.macro and not one.is_local)


@lru_cache(maxsize=4096)
def _mentions_of(source: Source, name: str) -> list[Mention]:
    offsets = source.offsets(name)
    if len(offsets) > MAX_MENTIONS:
        return [Mention(name, OTHER, source, Offset(offsets[0]), traits=("countless",))]
    if source.language not in GRAMMARS or not offsets:
        return [_by_text(source, name, start) for start in offsets]
    from rfcheck.source.roles.context import mention_at

    found = [mention_at(source, name, start) for start in offsets]
    found = [(_mended(one) if "broken" in one.traits else one, reach) for one, reach in found]
    return _with_scopes(found)


def _with_scopes(found: list[tuple[Mention, "Reach"]]) -> list[Mention]:
    """Numbers the functions, and marks each mention that a declaration in its function surely reaches."""
    functions = sorted({reach.function for _, reach in found if reach.function is not None})
    from_outside = {reach.function for one, reach in found if "global" in one.traits}
    spans: dict[int | None, list[range]] = {}
    for _, reach in found:
        if reach.span and reach.function not in from_outside:
            spans.setdefault(reach.function, []).append(reach.span)
    mentions = []
    for one, reach in found:
        if reach.function is not None:
            own = spans.get(reach.function, [])
            is_reached = reach.span in own or any(one.start in span for span in own)
            is_local = one.is_local or (is_reached and not one.access and not one.macro)
            one = one._replace(scope=bisect_right(functions, reach.function), is_local=is_local)
        mentions.append(one)
    return mentions


def _mended(broken: Mention) -> Mention:
    """What the text alone shows of a mention in code that does not parse."""
    source, end = broken.source, broken.start + len(broken.name)
    if _PROTOTYPE.match(source.code, end):  # As the argument of a macro, like Nordic's `SVCALL`.
        return broken._replace(role=FUNCTION, function=Function(broken.name, ()))
    plain = _by_text(source, broken.name, broken.start)
    broken = broken._replace(owner=plain.owner, access=plain.access)
    if plain.role == CALLS:
        return broken._replace(role=CALLS, arguments=plain.arguments)
    if re.compile(r"\s*(?:\[[^]]*\]\s*)*(?:=(?!=)|\{)").match(source.code, end):
        return broken._replace(role=ASSIGNS if plain.access == "." else DECLARES, value=())
    return broken


def _by_text(source: Source, name: str, start: int) -> Mention:
    """A mention in a language without a grammar. A plain call or assignment reads as it would in C."""
    code, end = source.code, start + len(name)
    lead = code[max(0, start - 200) : start]
    before = _OWNER.search(lead) if lead.rstrip().endswith((".", ">", ":")) else None
    owner = access = ""
    if before:
        owner, access = before[1] or "", "::" if before[2] == "::" else "."
    plain = Mention(name, PROSE, source, Offset(start), owner, access)
    if source.language == "patch" and source.text[source.text.rfind("\n", 0, start) + 1] != "+":
        return plain
    is_script = source.language in SCRIPTED and not source.string_at(start)
    if code[end : end + 50].lstrip(" \t").startswith("("):
        if _PROTOTYPE.match(code, end) or re.search(r"\bfunction\s+\Z", lead):
            return plain._replace(role=FUNCTION, function=Function(name, (), has_other_callers=True))
        arguments = _arguments_after(source, end)
        return plain._replace(role=OTHER if arguments is None else CALLS, arguments=arguments)
    if given := _GIVEN.match(code, end):
        is_code = "=" in code[end : given.start(1)] and (is_script or given[2] or source.language == "patch")
        plain = plain._replace(value=code_in(source, *given.span(1)))
        return plain._replace(role=ASSIGNS) if is_code else plain._replace(role=KEY, traits=("data",))
    is_alias = re.search(r"(?:-D ?\w+=|define +\w+ +)\Z", lead)
    if is_alias or _CHANGED.match(code, end):
        return plain._replace(role=OTHER)
    return plain._replace(role=READS) if is_script or _METHOD.match(code, end) else plain


def _arguments_after(source: Source, end: int) -> tuple[tuple[str, Code], ...] | None:
    """The arguments in the brackets that follow an offset. None if those are not closed."""
    found, depth, start = [], 0, end
    for token in token_pattern("c").finditer(source.code, end, end + 5000):
        if token[0] in ("(", "[", "{"):
            depth += 1
            start = token.end() if depth == 1 else start
        elif token[0] in (")", "]", "}"):
            depth -= 1
        if depth == 0 or (depth == 1 and token[0] == ","):
            if token[0] not in (")", ","):
                return None
            found.append(("", code_in(source, start, token.start())))
            start = token.end()
        if depth == 0:
            return () if found == [("", ())] else tuple(found)
    return None
