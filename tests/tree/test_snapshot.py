"""A commit is read as the index and what differs from it. Git's own listing says whether that is right."""

import os
import random
import shutil
from contextlib import closing

import pytest

from rfcheck.tree import git
from rfcheck.tree.base import is_declaration
from rfcheck.tree.disk import DiskTree
from rfcheck.tree.globs import matches
from rfcheck.tree.snapshot import Snapshot

NAMES = ["a", "a.conf", "a-b", "a b", "a0", "é.conf", "d.rf.yaml", "D.RF.JSON", "x.rf.d"]
PATHS = NAMES + [f"{folder}/{name}" for folder in ("a", "a.conf", "x.rf.d", "a/a") for name in NAMES]


def shuffle(project, chance):
    """Files come and go, and take the place of folders."""
    for path in chance.sample(PATHS, 15):
        place = project.root / path
        for above in (above for above in place.parents if above.is_file()):
            above.unlink()
        if place.is_dir():
            shutil.rmtree(place)
        place.unlink(missing_ok=True)
        if chance.random() < 0.8:
            project.write({path: f"{chance.randrange(3)}\n"})
    project.git("add", "-A")


def assert_as_git_lists(commit):
    listed = git.entries(commit)
    with closing(Snapshot(DiskTree(), commit)) as tree:
        assert {path: entry for path in {*PATHS, *listed} if (entry := tree.entries.get(path))} == listed
        assert tree.declarations() == sorted(filter(is_declaration, listed))
        for pattern in ("**/*.conf", "*/a*", "a/**/[aé].con[f]"):
            assert tree.glob(pattern) == sorted(path for path in listed if matches(pattern, path))


@pytest.mark.parametrize("seed", range(6))
def test_a_commit_is_the_same_whatever_is_staged(project, seed):
    chance = random.Random(seed)
    shuffle(project, chance)
    project.commit({"first": ""})
    shuffle(project, chance)
    assert_as_git_lists(git.commit_id("HEAD"))


def test_a_commit_is_the_same_during_a_conflict(project):
    project.commit({"a.conf": "0\n", "a0": "0\n", "a-b": "0\n"})
    project.git("branch", "other")
    project.commit({"a.conf": "1\n", "a0": None, "a-b": "1\n", "d.rf.yaml": "1\n"})
    project.git("checkout", "-q", "other")
    project.commit({"a.conf": "2\n", "a0": "2\n", "a-b": None, "d.rf.yaml": "2\n"})
    project.git("merge", "-", check=False)
    assert set(DiskTree().staged.unwatched) == {"a.conf", "a0", "a-b", "d.rf.yaml"}
    for ref in ("HEAD", "MERGE_HEAD", "HEAD^"):
        assert_as_git_lists(git.commit_id(ref))


def test_a_commit_is_whole_from_a_subfolder(project, monkeypatch):
    project.commit({"a/a.conf": "0\n", "b/b.conf": "0\n", "b/d.rf.yaml": ""})
    project.write({"b/b.conf": "1\n", "b/d.rf.yaml": None, "a/new.conf": ""})
    project.git("add", "-A")
    monkeypatch.chdir("a")
    with closing(Snapshot(disk := DiskTree(), git.commit_id("HEAD"))) as tree:
        assert (tree.read("../b/b.conf"), tree.declarations()) == (b"0\n", ["../b/d.rf.yaml"])
        assert tree.changes_to(disk, bool).paths == {"../b/b.conf", "../b/d.rf.yaml", "new.conf"}


def test_a_glob_follows_a_link_whose_name_does_not_fit(project):
    project.write({"elsewhere/deep/x.conf": "", "src/main.c": ""})
    os.symlink("../elsewhere", project.root / "src/link")
    project.commit({})
    with closing(Snapshot(disk := DiskTree(), git.commit_id("HEAD"))) as tree:
        assert tree.glob("src/**/*.conf") == disk.glob("src/**/*.conf") == ["src/link/deep/x.conf"]
