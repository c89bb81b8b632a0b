"""How firmware passes a power. Each expected value follows from the rules of its language."""

import pytest

from tests.project import BLE, declaration

CALL = {"call": "radio_level", "argument": 1, "unit": "dBm"}
KEYWORD = {"call": "config", "argument": "txpower", "unit": "dBm"}
ASSIGN = {"assign": "level", "unit": "dBm"}


def check(project, binding, files):
    project.write(files)
    return project.check({"r": BLE | {"power": binding}}, distance="100 m", firmware=".")


def reading(project, binding, files):
    """The power, or None if it cannot be computed."""
    run = check(project, binding, files)
    if run.status == 2:
        assert {finding["id"] for finding in run.json["findings"]} == {"binding-unresolved"}, run.out
        assert all("fix: " in finding["message"] for finding in run.json["findings"])
        return None
    return run.json["devices"][0]["radios"][0]["power_dbm"]


def c(top, argument, body="", name="main.cpp"):
    return {name: f"{top}\nvoid start(void) {{\n{body}\nradio_level({argument});\n}}\n"}


def rust(top, argument, body=""):
    return {"main.rs": f"{top}\nfn main() {{\n{body}\nradio_level({argument});\n}}\n"}


def python(text):
    return {"main.py": text + "\n"}


WRAPPER = "def w(a, dbm=9):\n    radio_level(dbm)\n"
STRUCT = "struct radio { int channel; int level; };\n"
EXACT = [
    (c("#define A B\n#define B (C + 2)\n#define C 7", "A"), 9),
    (c("#define A (1+1+1+1+1+1+B)\n#define B 9", "A"), 15),
    (c("#define Q(x) ((x) * 4)", "Q(1 + 2)"), 12),
    (c("#define SET(x) radio_level(x)", "1", "SET(9);"), 9),
    (c("#define A 4 + 5\nconst int v = A;", "v * 2"), 18),
    (c("#define A 12", "(A) - 3"), 9),
    (c("#ifdef FAR\n#define A 9\n#else\n#define A 2\n#endif", "A"), 9),
    (c("enum { LOW = 2, HIGH = 9 };", "HIGH"), 9),
    (c("enum { LOW = 7, MID, HIGH };", "HIGH"), 9),
    (c("enum class L { A = 3 }; enum class M { A = 9 };", "static_cast<int>(L::A)"), 3),
    (c("namespace cfg { constexpr int A = 9; }", "cfg::A"), 9),
    (c("class R { static constexpr int A = 9; };", "R::A"), 9),
    (c("extern const int A;", "A") | {"a.cpp": "const int A = 9;"}, 9),
    (c("static int a = 3;", "a", name="m.c") | {"b.c": "static int a = 9;"}, 3),
    (c("", "A") | {"CMakeLists.txt": "add_compile_definitions(A=9)\n"}, 9),
    (c("", "CONFIG_A") | {"Kconfig": 'config A\n\tint "A"\n\tdefault 9 if FAR\n\tdefault 2\n'}, 9),
    (c("", "far ? 9 : 2", name="app.ino"), 9),
    (c("", "a", "int a = 1; switch (m) { case 1: a = 9; break; default: a = 2; }"), 9),
    (c("int a = 9;", "a", "int a = 3;"), 3),
    (c("const int T[] = {2, 9, 4};", "T[i]"), 9),
    (c("const struct cfg C = {.ch = 20, .dbm = 9};", "C.dbm"), 9),
    (c("int pick() { if (far) return 9; return 2; }", "pick()"), 9),
    (c("", "(uint8_t)265"), 9),
    (c("void w(const int8_t &d) { radio_level(d); }", "1", "w(9);"), 9),
    (python("from cfg import *\nradio_level(A)") | {"cfg.py": "A = 9\n"}, 9),
    (c("", "(int8_t)-4"), -4),
    (c("", "MIN(knob(), 9)"), 9),
    (c("", "constrain(knob(), 0, 9)"), 9),
    (c("SVCALL(SD_SET, uint32_t, radio_level(int8_t dbm));", "9"), 9),
    ({"r.h": "void w(int d = 9);", "r.cpp": "void w(int d) { radio_level(d); }\nvoid m() { w(); w(2); }"}, 9),
    ({"r.cpp": "void R::w(int d) { radio_level(d); }", "m.ino": "void setup() { r.w(9); p->w(2); }"}, 9),
    (rust("const A: i8 = 9_i8;", "A"), 9),
    (rust("mod cfg { pub const A: i8 = 9; }", "cfg::A"), 9),
    (rust("enum L { Low = 2, High = 9 }", "L::High as i8"), 9),
    (rust("", "a", "let a = match m { M::Far => 9, _ => 2 };"), 9),
    (rust("", "if far { 9 } else { 2 }"), 9),
    (rust("", "1", "unwrap!(radio_level(9));"), 9),
    (rust("", "7 as f32 / 2 as f32"), 3.5),
    (rust("impl R { fn w(&self, c: u8, d: i8) { radio_level(d); } }", "1", "R::w(&r, 2, 9);"), 9),
    (python("radio_level(-1.05)"), -1.05),
    (python("A = const(9)\nradio_level(A if far else 2)"), 9),
    (python("from cfg import A\nradio_level(A)") | {"cfg.py": "A = 9\n"}, 9),
    (python("import cfg\nradio_level(cfg.dbm)") | {"cfg.py": "dbm = 9\n"}, 9),
    (python("a = 2\ndef f():\n    global a\n    a = 9\nradio_level(a)"), 9),
    (python(WRAPPER + "w(20)\nw(20, 2)"), 9),
    (python(WRAPPER + "w(20, dbm=3)"), 3),
    (python("class R:\n    def __init__(self, d=2):\n        radio_level(d)\nR(9)"), 9),
    (python("T = {'a': 2, 'b': 9}\nradio_level(T[k])"), 9),
]
# The number is one that the program can pass.
NEVER_LOWER = [
    (c("", "MIN(-2, 2u)"), 2),
    (c("unsigned knob();", "MIN(-2, knob())"), 9),
    (c("const struct cfg C = {.dbm = 2};", "1", "for (auto &C : all) radio_level(C.dbm);"), 9),
    (c("const struct cfg radio = {.dbm = 2};", "settings.radio.dbm"), 9),
    (c("int get() { return 2; }", "prefs.get()"), 9),
    (c("struct R : Sdk { void w(int d) override { radio_level(d); } };", "1", "r.w(2);"), 9),
    (c("int f() { return 2; }\nvoid w(int (*f)()) { radio_level(f()); }", "1", "w(g);"), 9),
    (c("", "s", "cfg_t s = {2}; s.a.b = 9;"), 9),
    (c("void w(int c, int d) { radio_level(d); }\n#define ARGS 1, 9", "1", "w(1, 2); w(ARGS);"), 9),
    (rust("", "a", "let mut a = 2; a.clone_from(&b);"), 9),
    (python("from sdk import *\nradio_level(A)") | {"other.py": "A = 2\n"}, 9),
    (c("#define F(x) (10 - x)", "F(3 + 2)"), 9),
    (c("#define A 1 + 2", "10 - A"), 11),
    (c("#define A 1.5 + 1.5", "10 - (int)A"), 10.5),
    (c("#define F(x) x ? 9 : 1", "0 * F(1) + 8"), 9),
    (c("#define ARGS 9, 2", "ARGS"), 9),
    (c("#define SET(...) radio_level(__VA_ARGS__)", "1", "SET(9);"), 9),
    (c("#define set radio_level", "1", "set(9);"), 9),
    (c("int a = 2;\n#define SET() radio_level(a)", "1", "int a = 9; SET();"), 9),
    (c("#define BOOST() a = 9", "a", "int a = 2; BOOST();"), 9),
    (c("#define PUT(v, x) v = x", "a", "int a = 2; PUT(a, 9);", "m.c"), 9),
    (c("", "1", "LOCK\nradio_level(A);") | {"a.h": "#define A 9\n"}, 9),
    (c("", "(2u - 3) / 200000000"), 21),
    (c("", "(far ? 7 : 2.0) / 2"), 3.5),
    (c("typedef uint8_t level_t;", "(level_t)-240"), 16),
    (c("uint8_t f() { return -240; }", "f()"), 16),
    (c("", "(int8_t)min(knob(), 200)"), 20),
    (c("", "20 - constrain(knob(), 0, 10)"), 20),
    (c("", "20 - min(5, min(knob(), 10))"), 20),
    (c("const int T[4] = {-4, -8};", "T[i]"), 0),
    (c("int T[] = {2};", "T[0]", "fill(T);"), 9),
    (c("const struct cfg T[] = {{.dbm = 2}, {9}};", "T[i].dbm"), 9),
    (c("enum { A,\n#ifdef X\nB,\n#endif\nC };", "C"), 2),
    (c("enum Own { HIGH = 1 };", "Sdk::HIGH"), 9),
    (c("extern int a;", "a", "if (x) a = 2;"), 9),
    (c("int a = 9;", "1", "radio_level(a); int a = 2;"), 9),
    (c("int a = 9;", "a", "for (int a = 2; x;) {}"), 9),
    (c("int a = 2;", "a", "{ int a = 1; ::a = 9; }"), 9),
    (c("", "a", "int a = 2; int &r = a; r = 9;"), 9),
    (c("", "a", "int a = 2; int *p = &a; *p = 9;"), 9),
    (c("", "a", "int a = 2, b = 9; std::swap(a, b);"), 9),
    (c("void load(int n,\n int &out);", "a", "int a = 2; load(1, a);"), 9),
    (c("", "a", "int a = 2; a += 7;"), 9),
    (c("", "1", "auto f = [](int d) { radio_level(d); }; f(9);"), 9),
    (c("void w(int d) { radio_level(d); }", "1", "w(2); on_knob(w);"), 9),
    (c("const int N = 2;\ntemplate <int N> void w() { radio_level(N); }", "1", "w<9>();"), 9),
    (c("class R { const int d = 2; R(int d) : d(d) {} void w() { radio_level(d); } };", "1", "R r(9);"), 9),
    (c("struct R { int d = 2; void w() { radio_level(d); } };", "1", "R r; r.d = 9;"), 9),
    (rust("macro_rules! set { ($d:expr) => { radio_level($d) }; }", "1", "set!(9);"), 9),
    (rust("", "a", "let mut a = 2; load(&mut a);"), 9),
    (rust("", "a", "let mut a = 2; (a, b) = (9, 1);"), 9),
    (rust("", "1", "let a = 2; if let Some(a) = knob() { radio_level(a); }"), 9),
    (rust("", "1", "let a = 2; for a in 0..10 { radio_level(a); }"), 9),
    (rust("const C: Cfg = Cfg { ch: Ch { dbm: 2 }, ..BASE };", "C.dbm"), 9),
    (rust("", "300.0 as u8 - 240"), 15),
    (python("def w(*a, dbm=9):\n    radio_level(dbm)\nw(1, 2)"), 9),
    (python(WRAPPER + "w(1, 2)\nw(1, **options)"), 20),
    (python("class R:\n    def w(self, c, d):\n        radio_level(d)\nR.w(r, 2, 9)"), 9),
    (python("class R:\n    def __init__(self, d):\n        radio_level(d)\nclass S(R): pass\nR(2)\nS(9)"), 9),
    (python("class R:\n    d = 2\n    def w(self):\n        radio_level(self.d)\nr.d = 9"), 9),
    (python("def f(a):\n    def g():\n        nonlocal a\n        a = 2\n    radio_level(a)\nf(9)"), 9),
    (python("a = 2\nfor a in range(10):\n    radio_level(a)"), 9),
    (python("T = [2]\nU = T\nU[0] = 9\nradio_level(T[0])"), 9),
    (python("from sdk import A\nradio_level(A)") | {"other.py": "A = 2\n"}, 9),
    (python("radio_level(2)\ngetattr(r, 'radio_level')(9)"), 9),
    (python("from r import radio_level as f\nradio_level(2)\nf(9)"), 9),
]
ASSIGNED = [
    ({"m.c": STRUCT + "struct radio r = {20, 9};"}, 9),
    ({"m.c": STRUCT + "struct radio r[] = {{20, 2}, {20, 9}};"}, 9),
    ({"m.c": STRUCT + "typedef struct radio radio_t;\nradio_t r = {20, 9};"}, 9),
    ({"m.c": STRUCT + "struct all { int n; struct radio r; };\nstruct all a = {20, {20, 9}};"}, 9),
    ({"m.c": STRUCT + "#define INIT {20, 9}\nstruct radio r = INIT;"}, 9),
    ({"m.c": "struct { int a, b, level; } r = {.b = 20, 9};"}, 9),
    ({"m.c": "void w(int d) { r->level = d; }\nvoid m() { w(9); }"}, 9),
    ({"m.cpp": STRUCT + "radio make() { return {20, 9}; }"}, 9),
    ({"m.cpp": "class R { int level; R() : level(9) {} };"}, 9),
    ({"m.rs": "fn m() { let level = 9; C { level, ..BASE }; }"}, 9),
    (python("class R:\n    def __init__(self, d):\n        self.level = d\nR(9)"), 9),
    (python("@dataclass\nclass R:\n    channel: int\n    level: int = 2\nR(20, 9)"), 9),
    ({"m.cpp": "void load(int &out);\nvoid m() { r.level = 2; load(r.level); }"}, None),
    ({"m.c": "void m() { r.level = 2; r.level++; }"}, None),
    (python("r.level = 2\nsetattr(r, 'level', 9)"), None),
]
BY_KEYWORD = [
    (python("def config(ch, txpower=2): pass\nconfig(1, txpower=3)\nconfig(1, 9)"), 9),
    (python("w.config(txpower=2)\nset = w.config\nset(txpower=9)"), None),
    (python("w.config(txpower=2)") | {"b.py": "w.config(\n    **options,\n)\n"}, None),
]
CHAIN = "".join(f"void f{n + 1}(int d) {{ f{n}(d); }}\n" for n in range(1000))
DOUBLING = "".join(f"#define A{n + 1} (A{n} + A{n})\n" for n in range(60))
ENDLESS = {
    "macro cycle": c("#define A B\n#define B A", "A"),
    "call chain": c("void f0(int d) { radio_level(d); }\n" + CHAIN, "1", "f1000(9);"),
    "brackets": c("", "(" * 10_000 + "9" + ")" * 10_000),
    "brackets in Rust": rust("", "(" * 10_000 + "9" + ")" * 10_000),
    "brackets in Python": python("radio_level(" + "(" * 10_000 + "9" + ")" * 10_000 + ")"),
    "exponential macros": c("#define A0 1\n" + DOUBLING, "A60"),
    "many calls": c("", "a", "int a = 1;" + "radio_level(a);\n" * 5000),
    "many callers": c("void w(int d) { radio_level(d); }", "1", "w(1);\n" * 5000),
    "no parse": {"main.c": "void f( { radio_level(9 ]] @ ;\n"},
}


@pytest.mark.parametrize(("files", "expected"), EXACT, ids=str)
def test_a_plain_form_is_exact(project, files, expected):
    assert reading(project, CALL, files) == expected


@pytest.mark.parametrize(("files", "real"), NEVER_LOWER, ids=str)
def test_no_form_reads_lower(project, files, real):
    assert reading(project, CALL | {"ceiling": "30 dBm"}, files) >= real


@pytest.mark.parametrize(("files", "expected"), ASSIGNED, ids=str)
def test_a_field(project, files, expected):
    assert reading(project, ASSIGN, files) == expected


@pytest.mark.parametrize(("files", "expected"), BY_KEYWORD, ids=str)
def test_a_keyword(project, files, expected):
    assert reading(project, KEYWORD, files) == expected


@pytest.mark.parametrize("case", ENDLESS)
def test_what_has_no_end_cannot_be_computed(project, case):
    run = check(project, CALL, ENDLESS[case])
    assert run.status == 2
    assert "cannot be computed" in run.findings("binding-unresolved")[0]["message"]


def test_a_macro_for_several_arguments_moves_the_rest(project):
    assert reading(project, CALL | {"argument": 2}, c("#define ARGS 1, 9", "ARGS, 2")) is None


@pytest.mark.parametrize("top", ["using Chip = SX1262;\nChip r;", "SX1262 a;\nauto &r = a;"])
def test_an_object_under_another_name(project, top):
    files = {"m.cpp": top + "\nvoid m() { r.begin(915.0, 125.0, 9, 7, 0x12, 17); }"}
    assert reading(project, {"preset": "radiolib"}, files) >= 17


def test_from_names_the_files_that_are_read(project):
    files = c("", "A") | {"a.h": "#define A 9\n"}
    assert reading(project, CALL | {"from": ["main.cpp", "a.h"]}, files) == 9


@pytest.mark.parametrize("command", ["check", "diff"])
@pytest.mark.parametrize(
    ("path", "text"),
    [
        ("a.h", "\n#define A (1*1*1*1*1*1*1*1*{})\n\n\n"),
        ("a.h", "enum {{\n A = {} }};"),
        ("a.h", "#define A B\nconst int B = {};"),
        ("platformio.ini", "[env:a]\nbuild_flags = -DA={}\n"),
    ],
)
def test_a_finding_points_at_the_number(project, command, path, text):
    declared = declaration({"r": BLE | {"power": CALL}}, firmware=".")
    project.commit(c("", "A") | {"d.rf.yaml": declared, path: text.format(0)})
    project.write({path: text.format(20)})
    (finding,) = project.json(command).findings("evaluation-required")
    assert (finding["path"], finding["line"]) == (path, 2)


@pytest.mark.parametrize("line", ["load(&level);", "level = store.read();", "on_event(set);", "level++;"])
def test_a_refusal_points_at_the_mention_that_is_not_understood(project, line):
    top = f"int level = 3;\nvoid set(int x) {{ level = x; }}\nvoid other(void) {{ {line} }}"
    top += "\nvoid first(void) { set(4); }"
    (finding,) = check(project, CALL, c(top, "level")).json["findings"]
    assert (finding["path"], finding["line"]) == ("main.cpp", 3)
