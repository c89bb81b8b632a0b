"""Verdicts for the radios of a device, alone and together."""

from collections import OrderedDict
from collections.abc import Collection, Iterator, Sequence

from rfcheck.engine.group import Member, group_result, total_of, weights_of, worst_term
from rfcheck.engine.source import Emitter, source_result
from rfcheck.model.device import Device, Exposure, Transmitter
from rfcheck.model.pack import Pack
from rfcheck.model.result import GroupResult, Result, SourceResult, Term

_MAX_CHECKS = 200_000
"""The greatest number of checks in the sources that a judge remembers."""
_MAX_MEMBERS = 60_000
_MAX_GROUPS = 32
"""The number of groups to remember. A search asks for the same few groups several times in a row."""


def groups_in(
    device: Device, exposure: Exposure, radios: Collection[str] | None = None
) -> list[tuple[str, ...]]:
    """The device's groups, without the radios that are off in this condition. `radios` selects groups."""
    is_on = exposure.distances_mm.__contains__
    wanted = None if radios is None else set(radios)
    groups: dict[tuple[str, ...], None] = {}
    for whole in device.groups:
        group = tuple(filter(is_on, whole))
        if len(group) > 1 and (wanted is None or not wanted.isdisjoint(group)):
            groups[group] = None
    return list(groups)


class Judge:
    """Judges a device and variations of it, without working out the unchanged radios again."""

    def __init__(self) -> None:
        self._sources = OrderedDict[tuple[object, ...], Emitter]()
        self._size = 0
        self._members: dict[tuple[object, ...], Member] = {}
        self._groups: dict[tuple[object, ...], GroupResult] = {}
        self._heaviest: dict[tuple[Device, str], set[Transmitter]] = {}

    def results(
        self, device: Device, radios: Collection[str] | None = None, *, brief: bool = False
    ) -> Iterator[Result]:
        """Every result, or those that involve one of `radios`. `brief` leaves out what decides nothing."""
        modes = device.transmitters if radios is None else device.modes_of(radios)
        conditions = [(exposure, groups_in(device, exposure, radios)) for exposure in device.exposures]
        for pack in device.packs:
            for exposure, groups in conditions:
                for mode in modes:
                    if mode.radio in exposure.distances_mm:
                        result = self.source(pack, exposure, mode, brief=brief)
                        if not result.is_silent:
                            yield result
                for group in groups if pack.judges_exposure else ():
                    yield self.group(device, pack, exposure, group, brief=brief)

    def source(
        self, pack: Pack, exposure: Exposure, transmitter: Transmitter, *, brief: bool = False
    ) -> SourceResult:
        return source_result(pack, exposure, self._source(pack, exposure, transmitter), brief=brief)

    def group(
        self, device: Device, pack: Pack, exposure: Exposure, radios: tuple[str, ...], *, brief: bool = False
    ) -> GroupResult:
        key = device, pack, exposure, radios, brief
        if key not in self._groups:
            if len(self._groups) >= _MAX_GROUPS:
                self._groups.clear()
            members = self._members_of(device, pack, exposure, radios)
            terms = self._terms(pack, exposure, members)
            self._groups[key] = group_result(device, pack, exposure, members, terms, brief=brief)
        return self._groups[key]

    def heaviest_modes(self, device: Device, radio: str) -> set[Transmitter]:
        """The modes that can stand for the radio in a group. The other modes change no group's verdict."""
        if (device, radio) in self._heaviest:
            return self._heaviest[device, radio]
        modes, found = device.modes(radio), self._heaviest.setdefault((device, radio), set())
        for pack in (one for one in device.packs if one.judges_exposure):
            for exposure in (one for one in device.exposures if radio in one.distances_mm):
                sources = [self._source(pack, exposure, mode) for mode in modes]
                for weights in zip(*(weights_of(source, pack) for source in sources), strict=True):
                    found.add(modes[weights.index(max(weights))])
        return found

    def _members_of(
        self, device: Device, pack: Pack, exposure: Exposure, radios: Sequence[str]
    ) -> list[Member]:
        if len(self._members) >= _MAX_MEMBERS:
            self._members.clear()
        name, body, population, members = exposure.name, exposure.body, exposure.population, []
        for radio in radios:
            modes = device.by_radio[radio]
            key = pack, modes, name, body, population, exposure.distances_mm[radio].number
            if (member := self._members.get(key)) is None:
                member = self._members[key] = Member(
                    pack, [self._source(pack, exposure, mode) for mode in modes]
                )
            members.append(member)
        return members

    def _terms(self, pack: Pack, exposure: Exposure, members: Sequence[Member]) -> tuple[Term, ...]:
        """The term of each radio's worst mode, with or without exemptions: whichever sum is smaller."""
        mixed = tuple([member.term for member in members])
        if not any(member.terms_differ for member in members):
            return mixed
        evaluated = []
        for member in members:
            if member.evaluated_term is None:
                sources = [self._source(pack, exposure, mode) for mode in member.modes]
                member.evaluated_term = worst_term(sources, beside_exemptions=False)
            evaluated.append(member.evaluated_term)
        mixed = tuple([term._replace(beside_exemptions=True) for term in mixed])
        return min(mixed, tuple(evaluated), key=total_of)

    def _source(self, pack: Pack, exposure: Exposure, transmitter: Transmitter) -> Emitter:
        distance_mm = exposure.distances_mm[transmitter.radio].number
        key = pack, transmitter, exposure.name, exposure.body, exposure.population, distance_mm
        if source := self._sources.get(key):
            self._sources.move_to_end(key)  # The longest unused is dropped first.
            return source
        source = Emitter(pack, exposure, transmitter)
        self._size += source.size
        while self._size > _MAX_CHECKS and self._sources:
            self._size -= self._sources.popitem(last=False)[1].size
        self._sources[key] = source
        return source
