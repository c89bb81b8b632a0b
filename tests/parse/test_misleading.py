"""What labs print, what could be misread, and advice that must not lead to a lenient value."""

import re

import pytest

from rfcheck.bindings.setting import number_in
from rfcheck.parse import quantities as q
from rfcheck.parse.numbers import Refused


def refusal(read, text):
    with pytest.raises(Refused) as error:
        read(text)
    return error.value


@pytest.mark.parametrize(
    ("read", "text", "expected"),
    [
        (q.power_dbm, "32.4 dBm (1.738 W)", 32.4005),
        (q.power_dbm, "1.738 W [32.4 dBm]", 32.4005),
        (q.power_dbm, "0.524dBm（0.00113W）", 0.5308),
        (q.power_dbm, "14 dBm / 25 mW", 14),
        (q.power_dbm, "2 W = 33 dBm", 33.0103),
        (q.power_dbm, "1.45E+01 dBm", 14.5),
        (q.gain_dbi, "0 dBd (2.15 dBi)", 2.15),
        (q.duty_cycle_percent, "1/8", 12.5),
        (q.duty_cycle_percent, "1 : 8", 12.5),
        (q.duty_cycle_percent, "1:8.3", 12.0482),
        (q.duty_cycle_percent, "1:1", 100),
        (q.duty_cycle_percent, "12.5 % (1/8)", 12.5),
        (q.farthest_mm, "≤15 mm", 15),
        (q.band, "6.780 MHz", (6.78, 6.78)),
        (q.band, "13.553-13.567 MHz", (13.553, 13.567)),
        (q.band, "27.120 MHz", (27.12, 27.12)),
        (q.band, "433.925MHz", (433.925, 433.925)),
        (q.band, "134.200 kHz", (0.1342, 0.1342)),
    ],
)
def test_what_labs_print(read, text, expected):
    assert read(text) == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("text", "nominal"),
    [
        ("8 ± 1 (9) dBm", 8),
        ("8±1dBm (9dBm)", 8),
        ("8 +/- 1 dBm (9)", 8),
        ("8 +1/-2 (9) dBm", 8),
        ("−8 ± 1 (−7) dBm", -8),
        ("9 ± 1 dBm (10 mW)", 9),
        ("8 (±1) dBm", 8),
        ("8 ± (1) dBm", 8),
        ("8 dBm (+1/-2 dB)", 8),
        ("8 dBm (+/-1 dB)", 8),
    ],
)
def test_a_maximum_or_a_tolerance_in_brackets(text, nominal):
    level = q.power_level(text)
    assert (level.db, level.tolerance.above_db) == pytest.approx((nominal, 1))


@pytest.mark.parametrize(
    ("read", "text", "cause", "fix"),
    [
        (q.power_level, "22.4 dBm (1.738 W)", "disagree by 10 dB", "which is right"),
        (q.power_level, "8 ± 1 (10) dBm", "disagree by 1 dB", "which is right"),
        (q.power_level, "1 (+1) dBm", "not a number", "worst case"),
        (q.power_level, "8 dBm typ.", "typical", "tune-up maximum"),
        (q.power_level, "8 dBm (Typical)", "typical", "tune-up maximum"),
        (q.power_level, "~8 dBm", "typical", "tune-up maximum"),
        (q.gain_dbi, "2 dBi avg", "typical", "guaranteed"),
        (q.power_level, "10 dBm/MHz", "spectral density", "total power"),
        (q.power_level, "20 dBm e.r.p.", "not a number", "`erp`"),
        (q.power_level, "20 dBm (EIRP)", "not a number", "`eirp`"),
        (q.distance_mm, "5 (100) mm", "two numbers", "worst case"),
        (q.duty_cycle_percent, "8:1", "not a share", "percentage"),
        (q.duty_cycle_percent, "1/0", "not a share", "percentage"),
        (q.duty_cycle_percent, "low", "not a number", "`100 %`"),
        (q.field_level, "110 dBuV/m @ 3", "no unit", "`@ 3 m`"),
        (q.field_level, "40 dBm @ 10 m", "not the right unit", "do not just change"),
        (q.field_level, "0.5 uT @ 15 cm", "near a coil", "`h_field`"),
        (q.h_field_a_m, "2 MT", "mega or milli", "`mT`"),
        (q.power_density_w_m2, "0.4", "no unit", "`W/m2` or `mW/cm2`"),
        (q.band, "2.4 GHz ISM", "not a number", "`2402-2480 MHz`"),
        (q.band, "2.4G", "not the right unit", "`2402-2480 MHz`"),
        (q.band, "2.4-2.4835", "no unit", "`2.4-2.4835 GHz`"),
        (q.band, "125", "no unit", "`kHz`"),
    ],
)
def test_refusals(read, text, cause, fix):
    error = refusal(read, text)
    assert cause in error.message
    assert fix in error.fix


@pytest.mark.parametrize(
    ("text", "likely_mhz"),
    [
        ("2.402-2.480 MHz", (2402, 2480)),
        ("2,402MHz ~ 2,480MHz", (2402, 2480)),
        ("2.4-2.4835 MHz", (2400, 2483.5)),
        ("1.850-1.910 MHz", (1850, 1910)),
        ("5.8 MHz", (5800, 5800)),
        ("24.150 MHz", (24150, 24150)),
        ("13.560 kHz", (13.56, 13.56)),
        ("2.412 MHz", (2412, 2412)),
        ("5.180-5.825 MHz", (5180, 5825)),
        ("5.260-5.320 MHz", (5260, 5320)),
        ("5.500 MHz", (5500, 5500)),
        ("5.955-7.115 MHz", (5955, 7115)),
        ("3.300-3.800 MHz", (3300, 3800)),
        ("868.300 kHz", (868.3, 868.3)),
    ],
)
def test_a_frequency_that_looks_too_low_is_offered_both_ways(text, likely_mhz):
    likely, literal = map(q.band, re.findall("`(.+?)`", refusal(q.band, text).fix))
    assert likely == pytest.approx(likely_mhz)
    assert literal == pytest.approx([mhz / 1000 for mhz in likely_mhz])


REAL_MHZ = {
    "amateur": "1.840 1.800-2.000 1.810-1.850 3.573 3.500-3.800 3.600-3.800 5.357 5.3305 5.3515-5.3665 "
    "5.250-5.450 5.4 7.074 7.000-7.300 10.136 14.074 24.915 70.200",
    "marine and air": "2.182 2.1875 2.638 1.605-4.000 4.125 5.505 5.680 6.215 8.291",
    "inductive": "3.155-3.4 3.155-3.400 1.778 6.780 7.400-8.800 8.200 10.200-11.000 13.560 5-30",
    "broadcast and time": "1.530 2.5 2.500 5.000 5.900-6.200 10.000 77.500",
}


@pytest.mark.parametrize("text", " ".join(REAL_MHZ.values()).split())
def test_a_frequency_that_transmitters_use_is_what_it_says(text):
    ends = text.split("-")
    assert q.band(f"{text} MHz") == (float(ends[0]), float(ends[-1]))


@pytest.mark.parametrize(
    ("read", "text", "expected"),
    [
        (q.band, "909.000 kHz", (0.909, 0.909)),
        (q.gain_dbi, "8.15 dBiL", 8.15),
        (q.gain_dbi, "9 dB iC", 9),
        (q.gain_dbi, "6 dBiL / 3.85 dBd", 6),
        (q.power_dbm, "20 dBm 100 mW", 20),
        (q.power_dbm, "20dBm, 0.1W", 20),
        (q.power_dbm, "100mw\n20dbm", 20),
        # 1 µT is 1 / (0.4 π) A/m.
        *((q.h_field_a_m, text, 0.79577) for text in ("1 µT", "1μT", "0.001 mT", "1000 nT", "1e-6 T")),
        *((q.h_field_a_m, text, 0.79577) for text in ("10 mG", "1 microtesla", "0 dBµT", "120 dBpT")),
        *((q.h_field_a_m, text, 0.1) for text in ("100 dBµA/m", "100 dB(µA/m)", "40 dBmA/m", "-20 dBA/m")),
        (q.h_field_a_m, "0.4 A/m rms", 0.4),
        (q.e_field_v_m, "20 dBV/m", 10),
        # 20 log(120 π) is 51.527 dB.
        (lambda text: q.field_level(text).db, "42 dBµA/m @ 10 m", 93.5266),
        (lambda text: q.field_level(text).db, "42 ± 2 dB µA/m at 10m", 93.5266),
    ],
)
def test_other_units(read, text, expected):
    assert read(text) == pytest.approx(expected, abs=1e-4)


def test_an_exponent_counts_only_in_a_format_that_has_them():
    assert number_in("1.45E+01", exponent=True) == 14.5
    assert number_in("1e999", exponent=True) is None
    assert number_in("1e1") is None
