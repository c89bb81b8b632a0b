"""The arithmetic from a declared figure to the powers that rules compare, step by step."""

import math

from rfcheck.engine.power import chain_dbm, number, power_of, stated_dbm
from rfcheck.model.device import Chain, Transmitter
from rfcheck.model.working import Step, shown
from rfcheck.units import DIPOLE_GAIN_DBI, FIELD_TO_EIRP_DB, from_db


def power_steps(transmitter: Transmitter) -> list[Step]:
    power, chains = power_of(transmitter), transmitter.chains
    steps = []
    for n, chain in enumerate(chains, 1):
        steps += _chain_steps(transmitter, chain, f"chain {n} " if len(chains) > 1 else "")
    levels = [chain_dbm(transmitter, chain) for chain in chains]
    conducted, eirp = ([f"10^({shown(level[n])} / 10)" for level in levels] for n in (0, 1))
    if len(chains) == 1:
        total, adding = eirp[0], ""
    elif transmitter.correlated:
        total, adding = f"({' + '.join(f'sqrt({part})' for part in eirp)})^2", "correlated chains"
    else:
        total, adding = f"({' + '.join(eirp)})", "uncorrelated chains"
    duty = shown(number(transmitter.duty_cycle_percent, 100) / 100)
    if power.power_dbm is not None and power.conducted_mw is not None:
        peak_mw = from_db(power.power_dbm)
        steps += [
            Step("peak_power_mw", "", " + ".join(conducted), peak_mw, "mW"),
            Step("power_mw", "peak × duty cycle", f"{shown(peak_mw)} × {duty}", power.conducted_mw, "mW"),
        ]
    if power.eirp_mw is not None and power.erp_mw is not None:
        steps += [
            Step("eirp_mw", "EIRP × duty cycle", f"{total} × {duty}", power.eirp_mw, "mW", adding),
            Step("erp_mw", "", f"{shown(power.eirp_mw)} / 10^({DIPOLE_GAIN_DBI} / 10)", power.erp_mw, "mW"),
        ]
    return [step for step in steps if not math.isnan(step.result)]


def _chain_steps(transmitter: Transmitter, chain: Chain, prefix: str) -> list[Step]:
    conducted, eirp = chain_dbm(transmitter, chain)
    stated, gain, loss = stated_dbm(transmitter, chain), number(chain.gain_dbi), transmitter.loss_db
    optional = {"tolerance": chain.tolerance_db, "amplifier": transmitter.amplifier_db}
    added = [("+", name, value.number) for name, value in optional.items() if value]

    def total(name: str, first: tuple[str, float], rest: list[tuple[str, str, float]], result: float) -> Step:
        words = first[0] + "".join(f" {sign} {word}" for sign, word, _ in rest)
        numbers = "".join(f" {sign} {shown(db) if db >= 0 else f'({shown(db)})'}" for sign, _, db in rest)
        return Step(prefix + name, words, shown(first[1]) + numbers, round(result, 10), "dBm")

    if not transmitter.radiated:
        path = [("+", "gain", gain), *([("-", "loss", loss.number)] if loss else [])]
        return [
            total("conducted", ("power", stated), added, conducted),
            total("EIRP", ("conducted", conducted), path, eirp),
        ]
    steps = []
    if transmitter.stated_as == "field_strength":
        numbers = f"{shown(chain.level.number)} + 20 × log10({shown(transmitter.field_distance_mm / 1000)})"
        formula = f"dBµV/m + 20 × log10(metres) - {FIELD_TO_EIRP_DB}"
        steps.append(Step("eirp", formula, f"{numbers} - {FIELD_TO_EIRP_DB}", stated, "dBm"))
    if transmitter.stated_as == "erp":
        added.append(("+", "dipole gain", DIPOLE_GAIN_DBI))
    path = [("-", "gain", gain), *([("+", "loss", loss.number)] if loss else [])]
    start = "erp" if transmitter.stated_as == "erp" else "eirp", stated
    return [*steps, total("EIRP", start, added, eirp), total("conducted", ("EIRP", eirp), path, conducted)]
