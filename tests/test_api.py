from pathlib import Path

import pytest

import rfcheck
from tests.firmware import conf, product


def test_only_these_names_are_public():
    assert rfcheck.__all__ == ["Finding", "Report", "Result", "__version__", "check"]
    assert all(hasattr(rfcheck, name) for name in rfcheck.__all__)


@pytest.mark.parametrize("paths", [(), "d.rf.yaml", Path("d.rf.yaml"), ["."]])
def test_a_pass(project, paths):
    project.write(product())
    report = rfcheck.check(paths)
    assert report
    assert report.results == (
        rfcheck.Result(
            device="d.rf.yaml",
            pack="fcc-2021",
            exposure="use",
            radios=("ble",),
            mode=None,
            verdict="exempt",
            waived=False,
        ),
    )


def test_each_call_reads_the_files_again(project):
    project.commit(product())
    assert rfcheck.check()
    project.write({"prj.conf": conf("PLUS_8")})
    report = rfcheck.check(base="HEAD")
    [finding] = report.findings
    assert (bool(report), finding.id, finding.path, finding.line) == (
        False,
        "evaluation-required",
        "prj.conf",
        2,
    )
    assert report.data == project.json("check", "--base", "HEAD").json


def test_headroom(project):
    project.write(product())
    # Pth is 2.72 mW at 2480 MHz and 5 mm, which is 4.34 dBm.
    assert rfcheck.check(headroom=True).data["devices"][0]["headroom"][0]["power_db"] == 4.3


@pytest.mark.parametrize("arguments", [{}, {"paths": "nope.rf.yaml"}, {"base": "nope"}])
def test_bad_input_is_a_finding(project, arguments):
    report = rfcheck.check(**arguments)
    assert (bool(report), report.status, report.findings[0].id) == (False, "error", "invalid-input")
