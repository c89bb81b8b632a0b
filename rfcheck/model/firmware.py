"""What a declaration says of its product's sources, and of the changes that were reviewed."""

from typing import NamedTuple

from rfcheck.errors import Location


class Selector(NamedTuple):
    """An entry under `paths`, `ignore` or `watch`."""

    text: str
    """The path as it was written."""
    pattern: str
    """The path as a glob from the working folder. It also covers everything below a match."""
    location: Location
    setting: str = ""
    reason: str = ""

    def __str__(self) -> str:
        return f"{self.setting} in {self.text}" if self.setting else self.text


class Firmware(NamedTuple):
    paths: tuple[Selector, ...]
    ignore: tuple[Selector, ...]
    watch: tuple[Selector, ...]


class Acceptance(NamedTuple):
    fingerprint: str
    reason: str
    location: Location
