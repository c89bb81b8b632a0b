"""A changed device as text: what moved and where, and each share of a limit before and after."""

from collections import defaultdict
from collections.abc import Iterator

from rfcheck.model.report import BandRow, Change, DeviceReport, Row
from rfcheck.output.sections import Section, change_name, change_text, sections, shares_text
from rfcheck.output.text.band_limits import band_figures, band_names, band_verdict
from rfcheck.output.text.console import Line, cells, flowed, padded, spread, width_of, wrapped
from rfcheck.output.text.results import BAR_CELLS, bar_style, filled, name_columns, row_names, verdict


def change_lines(entry: DeviceReport, width: int) -> Iterator[Line]:
    parts = list(sections(entry))
    columns = name_columns(entry)
    shares = [shares_text(row) for part in parts for row in part.rows]
    shares += [shares_text(row) for part in parts for row in part.band_rows]
    shares_width = max(map(len, shares), default=0)
    for number, part in enumerate(parts):
        if number:
            yield []
        yield from _changes(part, width)
        for note in part.notes:
            yield from wrapped(note, width, "    ", "      ", "dim")
        rows, limits = defaultdict[str | None, list[Row]](list), defaultdict[str | None, list[BandRow]](list)
        for row in part.rows:
            rows[row.after.mode].append(row)
        for limit in part.band_rows:
            limits[limit.after.transmitter.mode].append(limit)
        for mode in dict.fromkeys([*rows, *limits]):
            if mode is not None:
                yield from wrapped(f"mode {mode}", width, "    ", style="dim")
            for row in rows[mode]:
                share: Line = [*moving_bar(row), (f" {shares_text(row):>{shares_width}}", "")]
                yield from flowed([row_names(row.after, columns), share, verdicts(row)], width, 6)
            for limit in limits[mode]:
                share = [*moving_bar(limit), (f" {shares_text(limit):>{shares_width}}", "")]
                figures: Line = [(band_figures(limit.after), "dim")]
                yield from flowed(
                    [band_names(limit.after, columns), share, band_verdicts(limit), figures], width, 6
                )
        yield from _outcome(part, width)


def _outcome(part: Section, width: int) -> Iterator[Line]:
    """The last line of a section. If it is too long, it breaks between its parts."""
    for text in [part.outcome] if cells(part.outcome) + 4 <= width else part.outcome.rsplit(" · ", 1):
        yield from wrapped(text, width, "    ", "      ", "dim")


def _changes(part: Section, width: int) -> Iterator[Line]:
    if not part.changes:
        yield from wrapped(part.title, width, "  ", style="bold")
    names = max((cells(change_name(change)) for change in part.changes), default=0)
    for number, change in enumerate(part.changes):
        title = padded("" if number else part.title, cells(part.title))
        start: Line = [(f"  {title}  " if part.title else "  ", "bold")]
        name, (text, step), style = change_name(change), change_text(change), _style(change)
        line = [*start, (padded(name, names) + "  ", ""), (text, style), (f"  {step}" if step else "", style)]
        if width_of(line) <= width:
            yield from spread(line, (str(change.location), "dim"), width)
        else:
            lead = "".join(words for words, _ in line[:2])
            if cells(lead) > width // 2:  # No room is left for a column of values.
                lead, text = "  ", f"{part.title}  {name}  {text}".strip()
            yield from wrapped(f"{text}  {step}".strip(), width, lead, " " * max(4, cells(lead)), style)
            yield from spread([], (str(change.location), "dim"), width)[-1:]


def _style(change: Change) -> str:
    return "bold yellow" if change.loosens or change.harsher is not False else "bold"


def moving_bar(row: Row | BandRow) -> Line:
    """The bar of a share that moved. Solid cells stay, and shaded ones are added or taken away."""
    after = filled(row.after.share)
    before = filled(row.before.share) if row.before else after
    style = bar_style(row.after.share)
    return [
        ("█" * min(before, after), style),
        ("▒" * (after - before), style),
        ("░" * (before - after), "dim"),
        ("·" * (BAR_CELLS - max(before, after)), "dim"),
    ]


def verdicts(row: Row) -> Line:
    now = verdict(row.after, waived=row.waived)
    if row.before is None:
        return [now, (" (new)", "dim")]
    return [now] if row.before.verdict == row.after.verdict else [(f"{verdict(row.before)[0]} → ", ""), now]


def band_verdicts(row: BandRow) -> Line:
    now = band_verdict(row.after)
    if row.before is None:
        return [now, (" (new)", "dim")]
    return (
        [now] if row.before.passes == row.after.passes else [(f"{band_verdict(row.before)[0]} → ", ""), now]
    )
