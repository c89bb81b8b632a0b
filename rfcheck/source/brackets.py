"""Cuts languages with brackets into statements: C and its kin, Rust, Python, JavaScript and devicetree.

The cut is quick and forgiving. It finds calls, assignments, rows, returns and limits, and computes nothing.
"""

from collections.abc import Callable, Iterator

from rfcheck.source.directives import Directive
from rfcheck.source.facts import Source
from rfcheck.source.lexer import Tokens, is_name, is_number
from rfcheck.source.patterns import has_keyword
from rfcheck.source.statements import (
    ASSIGN,
    CALL,
    DEFINE,
    ENTRY,
    LIMIT,
    NAMING,
    RETURN,
    SIGNATURE,
    Statement,
    Tangled,
)
from rfcheck.source.stream import Stream

_MAX_DEPTH = 60
_NO_CALL = {"if", "elif", "else", "while", "for", "switch", "match", "catch", "return", "function"}
_NO_CALL |= {"sizeof", "typeof", "defined", "and", "or", "not", "in"}
_NO_TYPE = _NO_CALL | {"await", "new", "do", "case", "throw", "yield", "then"}
_BEFORE_A_NAME = ("let", "const", "static", "mut", "var", ",", "(", ".")
_QUALIFIERS = ("const", "noexcept", "override", "final")
_PLAIN_TYPES = ("char", "short", "int", "long", "float", "double", "byte", "auto", "const", "PROGMEM")


def statements_in(source: Source) -> Iterator[Statement]:
    language = "javascript" if source.language == "html" else source.language
    found = Walk(source, source.bare_code, language).statements()
    for directive in source.directives:
        if directive.name:
            yield from _macro(source, directive)
            found += _in_macro(source, directive)
    for statement in found:
        if (last := source.directive_before(statement.start)) and last.guard:
            statement = statement._replace(guard=f"{last.guard}, {statement.guard}".strip(", "))
        yield statement


def _macro(source: Source, directive: Directive) -> Iterator[Statement]:
    tokens, end = directive.tokens, directive.body + len(directive.text)
    macro = Statement(source, DEFINE, directive.name, (tokens,), directive.start, end, guard=directive.guard)
    macro = macro._replace(operator=f"#{directive.word}")
    if directive.parameters is None:
        yield macro
        return
    yield macro._replace(kind=SIGNATURE, arguments=tuple((name,) for name in directive.parameters))
    if ";" not in tokens:
        yield macro._replace(operator="#define()")


def _in_macro(source: Source, directive: Directive) -> list[Statement]:
    """The calls and assignments in the body of a macro."""
    tokens = directive.tokens if "(" in directive.text or "=" in directive.text else ()
    if len(tokens) <= 2 or not ("(" in tokens[1:] or "=" in tokens):
        return []
    body = slice(directive.body, directive.body + len(directive.text))
    return Walk(
        source, source.code, "c", body, "" if directive.parameters is None else directive.name
    ).statements()


class _Frame:
    """What holds inside one pair of brackets, or one indented block."""

    def __init__(self, scope: str, guard: str, owners: Tokens = (), *, indent: int = -1) -> None:
        self.scope, self.guard, self.owners, self.indent = scope, guard, owners, indent
        self.close = 0
        self.row_type: str | None = None
        """The type of the rows in an initialiser, which may be empty. Elsewhere it is None."""
        self.holds_entries = False
        self.pending = self.last_test = ""
        """The condition of the statement that comes next, and that of the last `if`."""


class Walk:
    """One pass over the tokens of some code."""

    def __init__(
        self, source: Source, code: str, language: str, part: slice = slice(None), scope: str = ""
    ) -> None:
        self._source, self._code, self._language = source, code, language
        self._stream = Stream(code, language, part)
        self._tokens = self._stream.tokens
        self._frames = [_Frame(scope, "")]
        self._found: list[Statement] = []
        self._guards: dict[int, str] = {}
        self._bodies: dict[int, str] = {}
        self._tables: dict[int, tuple[Tokens, str]] = {}
        """What earlier tokens say of later ones: a condition, a function, or a table's name and type."""

    def statements(self) -> list[Statement]:
        steps: dict[str, Callable[[int], None]] = {
            **dict.fromkeys("([{", self._open),
            **dict.fromkeys(
                ("=", "|=", "&=", "+=", "-=", "*=", "/=", "^=", "<<=", ">>=", ":="), self._assignment
            ),
            **dict.fromkeys(("<", ">", "<=", ">="), self._limit),
            **dict.fromkeys(("if", "elif", "else", "case", "default"), self._condition),
            **dict.fromkeys(("return", "=>"), self._return),
            "=>" if self._language == "perl" else ":": self._entry,
            ";": self._end,
            "+": self._increment,
        }
        frames, breaks = self._frames, self._stream.breaks if self._language == "python" else ()
        for n, token in enumerate(self._tokens):
            if n in breaks:
                self._indent(n)
            if n in self._guards:
                frames[-1].pending = self._guards[n]
            if n == frames[-1].close and n:
                frames.pop()
            elif token in steps:
                steps[token](n)
        return self._found

    def _add(self, kind: str, names: list[str], value: tuple[Tokens, ...], first: int, stop: int) -> None:
        frame = self._frames[-1]
        guard, owners = frame.pending or frame.guard, (*frame.owners, *names[:-1])
        self._found.append(
            Statement(
                self._source,
                kind,
                names[-1],
                value,
                *self._stream.span(first, stop),
                owners,
                frame.scope,
                guard,
            )
        )

    def _indent(self, n: int) -> None:
        frames, start = self._frames, self._stream.starts[n]
        if frames[-1].close:
            return
        indent = start - self._code.rfind("\n", 0, start)
        while frames[-1].indent >= indent:
            frames.pop()
        word = self._tokens[n + (self._tokens[n] == "async")]
        if word == "def":
            frames.append(_Frame(self._tokens[self._tokens.index("def", n) + 1], "", indent=indent))
        elif word in ("if", "elif", "else"):
            test = " ".join(self._tokens[n : self._stream.value_end(n, (":",))])
            frames.append(_Frame(frames[-1].scope, test, indent=indent))

    def _open(self, n: int) -> None:
        outer, token, before = self._frames[-1], self._tokens[n], self._tokens[n - 1]
        if token == "(" and is_name(before) and before not in _NO_CALL and n not in self._stream.breaks:
            self._call(n)
        if n not in self._stream.partner:
            return
        frame = _Frame(self._bodies.get(n, outer.scope), outer.pending or outer.guard)
        frame.close = self._stream.partner[n]
        frame.holds_entries = token == "{" and self._language not in ("c", "devicetree", "perl")
        if n in self._tables or (outer.row_type is not None and before in ("{", "[", "(", ",")):
            frame.owners, frame.row_type = self._tables.get(n, (outer.owners, outer.row_type))
            if frame.row_type and token == "{" and self._tokens[n + 1] not in ("{", ".", "["):
                self._add(CALL, [frame.row_type], self._stream.arguments(n), n, frame.close + 1)
            self._keyed_row(n, frame.close)
        elif token == "{":
            outer.pending = ""
            self._block(n, frame)
        self._frames.append(frame)
        if len(self._frames) > _MAX_DEPTH:
            raise Tangled

    def _keyed_row(self, n: int, close: int) -> None:
        """A row that starts with its key, as `{"power", 14}` or `{REG_PA_LEVEL, 0x9F}` do."""
        first = self._tokens[n + 1]
        key = first.strip("\"'")
        is_key = is_name(key) and " " not in key and (key != first or key.isupper())
        if is_key and self._tokens[n + 2] == "," and has_keyword(key):
            value = self._stream.cut(n + 3, close)
            if value and (value[0] == "-" or is_number(value[0]) or value[0].isupper()):
                self._add(ENTRY, [key], (value,), n, close + 1)

    def _block(self, n: int, frame: _Frame) -> None:
        tokens = self._tokens
        if self._language == "devicetree":
            name = tokens[n - 3] if tokens[n - 2] == "@" else tokens[n - 1]
            frame.scope, frame.owners = name, (name,)
        elif "struct" in tokens[n - 2 : n]:
            frame.holds_entries = False
            parts = self._stream.arguments(n, "," if self._language == "rust" else ";")
            fields = tuple((self._declared(part),) for part in parts)
            for name in filter(is_name, {tokens[n - 1], tokens[frame.close + 1]} - {"struct"}):
                self._add(SIGNATURE, [name], fields, n, frame.close + 1)
        elif self._language == "rust" and is_number(tokens[frame.close - 1]) and frame.scope:
            last = frame.close - 1 - (tokens[frame.close - 2] == "-")
            if tokens[last - 1] in ("{", ";", "}"):
                value, span = self._stream.cut(last, frame.close), self._stream.span(last, frame.close)
                self._found.append(
                    Statement(
                        self._source, RETURN, frame.scope, (value,), *span, (), frame.scope, frame.guard
                    )
                )

    def _call(self, n: int) -> None:
        stream, tokens = self._stream, self._tokens
        first, names = stream.chain(n - 1)
        close, arguments, before = stream.partner.get(n, n), stream.arguments(n), tokens[first - 1]
        after = close + 1
        while tokens[after] in _QUALIFIERS:
            after += 1
        if self._language in ("c", "javascript"):
            typed = self._language == "c" and before not in _NO_TYPE and is_name(before)
            outside = not self._frames[-1].scope and self._frames[-1].row_type is None
            defines = tokens[after] == "{" and (typed or outside or self._language == "javascript")
            has_result = before in ("func", "fun", "function", ")") and "{" in tokens[after : after + 4]
            defines |= has_result and self._language == "javascript" and tokens[after] not in (";", ".")
            defines |= tokens[after] == ":" and names[-2:-1] == names[-1:]
            declares = outside and (typed or (before == "*" and is_name(tokens[first - 2])))
            has_types = all(len(part) > 1 and is_name(part[0]) for part in arguments)
            declares &= has_types or arguments == (("void",),)
        else:
            defines, declares = before in ("def", "fn", "function"), False
        if not (defines or declares):
            self._add(CALL, names, arguments, first, close + 1)
            return
        parameters = tuple((name,) for name in map(self._declared, arguments) if name != "self")
        self._add(SIGNATURE, names, parameters, first, close + 1)
        if defines and self._language != "python":
            self._bodies[stream.value_end(close + 1, ("{",), over_lines=True)] = names[-1]

    def _declared(self, part: Tokens) -> str:
        """The name in the declaration of a parameter or a field."""
        stop = next((n for n, token in enumerate(part) if token in ("=", "[", ":")), len(part))
        return next((token for token in reversed(part[:stop]) if is_name(token)), "")

    def _assignment(self, n: int) -> None:
        first, names = self._stream.chain(self._before_annotation(n) - 1)
        if names[-1:] == ["PROGMEM"]:
            first, names = self._stream.chain(first - 1)
        if names:
            in_table = self._frames[-1].row_type is not None or self._frames[-1].owners
            self._value(ENTRY if in_table else ASSIGN, names, first, n)

    def _increment(self, n: int) -> None:
        """`name++` or `++name`. Most are loops' counters, so only a name that may be a setting's is kept."""
        tokens, starts = self._tokens, self._stream.starts
        if tokens[n + 1] != "+" or starts[n + 1] != starts[n] + 1:
            return
        first, stop, last = n, n + 2, n - 1
        if is_name(tokens[stop]) and stop not in self._stream.breaks:
            last = stop
            while tokens[last + 1] in (".", "->"):
                last += 2
            stop = last + 1
        start, names = self._stream.chain(last)
        if names and has_keyword(names[-1]):
            self._add(ASSIGN, names, (("1",),), min(first, start), stop)
            self._found[-1] = self._found[-1]._replace(operator="+=")

    def _before_annotation(self, n: int) -> int:
        """The colon of `name: Type =`, or else `n`."""
        at = n - 1
        for _ in range(0 if self._language in ("c", "devicetree", "lua") else 8):
            token = self._tokens[at]
            if token == ":":
                starts = at - 1 in self._stream.breaks or self._tokens[at - 2] in _BEFORE_A_NAME
                return at if starts and self._tokens[at - 1] not in ("else", "try") else n
            if token in ("", ";", ",", "{", "}", "(", ")", "=") or at in self._stream.breaks:
                break
            at = (self._stream.partner.get(at, at) if token == "]" else at) - 1
        return n

    def _entry(self, n: int) -> None:
        key = self._tokens[n - 1]
        is_key = self._frames[-1].holds_entries and self._tokens[n - 2] in ("{", ",") and key != "default"
        if is_key or self._tokens[n] == "=>":
            name = key.strip("\"'")
            self._value(ENTRY, [name], n - 1, n)
            if name in NAMING:
                self._frames[-1].owners += (self._tokens[n + 1].strip("\"'"),)

    def _value(self, kind: str, names: list[str], first: int, n: int) -> None:
        stream, tokens = self._stream, self._tokens
        stop = stream.value_end(n + 1, () if self._language == "devicetree" else (",",))
        value, opener = stream.cut(n + 1, stop), stream.partner.get(stop - 1, 0)
        is_table = opener == n + 1 and (tokens[opener] != "(" or self._language == "python")
        if is_table or (tokens[opener] == "{" and self._language == "rust" and tokens[n + 1][:1].isupper()):
            type_name = tokens[first - 1] if self._language == "c" and kind == ASSIGN else ""
            is_plain = not is_name(type_name) or type_name in _PLAIN_TYPES or "int" in type_name[:4]
            self._tables[opener] = (*self._frames[-1].owners, *names)[-4:], "" if is_plain else type_name
            if "=" in value or (":" in value and "?" not in value):
                return  # Its entries have names, and are statements of their own.
        self._add(kind, names, (value,), first, max(stop, n + 1))
        if tokens[n] not in ("=", ":", ":="):
            self._found[-1] = self._found[-1]._replace(operator=tokens[n])

    def _limit(self, n: int) -> None:
        if self._language == "devicetree":
            return
        stop = n + 2 + (self._tokens[n + 1] == "-")
        if is_number(self._tokens[stop - 1]) or self._tokens[stop - 1].isupper():
            first, names = self._stream.chain(n - 1)
            if names:
                self._add(LIMIT, names, (self._stream.cut(n, stop),), first, stop)

    def _return(self, n: int) -> None:
        scope = self._frames[-1].scope
        if scope and (self._tokens[n] == "return" or self._language == "rust") and self._tokens[n + 1] != "{":
            stop = self._stream.value_end(n + 1, (",",) if self._tokens[n] == "=>" else ())
            if stop > n + 1 and n + 1 not in self._stream.breaks:
                self._add(RETURN, [scope], (self._stream.cut(n + 1, stop),), n, stop)

    def _condition(self, n: int) -> None:
        stream, frame, word = self._stream, self._frames[-1], self._tokens[n]
        if self._language in ("python", "lua"):
            return
        if word == "else":
            frame.pending = f"not {frame.last_test}"
        elif word == "case" or (word == "default" and self._tokens[n + 1] == ":"):
            frame.guard = " ".join(self._tokens[n : min(n + 9, stream.value_end(n, (":",)))])
        elif word == "if":
            rust = self._language == "rust"
            stop = stream.value_end(n, ("{", "=>")) if rust else stream.partner.get(n + 1, n) + 1
            self._guards[stop] = frame.last_test = " ".join(self._tokens[n : min(stop, n + 40)])

    def _end(self, n: int) -> None:
        self._frames[-1].pending = ""
        if (
            self._language == "devicetree"
            and self._tokens[n - 2] in ("{", ";", "/")
            and is_name(self._tokens[n - 1])
        ):
            deleted = ("deleted",) if self._tokens[n - 2] == "/" else ()
            self._add(ENTRY, [self._tokens[n - 1]], (deleted,), n - 1, n)
