"""JSON Schema validation, with its errors put into plain words."""

import json
import re
from collections.abc import Callable, Iterator
from functools import cache, reduce
from itertools import islice
from operator import getitem
from typing import TYPE_CHECKING, Any

from rfcheck import resources
from rfcheck.errors import InputError, Problem, invalid, quoted, suggest
from rfcheck.load.screen import Test, screen
from rfcheck.parse.advice import MEANINGS, for_bare_number
from rfcheck.parse.document import Node

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

FORMAT = 1
MAX_PROBLEMS = 20
_TYPES = {
    "object": "a map of keys and values",
    "array": "a list",
    "string": "text",
    "boolean": "true or false",
    "number": "a number",
    "integer": "a whole number",
}
_COPIED = {"measured": "the lab's report", "certified": "the grant"}
_ANNOTATIONS = ("$schema", "$defs", "description", "default")


def check_format(root: Node, key: str) -> None:
    """Refuse a file from a later release outright; its schema errors would only mislead."""
    version = root.get(key)
    if version and type(version.value) is int and version.value > FORMAT:
        message = f"the file is in format {version.value}, and this rfcheck reads format {FORMAT}"
        raise invalid(message, version.location, "upgrade rfcheck")


def validate(root: Node, schema: str) -> None:
    """Raise an `InputError` unless the document fits `schemas/<schema>.schema.json`."""
    document = root.plain()
    if _screen(schema)(document):
        return
    errors = _validator(schema).iter_errors(document)
    problems = list(
        islice((problem for error in errors for problem in _problems(error, root, schema)), MAX_PROBLEMS)
    )
    if problems:
        raise InputError(*sorted(problems, key=lambda problem: problem.location or ()))


@cache
def _validator(name: str) -> "Draft202012Validator":
    from jsonschema import Draft202012Validator

    return Draft202012Validator(_schema(name))


@cache
def _screen(name: str) -> Test:
    return screen(_schema(name))


@cache
def _schema(name: str) -> Any:
    schema = json.loads(resources.read(f"schemas/{name}.schema.json"))

    @cache
    def target_of(reference: str) -> Any:
        return _inline(reduce(getitem, reference.split("/")[1:], schema), target_of)

    return _inline(schema, target_of)


def _inline(schema: Any, target_of: Callable[[str], Any], *, names: bool = False) -> Any:
    """Replace each `$ref` by its target."""
    if not isinstance(schema, dict):
        return [_inline(item, target_of) for item in schema] if isinstance(schema, list) else schema
    if names:
        return {key: _inline(value, target_of) for key, value in schema.items()}
    own = {
        key: _inline(value, target_of, names=key == "properties")
        for key, value in schema.items()
        if key not in ("$ref", *_ANNOTATIONS)
    }
    if "$ref" not in schema:
        return own
    target = target_of(schema["$ref"])
    if (own.keys() & target.keys()) - {"examples", "title"}:
        return {**own, "allOf": [target, *own.get("allOf", [])]}
    return {**target, **own}


def _problems(error: "ValidationError", root: Node, kind: str) -> Iterator[Problem]:
    node, name = root, "the file"
    for step in error.absolute_path:
        node = node[step] if isinstance(step, str) else node.items[step]
        name = quoted(step) if isinstance(step, str) else f"item {step + 1} of {name}"
    schema: Any = error.schema
    wanted: Any = error.validator_value
    known = schema.get("properties", {})
    path = list(error.absolute_path) if kind == "device" else None
    if error.validator == "additionalProperties":
        for key, child in node.fields.items():
            if key not in known:
                yield _unknown_key(key, child, known)
    elif error.validator == "required":
        for key in wanted:
            if key not in node.fields:
                example = _example(known.get(key, {}))
                fix = f"add it, like `{key}: {example}`" if example else "add it"
                if path is not None and (meaning := _meaning([*path, key])):
                    fix = f"add `{key}`: {meaning}"
                yield Problem(f"{name} lacks `{key}`", node.key_location, fix)
    else:
        meaning = _meaning(path) if path else ""
        message, fix = _describe(str(error.validator), wanted, schema, node, name, meaning)
        yield Problem(message, node.location if node.text else node.key_location, fix)


def _meaning(path: list[str | int]) -> str:
    """Advice on where a declaration's value must come from. An example alone would be pasted."""
    *parents, key = [step for step in path if isinstance(step, str)] or [""]
    if parents and parents[-1] in ("radios", "modes", "exposure", "map", "require"):
        return ""  # The user chose this name.
    if parents and parents[-1] in _COPIED and key not in ("exposure", "report"):
        return f"the figure in {_COPIED[parents[-1]]}, with its unit"
    if "distance" in (key, *parents[-1:]):
        return f"{MEANINGS['distance']}; `0 mm` if they can touch"
    return "" if key == "simultaneous" and path[-1] != key else MEANINGS.get(key, "")


def _unknown_key(key: str, child: Node, known: dict[str, Any]) -> Problem:
    if child.value is None and re.match(r"\d{3}(?!\d)", key):
        fix = "inside { }, a comma ends the value: remove it if it marks thousands, or else write a point"
    elif child.value is None and re.match(r"\d", key):
        fix = "inside { }, a comma ends the value: write a decimal point, or put the value in quotes"
    elif child.value is None and ":" in key:
        fix = "put a space after the colon"
    else:
        fix = suggest(key, known)
    return Problem(f"unknown key {quoted(key)}", child.key_location, fix)


def _example(schema: dict[str, Any]) -> str:
    if "examples" not in schema:
        return ""
    return json.dumps(schema["examples"][0], ensure_ascii=False).replace('"', "")


def _describe(
    keyword: str, wanted: Any, schema: dict[str, Any], node: Node, name: str, meaning: str
) -> tuple[str, str]:
    example = _example(schema)
    like = f"write it like `{example}`" if example else ""
    if meaning:
        like = f"give {meaning}"
    if keyword in ("enum", "const"):
        allowed = [str(value) for value in (wanted if keyword == "enum" else [wanted])]
        if node.text in allowed:
            return f"{name} must not be in quotes", f"write `{node.text}` without them"
        if node.value is None:
            return f"{name} is empty", suggest("", allowed)
        return f"{name} cannot be {quoted(node.text) if node.text else 'this'}", suggest(node.text, allowed)
    if keyword == "type":
        types = [wanted] if isinstance(wanted, str) else wanted
        kinds = " or ".join(_TYPES[kind] for kind in types if kind in _TYPES)
        if node.value is None:
            return f"{name} is empty", like or f"give it {kinds}"
        if type(node.value) in (int, float) and (unit := re.fullmatch(r"[-\d.]+ (.+)", example)):
            return f"{name} has no unit", for_bare_number(node.text, node.value, unit[1])
        return f"{name} must be {kinds}", like or "correct it"
    if keyword in ("minItems", "minProperties", "minLength"):
        return f"{name} is empty" if wanted == 1 else f"{name} needs {wanted} or more", like or "fill it in"
    if keyword in ("maxItems", "maxProperties", "maxLength"):
        things = "characters" if keyword == "maxLength" else "entries"
        return f"{name} has more than {wanted} {things}", "shorten it"
    if keyword == "uniqueItems":
        return f"{name} lists something twice", "remove the repeat"
    if keyword in ("minimum", "exclusiveMinimum", "maximum"):
        bound = {"minimum": "at least", "exclusiveMinimum": "more than", "maximum": "at most"}[keyword]
        return f"{name} must be {bound} {wanted}", like or "correct it"
    return f"{name} must be {schema.get('title', 'written another way')}", like or "correct it"
