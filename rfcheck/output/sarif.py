"""SARIF 2.1.0, with what GitHub's code scanning asks for."""

import os
from urllib.parse import quote

from rfcheck import __version__
from rfcheck.errors import Location
from rfcheck.model.report import FINDING_IDS, Finding, Report
from rfcheck.output.identity import fingerprinted, place_of
from rfcheck.output.json import Json, json_text
from rfcheck.output.text.console import printable

_HELP = "The message says where, why and what to do. `rfcheck explain DECLARATION` shows the working."


def render(report: Report) -> str:
    placed = [(finding, place_of(finding, report), mark) for finding, mark in fingerprinted(report)]
    # Code scanning refuses a result without a place, so those are told of the run itself.
    invocation = {
        "executionSuccessful": report.status != "error",
        "exitCode": report.exit_status,
        "toolExecutionNotifications": [
            {"descriptor": {"id": finding.id}, "level": finding.severity, "message": _message(finding)}
            for finding, place, _ in placed
            if place is None
        ],
    }
    run = {
        "tool": {
            "driver": {
                "name": "rfcheck",
                "semanticVersion": __version__,
                "rules": list(map(_rule, FINDING_IDS)),
            }
        },
        "columnKind": "unicodeCodePoints",
        "invocations": [invocation],
        "results": [_result(finding, place, mark) for finding, place, mark in placed if place],
    }
    schema = "https://json.schemastore.org/sarif-2.1.0.json"
    return json_text({"$schema": schema, "version": "2.1.0", "runs": [run]}, indent=2)


def _rule(finding_id: str) -> Json:
    description = {"text": FINDING_IDS[finding_id]}
    return {
        "id": finding_id,
        "shortDescription": description,
        "fullDescription": description,
        "help": {"text": _HELP},
    }


def _result(finding: Finding, place: Location, fingerprint: str) -> Json:
    # An excerpt is either the whole line, or a part of it that starts at the column.
    end = max(len(place.excerpt), place.column) + 1
    region = {"startLine": place.line, "startColumn": place.column, "endLine": place.line, "endColumn": end}
    artifact = {"uri": quote(os.fsencode(place.path)), "uriBaseId": "%SRCROOT%"}
    return {
        "ruleId": finding.id,
        "ruleIndex": list(FINDING_IDS).index(finding.id),
        "level": finding.severity,
        "message": _message(finding),
        "locations": [{"physicalLocation": {"artifactLocation": artifact, "region": region}}],
        "partialFingerprints": {"rfcheck/v1": fingerprint},
    }


def _message(finding: Finding) -> Json:
    """A finding's text, escaped. SARIF reads `[a](b)` as a link and `{0}` as an argument, even here."""
    text = "\n".join(map(printable, (finding.title, *finding.lines)))
    return {
        "text": text.translate(
            {ord("["): "\\[", ord("]"): "\\]", ord("{"): "{{", ord("}"): "}}", ord("\\"): "\\\\"}
        )
    }
