"""Small schematics and declarations that bind their parts. All names are made up."""

from tests.project import declaration

ANTENNAS = {"CHIP-2400": "0.5 dBi", "WHIP-2400": "5 dBi"}


def symbol(designator, value, *, lib="Lib:Part", unit=1, uuid=None, more="", at="10 10 0", **fields):
    """One line for the symbol, and one for each field."""
    named = {"Reference": designator, "Value": value, **fields}
    properties = "".join(f'\n  (property "{name}" "{text}" (at {at}))' for name, text in named.items())
    return f'(symbol (lib_id "{lib}") (at {at}) (unit {unit}) (uuid {uuid or designator}){properties} {more})'


def sheet(file, uuid="s1", more=""):
    return f'(sheet (uuid {uuid}) {more} (property "Sheetname" "RF") (property "Sheetfile" "{file}"))'


def uses(paths, project="board", more=""):
    listed = " ".join(f'(path "{path}" (reference "{name}") (unit 1) {more})' for path, name in paths.items())
    return f'(instances (project "{project}" {listed}))'


def schematic(*items, uuid="top"):
    """The first item starts on line 3."""
    library = '(lib_symbols (symbol "Lib:Part" (property "Reference" "AE1") (property "Value" "Antenna")))'
    return "\n".join([f"(kicad_sch (version 20231120) (uuid {uuid})", library, *items, ")\n"])


def old_schematic(value):
    return (
        "EESchema Schematic File Version 4\n$Comp\nL Device:Antenna AE1\nU 1 1 5F00\nP 100 100\n"
        f'F 0 "AE1" H 1 1 50  0000 L CNN\nF 1 "{value}" H 1 1 50  0000 L CNN\n$EndComp\n$EndSCHEMATC\n'
    )


def variant(name, *marks, **fields):
    replaced = "".join(f'(field (name "{key}") (value "{text}"))' for key, text in fields.items())
    return f'(variant (name "{name}") {" ".join(marks)} {replaced})'


def rule_area(*corners, marks="(dnp yes)"):
    points = " ".join(f"(xy {x} {y})" for x, y in corners or [(0, 0), (30, 0), (30, 30), (0, 30)])
    return f"(rule_area {marks} (polyline (pts {points})))"


def eagle_part(name, deviceset, *inner, device="", **attributes):
    more = "".join(f' {key}="{text}"' for key, text in attributes.items())
    start = f'<part name="{name}" library="rf" deviceset="{deviceset}" device="{device}"{more}>'
    return f"{start}{''.join(inner)}</part>"


def eagle(*parts, sets="", modules="", instances=""):
    """The first part is on line 5."""
    return "\n".join(
        [
            '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE eagle SYSTEM "eagle.dtd">',
            f'<eagle><drawing><schematic><libraries><library name="rf"><devicesets>{sets}</devicesets>',
            f"</library></libraries><modules>{modules}</modules><parts>",
            *parts,
            f"</parts><sheets><sheet><moduleinsts>{instances}</moduleinsts></sheet></sheets>",
            "</schematic></drawing></eagle>\n",
        ]
    )


def product(source=None, *, key="gain", part="AE1", table=ANTENNAS, **top):
    """0 dBm, far from people, so that the EIRP in dBm is the bound figure."""
    radio = {"frequency": "2402-2480 MHz", "power": "0 dBm", "gain": "0 dBi"}
    bound = {key: {"from": source, "part": part, "map": table}} if source else {}
    return {"d.rf.yaml": declaration({"ble": radio | bound}, distance="50 cm", **top)}
