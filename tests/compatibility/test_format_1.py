"""What users wrote and programmed against for the first release. Never edit the files in format-1/.

fields.json lists each field of the JSON output with its types, and the ids that programs may name.
"""

import json
import shutil
from pathlib import Path

import pytest

from tests.compatibility.promises import fields, gone, offered

FROZEN = Path(__file__).with_name("format-1")
PROMISED = json.loads((FROZEN / "fields.json").read_text(encoding="utf-8"))


@pytest.fixture
def frozen(project):
    shutil.copytree(FROZEN, project.root, dirs_exist_ok=True)
    project.commit({})
    return project


def observed(project):
    """The same shape as fields.json."""
    headroom = project.json("headroom").json
    packs = project.json("rules", "list").json
    trials = project.json("rules", "test", "every-key/acme.yaml").json
    declaration = (project.root / "every-key/every-key.rf.yaml").read_text(encoding="utf-8")
    project.write(
        {"every-key/every-key.rf.yaml": declaration.replace("100 mW", "90 mW").replace("30 cm", "40 cm")}
    )
    return {
        "json": sorted({*fields(headroom), *fields(project.json("diff").json)}),
        "rules json": sorted({*fields(packs), *fields(trials)}),
        "radios": [f"{d['path']} {r['radio']} {r['mode']}" for d in headroom["devices"] for r in d["radios"]],
    } | offered(project)


def test_nothing_that_was_promised_is_gone(frozen):
    assert gone(PROMISED, observed(frozen)) == []


@pytest.mark.parametrize(
    "command",
    [
        "check . --base HEAD --color never --format json --output out.json --format text",
        "check every-key --format github --format markdown --format sarif --format gitlab --format junit",
        "diff HEAD --strict",
        "headroom filings",
        "explain every-key/every-key.rf.yaml ble",
        "report every-key/every-key.rf.yaml -o exhibit.md --strict --format json",
        "init zephyr-wearable -o new.rf.yaml",
        "rules list",
        "rules show every-key/acme.yaml cap",
        "rules test every-key/acme.yaml fcc-2021",
    ],
)
def test_commands_and_files_still_work(frozen, command):
    run = frozen.run(*command.split())
    assert run.status == 0, run.out + run.err
