"""Seeded C++ and Python programs that hand a number through a few idioms to a radio.

A step is a pair of texts: what stands at the top of the file, and what stands in `start`. In them, `@v` is
the value so far, `@n` the name that holds it afterwards, and `@a` and `@b` are other numbers. A step that
changes a variable makes it greater, so that a reader which misses the change reads too low.
"""

import random
import re
from typing import NamedTuple


class Program(NamedTuple):
    files: dict[str, str]
    binding: str
    flags: dict[str, int]
    """The macros that the build defines."""


CPP_STARTS = [
    ("", "int @n = @a;"),
    ("#define M_@n @a", "int @n = M_@n;"),
    ("#define M_@n(x) ((x) + 1)", "int @n = M_@n(@a);"),
    ("#ifndef FLAG\n#define FLAG @a\n#endif", "int @n = FLAG;"),
    ("#if defined(FLAG)\nconst int k@n = FLAG;\n#else\nconst int k@n = @a;\n#endif", "int @n = k@n;"),
    ("#if 0\n#define M_@n 1\n#else\n#define M_@n @a\n#endif", "int @n = M_@n;"),
    ("static constexpr int k@n{@a};", "auto @n = k@n;"),
    ("enum { e@n = @a, f@n };", "int @n = f@n;"),
    ("enum class E@n : int { low = 1, high = @a };", "int @n = static_cast<int>(E@n::high);"),
    (
        "namespace a@n { const int level = 1; }\nnamespace b@n { const int level = @a; }",
        "int @n = b@n::level;",
    ),
    ("struct S@n { static const int level = @a; };", "int @n = S@n::level;"),
    ("const int t@n[] = {1, @a, @b};", "int @n = t@n[1 + far];"),
    ("const int t@n[2][2] = {{1, 2}, {@a, @b}};", "int @n = t@n[1][far];"),
    ("struct S@n { int hz; int dbm; };\nconst S@n s@n = {1, @a};", "int @n = s@n.dbm;"),
    ("struct S@n { int hz; int dbm; };\nconst S@n s@n = {.hz = 1, .dbm = @a};", "int @n = s@n.dbm;"),
    ("int f@n(int dbm = @a) { return dbm; }", "int @n = f@n();"),
    ("struct Own@n { int read() { return 1; } };", "EEPROM.write(@a); int @n = EEPROM.read();"),
    ("template <int N> int f@n() { return N; }", "int @n = f@n<@a>();"),
]
CPP_CARRIES = [
    ("", "const int @n0 = @v; int @n = @n0;"),
    ("", "int @n(@v);"),
    ("", "int @n{@v};"),
    ("", "int @n = far ? @v : @a;"),
    ("", "int @n = std::max(@v, @a);"),
    ("", "int @n = std::min(@v, @b);"),
    ("", "int @n = (uint8_t)@v + 1;"),
    ("int @n;", "@n = @v;"),
    ("int f@n(int x) { return x; }", "int @n = f@n(@v);"),
    ("int f@n(const int &x) { if (far) return x; return 1; }", "int @n = f@n(@v);"),
    ("int f@n(float x) { return 1; }\nint f@n(int x) { return x; }", "int @n = f@n(@v);"),
    ("void f@n(int x, int &out) { out = x; }", "int @n = 1; f@n(@v, @n);"),
    ("void f@n(int x, int *out) { *out = x; }", "int @n = 1; f@n(@v, &@n);"),
    ("", "auto g@n = [](int x) { return x; }; int @n = g@n(@v);"),
    ("int f@n(int x) { return x; }", "f@n(1); int (*p@n)(int) = f@n; int @n = p@n(@v);"),
    ("struct S@n { int dbm = 1; };", "S@n s@n; s@n.dbm = @v; int @n = s@n.dbm;"),
    ("struct S@n { int hz; int dbm = 1; };", "S@n s@n{2, @v}; int @n = s@n.dbm;"),
    (
        "class C@n { int m = 1; public: C@n(int x) : m(x) {} int get() { return m; } };",
        "C@n c@n(@v); int @n = c@n.get();",
    ),
    (
        "struct C@n { int m = 1; void set(int x) { this->m = x; } int get() { return m; } };",
        "C@n c@n; c@n.set(@v); int @n = c@n.get();",
    ),
    ("struct C@n { static int m; };\nint C@n::m = 1;", "C@n::m = @v; int @n = C@n::m;"),
    (
        "struct B@n { virtual int of(int x) { return 1; } };\n"
        "struct D@n : B@n { int of(int x) override { return x; } };",
        "D@n d@n; B@n &b@n = d@n; int @n = b@n.of(@v);",
    ),
    ("", "int t@n[] = {1, 1}; t@n[1] = @v; int @n = t@n[1];"),
    ("", "int t@n[] = {1, @v}; int @n = 1; for (int x : t@n) @n = x;"),
    ("", "std::vector<int> t@n = {1}; t@n.push_back(@v); int @n = t@n[1];"),
    ("", "std::array<int, 2> t@n = {1, 1}; t@n.fill(@v); int @n = t@n[0];"),
    ("", "std::map<int, int> t@n = {{0, 1}}; t@n[0] = @v; int @n = t@n[0];"),
    ("", "int t@n[] = {1, 1}; for (auto &x : t@n) x = @v; int @n = t@n[0];"),
    ("", "int t@n[] = {1, 1}; int *p@n = t@n; p@n[1] = @v; int @n = t@n[1];"),
    ("void f@n(int t[], int x) { t[0] = x; }", "int t@n[] = {1}; f@n(t@n, @v); int @n = t@n[0];"),
    ("", "auto [x@n, y@n] = std::make_pair(1, @v); int @n = y@n;"),
    ("union U@n { int a; int b; };", "U@n u@n = {.a = 1}; u@n.b = @v; int @n = u@n.a;"),
]
CPP_CHANGES = [
    ("", "@v = @b;"),
    ("", "if (far) @v = @b; else (void)@v;"),
    ("", "@v += 1;"),
    ("", "++@v;"),
    ("", "(@v) = @b;"),
    ("", "int &r@n = @v; r@n = @b;"),
    ("", "auto &&r@n{@v}; r@n = @b;"),
    ("typedef int &R@n;", "R@n r@n = @v; r@n = @b;"),
    ("", "int *p@n = &@v; *p@n = @b;"),
    ("", "int o@n = @b; std::swap(@v, o@n);"),
    ("", "int o@n = @b; memcpy(&@v, &o@n, sizeof o@n);"),
    ("", "int o@n; std::tie(@v, o@n) = std::make_pair(@b, 0);"),
    ("", "int o@n; o@n = @v = @b;"),
    ("", "int o@n; (far ? @v : o@n) = @b;"),
    ("", "[&] { @v = @b; }();"),
    ("", "[&r = @v] { r = @b; }();"),
    ("", "std::ref(@v).get() = @b;"),
    ("", "EEPROM.write(@b); EEPROM.get(@v);"),
    ("#define SET_@n(x) x = @b", "SET_@n(@v);"),
    ("#define RAISE_@n @v = @b", "RAISE_@n;"),
    ("#define ALIAS_@n @v", "ALIAS_@n = @b;"),
    ("template <class T> void f@n(T &&x) { x = @b; }", "f@n(@v);"),
    ("struct H@n { int &r; };", "H@n h@n{@v}; h@n.r = @b;"),
    ("struct H@n { H@n(int &r) { r = @b; } };", "H@n h@n(@v);"),
    ("int &f@n(int &x) { return x; }", "f@n(@v) = @b;"),
]
CPP_BYSTANDERS = [
    ("", 'const char *s@n = "/* not a comment";'),
    ("", 'const char *s@n = R"(accept: */* ")";'),
    ("", 'const char *s@n = R"x(a )" // b\n/* )x";'),
    ("", "char c@n = '\"', d@n = '\\\\'; long l@n = 1'000; /* it's */"),
    ("", "// @v = 1; /*"),
    ("", "/* @v = 1; // */"),
    ("", "// goes on \\\n@v = 1;"),
    ("", 'snprintf(nullptr, 0, "@v = %d", @v);'),
    ("", "{ int @v = 1; (void)@v; }"),
    ("void f@n() { int @v = 1; }", "if (@v > 3) f@n();"),
]
CALL, RADIOLIB = "{call: radio_level, argument: 1, unit: dBm}", "{preset: radiolib, always_set: true}"
CPP_ENDS = [
    (CALL, "", "radio_level(@v);"),
    (CALL, "", "radio_level(\n  @v  // dBm\n);"),
    (CALL, "void f@n(int dbm) { radio_level(dbm); }", "f@n(1); f@n(@v);"),
    (CALL, "#define TX_@n(x) radio_level(x)", "TX_@n(@v);"),
    (CALL, "", "radio_level(1); auto p@n = radio_level; p@n(@v);"),
    (CALL, "struct T@n { T@n(int dbm) { radio_level(dbm); } };", "T@n(1); T@n t@n(@v);"),
    (CALL, "struct T@n { T@n(int dbm) { radio_level(dbm); } };", "T@n(1); std::make_unique<T@n>(@v);"),
    (RADIOLIB, "SX1262 radio;", "radio.setOutputPower(@v);"),
    (RADIOLIB, "SX1262 radio;", "radio.setOutputPower(1); auto &r@n = radio; r@n.setOutputPower(@v);"),
    (RADIOLIB, "std::unique_ptr<SX1262> r@n(new SX1262);", "r@n->setOutputPower(@v);"),
    (RADIOLIB, "std::vector<SX1262> r@n(2);", "r@n[0].setOutputPower(1); r@n.back().setOutputPower(@v);"),
    (RADIOLIB, "struct R@n : SX1262 { void go(int p) { setOutputPower(p); } };", "R@n().go(@v);"),
    (
        RADIOLIB,
        "SX1262 radio;\ntemplate <class R> void f@n(R &r, int p) { r.setOutputPower(p); }",
        "f@n(radio, @v);",
    ),
]
FLAG_FILES = {
    "Makefile": "CXXFLAGS += -Wall -DFLAG={}\n",
    "CMakeLists.txt": "target_compile_definitions(app PRIVATE FLAG={})\n",
    "platformio.ini": "[env:a]\nbuild_flags = -D FLAG={}\n",
    "app.uvprojx": "<Cads><Define>USE_HAL,FLAG={}</Define></Cads>\n",
    ".cproject": '<listOptionValue builtIn="false" value="FLAG={}"/>\n',
    "build.sh": 'g++ "-DFLAG={}" main.cpp\n',
}

PYTHON_STARTS = [
    ("", "@n = @a"),
    ("K@n = @a", "@n = K@n"),
    ("K@n: int = const(@a)", "@n = K@n"),
    ("K@n, L@n = 1, @a", "@n = L@n"),
    ("K@n = 1\nif far:\n    K@n = @a", "@n = K@n"),
    ("K@n = 1\nglobals()['K@n'] = @a", "@n = K@n"),
    ("K@n = 1\ndef f@n():\n    global K@n\n    K@n = @a", "f@n()\n@n = K@n"),
    ("class C@n:\n    LEVEL = @a", "@n = C@n.LEVEL"),
    ("class C@n:\n    LEVEL = 1\nclass D@n(C@n):\n    LEVEL = @a", "@n = D@n().LEVEL"),
    ("T@n = (1, @a, @b)", "@n = T@n[1 + far]"),
    ("T@n = {'eu': 1, 'us': @a}", "@n = T@n['us']"),
    ("T@n = {'eu': 1}", "@n = T@n.get('us', @a)"),
    ("def f@n(dbm=@a):\n    return dbm", "@n = f@n()"),
    ("class Own@n:\n    def read(self):\n        return 1", "nvs.write(@a)\n@n = nvs.read()"),
]
PYTHON_CARRIES = [
    ("", "@n = @v"),
    ("", "@n = @v if far else @a"),
    ("", "@n = max(@v, @a)"),
    ("", "@n = min(@v, @b)"),
    ("", "@n = int(@v) + 1"),
    ("", "@n = 1\n_ = (@n := @v)"),
    ("", "@n = 1\nfor @n in (1, @v):\n    pass"),
    ("", "@n = (lambda x: x)(@v)"),
    ("def f@n(x):\n    return x", "@n = f@n(@v)"),
    ("def f@n(y=1, x=1):\n    return x", "f@n()\n@n = f@n(x=@v)"),
    ("def f@n(y=1, x=1):\n    return x", "f@n()\n@n = f@n(*[1, @v])"),
    ("def f@n(x=1):\n    return x", "f@n()\n@n = f@n(**{'x': @v})"),
    ("def f@n(x):\n    return x", "f@n(1)\n@n = list(map(f@n, [@v]))[0]"),
    ("def wrap@n(f):\n    return lambda x: x\n@wrap@n\ndef f@n(x):\n    return 1", "@n = f@n(@v)"),
    ("class C@n:\n    def __init__(self, x=1):\n        self.m = x", "C@n()\n@n = C@n(@v).m"),
    ("class C@n:\n    M = 1", "C@n.M = @v\n@n = C@n.M"),
    ("class C@n:\n    M = 1", "setattr(C@n, 'M', @v)\n@n = C@n.M"),
    ("class C@n:\n    def of(self, x):\n        return x", "c@n = C@n()\n@n = c@n.of(@v)"),
    ("T@n = [1]", "T@n.append(@v)\n@n = T@n[-1]"),
    ("T@n = [1]", "T@n[0] = @v\n@n = T@n[0]"),
    ("T@n = [1]", "u@n = T@n\nu@n[0] = @v\n@n = T@n[0]"),
    ("T@n = {'p': 1}", "T@n.update(p=@v)\n@n = T@n['p']"),
    ("T@n = {'p': 1}\ndef f@n(t, x):\n    t['p'] = x", "f@n(T@n, @v)\n@n = T@n['p']"),
    ("T@n = {'a': {'p': 1}}", "for u@n in T@n.values():\n    u@n['p'] = @v\n@n = T@n['a']['p']"),
]
PYTHON_CHANGES = [
    ("", "@v = @b"),
    ("", "if far: @v = @b"),
    ("", "@v += 1"),
    ("", "_, @v = 0, @b"),
    ("", "[@v] = [@b]"),
    ("", "_ = @v = @b"),
    ("", "@v = \\\n    @b"),
    ("", "def g@n():\n    nonlocal @v\n    @v = @b\ng@n()"),
    ("from contextlib import nullcontext", "with nullcontext(@b) as @v:\n    pass"),
    ("", "match @b:\n    case @v:\n        pass"),
    ("", "match [@b]:\n    case [int() as @v]:\n        pass"),
]
PYTHON_BYSTANDERS = [
    ("", "s@n = '# not a comment'"),
    ("", 's@n = \'"""\''),
    ("", "s@n = '''it's\n@v = 1'''"),
    ("", "s@n = r'\\''  # '''"),
    ("", "# @v = 1"),
    ("", "s@n = f'{@v} dBm'"),
    ("def f@n():\n    @v = 1", "if @v > 3: f@n()"),
]
KEYWORD = "{call: config, argument: txpower, unit: dBm}"
PYTHON_ENDS = [
    (CALL, "", "radio_level(@v)"),
    (CALL, "def f@n(dbm):\n    radio_level(dbm)", "f@n(1)\nf@n(dbm=@v)"),
    (CALL, "class T@n:\n    def __init__(self, dbm):\n        radio_level(dbm)", "T@n(1)\nT@n(@v)"),
    (
        CALL,
        "class T@n:\n    def __init__(self, dbm):\n        radio_level(dbm)\nclass U@n(T@n):\n    pass",
        "T@n(1)\nU@n(@v)",
    ),
    (CALL, "", "radio_level(1)\ng@n = radio_level\ng@n(@v)"),
    (CALL, "", "radio_level(1)\ns@n = f'''{radio_level(@v)}'''"),
    (KEYWORD, "", "wlan.config(channel=1, txpower=@v)"),
    (KEYWORD, "", "wlan.config(txpower=1)\nwlan.config(**dict(txpower=@v))"),
]


def _steps(draw, starts, carries, changes, bystanders, ends):
    """The binding, and the lines at the top and in `start`."""
    binding, *end = draw.choice(ends)
    middle = draw.choices([carries, changes, bystanders], [4, 2, 3], k=draw.randrange(4))
    top, body, value = [], [], ""
    for number, kind in enumerate([starts, *middle, [end]]):
        words = {"v": value, "n": f"x{number}", "a": draw.randint(2, 9), "b": draw.randint(13, 17)}
        for lines, text in zip((top, body), draw.choice(kind), strict=True):
            lines += re.sub("@([vnab])", lambda mark, words=words: str(words[mark[1]]), text).splitlines()
        if kind in (starts, carries):
            value = words["n"]
    return binding, top, body


def cpp_program(seed):
    draw = random.Random(seed)
    binding, top, body = _steps(draw, CPP_STARTS, CPP_CARRIES, CPP_CHANGES, CPP_BYSTANDERS, CPP_ENDS)
    files, flags = {"main.cpp": "\n".join([*top, "void start() {", *body, "}", ""])}, {}
    if "FLAG" in files["main.cpp"] and draw.random() < 0.8:
        path, flags = draw.choice(sorted(FLAG_FILES)), {"FLAG": draw.randint(10, 12)}
        files[path] = FLAG_FILES[path].format(flags["FLAG"])
    return Program(files, binding, flags)


def python_program(seed):
    kinds = PYTHON_STARTS, PYTHON_CARRIES, PYTHON_CHANGES, PYTHON_BYSTANDERS, PYTHON_ENDS
    binding, top, body = _steps(random.Random(seed), *kinds)
    return Program(
        {"main.py": "\n".join([*top, "def start():", *(f"    {line}" for line in body), ""])}, binding, {}
    )
