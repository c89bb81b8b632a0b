"""Values that are bound to a part."""

import math

import pytest

from tests.boards import ANTENNAS, old_schematic, product, schematic, sheet, symbol, uses
from tests.workbook import xlsx

SCH = "main.kicad_sch"
CHIP, WHIP = symbol("AE1", "CHIP-2400"), symbol("AE1", "WHIP-2400")


def outcome(project, files, source=None, **keys):
    """The EIRP in dBm, or the error."""
    project.write(files | product(source or next(iter(files)), **keys))
    run = project.json("check")
    if run.status == 2:
        (finding,) = (one for one in run.json["findings"] if one["severity"] == "error")
        return f"{finding['path']}:{finding['line']} {finding['message']}"
    return round(10 * math.log10(run.json["devices"][0]["radios"][0]["eirp_mw"]), 2)


def agrees(got, expected):
    return expected in str(got) if isinstance(expected, str) else got == expected


VARIANT = '(variant (name "Far") (field (name "Value") (value "WHIP-2400")))'


@pytest.mark.parametrize(
    ("items", "expected"),
    [
        ([CHIP, symbol("AE10", "WHIP-2400")], 0.5),
        ([symbol("ae1", " chip\u20112400 ")], 0.5),
        ([symbol("AE1", "Antenna", MPN="WHIP-2400")], 5),
        ([symbol("AE1", "CHIP-2400", MPN="WHIP-2400")], 5),
        ([symbol("AE1", "Antenna", LCSC="WHIP-2400")], 5),
        ([symbol("AE1", "${MPN}", MPN="WHIP-2400")], 5),
        ([symbol("AE1", "CHIP-2400", Note='a ) and a \\" (symbol')], 0.5),
        ([symbol("AE1", "Antenna", MPN="CHIP-2400\\nWHIP-2400")], 5),
        ([CHIP, symbol("AE1", "WHIP-2400", uuid="other")], 5),
        ([symbol("AE1", "Antenna", unit=2), symbol("AE1", "Antenna", MPN="WHIP-2400")], 5),
        ([symbol("AE1", "CHIP-2400", more=uses({"/top": "AE1"}, more=VARIANT))], 5),
        ([symbol("AE1", "WHIP-2400", more="(in_bom no) (on_board no) (dnp no)")], 5),
        ([symbol("AE1", "CHIP-2400", Export="WHIP-2400")], 5),
        ([], "has no part `AE1`"),
        ([symbol("AE1", "PATCH-9")], "main.kicad_sch:5 `map` lacks AE1, which is `PATCH-9`"),
        ([symbol("AE1", "~")], "no value and no part number"),
        ([symbol("AE1", "CHIP-2400", Description="WHIP-2400")], 0.5),
        ([symbol("AE1", "CHIP-2400", MPN="CHIP-2400 or PATCH-9")], "may also be `PATCH-9`"),
        ([symbol("AE1", "CHIP-2400", Alternative="PATCH-9")], "main.kicad_sch:6 AE1 may also be `PATCH-9`"),
        ([symbol("AE1", "PATCH-9", Alternative="CHIP-2400")], "`map` lacks AE1"),
        ([CHIP, symbol("AE1", "PATCH-9", uuid="other")], "`PATCH-9`"),
        ([CHIP, symbol("AE1", "PATCH-9", unit=2)], "`PATCH-9`"),
        ([symbol("AE1", "CHIP-2400", more="(dnp yes)")], "AE1 is not fitted"),
        ([symbol("AE1", "CHIP-2400", DNP="DNP")], "AE1 is not fitted"),
        ([symbol("AE1", "CHIP-2400", Note="DNP in the EU")], "AE1 may not be fitted"),
        ([symbol("AE1", "CHIP-2400", MPN="${ANTENNA}")], "text variable"),
        ([CHIP, "(wire (pts"], "damaged"),
        ([CHIP, ")", WHIP], "damaged"),
        (["<<<<<<< ours", CHIP, "=======", WHIP, ">>>>>>> theirs"], "merge conflict"),
        ([CHIP, sheet("gone.kicad_sch")], "the sheet gone.kicad_sch does not exist"),
        ([CHIP, sheet(SCH)], "holds itself"),
    ],
)
def test_a_schematic(project, items, expected):
    assert agrees(got := outcome(project, {SCH: schematic(*items)}), expected), got


def test_a_schematic_that_is_cut_short_is_never_read(project):
    text = schematic(CHIP, symbol("AE1", "WHIP-2400", uuid="other"))
    for end in range(0, len(text) - 2, 37):
        assert isinstance(outcome(project, {SCH: text[:end]}), str)


def test_an_older_schematic_is_refused(project):
    assert "KiCad 5" in outcome(project, {"main.sch": old_schematic("CHIP-2400")})


@pytest.mark.parametrize("source", [SCH, "rf/radio.kicad_sch", "**/*.kicad_sch"])
@pytest.mark.parametrize(("part", "expected"), [("AE1", 5), ("AE2", 5), ("AE9", "has no part")])
def test_a_sheet_that_is_used_twice(project, source, part, expected):
    both = uses({"/top/s1": "AE1", "/top/s2": "AE2"}) + uses({"/x/y": "AE9"}, "pasted-from")
    files = {
        SCH: schematic(sheet("rf/radio.kicad_sch"), sheet("rf/radio.kicad_sch", "s2")),
        "rf/radio.kicad_sch": schematic(symbol("AE1", "WHIP-2400", more=both), uuid="inner"),
    }
    assert agrees(outcome(project, files, source, part=part), expected)


@pytest.mark.parametrize(("part", "expected"), [("AE1", 0.5), ("AE2", 5)])
def test_kicad_6_keeps_instances_in_the_top_sheet(project, part, expected):
    paths = '(path "/s1/a" (reference "AE1") (value "CHIP-2400"))'
    paths += '(path "/s2/a" (reference "AE2") (value "WHIP-2400"))'
    translated = '(sheet (uuid s2) (property "Fichier de feuille" "rf.kicad_sch" (id 1)))'
    files = {
        SCH: schematic(sheet("rf.kicad_sch"), translated, f"(symbol_instances {paths})"),
        "rf.kicad_sch": schematic(symbol("AE?", "CHIP-2400", uuid="a"), uuid="inner"),
    }
    assert outcome(project, files, part=part) == expected


def test_a_sheet_that_is_not_fitted(project):
    files = {SCH: schematic(sheet("rf.kicad_sch", more="(dnp yes)")), "rf.kicad_sch": schematic(CHIP)}
    assert "main.kicad_sch:3 AE1 is not fitted" in outcome(project, files)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("Sensor, rev C\n\nQty;RefDes;Comment\n2;AE2 AE1;WHIP-2400", 5),
        ("Parts;Value\nAE0-AE3;WHIP-2400", 5),
        ("Parts;Value\nAE0..2;WHIP-2400", 5),
        ("Parts;Value\nAE10-AE12;WHIP-2400", "has no part"),
        ("Reference;Designator;Name\nWHIP-2400;AE1;Antenna", 5),
        ("Reference;Parts;Name\nAE1 kit;R1;Resistor\nWHIP-2400;AE1;Antenna", 5),
        ('Designator;MFG P/N\nAE1;"CHIP-2400\nWHIP-2400"', 5),
        ('Designator;MFG P/N\nAE1;"CHIP-2400\nPATCH-9"', "may also be `PATCH-9`"),
        ("Designator;MPN 1;MPN 2\nAE1;CHIP-2400;PATCH-9", "may also be `PATCH-9`"),
        ("Designator;MPN;MPN\nAE1;CHIP-2400;PATCH-9", "may also be `PATCH-9`"),
        ("Designator;MPN 1;MPN 2\nAE1;CHIP-2400;-", 0.5),
        ("Designator;Qty;MPN\nAE1;1;CHIP-2400\n;;WHIP-2400", 5),
        ("Designator;Qty;MPN\nAE1;1;CHIP-2400\n;;PATCH-9", ":3 AE1 may also be `PATCH-9`"),
        ("Designator;Qty;MPN\nAE1;1;CHIP-2400\n;4;SCREW-M3", 0.5),
        ("Designator;Value\nAE1;CHIP-2400\nAE1;WHIP-2400", 5),
        ("Designator;Value\nAE1;CHIP-2400\nAE1;PATCH-9", ":3 `map` lacks AE1"),
        ("Designator;Value\nAE1;CHIP-2400\n\nMPN;Designator\nWHIP-2400;AE1", 5),
        ("Designator;Value;Qty\nAE1;CHIP-2400;0", "is not fitted"),
        ("Designator;Value;DNP\nAE1;CHIP-2400;x", "is not fitted"),
        ("Designator;Value;DNP\nAE1;CHIP-2400;No", 0.5),
        ("Designator;Value;Fitted\nAE1;CHIP-2400;Not Fitted", "is not fitted"),
        ("Designator;Value\nAE1 (DNP);CHIP-2400", "may not be fitted"),
        ("Designator;Value;Assembly\nAE1 AE2;CHIP-2400;NF(AE2)", 0.5),
        ("Designator;Value;Assembly\nAE1 AE2;CHIP-2400;NF(AE1)", "may not be fitted"),
        ("Part;Value;Device\nAE1;WHIP-2400;ANT", 5),
        ("Location;Part No.;Qty\nAE1;WHIP-2400;1", 5),
        ("Designator;Description\nAE1;WHIP-2400", 5),
        ("Item\tQuantity\tReference\tPart\n7\t3\tAE3,\tWHIP-2400\n\t\tAE2,\t\n\t\tAE1\t", 5),
        ("Designator;Value;Variant B\nAE1;CHIP-2400;WHIP-2400", 5),
        ("Designator;Value;Notes\nAE1;CHIP-2400;Fit WHIP-2400 for the US.", 5),
        ("Designator;Value;Notes\nAE1;CHIP-2400;Unlike WHIP-2400-B", 0.5),
        ("Designator;Value;Link\nAE1;CHIP-2400;https://example.com/WHIP-2400/", 0.5),
        ("Designator;Value;MPN\nAE1;CHIP-2400;CHIP-2400/WHIP-2400", 5),
        ("Designator;Value\nAE1;CHIP-2400\nAE1*;WHIP-2400", 5),
        ("Designator;Value\nAE1;CHIP-2400\n;WHIP-2400", 5),
        ("Designator;Value\nAE1;CHIP-2400\n;Connectors", 0.5),
        ("Designator;Value;Alt MPN (optional)\nAE1;CHIP-2400;PATCH-9", "may also be `PATCH-9`"),
        ("Designator;Value;Variant B\nAE1;CHIP-2400;DNP", "may not be fitted"),
        ("Designator;Value;Assembly\nAE1;CHIP-2400;NC", "is not fitted"),
        ("Time;Volts\n1;3", "neither a KiCad or Eagle schematic nor a bill of materials"),
    ],
)
def test_a_bill_of_materials(project, rows, expected):
    assert agrees(got := outcome(project, {"bom.csv": rows}), expected), got


def test_every_sheet_of_a_workbook_counts(project):
    header = ["Designator", "MPN"]
    book = xlsx(
        {"Cover": [["Sensor"]], "EU": [header, ["AE1", "CHIP-2400"]], "US": [header, ["AE1", 1461530]]}
    )
    assert outcome(project, {"bom.xlsx": book}, table=ANTENNAS | {"1461530": "3 dBi"}) == 3


def test_a_later_file_does_not_override(project):
    files = {SCH: schematic(WHIP), "bom.csv": "Designator,Value\nAE1,CHIP-2400"}
    assert outcome(project, files, list(files)) == 5


@pytest.mark.parametrize(
    ("key", "row", "more", "expected"),
    [
        ("loss", "U1,PAD-6", {}, -3),
        ("amplifier", "U1,PAD-6", {}, 6),
        ("loss", "U2,PAD-6", {}, "us.csv has no part `U1`"),
        ("loss", "U2,PAD-6", {"not fitted": "0 dB"}, 0),
        ("loss", "U1,DNP", {"Not fitted": "0 dB"}, 0),
    ],
)
def test_the_worst_variant_counts(project, key, row, more, expected):
    files = {"eu.csv": "Designator,Value\nU1,PAD-3", "us.csv": f"Designator,Value\n{row}"}
    table = {"PAD-3": "3 dB", "PAD-6": "6 dB"} | more
    assert agrees(outcome(project, files, "*.csv", key=key, part="U1", table=table), expected)


def test_an_amplifier_that_may_be_fitted_counts(project):
    files, table = (
        {"bom.csv": "Ref,Value,Notes\nU1,FEM,DNP for the EU"},
        {"FEM": "9 dB", "not fitted": "0 dB"},
    )
    assert outcome(project, files, key="amplifier", part="U1", table=table) == 9
    assert "has no part `U7`" in outcome(project, files, key="amplifier", part="U7", table=table)


def test_a_part_number_that_the_map_lacks_is_named(project):
    assert outcome(project, {SCH: schematic(symbol("AE1", "CHIP-2400", MPN="PATCH-9"))}) == 0.5
    assert "`PATCH-9`" in project.run("check").out


def test_so_is_that_of_a_listing_that_does_not_decide(project):
    assert outcome(project, {"bom.csv": "Ref,Value,MPN\nAE1,WHIP-2400,\nAE1,CHIP-2400,PATCH-9"}) == 5
    assert "`PATCH-9`" in project.run("check").out


@pytest.mark.parametrize(
    ("fields", "expected"),
    [({}, 1), ({"MPN": "WHIP-2400"}, 5), ({"MPN": "PATCH-9"}, "`PATCH-9`"), ({"LCSC": "C77"}, "`C77`")],
)
def test_a_kind_of_part_does_not_vouch_for_a_part_number(project, fields, expected):
    files = {SCH: schematic(symbol("AE1", "2.4 GHz antenna", **fields))}
    assert agrees(outcome(project, files, table=ANTENNAS | {"2.4 GHz antenna": "1 dBi"}), expected)


@pytest.mark.parametrize(("number", "warnings"), [("PATCH-9", 1), ("CHIP-2400", 0)])
def test_a_new_revision_with_another_part_under_the_old_value(project, number, warnings):
    row = "Designator,Value,MPN\nAE1,CHIP-2400,"
    project.commit({"bom-a.csv": row + "CHIP-2400"} | product("bom-*.csv"))
    project.write({"bom-b.csv": row + number})
    project.git("add", "-A")
    assert len(project.json("diff").findings("unread-setting")) == warnings


def test_an_edited_map_asks_for_a_review_of_the_design(project):
    project.commit({SCH: schematic(CHIP)} | product(SCH))
    project.write(product(SCH, table=ANTENNAS | {"CHIP-2400": "0 dBi"}))
    (finding,) = project.json("diff").findings("gate-loosened")
    assert "follow the design" in finding["message"]


@pytest.mark.parametrize(
    ("binding", "words"),
    [
        ({"part": "AE1", "map": ANTENNAS}, "needs `from`"),
        ({"part": "AE1", "from": SCH}, "needs `map`"),
        ({"part": "AE1, AE2", "from": SCH, "map": ANTENNAS}, "one designator"),
        ({"part": "AE1", "from": SCH, "map": ANTENNAS, "default": "0 dBi"}, "`default` has no meaning"),
        ({"part": "AE1", "from": SCH, "map": ANTENNAS | {"chip-2400": "0 dBi"}}, "twice"),
        ({"part": "AE1", "from": "*.csv", "map": ANTENNAS}, "no file matches"),
    ],
)
def test_a_faulty_binding(project, binding, words):
    project.write({SCH: schematic(CHIP)})
    run = project.check({"ble": {"frequency": "2402 MHz", "power": "0 dBm", "gain": binding}})
    assert run.status == 2
    assert words in run.json["findings"][0]["message"]
