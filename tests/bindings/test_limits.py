"""What is past a limit is refused, and never cut short."""

import pytest

from rfcheck.bindings import layers, resolve
from rfcheck.bindings.readers import devicetree, ini, platformio
from rfcheck.tree.text import File
from tests.bound import dbm, unresolved


def of(path, **reader):
    return {"from": path, "unit": "dBm", **reader}


@pytest.mark.parametrize(
    ("reader", "line"),
    [
        ({"kconfig": "CONFIG_TX"}, "CONFIG_TX=0\n"),
        ({"define": "TX"}, "#define TX 0\n"),
        ({"devicetree": "tx"}, "&radio { tx = <0>; };\n"),
        ({"key": "[*]"}, "- 0\n"),
    ],
)
def test_too_many_values(project, reader, line):
    assert "more than 10000 values" in unresolved(project, of("f", **reader), {"f": line * 10_001})["message"]


def test_the_last_value_within_the_limit_counts(project):
    assert dbm(project, of("f", kconfig="CONFIG_TX"), {"f": "CONFIG_TX=0\n" * 9_999 + "CONFIG_TX=7\n"}) == 7


@pytest.mark.parametrize(
    ("name", "text"), [("f.json", '{"note": "%s", "p": 7}'), ("f.toml", "note = '%s'\np = 7")]
)
def test_a_data_file_may_be_larger_than_a_declaration(project, name, text):
    assert dbm(project, of(name, key="p"), {name: text % ("x" * 1_100_000)}) == 7


ENVS = {"f": "[env]\nbuild_flags = -DTX=0\n" + "".join(f"[env:e{n}]\n" for n in range(20))}
BOARDS = {f"{side}{n}": f"CONFIG_TX={n}\n" for side in "ab" for n in range(3)}
DELETES = {"f": "&a { tx = <0 1 2>; };\n/delete-node/ &b;\n/delete-node/ &c;\n"}


@pytest.mark.parametrize(
    ("module", "limit", "binding", "files", "words"),
    [
        (ini, "MAX_LINES", of("f", platformio="TX"), ENVS, "sections and options"),
        (ini, "MAX_EXPANDED", of("f", platformio="TX"), ENVS, "with what each inherits"),
        (layers, "MAX_STACKED", of(["a*", "b*"], kconfig="TX"), BOARDS, "MB in all"),
        (resolve, "MAX_CANDIDATES", of(["a*", "b*"], kconfig="TX"), BOARDS, "values in all"),
        (devicetree, "MAX_COMPARED", of("f", devicetree="tx"), DELETES, "deleted nodes"),
    ],
)
def test_factors_that_multiply(project, monkeypatch, module, limit, binding, files, words):
    assert dbm(project, binding, files) in (0, 2)
    ini._sections.cache_clear()
    platformio._project.cache_clear()
    monkeypatch.setattr(module, limit, 5)
    assert words in unresolved(project, binding, files)["message"]


def test_lines_far_into_a_file():
    text = "".join("x" * (n % 90) + "\n" for n in range(400))
    for start in (0, 4095, 4096, 4097, 8192, len(text) - 1, len(text)):
        assert File("f", text).locate(start, start).line == len(text[:start].split("\n"))
