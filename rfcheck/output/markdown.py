"""The report for a step summary or a pull request."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from operator import itemgetter

from rfcheck import __version__
from rfcheck.model.report import STAGED, BandRow, DeviceReport, Finding, Headroom, Report, Row
from rfcheck.output.altered import SettingsFile, SharedFix, by_file
from rfcheck.output.markdown_text import escaped, fenced, prose
from rfcheck.output.sections import change_name, change_text, sections, shares_text
from rfcheck.output.summary import in_brief, remarks, tally, worth_showing
from rfcheck.output.text.band_limits import EXPOSURE_ALONE, band_figures
from rfcheck.output.text.changes import band_verdicts, moving_bar, verdicts
from rfcheck.output.text.headroom import headroom_rows, mode_rows
from rfcheck.output.text.results import bar, blocks, share_text
from rfcheck.output.variants import (
    VariantRow,
    alike,
    build_notes,
    by_declaration,
    names_of,
    needs_detail,
    row_of,
)

MAX_BYTES = 1_000_000
"""The size limit of the report. GitHub silently drops a step summary of more than 1 MiB."""
_HEADLINES = {
    "pass": "✅ RF exposure passes",
    "fail": "❌ RF exposure fails",
    "error": "❌ RF exposure could not be checked",
}
_RESULT_COLUMNS = ("Radio", "Pack", "Exposure", "Share of the limit", "Verdict")


def render(report: Report) -> str:
    kept, size = [], 0
    for block in _blocks(report):
        size += len(block.encode()) + 2
        if size > MAX_BYTES:
            kept.append(
                "**The rest is left out, to stay within 1 MB.** The text and JSON formats hold it all."
            )
            break
        kept.append(block)
    return "\n\n".join(kept) + "\n"


def _blocks(report: Report) -> Iterator[str]:
    """The blocks of the report. The verdict and the findings come first, so they are the last to be cut."""
    yield f"## {_HEADLINES[report.status]}"
    counts = tally(report)
    yield f"{counts[0].upper()}{counts[1:]}. {_ends(report)}"
    for one in by_file(map(in_brief, report.findings)):
        if isinstance(one, SettingsFile):
            yield from _settings(one, report)
        elif isinstance(one, SharedFix):
            yield from (escaped(one.scope), *_bullets([one.fix]))
        else:
            yield _finding(one, report)
    for group in sorted(by_declaration(worth_showing(report)), key=lambda own: min(map(_urgency, own))):
        name, path = group[0].device.name if group[0].device else "", escaped(report.from_root(group[0].path))
        has_table = len(group) > 1 and not report.only_changes
        if has_table:
            yield f"### {escaped(name)} ({path})"
            yield _table(("Variant", "Power", "Greatest share", "Verdict"), map(_variant, map(row_of, group)))
            yield from _bullets(build_notes(group))
        detailed = (entry for entry in group if needs_detail(entry) or not has_table)
        for details, same in alike(detailed, lambda entry: tuple(_details(entry, report))).items():
            title = f"{name}: {names_of(same)}" if same[0].variant.label else name
            notes = _bullets([] if has_table else build_notes(same))
            yield from (f"### {escaped(title)} ({path})", *notes, *details)
    if said := remarks(report):
        yield from ("### Notes", *_bullets(said))


def _ends(report: Report) -> str:
    later = {None: "the working tree", STAGED: "the staged files"}.get(report.later)
    later = later or f"`{report.later:.12}`"
    if report.base:
        return f"rfcheck {__version__} compared {later} with `{report.base[:12]}`."
    return f"rfcheck {__version__}" + (f" judged {later}." if report.devices else " judged no device.")


def _bullets(lines: Iterable[str]) -> Iterator[str]:
    if text := "\n".join(f"- {prose(line)}" for line in dict.fromkeys(lines)):
        yield text


def _settings(file: SettingsFile, report: Report) -> Iterator[str]:
    yield f"**{file.severity}** `{file.id}`: {file.title} ({escaped(report.from_root(file.path))})"
    rows = [
        (
            str(row.line),
            row.name,
            row.change,
            row.step,
            "; ".join(filter(None, (row.remark, *row.circumstances))),
        )
        for row in file.rows
    ]
    columns = zip(("Line", "Setting", "Change", "Step", "Remark"), *rows, strict=True)
    names, *cells = zip(*(column for column in columns if any(column[1:])), strict=True)
    yield _table(names, cells)
    yield from _bullets(file.shared)
    for offer, same in groupby(file.bindings, key=itemgetter(0)):
        yield from (escaped(offer[0].upper() + offer[1:]), fenced([binding for _, binding in same], "yaml"))
    yield from _bullets(file.fixes)


def _urgency(entry: DeviceReport) -> tuple[bool, bool]:
    return entry.status == "pass", not (entry.comparison and entry.comparison.changes)


def _details(entry: DeviceReport, report: Report) -> Iterator[str]:
    return _changed(entry, report) if entry.comparison and entry.comparison.changes else _unchanged(entry)


def _variant(row: VariantRow) -> tuple[str, ...]:
    share = f"{''.join(text for text, _ in bar(row.share))} {share_text(row.share)}"
    verdict = "✅ pass" if row.entry.status == "pass" else "❌ fail"
    return row.entry.variant.label, row.powers, share, verdict


def _headroom_rows(room: Headroom) -> Iterator[tuple[str, str, str]]:
    yield from ((name, answer, bound.set_by) for name, answer, bound in headroom_rows(room))
    for mode, power, gain, set_by in mode_rows(room)[1:]:
        yield f"mode {mode}", f"power {power}; gain {gain}", set_by


def _finding(finding: Finding, report: Report) -> str:
    place = finding.location
    where = f" ({escaped(f'{report.from_root(place.path)}:{place.line}')})" if place else ""
    heading = f"**{finding.severity}** `{finding.id}`: {prose(finding.title)}{where}"
    return "\n\n".join([heading, *_bullets(finding.lines)])


def _changed(entry: DeviceReport, report: Report) -> Iterator[str]:
    parts = list(sections(entry))
    changes = [
        (
            part.title,
            change_name(c),
            *change_text(c),
            f"{report.from_root(c.location.path)}:{c.location.line}",
        )
        for part in parts
        for c in part.changes
    ]
    yield _table(("Radio", "Setting", "Change", "Step", "Where"), changes)
    if rows := [row for part in parts for row in part.rows]:
        yield _table(_RESULT_COLUMNS, (_cells(row, compared=True) for row in rows))
    yield from _band_limits([row for part in parts for row in part.band_rows], compared=True)
    said = ((part.title, text) for part in parts for text in (*part.notes, part.outcome) if text)
    yield from _bullets(f"{title}: {text}" for title, text in said)


def _unchanged(entry: DeviceReport) -> Iterator[str]:
    order = (index for block in blocks(entry.results).values() for index in block)
    rows = (Row(None, entry.results[index], index in entry.waived) for index in order)
    yield _table(_RESULT_COLUMNS, (_cells(row, compared=False) for row in rows))
    yield from _band_limits([BandRow(None, result) for result in entry.band_limits], compared=False)
    yield from _bullets(
        f"{one.transmitter.radio}: {text}" for one in entry.band_limits for text in one.open_assumptions
    )
    if entry.headroom and entry.device and not entry.device.band_packs:
        yield escaped(EXPOSURE_ALONE)
    if entry.headroom:
        rooms = (
            (room.radio, name, answer, set_by)
            for room in entry.headroom
            for name, answer, set_by in _headroom_rows(room)
        )
        yield _table(("Radio", "Figure", "Headroom", "Set by"), rooms)


def _mark(*, passes: bool, is_waived: bool) -> str:
    if passes:
        return "✅"
    return "⚠️" if is_waived else "❌"


def _cells(row: Row, *, compared: bool) -> tuple[str, ...]:
    result, said = row.after, verdicts(row)
    moved = "".join(text for text, _ in moving_bar(row))
    verdict = "".join(text for text, _ in (said if compared else said[:1]))
    mark = _mark(passes=result.passes, is_waived=bool(row.waived))
    return (
        result.label,
        result.pack.id,
        result.exposure.name,
        f"{moved} {shares_text(row)}",
        f"{mark} {verdict}",
    )


def _band_limits(rows: Sequence[BandRow], *, compared: bool) -> Iterator[str]:
    def cells(row: BandRow) -> tuple[str, ...]:
        result = row.after
        moved = "".join(text for text, _ in moving_bar(row))
        verdict = "".join(text for text, _ in band_verdicts(row)[: None if compared else 1])
        mark = _mark(passes=result.passes, is_waived=bool(result.waived))
        return (
            result.transmitter.label,
            result.pack.id,
            band_figures(result),
            f"{moved} {shares_text(row)}",
            f"{mark} {verdict}",
        )

    if rows:
        yield _table(("Radio", "Pack", "Band limit", "Share of the limit", "Verdict"), map(cells, rows))


def _table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [columns, ["---"] * len(columns), *([escaped(cell) for cell in row] for row in rows)]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
