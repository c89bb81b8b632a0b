"""Judges many declarations."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from rfcheck.errors import nothing_to_check
from rfcheck.findings.problems import error_findings
from rfcheck.model.report import DeviceReport, Report
from rfcheck.run.device import Assessor
from rfcheck.run.report import gather
from rfcheck.run.sides import Sides, against
from rfcheck.tree.disk import DiskTree

Progress = Callable[[Sequence[str]], Iterable[str]]


def check(
    tree: DiskTree,
    paths: Sequence[str] = (),
    *,
    base: str | None = None,
    strict: bool = False,
    headroom: bool = False,
    progress: Progress = iter,
) -> Report:
    """Every declaration that the paths stand for, as it is on disk."""
    assessor, declarations = Assessor(tree, strict=strict, headroom=headroom), tree.declarations(paths)
    nothing = () if declarations else error_findings(nothing_to_check())
    if base is None:
        devices = _each(lambda path: assessor.assess(assessor.load(path)), progress(declarations))
        return gather(devices, nothing, tree.root, strict=strict)
    from rfcheck.run.baseline import Baseline

    with against(tree, base) as sides:
        baseline = Baseline(sides, assessor)
        devices = _each(baseline.compared, progress(declarations))
    return replace(
        gather(devices, [*nothing, *baseline.removals(paths)], tree.root, strict=strict), base=sides.base
    )


def check_changed(sides: Sides, wanted: Mapping[str, bool], *, strict: bool, progress: Progress) -> Report:
    """`wanted` says of each declaration to judge whether it is reported even if it passes."""
    from rfcheck.run.baseline import Baseline

    baseline = Baseline(sides, Assessor(sides.after, strict=strict))
    judged = _each(baseline.compared, progress(list(wanted)))
    devices = [entry for entry in judged if wanted[entry.path] or entry.status != "pass"]
    nothing = () if sides.after.declarations() else error_findings(nothing_to_check())
    report = gather(devices, [*nothing, *baseline.removals()], sides.after.root, strict=strict)
    return replace(report, base=sides.base, only_changes=True)


def _each(judged: Callable[[str], DeviceReport], paths: Iterable[str]) -> list[DeviceReport]:
    """One bad file never hides the results of the others."""
    reports = []
    for path in paths:
        try:
            if os.path.isdir(path):
                raise nothing_to_check(path)
            reports.append(judged(path))
        except Exception as error:
            reports.append(DeviceReport(path, "error", error_findings(error, path)))
    return reports
