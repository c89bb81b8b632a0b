"""The changed settings of one file as text."""

from collections.abc import Iterable, Iterator

from rfcheck.output.altered import SettingRow, SettingsFile
from rfcheck.output.text.console import Line, cells, padded, width_of, wrapped


def setting_lines(file: SettingsFile, width: int) -> Iterator[Line]:
    digits = max(4, len(str(file.rows[-1].line)))
    indent = " " * (digits + 5)
    names = _column((row.name for row in file.rows), width * 2 // 5)
    changes = _column((row.change for row in file.rows), width // 4)
    steps = _column((row.step for row in file.rows), width)
    for row in file.rows:
        gutter = f"{row.line:>{digits}} | "
        line: Line = [
            (gutter, "blue"),
            (padded(row.name, names) + "  ", ""),
            (padded(row.change, changes) + (f"  {padded(row.step, steps)}" if steps else ""), "bold"),
        ]
        if width_of(line) + 2 + cells(row.remark) <= width:
            yield [*line, (f"  {row.remark}", "")]
        else:
            yield from [line] if width_of(line) <= width else _long_row(row, gutter, indent, width)
            yield from wrapped(row.remark, width, indent)
        for text in row.circumstances:
            yield from wrapped(text, width, indent)
    for text in file.shared:
        yield from wrapped(text, width, "   = ")
    for number, (offer, binding) in enumerate(file.bindings):
        if not number or offer != file.bindings[number - 1][0]:
            yield from wrapped(offer, width, "   = ")
        yield [(f"       {binding}", "cyan")]  # On one line however long, so that it can be pasted.
    for fix in file.fixes:
        yield from wrapped(fix, width, "   = ", style="bold")


def _column(texts: Iterable[str], widest: int) -> int:
    """The width of a column. A text that is wider than `widest` pushes on only its own row."""
    return max((size for size in map(cells, texts) if size <= widest), default=0)


def _long_row(row: SettingRow, gutter: str, indent: str, width: int) -> Iterator[Line]:
    change = f"{row.change}  {row.step}".rstrip()
    if cells(f"{gutter}{row.name}  {change}") <= width:
        yield [(gutter, "blue"), (f"{row.name}  ", ""), (change, "bold")]
        return
    first, *rest = wrapped(row.name, width, gutter, indent) or [[(gutter, "")]]
    yield from ([(gutter, "blue"), (first[0][0].removeprefix(gutter), "")], *rest)
    before, arrow, after = change.partition(" → ")
    for text in (before, f"→ {after}") if arrow and cells(indent + change) > width else (change,):
        yield from wrapped(text, width, indent, indent + "  ", "bold")
