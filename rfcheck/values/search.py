"""The text searches that pick the files for a rule. Most rules find none, and then nothing is parsed."""

import re
from collections.abc import Iterator
from functools import lru_cache

from rfcheck.source.literals import required
from rfcheck.source.sources import Files
from rfcheck.tree.text import File
from rfcheck.values.rule import Rule

_RARE_LENGTH = 8
"""A shorter name is in too many files to be searched for by itself."""
_ALIASES = (
    r"\btypedef[ \t]+NAME[ \t]+(\w+)",
    r"\busing[ \t]+(\w+)[ \t]*=[ \t]*NAME\b",
    r"\bdefine[ \t]+(\w+)[ \t]+NAME[ \t]*\r?$",
    r"\bclass[ \t]+(\w+)[ \t]*[:(][ \t]*(?:public[ \t]+)?NAME\b",
)
_VARIABLES = (r"\bNAME\b(?:<[^>\n]*>)?[ \t*&]+(\w+)", r"\b(\w+)[ \t]*=[ \t]*(?:new[ \t]+|\w+\.)?NAME\(")
_PROSE = re.compile(r'"[^"\n]*"|//.*|/\*(?s:.*?)(?:\*/|\Z)')
_PYTHON_PROSE = re.compile(r'"""(?s:.*?)(?:"""|\Z)|"[^"\n]*"|#.*')
_REFERENCES = (r"\b(\w+)[ \t]*=[ \t]*&?NAME[ \t]*(?:;|\r?$)",)


def sign_of(rule: Rule) -> str:
    """What some file must hold for the rule to find anything."""
    is_common = any(len(name) < _RARE_LENGTH or name.startswith("begin") for name in rule.names)
    if rule.objects and not rule.is_unsure and is_common:
        return rf"\b(?:{rule.objects})\b"
    word = rule.argument if isinstance(rule.argument, str) else "|".join(map(re.escape, rule.names))
    return rf"\b(?:{word})\b"


def files_for(rule: Rule, name: str, files: Files) -> list[File]:
    if isinstance(rule.argument, str):  # A keyword may also hide in `**options`.
        spread = rf"\b{re.escape(name)}\(.*\*\*|^[ \t]*\*\*\w+,?\)?\r?$|,[ \t]*\*\*\w+\)"
        holding = [*files.holding(sign_of(rule)), *files.holding(spread)]
        return [layer for layer in dict.fromkeys(holding) if name in layer.text]
    if not rule.objects:
        return [layer for layer in files.holding(sign_of(rule)) if name in layer.text]
    if not (files.holding(sign_of(rule)) and _naming(rule, files)):
        return []
    return [layer for layer in _with_members(rule, files) if name in layer.text]


@lru_cache(maxsize=128)
def _with_members(rule: Rule, files: Files) -> list[File]:
    """The files in which one of the rule's names may follow one of its objects."""
    objects = "|".join([rule.objects, *sorted(objects_of(rule, files))])
    names = "|".join(map(re.escape, rule.names))
    # At the end of a line, the dot and the name may follow on the next.
    member = rf"(?:\.|->|::)[ \t]*(?:{names})\b|(?:\.|->)?\r?$"
    pattern = rf"\b(?:{objects})\b(?:\[[^]\n]*\]|\(\))?\)?[ \t]*(?:{member})"
    return Files(_naming(rule, files)).holding(pattern)


def objects_of(rule: Rule, files: Files) -> set[str]:
    """The variables that are declared with one of the rule's classes, or made by one."""
    if rule.is_unsure or not files.holding(rf"\b(?:{rule.objects})\b"):
        return set()
    return _objects(rule.objects, files) | _references(rule, files)


def _naming(rule: Rule, files: Files) -> list[File]:
    return files.holding(rf"\b(?:{'|'.join(map(re.escape, rule.names))})\b")


@lru_cache(maxsize=128)
def _references(rule: Rule, files: Files) -> set[str]:
    """Other names for its objects, in the files that could use them."""
    names = "|".join([rule.objects, *sorted(_objects(rule.objects, files))])
    return _captured(_REFERENCES, names, Files(_naming(rule, files)))


@lru_cache(maxsize=128)
def _objects(types: str, files: Files) -> set[str]:
    if aliases := _captured(_ALIASES, types, files):
        types = "|".join([types, *sorted(aliases)])
    return aliases | _captured(_VARIABLES, types, files)


def _captured(patterns: tuple[str, ...], names: str, files: Files) -> set[str]:
    layers = files.holding(rf"\b(?:{names})\b")
    if not layers:
        return set()
    pattern = re.compile("|".join(patterns).replace("NAME", f"(?:{names})"), re.ASCII | re.MULTILINE)
    lines = (line for layer in layers for word in required(names) for line in _lines_with(word, _code(layer)))
    return {match[match.lastindex or 0] for line in lines for match in pattern.finditer(line)}


@lru_cache(maxsize=1024)
def _code(layer: File) -> str:
    """Without comments and strings, in which `LoRa radio` declares nothing."""
    return (_PYTHON_PROSE if layer.path.endswith(".py") else _PROSE).sub(" ", layer.text)


def _lines_with(word: str, text: str) -> Iterator[str]:
    end = 0
    while end < len(text) and (at := text.find(word, end)) >= 0:
        end = text.find("\n", at) + 1 or len(text)
        yield text[max(at - 500, text.rfind("\n", 0, at) + 1) : min(end, at + 500)].rstrip()
