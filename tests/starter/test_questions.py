"""`init` with a person at the terminal."""

import io
import sys
from contextlib import redirect_stdout

import pytest
from ruamel.yaml import YAML

from rfcheck.cli.main import main

BLUETOOTH = {"prj.conf": "CONFIG_BT=y\n"}


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def converse(monkeypatch):
    """Each reply is a line, or what a key raises. All of them must be asked for."""

    def run(*replies, flags=()):
        waiting = list(replies)

        def answer(prompt):
            print(prompt)
            if isinstance(reply := waiting.pop(0), str):
                return reply
            raise reply

        monkeypatch.setattr(sys, "stdin", Terminal())
        monkeypatch.setattr("builtins.input", answer)
        with redirect_stdout(Terminal()) as screen:
            status = main(["init", "--color", "never", *flags])
        assert waiting == []
        assert max(map(len, screen.getvalue().splitlines())) <= 80
        return status, screen.getvalue()

    return run


def declared(project):
    data = YAML(typ="safe").load(project.root / "device.rf.yaml")
    return data["exposure"]["normal-use"] | next(iter(data["radios"].values()))


def test_from_the_questions_to_a_verdict_and_a_hook(project, converse):
    project.write(BLUETOOTH)
    status, said = converse("", "y", "5 mm", "1 dB", "0 dBi", "", "")
    assert (status, said.splitlines()[-1][:4]) == (0, "PASS")
    assert "worn or held" in said
    assert "may rise 3.3 dB" in said
    assert (project.root / ".git/hooks/pre-commit").exists()


@pytest.mark.parametrize(("is_near", "distance"), [("", "0 mm"), ("No", "20 cm")])
def test_enter_takes_the_strictest_answer_and_guesses_nothing(project, converse, is_near, distance):
    project.write(BLUETOOTH)
    assert "No verdict yet" in converse("", is_near, "", "", "")[1]
    assert [declared(project)[key] for key in ("distance", "tolerance", "gain")] == [distance, "TODO", "TODO"]


def test_a_bad_answer_is_asked_again(project, converse):
    project.write(BLUETOOTH)
    said = converse("n", "maybe", "y", "5", "\x1b[2J", "5 mm", "1 dB", "2 dB", "-2 dBi", "n", "n")[1]
    assert all(text in said for text in ("Answer yes or no", "`5` has no unit", "`2 dBi` or `2 dBd`"))
    assert "\x1b" not in said
    assert declared(project)["gain"] == "-2 dBi"
    assert not (project.root / ".git/hooks/pre-commit").exists()


@pytest.mark.parametrize(("key", "status"), [(KeyboardInterrupt, 130), (EOFError, 0)])
def test_stopping_loses_nothing_and_the_next_run_goes_on(project, converse, key, status):
    project.write(BLUETOOTH)
    assert converse("n", "y", "7 mm", key, flags=["--gain", "1 dBi"])[0] == status
    assert [declared(project)[key] for key in ("distance", "tolerance", "gain")] == ["7 mm", "TODO", "1 dBi"]
    assert "PASS" in converse("1 dB", EOFError)[1]
    assert not (project.root / ".git/hooks/pre-commit").exists()


def test_what_the_firmware_does_not_tell_is_asked(project, converse):
    project.write({".github/CODEOWNERS": ""})
    said = converse("n", "1 m", "863-870 MHz, 902-928 MHz", "14 dBm", "1 dB", "2 dBi", "n", "n", "y")[1]
    assert declared(project)["frequency"] == ["863-870 MHz", "902-928 MHz"]
    assert "PASS" in said
    assert (project.root / ".github/workflows/rfcheck.yml").exists()


def test_flags_leave_nothing_to_ask(project, converse):
    project.write(BLUETOOTH)
    assert "PASS" in converse(flags=["--distance=5mm", "--gain=0dBi", "--tolerance=1dB", "--hook"])[1]


def test_a_transmitter_that_the_firmware_does_not_show_is_added(project, converse):
    project.write(BLUETOOTH)
    converse("y", "n", "y", "5 mm", "0 dB", "0 dBi", "13.56 MHz", "0 dBm", "0 dB", "0 dBi", "n", "n")
    radios = YAML(typ="safe").load(project.root / "device.rf.yaml")["radios"]
    assert [radio["frequency"] for radio in radios.values()] == ["2402-2480 MHz", "13.56 MHz"]


def test_only_the_builds_that_are_sold_are_drafted(project, converse):
    envs = "".join(f"[env:{name}]\nboard = esp32dev\n" for name in ("tag_a", "tag_b", "bench"))
    project.write({"platformio.ini": envs, "src/main.cpp": "#include <WiFi.h>\n"})
    said = converse("tag", "tag_*", "n", EOFError)[1]
    assert "There is no PlatformIO env `tag`" in said
    variants = YAML(typ="safe").load(project.root / "device.rf.yaml")["variants"]
    assert [name for name, keys in variants.items() if "skip" not in keys] == ["tag_a", "tag_b"]


def test_a_certified_product_is_frozen(project, converse):
    project.write(BLUETOOTH)
    converse("n", "n", "1 m", "1 dB", "2 dBi", "yes", "n")
    granted = {"power": "1 dBm", "gain": "2 dBi", "frequency": "2402-2480 MHz", "distance": "1 m"}
    assert declared(project)["certified"] == granted
