"""Findings for what could not be checked."""

import os

from rfcheck.errors import InputError, Location
from rfcheck.model.report import Finding, Report


def error_report(error: Exception) -> Report:
    """The report of a run that stopped before it judged any device."""
    return Report("error", (), error_findings(error))


def error_findings(error: Exception, path: str | None = None) -> tuple[Finding, ...]:
    """The findings for an error. Anything but bad input is a fault in rfcheck, and must fail too."""
    start = Location(path) if path else None
    if not isinstance(error, InputError):
        if os.environ.get("RFCHECK_DEBUG"):
            raise error
        title = f"rfcheck failed: {type(error).__name__}: {error}"
        fix = "fix: report this bug; RFCHECK_DEBUG=1 shows where it happened"
        return (Finding("internal-error", "error", title, start, fix=fix, device=path),)
    return tuple(
        Finding(
            p.id, "error", p.message, p.location or start, fix=f"fix: {p.fix}" if p.fix else "", device=path
        )
        for p in error.problems
    )
