"""`rfcheck diff`."""

from argparse import Namespace

from rfcheck.cli.outputs import emit, open_tree
from rfcheck.cli.terminal import progress
from rfcheck.run.diff import diff
from rfcheck.run.sides import as_hooked


def run(arguments: Namespace) -> int:
    with as_hooked(open_tree(arguments), arguments.ref) as sides:
        report = diff(sides, strict=arguments.strict, progress=progress)
    if report is None:
        if not arguments.outputs:
            return 0
        from rfcheck.model.report import Report

        report = Report("pass", (), (), base=sides.base, only_changes=True)
    return emit(report, arguments)
