"""Changes to variants, to Eagle schematics, and to design files that cannot be read."""

import pytest

from tests.bindings.test_assemblies import in_variant
from tests.boards import (
    eagle,
    eagle_part,
    old_schematic,
    product,
    rule_area,
    schematic,
    sheet,
    symbol,
    uses,
    variant,
)
from tests.settings.test_parts import CHIP, RESISTOR, SCH, board, warnings

SUB = {"rf.kicad_sch": schematic(CHIP, uuid="inner")}
BINARY = b"\xd0\xcf\x11\xe0\0\0\0"


def antenna(*variants, value="CHIP-2400", more=""):
    return board(symbol("AE1", value, more=more + uses({"/top": "AE1"}, more=" ".join(variants))))


def above(more=""):
    return board(sheet("rf.kicad_sch", more=more))


def module(name, *inner, **keys):
    return {"a.sch": eagle(eagle_part("U1", name, *inner, **keys))}


@pytest.mark.parametrize(
    ("before", "after", "count"),
    [
        (antenna(), antenna(variant("Far", "(dnp yes)")), 1),
        (antenna(variant("Far", "(dnp yes)")), antenna(), 1),
        (antenna(), antenna(variant("Far", Value="WHIP-2400")), 1),
        (antenna(), antenna(variant("Far", '(symbol_override "Lib:Whip")')), 1),
        (antenna(), antenna(variant("Far", Price="2")), 0),
        (antenna(variant("Far", Price="2")), antenna(), 0),
        (antenna(variant("Far", Value="WHIP")), antenna(variant("Far", Value="CHIP-2400"), value="WHIP"), 2),
        (antenna(), antenna(more="(on_board no)"), 1),
        (board(CHIP), board(CHIP, rule_area()), 1),
        (board(CHIP), board(CHIP, rule_area(marks="(dnp no)")), 0),
        (above() | SUB, above(in_variant("(dnp yes)")), 1),
        (above() | SUB, above("(on_board no)"), 1),
        (above() | SUB, above("(on_board yes) (dnp no)"), 0),
        (above() | SUB, above("(dnp yes)") | {"rf.kicad_sch": schematic(CHIP, RESISTOR, uuid="inner")}, 1),
        (module("ESP32-WROVER-E"), module("ESP32-WROVER-IE"), 1),
        (module("ESP32-WROVER-E", value="Radio"), module("ESP32-WROVER-IE", value="Radio"), 1),
        (module("RFX2401C"), module("RFX2401C", '<variant name="B" populate="no"/>'), 1),
        (module("RFX2401C"), module("RFX2401C", '<attribute name="PRICE" value="2"/>'), 0),
        (module("LM317"), module("LM337"), 0),
    ],
)
def test_a_change_of_an_unbound_part(project, before, after, count):
    assert len(warnings(project, before, after)) == count


@pytest.mark.parametrize(("source", "count"), [("rf.kicad_sch", 1), ("*.kicad_sch", 1), (SCH, 0)])
def test_a_bound_sheet_that_is_no_longer_used(project, source, count):
    project.commit(above() | SUB | product(source))
    project.write(board())
    assert len(project.json("diff").findings("unread-setting")) == count
    assert project.run("diff", "--strict").status != 0


def test_a_bound_antenna_that_leaves_the_board(project):
    assert len(warnings(project, antenna(), antenna(more="(on_board no)"), SCH)) == 1


@pytest.mark.parametrize(
    ("path", "before", "after"),
    [
        ("a.sch", b"\x10\x80\0\0\1", b"\x10\x80\0\0\2"),
        ("a.SchDoc", BINARY, BINARY + b"1"),
        ("a.SchDoc", BINARY, None),
        ("a.DSN", BINARY, BINARY + b"1"),
        ("a.PrjPcb", "[Design]\n", "[ProjectVariant1]\nVariation1=Designator=AT1|Kind=1\n"),
        ("a.sch", "v 20110115 2\n", "v 20110115 2\nC 1 1\n"),
        ("a.sch", eagle(), eagle()[:-9]),
        ("a.sch", old_schematic("CHIP"), old_schematic("CHIP") + "$Sheet\n$EndSheet\n"),
    ],
)
@pytest.mark.parametrize("cure", ["accept", "ignore"])
def test_a_design_file_that_cannot_be_read(project, path, before, after, cure):
    keys = {"firmware": {"ignore": [{"path": path, "reason": "a jig"}]}} if cure == "ignore" else {}
    assert len(warnings(project, {path: before}, {path: after}, **keys)) == (cure == "accept")
    if cure == "accept":
        assert project.run("accept", "--reason", "No radio part changed").status == 0
        assert project.run("diff", "--strict").status == 0
        project.write({path: BINARY + b"\nVariation2="})
        assert project.run("diff", "--strict").status == 1


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ({"a.SchDoc": BINARY}, {"a.SchDoc": None, "b.SchDoc": BINARY}),
        ({"a.SchDoc": BINARY}, {"a.SchDoc": BINARY}),
        ({}, {"a.dsn": "(pcb a\n)\n", "a.PrjPcb": "[Design]\n", "rules.sch": "<sch:schema/>"}),
    ],
)
def test_no_design_changed(project, before, after):
    assert warnings(project, before, after) == []
