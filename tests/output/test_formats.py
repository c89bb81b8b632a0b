"""Each format, read back by a consumer of it."""

import json
import re
from urllib.parse import unquote

import pytest
from junitparser import Error, Failure, JUnitXml
from markdown_it import MarkdownIt
from sarif_pydantic import Sarif

from rfcheck.cli.outputs import FORMATS
from rfcheck.output import markdown
from tests.firmware import BOUND, conf, product
from tests.project import declaration

HOSTILE = "a\n::error::x ##[error]y | [/x] <b>z</b> \x1b[31m `c` [l](u) {0} 100%0A,"
SHOWN = HOSTILE.replace("\n", "\\n").replace("\x1b", "\\x1b")
FOLDER = "p\n::q, 100% <b>|/"


@pytest.fixture
def raised(project):
    project.commit(product())
    project.write({"prj.conf": conf("PLUS_8")})
    return project


@pytest.fixture
def hostile(project):
    files = product(FOLDER) | {f"{FOLDER}d.rf.yaml": declaration({HOSTILE: BOUND}, device={"name": HOSTILE})}
    project.commit(files)
    project.write({f"{FOLDER}prj.conf": conf("PLUS_8")})
    return project


def output(project, name, *flags):
    return project.run("diff", "--format", name, *flags).out


@pytest.mark.parametrize("name", FORMATS)
def test_no_format_changes_the_status(raised, name):
    assert raised.run("diff", "--format", name).status == 1
    raised.write({"prj.conf": conf("0")})
    assert raised.run("diff", "--format", name).status == 0
    raised.write({"prj.conf": None})
    for run in (raised.run("diff", "--format", name), raised.run("diff", "nope", "--format", name)):
        assert run.status == 2
        assert re.search("binding-unresolved|invalid-input", run.out)
        assert "rfcheck failed" not in run.out


def test_one_run_writes_several(raised):
    flags = [word for name in FORMATS[1:] for word in ("--format", name, "--output", f"out/{name}")]
    assert raised.run("diff", "--format", "text", *flags).out == output(raised, "text")
    for name in FORMATS[1:]:
        assert (raised.root / "out" / name).read_text(encoding="utf-8") == output(raised, name)


def test_an_error_replaces_a_file_that_claims_a_pass(raised):
    raised.write({"result.json": '{"status": "pass"}'})
    assert raised.run("diff", "nope", "--format", "json", "-o", "result.json").status == 2
    assert json.loads((raised.root / "result.json").read_text())["status"] == "error"


@pytest.mark.parametrize("path", ["prj.conf", "d.rf.yaml"])
@pytest.mark.parametrize("ref", ["HEAD", "nope"])
def test_an_input_is_never_overwritten(raised, path, ref):
    before = (raised.root / path).read_bytes()
    assert raised.run("diff", ref, "--format", "json", "-o", path).status == 2
    assert (raised.root / path).read_bytes() == before


@pytest.mark.parametrize("name", FORMATS)
def test_users_text_is_never_a_command_or_an_escape_code(hostile, name):
    text = output(hostile, name)
    assert "\x1b" not in text
    assert "##[" not in text
    assert len(re.findall(r"(?m)^\s*::", text)) == (name == "github")


def test_github(hostile):
    level, listed, message = re.fullmatch(r"::(\w+) (.*?)::(.*)\n", output(hostile, "github")).groups()
    properties = {key: unquote(value) for key, value in (pair.split("=") for pair in listed.split(","))}
    assert (level, properties["file"], properties["line"]) == ("error", f"{FOLDER}prj.conf", "2")
    assert "100%0A," in unquote(message).split("\n")[0]


def test_github_puts_errors_first(raised):
    raised.write(product(level="PLUS_8", distance="6 mm"))
    assert re.findall(r"(?m)^::(\w+)", output(raised, "github")) == ["error", "warning"]


def test_markdown(hostile):
    tokens = MarkdownIt("commonmark").enable("table").parse(output(hostile, "markdown"))
    inline = [token.children for token in tokens if token.type == "inline"]
    texts = ["".join(child.content for child in children) for children in inline]
    assert {child.type for children in inline for child in children} <= {
        "text",
        "strong_open",
        "strong_close",
        "code_inline",
    }
    assert not any(token.type == "html_block" for token in tokens)
    row = texts.index("power") - 1
    assert texts[row : row + 4] == [SHOWN, "power", "0 dBm → 8 dBm", "+8 dB"]
    # 1 mW and 6.31 mW against the 2.72 mW that Pth is at 2480 MHz and 5 mm.
    assert any(text.endswith("37% → 232%") for text in texts)


def test_a_long_summary_is_cut_and_keeps_the_failure(raised, monkeypatch):
    monkeypatch.setattr(markdown, "MAX_BYTES", 500)
    text = output(raised, "markdown")
    assert ("prj.conf:2" in text, "left out" in text, "| Radio" in text) == (True, True, False)


def test_sarif(hostile):
    [run] = Sarif.model_validate_json(output(hostile, "sarif")).runs
    [result] = run.results
    place, rule = result.locations[0].physical_location, run.tool.driver.rules[result.rule_index]
    assert rule.id == result.rule_id == "evaluation-required"
    assert all((rule.short_description, rule.full_description, rule.help))
    assert re.fullmatch(r"[\w%/.]+", place.artifact_location.uri)
    assert unquote(place.artifact_location.uri) == f"{FOLDER}prj.conf"
    region = place.region
    assert (region.start_line, region.start_column, region.end_line, region.end_column) == (2, 1, 2, 31)
    assert r"\[l\](u) {{0}}" in result.message.text


def test_gitlab_fingerprints_outlast_lines_and_values(raised):
    [first] = json.loads(output(raised, "gitlab"))
    assert set(first) == {"description", "check_name", "fingerprint", "severity", "location"}
    assert first["location"] == {"path": "prj.conf", "lines": {"begin": 2}}
    raised.write({"prj.conf": "\n" + conf("PLUS_7")} | product("other/", "PLUS_8"))
    moved, other = json.loads(output(raised, "gitlab"))
    assert first["fingerprint"] == moved["fingerprint"] != other["fingerprint"]


def test_junit(hostile):
    hostile.write({"broken.rf.yaml": "[", **product("fine/")})
    report = JUnitXml.fromstring(output(hostile, "junit").encode())
    outcomes = {suite.name: [type(r) for case in suite for r in case.result] for suite in report}
    assert outcomes == {"broken.rf.yaml": [Error], "Tag": [], SHOWN: [Failure]}
    assert (report.tests, report.failures, report.errors) == (3, 1, 1)


@pytest.mark.parametrize(("flags", "failures"), [((), 0), (("--strict",), 1)])
def test_junit_fails_a_warning_only_when_strict(raised, flags, failures):
    raised.write(product(distance="6 mm"))
    assert JUnitXml.fromstring(output(raised, "junit", *flags).encode()).failures == failures
