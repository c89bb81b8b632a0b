"""`rfcheck check`."""

from argparse import Namespace

from rfcheck.cli.outputs import emit, open_tree
from rfcheck.cli.terminal import progress
from rfcheck.run.check import check


def run(arguments: Namespace) -> int:
    tree = open_tree(arguments)
    report = check(tree, arguments.paths, base=arguments.base, strict=arguments.strict, progress=progress)
    return emit(report, arguments)
