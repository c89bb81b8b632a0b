"""Any text is lexed and cut without a crash, and every offset stays one of the text."""

import io
import re
import shutil
import subprocess
import tokenize

import pytest
from hypothesis import assume, example, given
from hypothesis import strategies as st

from rfcheck.source.facts import Source
from rfcheck.source.macros import macros_in
from rfcheck.source.mentions import mentions_in
from rfcheck.tree.text import File

PATHS = ["a.c", "a.cpp", "a.rs", "a.py", "a.js", "a.html", "a.lua", "a.pl", "a.dts", "a.yaml", "a.ini"]
PATHS += ["Kconfig", "Makefile", "a.patch", "a.xyz"]
PIECES = [
    *"\"'`\\\n\t (){}[]<>;:,=#$@-+*/&.\0é",
    *["/*", "*/", "//", "'''", '"""', 'R"x(', ')x"', 'r#"', '"#', "--[[", "]]", "<!--", "-->", "\\\n", "f"],
    *["\n#define ", "\n#if 0\n", "\n#if A\n", "\n#else\n", "\n#endif\n", "<script>", "</script>", "-D"],
    *["\n+++ b/a.c\n", "\n+", "\n-", "\nconfig A\n", "\n  default ", "def ", "if ", "return ", "struct "],
    *["A", " A ", "A=9", "A(1, 2)", "1'000", "0x1F", "'a'", "\n[a]\n", "class ", "enum ", "int ", "fn "],
]


def soup(pieces):
    return st.lists(st.sampled_from(pieces), max_size=30).map("".join)


@example("a.c", "#define (A")
@given(st.sampled_from(PATHS), soup(PIECES))
def test_soup(path, text):
    source = Source(File(path, text))
    assert len(source.code) == len(text)
    assert all(kept in (" ", own) for kept, own in zip(source.code, text, strict=True))
    assert all(0 <= one.start <= one.end <= len(text) for one in source.statements)
    found = [*macros_in(source, "A"), *mentions_in(source, "A")]
    assert all(one.location.line <= text.count("\n") + 1 for one in found)


def numbered(text):
    """Each `A` becomes a name of its own."""
    numbers = iter(range(len(text)))
    return re.sub("A", lambda _: f" A{next(numbers)} ", text)


def names_in(text):
    return re.findall(r"A\d+", text)


@pytest.mark.skipif(not shutil.which("g++"), reason="needs g++")
@example("'/* A0 '")
@given(
    soup([*"AAA\"'\\\n/* ", "/*", "*/", "//", ' R"x(', ')x" ', "\\\n", " 1'0 ", "'\"'", '"/*"']).map(numbered)
)
def test_no_code_of_cpp_is_taken_for_a_comment(text):
    command = ["g++", "-E", "-P", "-nostdinc", "-Werror", "-xc++", "-"]
    done = subprocess.run(command, input=text + "\n\n", capture_output=True, text=True)
    assume(done.returncode == 0)
    assert set(names_in(done.stdout)) <= set(names_in(Source(File("a.cpp", text)).code))


@given(soup([*"AAA\"'\\\n# ", "'''", '"""', "'#'", "\\\n", " r"]).map(numbered))
def test_no_code_of_python_is_taken_for_a_comment(text):
    try:
        tokens = list(tokenize.generate_tokens(io.StringIO(text).readline))
    except (tokenize.TokenError, SyntaxError):
        tokens = None
    assume(tokens and not any(token.type == tokenize.ERRORTOKEN for token in tokens))
    names = {token.string for token in tokens if token.type == tokenize.NAME} - {"r"}
    assert names <= set(names_in(Source(File("a.py", text)).code))
