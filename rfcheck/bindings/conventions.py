"""What an SDK does with a stack of files besides laying one over another."""

from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase

from rfcheck.bindings.readers import zmk
from rfcheck.bindings.spec import Spec
from rfcheck.tree.base import Tree
from rfcheck.tree.text import File


def other_stacks(spec: Spec, layers: Sequence[File], tree: Tree) -> Iterator[list[File]]:
    """Those that a build may take in place of this one."""
    for pattern, displaced in spec.displaces:
        kept = [layer for layer in layers if _fits(layer, pattern) or not _fits(layer, displaced)]
        if len(kept) < len(layers) and any(_fits(layer, pattern) for layer in layers):
            yield kept
    if spec.zmk:
        yield from zmk.stacks(layers, tree, every_part=spec.has_glob)


def shapes_stack(spec: Spec, layer: File) -> bool:
    """Whether a file bears on the value by its name alone."""
    return any(_fits(layer, pattern) for pair in spec.displaces for pattern in pair)


def _fits(layer: File, pattern: str) -> bool:
    return fnmatchcase(f"/{layer.path}".lower(), f"*/{pattern}")
