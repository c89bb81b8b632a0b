"""The product as declared: how people meet it, its powers, and what a lab or a grant says of it."""

from collections.abc import Iterable, Iterator, Sequence

from rfcheck.exhibit import cells
from rfcheck.exhibit.blocks import Alert, Block, Number, Paragraph, introduced, table
from rfcheck.exhibit.typeset import displayed
from rfcheck.findings.advice import listed
from rfcheck.findings.wording import LAB_QUANTITIES
from rfcheck.model.device import Chain, Device, Grant, Transmitter, Value
from rfcheck.model.dossier import Powers, Use
from rfcheck.output.text.results import condition
from rfcheck.units import NOISE, from_db, to_db

_FIGURES = {"eirp": "EIRP", "erp": "ERP", "field_strength": "EIRP"}


def conditions(uses: Iterable[Use]) -> list[Block]:
    rows = (
        {
            "Condition": exposure.name,
            "Distance, body part and population": condition(exposure),
            "Accessory": exposure.accessory,
            "Radios on": ", ".join(exposure.distances_mm),
            "Transmit together": "; ".join(map(" + ".join, groups)) or "none",
        }
        for exposure, groups, _ in uses
    )
    return table("", rows)


def powers(found: Sequence[Powers]) -> Iterator[Block]:
    yield from table("Tune-up power", (row for one in found for row in _tune_up(one)))
    yield from table("Powers that the rules compare", map(_powers, found))
    text = (
        "Every result uses the maximum of the tune-up range. Peak power is conducted, before the duty cycle; "
        "mean power, EIRP and ERP are averaged over it. Feed loss lowers radiated power only."
    )
    if any(len(one.mode.chains) > 1 for one in found):
        text += " The gain of MIMO chains is the one that gives their EIRP from their total power."
    if any(chain.antennas for one in found for chain in one.mode.chains):
        text += " Of alternative antennas, the worst counts."
    if any(not one.derivation for one in found):
        text += " The other rows follow the same steps as those below."
    yield Paragraph(text, "aside")
    for one in found:
        lead = f"Derivation for {one.mode.label}, from {_source(one.mode)}"
        yield from introduced(lead, map(displayed, one.derivation), "equations")


def _source(mode: Transmitter) -> str:
    if mode.stated_as == "chains":
        return "correlated MIMO chains" if mode.correlated else "uncorrelated MIMO chains"
    if mode.stated_as == "field_strength":
        return f"a field strength of {mode.level.text}"
    return f"its {_FIGURES[mode.stated_as]}" if mode.radiated else "conducted power"


def _tune_up(one: Powers) -> Iterator[dict[str, str]]:
    mode, several = one.mode, len(one.tune_up) > 1
    for n, (chain, target_dbm, maximum_dbm) in enumerate(one.tune_up, 1):
        name = str(n) if chain else "all"
        yield {
            **cells.names(mode),
            "Chain": name if several else "",
            "Frequency": str(mode.frequency),
            "Antenna": mode.antenna,
            "Figure": _FIGURES.get(mode.stated_as, "conducted"),
            "Target (dBm)": cells.level(target_dbm),
            "Tolerance (dB)": _tolerance(chain) if chain else "",
            "Amplifier (dB)": cells.level(mode.amplifier_db.number if chain and mode.amplifier_db else None),
            "Maximum (dBm)": cells.level(maximum_dbm),
            "Measured (dBm)": _measured(None if several and chain else mode.measured_power_dbm, maximum_dbm),
        }


def _measured(measured: Value | None, greatest_dbm: float) -> str:
    text = cells.level(measured.number if measured else None)
    return Alert(f"{text}, over") if measured and measured.number > greatest_dbm + NOISE else text


def _tolerance(chain: Chain) -> Number:
    if chain.tolerance_db is None:
        return Number("none")
    above, below = cells.level(chain.tolerance_db.number), cells.level(chain.tolerance_below_db)
    return Number(f"±{above}" if above == below else f"+{above}")


def _powers(one: Powers) -> dict[str, str]:
    mode, power, gain_dbi = one.mode, one.power, one.gain_dbi
    return {
        **cells.names(mode),
        "Peak power (dBm)": cells.level(power.power_dbm),
        "Duty cycle (%)": cells.amount(mode.duty_cycle_percent.number if mode.duty_cycle_percent else 100),
        "Mean power (mW)": cells.amount(power.conducted_mw),
        "Gain (dBi)": Number("unknown") if gain_dbi is None else cells.level(gain_dbi),
        "Gain (linear)": cells.amount(None if gain_dbi is None else from_db(gain_dbi)),
        "Loss (dB)": cells.level(mode.loss_db.number if mode.loss_db else None),
        "EIRP (dBm)": cells.level(power.eirp_mw and to_db(power.eirp_mw)),
        "EIRP (mW)": cells.amount(power.eirp_mw),
        "ERP (mW)": cells.amount(power.erp_mw),
    }


def lab_results(device: Device) -> list[Block]:
    rows = (
        {
            **cells.names(mode),
            "Report": lab.report,
            "Condition": lab.exposure,
            "Quantity": LAB_QUANTITIES[lab.quantity],
            "Result": Number(lab.result.text),
            "Distance": Number(lab.distance_mm.text),
            "Power": Number(lab.power_dbm.text),
            "Duty cycle": _text(lab.duty_cycle_percent),
            "Gain": Number(lab.gain_dbi.text),
            "Frequency": str(lab.frequency or ""),
        }
        for mode in device.transmitters
        for lab in mode.measured
    )
    return table("As the lab reported them; the results below scale them to the tune-up power", rows)


def grants(found: Iterable[Powers]) -> list[Block]:
    rows = (_grant(one, grant) for one in found for grant in one.mode.grants)
    return table("What the existing grant covers", rows)


def _grant(one: Powers, grant: Grant) -> dict[str, str]:
    fields = [key.replace("_", " ") for own, key in one.outside_grant if own == grant]
    return {
        **cells.names(one.mode),
        "Grant": f"{grant.regulator} {grant.id}".strip(),
        "Power": _text(grant.power_dbm),
        "EIRP": _text(grant.eirp_dbm),
        "Gain": _text(grant.gain_dbi),
        "Gain less loss": _text(grant.net_gain_dbi),
        "Antenna": str(grant.antennas or ""),
        "Frequency": str(grant.frequency or ""),
        "Service": str(grant.services or ""),
        "Duty cycle": _text(grant.duty_cycle_percent),
        "Distance": _text(grant.distance_mm),
        "Transmits with": str(grant.partners or ""),
        "As declared": Alert(f"outside: {listed(fields)}") if fields else "inside",
    }


def _text(value: Value | None) -> Number:
    return Number(value.text if value else "")
