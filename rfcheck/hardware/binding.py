"""A binding to a part in a schematic or a bill of materials, whose `map` says what each name stands for."""

import json
import posixpath
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

from rfcheck.bindings.layers import alternatives
from rfcheck.bindings.setting import unresolved
from rfcheck.bindings.spec import Quantity, Read
from rfcheck.errors import InputError, Location, invalid, quoted
from rfcheck.hardware import eagle, kicad, schematics
from rfcheck.hardware.parts import NAMES, Design, Field, Part, choices, designators, plain, says
from rfcheck.model.device import Binding, Layer, Seen, Value
from rfcheck.parse import quantities
from rfcheck.parse.blanks import BLANK, refusal
from rfcheck.parse.document import Node
from rfcheck.parse.numbers import Refused
from rfcheck.tree.base import Tree, is_glob
from rfcheck.tree.text import File

NOT_FITTED = "not fitted"
_KEYS = ("from", "part", "map", "assembly")
"""The last is the declaration's, which is handed down to each binding."""

Table = dict[str, Quantity]


def resolve_part(node: Node, read: Read, worst: int, tree: Tree) -> Value:
    """The worst figure of a part, over all its listings and mapped names. No file overrides another."""
    designator, table = _designator(node), _table(node, read)
    entries = [(entry, list(filter(None, alternatives(entry, tree)))) for entry in node["from"].items]
    layers = list(dict.fromkeys(layer for _, own in entries for layer in own))
    if not layers:
        message = f"no file matches {quoted(node['from'].items[0].text)}"
        raise unresolved(message, node["from"].location, "check the pattern; it is relative to this file")
    assembly = node.text_of("assembly")
    try:
        boards, files = _boards(layers, tree, assembly)
    except InputError as error:
        raise InputError(*(problem._replace(id="binding-unresolved") for problem in error.problems)) from None
    parts = _listings(designator, boards, node["part"].location, table)
    # An antenna may be printed or external. An amplifier that is not there makes nothing worse.
    may_be_excluded = read is quantities.gain_dbi or worst > 0
    found = [seen for part in parts for seen in _looked_up(part, table, may_be_excluded)]
    chosen = max(found, key=lambda seen: worst * seen.number)
    for other in found if worst == 0 else []:
        if other.number != chosen.number:
            message = f"the value is {other.text} here and {chosen.text} at {chosen.location}"
            fix = "beside a radiated figure neither is the worst case: bind one, or state `power` instead"
            raise unresolved(message, other.location, fix)
    keys = {"part": designator, "map": {name: one.number for name, one in table.items()}}
    binding = Binding(
        declared_at=node.key_location,
        source=f"part {designator} in {', '.join(entry.text for entry, _ in entries)}",
        spec=json.dumps(
            keys | ({"assembly": plain(assembly), "worst": worst} if assembly else {}), sort_keys=True
        ),
        via=(node["assembly"].location,) if assembly else (),
        fallback=_remark(parts, table),
        layers=tuple(Layer(e.text, is_glob(e.text), tuple(one.path for one in own)) for e, own in entries),
        subject=f"part {designator}" + (f" of the assembly {assembly}" if assembly else ""),
        settings=tuple(sorted(set(found), key=lambda seen: (seen.location, seen.number))),
        files=frozenset(files),
        part=designator,
        part_names=frozenset(table),
    )
    return Value(chosen.number, chosen.text, chosen.location, binding)


def check_assembly(name: Node, bindings: Sequence[Node], tree: Tree) -> None:
    """Refuses the name of an assembly that none of the bound schematics has."""
    entries = [entry for node in bindings for entry in node.items_of("from")]
    try:
        layers = dict.fromkeys(layer for entry in entries for layer in alternatives(entry, tree) if layer)
        _boards(list(layers), tree, name.text)
    except InputError:
        return  # The binding reports it.
    designs = [schematics.design(one, tree, name.text) for one in layers if _is_readable_schematic(one)]
    if not designs:
        message = "`assembly` picks a variant of a schematic, and no value is bound to a part in one"
        raise invalid(message, name.key_location, "remove it, or bind a value to a schematic with `part`")
    known = [*sorted({one for design in designs for one in design.assemblies}), schematics.DEFAULT]
    if plain(name.text) not in map(plain, known):
        message = f"no bound schematic has the assembly {quoted(name.text)}"
        fix = f"use one of: {', '.join(dict.fromkeys(known))}"
        raise unresolved(message, name.location, fix)


def _is_readable_schematic(layer: File) -> bool:
    return schematics.is_kicad(layer) or eagle.is_eagle(layer.text)


def _designator(node: Node) -> str:
    for key, child in node.fields.items():
        if key not in _KEYS:
            raise invalid(f"`{key}` has no meaning beside `part`", child.key_location, "remove it")
    for key, fix in (
        ("from", "name the schematic or the bill of materials"),
        ("map", "give the figure for each part that may be fitted, like `map: {CHIP-2400: 0.5 dBi}`"),
    ):
        if not node.get(key):
            raise invalid(f"`part` needs `{key}`", node["part"].key_location, fix)
    text = plain(node["part"].text).upper()
    # Eagle names a part in a module as in `RF1:AE1`.
    named = [text] if re.fullmatch(r"[^\s,:]+(?::[^\s,:]+)+", text) else designators(text)
    if len(named) != 1:
        raise invalid("`part` takes one designator", node["part"].location, "name one, like `part: AE1`")
    return named[0]


def _table(node: Node, read: Read) -> Table:
    table: Table = {}
    for name, entry in node.fields_of("map").items():
        if plain(name) in table:
            raise invalid(f"{quoted(name)} is in `map` twice", entry.key_location, "keep only one")
        try:
            table[plain(name)] = Quantity(read(entry.text), entry.text)
        except Refused as error:
            if entry.text == BLANK:
                message = f"the figure for {quoted(name)} is still to be filled in"
                raise invalid(
                    message, entry.location, "give it from the part's data sheet, with its unit"
                ) from None
            raise InputError(refusal(entry, error)) from None
    return table


def _boards(layers: Sequence[File], tree: Tree, assembly: str) -> tuple[dict[str, list[Part]], set[str]]:
    """The parts of each board, by its first file, and every file that was read.

    A board is a bill of materials, an Eagle schematic, or the KiCad schematics that are named in one folder.
    """
    boards: dict[str, list[Part]] = defaultdict(list)
    tops: dict[str, Design] = {}
    for layer in layers:
        if layer.text.startswith(kicad.OLD_FORMAT):
            fix = "open and save it in KiCad 6 or later, or bind a bill of materials"
            raise invalid(f"{layer.path} is a schematic of KiCad 5 or older", Location(layer.path), fix)
        if why := schematics.why_foreign(layer):
            fix = "bind a bill of materials, or a schematic of KiCad 6 or Eagle 6 or later"
            raise invalid(f"{layer.path} {why}", Location(layer.path), fix)
        if eagle.is_eagle(layer.text):
            boards[layer.path] = schematics.design(layer, tree, assembly).parts
        elif schematics.is_kicad(layer):
            tops[layer.path] = schematics.design(layer, tree, assembly)
        else:
            boards[layer.path] = _bill(layer, tree)
    firsts: dict[str, str] = {}
    for path, design in tops.items():
        # A sheet is read through the one above it, which knows its designators.
        if not any(path in one.files for other, one in tops.items() if other != path):
            boards[firsts.setdefault(posixpath.dirname(path), path)] += design.parts
    return boards, set(boards).union(*(one.files for one in tops.values()))


def _bill(layer: File, tree: Tree) -> list[Part]:
    from rfcheck.hardware.bom import bom_parts

    parts = bom_parts(tree.read(layer.path), layer.path)
    if parts is None:
        message = f"{layer.path} is neither a KiCad or Eagle schematic nor a bill of materials"
        fix = (
            "a bill of materials needs a column `Designator` or `Reference`, and one such as `Value` or `MPN`"
        )
        raise invalid(message, Location(layer.path), fix)
    return parts


def _listings(designator: str, boards: dict[str, list[Part]], at: Location, table: Table) -> list[Part]:
    found = {path: [p for p in parts if p.designator == designator] for path, parts in boards.items()}
    is_known = any(found.values())
    for path in (path for path, parts in found.items() if not parts):
        if not (is_known and NOT_FITTED in table):
            from rfcheck.hardware.suspects import kind_of

            likely = [p.designator for p in boards[path] if p.designator and kind_of(p)]
            fix = "check the designator"
            if likely:
                fix += f"; the file has {', '.join(sorted(set(likely))[:6])}"
            if is_known:
                fix = (
                    f"leave the file out of `from` or, if its board goes without, add `{NOT_FITTED}` to `map`"
                )
            raise unresolved(f"{path} has no part {quoted(designator)}", at, fix)
        # A bill of materials often leaves out what is not fitted.
        found[path] = [Part(designator, Location(path), (), False)]
    return [part for parts in found.values() for part in parts]


def _looked_up(part: Part, table: Table, may_be_excluded: bool) -> Iterator[Seen]:
    def seen(name: str, location: Location) -> Seen:
        return Seen(part.designator, *table[plain(name)], location, ())

    if not part.fitted or (part.excluded_at and (NOT_FITTED in table or not may_be_excluded)):
        place = part.left_out_at or part.excluded_at or part.location
        if NOT_FITTED not in table:
            state = {
                False: "is not fitted",
                None: "may not be fitted",
                True: "is kept off the board or the bill of materials, so it may not be fitted",
            }[part.fitted]
            fix = f"bind the part that is used in its place, or add `{NOT_FITTED}` to `map` with its figure"
            if part.assembly:
                state += f" in the assembly {quoted(part.assembly)}"
                fix += "; or name the product's own variant with `assembly`"
            raise unresolved(f"{part.designator} {state}", place, fix)
        yield seen(NOT_FITTED, place)
    if part.fitted is not False:
        yield from (seen(name, field.location) for name, field in _mapped_names(part, table))
        yield from (seen(name, field.location) for name, field in _mentioned(part, table))


def _mapped_names(part: Part, table: Table) -> list[tuple[str, Field]]:
    """The part's names that the map has. One is enough, but each of several alternatives needs its own."""
    fields = part.having(*NAMES)
    for field in (field for field in fields if field.flaw):
        message = f"a name of {part.designator} {field.flaw}"
        raise unresolved(message, field.location, "write the name itself, as text")
    names = [(name, field) for field in fields for name in _names_in(field, table)]
    mapped = [(name, field) for name, field in names if plain(name) in table]
    if not any(field.role != "alternative" for _, field in mapped):
        own = [(name, field) for name, field in names if field.role != "alternative"]
        if not own:
            raise unresolved(
                f"{part.designator} has no value and no part number", part.location, "give it one"
            )
        texts = ", ".join(list(dict.fromkeys(quoted(name) for name, _ in own))[:6])
        name, field = next((one for one in own if one[1].role == "number"), own[0])
        raise unresolved(f"`map` lacks {part.designator}, which is {texts}", field.location, _add(name))
    if all(field.role == "value" and says("generic", name) for name, field in mapped):
        for name, field in (one for one in names if one[1].role in ("number", "code")):
            message = f"`map` lacks {quoted(name)}, and {quoted(mapped[0][0])} could be any such part"
            raise unresolved(message, field.location, _add(name))
    newer = [(name, field) for name, field in names if field.overrides and not says("generic", name)]
    if newer and not any(field.overrides for _, field in mapped):
        name, field = newer[0]
        message = f"`map` lacks {quoted(name)}, which may take the place of {quoted(mapped[0][0])}"
        raise unresolved(message, field.location, _add(name))
    for name, field in names:
        in_list = len(_names_in(field, table)) > 1 and (
            field.role == "number" or any(field is f for _, f in mapped)
        )
        is_choice = field.role == "alternative" or in_list
        if is_choice and plain(name) not in table:
            message = f"{part.designator} may also be {quoted(name)}, which `map` lacks"
            raise unresolved(message, field.location, _add(name))
    return mapped


def _mentioned(part: Part, table: Table) -> Iterator[tuple[str, Field]]:
    """The map's names that appear in a note, under a heading of no known role, or inside a longer field."""
    names = sorted(table.keys() - {NOT_FITTED}, key=len, reverse=True)
    word = re.compile(rf"(?<![\w.-])(?:{'|'.join(map(re.escape, names))})(?![\w-]|\.\w)")
    for field in (*part.having(*NAMES), *part.extras) if names else ():
        found = word.findall(plain(field.text)) if "://" not in field.text else []
        yield from ((name, field) for name in found if not says("generic", name))


def _names_in(field: Field, names: Collection[str]) -> list[str]:
    return [field.text] if plain(field.text) in names else choices(field.text)


def _add(name: str) -> str:
    return f"add {quoted(name)} to `map`, with the figure from its data sheet"


def unmapped_numbers(part: Part, names: Collection[str]) -> list[str]:
    """The maker's numbers that a map lacks."""
    numbers = [name for field in part.having("number") for name in _names_in(field, names)]
    return [name for name in numbers if plain(name) not in names] if part.fitted is not False else []


def _remark(parts: list[Part], table: Table) -> str:
    for part in parts:
        for name in unmapped_numbers(part, table):
            return f"The part number {quoted(name)} of {part.designator} is not in `map`."
    return ""
