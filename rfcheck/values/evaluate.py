"""An expression to every value that it can have."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache

from rfcheck.errors import Location, quoted
from rfcheck.source import expressions as node
from rfcheck.source import mentions as role
from rfcheck.source.expressions import ANY, Code, Expression, Token, expression_of, written
from rfcheck.source.grammars import GRAMMARS
from rfcheck.source.languages import SCRIPTED
from rfcheck.source.lexer import is_name
from rfcheck.source.macros import Macro
from rfcheck.source.mentions import MAX_MENTIONS, Mention
from rfcheck.values.calls import given_to
from rfcheck.values.expansion import NOT_UNDERSTOOD, TooMany, body_of, expansions
from rfcheck.values.names import OWN, TOO_WIDE, Names, TooWide
from rfcheck.values.outcomes import (
    MAX_VALUES,
    Outcome,
    Outcomes,
    combined,
    converted,
    either,
    is_number_type,
    least,
    literal,
    merged,
    signed,
    spelled,
    through,
    unknown,
)

MAX_STEPS = 40
"""How many variables and calls a value may come through."""
_MAX_EXPRESSIONS = 20_000
_LIMITERS = ("min", "max", "constrain", "clamp")
_WRAPPERS = ("const", "Some")
"""MicroPython's and Rust's, which leave a number as it is."""

Keys = tuple[str, ...]
"""The members and elements that are picked from a value, in order."""


class Evaluator:
    def __init__(
        self,
        names: Names,
        is_level: Callable[[str], bool] = lambda name: False,
        constants: Mapping[str, float] | None = None,
        macros: Callable[[Token], Sequence[Macro]] | None = None,
    ) -> None:
        """`is_level` tells the names that stand for a power, which are not followed.

        `macros` gives the definitions of a name, where those are not all that the index has.
        """
        self.names, self._is_level, self._constants = names, is_level, constants or {}
        self._macros = macros or names.macros
        self._options = cache(self._options_for)
        self._open: set[object] = set()
        self._known: dict[object, Outcomes] = {}

    def value(self, code: Code, keys: Keys = ()) -> Outcomes:
        if not code:
            return unknown("it gets a value in a way that is not followed")
        return self._once((code, keys), written(code), lambda: self._of_code(code, keys))

    def value_of(self, expression: Expression, language: str) -> Outcomes:
        """The value of an expression whose macros are replaced already."""
        return self._once(expression, expression.text, lambda: self._of(expression, (), language))

    def defined(self, macro: Macro) -> Outcomes:
        """The value of a macro, a build flag or a config line."""
        if macro.body is None:
            return _not_understood(macro.name, macro.location)
        if not macro.body or macro.parameters is not None:
            return unknown(f"{quoted(macro.name)} is not a number")
        return through(self.value(body_of(macro)), macro.location)

    def expressions(self, code: Code) -> list[Expression]:
        """An expression, once for each way in which its macros may be defined."""
        language = language_of(code[0]) if code else "c"
        if not code or language != "c" or code[0].source.language in SCRIPTED:
            return [expression_of(code, language)]
        try:
            return [
                expression_of(self._with_clear_casts(one), "c") for one in expansions(code, self._options)
            ]
        except TooMany:
            return [Expression(node.OPAQUE, f"its macros are too long, or combine in over {MAX_VALUES} ways")]

    def _of_code(self, code: Code, keys: Keys) -> Outcomes:
        return merged(self._of(one, keys, language_of(code[0])) for one in self.expressions(code))

    def _once(self, key: object, name: str, work: Callable[[], Outcomes]) -> Outcomes:
        if key in self._open:
            return unknown(f"{quoted(name, 30)} depends on itself")
        if key not in self._known:
            if len(self._open) > 2 * MAX_STEPS or len(self._known) > _MAX_EXPRESSIONS:
                return unknown("it comes through too many steps")
            self._open.add(key)
            try:
                self._known[key] = work() or unknown(f"nothing gives {quoted(name, 30)} a value")
            except TooWide:
                self._known[key] = unknown(TOO_WIDE)
            self._open.remove(key)
        return self._known[key]

    def _options_for(self, token: Token) -> Sequence[Macro | Code | None]:
        name = token.text
        if token.position >= 0:
            return self._macro_arguments(token)
        if (
            name in self._constants
            or name.lower() in _LIMITERS
            or is_number_type(name)
            or self._is_level(name)
        ):
            return ()
        if (use := self.names.mention_of(token)) and use.is_local:
            return ()
        macros = self._macros(token)
        may_be_other = macros and any(
            (one.declares or one.role == role.FUNCTION) and not one.is_local
            for one in self.names.everywhere(name, "c")
        )
        return [*macros, None] if may_be_other else macros

    def _macro_arguments(self, parameter: Token) -> list[Code]:
        """What the users of a macro give for one of its parameters."""
        macro, found = parameter.macro, list[Code]()
        for use in self.names.everywhere(macro, "c"):
            marker = Token(NOT_UNDERSTOOD, use.source, use.start, macro=macro, hidden=(NOT_UNDERSTOOD,))
            if use.arguments is not None:
                given = [code for _, code in use.arguments[parameter.position : parameter.position + 1]]
                found += [code or (marker,) for code in given] or [(marker,)]
            elif "in test" not in use.traits:
                found.append((marker,))
        return found

    def _with_clear_casts(self, code: Code) -> Code:
        """`(name) - 4` is a cast if the name is a type's, and a difference if not. A grammar cannot tell."""
        tokens = list(code)
        for at in reversed(range(len(code) - 3)):
            opener, name, closer, after = (token.text for token in code[at : at + 4])
            is_call = at > 0 and (is_name(code[at - 1].text) or code[at - 1].text == ">")
            if (opener, closer) == ("(", ")") and is_name(name) and after in "+-*&(" and not is_call:
                alone = code[at + 1]._replace(is_joined=False)
                if is_number_type(name) or name.endswith("_t") or self.names.classes(name, "c"):
                    tokens[at + 1 : at + 2] = code[at]._replace(text="const"), alone
                else:
                    tokens[at : at + 3] = [alone]
        return tuple(tokens)

    def _of(self, expression: Expression, keys: Keys, language: str) -> Outcomes:
        kind, text, operands, token = expression

        def each(parts: Sequence[Expression], picked: Keys = ()) -> list[Outcomes]:
            return [self._of(part, picked, language) for part in parts]

        if kind == node.OPAQUE:
            return unknown(text)
        if kind == node.ELEMENT:
            return self._of(operands[0], (text, *keys), language)
        if kind == node.TABLE:
            return merged(each(_entries(expression, keys[0] if keys else ANY, language), keys[1:]))
        if kind == node.CHOICE:
            return either(each(operands, keys), language)
        if kind == node.CAST:
            return self.cast(self._of(operands[0], keys, language), text, language)
        if token and kind in (node.NAME, node.MEMBER):
            return self._named(expression, token, keys, language)
        if token and kind == node.CALL:
            return self._call(expression, token, keys, language)
        if keys:
            return unknown("a member or an element is taken from something that is no table")
        if token and kind in (node.NUMBER, node.STRING):
            found = literal(text, language)
            return _from(token, [Outcome(name=text)] if kind == node.STRING and found[0].problem else found)
        if len(operands) == 1:
            return signed(text, each(operands)[0], language)
        left, right = each(operands)
        return combined(text, left, right, language)

    def cast(self, outcomes: Outcomes, type_name: str, language: str) -> Outcomes:
        """The outcomes as a variable of a type holds them, through `typedef` and `using`."""
        name = type_name.removeprefix("const ").strip()
        if language == "python" or not any(one.number is not None for one in outcomes):
            return outcomes
        if is_number_type(name) or not name.isidentifier() or name == "auto":
            return converted(outcomes, name)
        meant = [one.type for one in self.names.classes(name, language)]
        meant += [macro.body or "" for macro in self.names.index.macros(name) if macro.form == "#define"]
        others = ["" if one.split()[-1:] == [name] else one for one in meant or [""]]
        parts = (self.cast(outcomes, other, language) for other in others)
        return self._once(("cast", name, tuple(outcomes)), name, lambda: merged(parts))

    def _named(self, expression: Expression, token: Token, keys: Keys, language: str) -> Outcomes:
        name = token.text
        if name == NOT_UNDERSTOOD:
            return _not_understood(token.macro, token.location)
        if name in self._constants:
            return [Outcome(self._constants[name])]
        if self._is_level(name):
            return _from(token, [Outcome(name=name)])
        if token.position >= 0:
            return unknown(f"nothing in the sources uses {quoted(token.macro)}")
        if expression.kind == node.MEMBER and not self._is_plain_name(expression, language):
            found = self._of(expression.operands[0], (name, *keys), language)
            if any(one.problem and not one.mention for one in found):
                member = f"{expression.operands[0].text}.{name}"
                return unknown(f"{quoted(member, 40)} may be set at run time")
            return _from(token, found)
        use = self.names.mention_of(token)
        if use and "broken" in use.traits and not name.isupper():
            return unknown("the code there does not parse")
        mentions = self.names.variable(token)
        if not any(
            map(_may_give_a_value, mentions)
        ):  # It may be a constant of the SDK that spells its power.
            return unknown(f"nothing defines {quoted(name)}") if keys else _from(token, [Outcome(name=name)])
        found = self._once((tuple(mentions), keys), name, lambda: self._variable(name, mentions, keys))
        return _from(token, found)

    def _is_plain_name(self, member: Expression, language: str) -> bool:
        """Whether a member is a plain variable: one of `this` or of a module, or a Python constant."""
        owner = member.operands[0]
        if language == "python":
            return member.text.isupper() or (owner.token is not None and self.names.is_module(owner.token))
        return owner.text in OWN

    def _variable(self, name: str, mentions: list[Mention], keys: Keys) -> Outcomes:
        declared = [one for one in mentions if one.declares]
        if countless := next((one for one in mentions if "countless" in one.traits), None):
            problem = f"one file has more than {MAX_MENTIONS} mentions of {quoted(name)}"
            return unknown(problem, countless.location)
        if all("extern" in one.traits and one.value is None for one in declared):
            return unknown(f"{quoted(name)} gets its value outside the sources, or at run time")
        if any(map(_is_open_field, declared)):
            return unknown(f"{quoted(name)} may be changed at run time")
        if not all("const" in one.traits for one in declared):
            for mention in mentions:
                if not self.names.is_understood(mention, len(keys)):
                    return unknown(f"{quoted(name)} may be changed at run time", mention.location)
        parts: list[Outcomes] = []
        for mention in mentions:
            parts.append(self.given_by(mention, keys))
            if any(one.problem for one in parts[-1]):
                break  # Following the rest would take long, and change nothing.
        found, language = merged(parts), declared[0].source.language
        types = sorted({one.type for one in declared})
        if not keys and any(self._is_class(one, language) for one in types):
            return unknown(f"{quoted(name)} is an object, and not a number")
        return merged(self.cast(found, one, language) for one in types)

    def _is_class(self, type_name: str, language: str) -> bool:
        if not type_name.isidentifier() or is_number_type(type_name):
            return False
        return any(
            not one.traits or "reference" in one.traits for one in self.names.classes(type_name, language)
        )

    def given_by(self, mention: Mention, keys: Keys = ()) -> Outcomes:
        """The values that one declaration, assignment or parameter gives."""
        if mention.role == role.PARAMETER:
            return merged(
                through(self.value(code, keys), call.location)
                if isinstance(code, tuple)
                else unknown(code, call.location)
                for call, code in given_to(mention, self.names)
            )
        if mention.role not in (role.DECLARES, role.ASSIGNS):
            return []
        name, place = quoted(mention.name), mention.location
        if "counted" in mention.traits and spelled(mention.name):  # Its number is only a code for that power.
            return [Outcome(name=mention.name, places=(place,))]
        if mention.value == ():
            return unknown(f"{name} gets a value in a way that is not followed", place)
        pairs = list(zip(mention.keys, keys, strict=False))
        is_another_entry = any(ANY not in pair and pair[0] != pair[1] for pair in pairs)
        if is_another_entry and mention.source.language != "c":  # In C, the two may share a union.
            return []
        if is_another_entry or len(mention.keys) > len(keys):
            return unknown(f"{name} may be changed at run time", place)
        found = self.value(mention.value, keys[len(pairs) :]) if mention.value else []
        return through([*found, Outcome(0)] if _has_zero(mention) else found, mention.location)

    def _call(self, call: Expression, token: Token, keys: Keys, language: str) -> Outcomes:
        function, *given = call.operands
        name, is_method = call.text, function.kind == node.MEMBER
        if name == NOT_UNDERSTOOD:
            return _not_understood(token.macro, token.location)
        if is_method and language == "rust" and name in (*_LIMITERS, "into"):  # `a.min(b)` is `min(a, b)`.
            given, is_method = [function.operands[0], *given], False
        if not is_method:
            if name.lower() in _LIMITERS and len(given) > 1 and not keys:
                return self._limited(name.lower(), [self._of(one, (), language) for one in given], language)
            if (name in _WRAPPERS or (name, language) == ("into", "rust")) and len(given) == 1:
                return self._of(given[0], keys, language)
            if is_number_type(name) and len(given) == 1:
                return converted(self._of(given[0], keys, language), name)
        use = self.names.mention_of(token)
        if use is None and token.macro:
            use = Mention(name, role.CALLS, token.source, token.start)
        at_run_time = unknown(f"{quoted(name + '()')} gives it at run time", token.location)
        if use is None or (use.access == "") == is_method or use.source.language not in GRAMMARS:
            return at_run_time
        parts = (
            self.cast(self.value(code, keys), head.type, head.source.language)
            for head in self.names.functions(use) or ()
            if head.function
            for code in head.function.results or ()
        )
        return _from(token, self._once((use, keys), name, lambda: merged(parts) or at_run_time))

    def _limited(self, name: str, operands: list[Outcomes], language: str) -> Outcomes:
        if name == "min":
            return least(operands, language)
        if name == "max":
            return either(operands, language)
        # Both ends count, since libraries differ in their order.
        return least([merged(operands[-2:]), []], "")


def language_of(token: Token) -> str:
    """The language in which an expression is read. A flag, or a script without a grammar, is read as C."""
    return token.source.language if token.source.language in GRAMMARS and not token.macro else "c"


def _from(token: Token, outcomes: Outcomes) -> Outcomes:
    return through(outcomes, token.location, *token.via)


def _not_understood(name: str, mention: Location) -> Outcomes:
    return unknown(f"this mention of {quoted(name)} is not understood, and may give it a value", mention)


def _entries(table: Expression, key: str, language: str) -> list[Expression]:
    """The entries of a table that a key may pick."""
    named = [one for one in table.operands if one.kind == node.ENTRY]
    unnamed = [one for one in table.operands if one.kind != node.ENTRY]
    picked = [one.operands[0] for one in named if ANY in (key, one.text) or key == one.text]
    if key == ANY:
        return picked + unnamed or [Expression(node.OPAQUE, "the table is empty")]
    if not picked or (unnamed and language != "rust"):
        picked.append(Expression(node.OPAQUE, f"the entry {quoted(key)} is not given by its name"))
    return picked


def _may_give_a_value(mention: Mention) -> bool:
    if "broken" in mention.traits:
        return mention.declares
    return mention.role not in (role.READS, role.PASSED, role.IMPORTS)


def _is_open_field(declared: Mention) -> bool:
    """Whether each object may have its own value for a field."""
    if declared.source.language == "python":
        return "field" in declared.traits and not declared.name.isupper()
    is_fixed = "const" in declared.traits and ("static" in declared.traits or "in class" in declared.traits)
    return "field" in declared.traits and not is_fixed


def _has_zero(mention: Mention) -> bool:
    """Whether C starts a variable at zero, or pads its table with zeros."""
    is_kept = "static" in mention.traits or not mention.scope
    is_unset = mention.role == role.DECLARES and mention.value is None
    is_unset = is_unset and not {"extern", "const"} & set(mention.traits)
    return mention.source.language == "c" and ("padded" in mention.traits or (is_unset and is_kept))
