"""The macros that a declaration gives a build, alone or beside a build system's own."""

from collections.abc import Collection
from dataclasses import replace

from rfcheck.parse.document import Node
from rfcheck.source.build import Build
from rfcheck.source.facts import Offset, source_of
from rfcheck.source.macros import Macro
from rfcheck.source.toolchains import chip_of_macros
from rfcheck.tree.text import File, line_starts


def name_in(entry: Node) -> str:
    return entry.text.partition("=")[0].strip()


def with_defines(build: Build, entries: list[Node], declaration: File, rivals: Collection[str]) -> Build:
    """The build with these macros. `rivals` are those of all the variants, which tell one from another."""
    source, flags = source_of(declaration, "yaml"), dict(build.flags)
    for entry in entries:
        start = line_starts(declaration)[entry.location.line - 1] + entry.location.column - 1
        _, has_value, value = entry.text.partition("=")
        span = Offset(start), Offset(start + len(entry.text))
        flags[name_in(entry)] = Macro(
            name_in(entry), source, *span, value.strip() if has_value else "1", form="-D"
        )
    return replace(
        build,
        chip=build.chip or chip_of_macros(map(name_in, entries)),
        flags=flags,
        declared=frozenset([*map(name_in, entries), *rivals]),
    )
