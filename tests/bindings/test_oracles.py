"""A reader may refuse, or read high. It never reads lower than the real tool builds."""

import re
import shutil
import subprocess

import kconfiglib
import pytest
from hypothesis import strategies as st
from platformio.project.config import ProjectConfig

from tests.bound import check_bound
from tests.shares import for_all

DEFAULT = 12
LEVELS = st.integers(1, 20)


def lines(*forms, most=4):
    line = st.builds(str.format, st.sampled_from(forms), LEVELS)
    return st.lists(line, max_size=most).map(lambda found: "".join(f"{one}\n" for one in found))


def reads_exactly(project, binding, files, built):
    """Whether the power is read as it is built. A lower one fails the test."""
    run = check_bound(project, binding, files)
    if run.status == 2:
        assert {finding["id"] for finding in run.json["findings"]} == {"binding-unresolved"}, run.out
        return False
    read = run.json["devices"][0]["radios"][0]["power_dbm"]
    assert read >= built, files
    return read == built


def kconfig(project, files):
    project.write(files)
    built = kconfiglib.Kconfig("Kconfig", warn=False)
    for name in list(files)[1:]:
        built.load_config(name, replace=False)
    return built.syms


FRAGMENTS = st.builds(
    str.__add__,
    st.sampled_from(["", "", "\ufeff"]),
    lines(
        "CONFIG_TX={}", "CONFIG_TX = {}", " CONFIG_TX={}", "# CONFIG_TX is not set", "#CONFIG_TX={}", most=2
    ),
)


@for_all(
    lines("\tdefault {}", "\tdef_int {}", "\tdefault {} if BIG", "\trange {} 20"),
    FRAGMENTS,
    FRAGMENTS,
    least_share=0.4,
)
def test_a_number_against_kconfiglib(project, properties, first, second):
    entries = f'config BIG\n\tbool\nconfig TX\n\tint "x"\n{properties}\tdefault {DEFAULT}\n'
    files = {"Kconfig": entries, "a.conf": first, "b.conf": second}
    built = int(kconfig(project, files)["TX"].str_value)
    binding = {"from": list(files), "kconfig": "TX", "unit": "dBm", "default": f"{DEFAULT} dBm"}
    return reads_exactly(project, binding, files, built)


@for_all(
    lines("\tselect BOOST", "\timply BOOST", "\tselect BOOST if APP", "\tselect OTHER", most=2),
    lines("\tdefault y", "\tdef_bool y", "\tdefault n", "\tdefault APP", most=2),
    lines("CONFIG_BOOST=n", "CONFIG_BOOST=y", "# CONFIG_BOOST is not set", "CONFIG_APP=n", most=2),
    least_share=0.6,
)
def test_a_guard_against_kconfiglib(project, app, boost, fragment):
    entries = f'config APP\n\tbool "x"\n\tdefault y\n{app}config BOOST\n\tbool "x"\n{boost}'
    files = {"Kconfig": entries, "a.conf": f"CONFIG_TX=1\n{fragment}"}
    built = 20 if kconfig(project, files)["BOOST"].str_value == "y" else 1
    binding = {"from": list(files), "kconfig": "TX", "unit": "dBm", "require": {"BOOST": "n"}}
    return reads_exactly(project, binding | {"ceiling": "20 dBm"}, files, built)


CONDITIONS = [
    "#ifdef A",
    "#ifndef A",
    "#ifdef TX",
    "#ifndef TX",
    "#if defined(A) || defined(B)",
    "#if !defined(B)",
]
BLOCKS = st.recursive(
    lines("#define TX {}", "#define TX (BASE + {})", "#undef TX", "#define A", "#undef A", "#define BASE {}"),
    lambda inner: st.one_of(
        st.builds(str.__add__, inner, inner),
        st.builds("{}\n{}#endif\n".format, st.sampled_from(CONDITIONS), inner),
        st.builds("{}\n{}#else\n{}#endif\n".format, st.sampled_from(CONDITIONS), inner, inner),
    ),
    max_leaves=4,
)
HEADERS = st.builds(str.format, st.sampled_from(["{}", "#ifndef ONE_H\n#define ONE_H\n{}#endif\n"]), BLOCKS)


@pytest.mark.skipif(not shutil.which("cpp"), reason="needs cpp")
@for_all(HEADERS, HEADERS, st.lists(st.sampled_from(["-DA", "-DB"]), unique=True), least_share=0.3)
def test_a_macro_against_cpp(project, first, second, flags):
    files = {"base.h": "#define BASE 1\n", "a.h": first, "b.h": second}
    text = "".join(files.values()) + f"#ifndef TX\n#define TX {DEFAULT}\n#endif\nTX\n"
    done = subprocess.run(["cpp", "-P", "-w", *flags], input=text, capture_output=True, text=True, check=True)
    built = sum(map(int, re.findall(r"\d+", done.stdout)))
    binding = {"from": list(files), "define": "TX", "unit": "dBm", "default": f"{DEFAULT} dBm"}
    return reads_exactly(project, binding, files, built)


def section(name, *options):
    return st.tuples(*(lines(*forms, most=1) for forms in options)).map(
        lambda made: f"[{name}]\n{''.join(made)}"
    )


FLAGS = ["build_flags = -DTX={}", "build_flags =\n  -D TX={} ; -DTX=1", "build_flags = -DOTHER={}"]
EXTRA = ["board_build.extra_flags = -DTX={}", "monitor_speed = {}"]
PARENTS = ["extends = a", "extends = a, b", "extends = b, a", "extends =\n  b\n  a", "extends =\n  a, b"]


@for_all(
    st.tuples(
        section("DEFAULT", [*FLAGS, *EXTRA]),
        section("env", FLAGS, EXTRA),
        section("a", FLAGS),
        section("b", FLAGS, ["extends = a"]),
        section("env:x", [*FLAGS, "build_flags = -DTX={} ${{env.build_flags}}"], PARENTS),
    ),
    least_share=0.5,
)
def test_a_flag_against_platformio(project, sections):
    files = {"platformio.ini": "".join(sections)}
    project.write(files)
    config = ProjectConfig("platformio.ini")
    # The builder passes the board's flags first, and the compiler keeps the last definition.
    flags = [config.get("env:x", "board_build.extra_flags", ""), *config.get("env:x", "build_flags", [])]
    built = int([DEFAULT, *re.findall(r"-D ?TX=(\d+)", " ".join(flags))][-1])
    binding = {"from": "platformio.ini", "platformio": "TX", "unit": "dBm", "default": f"{DEFAULT} dBm"}
    return reads_exactly(project, binding, files, built)
