"""Whatever a file holds, cutting it into statements ends, and points into it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rfcheck.settings.pairing import edits
from rfcheck.settings.suspects import why_suspect
from rfcheck.source.excerpts import locate, shown, value_of
from rfcheck.source.facts import source_of
from rfcheck.tree.text import File

PATHS = ["a.c", "a.rs", "a.py", "a.js", "a.lua", "a.html", "a.dts", "a.patch", "a.yaml", "a.ini", "Kconfig"]
PIECES = [
    *"()[]{}<>;,:=.\"'\\#-+*/&$@! \n\t",
    *(
        "tx_power",
        "set_tx_power",
        "8",
        "struct",
        "def ",
        "fn ",
        "if ",
        "else",
        "case ",
        "return ",
        "=>",
        "async ",
    ),
    *("\n#define ", "\n#if 0\n", "\n#else\n", "\n#endif\n", "/*", "*/", "//", '"""', "<script>", "lambda"),
    *("\n+++ b/a.c\n", "\n+", "\n-", " -D", "\nconfig A\n", "default ", "name: ", "value: ", "echo ", "é"),
]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=40).map("".join)


@pytest.mark.parametrize("path", PATHS)
@given(TEXTS)
def test_any_text(path, text):
    source = source_of(File(path, text))
    assert len(source.code) == len(text)
    assert list(edits(source, source)) == []
    for item in source.statements:
        assert 0 <= item.start <= item.end <= len(text)
        assert locate(item).line <= text.count("\n") + 1
        assert "\n" not in shown(item) + (value_of(item) or "") + why_suspect(item)
