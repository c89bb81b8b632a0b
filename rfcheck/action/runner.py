"""The files and variables through which a step talks to GitHub's runner."""

import os
import secrets

from rfcheck.errors import invalid, quoted


def text_input(name: str) -> str:
    return os.environ.get(f"RFCHECK_{name.upper().replace('-', '_')}", "").strip()


def choice_input(name: str, choices: tuple[str, ...]) -> str:
    """The first choice is the default. A misspelt `strict` must not quietly mean false."""
    value = text_input(name).lower() or choices[0]
    if value not in choices:
        raise invalid(
            f"the input `{name}` cannot be {quoted(value)}", fix=f"use one of: {', '.join(choices)}"
        )
    return value


def add_summary(markdown: str) -> None:
    _append("GITHUB_STEP_SUMMARY", markdown)


def set_outputs(outputs: dict[str, object]) -> None:
    end = secrets.token_hex(16)  # So that a value with a line break cannot set another output.
    _append("GITHUB_OUTPUT", "".join(f"{name}<<{end}\n{value}\n{end}\n" for name, value in outputs.items()))


def _append(variable: str, text: str) -> None:
    if path := os.environ.get(variable):
        with open(path, "a", encoding="utf-8", errors="backslashreplace", newline="\n") as file:
            file.write(text)
