"""Whether an item's own words make it a setting."""

import re
from functools import lru_cache
from itertools import pairwise

from rfcheck.errors import quoted
from rfcheck.parse.document import Node
from rfcheck.settings.values import (
    MOST_TOKENS,
    has_figure,
    is_amount,
    is_constant,
    is_figure,
    is_prose,
    is_string,
    own_tokens,
)
from rfcheck.source.patterns import entry_for, fits, keywords, suspect
from rfcheck.source.statements import (
    CALL,
    COMMAND,
    DEFINE,
    ENTRY,
    LIMIT,
    RETURN,
    SIGNATURE,
    Source,
    Statement,
    Tokens,
    is_name,
    is_number,
)
from rfcheck.tree.text import File

_COMPARISONS = frozenset(("==", "!=", "<", ">", "<=", ">="))
_IN_DBM = r"""["']?[-+]? ?[\d.]+ ?dBm["']?"""


def why_suspect(item: Statement, source: Source) -> str:
    """The reason, as a clause. Empty for what is no setting."""
    if item.kind == SIGNATURE:
        return ""
    if carrier := _carrier(item):
        return f"{quoted(item.name)} {carrier['why'].text}"
    text = source.code[item.start : min(item.end, item.start + 2000)]
    if not (keywords().search(text) or keywords().search(" ".join((item.scope, item.name, *item.owners)))):
        return ""
    is_quiet = item.kind in (CALL, COMMAND) and fits("quiet", ".".join((*item.owners[-1:], item.name)))
    command = text if item.kind in (COMMAND, DEFINE) else " ".join(filter(is_string, own_tokens(item)))
    # A modem is given its commands by `print`, and a file its value by `echo`.
    if (why := fits("commands", command)) and (not is_quiet or re.search(r"(?i)at\+|>", command)):
        return f"it {why}"
    if item.kind == COMMAND:
        return _command(item, bool(is_quiet))
    if is_quiet:
        return ""
    return _by_name(item, source) or _by_value(item, source) or _by_place(item)


def why_altered(old: Statement, new: Statement) -> str:
    """Weaker signs, which count only for an item that was there before and now has another value."""
    changed = set(old.tokens[:MOST_TOKENS]) ^ set(new.tokens[:MOST_TOKENS])
    if new.kind == COMMAND or fits("quiet", new.name) or (new.kind == CALL and fits("readers", new.name)):
        return ""
    for token in sorted(filter(is_name, changed)):
        is_graded = re.search(r"(?i)high|low|max|min|mid|boost|full", token) and not fits("readers", token)
        if is_graded and new.kind != LIMIT and (why := suspect("settings", token)):
            return f"{quoted(token)} {why}"
    if any(map(is_number, changed)) and not fits("lookalikes", new.name):
        for name in filter(is_name, (new.scope, *new.guard.rpartition(", ")[2].split())):
            why = suspect("settings", name) or suspect("levels", name)
            if why and not fits("readers", name):
                return f"it stands under {quoted(name)}, which {why}"
    return ""


def why_by_comment(item: Statement, source: Source, offset: int, *, above: bool) -> str:
    """What the comment on the line of `offset` says, or with `above` the comment before that line."""
    text, code = source.file.text, source.code
    start, end = text.rfind("\n", 0, offset) + 1, (text + "\n").find("\n", offset)
    comment = text[start + len(code[start:end].rstrip()) : end]
    previous = text.rfind("\n", 0, max(start - 1, 0)) + 1
    if above and not comment.strip() and not code[previous:start].strip():
        comment = text[previous:start]
    if item.kind in (SIGNATURE, LIMIT, COMMAND) or not keywords().search(comment):
        return ""
    if not any(map(is_number, item.tokens)) or fits("quiet", item.name) or fits("lookalikes", item.name):
        return ""
    return "" if item.kind == DEFINE and fits("bystanders", item.name) else fits("hints", comment.strip())


def names_power(name: str, source: Source, owners: Tokens = (), scope: str = "") -> str:
    """Why a name stands for a power, here."""
    why = suspect("settings", name)
    if why or not suspect("vague", name):
        return "" if why and owners and _is_other_kind(owners[-1]) else why
    near = (*owners, scope)
    if any(map(_is_other_kind, near)):
        return ""
    return (
        suspect("vague", name) if any(fits("radio", word) for word in near) or _has_radio(source.file) else ""
    )


def _is_other_kind(name: str) -> bool:
    entry = entry_for("lookalikes", name)
    return entry is not None and entry.get("covers_its_parts") is not None and not fits("radio", name)


@lru_cache(maxsize=256)
def _has_radio(layer: File) -> bool:
    """Whether the file is about a radio: by its path, or by several of its names."""
    if fits("radio", layer.path[-100:]):
        return True
    names = set(re.findall(r"[A-Za-z]\w+", layer.text))
    return sum(1 for name in names if fits("radio", name)) >= min(3, 1 + len(names) // 40)


def _carrier(item: Statement) -> Node | None:
    if item.kind != CALL or not re.match(r"(?i)begin|.*(?:tx|rule)", item.name):
        return None
    entry = entry_for("carriers", ".".join((*item.owners[-1:], item.name)))
    return entry if entry and len(item.arguments) >= entry["arguments"].items[0].value else None


def carrying(item: Statement, source: Source) -> list[int]:
    """Which arguments of a suspect item hold the power. They count from 0."""
    if item.kind == COMMAND or (item.kind == CALL and fits("commands", " ".join(item.tokens[:9]))):
        return list(range(len(item.arguments))) if why_suspect(item, source) else []
    if is_routine(item):
        return []
    if carrier := _carrier(item):
        return [position.value - 1 for position in carrier["arguments"].items]
    everything = list(range(len(item.arguments)))
    if _by_name(item, source):
        return everything
    key = _key(item, source)
    return everything[key[0] + 1 :] if key and not suspect("switches", key[1]) else []


def is_routine(item: Statement) -> bool:
    """Whether every board has such a setting, so that it says nothing of how strong this one is."""
    names = filter(keywords().search, [item.name, *(own_tokens(item)[:3] if item.kind == CALL else ())])
    entries = (entry_for(group, name) for name in names for group in ("switches", "settings", "vague"))
    first = next(filter(None, entries), None)
    return first is not None and first.get("routine") is not None


def _by_name(item: Statement, source: Source) -> str:
    why, tokens = names_power(item.name, source, item.owners, item.scope), item.tokens
    if not why or any(is_prose(t) or (item.kind == RETURN and is_string(t)) for t in tokens[:1]):
        return ""
    is_vague = not suspect("settings", item.name)
    if item.kind == CALL:
        acts = re.search(r"(?i)set|enable|disable|use|max|high|boost|increase|raise|apply", item.name)
        if fits("readers", item.name) or (is_vague and not acts and not has_figure(tokens)):
            return ""
        if is_vague and tokens[-1:] in (("true",), ("false",), ("ON",), ("OFF",)) and "igh" not in item.name:
            return ""
    elif item.kind in (RETURN, LIMIT) or is_vague:
        if not any(is_amount(token) or suspect("levels", token) for token in tokens[:MOST_TOKENS]):
            flag = re.search(r"(?i)high|max|full|boost", item.name) and (has_figure(tokens) or not tokens)
            grades = (token for token in tokens[:20] if is_figure(token))
            is_bound = any(re.search(r"(?i)high|max|low|min|power|pwr|dbm", token) for token in grades)
            return f"{quoted(item.name)} {why}" if (flag or is_bound) and not _is_other_value(tokens) else ""
    elif len(tokens) == 1 and is_string(tokens[0]) and not has_figure((tokens[0].strip("\"'"),)):
        return ""  # The name of a key, or a label.
    return f"{quoted(item.name)} {why}"


def _is_other_value(tokens: Tokens) -> bool:
    return any(is_name(token) and fits("lookalikes", token) for token in tokens[:20])


def _by_value(item: Statement, source: Source) -> str:
    if item.kind == LIMIT or (keywords().search(item.name) and fits("lookalikes", item.name)):
        return ""
    own = own_tokens(item)
    if (
        item.kind not in (CALL, RETURN)
        and re.fullmatch(_IN_DBM, " ".join(own[:4]))
        and not fits("lookalikes", item.name)
    ):
        return "its value is in dBm"
    if "?" in own or _COMPARISONS.isdisjoint(own):
        for token in filter(is_name, own):
            if not token.islower() and (why := suspect("levels", token)):
                return f"{quoted(token)} {why}"
    key = _key(item, source)
    return f"{quoted(key[1])} {key[2]}" if key else ""


def _key(item: Statement, source: Source) -> tuple[int, str, str] | None:
    """The register, pin or stored setting that a call gives a value: its position, its name, and why."""
    if item.kind != CALL or re.search(r"(?i)mode|dir", item.name):
        return None
    writes = fits("writers", item.name) and not fits("readers", item.name)
    for position, argument in enumerate(item.arguments[:4]):
        key = argument[-1].strip("\"'") if 0 < len(argument) < 4 else ""
        if not key or " " in key or not (is_string(argument[-1]) or is_constant(key)):
            continue
        why = names_power(key, source) if key.isupper() else suspect("settings", key)
        has_value = any(is_amount(token) for later in item.arguments[position + 1 :] for token in later)
        if (why and (writes or has_value)) or (writes and (why := suspect("switches", key))):
            return position, key, why
    return None


def _by_place(item: Statement) -> str:
    """A number in a table or a function that is named for the power."""
    tokens = item.tokens[:MOST_TOKENS]
    if not any(map(is_number, tokens)) or fits("lookalikes", item.name):
        return ""
    if item.kind in (ENTRY, CALL):
        for owner in reversed(item.owners[-3:] if item.kind == ENTRY else ()):
            if why := suspect("settings", owner):
                return f"it is a part of {quoted(owner)}, which {why}"
    why = suspect("settings", item.scope)
    if not why or fits("readers", item.scope) or fits("bystanders", item.name):
        return ""
    if item.kind == CALL and not (fits("writers", item.name) and not fits("readers", item.name)):
        return ""
    if item.kind != CALL and not any(map(is_amount, tokens)):
        return ""
    return f"it stands in {quoted(item.scope)}, which {why}"


def _command(item: Statement, is_quiet: bool) -> str:
    words = [item.name, *(token.strip("\"'") for token in item.tokens)]
    if is_quiet:
        target = words[-1].rpartition("/")[2] if any(word.startswith(">") for word in words) else ""
        return f"{quoted(target)} {why}" if (why := suspect("settings", target)) else ""
    for word, following in pairwise(words):
        has_value = is_number(following) or following[:1] == "$"
        if has_value and "/" not in word and (why := suspect("settings", word)):
            return f"{quoted(word)} {why}"
    return ""
