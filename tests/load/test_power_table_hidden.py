"""Powers that a table could hide: behind a ditto mark, in a format, or in a column that is not read."""

import pytest

from tests.load.test_power_table import load, summary
from tests.workbook import Raw, Record, error, xls, xls_number, xlsx

OWN = {"frequency": "2402-2480 MHz", "gain": "2 dBi"}


def powers(project, data, table=None):
    return [row[2] for row in summary(load(project, data, table, **OWN))]


def refusal(project, data):
    project.write({"t.csv": data})
    run = project.check({"r": {"table": "t.csv", **OWN}})
    assert run.status == 2
    return run.json["findings"][0]["message"]


@pytest.mark.parametrize("mark", ['"', '""""', "〃", "''", "ditto", "同上"])
def test_a_ditto_mark_repeats_the_cell_above(project, mark):
    data = f"Mode,Band,Max power (dBm),Gain (dBi)\na,LTE B13,3,9\nb,{mark},20,{mark}\nc,{mark},{mark},{mark}"
    assert summary(load(project, data, **OWN))[1:] == [(f"LTE B13 {n}", "777-787 MHz", 20, 9) for n in "bc"]


@pytest.mark.parametrize(
    ("heading", "cell", "dbm"),
    [
        ("Output power dBm/ mW", "4.753/2.9874", 4.75),
        ("Max (mW/dBm)", "100 / 20", 20),
        ("Max power W/dBm", "2/33", 33),
        ("Max power dBm (W)", "1.5 (0.001)", 1.5),
        ("Max power dBm (W)", "1.5 (0.00)", 1.5),
        ("Tune-up power (dBm)/(mW)", "9±1/10", 10),
        ("Max power (dBm/mW)", "20,0/100,0", 20),
        ("Max power (dBm/mW)", "20 dBm 100 mW", 20),
    ],
)
def test_both_units_in_a_cell(project, heading, cell, dbm):
    assert powers(project, f"Mode;{heading}\na;{cell}") == [dbm]


def test_a_unit_in_a_format(project):
    rows = [["Mode", "Max power (dBm)"], ["a", Raw('s="3"', "<v>2</v>")], ["b", Raw('s="4"', "<v>2</v>")]]
    assert powers(project, xlsx({"S": rows}, formats=['0" W"', '0" dB"'])) == [33.01, 2]


def test_a_percent_cell_in_xls(project):
    data = xls([["Max power (dBm)", "Duty cycle (%)"], [3, xls_number(0.5, 1)]], ["0%"])
    assert load(project, data, **OWN)[0].duty_cycle_percent.number == 50


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ('Band,Max power (dBm)\n",3', "A2 holds a ditto mark"),
        ("Mode,Max power (dBm/mW)\na,2/100", "disagree"),
        ("Mode,Max power (dBm/W)\na,20/0.00", "not possible"),
        ("Mode,Max power (dBm/mW)\na,20", "no unit"),
        (xls([["Max power (dBm)", "Gain (dBi)"], [3, Record(0x205, b"\x2a\1")]]), "#N/A"),
        (xlsx({"S": [["Band", "Max power (dBm)"], [error("#REF!"), 3]]}), "#REF!"),
        ("Mode,Max power (dBm)\na,3\nMode,Frequency (MHz),Power at 40 MHz BW (dBm)\nb,2422,20", "no column"),
    ],
    ids=range(7),
)
def test_refused(project, data, cause):
    assert cause in refusal(project, data)


@pytest.mark.parametrize(
    ("heading", "most", "more"),
    [
        ("Max power at 40 MHz bandwidth (dBm)", 10, 11),
        ("Power for SAR (mW)", 10, 13),
        ("Tune-up power limit (dBm)", 10, 11),
        ("Time-averaged power (dBm)", 10, 11),
        ("Measured EIRP (dBm)", 12, 13),
        ("Measured ERP (dBm)", 9.85, 11),
        ("Boost", "10 mW", "1 W"),
    ],
)
def test_a_column_that_is_not_read_hides_no_greater_power(project, heading, most, more):
    data = f"Mode,Max tune-up power (dBm),{heading}\na,10,"
    (mode,) = load(project, f"{data}{most}", **OWN)
    assert f"`{heading}` is not read" in " ".join(mode.assumptions)
    assert "C2" in refusal(project, f"{data}{more}")
    assert powers(project, f"{data}{more}", {"columns": {"ignore": heading}}) == [10]


@pytest.mark.parametrize(
    ("heading", "is_said"),
    [
        *((text, True) for text in ("Boost", "Ant 2", "Power setting", "Power limit (dBm)")),
        *((text, False) for text in ("Limit (dBm)", "Channel", "No.", "Power density (mW/cm2)", "BW (MHz)")),
    ],
)
def test_a_column_that_may_hold_powers_is_named(project, heading, is_said):
    (mode,) = load(project, f"Mode,Max power (dBm),{heading}\na,10,30", **OWN)
    assert ("is not read" in " ".join(mode.assumptions)) == is_said


def test_a_power_that_columns_replaces_is_named(project):
    data = "Mode,Low (dBm),Max power (dBm)\na,3,20"
    (mode,) = load(project, data, {"columns": {"power": "B"}}, **OWN)
    assert "`Max power (dBm)` is not read" in " ".join(mode.assumptions)


def test_units_of_gain_and_field_in_a_heading(project):
    data = "Frequency (MHz),Field strength (dBµA/m @ 10 m),Gain (dBiC)\n13.56,42,3"
    (mode,) = load(project, data)
    assert mode.level.number == pytest.approx(93.53, abs=0.01)
    assert "dBiC counts in full" in " ".join(mode.assumptions)
