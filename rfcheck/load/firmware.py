"""The `firmware` of a declaration, checked against the files that exist."""

from rfcheck.errors import Location, Problem, quoted
from rfcheck.model.firmware import Firmware
from rfcheck.parse.document import Node
from rfcheck.source.firmware import area_of, covers, read_firmware
from rfcheck.tree.base import Area, Outside, Tree, Unreadable, fixed_folder, is_glob


def load_firmware(node: Node, tree: Tree, problems: list[Problem]) -> Firmware:
    """The `firmware` key, without the paths that cannot be searched. Its faults are added to `problems`."""
    return _checked(read_firmware(node), node.key_location, tree, problems)


def problems_with(firmware: Firmware, tree: Tree) -> list[Problem]:
    problems: list[Problem] = []
    _checked(firmware, None, tree, problems)
    return problems


def _checked(firmware: Firmware, at: Location | None, tree: Tree, problems: list[Problem]) -> Firmware:
    """The firmware without its refused paths. A path to nothing is a problem, since it watches nothing."""
    area = area_of(firmware)._replace(wants=bool, needs_all=False)
    try:
        refused = {path: error for path in firmware.paths if (error := _refusal(tree, area, path.pattern))}
        inside = [path for path in firmware.paths if path not in refused]
        files = tree.files(area_of(firmware)._replace(folders=tuple(path.pattern for path in inside)))
        filled = [path for path in inside if tree.files(area._replace(folders=(path.pattern,)))]
    except Unreadable as error:
        problems.append(Problem(f"`firmware` {error}", at, "check it out", "binding-unresolved"))
        return firmware._replace(paths=())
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
        elif not (any(covers(entry, path) for path in files) or tree.glob(entry.pattern)):
            fix = "check the path; it is relative to this file"
            problems.append(Problem(f"no file matches {quoted(entry.text)}", entry.location, fix))
    return firmware._replace(paths=tuple(inside))


def _refusal(tree: Tree, area: Area, folder: str) -> Outside | None:
    try:
        if tree.is_foreign(folder):
            tree.files(area._replace(folders=(folder,)))
    except Outside as error:
        return error
    return None
