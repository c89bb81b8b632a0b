"""`rfcheck report`. The verdict and the exit status are those of `check`."""

import os
from argparse import Namespace
from collections.abc import Collection

from rfcheck.cli.choice import only_declaration
from rfcheck.cli.outputs import emit, open_tree
from rfcheck.errors import Location, invalid
from rfcheck.exhibit.document import compose
from rfcheck.exhibit.records import Checkout
from rfcheck.exhibit.render import writer_for
from rfcheck.findings.advice import listed
from rfcheck.load.product import Choice
from rfcheck.output.files import write_file
from rfcheck.run.check import check
from rfcheck.run.dossier import dossier
from rfcheck.tree import git
from rfcheck.tree.base import canonical
from rfcheck.tree.disk import DiskTree


def run(arguments: Namespace) -> int:
    write = writer_for(arguments.file)
    tree, path = open_tree(arguments), arguments.path
    if path is None:
        path = only_declaration(tree, "report", "-o", arguments.file)
    if os.path.isdir(path or "."):
        message = "an exhibit is for one product, and this is a folder"
        raise invalid(message, Location(path or "."), "name one declaration (*.rf.yaml)")
    report = check(tree, [path], strict=arguments.strict, choice=Choice(arguments.variant))
    if len(report.devices) > 1:
        names = listed([entry.variant.label for entry in report.devices], most=20)
        message = f"an exhibit is for one variant, and there are {len(report.devices)}: {names}"
        raise invalid(
            message, Location(path), f"add `--variant {report.devices[0].variant.label}`, or another"
        )
    entry = next(iter(report.devices), None)
    if entry and entry.device and report.status != "error":
        state = checkout(tree, [arguments.file])
        document = compose(dossier(entry, entry.device), state, strict=report.strict)
        write_file(arguments.file, write(document), arguments.inputs)
    return emit(report, arguments)


def checkout(tree: DiskTree, outputs: Collection[str]) -> Checkout:
    commit, dirty = git.head_state(ignore=outputs)
    # A clean tree says nothing of an input that git ignores, or that lies outside the repository.
    read = sorted(map(canonical, tree.opened)) if commit else []
    return Checkout(commit, dirty, [path for path in read if not tree.visible.get(path)])
