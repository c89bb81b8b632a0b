"""Generated programs are run by g++ and by Python. rfcheck never reads lower than what the radio is given.

`RFCHECK_PROGRAMS=5000` runs that many in each language.
"""

import os
import re
import shutil
import subprocess
from types import SimpleNamespace

import pytest

from rfcheck.errors import InputError
from tests.judging import load_sources
from tests.values.programs import cpp_program, python_program

COUNT = int(os.environ.get("RFCHECK_PROGRAMS", "1000"))
SDK = """\
#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <functional>
#include <map>
#include <memory>
#include <tuple>
#include <vector>
int far, most;
void radio_level(int dbm) { most = std::max(most, dbm); }
struct SX1262 { void setOutputPower(int dbm) { radio_level(dbm); } };
int kept;
struct { void write(int x) { kept = x; } int read() { return kept; } void get(int &x) { x = kept; } } EEPROM;
void run(void (*start)()) { for (most = far = 0; far < 2; far++) start(); printf("%d\\n", most); }
"""


def run_by_gcc(programs, folder):
    """All are compiled at once, each in a namespace of its own."""
    parts = [SDK]
    for number, program in enumerate(programs):
        text = "".join(f"#define {name} {value}\n" for name, value in program.flags.items())
        text += program.files["main.cpp"]
        undone = "".join(f"#undef {name}\n" for name in re.findall(r"#define (\w+)", text))
        parts.append(f"namespace p{number} {{\n{text}}}\n{undone}")
    calls = "".join(f"run(p{number}::start);\n" for number in range(len(programs)))
    (folder / "all.cpp").write_text("".join(parts) + f"int main() {{\n{calls}}}\n")
    subprocess.run(["g++", "-std=c++20", "-w", "all.cpp", "-o", "all"], cwd=folder, check=True)
    return map(int, subprocess.run([folder / "all"], capture_output=True, check=True).stdout.split())


def run_by_python(program):
    given, stored = [], []
    for far in (0, 1):
        names = {
            "far": far,
            "const": int,
            "radio_level": given.append,
            "wlan": SimpleNamespace(config=lambda txpower, **_: given.append(txpower)),
            "nvs": SimpleNamespace(write=stored.append, read=stored.pop),
        }
        exec(program.files["main.py"] + "start()", names)
    return max(given)


def read_dbm(program):
    """None if the value is refused, or something stands in for it."""
    try:
        power = load_sources(program.binding, program.files)
    except InputError as error:
        assert {problem.id for problem in error.problems} == {"binding-unresolved"}
        return None
    return None if power.binding.stands_in == "hardware's maximum" else power.number


def assert_never_lower(programs, true_dbm, least_computed, least_exact):
    found = [(read_dbm(program), dbm, program) for program, dbm in zip(programs, true_dbm, strict=True)]
    computed = [(read, dbm, program) for read, dbm, program in found if read is not None]
    low = sorted(("".join(program.files.values()) for read, dbm, program in computed if read < dbm), key=len)
    assert not low, f"{len(low)} read too low, such as:\n" + "\n".join(low[:12])
    exact = sum(read == dbm for read, dbm, _ in computed)
    print(f"{len(computed)} of {len(found)} are computed, and {exact} exactly")
    assert len(computed) >= least_computed * len(found)
    assert exact >= least_exact * len(found)


@pytest.mark.skipif(not shutil.which("g++"), reason="needs g++")
def test_cpp(tmp_path):
    programs = [cpp_program(seed) for seed in range(COUNT)]
    assert_never_lower(programs, run_by_gcc(programs, tmp_path), 0.25, 0.25)


def test_python():
    programs = [python_program(seed) for seed in range(COUNT)]
    assert_never_lower(programs, map(run_by_python, programs), 0.2, 0.15)
