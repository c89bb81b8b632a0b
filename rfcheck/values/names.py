"""Which mentions mean the same variable or function, and whether each of them is understood.

In doubt two mentions mean the same thing, since that only adds values.
"""

import re
from collections.abc import Callable
from pathlib import PurePosixPath

from rfcheck.source import mentions as role
from rfcheck.source.expressions import Token
from rfcheck.source.grammars import GRAMMARS
from rfcheck.source.index import Index, Sign
from rfcheck.source.languages import SCRIPTED
from rfcheck.source.macros import Macro
from rfcheck.source.mentions import Function, Mention
from rfcheck.source.patterns import fits
from rfcheck.values.outcomes import is_number_type

MAX_FILES = 500
"""The most files in which the names are followed that the values of one lookup rest on."""
TOO_WIDE = f"the names that it rests on are mentioned in more than {MAX_FILES} files"
OWN = ("self", "Self", "cls", "this")
_QUALIFIERS = ("const", "volatile", "struct", "class", "enum", "mut", "dyn")
_ONE_UNIT = (".c", ".cpp", ".cc")
_STARRED = Sign(("import",), r"\bfrom +[\w.]*?(\w+) +import +\*")
_WRITES_GLOBALS = Sign(("globals", "exec"), r"(?<![\w.])(globals|exec)\(")
_MADE = re.compile(r"(?:new )?(?:\w+ \. )?(\w+) (?:\(|\{|:: new \()")
"""The tokens of a value that makes an object, with a group for its class."""
_NOT_VARIABLES = (role.KEY, role.PROSE, role.FUNCTION, role.CLASS, role.TYPE, role.CALLS)


class TooWide(Exception):
    """The names that a value rests on are mentioned in more than `MAX_FILES` files."""


class Names:
    def __init__(self, index: Index, by_value: Callable[[str], bool] = lambda name: False) -> None:
        """`by_value` tells which functions outside the sources change none of their arguments."""
        self.index, self._by_value = index, by_value
        self._met: dict[str, list[Mention]] = {}
        self._files: set[str] = set()

    def mention_of(self, token: Token) -> Mention | None:
        """The mention that a token is. None if the token does not stand in code with a grammar."""
        if token.rank < 0 or token.source.language not in GRAMMARS:
            return None
        return self.index.mention(token.text, token.source.path, token.rank)

    def everywhere(self, name: str, language: str) -> list[Mention]:
        """The mentions in one language. Code for C may also lie in a patch, in YAML or in any other file."""
        strangers = {*GRAMMARS, *SCRIPTED} - {language}
        if name not in self._met:
            if len(self._files) > MAX_FILES:
                raise TooWide
            self._met[name] = [one for one in self.index.mentions(name) if one.role != role.PROSE]
            self._files.update(one.source.path for one in self._met[name])
        found = self._met[name]
        if language == "c":
            return [one for one in found if one.source.language not in strangers]
        return [one for one in found if one.source.language == language]

    def macros(self, token: Token) -> list[Macro]:
        """The definitions that a name in C may stand for."""
        home, found = token.source.path, self.index.macros(token.text)
        if any(macro.source.path == home for macro in found):
            found = [macro for macro in found if not self._is_another_unit(macro.source.path, home)]
        if found and all(macro.form == "guessed" for macro in found):
            # A macro cannot have the name of a variable, unless an `#if` picks between the two.
            mentions = self.everywhere(token.text, "c")
            if any(one.declares for one in mentions) and not any("in test" in one.traits for one in mentions):
                return []
        return found

    def variable(self, token: Token) -> list[Mention]:
        """Every mention of the variable or constant that a name may mean."""
        use = self.mention_of(token)
        if token.macro or (use and "broken" in use.traits):  # It may mean anything that has its name.
            found = self.everywhere(token.text, token.source.language if use else "c")
            return [one for one in found if _is_variable(one) and not (one.macro and one.is_local)]
        return self.same_variable(use) if use else []

    def same_variable(self, use: Mention) -> list[Mention]:
        local: list[Mention] = []
        if use.scope and not use.access:
            nearby = self.index.mentions(use.name, use.source.path)
            local = [one for one in nearby if one.scope == use.scope and not one.access and _is_variable(one)]
            local = [*local, *self._in_macros(use)] if any(one.declares for one in local) else []
        return local if use.is_local else list(dict.fromkeys([*local, *self._outer(use)]))

    def _in_macros(self, use: Mention) -> list[Mention]:
        """What the macros that a file may use do with the name of one of its local variables."""
        found = self.index.mentions_in_macros(use.name) if use.source.language == "c" else []
        return [
            one
            for one in found
            if _is_variable(one)
            and not one.access
            and not any(other.declares and other.macro == one.macro for other in found)
            and (self.index.mentions(one.macro, use.source.path) or self.index.mentions_in_macros(one.macro))
        ]

    def _outer(self, use: Mention) -> list[Mention]:
        """The mentions of a name that no function around it declares."""
        language, home = use.source.language, use.source.path
        found = [one for one in self.everywhere(use.name, language) if _is_variable(one) and not one.is_local]
        may_be_field = bool(use.access or (use.containers and not (language == "python" and use.scope)))
        if not may_be_field:
            found = [one for one in found if "field" not in one.traits and one.owner not in OWN]
        if owner := self._owner_of(use, found):
            if not any(one.declares and _lies_in(one, owner) for one in found):
                return []
            found = [one for one in found if "enumerator" not in one.traits or _lies_in(one, owner)]
        if any(one.declares and one.source.path == home for one in found):
            statics = {one.source.path for one in found if "static" in one.traits}
            hidden = {path for path in statics if self._is_another_unit(path, home)}
            found = [one for one in found if one.source.path not in hidden]
        if language == "python":
            for path in dict.fromkeys(one.source.path for one in found if one.declares):
                writes = self.index.matches(_WRITES_GLOBALS, path, in_code=True)
                found += (Mention(match.value, role.OTHER, match.source, match.start) for match in writes[:1])
        return found

    def _owner_of(self, use: Mention, found: list[Mention]) -> str:
        """The class or module that a name comes from: the one before it, or the one it is imported from."""
        if use.owner in OWN or (use.source.language == "rust" and use.owner.islower()):
            return ""  # A module of Rust may have any name for what it hands on.
        if use.access or use.source.language != "python":
            return use.owner
        here = [one for one in found if one.source.path == use.source.path]
        if any(one.declares or one.role == role.FUNCTION for one in here):
            return ""
        modules = [one.owner for one in here if one.role == role.IMPORTS]
        if not modules:
            modules = [match.value for match in self.index.matches(_STARRED, use.source.path, in_code=True)]
        own = [one for one in found if one.role != role.IMPORTS]
        known = [name for name in modules if any(_lies_in(one, name) for one in own)]
        return next(iter(known or modules), "")

    def _is_another_unit(self, path: str, home: str) -> bool:
        """Whether a file is compiled apart from `home`, and so keeps its macros and static variables."""
        if path == home or not (path.endswith(_ONE_UNIT) and home.endswith(_ONE_UNIT)):
            return False
        names = (PurePosixPath(one).name for one in (path, home))
        return not any(
            self.index.matches(Sign((name,), rf'include[ \t]*["<](?:.*/)?{re.escape(name)}[">]'))
            for name in names
        )

    def is_module(self, token: Token) -> bool:
        return any("module" in one.traits for one in self.index.mentions(token.text, token.source.path))

    def functions(self, call: Mention) -> list[Mention] | None:
        """The definitions and prototypes that a call may reach. None if one may lie outside the sources."""
        found = self.everywhere(call.name, call.source.language)
        heads = [one for one in found if one.role == role.FUNCTION]
        holders = (one for one in found if one.declares or one.role == role.ASSIGNS)
        if call.is_local or any(not one.is_local and one.arguments is None for one in holders):
            return None  # It is a variable, which may hold any function.
        is_module = call.access == "." and self.is_module(Token(call.owner, call.source, call.start))
        if call.access == "." and call.owner not in OWN and not is_module:
            classes = self.classes_of(call)
            is_sure = bool(classes) and all(self._has_method(heads, name) for name in classes)
            return [one for one in heads if one.containers] if is_sure else None
        if owner := self._owner_of(call, found):
            return heads if any(_lies_in(one, owner) for one in heads) else None
        if any(self._has_method(heads, name) for name in call.containers):
            return heads
        return None if call.access == "." else [one for one in heads if not self._is_method(one)] or None

    def _is_method(self, head: Mention) -> bool:
        return any(self.classes(name, head.source.language) for name in head.containers)

    def _has_method(self, heads: list[Mention], class_name: str) -> bool:
        family = self.with_bases(class_name, heads[0].source.language) if heads else []
        return any(not set(one.containers).isdisjoint(family) for one in heads)

    def classes(self, name: str, language: str) -> list[Mention]:
        """The definitions of a class or an enum, or of another name for a type."""
        if is_number_type(name) and name.endswith("_t"):  # It is the standard one, and in every file.
            return []
        return [one for one in self.everywhere(name, language) if one.role == role.CLASS]

    def with_bases(self, class_name: str, language: str) -> list[str]:
        family = [class_name]
        for name in family:  # The list grows.
            for one in self.classes(name, language):
                family += [base for base in (*one.names, *_type_names(one.type)) if base not in family]
        return family

    def classes_of(self, member: Mention) -> list[str]:
        """The classes that the object before a member may have. Empty if the sources do not say."""
        if not member.owner:
            return []
        language = member.source.language
        found = self.everywhere(member.owner, language)
        nearby = [one for one in found if one.source.path == member.source.path and one.declares]
        if member.access != "." or (language == "python" and self.classes(member.owner, language)):
            return [member.owner]
        givers = [one for one in found if one.declares or (one.role == role.ASSIGNS and language == "python")]
        classes = []
        for one in (one for one in givers if not one.is_local or one in nearby):
            named = _type_names(one.type) if one.type != "auto" else []
            head = _MADE.match(" ".join(token.text for token in one.value or ()))
            if not (named := named[-1:] or ([head[1]] if head else [])):
                return []
            classes += named
        return [name for one in dict.fromkeys(classes) for name in self._meant_by(one, language)]

    def _meant_by(self, type_name: str, language: str) -> list[str]:
        """The classes that a type stands for, which are others if a macro or a build flag has its name."""
        macros = self.index.macros(type_name) if language == "c" and type_name.isupper() else []
        bodies = [_type_names(macro.body or "")[-1:] or [type_name] for macro in macros]
        return list(dict.fromkeys(name for body in bodies for name in body)) or [type_name]

    def defines(self, class_name: str, method: Mention) -> bool:
        """Whether a class or one of its bases has a method of this name in the sources."""
        heads = [
            one for one in self.everywhere(method.name, method.source.language) if one.role == role.FUNCTION
        ]
        return self._has_method(heads, class_name)

    def is_understood(self, mention: Mention, depth: int = 0, seen: tuple[str, ...] = ()) -> bool:
        """Whether a mention provably gives a variable no value but its own.

        `depth` is the number of keys that lead to the value. With fewer, a mention hands on what holds it.
        """
        is_shared = len(mention.keys) < depth
        if mention.role == role.PASSED:
            return self._is_only_read(mention, is_shared or "address" in mention.traits, seen)
        if "alias" in mention.traits:  # A macro that is only this name can stand wherever the name can.
            name = mention.targets[0].text
            uses = self.everywhere(name, "c") if name not in seen else []
            is_only_read = all(self.is_understood(one, depth, (*seen, name)) for one in uses)
            return is_only_read and not any(one.role in (role.ASSIGNS, role.CALLS) for one in uses)
        if mention.role == role.READS:
            return not is_shared or "measured" in mention.traits
        return mention.role != role.OTHER and "reference" not in mention.traits

    def _is_only_read(self, passed: Mention, is_shared: bool, seen: tuple[str, ...]) -> bool:
        callee, language = passed.callee, passed.source.language
        if callee is None or callee.text in seen:
            return False
        if "copied" in passed.traits and not is_shared:
            return True
        is_listed = bool(fits("by_value", callee.text) and (not is_shared or fits("inspecting", callee.text)))
        if language != "c" or passed.position < 0:
            return is_listed or (language == "python" and not is_shared)
        if "initialises" in passed.traits:
            return not is_shared and self._keeps_no_reference(callee.text, "designated" in passed.traits)
        macros = [macro for macro in self.index.macros(callee.text) if macro.form != "guessed"]
        if not all(self._macro_only_reads(macro, passed.position, (*seen, callee.text)) for macro in macros):
            return is_listed and not is_shared and bool(fits("quiet", callee.text))
        if macros or (passed.source.path.endswith(".c") and not is_shared and not callee.text.isupper()):
            return not is_shared
        heads = [one.function for one in self.everywhere(callee.text, "c") if one.role == role.FUNCTION]
        if any(self._may_write(head, passed.position, is_shared) for head in heads if head):
            return False
        call = self.mention_of(callee)
        if is_listed or is_number_type(callee.text) or (call and self.functions(call) is not None):
            return True
        return not is_shared and self._by_value(callee.text)

    def _may_write(self, function: Function, position: int, is_shared: bool) -> bool:
        references = [one for one in function.parameters if one.is_reference]
        taken = function.parameters[position : position + 1] or references[-1:]  # The last may be `...`.
        return any(
            not one.is_const and (one.is_reference or is_shared or not self._is_plain(one.type))
            for one in taken
        )

    def _is_plain(self, type_name: str) -> bool:
        return all(self._keeps_no_reference(name, is_struct=True) for name in _type_names(type_name)[-1:])

    def _macro_only_reads(self, macro: Macro, position: int, seen: tuple[str, ...]) -> bool:
        if macro.parameters is None or macro.body is None:
            return macro.body == ""
        name = macro.parameters[min(position, len(macro.parameters) - 1)]
        uses = self.index.mentions(name.strip(". ") or "__VA_ARGS__", macro.source.path)
        return all(
            one.role != role.ASSIGNS and not one.declares and self.is_understood(one, seen=seen)
            for one in uses
            if one.macro == macro.name
        )

    def _keeps_no_reference(self, name: str, is_struct: bool, seen: tuple[str, ...] = ()) -> bool:
        """Whether a type, or the variable of this name, takes a copy of what it is initialised with."""
        if is_number_type(name) or name in seen:
            return True
        roles = (role.CLASS, role.FUNCTION, role.DECLARES)
        found = [one for one in self.everywhere(name, "c") if one.role in roles]
        for one in found:
            constructor = one.function.parameters if one.function else ()
            takes_reference = any(taken.is_reference and not taken.is_const for taken in constructor)
            if takes_reference or "reference" in one.traits or "&" in one.type:
                return False
            meant = _type_names(one.type)[-1:] if one.role != role.FUNCTION else []
            if not all(self._keeps_no_reference(other, is_struct, (*seen, name)) for other in meant):
                return False
        is_plain_data = name.endswith("_t") or (is_struct and not fits("references", name))
        return bool(found or is_plain_data or fits("by_value", name))


def _is_variable(mention: Mention) -> bool:
    """Whether a mention may mean a variable: not a function, a type, or a field of another object."""
    is_member = mention.access == "." and mention.owner not in OWN and mention.source.language != "python"
    return mention.role not in _NOT_VARIABLES and not is_member


def _lies_in(mention: Mention, owner: str) -> bool:
    path = PurePosixPath(mention.source.path)
    modules = () if mention.source.language == "c" else (path.stem, path.parent.name)
    return owner in (*mention.containers, *modules)


def _type_names(type_name: str) -> list[str]:
    """The names in a type, without its qualifiers and namespaces."""
    words = re.findall(r"\b[A-Za-z_]\w*\b(?!\s*::)", type_name)
    return [word for word in words if word not in _QUALIFIERS]
