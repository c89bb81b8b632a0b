"""The files of a product, and the questions that are asked of them.

A question is answered by each file alone. An index notes every question with its answers, so that a
changed file can be asked again: if it answers as before, the change bears on nothing that was read.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from fnmatch import fnmatchcase
from functools import cached_property, lru_cache
from itertools import compress, islice
from typing import TYPE_CHECKING, Any, NamedTuple

from rfcheck.errors import InputError, Location, Problem
from rfcheck.model.firmware import Firmware
from rfcheck.source.cache import Cache, cache_of, digest
from rfcheck.source.facts import Offset, Source, source_of
from rfcheck.source.firmware import area_of, ignored
from rfcheck.source.languages import language_of, may_be_binary
from rfcheck.source.words import Words, words_in
from rfcheck.tree.base import Area, Missing, Tree, Unreadable, blob_id_of
from rfcheck.tree.text import File

if TYPE_CHECKING:
    from rfcheck.source.build import Build
    from rfcheck.source.conditions import Outline, Step
    from rfcheck.source.macros import Macro
    from rfcheck.source.mentions import Mention

_IGNORE = "bring it into the checkout as text or, if it sets no power, list it under `firmware.ignore`"
_PAGES, _PAGE = (".html", ".htm", ".vue"), "page"
"""Only the scripts of a page have words, so the same bytes have another key there."""


class Sign(NamedTuple):
    """Something in a file's text that shows a chip, a library or a command."""

    keywords: tuple[str, ...]
    """Every match holds one of these, in upper or lower case."""
    regex: str

    @classmethod
    def of(cls, *texts: str) -> "Sign":
        """The sign that is one of these texts, as they are written."""
        return cls(texts, "|".join(map(re.escape, texts)))

    @classmethod
    def of_names(cls, names: Iterable[str]) -> "Sign":
        """The sign that is one of these names, in which `*` is a wildcard."""
        bare = tuple(name.lstrip("*") for name in names)
        regex = "|".join(re.escape(name).replace(r"\*", r"[\w-]*") for name in bare)
        return cls(tuple(max(name.split("*"), key=len) for name in bare), rf"(?:{regex})\b")

    @property
    def words(self) -> tuple[str, ...]:
        return tuple(f"*{keyword}*" for keyword in self.keywords)


class Match(NamedTuple):
    source: Source
    text: str
    start: Offset
    end: Offset
    value: str = ""
    """The text of the first group, at which `start` and `end` then point."""


class Question(NamedTuple):
    kind: str
    subject: str
    words: tuple[str, ...]
    """Globs, of which a file must hold one to have an answer."""
    path: str = ""
    """The only file that is asked, if there is one."""
    kinds: str = ""
    """A regex that the lower-case path of a file must fit."""
    languages: tuple[str, ...] = ()
    only_source: bool = False
    """Whether a file of a kind that is not known to be source has no answer."""
    sections: tuple[str, ...] = ()
    """The sections of a YAML file that are read. Without any, all are."""
    is_placed: bool = False
    """Whether each answer comes with its position among the `#if` lines, as a build needs it."""


class Index:
    """The files that a binding names under `from`."""

    _has_other_files = False
    build: "Build | None" = None
    """The build whose files these are. Without one, all the text counts."""

    def __init__(self, files: Sequence[File], language: str = "") -> None:
        self._given = {file.path: source_of(file, language) for file in files}
        self._answers: dict[Question, dict[str, Sequence[object] | None]] = {}
        """Each question so far, with the files that may have an answer. None stands for one not yet asked."""
        self._asked: dict[Question, None] = {}

    def take_asked(self) -> list[Question]:
        """The questions since this was last called."""
        asked, self._asked = self._asked, {}
        return list(asked)

    def essences(self, question: Question) -> dict[str, str]:
        """The essence of every file's answer to a question. It is empty for a file that was not asked."""
        answers = self._answers.get(question, {}).items()
        return {path: essence(found or ()) for path, found in answers if found or found is None}

    def surely_defines(self, name: str) -> bool:
        """Whether a macro is known to be defined. Only a build can tell."""
        return False

    def mention(self, name: str, path: str, rank: int) -> "Mention | None":
        """The mention of a name that has so many others before it in its file."""
        found = self.mentions(name, path)
        return found[min(rank, len(found) - 1)] if found else None

    def mentions(self, name: str, path: str = "", *, languages: tuple[str, ...] = ()) -> list["Mention"]:
        """Every occurrence of a name in code, outside comments. The name may be a glob."""
        return self._ask(Question("mentions", name, (name,), path, languages=languages))

    def has_word(self, name: str) -> bool:
        """Whether any of the sources holds a name, be it in a comment or in another build."""
        return bool(self._by_file(Question("text", rf"{name}(?<!\w{name})\b", (name,))))

    def mentions_in_macros(self, name: str) -> list["Mention"]:
        return self._ask(Question("mentions in macros", name, (name,)))

    def macros(self, name: str) -> list["Macro"]:
        """Whatever gives a macro or a config symbol a value, or may. The name may hold `*`."""
        found: list[Macro] = self._ask(_about_macros(name))
        return [macro for macro in found if not self.ignores(macro.source.path, macro.name)]

    def matches(self, sign: Sign, path: str = "", *, kinds: str = "", in_code: bool = False) -> list[Match]:
        """The matches of a sign in source files. With `in_code`, comments are left out."""
        kind = "code" if in_code else "text"
        return self._ask(
            Question(kind, sign.regex, sign.words, path, kinds, only_source=self._has_other_files)
        )

    def conditions(self, name: str, path: str) -> list[tuple[Offset, Offset, str]]:
        """Where the statements that set or call a name lie in a file, and the condition of each."""
        return self._ask(Question("conditions", name, (name,), path))

    def files(
        self, sign: Sign, kinds: str = "", languages: tuple[str, ...] = (), sections: tuple[str, ...] = ()
    ) -> list[File]:
        """The files that hold a sign. `kinds` is a regex for their paths."""
        only_source = self._has_other_files
        return self._ask(
            Question("files", sign.regex, sign.words, "", kinds, languages, only_source, sections)
        )

    def ignores(self, path: str, *names: str) -> bool:
        """Whether `ignore` lists one of these settings in a file."""
        return False

    def _ask(self, question: Question) -> list[Any]:
        return [one for found in self._by_file(question).values() for one in found]

    def _by_file(
        self, question: Question, wants: Callable[[str], bool] | None = None
    ) -> dict[str, Sequence[Any]]:
        """The answer of each file that has one. A file that `wants` refuses is not asked."""
        self._asked[question] = None
        if question not in self._answers:
            self._answers[question] = dict.fromkeys(self._candidates(question))
        answers, found = self._answers[question], {}
        for path in filter(wants, answers):
            if (own := answers[path]) is None:
                source = self.source(path)
                own = answers[path] = answer(question, source) if source else ()
            if own:
                found[path] = own
        return found

    def source(self, path: str) -> Source | None:
        return self._given.get(path)

    def _candidates(self, question: Question) -> Iterable[str]:
        return (path for path in self._given if question.path in ("", path))


class TreeIndex(Index):
    """The files of an area of one tree. Their facts are shared with every other index of the run."""

    _has_other_files = True

    def __init__(self, tree: Tree, area: Area, firmware: Firmware | None = None) -> None:
        """Without `firmware`, a file that cannot be read is passed over. With it, that is an error."""
        super().__init__(())
        self.tree, self.area, self.firmware = tree, area, firmware
        self._shared = _shared_in(tree.root, cache_of(tree))
        self._opened: dict[str, Source | None] = {}
        self.unreadable: dict[str, Unreadable] = {}
        """The source files that could not be read so far, each with why."""
        self._earlier: Mapping[Question, Iterable[str]] = {}
        self._changed: list[str] = []

    def twin(self) -> "TreeIndex":
        """An index with the same answers, whose questions are noted apart."""
        other = copy(self)
        other._asked, other.blob_ids = {}, self.blob_ids
        return other

    def start_from(self, blob_ids: Mapping[str, str], answering: Mapping[Question, Iterable[str]]) -> None:
        """Takes over which files may answer each question. Any other can do so only if it has changed."""
        self._earlier, self._changed = answering, self.changed_since(blob_ids)

    @property
    def whole(self) -> "TreeIndex":
        """The index of all the sources, whatever the build."""
        return self

    @classmethod
    def of(cls, tree: Tree, firmware: Firmware) -> "TreeIndex":
        return cls(tree, area_of(firmware), firmware)

    @cached_property
    def blob_ids(self) -> dict[str, str]:
        """The id of each file in the area's folders. It is empty where git does not vouch for the content."""
        try:
            return self.tree.files(self.area)
        except Unreadable as error:
            raise self._refusal(f"`firmware` {error}", None) from None

    def changed_since(self, earlier: Mapping[str, str]) -> list[str]:
        """The wanted files whose content may be another than these ids say, the new and the gone too."""
        differing = {path for path, _ in self.blob_ids.items() ^ earlier.items()}
        differing.update(path for path, blob_id in self.blob_ids.items() if not blob_id)
        changed = []
        for path in sorted(filter(self.area.wants, differing)):
            if path in self.blob_ids:
                self._skim(path)
            if not earlier.get(path) or self.blob_ids.get(path) != earlier[path]:
                changed.append(path)
        return changed

    def holding(self, *patterns: str) -> list[str]:
        """The files that may hold a match of one of these globs. No reading may rest on this search."""
        known = self._word_keys
        keys = set().union(*map(self._shared.words.holding, patterns))
        return sorted(filter(self.area.wants, compress(known, map(keys.__contains__, known.values()))))

    def named(self, patterns: Iterable[str]) -> list[File]:
        """The source files whose path ends in one of these lower-case globs."""
        asked = (self._ask(Question("named", pattern, (), only_source=True)) for pattern in patterns)
        return sorted({file for found in asked for file in found})

    def takes(self, source: Source, offset: int | None = None) -> bool:
        """Whether a place, or some part of a file, may be part of the build."""
        return True

    def paths(self, name: str) -> dict[str, list[str]]:
        """The files that have a lower-case name, by their lower-case path."""
        found: dict[str, list[str]] = {}
        for path in self._by_file(Question("paths", name, ())):
            found.setdefault(path.lower(), []).append(path)
        return found

    def outline(self, path: str) -> "Outline":
        """The conditional directives and the includes of a C file."""
        from rfcheck.source.conditions import EMPTY

        found: list[Outline] = self._ask(Question("outline", "", (), path))
        return found[0] if found else EMPTY

    def including(self, name: str) -> list[tuple[str, "Step | None"]]:
        """The files that may include a lower-case name, each with how. A macro with the name has no step."""
        found = self._by_file(Question("including", name, (name,), languages=("c",)))
        return [(path, step) for path, own in found.items() for step in own]

    def undoing(self, name: str) -> list[tuple[str, int]]:
        """The file and position of each `#undef` of a macro, unless the next directive defines it again."""
        found = self._by_file(Question("undoing", name, _about_macros(name).words, languages=("c",)))
        return [(path, position) for path, own in found.items() for position in own]

    def placed_macros(self, name: str, wants: Callable[[str], bool]) -> list[tuple[str, int, "Macro"]]:
        found = self._by_file(_about_macros(name)._replace(is_placed=True), wants)
        return [(path, position, one) for path, own in found.items() for position, one in own]

    def source(self, path: str) -> Source | None:
        """A file with its facts. None if it is gone, or is no text."""
        if path not in self._opened:
            self._opened[path] = self._open(path)
        return self._opened[path]

    def ignores(self, path: str, *names: str) -> bool:
        return self.firmware is not None and ignored(self.firmware, path, names) is not None

    def _open(self, path: str) -> Source | None:
        try:
            text = self.tree.text(path)
        except Unreadable as error:
            self._cannot_read(path, error)
            return None
        if "\0" in text and may_be_binary(path):
            return None
        return shared_source(File(path, text), self._shared.cache)

    def _candidates(self, question: Question) -> Iterator[str]:
        if question.path:
            paths = [question.path]
        elif question.kind == "paths":
            paths = sorted(filter(self.area.wants, self._by_name.get(question.subject, ())))
        elif question.kind == "named":
            ending = re.split(r"[]*?]", question.subject)[-1]
            paths = sorted(filter(self.area.wants, (p for p in self.blob_ids if p.lower().endswith(ending))))
        elif question in self._earlier:
            paths = sorted(self.blob_ids.keys() & {*self._earlier[question], *self._changed})
        else:
            paths = self.holding(*question.words)
        return (path for path in paths if _may_answer(question, path))

    @cached_property
    def _by_name(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for path in self.blob_ids:
            found.setdefault(path.rpartition("/")[2].lower(), []).append(path)
        return found

    @cached_property
    def _word_keys(self) -> dict[str, str]:
        """The key of each file's words. The files whose words are not known yet are read for them."""
        words, keys, new = self._shared.words, dict(self.blob_ids), dict[str, bytes]()
        keys |= {path: keys[path] + _PAGE for path in keys if path.endswith(_PAGES)}
        for path in [path for path, key in keys.items() if key not in words.known]:
            if keys[path] in new or not self.area.wants(path) or (data := self._skim(path)) is None:
                continue
            is_page = path.endswith(_PAGES)
            key = keys[path] = self.blob_ids[path] + (_PAGE if is_page else "")
            if key not in words.known:
                new[key] = words_in(data, is_page=is_page)
        words.add(new, keys.values())
        return keys

    def _skim(self, path: str) -> bytes | None:
        """The bytes of a file. Its id becomes theirs, since a filter or an edit may have changed them."""
        try:
            data = self.tree.read(path, skim=True)
        except Unreadable as error:
            self.blob_ids[path] = ""
            self._cannot_read(path, error)
            return None
        known = self.blob_ids[path]
        own = blob_id_of(data, known)
        if own != known and not (known and blob_id_of(data.replace(b"\r\n", b"\n"), known) == known):
            self.blob_ids[path] = own
        return data

    def _cannot_read(self, path: str, error: Unreadable) -> None:
        if not (isinstance(error, Missing) or may_be_binary(path)):
            self.unreadable[path] = error.with_traceback(None)
            if self.firmware:
                raise self._refusal(f"{path} {error}, so it cannot be searched", Location(path)) from None

    def _refusal(self, message: str, location: Location | None) -> InputError:
        at = location or (self.firmware.paths[0].location if self.firmware else None)
        return InputError(Problem(message, at, _IGNORE, "binding-unresolved"))


class _Shared:
    """The words of one repository's files, which every tree and device of a run draws on."""

    def __init__(self, cache: Cache) -> None:
        self.cache = cache

    @cached_property
    def words(self) -> Words:
        return Words(self.cache)


@lru_cache(maxsize=1)
def _shared_in(root: str, cache: Cache) -> _Shared:
    return _Shared(cache)


@lru_cache(maxsize=4096)
def shared_source(file: File, cache: Cache) -> Source:
    """A file with its facts, which are worked out once however many trees hold it."""
    return Source(file, cache=cache)


def _about_macros(name: str) -> Question:
    return Question("macros", name, (f"*{name.removeprefix('CONFIG_')}",))


def answer(question: Question, source: Source) -> Sequence[object]:
    """What one file says to a question."""
    if question.path not in ("", source.path) or not _may_answer(question, source.path):
        return ()
    if question.words and not any(_holds(source, word) for word in question.words):
        return ()
    if source.language == "prose" or (question.languages and source.language not in question.languages):
        return ()
    if question.kind in ("named", "files"):
        is_wanted = question.kind == "named" or re.search(question.subject, source.text, re.MULTILINE)
        return [source.file.only(question.sections)] if is_wanted else ()
    if question.kind == "paths":
        return [source.path]
    if question.kind in ("outline", "including", "undoing") or question.is_placed:
        from rfcheck.source import conditions

        if question.is_placed:
            found: Sequence[Any] = _answer(question.kind, question.subject, source, is_whole=True)
            return [(conditions.position_in(source, one.start), one) for one in found]
        return conditions.ANSWERS[question.kind](source, question.subject)
    return _answer(question.kind, question.subject, source)


def essence(found: Sequence[object]) -> str:
    """A digest of an answer, which stays the same when the answer only moves within its file."""
    return digest(repr(found)) if found else ""


def _may_answer(question: Question, path: str) -> bool:
    """Whether the name of a file leaves it open that it has an answer."""
    if question.kind == "paths":
        return path.rpartition("/")[2].lower() == question.subject
    language = language_of(path)
    if question.only_source and not language:
        return False
    if question.kind == "named":
        return fnmatchcase(f"/{path}".lower(), f"*/{question.subject}")
    if question.languages and language not in ("", "lines", *question.languages):
        return False
    return re.search(question.kinds, path.lower()) is not None


def _holds(source: Source, pattern: str) -> bool:
    return _plain_part(pattern) in _lower_case(source)


@lru_cache(maxsize=4096)
def _plain_part(pattern: str) -> str:
    return max(re.split(r"\[[^]]*\]|[*?]", pattern.lower()), key=len)


@lru_cache(maxsize=256)
def _lower_case(source: Source) -> str:
    return (source.code if source.language == "html" else source.text).lower()


@lru_cache(maxsize=20_000)
def _answer(kind: str, subject: str, source: Source, *, is_whole: bool = False) -> Sequence[object]:
    answer_of: Callable[[Source, str], Iterable[object]]
    if kind in ("text", "code"):
        found = _matches(source, subject, in_code=kind == "code")
        # Of a sign, all that matters is whether it is there, unless a build may leave some matches out.
        return list(found if kind == "code" or is_whole else islice(found, 1))
    if kind == "conditions":
        named = source.named(subject) if source.language in ("c", "patch", "rust", "python") else ()
        return [(Offset(one.start), Offset(one.end), one.guard) for one in named]
    if kind == "macros":
        from rfcheck.source.macros import macros_in as answer_of
    elif kind == "mentions":
        from rfcheck.source.mentions import mentions_in as answer_of
    else:
        from rfcheck.source.mentions import mentions_in_macros as answer_of
    return list(answer_of(source, subject))


def _matches(source: Source, regex: str, *, in_code: bool) -> Iterator[Match]:
    text = source.code if in_code or source.language == "html" else source.text
    for match in re.finditer(regex, text, re.MULTILINE):
        start, end = match.span(1 if in_code and match.re.groups else 0)
        yield Match(source, match[0], Offset(start), Offset(end), text[start:end])
