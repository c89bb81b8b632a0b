"""Every cell of the printed tables."""

import math

import pytest

from tests.judging import as_printed, check_of, point
from tests.rules import published


def dbm(mw):
    return 10 * math.log10(mw)


@pytest.mark.parametrize(("f", "cells"), published.KDB_THRESHOLDS_MW.items())
def test_kdb_447498_thresholds(f, cells):
    """Each cell is the power that scores exactly the threshold, to the nearest mW."""
    checks = [check_of(point("fcc-kdb-v06", f, d), "sar-exclusion") for d in published.KDB_COLUMNS_MM]
    assert tuple(round(check.limit / check.value) for check in checks) == cells


@pytest.mark.parametrize(
    ("f", "d", "mw", "rounded", "verdict"),
    [
        (2450, 5, 9.49, 2.8, "exempt"),
        (2450, 5, 9.5, 3.1, "evaluation-required"),  # A tie in power rounds up.
        (2450, 5, 10, 3.1, "evaluation-required"),  # The table prints 10 mW, and is approximate.
        (1000, 10.5, 31, 3.1, "evaluation-required"),  # A tie in distance rounds down.
        (1000, 10.51, 31, 2.8, "exempt"),
        (1000, 20, 61, 3.1, "evaluation-required"),  # A tie in the score, 3.05, rounds up.
        (1000, 25, 76, 3.0, "exempt"),  # 3.04 is over 3 until it is rounded.
        (2450, 5, 0.49, 0.0, "exempt"),
    ],
)
def test_kdb_447498_rounding(f, d, mw, rounded, verdict):
    result = point("fcc-kdb-v06", f, d, dbm=dbm(mw))
    assert (check_of(result, "sar-exclusion").rounded, result.verdict) == (rounded, verdict)


@pytest.mark.parametrize(
    ("pack", "f", "cells"),
    [
        *(("ised-issue5", *row) for row in published.ISED_ISSUE5_MW.items()),
        *(("ised-issue6", *row) for row in published.ISED_ISSUE6_MW.items()),
    ],
)
def test_rss_102_tables(pack, f, cells):
    for d, cell in zip(published.ISED_COLUMNS_MM, cells, strict=True):
        at_the_limit = point(pack, f, d, dbm=dbm(cell))
        assert check_of(at_the_limit, "sar-table").limit == cell
        assert at_the_limit.verdict == "exempt"
        assert point(pack, f, d, dbm=dbm(cell) + 1e-6).verdict == "evaluation-required"


@pytest.mark.parametrize(("pack", "expected"), [("ised-issue5", [225] * 3), ("ised-issue6", [194, 257, 257])])
def test_between_columns_issue_5_takes_the_smaller_and_issue_6_interpolates(pack, expected):
    limits = [check_of(point(pack, 1900, d), "sar-table").limit for d in (40, 44.99999, 44.999999)]
    assert limits == pytest.approx(expected)


@pytest.mark.parametrize(("f", "cells"), published.PTH_MW.items())
def test_sar_based_thresholds(f, cells):
    for n, cell in enumerate(cells, 1):
        assert check_of(point("fcc-2021", f, 5 * n), "sar-threshold").limit == as_printed(cell)


def test_threshold_that_a_filing_prints_below_100_mhz():
    # The filing rounds 474.3 mW to 474 mW on the way.
    limit = check_of(point("fcc-kdb-v06", 27.145, 5), "sar-exclusion-low").limit
    assert limit == pytest.approx(371.2, rel=1e-3)
