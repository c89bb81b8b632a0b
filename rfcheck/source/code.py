"""Languages with brackets: C and its kin, Rust, Python, JavaScript, JSON, Lua and devicetree."""

import re
from collections.abc import Callable

from rfcheck.source.directives import Directives, directives
from rfcheck.source.lexer import Tangled
from rfcheck.source.statements import Statement, blanked
from rfcheck.source.walk import Walk

_DOUBLE, _SINGLE = r'"(?:\\.|[^"\\\n])*+"?', r"'(?:\\.|[^'\\\n])*+'"
_SLASHES = r"(//[^\n]*|/\*.*?(?:\*/|\Z))"
_COMMENTS = {
    "c": rf"{_DOUBLE}|'(?:\\.|[^'\\\n])'|{_SLASHES}",
    # A backslash may belong to a regex, and `://` to a URL in a template.
    "javascript": rf"{_DOUBLE}|{_SINGLE}|\\.|://|{_SLASHES}",
    # A string in triple quotes is nearly always prose.
    "python": rf"""(#[^\n]*|\"\"\".*?(?:\"\"\"|\Z)|'''.*?(?:'''|\Z))|{_DOUBLE}|{_SINGLE}""",
    "perl": rf"{_DOUBLE}|{_SINGLE}|((?<![$\\])#[^\n]*|(?<!\S)//[^\n]*)",
    "lua": rf"{_DOUBLE}|{_SINGLE}|(--\[\[.*?(?:\]\]|\Z)|--[^\n]*)",
}
_MARKUP = r"(?is)(?:\A|</script).*?(?:<script\b[^>]*>|\Z)"


def parse(text: str, language: str) -> tuple[str, Callable[[], list[Statement] | None]]:
    """The text without its comments, and what gives its items, or None if they are tangled."""
    if language == "html":
        text, language = re.sub(_MARKUP, lambda match: blanked(match[0]), text), "javascript"
    comments = re.compile(_COMMENTS.get(language, _COMMENTS["c"]), re.DOTALL)
    code = comments.sub(lambda match: blanked(match[0]) if match[1] else match[0], text)
    found = directives(code) if language in ("c", "devicetree") else None

    def cut() -> list[Statement] | None:
        try:
            items = _with_directives(code, found, language) if found else Walk(code, language).items()
        except Tangled:
            return None
        return sorted(items, key=lambda item: item.start)

    return found.code if found else code, cut


def _with_directives(code: str, found: Directives, language: str) -> list[Statement]:
    items = Walk(found.statements, language).items()
    for macro in found.macros:
        items += Walk(code, "c", macro.body, macro.name if macro.has_parameters else "").items()
    if len(found.starts) > 1:
        items = [_under(found.guard_at(item.start), item) for item in items]
    return [*found.items, *items]


def _under(condition: str, item: Statement) -> Statement:
    return item._replace(guard=f"{condition}, {item.guard}".strip(", ")) if condition else item
