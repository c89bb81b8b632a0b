"""Changes each number in rules/ in turn, and lists the changes that no test notices.

    python scripts/mutate_rules.py [--since REF] [--tests PATH]... [FILE...]

Each number is moved up and then down, by one in its last digit or by 1 %, whichever is less. Worked
examples and prose are left alone. No file is written: each change is tried in a forked process
that reads the changed text in place of the file. The exit status is 1 if a change survives that is
not known to be harmless.

--since keeps to the lines that were added or changed since a commit. --tests runs only those tests.
"""

import argparse
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

import pytest
from _pytest.runner import runtestprotocol
from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, SequenceNode

from rfcheck import resources
from rfcheck.load import catalogue, pack

CHECKOUT = Path(__file__).resolve().parent.parent
TESTS = ["tests/rules", "tests/engine/test_lab_results.py"]
PROSE = {"examples", "id", "title", "citation", "unit", "text", "otherwise", "fix", "grant", "include"}
PROSE |= {"basis", "needs", "symbols"}
NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?:e-?\d+)?")

HARMLESS = {
    r"use_factor > 1\.01": "the factor is 1, 2.5 or 5",
    r"tested_power_mw\), 7\.92\)": "the decimals only drop floating-point noise",
    r"hopping.*\b(0\.01|14\.85|24\.75|49\.5|74\.25)\b": "a count of channels is whole",
    r"least_channels: .*\b(14\.85|24\.75|49\.5|74\.25)\b": "a count of channels is whole",
    r"field_distance_mm > 0\.01 ": "no field is read a hundredth of a millimetre away",
}
"""Changes that cannot alter any result: a pattern for the changed line, and the reason."""


class Mutant(NamedTuple):
    path: str
    start: int
    end: int
    number: str

    @property
    def text(self) -> str:
        original = (CHECKOUT / self.path).read_text(encoding="utf-8")
        return original[: self.start] + self.number + original[self.end :]

    @property
    def line(self) -> int:
        return self.text.count("\n", 0, self.start) + 1

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: {self.text.splitlines()[self.line - 1].strip()}"


def formulas(node: Any, key: str = "") -> Iterator[Any]:
    """The scalars that hold figures."""
    if isinstance(node, MappingNode):
        for name, value in node.value:
            if name.value not in PROSE:
                yield from formulas(value, name.value)
    elif isinstance(node, SequenceNode):
        for item in node.value:
            yield from formulas(item, key)
    elif key != "notes":
        yield node


def mutants(path: str) -> Iterator[Mutant]:
    text = (CHECKOUT / path).read_text(encoding="utf-8")
    # An alias repeats its anchor's nodes.
    spans = {(n.start_mark.index, n.end_mark.index) for n in formulas(YAML(pure=True).compose(text))}
    for span in sorted(spans):
        for match in NUMBER.finditer(text, *span):
            number = Decimal(match[0])
            step = min(Decimal(1).scaleb(int(number.as_tuple().exponent)), (number or Decimal(1)) / 100)
            for changed in (number + step, number - step):
                yield Mutant(path, *match.span(), f"{changed:f}")


def changed_lines(path: str, since: str) -> set[int]:
    diff = subprocess.check_output(
        ["git", "diff", "-U0", "--end-of-options", since, "--", path], encoding="utf-8"
    )
    hunks = re.findall(r"(?m)^@@ \S+ \+(\d+)(?:,(\d+))?", diff)
    return {int(first) + n for first, count in hunks for n in range(int(count or 1))}


def first_failure(mutant: Mutant | None, tests: list[pytest.Item]) -> pytest.Item | None:
    reading, writing = os.pipe()
    if os.fork() == 0:
        try:
            if mutant:
                read = resources.read
                resources.read = lambda path: mutant.text if path == mutant.path else read(path)
                catalogue.built_in.cache_clear()
                pack._shared.cache_clear()
            os.write(writing, str(next((n for n, test in enumerate(tests) if fails(test)), -1)).encode())
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading) as answer:
        index = int(answer.read())  # A process that dies without answering stops the whole run.
    os.wait()
    return None if index < 0 else tests[index]


def fails(test: pytest.Item) -> bool:
    return any(report.failed for report in runtestprotocol(test, log=False))


class Mutation:
    """A pytest plugin that runs the collected tests once for each mutant."""

    def __init__(self, paths: list[str], since: str | None) -> None:
        self.mutants: list[Mutant] = []
        for path in paths:
            lines = changed_lines(path, since) if since else None
            self.mutants += [mutant for mutant in mutants(path) if lines is None or mutant.line in lines]
        self.survivors: list[Mutant] = []

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        tests = sorted(session.items, key=lambda test: "test_edges" not in test.nodeid)  # The quickest first.
        if session.testsfailed or not tests or first_failure(None, tests):
            pytest.exit("the tests must pass before anything is changed", 2)
        for mutant in self.mutants:
            if killer := first_failure(mutant, tests):
                # The next number is likely to be caught by the same test.
                tests.insert(0, tests.pop(tests.index(killer)))
            else:
                self.survivors.append(mutant)
        return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("files", nargs="*", metavar="FILE")
    parser.add_argument("--since", metavar="REF")
    parser.add_argument("--tests", action="append", metavar="PATH")
    arguments = parser.parse_args()
    os.chdir(CHECKOUT)
    paths = arguments.files or sorted(path.as_posix() for path in Path("rules").rglob("*.yaml"))
    mutation = Mutation(paths, arguments.since)
    options = ["-qq", "--tb=no", "--assert=plain", "-p", "no:cacheprovider"]
    if pytest.main([*options, *(arguments.tests or TESTS)], plugins=[mutation]):
        return 2
    unexplained = 0
    for mutant in mutation.survivors:
        reason = next((why for pattern, why in HARMLESS.items() if re.search(pattern, str(mutant))), None)
        unexplained += reason is None
        print(f"{mutant}\n    {f'harmless: {reason}' if reason else 'NOT NOTICED'}")
    total, survived = len(mutation.mutants), len(mutation.survivors)
    print(
        f"{total} changes to {total // 2} numbers: {total - survived} noticed, "
        f"{survived - unexplained} harmless, {unexplained} not noticed"
    )
    return int(unexplained > 0)


if __name__ == "__main__":
    sys.exit(main())
