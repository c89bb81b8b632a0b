"""The `firmware` of a declaration, held to the files that are there."""

from functools import partial

from rfcheck.errors import Problem, quoted
from rfcheck.parse.document import Node
from rfcheck.source.firmware import area_of, covers, read_firmware
from rfcheck.source.sources import Sources
from rfcheck.tree.base import Area, Outside, Tree, Unreadable, fixed_folder, is_glob


def load_firmware(node: Node, tree: Tree, problems: list[Problem]) -> Sources:
    """A path that leads nowhere is refused, since it would watch nothing without a word."""
    firmware = read_firmware(node)
    area = area_of(firmware)._replace(wants=bool)
    try:
        refused = {path: error for path in firmware.paths if (error := _refusal(tree, area, path.pattern))}
        inside = [path for path in firmware.paths if path not in refused]
        area = area._replace(folders=tuple(path.pattern for path in inside))
        filled = [path for path in inside if tree.has_files(area._replace(folders=(path.pattern,)))]
    except Unreadable as error:
        problems.append(
            Problem(f"`firmware` {error}", node.key_location, "check it out", "binding-unresolved")
        )
        return Sources(tree, firmware._replace(paths=()))
    for path in firmware.paths:
        if path in refused:
            message, fix = str(refused[path]), refused[path].fix or ""
        elif path in filled:
            continue
        elif is_glob(path.text):
            message, fix = "is a glob, which `paths` does not take", "name each folder, or the one above them"
        else:
            message, fix = "holds no file that git knows", "check the path; it is relative to this file"
        problems.append(Problem(f"{quoted(path.text)} {message}", path.location, fix))
    for entry in firmware.watch:
        if tree.is_foreign(fixed_folder(f"{entry.pattern}/") or "."):
            message = f"{quoted(entry.text)} lies outside the repository, where no change can be seen"
            problems.append(Problem(message, entry.location, "bind a radio to it, or remove the entry"))
        elif not (tree.has_files(area._replace(wants=partial(covers, entry))) or tree.glob(entry.pattern)):
            fix = "check the path; it is relative to this file"
            problems.append(Problem(f"no file matches {quoted(entry.text)}", entry.location, fix))
    return Sources(tree, firmware._replace(paths=tuple(inside)))


def _refusal(tree: Tree, area: Area, folder: str) -> Outside | None:
    try:
        if tree.is_foreign(folder):
            tree.has_files(area._replace(folders=(folder,)))
    except Outside as error:
        return error
    return None
