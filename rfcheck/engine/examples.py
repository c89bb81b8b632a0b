"""Runs the worked examples that a pack carries."""

import math
from collections.abc import Iterator
from decimal import Decimal

from rfcheck.engine.rule import apply, is_true, term
from rfcheck.engine.sweep import Sweep
from rfcheck.model.band_result import limits_bands
from rfcheck.model.device import Band
from rfcheck.model.pack import Example, Inputs, Pack, Rule
from rfcheck.model.service import ASSUMED_SERVICES, CELLULAR, FACTS, SERVICE_FLAGS, service_inputs
from rfcheck.model.working import Trial
from rfcheck.units import DIPOLE_GAIN_DBI, from_db, within

Figures = dict[str, float | bool | None]


def trials(pack: Pack) -> Iterator[Trial]:
    for rule in (*pack.rules, *pack.group_rules):
        for example in rule.examples:
            complete = _complete_burst if limits_bands(pack) else _complete
            inputs = pack.named(complete(example.given[0]))
            yield Trial(rule.id, example, _faults(example, _rule_figures(rule, inputs)))
    for example in pack.sum.examples:
        yield Trial("sum", example, _faults(example, _sum_figures(pack, example)))


def _complete(given: Inputs) -> Inputs:
    """Fill in what an example leaves out: 1 mW into 0 dBi, and a lab test at the same settings."""
    inputs = {"f_mhz": 2450.0, "d_mm": 5.0, "power_mw": 1.0, "gain_dbi": 0.0, **given}
    eirp_mw = inputs.get("eirp_mw", inputs["power_mw"] * from_db(inputs["gain_dbi"]))
    return {
        **dict.fromkeys(("limb", "implant", "occupational", "result", "antenna_spacing_mm"), 0.0),
        **dict.fromkeys(
            ("peak_power_mw", "tested_power_mw", "greatest_power_mw", "total_power_mw"), inputs["power_mw"]
        ),
        "eirp_mw": eirp_mw,
        "erp_mw": eirp_mw / from_db(DIPOLE_GAIN_DBI),
        "tested_peak_power_mw": inputs.get("tested_power_mw", inputs["power_mw"]),
        "tested_distance_mm": inputs["d_mm"],
        "tested_gain_dbi": inputs["gain_dbi"],
        "tested_band": True,
        **inputs,
    }


def _complete_burst(given: Inputs) -> Inputs:
    """Fill in what a band limit's example leaves out, as for a radio that states nothing."""
    inputs = {"f_mhz": 2450.0, "peak_power_mw": 1.0, "gain_dbi": 0.0, "field_distance_mm": 0.0, **given}
    eirp_mw = inputs.get("peak_eirp_mw", inputs["peak_power_mw"] * from_db(inputs["gain_dbi"]))
    states_service = any(given.get(flag) for flag in SERVICE_FLAGS.values())
    return {
        **service_inputs(*(() if states_service else ASSUMED_SERVICES)),
        **{fact.input: fact.default for fact in FACTS.values()},
        "bandwidth_stated": "bandwidth_mhz" in given,
        "radiated": "peak_eirp_mw" in given,
        CELLULAR: False,
        **dict.fromkeys(("range_from_mhz", "range_to_mhz"), inputs["f_mhz"]),
        "peak_eirp_mw": eirp_mw,
        "peak_erp_mw": eirp_mw / from_db(DIPOLE_GAIN_DBI),
        **inputs,
    }


def _rule_figures(rule: Rule, inputs: Inputs) -> Figures:
    if rule.bars:
        return {"applies": all(is_true(condition, inputs) for condition in rule.applies), "passes": False}
    check = apply(rule, inputs)
    if check is None:
        return {"applies": False, "passes": False}
    return {
        "applies": True,
        "holds": not check.lapsed,
        "passes": check.passes and not check.lapsed,
        "value": check.value,
        "rounded": check.rounded,
        "limit": check.limit,
        "term": term(check, False),
        "term_beside_exemptions": term(check, True),
    }


def _sum_figures(pack: Pack, example: Example) -> Figures:
    radios = map(_complete, example.given)
    sweeps = [Sweep(pack, inputs, [Band(inputs["f_mhz"], inputs["f_mhz"])]) for inputs in radios]
    main = min(sum(sweep.term(beside_exemptions=mixed)[1] for sweep in sweeps) for mixed in (True, False))
    total = max([main, *(sum(sweep.other_term(name)[1] for sweep in sweeps) for name in pack.other_sums)])
    return {"value": total if total < math.inf else None, "limit": 1.0, "passes": within(total, 1)}


def _faults(example: Example, figures: Figures) -> list[str]:
    faults = []
    for name, expected in example.expect.items():
        got = figures.get(name)
        if not _agrees(expected, got):
            faults.append(f"{name} is {_shown(got)}, and the example expects {expected}")
    return faults


def _shown(got: float | bool | None) -> str:
    if got is None:
        return "missing"
    return str(got).lower() if isinstance(got, bool) else f"{got:.8g}"


def _agrees(expected: str, got: float | bool | None) -> bool:
    """Whether a figure is as expected, when it is rounded to the digits that the example gives."""
    if expected in ("true", "false"):
        return got is (expected == "true")
    last_digit = Decimal(1).scaleb(int(Decimal(expected).as_tuple().exponent))
    return got is not None and within(abs(got - float(expected)), float(last_digit) / 2)
