"""Chooses the declaration, for the commands that take only one."""

import os
import shlex

from rfcheck.errors import invalid, nothing_to_check
from rfcheck.findings.advice import listed
from rfcheck.tree.base import is_within
from rfcheck.tree.disk import DiskTree

_MOST_CHOICES = 20


def only_declaration(tree: DiskTree, command: str, *rest: str) -> str:
    """The only declaration in or below the working folder or, if none is there, in the project."""
    everywhere = tree.declarations()
    found = [path for path in everywhere if is_within(path, ".")] or everywhere
    if not found:
        raise nothing_to_check()
    if len(found) > 1:
        example = shlex.join(["rfcheck", command, found[0], *rest])
        message = f"there are {len(found)} declarations: {listed(found, most=_MOST_CHOICES)}"
        raise invalid(message, fix=f"name one, like `{example}`")
    return found[0]


def names_a_path(tree: DiskTree, word: str) -> bool:
    """Whether a word is meant as a path, and not as a radio. A radio's sources often bear its name."""
    if os.path.isdir(word):
        return "/" in word or not word.strip(".") or not any(map(os.path.isdir, tree.declarations([word])))
    return os.path.lexists(word) or word.lower().endswith((".yaml", ".yml", ".json"))
