"""Devices loaded from memory and judged in this process, for tests that need many of them."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import cache

import pytest

from rfcheck.bindings.resolve import resolve
from rfcheck.engine.judge import Judge
from rfcheck.load.catalogue import Catalogue, built_in
from rfcheck.load.product import load_product
from rfcheck.model.device import Band
from rfcheck.parse.document import parse
from rfcheck.parse.quantities import power_dbm
from rfcheck.run.device import assess
from rfcheck.source.firmware import read_firmware
from rfcheck.source.index import TreeIndex
from rfcheck.tree.base import Missing, Tree
from tests.project import BLE, declaration

TODAY = date(2026, 6, 15)
OWN_PACK = """\
rfcheck_pack: 1
id: acme
title: In-house limits
rules:
  - id: cap
    title: Power cap
    citation: ACME-1
    kind: exemption
    provenance: checked
    unit: mW
    value: power_mw
    limit: 10
"""


class MemoryTree(Tree):
    root = "/"

    def __init__(self, texts):
        self.texts = texts

    def read(self, path, *, skim=False):
        if path not in self.texts:
            raise Missing
        return self.texts[path].encode()

    def files(self, area):
        return dict.fromkeys(self.texts, "")

    def glob(self, pattern):
        return []


def load(text, pack=OWN_PACK):
    """The device in the text of d.rf.yaml. `pack` is the text of ./acme.yaml."""
    tree = MemoryTree({"d.rf.yaml": text, "acme.yaml": pack})
    return load_product(tree, "d.rf.yaml", Catalogue(tree)).devices[0]


def load_sources(binding, files):
    """The power that a binding without `from` reads in these files."""
    tree = MemoryTree(files)
    index = TreeIndex.of(tree, read_firmware(parse(".", "d.rf.yaml")))
    return resolve(parse(binding, "d.rf.yaml"), power_dbm, 1, tree, index)


def device(*args, pack=OWN_PACK, **kwargs):
    """Takes the arguments of `declaration`."""
    return load(declaration(*args, **kwargs), pack)


def ble(**keys):
    """One radio, 0 dBm into 0 dBi at 2.4 GHz, with keys replaced. None removes a key."""
    return {"ble": {key: value for key, value in (BLE | keys).items() if value is not None}}


def lab(**keys):
    """An entry under `measured`, taken at the settings of `ble()` unless keys say otherwise."""
    return {"exposure": "use", "distance": "5 mm", "power": "0 dBm", "gain": "0 dBi", "report": "R-1"} | keys


def results(subject):
    return list(Judge().results(subject))


def passes(subject):
    return all(result.passes for result in Judge().results(subject, brief=True))


def report(subject):
    return assess(subject, Judge(), TODAY, strict=False)


def findings(*args, **kwargs):
    return report(device(*args, **kwargs)).findings


@cache
def _template(quantity):
    return device(ble(measured=[lab(**{quantity: "1 " + _UNITS[quantity]})]) if quantity else None)


_UNITS = {"sar": "W/kg", "power_density": "W/m2", "e_field": "V/m", "h_field": "A/m"}


def _at(value, number):
    return value._replace(number=number)


def point(pack, f, d, *, dbm=0.0, dbi=0.0, body="head-body", population="general", measured=None):
    """One radio's result at one frequency, made from a template since loading takes ten times longer.

    `measured` is (quantity, result, tested dBm), taken at this distance and gain.
    """
    template = _template(measured and measured[0])
    (radio,), (exposure,) = template.transmitters, template.exposures
    (chain,) = radio.chains
    radio = replace(
        radio,
        frequency=radio.frequency._replace(bands=(Band(f, f),)),
        chains=(chain._replace(level=_at(chain.level, dbm), gain_dbi=_at(chain.gain_dbi, dbi)),),
        measured=tuple(
            one._replace(
                result=_at(one.result, measured[1]),
                power_dbm=_at(one.power_dbm, measured[2]),
                distance_mm=_at(one.distance_mm, d),
                gain_dbi=_at(one.gain_dbi, dbi),
            )
            for one in radio.measured
        ),
    )
    distances = {"ble": _at(exposure.distances_mm["ble"], d)}
    exposure = replace(exposure, distances_mm=distances, body=body, population=population)
    return Judge().source(built_in(pack), exposure, radio)


def check_of(result, rule):
    (found,) = (check for check in result.checks if check.rule.id == rule)
    return found


def as_printed(text):
    """Equal to any number that rounds to the printed one."""
    return pytest.approx(float(text), abs=0.5 * 10.0 ** Decimal(text).as_tuple().exponent)
