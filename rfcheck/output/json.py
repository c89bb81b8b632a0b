"""The report for programs. `schemas/result.schema.json` describes it; its fields last for ever."""

import json
from typing import Any

from rfcheck.errors import Location
from rfcheck.model.band_result import BandGap, BandResult
from rfcheck.model.device import Device, Transmitter
from rfcheck.model.report import Change, DeviceReport, Finding, Headroom, Inventory, ModeHeadroom, Report
from rfcheck.model.result import Check, GroupResult, Power, Result, SourceResult, Summed
from rfcheck.output.text.console import inert

Json = dict[str, Any]


def render(report: Report) -> str:
    return json_text(as_data(report))


def json_text(data: object, indent: int | None = None) -> str:
    return inert(json.dumps(data, allow_nan=False, check_circular=False, indent=indent), "\\u0023") + "\n"


def as_data(report: Report) -> Json:
    return {
        "format": 1,
        "status": report.status,
        "base": report.base,
        "devices": [_device(entry) for entry in report.devices],
        "findings": [_finding(finding) for finding in report.findings],
    }


def inventory_data(found: Inventory) -> Json:
    keys = ("text", "value", "status", "why", "device", "radio")
    return {
        "format": 1,
        "settings": [
            _place(row.location) | {key: getattr(row, key) for key in keys} for row in found.settings
        ],
        "unsearched": [{"path": path, "why": why} for path, why in found.unsearched],
        "findings": [_finding(finding) for finding in found.findings],
    }


def _device(entry: DeviceReport) -> Json:
    device = entry.device
    powers = {one.transmitter: one.power for one in entry.results if isinstance(one, SourceResult)}
    data = {
        "path": entry.path,
        "name": device.name if device else None,
        "variant": entry.variant.name or None,
        "build": entry.variant.build or None,
        "notes": [*entry.variant.notes, *entry.variant.assumed],
        "status": entry.status,
        "radios": [_radio(mode, powers[mode], device) for mode in device.transmitters] if device else [],
        "results": [_result(result, n in entry.waived) for n, result in enumerate(entry.results)],
        "band_limits": [_band_limit(result) for result in entry.band_limits],
        "band_gaps": [
            _whose(gap) | {"from_mhz": low, "to_mhz": high}
            for gap in entry.band_gaps
            for low, high in gap.bands
        ],
        "changes": [_change(change) for change in (entry.comparison.changes if entry.comparison else ())],
    }
    return (
        data if entry.headroom is None else data | {"headroom": [_headroom(room) for room in entry.headroom]}
    )


def _radio(transmitter: Transmitter, power: Power, device: Device) -> Json:
    return {
        "radio": transmitter.radio,
        "mode": transmitter.mode,
        "technology": device.technologies.get(transmitter.radio) or None,
        "basis": transmitter.basis,
        "power_dbm": power.power_dbm,
        "conducted_mw": power.conducted_mw,
        "eirp_mw": power.eirp_mw,
        "erp_mw": power.erp_mw,
        "notes": [*transmitter.assumptions, *transmitter.fallbacks],
    }


def _result(result: Result, waived: bool) -> Json:
    checks = [_check(check) for check in result.checks]
    return {
        "pack": result.pack.id,
        "exposure": result.exposure.name,
        "radios": list(result.radios),
        "mode": result.mode,
        "verdict": result.verdict,
        "waived": waived,
        "checks": [*map(_sum, result.sums), *checks] if isinstance(result, GroupResult) else checks,
        "notes": [*result.pack.notes, *(note.text for note in result.notes)],
    }


def _whose(one: BandResult | BandGap) -> Json:
    return {"pack": one.pack.id, "radio": one.transmitter.radio, "mode": one.transmitter.mode}


def _band_limit(result: BandResult) -> Json:
    return _whose(result) | {
        "rule": result.rule.id,
        "quantity": result.quantity.lower(),
        "frequency_mhz": result.frequency_mhz,
        "value_dbm": result.value_dbm,
        "limit_dbm": result.limit_dbm,
        "passes": result.passes,
        "closed": result.rule.bars,
        "waived": result.waived,
        "citation": result.rule.citation,
        "provenance": result.rule.provenance,
        "notes": [*result.assumptions, *result.pack.notes, *(note.text for note in result.notes)],
    }


def _check(check: Check) -> Json:
    data = {
        "rule": check.rule.id,
        "passes": check.passes,
        "frequency_mhz": check.frequency_mhz,
        "value": check.value,
        "limit": check.limit,
        "unit": check.rule.unit,
        "ratio": check.ratio,
        "citation": check.rule.citation,
        "provenance": check.rule.provenance,
        "notes": [note.text for note in check.notes_among(check.rule.notes)],
    }
    if check.rounded is not None:
        data["rounded"] = check.rounded
    return data | {"report": check.lab.report} if check.lab else data


def _sum(summed: Summed) -> Json:
    return {
        "rule": "sum",
        "passes": summed.passes,
        "frequency_mhz": None,
        "value": summed.total,
        "limit": 1,
        "unit": "",
        "ratio": summed.total,
        "citation": summed.sum.citation,
        "provenance": summed.sum.provenance or None,
        "notes": [],
        "title": summed.sum.title,
        "terms": [
            {
                "radio": term.transmitter.radio,
                "mode": term.transmitter.mode,
                "rule": term.check.rule.id if term.check else None,
                "value": term.share if term.check else None,
            }
            for term in summed.terms
        ],
    }


def _headroom(room: Headroom) -> Json:
    distances = room.min_distance_mm
    return {
        "radio": room.radio,
        "power_db": room.power_db.value,
        "gain_db": room.gain_db.value,
        "min_distance_mm": {name: bound.value for name, bound in distances.items()},
        "modes": [_mode_headroom(mode) for mode in room.modes],
        "set_by": {
            "power_db": room.power_db.set_by or None,
            "gain_db": room.gain_db.set_by or None,
            "min_distance_mm": {name: bound.set_by or None for name, bound in distances.items()},
        },
    }


def _mode_headroom(mode: ModeHeadroom) -> Json:
    return {
        "mode": mode.mode,
        "power_db": mode.power_db.value,
        "gain_db": mode.gain_db.value,
        "greatest_gain_dbi": mode.greatest_gain_dbi,
        "set_by": {"power_db": mode.power_db.set_by or None, "gain_db": mode.gain_db.set_by or None},
    }


def _change(change: Change) -> Json:
    return {
        "radio": change.radio,
        "mode": change.mode,
        "exposure": change.exposure,
        "field": change.field,
        "before": change.before,
        "after": change.after,
        "delta_db": change.delta_db,
        "note": change.note or None,
        **_place(change.location),
    }


def _finding(finding: Finding) -> Json:
    return {
        "id": finding.id,
        "severity": finding.severity,
        "message": finding.message,
        **_place(finding.location),
        "device": finding.device,
        "variants": list(finding.variants),
        "filings": [
            {"regulator": one.regulator, "needs": one.needs, "citation": one.citation}
            for one in finding.filings
        ],
        "before_dbm": finding.setting and finding.setting.before_dbm,
        "after_dbm": finding.setting and finding.setting.after_dbm,
    }


def _place(location: Location | None) -> Json:
    return dict(zip(("path", "line", "column"), location or (None, None, None), strict=False))
