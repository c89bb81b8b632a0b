"""The figures of the packs that decide no limit: the mass of a SAR result, and where a filing changes."""

import pytest

from rfcheck.load.catalogue import built_in

NORTH_AMERICAN = ["fcc-2021", "fcc-kdb-v06", "ised-issue5", "ised-issue6"]


@pytest.mark.parametrize("pack", [*NORTH_AMERICAN, "eu-1999-519"])
@pytest.mark.parametrize("limb", [False, True])
def test_sar_is_averaged_over_10_g_but_for_head_and_trunk_in_north_america(pack, limb):
    masses = {rule.mass({"limb": limb}) for rule in built_in(pack).rules if rule.quantity == "sar"}
    assert masses == {1 if pack in NORTH_AMERICAN and not limb else 10}


@pytest.mark.parametrize("pack", NORTH_AMERICAN)
def test_a_second_module_needs_less_from_20_cm(pack):
    assert {filing.from_mm for filing in built_in(pack).filings} == {0, 200}
