"""Workflow commands, which GitHub Actions turns into annotations.

Only ten of each level are shown, so they come in the report's order: the worst first.
"""

import re

from rfcheck.model.report import Finding, Report
from rfcheck.output.text.console import inert, printable

_LEVELS = {"error": "error", "warning": "warning", "note": "notice"}


def render(report: Report) -> str:
    return "".join(_command(finding, report) for finding in report.findings)


def _command(finding: Finding, report: Report) -> str:
    properties = {}
    if place := finding.location:
        properties = {"file": report.from_root(place.path), "line": str(place.line), "col": str(place.column)}
    properties["title"] = f"rfcheck: {finding.id}"
    listed = ",".join(f"{name}={_property(value)}" for name, value in properties.items())
    message = "%0A".join(_data(printable(line)) for line in (finding.title, *finding.lines))
    return f"::{_LEVELS[finding.severity]} {listed}::{message}\n"


def _data(text: str) -> str:
    return inert(text.replace("%", "%25"))


def _property(text: str) -> str:
    """A property's value, escaped. Line ends have an escape here, so a path with one still names its file."""
    parts = re.split(r"([\r\n:,])", text)
    return "".join(f"%{ord(part):02X}" if n % 2 else _data(printable(part)) for n, part in enumerate(parts))
