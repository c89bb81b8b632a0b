"""Users' own packs, sound and broken."""

import pytest

from tests.judging import OWN_PACK, ble, device, results
from tests.project import declaration

RULE = OWN_PACK.partition("rules:\n")[2]
TABLE = "tables:\n  t:\n    title: T\n    citation: C\n    unit: mW\n    provenance: checked\n"
RANGES = TABLE + "    ranges: [{from: 1, to: 100, value: 8}, {from: 100, below: 3000, value: f_mhz / 20}]\n"
GRID = (
    TABLE
    + "    grid: {between_distances: interpolate, distances_mm: [5, 15], rows: [[100, 2, 4], [300, 6, 12]]}\n"
)


def limit(formula, more=""):
    return OWN_PACK.replace("limit: 10", f"limit: {formula}") + more


def many(line, count):
    return "".join(line.replace("N", str(n)) for n in range(1, count + 1))


def judged(pack, distance="5 mm", **keys):
    return results(device(ble(**keys), rules=["./acme.yaml"], distance=distance, pack=pack))[0]


@pytest.mark.parametrize(("power", "status"), [("10 mW", 0), ("10.1 mW", 1)])
def test_a_pack_is_found_beside_the_declaration_and_gates_it(project, power, status):
    text = declaration(ble(power=power), rules=["../rules/acme.yaml"])
    project.write({"rules/acme.yaml": OWN_PACK, "tag/d.rf.yaml": text})
    run = project.json("check")
    assert (run.status, run.json["devices"][0]["results"][0]["pack"]) == (status, "acme")


@pytest.mark.parametrize(
    ("table", "mhz", "distance", "expected"),
    [
        (RANGES, 1, "5 mm", 8),
        (RANGES, 100, "5 mm", 5),
        (RANGES, 2000, "5 mm", 100),
        (RANGES, 0.9, "5 mm", None),
        (RANGES, 3000, "5 mm", None),
        (GRID, 50, "0 mm", 2),
        (GRID, 200, "10 mm", 6),
        (GRID.replace("interpolate", "smaller"), 200, "14 mm", 4),
        (GRID, 300, "1 m", 12),
        (GRID, 301, "5 mm", None),
        (GRID.replace("grid: {", "grid: {extend_to_mhz: 400, "), 400, "5 mm", 8),
    ],
)
def test_tables(table, mhz, distance, expected):
    result = judged(limit("t", table), distance, frequency=f"{mhz} MHz")
    assert [check.limit for check in result.checks] == ([expected] if expected else [])
    assert result.passes == bool(expected)


def test_a_pack_can_build_on_the_shared_parts():
    more = "include: [common, fcc-limits]\ndefine: {general_limits_in_mixed_sums: false}\n"
    result = judged(limit("mpe_limit * d_cm", more), "20 cm", frequency="900 MHz")
    assert {check.rule.id: check.limit for check in result.checks} == pytest.approx({"cap": 12, "mpe": 0.6})


@pytest.mark.parametrize("mark", ["checked", "reproduced", "unchecked"])
def test_a_rule_is_no_better_confirmed_than_a_table_that_it_reads(mark):
    pack = limit("half", "define: {half: t / 2}\n" + RANGES.replace("checked", mark))
    assert judged(pack).deciding.rule.provenance == mark


BIG = "define: {a: " + "+".join(["d_mm"] * 20) + ", b: " + "+".join(["a"] * 20) + "}\n"
BROKEN = {
    "unknown name": (limit("powr_mw"), "unknown name `powr_mw`", 12),
    "attribute": (limit("power_mw.__class__"), "do not allow", 12),
    "call": (limit("__import__(1)"), "unknown function", 12),
    "tower of powers": (limit("9**9**9"), "too large", 12),
    "cycle": (limit("a", "define:\n  a: b\n  b: a\n"), "a → b → a", 15),
    "unused cycle": (limit(10, "define:\n  a: a\n"), "a → a", 14),
    "division by zero": (limit("1 / 0"), "divides by zero", 12),
    "division by zero when judging": (limit("1 / (d_mm - 5)"), "divides by zero", 12),
    "zero limit": (limit("d_mm - 5"), "above 0", 12),
    "negative value": (OWN_PACK.replace("value: ", "value: -"), "must be from 0", 11),
    "comment inside a formula": (limit(">\n      10  # mW\n      / 100"), "comment", 12),
    "lab input in a plain rule": (limit("result"), "has no value here", 12),
    "number as a condition": (OWN_PACK + "    applies: [d_mm]\n", "true or false", 13),
    "redefined input": (OWN_PACK + "define: {power_mw: 0}\n", "is taken", 13),
    "redefined shared name": (OWN_PACK + "include: [common]\ndefine: {rise: 1}\n", "also set by", 14),
    "unknown part": (OWN_PACK + "include: [../fcc-2021]\n", "no shared part", 13),
    "no rules": (OWN_PACK.replace(RULE, "  []\n"), "`rules` is empty", 4),
    "no rules key": (OWN_PACK.replace("rules:\n" + RULE, ""), "lacks `rules`", 1),
    "empty file": ("", "empty", 1),
    "later format": (OWN_PACK.replace("pack: 1", "pack: 2"), "upgrade", 1),
    "misspelt key": (OWN_PACK + "    aplies: [false]\n", "did you mean `applies`", 13),
    "built-in id": (OWN_PACK.replace("acme", "fcc-2021"), "built-in", 2),
    "built-in id in capitals": (OWN_PACK.replace("acme", "FCC-2021"), "lower-case", 2),
    "built-in id and a line end": (OWN_PACK.replace("acme", r'"fcc-2021\n"'), "lower-case", 2),
    "rule named sum": (OWN_PACK.replace("id: cap", "id: sum"), "is taken", 5),
    "two rules of one id": (OWN_PACK + RULE, "is taken", 5),
    "lab rule without its id": (OWN_PACK + "    quantity: sar\n", "go together", 5),
    "several inputs for one rule": (
        OWN_PACK + "    examples: [{source: S, given: [{}, {power_mw: 99}], expect: {passes: true}}]\n",
        "one set of inputs",
        13,
    ),
    "empty table": (limit("t", TABLE), "needs `ranges` or `grid`", 14),
    "reversed range": (limit("t", RANGES.replace("from: 1,", "from: 101,")), "above its start", 19),
    "short row": (limit("t", GRID.replace(", 12]", "]")), "wrong length", 19),
    "unsorted grid": (limit("t", GRID.replace("[300", "[90")), "must rise", 19),
    "oversize file": (OWN_PACK + "#" * (1 << 20), "larger than 1 MB", 1),
    "oversize formula": (limit("1 + " * 200 + "1"), "longer than", 12),
    "too many rules": (OWN_PACK + many(RULE.replace("cap", "capN"), 100), "more than 100", 4),
    "too much arithmetic": (
        OWN_PACK + many(RULE.replace("cap", "capN").replace("10", "b"), 99) + BIG,
        "formulas are too large",
        None,
    ),
    "too many steps": (
        OWN_PACK + many(RULE.replace("cap", "capN") + "    applies: [N < f_mhz / 2 < 1N000]\n", 99),
        "too many frequencies",
        4,
    ),
}


@pytest.mark.parametrize(("pack", "words", "line"), BROKEN.values(), ids=BROKEN)
def test_a_broken_pack_gives_a_located_error_and_never_a_pass(project, pack, words, line):
    project.write({"acme.yaml": pack})
    run = project.check(rules=["fcc-2021", "./acme.yaml"])
    (finding,) = run.json["findings"]
    assert (run.status, finding["id"], finding["path"]) == (2, "invalid-input", "acme.yaml")
    assert words in finding["message"]
    assert finding["line"] == line or (line is None and finding["line"] > 1)


@pytest.mark.parametrize(("entry", "words"), [("./gone.yaml", "does not exist"), ("../acme.yaml", "outside")])
def test_a_pack_must_be_a_file_in_the_repository(project, entry, words):
    project.write({"../acme.yaml": OWN_PACK})
    run = project.check(rules=[entry])
    (finding,) = run.json["findings"]
    assert (run.status, finding["path"], finding["line"]) == (2, "d.rf.yaml", 3)
    assert words in finding["message"]
