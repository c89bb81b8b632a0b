"""Times rfcheck beside check-jsonschema, on the same files with the same schema and YAML parser.

    python benchmarks/run.py [--quick]

The two commands of a case run in turn, so that a busy machine slows both. Each figure is a median.
`--quick` leaves out the 100,000 files and the 10,000 devices. The memory figures need a POSIX system.
"""

import compileall
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

import devices

CHECKOUT = Path(__file__).resolve().parent.parent
TOOLS = Path(sys.executable).parent
RFCHECK = str(TOOLS / "rfcheck")
PEER = [str(TOOLS / "check-jsonschema"), "--schemafile", str(CHECKOUT / "schemas/device.schema.json")]
ENVIRONMENT = {
    name: value for name, value in os.environ.items() if not name.startswith(("GIT_", "PRE_COMMIT"))
}
STARTER = ProcessPoolExecutor(1)
"""A command's peak memory includes that of the process that starts it, so that one is kept small."""


class Job(NamedTuple):
    folder: Path
    command: list[str]
    exit_status: int = 0


def measure(job: Job) -> tuple[float, float]:
    """Wall time in seconds, and peak memory in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(job.command, cwd=job.folder, env=ENVIRONMENT, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
    if process.returncode != job.exit_status:
        sys.exit(f"{job.command[:2]} exited with {process.returncode}, so its time means nothing")
    return seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def compare(
    title: str, ours: Job, other: Job, runs: int, target: str, prepare: Callable[[int], None] | None = None
) -> None:
    """`prepare` is called before each pair, with its number. The first pair only warms up."""
    pairs = []
    for number in range(1 + runs):
        if prepare:
            prepare(number)
        pairs.append(list(STARTER.map(measure, [ours, other])))
    del pairs[0]
    first, second = (statistics.median(pair[side][0] for pair in pairs) for side in (0, 1))
    ratio = statistics.median(a[0] / b[0] for a, b in pairs)
    peak = max(pair[0][1] for pair in pairs)
    print(
        f"| {title} | {first:.3f} s | {second:.3f} s | {ratio:.2f} | {target} | {peak:.0f} MB |", flush=True
    )


def stage(folder: Path, files: dict[str, str]) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    git(folder, "add", "-A")


def git(folder: Path, *arguments: str) -> None:
    settings = ["-c", "user.name=benchmark", "-c", "user.email=benchmark@example.invalid", "-c", "gc.auto=0"]
    subprocess.run(["git", *settings, *arguments], cwd=folder, env=ENVIRONMENT, check=True)


def commit(folder: Path, files: dict[str, str]) -> None:
    stage(folder, files)
    git(folder, "commit", "-qm", "Step", "--allow-empty", "--no-verify", "--no-gpg-sign")


def repository(folder: Path, files: dict[str, str]) -> tuple[Job, Job]:
    """Commit the files and stage a change to another. Gives rfcheck's job and the peer's."""
    folder.mkdir()
    git(folder, "init", "-q")
    commit(folder, {**files, "main.c": "int before;\n"})
    stage(folder, {"main.c": "int after;\n"})
    return Job(folder, [RFCHECK, "check"]), Job(folder, [*PEER, *(name for name in files if ".rf." in name)])


def editing(path: str, text: Callable[[int], str], *jobs: Job) -> Callable[[int], None]:
    """Commits what is staged, and stages a version of one file that no run has seen."""

    def prepare(number: int) -> None:
        for job in jobs:
            commit(job.folder, {})
            stage(job.folder, {path: text(number)})

    return prepare


def forgetting(job: Job) -> Callable[[int], None]:
    return lambda _: shutil.rmtree(job.folder / ".git/rfcheck", ignore_errors=True)


def product(root: Path) -> None:
    check, peer = repository(root / "product", devices.product())
    compare("A product: first `check`", check, peer, 7, "10", forgetting(check))
    diff = check._replace(command=[RFCHECK, "diff", "--strict"])
    delay = editing(devices.MAIN, lambda number: devices.main_file(2000 + number), diff)
    compare("A product: unrelated commit", diff, peer, 21, "1", delay)
    power = editing(devices.BOARD, lambda number: devices.board_file(0, 12 + number), diff)
    compare("A product: the power is raised", diff, peer, 7, "5", power)


def one_device(root: Path) -> None:
    compare("`check`, 1 device", *repository(root / "one", devices.many(1)), 21, "0.5")
    check, peer = repository(root / "bound", devices.bound())
    diff = check._replace(command=[RFCHECK, "diff"])
    name = editing("main.c", lambda number: f"int name_{number};\n", diff)
    compare("Without `firmware`: unrelated commit", diff, peer, 21, "0.3", name)
    power = editing("prj.conf", lambda n: f"CONFIG_BT_CTLR_TX_PWR_MINUS_{30 - n}=y\n", diff)
    compare("Without `firmware`: the power is raised", diff, peer, 21, "0.6", power)


def large_repository(root: Path) -> None:
    large, small = (
        repository(root / f"among{files}", devices.among(files))[0]._replace(command=[RFCHECK, "diff"])
        for files in (100_000, 100)
    )
    edit = editing("src/d0/e0/f0.c", lambda n: f"int step_0(void) {{ return {n + 1}; }}\n", large, small)
    compare("Unrelated commit among 100,000 files, against 100", large, small, 7, "6", edit)


def main() -> None:
    compileall.compile_dir(CHECKOUT / "rfcheck", quiet=1)  # As an install does, and did for the peer.
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores, ", end="")
    print(f"check-jsonschema {metadata.version('check-jsonschema')}\n")
    print("| Case | rfcheck | Compared with | Ratio | Target | Peak memory |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch)
        product(root)
        one_device(root)
        thousand, peer = repository(root / "thousand", devices.many(1000))
        compare("`check`, 1,000 devices", thousand, peer, 7, "1.1")
        as_json = thousand._replace(command=[*thousand.command, "--format", "json"])
        compare("The same, as JSON", as_json, peer, 7, "1.1")
        passing, _ = repository(root / "passing", devices.many(100))
        failing, _ = repository(root / "failing", devices.too_close(100))
        compare("100 failing devices, against 100 passing", failing._replace(exit_status=1), passing, 7, "3")
        crowded, _ = repository(root / "crowded", devices.crowded(40, 20))
        sparse, _ = repository(root / "sparse", devices.crowded(20, 10))
        compare("40 radios of 20 modes, against 20 of 10", crowded, sparse, 7, "4")
        if "--quick" not in sys.argv:
            large_repository(root)
            large, _ = repository(root / "large", devices.many(10_000))
            compare("10,000 devices, against 1,000", large, thousand, 3, "11")


if __name__ == "__main__":
    main()
