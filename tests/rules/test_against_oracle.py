"""The packs and the engine together, against an independent calculation."""

import math
from itertools import product

import pytest
from hypothesis import given

from rfcheck.engine.rule import term
from tests import random_devices
from tests.judging import point, results
from tests.rules import oracle

ENDS_MHZ = {
    "fcc-kdb-v06": (0.3, 1.34, 3, 30, 100, 300, 1500, 6000, 100_000),
    "fcc-2021": (0.1, 0.3, 1.34, 3, 30, 300, 1500, 6000, 100_000),
    "ised-issue5": (10, 20, 48, 100, 300, 450, 835, 1900, 2450, 3500, 5800, 6000, 30_000, 150_000, 300_000),
    "eu-1999-519": (10, 400, 2000, 300_000),
}
ENDS_MHZ["ised-issue6"] = ENDS_MHZ["ised-issue5"]
DISTANCES_MM = (0, 4.4, 5.5, 7.4, 12.5, 37, 120, 300, *oracle.around(5, 10, 50, 200, 400))


def assert_agrees(pack, source, result):
    rows = oracle.rules(pack, source)
    expected = {rule: (row.value, row.limit, row.rounded, row.passes, row.term) for rule, row in rows.items()}
    got = {c.rule.id: (c.value, c.limit, c.rounded, c.passes, term(c, False)) for c in result.checks}
    assert got.keys() == expected.keys(), source
    for rule in got:
        assert oracle.same(got[rule], expected[rule]), (rule, source)
    assert result.verdict == oracle.verdict(pack, source), source


def assert_point(pack, f, d, body="head-body", population="general", dbm=-1.0, dbi=3.0):
    source = oracle.Source(f, d, 10 ** (dbm / 10), 10 ** ((dbm + dbi) / 10), body, population)
    assert_agrees(pack, source, point(pack, f, d, dbm=dbm, dbi=dbi, body=body, population=population))


@pytest.mark.parametrize("population", ["general", "occupational"])
@pytest.mark.parametrize("pack", oracle.PACKS)
def test_at_and_beside_every_end_of_a_frequency_range(pack, population):
    for f, d in product(oracle.around(*ENDS_MHZ[pack]), (20, 120, 1e6)):
        assert_point(pack, f, d, population=population)


@pytest.mark.parametrize("pack", oracle.PACKS)
def test_an_implant_at_every_end_of_a_frequency_range(pack):
    for f, d in product(oracle.around(*ENDS_MHZ[pack]), (0, 1e6)):
        assert_point(pack, f, d, body="implant", dbi=-3)


@pytest.mark.parametrize("body", ["head-body", "limb"])
@pytest.mark.parametrize("pack", oracle.PACKS)
def test_at_and_beside_every_end_of_a_distance_range(pack, body):
    for f, d in product((27, 900, 2440, 7000), DISTANCES_MM):
        assert_point(pack, f, d, body)
        assert_point(pack, f, d, body, "occupational", dbm=33, dbi=-1)


@pytest.mark.parametrize("f", [0.5, 27, 2440, 7000, 60_000])
def test_either_side_of_the_near_field(f):
    edge_mm = 299_792.458 / f / (2 * math.pi)
    for d in (edge_mm * (1 - 1e-10), edge_mm * (1 + 1e-10)):
        assert_point("fcc-2021", f, d)


@pytest.mark.parametrize("pack", oracle.PACKS)
@given(made=random_devices.products(random_devices.channels, most=4))
def test_random_devices(pack, made):
    sources = [made.source(radio, radio.band[0]) for radio in made.radios]
    judged = results(made.load([pack]))
    assert len(judged) == len(sources) + (len(sources) > 1)
    for source, result in zip(sources, judged, strict=False):
        assert_agrees(pack, source, result)
    for group in judged[len(sources) :]:
        assert oracle.same([group.total], [oracle.total(pack, sources)])
        assert group.passes == oracle.group_passes(pack, sources, made.spacing_mm)
