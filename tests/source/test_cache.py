"""The cache costs or saves time, and changes no result."""

import json
import os
import random
import sqlite3
import subprocess
import sys

import pytest

from rfcheck.source import cache
from tests.project import BLE, declaration

PADDING = "".join(f"int filler_{n}(void) {{ return {n}; }}\n" for n in range(100))
POWERS = {
    "call": {"call": "set_level", "argument": 1, "unit": "dBm", "ceiling": "30 dBm"},
    "lora": {"preset": "radiolib"},
    "ble": {"preset": "zephyr-bluetooth"},
    "wifi": {"preset": "esphome-wifi"},
}


def device(names, distance="50 cm", **top):
    radios = {name: BLE | {"power": POWERS[name]} for name in names.split()}
    return declaration(radios, distance=distance, **({"firmware": "."} | top))


# The versions of each file, of which the first is in the base. `@` becomes a number, and None deletes.
VERSIONS = {
    "a.rf.yaml": [
        device("call lora ble wifi"),
        "# Moved\n" + device("call lora ble wifi"),
        device("call lora ble wifi", "3 cm"),
        device("call lora wifi", firmware={"ignore": ["lib"]}),
    ],
    "b.rf.yaml": [device("call ble", firmware=["src", "prj.conf"]), None],
    "src/main.cpp": [
        "void start() {\n  wait(@);\n  set_level(LEVEL);\n}\n" + PADDING,
        "\n\nvoid start() {\n  set_level(LEVEL);\n}\n" + PADDING,
        "void start() {\n  set_level(level_of(@));\n}\n",
        "void start() {\n#ifdef EU\n  set_level(level);\n#endif\n}\n",
    ],
    "src/level.h": [
        "#define LEVEL @\n",
        "// Why\n#define LEVEL @\n",
        "#define LEVEL (BASE + 1)\n",
        "\n",
        None,
    ],
    "src/more.cpp": [
        "int level = @;\nint level_of(int x) { return x; }\n",
        "int level = @;\nvoid boost() { load(&level); }\n",
        "#define BASE @\nint level_of(int x) { return x + 1; }\n",
        "// set_level(@);\n",
        None,
    ],
    "lib/radio.cpp": [
        "SX1262 radio;\nvoid go() { radio.setOutputPower(@); }\n",
        "SX1262 radio;\nvoid go() { other.setOutputPower(LEVEL); }\n",
        None,
    ],
    "lib/other.h": [None, "struct Led {};\nLed other;\n", "SX1276 other;\n"],
    "app.uvprojx": [None, "<Define>LEVEL=@</Define>\n", "<Define>LEVEL</Define>\n"],
    "prj.conf": ["CONFIG_BT=y\n", "CONFIG_BT_CTLR_TX_PWR_PLUS_8=y\n", "\nCONFIG_BT_CTLR_TX_PWR_PLUS_4=y\n"],
    "boards/x.conf": [None, "CONFIG_BT_CTLR_TX_PWR_PLUS_6=y\n"],
    "node.yaml": [
        "esphome: {name: a}\npackages: {core: !include core.yaml}\n",
        "esphome: {name: a}\nsubstitutions: {power: @}\npackages: {core: !include core.yaml}\n",
    ],
    "core.yaml": [
        "sensor:\n  - delay: @s\nwifi:\n  output_power: 12\n",
        "sensor:\n  - delay: &delay @\n  - name: b\nwifi:\n  output_power: *delay\n",
        "wifi:\n  output_power: ${power}\nsensor: []\n",
        None,
    ],
    "README.md": ["Call set_level(@).\n"],
}
BASE = {path: texts[0].replace("@", "9") for path, texts in VERSIONS.items() if texts[0]}
RAISED = {"src/level.h": "#define LEVEL 15\n"}
DATABASE = ".git/rfcheck/cache.sqlite"


def uncached(project, *command):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RFCHECK_NO_CACHE", "1")
        return project.run(*command, "--format", "json")


@pytest.mark.parametrize("seed", range(int(os.environ.get("RFCHECK_SEQUENCES", "6"))))
def test_a_sequence_of_edits_gives_the_same_results_with_and_without(project, seed):
    draw, results = random.Random(seed), set()
    project.commit(BASE)
    for _ in range(15):
        for path in draw.sample(sorted(VERSIONS), draw.choice([1, 1, 2])):
            text = draw.choice(VERSIONS[path])
            if text or (project.root / path).exists():
                project.write({path: text and text.replace("@", str(draw.randint(9, 20)))})
        if draw.random() < 0.5:
            project.git("add", "-A")
        for command in draw.choice([["diff"], ["check"], ["diff", "check"], ["hook"], ["settings"]]):
            with pytest.MonkeyPatch.context() as patch:
                if command == "hook":
                    patch.setenv("GIT_INDEX_FILE", ".git/index")
                words = ["diff"] if command == "hook" else [command]
                run = project.run(*words, "--format", "json")
                assert run == uncached(project, *words)
            assert '"internal-error"' not in run.out
            results.add(run.out)
        if draw.random() < 0.6:
            project.commit({})
    assert len(results) > 5
    assert (project.root / DATABASE).exists()


@pytest.fixture
def raised(project):
    """A project with a warm cache, and a power that has risen since."""
    project.commit(BASE)
    project.run("check")
    project.write(RAISED)
    return project


def assert_the_rise_is_seen(project, run):
    assert run == uncached(project, "diff")
    assert "15 dBm" in [change["after"] for change in run.json["devices"][0]["changes"]]


def overwrite(path, start):
    data = path.read_bytes()
    path.write_bytes(data[:start] + random.Random(1).randbytes(len(data) - start))


def edit_values(path):
    database = sqlite3.connect(path)
    with database:
        database.execute("UPDATE entries SET value = CAST(replace(value, 'level', 'lever') AS BLOB)")
    database.close()


@pytest.mark.parametrize(
    "damage",
    [
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(path.read_bytes()[:9000]),
        lambda path: overwrite(path, 0),
        lambda path: overwrite(path, 4096),
        edit_values,
        lambda path: (path.unlink(), path.mkdir()),
        lambda path: (path.unlink(), path.parent.rmdir(), path.parent.write_text("")),
        lambda path: (path.chmod(0o444), path.parent.chmod(0o555)),
    ],
    ids=["empty", "cut", "noise", "noise inside", "edited", "a folder", "a file above", "read-only"],
)
def test_a_cache_that_cannot_be_used(raised, damage):
    damage(raised.root / DATABASE)
    for _ in range(2):
        assert_the_rise_is_seen(raised, raised.run("diff", "--format", "json"))


def test_a_cache_that_another_run_has_locked(raised, monkeypatch):
    monkeypatch.setattr(cache, "_PATIENCE_S", 0)
    database = sqlite3.connect(raised.root / DATABASE)
    database.execute("BEGIN EXCLUSIVE")
    assert_the_rise_is_seen(raised, raised.run("diff", "--format", "json"))
    database.close()


def test_runs_at_once(project):
    project.commit(BASE)
    project.write(RAISED)
    commands = ["diff", "check", "diff", "check"]
    started = [
        subprocess.Popen([sys.executable, "-m", "rfcheck", one, "--format", "json"], stdout=subprocess.PIPE)
        for one in commands
    ]
    assert [json.loads(run.communicate()[0]) for run in started] == [
        uncached(project, one).json for one in commands
    ]
    assert_the_rise_is_seen(project, project.run("diff", "--format", "json"))
    assert os.listdir(project.root / ".git/rfcheck") == ["cache.sqlite"]


def test_it_can_be_turned_off(project):
    project.commit(BASE)
    assert uncached(project, "check").json["devices"]
    assert not (project.root / ".git/rfcheck").exists()


def test_it_starts_again_when_it_is_too_large(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "MAX_BYTES", 100_000)
    kept = cache.Cache(str(tmp_path / "cache.sqlite"))
    for number in range(30):
        kept.put({str(number): bytes(20_000)})
        assert kept.get(str(number)) == bytes(20_000)
    assert os.path.getsize(kept.path) < 150_000


def test_another_release_shares_nothing(tmp_path, monkeypatch):
    kept = cache.Cache(str(tmp_path / "cache.sqlite"))
    kept.put({"key": b"value"})
    monkeypatch.setattr(cache, "_build", lambda: "another")
    assert kept.get("key") is None
