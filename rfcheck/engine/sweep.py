"""A pack's rules across the bands of one transmitter."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from operator import attrgetter, itemgetter
from typing import NamedTuple

from rfcheck.engine import band
from rfcheck.engine.rule import apply, is_true, is_undecided, other_term, term
from rfcheck.model.device import Band, LabResult
from rfcheck.model.pack import Inputs, Need, Pack, Rule
from rfcheck.model.result import COMPLIANT, EVALUATION_REQUIRED, EXCEEDS_LIMIT, EXEMPT, Check
from rfcheck.units import denoise, from_db

Row = list[Check]
"""Every check at one frequency."""
Choose = Callable[[Row], Check | None]


class Outcome(NamedTuple):
    verdict: str
    deciding: Check | None
    frequency_mhz: float
    carried_by: Choose | None = None
    """The function that picks the passing check at each frequency. None for a failure."""


_rank = attrgetter("rank")
_NO_TERM = None, math.inf


def _best_exemption(row: Row) -> Check | None:
    best = None
    for check in row:
        if check.rule.kind == "exemption" and (best is None or check.rank < best.rank):
            best = check
    return best


def _worst_lab(row: Row) -> Check | None:
    return max((check for check in row if check.lab and not check.lapsed), key=_rank, default=None)


def _tightest(row: Row) -> Check | None:
    return max(row, key=_rank, default=None)


def _worst_lapsed(row: Row) -> Check | None:
    return max((check for check in row if check.lapsed), key=_rank, default=None)


def _best(row: Row) -> Check | None:
    """The best check in a row. Any one rule may pass a radio, but of its lab results the worst counts."""
    best, tested = None, False
    for check in row:
        if check.lab:
            tested = True
        elif best is None or check.rank < best.rank:
            best = check
    lab = _worst_lab(row) if tested else None
    return lab if lab and (best is None or lab.rank < best.rank) else best


def _failed_calculation(row: Row) -> Check | None:
    calculations = [check for check in row if check.rule.kind == "evaluation" and not check.lab]
    if calculations and (best := _best(row)) and not best.passes:
        return min(calculations, key=_rank)
    return None


class Sweep:
    def __init__(
        self, pack: Pack, given: Inputs, bands: Iterable[Band], labs: Sequence[LabResult] = ()
    ) -> None:
        self._pack, self._given, self._rules = pack, given, pack.calculations
        self._rows: dict[float, Row] = {}
        self._undecided: dict[Rule, float] = {}
        """The rules that need the unknown gain, each with a frequency at which it does."""
        self._labs: list[tuple[Rule, LabResult, Inputs]] = []
        self.other_sums = pack.calculated_sums
        """The names of the other sums that the rules can add to."""
        givens = [given]
        for lab in labs:
            more = pack.named(lab_inputs(lab))
            self._labs += [
                (rule, lab, more) for rule in pack.rules if rule.takes(lab.quantity, lab.mass_g, given)
            ]
            givens.append(given | more)
        if labs:
            self.other_sums |= {name for rule, _, _ in self._labs for name in rule.other_terms}
        self._pieces = band.pieces_of(cut_at_tested_bands(bands, labs) if labs else bands, pack, givens)
        if "gain_dbi" not in given:
            self._undecided = self._find_undecided()

    def _find_undecided(self) -> dict[Rule, float]:
        rules: list[tuple[Rule, Inputs]] = [(rule, {}) for rule in self._rules]
        rules += [(rule, more | {"tested_band": tested}) for rule, _, more in self._labs for tested in (0, 1)]
        frequencies = [f_mhz for piece in self._pieces for f_mhz in piece]
        return {
            rule: f_mhz
            for rule, more in rules
            for f_mhz in frequencies
            if is_undecided(rule, {**self._given, **more, "f_mhz": f_mhz})
        }

    @property
    def undecided(self) -> tuple[Rule, ...]:
        return tuple(self._undecided)

    def size(self) -> int:
        """The approximate number of checks that the sweep holds so far."""
        return len(self._rows) + sum(map(len, self._rows.values()))

    def _row(self, f_mhz: float) -> Row:
        row = self._rows.get(f_mhz)
        if row is None:
            inputs, row = self._given.copy(), []
            inputs["f_mhz"] = f_mhz
            for rule in self._rules:
                if check := apply(rule, inputs):
                    row.append(check)
            if self._labs:
                row += with_needs(list(self._lab_checks(inputs)), self._pack.needs)
            self._rows[f_mhz] = row
        return row

    def _lab_checks(self, inputs: Inputs) -> Iterator[Check]:
        """The checks of lab results at one frequency.

        A result for another band is judged as untested, and skipped if one of its quantity names this band.
        """
        named = {id(lab): lab.quantity for _, lab, _ in self._labs if names_frequency(lab, inputs["f_mhz"])}
        for rule, lab, more in self._labs:
            tested = lab.frequency is None or id(lab) in named
            judged = tested or lab.quantity not in named.values()
            if judged and (check := apply(rule, inputs | more | {"tested_band": tested}, lab)):
                yield check

    def _worst(self, choose: Choose, without: float) -> tuple[Check | None, float]:
        """The chosen check at its worst frequency. `without` is the score where no check is chosen."""
        found: dict[float, Check | None] = {}

        def score(f_mhz: float) -> float:
            found[f_mhz] = check = choose(self._row(f_mhz))
            return without if check is None else check.rank

        f_mhz = band.worst(self._pieces, score)
        return found[f_mhz], f_mhz

    def samples(self) -> list[Check]:
        """The checks at one frequency of each piece. That is enough to find every rule that applies."""
        checks = []
        for piece in self._pieces:
            checks += self._row(piece[len(piece) // 2])
        return checks

    def checks(self) -> list[Check]:
        """Each rule's check at its worst frequency. A lab result may give two: where it holds, and not."""
        seen = {(check.rule, id(check.lab), bool(check.lapsed)) for check in self.samples()}
        checks = [
            self._own_worst(rule, None, False) for rule in self._rules if (rule, id(None), False) in seen
        ]
        for rule, lab, _ in self._labs:
            for lapsed in (False, True):
                if (rule, id(lab), lapsed) in seen:
                    checks.append(self._own_worst(rule, lab, lapsed))
        return checks

    def _own_worst(self, rule: Rule, lab: LabResult | None, lapsed: bool) -> Check:
        found: dict[float, Check] = {}

        def score(f_mhz: float) -> float:
            for check in self._rows.get(f_mhz) or self._row(f_mhz):
                if check.rule is rule and check.lab is lab and bool(check.lapsed) == lapsed:
                    found[f_mhz] = check
                    return check.rank
            return -1

        return found[band.worst(self._pieces, score)]

    def _outcome_of_requirements(self) -> Outcome:
        """Every requirement that applies must pass. One that needs an unknown gain does not."""
        check, f_mhz = self._worst(_tightest, -1)
        if check and not check.passes:
            return Outcome(EXCEEDS_LIMIT, check, f_mhz)
        if self._undecided:
            return Outcome(EVALUATION_REQUIRED, None, min(self._undecided.values()))
        return Outcome(COMPLIANT, check, f_mhz)

    def outcome(self) -> Outcome:
        if self._pack.holds_requirements:
            return self._outcome_of_requirements()
        if self._labs:
            # A result over its limit also blocks once it has lapsed: more power must not cure it.
            for choose, verdict in ((_worst_lab, EXCEEDS_LIMIT), (_worst_lapsed, EVALUATION_REQUIRED)):
                check, f_mhz = self._worst(choose, -1)
                if check and not check.passes:
                    return Outcome(verdict, check, f_mhz)
            # So a result that cannot be scaled without the gain may block too.
            for rule, f_mhz in self._undecided.items():
                if rule.quantity:
                    return Outcome(EVALUATION_REQUIRED, None, f_mhz)
        for choose, verdict in ((_best_exemption, EXEMPT), (_best, COMPLIANT)):
            check, f_mhz = self._worst(choose, math.inf)
            if check and check.passes:
                return Outcome(verdict, check, f_mhz, choose)
        calculation, over_at = self._worst(_failed_calculation, -1)
        if calculation:
            return Outcome(EXCEEDS_LIMIT, calculation, over_at)
        return Outcome(EVALUATION_REQUIRED, check, f_mhz)

    def relied_on(self, outcome: Outcome) -> list[Check]:
        """The deciding check and, for a pass, the passing checks at both ends of every piece of the band."""
        checks = [outcome.deciding]
        if choose := outcome.carried_by:
            ends: set[float] = set()
            for piece in self._pieces:
                ends.update((piece[0], piece[-1]))
            ends.discard(outcome.frequency_mhz)
            for f_mhz in sorted(ends):
                checks.append(choose(self._rows[f_mhz]))
        return list(filter(None, checks))

    def term(self, *, beside_exemptions: bool) -> tuple[Check | None, float]:
        """The smallest term at the frequency where that is greatest. Infinite if some frequency has none."""

        found: dict[float, tuple[Check | None, float]] = {}

        def score(f_mhz: float) -> float:
            found[f_mhz] = smallest = _smallest_term(self._row(f_mhz), beside_exemptions)
            return smallest[1]

        return found[band.worst(self._pieces, score)]

    def other_term(self, name: str) -> tuple[Check | None, float]:
        """The greatest term that any rule gives to that sum, anywhere in the bands."""
        if name not in self.other_sums:
            return None, 0.0
        found: dict[float, tuple[Check | None, float]] = {}

        def score(f_mhz: float) -> float:
            shares = ((check, other_term(check, name)) for check in self._row(f_mhz))
            found[f_mhz] = max(shares, key=itemgetter(1), default=(None, 0.0))
            return found[f_mhz][1]

        if any(name in rule.other_terms for rule in self._undecided):
            return None, math.inf
        check, share = found[band.worst(self._pieces, score)]
        return check if share < math.inf else None, share


def _smallest_term(row: Row, beside_exemptions: bool) -> tuple[Check | None, float]:
    best: tuple[Check | None, float] = _NO_TERM
    labs: list[tuple[Check, float]] = []
    for check in row:
        if beside_exemptions or check.rule.kind == "evaluation":
            share = term(check, beside_exemptions)
            if share is not None and check.lab:
                labs.append((check, share))
            elif share is not None and share < best[1]:
                best = check, share
    # A lapsed result gives no term, yet it still shows that a milder one is not the worst.
    if labs and any(not check.lapsed for check, _ in labs):
        return min(best, max(labs, key=itemgetter(1)), key=itemgetter(1))
    return best


def lab_inputs(lab: LabResult) -> Inputs:
    """The inputs that a lab result gives, at a frequency that was tested."""
    # Only a coil's result has no gain. It is for that same coil, so the two gains compare as equal.
    same_coil = {} if lab.gain_dbi.known else {"gain_dbi": 0.0, "tested_gain_dbi": 0.0}
    return {
        "result": lab.result.number,
        "tested_power_mw": lab.mean_power_mw,
        "tested_peak_power_mw": denoise(from_db(lab.power_dbm.number)),
        "tested_distance_mm": lab.distance_mm.number,
        "tested_gain_dbi": round(lab.gain_dbi.number, 11),
        "tested_band": True,
        **same_coil,
    }


def names_frequency(lab: LabResult, f_mhz: float) -> bool:
    return lab.frequency is not None and any(low <= f_mhz <= high for low, high in lab.frequency.bands)


def cut_at_tested_bands(bands: Iterable[Band], labs: Iterable[LabResult]) -> Iterator[Band]:
    """The same frequencies, in bands that each lie wholly inside or outside what any result covers."""
    tested = [band for lab in labs if lab.frequency for band in lab.frequency.bands]
    for low, high in bands:
        cuts = {start for start, _ in tested if low < start <= high}
        cuts |= {end for _, end in tested if low <= end < high}
        ends = sorted({low, *cuts, high})
        if not cuts:
            yield Band(low, high)
            continue
        yield from (Band(end, end) for end in ends)
        for start, end in pairwise(ends):
            if (first := math.nextafter(start, end)) <= (last := math.nextafter(end, start)):
                yield Band(first, last)


def with_needs(checks: Sequence[Check], needs: Sequence[Need]) -> Iterator[Check]:
    """The checks at one frequency. A passing check lapses if it needs another quantity that is missing."""
    holding = {check.rule.quantity for check in checks if not check.lapsed}
    for check in checks:
        unmet = (
            need.otherwise
            for need in needs
            if need.quantity == check.rule.quantity
            if need.needs not in holding and is_true(need.when, check.given)
        )
        why = next(unmet, "") if check.passes and not check.lapsed else ""
        yield replace(check, lapsed=why) if why else check
