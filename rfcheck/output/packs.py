"""What `rfcheck rules` prints: each answer as lines of text and as data for JSON."""

from collections.abc import Iterator, Sequence
from typing import Any

from rfcheck.model.pack import Pack
from rfcheck.model.working import Trial
from rfcheck.output.rule_reference import describe
from rfcheck.output.summary import counted
from rfcheck.output.text.console import Line, wrapped


def pack_data(pack: Pack) -> dict[str, Any]:
    rules = [
        {"id": r.id, "title": r.title, "kind": r.kind, "citation": r.citation, "provenance": r.provenance}
        for r in (*pack.rules, *pack.group_rules)
    ]
    return {"id": pack.id, "title": pack.title, "citation": pack.citation, "rules": rules}


def trial_data(trial: Trial) -> dict[str, Any]:
    path, line, *_ = trial.example.location
    return {"rule": trial.rule_id, "path": path, "line": line, "faults": trial.faults}


def list_lines(packs: Sequence[Pack], width: int) -> Iterator[Line]:
    for pack in packs:
        yield [(f"{pack.id:<13}", "bold"), (pack.title, "")]
        rules = (*pack.rules, *pack.group_rules)
        unchecked = dict.fromkeys(rule.id for rule in rules if rule.provenance == "unchecked")
        ids = list(dict.fromkeys(rule.id for rule in rules))
        if pack.judges_exposure:
            ids.append("sum")
        facts = [f"source: {pack.citation}", f"rules: {', '.join(ids)}"]
        if unchecked:
            facts.append(f"unchecked figures in: {', '.join(unchecked)}")
        for fact in facts:
            yield from wrapped(fact, width, " " * 13, " " * 15, "dim")


def show_lines(pack: Pack, rule_id: str | None, width: int) -> Iterator[Line]:
    for line in describe(pack, rule_id)[:-1]:
        if line.startswith("|") or not line:
            yield [(line, "")]
        else:
            style = "bold" if line.startswith("#") else ""
            indent = "  " if line.startswith("-") else ""
            yield from wrapped(line.lstrip("# ").replace("`", ""), width, "", indent, style)


def trial_lines(pack: Pack, trials: Sequence[Trial], width: int) -> Iterator[Line]:
    failed = [trial for trial in trials if trial.faults]
    outcome = ("FAIL", "bold red") if failed else ("PASS", "bold green")
    yield [
        outcome,
        (f"  {pack.id}: {len(trials) - len(failed)} of {counted(len(trials), 'example')} agree", ""),
    ]
    for trial in failed:
        for fault in trial.faults:
            yield from wrapped(f"{trial.example.location}: {trial.rule_id}: {fault}", width, "  ", "    ")
    if untested := [rule.id for rule in (*pack.rules, *pack.group_rules) if not rule.examples]:
        yield from wrapped(f"no examples for: {', '.join(untested)}", width, "  ", "    ", "yellow")
