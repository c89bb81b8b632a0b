"""Which tool made a schematic, and the parts of the assembly that a declaration names."""

import json
import os
import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress

from rfcheck.hardware import eagle, kicad
from rfcheck.hardware.parts import Design, plain
from rfcheck.source.languages import is_hardware, is_schematic
from rfcheck.tree.base import Tree, Unreadable, glob_beside, is_below
from rfcheck.tree.text import File

DEFAULT = "default"
"""The name of the assembly that no variant alters."""
_TOOLS = {
    ".schdoc": "Altium",
    ".dsn": "OrCAD or Proteus",
    ".pdsprj": "Proteus",
    ".fsch": "Fusion",
    ".dch": "DipTrace",
    ".fzz": "Fritzing",
    **dict.fromkeys((".epro", ".eprj", ".esch"), "EasyEDA"),
}
_LFS_POINTER = "version https://git-lfs"
_MOST_ROUTES = 200


def is_kicad(layer: File) -> bool:
    return layer.path.lower().endswith(".kicad_sch") or layer.text.lstrip().startswith("(kicad_sch")


def why_foreign(layer: File) -> str:
    """What a design file is, if it is of a kind that is not read. It follows the file's path."""
    suffix, text = posixpath.splitext(layer.path)[1].lower(), layer.text
    if not (is_schematic(layer.path) and text) or is_kicad(layer) or eagle.is_eagle(text):
        return ""
    if text.startswith(_LFS_POINTER):
        return "is only a Git LFS pointer"
    if suffix == ".prjpcb":  # Altium keeps the variants in the project.
        has_variants = re.search(r"(?m)^(?:Param)?Variation\d+=", text)
        return "holds assembly variants of Altium, which are not read" if has_variants else ""
    # Specctra and ODBC also write `.dsn`, and Schematron `.sch`.
    if re.match(r"(?i)\s*(?:\(\s*pcb\b|\[odbc\])", text) or re.search(r"<(?:\w+:)?schema\b", text[:4000]):
        return ""
    if suffix in _TOOLS:
        return f"is a design file of {_TOOLS[suffix]}, which is not read"
    if text.startswith(kicad.OLD_FORMAT):
        return ""
    return "is damaged, or a schematic in a format that is not read, such as that of Eagle 5 or PADS"


def design(layer: File, tree: Tree, assembly: str = "") -> Design:
    """The parts of a schematic in the named assembly. If it has none of that name, those of all."""
    whole = _design(layer, tree, None)
    if not assembly:
        return whole
    names = whole.assemblies
    if is_kicad(layer) and plain(assembly) not in map(plain, names):
        names = names | set(_project_variants(whole.top_sheets, tree))
    chosen = sorted(name for name in names if plain(name) == plain(assembly))
    if not chosen and plain(assembly) == DEFAULT:
        chosen = [""]
    parts = [part for name in chosen for part in _design(layer, tree, name).parts] if chosen else whole.parts
    return whole._replace(parts=parts, assemblies=names)


def _design(layer: File, tree: Tree, assembly: str | None) -> Design:
    if eagle.is_eagle(layer.text):
        return eagle.design(layer, assembly)
    found = [kicad.design(top, tree.text, assembly, route) for top, route in _routes(layer, tree)]
    return Design(
        list(dict.fromkeys(part for one in found for part in one.parts)),
        {path for one in found for path in one.files},
        {name for one in found for name in one.assemblies},
        tuple(dict.fromkeys(path for one in found for path in one.top_sheets)),
    )


def _routes(layer: File, tree: Tree) -> Iterator[tuple[File, tuple[kicad.Subsheet, ...]]]:
    """Each top sheet that uses a file, with the sheets that lead to it. Any of them may leave it out."""
    routes: list[tuple[File, tuple[kicad.Subsheet, ...]]] = [(layer, ())]
    for file, route in routes:  # It grows.
        below = {file.path, *(sheet.path for sheet in route)}
        above = [
            (parent, (sheet, *route))
            for parent in ([] if kicad.is_top(file) else _nearby(file.path, tree))
            if parent.path not in below and posixpath.basename(file.path) in parent.text
            for sheet in kicad.schematic(parent).sheets
            if sheet.path == file.path
        ]
        if len(routes) + len(above) > _MOST_ROUTES:
            raise kicad.too_many_sheets(above[0][1][0], _MOST_ROUTES)
        routes += above
        if not above:
            yield file, route


def _nearby(path: str, tree: Tree) -> Iterator[File]:
    """The schematics in a file's folder, and in the two folders above it."""
    for up in ("", "../", "../../"):
        if is_below(os.path.realpath(os.path.join(os.path.dirname(path), up)), tree.root):
            yield from _files(path, f"{up}*.kicad_sch", tree)


def _files(path: str, pattern: str, tree: Tree) -> Iterator[File]:
    with suppress(Unreadable):
        for one in tree.glob(glob_beside(path, pattern)):
            with suppress(Unreadable):
                if is_hardware(one) or not is_schematic(one):
                    yield File(one, tree.text(one))


def _project_variants(top_sheets: tuple[str, ...], tree: Tree) -> Iterator[str]:
    """The variants that a KiCad project lists. One that alters no symbol is named nowhere else."""
    for project in (file for path in top_sheets for file in _files(path, "*.kicad_pro", tree)):
        with suppress(ValueError, LookupError, TypeError, RecursionError):
            yield from [str(one["name"]) for one in json.loads(project.text)["schematic"]["variants"]]
