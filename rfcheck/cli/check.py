"""`rfcheck check`."""

from argparse import Namespace

from rfcheck.cli.outputs import emit, open_tree
from rfcheck.cli.terminal import progress
from rfcheck.run.check import check


def run(arguments: Namespace) -> int:
    return emit(
        check(open_tree(arguments), arguments.paths, strict=arguments.strict, progress=progress), arguments
    )
