"""Marks what rests on figures that a pack calls unchecked."""

from collections.abc import Iterable
from functools import lru_cache

from rfcheck.engine.rule import notes_on
from rfcheck.model.device import Exposure
from rfcheck.model.pack import Note, Pack, Rule, Table
from rfcheck.model.result import Check, GroupResult, Result, Term
from rfcheck.output.exhibit.formulas import reach

MARK = "†"
UNCHECKED = "unchecked"
MEANINGS = {
    "checked": "compared with the text of the regulation",
    "reproduced": "compared with a lab's or a third party's copy, not with the regulation itself",
    UNCHECKED: "not compared with any source",
}


def marked(text: str, unchecked: bool) -> str:
    """Keeps the kind of cell that the text is."""
    return type(text)(f"{text}\u00a0{MARK}") if unchecked and text else text


def cited(citation: str, provenance: str) -> str:
    return marked(f"{citation} ({provenance})", provenance == UNCHECKED) if provenance else citation


def noted(note: Note) -> str:
    return cited(note.text, note.provenance or "")


@lru_cache(maxsize=1024)
def tables_of(pack: Pack, rule: Rule, exposure: Exposure) -> list[Table]:
    formulas = {str(n): formula for n, formula in enumerate(rule.formulas)}
    return [pack.tables[name] for name in reach(pack, formulas, [exposure]).names if name in pack.tables]


def check_is_unchecked(result: Result, check: Check) -> bool:
    return _rules(result, [check.rule]) or _notes(notes_on(check, check.rule.notes))


def term_is_unchecked(result: GroupResult, term: Term) -> bool:
    check = term.check
    return bool(
        check and (check_is_unchecked(result, check) or _notes(notes_on(check, check.rule.term_notes)))
    )


def sum_is_unchecked(result: GroupResult) -> bool:
    return result.pack.sum.provenance == UNCHECKED or any(term_is_unchecked(result, t) for t in result.terms)


def is_unchecked(result: Result) -> bool:
    if isinstance(result, GroupResult) and not result.deciding:
        return sum_is_unchecked(result)
    return _rules(result, result.relied_on) or _notes(result.notes)


def _rules(result: Result, rules: Iterable[Rule]) -> bool:
    return any(
        part.provenance == UNCHECKED
        for rule in rules
        for part in list[Rule | Table]([rule, *tables_of(result.pack, rule, result.exposure)])
    )


def _notes(notes: Iterable[Note]) -> bool:
    return any(note.provenance == UNCHECKED for note in notes)
