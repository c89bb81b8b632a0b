"""A path such as `radio.table[*].power` in JSON, YAML or TOML."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfcheck.bindings.readers.data import document
from rfcheck.bindings.readers.packages import packages_of
from rfcheck.bindings.setting import (
    Gap,
    Query,
    Reading,
    Setting,
    at_most,
    number_in,
    overlay,
    switch_text,
    wildcard,
)
from rfcheck.errors import Location, invalid, quoted
from rfcheck.parse.document import Node
from rfcheck.tree.text import File

_STEP = re.compile(r'\[(\*|[0-9]{1,9})\]|(?:^|\.)(?:"([^"]*)"|([^.\[\]"]+))')
_VARIABLE = re.compile(r"\$\{\s*(\w+)\s*\}|\$(\w+)")


class _Step(NamedTuple):
    name: str
    is_index: bool
    is_wild: bool


def read(layers: Sequence[File], query: Query) -> Reading:
    roots = [document(layer) for layer in layers]
    table = query.options.get("substitutions", "")
    variables = {name: node for root in roots for name, node in root.fields_of(table).items() if table}
    paths = [_steps(name, query.declared_at) for name in query.names]
    reading = overlay([item for path in paths for item in _walk(root, path, "", variables)] for root in roots)
    key = query.options.get("includes", "")
    including = [root for root in roots if root.get("<<") or (key and root.get(key))]
    if including and key:
        reading += [item for item in _merged(including[-1], paths, query) if item not in reading]
    elif including and not any(isinstance(item, Setting) for item in reading):
        reading.append(_included("", including[0]["<<"]))
    return at_most(reading, query)


def _merged(main: Node, paths: list[list[_Step]], query: Query) -> Reading:
    """The value that ESPHome takes from a file and those that it includes, whatever the order of `from`."""
    found = packages_of(main, query)
    table = query.options.get("substitutions", "")
    shared = {name: node for part in reversed(found) for name, node in part.root.fields_of(table).items()}
    # One map replaces the keys of another, but lists are joined.
    is_joined = any(step.is_index for steps in paths for step in steps)
    reading: Reading = []
    for part in found:
        if not part.is_known:
            reading.append(
                _included("", part.root)._replace(location=part.root.location._replace(excerpt=""))
            )
            break
        # Whether a package's `defaults` beat the substitutions depends on the version.
        defaults = part.root.fields_of("defaults")
        for variables in (defaults | shared | part.variables, shared | defaults | part.variables):
            reading += (item for steps in paths for item in _walk(part.root, steps, "", variables))
        if reading and not is_joined:
            break
    reason = f"{main.location.path} does not take {paths[0][-1].name} from the files that it includes"
    return list(dict.fromkeys(reading)) or [Gap("", reason, main.location._replace(excerpt=""))]


def _steps(path: str, declared_at: Location) -> list[_Step]:
    matches = list(_STEP.finditer(path))
    if "".join(match[0] for match in matches) != path or len(matches) > 40:
        raise invalid(f"{quoted(path)} is not a path", declared_at, 'write it like `a."b.c"[*].power`')
    return [
        _Step(match[1] or match[2] or match[3] or "", bool(match[1]), "*" in (match[1] or match[3] or ""))
        for match in matches
    ]


def _walk(
    node: Node, steps: list[_Step], symbol: str, variables: dict[str, Node], wild: bool = False
) -> Reading:
    """The values at the end of a path. `wild` says that a wildcard led to this node."""
    if (node.tag or "").startswith("!"):
        problem = f"the value comes from {quoted(node.tag or '')}, which is not followed"
        return [Setting(symbol, "", _locate(node, node.tag or ""), problem=problem)]
    if not steps:
        if isinstance(node.value, list) and node.value:
            return [item for entry in node.value for item in _walk(entry, [], symbol, variables)]
        return [_setting(node, symbol, variables)]
    step, rest = steps[0], steps[1:]
    children = list(_children(node, step))
    if children:
        in_list = "[" in symbol  # A later layer replaces a list whole, so its entries share a symbol.
        return [
            item
            for name, child in children
            for item in _walk(
                child, rest, symbol if in_list else symbol + name, variables, wild or step.is_wild
            )
        ]
    missing = (
        symbol if "[" in symbol else symbol + "".join("[" if s.is_index else f".{s.name}" for s in steps)
    )
    if "<<" in node.fields:
        return [_included(missing, node["<<"])]
    if wild and isinstance(node.value, dict) and not any(later.is_wild for later in steps):
        return [Gap(missing, f"this entry has no {quoted(steps[-1].name)}", _locate(node, ""))]
    return []


def _children(node: Node, step: _Step) -> Iterator[tuple[str, Node]]:
    if step.is_index:
        items = node.value if isinstance(node.value, list) else []
        yield from (("[", item) for n, item in enumerate(items) if step.is_wild or n == int(step.name))
    else:
        wanted = wildcard((step.name,)) if step.is_wild else step.name.__eq__
        yield from ((f".{key}", child) for key, child in node.fields.items() if wanted(key))


def _setting(node: Node, symbol: str, variables: dict[str, Node]) -> Setting:
    text, via = switch_text(node), list[Location]()

    def substitute(match: re.Match[str]) -> str:
        variable = variables.get(match[1] or match[2])
        if variable is None or variable.tag or len(via) > 20:
            return match[0]
        via.append(_locate(variable, variable.text))
        return variable.text

    for _ in range(5):
        text = _VARIABLE.sub(substitute, text)
    return Setting(symbol, text, _locate(node, node.text), number_in(text, exponent=True), via=tuple(via))


def _included(symbol: str, node: Node) -> Gap:
    return Gap(symbol, "an included file may set the value", _locate(node, ""), included=True)


def _locate(node: Node, text: str) -> Location:
    """Quotes the key and its value alone, since a whole file may be on one line."""
    at, key = node.location, node.key_location
    start = key.column if key.line == at.line else at.column
    return at._replace(excerpt=(at.excerpt[start - 1 : at.column - 1] + text)[:200].partition("\n")[0])
