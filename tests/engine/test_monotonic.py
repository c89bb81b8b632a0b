"""Nothing that adds exposure may turn a fail into a pass."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import random_devices
from tests.judging import lab, results
from tests.rules.oracle import PACKS

products = random_devices.products(random_devices.bands, most=2)
QUANTITIES = {"sar": "W/kg", "power_density": "W/m2", "e_field": "V/m", "h_field": "mA/m"}


@st.composite
def lab_results(draw, made):
    """Up to two results for the first radio, taken at about its power."""
    radio, entries = made.radios[0], []
    for quantity in draw(st.lists(st.sampled_from(list(QUANTITIES)), max_size=2)):
        tested = {
            quantity: f"{draw(random_devices.spread(0.1, 100))} {QUANTITIES[quantity]}",
            "power": f"{radio.dbm + draw(random_devices.tenths(-3, 1)):.1f} dBm",
        }
        entries.append(lab(**tested, distance=f"{made.mm} mm", gain=f"{radio.dbi} dBi"))
    return entries


def assert_no_better(before, after):
    for old, new in zip(results(before), results(after), strict=True):
        assert old.passes or not new.passes, (old.pack.id, old.label)


@pytest.mark.parametrize("field", ["dbm", "dbi", "duty"])
@given(made=products, data=st.data(), db=random_devices.tenths(0, 4))
def test_more_power_gain_or_duty_cycle(field, made, data, db):
    measured, radio = data.draw(lab_results(made)), made.radios[0]
    more = min(100, radio.duty * 10 ** (db / 10)) if field == "duty" else getattr(radio, field) + db
    raised = made.with_first(**{field: more})
    assert_no_better(made.load(PACKS, measured=measured), raised.load(PACKS, measured=measured))


@given(made=random_devices.products(random_devices.bands), added=random_devices.radios(random_devices.bands))
def test_adding_a_radio(made, added):
    larger = made._replace(radios=[*made.radios, added])
    before, after = results(made.load(PACKS)), results(larger.load(PACKS))
    for pack in PACKS:
        old, new = ([result for result in each if result.pack.id == pack] for each in (before, after))
        assert all(result.passes for result in old) or not all(result.passes for result in new), pack
        if len(made.radios) > 1:
            assert old[-1].passes or not new[-1].passes, pack
