"""YAML (and so JSON) read into nodes that remember where they were written."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from rfcheck.errors import InputError, Location, NotYaml, Problem, invalid, quoted
from rfcheck.tree.base import Tree, Unreadable

MAX_CHARACTERS = 1 << 20
MAX_DEPTH = 40
MAX_NODES = 50_000
"""The most nodes in a document, with its aliases expanded."""
_MAX_RETRY_CHARACTERS = 20_000
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_NUMBER = re.compile(r"[-+]?([0-9]{1,30}\.?[0-9]{0,30}|\.[0-9]{1,30})([eE][-+]?[0-9]{1,2})?")


class Node:
    """A map, a list or a scalar."""

    __slots__ = ("fields", "key_location", "location", "tag", "text", "value")

    def __init__(self, value: Any, location: Location, text: str = "", tag: str | None = None) -> None:
        self.value = value
        self.fields: dict[str, Node] = value if isinstance(value, dict) else {}
        """The entries of a map. Empty for a list or a scalar."""
        self.location = location
        self.key_location = location
        self.text = text
        """A scalar as it was written, so that a model `0010` keeps its zeros."""
        self.tag = tag

    def __getitem__(self, key: str) -> "Node":
        return self.fields[key]

    def get(self, key: str) -> "Node | None":
        return self.fields.get(key)

    def text_of(self, key: str, default: str = "") -> str:
        return self.fields[key].text if key in self.fields else default

    def texts_of(self, key: str) -> tuple[str, ...]:
        return tuple(item.text for item in self.items_of(key))

    def items_of(self, key: str) -> list["Node"]:
        return self[key].items if key in self.fields else []

    def fields_of(self, key: str) -> dict[str, "Node"]:
        return self[key].fields if key in self.fields else {}

    @property
    def items(self) -> list["Node"]:
        """The items of a list. Anything else stands for a list of one."""
        return self.value if isinstance(self.value, list) else [self]

    def leaves(self, path: str = "") -> Iterator[tuple[str, "Node"]]:
        """Each scalar, with a path like `rules.0.limit`."""
        if not isinstance(self.value, dict | list):
            yield path, self
            return
        for key, node in self.value.items() if isinstance(self.value, dict) else enumerate(self.value):
            yield from node.leaves(f"{path}.{key}" if path else str(key))

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value


def read_document(tree: Tree, path: str, named_at: Location | None = None) -> Node:
    try:
        return parse(tree.own_text(path), path)
    except Unreadable as error:
        raise invalid(f"{path} {error}", named_at or Location(path), error.fix or "check the path") from None


def parse(text: str, path: str, *, allow_tags: bool = False, most_characters: int = MAX_CHARACTERS) -> Node:
    """The one document in the text. Duplicate keys and anything past the limits are errors."""
    if len(text) > most_characters:
        raise invalid(f"the file is larger than {most_characters >> 20} MB", Location(path), "split it")
    lines = text.split("\n")
    try:
        try:
            return _Builder(_fast_events(text), path, lines, allow_tags).document()
        except YAMLError:
            # The C parser refuses a little valid YAML; the pure one is too slow for a large file.
            if len(text) > _MAX_RETRY_CHARACTERS:
                raise
            return _Builder(_pure_events(text), path, lines, allow_tags).document()
    except (YAMLError, AssertionError, ValueError, OverflowError) as error:
        raise _syntax_error(error, path, text) from None


def _fast_events(text: str) -> Iterable[Any]:
    try:
        from _ruamel_yaml import CParser  # type: ignore[import-not-found]
    except ImportError:
        return _pure_events(text)
    return iter(CParser(text).get_event, None)


def _pure_events(text: str) -> Iterable[Any]:
    stream: Iterable[Any] = YAML(typ="safe", pure=True).parse(text)
    return stream


def _syntax_error(error: Exception, path: str, text: str) -> InputError:
    mark = getattr(error, "problem_mark", None)
    lines = text.rstrip("\n").split("\n")
    if mark:
        line, column = min(mark.line, len(lines) - 1), mark.column
    else:
        line, column = text.count("\n", 0, getattr(error, "position", 0)), 0
    excerpt = lines[min(line, len(lines) - 1)]
    reason = getattr(error, "problem", None) or getattr(error, "reason", None) or "it cannot be read"
    if re.search(r"^(<{7}|={7})", text, re.MULTILINE):
        fix = "resolve the merge conflict"
    elif excerpt.startswith("```"):
        fix = "remove the Markdown fence around the YAML"
    elif "\t" in excerpt:
        fix = "indent with spaces, not tabs"
    elif "\xa0" in text:
        fix = "replace the no-break spaces in the file with ordinary ones"
    else:
        fix = "check indentation and brackets here and above; quote text that holds `:`, `#`, `>` or `*`"
    at = Location(path, line + 1, column + 1, excerpt)
    return NotYaml(Problem(f"this is not valid YAML: {reason}", at, fix))


class _Builder:
    """Builds nodes from parser events, which lets it stop a huge document before it is in memory."""

    def __init__(self, stream: Iterable[Any], path: str, lines: list[str], allow_tags: bool) -> None:
        self.stream: Iterator[Any] = iter(stream)
        self.path = path
        self.lines, self.last_line = lines, len(lines) - 1
        self.allow_tags = allow_tags
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.count = 0
        self.deepest = 0

    def document(self) -> Node:
        root = Node(None, Location(self.path))
        for event in self.stream:
            if type(event) is events.DocumentStartEvent:
                node = self.node(next(self.stream), 0)
                if node.value is None:
                    continue
                if root.value is not None:
                    message = "the file holds a second YAML document"
                    raise invalid(message, self.locate(event), "give each document a file of its own")
                root = node
        return root

    def locate(self, event: Any) -> Location:
        mark = event.start_mark
        line = mark.line
        if line > self.last_line:
            line = self.last_line
        return Location(self.path, line + 1, mark.column + 1, self.lines[line])

    def grow(self, nodes: int, depth: int, location: Location) -> None:
        self.count += nodes
        if depth > self.deepest:
            self.deepest = depth
        if depth > MAX_DEPTH:
            raise invalid(f"the file nests deeper than {MAX_DEPTH} levels", location, "flatten it")
        if self.count > MAX_NODES:
            message = f"the file holds more than {MAX_NODES} values, with its aliases expanded"
            raise invalid(message, location, "split it, or use fewer aliases")

    def node(self, event: Any, depth: int) -> Node:
        kind, location = type(event), self.locate(event)
        if kind is events.AliasEvent:
            return self.alias(event.anchor, depth, location)
        tag = event.tag
        if tag and not self.allow_tags and tag != "tag:yaml.org,2002:str":
            raise invalid(
                f"the YAML tag {quoted(tag)} has no meaning here", location, "write the value itself"
            )
        before = self.count
        self.grow(1, depth, location)
        if kind is events.ScalarEvent:
            text = event.value
            node = Node(text if event.style or tag else _scalar(text), location, text, tag)
        elif kind is events.SequenceStartEvent:
            items = []
            while type(item := next(self.stream)) is not events.SequenceEndEvent:
                items.append(self.node(item, depth + 1))
            node = Node(items, location, tag=tag)
        else:
            node = Node(self.entries(depth + 1), location, tag=tag)
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - before, self.deepest - depth
        return node

    def alias(self, name: str, depth: int, location: Location) -> Node:
        if name not in self.anchors:
            message = f"the alias {quoted('*' + name)} refers to nothing complete above it"
            raise invalid(message, location, "define the anchor first, or put the text in quotes")
        node, size, height = self.anchors[name]
        self.grow(size, depth + height, location)
        return Node(node.value, node.location, node.text, node.tag)

    def key(self, event: Any, depth: int) -> tuple[str, Location]:
        if type(event) is events.ScalarEvent and not event.anchor and not event.tag:
            self.count += 1
            return event.value, self.locate(event)
        node = self.node(event, depth)
        if isinstance(node.value, dict | list):
            raise invalid("a key must be plain text", node.location, "remove the brackets, or add quotes")
        return node.text, node.location

    def entries(self, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        while type(event := next(self.stream)) is not events.MappingEndEvent:
            key, location = self.key(event, depth)
            if key in entries:
                first = entries[key].key_location.line
                raise invalid(f"{quoted(key)} is set twice", location, f"keep this or line {first}")
            node = entries[key] = self.node(next(self.stream), depth)
            node.key_location = location
        merge = entries.get("<<")
        if merge and all(isinstance(source.value, dict) for source in merge.items):
            del entries["<<"]
            for source in merge.items:
                entries |= {key: node for key, node in source.fields.items() if key not in entries}
        return entries


def _scalar(text: str) -> Any:
    if len(text) < 6 and text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if _NUMBER.fullmatch(text):
        return int(text) if text.lstrip("+-").isdigit() else float(text)
    return text
