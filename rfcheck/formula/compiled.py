"""The pieces of a formula, and the frequencies and distances at which they jump or bend."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from rfcheck.formula.switch import Switch

_FREQUENCY, _DISTANCE = "v['f_mhz']", "v['d_mm']"


class Compiled(NamedTuple):
    """A checked piece of a formula, as Python source that holds nothing the user wrote."""

    code: str
    is_condition: bool = False
    size: int = 1
    height: int = 1
    names: frozenset[str] = frozenset()
    steps_mhz: frozenset[float] = frozenset()
    steps_mm: frozenset[float] = frozenset()
    switches: frozenset[str] = frozenset()
    provenances: frozenset[str] = frozenset()
    """The provenances of the tables that the piece reads."""
    roundings: frozenset[str] = frozenset()
    """The code of each rounding that depends on the frequency."""


def steps(pairs: Iterable[tuple[Compiled, Compiled]], switch: Callable[[str], Switch]) -> list[Compiled]:
    """The points at which each pair of compared values swaps order, for the searches in MHz and in mm."""
    found = []
    for pair in pairs:
        variable, other = sorted(pair, key=lambda part: not part.names)
        names, difference = variable.names | other.names, f"{variable.code} - {other.code}"
        if variable.code == _FREQUENCY and not other.names:
            found.append(Compiled("", size=0, steps_mhz=frozenset([float(other.code)])))
        elif variable.code == _DISTANCE and not other.names:
            found.append(Compiled("", size=0, steps_mm=frozenset([float(other.code)])))
        elif names == {"d_mm"}:
            found.append(Compiled("", size=0, steps_mm=_crossing_mm(switch(difference))))
        elif "f_mhz" in names:
            found.append(Compiled("", size=0, switches=frozenset([difference])))
    return found


def may_turn(code: str, name: str) -> bool:
    """Whether the code may both rise and fall as the named input rises. False only if it plainly cannot."""
    return code.count(f"v[{name!r}]") > 1 or any(word in code for word in ("pow(", "/ finite(", "table"))


def _crossing_mm(difference: Switch) -> frozenset[float]:
    """The distances at which a function of distance alone changes sign, as `d_cm - 20` does."""
    near, far = 1e-3, 1e7
    if may_turn(difference.code, "d_mm") and (found := difference.steps({}, "d_mm", near, far)) is not None:
        return frozenset(round(mm, 6) for mm in found)
    try:
        positive = difference({"d_mm": near}) > 0
        if (difference({"d_mm": far}) > 0) == positive:
            return frozenset()
        while far - near > far * 1e-12:
            middle = math.sqrt(near * far)
            near, far = (middle, far) if (difference({"d_mm": middle}) > 0) == positive else (near, middle)
    except (ArithmeticError, ValueError):
        return frozenset()
    return frozenset([round(far, 6)])
