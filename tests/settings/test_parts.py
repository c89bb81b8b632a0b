"""Antennas and front ends in a diff, and in the list of settings."""

import subprocess
import sys

import pytest

from rfcheck.hardware.parts import data, patterns, role_of, says
from tests.boards import old_schematic, product, schematic, sheet, symbol
from tests.workbook import xlsx

SCH = "main.kicad_sch"
CHIP, WHIP, RESISTOR = symbol("AE1", "CHIP-2400"), symbol("AE1", "WHIP-2400"), symbol("R1", "10k")
BOM = "Designator,Value,MPN,Price\nR1,10k,,0.01\nAE1,Antenna,CHIP-2400,0.30\n"


def board(*items):
    return {SCH: schematic(*items)}


def warnings(project, before, after, *source, **keys):
    project.commit(before | product(*source, **keys))
    project.write(after)
    run = project.json("diff")
    assert run.status == 0, run.out
    return [f"{one['path']}:{one['line']}" for one in run.findings("unread-setting")]


@pytest.mark.parametrize(
    ("group", "n"), [(group, n) for group, node in data().fields.items() for n in range(len(node.items))]
)
def test_each_pattern_fits_its_examples(group, n):
    pattern, entry = patterns(group)[n]

    def fits(text):
        if group == "headings":
            return role_of(text) == entry["role"].text
        is_whole = group in ("empty", "yes", "no", "excluded", "stand_ins", "generic")
        return says(group, text) if is_whole else bool(pattern.search(text))

    assert entry.texts_of("is")
    assert entry.texts_of("not")
    assert [text for text in entry.texts_of("is") if not fits(text)] == []
    assert [text for text in entry.texts_of("not") if fits(text)] == []


@pytest.mark.parametrize(
    ("before", "after", "places"),
    [
        (board(CHIP), board(WHIP), [f"{SCH}:5"]),
        (board(RESISTOR), board(RESISTOR, CHIP), [f"{SCH}:8"]),
        (board(CHIP), board(), [f"{SCH}:5"]),
        (board(CHIP), {SCH: None}, [f"{SCH}:5"]),
        (board(CHIP), board(symbol("AE1", "CHIP-2400", MPN="X-1")), [f"{SCH}:6"]),
        (board(CHIP), board(symbol("AE1", "CHIP-2400", Footprint="Lib:Long")), [f"{SCH}:6"]),
        (board(CHIP), board(symbol("AE1", "CHIP-2400", more="(dnp yes)")), [f"{SCH}:5"]),
        (board(symbol("U3", "RFX2401C")), board(symbol("U3", "XY77", uuid="new")), [f"{SCH}:5"]),
        (board(symbol("U3", "XY77")), board(symbol("U3", "nRF21540")), [f"{SCH}:5"]),
        (board(CHIP), {SCH: schematic(WHIP)[:-9]}, [f"{SCH}:1"]),
        (board(CHIP), {SCH: "version https://git-lfs.github.com/spec/v1\n"}, [f"{SCH}:1"]),
        (
            board(CHIP, symbol("AE2", "WHIP-2400")),
            board(WHIP, symbol("AE2", "CHIP-2400")),
            [f"{SCH}:5", f"{SCH}:8"],
        ),
        (
            board(sheet("a.kicad_sch")) | {"a.kicad_sch": schematic(CHIP), "b.kicad_sch": schematic(WHIP)},
            board(sheet("b.kicad_sch")),
            ["a.kicad_sch:5", "b.kicad_sch:5"],
        ),
        ({"a.sch": old_schematic("CHIP-2400")}, {"a.sch": old_schematic("WHIP-2400")}, ["a.sch:7"]),
        ({"a.csv": BOM}, {"a.csv": BOM.replace("CHIP", "WHIP")}, ["a.csv:3"]),
        ({"a.csv": BOM}, {"a.csv": BOM + ",Whip antenna,W-1,2.00\n"}, ["a.csv:4"]),
        (
            {"bom.csv": "Item,Qty\nCase,1\n"},
            {"bom.csv": "Item,Qty\nCase,1\n5 dBi antenna,1\n"},
            ["bom.csv:3"],
        ),
        (
            {"a.xlsx": xlsx({"A": [["RefDes", "MPN"], ["ANT1", "CHIP-2400"]]})},
            {"a.xlsx": xlsx({"A": [["RefDes", "MPN"], ["ANT1", "WHIP-2400"]]})},
            ["a.xlsx:2"],
        ),
    ],
)
def test_a_change_warns(project, before, after, places):
    assert warnings(project, before, after) == places


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (board(CHIP, RESISTOR), board(symbol("R1", "22k"), symbol("AE1", "CHIP-2400", at="5 5 90"))),
        (board(CHIP), board(symbol("AE7", "CHIP-2400", uuid="AE1"))),
        (board(CHIP), board(symbol("AE1", "CHIP-2400", Price="2", Description="New words", MPN="~"))),
        (board(CHIP), {SCH: schematic(CHIP).replace(" (", "\r\n\t(")}),
        (board(CHIP), board(sheet("rf.kicad_sch")) | {"rf.kicad_sch": schematic(CHIP)}),
        (board(), board(symbol("AE1", "WHIP-2400", more="(dnp yes)"))),
        (board(), board(symbol("TP1", "ANTENNA"), symbol("#PWR1", "ANTENNA"))),
        (board(CHIP), {f"_autosave-{SCH}": schematic(WHIP)}),
        ({"main.sch": old_schematic("CHIP-2400")}, {"main.sch": None} | board(CHIP)),
        ({"a.csv": BOM}, {"a.csv": "Price;MPN;Comment;Ref\n0,45;CHIP-2400;Antenna;AE1\n0,02;;10k;R1\n"}),
        ({"a.csv": BOM}, {"a.csv": None, "a.xlsx": xlsx({"A": [row.split(",") for row in BOM.split()]})}),
        (
            {"a.csv": "Component,Ref,Value\n1,R1,10k\n2,AE1,CHIP\n"},
            {"a.csv": "Component,Ref,Value\n1,AE1,CHIP\n2,R1,10k\n"},
        ),
        ({}, {"pos.csv": "Designator,Val,Mid X,Mid Y\nAE1,CHIP-2400,1,2\n"}),
        ({}, {"log.csv": 'Time,Name\n1,"antenna\n'}),
    ],
)
def test_no_change(project, before, after):
    assert warnings(project, before, after) == []


@pytest.mark.parametrize(
    ("old", "new", "count"),
    [
        ({"value": "CHIP-2400"}, {"value": "WHIP-2400", "Footprint": "Whip"}, 0),
        ({"value": "Antenna", "MPN": "CHIP-2400"}, {"value": "Whip", "MPN": "WHIP-2400"}, 0),
        ({"value": "CHIP-2400", "MPN": "A-1"}, {"value": "CHIP-2400", "MPN": "B-2"}, 1),
        ({"value": "CHIP-2400", "MPN": "CHIP-2400"}, {"value": "CHIP-2400", "MPN": "B-2"}, 1),
        ({"value": "CHIP-2400", "LCSC": "C1"}, {"value": "CHIP-2400", "LCSC": "C2"}, 1),
        ({"value": "Antenna", "MPN": "CHIP-2400"}, {"value": "PATCH-9", "MPN": "CHIP-2400"}, 1),
        ({"value": "CHIP-2400", "Footprint": "Short"}, {"value": "CHIP-2400", "Footprint": "Long"}, 1),
    ],
)
@pytest.mark.parametrize("part", ["AE1", "E1"])
def test_a_mapped_name_vouches_for_no_other(project, part, old, new, count):
    sides = board(symbol(part, **old)), board(symbol(part, **new))
    assert len(warnings(project, *sides, SCH, part=part)) == count


def test_a_binding_covers_only_its_own_part(project):
    sides = (board(CHIP, symbol("AE2", value)) for value in ("A", "B"))
    assert warnings(project, *sides, SCH) == [f"{SCH}:8"]


def test_a_change_in_a_sheet_below_the_bound_one_is_judged(project):
    project.commit(board(sheet("rf.kicad_sch")) | {"rf.kicad_sch": schematic(CHIP)} | product(SCH))
    project.write({"rf.kicad_sch": schematic(WHIP)})
    (change,) = project.json("diff").json["devices"][0]["changes"]
    assert (change["field"], change["before"], change["after"]) == ("gain", "0.5 dBi", "5 dBi")
    project.write({"rf.kicad_sch": schematic(symbol("AE1", "PATCH-9"))})
    assert [finding["id"] for finding in project.json("diff").json["findings"]] == ["binding-unresolved"]


def test_ignore_and_watch_take_a_designator(project):
    firmware = {
        "ignore": [{"path": "*.xlsx", "setting": "AE1", "reason": "it only receives"}],
        "watch": [{"path": "*.xlsx", "setting": "R2"}],
    }
    sides = ({"a.xlsx": xlsx({"A": [["Ref", "Value"], ["AE1", v], ["R1", v], ["R2", v]]})} for v in "AB")
    assert warnings(project, *sides, firmware=firmware) == ["a.xlsx:4"]


def test_a_review_holds_for_one_part_only(project):
    def statuses():
        return [(row["text"], row["status"]) for row in project.json("settings").json["settings"]]

    warnings(project, board(CHIP), board(WHIP))
    assert statuses() == [("AE1 WHIP-2400", "suspected")]
    assert project.run("accept", "--reason", "See the report").status == 0
    project.write(board(RESISTOR, WHIP))
    assert project.run("diff", "--strict").status == 0
    assert statuses() == [("AE1 WHIP-2400", "accepted")]
    project.write(board(symbol("AE1", "PATCH-9")))
    assert project.run("diff", "--strict").status == 1


def test_the_list_shows_what_is_read_and_what_cannot_be(project):
    project.commit(board(CHIP, RESISTOR) | {"old.kicad_sch": "(kicad_sch ("} | product(SCH))
    listed = project.json("settings").json
    assert [(row["line"], row["status"], row["value"]) for row in listed["settings"]] == [
        (5, "read", "0.5 dBi")
    ]
    assert [file["path"] for file in listed["unsearched"]] == ["old.kicad_sch"]


def test_an_unrelated_change_parses_no_schematic(project):
    project.commit(board(CHIP) | product(SCH))
    project.run("diff")
    project.write({"notes.md": "Words"})
    code = "import sys; from rfcheck.cli.main import main; main(['diff']); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    ).stdout.split()
    assert "rfcheck.run.diff" in loaded
    assert "rfcheck.hardware.parts" not in loaded
