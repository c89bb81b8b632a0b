"""The versions to which a project holds its SDKs and libraries."""

import os
import posixpath
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fnmatch import fnmatchcase

from rfcheck.bindings.readers.data import document
from rfcheck.errors import InputError
from rfcheck.model.build import Pin
from rfcheck.parse.document import Node
from rfcheck.source.index import Index, Sign, TreeIndex
from rfcheck.tree.base import Tree, Unreadable, beside, is_below
from rfcheck.tree.text import File

_MANIFESTS = ("west.yml", "west.yaml", "dependencies.lock", "idf_component.yml", "cargo.lock")
_NEARBY = ("west.yml", "config/west.yml", "dependencies.lock", "main/idf_component.yml")
"""Where a manifest may lie, from the declaration's folder or one above it."""
_CRATE = re.compile(r'(?m)^name = "([^"]+)"\nversion = "([^"]+)"')
_BEFORE_A_PIN = re.compile(r"^\s*(?:(?:platform|platform_packages|lib_deps)\s*=)?\s*")


def pins_of(names: Sequence[str], tree: Tree, declaration: str, index: Index) -> tuple[Pin, ...]:
    """The pins whose name fits one of these lower-case globs."""
    found = [pin for file in _manifests(tree, declaration, index) for pin in _in_manifest(file)]
    wanted = (pin for pin in found if any(fnmatchcase(pin.name.lower(), name) for name in names))
    return tuple(dict.fromkeys([*wanted, *_in_platformio(names, index)]))


def _manifests(tree: Tree, declaration: str, index: Index) -> Iterator[File]:
    paths = []
    if isinstance(index, TreeIndex):
        whole = index.whole
        paths = [path for name in _MANIFESTS for same in whole.paths(name).values() for path in same]
        paths += [file.path for file in whole.named(["*.slcp"])]
    up = "."
    while is_below(os.path.abspath(beside(declaration, up)), tree.root) and up.count("..") < 20:
        paths += [beside(declaration, f"{up}/{name}") for name in _NEARBY]
        up += "/.."
    for path in sorted(set(paths)):
        with suppress(Unreadable):
            yield File(path, tree.text(path))


def _in_manifest(file: File) -> Iterator[Pin]:
    if file.path.lower().endswith("cargo.lock"):
        yield from (Pin(one[1], one[2], file.locate(*one.span(2))) for one in _CRATE.finditer(file.text))
        return
    try:
        root = document(file)
    except InputError:
        return
    west = root.get("manifest") or Node({}, root.location)
    for project in west.items_of("projects"):
        revision = project.get("revision") or west.fields_of("defaults").get("revision")
        yield from _pin(project.text_of("repo-path", project.text_of("name")), revision)
    for name, entry in root.fields_of("dependencies").items():
        yield from _pin(name, entry.get("version") or entry)
    for sdk in root.items_of("sdk"):
        yield from _pin(sdk.text_of("id"), sdk.get("version"))


def _pin(name: str, version: Node | None) -> Iterator[Pin]:
    if version and version.text:
        yield Pin(posixpath.basename(name).removesuffix(".git"), version.text, version.location)


def _in_platformio(names: Sequence[str], index: Index) -> Iterator[Pin]:
    """A platform or a library is pinned by the whole of its line, which may be an address."""
    words = tuple(max(name.split("*"), key=len) for name in names)
    named = "|".join(re.escape(name).replace(r"\*", r"[\w-]*") for name in names)
    sign = Sign(words, rf"(?i)^.*?(?<![\w])((?:{named})(?:\.git)?[ \t]*[@#/].*)")
    for match in index.matches(sign, kinds=r"\.ini$", in_code=True):
        line = _BEFORE_A_PIN.sub("", match.text).strip()
        if not line.startswith(("-", "+", "<")) and not re.match(r"[\w.]+\s*=", line):
            name, version = re.split(r"[@#/]", match.value, maxsplit=1)
            place = match.source.locate(match.start, match.start + len(match.value.rstrip()))
            yield Pin(name.strip().removesuffix(".git"), version.strip(), place)
