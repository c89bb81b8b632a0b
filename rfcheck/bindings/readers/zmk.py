"""Which files of a ZMK `config` folder serve each keyboard part that `build.yaml` lists."""

import posixpath
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate, product

from rfcheck.errors import InputError
from rfcheck.parse.document import Node
from rfcheck.tree.base import Tree, Unreadable, beside
from rfcheck.tree.text import File


def is_conf(layer: File) -> bool:
    return layer.path.endswith(".conf") and layer.path.split("/")[-2:-1] == ["config"]


def stacks(layers: Sequence[File], tree: Tree, *, every_part: bool) -> list[list[File]]:
    """These layers as each part takes them. Files that are named outright stand for the parts they serve."""
    confs = list(filter(is_conf, layers))
    try:
        path = beside(confs[0].path, "../build.yaml")
        matrix = File(path, tree.text(path))
        names = (conf_names(board, shields) for _, board, shields in builds_in(matrix))
        served = [list(_existing(own, confs[0], tree)) for own in names]
    except (IndexError, Unreadable, InputError):
        return []
    if not every_part and any(conf in own for own in served for conf in confs):
        return []
    return [[*(layer for layer in layers if layer not in confs), *own] for own in served]


def builds_in(matrix: File) -> Iterator[tuple[Node, str, list[str]]]:
    """The entry, board and shields of each build."""
    from rfcheck.bindings.readers.data import document

    root = document(matrix)
    for entry in (root, *root.items_of("include")):
        for board, shields in product(entry.texts_of("board"), entry.texts_of("shield") or ("",)):
            # This shield only clears the stored settings.
            if shields != "settings_reset":
                yield entry, board, shields.split()


def conf_names(board: str, shields: Sequence[str]) -> list[str]:
    """The names that a build looks for, in the order of merging."""
    board = board.partition("/")[0].partition("@")[0]
    names = [prefix for name in (*shields, board) for prefix in accumulate(name.split("_"), "{}_{}".format)]
    return [*(one for name in names for one in (name, f"{name}_{board}")), "default"]


def _existing(names: list[str], conf: File, tree: Tree) -> Iterator[File]:
    for name in names:
        path = posixpath.join(posixpath.dirname(conf.path), f"{posixpath.basename(name)}.conf")
        with suppress(Unreadable):
            yield File(path, tree.text(path))
