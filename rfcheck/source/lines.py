"""Languages of lines: config fragments, Kconfig, INI, TOML, YAML, make, CMake, UCI and shell."""

import re
from collections.abc import Iterator
from contextlib import suppress

from rfcheck.source.statements import CALL, COMMAND, DEFINE, ENTRY, NAMING, TOKEN, Statement, Tokens, blanked

_COMMENT = re.compile(
    r""""(?:\\.|[^"\\\n])*+"?|'[^'\n]*+'"""
    r"""|((?<!\S)#.*|^[ \t]*(?:;|//|rem |REM |::).*|<!--(?s:.*?)(?:-->|\Z))""",
    re.MULTILINE,
)
_INI_COMMENT = re.compile(r"(?<=[ \t]);.*")
_LINE = re.compile(r"^([ \t]*)(\S(?:.*\\\n)*+.*)", re.MULTILINE)
_SECTION = re.compile(r"""\[+([^][\s"'$][^][]*)\]+$|config[ \t]+([\w-]+[ \t]+\S+)$|(\w+)[ \t]*\(\)""")
_WORD = r"""\\?"[^"\n]*"|'[^'\n]*'|(?:\$?[({][^(){}\n]*[)}]|[^\s"';,&|<>(){}\]])*+"""
_FLAG = re.compile(rf"""(?<![\w-])-([DU])[ \t]*["']?(\w+)(?::[A-Z]+)?(?:=({_WORD}))?""")
_PAIR = re.compile(rf"(?<![\w.$@\[\]-])-{{0,2}}([A-Za-z_][\w.@\[\]-]*+)=(?!=)({_WORD})")
_KEY = re.compile(r"""(?:(?:export|local|override|set)[ \t]+)?["']?([\w.-]++)["']?[ \t]*[:?+]?=(?!=)""")
_YAML_KEY = re.compile(r"""(?:^|(?<=[{,]))[ \t-]*+["']?([\w.][\w. -]*+)["']?:(?!\S)""")
_SPELLED = re.compile(
    r"""(?i:set)[ \t]*\([ \t]*(\w+)[ \t]+("[^"\n]*"|[^\s)]*)"""
    r"""|(?:option|list)[ \t]+["']?(\w+)["']?[ \t]+(\S+)"""
    r"|<(\w+)>([^<>\n]{1,40})</"
)
_COMMAND = re.compile(r"""(?:"[^"\n]*"|'[^'\n]*'|[^;&|\s])(?:"[^"\n]*"|'[^'\n]*'|[^;&|])*+""")
_ENVIRONMENT = re.compile(r"""(?:\w+=(?:"[^"\n]*"|[^\s"])*+[ \t]+)++(?=[a-z/.][\w/.-]*[ \t]+\S)""")
_KCONFIG = re.compile(r"(\w+|---help---)[ \t]*(.*?)(?:[ \t]if[ \t](.*))?$")
_ROWS = re.compile(r"(?:\s*+[-+\d\[\]][-+\w., \t\[\]]*+$)*+", re.MULTILINE)


def parse(text: str, language: str) -> tuple[str, list[Statement]]:
    """The text without its comments, and its items."""
    code = _COMMENT.sub(lambda match: blanked(match[0]) if match[1] else match[0], text)
    if language == "kconfig":
        return code, list(_kconfig(code))
    if language == "yaml":
        return code, [*_yaml(code), *_embedded_calls(code)]
    if re.search(r"(?m)^\[[\w:. -]+\]", code):
        code = _INI_COMMENT.sub(lambda match: blanked(match[0]), code)
    return code, list(_plain(code))


def _item(kind: str, name: str, value: str, start: int, end: int, operator: str = "") -> Statement:
    *owners, last = name.split(".")
    bare = value.strip().replace("\\\n", " ")
    if len(bare) > 1 and bare[0] == bare[-1] and bare[0] in "\"'" and " " not in bare:
        bare = bare[1:-1]
    return Statement(kind, last, (tuple(TOKEN.findall(bare)),), start, end, tuple(owners), operator=operator)


def _inline(code: str, start: int, end: int) -> list[Statement]:
    """The build flags and the `name=value` words of a line."""
    found = [
        _item(DEFINE, match[2], match[3] or "", *match.span(), f"-{match[1]}")
        for match in _FLAG.finditer(code, start, end)
    ]
    flags = {offset for item in found for offset in range(item.start, min(item.end, item.start + 8))}
    pairs = (match for match in _PAIR.finditer(code, start, end) if match.start() not in flags)
    owners: Tokens = ()
    for match in pairs:
        item = _item(DEFINE, match[1], match[2], *match.span())
        found.append(item._replace(kind=ENTRY, owners=owners) if owners else item)
        owners = ("".join(item.tokens),) if item.name in NAMING else owners
    return found


def _plain(code: str) -> Iterator[Statement]:
    scope = ""
    for line in _LINE.finditer(code):
        start, end = line.start(2), line.start(2) + len(line[2].rstrip())
        if section := _SECTION.match(code, start, end):
            scope = section[section.lastindex or 0]
        found = _inline(code, start, end)
        if settings := _ENVIRONMENT.match(code, start, end):
            found, start = _inline(code, start, settings.end()), settings.end()
            yield from (item._replace(scope=scope) for item in found)
            found = _inline(code, start, end)
        key = _KEY.match(code, start, end)
        if key and not any(item.operator or item.start > key.end() for item in found):
            rows = _ROWS.match(code, end) if code[key.end() : end].strip() in ("", "[") else None
            end = rows.end() if rows else end
            found = [_item(DEFINE, key[1], code[key.end() : end], start, end)]
        elif key := _YAML_KEY.match(line[2]):
            found.append(_item(ENTRY, key[1], line[2][key.end() :], start, end))
        for match in _SPELLED.finditer(code, start, end):
            name, value = (group for group in match.groups() if group is not None)
            found.append(_item(DEFINE, name, value, *match.span()))
        # Which builds take a line is decided by its section.
        yield from (item._replace(scope=scope) for item in found or _commands(code, start, end))


def _commands(code: str, start: int, end: int) -> Iterator[Statement]:
    for match in _COMMAND.finditer(code, start, end):
        words = [word for word in match[0].split() if word not in ("\\", "sudo", "then", "do", "-")]
        if words:
            span = match.start(), match.start() + len(match[0].rstrip())
            yield Statement(COMMAND, words[0], tuple((word,) for word in words[1:]), *span)


def _yaml(code: str) -> Iterator[Statement]:
    above: list[tuple[int, str]] = []
    named: Statement | None = None
    for line in _LINE.finditer(code):
        text, start = line[2].rstrip(), line.start(2)
        indent = len(line[1]) + len(text) - len(text.lstrip("- "))
        while above and above[-1][0] >= indent:
            above.pop()
        owners, inline = tuple(key for _, key in above[-4:]), _inline(code, start, start + len(text))
        keys = list(_YAML_KEY.finditer(text)) if _YAML_KEY.match(text) or "{" in text[:4] else []
        yield from inline
        for key, following in zip(keys, [*keys[1:], None], strict=False):
            value = text[key.end() : following.start() if following else None].rstrip(",{} ")
            if not value.strip(" |>+-"):
                above += [] if following else [(indent, key[1])]
                owners += (key[1],)
                continue
            item = _item(ENTRY, key[1], value, start + key.start(1), start + key.end() + len(value))
            if item.name == "value" and named and named.owners == owners:
                item = item._replace(
                    kind=DEFINE, name="".join(named.tokens), start=named.start, operator="name"
                )
            named = item._replace(owners=owners) if item.name == "name" else named
            yield item._replace(owners=(*owners, *item.owners), scope=".".join(owners))
            if item.name in ("run", "script", "command", "cmd") and not inline:
                yield from _commands(code, start + key.end(), item.end)
        if not keys and not inline:
            if text.startswith("-") and owners:
                yield _item(ENTRY, owners[-1], text[1:], start, start + len(text))._replace(
                    owners=owners[:-1]
                )
            yield from _commands(code, start, start + len(text))


def _embedded_calls(code: str) -> Iterator[Statement]:
    """ESPHome keeps C++ in its YAML."""
    if "lambda" in code:
        from rfcheck.source.lexer import Tangled
        from rfcheck.source.walk import Walk

        with suppress(Tangled):
            yield from (item for item in Walk(code, "c", scope="lambda").items() if item.kind == CALL)


def _kconfig(code: str) -> Iterator[Statement]:
    entry, is_choice, help_indent = "", False, None
    for line in _LINE.finditer(code):
        indent, parts = len(line[1].expandtabs()), _KCONFIG.match(line[2].rstrip().replace("\\\n", " "))
        if not parts or (help_indent is not None and indent > help_indent):
            continue
        word, rest, span = parts[1], parts[2], (line.start(2), line.start(2) + len(line[2].rstrip()))
        help_indent = indent if word.strip("-") == "help" else None
        guard = " ".join(TOKEN.findall(parts[3] or ""))
        if word in ("config", "menuconfig", "configdefault", "choice"):
            entry, is_choice = f"CONFIG_{rest}", word == "choice"
        elif word in ("select", "imply") or (word == "default" and is_choice):
            yield _item(DEFINE, f"CONFIG_{rest}", "y", *span, word)._replace(scope=entry, guard=guard)
        elif word in ("default", "def_int", "def_bool", "def_hex", "range") and entry:
            item = _item(DEFINE, entry, rest, *span, "range" if word == "range" else "default")
            yield item._replace(arguments=(_symbols(item.tokens),), guard=guard)


def _symbols(tokens: Tokens) -> Tokens:
    """Kconfig names a symbol without the prefix that it has everywhere else."""
    return tuple(f"CONFIG_{token}" if token[0].isupper() else token for token in tokens)
