"""Judges many declarations."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from rfcheck.errors import nothing_to_check
from rfcheck.findings.problems import error_findings
from rfcheck.model.device import Device
from rfcheck.model.report import DeviceReport, Finding, Report
from rfcheck.run.device import Assessor
from rfcheck.run.report import gather, with_base
from rfcheck.run.sides import Sides, against
from rfcheck.tree.disk import DiskTree

if TYPE_CHECKING:
    from rfcheck.run.changes import Changes
    from rfcheck.settings.claims import Claims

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
    """Judges every declaration that the paths stand for, as it is on disk."""
    assessor, declarations = Assessor(tree, strict=strict, headroom=headroom), tree.declarations(paths)
    nothing = () if declarations else error_findings(nothing_to_check())
    if base is None:
        devices = [_judged(path, assessor.load, assessor.assess) for path in progress(declarations)]
        return gather(devices, [*nothing, *_absent(tree)], tree.root, strict=strict)
    from rfcheck.run.baseline import Baseline
    from rfcheck.settings.claims import claims_of

    with against(tree, base) as sides:
        baseline = Baseline(sides, assessor, claims_of(tree))
        devices = [_judged(path, assessor.load, baseline.compared) for path in progress(declarations)]
        others = [*nothing, *baseline.removals(paths), *baseline.unread(devices)]
    warned = {finding.location for finding in others}
    others += [note for note in _absent(tree) if note.location not in warned]
    return with_base(gather(devices, others, tree.root, strict=strict), sides.base)


def _absent(tree: DiskTree) -> list[Finding]:
    if not tree.absent_submodules:
        return []
    from rfcheck.findings.unread import unseen_submodule

    return list(map(unseen_submodule, sorted(tree.absent_submodules)))


def check_changed(
    sides: Sides,
    wanted: Mapping[str, bool],
    claims: "Claims",
    changes: "Changes",
    *,
    strict: bool,
    progress: Progress,
) -> Report:
    """Judges the declarations in `wanted`, which says of each whether to report it even if it passes."""
    from rfcheck.run.baseline import Baseline

    assessor = Assessor(sides.after, strict=strict)
    baseline = Baseline(sides, assessor, claims)
    judged = [_judged(path, assessor.load, baseline.compared) for path in progress(list(wanted))]
    devices = [entry for entry in judged if wanted[entry.path] or entry.status != "pass"]
    nothing = () if sides.after.declarations() else error_findings(nothing_to_check())
    others = [*nothing, *baseline.removals(), *baseline.unread(judged, changes)]
    report = gather(devices, others, sides.after.root, strict=strict)
    return with_base(replace(report, only_changes=True), sides.base)


def _judged(
    path: str, load: Callable[[str], Device], judge: Callable[[Device], DeviceReport]
) -> DeviceReport:
    """The report on one device. An error becomes its finding, so a bad file never hides the others."""
    try:
        return judge(load(path))
    except Exception as error:
        return DeviceReport(path, "error", error_findings(error, path))
