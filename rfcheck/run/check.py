"""Judges declarations as they are on disk."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import date

from rfcheck.engine.judge import Judge
from rfcheck.errors import InputError, Location, invalid
from rfcheck.findings.problems import error_findings
from rfcheck.headroom.search import Search
from rfcheck.load.catalogue import Catalogue
from rfcheck.load.declaration import load_device
from rfcheck.model.report import DeviceReport, Report
from rfcheck.run.device import assess
from rfcheck.run.report import gather
from rfcheck.tree.disk import DiskTree

Progress = Callable[[Sequence[str]], Iterable[str]]


def check(
    tree: DiskTree,
    paths: Sequence[str] = (),
    *,
    strict: bool = False,
    headroom: bool = False,
    progress: Progress = iter,
) -> Report:
    catalogue, today = Catalogue(tree), date.today()

    def judged(path: str) -> DeviceReport:
        if os.path.isdir(path):
            raise nothing_to_check(path)
        device, judge = load_device(tree, path, catalogue), Judge()
        report = assess(device, judge, today, strict=strict)
        if not headroom:
            return report
        search = Search(judge)
        return replace(report, headroom=tuple(search.headroom(device, radio) for radio in device.radios))

    declarations = tree.declarations(paths)
    if not declarations:
        raise nothing_to_check()
    return gather([guarded(judged, path) for path in progress(declarations)], [], tree.root, strict=strict)


def guarded(judged: Callable[[str], DeviceReport], path: str) -> DeviceReport:
    """One bad file never hides the results of the others."""
    try:
        return judged(path)
    except Exception as error:
        return DeviceReport(path, "error", error_findings(error, path))


def nothing_to_check(folder: str | None = None) -> InputError:
    return invalid(
        f"there is no declaration (*.rf.yaml) in {folder or 'this project'}",
        Location(folder) if folder else None,
        "run `rfcheck init` to write one; files that git ignores count only when named",
    )
