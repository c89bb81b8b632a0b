"""The finding `unread-setting`: when it is given, what it quotes, and in every format."""

import json

import pytest
from junitparser import JUnitXml

from rfcheck.cli.outputs import FORMATS
from tests.sources import KNOWN, call, device, unread

SECRET = "hunter2xyz"


@pytest.fixture
def raised(project):
    project.commit({"d.rf.yaml": device(firmware="."), "r.c": call(4)})
    project.write({"r.c": call(8)})
    return project


@pytest.mark.parametrize("name", FORMATS)
def test_the_warning_in_every_format(raised, name):
    run = raised.run("diff", "--format", name)
    out = run.out.replace("\\", "")
    assert run.status == 0
    values = ("4 → 8",) if name in ("text", "markdown") else ("power(4)", "power(8)")
    assert [word for word in ("r.c", *values, "firmware.ignore", "accept") if word not in out] == []
    assert raised.run("diff", "--strict", "--format", name).status == 1


@pytest.mark.parametrize("name", FORMATS)
def test_the_error_in_every_format(raised, name):
    raised.write({"a.conf": KNOWN})
    run = raised.run("check", "--format", name)
    assert (run.status, "a.conf" in run.out, "zephyr-bluetooth" in run.out.replace("\\", "")) == (
        1,
        True,
        True,
    )


@pytest.mark.parametrize("strict", [[], ["--strict"]])
def test_junit_fails_the_warning_only_if_strict(raised, strict):
    xml = JUnitXml.fromstring(raised.run("diff", "--format", "junit", *strict).out.encode())
    assert xml.failures == len(strict)


@pytest.mark.parametrize("name", ["gitlab", "sarif"])
def test_fingerprints_differ_and_hold_no_line(raised, name):
    def marks():
        data = json.loads(raised.run("diff", "--format", name).out)
        if name == "gitlab":
            return [issue["fingerprint"] for issue in data if issue["check_name"] == "unread-setting"]
        results = (result for result in data["runs"][0]["results"] if result["ruleId"] == "unread-setting")
        return [result["partialFingerprints"]["rfcheck/v1"] for result in results]

    raised.write({"s.c": call(9), "a.conf": KNOWN, "b.conf": KNOWN})
    first = marks()
    raised.write({"r.c": "\n\n" + call(8), "a.conf": "\n" + KNOWN})
    assert (len(set(first)), marks()) == (4, first)
    raised.write({"r.c": call(4), "a.conf": None})
    assert marks() == first[1::2]


@pytest.mark.parametrize(
    ("command", "name", "file"),
    [
        ("diff", "json", "out.json"),
        ("check", "json", "out.json"),
        ("settings", "json", "out.json"),
        ("diff", "gitlab", "quality.json"),
        ("diff", "junit", "junit.xml"),
    ],
)
def test_the_output_of_an_earlier_run_is_no_setting(raised, command, name, file):
    raised.run(command, "--format", name, "-o", file)
    raised.run("report", "d.rf.yaml", "-o", "exhibit.html")
    assert unread(raised.json("diff")) == [("r.c", 3)]


@pytest.mark.parametrize(
    "files", [{"r.c": None, "src/radio.c": call(4)}, {"r.c": "// new\n" + call(" 4 /* dBm */ ")}]
)
def test_a_rename_a_comment_or_layout_is_no_change(raised, files):
    raised.write(files)
    assert (raised.run("diff", "--strict").status, raised.run("diff").out) == (0, "")


@pytest.mark.parametrize(
    "content",
    [
        b"\x7fELF\0\0\x01" + bytes(range(256)),
        "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n",
        call(8) + "// padding\n" * 110_000,
        "// padding\n" * 800_000,
    ],
    ids=["binary", "LFS", "over 1 MB", "over 8 MB"],
)
def test_a_source_that_cannot_be_searched_is_reported(project, content):
    project.commit({"d.rf.yaml": device(), "r.c": call(4)})
    project.write({"r.c": content, "picture.png": content})
    assert unread(project.json("diff")) == [("r.c", 1)]
    assert project.run("accept", "--reason", "generated").status == 0
    project.commit({})
    assert project.run("diff", "HEAD~", "--strict").status == 0
    project.write({"r.c": content * 2})
    assert project.run("diff", "HEAD~", "--strict").status == 1


@pytest.mark.parametrize(
    ("path", "text"),
    [
        ("r.c", 'void f(void) { join("net", "SECRET"); radio_set_tx_power(@); }\n'),
        ("r.c", 'void f(void) { start_radio("SECRET", TX_POWER_@); }\n'),
        ("r.c", 'struct c c = {.psk = "SECRET", .tx_power = @};\n'),
        ("r.h", '#define KEY "SECRET"\n#define TX_POWER @ // SECRET\n#define PSK "SECRET"\n'),
        ("r.py", 'radio = Radio(key="SECRET", tx_power=@)\n'),
        ("c.json", '{"psk": "SECRET", "tx_power": @}\n'),
        ("c.yaml", "wifi: {password: SECRET, output_power: @dB}\n"),
        ("platformio.ini", "[env:a]\nbuild_flags = -DKEY=SECRET -DTX_POWER=@ -DPSK=SECRET\n"),
        ("up.sh", "iwconfig wlan0 key SECRET txpower @ essid SECRET\n"),
        ("up.sh", "echo psk=SECRET txpower=@ > /etc/radio\n"),
        ("a.conf", 'CONFIG_KEY="SECRET"\nCONFIG_BT_CTLR_TX_PWR_PLUS_@=y\nCONFIG_PSK="SECRET"\n'),
    ],
)
def test_no_secret_is_quoted(project, path, text):
    text = text.replace("SECRET", SECRET)
    project.commit({"d.rf.yaml": device(firmware="."), path: text.replace("@", "4")})
    project.write({path: text.replace("@", "8")})
    assert project.run("diff", "--strict").status == 1
    shown = [project.run("diff", "--format", name).out for name in FORMATS]
    shown += [project.run("settings", "--format", name).out for name in ("text", "json")]
    shown += [project.run("accept", "--reason", "fine").out, (project.root / "d.rf.yaml").read_text()]
    assert [out for out in shown if SECRET in out] == []


@pytest.mark.parametrize(
    "condition",
    [
        "if (state.channel.index > -5 && !is_eu(r->zone[1], 2))",
        "if (Region::current() == a - 1 || (*flag & 4))",
    ],
)
def test_a_condition_is_spaced_as_code_is(project, condition):
    source = "void f(void) {{\n  {} {{ radio_set_tx_power(4); }}\n}}\n".format
    project.commit({"d.rf.yaml": device(firmware="."), "r.c": source("if (near)")})
    project.write({"r.c": source(condition)})
    assert f"radio_set_tx_power if (near) → {condition}" in " ".join(project.run("diff").out.split())
