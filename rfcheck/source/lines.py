"""Cuts languages of lines into statements: config files, Kconfig, INI, TOML, YAML, make, CMake and shell."""

import re
from collections.abc import Iterator

from rfcheck.source.facts import Source
from rfcheck.source.lexer import TOKEN, Tokens
from rfcheck.source.statements import CALL, COMMAND, DEFINE, ENTRY, NAMING, Statement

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


def statements_in(source: Source) -> Iterator[Statement]:
    if source.language == "kconfig":
        yield from _kconfig(source)
    elif source.language == "yaml":
        yield from _yaml(source)
        yield from _embedded_calls(source)
    else:
        yield from _plain(source)


def _statement(
    source: Source, kind: str, name: str, value: str, start: int, end: int, operator: str = ""
) -> Statement:
    *owners, last = name.split(".")
    bare = value.strip().replace("\\\n", " ")
    if len(bare) > 1 and bare[0] == bare[-1] and bare[0] in "\"'" and " " not in bare:
        bare = bare[1:-1]
    return Statement(
        source, kind, last, (tuple(TOKEN.findall(bare)),), start, end, tuple(owners), operator=operator
    )


def _inline(source: Source, start: int, end: int) -> list[Statement]:
    """The build flags and the `name=value` words of a line."""
    found = [
        _statement(source, DEFINE, match[2], match[3] or "", *match.span(), f"-{match[1]}")
        for match in _FLAG.finditer(source.code, start, end)
    ]
    flags = {offset for one in found for offset in range(one.start, min(one.end, one.start + 8))}
    pairs = (match for match in _PAIR.finditer(source.code, start, end) if match.start() not in flags)
    owners: Tokens = ()
    for match in pairs:
        one = _statement(source, DEFINE, match[1], match[2], *match.span())
        found.append(one._replace(kind=ENTRY, owners=owners) if owners else one)
        owners = ("".join(one.tokens),) if one.name in NAMING else owners
    return found


def _plain(source: Source) -> Iterator[Statement]:
    scope = ""
    for line in _LINE.finditer(source.code):
        start, end = line.start(2), line.start(2) + len(line[2].rstrip())
        if section := _SECTION.match(source.code, start, end):
            scope = section[section.lastindex or 0]
        found = _inline(source, start, end)
        if settings := _ENVIRONMENT.match(source.code, start, end):
            found, start = _inline(source, start, settings.end()), settings.end()
            yield from (one._replace(scope=scope) for one in found)
            found = _inline(source, start, end)
        key = _KEY.match(source.code, start, end)
        if key and not any(one.operator or one.start > key.end() for one in found):
            rows = (
                _ROWS.match(source.code, end) if source.code[key.end() : end].strip() in ("", "[") else None
            )
            end = rows.end() if rows else end
            found = [_statement(source, DEFINE, key[1], source.code[key.end() : end], start, end)]
        elif key := _YAML_KEY.match(line[2]):
            found.append(_statement(source, ENTRY, key[1], line[2][key.end() :], start, end))
        for match in _SPELLED.finditer(source.code, start, end):
            name, value = (group for group in match.groups() if group is not None)
            found.append(_statement(source, DEFINE, name, value, *match.span()))
        # Which builds take a line is decided by its section.
        yield from (one._replace(scope=scope) for one in found or _commands(source, start, end))


def _commands(source: Source, start: int, end: int) -> Iterator[Statement]:
    for match in _COMMAND.finditer(source.code, start, end):
        words = [word for word in match[0].split() if word not in ("\\", "sudo", "then", "do", "-")]
        if words:
            span = match.start(), match.start() + len(match[0].rstrip())
            yield Statement(source, COMMAND, words[0], tuple((word,) for word in words[1:]), *span)


def _yaml(source: Source) -> Iterator[Statement]:
    above: list[tuple[int, str]] = []
    named: Statement | None = None
    for line in _LINE.finditer(source.code):
        text, start = line[2].rstrip(), line.start(2)
        indent = len(line[1]) + len(text) - len(text.lstrip("- "))
        while above and above[-1][0] >= indent:
            above.pop()
        owners, inline = tuple(key for _, key in above[-4:]), _inline(source, start, start + len(text))
        keys = list(_YAML_KEY.finditer(text)) if _YAML_KEY.match(text) or "{" in text[:4] else []
        yield from inline
        for key, following in zip(keys, [*keys[1:], None], strict=False):
            value = text[key.end() : following.start() if following else None].rstrip(",{} ")
            if not value.strip(" |>+-"):
                if not following:
                    above.append((indent, key[1]))
                owners += (key[1],)
                continue
            one = _statement(
                source, ENTRY, key[1], value, start + key.start(1), start + key.end() + len(value)
            )
            if one.name == "value" and named and named.owners == owners:
                one = one._replace(
                    kind=DEFINE, name="".join(named.tokens), start=named.start, operator="name"
                )
            named = one._replace(owners=owners) if one.name == "name" else named
            yield one._replace(owners=(*owners, *one.owners), scope=".".join(owners))
            if one.name in ("run", "script", "command", "cmd") and not inline:
                yield from _commands(source, start + key.end(), one.end)
        if not keys and not inline:
            if text.startswith("-") and owners:
                yield _statement(source, ENTRY, owners[-1], text[1:], start, start + len(text))._replace(
                    owners=owners[:-1]
                )
            yield from _commands(source, start, start + len(text))


def _embedded_calls(source: Source) -> Iterator[Statement]:
    """The calls in the C++ that ESPHome keeps in its YAML."""
    if "lambda" in source.code:
        from rfcheck.source.brackets import Walk

        yield from (
            one for one in Walk(source, source.code, "c", scope="lambda").statements() if one.kind == CALL
        )


def _kconfig(source: Source) -> Iterator[Statement]:
    entry, is_choice, help_indent = "", False, None
    for line in _LINE.finditer(source.code):
        indent, parts = len(line[1].expandtabs()), _KCONFIG.match(line[2].rstrip().replace("\\\n", " "))
        if not parts or (help_indent is not None and indent > help_indent):
            continue
        word, rest, span = parts[1], parts[2], (line.start(2), line.start(2) + len(line[2].rstrip()))
        help_indent = indent if word.strip("-") == "help" else None
        guard = " ".join(TOKEN.findall(parts[3] or ""))
        if word in ("config", "menuconfig", "configdefault", "choice"):
            entry, is_choice = f"CONFIG_{rest}", word == "choice"
        elif word in ("select", "imply") or (word == "default" and is_choice):
            yield _statement(source, DEFINE, f"CONFIG_{rest}", "y", *span, word)._replace(
                scope=entry, guard=guard
            )
        elif (
            word in ("default", "def_int", "def_bool", "def_hex", "def_tristate", "def_string", "range")
            and entry
        ):
            one = _statement(source, DEFINE, entry, rest, *span, "range" if word == "range" else "default")
            yield one._replace(arguments=(_symbols(one.tokens),), guard=guard)


def _symbols(tokens: Tokens) -> Tokens:
    """Kconfig names a symbol without the prefix that it has everywhere else."""
    return tuple(f"CONFIG_{token}" if token[0].isupper() else token for token in tokens)
