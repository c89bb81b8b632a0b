"""The index of one build: the answers of all the sources, less those that the build leaves out."""

import re
from collections.abc import Callable
from fnmatch import fnmatchcase
from typing import Any

from rfcheck.source.build import Build
from rfcheck.source.conditions import position_in
from rfcheck.source.facts import Source, source_of
from rfcheck.source.index import Question, TreeIndex, answer
from rfcheck.source.languages import language_of
from rfcheck.source.macros import Macro
from rfcheck.source.preprocessor import Preprocessor

_WHOLE_FILES = ("named", "files")


class BuiltIndex(TreeIndex):
    """Every build of a product asks one index, so each file is read once for all of them."""

    build: Build

    def __init__(
        self, whole: TreeIndex, build: Build, doubted: Callable[[str], bool] = lambda name: False
    ) -> None:
        super().__init__(whole.tree, whole.area, whole.firmware)
        self._whole, self.build, self.blob_ids, self._opened = whole, build, whole.blob_ids, whole._opened
        self.preprocessor = Preprocessor(build, whole, doubted)
        self._kept: dict[Question, list[Any]] = {}

    @property
    def whole(self) -> TreeIndex:
        return self._whole

    def has_word(self, name: str) -> bool:
        return self.whole.has_word(name)

    def mention(self, name: str, path: str, rank: int) -> Any:
        return self.whole.mention(name, path, rank)

    def macros(self, name: str) -> list[Macro]:
        build = self.build
        found = [one for one in super().macros(name) if self._may_define(one)]
        flags = (*build.flags.values(), *build.some_flags)
        found += [one for one in flags if one.name == name or ("*" in name and fnmatchcase(one.name, name))]
        return [one for one in found if not self._is_overridden(one, found)]

    def surely_defines(self, name: str) -> bool:
        return self.preprocessor.surely_defines(name)

    def takes(self, source: Source, offset: int | None = None) -> bool:
        return self._holds(source, position_in(source, offset) if offset else 0, offset)

    def _has(self, path: str) -> bool:
        is_c = language_of(path) == "c"
        return self.preprocessor.may_compile(path) if is_c else self.preprocessor.may_matter(path)

    def _holds(self, source: Source, position: int, offset: int | None) -> bool:
        path = source.path
        if source.language == "c":
            return self.preprocessor.may_compile(path, position)
        if (parts := self.build.parts.get(path)) is not None:
            return any(offset is None or offset in part for part in parts)
        return not self.build.excludes(path)

    def _may_define(self, macro: Macro) -> bool:
        is_code = macro.source.language == "c"
        return is_code or macro.source.file in self.build.outputs or self.preprocessor.may_define(macro)

    def _is_overridden(self, macro: Macro, others: list[Macro]) -> bool:
        """Whether Zephyr takes a config file's line in place of this default, or of this earlier line."""
        if self.build.system != "zephyr" or len(self.build.stacks) != 1:
            return False
        order = self.build.stacks[0]
        lines = [
            one for one in others if one.name == macro.name and one.source.path in order and one.is_certain
        ]
        if not lines or not (macro in lines or macro.form == "default"):
            return False
        last = max(lines, key=lambda one: (order.index(one.source.path), one.start))
        return macro != last and last.source.text.startswith(f"{last.name}=", last.start)

    def _ask(self, question: Question) -> list[Any]:
        if question not in self._kept:
            self._kept[question] = self._of_build(question)
        return self._kept[question]

    def _of_build(self, question: Question) -> list[Any]:
        if question.kind == "conditions":
            return self.whole._ask(question)
        found: list[Any] = []
        if question.kind in _WHOLE_FILES:
            for file in self.whole._ask(question):
                source = self.source(file.path)
                if source and self.takes(source):
                    found.append(file)
            return found
        wants: Callable[[str], bool] = self.preprocessor.may_matter
        if question.kind == "mentions":
            # These take long to find, so it pays to see first whether the build has the file. That asks more
            # questions, so the files must be picked by an answer, which is the same with any cache.
            start = re.escape(re.split(r"[*?[]", question.subject)[0])
            word = rf"{start}(?<!\w{start})" + (r"\b" if start == re.escape(question.subject) else "")
            holding = self.whole._by_file(question._replace(kind="text", subject=word), wants)
            wants = set(filter(self._has, holding)).__contains__
        for own in self.whole._by_file(question._replace(is_placed=True), wants).values():
            found += (one for position, one in own if self._holds(one.source, position, one.start))
        for file in self.build.outputs:
            found += answer(question._replace(kinds="", only_source=False), source_of(file, "lines"))
        return found
