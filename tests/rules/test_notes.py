"""Each conditional note appears exactly where its condition holds."""

import pytest

from rfcheck.engine.rule import notes_on
from tests.judging import point
from tests.rules.oracle import ISED, PACKS

SAR, FIELD = ("sar", 0.1, 0), ("h_field", 0.01, 0)
WORKERS = {"population": "occupational"}

# Packs, words in the note, a point that has it, and changes to the point that each take it away.
NOTES = [
    (["fcc-2021"], "judged as 5 mm", {"d": 4.999}, [{"d": 5}]),
    (["fcc-2021"], "multiplied by 2.5", {"body": "limb"}, [{"body": "head-body"}]),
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
    return " ".join(note.text for check in checks for note in notes_on(check, check.rule.notes))


@pytest.mark.parametrize(
    ("pack", "words", "where", "changes"), [(pack, *rest) for packs, *rest in NOTES for pack in packs]
)
def test_note(pack, words, where, changes):
    assert words in notes(pack, **where)
    for change in changes:
        assert words not in notes(pack, **where | change), change
