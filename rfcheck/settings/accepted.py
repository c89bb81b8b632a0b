"""Warnings that a person has reviewed, and recorded under `accepted` by their fingerprint."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from hashlib import sha256

from rfcheck.model.firmware import Acceptance
from rfcheck.model.report import Finding, Review
from rfcheck.settings.pairing import Edit
from rfcheck.source.statements import Statement

ACCEPT = "`rfcheck accept --reason TEXT`"
_TOKEN_OF_1_1 = (
    r""""(?:\\.|[^"\\\n])*+"?|'(?:\\.|[^'\\\n])'|[A-Za-z_$][\w$]*|\.?\d[\w.]*"""
    r"|->|::|=>|<<=?|>>=?|[-+*/|&^<>=!:]=+|&&|\|\||\S"
)
"""Release 1.1 cut a raw string into such tokens. This must never change."""


def review(words: str, state: object, declaration: str | None = None, former_state: object = None) -> Review:
    """`state` is what is accepted. It must hold no line number, and nothing of the working folder.

    `former_state` is what release 1.1 took the fingerprint of, where that was something else.
    """
    return Review(words, _fingerprint(state), declaration, _fingerprint(former_state or state))


def _fingerprint(state: object) -> str:
    digest = sha256(ascii(state).encode()).hexdigest()
    # In groups, so that YAML never takes it for a number.
    return "-".join(digest[n : n + 4] for n in range(0, 16, 4))


def review_of(edit: Edit, path: str, words: str = "", declaration: str | None = None) -> Review:
    """The review of a changed setting. It covers all that the file now says of the name.

    So accepting one line lets no other through. The fingerprint is that of the characters without any
    spaces, which stay the same however a lexer cuts them.
    """
    own = edit.sides[0]
    if edit.after is None:
        former: tuple[object, ...] = (path, "removed", own.scope, own.guard, _tokens(own))
        return review(words, (path, "removed", _characters(own)), declaration, former)
    # Of a function with many uses, such as one that writes any register, those with this first argument.
    same = (other for other in own.source.named(own.name) if other.kind == own.kind)
    kin = [other for other in same if len(own.arguments) < 2 or other.arguments[:1] == own.arguments[:1]]
    former = (path, _tokens(own), sorted((other.scope, other.guard, _tokens(other)) for other in kin) or "")
    return review(words, (path, _characters(own)[2:], sorted(map(_characters, kin))), declaration, former)


def _characters(statement: Statement) -> tuple[str, ...]:
    value = ",".join("".join(argument) for argument in statement.arguments)
    return statement.scope, "".join(statement.guard.split()), statement.name, statement.operator, value


def _tokens(statement: Statement) -> object:
    """The content of a statement as release 1.1 had it."""

    def cut(token: str) -> Sequence[str]:
        return (
            re.findall(_TOKEN_OF_1_1, token)
            if re.match(r'\w+#*"', token) and statement.kind != "command"
            else [token]
        )

    arguments = tuple(
        tuple(part for token in argument for part in cut(token)) for argument in statement.arguments
    )
    return statement.name, statement.operator, arguments


def entry_for(wanted: Review, accepted: Iterable[Acceptance]) -> Acceptance | None:
    marks = wanted.fingerprint, wanted.former_fingerprint
    return next((entry for entry in accepted if entry.fingerprint in marks), None)


def unspent(entries: Iterable[Acceptance], in_base: Iterable[Acceptance]) -> tuple[Acceptance, ...]:
    """The entries that are new. Each answers for the change that it came with, and for no later one."""
    spent, fresh = Counter((entry.fingerprint, entry.reason) for entry in in_base), []
    for entry in entries:
        spent[entry.fingerprint, entry.reason] -= 1
        if spent[entry.fingerprint, entry.reason] < 0:
            fresh.append(entry)
    return tuple(fresh)


def settled(finding: Finding, accepted: Iterable[Acceptance]) -> Finding:
    """The finding, as a note if it is a warning that was accepted."""
    entry = entry_for(finding.review, accepted) if finding.review and finding.severity == "warning" else None
    if entry is None:
        return finding
    details = (*finding.details, f"accepted at {entry.location}: {entry.reason}")
    return finding._replace(severity="note", details=details, fix="")
