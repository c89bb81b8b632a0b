"""A pack's rules across the bands of one transmitter."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from rfcheck.engine import band
from rfcheck.engine.rule import apply, term
from rfcheck.model.device import Band, LabResult
from rfcheck.model.pack import Inputs, Pack
from rfcheck.model.result import COMPLIANT, EVALUATION_REQUIRED, EXCEEDS_LIMIT, EXEMPT, Check

Row = list[Check]
"""Every check at one frequency."""
Choose = Callable[[Row], Check | None]


class Outcome(NamedTuple):
    verdict: str
    deciding: Check | None
    frequency_mhz: float
    carried_by: Choose | None = None
    """For a pass, picks the check that passes each frequency."""


def _rank(check: Check) -> float:
    """Orders checks by the figure that decides and, where rounding makes that equal, by the exact one."""
    return check.load + 1e-6 * check.value / check.limit


def _best_exemption(row: Row) -> Check | None:
    return min((check for check in row if check.rule.kind == "exemption"), key=_rank, default=None)


def _worst_lab(row: Row) -> Check | None:
    return max((check for check in row if check.lab and not check.lapsed), key=_rank, default=None)


def _worst_lapsed(row: Row) -> Check | None:
    return max((check for check in row if check.lapsed), key=_rank, default=None)


def _best(row: Row) -> Check | None:
    """Any one rule may pass a radio, but its lab results count as one: the worst of them."""
    options = [check for check in row if not check.lab]
    if len(options) < len(row) and (lab := _worst_lab(row)):
        options.append(lab)
    return min(options, key=_rank, default=None)


def _failed_calculation(row: Row) -> Check | None:
    best = _best(row)
    if best is None or best.passes:
        return None
    return min((c for c in row if c.rule.kind == "evaluation" and not c.lab), key=_rank, default=None)


class Sweep:
    def __init__(
        self, pack: Pack, given: Inputs, bands: Iterable[Band], labs: Sequence[tuple[LabResult, Inputs]] = ()
    ) -> None:
        self._given = given
        self._rules = [rule for rule in pack.rules if not rule.quantity]
        self._labs = [(r, lab, more) for lab, more in labs for r in pack.rules if r.quantity == lab.quantity]
        self._rows: dict[float, Row] = {}
        self._pieces = band.pieces_of(bands, pack, [given, *(given | more for _, more in labs)])

    def _row(self, f_mhz: float) -> Row:
        row = self._rows.get(f_mhz)
        if row is None:
            inputs = {**self._given, "f_mhz": f_mhz}
            checks = [apply(rule, inputs) for rule in self._rules]
            if self._labs:
                checks += [apply(rule, inputs | more, lab) for rule, lab, more in self._labs]
            row = self._rows[f_mhz] = list(filter(None, checks))
        return row

    def _worst(self, choose: Choose, without: float) -> tuple[Check | None, float]:
        """The chosen check where it is worst. `without` is the score of a frequency that has none."""

        def score(f_mhz: float) -> float:
            check = choose(self._row(f_mhz))
            return without if check is None else _rank(check)

        f_mhz = band.worst(self._pieces, score)
        return choose(self._row(f_mhz)), f_mhz

    def samples(self) -> list[Check]:
        """Every check at one frequency of each piece, which is enough to meet every rule that applies."""
        return [check for piece in self._pieces for check in self._row(piece[len(piece) // 2])]

    def checks(self) -> list[Check]:
        """Each rule, and each lab result under each of its rules, at its own worst frequency."""
        seen = {(check.rule, id(check.lab)) for check in self.samples()}
        wanted = [(rule, None) for rule in self._rules] + [(rule, lab) for rule, lab, _ in self._labs]
        found = []
        for rule, lab in wanted:
            if (rule, id(lab)) in seen:

                def choose(row: Row, rule: object = rule, lab: object = lab) -> Check | None:
                    for check in row:
                        if check.rule is rule and check.lab is lab:
                            return check
                    return None

                found.append(self._worst(choose, -1)[0])
        return list(filter(None, found))

    def outcome(self) -> Outcome:
        if self._labs:
            # A result over its limit also blocks once it has lapsed: more power must not cure it.
            for choose, verdict in ((_worst_lab, EXCEEDS_LIMIT), (_worst_lapsed, EVALUATION_REQUIRED)):
                check, f_mhz = self._worst(choose, -1)
                if check and not check.passes:
                    return Outcome(verdict, check, f_mhz)
        for choose, verdict in ((_best_exemption, EXEMPT), (_best, COMPLIANT)):
            check, f_mhz = self._worst(choose, math.inf)
            if check and check.passes:
                return Outcome(verdict, check, f_mhz, choose)
        calculation, over_at = self._worst(_failed_calculation, -1)
        if calculation:
            return Outcome(EXCEEDS_LIMIT, calculation, over_at)
        return Outcome(EVALUATION_REQUIRED, check, f_mhz)

    def relied_on(self, outcome: Outcome) -> list[Check]:
        """The deciding check and, for a pass, the ones at both ends of every piece of the band."""
        checks = [outcome.deciding]
        if choose := outcome.carried_by:
            checks += [choose(self._row(f_mhz)) for piece in self._pieces for f_mhz in {piece[0], piece[-1]}]
        return list(filter(None, checks))

    def term(self, *, beside_exemptions: bool) -> tuple[Check | None, float]:
        """The smallest term at the frequency where that is greatest. Infinite if some frequency has none."""

        def smallest(f_mhz: float) -> tuple[Check | None, float]:
            row = self._row(f_mhz)
            options: list[tuple[Check, float]] = []
            labs: list[tuple[Check, float]] = []
            for check in row:
                if beside_exemptions or check.rule.kind == "evaluation":
                    share = term(check, beside_exemptions)
                    if share is not None:
                        (labs if check.lab else options).append((check, share))
            # A lapsed result gives no term, yet it still shows that a milder one is not the worst.
            if any(not check.lapsed for check, _ in labs):
                options.append(max(labs, key=_share))
            return min(options, key=_share) if options else (None, math.inf)

        return smallest(band.worst(self._pieces, lambda f_mhz: smallest(f_mhz)[1]))


def _share(option: tuple[Check, float]) -> float:
    return option[1]
