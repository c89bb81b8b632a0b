"""Finds the pack that an entry under `rules` names."""

from functools import cache

from rfcheck import resources
from rfcheck.errors import Location, invalid, quoted
from rfcheck.load.pack import build_pack
from rfcheck.load.schema import check_format, validate
from rfcheck.model.pack import Pack
from rfcheck.parse.document import parse, read_document
from rfcheck.tree.base import Tree, beside, is_pack_path


@cache
def built_in_ids() -> tuple[str, ...]:
    return tuple(resources.names("rules"))


@cache
def built_in(pack_id: str) -> Pack:
    """A shipped pack. The tests hold these to the schema, which saves doing so at every start."""
    path = f"rules/{pack_id}.yaml"
    return build_pack(parse(resources.read(path), path), None)


class Catalogue:
    """The built-in packs, and the users' packs in one tree."""

    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self._own: dict[str, Pack] = {}

    def find(self, entry: str, named_at: Location | None) -> Pack:
        """The pack for an id or a path. A path is relative to the file that names it."""
        if is_pack_path(entry):
            path = beside(named_at.path if named_at else "", entry)
            if path not in self._own:
                self._own[path] = self._load(path, named_at)
            return self._own[path]
        if entry.lower() not in built_in_ids():
            fix = f"use one of {', '.join(built_in_ids())}, or a path like ./rules/acme.yaml"
            raise invalid(f"there is no pack {quoted(entry)}", named_at, fix)
        return built_in(entry.lower())

    def _load(self, path: str, named_at: Location | None) -> Pack:
        root = read_document(self._tree, path, named_at)
        check_format(root, "rfcheck_pack")
        validate(root, "rule-pack")
        if root["id"].text in built_in_ids():
            message = f"the id {quoted(root['id'].text)} belongs to a built-in pack"
            raise invalid(message, root["id"].location, "choose one that starts with your own name")
        return build_pack(root, path)
