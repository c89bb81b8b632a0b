"""Where something was written, and what is wrong with it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Location(NamedTuple):
    """A place in a file. The path is relative to the working folder; line and column start at 1."""

    path: str
    line: int = 1
    column: int = 1
    excerpt: str = ""
    """The text of that line, or as much of it as is safe to show."""

    def __str__(self) -> str:
        return f"{self.path}:{self.line}"


class Problem(NamedTuple):
    """One reason why something could not be checked."""

    message: str
    location: Location | None = None
    fix: str = ""
    id: str = "invalid-input"
    needs_ceiling: bool = False
    """Whether a `ceiling` in the binding would solve the problem."""


class InputError(Exception):
    """Bad input. It carries every problem found, so that the user can mend them in one go."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__("; ".join(problem.message for problem in problems))
        self.problems = tuple(dict.fromkeys(problems))


class NotYaml(InputError):
    """The text does not parse at all."""


def invalid(message: str, location: Location | None = None, fix: str = "") -> InputError:
    return InputError(Problem(message, location, fix))


def nothing_to_check(folder: str | None = None) -> InputError:
    return invalid(
        f"there is no declaration (*.rf.yaml) in {folder or 'this project'}",
        Location(folder) if folder else None,
        "run `rfcheck init` to write one, and `git add` it; files that git ignores count only when named",
    )


def quoted(text: str, most: int = 60) -> str:
    """The user's text in backticks, cut short for use in a message."""
    return f"`{text if len(text) <= most else text[: most - 3] + '...'}`"


def first_of(names: Sequence[str], most: int) -> str:
    """The first few names, and how many more there are."""
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def suggest(word: str, known: Iterable[str]) -> str:
    """The fix for a name that is not among the known ones."""
    from difflib import get_close_matches

    names = {name.lower(): name for name in known}
    close = get_close_matches(word[:100].lower(), names, n=1, cutoff=0.7)
    if close:
        return f"did you mean `{names[close[0]]}`?"
    return "use one of: " + ", ".join(list(names.values())[:30]) if names else "remove it"
