"""`rfcheck headroom`."""

from argparse import Namespace

from rfcheck.cli.outputs import emit, open_tree
from rfcheck.cli.terminal import progress
from rfcheck.load.product import Choice
from rfcheck.run.check import check


def run(arguments: Namespace) -> int:
    report = check(
        open_tree(arguments),
        arguments.paths,
        strict=arguments.strict,
        headroom=True,
        choice=Choice(arguments.variant, progress=progress),
    )
    return emit(report, arguments)
