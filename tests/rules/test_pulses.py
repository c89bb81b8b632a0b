"""In the EU, the power density in a pulse may reach 1000 times the level."""

import math

import pytest

from rfcheck.engine.rule import apply, term
from rfcheck.load.catalogue import built_in

SPHERE_20_CM_M2 = 4 * math.pi * 0.2**2
FLAGS = dict.fromkeys(("limb", "implant", "occupational", "gain_dbi", "tested_gain_dbi"), 0)


def checks(peak_mw, f=9400, d=200):
    """By rule or quantity, for a mean of 1 mW that was also the tested power."""
    powers = dict.fromkeys(("power_mw", "eirp_mw", "tested_power_mw", "tested_peak_power_mw"), 1)
    tested = {"result": 2, "tested_distance_mm": d, "tested_band": True}
    inputs = FLAGS | powers | tested | {"f_mhz": f, "d_mm": d, "peak_power_mw": peak_mw}
    rules = [rule for rule in built_in("eu-1999-519").rules if not rule.quantity or "pulse" in rule.title]
    return {rule.quantity or rule.id: check for rule in rules if (check := apply(rule, inputs))}


def test_the_pulse_decides_under_a_duty_cycle_of_a_thousandth():
    assert set(checks(1000)) == {"low-power", "power-density"}
    assert set(checks(1000.1)) == {"low-power", "pulse", "power_density", "e_field", "h_field"}


def test_figures():
    found = checks(4000)
    expected = {
        "pulse": (4 / SPHERE_20_CM_M2, 10_000, 1),
        "power_density": (8000, 10_000, 1),
        "e_field": (2 * 4000**0.5, 61 * 1000**0.5, 2),
        "h_field": (2 * 4000**0.5, 0.16 * 1000**0.5, 2),
    }
    for name, (value, limit, power) in expected.items():
        got = found[name].value, found[name].limit, term(found[name], False)
        assert got == pytest.approx((value, limit, (value / limit) ** power)), name


@pytest.mark.parametrize("d", [0, 200])
def test_a_low_mean_does_not_excuse_a_strong_pulse(d):
    most_mw = 2000 * SPHERE_20_CM_M2 * 1000
    assert "low-power" in checks(most_mw * 0.9999, d=d)
    assert "low-power" not in checks(most_mw * 1.0001, d=d)


def test_reach():
    for name in ("pulse", "power_density"):
        assert [name in checks(4000, f) for f in (9.99, 10, 300_000, 300_000.1)] == [False, True, True, False]
    assert "pulse" not in checks(4000, d=199.9)


@pytest.mark.parametrize(("rule", "peak_mw", "factor"), [("power-density", 1, 1), ("pulse", 4000, 1000)])
def test_the_field_shown_beside_a_density_is_a_plane_waves(rule, peak_mw, factor):
    check = checks(peak_mw)[rule]
    [field] = check.rule.equivalents
    volts_per_metre = math.sqrt(376.99 * peak_mw / 1000 / SPHERE_20_CM_M2)
    shown = field.value(check.given), field.limit(check.given)
    assert shown == pytest.approx((volts_per_metre, 61 * math.sqrt(factor)), rel=1e-5)
