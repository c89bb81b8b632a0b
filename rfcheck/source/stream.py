"""The tokens of a language with brackets, with each bracket paired."""

from rfcheck.source.lexer import Tokens, is_name, token_pattern
from rfcheck.source.statements import Tangled

OPENERS, CLOSERS = frozenset("([{"), frozenset(")]}")
_PARTNER = {")": "(", "]": "[", "}": "{"}
_JOINS = frozenset((".", "->", "::"))
_CONTINUES = frozenset(("\\", "=", "+", "-", "*", "/", "|", "&", "?", ":", ".", "&&", "||", "=>"))
_MARGIN = 4
"""Empty tokens at both ends, so that looking ahead or behind needs no test."""
_MOST_PASSES = 30


class Stream:
    def __init__(self, code: str, language: str, part: slice) -> None:
        matches = list(token_pattern(language).finditer(code, *part.indices(len(code))[:2]))
        self.tokens = [""] * _MARGIN + [match[0] for match in matches] + [""] * _MARGIN
        self.starts = [0] * _MARGIN + [match.start() for match in matches] + [len(code)] * _MARGIN
        self.partner = self._pair()
        self._allowance = _MOST_PASSES * len(self.tokens)
        self.breaks: set[int] = set()
        """The tokens that start a new statement, in a language where a line's end can close one."""
        if language in ("python", "javascript", "lua"):
            tokens, starts = self.tokens, self.starts
            self.breaks = {_MARGIN} | {
                n
                for n in range(_MARGIN + 1, len(tokens) - _MARGIN)
                if code.find("\n", starts[n - 1], starts[n]) >= 0
                and (tokens[n - 1] not in _CONTINUES or (tokens[n - 1], language) == (":", "python"))
                and tokens[n] not in _CONTINUES
            }

    def _pair(self) -> dict[int, int]:
        """The partner of each bracket. One that is never closed has none."""
        partner: dict[int, int] = {}
        opened: list[int] = []
        for n, token in enumerate(self.tokens):
            if token in OPENERS:
                opened.append(n)
            elif token in CLOSERS:
                # The branches of an `#if` may each open the same bracket.
                while token == "}" and opened and self.tokens[opened[-1]] != "{":
                    opened.pop()
                if opened and self.tokens[opened[-1]] == _PARTNER[token]:
                    partner[n] = opened.pop()
                    partner[partner[n]] = n
        return partner

    def span(self, first: int, stop: int) -> tuple[int, int]:
        return self.starts[first], self.starts[stop - 1] + len(self.tokens[stop - 1])

    def value_end(self, first: int, also: Tokens = (), *, over_lines: bool = False) -> int:
        """The position just past the expression that starts at `first`."""
        n = first
        while self.tokens[n] not in ("", ";", ")", "]", "}", *also):
            if n > first and n in self.breaks and not over_lines:
                break
            n = self.partner.get(n, n) + 1
        self._allowance -= n - first
        if self._allowance < 0:
            raise Tangled
        return n

    def cut(self, first: int, stop: int) -> Tokens:
        """The tokens, less the statements of any function among them, and less a trailing comma."""
        part = self.tokens[first:stop]
        if "{" not in part and "," not in part:
            return tuple(part)
        kept, n = [], first
        while n < stop:
            token = self.tokens[n]
            if token != "," or self.tokens[n + 1] not in CLOSERS:
                kept.append(token)
            is_body = token == "{" and self.tokens[n - 1] in (")", "=>", "|", "||")
            n = self.partner.get(n, n + 1) if is_body else n + 1
        return tuple(kept)

    def arguments(self, opener: int, separator: str = ",") -> tuple[Tokens, ...]:
        found, n, close = [], opener + 1, self.partner.get(opener, opener)
        while n < close:
            stop = min(close, self.value_end(n, (separator,), over_lines=True))
            found.append(self.cut(n, stop))
            n = stop + 1
        return tuple(found)

    def chain(self, last: int) -> tuple[int, list[str]]:
        """Where `a.b[n]->c` starts, and its names. A subscript that is a string counts as a name."""
        names: list[str] = []
        n = last
        while len(names) < 8:
            token = self.tokens[n]
            if token in ("]", ")") and n in self.partner and (names or token == "]"):
                if token == "]" and self.partner[n] == n - 2 and self.tokens[n - 1][0] in "\"'":
                    names.append(self.tokens[n - 1].strip("\"'"))
                n = self.partner[n] - 1
            elif is_name(token):
                names.append(token)
                if self.tokens[n - 1] not in _JOINS:
                    return n, names[::-1]
                n -= 2
            else:
                break
        return n + 1, names[::-1]
