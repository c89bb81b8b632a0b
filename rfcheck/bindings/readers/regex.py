"""A regular expression with one group, for any other file."""

import json
import re
import subprocess
import sys
import warnings
from collections.abc import Iterator, Sequence
from functools import lru_cache

from rfcheck.bindings.setting import MAX_SETTINGS, Query, Reading, Setting, number_in, overlay, unresolved
from rfcheck.errors import invalid, quoted
from rfcheck.tree.text import File

_GOES_ON = re.compile(r"[0-9](\.?[0-9]|[xX][0-9a-fA-F]|\.?[eE][-+]?[0-9])")
MAX_SECONDS = 2
# `re` has no time limit, and a process of its own is the one way to stop it on every system.
_SEARCH = f"""
import itertools, json, re, sys
pattern, text = json.load(sys.stdin)
matches = itertools.islice(re.finditer(pattern, text, re.MULTILINE), {MAX_SETTINGS + 1})
json.dump([[*match.span(), *match.span(1)] for match in matches], sys.stdout)
"""


def read(layers: Sequence[File], query: Query) -> Reading:
    for pattern in query.names:
        try:
            with warnings.catch_warnings(action="ignore"):
                groups = re.compile(pattern).groups
        except (re.error, OverflowError, RecursionError) as error:
            raise invalid(f"the regex cannot be read: {error}", query.declared_at, "correct it") from None
        if groups != 1:
            fix = "put ( ) around the value alone, and write any other group as (?: )"
            raise invalid(f"the regex has {groups} groups, and needs one", query.declared_at, fix)
    return overlay(
        [item for name in query.names for item in _settings(layer, name, query)] for layer in layers
    )


def _settings(layer: File, pattern: str, query: Query) -> Iterator[Setting]:
    spans = _search(pattern, layer.text)
    if spans is None or len(spans) > MAX_SETTINGS:
        fault = f"takes more than {MAX_SECONDS} s" if spans is None else f"matches over {MAX_SETTINGS} times"
        fix = "start it with the setting's name, and repeat nothing that itself repeats"
        raise unresolved(f"the regex {quoted(pattern)} {fault} in {layer.path}", query.declared_at, fix)
    for match_start, match_end, start, end in spans:
        if start < 0:
            problem = "the regex matches here, but its group does not"
            yield Setting(pattern, "", layer.locate(match_start, match_end), problem=problem)
            continue
        text = layer.text[start:end].strip()
        first = min(start, max(match_start, layer.text.rfind("\n", 0, start) + 1, start - 100))
        location = layer.locate(first, max(end, match_end))
        # A group that stops short, as (\d+) does in 12.5, 0x54 or 1E+01, would read too low.
        cut = _GOES_ON.match(layer.text, max(0, end - 1))
        late = start > 0 and layer.text[start - 1 : start + 1].isdigit()
        problem = "the regex's group takes only a part of this number" if cut or late else ""
        yield Setting(pattern, text, location, number_in(text, exponent=True), problem=problem)


@lru_cache(maxsize=256)
def _search(pattern: str, text: str) -> list[list[int]] | None:
    """The spans of each match and of its group; None if the search does not end in time."""
    command, given = [sys.executable, "-I", "-S", "-c", _SEARCH], json.dumps([pattern, text]).encode()
    try:
        done = subprocess.run(command, input=given, capture_output=True, timeout=MAX_SECONDS, check=True)
    except subprocess.TimeoutExpired:
        return None
    spans: list[list[int]] = json.loads(done.stdout)
    return spans
