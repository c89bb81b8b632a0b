"""A quick screen for documents that plainly fit their schema.

Importing and running jsonschema takes longer than judging a device. The screen may only say yes:
whatever it doubts, or has no keyword for, goes to jsonschema, which decides and names the fault.
"""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

Test = Callable[[Any], object]

_TYPES: dict[str, tuple[type, ...]] = {
    "object": (dict,),
    "array": (list,),
    "string": (str,),
    "boolean": (bool,),
    "number": (int, float),
    "integer": (int,),
    "null": (type(None),),
}
_ANY_TYPE = frozenset(kind for kinds in _TYPES.values() for kind in kinds)
_PASSIVE = ("title", "examples", "type", "then", "else", "additionalProperties")


def screen(schema: Any) -> Test:
    """A test for a schema without `$ref`. A true answer means that jsonschema would find no error."""
    if isinstance(schema, bool):
        return lambda _: schema
    names = [schema["type"]] if isinstance(schema.get("type"), str) else schema.get("type", _TYPES)
    tests: dict[type, list[Test]] = {kind: [] for name in names for kind in _TYPES[name]}
    for keyword in {"properties": {}, **schema} if "additionalProperties" in schema else schema:
        if keyword not in _PASSIVE:
            name, test = _keyword(keyword, schema.get(keyword, {}), schema)
            for kind in tests.keys() & _TYPES.get(name, _ANY_TYPE):
                tests[kind].append(test)

    def fits(value: Any) -> bool:
        if type(value) not in tests:
            return False
        for test in tests[type(value)]:  # noqa: SIM110 - A generator would double the time.
            if not test(value):
                return False
        return True

    return fits


def _keyword(keyword: str, wanted: Any, schema: dict[str, Any]) -> tuple[str, Test]:
    """The type that a keyword bears on, and its test."""
    sized = {"Length": "string", "Items": "array", "Properties": "object"}.get(keyword[3:])
    match keyword:
        case "properties":
            # A document uses few of the keys that it may, so each test is made when it is first needed.
            other = schema.get("additionalProperties", True)
            test_of = cache(lambda key: screen(wanted.get(key, other)))

            def each_fits(value: dict[str, Any]) -> bool:
                for key, item in value.items():  # noqa: SIM110 - A generator would double the time.
                    if not test_of(key if key in wanted else None)(item):
                        return False
                return True

            return "object", each_fits
        case "required":
            return "object", frozenset(wanted).issubset
        case "items" | "propertyNames":
            each = screen(wanted)
            return "array" if keyword == "items" else "object", lambda value: all(map(each, value))
        case "uniqueItems":
            return (
                "array",
                lambda value: all(type(item) is str for item in value) and len({*value}) == len(value),
            )
        case "enum" | "const":
            allowed = [(type(item), item) for item in (wanted if keyword == "enum" else [wanted])]
            return "", lambda value: not isinstance(value, dict | list) and (type(value), value) in allowed
        case "not" if wanted == {"const": 0}:
            return "number", bool
        case "pattern":
            return "string", re.compile(wanted).search
        case "minimum":
            return "number", lambda value: value >= wanted
        case "exclusiveMinimum":
            return "number", lambda value: value > wanted
        case "maximum":
            return "number", lambda value: value <= wanted
        case "allOf":
            parts = list(map(screen, wanted))
            return "", lambda value: all(part(value) for part in parts)
        # A doubt must never choose a branch, so only a condition that is always certain is taken.
        case "if" if wanted in ({"type": "string"}, {"type": "array"}, {"type": "object"}):
            condition, then, otherwise = map(
                screen, (wanted, schema.get("then", True), schema.get("else", True))
            )
            return "", lambda value: (then if condition(value) else otherwise)(value)
        case _ if sized:
            return sized, lambda value: len(value) >= wanted if keyword[:3] == "min" else len(value) <= wanted
    return "", lambda _: False
