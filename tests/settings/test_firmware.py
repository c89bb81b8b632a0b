"""Which files are searched, however they are checked out."""

from pathlib import Path
from tempfile import mkdtemp

import pytest

from tests.project import Project
from tests.sources import KNOWN, call, device, unread

EXAMPLES = {"ignore": [{"path": "examples/**", "reason": "not shipped"}]}


def errors(project, *arguments):
    return unread(project.json(*arguments or ["check"]), "error")


def library(project, name, files):
    """Add a submodule, and give its checkout."""
    origin = Project(Path(mkdtemp(dir=Path.cwd().parent)))
    origin.git("init", "-q")
    origin.commit(files)
    project.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", str(origin.root), name)
    project.commit({})
    return Project(project.root / name)


@pytest.mark.parametrize("firmware", [".", ["."], {"paths": ["src"]}, "src/", "src\\a.conf", {}, EXAMPLES])
def test_each_way_to_write_it(project, firmware):
    project.commit({"d.rf.yaml": device(firmware=firmware), "src/a.conf": KNOWN})
    assert errors(project) == [("src/a.conf", 1)]


def test_without_firmware_nothing_is_searched(project):
    project.commit({"d.rf.yaml": device(), "a.conf": KNOWN})
    assert project.run("check").status == 0


@pytest.mark.parametrize("firmware", ["scr", "..", "src/*", {"watch": [{"path": "gone.c"}]}])
def test_a_path_that_leads_nowhere_is_refused(project, firmware):
    project.commit({"d.rf.yaml": device(firmware=firmware), "src/a.c": ""})
    assert [f["path"] for f in project.json("check").findings("invalid-input")] == ["d.rf.yaml"]


@pytest.mark.parametrize(
    ("folder", "up"), [(".", ""), ("app", "../"), ("app/src", "../../"), ("docs", "../")]
)
def test_from_any_folder(project, monkeypatch, folder, up):
    firmware = {"paths": [".", "../common"], "ignore": [{"path": "**/demo/**", "reason": "not shipped"}]}
    project.commit({"app/d.rf.yaml": device(firmware=firmware), "app/src/a.c": "", "docs/a.conf": KNOWN})
    project.commit({"common/r.c": call(4), "app/demo/r.c": call(4), "app/demo/a.conf": KNOWN})
    project.write({"common/r.c": call(8), "app/demo/r.c": call(8), "common/a.conf": KNOWN})
    monkeypatch.chdir(folder)
    run = project.json("diff")
    assert (unread(run, "error"), unread(run)) == ([(f"{up}common/a.conf", 1)], [(f"{up}common/r.c", 3)])


def test_outside_git(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    loose = Project(tmp_path)
    loose.write({"d.rf.yaml": device(firmware=EXAMPLES), "src/a.conf": KNOWN, "examples/a.conf": KNOWN})
    assert errors(loose) == [("src/a.conf", 1)]


@pytest.mark.parametrize("others", [0, 30])
def test_untracked_files_count_and_those_that_git_ignores_only_if_tracked(project, others):
    project.commit({"d.rf.yaml": device(firmware="."), "gen/kept.conf": KNOWN})
    project.write({".gitignore": "gen/\n", "gen/built.conf": KNOWN, "new.conf": KNOWN})
    project.write({f"{n}.c": "" for n in range(others)})
    assert errors(project) == [("gen/kept.conf", 1), ("new.conf", 1)]


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-be", "utf-32", "utf-8-sig", "cp1252"])
def test_any_encoding(project, encoding):
    project.commit({"d.rf.yaml": device(firmware="."), "r.c": f"{call(4)}// µ\n".encode(encoding)})
    project.commit({"a.conf": f"{KNOWN}# µ\n".encode(encoding)})
    project.write({"r.c": f"{call(8)}// µ\n".encode(encoding)})
    run = project.json("check", "--base", "HEAD")
    assert (unread(run, "error"), unread(run)) == ([("a.conf", 1)], [("r.c", 3)])


@pytest.mark.parametrize(
    ("link", "target"), [("app/shared", "../common"), ("app/a.conf", "../common/a.conf")]
)
def test_a_link_brings_its_target_in(project, link, target):
    project.write({"app/d.rf.yaml": device(firmware="."), "common/a.conf": "\n"})
    (project.root / link).symlink_to(target)
    (project.root / "app/loop").symlink_to(".")
    project.commit({})
    project.write({"common/a.conf": KNOWN})
    assert len(errors(project)) == len(errors(project, "diff")) == 1


def test_a_link_out_of_the_repository_is_not_followed(project):
    (project.root.parent / "outside.conf").write_text(KNOWN)
    project.commit({"d.rf.yaml": device(firmware=".")})
    (project.root / "a.conf").symlink_to("../outside.conf")
    assert "PLUS_8" not in project.run("check", "--base", "HEAD").out


@pytest.mark.parametrize("hooked", [False, True])
def test_a_submodule_is_searched(project, monkeypatch, hooked):
    project.commit({"d.rf.yaml": device(firmware=".")})
    library(project, "lib", {"r.c": call(4)}).commit({"r.c": call(8), "a.conf": KNOWN})
    if hooked:
        project.git("add", "lib")
        monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
    run = project.json("diff")
    assert (unread(run, "error"), unread(run)) == ([("lib/a.conf", 1)], [("lib/r.c", 3)])


@pytest.mark.parametrize("hooked", [False, True])
def test_a_submodule_of_a_submodule_is_searched(project, monkeypatch, hooked):
    project.commit({"d.rf.yaml": device()})
    outer = library(project, "sdk", {"a.c": ""})
    inner = library(outer, "phy", {"r.c": call(4)})
    project.commit({})
    inner.commit({"r.c": call(8)})
    outer.commit({})
    if hooked:
        project.git("add", "sdk")
        monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
    assert unread(project.json("diff")) == [("sdk/phy/r.c", 3)]


def test_a_submodule_that_is_not_checked_out_is_named(project):
    project.commit({"d.rf.yaml": device(firmware=".")})
    library(project, "lib", {"a.conf": KNOWN})
    project.git("submodule", "deinit", "-f", "lib")
    assert [f["path"] for f in project.json("check").findings("not-compared")] == ["lib"]
    project.write({"d.rf.yaml": device(firmware="lib")})
    assert project.run("check").status == 2


def test_a_sparse_checkout_cannot_pass(project):
    project.commit({"d.rf.yaml": device(firmware="."), "boards/a.conf": KNOWN, "src/a.c": ""})
    project.git("sparse-checkout", "set", "src")
    run = project.run("check")
    assert (run.status, "sparse" in run.out) == (2, True)


@pytest.mark.parametrize("staged", [False, True])
def test_a_commit_is_judged_by_what_is_staged(project, monkeypatch, staged):
    low, high = {"r.c": call(4), "a.conf": "\n"}, {"r.c": call(8), "a.conf": KNOWN}
    project.commit({"d.rf.yaml": device(firmware="."), **low})
    project.write(high if staged else low)
    project.git("add", "-A")
    project.write(low if staged else high)
    monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
    run = project.json("diff")
    assert unread(run, "error") + unread(run) == [("a.conf", 1), ("r.c", 3)] * staged


def test_a_push_is_judged_by_its_commits(project, monkeypatch):
    project.commit({"d.rf.yaml": device(firmware="."), "r.c": call(4)})
    project.git("checkout", "-qb", "topic")
    project.commit({"r.c": call(8), "new/a.conf": KNOWN})
    project.git("checkout", "-q", "main")
    monkeypatch.setenv("PRE_COMMIT_FROM_REF", "main")
    monkeypatch.setenv("PRE_COMMIT_TO_REF", "topic")
    run = project.json("diff")
    assert (unread(run, "error"), unread(run)) == ([("new/a.conf", 1)], [("r.c", 3)])


def test_ignore_may_be_narrowed_to_one_name(project):
    firmware = {"ignore": [{"path": "r.h", "setting": "TEST_*", "reason": "factory only"}]}
    header = "#define TEST_TX_POWER {0}\n#define TX_POWER {0}\n".format
    project.commit({"d.rf.yaml": device(firmware=firmware), "r.h": header(4)})
    project.write({"r.h": header(8)})
    assert unread(project.json("diff")) == [("r.h", 2)]


@pytest.mark.parametrize(("entry", "lines"), [({"setting": "ZONE"}, [2]), ({}, [1, 2])])
def test_what_is_watched_needs_no_telling_words(project, entry, lines):
    header = "#define COUNT {0}\n#define ZONE {0}\n".format
    project.commit({"d.rf.yaml": device(firmware={"watch": [{"path": "z.h", **entry}]}), "z.h": header(1)})
    project.write({"z.h": header(2)})
    assert unread(project.json("diff")) == [("z.h", line) for line in lines]


def test_one_product_cannot_ignore_a_file_for_another(project):
    ignoring = {"paths": [".", "../common"], "ignore": [{"path": "../common", "reason": "unused"}]}
    project.commit({"a/d.rf.yaml": device(firmware=ignoring), "common/r.c": call(4)})
    project.commit({"b/d.rf.yaml": device(firmware=[".", "../common"])})
    project.write({"common/r.c": call(8)})
    assert unread(project.json("diff")) == [("common/r.c", 3)]


def test_a_named_product_is_not_told_of_another(project):
    project.commit({"a/d.rf.yaml": device(), "b/d.rf.yaml": device()})
    project.write({"a/r.c": call(1), "b/r.c": call(2), "common/r.c": call(3)})
    assert unread(project.json("check", "a", "--base", "HEAD")) == [("a/r.c", 3), ("common/r.c", 3)]


def test_the_error_of_a_product_that_is_not_named_hides_no_warning(project):
    project.commit({"d.rf.yaml": device(), "b/d.rf.yaml": device(firmware=".")})
    project.write({"b/a.conf": KNOWN})
    assert unread(project.json("check", "d.rf.yaml", "--base", "HEAD")) == [("b/a.conf", 1)]


@pytest.mark.parametrize(
    ("before", "after", "loosens"),
    [
        ({"firmware": "."}, {"firmware": EXAMPLES}, True),
        ({}, {"firmware": EXAMPLES}, True),
        ({"firmware": "."}, {"firmware": "src"}, True),
        ({"firmware": "."}, {}, True),
        ({"firmware": {"watch": [{"path": "src/z.h"}]}}, {"firmware": "."}, True),
        (
            {"firmware": {"watch": [{"path": "src/z.h"}]}},
            {"firmware": {"watch": [{"path": "src/z.h", "setting": "ZONE"}]}},
            True,
        ),
        ({"firmware": EXAMPLES}, {"firmware": "."}, False),
        ({"firmware": "src"}, {"firmware": "."}, False),
        ({}, {"firmware": "."}, False),
        ({"firmware": "."}, {"firmware": {"paths": ["./"], "watch": [{"path": "src/z.h"}]}}, False),
    ],
)
def test_searching_less_loosens_the_gate(project, before, after, loosens):
    project.commit({"d.rf.yaml": device(**before), "src/z.h": ""})
    project.write({"d.rf.yaml": device(**after)})
    run = project.json("diff", "--strict")
    assert (run.status, len(run.findings("gate-loosened"))) == (loosens, loosens)


def test_a_new_declaration_that_ignores_loosens_the_gate(project):
    project.commit({"a/d.rf.yaml": device(), "examples/r.c": call(4)})
    project.write({"d.rf.yaml": device(firmware=EXAMPLES), "examples/r.c": call(8)})
    assert len(project.json("diff").findings("gate-loosened")) == 1
