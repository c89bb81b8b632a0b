"""Draws docs/blocked-commit.svg from a real commit that pre-commit refuses. Needs the `dev` extra."""

import io
import json
import os
import subprocess
import sys

from demo import CHECKOUT, ENVIRONMENT, raised_power
from rich.console import Console
from rich.terminal_theme import MONOKAI
from rich.text import Text
from ruamel.yaml import YAML

# rich's own frame loads a font from the web.
FRAME = """\
<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" xml:space="preserve">
<style>
.{unique_id}-matrix {{
  font: {char_height}px "DejaVu Sans Mono", Menlo, Consolas, monospace;
  font-variant-east-asian: full-width;
}}
{styles}
</style>
<defs>{lines}</defs>
{chrome}
<g transform="translate({terminal_x}, {terminal_y})">
{backgrounds}
<g class="{unique_id}-matrix">{matrix}</g>
</g>
</svg>
"""


def refused_commit(message: str) -> str:
    [hook] = YAML(typ="safe").load(CHECKOUT / ".pre-commit-hooks.yaml")
    config = {"repos": [{"repo": "local", "hooks": [hook | {"language": "system"}]}]}
    with raised_power() as folder:
        (folder / ".pre-commit-config.yaml").write_text(json.dumps(config), encoding="utf-8")
        environment = ENVIRONMENT | {
            "PATH": os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]]),
            "PRE_COMMIT_HOME": str(folder.parent / "cache"),
            "PRE_COMMIT_COLOR": "always",
            "FORCE_COLOR": "1",
            "COLUMNS": "80",
        }
        for step in ("pre-commit install", "git add -A"):
            subprocess.run(step.split(), cwd=folder, env=environment, check=True, capture_output=True)
        done = subprocess.run(
            ["git", "commit", "-am", message], cwd=folder, env=environment, capture_output=True, check=False
        )
    if done.returncode == 0:
        sys.exit("the commit was not refused")
    return done.stderr.decode().replace("\r\n", "\n").strip()


def main() -> None:
    message = "More range"
    console = Console(record=True, width=80, file=io.StringIO())
    console.print(Text(f'$ git commit -am "{message}"', "bold"))
    console.print(Text.from_ansi(refused_commit(message)))
    picture = console.export_svg(title="", theme=MONOKAI, code_format=FRAME, unique_id="t")
    (CHECKOUT / "docs/blocked-commit.svg").write_text(picture, encoding="utf-8")


if __name__ == "__main__":
    main()
