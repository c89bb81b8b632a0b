"""The reader against gcc: it never reads lower than what a generated program passes."""

import shutil
import subprocess

import pytest
from hypothesis import strategies as st

from tests.bindings.test_code import CALL, reading
from tests.shares import for_all

pytestmark = pytest.mark.skipif(not shutil.which("gcc"), reason="needs gcc")

TYPES = st.sampled_from(["int", "int8_t", "uint8_t", "unsigned", "double", "level_t"])
HARNESS = """#include <stdint.h>
#include <stdio.h>
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define radio_level(dbm) printf("%f\\n", (double)(dbm))
int far;
#include "repo/main.c"
int main(void) { for (far = 0; far < 2; far++) start(); }
"""


def expressions(*names):
    leaves = st.sampled_from(["0", "1", "3", "7", "12", "-2", "2u", "1.5", "010", *names * 4])
    return st.recursive(
        leaves,
        lambda inner: st.one_of(
            st.builds("{} {} {}".format, inner, st.sampled_from("+-*"), inner),
            st.builds("{} / {}".format, inner, st.sampled_from(["2", "-3", "2.0"])),
            st.builds("({})".format, inner),
            st.builds("- {}".format, inner),
            st.builds("({}){}".format, TYPES, inner),
            st.builds("far ? {} : {}".format, inner, inner),
            st.builds("MIN({}, {})".format, inner, inner),
        ),
        max_leaves=3,
    )


PROGRAMS = st.builds(
    """typedef uint8_t level_t;
#define A {}
#define F(x) {}
{} pick({} p) {{ return {}; }}
void start(void) {{
    {} v = {};
    radio_level({});
}}
""".format,
    expressions(),
    expressions("x", "(x)", "A"),
    TYPES,
    TYPES,
    expressions("p", "A"),
    TYPES,
    expressions("A", "(A)"),
    expressions("A", "(A)", "v", "F(v)", "F(1 + 2)", "pick(v)", "pick(-3)"),
)


# The programs are small, and shrinking one takes minutes.
@for_all(PROGRAMS, least_share=0.6, shrinks=False)
def test_never_lower_than_gcc(project, program):
    read = reading(project, CALL, {"main.c": program})
    if read is None:
        return False
    folder = project.root.parent
    (folder / "harness.c").write_text(HARNESS)
    subprocess.run(["gcc", "-w", "harness.c", "-o", "harness"], cwd=folder, check=True)
    passed = subprocess.run([folder / "harness"], capture_output=True, text=True, check=True).stdout
    built = max(map(float, passed.split()))
    assert read >= built - 0.01
    return read <= built + 0.01
