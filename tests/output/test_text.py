"""Whole outputs, for their layout. `UPDATE_SNAPSHOTS=1 pytest` rewrites them."""

import os
import re
import shutil
from pathlib import Path

import pytest

from rfcheck.output.text.console import cells
from tests.project import BLE, CHECKOUT, declaration

SNAPSHOTS = Path(__file__).with_name("snapshots")
EDITS = {
    "blocked": ("zephyr-wearable", "prj.conf", {"PWR_0": "PWR_PLUS_8"}),
    "lowered": ("zephyr-wearable", "prj.conf", {"PWR_0": "PWR_MINUS_4"}),
    "loosened": ("zephyr-wearable", "tag.rf.yaml", {"5 mm": "1 cm", ", ised-issue6": ""}),
    "invalid": ("zephyr-wearable", "tag.rf.yaml", {"tolerance": "tolerence", "0 dBi": "0"}),
    "group": ("esp-idf-gateway", "gateway.rf.yaml", {"20 cm": "25 cm"}),
}


def assert_as_stored(name, text):
    path = SNAPSHOTS / f"{name}.txt"
    if os.environ.get("UPDATE_SNAPSHOTS"):
        path.write_text(text, encoding="utf-8")
    assert text == path.read_text(encoding="utf-8")
    assert max(map(cells, text.splitlines())) <= 80


@pytest.mark.parametrize("name", EDITS)
def test_diff(project, name):
    example, file, edits = EDITS[name]
    shutil.copytree(CHECKOUT / "examples" / example, project.root, dirs_exist_ok=True)
    project.commit({})
    text = (project.root / file).read_text(encoding="utf-8")
    project.write({file: re.sub("|".join(edits), lambda match: edits[match[0]], text)})
    plain, coloured = project.run("diff").out, project.run("diff", "--color", "always").out
    assert_as_stored(f"diff-{name}", plain)
    assert "\x1b[" in coloured
    assert [
        line.rstrip() for line in re.sub(r"\x1b\[[\d;]*m", "", coloured).splitlines()
    ] == plain.splitlines()


@pytest.mark.parametrize("command", ["check", "headroom"])
def test_whole_device(project, command):
    shutil.copytree(CHECKOUT / "examples/esp-idf-gateway", project.root, dirs_exist_ok=True)
    assert_as_stored(command, project.run(command).out)


@pytest.mark.parametrize("colour", ["never", "always"])
def test_a_name_is_never_markup(project, colour):
    project.write({"d.rf.yaml": declaration({"[/2] [bold]": BLE}, device={"name": "[fcc] :smile:"})})
    run = project.run("check", "--color", colour)
    assert (run.status, "[/2] [bold]" in run.out, "[fcc] :smile:" in run.out) == (0, True, True)


def test_a_long_change_stays_in_its_column(project):
    def files(frequency, power):
        radio = BLE | {"frequency": frequency, "power": power}
        return {"d.rf.yaml": declaration({"lora": radio}, distance="20 cm")}

    project.commit(files(["433-434 MHz", "863-870 MHz", "902-928 MHz"], "0 dBm"))
    project.write(files(["433-434 MHz", "863-870 MHz", "915-928 MHz"], "1 dBm"))
    assert [line[:50].rstrip() for line in project.run("diff").out.splitlines()[1:5]] == [
        "  lora  frequency  433-434 MHz, 863-870 MHz, 902-9",
        "                   863-870 MHz, 915-928 MHz",
        "",
        "        power      0 dBm → 1 dBm  +1 dB",
    ]
