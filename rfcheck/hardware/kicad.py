"""The symbols of a KiCad schematic, as parts."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from rfcheck.errors import Location, invalid
from rfcheck.hardware.parts import Field, Part, part_of, plain, role_of
from rfcheck.hardware.sexpr import Form, Text, outermost
from rfcheck.tree.base import Unreadable, beside
from rfcheck.tree.text import File

OLD_FORMAT = "EESchema Schematic File"
_MOST_SHEETS = 2000
_OLD_SYMBOL = re.compile(r"^\$Comp\nL (\S+) .*\n(?:(?!\$).*\n)*+", re.MULTILINE)
_OLD_FIELD = re.compile(r'^F (\d+) "((?:[^"\\\n]|\\.)*+)"(?:.* "(.+)"$)?', re.MULTILINE)

Fields = dict[str, Field]
"""The fields of a symbol, by name."""


class Instance(NamedTuple):
    """A symbol in one use of its sheet."""

    project: str
    path: str
    """The ids of the sheets that lead to it."""
    designator: str
    variants: tuple[Fields, ...] = ()
    """The fields that each variant of the board replaces."""


class Symbol(NamedTuple):
    uuid: str
    unit: str
    designator: str
    location: Location
    fields: Fields
    instances: tuple[Instance, ...]


class Subsheet(NamedTuple):
    uuid: str
    path: str
    location: Location
    left_out: Field | None


class Schematic(NamedTuple):
    """The contents of one schematic file."""

    uuid: str
    symbols: list[Symbol]
    sheets: list[Subsheet]
    annotations: dict[str, tuple[str, Fields]]
    """The designator and value of every instance, by its path. KiCad 6 keeps them in the top sheet."""


@lru_cache(maxsize=64)
def schematic(layer: File) -> Schematic:
    if layer.text.startswith(OLD_FORMAT):
        return Schematic("", list(_old_symbols(layer)), [], {})
    root = outermost(*layer)
    if root is None or root.name != "kicad_sch":
        raise invalid(
            f"{layer.path} is not a KiCad schematic", Location(layer.path), "name a .kicad_sch file"
        )
    if conflict := re.search(r"^<{7} ", layer.text, re.MULTILINE):
        raise invalid("the file has a merge conflict", root.source.locate(conflict.start()), "resolve it")
    found = Schematic("", [], [], {})
    # The symbols under `lib_symbols` are drawings, and lie one level deeper.
    for form in root.lists("uuid", "symbol", "sheet", "symbol_instances"):
        if form.name == "uuid":
            found = found._replace(uuid=form.value())
        elif form.name == "symbol":
            found.symbols.append(_symbol(form))
        elif form.name == "sheet":
            found.sheets.extend(_subsheet(form))
        else:
            for entry in form.lists("path"):
                value = {one.name: Field("value", one.value(), one.location) for one in entry.lists("value")}
                found.annotations[entry.value()] = entry.value("reference"), value
    return found


def own_parts(layer: File) -> list[Part]:
    """The parts of one file, without those of the sheets in it."""
    top = schematic(layer)
    return _merged(one for symbol in top.symbols for one in _listings(symbol, top, "", None))


def all_parts(layer: File, text_of: Callable[[str], str]) -> tuple[list[Part], set[str]]:
    """The parts of a file and of every sheet below it, and the paths of those files."""
    top, paths = schematic(layer), {layer.path}
    found: list[tuple[str, Part]] = []
    visits: list[tuple[Schematic, str, Field | None, tuple[str, ...]]] = [(top, "", None, (layer.path,))]
    for sheet, way, left_out, above in visits:  # It grows.
        found += (one for symbol in sheet.symbols for one in _listings(symbol, top, way, left_out))
        for inner in sheet.sheets:
            if inner.path in above or len(visits) > _MOST_SHEETS:
                message = f"a sheet holds itself, or there are more than {_MOST_SHEETS} of them"
                raise invalid(message, inner.location, "correct the sheet's file name")
            try:
                below = schematic(File(inner.path, text_of(inner.path)))
            except Unreadable as error:
                fix = "add the sheet to the repository, or name the sheet that holds the part in `from`"
                raise invalid(f"the sheet {inner.path} {error}", inner.location, fix) from None
            paths.add(inner.path)
            visits.append((below, f"{way}/{inner.uuid}", left_out or inner.left_out, (*above, inner.path)))
    return _merged(found), paths


def _symbol(form: Form) -> Symbol:
    fields: Fields = {}
    plain_values = {"uuid": "", "unit": "", "reference": ""}
    instances: list[Instance] = []
    for child in form.lists("lib_id", "unit", "uuid", "dnp", "property", "instances"):
        if child.name == "property":
            name, text = _property(child)
            if name.lower() == "reference":
                plain_values["reference"] = text
            else:
                key = name.lower()
                if key in fields:  # Two fields may differ in case alone.
                    key += "'"
                fields[key] = Field(role_of(name), text, child.location)
        elif child.name in ("lib_id", "dnp"):
            fields[f"({child.name})"] = _attribute(child)
        elif child.name == "instances":
            instances += (
                Instance(
                    name, path.value(), path.value("reference"), tuple(map(_variant, path.lists("variant")))
                )
                for project in child.lists("project")
                for name in [project.value()]
                for path in project.lists("path")
            )
        else:
            plain_values[child.name] = child.value()
    uuid, unit, designator = plain_values.values()
    return Symbol(uuid, unit, designator, form.location, fields, tuple(instances))


def _property(form: Form) -> tuple[str, str]:
    """The name and text of a property. KiCad 9 may put `private` before the name."""
    name, text = ["", "", *form.atoms()][-2:]
    return name, text.strip()


def _attribute(form: Form) -> Field:
    return Field("omit" if form.name == "dnp" else "symbol", form.value() or "yes", form.location)


def _variant(form: Form) -> Fields:
    fields = {f"({one.name})": _attribute(one) for one in form.lists("dnp")}
    for one in form.lists("field"):
        name, value = one.value("name"), next(one.lists("value"), one)
        fields[name.lower()] = Field(role_of(name), value.value().strip(), value.location)
    return fields


def _subsheet(form: Form) -> Iterator[Subsheet]:
    left_out = next((_attribute(one) for one in form.lists("dnp") if one.value() != "no"), None)
    for child in form.lists("property"):
        name, text = _property(child)
        # KiCad 6 wrote the name in the user's language, and gave it the id 1.
        if name.lower().replace(" ", "") == "sheetfile" or child.value("id") == "1":
            path = beside(form.source.path, text.removeprefix("${KIPRJMOD}/"))
            yield Subsheet(form.value("uuid"), path, child.location, left_out)


def _listings(symbol: Symbol, top: Schematic, way: str, left_out: Field | None) -> Iterator[tuple[str, Part]]:
    """The parts that a symbol stands for in one use of its sheet, each with its unit."""
    instances = [one for one in symbol.instances if one.path == f"/{top.uuid}{way}"]
    if annotation := top.annotations.get(f"{way}/{symbol.uuid}"):
        designator, fields = annotation
        is_same = all(own.text == one.text for one in fields.values() if (own := symbol.fields.get("value")))
        instances = [Instance("", "", designator, () if is_same else (fields,))]
    if not instances:
        # Without the top sheet, every use counts. What was pasted from another project keeps stale ones.
        projects = {one.project for one in symbol.instances if one.designator == symbol.designator}
        instances = [one for one in symbol.instances if one.project in projects or not projects]
        instances += [] if projects else [Instance("", "", symbol.designator)]
    for instance in (one for one in instances if not one.designator.startswith("#")):
        for variant in ({}, *instance.variants):
            known = symbol.fields | variant
            listed = [_expanded(field, known) for field in known.values()] + ([left_out] if left_out else [])
            yield (
                symbol.unit,
                part_of(plain(instance.designator).upper(), symbol.location, listed, symbol.uuid),
            )


def _expanded(field: Field, fields: Fields) -> Field:
    if "${" not in field.text:
        return field
    text = re.sub(
        r"\$\{([^{}]*)\}", lambda m: own.text if (own := fields.get(m[1].lower())) else m[0], field.text
    )
    flaw = "holds a text variable, which is set outside the schematic" if "${" in text else ""
    return field._replace(text=text, flaw=flaw)


def _merged(listings: Iterable[tuple[str, Part]]) -> list[Part]:
    """The parts, with the units of one symbol joined into one part if they agree on its value."""
    parts: list[Part] = []
    units: dict[object, tuple[int, set[str]]] = {}
    for unit, part in sorted(dict.fromkeys(listings), key=lambda listing: listing[0]):
        key = part.designator, part.fitted, tuple(plain(field.text) for field in part.having("value"))
        if key in units and unit not in units[key][1]:
            n, seen = units[key]
            seen.add(unit)
            known = {field[:2] for field in parts[n].fields}
            parts[n] = parts[n]._replace(
                fields=(*parts[n].fields, *(f for f in part.fields if f[:2] not in known)),
                extras=(*parts[n].extras, *part.extras),
            )
        else:
            units[key] = len(parts), {unit}
            parts.append(part)
    return parts


def _old_symbols(layer: File) -> Iterator[Symbol]:
    """The symbols of a KiCad 5 file, enough to tell what changed. Sheets and instances are not followed."""
    source = Text(*layer)
    for symbol in _OLD_SYMBOL.finditer(layer.text):
        place = source.locate(symbol.start())
        fields = {"(lib_id)": Field("symbol", symbol[1], place)}
        for match in _OLD_FIELD.finditer(layer.text, *symbol.span()):
            name = {"0": "reference", "1": "value", "2": "footprint"}.get(match[1], match[3] or "")
            at = source.locate(match.start(), layer.text[match.start() : match.end(2) + 1][:200])
            fields[name.lower()] = Field(role_of(name), match[2].strip(), at)
        unit = re.search(r"^U (\d+)", symbol[0], re.MULTILINE)
        if reference := fields.pop("reference", None):
            yield Symbol("", unit[1] if unit else "", reference.text, place, fields, ())
