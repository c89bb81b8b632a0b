"""One build, as far as its sources need to know it: which files count, and with which flags."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from rfcheck.errors import Location
from rfcheck.model.build import Chip
from rfcheck.source.macros import Macro
from rfcheck.tree.text import File

UNITS = (".c", ".cc", ".cpp", ".cxx", ".c++", ".cppm", ".ccm", ".cxxm", ".ixx", ".ino", ".pde")
"""The endings of the files that a compiler is given. Any other C file counts only if it is included."""


@dataclass(frozen=True, eq=False)
class Build:
    """With the defaults, nothing is known of the build, and every file counts."""

    system: str
    name: str
    declared_at: Location
    chip: Chip | None = None
    is_arduino: bool = False
    may_be_zephyr: bool = True
    flags: Mapping[str, Macro] = field(default_factory=dict)
    """The macros that every file is compiled with."""
    some_flags: tuple[Macro, ...] = ()
    """The macros that only some files, or some runs, are compiled with."""
    declared: frozenset[str] = frozenset()
    """The macros that some variant has under `defines`. Only `flags` and the C sources can define these."""
    has_unknown_flags: bool = False
    compiles: Callable[[str], bool] = lambda path: True
    """Whether a file that ends in one of `UNITS` may be given to the compiler."""
    selection: str = ""
    """The options from which `compiles` follows."""
    include_path: tuple[str, ...] = ()
    """The folders of `-I`, in order."""
    has_unknown_folders: bool = True
    """Whether more may follow, so that a header which is in none of them may be any of its name."""
    more_folders: tuple[str, ...] = ()
    """The folders that the build system adds to those, in no known order. `/**` takes in all below one."""
    forced: frozenset[str] = frozenset()
    """The lower-case names of the headers that a flag names."""
    excludes: Callable[[str], bool] = lambda path: False
    """Whether a file belongs to other builds only."""
    parts: Mapping[str, list[range]] = field(default_factory=dict)
    """For each file that describes many builds, the stretches that are this one's."""
    is_script: Callable[[str], bool] = lambda path: True
    """Whether a file that is not C may define a macro."""
    stacks: tuple[tuple[str, ...], ...] = ()
    """For each image, the config files that it surely takes, in order."""
    layered: frozenset[str] = frozenset()
    """The files whose settings count only as the stacks come out."""
    outputs: tuple[File, ...] = ()
    """The complete configs that compiling wrote. A symbol that none of them has is off."""
    facts: str = ""
    """Lines about the board and the chip, in which a preset's signs are looked for too."""
    doubts: tuple[str, ...] = ()
    """A sentence for each thing that could not be worked out, so that the worst counts."""

    def shows(self, regex: str) -> Location | None:
        """Where the build is declared, if its facts hold a sign."""
        return self.declared_at if re.search(regex, self.facts, re.MULTILINE) else None
