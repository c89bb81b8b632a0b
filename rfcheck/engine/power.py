"""The physics between a declared figure and the powers that rules compare."""

import math
from dataclasses import replace
from functools import lru_cache

from rfcheck.model.device import Chain, Transmitter, Value
from rfcheck.model.result import Power
from rfcheck.units import DIPOLE_GAIN_DBI, FIELD_TO_EIRP_DB, denoise, from_db, to_db


def number(value: Value | None, absent: float = 0.0) -> float:
    return absent if value is None else value.number


def stated_dbm(transmitter: Transmitter, chain: Chain) -> float:
    """The figure as declared, before tolerance. A field strength is given as its EIRP."""
    if transmitter.stated_as == "field_strength":
        return chain.level.number + 2 * to_db(transmitter.field_distance_mm / 1000) - FIELD_TO_EIRP_DB
    return chain.level.number


def chain_dbm(transmitter: Transmitter, chain: Chain) -> tuple[float, float]:
    """Conducted power and EIRP, with tolerance and amplifier, before duty cycle. NaN where unknown."""
    level = stated_dbm(transmitter, chain) + number(chain.tolerance_db) + number(transmitter.amplifier_db)
    path_db = number(chain.gain_dbi) - number(transmitter.loss_db)
    if not transmitter.radiated:
        return level, level + path_db
    # A radiated figure already holds gain and loss; they serve only to work back to the connector.
    eirp = level + (DIPOLE_GAIN_DBI if transmitter.stated_as == "erp" else 0)
    return eirp - path_db, eirp


@lru_cache(maxsize=8192)
def power_of(transmitter: Transmitter) -> Power:
    conducted, eirps, gain_dbi = [], [], -math.inf
    for chain in transmitter.chains:
        conducted_dbm, eirp_dbm = chain_dbm(transmitter, chain)
        conducted.append(from_db(conducted_dbm))
        eirps.append(from_db(eirp_dbm))
        gain_dbi = max(gain_dbi, number(chain.greatest_gain))
    conducted_mw, eirp_mw = sum(conducted), sum(eirps)
    if transmitter.correlated:
        eirp_mw = sum(map(math.sqrt, eirps)) ** 2
        gain_dbi = max(gain_dbi, to_db(eirp_mw / conducted_mw) + number(transmitter.loss_db))
    duty = number(transmitter.duty_cycle_percent, 100) / 100
    power = Power(
        power_dbm=round(to_db(conducted_mw), 11) + 0.0,
        conducted_mw=denoise(conducted_mw * duty),
        eirp_mw=denoise(eirp_mw * duty),
        erp_mw=denoise(eirp_mw * duty / from_db(DIPOLE_GAIN_DBI)),
        gain_dbi=round(gain_dbi, 11),
    )
    if not transmitter.unknown_gain:
        return power
    if transmitter.radiated:
        return power._replace(power_dbm=None, conducted_mw=None, gain_dbi=None)
    return power._replace(eirp_mw=None, erp_mw=None, gain_dbi=None)


def with_gain_given(transmitter: Transmitter, gain_dbi: float) -> Transmitter:
    """A copy in which an unknown gain has a figure, for asking what would pass."""

    def given(chain: Chain) -> Chain:
        gain = chain.gain_dbi
        if gain is None or gain.known:
            return chain
        return chain._replace(gain_dbi=gain._replace(number=gain_dbi), antennas=())

    if not transmitter.unknown_gain:
        return transmitter
    return replace(transmitter, chains=tuple(map(given, transmitter.chains)))


def tune_up_dbm(transmitter: Transmitter) -> tuple[float, float]:
    """The least and the greatest value that a lab may measure for the declared figure."""
    least_mw = greatest_mw = 0.0
    for chain in transmitter.chains:
        nominal = stated_dbm(transmitter, chain) + number(transmitter.amplifier_db)
        least_mw += from_db(nominal - chain.tolerance_below_db)
        greatest_mw += from_db(nominal + number(chain.tolerance_db))
    return to_db(least_mw) if least_mw else -math.inf, to_db(greatest_mw)
