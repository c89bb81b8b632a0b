"""Who files, and for which product: the facts at the head of an exhibit."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from rfcheck.exhibit.cells import data
from rfcheck.model.device import Device, Exposure
from rfcheck.units import NOISE, length

Pairs = list[tuple[str, str]]

_LABELS = {
    "applicant": "Applicant",
    "address": "Address",
    "manufacturer": "Manufacturer",
    "model": "Model",
    "fcc_id": "FCC ID",
    "ic": "IC",
    "contains": "Contains module",
    "hardware_version": "Hardware version",
    "firmware_version": "Firmware version",
    "report": "Report number",
    "date": "Date",
}
_NOT_STATED = "not stated"


def of_product(device: Device, regulator: str | None = None, commit_date: str = "") -> Pairs:
    return facts(device.identity, device.contains, regulator, commit_date)


def facts(
    declared: Mapping[str, str],
    contains: Iterable[tuple[str, str]],
    regulator: str | None = None,
    commit_date: str = "",
) -> Pairs:
    """The keys under `device`, and the modules' ids. `contains` pairs each id with its regulator.

    For one regulator, the ids of the others are left out, and what a filing needs is named even if missing.
    """
    values, labels, modules = dict(declared), _LABELS, _modules(contains, regulator)
    if regulator is not None:
        own = _terms(regulator)
        labels = _LABELS | own.get("labels", {})
        for other in data("regulators.yaml").values():
            if other["id"] != own.get("id"):
                values.pop(other["id"], None)
        if "applicant" not in values:
            values["applicant"] = values.pop("manufacturer", _NOT_STATED)
        if commit_date:
            values.setdefault("date", f"{commit_date} (that of the commit)")
        if "id" in own and not modules:  # A host may be sold on its modules' ids alone.
            values.setdefault(own["id"], _NOT_STATED)
        values = (
            dict.fromkeys(("model", "hardware_version", "firmware_version", "date"), _NOT_STATED) | values
        )
    pairs: Pairs = []
    for key, label in labels.items():
        if key == "contains":
            pairs += modules
        elif key in values:
            pairs.append((label, values[key]))
    return pairs


def _modules(contains: Iterable[tuple[str, str]], regulator: str | None) -> Pairs:
    """A line of ids for each regulator. An id that names no regulator is always shown."""
    ids: dict[str, list[str]] = {}
    for whose, number in dict.fromkeys(contains):
        if not whose or regulator is None or whose.casefold() == regulator.casefold():
            plain = f"{_LABELS['contains']} ({whose})" if whose else _LABELS["contains"]
            ids.setdefault(_terms(whose).get("contains", plain), []).append(number)
    return [(label, ", ".join(numbers)) for label, numbers in ids.items()]


def _terms(regulator: str) -> Any:
    return data("regulators.yaml").get(regulator.upper(), {})


def category(device: Device, regulator: str) -> Iterator[tuple[str, str]]:
    """Mobile or portable, if the regulator has such words. The nearest antenna of a condition decides."""
    words = _terms(regulator).get("category")
    if not words:
        return
    edge = length(words["from_mm"])

    def name(exposure: Exposure) -> str:
        if exposure.body == "implant":
            return "Implant"
        if any(value.number < words["from_mm"] - NOISE for value in exposure.distances_mm.values()):
            return f"{words['nearer']}, used nearer than {edge} to people"
        return f"{words['further']}, used {edge} or more from people"

    alike: dict[str, list[str]] = {}
    for exposure in device.exposures:
        alike.setdefault(name(exposure), []).append(exposure.name)
    texts = (f"{text} ({', '.join(names)})" if len(alike) > 1 else text for text, names in alike.items())
    yield "Device category", "; ".join(texts)
