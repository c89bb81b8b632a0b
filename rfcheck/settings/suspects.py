"""Whether a statement's own words make it a setting. The words are those of `patterns/settings.yaml`."""

import re
from functools import lru_cache
from itertools import pairwise

from rfcheck.errors import quoted
from rfcheck.parse.document import Node
from rfcheck.source.facts import Source
from rfcheck.source.lexer import Tokens, is_name, is_number, is_string
from rfcheck.source.patterns import entry_for, fits, has_keyword, suspect
from rfcheck.source.statements import (
    ASSIGN,
    CALL,
    COMMAND,
    DEFINE,
    ENTRY,
    LIMIT,
    RETURN,
    SIGNATURE,
    Statement,
)

_COMPARISONS = frozenset(("==", "!=", "<", ">", "<=", ">="))
_IN_DBM = r"""["']?[-+]? ?[\d.]+ ?dBm["']?"""
_SWITCHES = frozenset(("y", "n", "true", "false", "True", "False", "on", "off", "max", "high", "low", "auto"))
_TUNES = r"(?i)freq|region|band|domain|cfg_"
MOST_TOKENS = 400
"""The most tokens of one statement, such as a long table, that are looked at for their words."""


def why_suspect(statement: Statement) -> str:
    """Why a statement is a setting, as a clause. Empty if it is none."""
    if statement.kind == SIGNATURE:
        return ""
    if carrier := _carrier(statement):
        return f"{quoted(statement.name)} {carrier['why'].text}"
    if statement.kind == ENTRY and (why := fits("sending_keys", _with_owner(statement))):
        return f"{quoted(statement.name)} {why}"
    text = statement.source.code[statement.start : min(statement.end, statement.start + 2000)]
    if not (has_keyword(text) or has_keyword(" ".join((statement.scope, statement.name, *statement.owners)))):
        return ""
    is_quiet = statement.kind in (CALL, COMMAND) and bool(fits("quiet", _with_owner(statement)))
    strings = " ".join(filter(is_string, own_tokens(statement)))
    command = text if statement.kind in (COMMAND, DEFINE) else strings
    # A modem is given its commands by `print`, and a file its value by `echo`.
    if (why := fits("commands", command)) and (not is_quiet or fits("sending", command)):
        return f"it {why}"
    if statement.kind == COMMAND:
        return _command(statement, is_quiet)
    if is_quiet:
        return ""
    return _by_name(statement) or _by_value(statement) or _by_place(statement)


def _with_owner(statement: Statement) -> str:
    return ".".join((*statement.owners[-1:], statement.name))


def why_altered(old: Statement, new: Statement) -> str:
    """Why a change is one to a setting, by weaker signs.

    These count only for a statement that was there before and now has another value.
    """
    changed = set(old.tokens[:MOST_TOKENS]) ^ set(new.tokens[:MOST_TOKENS])
    if new.kind == COMMAND or fits("quiet", new.name) or (new.kind == CALL and fits("readers", new.name)):
        return ""
    for token in sorted(filter(is_name, changed)):
        is_graded = fits("grades", token) and not fits("readers", token)
        if is_graded and new.kind != LIMIT and (why := suspect("settings", token)):
            return f"{quoted(token)} {why}"
    if any(map(is_number, changed)) and not fits("lookalikes", new.name):
        if is_related(new) and _is_near_a_radio(new):
            return f"{quoted(new.name)} {fits('related', new.name)}"
        for name in filter(is_name, (new.scope, *new.guard.rpartition(", ")[2].split())):
            why = suspect("settings", name) or suspect("levels", name)
            if why and not fits("readers", name):
                return f"it stands under {quoted(name)}, which {why}"
    return ""


def is_related(statement: Statement) -> bool:
    """Whether a statement gives a number to something that is named for a power or a gain, of any kind."""
    is_other = any(map(_is_other_kind, (*statement.owners, statement.scope)))
    has_amount = statement.kind != LIMIT and any(map(is_amount, statement.tokens[:MOST_TOKENS]))
    return has_amount and not is_other and bool(suspect("related", statement.name))


def _is_near_a_radio(statement: Statement) -> bool:
    near = (statement.name, *statement.owners, statement.scope)
    return any(fits("radio", word) for word in near) or _has_radio(statement.source)


def why_tuning(statement: Statement) -> str:
    """Why a statement chooses a radio's frequencies. Empty if it does not."""
    if statement.kind not in (DEFINE, ASSIGN, ENTRY, CALL) or not re.search(_TUNES, statement.name):
        return ""
    entry, near = entry_for("tuning", statement.name), (statement.name, *statement.owners)
    if entry is None or any(fits("clocks", word) or _is_other_kind(word) for word in near):
        return ""
    if fits("readers", statement.name) or not (has_figure(statement.tokens) or not statement.tokens):
        return ""
    is_far = entry.get("needs_a_radio") and not _is_near_a_radio(statement)
    return "" if is_far else f"{quoted(statement.name)} {entry['why'].text}"


def why_by_comment(statement: Statement, offset: int, *, above: bool) -> str:
    """Why the comment at `offset` makes a statement a setting. With `above`, the line before counts too."""
    text, code = statement.source.text, statement.source.code
    start, end = text.rfind("\n", 0, offset) + 1, (text + "\n").find("\n", offset)
    comment = text[start + len(code[start:end].rstrip()) : end]
    previous = text.rfind("\n", 0, max(start - 1, 0)) + 1
    if above and not comment.strip() and not code[previous:start].strip():
        comment = text[previous:start]
    if statement.kind in (SIGNATURE, LIMIT, COMMAND) or not has_keyword(comment):
        return ""
    groups = ("quiet", "lookalikes", "bystanders") if statement.kind == DEFINE else ("quiet", "lookalikes")
    if not any(map(is_number, statement.tokens)) or any(fits(group, statement.name) for group in groups):
        return ""
    return fits("hints", comment.strip())


def names_power(name: str, source: Source, owners: Tokens = (), scope: str = "") -> str:
    """Why a name stands for a power, here."""
    why = suspect("settings", name)
    if why or not suspect("vague", name):
        return "" if why and owners and _is_other_kind(owners[-1]) else why
    near = (*owners, scope)
    if any(map(_is_other_kind, near)):
        return ""
    return suspect("vague", name) if any(fits("radio", word) for word in near) or _has_radio(source) else ""


def _is_other_kind(name: str) -> bool:
    entry = entry_for("lookalikes", name)
    return entry is not None and entry.get("covers_its_parts") is not None and not fits("radio", name)


@lru_cache(maxsize=256)
def _has_radio(source: Source) -> bool:
    """Whether the file is about a radio: by its path, or by several of its names."""
    if fits("radio", source.path[-100:]):
        return True
    names = set(re.findall(r"[A-Za-z]\w+", source.text))
    return sum(1 for name in names if fits("radio", name)) >= min(3, 1 + len(names) // 40)


def _carrier(statement: Statement) -> Node | None:
    if statement.kind != CALL:
        return None
    entry = entry_for("carriers", _with_owner(statement))
    return entry if entry and len(statement.arguments) >= entry["arguments"].items[0].value else None


def carrying(statement: Statement) -> list[int]:
    """The positions, from 0, of the arguments in which a suspect statement holds the power."""
    sends_a_command = statement.kind == CALL and fits("commands", " ".join(statement.tokens[:9]))
    if statement.kind == COMMAND or sends_a_command:
        return list(range(len(statement.arguments))) if why_suspect(statement) else []
    if is_routine(statement):
        return []
    if carrier := _carrier(statement):
        return [position.value - 1 for position in carrier["arguments"].items]
    everything = list(range(len(statement.arguments)))
    if _by_name(statement):
        return everything
    key = _key(statement)
    return everything[key[0] + 1 :] if key and not suspect("switches", key[1]) else []


def is_routine(statement: Statement) -> bool:
    """Whether every board has such a setting, so that it says nothing of how strong this one is."""
    keys = own_tokens(statement)[:3] if statement.kind == CALL else ()
    names = filter(has_keyword, (statement.name, *keys))
    entries = (entry_for(group, name) for name in names for group in ("switches", "settings", "vague"))
    first = next(filter(None, entries), None)
    return first is not None and first.get("routine") is not None


def _by_name(statement: Statement) -> str:
    why = names_power(statement.name, statement.source, statement.owners, statement.scope)
    return f"{quoted(statement.name)} {why}" if why and _may_be_a_power(statement) else ""


def _may_be_a_power(statement: Statement) -> bool:
    """Whether the value of a statement that is named for a power can be one."""
    name, tokens = statement.name, statement.tokens
    first = tokens[0] if tokens else ""
    if is_prose(first) or (statement.kind == RETURN and is_string(first)):
        return False
    is_vague = not suspect("settings", name)
    if statement.kind == CALL:
        is_switch = tokens[-1:] in (("true",), ("false",), ("ON",), ("OFF",)) and not fits("high", name)
        is_idle = not fits("actions", name) and not has_figure(tokens)
        return not (fits("readers", name) or (is_vague and (is_switch or is_idle)))
    if statement.kind in (RETURN, LIMIT) or is_vague:
        if any(is_amount(token) or suspect("levels", token) for token in tokens[:MOST_TOKENS]):
            return True
        is_utmost = fits("utmost", name) and (has_figure(tokens) or not tokens)
        is_bound = any(is_figure(token) and fits("bounds", token) for token in tokens[:20])
        is_other = any(is_name(token) and fits("lookalikes", token) for token in tokens[:20])
        return bool(is_utmost or is_bound) and not is_other
    is_label = len(tokens) == 1 and is_string(first) and not has_figure((first.strip("\"'"),))
    return not is_label


def _by_value(statement: Statement) -> str:
    if statement.kind == LIMIT or (has_keyword(statement.name) and fits("lookalikes", statement.name)):
        return ""
    own = own_tokens(statement)
    is_in_dbm = statement.kind not in (CALL, RETURN) and re.fullmatch(_IN_DBM, " ".join(own[:4]))
    if is_in_dbm and not fits("lookalikes", statement.name):
        return "its value is in dBm"
    if "?" in own or _COMPARISONS.isdisjoint(own):
        for token in filter(is_name, own):
            if not token.islower() and (why := suspect("levels", token)):
                return f"{quoted(token)} {why}"
    key = _key(statement)
    return f"{quoted(key[1])} {key[2]}" if key else ""


def _writes(call: Statement) -> bool:
    return bool(fits("writers", call.name)) and not fits("readers", call.name)


def _key(statement: Statement) -> tuple[int, str, str] | None:
    """The register, pin or stored setting that a call gives a value: its position, its name, and why."""
    if statement.kind != CALL or fits("pin_setup", statement.name):
        return None
    writes = _writes(statement)
    for position, argument in enumerate(statement.arguments[:4]):
        key = argument[-1].strip("\"'") if 0 < len(argument) < 4 else ""
        if not key or " " in key or not (is_string(argument[-1]) or is_constant(key)):
            continue
        why = names_power(key, statement.source) if key.isupper() else suspect("settings", key)
        has_value = any(is_amount(token) for later in statement.arguments[position + 1 :] for token in later)
        if (why and (writes or has_value)) or (writes and (why := suspect("switches", key))):
            return position, key, why
    return None


def _by_place(statement: Statement) -> str:
    """Why a number is a setting by its place: in a table or a function that is named for the power."""
    tokens = statement.tokens[:MOST_TOKENS]
    if not any(map(is_number, tokens)) or fits("lookalikes", statement.name):
        return ""
    if statement.kind in (ENTRY, CALL):
        for owner in reversed(statement.owners[-3:] if statement.kind == ENTRY else ()):
            if why := suspect("settings", owner):
                return f"it is a part of {quoted(owner)}, which {why}"
    why = suspect("settings", statement.scope)
    if not why or fits("readers", statement.scope) or fits("bystanders", statement.name):
        return ""
    if not (_writes(statement) if statement.kind == CALL else any(map(is_amount, tokens))):
        return ""
    return f"it stands in {quoted(statement.scope)}, which {why}"


def _command(statement: Statement, is_quiet: bool) -> str:
    words = [statement.name, *(token.strip("\"'") for token in statement.tokens)]
    if is_quiet:
        target = words[-1].rpartition("/")[2] if any(word.startswith(">") for word in words) else ""
        return f"{quoted(target)} {why}" if (why := suspect("settings", target)) else ""
    for word, following in pairwise(words):
        has_value = is_number(following) or following[:1] == "$"
        if has_value and "/" not in word and (why := suspect("settings", word)):
            return f"{quoted(word)} {why}"
    return ""


def has_figure(tokens: Tokens) -> bool:
    """Whether a value holds a number or a constant, and so is more than a value handed on."""
    return any(map(is_figure, tokens[:MOST_TOKENS]))


def is_figure(token: str) -> bool:
    if is_number(token) or token in _SWITCHES:
        return True
    is_fixed = len(token) > 2 and (token.isupper() or re.match("k[A-Z]", token))
    return not fits("bystanders", token) if is_fixed else bool(suspect("levels", token))


def is_copy(statement: Statement) -> bool:
    """Whether a statement only hands on a power that is set somewhere else."""
    if statement.kind not in (ASSIGN, ENTRY, RETURN) or has_figure(statement.tokens):
        return False
    return any(has_keyword(token) or fits("readers", token) for token in statement.tokens)


def own_tokens(statement: Statement) -> Tokens:
    """The tokens of a value, less the arguments of calls in it, which are statements of their own."""
    kept: list[str] = []
    depth, previous = 0, ""
    for token in statement.tokens[:MOST_TOKENS]:
        if token == "(" and (depth or is_name(previous)):
            depth += 1
        elif depth:
            depth -= token == ")"
        else:
            kept.append(token)
        previous = token
    return tuple(kept)


def is_constant(name: str) -> bool:
    return name[:1].isupper() or name[:1] == "k"


def is_prose(token: str) -> bool:
    return is_string(token) and " " in token and not is_number(token)


def is_amount(token: str) -> bool:
    """Whether a token is a number other than 0 and 1, which mostly stand for off and on."""
    return is_number(token) and token.strip("\"'").rstrip("uUlLf") not in ("0", "1", "0.0", "0x00")
