"""The report for a person at a terminal."""

from collections.abc import Iterable, Iterator, Sequence

from rfcheck.model.report import DeviceReport, Finding, Report
from rfcheck.output.altered import SettingsFile, SharedFix, by_file
from rfcheck.output.summary import in_brief, is_news, remarks, tally, worth_showing
from rfcheck.output.text import console
from rfcheck.output.text.altered import setting_lines
from rfcheck.output.text.console import Line, cells, flowed, padded, printable, spread, wrapped
from rfcheck.output.text.headroom import headroom_lines
from rfcheck.output.text.results import bar, result_lines, share_text
from rfcheck.output.variants import alike, build_notes, by_declaration, names_of, needs_detail, row_of

_STYLES = {"error": "bold red", "warning": "bold yellow", "note": "bold cyan"}
_STATUS = {"pass": ("PASS", "bold green"), "fail": ("FAIL", "bold red"), "error": ("ERROR", "bold red")}


def render(report: Report, *, width: int = 80, colour: bool = False) -> str:
    return console.render(_lines(report, width), colour=colour)


def _lines(report: Report, width: int) -> Iterator[Line]:
    entries = worth_showing(report)
    if report.only_changes and not entries and not any(map(is_news, report.findings)):
        return
    for group in by_declaration(entries):
        if len(group) > 1:
            yield from _product_line(group, width, has_table=not report.only_changes)
        else:
            yield from (*heading(group[0], width), *note_lines(group, width), *_details(group[0], width), [])
    yield from closing_lines(report, map(in_brief, report.findings), width)


def _details(entry: DeviceReport, width: int) -> Iterator[Line]:
    if entry.comparison and entry.comparison.changes:
        from rfcheck.output.text.changes import change_lines

        return change_lines(entry, width)
    return headroom_lines(entry, width) if entry.headroom else result_lines(entry, width)


def _product_line(entries: list[DeviceReport], width: int, *, has_table: bool) -> Iterator[Line]:
    """A row for each variant, then the detail of those that fail or changed. Equal details stand once."""
    name = entries[0].device.name if entries[0].device else ""
    if has_table:
        yield from (*variant_lines(entries, width), *note_lines(entries, width), [])
    detailed = (entry for entry in entries if needs_detail(entry) or not has_table)
    for lines, same in alike(detailed, lambda entry: tuple(map(tuple, _details(entry, width)))).items():
        yield from (*heading(same[0], width, f"{name}: {names_of(same)}"), *map(list, lines), [])


def variant_lines(entries: Sequence[DeviceReport], width: int) -> Iterator[Line]:
    yield from heading(entries[0], width, entries[0].device.name if entries[0].device else "")
    column = min(max(cells(entry.variant.label) for entry in entries), width // 2)
    for row in map(row_of, entries):
        word, style = _STATUS[row.entry.status]
        name: Line = [("  " + padded(row.entry.variant.label, column), "bold")]
        share: Line = [*bar(row.share), (f" {share_text(row.share):>4}", "")]
        yield from flowed(
            [name, share, [(word.lower(), style.removeprefix("bold "))], [(row.powers, "")]], width, 6
        )


def note_lines(entries: Sequence[DeviceReport], width: int) -> Iterator[Line]:
    for note in build_notes(entries):
        yield from wrapped(note, width, "  ", "    ", "dim")


def heading(entry: DeviceReport, width: int, name: str = "") -> list[Line]:
    name = name or (entry.device.title if entry.device else "")
    if cells(name) > width:
        return [*wrapped(name, width, style="bold"), *spread([], (entry.path, "dim"), width)[-1:]]
    return spread([(name, "bold")], (entry.path, "dim"), width)


def closing_lines(report: Report, findings: Iterable[Finding], width: int) -> Iterator[Line]:
    """The findings, the packs' remarks and the tally."""
    for one in by_file(findings):
        if isinstance(one, SettingsFile):
            yield from _title(one, width)
            yield [("  --> ", "blue"), (f"{one.path}:{one.rows[0].line}", "")]
            yield from setting_lines(one, width)
        elif isinstance(one, SharedFix):
            yield from (*wrapped(one.scope, width), *wrapped(one.fix, width, "   = ", style="bold"))
        else:
            yield from finding_lines(one, width)
        yield []
    if said := remarks(report):
        for remark in said:
            yield from wrapped(remark, width, "note: ", style="dim")
        yield []
    yield [_STATUS[report.status], ("  " + tally(report), "")]


def _title(finding: Finding | SettingsFile, width: int) -> list[Line]:
    label, style = f"{finding.severity}[{finding.id}]", _STYLES[finding.severity]
    first, *rest = wrapped(finding.title, width, f"{label}: ", "  ", "bold")
    return [[(label, style), (first[0][0].removeprefix(label), "bold")], *rest]


def finding_lines(finding: Finding, width: int) -> Iterator[Line]:
    yield from _title(finding, width)
    if location := finding.location:
        yield [
            ("  --> ", "blue"),
            (f"{location}:{location.column}" if location.excerpt else location.path, ""),
        ]
        if location.excerpt:
            gutter = f"{location.line:>4} | "
            yield [(gutter, "blue"), (_window(location.excerpt, location.column, width - len(gutter)), "")]
    for detail in finding.details:
        yield from wrapped(detail, width, "   = ")
    if finding.fix:
        yield from wrapped(finding.fix, width, "   = ", style="bold")


def _window(excerpt: str, column: int, width: int) -> str:
    """The part of a line around the column that fits the width."""
    text = printable(excerpt.strip())
    if len(text) <= width:
        return text
    start = max(0, min(column - (len(excerpt) - len(excerpt.lstrip())) - width // 3, len(text) - width + 3))
    text = f"...{text[start:]}" if start else text
    return text if len(text) <= width else text[: width - 3] + "..."
