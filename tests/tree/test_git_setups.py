"""Git as editors and old systems have it."""

import os
import shutil

import pytest

from tests.project import BLE, declaration

VARIABLES = {
    **{f"GIT_{kind}_PATHSPECS": "1" for kind in ("LITERAL", "GLOB", "NOGLOB", "ICASE")},
    "GIT_TRACE": "/dev/stdout",
    "GIT_FLUSH": "0",
    "GIT_EXTERNAL_DIFF": "false",
    "GIT_CONFIG": "/nowhere",
    "GIT_CONFIG_PARAMETERS": "'color.ui=always' 'diff.relative=true' 'status.showUntrackedFiles=no'",
}


@pytest.mark.parametrize("name", VARIABLES)
def test_a_variable_changes_no_result(project, monkeypatch, name):
    project.commit({"a/d.rf.yaml": declaration(), "b.c": "int tx_dbm = 1;\n"})
    project.write({"a/d.rf.yaml": declaration({"ble": BLE | {"power": "9 dBm"}}), "b.c": "int tx_dbm = 2;\n"})
    monkeypatch.chdir(project.root / "a")
    monkeypatch.setenv(name, VARIABLES[name])
    found = [one["id"] for one in project.json("diff").json["findings"] if one["severity"] != "note"]
    assert found == ["evaluation-required", "unread-setting"]


@pytest.mark.skipif(os.name == "nt", reason="the stand-in for git is a shell script")
@pytest.mark.parametrize(("version", "status"), [("2.20.1", 2), ("2.24.0.windows.1", 0), ("3.0", 0)])
def test_an_old_git_is_named(project, monkeypatch, tmp_path, version, status):
    project.commit({"d.rf.yaml": declaration()})
    real = shutil.which("git")
    script = f'#!/bin/sh\n[ "$1" = --version ] && exec echo git version {version}\nexec {real} "$@"\n'
    (tmp_path / "git").write_text(script)
    (tmp_path / "git").chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    run = project.run("check")
    assert (run.status, "install git 2.24 or later" in run.out + run.err) == (status, status == 2)
