"""A radio's `table`: the same modes as from a clean file, or an error that names the cell."""

import pytest

from rfcheck.load.catalogue import Catalogue
from rfcheck.load.product import load_product
from rfcheck.tree.disk import DiskTree
from tests.project import declaration
from tests.workbook import day, error, formula, percent, xlsx

HEAD = "Mode,Frequency (MHz),Max power (dBm),Gain (dBi)\n"
TITLES = HEAD.strip().split(",")
CLEAN = [("a", "2402-2480 MHz", 3.5, 2), ("b", "5180-5240 MHz", 6, 2)]
A, B = ["a", "2402-2480", 3.5, 2], ["b", "5180-5240", 6, 2]


def load(project, data, table=None, **radio):
    radio["table"] = {"from": "t.csv", **(table or {})}
    project.write({"t.csv": data, "d.rf.yaml": declaration({"r": radio})})
    tree = DiskTree()
    return load_product(tree, "d.rf.yaml", Catalogue(tree)).devices[0].transmitters


def summary(modes):
    return [
        (
            mode.mode,
            str(mode.frequency),
            round(mode.level.number + (chain.tolerance_db.number if chain.tolerance_db else 0), 2),
            chain.gain_dbi and round(chain.gain_dbi.number, 1),
        )
        for mode in modes
        for chain in mode.chains
    ]


SAME = {
    "clean": HEAD + "a,2402-2480,3.5,2\nb,5180-5240,6,2\n",
    "title, semicolons, prose": "Max power, all bands;;;\nProduct:;Tag\n;;;\n"
    + HEAD.replace(",", ";")
    + "a;2402–2480;3,5;2\n\nNote: at 25 °C, 3.3 V\nWi-Fi 5 GHz\nb;5 180~5 240;6,000;2\nTested by;A lab\n",
    "prose cut at a comma": HEAD + "a,2402-2480,3.5,2\nThe power was measured at each frequency, with gain\n"
    "b,5180-5240,6,2",
    "range in three cells": "Mode,Frequency range (MHz),,,Max Target Power (dBm),ANT Gain (dBi)\n"
    "a,2402,~,2480,3.5,2\nb,5180,~,5240,6,2\n,,~,,,\n",
    "heading over the middle": "Mode,,Frequency (MHz),,Max power (dBm),Gain (dBi)\n"
    "a,2402,~,2480,3.5,2\nb,5180,~,5240,6,2\n",
    "two levels": "Mode,Frequency range(MHz),,Max power,Gain\n,Low frequency,High frequency,(dBm),(dBi)\n"
    "a,2402,2480,3.5,2\nb,5180,5240,6,2\n",
    "own units": HEAD + "a,2.402-2.48 GHz,2.2387 mW,-0.15 dBd\nb,5180-5240 MHz,6dBm,2\n",
    "rounded watts, linear gain": "Mode,Test Frequency (MHz),Max.Output Power (dBm),Max.Output Power (W),"
    "Antenna Gain (numberic)\na,2402-2480,3.5,0.002,1.58\nb,5180-5240,6,0.00,1.58\n",
    "target in the tolerance": "Channel (MHz),Maximum output power (dBm),Tune up tolerance (dBm),"
    "Max Tune Up Power (dBm),Gain (dBi),Operating Mode\n2402-2480,2.5,2.5±1,3.5,2,a\n5180-5240,5,5±1,6,2,b\n",
    "target and tolerance": "Mode,Freq. [GHz],Target [dBm],Tolerance [dB],Gain [dBi],Limit (dBm),EIRP (dBm)\n"
    "a,2.402-2.48,2,±1.5,2,30,5.5\nb,5.18-5.24,5,+1/-2,2,30,8\n",
    "maximum without its tolerance": "Mode,Frequency (MHz),Max power excluding tolerance (dBm),Tune-up (dB),"
    "Gain (dBi)\na,2402-2480,2.5,1,2\nb,5180-5240,5,1,2",
    "a data sheet": "Mode,Frequency (MHz),Output power (dBm),,,Gain (dBi)\n,,Min,Typ,Max\n"
    "a,2402-2480,0,2,3.5,2\nb,5180-5240,1,4,6,2",
    "tune-up ranges": "Mode,Frequency (MHz),Tune-up range (dBm),Gain (dBi)\na,2402-2480,-1~3.5,2\n"
    "b,5180-5240,4-6,2",
    "the lower tolerance first": "Mode,Frequency (MHz),Target (dBm),Tolerance (dB),Gain (dBi)\n"
    "a,2402-2480,2,-3/+1.5,2\nb,5180-5240,5,-2/+1,2",
    "peak and average gain": "Mode,Frequency (MHz),Max power (dBm),Avg. gain (dBi),Peak gain (dBi)\n"
    "a,2402-2480,3.5,-3,2\nb,5180-5240,6,-3,2",
    "units only in the cells": "Mode,Frequency,Max power,Antenna\na,2402-2480 MHz,3.5 dBm,2 dBi\n"
    "b,5180-5240 MHz,6 dBm,2 dBi",
    "the tolerance in the heading": "Mode,Frequency (MHz),Power (dBm ±1.5 dB),Gain (dBi)\na,2402-2480,2,2\n"
    "b,5180-5240,4.5,2",
    "a bare EIRP": "Mode,Frequency (MHz),EIRP without tolerance (dBm),Tolerance (dB),Gain (dBi)\n"
    "a,2402-2480,2.5,1,2\nb,5180-5240,5,1,2",
    "a tune-up EIRP": "Mode,Frequency (MHz),Tune-up EIRP (dBm),Tolerance (dB),Gain (dBi),Measured (dBm)\n"
    "a,2402-2480,2.5,1,2,1.5\nb,5180-5240,5,1,2,3",
    "another language": "Modus;Frequenz (MHz);Max. Leistung (dBm);Gewinn (dBi)\na;2402-2480;3,5;2\n"
    "b;5180-5240;6;2",
    "two tables": HEAD + "a,2402-2480,3.5,2\n\n5 GHz radio\nGain (dBi),Mode,Max power (mW),Frequency (MHz)\n"
    "2,b,3.981,5180-5240\n\nFrequency (MHz),Limit (mW)\n2450,4\n",
    "hidden row, formula": xlsx({"S": [TITLES, A, ["b", "5180-5240", formula("5+1", 6), 2]]}, hidden=[3]),
    "hidden sheet": xlsx({"Cover": [["Report"]], "A": [TITLES, A], "B": [TITLES, B]}, hidden=["B"]),
    "merged": xlsx(
        {
            "S": [
                ["Tune-up power"],
                ["Mode", "Frequency (MHz)", "", "Max power (dBm)", "Gain (dBi)"],
                ["", "Low", "High"],
                ["a", 2402, 2480, 3.5, 2],
                ["b", 5180, 5240, 6],
                ["Max power is 6 dBm"],
            ]
        },
        merged=["A1:E1", "A2:A3", "B2:C2", "D2:D3", "E2:E3", "E4:E5", "A6:E6"],
    ),
}


@pytest.mark.parametrize("name", SAME)
def test_as_people_save_it(project, name):
    assert summary(load(project, SAME[name])) == CLEAN


REFUSED = [
    (HEAD + "a,2402,,2", "C2", "gives no power"),
    (HEAD + "a,2402,3,2\n,2480,,2", "C3", "gives no power"),
    (HEAD + "a,2402,3,2\nb,TBD,TBD,", "D3", "is empty"),
    (HEAD + "a,2402,3,2\nb;2480;20;2", "C3", "gives no power"),
    (HEAD + "a,2402,3,2\nb,2480,3,", "D3", "is empty"),
    (HEAD + "a,2402,3,2\nb,,3,2", "B3", "is empty"),
    (HEAD + "a,2402,3,5,2", "E2", "no heading"),
    (HEAD + "a,2402,=A1+1,2", "C2", "formula"),
    (HEAD + "a,2402,#REF!,2", "C2", "#REF!"),
    ("b,2480,20,2\n" + HEAD + "a,2402,3,2", "C1", "above the headings"),
    (HEAD + "a,2402,3,2\nFrequency (MHz),Gain (dBi)\n2480,9", "A3", "no column of power"),
    (HEAD + "a,2402,3,2\nHigh power,LTE Band 4,TBD,2 dBi", "C3", "TBD"),
    (HEAD + "a,2402,3,2\nHigh power,LTE Band 4,TBD", "D3", "is empty"),
    (xlsx({"S": [TITLES, A], "More": [B]}), "`More`", "no row of headings"),
    ("Frequency (MHz),Max power (dBm),Boost (dB)\n2402,3,9", "Boost", "could add"),
    (HEAD + "a,2402,3,2\nBoost mode for very long range,LTE B4,TBD,?", "C3", "TBD"),
    ("Low (MHz),High (MHz),Max EIRP (dBm)\n2402,,3", "A2", "lacks the other"),
    ("Frequency (MHz),Max power\n2402,3", "B2", "no unit"),
    ("Frequency (MHz),Measured power (dBm)\n2402,3", "B1", "is a measured power"),
    ("Frequency (MHz),Max. measured EIRP (dBm)\n2402,3", "B1", "is a measured power"),
    (",,Measured\nMode,Frequency (MHz),Power (dBm)\na,2402,3", "C1", "is a measured power"),
    ("Frequency (MHz),Conducted power (dBm)\n2402,3", "B1", "could be a measured power"),
    ("Frequency (MHz),Max time-averaged power (dBm)\n2402,3", "B1", "averaged over time"),
    ("Frequency (MHz),Target power (dBm)\n2402,3", "B2", "without a tolerance"),
    ("Frequency (MHz),Ant 1 max (dBm),Ant 2 max (dBm)\n2402,3,3", "Ant 1", "Ant 2"),
    ("Frequency (MHz),Tune-up (dBm),Max tune-up (dBm)\n2402,4±1,4", "C2", "B2"),
    ("Frequency (MHz),Max power (dBm),Gain (dBi),EIRP (dBm)\n2402,3,2,9", "D2", "B2"),
    ("Frequency (MHz),Max EIRP (dBm),Duty cycle (%)\n2402,3,10", "C2", "already"),
    ("Frequency (MHz),Max average power (dBm),Duty cycle (%)\n836,24,12.5", "C2", "already"),
    ("Frequency (MHz),Max power (dBm),Average gain (dBi)\n2402,3,-3", "Average gain", "not the peak"),
    ("Frequency (MHz),Max power per chain (dBm)\n2412,20", "per chain", "one chain"),
    (HEAD + "SISO Ant 1,2412,20,2\nMIMO Ant 1,2412,20,2", "A3", "never summed"),
    ("Band,Typical EIRP (dBm)\nBLE,3", "B2", "without a tolerance"),
    ("Band,Measured power (dBm),Max EIRP (dBm)\nBLE,9,4", "B2", "C2"),
    ("Band,Max power (dBm),Max power in boost mode\nBLE,3,9", "C2", "no unit"),
    (HEAD + "a,2402,9-2,2", "C2", "not a number"),
    ("Frequency (MHz);Max power (mW)\n2402;1.000\n2480;2,5", "B2", "thousands"),
    ("Band,Max power (dBm)\n5 GHz,3", "A2", "where it ends"),
    ("Band,Max power (dBm),Gain (dBi)\nLTE B4,3,2\nLTE B13,,", "B3", "gives no power"),
    ("Radio,Frequency (MHz),Max EIRP (dBm)\nBT,2402,3\nLoRa,915,3", "A1", "never summed"),
    (xlsx({"S": [TITLES, A, ["", "2402", 3, error("#N/A")]]}), "D3 of the sheet `S`", "#N/A"),
    (xlsx({"S": [TITLES, A, ["b", formula("A1"), formula("A1"), formula("A1")]]}), "3", "never calculated"),
    (xlsx({"S": [TITLES, ["a", 2402, day(45000), 2]]}), "C2", "date"),
]


@pytest.mark.parametrize(("data", "cell", "cause"), REFUSED, ids=range(len(REFUSED)))
def test_refused(project, data, cell, cause):
    project.write({"t.csv": data})
    run = project.check({"r": {"table": "t.csv"}})
    (finding,) = run.json["findings"]
    assert (run.status, finding["path"]) == (2, "t.csv")
    assert cell in finding["message"] and cause in finding["message"]


@pytest.mark.parametrize("top", [True, False])
def test_merged_cells_saved_as_text(project, top):
    rows = [
        f"{name if shown else ''},{mhz},{dbm - 1},{f'{dbm}±1' if shown else ''},{dbi if shown else ''}"
        for name, dbm, dbi in (("x", 3, 1), ("y", 7, 2))
        for mhz in (2402, 2440, 2480)
        for shown in [mhz == (2402 if top else 2440)]
    ]
    head = "Modulation,Frequency (MHz),Conducted power (dBm),Tune-up power (dBm),Gain (dBi)\n"
    modes = load(project, head + "\n".join(rows))
    assert [(name[0], *rest) for name, _, *rest in summary(modes)] == [("x", 4, 1)] * 3 + [("y", 8, 2)] * 3
    assert any("D4 is taken as merged" in note for note in modes[2].assumptions)


def test_a_percent_cell_is_read_as_it_shows(project):
    rows = [[*TITLES, "Duty cycle (%)"], [*A, percent(0.5)], [*B, 0.5]]
    assert [mode.duty_cycle_percent.number for mode in load(project, xlsx({"S": rows}))] == [50, 0.5]


def test_an_unknown_gain_does_not_pass(project):
    project.write({"t.csv": HEAD + "a,2402,3,Unknown"})
    assert project.check({"r": {"table": "t.csv", "gain": "0 dBi"}}, distance="50 cm").status == 1


def test_bands_by_name(project):
    data = "Technology,Band,Max power (dBm),Max allowed gain (dBi)\nLTE,4,23,9\n,13,23,9\nGSM,GSM850,33,9\n"
    found = [row[1::2] for row in summary(load(project, data, gain="1 dBi"))]
    assert found == [("1710-1755 MHz", 1), ("777-787 MHz", 1), ("824-849 MHz", 1)]


def test_a_module_makers_greatest_gains_are_not_the_antenna(project):
    data = "Band,Max power (dBm),Max gain for MPE (dBi),Max gain for EIRP (dBi)\nLTE B4,23,12,5\n"
    assert summary(load(project, data, gain="1 dBi"))[0][3] == 1


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("N20", "5180-5240 MHz"),
        ("802.11 n40", "5180-5240 MHz"),
        ("LTE Band 13 (QPSK)", "777-787 MHz"),
        ("GPRS_GSM850_4 slots", "824-849 MHz"),
        ("LTE 5 MHz QPSK", "5180-5240 MHz"),
        ("HSDPA 1", "5180-5240 MHz"),
        ("LTE Band 2 & 4", "5180-5240 MHz"),
        ("n78", "3300-3800 MHz"),
    ],
)
def test_a_band_within_the_name_of_a_row(project, name, expected):
    (mode,) = load(project, f"Mode,Max EIRP (dBm)\n{name},9", frequency="5180-5240 MHz")
    assert str(mode.frequency) == expected


def test_a_name_that_is_far_from_the_radios_frequency(project):
    project.write({"t.csv": "Mode,Max EIRP (dBm)\n2.4G 11n,3\n5.8G 11n,3"})
    (finding,) = project.check({"r": {"table": "t.csv", "frequency": "2412-2462 MHz"}}).json["findings"]
    assert "A3 names `5.8G`" in finding["message"]


def test_an_unknown_band_and_a_gain_in_a_caption_are_said(project):
    (mode,) = load(
        project, "Antenna gain: 9 dBi\nBand,Max power (dBm)\nBand 13,3", frequency="BLE", gain="0 dBi"
    )
    assert "`Band 13`" in mode.assumptions[0] and "9 dBi` is outside" in mode.assumptions[1]


def test_chains_beside_their_total(project):
    assert len(load(project, HEAD + "MIMO Ant 1,2412,20,2\nMIMO Ant 2,2412,20,2\nMIMO total,2412,23,5")) == 3


@pytest.mark.parametrize(
    ("heading", "cell", "own", "eirp_dbm"),
    [
        ("Gain (dBi)", 2, {"gain": "9 dBi"}, 19),
        ("Gain (dBi)", 9, {"gain": "2 dBi"}, 19),
        ("Gain (dBi)", 2, {"gain": ["1 dBi", "9 dBi"]}, 19),
        ("Gain (dBi)", 2, {"gain": {"from": "bom.csv", "part": "AE1", "map": {"WHIP-9": "9 dBi"}}}, 19),
        ("Gain (dBi)", 2, {"gain": "unknown"}, None),
        ("Antenna", "Dipole 9 dBi", {}, 19),
        ("Tolerance (dB)", 1, {"tolerance": "3 dB"}, 13),
        ("PA gain (dB)", 3, {"amplifier": "20 dB"}, 30),
        ("Cable loss (dB)", 5, {"loss": "1 dB"}, 9),
        ("Duty cycle (%)", 1, {"duty_cycle": "10 %"}, 0),
    ],
)
def test_a_table_never_replaces_a_worse_figure_of_the_radio(project, heading, cell, own, eirp_dbm):
    table = f"Band,Max power (dBm),{heading}\nLTE B4,10,{cell}"
    project.write({"t.csv": table, "bom.csv": "Ref,Value\nAE1,WHIP-9"})
    (mode,) = project.check({"r": {"table": "t.csv", "gain": "0 dBi"} | own}).json["devices"][0]["radios"]
    assert mode["eirp_mw"] == (None if eirp_dbm is None else pytest.approx(10 ** (eirp_dbm / 10), rel=1e-3))


def test_nor_a_binding(project):
    project.write(
        {"t.csv": "Band,Max EIRP (dBm),PA gain (dB)\nLTE B4,10,3", "bom.csv": "Ref,Value\nU1,PA-20"}
    )
    bound = {"from": "bom.csv", "part": "U1", "map": {"PA-20": "20 dB"}}
    run = project.check({"r": {"table": "t.csv", "amplifier": bound}})
    assert run.status == 2 and "gives the `amplifier` too" in run.out


def test_a_power_under_an_unknown_heading_is_not_passed_over(project):
    project.write({"t.csv": "Band,Max EIRP (dBm),Max power (dBm),Boost\nLTE B4,10,10,30 dBm"})
    assert project.check({"r": {"table": "t.csv", "gain": "0 dBi"}}, distance="50 cm").status == 1


@pytest.mark.parametrize(("distance", "is_said"), [("20 cm", True), ("5 mm", False)])
def test_a_nearer_distance_is_said(project, distance, is_said):
    project.write({"t.csv": "Band,Max EIRP (dBm),Distance (mm)\nBLE,0,<5"})
    project.check({"r": {"table": "t.csv"}}, distance=distance)
    assert ("distance of 5 mm" in " ".join(project.run("check").out.split())) == is_said


def test_sheet_columns_and_skip(project):
    rows = [["Mode", "f", "P1 (dBm)", "P2 (dBm)"], ["a", "2402 MHz", 3, 4], ["RX only", "2402 MHz", "-", "-"]]
    data = xlsx({"Old": [TITLES, A], "New": rows})
    table = {"sheet": "New", "columns": {"frequency": "f", "power": ["P1 (dBm)", "D"]}, "skip": "RX*"}
    assert summary(load(project, data, table, gain="1 dBi")) == [("a", "2402 MHz", 4, 1)]


def test_what_is_passed_over_is_said(project):
    (mode,) = load(project, "Frequency (MHz),Power (dBm)\nWorst case\n2402,3\n", gain="0 dBi")
    assert "not taken as a measurement" in mode.assumptions[0] and "row 2" in mode.assumptions[1]


def test_too_many_rows(project):
    project.write({"t.csv": HEAD + "a,2402,3,2\n" * 2001})
    assert "more than 2000 rows" in project.check({"r": {"table": "t.csv"}}).out


def test_reading_another_sheet_loosens_the_gate(project):
    def reading(*sheets):
        return {
            "d.rf.yaml": declaration({"r": {"table": {"from": "t.xlsx", "sheet": sheets}}}, distance="2 cm")
        }

    project.commit(reading("A", "B") | {"t.xlsx": xlsx({"A": [TITLES, A], "B": [TITLES, B]})})
    project.write(reading("A"))
    project.git("add", "-A")
    (finding,) = project.json("diff").findings("gate-loosened")
    assert "the mode b of r" in finding["message"]


def test_a_commit_that_touches_only_a_workbook(project):
    yaml = declaration({"r": {"table": "t.xlsx"}}, distance="2 cm")
    project.commit({"d.rf.yaml": yaml, "t.xlsx": xlsx({"S": [TITLES, A, B]})})
    project.write({"t.xlsx": xlsx({"S": [TITLES, B, ["a", "2402-2480", 30, 2]]})})
    project.git("add", "-A")
    run = project.json("diff")
    assert run.status == 1
    assert [(one["path"], one["line"]) for one in run.findings("evaluation-required")] == [("t.xlsx", 3)]
