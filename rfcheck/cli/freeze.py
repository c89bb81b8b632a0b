"""`rfcheck freeze`."""

from argparse import Namespace
from collections.abc import Sequence

from rfcheck.cli import terminal
from rfcheck.cli.outputs import open_tree, show
from rfcheck.errors import invalid, nothing_to_check, quoted, suggest
from rfcheck.load.product import Choice, Failed
from rfcheck.output.files import save_declarations
from rfcheck.output.text import console, frozen
from rfcheck.run import freeze
from rfcheck.run.device import Assessor
from rfcheck.tree.disk import DiskTree


def run(arguments: Namespace) -> int:
    tree = open_tree(arguments)
    paths = tree.declarations([] if arguments.path is None else [arguments.path])
    if not paths:
        raise nothing_to_check()
    freeze_all(tree, paths, arguments.variant, colour=terminal.colour(arguments.color))
    return 0


def freeze_all(tree: DiskTree, paths: Sequence[str], variant: str | None = None, *, colour: bool) -> None:
    """Every edit is worked out before any file is written."""
    assessor = Assessor(tree, strict=False, choice=Choice(variant, progress=terminal.progress))
    edited, added = {}, {}
    products = {path: assessor.load(path) for path in paths}
    names = [one.name for product in products.values() for one in product.variants if one.name]
    if variant is not None and variant not in names:
        fix = suggest(variant, names) if names else "leave out `--variant`"
        raise invalid(f"there is no variant {quoted(variant)}", fix=fix)
    for path, product in products.items():
        for entry in product.entries:
            if isinstance(entry, Failed):
                raise entry.error
        data, figures = freeze.frozen(tree.read(path), product, variant)
        if figures:
            edited[path], added[path] = data, figures
    save_declarations(edited)
    show(console.render(frozen.lines(added, terminal.width()), colour=colour))
