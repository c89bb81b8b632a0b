"""The Python API. Its classes are copies of the JSON output, so that the stages stay free to change."""

import os
from collections.abc import Iterable
from contextlib import chdir
from dataclasses import dataclass, field
from typing import Any

from rfcheck.findings.problems import error_report
from rfcheck.output.json import as_data
from rfcheck.run import check as run
from rfcheck.tree.disk import DiskTree

StrPath = str | os.PathLike[str]


@dataclass(frozen=True, kw_only=True)
class Finding:
    id: str
    severity: str
    """The level: `error`, `warning` or `note`."""
    message: str
    path: str | None
    line: int | None
    column: int | None


@dataclass(frozen=True, kw_only=True)
class Result:
    """The verdict on one radio in one mode, or on a group, under one pack and exposure condition."""

    device: str
    """The path of the declaration."""
    pack: str
    exposure: str
    radios: tuple[str, ...]
    mode: str | None
    verdict: str
    waived: bool
    variant: str | None = None
    build: str | None = None


@dataclass(frozen=True, kw_only=True)
class Report:
    status: str
    """The outcome: `pass`, `fail`, or `error` if something could not be checked."""
    results: tuple[Result, ...]
    findings: tuple[Finding, ...]
    data: dict[str, Any] = field(repr=False)
    """The report as `--format json` prints it, with every figure."""

    def __bool__(self) -> bool:
        """A report is true only if it passes, so that `assert rfcheck.check()` cannot pass by mistake."""
        return self.status == "pass"


def check(
    paths: StrPath | Iterable[StrPath] = (),
    *,
    base: str | None = None,
    strict: bool = False,
    headroom: bool = False,
) -> Report:
    """Judge declarations as `rfcheck check` does, from the working folder. Bad input is a finding."""
    named = [os.fspath(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
    try:
        with chdir(os.getcwd()):  # A tree may change how the caller's working folder is spelled.
            report = run.check(DiskTree(), named, base=base, strict=strict, headroom=headroom)
    except Exception as error:
        report = error_report(error)
    data = as_data(report)
    results = (
        Result(
            device=device["path"],
            variant=device["variant"],
            build=device["build"],
            radios=tuple(result["radios"]),
            **{key: result[key] for key in ("pack", "exposure", "mode", "verdict", "waived")},
        )
        for device in data["devices"]
        for result in device["results"]
    )
    findings = (
        Finding(**{key: finding[key] for key in ("id", "severity", "message", "path", "line", "column")})
        for finding in data["findings"]
    )
    return Report(status=report.status, results=tuple(results), findings=tuple(findings), data=data)
