"""Cells whose saved value is not what they mean: formats, formulas, errors and ditto marks."""

import pytest

from rfcheck.errors import InputError
from rfcheck.parse.sheet import read_sheets
from tests.workbook import Raw, Record, formula, ods, xls, xls_formula, xls_number, xlsx


def cells(data):
    """The text of each cell, or the last word of its flaw."""
    rows = read_sheets(data, "t")[0].rows
    return [[cell.flaw.split()[-1] if cell.flaw else cell.text for cell in row] for row in rows]


@pytest.mark.parametrize(
    ("code", "value", "text"),
    [
        ('0.0" W"', 2.04, "2.04 W"),
        (r"0.0\ \d\B\m", -3, "-3 dBm"),
        ('General" mW"', 5, "5 mW"),
        ("#,##0.00\\ [$W-409]", 2, "2 W"),
        ('"W "0', 2, "2 W"),
        ('0" ± 1 dBm"', 8, "8 ± 1 dBm"),
        ('0.0" dBm"_);[Red]\\(0.0" dBm"\\)', -3, "-3 dBm"),
        ('0.000," GHz"', 2402, "2.402 GHz"),
        ('[>=1000]0.0," W";0" mW"', 2000, "2 W"),
        ('[>=1000]0.0," W";0" mW"', 20, "20 mW"),
        ("0.0%", 0.005, "0.5%"),
        ('0.0"%"', 0.5, "0.5%"),
        ('0" pcs"', 2, "2"),
        ('"Ch "0', 11, "11"),
        ("0.00E+00", 20, "20"),
    ],
)
def test_a_number_format(code, value, text):
    assert cells(xlsx({"S": [[Raw('s="3"', f"<v>{value}</v>")]]}, formats=[code])) == [[text]]
    assert cells(xls([[xls_number(value, 1)]], [code])) == [[text]]


def test_a_format_for_text():
    row = [Raw('s="3" t="inlineStr"', f"<is><t>{text}</t></is>") for text in ("2", "off")]
    assert cells(xlsx({"S": [row]}, formats=['@" W"'])) == [["2 W", "off"]]


@pytest.mark.parametrize(
    ("calculation", "zero"),
    [('fullCalcOnLoad="1"', "calculated"), ('calcOnSave="0"', "calculated"), ('calcId="191029"', "0")],
)
def test_a_zero_that_stands_in_for_a_result(calculation, zero):
    array = Raw("", '<f t="array" ref="D1:E1">F1:G1</f><v>0</v>')
    row = [formula("18+2", 0), formula("18+2", 20), 0, array, 0]
    assert cells(xlsx({"S": [row]}, calculation=calculation)) == [[zero, "20", "0", zero, zero]]


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ([Record(0x205, b"\x2a\1"), xls_formula(b"\7"), Record(0x205, b"\1\0")], ["formula"] * 2 + ["TRUE"]),
        ([xls_formula(""), 0], ["calculated", "0"]),
        ([xls_formula(0, flags=2), 0], ["calculated", "0"]),
        ([xls_formula(0, flags=3), xls_formula(5)], ["calculated", "5"]),
        ([xls_formula(0, flags=2), xls_formula(""), xls_formula(5, flags=2)], ["0", "", "5"]),
        ([xls_formula(0), xls_number(45000, 1)], ["0", "time"]),
    ],
)
def test_xls(row, expected):
    assert cells(xls([row], ["yyyy-mm-dd"])) == [expected]


STYLES = (
    '<number:number-style style:name="N"><number:number/><number:text> W</number:text></number:number-style>'
    '<style:style style:name="parent" style:family="table-cell" style:data-style-name="N"/>'
    '<style:style style:name="watts" style:family="table-cell" style:parent-style-name="parent"/>'
)
FLOAT, FORMULA = 'office:value-type="float"', 'table:formula="of:=A2"'


@pytest.mark.parametrize(
    ("attributes", "shown", "column", "expected"),
    [
        (f'{FLOAT} office:value="2.04"', "2,0 W", "", "2.04 W"),
        (f'{FLOAT} office:value="2" table:style-name="watts"', "", "", "2 W"),
        (f'{FLOAT} office:value="2"', "", "watts", "2 W"),
        (f'{FLOAT} office:value="-2"', "-2.0", "", "-2"),
        (f'{FORMULA} {FLOAT} office:value="0"', "0", "", "0"),
        (f'{FORMULA} {FLOAT} office:value="0"', "", "", "calculated"),
        (f"{FORMULA} {FLOAT}", "", "", "calculated"),
        (f'{FORMULA} office:value-type="string"', "", "", "calculated"),
        (f'{FORMULA} office:value-type="string" office:string-value=""', "", "", ""),
        (f'{FORMULA} {FLOAT} office:value="0"', "#DIV/0!", "", "formula"),
        (f'{FORMULA} {FLOAT} office:value="0"', "Err:502", "", "formula"),
    ],
)
def test_ods(attributes, shown, column, expected):
    remark = "<office:annotation><text:p>5 mW</text:p></office:annotation>"
    cell = f"<table:table-cell {attributes}>{remark}<text:p>{shown}</text:p></table:table-cell>"
    rows = f'<table:table-column table:default-cell-style-name="{column}"/><table:table-row>{cell}'
    assert cells(ods(f"{rows}</table:table-row>", STYLES)) == [[expected]]


@pytest.mark.parametrize(
    "rows",
    [
        'B,916,0,"\nC,917,20,"',
        'B,916,0,"\nC,917,20,"\nD,918,3,"\n',
        'B,",0,PCB\nC,",20,PCB',
        'B,",",PCB',
        '",916,0,"',
        '",916,0,x\n",917,20,x',
        'B,916,0,"\n",917,20,x',
        'B,",",x\n",",",x',
        'B,916,0,"\nC,917,20,whip 5"',
        'B,916,0,"\nBoost\nC,,TBD,"',
    ],
)
@pytest.mark.parametrize("delimiter", ",;\t")
def test_a_ditto_mark_is_a_cell(rows, delimiter):
    text = f"Mode,MHz,dBm,Notes\nA,915,0,PCB\n{rows}"
    expected = [[*line.split(","), "", "", ""][:4] for line in text.splitlines()]
    assert cells(text.replace(",", delimiter).encode()) == expected


@pytest.mark.parametrize("cell", ["\nPCB\n", "\nPCB, top", ",", "1,2,\n3,4", 'a\n"b"', "\n"])
def test_a_quoted_cell_is_no_ditto_mark(cell):
    quoted = cell.replace('"', '""')
    assert cells(f'Mode,Notes,dBm\nA,"{quoted}",3\n'.encode())[1:] == [["A", cell.strip(), "3"]]


def test_a_stray_quote_does_not_swallow_a_row():
    with pytest.raises(InputError, match="not closed in its row"):
        cells(b'Mode,MHz,dBm,Notes\nB,916,0,"PCB\nC,917,20,whip 5"\n')
