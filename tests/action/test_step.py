"""The Action's step, with the runner's files and variables made up."""

import json
from pathlib import Path

import pytest

from tests.firmware import conf, product
from tests.project import declaration
from tests.sources import call, device


@pytest.fixture
def base(project, tmp_path, monkeypatch):
    """The commit of `main`. The working folder is a one-commit clone of a branch that raises the power."""
    project.commit(product())
    commit = project.git("rev-parse", "HEAD").stdout.strip()
    project.git("checkout", "-qb", "topic")
    project.commit({"prj.conf": conf("PLUS_8")})
    project.commit({"main.c": ""})
    project.git("clone", "-q", "--depth=1", project.root.as_uri(), str(tmp_path / "clone"))
    monkeypatch.chdir(tmp_path / "clone")
    return commit


@pytest.mark.parametrize(
    "event",
    ['{"before": "%s"}', '{"merge_group": {"base_sha": "%s"}}', '{"pull_request": {"base": {"sha": "%s"}}}'],
)
def test_the_base_of_each_event_is_fetched(step, base, event):
    status, outputs, summary = step(json.loads(event % base))
    assert (status, outputs["base"], "0 dBm → 8 dBm" in summary) == (1, base, True)
    assert json.loads(Path(outputs["json"]).read_text())["status"] == "fail"


@pytest.mark.parametrize(
    "event", [{"before": "0" * 40}, {"before": "1" * 40}, {"before": "--help"}, {}, [], None]
)
def test_without_a_base_everything_is_still_judged(step, base, event):
    status, outputs, summary = step(event)
    assert (status, outputs["base"], "no diff is shown" in summary) == (1, "", True)


@pytest.mark.parametrize("name", ["main", "origin/main"])
def test_a_named_branch_is_fetched(step, base, name):
    assert step({}, base=name)[1]["base"] == base


def test_a_head_that_is_itself_a_merge_is_not_compared_with_its_own_parent(project, step):
    project.commit(product())
    project.git("checkout", "-qb", "topic")
    project.commit({"prj.conf": conf("PLUS_8")})
    project.git("checkout", "-q", "main")
    project.commit({"main.c": ""})
    project.git("checkout", "-q", "topic")
    project.git("merge", "-q", "main", "-m", "merge")
    head, target = project.git("rev-parse", "topic", "main").stdout.split()
    assert step({"pull_request": {"head": {"sha": head}, "base": {"sha": target}}})[1]["base"] == target


@pytest.mark.parametrize(
    "inputs",
    [
        {"base": "nope"},
        {"strict": "yes"},
        {"path": "nope"},
        {"sarif": "prj.conf"},
        {"exhibit": "x", "exhibit_format": "doc"},
        {"exhibit": "x", "exhibit_for": "fcc, mars"},
        {"exhibit_for": "fcc"},
    ],
)
def test_a_bad_input_is_an_error_that_the_runner_hears_of(project, step, inputs, capsys):
    project.commit(product())
    status, outputs, summary = step({}, **inputs)
    assert (status, outputs["status"], "could not be checked" in summary) == (2, "error", True)
    assert "::error " in capsys.readouterr().out
    assert (project.root / "prj.conf").read_text() == conf("0")


@pytest.mark.parametrize(("strict", "expected"), [("false", 0), ("True", 1)])
def test_strict(project, step, strict, expected):
    project.commit(product())
    project.commit(product(distance="6 mm"))
    status, outputs, _ = step({}, base="HEAD~1", strict=strict)
    assert (status, outputs["warnings"]) == (expected, "1")


def test_paths_and_exhibits(project, step):
    project.commit(product("a b/") | product("c/") | product("failing/", "PLUS_8"))
    status, outputs, _ = step({}, path="a b\nc/d.rf.yaml\n", exhibit="out", exhibit_format="md")
    written = sorted(path.relative_to(outputs["exhibit"]).as_posix() for path in project.root.rglob("*.md"))
    assert (status, written) == (0, ["a b/d.md", "c/d.md"])


def test_each_variant_gets_an_exhibit_for_each_regulator_that_it_lists(project, step):
    variants = {"us": {"rules": ["fcc-2021", "ised-issue6"]}, "eu": {"rules": ["eu-1999-519"]}}
    project.commit({"d.rf.yaml": declaration(variants=variants)})
    status, outputs, _ = step({}, exhibit="out", exhibit_for="FCC, eu", exhibit_format="md")
    written = sorted(path.relative_to(outputs["exhibit"]).as_posix() for path in project.root.rglob("*.md"))
    assert (status, written) == (0, ["d/eu.eu.md", "d/us.fcc.md"])
    assert (project.root / "out/d/us.fcc.md").read_text("utf-8").startswith("# FCC RF exposure exhibit")


@pytest.mark.parametrize(("strict", "expected"), [("false", (0, "pass")), ("true", (1, "fail"))])
def test_an_unread_setting_is_annotated_and_summed_up(project, step, capsys, strict, expected):
    project.commit({"d.rf.yaml": device(), "r.c": call(4)})
    project.commit({"r.c": call(8)})
    status, outputs, summary = step({}, base="HEAD~", strict=strict)
    assert ((status, outputs["status"]), outputs["warnings"]) == (expected, "1")
    assert "4 → 8" in summary.replace("\\", "")
    assert "file=r.c,line=3" in capsys.readouterr().out
