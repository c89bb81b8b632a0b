"""The places where a function of the radio is called, or one of its variables is given a value."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from fnmatch import fnmatchcase
from functools import cached_property
from typing import NamedTuple

from rfcheck.errors import quoted
from rfcheck.source import expressions as node
from rfcheck.source import mentions as role
from rfcheck.source.expressions import Code, Expression, Token
from rfcheck.source.index import Sign
from rfcheck.source.languages import LINE_BY_LINE, language_of
from rfcheck.source.lexer import is_number
from rfcheck.source.mentions import MAX_MENTIONS, Mention
from rfcheck.source.patterns import fits
from rfcheck.values.calls import argument_of, given_to, shifting_macro
from rfcheck.values.evaluate import Evaluator
from rfcheck.values.fields import in_order
from rfcheck.values.names import OWN, TOO_WIDE, Names, TooWide


class Target(NamedTuple):
    """What a `call` or an `assign` looks for. `schemas/preset.schema.json` explains the keys."""

    name: str
    argument: int | str | None
    """A position from 0, with -1 for the last, or a keyword. None for a variable or a field."""
    classes: tuple[str, ...] = ()
    """Globs for the objects and classes that it belongs to."""
    unsure: Sign | None = None
    languages: tuple[str, ...] = ()
    may_be_omitted: bool = False


class Site(NamedTuple):
    mention: Mention
    value: Code | Expression | None
    """The expression. It is None if the argument is left out, or with a `problem`."""
    problem: str = ""
    is_certain: bool = True
    """Whether it is surely the radio's. The class of its object may not be known."""


class Sites:
    def __init__(
        self,
        target: Target,
        evaluator: Evaluator,
        own: Sequence[Target],
        rivals: Callable[[], Iterable[Target]],
    ) -> None:
        """`own` has this binding's targets of the same name, and `rivals` gives those of every preset."""
        self._target, self._own, self._rivals = target, own, rivals
        self._evaluator, self._names, self._index = evaluator, evaluator.names, evaluator.names.index

    def every(self) -> Iterator[Site]:
        """The sites that may be the radio's. A call that may be the radio's counts as the radio's."""
        is_variable = self._target.argument is None
        if not self._is_named():
            return
        if is_variable and self._target.classes and not self._family and not self._takes_strangers:
            return
        for mention in self._mentions():
            try:
                yield from self._if_the_radios(mention)
            except TooWide:
                yield Site(mention, None, TOO_WIDE)

    def _if_the_radios(self, mention: Mention) -> list[Site]:
        if self._is_sure(mention):
            return list(self._at(mention))
        if not self._takes_strangers or (self._target.argument is not None and mention.arguments is None):
            return []
        found = [site for site in self._at(mention) if site.value is not None or site.problem]
        return (
            []
            if not found or self._is_another(mention)
            else [site._replace(is_certain=False) for site in found]
        )

    def certain(self) -> Iterator[Site]:
        """The sites that are surely the radio's, in files that are surely code."""
        if not self._is_named() or (self._target.classes and not self._family):
            return
        for mention in self._mentions():
            source = mention.source
            is_code = language_of(source.path) and (
                source.language not in LINE_BY_LINE or "lambda" in source.code
            )
            if is_code and "data" not in mention.traits and self._is_sure(mention):
                with suppress(TooWide):
                    yield from self._at(mention)

    def _is_named(self) -> bool:
        """Whether the name stands anywhere. That is told far sooner than which objects are the radio."""
        name = self._target.name
        return not self._target.classes or bool(self._index.has_word(name))

    def _mentions(self) -> Iterator[Mention]:
        name, keyword, languages = self._target.name, self._target.argument, self._target.languages
        if isinstance(keyword, str):  # A name such as `config` is common, so it counts only near its keyword.
            spread = Sign((name,), rf"\b{name}\s*\((?:[^()]|\([^()]*\))*\*\*")
            near = [*self._index.matches(Sign.of(keyword)), *self._index.matches(spread, kinds=r"\.py$")]
            paths = sorted({match.source.path for match in near})
            found = [one for path in paths for one in self._index.mentions(name, path, languages=languages)]
        else:
            found = self._index.mentions(name, languages=languages)
        for mention in found:
            if mention.role != role.PROSE and not self._index.ignores(mention.source.path, name):
                yield mention

    @cached_property
    def _family(self) -> set[str]:
        return family_of(self._target, self._names)

    @cached_property
    def _takes_strangers(self) -> bool:
        """Whether an object of unknown class counts here. It is taken for one of the classes that are named.

        The name of a field is common, so that counts only where there is a sign of its library.
        """
        target = self._target
        if target.argument is None and target.classes:
            return bool(self._index.matches(target.unsure) if target.unsure else self._family)
        others = (family_of(other, self._names) for other in self._own if other.classes)
        return bool(target.classes and (self._family or not any(others)))

    @cached_property
    def _claimed(self) -> set[str]:
        """The objects that are known to be of another library, or of another chip."""
        others = (one for one in self._rivals() if one.classes and not one.unsure and one != self._target)
        return {name for other in others for name in family_of(other, self._names)}

    def _is_sure(self, mention: Mention) -> bool:
        if not self._target.classes:
            return not (self._target.unsure and mention.owner in self._claimed)
        is_own = not mention.access or mention.owner in OWN
        return not self._family.isdisjoint(mention.containers if is_own else [mention.owner])

    def _is_another(self, mention: Mention) -> bool:
        """Whether the object before a name is provably not the radio."""
        if mention.access and mention.owner not in OWN:
            if mention.owner in self._claimed or fits("other_objects", mention.owner):
                return True
            classes = self._names.classes_of(mention)
        elif mention.role == role.KEY or mention.macro:
            return False
        elif not mention.containers or mention.is_local:
            return True
        else:
            classes = list(mention.containers[-1:])
        return bool(classes) and all(self._is_another_class(name, mention) for name in classes)

    def _is_another_class(self, name: str, member: Mention) -> bool:
        """Whether a class is no kin of the radio's, and the sources show where its member comes from."""
        names, language = self._names, member.source.language
        kin = names.with_bases(name, language)
        if any(base in kin for radio in self._family for base in names.with_bases(radio, language)):
            return False
        return names.defines(name, member) or all(
            one in self._claimed or fits("other_objects", one) or names.classes(one, language) for one in kin
        )

    def _at(self, mention: Mention) -> Iterator[Site]:
        argument = self._target.argument
        if "countless" in mention.traits:
            yield Site(mention, None, f"this file has more than {MAX_MENTIONS} mentions of it")
        elif argument is None:
            yield from self._assigned(mention)
        elif mention.arguments is not None:
            yield from self._called(mention, argument)
        elif isinstance(argument, str):
            yield from self._without_keyword(mention, argument)
        elif mention.role not in (role.FUNCTION, role.IMPORTS, role.KEY) and "in test" not in mention.traits:
            yield _not_called(mention)

    def _called(self, call: Mention, argument: int | str) -> Iterator[Site]:
        value, target = argument_of(call, argument), self._target
        if isinstance(argument, str):
            if value is not None:
                yield Site(call, value)
        elif macro := shifting_macro(call, argument, self._names):
            yield Site(call, None, f"{quoted(macro)} stands for several arguments")
        elif value is None and any(key for key, _ in call.arguments or ()):
            yield Site(call, None, "its arguments are given by keyword")
        elif value is not None or target.may_be_omitted:
            yield Site(call, value)
        elif not (target.classes or target.unsure):
            yield Site(call, None, "this call leaves the argument out")

    def _without_keyword(self, mention: Mention, keyword: str) -> Iterator[Site]:
        """A mention that is no call, in a file that has the keyword."""
        uses = self._index.mentions(keyword, mention.source.path)
        is_handed_on = mention.role == role.READS or (mention.role == role.PASSED and mention.position >= 0)
        if mention.role == role.FUNCTION:  # Its callers may give that parameter by position, or leave it out.
            for one in uses:
                if one.role == role.PARAMETER and one.function and one.function.name == mention.name:
                    yield from self._given_to(one, mention)
        elif "broken" in mention.traits:
            yield _not_called(mention)
        elif is_handed_on and not mention.keys:
            calls = self._index.mentions(mention.name, mention.source.path)
            in_calls = sum(keyword in dict(one.arguments or ()) for one in calls)
            if (
                sum(one.role == role.KEY for one in uses) > in_calls
            ):  # The keyword goes to something else too.
                yield _not_called(mention)

    def _given_to(self, parameter: Mention, at: Mention | None = None) -> Iterator[Site]:
        for call, given in given_to(parameter, self._names):
            if isinstance(given, tuple):
                yield Site(call, given)
            elif at or call != parameter:
                yield Site(at or parameter, None, given)

    def _assigned(self, mention: Mention) -> Iterator[Site]:
        is_own = not (self._target.classes or self._target.unsure)
        value = mention.value
        if "data" in mention.traits:
            if is_own and value and len(value) < 3 and is_number(value[-1].text):
                yield Site(mention, value)
            return
        if mention.role == role.PARAMETER and mention.function:
            default = mention.function.parameters[mention.position].default
            if default:
                yield Site(mention, default)
            # Its callers count too. What they pass from a variable of this same name has been found there.
            for site in self._given_to(mention) if is_own else ():
                last = site.value[-1] if site.value else None
                if not (isinstance(last, Token) and last.text == mention.name):
                    yield site
        if not self._names.is_understood(mention) or value == ():
            yield Site(mention, None, f"{quoted(mention.name)} is changed in a way that is not followed")
        elif value is not None:
            yield Site(mention, value)
        if "field" in mention.traits and mention.targets:
            for at, given in in_order(mention, self._evaluator):
                problem = given.text if given.kind == node.OPAQUE else ""
                yield Site(at, None if problem else given, problem)


def _not_called(mention: Mention) -> Site:
    if "broken" in mention.traits:
        return Site(mention, None, "the code there does not parse")
    return Site(mention, None, f"{quoted(mention.name)} is used other than in a call")


def family_of(target: Target, names: Names) -> set[str]:
    """The classes of a target that the sources name, what derives from them, and the objects of all these."""
    index, found = names.index, set[str]()
    waiting = list(target.classes)
    for pattern in waiting:  # The list grows.
        for mention in index.mentions(pattern, languages=target.languages):
            if mention.role == role.PROSE or not fnmatchcase(mention.name, pattern):
                continue
            found.add(mention.name)
            for token in mention.targets if not target.unsure else ():
                declared = names.mention_of(token)
                is_type = "alias" in mention.traits or (declared is not None and declared.role == role.CLASS)
                if is_type and token.text not in waiting:
                    waiting.append(token.text)
                found.add(token.text)
    return found
