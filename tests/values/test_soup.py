"""Token soup ends in a value or in a finding, and never in a crash."""

from hypothesis import strategies as st

from tests.bindings.test_code import ASSIGN, CALL, KEYWORD, reading
from tests.shares import for_all

TOKENS = [
    *"(){}[],;:.=+-*/&|<>?!#@\"'\\\n\t\0é",
    *["radio_level", "level", "config", "txpower", "a", "A", "w", "9", "-1", "1.5", "0x", "2u", "1e999"],
    *["int", "const", "struct", "enum", "class", "typedef", "return", "if", "else", "for", "in", "as"],
    *["fn", "let", "mut", "match", "def", "lambda", "self", "import", "::", "->", "=>", "**", "min"],
    *["\n#define A ", "\n#define w(a) ", "\n#if A\n", "\n#endif\n", "\n    ", "radio_level(a)", "w(A)"],
    *["a = 9;", "level = A;", "int level;", "(uint8_t)", "config(txpower=a)", "struct A { int level; }"],
]
FRAMES = {
    "main.cpp": "{}\nvoid w(int a) {{ {}; level = a; radio_level({}); }}\nvoid m() {{ w(9); }}\n",
    "main.rs": "{}\nfn w(a: i8) {{ {}; level = a; radio_level({}); }}\nfn m() {{ w(9); }}\n",
    "main.py": "{}\ndef w(a):\n    {}\n    level = a\n    config(txpower=radio_level({}))\nw(9)\n",
}
SOUP = st.lists(st.sampled_from(TOKENS), max_size=12).map(" ".join)


@for_all(
    st.sampled_from(sorted(FRAMES)),
    st.sampled_from([CALL, ASSIGN, KEYWORD]),
    SOUP,
    SOUP,
    SOUP,
    least_share=0.05,
)
def test_soup(project, path, binding, top, body, argument):
    text = FRAMES[path].format(top, body, argument or "a")
    return reading(project, binding, dict.fromkeys(FRAMES, "") | {path: text}) is not None
