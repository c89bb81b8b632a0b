"""ESPHome's `packages` and `<<: !include`, as the documents that a configuration is merged from."""

from collections.abc import Iterator
from typing import NamedTuple

from rfcheck.bindings.layers import is_secret
from rfcheck.bindings.readers.data import document
from rfcheck.bindings.setting import Query
from rfcheck.errors import InputError
from rfcheck.parse.document import Node
from rfcheck.tree.base import Unreadable, beside

_MAX_PARTS = 200


class Package(NamedTuple):
    root: Node
    variables: dict[str, Node]
    """The `vars` of the includes that led here."""
    is_known: bool = True
    """Whether the package could be read. If not, `root` is the entry that names it."""


def packages_of(root: Node, query: Query) -> list[Package]:
    """The documents of a configuration, from the one that wins to the one that loses."""
    found: list[Package] = []
    waiting = [Package(root, {})]
    while waiting:
        part = _loaded(waiting.pop(), query)
        if len(found) > _MAX_PARTS:
            return [*found, part._replace(is_known=False)]
        found.append(part)
        if part.is_known:
            found[-1:] = merged = list(_merged(part, query))
            for one in merged:
                if packages := one.is_known and one.root.get(query.options["includes"]):
                    entries = [packages] if packages.tag else packages.fields.values() or packages.items
                    waiting += [Package(entry, one.variables) for entry in entries]
    return found


def _merged(part: Package, query: Query) -> Iterator[Package]:
    """A merge key is shallow: it brings only the top-level keys that are not there yet."""
    waiting, taken = [part], {"<<"}
    for count, one in enumerate(waiting):
        if not one.is_known or count > _MAX_PARTS:
            yield one._replace(is_known=False)
            continue
        fields = {key: node for key, node in one.root.fields.items() if key not in taken}
        taken |= fields.keys()
        yield one._replace(root=Node(fields, one.root.location))
        waiting += [_loaded(Package(entry, one.variables), query) for entry in one.root.items_of("<<")]


def _loaded(part: Package, query: Query) -> Package:
    entry = part.root
    if entry.tag != "!include":
        is_inline = isinstance(entry.value, dict) and not entry.tag and not entry.get("url")
        return part._replace(is_known=is_inline)
    try:
        path = beside(entry.location.path, entry.text_of("file", entry.text))
        if not is_secret(path):
            return Package(
                document(query.tree.file(path, query.sections)), part.variables | entry.fields_of("vars")
            )
    except (Unreadable, InputError):
        pass
    return part._replace(is_known=False)
