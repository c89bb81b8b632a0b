"""`init` and the antennas of a board."""

import re

from tests.boards import eagle, eagle_part, schematic, symbol

ANSWERS = ("--distance", "5mm", "--tolerance", "1dB", "--gain", "-1dBi")
FIRMWARE = {"fw/prj.conf": "CONFIG_BT=y\nCONFIG_BT_CTLR_TX_PWR_0=y\n"}
CHIP = symbol("AE1", "Antenna", MPN="2400: CHIP,#1")


def test_the_only_antenna_is_bound(project):
    project.commit(FIRMWARE | {"hw/main.kicad_sch": schematic(CHIP, symbol("J1", "U.FL"))})
    assert "hw/main.kicad_sch:5" in project.run("init", "fw", *ANSWERS).out
    assert project.run("check").status == 0
    project.commit({})
    project.write({"hw/main.kicad_sch": schematic(symbol("AE1", "Antenna", MPN="WHIP-2400"))})
    (finding,) = project.json("diff").findings("binding-unresolved")
    assert "WHIP-2400" in finding["message"]


def test_an_eagle_antenna_is_offered_with_its_variants(project):
    variants = '<variant name="Far" value="WHIP-2400"/><variant name="Wired" populate="no"/>'
    project.commit(FIRMWARE | {"a.sch": eagle(eagle_part("ANT1", "CHIP-2400", variants))})
    project.run("init", *ANSWERS)
    offer = "gain: {from: a.sch, part: ANT1, map: {CHIP-2400: TODO, WHIP-2400: TODO, not fitted: TODO}}"
    assert offer in (project.root / "device.rf.yaml").read_text(encoding="utf-8")


def test_of_several_each_is_offered_and_can_be_pasted(project):
    bom = "Ref,Value,MPN,MPN 2,DNP\nAE1,Antenna,A-1,A-2,\nAE2,B-1,,,\nAE3,C-1,,,yes\n"
    project.commit(FIRMWARE | {"bom.csv": bom})
    project.run("init", *ANSWERS)
    text = (project.root / "device.rf.yaml").read_text(encoding="utf-8")
    offers = re.findall(r"#   (gain: .*)", text)
    assert offers == [
        "gain: {from: bom.csv, part: AE1, map: {A-1: TODO, A-2: TODO}}",
        "gain: {from: bom.csv, part: AE2, map: {B-1: TODO}}",
    ]
    project.write({"device.rf.yaml": text.replace("gain: -1dBi", offers[0])})
    assert "`A-1` is still to be filled in" in project.run("check").out
    project.write({"device.rf.yaml": text.replace("gain: -1dBi", offers[0].replace("TODO", "0 dBi"))})
    assert project.run("check").status == 0
