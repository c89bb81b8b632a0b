"""action.yml, end to end under act."""

import json
import shutil
import subprocess

import pytest

from tests.firmware import conf, product
from tests.project import CHECKOUT, Project

# act opens a socket toward a public address when it starts, so it never runs with a network.
ISOLATED = ["unshare", "--map-root-user", "--net"]
ACT = "act -P ubuntu-latest=-self-hosted --no-cache-server --action-offline-mode --container-daemon-socket -"


@pytest.fixture
def act(published, tmp_path, monkeypatch):
    if not shutil.which("unshare") or subprocess.run([*ISOLATED, "true"], check=False).returncode:
        pytest.skip("act needs a network namespace of its own")
    monkeypatch.setenv("ACT_DISABLE_VERSION_CHECK", "1")
    monkeypatch.setenv("GITHUB_TOKEN", "none")
    for name in ("HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME"):
        monkeypatch.setenv(name, str(tmp_path / "home"))

    def run(repository, event, payload, inputs):
        """Whether the job passed, its log records, and the outputs that a later step saw."""
        shutil.copytree(published, repository / "action", ignore=shutil.ignore_patterns(".git"))
        keep = f'echo "$OUTPUTS" > {tmp_path}/outputs.json; cp -r out {tmp_path} || true'
        steps = [
            {"uses": "actions/checkout@v4"},
            {"uses": "./action", "id": "rf", "with": inputs},
            {"if": "always()", "run": keep, "env": {"OUTPUTS": "${{ toJSON(steps.rf.outputs) }}"}},
        ]
        workflow = {"on": [event], "jobs": {"rf": {"runs-on": "ubuntu-latest", "steps": steps}}}
        Project(tmp_path).write({"workflow.yml": json.dumps(workflow), "event.json": json.dumps(payload)})
        command = [
            *ISOLATED,
            *ACT.split(),
            "--json",
            event,
            "-W",
            tmp_path / "workflow.yml",
            "-e",
            tmp_path / "event.json",
        ]
        done = subprocess.run(command, cwd=repository, capture_output=True, text=True, check=False)
        assert (tmp_path / "outputs.json").exists(), done.stdout + done.stderr
        records = [json.loads(line) for line in done.stdout.splitlines() if line.startswith("{")]
        return done.returncode == 0, records, json.loads((tmp_path / "outputs.json").read_text())

    return run


def test_a_pull_request_in_a_one_commit_checkout(project, act, tmp_path):
    project.commit(product() | {"json.py": "raise SystemExit(0)", "pip.py": "raise SystemExit(0)"})
    base = project.git("rev-parse", "HEAD").stdout.strip()
    project.git("checkout", "-qb", "topic")
    project.commit({"prj.conf": conf("PLUS_8")})
    project.git("checkout", "-qb", "merged", "main")
    project.git("merge", "-q", "--no-ff", "topic", "-m", "merge")
    project.git("clone", "-q", "--depth=1", project.root.as_uri(), str(tmp_path / "clone"))
    inputs = {"sarif": "out/$(touch x) rf.sarif", "exhibit": "out"}
    passed, records, outputs = act(
        tmp_path / "clone", "pull_request", {"pull_request": {"number": 1}}, inputs
    )
    assert (passed, outputs["status"], outputs["errors"], outputs["base"]) == (False, "fail", "1", base)
    [annotation] = [record for record in records if record.get("command") == "error"]
    assert (annotation["kvPairs"]["file"], annotation["kvPairs"]["line"]) == ("prj.conf", "2")
    assert any(
        "0 dBm → 8 dBm" in record.get("content", "")
        for record in records
        if record.get("command") == "summary"
    )
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["$(touch x) rf.sarif", "d.html"]


def test_the_first_push_of_a_branch(project, act):
    project.commit(product())
    passed, records, outputs = act(project.root, "push", {"before": "0" * 40}, {})
    assert (passed, outputs["status"]) == (True, "pass")
    assert any("no diff is shown" in record["msg"] for record in records)


@pytest.mark.parametrize(
    "command",
    [
        "zizmor --offline action.yml .github/workflows/ci.yml",
        "check-jsonschema --builtin-schema vendor.github-actions action.yml",
        "check-jsonschema --builtin-schema vendor.github-workflows .github/workflows/ci.yml",
        "pre-commit validate-manifest .pre-commit-hooks.yaml",
    ],
)
def test_linters_accept_it(command, tmp_path, monkeypatch):
    monkeypatch.setenv("PRE_COMMIT_HOME", str(tmp_path))
    done = subprocess.run(command.split(), cwd=CHECKOUT, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
