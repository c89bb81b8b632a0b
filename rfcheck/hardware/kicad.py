"""The symbols of a KiCad schematic, as parts."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from rfcheck.errors import InputError, Location, invalid
from rfcheck.hardware import rule_areas
from rfcheck.hardware.parts import Design, Field, Part, part_of, plain, role_of
from rfcheck.hardware.sexpr import Form, Text, outermost
from rfcheck.tree.base import Unreadable, beside
from rfcheck.tree.text import File

OLD_FORMAT = "EESchema Schematic File"
_MOST_SHEETS = 2000
_FLAGS = ("dnp", "on_board", "in_bom")
_INVERTED_IN_BOM = range(20250922, 20260306)
"""The versions of the format in which a variant's `(in_bom yes)` meant the opposite."""
_OLD_SYMBOL = re.compile(r"^\$Comp\nL (\S+) .*\n(?:(?!\$).*\n)*+", re.MULTILINE)
_OLD_FIELD = re.compile(r'^F (\d+) "((?:[^"\\\n]|\\.)*+)"(?:.* "(.+)"$)?', re.MULTILINE)

Fields = dict[str, Field]
"""The fields of a symbol, by name."""


class Instance(NamedTuple):
    """A symbol or a sheet, in one use of the sheet that it lies on."""

    project: str
    path: str
    """The ids of the sheets that lead to it."""
    designator: str
    variants: dict[str, Fields]
    """The fields that each variant of the board replaces, by its name."""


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
    flags: Fields
    """What may leave the sheet out."""
    instances: tuple[Instance, ...]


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
    forms = list(
        root.lists("version", "uuid", "lib_symbols", "symbol", "sheet", "rule_area", "symbol_instances")
    )
    version = next((form.value() for form in forms if form.name == "version"), "")
    is_inverted = bool(re.fullmatch(r"\d{8}", version)) and int(version) in _INVERTED_IN_BOM
    flags_by_areas = _area_flags(forms)
    for form in forms:
        if form.name == "uuid":
            found = found._replace(uuid=form.value())
        elif form.name == "symbol":
            symbol = _symbol(form, is_inverted)
            found.symbols.append(symbol._replace(fields=symbol.fields | flags_by_areas(form)))
        elif form.name == "sheet":
            found.sheets.extend(_subsheet(form, flags_by_areas(form), is_inverted))
        elif form.name == "symbol_instances":
            for entry in form.lists("path"):
                value = {one.name: Field("value", one.value(), one.location) for one in entry.lists("value")}
                found.annotations[entry.value()] = entry.value("reference"), value
    return found


def is_top(layer: File) -> bool:
    """Whether the symbols of a file show that no other sheet uses it."""
    paths = [one.path for symbol in schematic(layer).symbols for one in symbol.instances]
    return bool(paths) and all(path.count("/") == 1 for path in paths)


def own_parts(layer: File) -> list[Part]:
    """The parts of one file, without those of the sheets in it."""
    top = schematic(layer)
    parts = _merged(one for symbol in top.symbols for one in _listings(symbol, top, (), None))
    return (
        [part._replace(is_bindable=False) for part in parts] if layer.text.startswith(OLD_FORMAT) else parts
    )


def design(
    layer: File, text_of: Callable[[str], str], assembly: str | None = None, route: Sequence[Subsheet] = ()
) -> Design:
    """The parts of a file and of every sheet below it; with a `route`, of the sheet that it leads to.

    They are those of one assembly variant, where "" is the default. With None, they are those of all.
    """
    top, paths = schematic(layer), set[str]()
    found: list[tuple[str, Part]] = []
    visits = [tuple(route)]
    for way in visits:  # It grows.
        sheet = _opened(way[-1], text_of) if way else top
        above = [layer.path, *(one.path for one in way)]
        paths.add(above[-1])
        found += (one for symbol in sheet.symbols for one in _listings(symbol, top, way, assembly))
        for inner in sheet.sheets:
            if inner.path in above or len(visits) > _MOST_SHEETS:
                raise too_many_sheets(inner, _MOST_SHEETS)
            visits.append((*way, inner))
    return Design(_merged(found), paths, {part.assembly for _, part in found} - {""}, (layer.path,))


def too_many_sheets(sheet: Subsheet, most: int) -> InputError:
    message = f"a sheet holds itself, or there are more than {most} of them"
    return invalid(message, sheet.location, "correct the sheet's file name")


def _opened(sheet: Subsheet, text_of: Callable[[str], str]) -> Schematic:
    try:
        return schematic(File(sheet.path, text_of(sheet.path)))
    except Unreadable as error:
        fix = "add the sheet to the repository, or name the sheet that holds the part in `from`"
        raise invalid(f"the sheet {sheet.path} {error}", sheet.location, fix) from None


def _symbol(form: Form, is_inverted: bool) -> Symbol:
    fields: Fields = {}
    plain_values = {"uuid": "", "unit": "", "reference": ""}
    instances: list[Instance] = []
    for child in form.lists("lib_id", "unit", "uuid", "property", "instances", *_FLAGS):
        if child.name == "property":
            name, text = _property(child)
            if name.lower() == "reference":
                plain_values["reference"] = text
            else:
                key = name.lower()
                if key in fields:  # Two fields may differ in case alone.
                    key += "'"
                fields[key] = Field(role_of(name), text, child.location)
        elif child.name == "lib_id":
            fields["(lib_id)"] = Field("symbol", child.value(), child.location)
        elif child.name in _FLAGS:
            fields[f"({child.name})"] = _flag(child)
        elif child.name == "instances":
            instances += _instances(child, is_inverted)
        else:
            plain_values[child.name] = child.value()
    uuid, unit, designator = plain_values.values()
    return Symbol(uuid, unit, designator, form.location, fields, tuple(instances))


def _instances(form: Form, is_inverted: bool) -> Iterator[Instance]:
    for project in form.lists("project"):
        for path in project.lists("path"):
            variants = {one.value("name"): _variant(one, is_inverted) for one in path.lists("variant")}
            yield Instance(project.value(), path.value(), path.value("reference"), variants)


def _property(form: Form) -> tuple[str, str]:
    """The name and text of a property. KiCad 9 may put `private` before the name."""
    name, text = ["", "", *form.atoms()][-2:]
    return name, text.strip()


def _flag(form: Form, is_inverted: bool = False) -> Field:
    """One of `_FLAGS`, as a field that says "yes" if it leaves the part out of something."""
    if form.name == "dnp":
        return Field("omit", form.value() or "yes", form.location)
    is_excluded = (form.value() == "no") != (is_inverted and form.name == "in_bom")
    return Field("excluded", "yes" if is_excluded else "no", form.location)


def _flags(form: Form, is_inverted: bool = False) -> Fields:
    return {f"({one.name})": _flag(one, is_inverted) for one in form.lists(*_FLAGS)}


def _variant(form: Form, is_inverted: bool) -> Fields:
    fields = _flags(form, is_inverted)
    for one in form.lists("field"):
        name, value = one.value("name"), next(one.lists("value"), one)
        fields[name.lower()] = Field(role_of(name), value.value().strip(), value.location, overrides=True)
    for one in form.lists("symbol_override"):
        fields["(symbol_override)"] = Field("alternative", one.value().rpartition(":")[2], one.location)
    return fields


def _area_flags(forms: list[Form]) -> Callable[[Form], Fields]:
    """A function that gives the flags which a file's rule areas put on a symbol or a sheet."""
    areas = [
        (rule_areas.outline(form), flags)
        for form in forms
        if form.name == "rule_area" and (flags := [one for one in _flags(form).values() if one.text != "no"])
    ]
    libraries = [form for form in forms if form.name == "lib_symbols" and areas]
    drawings = {one.value(): one for library in libraries for one in library.lists("symbol")}

    def flags_of(item: Form) -> Fields:
        if not areas:
            return {}
        is_sheet = item.name == "sheet"
        extent = rule_areas.sheet_extent(item) if is_sheet else rule_areas.symbol_extent(item, drawings)
        found = [
            flag._replace(text="perhaps") if is_held is None and flag.role == "omit" else flag
            for polygon, flags in areas
            if (is_held := rule_areas.holds(polygon, extent)) is not False
            for flag in flags
        ]
        return {f"(area {n})": flag for n, flag in enumerate(found)}

    return flags_of


def _subsheet(form: Form, by_areas: Fields, is_inverted: bool) -> Iterator[Subsheet]:
    instances = tuple(one for child in form.lists("instances") for one in _instances(child, is_inverted))
    for child in form.lists("property"):
        name, text = _property(child)
        # KiCad 6 wrote the name in the user's language, and gave it the id 1.
        if name.lower().replace(" ", "") == "sheetfile" or child.value("id") == "1":
            path = beside(form.source.path, text.removeprefix("${KIPRJMOD}/"))
            yield Subsheet(form.value("uuid"), path, child.location, _flags(form) | by_areas, instances)


def sheet_flags(sheet: Subsheet, uses: Sequence[Instance], assembly: str) -> list[Field]:
    """What leaves a sheet out in one assembly. Where its uses disagree, it is perhaps left out."""
    states = [sheet.flags | use.variants.get(assembly, {}) for use in uses] or [sheet.flags]
    found = []
    for key in dict.fromkeys(key for state in states for key in state if key.startswith("(")):
        own = [state[key] for state in states if key in state and state[key].text != "no"]
        is_sure = len(own) == len(states)
        found += [one if is_sure or one.role != "omit" else one._replace(text="perhaps") for one in own[:1]]
    return found


def _uses(instances: Sequence[Instance], top: Schematic, way: Sequence[Subsheet]) -> list[Instance]:
    """The instances for one way down from a sheet, which need not be the top of its project."""
    ids = "".join(f"/{sheet.uuid}" for sheet in way)
    exact = [one for one in instances if one.path == f"/{top.uuid}{ids}"]
    return exact or [one for one in instances if ids and one.path.endswith(ids)]


def _listings(
    symbol: Symbol, top: Schematic, way: Sequence[Subsheet], assembly: str | None
) -> Iterator[tuple[str, Part]]:
    """The parts that a symbol stands for in one use of its sheet, each with its unit."""
    instances, versions = _uses(symbol.instances, top, way), [symbol.fields]
    if annotation := top.annotations.get("".join(f"/{one.uuid}" for one in way) + f"/{symbol.uuid}"):
        designator, fields = annotation
        instances = [Instance("", "", designator, {})]
        if any(own.text != one.text for one in fields.values() if (own := symbol.fields.get("value"))):
            versions.append(symbol.fields | fields)
    if not instances:
        # Without the top sheet, every use counts. What was pasted from another project keeps stale ones.
        projects = {one.project for one in symbol.instances if one.designator == symbol.designator}
        instances = [one for one in symbol.instances if one.project in projects or not projects]
        instances += [] if projects else [Instance("", "", symbol.designator, {})]
    sheets = [(one, _uses(one.instances, top, way[:n]) or one.instances) for n, one in enumerate(way)]
    above = [name for _, uses in sheets for use in uses for name in use.variants]
    for instance in (one for one in instances if not one.designator.startswith("#")):
        for name in dict.fromkeys(["", *instance.variants, *above]) if assembly is None else [assembly]:
            inherited = [flag for sheet, uses in sheets for flag in sheet_flags(sheet, uses, name)]
            for version in versions:
                known = version | instance.variants.get(name, {})
                listed = [_expanded(field, known) for field in known.values()] + inherited
                part = part_of(plain(instance.designator).upper(), symbol.location, listed, symbol.uuid)
                yield symbol.unit, part._replace(assembly=name)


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
        values = tuple(plain(field.text) for field in part.having("value"))
        key = part.designator, part.assembly, part.fitted, values
        if key in units and unit not in units[key][1]:
            n, seen = units[key]
            seen.add(unit)
            known = {field[:2] for field in parts[n].fields}
            parts[n] = parts[n]._replace(
                fields=(*parts[n].fields, *(f for f in part.fields if f[:2] not in known)),
                extras=(*parts[n].extras, *part.extras),
                excluded_at=parts[n].excluded_at or part.excluded_at,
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
