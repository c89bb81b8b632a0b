"""Each conditional note appears exactly where its condition holds."""

import pytest

from rfcheck.engine.source import remarks_on
from rfcheck.load.catalogue import built_in
from rfcheck.model.device import Band
from tests.judging import point
from tests.rules.oracle import FCC, ISED, PACKS

SAR, FIELD = ("sar", 0.1, 0), ("h_field", 0.01, 0)
WORKERS = {"population": "occupational"}

# Packs, words in the note, a point that has it, and changes to the point that each take it away.
NOTES = [
    (["fcc-2021"], "judged as 5 mm", {"d": 4.999}, [{"d": 5}]),
    (["fcc-2021"], "multiplied by 2.5", {"body": "limb"}, [{"body": "head-body"}]),
    (["fcc-2021"], "multiplied by 2.5", {"body": "limb", "d": 199.9}, [{"d": 200}]),
    (FCC, "least distance of 5 cm", {"f": 60_000, "d": 49.9}, [{"d": 50}]),
    (["ised-issue5"], "Some makers", {"d": 5.01}, [{"d": 5}, {"body": "implant"}]),
    (["ised-issue5"], "Some makers", {"d": 49.9}, [{"d": 50}]),
    (ISED, "controlled use are", {"measured": SAR, **WORKERS}, [{"population": "general"}]),
    (["fcc-2021"], "from 100 kHz", {"f": 0.2999}, [{"f": 0.3}]),
    (["fcc-2021"], "ask for SAR", {"f": 14, "d": 199.9, "measured": FIELD}, [{"d": 200}]),
    (PACKS, "less than λ/2π", {"f": 238.5, "d": 200}, [{"f": 238.6}]),
    (PACKS, "scaled up", {"dbm": 0.001, "measured": SAR}, [{"dbm": 0}]),
    (ISED, "Exactly 20 cm", {"d": 200}, [{"d": 199.9}, {"d": 200.1}]),
    (ISED, "last slope", {"f": 5800.1}, [{"f": 5800}, {"body": "implant"}]),
    (ISED, "multiplied by 2.5", {"body": "limb"}, [{"body": "head-body"}, {"body": "implant"}]),
    (ISED, "multiplied by 2.5", WORKERS, [{"population": "general"}]),
    (ISED, "An implant", {"body": "implant"}, [{"body": "limb"}]),
    (ISED, "ask for SAR", {"f": 10, "d": 199.9, "measured": FIELD}, [{"d": 200}, {"f": 9.99}]),
    (ISED, "general public", {"f": 14, "measured": FIELD, **WORKERS}, [{"population": "general"}]),
    (["eu-1999-519"], "Workers are held", {"d": 200, **WORKERS}, [{"population": "general"}]),
]


def notes(pack, f=2450, d=5, **keys):
    checks = point(pack, f, d, **keys).checks
    return " ".join(note.text for check in checks for note in check.notes_among(check.rule.notes))


@pytest.mark.parametrize(
    ("pack", "words", "where", "changes"), [(pack, *rest) for packs, *rest in NOTES for pack in packs]
)
def test_note(pack, words, where, changes):
    assert words in notes(pack, **where)
    for change in changes:
        assert words not in notes(pack, **where | change), change


def remarked(words, f, **keys):
    return any(words in note.text for note in point("fcc-2021", f, 300, **keys).notes)


def test_what_may_be_a_charger_is_told_of_the_inquiry():
    points = [(0.999, 0), (1, 0), (29.9, 30), (30, 30), (29.9, 29.999)]
    assert [remarked("inquiry", f, dbm=dbm) for f, dbm in points] == [True, False, True, False, False]


@pytest.mark.parametrize(("low", "high"), [(5150, 5350), (5470, 5895), (5925, 7125)])
def test_workers_in_a_unii_band(low, high):
    found = [remarked("U-NII", f, **WORKERS) for f in (low - 0.1, low, high, high + 0.1)]
    assert found == [False, True, True, False]
    assert not remarked("U-NII", low)


def test_sar_above_6_ghz_says_when_it_is_scaled():
    for dbm in (0, 0.001):
        [check] = point("ised-issue6", 6500, 5, dbm=dbm, measured=SAR).lapsed
        assert len(check.notes_among(check.rule.notes)) == (dbm > 0)


@pytest.mark.parametrize(
    ("mm", "severities"),
    # At 47.7135 MHz, λ/2π is 1 m.
    [(1001, []), (999, ["note"]), (100.1, ["note"]), (99.9, ["warning"]), (0.005, ["warning"])],
)
def test_a_field_strength_from_the_near_field(mm, severities):
    given = {"field_distance_mm": mm}
    remarks = remarks_on(built_in("eu-1999-519"), given, [Band(47.7135, 47.7135)])
    assert [remark.severity for remark in remarks] == severities


def test_a_conducted_power_draws_no_caution():
    assert point("eu-1999-519", 0.125, 5).cautions == ()
