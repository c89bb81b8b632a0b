"""What leaves a bound part out or replaces it, in KiCad and Eagle, and the key `assembly`."""

import json
import math

import pytest

from tests.bindings.test_part import agrees, outcome
from tests.boards import eagle, eagle_part, product, rule_area, schematic, sheet, symbol, uses, variant

SCH, SUB = "main.kicad_sch", "rf/sub.kicad_sch"
LOSS = {"key": "loss", "part": "AT1", "table": {"PAD-6": "6 dB", "PAD-3": "3 dB", "not fitted": "0 dB"}}
SURE_LOSS = LOSS | {"table": {"PAD-6": "6 dB"}}
AMPLIFIER = {"key": "amplifier", "part": "AT1", "table": {"PAD-6": "6 dB", "not fitted": "0 dB"}}


def pad(*variants, more="", **keys):
    return symbol("AT1", "PAD-6", more=more + uses({"/top": "AT1"}, more=" ".join(variants)), **keys)


def nested(more="", *beside):
    inner = symbol("AT1", "PAD-6", more=uses({"/top/s1": "AT1"}))
    return {SCH: schematic(sheet(SUB, more=more), *beside), SUB: schematic(inner, uuid="inner")}


def in_variant(*marks):
    return uses({"/top": ""}, more=variant("Far", *marks))


@pytest.mark.parametrize("mark", ["(dnp yes)", "(on_board no)", "(in_bom no)"])
@pytest.mark.parametrize(
    "board",
    [
        lambda mark: {SCH: schematic(pad(more=mark))},
        lambda mark: {SCH: schematic(pad(variant("Far", mark)))},
        lambda mark: {SCH: schematic(pad(), rule_area(marks=mark))},
        nested,
        lambda mark: nested(in_variant(mark)),
        lambda mark: nested("(at 25 25) (size 20 20)", rule_area(marks=mark)),
    ],
)
def test_an_attenuator_that_is_left_out(project, board, mark):
    assert outcome(project, board("(dnp no) (on_board yes) (in_bom yes)"), **LOSS) == -6
    assert outcome(project, board(mark), **LOSS) == 0
    assert "fitted" in outcome(project, board(mark), **SURE_LOSS)


@pytest.mark.parametrize("more", ["(dnp yes)", in_variant("(dnp yes)")])
def test_the_sheet_above_the_named_one_counts(project, more):
    assert outcome(project, nested(), SUB, **LOSS) == -6
    assert outcome(project, nested(more), SUB, **LOSS) == 0


def test_an_amplifier_off_the_bill_of_materials_still_counts(project):
    assert outcome(project, {SCH: schematic(pad(more="(in_bom no) (on_board no)"))}, **AMPLIFIER) == 6


@pytest.mark.parametrize(("version", "word"), [("20260101", "yes"), ("20260306", "no")])
def test_early_variants_have_in_bom_the_other_way_round(project, version, word):
    text = schematic(pad(variant("Far", f"(in_bom {word})"))).replace("20231120", version)
    assert outcome(project, {SCH: text}, **LOSS) == 0


@pytest.mark.parametrize(
    ("at", "more", "loss", "amplifier"),
    [
        ("10 10 0", "", 0, 0),
        ("33 10 0", "", 0, 6),
        ("60 10 0", "", -6, 6),
        ("60 10 0", '(property "Note" "x" (at 29 10 0))', 0, 6),
        ("60 10 0", '(property "Note" "x" (at 29 10 0) (effects (hide yes)))', -6, 6),
        ("60 60 0", "", -6, 6),
        ("45 10 0", "(lib_name long)", -6, 6),
        ("45 10 180", "(lib_name long)", 0, 6),
        ("45 10 0", "(lib_name long) (mirror y)", 0, 6),
        ("10 45 90", "(lib_name long)", 0, 6),
        ("10 45 90", "(lib_name long) (mirror x)", -6, 6),
    ],
)
def test_the_border_of_a_rule_area(project, at, more, loss, amplifier):
    long = '(lib_symbols (symbol "long" (symbol "long_1_1" (rectangle (start 0 -1) (end 20 1)))))'
    files = {SCH: schematic(long, pad(at=at, more=more), rule_area())}
    assert (outcome(project, files, **LOSS), outcome(project, files, **AMPLIFIER)) == (loss, amplifier)


def test_a_part_in_the_bend_of_an_area_is_outside(project):
    bent = rule_area((0, 0), (90, 0), (90, 10), (10, 10), (10, 90), (0, 90))
    assert outcome(project, {SCH: schematic(pad(at="50 50 0"), bent)}, **LOSS) == -6
    assert "damaged" in outcome(project, {SCH: schematic(pad(at="x 50 0"), bent)}, **LOSS)


@pytest.mark.parametrize(("part", "expected"), [("AT1", -6), ("AT2", 0)])
def test_one_use_of_a_sheet_is_left_out(project, part, expected):
    files = {
        SCH: schematic(sheet(SUB), sheet(SUB, "s2", in_variant("(dnp yes)"))),
        SUB: schematic(symbol("AT1", "PAD-6", more=uses({"/top/s1": "AT1", "/top/s2": "AT2"})), uuid="inner"),
    }
    assert outcome(project, files, **LOSS | {"part": part}) == expected


KICAD = {SCH: schematic(pad(variant("Far", "(dnp yes)"), variant("Mid", Value="PAD-3")))}
EAGLE = {
    "a.sch": eagle(
        eagle_part("AT1", "PAD-6", '<variant name="Far" populate="no"/><variant name="Mid" value="PAD-3"/>')
    )
}


@pytest.mark.parametrize("files", [KICAD, EAGLE])
@pytest.mark.parametrize(
    ("name", "expected"),
    [(None, 0), ("Far", 0), ("mid", -3), ("default", -6), ("Near", "no bound schematic")],
)
def test_a_named_assembly(project, files, name, expected):
    assert agrees(got := outcome(project, files, **LOSS, **({"assembly": name} if name else {})), expected), (
        got
    )


def test_a_wrong_name_lists_the_right_ones(project):
    listed = json.dumps({"schematic": {"variants": [{"name": "Plain"}]}})
    assert outcome(project, KICAD | {"main.kicad_pro": listed}, **LOSS, assembly="Plain") == -6
    outcome(project, KICAD, **LOSS, assembly="Fat")
    assert "use one of: Far, Mid, Plain, default" in project.run("check").out


def test_a_stale_part_number_does_not_vouch_for_a_variants_value(project):
    files = {SCH: schematic(pad(variant("Far", Value="0R"), MPN="PAD-6"))}
    assert "`map` lacks `0R`, which may take the place of `PAD-6`" in outcome(project, files, **LOSS)


def test_an_assembly_needs_a_schematic(project):
    assert "no value is bound" in outcome(project, {"a.csv": "Ref,Value\nAT1,PAD-6"}, **LOSS, assembly="Far")


def test_a_variant_fits_what_the_default_leaves_out(project):
    files = {SCH: schematic(pad(variant("Near", "(dnp no)"), more="(dnp yes)"))}
    assert outcome(project, files, **LOSS, assembly="Near") == -6
    files = nested("(dnp yes)" + in_variant("(dnp no)"))
    assert outcome(project, files, **AMPLIFIER) == 6


def test_each_variant_has_its_own_assembly_with_the_cache_too(project):
    variants = {"a": {}, "b": {"assembly": "Mid"}, "c": {"assembly": None}}

    def levels():
        devices = project.json("check").json["devices"]
        return [round(10 * math.log10(one["radios"][0]["eirp_mw"])) for one in devices]

    project.commit(KICAD | product(SCH, **LOSS, assembly="default", variants=variants, firmware="."))
    assert levels() == levels() == [-6, -3, 0]
    project.write({SCH: schematic(pad(variant("Mid", "(dnp yes)")))})
    assert levels() == levels() == [-6, 0, 0]


def test_the_cache_sees_a_new_sheet_above(project):
    project.commit({SUB: nested()[SUB]} | product(SUB, **LOSS, firmware="."))
    assert outcome(project, {}, SUB, **LOSS, firmware=".") == -6
    assert outcome(project, nested("(dnp yes)"), SUB, **LOSS, firmware=".") == 0


@pytest.mark.parametrize("in_a_variant", [False, True])
@pytest.mark.parametrize(
    ("before", "after", "loosens"),
    [
        (None, "Mid", True),
        ("Mid", "default", True),
        (None, "Far", False),
        ("Mid", "Far", False),
        ("Mid", None, False),
    ],
)
def test_a_milder_assembly_loosens_the_gate(project, before, after, loosens, in_a_variant):
    def declared(name):
        keys = {"assembly": name} if name else {}
        return product(SCH, **LOSS, **({"variants": {"a": keys}} if in_a_variant else keys))

    project.commit(KICAD | declared(before))
    project.write(declared(after))
    assert len(project.json("diff").findings("gate-loosened")) == loosens
    if loosens:
        project.run("accept", "--reason", "Only that is built")
    assert project.run("diff", "--strict").status == 0


SETS = (
    '<deviceset name="*-2400?"><devices><device name="" package="P"><technologies><technology name="CHIP"/>'
    '<technology name="WHIP"/></technologies></device></devices></deviceset>'
    '<deviceset name="ANTENNA"><devices><device name="" package="P"><technologies><technology name="">'
    '<attribute name="MPN" value="WHIP-2400"/></technology></technologies></device></devices></deviceset>'
)


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        (eagle_part("AE1", "X", value="CHIP-2400"), 0.5),
        (eagle_part("AE1", "WHIP", device="-2400"), 5),
        (eagle_part("AE1", "WHIP-2400", value="CHIP-2400"), 5),
        (eagle_part("AE1", "*-2400?", technology="CHIP"), 0.5),
        (eagle_part("AE1", "*-2400?", '<variant name="B" technology="WHIP"/>', technology="CHIP"), 5),
        (eagle_part("AE1", "ANTENNA"), 5),
        (eagle_part("AE1", "ANTENNA", '<attribute name="MPN" value="CHIP-2400"/>'), 0.5),
        (eagle_part("AE1", "ANTENNA", '<attribute name="MPN" display="off"/>'), 5),
        (
            eagle_part("AE1", "ANTENNA", '<attribute name="POPULATE" value="no"/>'),
            "a.sch:5 AE1 is not fitted",
        ),
        (eagle_part("AE1", "ANTENNA", '\n<variant name="B" populate="no"/>'), ":6 AE1 is not fitted in the"),
        (eagle_part("AE1", "PATCH-9"), "a.sch:5 `map` lacks AE1"),
        (
            eagle_part("AE1", "X", value="CHIP-2400&more;"),
            "a.sch:5 the schematic is damaged: undefined entity",
        ),
        (eagle_part("AE1", "CHIP-2400", value="PATCH-9"), "`map` lacks `PATCH-9`"),
        (eagle_part("AE1", "CHIP-2400", value="Antenna"), 0.5),
        (eagle_part("AE1", "ANTENNA", '<variant name="B" value="PATCH-9"/>'), "`map` lacks `PATCH-9`"),
        ("<part>", "a.sch:6 the schematic is damaged"),
    ],
)
def test_an_eagle_part(project, part, expected):
    assert agrees(got := outcome(project, {"a.sch": eagle(part, sets=SETS)}), expected), got


def test_no_entity_is_expanded(project):
    text = eagle(eagle_part("AE1", "&a;")).replace('"eagle.dtd"', '"eagle.dtd" [<!ENTITY a "CHIP-2400">]')
    assert "a.sch:2 the schematic has a DTD of its own" in outcome(project, {"a.sch": text})


@pytest.mark.parametrize(
    ("more", "part", "expected"),
    [
        ('module="RF"', "RF1:AE1", 5),
        ('module="RF" modulevariant="Near"', "RF1:AE1", 0.5),
        ('module="RF" modulevariant="Far" offset="100"', "AE101", 5),
        ('module="OUTER"', "RF1:IN:AE1", 5),
        ('module="RF"', "AE1", "has no part"),
        ('module="LOOP"', "AE1", "holds itself"),
        ('module="GONE"', "AE1", "there is no module `GONE`"),
    ],
)
def test_an_eagle_module(project, more, part, expected):
    def holder(name, inner):
        instance = f'<moduleinsts><moduleinst name="IN" module="{inner}"/></moduleinsts>'
        return f'<module name="{name}"><sheets><sheet>{instance}</sheet></sheets></module>'

    antenna = eagle_part("AE1", "CHIP-2400", '<variant name="Far" value="WHIP-2400"/>')
    modules = (
        f'<module name="RF"><variantdefs><variantdef name="Near"/></variantdefs><parts>{antenna}</parts>'
    )
    modules += "</module>" + holder("OUTER", "RF") + holder("LOOP", "LOOP")
    text = eagle(modules=modules, instances=f'<moduleinst name="RF1" {more}/>')
    assert agrees(got := outcome(project, {"a.sch": text}, part=part), expected), got


def test_a_binary_schematic_cannot_be_bound(project):
    assert "Altium, which is not read" in outcome(project, {"a.SchDoc": b"\xd0\xcf\x11\xe0\0\0"})
