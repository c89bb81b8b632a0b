"""The worst cases. A share of one rule's limit says nothing beside another's, so each method has its own."""

from collections.abc import Iterable

from rfcheck.model.dossier import Judged
from rfcheck.model.result import EXCEEDS_LIMIT, GroupResult


def gravity(one: Judged) -> tuple[bool, bool, bool]:
    """A key by which greater is worse. It holds no share, so it may be compared between methods."""
    return not one.result.passes, not one.waived, one.result.verdict == EXCEEDS_LIMIT


def by_method(judged: Iterable[Judged]) -> list[list[Judged]]:
    """The results that each rule or sum decides. Failures come first, and exemptions last."""
    found: dict[object, list[Judged]] = {}
    for one in judged:
        result = one.result
        summed = id(result.sum) if isinstance(result, GroupResult) else None
        found.setdefault(result.deciding.rule if result.deciding else summed, []).append(one)

    def weight(alike: list[Judged]) -> tuple[tuple[bool, bool, bool], bool]:
        deciding = alike[0].result.deciding
        return max(map(gravity, alike)), not deciding or deciding.rule.kind == "evaluation"

    return sorted(found.values(), key=weight, reverse=True)


def worst_first(alike: Iterable[Judged]) -> list[Judged]:
    """The results that one method decides, the worst first."""
    return sorted(alike, key=lambda one: (gravity(one), one.result.share or 0), reverse=True)


def worst_modes(alike: Iterable[Judged]) -> list[Judged]:
    """The worst result of each radio or group in each condition, among those that one method decides."""
    found: dict[object, list[Judged]] = {}
    for one in alike:
        found.setdefault((one.result.exposure, one.result.radios), []).append(one)
    return [worst_first(modes)[0] for modes in found.values()]
