"""Warnings that a person has reviewed, and recorded under `accepted`."""

from collections import Counter
from collections.abc import Iterable

from rfcheck.model.firmware import Acceptance
from rfcheck.model.report import Finding, Review

ACCEPT = "`rfcheck accept --reason TEXT`"


def review(words: str, state: object, declaration: str | None = None) -> Review:
    """`state` is what is accepted. It must hold no line number, and nothing of the working folder."""
    from hashlib import sha256

    digest = sha256(ascii(state).encode()).hexdigest()
    # In groups, so that YAML never takes it for a number.
    return Review(words, "-".join(digest[n : n + 4] for n in range(0, 16, 4)), declaration)


def unspent(entries: Iterable[Acceptance], in_base: Iterable[Acceptance]) -> tuple[Acceptance, ...]:
    """An entry answers for the change that it came with. One that the base holds was for another."""
    spent, fresh = Counter((entry.fingerprint, entry.reason) for entry in in_base), []
    for entry in entries:
        spent[entry.fingerprint, entry.reason] -= 1
        if spent[entry.fingerprint, entry.reason] < 0:
            fresh.append(entry)
    return tuple(fresh)


def settled(finding: Finding, accepted: Iterable[Acceptance]) -> Finding:
    """The finding, as a note if it is a warning that was accepted."""
    mark = finding.review.fingerprint if finding.review and finding.severity == "warning" else None
    entry = next((entry for entry in accepted if entry.fingerprint == mark), None)
    if entry is None:
        return finding
    details = (*finding.details, f"accepted at {entry.location}: {entry.reason}")
    return finding._replace(severity="note", details=details, fix="")
