"""Adds to another tool's YAML file by editing its text, so that comments and layout stay."""

import re
import textwrap
import warnings
from collections.abc import Sequence
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import MappingNode, ScalarNode, SequenceNode


class NotEditable(Exception):
    """The file is not YAML, or is laid out in a way that no line can be added to."""


def loaded(text: str) -> dict[str, Any]:
    try:
        with warnings.catch_warnings(action="ignore"):
            data = YAML(typ="safe", pure=True).load(text)
    except (YAMLError, ValueError, RecursionError):
        raise NotEditable from None
    if not isinstance(data, dict | None):
        raise NotEditable
    return data or {}


def nested(keys: Sequence[str], block: str) -> str:
    for key in reversed(keys):
        block = f"{key}:\n{textwrap.indent(block, '  ')}"
    return block


def inserted(text: str, keys: Sequence[str], block: str) -> str:
    """The text with `block`, which holds new items or entries, first in the list or map at `keys`."""
    expected = _merged(loaded(text), loaded(nested(keys, block)))
    edited = _edited(text, keys, block)
    if "\r\n" in text:
        edited = re.sub(r"\r?\n", "\r\n", edited)
    if loaded(edited) != expected:
        raise NotEditable
    return edited


def _merged(old: Any, new: Any) -> Any:
    if isinstance(old, dict) and isinstance(new, dict):
        return old | {key: _merged(old.get(key), value) for key, value in new.items()}
    if isinstance(old, list) and isinstance(new, list):
        return new + old
    if old is not None:
        raise NotEditable
    return new


def _edited(text: str, keys: Sequence[str], block: str) -> str:
    if text and not text.endswith("\n"):
        text += "\n"
    with warnings.catch_warnings(action="ignore"):
        node, name, rest = YAML(typ="safe", pure=True).compose(text), None, list(keys)
    while rest and isinstance(node, MappingNode):
        pair = next((pair for pair in node.value if pair[0].value == rest[0]), None)
        if pair is None:
            break
        (name, node), rest = pair, rest[1:]
    block = nested(rest, block)
    if name is None:
        return text + block
    is_flow = not isinstance(node, ScalarNode) and node.flow_style
    if is_flow and node.value:
        if not isinstance(node, SequenceNode) or block.count("\n") > 1:
            raise NotEditable
        start = node.start_mark.index + 1
        return f"{text[:start]}{block.removeprefix('- ').strip()}, {text[start:]}"
    if is_flow:
        text = text[: node.start_mark.index].rstrip(" ") + text[node.end_mark.index :]
    end = text.index("\n", name.end_mark.index) + 1
    first = re.search(r"(?m)^( *)[^#\s]", text[end:]) if node.value else None
    indent = first[1] if first else " " * (name.start_mark.column + 2)
    return text[:end] + textwrap.indent(block, indent) + text[end:]
