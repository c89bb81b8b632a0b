"""What `rfcheck init` prints."""

import shlex
from collections.abc import Iterator, Sequence

from rfcheck.errors import Problem, first_of
from rfcheck.findings.advice import listed
from rfcheck.model.device import Value
from rfcheck.model.report import Report
from rfcheck.output.summary import in_brief
from rfcheck.output.text.console import Line, wrapped
from rfcheck.output.text.headroom import headroom_lines
from rfcheck.output.text.report import closing_lines, heading, note_lines, variant_lines
from rfcheck.output.text.results import result_lines
from rfcheck.output.variants import by_declaration
from rfcheck.parse.blanks import BLANK
from rfcheck.starter.hook import Step
from rfcheck.starter.questions import Question
from rfcheck.starter.scan import Radio, Scan
from rfcheck.starter.workflow import VARIABLE

_MOST_SHOWN = 5
NO_ORIGIN = (
    "This copy of rfcheck has no address that GitHub could install it from. The workflow fails until you "
    f"set the repository variable {VARIABLE} to one, like git+https://HOST/OWNER/rfcheck@COMMIT."
)


def found_lines(path: str, found: Scan, width: int) -> Iterator[Line]:
    if builds := list(found.builds.sold):
        yield from wrapped(listed(builds, most=_MOST_SHOWN), width, "Built as: ", "  ")
    doubts = dict.fromkeys(doubt for build in found.builds.sold.values() for doubt in build.doubts)
    for doubt in list(doubts)[:_MOST_SHOWN]:
        yield from wrapped(doubt, width, "  ", "    ", "yellow")
    is_bound = any(radio.needs_ceiling or isinstance(radio.reading, Value) for radio in found.radios)
    if not is_bound:
        yield [("Nothing is bound: no TX power can be read from this firmware.", "bold yellow")]
        text = "You must state the power, and a change that looks like a power will only give a warning."
        yield from wrapped(text, width)
    for radio in found.radios:
        yield [
            (f"Found {radio.name}: ", "bold"),
            (radio.title or "a radio that was not recognised", ""),
        ]
        if len(found.builds.sold) < 2:
            yield from wrapped(_reading(radio, path), width, "  ", "    ")
    for one in found.front_ends:
        yield from wrapped(f"{one.title}, at {one.location}", width, "Found: ", "  ")
    if found.leads:
        yield [("These may set a TX power, and are not bound:", "bold")]
    for lead in found.leads:
        yield from wrapped(f"{lead.name} at {lead.location}", width, "  ", "    ")
    if found.antennas:
        yield [("The gain can be read from these parts:", "bold")]
    for antenna in found.antennas:
        yield from wrapped(
            f"{antenna.designator} {antenna.names[0]} at {antenna.location}", width, "  ", "    "
        )
    if found.ignore:
        names = first_of([entry.path for entry in found.ignore], _MOST_SHOWN)
        yield from wrapped(f"Left out, under `ignore`: {names}", width, "", "  ")
    if found.builds.projects:
        text = f"The projects in {listed(found.builds.projects, most=_MOST_SHOWN)} count as one product here."
        advice = "To judge each build by itself, run `rfcheck init FOLDER` on one project."
        yield from wrapped(f"{text} {advice}", width, style="yellow")
    elif found.boards > 1:
        text = f"{found.boards} boards count as one product here, so the strongest decides."
        yield from wrapped(f"{text} To judge each, run `rfcheck init FOLDER` on it.", width, style="yellow")
    if not is_bound:
        yield from wrapped("`rfcheck settings` lists what could be bound.", width)


def question_lines(question: Question, width: int) -> Iterator[Line]:
    yield []
    yield from wrapped(question.text, width, style="bold")
    no_offer = "" if question.offer else " No guess is safe, so Enter leaves it for later."
    yield from wrapped(question.help + no_offer, width, "  ")


def interrupted_lines(paths: Sequence[str], width: int) -> Iterator[Line]:
    yield from ([], [])
    text = f"Stopped. Your answers so far are in {', '.join(paths)}. Run the same command to go on."
    yield from wrapped(text, width, style="yellow")


def schema_text(path: str) -> str:
    return f"Wrote {path}, which lets an editor complete the keys."


def step_lines(
    steps: Sequence[Step], ignored: Sequence[str], width: int, *, in_git: bool, is_gated: bool
) -> Iterator[Line]:
    yield []
    for step in steps:
        when_done = "yellow" if step.is_caution else "green"
        yield from wrapped(step.text, width, style=when_done if step.is_done else "bold red")
        if step.snippet:
            yield from ([], *([("  " + line, "cyan")] for line in step.snippet.splitlines()), [])
    if not in_git:
        return
    for path in ignored:
        yield from wrapped(f"Git will not see {path} until you `git add --force` it.", width, style="yellow")
    if paths := [step.to_commit for step in steps if step.to_commit and step.to_commit not in ignored]:
        # On one line however long, so that it can be pasted.
        yield from ([("To keep this work:", "")], [(f"  git add {shlex.join(paths)}", "cyan")])
    if not is_gated:
        text = "`rfcheck init --hook` checks each commit, and `--workflow` each pull request."
        yield from wrapped(text, width)


def unfinished_lines(paths: Sequence[str], width: int, *, is_hooked: bool) -> Iterator[Line]:
    text = (
        f"No verdict yet. Replace each {BLANK} in {', '.join(paths)}, then run `rfcheck check`. "
        "On a terminal, `rfcheck init` asks for what is left."
    )
    if is_hooked:
        text += " The hook refuses commits until then."
    yield []
    yield from wrapped(text, width, style="bold yellow")


def verdict_lines(report: Report, width: int) -> Iterator[Line]:
    yield []
    for group in by_declaration(entry for entry in report.devices if entry.device):
        entry = group[0]
        if len(group) > 1:
            yield from (*variant_lines(group, width), *note_lines(group, width), [])
            continue
        yield from (*heading(entry, width), *note_lines(group, width), *result_lines(entry, width), [])
        if entry.headroom:
            yield from ([("Headroom", "bold")], *headroom_lines(entry, width, below_results=True), [])
    yield from closing_lines(report, map(in_brief, report.findings), width)


def _reading(radio: Radio, path: str) -> str:
    if (reading := radio.reading) is None:
        return "No preset reads its power, so you must state it."
    place = f"{reading.location}: " if reading.location and reading.location.path != path else ""
    if isinstance(reading, Problem):
        return f"{place}unresolved: {reading.message}"
    return f"{place}{(reading.binding and reading.binding.fallback) or reading.text}"
