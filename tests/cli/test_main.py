"""However a run ends, it leaves no traceback and claims no pass."""

import io
import os
import signal
import subprocess
import sys
from contextlib import redirect_stderr

import pytest

from rfcheck.cli import terminal
from rfcheck.engine.judge import Judge
from rfcheck.output.text import report as text
from tests.firmware import product

COMMAND = [sys.executable, "-m", "rfcheck"]


def crash(*_, **__):
    raise RuntimeError("broken")


def test_an_internal_error_in_one_device_exits_2(project, monkeypatch):
    project.write(product())
    monkeypatch.setattr(Judge, "results", crash)
    run = project.json("check")
    assert (run.status, run.findings("internal-error")[0]["path"]) == (2, "d.rf.yaml")


def test_an_internal_error_while_printing_exits_2(project, monkeypatch):
    project.write(product())
    monkeypatch.setattr(text, "render", crash)
    run = project.run("check")
    assert (run.status, run.err) == (2, "rfcheck failed: RuntimeError('broken')\n")


@pytest.mark.parametrize(("level", "status"), [("0", 0), ("PLUS_8", 1)])
def test_a_closed_pipe_keeps_the_status(project, level, status):
    project.write(product(level=level))
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, "check"], stdout=writing, stderr=subprocess.PIPE, check=False)
    os.close(writing)
    assert (done.returncode, done.stderr) == (status, b"")


def test_ctrl_c(project):
    project.write(product() | {f"{n}.rf.yaml": product()["d.rf.yaml"] for n in range(400)})
    with subprocess.Popen(
        [*COMMAND, "check", "--format", "json"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.read(1)  # The rest does not fit in the pipe, so the run cannot end first.
        process.send_signal(signal.SIGINT)
        _, errors = process.communicate()
    assert (process.returncode, errors) == (130, b"")


def test_a_terminal_that_is_not_utf_8(project):
    project.commit(product())
    project.write(product(level="PLUS_8"))
    environment = {**os.environ, "PYTHONIOENCODING": "ascii"}
    done = subprocess.run([*COMMAND, "diff"], capture_output=True, env=environment, check=False)
    assert (done.returncode, b"0 dBm -> 8 dBm" in done.stdout) == (1, True)


@pytest.mark.parametrize("is_terminal", [True, False])
def test_a_long_run_shows_progress_only_on_a_terminal(monkeypatch, is_terminal):
    monkeypatch.setattr(terminal, "_PROGRESS_AFTER_S", -1)
    monkeypatch.setenv("TERM", "xterm")
    stream = io.StringIO()
    stream.isatty = lambda: is_terminal
    with redirect_stderr(stream):
        assert list(terminal.progress(["a", "b"])) == ["a", "b"]
    assert ("Checking" in stream.getvalue()) == is_terminal


@pytest.mark.parametrize(
    ("command", "unwanted"),
    [
        ("check", {"jsonschema", "rich", "jinja2", "shtab"}),
        ("diff", {"rfcheck.model.device", "rfcheck.engine"}),
    ],
)
def test_a_quick_run_imports_nothing_heavy(project, command, unwanted):
    project.commit(product())
    project.run(command)  # A diff learns what the device consults.
    code = (
        f"import sys; from rfcheck.cli.main import main; assert not main([{command!r}]); print(*sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert not unwanted.intersection(done.stdout.splitlines()[-1].split())
