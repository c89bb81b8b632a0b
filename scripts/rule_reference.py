"""Writes docs/rules.md from the built-in packs."""

from pathlib import Path

from rfcheck.load.catalogue import built_in, built_in_ids
from rfcheck.output.rule_reference import describe

PAGE = Path(__file__).resolve().parent.parent / "docs/rules.md"
INTRODUCTION = """\
# Rule reference

`make docs` writes this page from the packs in [rules/](../rules); `rfcheck rules show PACK` prints the same.
[Writing a pack](packs.md) explains the names in the formulas and the marks `checked`, `reproduced` and
`unchecked`. [Verdicts](verdicts.md) says how the rules combine, and what the packs leave out.
"""


def page() -> str:
    packs = list(map(built_in, built_in_ids()))
    contents = [f"- `{pack.id}`: {pack.title}" for pack in packs]
    return "\n".join([INTRODUCTION, *contents, "", *(line for pack in packs for line in describe(pack))])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
