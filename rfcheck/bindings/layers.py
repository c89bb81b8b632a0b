"""A binding's `from` as the stacks of files that builds may use."""

import math
import posixpath
import re
from collections.abc import Callable
from itertools import product

from rfcheck.bindings.setting import unresolved
from rfcheck.errors import InputError, quoted
from rfcheck.parse.document import Node
from rfcheck.tree.base import Tree, Unreadable, beside, glob_beside, is_declaration, is_glob
from rfcheck.tree.text import File

MAX_STACKS = 10_000
MAX_STACKED = 100 << 20
"""Characters, over all the stacks of one binding."""
_NARROW = "narrow them, or give each product a mode of its own"


def is_secret(path: str) -> bool:
    return posixpath.basename(path).lower() in ("secrets.yaml", "secrets.yml")


def stacks(
    node: Node, places: list[list[File | None]], is_silent: Callable[[File], bool]
) -> list[list[File]]:
    """Every way to take each named file, and one match or none of each glob.

    `places` holds the alternatives for each entry. Of a glob's matches that have no bearing on the
    value, the first stands for all.
    """
    choices = []
    for layers in places:
        repeats = set([layer for layer in layers if layer and is_silent(layer)][1:])
        choices.append([layer for layer in layers if layer not in repeats])
    if math.prod(map(len, choices)) > MAX_STACKS:
        message = f"the globs combine in more than {MAX_STACKS} ways"
        raise unresolved(message, node.location, _NARROW)
    found = [stack for layers in product(*choices) if (stack := [layer for layer in layers if layer])]
    if sum(len(layer.text) for stack in found for layer in stack) > MAX_STACKED:
        raise too_much(node, f"{MAX_STACKED >> 20} MB")
    if not found:
        message = f"no file matches {quoted(node.items[0].text)}"
        raise unresolved(message, node.location, "check the pattern; it is relative to this file")
    return found


def too_much(node: Node, limit: str) -> InputError:
    return unresolved(
        f"the ways in which these files combine hold more than {limit} in all", node.location, _NARROW
    )


def alternatives(entry: Node, tree: Tree) -> list[File | None]:
    """What may stand at one place in a stack. None is a build without it."""
    path = entry.text
    try:
        if is_glob(entry.text):
            layers: list[File | None] = [None]
            for path in tree.glob(glob_beside(entry.location.path, entry.text)):
                if not (is_secret(path) or is_declaration(path)):
                    layers.append(_layer(path, tree))
            return layers
        path = beside(entry.location.path, entry.text)
        if is_secret(path):
            raise Unreadable("holds secrets, so it is never opened")
        return [_layer(path, tree)]
    except Unreadable as error:
        fix = error.fix or "name a file in the repository, by its path from this declaration"
        raise unresolved(f"{path} {error}", entry.location, fix) from None


def _layer(path: str, tree: Tree) -> File:
    layer = File(path, tree.text(path))
    if ">>>>>>> " in layer.text and (marker := re.search(r"^<{7}(?= )", layer.text, re.MULTILINE)):
        raise unresolved("the file has a merge conflict", layer.locate(*marker.span()), "resolve it")
    return layer
