import pytest

from tests.bound import expect

BINDING = {"from": "a.h", "define": "TX", "unit": "dBm"}


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("(-4)", -4),
        ("+0x10UL", 16),
        ("010", 8),
        ("0b101", 5),
        ("12.5f", 12.5),
        ("((int8_t) 0xFC)", -4),
        ("(unsigned char)(7)", 7),
        ("(power_t)6", 6),
        ("7 / 2 + -7 / 2 * 2 + 9 % 5", 1),
        ("1 << 2 + 1 | 1", 9),
        ("SUM * 2", 8),
        ("(SUM) * 2", 10),
        ("EITHER + 1", 21),
        ("/* 30 */ 5 // 31", 5),
        ("/* one\n two */ 5", 5),
        ("\\\n  6", 6),
        ('"9 dBm"', 9),
        ("(uint8_t)-4", "is outside"),
        ("TX", "cannot be computed"),
        ("", "cannot be computed"),
        ("1 / 0", "cannot be computed"),
        ("UNKNOWN + 1", "cannot be computed"),
        ("BIG ? 20 : 3", 20),
        ("TWICE(4)", 2),
        ("1 << 99999999999", "cannot be computed"),
        ("4 5", "cannot be computed"),
        ("(" * 500 + "1" + ")" * 500, "cannot be computed"),
    ],
)
def test_expression(project, body, expected):
    others = (
        "#define SUM 2+3\n#define TWICE(x) 2\n#if A\n#define EITHER 20\n#else\n#define EITHER 1\n#endif\n"
    )
    expect(project, BINDING, {"a.h": f"{others}#define TX {body}\n"}, expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("#ifdef A\n#define TX 8\n#endif", 15),
        ("#if A\n#define TX 8\n#elif B\n#define TX 9\n#endif", 15),
        ("#if A\n#define TX 8\n#elif B\n#define TX 9\n#else\n#define TX 7\n#endif", 9),
        ("#if A\n#define TX 8\n#else\n#error no board\n#endif", 8),
        ("#if A\n#if B\n#define TX 8\n#endif\n#else\n#define TX 7\n#endif", 15),
        ("#ifndef TX\n#define TX 8\n#endif", 8),
        ("#if !defined(TX)\n  #  define TX 8\n#endif", 8),
        ("#ifndef A_H\n#define A_H\n#define TX 8\n#endif", 8),
        ("#define TX 8\n#undef TX", 15),
        ("#if 0\n#define TX 20\n#endif\n#define TX 8", 8),
        ('char *a = "/*";\n#define TX 8\nchar *b = "*/";', 8),
        ("// note \\\n#define TX 8", 15),
        ("#if A\n#define TX 8\n#else\n#define TX board()\n#endif", "cannot be computed"),
        ("#if A\n" * 101, "nests deeper"),
    ],
)
def test_a_branch_without_the_macro_takes_the_default(project, text, expected):
    expect(project, BINDING | {"default": "15 dBm"}, {"a.h": text + "\n"}, expected)


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        ("#define TX 3", 3),
        ("#ifndef B_H\n#define B_H\n#undef TX\n#define TX 3\n#endif", 3),
        ("#ifdef QUIET\n#define TX 3\n#endif", 12),
        ("#ifndef TX\n#define TX 3\n#endif", 12),
        ("#define BASE 4", 6),
    ],
)
def test_a_later_layer_wins_only_if_it_always_sets_the_macro(project, later, expected):
    files = {"a.h": "#define BASE 10\n#define TX (BASE + 2)\n", "b.h": later + "\n"}
    expect(project, BINDING | {"from": list(files)}, files, expected)


def test_macros_that_multiply_are_refused(project):
    text = "".join(f"#define M{n} (M{n + 1} + M{n + 1})\n" for n in range(60)) + "#define TX M0\n"
    expect(project, BINDING, {"a.h": text}, "cannot be computed")


@pytest.mark.parametrize(("body", "expected"), [("POS8", 8), ("(LEVEL)", 8), ("POS4", "not in the `map`")])
def test_a_map_decodes_names(project, body, expected):
    binding = {"from": "a.h", "define": "TX", "map": {"POS8": "8 dBm"}}
    expect(project, binding, {"a.h": f"#define LEVEL POS8\n#define TX {body}\n"}, expected)
