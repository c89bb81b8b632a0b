"""Figures and verdicts as the exhibit prints them: with enough digits to redo the arithmetic."""

import re
from collections.abc import Iterable
from importlib.resources import files
from typing import Any

from rfcheck.exhibit.blocks import Alert, Number
from rfcheck.findings.wording import reason
from rfcheck.model.device import Device, Transmitter
from rfcheck.model.dossier import Judged
from rfcheck.model.pack import Note
from rfcheck.model.result import Check, GroupResult, Result
from rfcheck.output.text.results import verdict
from rfcheck.parse.document import parse
from rfcheck.units import NOISE, figure, unit_name, within

DIGITS = 5


def data(name: str) -> Any:
    """One of the exhibit's own YAML files."""
    return parse(files(__package__).joinpath(name).read_text("utf-8"), name).plain()


def amount(number: float | None, digits: int = DIGITS) -> Number:
    return Number("" if number is None else figure(number, digits))


def level(db: float | None) -> Number:
    """Decibels to two decimals, or to three where they were declared so."""
    if db is None:
        return Number("")
    decimals = 3 if abs(db - round(db, 3)) < NOISE < abs(db - round(db, 2)) else 2
    return Number(f"{round(db, decimals) + 0.0:.{decimals}f}")


def digits_to_tell(value: float, limit: float, least: int = DIGITS) -> int:
    """The number of digits that keeps a value over its limit from reading as equal to it."""
    if within(value, limit):
        return least
    return next((n for n in range(least, 12) if figure(value, n) != figure(limit, n)), 12)


def share(ratio: float | None) -> Number:
    return Number("" if ratio is None else f"{figure(ratio * 100, digits_to_tell(ratio * 100, 100, 3))}%")


def headed(name: str, unit: str) -> str:
    return f"{name} ({unit_name(unit)})" if unit else name


def names(transmitter: Transmitter) -> dict[str, str]:
    return {"Radio": transmitter.radio, "Mode": transmitter.mode or ""}


def with_unit(number: float, check: Check) -> Number:
    digits = digits_to_tell(check.value, check.limit)
    return Number(f"{figure(number, digits)} {unit_name(check.rule.unit)}".rstrip())


def outcome(result: Result, *, waived: bool) -> str:
    text, _ = verdict(result, waived=waived)
    return text if result.passes else Alert(text)


def method(result: Result) -> str:
    """The title of what decides a result."""
    if result.deciding:
        return result.deciding.rule.title
    return result.sum.title if isinstance(result, GroupResult) else "No rule applies"


def unticked(text: str) -> str:
    """A sentence of rfcheck's own, with quotation marks where the console has backticks."""
    return re.sub(r"`([^`]+)`", r"“\1”", text)


def in_words(text: str, device: Device) -> str:
    """A line that was written for the console, with titles in place of the ids of packs and rules."""
    for pack in (*device.packs, *device.band_packs):
        name = rf"(?<![\w./-]){re.escape(pack.id)}(?![\w/-]|\.\w)"
        if not re.search(name, text):
            continue
        for rule in (*pack.rules, *pack.group_rules):
            own = re.escape(rule.id)
            # A rule's id may be a plain word, so it counts only where a line names a rule.
            where = rf"(?<={re.escape(pack.id)}) {own}(?![\w-])| {own}(?=(, [\w-]+)* cannot be )"
            text = f" “{rule.title}”".join(re.split(where, text)[::2])
        text = f"“{pack.title}”".join(re.split(name, text))
    return unticked(text)


def sentence(text: str) -> str:
    return text if text.endswith((".", "!", "?")) else f"{text}."


MARK = "†"
UNCHECKED = "unchecked"
MEANINGS = {
    "checked": "compared with the text of the regulation",
    "reproduced": "compared with a lab's or a third party's copy, not with the regulation itself",
    UNCHECKED: "not compared with any source",
}


def marked(text: str, unchecked: bool) -> str:
    """The text, with the mark if it is unchecked. The kind of cell stays the same."""
    return type(text)(f"{text}\u00a0{MARK}") if unchecked and text else text


def cited(citation: str, provenance: str, doubt: str = "") -> str:
    """A citation with its mark. `doubt` names the unchecked part of what is otherwise better known."""
    if doubt and provenance != UNCHECKED:
        return f"{citation} ({provenance}, except for {doubt})"
    return marked(f"{citation} ({provenance})", provenance == UNCHECKED) if provenance else citation


def noted(note: Note) -> str:
    return cited(unticked(note.text), note.provenance or "")


def unchecked_reasons(judged: Iterable[Judged]) -> tuple[str, ...]:
    """The reasons for failures under an unchecked limit. A finding's line that quotes one ends with it."""
    return tuple(reason(one.result) for one in judged if one.unchecked and not one.result.passes)
