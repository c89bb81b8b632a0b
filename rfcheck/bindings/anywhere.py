"""What a lookup finds in all of a product's sources, with no file laid over another."""

import re
from collections.abc import Iterator

from rfcheck.bindings.readers import reader
from rfcheck.bindings.readers.kconfig import setting_of
from rfcheck.bindings.setting import Gap, Query, Reading, Setting, at_most, number_in
from rfcheck.bindings.spec import Lookup
from rfcheck.errors import InputError, Location
from rfcheck.source.excerpts import locate, locate_offset
from rfcheck.source.facts import language_in, source_of
from rfcheck.source.sources import Files, definitions, name_pattern
from rfcheck.values import search
from rfcheck.values.rule import CODE_READERS

_LANGUAGES = {
    "devicetree": ("devicetree",),
    "key": ("yaml", "javascript", "lines"),
    "sysconfig": ("javascript",),
    "uci": ("lines",),
}


def sign_of(lookup: Lookup) -> str:
    """A pattern that some file holds if the lookup finds anything."""
    if lookup.reader in CODE_READERS:
        return search.sign_of(lookup.rule)
    if lookup.reader == "script":
        return "|".join(lookup.names)
    return _file_sign(lookup, lookup.names) if lookup.reader in _LANGUAGES else name_pattern(lookup.names)


def _file_sign(lookup: Lookup, names: tuple[str, ...]) -> str:
    """A UCI section or a switch counts also where the value is missing, since that leaves a gap."""
    if lookup.reader == "uci":
        return name_pattern(name.partition(".")[0] for name in names)
    return _last_names((*names, lookup.options["when"]) if "when" in lookup.options else names)


def _last_names(paths: tuple[str, ...]) -> str:
    return name_pattern(re.split(r"[.\]]", path.removesuffix("[*]"))[-1].strip('"') for path in paths)


def everywhere(lookup: Lookup, files: Files, query: Query) -> Reading:
    if lookup.reader in CODE_READERS:
        if not any(search.files_for(lookup.rule, name, files) for name in lookup.names):
            return []
        from rfcheck.bindings.call import read

        return at_most(read(lookup.rule, files), query)
    by_name = {"kconfig": _kconfig, "define": _macros, "platformio": _macros, "script": _scripts}
    return at_most(by_name.get(lookup.reader, _each_file)(lookup, files, query), query)


def _each_file(lookup: Lookup, files: Files, query: Query) -> Reading:
    reading: Reading = []
    for layer in lookup.own(files.holding(_file_sign(lookup, query.names))):
        language = language_in(layer)
        is_data = lookup.reader != "key" or language != "lines" or layer.path.endswith(".toml")
        if lookup.reader == "sysconfig":  # Any other script may have a `txPower` of its own.
            is_data = ".syscfg" in layer.path
        names = (name.rpartition(".")[2] for name in query.names)
        if language in _LANGUAGES[lookup.reader] and is_data and not files.ignores(layer.path, *names):
            try:
                reading += reader(lookup.reader)([layer], query)
            except InputError as error:
                if language != "javascript" or ".json" in layer.path:
                    at = error.problems[0].location or Location(layer.path)
                    reading.append(Setting("", "", at, problem=error.problems[0].message))
    return reading


def _kconfig(lookup: Lookup, files: Files, query: Query) -> Iterator[Setting]:
    names = [f"CONFIG_{name.removeprefix('CONFIG_')}" for name in query.names]
    lines = set()
    for placed in definitions(files, names):
        value, place = "".join(placed.item.tokens), locate(placed)
        lines.add((place.path, place.line))
        if value != "n" or query.guard:
            yield setting_of(placed.item.name, value, place, query)
    # A Kconfig file has more ways to set a symbol, such as `select` and `def_int`.
    for layer in files.holding(name_pattern(names)):
        if "kconfig" in layer.path.rpartition("/")[2].lower().split("."):
            for item in reader("kconfig")([layer], query):
                if isinstance(item, Setting) and (layer.path, item.location.line) not in lines:
                    words = re.findall(r"\w+", item.location.excerpt)
                    if not files.ignores(layer.path, item.symbol, *(f"CONFIG_{word}" for word in words)):
                        yield item


def _macros(lookup: Lookup, files: Files, query: Query) -> Iterator[Setting | Gap]:
    if "builds" in lookup.options:  # That needs an env, which only a stack of files has.
        return
    found = at_most(definitions(files, query.names), query)
    if query.guard or lookup.means:
        for placed in found:
            text = "".join(placed.item.tokens).strip("()") or "y"
            yield Setting(placed.item.name, text, locate(placed), number_in(text))
    elif found:
        from rfcheck.bindings.call import read_macros

        yield from read_macros(lookup.rule, files, found)
        for layer in files.holding(name_pattern(query.names)):
            if language_in(layer) == "c" and "undef" in layer.text:
                yield from (
                    gap for gap in reader("define")([layer], query) if isinstance(gap, Gap) and gap.undoes
                )


def _scripts(lookup: Lookup, files: Files, query: Query) -> Iterator[Setting]:
    """Each name is a regex for a command, with a group for its value."""
    for layer in files.holding(sign_of(lookup)):
        source = source_of(layer)
        for match in (match for name in lookup.names for match in re.finditer(name, source.code)):
            if not files.ignores(layer.path, *re.findall(r"\w+", match[0])):
                place = locate_offset(source, *match.span(1))
                yield Setting(lookup.names[0], match[1], place, number_in(match[1]))
