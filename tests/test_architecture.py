"""The rules of docs/architecture.md."""

import ast
import re

import pytest

from rfcheck.load.catalogue import built_in, built_in_ids
from tests.project import CHECKOUT

FLOW = ["resources", "errors", "units", "model", "tree", "parse", "formula", "source", "values"]
FLOW += [
    "settings",
    "bindings",
    "hardware",
    "builds",
    "load",
    "starter",
    "engine",
    "compare",
    "headroom",
    "findings",
    "run",
    "output",
    "exhibit",
]
FLOW += ["cli", "action", "api", "__init__", "__main__"]
SOURCES = sorted((CHECKOUT / "rfcheck").rglob("*.py"))


def stage(path):
    return path.relative_to(CHECKOUT).parts[1].removesuffix(".py")


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            yield from ((prefix + name.name).split(".") for name in node.names)


def test_imports_point_backwards():
    forwards = [
        (path.name, name)
        for path in SOURCES
        for name in imports(path)
        if name[0] == "rfcheck" and name[1] != "__version__" and FLOW.index(name[1]) > FLOW.index(stage(path))
    ]
    assert forwards == []


def test_the_engine_reads_nothing():
    used = {".".join(name[:2]) for path in SOURCES if stage(path) == "engine" for name in imports(path)}
    assert not [
        name
        for name in used
        if re.match(r"(os|sys|io|pathlib|subprocess|rfcheck.(tree|parse|load|resources))\b", name)
    ]


@pytest.mark.parametrize("name", ["model", "findings", "output", "exhibit"])
def test_wording_and_output_cannot_reach_the_engine(name):
    """Not by way of another module either."""
    reached = {path for path in SOURCES if stage(path) == name}
    waiting = list(reached)
    while waiting:
        for parts in imports(waiting.pop()):
            modules = {CHECKOUT.joinpath(*some).with_suffix(".py") for some in (parts, parts[:-1]) if some}
            found = modules.intersection(SOURCES) - reached
            reached |= found
            waiting += found
    assert not {"engine", "headroom", "compare", "run"} & set(map(stage, reached))


def test_one_module_calls_git():
    callers = [path for path in SOURCES if '"git"' in path.read_text(encoding="utf-8")]
    assert callers == [CHECKOUT / "rfcheck/tree/git/process.py"]


def test_only_its_own_package_words_a_git_command():
    users = {path.parent for path in SOURCES for name in imports(path) if name[2:4] == ["git", "process"]}
    assert users == {CHECKOUT / "rfcheck/tree/git"}


@pytest.mark.parametrize("name", ["engine", "headroom", "compare", "findings"])
def test_python_knows_no_regulator(name):
    packs = list(map(built_in, built_in_ids()))
    words = {
        *built_in_ids(),
        "CFR",
        "KDB",
        "RSS",
        "FCC",
        "ISED",
        *(rule.citation for pack in packs for rule in pack.rules),
    }
    text = "".join(path.read_text(encoding="utf-8") for path in SOURCES if stage(path) == name)
    assert [word for word in words if re.search(rf"\b{re.escape(word)}\b", text)] == []
