"""Band limits: every rule that applies anywhere in a radio's bands must pass."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rfcheck.engine import band
from rfcheck.engine.power import power_of, with_gain_given
from rfcheck.engine.rule import apply, is_true
from rfcheck.model.band_result import BandGap, BandResult
from rfcheck.model.device import Band, Device, Transmitter, Value, merged_bands
from rfcheck.model.pack import Inputs, OutOfTable, Pack, Rule
from rfcheck.model.result import Check
from rfcheck.model.service import (
    ASSUMED_SERVICES,
    CELLULAR,
    FACTS,
    REMOTE_BELOW_MHZ,
    REMOTE_MOST_OVER_DB,
    SERVICE_FLAGS,
    SERVICES,
    UNLIKE_THE_ASSUMED,
    service_inputs,
)
from rfcheck.units import decibels, denoise, to_db


def band_inputs(transmitter: Transmitter) -> Inputs:
    """A band limit's inputs, with burst powers. Those that need an unknown gain are left out."""
    power, stated = power_of(replace(transmitter, duty_cycle_percent=None)), transmitter.band_facts
    read_at_mm = transmitter.field_distance_mm if transmitter.stated_as == "field_strength" else 0
    figures = {
        "peak_power_mw": power.conducted_mw,
        "peak_eirp_mw": power.eirp_mw,
        "peak_erp_mw": power.erp_mw,
        "gain_dbi": power.gain_dbi,
        "field_distance_mm": read_at_mm,
        "radiated": transmitter.radiated,
        "bandwidth_stated": "bandwidth" in stated,
        CELLULAR: _text(transmitter, "technology") == CELLULAR,
    }
    return {
        **{name: value for name, value in figures.items() if value is not None},
        **service_inputs(*([service] if (service := _service_of(transmitter)) else ASSUMED_SERVICES)),
        **{fact.input: stated[key].number if key in stated else fact.default for key, fact in FACTS.items()},
    }


def band_results(device: Device) -> Iterator[BandResult]:
    for transmitter in device.transmitters:
        for pack in device.band_packs:
            yield from BandSweep(pack, transmitter).results()


def band_gaps(device: Device) -> Iterator[BandGap]:
    for transmitter in device.transmitters:
        for pack in device.band_packs:
            sweep = BandSweep(pack, transmitter)
            if bands := sweep.uncovered():
                is_licensed = (
                    _service_of(transmitter) == "licensed" or _text(transmitter, "technology") == CELLULAR
                )
                needs_hints = not (is_licensed or sweep.results(brief=True))
                others = _under_other_services(pack, transmitter) if needs_hints else ()
                # A standard's channel plan skips the gaps between the parts of its band.
                has_plan = device.technologies.get(transmitter.radio, "") not in ("", "other")
                is_skipped = has_plan and all(_lies_within(gap, transmitter) for gap in bands)
                needs_radiated = BandSweep(pack, replace(transmitter, stated_as="eirp")).uncovered() != bands
                yield BandGap(pack, transmitter, bands, others, is_licensed or is_skipped, needs_radiated)


def _lies_within(gap: Band, transmitter: Transmitter) -> bool:
    return any(low < gap.low_mhz and gap.high_mhz < high for low, high in transmitter.frequency.bands)


def _service_of(transmitter: Transmitter) -> str:
    """The stated service, or else the technology if that is a service too. Empty if there is neither."""
    technology = _text(transmitter, "technology")
    return _text(transmitter, "service") or (technology if technology in SERVICES else "")


def _text(transmitter: Transmitter, key: str) -> str:
    stated = transmitter.band_facts.get(key)
    return stated.text if stated else ""


def in_service(transmitter: Transmitter, service: str) -> Transmitter:
    stated = Value(0, service, transmitter.location)
    return replace(transmitter, band_facts={**transmitter.band_facts, "service": stated})


def _under_other_services(pack: Pack, transmitter: Transmitter) -> tuple[tuple[str, BandResult], ...]:
    worst = {}
    for service in SERVICES:
        if results := BandSweep(pack, in_service(transmitter, service)).results(brief=True):
            worst[service] = max(results, key=lambda result: result.share or math.inf)
    remote = worst.get("periodic")
    unlikely = remote.rule if remote and not _may_be_a_remote(remote) else None
    return tuple((service, result) for service, result in worst.items() if result.rule is not unlikely)


def _may_be_a_remote(result: BandResult) -> bool:
    over_db = to_db(result.share or math.inf)
    return result.passes or (result.frequency_mhz < REMOTE_BELOW_MHZ and over_db < REMOTE_MOST_OVER_DB)


class BandSweep:
    """One pack across the bands of one transmitter."""

    def __init__(self, pack: Pack, transmitter: Transmitter) -> None:
        self._pack, self._transmitter = pack, transmitter
        self._given = self._assumed = pack.named(band_inputs(transmitter))
        if _service_of(transmitter) not in UNLIKE_THE_ASSUMED:
            self._assumed = self._given | pack.named(service_inputs(*ASSUMED_SERVICES))
        self._with_gain = None
        if transmitter.unknown_gain:
            self._with_gain = pack.named(band_inputs(with_gain_given(transmitter, 0)))
        self._ranges = [
            (low, high, pack.named({"range_from_mhz": low, "range_to_mhz": high}))
            for low, high in sorted(transmitter.frequency.bands, key=lambda one: one.high_mhz - one.low_mhz)
        ]
        pieces = [
            piece
            for low, high, ends in self._ranges
            for piece in band.pieces_of(
                [_inside(Band(low, high))], pack, [self._given | ends, self._assumed | ends]
            )
        ]
        # Most limits are flat, and a tie is better reported where the radio starts than at a row's edge.
        self.pieces = sorted(pieces, key=lambda piece: piece[0])

    def _rules_at(self, f_mhz: float) -> list[tuple[Rule, bool]]:
        """The rules that apply, each with whether it stands in for a rule that the stated service lacks."""
        own = self._inputs(False, f_mhz)
        found = [(rule, False) for rule in self._pack.rules if self._applies(rule, own)]
        if self._assumed != self._given and not any(_services_of(rule) for rule, _ in found):
            assumed = self._inputs(True, f_mhz)
            rules = (rule for rule in self._pack.rules if _services_of(rule) and not rule.bars)
            found += [(rule, True) for rule in rules if self._applies(rule, assumed)]
        return found

    def _applies(self, rule: Rule, inputs: Inputs) -> bool:
        """Whether the rule applies. While the gain is unknown, a rule that may apply counts too."""
        if self._with_gain is None and not rule.bars:
            return apply(rule, inputs) is not None
        if not all(is_true(condition, inputs) for condition in rule.applies):
            return False
        try:
            rule.limit((self._with_gain or {}) | inputs)
        except OutOfTable:
            return False
        return True

    def _inputs(self, stands_in: bool, f_mhz: float) -> Inputs:
        """The inputs at a frequency, with the ends of the narrowest declared range that holds it."""
        ends = next((ends for low, high, ends in self._ranges if low <= f_mhz <= high), {})
        return {**(self._assumed if stands_in else self._given), **ends, "f_mhz": f_mhz}

    def _check(self, rule: Rule, stands_in: bool, f_mhz: float) -> Check | None:
        return None if rule.bars else apply(rule, self._inputs(stands_in, f_mhz))

    def load_at(self, f_mhz: float) -> float:
        """The greatest share of a limit, which is 0 where there is none."""
        checks = (self._check(rule, stands_in, f_mhz) for rule, stands_in in self._rules_at(f_mhz))
        return max((check.load if check else math.inf for check in checks), default=0)

    def results(self, *, brief: bool = False) -> list[BandResult]:
        """A result for each rule that applies. `brief` leaves out the notes and assumptions."""
        reach: dict[tuple[Rule, bool], list[band.Piece]] = {}
        for piece in self.pieces:
            for key in self._rules_at(_middle(piece)):
                reach.setdefault(key, []).append(piece)
        worst: dict[Rule, BandResult] = {}
        for (rule, stands_in), pieces in reach.items():
            result = self._result(rule, stands_in, pieces, brief)
            if rule not in worst or (result.share or math.inf) > (worst[rule].share or math.inf):
                worst[rule] = result
        return [worst[rule] for rule in self._pack.rules if rule in worst]

    def _result(self, rule: Rule, stands_in: bool, pieces: Sequence[band.Piece], brief: bool) -> BandResult:
        def score(f_mhz: float) -> float:
            check = self._check(rule, stands_in, f_mhz)
            return check.rank if check else math.inf

        f_mhz = band.worst(pieces, score)
        check = self._check(rule, stands_in, f_mhz)
        result = BandResult(self._pack, self._transmitter, rule, denoise(f_mhz), check)
        if brief:
            return result
        if rule.bars:
            return self._with_reasons_for_bar(result, self._inputs(stands_in, f_mhz))
        # A note or an assumption may belong to a part of the band that is not the tightest.
        ends = (f for piece in pieces for f in (piece[0], piece[-1]))
        checks = list(filter(None, (apply(rule, self._inputs(stands_in, f)) for f in {f_mhz, *ends})))
        met = {note for one in checks for note in one.notes_among(rule.notes)}
        unstated = [("service", text) for text in self._service_assumed(rule, stands_in)]
        for key, fact in FACTS.items():
            if key not in self._transmitter.band_facts and any(fact.input in f.reads for f in rule.formulas):
                others = ((one, apply(rule, one.given | {fact.input: fact.other})) for one in checks)
                if any(other is None or other.limit != one.limit for one, other in others):
                    unstated.append((key, f"`{key}` is not stated, so {fact.assumed}."))
        return result._replace(
            assumptions=(*(text for _, text in unstated), *_gain_assumed(result)),
            unstated=tuple(unstated),
            notes=tuple(note for note in rule.notes if note in met),
        )

    def _with_reasons_for_bar(self, result: BandResult, inputs: Inputs) -> BandResult:
        rule, stated = result.rule, self._transmitter.band_facts
        assumptions = [*self._service_assumed(rule, False)]
        for key, fact in FACTS.items():
            if key not in stated and not self._applies(rule, inputs | {fact.input: fact.other}):
                assumptions.append(f"`{key}` is not stated, so {fact.assumed}.")
        notes = (one for one in rule.notes if not one.when or is_true(one.when, inputs, if_unknown=False))
        return result._replace(assumptions=tuple(assumptions), notes=tuple(notes))

    def _service_assumed(self, rule: Rule, stands_in: bool) -> Iterator[str]:
        stated = _service_of(self._transmitter)
        assumed = next((name for name in ASSUMED_SERVICES if name in _services_of(rule)), None)
        if not stated and assumed:
            yield f"`service` is not stated, so `{assumed}` is assumed."
        elif stated and stands_in:
            name = assumed or ASSUMED_SERVICES[0]
            yield f"Where `{stated}` has no limit of its own, that of `{name}` counts."

    def uncovered(self) -> tuple[Band, ...]:
        gaps = (piece for piece in self.pieces if not self._rules_at(_middle(piece)))
        return merged_bands(Band(denoise(piece[0]), denoise(piece[-1])) for piece in gaps)


def _gain_assumed(result: BandResult) -> Iterator[str]:
    """The least gain that a pass needs, since a radiated figure alone does not give the conducted power."""
    check, transmitter = result.check, result.transmitter
    if check and check.passes and result.quantity == "conducted" and not transmitter.chains[0].gain_dbi:
        least = decibels(math.ceil(round(to_db(check.load), 9)), "dBi")
        yield f"{result.pack.id} {result.rule.id} passes only if the antenna has {least} or more."


def _services_of(rule: Rule) -> list[str]:
    """The services that the rule's `applies` reads."""
    return [name for name, flag in SERVICE_FLAGS.items() if any(flag in one.reads for one in rule.applies)]


def _inside(whole: Band) -> Band:
    """The band without its end points, so that it does not enter a row that starts where it ends."""
    low, high = whole
    inner = Band(math.nextafter(low, high), math.nextafter(high, low))
    return inner if inner.low_mhz <= inner.high_mhz else whole


def _middle(piece: band.Piece) -> float:
    return (piece[0] + piece[-1]) / 2
