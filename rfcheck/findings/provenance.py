"""The note, once per run, that lists the unchecked figures that its passes rest on."""

from collections.abc import Iterable

from rfcheck.model.band_result import BandResult
from rfcheck.model.report import Finding
from rfcheck.model.result import GroupResult, Result


def unchecked(results: Iterable[Result | BandResult]) -> list[str]:
    """A line for each unchecked figure under a passing result, with what to compare it with."""
    sources: dict[str, set[str]] = {}
    packs_by_note: dict[str, set[str]] = {}
    for result in results:
        if not result.passes:
            continue
        pack = result.pack
        rules = [result.rule] if isinstance(result, BandResult) else result.relied_on
        cited = {rule.citation for rule in rules if rule.provenance == "unchecked"}
        if isinstance(result, GroupResult) and not result.deciding:
            cited |= {f"{s.sum.citation}, on sums" for s in result.sums if s.sum.provenance == "unchecked"}
        sources.setdefault(pack.id, set()).update(cited)
        for note in result.notes:
            if note.provenance == "unchecked":
                packs_by_note.setdefault(note.text, set()).add(pack.id)
    lines = [f"{pack}: compare with {'; '.join(sorted(cited))}" for pack, cited in sources.items() if cited]
    return sorted(lines) + sorted(f"{', '.join(sorted(ids))}: {text}" for text, ids in packs_by_note.items())


def unchecked_figures(results: Iterable[Result | BandResult]) -> list[Finding]:
    lines = tuple(unchecked(results))
    title = "a pass rests on figures not checked against the text"
    return [Finding("unchecked-figures", "note", title, details=lines)] if lines else []
