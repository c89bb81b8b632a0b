"""What a lookup finds in all of a product's sources, with no file laid over another."""

import re
from collections.abc import Iterator

from rfcheck.bindings.readers import reader
from rfcheck.bindings.readers.kconfig import setting_of
from rfcheck.bindings.setting import Gap, Query, Reading, Setting, at_most, number_in
from rfcheck.bindings.spec import CODE_READERS, Lookup, Spec
from rfcheck.errors import InputError, Location
from rfcheck.source.excerpts import locate_offset
from rfcheck.source.index import Index, Sign
from rfcheck.source.languages import language_of
from rfcheck.source.macros import Macro

_FILES = {
    "devicetree": (("devicetree",), ""),
    "key": (("yaml", "javascript", "lines"), r"\.toml$|\.(?!toml$)(?:ya?ml|slc.|[cm]?js\w*|syscfg)\b"),
    "sysconfig": (("javascript",), r"\.syscfg"),  # Any other script may have a `txPower` of its own.
    "uci": (("lines",), ""),
}
"""The files that each reader of whole files takes: their languages, and a regex for their paths."""


def everywhere(lookup: Lookup, spec: Spec, index: Index, query: Query) -> Reading:
    found: Iterator[Setting | Gap]
    if lookup.reader in CODE_READERS:
        from rfcheck.bindings.readers.code import settings

        found = settings(lookup, spec, index, query)
    else:
        by_name = {"kconfig": _kconfig, "define": _macros, "platformio": _macros, "script": _scripts}
        found = by_name.get(lookup.reader, _each_file)(lookup, index, query)
    return at_most(found, query)


def macros_named(names: tuple[str, ...], index: Index) -> list[Macro]:
    found = (macro for name in names for macro in index.macros(name) if macro.parameters is None)
    return sorted(dict.fromkeys(found), key=lambda macro: (macro.source.path, macro.start))


def _each_file(lookup: Lookup, index: Index, query: Query) -> Iterator[Setting | Gap]:
    languages, kinds = _FILES[lookup.reader]
    names = [name.rpartition(".")[2] for name in query.names]
    for file in index.files(_sign_of_file(lookup, query.names), kinds, languages, query.sections):
        if lookup.own([file]) and not index.ignores(file.path, *names):
            try:
                yield from reader(lookup.reader)([file], query)
            except InputError as error:
                if language_of(file.path) != "javascript" or ".json" in file.path:  # A script is no data.
                    at = error.problems[0].location or Location(file.path)
                    yield Setting("", "", at, problem=error.problems[0].message)


def _sign_of_file(lookup: Lookup, paths: tuple[str, ...]) -> Sign:
    """A UCI section, a switch or a list counts also where the value is missing, since that leaves a gap."""
    if lookup.reader == "uci":
        return Sign.of_names(path.partition(".")[0] for path in paths)
    paths += tuple(lookup.options[key] for key in ("when", "for_each_in") if key in lookup.options)
    return Sign.of_names(re.split(r"[.\]]", path.removesuffix("[*]"))[-1].strip('"') for path in paths)


def _kconfig(lookup: Lookup, index: Index, query: Query) -> Iterator[Setting]:
    for macro in macros_named(tuple(f"CONFIG_{name.removeprefix('CONFIG_')}" for name in query.names), index):
        if macro.body is None:
            yield Setting(macro.name, "", macro.location, problem=macro.problem, is_certain=False)
        elif (value := macro.body.replace(" ", "")) != "n" or query.guard:
            yield setting_of(macro.name, value, macro.location, query)._replace(is_certain=macro.is_certain)


def _macros(lookup: Lookup, index: Index, query: Query) -> Iterator[Setting | Gap]:
    if "builds" in lookup.options:  # That needs an env, which only a stack of files or a build has.
        if index.build and (place := index.build.shows(lookup.options["builds"])):
            yield Setting(index.build.name, index.build.name, place)
        return
    if found := at_most(macros_named(query.names, index), query):
        from rfcheck.bindings.readers import define

        yield from define.settings_of(found, index, query)
        if not query.is_switch:
            yield from define.undone(index, query)


def _scripts(lookup: Lookup, index: Index, query: Query) -> Iterator[Setting]:
    """Each name is a regex for a command, with a group for its value."""
    for regex in lookup.names:
        for match in index.matches(Sign(lookup.keys.texts_of("with"), regex), in_code=True):
            if not index.ignores(match.source.path, *re.findall(r"\w+", match.text)):
                place = locate_offset(match.source, match.start, match.end)
                yield Setting(lookup.names[0], match.value, place, number_in(match.value))
