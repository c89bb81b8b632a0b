"""The GitHub workflow that `init` writes."""

import os
import re
from contextlib import suppress
from glob import escape, glob

from rfcheck.starter.origin import Origin

PATH = ".github/workflows/rfcheck.yml"
VARIABLE = "RFCHECK_SOURCE"
_STRICT = r"""(?i)--strict\b|strict: *["']?(true|\$)"""
_COMPARES = r"/rfcheck@|rfcheck\.action|--base\b|rfcheck diff( +--strict)? +[^-\s]"

# With no credentials kept, nothing can be fetched later, so the checkout brings the whole history.
_START = """\
name: RF exposure
on: [push, pull_request, merge_group]
permissions:
  contents: read
jobs:
  rfcheck:
    name: rfcheck
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          fetch-depth: 0
"""
_SUBMODULES = """\
          submodules: recursive # A private one needs a `token` too.
"""
_ACTION = """\
      - uses: {repository}@{commit}
        with:
          strict: true
"""
_INSTALLED = """\
      - name: Install rfcheck
        env:
          # What pip installs, like git+https://HOST/OWNER/rfcheck@COMMIT
          {variable}: {source}
        run: |
          : "${{{variable}:?set this repository variable to where pip can get rfcheck}}"
          python3 -I -m venv "$RUNNER_TEMP/rfcheck"
          "$RUNNER_TEMP/rfcheck/bin/python" -I -m pip install --quiet "${variable}"
      - name: Check RF exposure
        env:
          RFCHECK_STRICT: "true"
        run: |
          "$RUNNER_TEMP/rfcheck/bin/python" -I -X utf8 -m rfcheck.action
"""


def workflow(origin: Origin | None, *, has_submodules: bool) -> str:
    """The workflow's text. It never installs by name alone, which would run whatever an index holds."""
    start = _START + _SUBMODULES if has_submodules else _START
    if origin and origin.on_github:
        return start + _ACTION.format(repository=origin.on_github, commit=origin.commit)
    source = f"git+{origin.url}@{origin.commit}" if origin else f"${{{{ vars.{VARIABLE} }}}}"
    return start + _INSTALLED.format(variable=VARIABLE, source=source)


def in_use(folder: str) -> dict[str, bool]:
    """The workflows in the folder that run rfcheck, and whether each would fail a loosened gate."""
    found = {}
    for path in sorted(glob(os.path.join(escape(folder), "*.y*ml"))):
        with suppress(OSError), open(path, encoding="utf-8", errors="replace") as file:
            text = re.sub(r"(?m)(^|\s)#.*", "", file.read())
            if re.search(r"/rfcheck@|\brfcheck( check| diff|\.action)\b", text):
                found[path] = bool(re.search(_STRICT, text) and re.search(_COMPARES, text))
    return found
