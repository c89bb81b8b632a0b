"""Judges the refs of a push, as git lists them to a pre-push hook."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from rfcheck.errors import invalid, quoted
from rfcheck.model.report import Finding, Report
from rfcheck.run.diff import diff
from rfcheck.run.history import base_of_push, default_branches
from rfcheck.run.report import with_findings
from rfcheck.run.sides import between, require_git
from rfcheck.tree import git
from rfcheck.tree.disk import DiskTree

# The local ref is as it was typed, so it may hold spaces.
_LINE = re.compile(r".+ ([0-9a-f]{40,64}) (\S+) ([0-9a-f]{40,64})")


def judge_push(disk: DiskTree, listed: str, *, strict: bool) -> dict[str, Report]:
    """A report for each change that touches something, by the names of the refs that bring it."""
    require_git(disk)
    names: dict[tuple[str | None, str | None, str], list[str]] = {}
    for target, old, new in _updates(listed):
        base = base_of_push(target, old, new)
        if old and base is None:
            fix = "run `git fetch`, and push again"
            raise invalid(f"{target} is at {old[:12]} on the remote, which this clone lacks", fix=fix)
        names.setdefault((base, old and git.commit_id(old), new), []).append(target)
    reports = {}
    for (base, old, new), targets in names.items():
        with between(disk, base, new) as sides:
            # Such as a branch of web pages, or a tag from before the first declaration.
            is_foreign = not (sides.before.declarations() or sides.after.declarations()) and _is_gated(disk)
            report = None if is_foreign else diff(sides._replace(is_first_push=base is None), strict=strict)
        if report := with_dropped(report, disk, base, old, new, strict=strict):
            reports[", ".join(targets)] = report
    return reports


def _is_gated(disk: DiskTree) -> bool:
    """Whether the disk or the default branch has a declaration. With none, the hook is set up wrong."""
    if disk.declarations():
        return True
    for commit in filter(None, map(git.commit_id, default_branches())):
        with between(disk, commit, commit) as sides:
            if sides.before.declarations():
                return True
    return False


def combined(reports: Mapping[str, Report]) -> Report:
    """One report for all the refs of a push, in which each finding names its ref."""
    findings = (
        finding._replace(details=(*finding.details, f"in the push to {name}"))
        for name, report in reports.items()
        for finding in report.findings
    )
    worst = max(reports.values(), key=lambda report: report.exit_status)
    devices = tuple(device for report in reports.values() for device in report.devices)
    return with_findings(replace(worst, devices=devices), findings)


def _updates(listed: str) -> Iterator[tuple[str, str | None, str]]:
    """Each ref pushed: its name on the remote, its commit there unless it is new, and its new commit.

    Another command of the hook may have read the list away, so an empty one stands for the current branch.
    """
    lines = [line.strip() for line in listed.split("\n") if line.strip()]
    if not lines and (head := git.commit_id("HEAD")):
        yield git.current_branch() or "HEAD", git.commit_id("@{push}") or git.newest_published(head), head
    for line in lines:
        if not (match := _LINE.fullmatch(line)):
            fix = "call `rfcheck diff --pre-push` from a pre-push hook, and leave it git's standard input"
            raise invalid(f"standard input holds {quoted(line)}, which is not a ref being pushed", fix=fix)
        new, target, old = match.groups()
        if commit := git.commit_id(new):
            yield target, old if old.strip("0") else None, commit
        elif new.strip("0") and not git.has_object(new):  # Zeros delete a ref, and a tag may name a blob.
            raise invalid(f"git knows no commit {new}", fix="run the hook in the repository that is pushed")


def with_dropped(
    report: Report | None, disk: DiskTree, base: str | None, old: str | None, new: str, *, strict: bool
) -> Report | None:
    """The report of `new` against `base`, plus what the push loosens against `old`, which it replaces."""

    def compared(earlier: str, later: str) -> Report | None:
        with between(disk, earlier, later) as sides:
            return diff(sides, strict=strict)

    if not (base and old) or old == base:
        return report
    start = git.merge_base(old, base)
    if not (start and compared(start, old) and (whole := compared(old, new))):
        return report
    # What the default branch did is not this one's, and what is new against it is reported already.
    told = {(f.device, f.subject) for one in (compared(start, base), report) for f in _loosenings(one)}
    detail = f"the branch had it stricter at {old[:12]}, which this push replaces"
    lost = [
        finding._replace(details=(*finding.details, detail))
        for finding in _loosenings(whole)
        if finding.severity == "warning" and (finding.device, finding.subject) not in told
    ]
    if not lost:
        return report
    report = report or replace(whole, devices=(), findings=(), base=base)
    return with_findings(report, [*report.findings, *lost])


def _loosenings(report: Report | None) -> list[Finding]:
    return [finding for finding in report.findings if finding.id == "gate-loosened"] if report else []
