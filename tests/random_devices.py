"""Hypothesis strategies for devices, spread over every range of every pack."""

from typing import NamedTuple

from hypothesis import strategies as st

from tests import judging
from tests.rules import oracle

USUAL_BANDS_MHZ = [
    (0.125, 0.134),
    (13.553, 13.567),
    (26, 49),
    (88, 108),
    (280, 470),
    (698, 960),
    (902, 928),
    (1427, 2170),
    (2402, 2480),
    (5150, 5895),
    (5925, 7125),
    (57_000, 64_000),
]


def spread(low, high):
    """Five significant digits, evenly on a log scale."""
    return st.integers(0, 10_000).map(lambda n: float(f"{low * (high / low) ** (n / 10_000):.5g}"))


def tenths(low, high):
    return st.integers(low * 10, high * 10).map(lambda n: n / 10)


frequencies = spread(100, 7000) | spread(0.05, 400_000) | st.sampled_from([300, 1500, 2450, 6000])
channels = frequencies.map(lambda f: (f, f))
bands = st.sampled_from(USUAL_BANDS_MHZ) | st.tuples(frequencies, frequencies).map(sorted).map(tuple)
distances = tenths(0, 60) | spread(1, 5000) | st.sampled_from([5, 50, 200, 400])


class Radio(NamedTuple):
    band: tuple[float, float]
    dbm: float
    dbi: float
    duty: float = 100

    def keys(self):
        return {
            "frequency": f"{self.band[0] * 1000:.4f}-{self.band[1] * 1000:.4f} kHz",
            "power": f"{self.dbm:.4f} dBm",
            "gain": f"{self.dbi:.4f} dBi",
            "duty_cycle": f"{self.duty} %",
        }


class Product(NamedTuple):
    radios: list[Radio]
    mm: float
    body: str
    population: str
    spacing_mm: float

    def load(self, packs, **more):
        """`more` adds keys to the first radio, which is named r0."""
        radios = {f"r{n}": radio.keys() for n, radio in enumerate(self.radios)}
        radios["r0"] |= more
        return judging.device(
            radios,
            rules=packs,
            distance=f"{self.mm} mm",
            exposure={"body": self.body, "population": self.population},
            antenna_spacing=f"{self.spacing_mm} mm",
        )

    def source(self, radio, f):
        mw = 10 ** (radio.dbm / 10) * radio.duty / 100
        return oracle.Source(f, self.mm, mw, mw * 10 ** (radio.dbi / 10), self.body, self.population)

    def with_first(self, **changes):
        return self._replace(radios=[self.radios[0]._replace(**changes), *self.radios[1:]])


def radios(spectrum):
    return st.builds(Radio, spectrum, tenths(-15, 40), tenths(-10, 10), st.sampled_from([100, 50, 12.5, 1]))


def products(spectrum, most=3):
    return st.builds(
        Product,
        st.lists(radios(spectrum), min_size=1, max_size=most),
        distances,
        st.sampled_from(["head-body", "head-body", "limb", "limb", "implant"]),
        st.sampled_from(["general", "occupational"]),
        st.sampled_from([0, 20]),
    )
