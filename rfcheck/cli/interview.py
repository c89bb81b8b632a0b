"""Asks the questions of `rfcheck init` on a terminal."""

import fnmatch
import sys
from collections.abc import Sequence
from contextlib import suppress

from rfcheck.cli import terminal
from rfcheck.cli.outputs import show
from rfcheck.errors import quoted, suggest
from rfcheck.output.text import console, starter
from rfcheck.parse.numbers import Refused
from rfcheck.parse.quantities import distance_mm
from rfcheck.starter import questions
from rfcheck.starter.answers import Slot, as_yaml
from rfcheck.starter.questions import Question

_FAR_MM = 200


class Interview:
    """A series of questions. Without a terminal, or once the input has ended, none is answered."""

    def __init__(self, colour: bool) -> None:
        self._colour = colour
        self.is_open = bool(sys.stdin and sys.stdin.isatty() and sys.stdout.isatty())

    def confirms(self, question: Question) -> bool:
        self._put(question)
        while (answer := self._answer(question)) is not None:
            if answer.lower() in ("y", "yes", "n", "no"):
                return answer[0] in "yY"
            self._object("Answer yes or no.")
        return False

    def sold(self, noun: str, names: Sequence[str]) -> Sequence[str]:
        """The builds that the user sells. Without an answer, all count."""
        question = questions.sold(noun, names)
        self._put(question)
        while answer := self._answer(question):
            globs = [glob.strip() for glob in answer.split(",") if glob.strip()]
            wrong = [glob for glob in globs if not fnmatch.filter(names, glob)]
            if globs and not wrong:
                return [name for name in names if any(fnmatch.filter([name], glob) for glob in globs)]
            bad = wrong[0] if wrong else answer
            self._object(f"There is no {noun} {quoted(bad)}: {suggest(bad, names)}")
        return names

    def value(self, blank: Slot, *, is_alone: bool) -> str | None:
        """The user's answer for a blank, as YAML. None leaves the blank."""
        is_far = False
        if blank.key == "distance":
            about = "" if is_alone else blank.owner
            is_far = not self.confirms(_about(about, questions.IS_NEAR))
            question = _about(about, questions.FAR if is_far else questions.NEAR)
        else:
            question = _about(blank.owner, questions.OF_A_RADIO[blank.key])
        self._put(question)
        while answer := self._answer(question):
            try:
                value = as_yaml(blank.key, answer)
            except Refused as error:
                self._object(f"{error.message}: {error.fix}.")
                continue
            if is_far and distance_mm(answer) < _FAR_MM:
                self._object("That is within 20 cm, so the stricter rules apply.")
            return value
        return None

    def _put(self, question: Question) -> None:
        if self.is_open:
            show(console.render(starter.question_lines(question, terminal.width()), colour=self._colour))

    def _object(self, text: str) -> None:
        show(
            console.render(console.wrapped(text, terminal.width(), "  ", style="yellow"), colour=self._colour)
        )

    def _answer(self, question: Question) -> str | None:
        if not self.is_open:
            return None
        with suppress(ImportError):
            import readline  # noqa: F401  # With it, the arrow keys edit the line.
        try:
            return input(f"  [{question.offer or 'later'}] > ").strip() or question.offer
        except UnicodeError:
            return "?"
        except EOFError:
            show("\n")
            self.is_open = False
            return None


def _about(name: str, question: Question) -> Question:
    return question._replace(text=f"{name}: {question.text}") if name else question
