"""Git as it really is."""

import os
import subprocess

import pytest

from tests.firmware import blamed, changes, conf, product, reading
from tests.judging import OWN_PACK
from tests.project import BLE, Project, declaration

RAISED = [("power", "0 dBm", "8 dBm")]


def assert_blocked(run, path="prj.conf"):
    assert (run.status, changes(run), blamed(run)) == (1, RAISED, [(path, 2)])


@pytest.mark.parametrize("edit", [{"main.c": "int y;\n"}, {"prj.conf": conf("0") + "CONFIG_LOG=y\n"}, {}])
def test_silent_when_no_value_changes(project, edit):
    project.commit(product())
    project.write(edit)
    run = project.run("diff")
    assert (run.status, run.out, run.err) == (0, "", "")


def test_only_touched_devices_are_judged(project):
    project.commit(product("a/") | product("b/", "PLUS_8"))
    project.write({"a/prj.conf": conf("PLUS_3")})
    run = project.json("diff")
    assert (run.status, [device["path"] for device in run.json["devices"]]) == (0, ["a/d.rf.yaml"])
    assert project.json("check", "--base", "HEAD").status == 1


def test_a_declaration_that_does_not_parse_may_rest_on_any_file(project):
    project.commit({"d.rf.yaml": "radios: [\n", "main.c": ""})
    project.write({"main.c": "int y;"})
    assert project.run("diff").status == 2


def test_a_base_that_does_not_parse_is_named(project):
    project.commit(product() | {"d.rf.yaml": "radios: [\n"})
    project.write(product())
    run = project.run("diff")
    assert run.status == 0
    assert "the base cannot be checked" in run.out
    assert project.json("diff").findings("not-compared")


@pytest.mark.parametrize("folder", ["my firmware/", "café/", "a[1]/", 'say "x"/', "-x/"])
def test_awkward_paths(project, folder):
    project.commit(product(folder))
    project.write({f"{folder}prj.conf": conf("PLUS_8")})
    assert_blocked(project.json("diff"), f"{folder}prj.conf")


def test_from_a_subfolder(project, monkeypatch):
    project.commit(product("app/") | {"docs/x": ""})
    project.git("config", "diff.relative", "true")
    project.write({"app/prj.conf": conf("PLUS_8")})
    monkeypatch.chdir("docs")
    assert_blocked(project.json("diff"), "../app/prj.conf")
    assert "file=app/prj.conf," in project.run("diff", "--format", "github").out


def test_a_moved_product_is_followed(project):
    project.commit(product("old/"))
    project.git("mv", "old", "new")
    assert project.run("diff", "--strict").status == 0
    project.write({"new/prj.conf": conf("PLUS_8"), "new/d.rf.yaml": product()["d.rf.yaml"] + "# moved\n"})
    run = project.json("diff")
    assert changes(run) == [("path", "old/d.rf.yaml", "new/d.rf.yaml"), *RAISED]
    assert (blamed(run), run.findings("gate-loosened")) == ([("new/prj.conf", 2)], [])


@pytest.mark.parametrize(("old_file", "status"), [(None, 0), (conf("PLUS_8"), 1)])
def test_binding_another_file_loosens_only_if_the_old_one_stays(project, old_file, status):
    project.commit({"d.rf.yaml": reading("prj.conf"), "prj.conf": conf("0")})
    project.write({"d.rf.yaml": reading("app.conf"), "app.conf": conf("0"), "prj.conf": old_file})
    assert project.run("diff", "--strict").status == status


def test_deleting_an_override_uncovers_the_line_below_it(project):
    files = {"prj.conf": conf("PLUS_8"), "low.conf": conf("0")}
    project.commit({"d.rf.yaml": reading(["prj.conf", "low.conf"]), **files})
    project.write({"low.conf": ""})
    assert_blocked(project.json("diff"))


def test_the_last_declaration_cannot_be_deleted_into_a_pass(project):
    project.commit(product())
    project.write({"d.rf.yaml": None})
    run = project.json("diff")
    assert (run.status, len(run.findings("gate-loosened"))) == (2, 1)


def test_removals_outside_the_named_paths_are_not_reported(project):
    project.commit(product("a/") | product("b/"))
    project.write({"b/d.rf.yaml": None})
    assert project.run("check", "a", "--base", "HEAD", "--strict").status == 0
    assert project.run("check", "--base", "HEAD", "--strict").status == 1


def test_a_sparse_checkout_removes_nothing(project):
    project.commit(product("a/") | product("b/"))
    project.git("sparse-checkout", "set", "a")
    assert project.run("diff", "--strict").status == 0


def test_a_file_that_git_ignores_is_always_judged(project):
    project.commit({"d.rf.yaml": reading("build/.config"), "build/.config": conf("0"), ".gitignore": "build"})
    assert project.run("diff").out == ""
    project.write({"build/.config": conf("PLUS_8")})
    run = project.run("diff")
    assert run.status == 1
    assert "git holds no earlier build/.config" in run.out


def test_an_ignored_match_of_a_glob_is_judged(project):
    project.commit(product() | {".gitignore": "boards"})
    project.write({"boards/local.conf": conf("PLUS_8")})
    assert blamed(project.json("diff")) == [("boards/local.conf", 2)]


@pytest.mark.parametrize("bound", ["link/prj.conf", "link/*.conf"])
def test_links_are_followed_on_both_sides(project, bound):
    os.symlink("low", "link")
    project.commit({"d.rf.yaml": reading(bound), "low/prj.conf": conf("0"), "high/prj.conf": conf("PLUS_8")})
    assert project.json("diff").json["devices"] == []
    os.remove("link")
    os.symlink("high", "link")
    assert_blocked(project.json("diff"), "link/prj.conf")


def test_line_ends_that_git_converts_are_no_change(project):
    project.commit(product() | {".gitattributes": "* text eol=crlf"})
    project.write({"prj.conf": conf("0").replace("\n", "\r\n")})
    assert project.json("diff").json["devices"] == []


def test_a_file_that_platformio_loads_is_an_input(project):
    power = {"from": "platformio.ini", "platformio": "POWER", "unit": "dBm"}
    project.commit(
        {
            "d.rf.yaml": declaration({"ble": {**BLE, "power": power}}),
            "platformio.ini": "[platformio]\nextra_configs = variants/*.ini\n",
            "variants/a.ini": "[env:a]\nbuild_flags = -DPOWER=0\n",
        }
    )
    assert project.json("diff").json["devices"] == []
    project.write({"variants/a.ini": "[env:a]\nbuild_flags = -DPOWER=8\n"})
    assert_blocked(project.json("diff"), "variants/a.ini")


def test_each_side_uses_its_own_pack(project):
    project.commit({"d.rf.yaml": declaration(rules=["./acme.yaml"]), "acme.yaml": OWN_PACK})
    project.write({"acme.yaml": "# A comment.\n" + OWN_PACK})
    assert project.run("diff", "--strict").out == ""
    project.write({"acme.yaml": OWN_PACK.replace("limit: 10", "limit: 0.5")})
    run = project.json("diff")
    assert (changes(run), blamed(run)) == ([("pack acme", "limit: 10", "limit: 0.5")], [("acme.yaml", 12)])
    assert "10% → 200%" in project.run("diff").out
    assert run.findings("gate-loosened")


@pytest.fixture
def sdk(project, tmp_path):
    """The submodule `sdk`, which holds a bound file."""
    origin = Project(tmp_path / "sdk")
    origin.root.mkdir()
    origin.git("init", "-q")
    origin.commit({"prj.conf": conf("0")})
    project.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", str(origin.root), "sdk")
    return Project(project.root / "sdk")


@pytest.mark.parametrize("bound", ["sdk/prj.conf", "s*/*.conf"])
def test_a_submodule_that_moves(project, sdk, monkeypatch, bound):
    project.commit({"d.rf.yaml": reading(bound)})
    assert project.json("diff").json["devices"] == []
    sdk.commit({"prj.conf": conf("PLUS_8")})
    assert_blocked(project.json("diff"), "sdk/prj.conf")
    project.git("add", "sdk")
    monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
    monkeypatch.setenv("GIT_DIR", ".git")
    assert_blocked(project.json("diff"), "sdk/prj.conf")


@pytest.mark.parametrize("bound", ["sdk/prj.conf", "sdk/*.conf", "sdk/boards/*.conf", "**/prj.conf"])
def test_a_submodule_that_is_not_checked_out_is_no_empty_folder(project, sdk, bound):
    project.commit({"d.rf.yaml": reading(["prj.conf", bound]), "prj.conf": conf("0")})
    project.git("submodule", "deinit", "-q", "-f", "sdk")
    [finding] = project.json("check").findings("binding-unresolved")
    assert "submodule sdk" in finding["message"]


def test_a_shallow_clone(project, tmp_path, monkeypatch):
    project.commit(product())
    project.commit({"main.c": ""})
    project.git("clone", "-q", "--depth=1", project.root.as_uri(), str(tmp_path / "clone"))
    monkeypatch.chdir(tmp_path / "clone")
    Project(tmp_path / "clone").write({"prj.conf": conf("PLUS_8")})
    assert_blocked(project.json("diff"))
    run = project.run("diff", "HEAD~1")
    assert run.status == 2
    assert "git fetch" in run.out


@pytest.mark.parametrize("ref", ["--output=x", "", "HEAD:prj.conf"])
def test_a_base_must_be_a_commit(project, ref):
    project.commit(product())
    assert project.run("check", f"--base={ref}").status == 2
    assert not os.path.exists("x")


def test_outside_git(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Project(tmp_path).write(product())
    run = Project(tmp_path).run("diff")
    assert run.status == 2
    assert "no git repository" in run.out


def test_in_a_hook_the_index_is_judged_and_not_the_disk(project, monkeypatch):
    project.commit(product())
    monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
    project.write({"prj.conf": conf("PLUS_8"), "draft.rf.yaml": "radios: ["})
    assert project.run("diff").out == ""
    project.git("add", "prj.conf")
    project.write({"prj.conf": conf("0")})
    assert_blocked(project.json("diff"))


def test_in_a_hook_a_bound_file_must_be_added(project, monkeypatch):
    project.write({"d.rf.yaml": reading("prj.conf"), "prj.conf": conf("0")})
    project.git("add", "d.rf.yaml")
    monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
    assert "prj.conf is not added to git" in project.run("diff").out


def test_a_filtered_file_is_never_read_as_its_stored_form(project, monkeypatch):
    project.commit(product())
    project.write({"prj.conf": b"\0GITCRYPT\0 as if encrypted"})
    project.git("add", "prj.conf")
    project.write({"prj.conf": conf("0")})
    monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
    assert project.run("diff").status == 2


def test_a_push_is_compared_with_its_merge_base(project, monkeypatch):
    project.commit(product())
    project.git("checkout", "-qb", "topic")
    project.commit({"prj.conf": conf("PLUS_8")})
    project.git("checkout", "-q", "main")
    project.commit({"prj.conf": conf("PLUS_3")})
    monkeypatch.setenv("PRE_COMMIT_FROM_REF", "main")
    monkeypatch.setenv("PRE_COMMIT_TO_REF", "topic")
    assert_blocked(project.json("diff"))


def test_the_base_is_read_in_one_batch(project, monkeypatch):
    started, start = [], subprocess.Popen.__init__
    project.commit({name: text for n in range(30) for name, text in product(f"p{n}/").items()})
    project.write({f"p{n}/prj.conf": conf("PLUS_3") for n in range(30)})
    monkeypatch.setattr(subprocess.Popen, "__init__", lambda *a, **k: started.append(a[1]) or start(*a, **k))
    assert len(changes(project.json("diff"))) == 30
    assert len(started) <= 9


def test_a_huge_file_in_the_base_does_not_garble_the_next(project):
    project.commit(product("a/") | product("b/") | {"a/prj.conf": "#" * (9 << 20)})
    project.write({"a/prj.conf": conf("0"), "b/prj.conf": conf("PLUS_8")})
    assert_blocked(project.json("diff"), "b/prj.conf")


@pytest.mark.parametrize("flag", ["--assume-unchanged", "--skip-worktree"])
def test_a_file_that_git_was_told_not_to_watch(project, flag):
    project.commit(product())
    project.git("update-index", flag, "prj.conf")
    project.write({"prj.conf": conf("PLUS_8")})
    assert_blocked(project.json("diff"))


def test_a_file_that_is_only_meant_to_be_added(project, monkeypatch):
    project.write(product(level="PLUS_8"))
    project.git("add", "d.rf.yaml")
    project.git("add", "-N", "prj.conf")
    monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
    assert "prj.conf is not added to git" in project.run("diff").out


def test_the_first_push_judges_the_pushed_branch(project, monkeypatch):
    project.commit(product(level="PLUS_8"))
    project.git("branch", "topic")
    project.commit(product())
    monkeypatch.setenv("PRE_COMMIT_LOCAL_BRANCH", "refs/heads/topic")
    assert blamed(project.json("diff")) == [("prj.conf", 2)]


def test_an_edit_under_an_ignored_layer_is_not_silent(project):
    files = {"prj.conf": conf("0"), "build/.config": conf("0"), ".gitignore": "build"}
    project.commit({"d.rf.yaml": reading(["prj.conf", "build/.config"]), **files})
    project.write({"prj.conf": conf("PLUS_8")})
    assert "build again" in project.run("diff").out


@pytest.mark.parametrize(
    ("layers", "files", "status"),
    [
        (["low.conf", "prj.conf", "boards/*", "lab.conf"], {"lab.conf": conf("0")}, 1),
        (["prj.conf", "low.conf", "boards/*"], {}, 1),
        (["boards/*", "low.conf", "prj.conf"], {}, 1),
        (["low.conf", "prj.conf", "boards/*"], {"boards/a.conf": None, "board/a.conf": conf("PLUS_8")}, 1),
        (["low.conf", "prj.conf", "boards/*", "extra/*"], {"extra/a.conf": conf("0")}, 0),
    ],
)
def test_layers_that_can_hide_a_value_loosen_the_gate(project, layers, files, status):
    before = dict.fromkeys(["low.conf", "prj.conf", "boards/a.conf"], conf("0"))
    project.commit({"d.rf.yaml": reading(["low.conf", "prj.conf", "boards/*"]), **before})
    project.write({"d.rf.yaml": reading(layers), **files})
    run = project.json("diff", "--strict")
    assert (run.status, len(run.findings("gate-loosened"))) == (status, status)


def test_the_examples_in_a_copy_of_the_schema_are_no_settings(project):
    project.commit(product())
    project.write({"rfcheck.schema.json": project.run("schema").out})
    run = project.run("diff", "--strict")
    assert (run.status, run.out) == (0, "")
