"""What `rfcheck freeze` prints."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from rfcheck.output.text.console import Line, wrapped

_MOST_LISTED = 30


def lines(added: Mapping[str, Sequence[tuple[str, Mapping[str, Any]]]], width: int) -> Iterator[Line]:
    for path, own in added.items():
        yield from wrapped(f"Wrote today's figures under `certified` in {path}:", width, style="bold green")
        for whose, keys in own[:_MOST_LISTED]:
            figures = "; ".join(f"{key.replace('_', ' ')} {_text(value)}" for key, value in keys.items())
            yield from wrapped(f"{whose}  {figures}", width, "  ", "    ")
        if own[_MOST_LISTED:]:
            yield from wrapped(f"and {len(own) - _MOST_LISTED} more", width, "  ")
    closing = (
        "Any rise now fails the check. These are the figures of the firmware and the declaration: "
        "replace them with those of the grant, and commit the file."
    )
    yield from wrapped(closing if added else "Every figure is under `certified` already.", width)


def _text(value: str | list[str]) -> str:
    return value if isinstance(value, str) else ", ".join(value) or "no other radio"
