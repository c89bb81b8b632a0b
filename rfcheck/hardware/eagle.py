"""The parts of an Eagle schematic. From version 6 on, that is XML which holds its own libraries."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from xml.parsers import expat

from rfcheck.errors import Location, invalid, quoted
from rfcheck.hardware.parts import Design, Field, Part, part_of, plain, role_of, says
from rfcheck.tree.text import File

_MOST_PARTS = 100_000
_RESAVE = "restore the file, or open and save it in Eagle"
_DOCTYPE = re.compile(r"""<!DOCTYPE\s+eagle\s+SYSTEM\s+(?:"[^"<>]*"|'[^'<>]*')\s*>""")
_CONTROL = re.compile(r"[\x01-\x08\x0b\x0c\x0e-\x1f]")
_DRAWINGS = ("layers", "packages", "packages3d", "symbols", "gates", "connects", "plain", "instances", "nets")


@dataclass(eq=False)
class Element:
    tag: str
    attributes: dict[str, str]
    location: Location
    children: list["Element"] = field(default_factory=list)
    text: str = ""

    def get(self, name: str) -> str:
        return self.attributes.get(name, "").strip()

    def all(self, path: str) -> list["Element"]:
        """The elements at the end of a path such as `parts/part`."""
        found = [self]
        for tag in path.split("/"):
            found = [child for one in found for child in one.children if child.tag == tag]
        return found

    def named(self, path: str, name: str) -> "Element | None":
        return next((one for one in self.all(path) if one.get("name") == name), None)


DeviceSets = dict[tuple[str, str, str], Element]
"""Each device set, by its library's name and URN, and its own name."""


def is_eagle(text: str) -> bool:
    return text.lstrip().startswith("<") and bool(re.search(r"<(?:!DOCTYPE\s+)?eagle\b", text[:4000]))


def design(layer: File, assembly: str | None = None) -> Design:
    """The parts in one assembly variant, where "" is the default. With None, those of all."""
    top = _schematic(layer)
    sets = {
        (library.get("name"), urn, one.get("name")): one
        for library in top.all("libraries/library")
        for one in library.all("devicesets/deviceset")
        for urn in [library.get("urn")]
    }
    parts = []
    for part, designator, picked in _placed(top):
        variants = {one.get("name"): one for one in part.all("variant")}
        names = ["", *variants] if assembly is None else [assembly]
        if picked:
            parts.append(_listing(part, designator, variants.get(picked), sets))
            continue
        if picked is not None:  # The board's variant need not reach into a module, so the default counts too.
            names = list(dict.fromkeys(["", *names]))
        parts += (_listing(part, designator, variants.get(n), sets)._replace(assembly=n) for n in names)
    return Design(parts, {layer.path}, _variant_names(top))


def _variant_names(circuit: Element) -> set[str]:
    named = (*circuit.all("variantdefs/variantdef"), *circuit.all("parts/part/variant"))
    return {one.get("name") for one in named} - {""}


def _placed(top: Element) -> Iterator[tuple[Element, str, str | None]]:
    """Each part in each use of its module, with its name on the board and the variant that the use picks.

    That variant is empty if the use picks none, and None for a part that lies in no module.
    """
    modules = {one.get("name"): one for one in top.all("modules/module")}
    visits: list[tuple[Element, str, int, str | None, tuple[Element, ...]]] = [(top, "", 0, None, ())]
    count = 0
    for circuit, prefix, offset, picked, above in visits:  # It grows.
        for part in circuit.all("parts/part"):
            # With an offset of 100, R1 is R101 on the board. Without one, it is INSTANCE:R1.
            numbered = re.fullmatch(r"(\D*)(\d{1,9})", part.get("name")) if offset else None
            name = f"{numbered[1]}{int(numbered[2]) + offset}" if numbered else prefix + part.get("name")
            yield part, plain(name).upper(), picked
        for use in circuit.all("sheets/sheet/moduleinsts/moduleinst"):
            if (module := modules.get(use.get("module"))) is None:
                raise invalid(f"there is no module {quoted(use.get('module'))}", use.location, _RESAVE)
            count += 1 + len(module.all("parts/part"))
            if module in above or count > _MOST_PARTS:
                message = f"a module holds itself, or the modules come to more than {_MOST_PARTS} parts"
                raise invalid(message, use.location, _RESAVE)
            shift = int(use.get("offset")) if not above and re.fullmatch(r"\d{1,9}", use.get("offset")) else 0
            variant = use.get("modulevariant") if use.get("modulevariant") in _variant_names(module) else ""
            visits.append((module, f"{prefix}{use.get('name')}:", shift, variant, (*above, module)))


def _listing(part: Element, designator: str, variant: Element | None, sets: DeviceSets) -> Part:
    def source(key: str) -> Element:
        return variant if variant and key in variant.attributes else part

    technology, value = source("technology").get("technology"), source("value").get("value")
    name = _device_name(part.get("deviceset"), technology, part.get("device"))
    is_swapped = technology != part.get("technology")
    fields: list[Field] = []
    # Eagle shows the device's name where there is no value. A value may stay when the device is replaced.
    if has_value := bool(value) and plain(value) != plain(name):
        fields.append(Field("value", value, source("value").location, overrides=value != part.get("value")))
    role = "code" if has_value else "value"
    fields.append(Field(role, name, source("technology").location, overrides=is_swapped))
    if source("populate").get("populate") == "no":
        fields.append(Field("omit", "yes", source("populate").location))
    attributes: list[Element] = []
    if device_set := _device_set(part, sets):
        fields += _title(device_set)
        if device := device_set.named("devices/device", part.get("device")):
            package = device.get("package")
            fields.append(Field("footprint" if package else "excluded", package or "yes", device.location))
            own = device.named("technologies/technology", technology)
            attributes += own.all("attribute") if own else []
    attributes += part.all("attribute")
    by_name = {one.get("name").upper(): one for one in attributes if "value" in one.attributes}
    for key, one in by_name.items():
        is_excluded = key == "BOM" and says("excluded", one.get("value"))
        role, text = ("excluded", "yes") if is_excluded else (role_of(key), one.get("value"))
        fields.append(Field(role, text, one.location, overrides=is_swapped and one not in part.children))
    if has_value and not is_swapped and not any(one.role in ("number", "code") for one in fields[2:]):
        # One device often serves for many parts, which only their values tell apart.
        fields[0] = fields[0]._replace(overrides=True)
    return part_of(designator, part.location, fields)


def _device_set(part: Element, sets: DeviceSets) -> Element | None:
    library, name = part.get("library"), part.get("deviceset")
    exact = sets.get((library, part.get("library_urn"), name))
    return exact or next((one for key, one in sets.items() if (key[0], key[2]) == (library, name)), None)


def _device_name(device_set: str, technology: str, device: str) -> str:
    """In the name of a set, `*` stands for the technology and `?` for the device. Otherwise they follow."""
    name = device_set + ("" if "*" in device_set else "*") + ("" if "?" in device_set else "?")
    return name.replace("*", technology).replace("?", device)


def _title(device_set: Element) -> Iterator[Field]:
    """The first line of a set's description. The rest is often a data sheet, which mentions anything."""
    for one in device_set.all("description")[:1]:
        lines = (line.strip() for line in re.split(r"<[^<>]*>|\n", one.text[:1000]))
        yield Field("description", next(filter(None, lines), "")[:80], one.location)


@lru_cache(maxsize=8)
def _schematic(layer: File) -> Element:
    for found in _parsed(layer).all("eagle/drawing/schematic"):
        return found
    fix = "name the schematic, and not a board or a library"
    raise invalid(f"{layer.path} is an Eagle file, and no schematic", Location(layer.path), fix)


def _parsed(layer: File) -> Element:
    """The elements, less the drawings. No DTD is read, so no entity but XML's own can be used."""
    # With the usual DOCTYPE in place, expat would drop an unknown entity without a word.
    text = _DOCTYPE.sub(lambda match: re.sub(r"[^\n]", " ", match[0]), layer.text, count=1)
    lines, parser = text.split("\n"), expat.ParserCreate("utf-8")
    root = Element("", {}, Location(layer.path))
    open_elements: list[Element | None] = [root]

    def here() -> Location:
        line, column = parser.CurrentLineNumber, parser.CurrentColumnNumber
        tag, end, _ = lines[min(line, len(lines)) - 1][column : column + 200].partition(">")
        return Location(layer.path, line, column + 1, tag + end)

    def start(tag: str, attributes: dict[str, str]) -> None:
        parent, element = open_elements[-1], None
        if parent and tag not in _DRAWINGS:
            parent.children.append(element := Element(tag, attributes, here()))
        open_elements.append(element)

    def characters(data: str) -> None:
        if (element := open_elements[-1]) and element.tag == "description" and len(element.text) < 1000:
            element.text += data

    def refuse(*_: object) -> None:
        raise invalid("the schematic has a DTD of its own, which is never read", here(), _RESAVE)

    parser.StartElementHandler, parser.EndElementHandler = start, lambda _: open_elements.pop()
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = characters, refuse
    try:
        parser.Parse(_CONTROL.sub(" ", text).encode(errors="replace"), True)
    except expat.ExpatError as error:
        place = Location(layer.path, error.lineno, error.offset + 1)
        raise invalid(f"the schematic is damaged: {expat.ErrorString(error.code)}", place, _RESAVE) from None
    return root
