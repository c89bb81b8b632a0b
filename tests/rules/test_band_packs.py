"""The built-in band limits, against a table of the regulations in dBm that is written apart from them."""

import math
from dataclasses import replace
from functools import cache

import pytest

from rfcheck.engine.band_limits import BandSweep
from rfcheck.engine.examples import trials
from rfcheck.load.catalogue import built_in
from rfcheck.model.device import Band, merged_bands
from tests.judging import ble, device, report
from tests.rules.oracle import BAND_PACKS

FCC, ISED, EU = BAND_PACKS
ISM = [(902, 928), (2400, 2483.5), (5725, 5850)]
RADAR = [(5250, 5350), (5470, 5725)]
AP, LINK = {"service": "access-point"}, {"service": "point-to-point"}
LOW, PERIODIC = {"service": "low-power"}, {"service": "periodic"}
INDOOR_AP, STANDARD = AP | {"indoor_only": True}, {"service": "standard-power"}
HYBRID, UWB, SENSOR, RFID = ({"service": name} for name in ("hybrid", "uwb", "radar", "rfid"))
SIX, SIXTY = [(5925, 7125)], [(57_000, 71_000)]
UWB_BANDS = {FCC: (3100, 10_600), ISED: (4750, 10_600), EU: (6000, 8500)}
READERS = [(round(mhz - 0.1, 1), round(mhz + 0.1, 1)) for mhz in (865.7, 866.3, 866.9, 867.5)]


def spans(text, scale=1):
    return [tuple(round(float(end) * scale, 5) for end in span.split("-")) for span in text.split()]


# 47 CFR 15.205(a), less 13.36-13.41 MHz and what paragraph (d) opens above 38.6 GHz.
RESTRICTED = spans("""
    0.090-0.110 0.495-0.505 2.1735-2.1905 4.125-4.128 4.17725-4.17775 4.20725-4.20775 6.215-6.218
    6.26775-6.26825 6.31175-6.31225 8.291-8.294 8.362-8.366 8.37625-8.38675 8.41425-8.41475 12.29-12.293
    12.51975-12.52025 12.57675-12.57725 16.42-16.423 16.69475-16.69525 16.80425-16.80475 25.5-25.67
    37.5-38.25 73-74.6 74.8-75.2 108-121.94 123-138 149.9-150.05 156.52475-156.52525 156.7-156.9
    162.0125-167.17 167.72-173.2 240-285 322-335.4 399.9-410 608-614 960-1240 1300-1427 1435-1626.5
    1645.5-1646.5 1660-1710 1718.8-1722.2 2200-2300 2310-2390 2483.5-2500 2690-2900 3260-3267 3332-3339
    3345.8-3358 3600-4400
""") + spans(
    """
    4.5-5.15 5.35-5.46 7.25-7.75 8.025-8.5 9.0-9.2 9.3-9.5 10.6-12.7 13.25-13.4 14.47-14.5 15.35-16.2
    17.7-21.4 22.01-23.12 23.6-24.0 31.2-31.8 36.43-36.5 38.6-57 71-75 85-92
    """,
    1000,
)


def dbm(mw):
    return 10 * math.log10(mw)


def field(uv_m):
    """The EIRP that gives the field at 3 m in free space."""
    return dbm((uv_m * 1e-6 * 3) ** 2 / 30 * 1000)


def wide(mhz):
    return {"bandwidth": f"{mhz} MHz"}


def reading(metres):
    return {"power": None, "gain": None, "field_strength": f"60 dBuV/m @ {metres} m"}


def read_at(uv_m, metres):
    """The EIRP that labs work out from a field strength."""
    return 2 * dbm(uv_m * metres) - 104.7


def hops(channels, **more):
    return {"service": "hopping", "hopping_channels": channels, **more}


# Packs, bands, what the radio states, and the limits that must come of it.
ROWS = [
    ([FCC], ISM, {}, {"conducted": 30}),
    ([FCC], ISM, {"gain": "9 dBi"}, {"conducted": 27}),
    ([FCC], ISM, AP, {"conducted": 30}),
    ([FCC], ISM[:1], LINK | {"gain": "9 dBi"}, {"conducted": 27}),
    ([FCC], ISM[1:2], LINK | {"gain": "24 dBi"}, {"conducted": 24}),
    ([FCC], ISM[2:], LINK | {"gain": "35 dBi"}, {"conducted": 30}),
    ([FCC], ISM[:1], hops(50, gain="8 dBi"), {"conducted": 28}),
    ([ISED], ISM, {}, {"conducted": 30, "EIRP": dbm(4000)}),
    ([ISED], ISM[:2], LINK, {"conducted": 30, "EIRP": dbm(4000)}),
    ([ISED], ISM[2:], LINK, {"conducted": 30}),
    *(
        row
        for bands, keys, mw in [
            (ISM[:1], {"service": "hopping"}, 250),
            (ISM[:1], hops(25), 250),
            (ISM[:1], hops(25, bandwidth="250 kHz"), 250),
            (ISM[:1], hops(49), 250),
            (ISM[:1], hops(50, bandwidth="125 kHz"), 1000),
            (ISM[1:2], {"service": "hopping"}, 125),
            (ISM[1:2], hops(15), 125),
            (ISM[1:2], hops(74), 125),
            (ISM[1:], hops(75), 1000),
            (ISM[2:], {"service": "hopping"}, 1000),
        ]
        for row in (
            ([FCC], bands, keys, {"conducted": dbm(mw)}),
            ([ISED], bands, keys, {"conducted": dbm(mw), "EIRP": dbm(4000)}),
        )
    ),
    ([FCC], ISM[:2], {"bandwidth": "500 kHz"}, {"conducted": 30}),
    ([FCC, ISED], ISM[:2], {"bandwidth": "499 kHz"}, {"conducted": 30, "EIRP": field(50_000)}),
    ([FCC], ISM[1:2], LINK | {"bandwidth": "125 kHz"}, {"conducted": 30, "EIRP": field(50_000)}),
    ([ISED], RADAR, {"bandwidth": "5 MHz"}, {"conducted": 11 + dbm(5), "EIRP": 17 + dbm(5)}),
    (
        [ISED],
        RADAR,
        {"bandwidth": "19.9 MHz", "power_control": True},
        {"conducted": dbm(250), "EIRP": 17 + dbm(19.9)},
    ),
    ([FCC], ISM[:1], hops(1), {"EIRP": field(50_000)}),
    ([FCC], ISM[:1], hops(24), {"EIRP": field(50_000)}),
    ([FCC], ISM[:1], hops(49, bandwidth="249 kHz"), {"EIRP": field(50_000)}),
    ([FCC], ISM[1:2], hops(14), {"EIRP": field(50_000)}),
    ([FCC, ISED], ISM[2:], hops(74), {"EIRP": field(50_000)}),
    ([FCC, ISED], ISM, LOW, {"EIRP": field(50_000)}),
    ([FCC, ISED], [(5850, 5875)], LOW, {"EIRP": field(50_000)}),
    ([FCC, ISED], [(24_000, 24_250)], LOW, {"EIRP": field(250_000)}),
    ([FCC, ISED], ISM[:1], LOW | {"pulse_duty_cycle": "10 %"}, {"EIRP": field(50_000)}),
    ([FCC, ISED], ISM[1:], LOW | {"pulse_duty_cycle": "50 %"}, {"EIRP": field(100_000)}),
    ([FCC, ISED], ISM[1:], LOW | {"pulse_duty_cycle": "1 %"}, {"EIRP": field(500_000)}),
    ([FCC, ISED], [(901, 902)], LOW, {"EIRP": field(5000)}),
    *(
        ([FCC, ISED], [band], PERIODIC | {"control_only": control}, {"EIRP": field(uv_m)})
        for band, timed_uv_m, control_uv_m in [
            ((40.66, 40.7), 1000, 2250),
            ((70, 130), 500, 1250),
            ((152, 152), 1000, 2500),
            ((141, 141), 750, 1875),
            ((174, 260), 1500, 3750),
            ((365, 365), 3250, 8125),
            ((302, 302), 2200, 5500),
            ((470, 600), 5000, 12_500),
            ((10_000, 10_000), 5000, 12_500),
            ((290_000, 300_000), 5000, 12_500),
        ]
        for control, uv_m in ((False, timed_uv_m), (True, control_uv_m))
    ),
    ([FCC], [(174, 260)], PERIODIC | {"pulse_duty_cycle": "25 %"}, {"EIRP": field(6000)}),
    ([FCC], [(5150, 5250)], {"gain": "7 dBi"}, {"conducted": dbm(250) - 1}),
    ([FCC], [(5150, 5250)], AP | {"gain": "7 dBi"}, {"conducted": 29}),
    ([FCC], [(5150, 5250)], LINK | {"gain": "20 dBi"}, {"conducted": 30}),
    ([FCC], [(5150, 5250)], LINK | {"gain": "26 dBi"}, {"conducted": 27}),
    ([FCC, ISED], RADAR, {}, {"conducted": dbm(250), "EIRP": dbm(500)}),
    ([FCC, ISED], RADAR, {"bandwidth": "10 MHz"}, {"conducted": 21, "EIRP": dbm(500)}),
    ([FCC], RADAR, LINK | {"power_control": True, "gain": "9 dBi"}, {"conducted": dbm(250) - 3}),
    ([ISED], RADAR, {"power_control": True}, {"conducted": dbm(250), "EIRP": 30}),
    ([ISED], [(5150, 5250)], {"bandwidth": "40 MHz"}, {"EIRP": dbm(200)}),
    ([ISED], [(5150, 5250)], {"bandwidth": "10 MHz"}, {"EIRP": 20}),
    ([FCC, ISED], [(5850, 5895)], {}, {"EIRP": 30}),
    ([ISED], [(5850, 5895)], AP, {"EIRP": 30}),
    ([FCC], [(5850, 5895)], AP | {"indoor_only": True}, {"EIRP": 36}),
    ([FCC, ISED], [(5925, 7125)], {}, {"EIRP": 24}),
    ([FCC, ISED], SIX, INDOOR_AP, {"EIRP": 30}),
    # Spectral density: the figure for one megahertz, plus 10 log B.
    ([FCC], [(5150, 5250)], wide(5) | {"gain": "8 dBi"}, {"conducted": 11 + dbm(5) - 2}),
    ([FCC], [(5150, 5250)], wide(0.6), {"conducted": 11}),
    ([FCC], [(5150, 5250)], AP | wide(10), {"conducted": 27}),
    ([FCC], [(5150, 5250)], LINK | wide(10) | {"gain": "25 dBi"}, {"conducted": 25}),
    ([FCC, ISED], [(5850, 5895)], wide(10), {"EIRP": 24}),
    ([ISED], [(5850, 5895)], wide(0.6), {"EIRP": 14}),
    ([FCC], [(5850, 5895)], INDOOR_AP | wide(10), {"EIRP": 30}),
    ([FCC, ISED], SIX, wide(20), {"EIRP": -1 + dbm(20)}),
    ([FCC, ISED], SIX, wide(320), {"EIRP": 24}),
    ([FCC, ISED], SIX, INDOOR_AP | wide(20), {"EIRP": 5 + dbm(20)}),
    *(([FCC, ISED], SIX, keys, {"EIRP": 14}) for keys in (AP, LOW, LOW | wide(160))),
    ([FCC, ISED], SIX, LOW | wide(20), {"EIRP": -5 + dbm(20)}),
    ([EU], ISM[1:2], wide(2), {"EIRP": 10 + dbm(2)}),
    ([EU], ISM[1:2], wide(0.5), {"EIRP": 10}),
    ([EU], ISM[1:2], hops(79) | wide(1), {"EIRP": 20}),
    ([EU], [(5150, 5250)], wide(10), {"EIRP": 20}),
    ([EU], RADAR[:1], wide(10) | {"power_control": True}, {"EIRP": 20}),
    ([EU], RADAR[:1], wide(10), {"EIRP": 17}),
    ([EU], RADAR[1:], wide(10), {"EIRP": dbm(500) - 3}),
    ([EU], [(5945, 6425)], wide(10), {"EIRP": 11}),
    ([EU], [(5945, 6425)], wide(10) | {"indoor_only": True}, {"EIRP": 20}),
    ([EU], [(6000, 6425)], wide(320), {"EIRP": 14}),
    ([FCC, ISED], ISM[2:], AP | wide(0.499), {"conducted": 30, "EIRP": field(50_000)}),
    # The other services.
    ([FCC], ISM, HYBRID | {"gain": "7 dBi"}, {"conducted": 29}),
    ([ISED], ISM, HYBRID, {"conducted": 30, "EIRP": dbm(4000)}),
    *(
        row
        for mhz, limit in ((0.125, 8 + dbm(125 / 3)), (0.001, 8))
        for row in (
            ([FCC], ISM, HYBRID | wide(mhz), {"conducted": limit}),
            ([ISED], ISM, HYBRID | wide(mhz), {"conducted": limit, "EIRP": dbm(4000)}),
        )
    ),
    ([FCC], ISM, RFID, {"conducted": 30}),
    ([FCC], ISM[:1], RFID | {"hopping_channels": 25}, {"conducted": dbm(250)}),
    ([FCC], ISM[:1], RFID | {"hopping_channels": 50} | wide(0.1), {"conducted": 30}),
    ([FCC], ISM[:1], RFID | {"hopping_channels": 10}, {"EIRP": field(50_000)}),
    ([ISED], ISM[:1], RFID | {"hopping_channels": 25}, {"conducted": dbm(250), "EIRP": dbm(4000)}),
    ([ISED], ISM, RFID | wide(0.1), {"conducted": 30, "EIRP": field(50_000)}),
    ([EU], READERS, RFID, {"ERP": dbm(2000)}),
    ([EU], [(866, 866), (865, 865.6)], RFID, {"ERP": dbm(25)}),
    ([EU], [(2446, 2454)], RFID, {"EIRP": dbm(500)}),
    ([FCC], [(5925, 6425), (6525, 6875)], STANDARD, {"EIRP": 36}),
    ([ISED], [(5925, 6875)], STANDARD, {"EIRP": 36}),
    ([FCC, ISED], [(6000, 6000)], STANDARD | wide(10), {"EIRP": 33}),
    ([FCC], [(902, 928), (2435, 2465), (5785, 5815)], SENSOR, {"EIRP": field(500_000)}),
    ([FCC], [(10_500, 10_550), (24_075, 24_175)], SENSOR, {"EIRP": field(2_500_000)}),
    ([FCC], [(2400, 2435), (5815, 5875)], SENSOR, {"EIRP": field(50_000)}),
    ([FCC], [(24_175, 24_250)], SENSOR, {"EIRP": field(250_000)}),
    ([FCC], SIXTY, SENSOR, {"EIRP": 10}),
    ([FCC], SIXTY, {}, {"EIRP": 40, "conducted": dbm(500)}),
    ([FCC], SIXTY, wide(50), {"EIRP": 40, "conducted": dbm(250)}),
    ([FCC], SIXTY, wide(2160), {"EIRP": 40, "conducted": dbm(500)}),
    ([FCC], SIXTY, {"power": None, "eirp": "1 W"}, {"EIRP": 40}),
    ([FCC], SIXTY, {"power": None, "eirp": "1 W", "gain": "0.005 dBi"}, {"EIRP": 40, "conducted": dbm(500)}),
    *(
        ([FCC], SIXTY, LINK | {"gain": f"{dbi} dBi"}, {"EIRP": limit, "conducted": dbm(500)})
        for dbi, limit in ((20, 40), (40, 60), (55, 82))
    ),
    ([FCC], [(88, 108)], LOW, {"EIRP": field(250)}),
    ([FCC], [(13.553, 13.567)], reading(30), {"EIRP": read_at(15_848, 30)}),
    ([FCC], [(13.553, 13.567)], reading(300), {"EIRP": read_at(15_848, 30)}),
    ([FCC], [(13.553, 13.567)], reading(3), {"EIRP": read_at(1_584_800, 3)}),
    ([FCC], [(13.41, 13.553), (13.567, 13.71)], reading(30), {"EIRP": read_at(334, 30)}),
    ([FCC], [(13.11, 13.41), (13.71, 14.01)], reading(30), {"EIRP": read_at(106, 30)}),
    ([FCC], [(663, 757), (776, 798), (897.5, 900.5)], {}, {"ERP": dbm(3000)}),
    ([FCC], [(814, 824)], {}, {"conducted": 50}),
    ([FCC], [(824, 849)], {}, {"ERP": dbm(7000)}),
    ([FCC], [(1695, 1780), (3450, 3550), (3700, 3980)], {}, {"EIRP": 30}),
    ([FCC], [(1850, 1915)], {}, {"EIRP": dbm(2000)}),
    ([FCC], [(1915, 1920)], {}, {"EIRP": dbm(300)}),
    ([FCC], [(2305, 2315)], {}, {"EIRP": dbm(250)}),
    ([FCC], [(2496, 2690)], {}, {"EIRP": dbm(2000), "conducted": dbm(2000)}),
    ([FCC], [(3550, 3700)], {}, {"EIRP": 23}),
    ([EU], [(169.4, 169.475), (869.4, 869.65)], {}, {"ERP": dbm(500)}),
    ([EU], [(433.05, 434.79)], PERIODIC, {"ERP": 10}),
    ([EU], [(863, 868.6), (868.7, 869.2), (869.7, 870)], {}, {"ERP": dbm(25)}),
    ([EU], ISM[1:2], {}, {"EIRP": 20}),
    ([EU], ISM[1:2], LOW, {"EIRP": 10}),
    ([EU], [(5150, 5250)], {}, {"EIRP": dbm(200)}),
    ([EU], RADAR[:1], {}, {"EIRP": dbm(200) - 3}),
    ([EU], RADAR[:1], {"power_control": True}, {"EIRP": dbm(200)}),
    ([EU], RADAR[1:], {}, {"EIRP": 27}),
    ([EU], RADAR[1:], {"power_control": True}, {"EIRP": 30}),
    ([EU], [(5725, 5875)], {}, {"EIRP": dbm(25)}),
    ([EU], [(5945, 6425)], {}, {"EIRP": 14}),
    ([EU], [(5945, 6425)], {"indoor_only": True}, {"EIRP": 23}),
]
UNLICENSED = [*ISM[:2], (5150, 5350), (5470, 5895), (5925, 7125)]
COVERED = {
    FCC: [
        *UNLICENSED,
        *[(663, 757), (776, 798), (814, 849), (897.5, 900.5), (1695, 1780), (1850, 1920)],
        *[(2305, 2315), (2496, 2690), (3450, 3980)],
        *[(88, 108), *SIXTY, *(band for band in RESTRICTED if band != (5350, 5460))],
    ],
    ISED: UNLICENSED,
    EU: [
        *[(169.4, 169.475), (433.05, 434.79), (863, 868.6), (868.7, 869.2), (869.4, 869.65), (869.7, 870)],
        *[(2400, 2483.5), (5150, 5350), (5470, 5875), (5945, 6425)],
    ],
}


@cache
def _radio(keys):
    return device(ble(**dict(keys))).transmitters[0]


def sweep(pack, low, high, **keys):
    radio = _radio(tuple(keys.items()))
    spectrum = radio.frequency._replace(bands=(Band(low, high),))
    return BandSweep(built_in(pack), replace(radio, frequency=spectrum))


def limits(pack, low, high, **keys):
    """The least limit on each quantity."""
    results = [one for one in sweep(pack, low, high, **keys).results(brief=True) if not one.rule.bars]
    results.sort(key=lambda one: -one.limit_dbm)
    return {result.quantity: result.limit_dbm for result in results}


@pytest.mark.parametrize("pack", BAND_PACKS)
def test_edges_are_those_of_the_regulation(pack):
    rows = [band for packs, bands, _, _ in ROWS if pack in packs for band in bands if band[0] < band[1]]
    rows.append(UWB_BANDS[pack])
    rows += {FCC: RESTRICTED, ISED: [], EU: [(865, 868)]}[pack]
    only_probes = {901, 600, 290_000}
    assert set(built_in(pack).steps_mhz) == {edge for band in rows for edge in band} - only_probes
    covered = merged_bands(Band(*band) for band in COVERED[pack])
    edges = [0.01, *(edge for band in covered for edge in band), 400_000]
    assert list(sweep(pack, 0.01, 400_000).uncovered()) == list(zip(edges[::2], edges[1::2], strict=True))


@pytest.mark.parametrize("pack", BAND_PACKS)
def test_limits_are_those_of_the_regulation(pack):
    for packs, bands, keys, expected in ROWS:
        for low, high in bands if pack in packs else ():
            inset = (high - low) * 1e-6
            for band in {(low, high), (low + inset, low + inset), (high - inset, high - inset)}:
                assert limits(pack, *band, **keys) == pytest.approx(expected, abs=1e-6), (band, keys)


@pytest.mark.parametrize("pack", BAND_PACKS)
@pytest.mark.parametrize(
    ("keys", "mhz"),
    [(UWB, 500), (UWB | wide(1000), 1000), (wide(320.1), 320.1), ({"technology": "uwb"}, 500)],
)
def test_ultra_wideband_is_held_to_its_density(pack, keys, mhz):
    for edge in UWB_BANDS[pack]:
        assert limits(pack, edge, edge, **keys)["EIRP"] == pytest.approx(-41.3 + dbm(mhz))


def is_closed(low, high, **keys):
    return any(one.rule.bars for one in sweep(FCC, low, high, **keys).results(brief=True))


def test_restricted_bands_are_closed_from_edge_to_edge():
    for low, high in RESTRICTED:
        assert is_closed(low, low, **PERIODIC)
        assert is_closed(high, high, **PERIODIC)
        assert not is_closed(low, high, service="licensed")


@pytest.mark.parametrize(
    ("keys", "closed", "open_"),
    [
        ({}, "1694.99 2315.01 2495.99 3980.01", "1695 1720 2310-2315 2496 3600-3980"),
        ({}, "5400 5350-5825 5180-5470 2412-2484", "5349.99-5470.01 2400-2483.5"),
        ({"service": "digital"}, "1720 3700", "2440"),
        ({"technology": "cellular"}, "", "2300-2400 3300-4200"),
        (UWB, "2800 10600.01", "3100-10600"),
        (AP, "5850.01 5895", "5850 5895.01"),
        (INDOOR_AP, "", "5850-5895"),
        (STANDARD, "5865 6425.01 6524.99 6875.01 7125", "5924.99 6425 6525 6875 7125.01"),
    ],
)
def test_what_is_closed_depends_on_the_service(keys, closed, open_):
    def closes(text):
        low, _, high = text.partition("-")
        return is_closed(float(low), float(high or low), **keys)

    assert [text for text in f"{closed} {open_}".split() if closes(text)] == closed.split()


@pytest.mark.parametrize(
    ("pack", "keys", "band", "mw"),
    [
        (FCC, SENSOR, (61_000, 61_500), 10_000),
        (FCC, SENSOR, (60_999.9, 61_500), 10),
        (FCC, SENSOR, (61_000, 61_500.1), 10),
        (EU, RFID, (865, 868), 2000),
        (EU, RFID, (865.7, 866.201), 2000),
        (EU, RFID, (865.75, 866.249), 25),
        (EU, RFID, (865, 865.61), 2000),
    ],
)
def test_a_limit_that_depends_on_the_whole_range(pack, keys, band, mw):
    assert min(limits(pack, *band, **keys).values()) == pytest.approx(dbm(mw))


@pytest.mark.parametrize(
    ("low", "high", "said"), [(3549, 3701, True), (3550, 4200, False), (3300, 3700, False)]
)
def test_a_band_that_spans_cbrs_is_told_how_to_leave_it_out(low, high, said):
    assert any("n77" in note.text for one in sweep(FCC, low, high).results() for note in one.notes) is said


@pytest.mark.parametrize("pack", [FCC, ISED])
@pytest.mark.parametrize(("reading", "passes"), [("50 mV/m @ 3 m", True), ("50.01 mV/m @ 3 m", False)])
def test_a_reading_is_held_to_the_field_strength_itself(pack, reading, passes):
    (result,) = sweep(pack, 915, 915, power=None, gain=None, field_strength=reading, **LOW).results()
    assert result.passes is passes


@pytest.mark.parametrize("pack", BAND_PACKS)
def test_every_rule_has_worked_examples_that_agree(pack):
    assert all(rule.examples for rule in built_in(pack).rules)
    assert [trial.faults for trial in trials(built_in(pack)) if trial.faults] == []


def test_nothing_is_marked_better_than_its_source():
    assert {rule.provenance for rule in built_in(ISED).rules} == {"reproduced", "unchecked"}
    checked = [rule.citation for rule in built_in(EU).rules if rule.provenance == "checked"]
    assert checked
    assert all(
        citation.startswith(("Decision", "ERC Recommendation 70-03, Annex 11")) for citation in checked
    )


@pytest.mark.parametrize(
    ("pack", "words", "mhz", "shown", "not_shown"),
    [
        (FCC, "do not overlap", 2440, hops(75), hops(74)),
        (FCC, "at least 500 kHz", 915, {}, {"bandwidth": "500 kHz"}),
        (FCC, "hand-held", 700, {"erp": "3.001 W"}, {"erp": "3 W"}),
        (FCC, "any 5 MHz", 2310, {"eirp": "250.1 mW"}, {"eirp": "250 mW"}),
        (FCC, "any 10 MHz", 3600, {"eirp": "23.001 dBm"}, {"eirp": "22.999 dBm"}),
        (ISED, "No credit", 2440, LINK | {"eirp": "4.001 W"}, LINK | {"eirp": "4 W"}),
        (EU, "in each MHz", 2440, {"eirp": "10.01 mW"}, {"eirp": "10 mW"}),
        (EU, "radar", 5500, {"eirp": "100.3 mW"}, {"eirp": "100.2 mW"}),
    ],
)
def test_a_note_is_shown_where_it_matters(pack, words, mhz, shown, not_shown):
    def says(keys):
        keys = keys | ({"power": None} if keys.keys() & {"eirp", "erp"} else {})
        return any(
            words in note.text for one in sweep(pack, mhz, mhz, **keys).results() for note in one.notes
        )

    assert (says(shown), says(not_shown)) == (True, False)


# The limit is the one that the lab printed. The grant and the exposure exhibits print none, so theirs is
# worked out by hand from the rule. `room` is the limit less the certified figure.
FILINGS = {
    "2ATUT-BBONE-AI, report CTL1906244051-WF02": (FCC, "2402-2480 MHz", 2.191, 1.5, {}, 30, 27.809),
    "2ATUT-BBONE-AI, grant of 0.00549 W": (
        FCC,
        "2402-2480 MHz",
        7.396,
        1.5,
        {"service": "hopping"},
        20.97,
        13.573,
    ),
    "report CTL1906244051-WR03": (EU, "2412-2472 MHz", 15.89, 1.5, {}, 20, 20 - 17.39),
    "report CTL1906244051-WR02": (EU, "2402-2480 MHz", 2.28, 1.5, {}, 20, 20 - 3.78),
    "report CTL1906244051-WR05": (EU, "5745-5825 MHz", 3.01, 1.5, {}, 13.98, 13.98 - 4.51),
    "TV7RB912G-5HPNDM": (FCC, "5785 MHz", 27.4, 35, LINK, 30, 2.6),
    "RI7UC864G": (FCC, "GSM850", 32.13, 3, {}, 38.45, 38.45 - 32.98),
    "IC 2851A-JPZ0129": (ISED, "2402-2480 MHz", 22, 3.15, {}, 30, 8),
}


@pytest.mark.parametrize("name", FILINGS)
def test_a_filing_passes_at_its_power_and_fails_above_the_limit(name):
    pack, frequency, power_dbm, gain_dbi, keys, limit_dbm, room_db = FILINGS[name]

    def judged(rise_db):
        radio = ble(
            frequency=frequency, power=f"{power_dbm + rise_db:.3f} dBm", gain=f"{gain_dbi} dBi", **keys
        )
        return report(device(radio, rules=["fcc-2021", pack], distance="50 m"))

    tightest = max(judged(0).band_limits, key=lambda result: result.share)
    assert tightest.limit_dbm == pytest.approx(limit_dbm, abs=0.005)
    assert [judged(rise_db).status for rise_db in (0, room_db - 0.01)] == ["pass", "pass"]
    assert [finding.id for finding in judged(room_db + 0.01).findings] == ["exceeds-band-limit"]


def test_a_full_channel_rests_on_no_figure_for_narrow_ones():
    assert [one.rule.id for one in sweep(ISED, 5300, 5300).results()] == ["lan-5250", "lan-5250-eirp"]
