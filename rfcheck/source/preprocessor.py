"""Which parts of the C sources one build compiles.

No file is run through from top to bottom. A question about one place is traced back to the few conditions,
definitions and `#include` lines that decide it. Whatever is not certain counts as compiled.
"""

import posixpath
import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache

from rfcheck.source.build import UNITS, Build
from rfcheck.source.conditions import Branch, Meaning, Step, tested_as_undefined, truth_of
from rfcheck.source.index import TreeIndex
from rfcheck.source.languages import PREPROCESSED
from rfcheck.source.macros import Macro
from rfcheck.source.toolchains import is_sdk_header, is_set_by_toolchain
from rfcheck.tree.base import is_within

_MOST_NESTING = 25
"""How many conditions, or headers, may wait for one another. One further down is not decided."""

Place = tuple[str, int]
"""A file, and a position among its steps."""


class Preprocessor:
    def __init__(self, build: Build, index: TreeIndex, doubted: Callable[[str], bool]) -> None:
        """`doubted` tells the names that are not taken to be undefined, though nothing defines them."""
        self._build, self._index, self._doubted = build, index, doubted
        self.assumed: dict[str, None] = {}
        """The names that were taken to be undefined."""
        self._outline, self._paths = cache(index.outline), cache(index.paths)
        self._on_the_path = cache(self._on_the_path_of)
        self._includes, self._closure = cache(self._includes_of), cache(self._closure_of)
        self._sure_targets, self._definitions = cache(self._sure_targets_of), cache(self._definitions_of)
        self._is_scripted = cache(self._is_in_a_script)
        self._is_entry, self._is_compiled = cache(self._is_an_entry), cache(self._is_a_unit)
        self._bodies = cache(self._bodies_of)
        self._flags = (*build.flags.values(), *build.some_flags)
        self._named_in_flags = {
            name.lower() for one in self._flags for name in re.findall(r"[\w.-]+", one.body or "")
        }
        self.may_matter = cache(self._may_matter)
        self._known: dict[object, bool | None] = {}
        self._depth = 0

    def may_compile(self, path: str, position: int = 0) -> bool:
        if not self._settled(("reached", path), True, lambda: self._is_reached(path, surely=False)):
            return False
        return not position or self._may_take(path, self._outline(path).branches[position])

    def _may_matter(self, path: str) -> bool:
        """Whether a file is worth opening, by its name alone."""
        parts = self._build.parts.get(path)
        return not self._build.excludes(path) if parts is None else bool(parts)

    def surely_defines(self, name: str) -> bool:
        """Whether a flag, or a line that is surely compiled, defines a macro."""
        sure = (
            self._is_reached(path, surely=True)
            for path, position, _ in self._definitions(name)
            if self._surely_takes(path, self._without_fallback(name, path, position))
        )
        return (name in self._build.flags or any(sure)) and not self._may_be_undone(name)

    def _settled(self, key: object, meanwhile: bool | None, work: Callable[[], bool | None]) -> bool | None:
        """The answer to a question. One that rests on itself meets the answer that is always safe."""
        if key not in self._known:
            if self._depth > _MOST_NESTING:
                return meanwhile
            self._known[key] = meanwhile
            self._depth += 1
            self._known[key] = work()
            self._depth -= 1
        return self._known[key]

    # Conditions

    def _may_take(self, path: str, branch: Branch) -> bool:
        return all(self._truth(path, step) in (None, wanted) for step, wanted in branch)

    def _surely_takes(self, path: str, branch: Branch, given: Branch = ()) -> bool:
        return all((step, wanted) in given or self._truth(path, step) == wanted for step, wanted in branch)

    def _truth(self, path: str, step: int) -> bool | None:
        def work() -> bool | None:
            tokens = self._outline(path).steps[step].tokens
            return truth_of(tokens, lambda name: self._meaning(name, path, step), self._bodies)

        return self._settled((path, step), None, work)

    def _meaning(self, name: str, path: str, step: int) -> Meaning:
        build = self._build
        if self._is_scripted(name) or (build.has_unknown_flags and name not in build.flags):
            return Meaning(True if self._is_defined(name, path, step, by_flag=False) else None, None)
        flags = [one for one in (build.flags.get(name), *build.some_flags) if one and one.name == name]
        lines = [one for one in self._definitions(name) if self._may_precede(one[:2], (path, step))]
        bodies = {None if one.parameters is not None else one.body for one in flags}
        bodies |= {None if one.parameters is not None else one.body for _, _, one in lines}
        by_toolchain = False if name in (*build.flags, *build.declared) else is_set_by_toolchain(name, build)
        if by_toolchain is not False or (not flags and self._may_be_a_librarys(name)):
            bodies.add(None)
        elif not bodies:
            self.assumed[name] = None
            return Meaning(False, "0")
        if by_toolchain or self._is_defined(name, path, step):
            return Meaning(True, bodies.pop() if len(bodies) == 1 else None)
        return Meaning(None, "0" if bodies == {"0"} else None)

    def _may_be_a_librarys(self, name: str) -> bool:
        """Whether a name starts like a header from outside the sources, as `FOO_VERSION` does for foo.h."""
        if name in self._build.declared:
            return False
        header = f"{name.partition('_')[0].lower()}.h"
        is_foreign = "_" in name and not self._paths(header) and self._index.including(header)
        return bool(is_foreign) or self._doubted(name)

    # Definitions

    def _is_in_a_script(self, name: str) -> bool:
        """Whether a build script or a config file says something of a name, and so may set it."""
        found = self._index.placed_macros(name, self.may_matter)
        return any(self.may_define(one) for _, _, one in found if one.source.language != "c")

    def may_define(self, macro: Macro) -> bool:
        """Whether what a file that is not C says of a macro may reach the compiler."""
        build, path = self._build, macro.source.path
        if macro.name in build.declared:
            return False
        if path in build.parts:
            is_worked_out = macro.form == "-D" and build.system == "platformio"
            return not is_worked_out and any(macro.start in part for part in build.parts[path])
        return (
            macro.source.language not in PREPROCESSED and build.is_script(path) and not build.excludes(path)
        )

    def _definitions_of(self, name: str) -> list[tuple[str, int, Macro]]:
        return [
            one for one in self._index.placed_macros(name, self.may_matter) if one[2].source.language == "c"
        ]

    def _bodies_of(self, name: str) -> set[str]:
        """All that the flags and the C sources define a name as, under any condition."""
        macros = (*self._flags, *(one for _, _, one in self._definitions(name)))
        return {one.body for one in macros if one.name == name and one.body}

    def _may_precede(self, line: Place, place: Place) -> bool:
        is_later = line[0] == place[0] and line[1] > place[1]
        return not (is_later and self._is_read_once(place[0])) and self.may_compile(*line)

    def _is_read_once(self, path: str) -> bool:
        """Whether the compiler goes through a file at most once for each file that it is given."""
        outline = self._outline(path)
        if outline.has_pragma_once or (outline.guard and not self._index.undoing(outline.guard)):
            return True
        return not (self._includers(path) or self._is_in_a_macro(posixpath.basename(path).lower()))

    def _may_be_undone(self, name: str) -> bool:
        """Whether there is an `#undef`, other than one that only makes room for the next line."""
        return any(self.may_compile(*place) for place in self._index.undoing(name))

    def _is_defined(self, name: str, path: str, position: int, *, by_flag: bool = True) -> bool:
        if self._may_be_undone(name):
            return False
        return (by_flag and name in self._build.flags) or self._follows_definition(name, path, position)

    def _follows_definition(self, name: str, path: str, position: int) -> bool:
        """Whether a `#define` surely comes before a place: in its file, or a file that includes it."""

        def work() -> bool:
            lines = [
                line[:2] for line in self._definitions(name) if self._may_precede(line[:2], (path, position))
            ]
            if any(self._precedes(name, line, (path, position)) for line in lines):
                return True
            if all(line[0] == path for line in lines) or self._is_entry(path):
                return False
            edges = (edge for edge in self._edges_into(path) if self.may_compile(*edge))
            return all(self._follows_definition(name, *edge) for edge in edges)

        return bool(self._settled((name, path, position), False, work))

    def _precedes(self, name: str, line: Place, place: Place) -> bool:
        path, position = place
        outline, branch = self._outline(path), self._without_fallback(name, *line)
        given = outline.branches[position]
        if outline.steps[position].word.startswith("el"):  # It is tested when the branch above is not taken.
            given = given[:-1]
        if line[0] == path:
            return line[1] <= position and self._surely_takes(path, branch, given)
        if not self._surely_takes(line[0], branch):
            return False
        for step, header in self._sure_targets(path):
            if step < position and self._brings(header, line[0]):
                # A header that includes this file may be only half read when this file is.
                is_whole = not self._includers(path) or path not in self._closure(header)
                if is_whole and self._surely_takes(path, outline.branches[step], given):
                    return True
        return False

    def _without_fallback(self, name: str, path: str, position: int) -> Branch:
        """The branch of a definition, less an `#ifndef` of its own name: either way it is then defined."""
        outline = self._outline(path)
        branch = outline.branches[position]
        is_fallback = branch and branch[-1][1] and tested_as_undefined(outline.steps[branch[-1][0]]) == name
        return branch[:-1] if is_fallback else branch

    # Includes

    def _is_reached(self, path: str, *, surely: bool) -> bool:
        """Whether a chain of includes may lead to a file from one that is compiled, or surely does."""
        waiting, seen = [path], {path}
        for file in waiting:  # The list grows.
            if self._build.excludes(file):
                continue
            if self._is_compiled(file) if surely else self._is_entry(file):
                return True
            for includer, step in self._edges_into(file):
                if includer in seen:
                    continue
                outline = self._outline(includer)
                if surely:
                    is_only = len(self._targets(posixpath.dirname(includer), outline.steps[step])) == 1
                    is_taken = is_only and self._surely_takes(includer, outline.branches[step])
                else:
                    is_taken = self._may_take(includer, outline.branches[step])
                if is_taken and self._is_compiled(includer):
                    return True
                if is_taken:
                    waiting.append(includer)
                    seen.add(includer)
        return False

    def _is_a_unit(self, path: str) -> bool:
        return path.lower().endswith(UNITS) and self._build.compiles(path)

    def _is_an_entry(self, path: str) -> bool:
        """Whether a file may be read other than through a plain `#include` in the sources."""
        build, name = self._build, posixpath.basename(path).lower()
        if self._is_compiled(path) or name in build.forced or self._is_in_a_macro(name):
            return True
        if path.lower().endswith(UNITS):
            return False
        if path not in self._targets("", Step("include", (), name)):
            return False
        return is_sdk_header(name) or not self._index.including(name)

    def _is_in_a_macro(self, name: str) -> bool:
        """Whether a macro or a flag holds the lower-case name of a file, and so may include it anywhere."""
        return self._includes(name)[1] or name in self._named_in_flags

    def _is_in_a_library(self, path: str) -> bool:
        return any(one.endswith("/**") and is_within(path, one[:-3]) for one in self._build.more_folders)

    def _includers(self, path: str) -> dict[str, None]:
        """The files that may include one."""
        return self._includes(posixpath.basename(path).lower())[0].get(path, {})

    def _edges_into(self, path: str) -> Iterator[Place]:
        """The lines that may include a file, less those in the files of other builds."""
        name = posixpath.basename(path).lower()
        for includer in (one for one in self._includers(path) if not self._build.excludes(one)):
            for position, step in enumerate(self._outline(includer).steps):
                if step.header.endswith(name) and path in self._targets(posixpath.dirname(includer), step):
                    yield includer, position

    def _includes_of(self, name: str) -> tuple[dict[str, dict[str, None]], bool]:
        """The files that may include each file of a name, and whether a macro holds that name too."""
        includers, is_in_macro = dict[str, dict[str, None]](), False
        for includer, step in self._index.including(name):
            is_in_macro |= step is None
            for target in self._targets(posixpath.dirname(includer), step) if step else ():
                includers.setdefault(target, {})[includer] = None
        return includers, is_in_macro

    def _targets(self, folder: str, step: Step) -> tuple[str, ...]:
        """The files that an `#include` in a folder may mean."""
        known = self._paths(step.header.rpartition("/")[2]) if step.header else {}
        if not known:
            return ()
        beside = known.get(_spelling(folder, step.header), ()) if step.is_quoted else ()
        return tuple(beside) or self._on_the_path(step.header)

    def _on_the_path_of(self, header: str) -> tuple[str, ...]:
        """The files that the name of a header may mean, wherever it is included."""
        build, name = self._build, posixpath.basename(header)
        known = self._paths(name)

        def in_folders(folders: tuple[str, ...]) -> list[str]:
            return [path for folder in folders for path in known.get(_spelling(folder, header), ())]

        tail = "/" + header.rpartition("../")[2].removeprefix("./")
        alike = [path for spelling in known if f"/{spelling}".endswith(tail) for path in known[spelling]]
        found = in_folders(build.include_path)[:1] + in_folders(build.more_folders)
        found += filter(self._is_in_a_library, alike)
        if not found and build.has_unknown_folders and not (build.include_path and is_sdk_header(name)):
            found = [path for path in alike if not build.excludes(path)]
        return tuple(dict.fromkeys(found))

    def _sure_targets_of(self, path: str) -> list[tuple[int, str]]:
        """Each `#include` of a file that can mean only one other."""
        folder, steps = posixpath.dirname(path), enumerate(self._outline(path).steps)
        found = ((position, self._targets(folder, step)) for position, step in steps if step.header)
        return [(position, targets[0]) for position, targets in found if len(targets) == 1]

    def _brings(self, header: str, wanted: str) -> bool:
        """Whether including a header surely includes another."""

        def work() -> bool:
            branches = self._outline(header).branches
            return any(
                self._brings(target, wanted) and self._surely_takes(header, branches[step])
                for step, target in self._sure_targets(header)
            )

        return header == wanted or bool(self._settled(("brings", header, wanted, ""), False, work))

    def _closure_of(self, header: str) -> set[str]:
        """The files that a header may include, whatever the conditions."""
        waiting, seen = [header], {header}
        for path in waiting:  # The list grows.
            folder = posixpath.dirname(path)
            found = {target for step in self._outline(path).steps for target in self._targets(folder, step)}
            waiting += found - seen
            seen |= found
        return seen


@lru_cache(maxsize=100_000)
def _spelling(folder: str, header: str) -> str:
    """The lower-case path of a header in a folder."""
    return posixpath.normpath(posixpath.join(folder.lower(), header))
