"""JSON with comments, YAML and TOML, all as located nodes."""

import re
from functools import lru_cache
from typing import Any

from rfcheck.bindings.setting import unresolved
from rfcheck.errors import InputError, Location, NotYaml
from rfcheck.parse.document import MAX_CHARACTERS, MAX_NODES, Node, parse
from rfcheck.source.lexer import spans, without_comments
from rfcheck.tree.base import MAX_FILE_BYTES
from rfcheck.tree.text import File

_TOML_KEY_END = re.compile(r"""(?<=[\w-])(?=["']?[ \t]*=)""")


@lru_cache(maxsize=256)
def document(layer: File) -> Node:
    """The nodes of a file, in the format that its suffix or first character tells. Errors quote nothing."""
    name, text = layer.path.lower(), layer.text
    if name.endswith(".toml"):
        return _toml(layer)
    if not name.endswith((".yaml", ".yml")) and (bare := _as_json(text)).lstrip().startswith(("{", "[")):
        text = bare
    try:
        return parse(text, layer.path, allow_tags=True, most_characters=MAX_FILE_BYTES)
    except InputError as error:
        message, location, fix = error.problems[0][:3]
        if isinstance(error, NotYaml):
            message = "this is not valid JSON or YAML"
        raise unresolved(message, location and location._replace(excerpt=""), fix) from None


def _as_json(text: str) -> str:
    """JSON is YAML once its comments and tabs are spaces."""
    return without_comments(text, spans(text, "javascript")).replace("\t", " ")


def _toml(layer: File) -> Node:
    """`tomllib` keeps no positions, so a second copy is parsed in which each key ends in its own."""
    import tomllib

    if max(map(layer.text.count, "=,[")) > MAX_NODES and len(layer.text) > MAX_CHARACTERS:
        raise unresolved(f"the file holds more than {MAX_NODES} values", Location(layer.path), "split it")
    try:
        data = tomllib.loads(layer.text)
        lines = enumerate(layer.text.split("\n"), 1)
        marked = "\n".join(_marked(line, number) for number, line in lines)
        return _node(data, tomllib.loads(marked), Location(layer.path))
    except (ValueError, RecursionError) as error:
        line = re.search(r"at line (\d+)", str(error))
        at = Location(layer.path, int(line[1]) if line else 1)
        raise unresolved("this is not valid TOML", at, "correct it") from None


def _marked(line: str, number: int) -> str:
    return _TOML_KEY_END.sub(lambda end: f"--{number}-{end.end()}", line)


def _node(data: Any, marked: Any, location: Location) -> Node:
    if isinstance(data, list):
        return Node([_node(*pair, location) for pair in zip(data, marked, strict=True)], location)
    if not isinstance(data, dict):
        return Node(data, location, str(data).lower() if isinstance(data, bool) else str(data))
    fields = {}
    for (key, value), (marked_key, marked_value) in zip(data.items(), marked.items(), strict=True):
        mark = re.search(r"--(\d+)-(\d+)$", marked_key) if marked_key != key else None
        at = Location(location.path, int(mark[1]), max(1, int(mark[2]) - len(key) + 1)) if mark else location
        fields[key] = _node(value, marked_value, at)
    return Node(fields, location)
