"""`rfcheck check`."""

from argparse import Namespace

from rfcheck.cli.outputs import emit, open_tree
from rfcheck.cli.terminal import progress
from rfcheck.load.product import Choice
from rfcheck.run.check import check


def run(arguments: Namespace) -> int:
    tree, choice = open_tree(arguments), Choice(arguments.variant, progress=progress)
    if arguments.build is not None:
        from rfcheck.builds.compiled import read_compiled

        choice = choice._replace(compiled=read_compiled(arguments.build, tree))
    report = check(tree, arguments.paths, base=arguments.base, strict=arguments.strict, choice=choice)
    return emit(report, arguments)
