"""The base of each event, in the checkouts that a runner makes."""

import os
import shutil
import subprocess

import pytest

from tests.firmware import conf, product, reading
from tests.history import (
    LOOSER,
    TIGHTER,
    ZEROS,
    add_submodule,
    bump_submodule,
    commit_on,
    pull_request,
    push,
    shallow_clone,
)
from tests.sources import call


@pytest.fixture
def start(project):
    return commit_on(project, "main", product())


@pytest.fixture
def checkout(project, monkeypatch):
    def clone(branch, *options):
        runner = shallow_clone(project, branch, *options)
        monkeypatch.chdir(runner.root)
        monkeypatch.setenv("GITHUB_WORKSPACE", str(runner.root))
        return runner

    return clone


@pytest.fixture
def gate(step):
    """The status of a strict step, and its base."""

    def run(name, event, **inputs):
        status, outputs, _ = step(event, name, strict="true", **inputs)
        return status, outputs["base"]

    return run


@pytest.fixture
def another_owner(monkeypatch):
    def hand_over(runner):
        if os.name == "posix" and os.geteuid() == 0:
            subprocess.run(["chown", "-R", "1001", runner.root], check=True)
        else:
            monkeypatch.setenv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1")

    return hand_over


def test_a_container_job(project, start, checkout, gate, another_owner):
    commit_on(project, "main", LOOSER)
    another_owner(checkout("main", "--depth=2"))
    assert gate("push", push("main", start)) == (1, start)
    assert os.environ["GIT_CONFIG_GLOBAL"] == os.devnull


def test_nothing_outside_the_workspace_is_trusted(
    start, checkout, step, another_owner, monkeypatch, tmp_path
):
    another_owner(checkout("main"))
    monkeypatch.setenv("GITHUB_WORKSPACE", str(tmp_path / "elsewhere"))
    status, _, summary = step(push("main", start), "push", strict="true")
    assert (status, "dubious ownership" in summary) == (1, True)


def test_the_runners_own_git_settings_still_hold(project, start, checkout, gate, monkeypatch, tmp_path):
    commit_on(project, "main", {})
    checkout("main").git("remote", "set-url", "origin", str(tmp_path / "alias"))
    project.git(
        "config", "-f", tmp_path / "settings", f"url.{project.root.as_uri()}.insteadOf", tmp_path / "alias"
    )
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(tmp_path / "settings"))
    assert gate("push", push("main", start)) == (0, start)


def test_a_checkout_without_git(start, project, step):
    shutil.move(project.root / ".git", project.root.parent / "moved")
    status, _, summary = step(push("main", start), "push", strict="true")
    assert (status, "install git" in summary) == (1, True)


@pytest.mark.parametrize(("files", "status"), [(LOOSER, 1), ({"notes.md": ""}, 0)])
@pytest.mark.parametrize("before", [ZEROS, "1" * 40], ids=["new", "rewritten"])
def test_a_branch_is_compared_with_where_it_left_main(project, start, checkout, gate, before, files, status):
    commit_on(project, "topic", files)
    commit_on(project, "topic", {})
    commit_on(project, "main", TIGHTER)
    checkout("topic")
    assert gate("push", push("topic", before)) == (status, start)


def test_a_later_push_is_compared_with_the_one_before(project, start, checkout, gate):
    before = commit_on(project, "topic", TIGHTER)
    commit_on(project, "topic", product())
    checkout("topic")
    assert gate("push", push("topic", before)) == (1, before)


@pytest.mark.parametrize("command", [["merge", "--no-edit"], ["rebase"]])
def test_a_push_that_takes_in_main_is_not_blamed_for_it(project, start, checkout, gate, command):
    before = commit_on(project, "topic", {"notes.md": ""})
    main = commit_on(project, "main", LOOSER)
    project.git("checkout", "-q", "topic")
    project.git(*command, "main")
    checkout("topic")
    assert gate("push", push("topic", before)) == (0, main)


def test_winding_main_back_loosens_the_gate(project, start, checkout, gate):
    before = commit_on(project, "topic", TIGHTER)
    checkout("main")
    assert gate("push", push("main", before, forced=True)) == (1, before)


@pytest.mark.parametrize(
    ("name", "event"),
    [("push", push("main", ZEROS)), ("push", push("old", "1" * 40, deleted=True)), ("schedule", {})],
)
def test_events_that_have_no_base_pass(start, checkout, gate, name, event):
    checkout("main")
    assert gate(name, event) == (0, "")


@pytest.mark.parametrize(("strict", "expected"), [("true", 1), ("false", 0)])
@pytest.mark.parametrize("name", ["push", "first push", "pull_request", "merge_group"])
def test_a_base_out_of_reach_warns_in_gits_words(
    project, start, checkout, step, tmp_path, name, strict, expected
):
    head = commit_on(project, "topic", LOOSER)
    checkout("topic").git("remote", "set-url", "origin", str(tmp_path / "gone"))
    event = {
        "push": push("topic", start),
        "first push": push("topic", ZEROS),
        "pull_request": pull_request(head, start),
        "merge_group": {"merge_group": {"base_sha": start}},
    }[name]
    status, outputs, summary = step(event, name.split()[-1], strict=strict)
    assert (status, outputs["warnings"]) == (expected, "1")
    assert "does not appear to be a git repository" in summary


@pytest.mark.parametrize("name", ["push", "pull_request", "merge_group"])
def test_an_event_that_names_no_base(start, gate, name):
    assert gate(name, {}) == (1, "")


def test_a_whole_clone_needs_no_fetch(project, start, checkout, gate, tmp_path):
    commit_on(project, "topic", {})
    runner = checkout("topic", "--no-single-branch")
    runner.git("fetch", "-q", "--unshallow")
    runner.git("remote", "set-url", "origin", str(tmp_path / "gone"))
    assert gate("push", push("topic", ZEROS)) == (0, start)


@pytest.mark.parametrize(("files", "status"), [(LOOSER, 1), ({"notes.md": ""}, 0)])
@pytest.mark.parametrize("name", ["pull_request", "pull_request_target"])
def test_a_checkout_of_the_requests_head(project, start, checkout, gate, name, files, status):
    head = commit_on(project, "topic", files)
    target = commit_on(project, "main", TIGHTER)
    checkout("topic")
    assert gate(name, pull_request(head, target)) == (status, start)


def test_a_fork_that_lies_far_back(project, start, checkout, gate, monkeypatch):
    monkeypatch.setattr("rfcheck.action.fetching._DEEPER", (1, 1, None))
    for number in range(6):
        commit_on(project, "topic", {"notes.md": str(number)})
    commit_on(project, "main", TIGHTER)
    checkout("topic")
    assert gate("workflow_dispatch", {}, base="main...") == (0, start)


@pytest.mark.parametrize("name", ["pull_request", "pull_request_target"])
def test_a_checkout_of_main_says_nothing_of_the_request(project, start, checkout, gate, name):
    head = commit_on(project, "topic", LOOSER)
    project.git("checkout", "-qb", "side", start)
    commit_on(project, "side", {"notes.md": ""})
    project.git("checkout", "-q", "main")
    project.git("merge", "-q", "--no-ff", "--no-edit", "side")
    checkout("main")
    assert gate(name, pull_request(head, start)) == (2, "")


def test_pull_request_target_with_the_merge_checked_out(project, start, checkout, gate):
    head = commit_on(project, "topic", LOOSER)
    project.git("checkout", "-qb", "merged", "main")
    project.git("merge", "-q", "--no-ff", "--no-edit", "topic")
    checkout("merged")
    assert gate("pull_request_target", pull_request(head, start)) == (1, start)


def test_a_merge_queue(project, start, checkout, gate):
    commit_on(project, "queue", LOOSER)
    checkout("queue")
    assert gate("merge_group", {"merge_group": {"base_sha": start}}) == (1, start)


@pytest.fixture
def bumped(project):
    """The commit before the submodule's call was raised."""
    sdk = add_submodule(project, {"r.c": call(4)})
    before = commit_on(project, "main", product())
    bump_submodule(project, sdk, {"r.c": call(8)})
    return before


def test_the_earlier_commit_of_a_submodule_is_fetched(bumped, checkout, step):
    checkout("main", "--recurse-submodules", "--shallow-submodules")
    status, _, summary = step(push("main", bumped), "push", strict="true")
    assert (status, "4 → 8" in summary.replace("\\", "")) == (1, True)


def test_a_submodule_in_a_container(bumped, checkout, step, another_owner):
    another_owner(checkout("main", "--depth=2", "--recurse-submodules"))
    assert "4 → 8" in step(push("main", bumped), "push")[2].replace("\\", "")


def test_a_submodule_that_cannot_be_fetched(bumped, checkout, step, tmp_path):
    runner = checkout("main", "--recurse-submodules", "--shallow-submodules")
    runner.git("-C", "sdk", "remote", "set-url", "origin", str(tmp_path / "gone"))
    status, _, summary = step(push("main", bumped), "push", strict="true")
    assert (status, "git says" in summary) == (1, True)


def test_a_submodule_that_is_not_checked_out(bumped, checkout, gate):
    checkout("main")
    assert gate("push", push("main", bumped)) == (1, bumped)


def test_a_harmless_bump_of_a_bound_submodule_passes(project, checkout, gate):
    sdk = add_submodule(project, {"prj.conf": conf("0")})
    before = commit_on(project, "main", {"d.rf.yaml": reading("sdk/prj.conf")})
    bump_submodule(project, sdk, {"notes.md": ""})
    checkout("main", "--recurse-submodules", "--shallow-submodules")
    assert gate("push", push("main", before)) == (0, before)


@pytest.mark.parametrize("named", ["main", "origin/main", "main...", "refs/heads/main"])
def test_a_push_to_the_named_base_is_not_compared_with_itself(project, start, checkout, gate, named):
    commit_on(project, "main", LOOSER)
    checkout("main")
    assert gate("push", push("main", start), base=named) == (1, start)


def test_a_force_push_that_drops_what_the_branch_had_tightened(project, start, checkout, gate):
    before = commit_on(project, "old", TIGHTER)
    project.git("checkout", "-q", "main")
    commit_on(project, "release", {"notes.md": ""})
    checkout("release")
    assert gate("push", push("release", before, forced=True)) == (1, start)


def test_the_fix_works_on_a_branch_that_is_behind(project, start, checkout, step, monkeypatch):
    head = commit_on(project, "topic", LOOSER)
    target = commit_on(project, "main", {"r.c": call(4)})
    project.git("checkout", "-qb", "merged")
    project.git("merge", "-q", "--no-edit", "topic")
    checkout("merged")
    summary = step(pull_request(head, target), "pull_request", strict="true")[2]
    assert f"accept --base {target[:12]}... --reason" in summary
    monkeypatch.chdir(project.root)
    project.git("checkout", "-q", "topic")
    assert "Accepted 1 change " in project.run("accept", "--base", f"{target[:12]}...", "--reason", "x").out
