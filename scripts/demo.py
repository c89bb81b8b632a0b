"""Raises the power of the example wearable in a scratch repository, and shows what rfcheck says."""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
BEFORE, AFTER = "CONFIG_BT_CTLR_TX_PWR_0=y", "CONFIG_BT_CTLR_TX_PWR_PLUS_8=y"
ENVIRONMENT = {
    **{name: value for name, value in os.environ.items() if not name.startswith(("GIT_", "PRE_COMMIT"))},
    **{f"GIT_{role}_NAME": "demo" for role in ("AUTHOR", "COMMITTER")},
    **{f"GIT_{role}_EMAIL": "demo@example.invalid" for role in ("AUTHOR", "COMMITTER")},
    "GIT_CONFIG_GLOBAL": os.devnull,
}


@contextmanager
def raised_power() -> Iterator[Path]:
    """A repository in which the example is committed, and prj.conf then edited."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(CHECKOUT / "examples/zephyr-wearable", f"{scratch}/tag"))
        for step in ("init -q -b main", "add -A", "commit -qm start"):
            subprocess.run(["git", *step.split()], cwd=folder, env=ENVIRONMENT, check=True)
        config = folder / "prj.conf"
        config.write_text(config.read_text(encoding="utf-8").replace(BEFORE, AFTER), encoding="utf-8")
        yield folder


def main() -> int:
    print(f"\nNow one line of the wearable's prj.conf changes to {AFTER}.\n\n$ rfcheck diff", flush=True)
    with raised_power() as folder:
        done = subprocess.run(
            [sys.executable, "-m", "rfcheck", "diff"], cwd=folder, env=ENVIRONMENT, check=False
        )
    return 0 if done.returncode == 1 else 1


if __name__ == "__main__":
    sys.exit(main())
