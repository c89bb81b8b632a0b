"""A file that is there must be found, and one that is not must never read as empty."""

import os

import pytest

from tests.firmware import blamed, conf, product, reading


def refusal(project):
    [finding] = project.json("check").findings("binding-unresolved")
    return finding["message"]


@pytest.mark.parametrize(
    "pattern", ["boards/**/*.conf", "*/nrf/a.conf", "**/a.conf", "boards/**", "app/../b*/*/*"]
)
@pytest.mark.parametrize("folder", [".", "boards", "boards/nrf"])
def test_a_glob_matches_the_same_from_any_folder(project, monkeypatch, pattern, folder):
    project.commit({"d.rf.yaml": reading(["prj.conf", pattern]), "prj.conf": conf("0")})
    project.write({"boards/nrf/a.conf": conf("PLUS_8")})
    monkeypatch.chdir(folder)
    for command in ("check", "diff"):
        assert blamed(project.json(command)) == [(os.path.relpath("boards/nrf/a.conf", folder), 2)]


def test_a_match_that_a_sparse_checkout_leaves_out(project, monkeypatch):
    project.commit(product() | {"boards/a.conf": conf("PLUS_8")})
    project.git("sparse-checkout", "set", "src")
    assert "boards/a.conf, which the sparse checkout leaves out" in refusal(project)
    project.write({"prj.conf": conf("PLUS_3")})
    project.git("add", "prj.conf")
    monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
    assert blamed(project.json("diff")) == [("boards/a.conf", 2)]


def test_a_glob_behind_a_broken_link(project):
    project.write(product())
    os.symlink("gone", "boards")
    assert "broken link" in refusal(project)


@pytest.mark.parametrize("litter", [None, {"boards/.DS_Store": ""}])
def test_a_glob_in_a_submodule_that_is_not_there(project, litter):
    project.write(product() | (litter or {}))
    project.git("update-index", "--add", "--cacheinfo", f"160000,{'1' * 40},boards")
    assert "submodule boards" in refusal(project)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("version https://git-lfs.example.invalid/spec/v1\noid sha256:00\n", "Git LFS"),
        (b"\0GITCRYPT\0\x93\x11", "git-crypt"),
        ("main.c", "core.symlinks"),
        (f"<<<<<<< ours\n{conf('PLUS_8')}=======\n{conf('0')}>>>>>>> theirs\n", "merge conflict"),
    ],
)
def test_a_stand_in_for_the_file(project, content, cause):
    project.write(product() | {"prj.conf": content})
    assert cause in refusal(project)


def test_a_declaration_named_through_a_link_is_the_real_one(project):
    files = {
        "v/app/d.rf.yaml": reading("../common.conf"),
        "v/common.conf": conf("0"),
        "common.conf": conf("0"),
    }
    project.commit(files)
    os.symlink("v/app", "app")
    project.write({"v/common.conf": conf("PLUS_8")})
    run = project.json("check", "app/d.rf.yaml", "--base", "HEAD")
    assert (blamed(run), len(run.json["devices"][0]["changes"])) == ([("v/common.conf", 2)], 1)
