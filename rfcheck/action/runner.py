"""The files and variables through which a step talks to GitHub's runner."""

import json
import os
import re
import secrets
from functools import reduce
from typing import Any, NamedTuple

from rfcheck.errors import invalid, quoted


class Event(NamedTuple):
    """The event that started the workflow. A path such as `pull_request.head.sha` leads into its payload."""

    name: str
    payload: Any

    def at(self, path: str) -> Any:
        keys = path.split(".")
        return reduce(lambda data, key: data.get(key) if isinstance(data, dict) else None, keys, self.payload)

    def text(self, path: str) -> str:
        return value if isinstance(value := self.at(path), str) else ""

    def commit(self, path: str) -> str | None:
        """The commit id at a path. None for zeros, which the first push of a branch has."""
        return value if re.fullmatch(r"(?!0+$)[0-9a-f]{40,64}", value := self.text(path)) else None


def event() -> Event:
    name = os.environ.get("GITHUB_EVENT_NAME", "")
    try:
        with open(os.environ["GITHUB_EVENT_PATH"], encoding="utf-8") as file:
            return Event(name, json.load(file))
    except (KeyError, OSError, ValueError):
        return Event(name, {})


def text_input(name: str) -> str:
    return os.environ.get(f"RFCHECK_{name.upper().replace('-', '_')}", "").strip()


def choice_input(name: str, choices: tuple[str, ...]) -> str:
    """An input's value, or else the first choice. Others are refused, so a typo never means false."""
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
