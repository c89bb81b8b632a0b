"""What differs on Windows and macOS. Simulated elsewhere, and real where the system has it."""

import errno
import ntpath
import os
import posixpath
import subprocess
import sys
from types import SimpleNamespace

import pytest

import rfcheck
from rfcheck.cli import outputs
from rfcheck.output import files
from rfcheck.tree import base
from tests.firmware import blamed, changes, conf, product, reading

WINDOWS = sys.platform == "win32"


def imitate_alias(monkeypatch, alias, *, is_drive):
    """As Windows does: remember how the working folder was entered, and know no way between drives."""
    chdir, relpath, here = os.chdir, posixpath.relpath, [os.getcwd()]

    def enter(path):
        chdir(path)
        here[0] = os.path.abspath(path)

    def drive(path):
        return alias if is_drive and f"{path}/".startswith(f"{alias}/") else ""

    def way(path, start=os.curdir):
        if drive(os.path.abspath(path)) != drive(os.path.abspath(start)):
            raise ValueError("path is on another mount")
        return relpath(path, start)

    monkeypatch.setattr(os, "getcwd", lambda: here[0])
    monkeypatch.setattr(os, "chdir", enter)
    monkeypatch.setattr(os.path, "relpath", way)
    monkeypatch.setattr(os.path, "splitdrive", lambda path: (drive(path), path[len(drive(path)) :]))


@pytest.fixture(params=["drive", "junction"])
def alias(request, project, monkeypatch):
    """Another name for the folder `app`, by which it was entered."""
    project.commit({"app/d.rf.yaml": reading("../prj.conf"), "prj.conf": conf("0")})
    target, name = str(project.root / "app"), str(project.root.parent / "alias")
    if not WINDOWS:
        os.symlink(target, name)
        imitate_alias(monkeypatch, name, is_drive=request.param == "drive")
    elif request.param == "junction":
        subprocess.run(["cmd", "/c", "mklink", "/J", name, target], check=True)
    else:
        letter = next(f"{letter}:" for letter in "stuvw" if not os.path.exists(f"{letter}:"))
        subprocess.run(["subst", letter, target], check=True)
        request.addfinalizer(lambda: subprocess.run(["subst", letter, "/d"], check=True))
        name = f"{letter}\\"
    os.chdir(name)
    return name


@pytest.mark.parametrize("hooked", [False, True])
def test_a_commit_from_an_alias(project, alias, monkeypatch, hooked):
    if hooked:
        monkeypatch.setenv("GIT_INDEX_FILE", str(project.root / ".git/index"))
    assert project.json("diff", "--strict").status == 0
    project.write({"prj.conf": conf("PLUS_8")})
    project.git("add", "-A")
    os.chdir(alias)
    run = project.json("diff")
    assert (blamed(run), changes(run)) == ([("../prj.conf", 2)], [("power", "0 dBm", "8 dBm")])


@pytest.mark.parametrize("name", ["", "d.rf.yaml"])
def test_an_argument_through_an_alias(project, alias, name):
    project.write({"prj.conf": conf("PLUS_8")})
    run = project.json("check", os.path.join(alias, name), "--base", "HEAD")
    assert ([device["path"] for device in run.json["devices"]], len(changes(run))) == (["d.rf.yaml"], 1)


def test_the_api_leaves_the_working_folder_as_it_was(alias):
    before = os.getcwd()
    assert rfcheck.check(base="HEAD")
    assert os.getcwd() == before


@pytest.fixture
def windows_paths(monkeypatch):
    """Python's own rules for Windows, in C:\\Work\\app, with S: standing for C:\\Work."""

    def absolute(path):
        return ntpath.normpath(ntpath.join("C:\\Work\\app", path))

    path = SimpleNamespace(
        normcase=ntpath.normcase,
        splitdrive=ntpath.splitdrive,
        relpath=lambda path, start: ntpath.relpath(absolute(path), absolute(start)),
        realpath=lambda path: absolute(path).replace("S:", "C:\\Work"),
    )
    monkeypatch.setattr(base, "os", SimpleNamespace(path=path, sep="\\", curdir="."))


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (".\\boards\\a.conf", "boards/a.conf"),
        ("c:\\work\\APP\\a.conf", "a.conf"),
        ("C:/Work/b/a.conf", "../b/a.conf"),
        ("S:\\app\\a.conf", "a.conf"),
        ("D:\\sdk\\a.conf", "D:/sdk/a.conf"),
        ("\\\\server\\share\\a.conf", "//server/share/a.conf"),
    ],
)
def test_one_spelling_for_a_windows_path(windows_paths, given, expected):
    assert base.canonical(given) == expected


def test_the_case_of_a_drive_letter(windows_paths):
    assert base.is_below("c:\\work\\app\\a.conf", "C:\\Work\\app")
    assert base.is_below("c:\\work", "C:\\")
    assert not base.is_below("c:\\work\\app2", "C:\\Work\\app")


@pytest.fixture
def any_case(project):
    """On a disk that minds case, links stand in for the other spellings."""
    project.commit(product())
    project.write({".git/info/exclude": ".GIT\n/PRJ.conf\n/D.rf.yaml\n"})
    for other, name in {".GIT": ".git", "PRJ.conf": "prj.conf", "D.rf.yaml": "d.rf.yaml"}.items():
        if not os.path.exists(other):
            (os.symlink if os.path.isdir(name) else os.link)(name, other)


def test_an_argument_in_another_case_keeps_its_history(project, any_case):
    project.write({"prj.conf": conf("PLUS_3")})
    assert len(changes(project.json("check", "D.rf.yaml", "--base", "HEAD"))) == 1


@pytest.mark.parametrize("hooked", [False, True])
def test_a_bound_file_in_another_case(project, any_case, monkeypatch, hooked):
    project.write({"d.rf.yaml": reading("PRJ.conf")})
    project.git("add", "d.rf.yaml")
    if hooked:
        monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
    [finding] = project.json("diff").findings("binding-unresolved")
    assert "is spelled prj.conf in git" in finding["message"]


def test_an_input_in_another_case_is_not_overwritten(project, any_case):
    assert project.run("check", "--output", "PRJ.conf").status == 2
    assert (project.root / "PRJ.conf").read_text() == conf("0")


@pytest.mark.parametrize(("page", "form"), [("cp1252", "text"), ("cp932", "markdown")])
def test_a_pipe_gets_utf_8_whatever_the_code_page(project, page, form):
    project.commit(product("плата/"))
    project.write(product("плата/", "PLUS_8"))
    command = [sys.executable, "-m", "rfcheck", "diff", "--format", form]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": page})
    text = done.stdout.decode("utf-8")
    assert (done.returncode, "плата/prj.conf" in text, "→" in text) == (1, True, True)


def test_a_closed_pipe_as_windows_reports_it(monkeypatch, tmp_path):
    def refuse(text):
        raise OSError(errno.EINVAL, "Invalid argument")

    with open(tmp_path / "out", "wb", buffering=0) as file:
        monkeypatch.setattr(sys, "stdout", SimpleNamespace(write=refuse, fileno=file.fileno))
        outputs.show("PASS")
        file.write(b"what Python flushes at exit")
    assert (tmp_path / "out").read_bytes() == b""


def test_a_checkout_with_crlf(project):
    project.commit(product(firmware="."))
    project.git("config", "core.autocrlf", "true")
    project.write({name: text.replace("\n", "\r\n") for name, text in product(firmware=".").items()})
    assert project.json("diff", "--strict").json["findings"] == []
    project.write({"prj.conf": conf("PLUS_8").replace("\n", "\r\n")})
    assert blamed(project.json("diff")) == [("prj.conf", 2)]


@pytest.mark.parametrize(("refusals", "status"), [(2, 0), (1000, 2)])
def test_an_output_that_another_program_holds_open(project, monkeypatch, refusals, status):
    project.write(product() | {"out/report.txt": "old"})
    replace, left = os.replace, [refusals]

    def held(source, target):
        left[0] -= 1
        if left[0] >= 0:
            raise PermissionError(errno.EACCES, "Access is denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", held)
    monkeypatch.setattr(files, "_PAUSES_S", (0, 0, 0))
    assert project.run("check", "--output", "out/report.txt").status == status
    assert os.listdir("out") == ["report.txt"]
    assert ((project.root / "out/report.txt").read_bytes() == b"old") == bool(status)
