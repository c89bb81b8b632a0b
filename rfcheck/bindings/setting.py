"""The interface of every reader: layers and a query go in, settings and gaps come out."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from fnmatch import translate
from functools import lru_cache
from itertools import islice
from typing import NamedTuple, TypeVar

from rfcheck.errors import InputError, Location, Problem, quoted
from rfcheck.parse.document import Node
from rfcheck.tree.base import Tree
from rfcheck.tree.text import File

T = TypeVar("T")

MAX_SETTINGS = 10_000
_NUMBER = re.compile(r"[-+]?(?:(0[xX][0-9a-fA-F]{1,16})|[0-9]{1,20}(?:\.[0-9]{0,20})?|\.[0-9]{1,20})")
_SCIENTIFIC = re.compile(r"[-+]?(?:[0-9]{1,20}(?:\.[0-9]{0,20})?|\.[0-9]{1,20})[eE][-+]?[0-9]{1,3}")


class Query(NamedTuple):
    names: tuple[str, ...]
    """What to look for. In a name, `*` is a wildcard."""
    tree: Tree
    declared_at: Location
    options: dict[str, str]
    """The keys that only some readers take, such as `env`."""
    keys: Node
    """All the keys of the lookup, some of which say what power a number or a name stands for."""
    guard: bool = False
    """Whether this is for `require`, where a switch is just `y` or `n`."""

    @property
    def sections(self) -> tuple[str, ...]:
        """The sections of an ESPHome file that bear on these names. For any other file it is empty."""
        if "includes" not in self.options:
            return ()
        own = [re.split(r"[.[]", name)[0] for name in self.names]
        shared = (self.options["includes"], self.options.get("substitutions", ""), "defaults")
        return (*own, *shared) if all(name.isidentifier() for name in own) else ()

    @property
    def is_switch(self) -> bool:
        """Whether all that matters is how the name is set, since its value is no power."""
        return self.guard or self.keys.get("means") is not None


class Setting(NamedTuple):
    """One candidate for the value."""

    symbol: str
    """What a later layer must set to replace it."""
    text: str
    location: Location
    number: float | None = None
    unit: str = ""
    """The unit, if the text itself implies one."""
    final: bool = True
    """Whether it surely takes effect. If not, it replaces nothing."""
    via: tuple[Location, ...] = ()
    """Other lines that went into it."""
    problem: str = ""
    """Why it cannot be computed, where the text does not show that."""
    level: str = ""
    """The quantity that it stands for, if that needs neither `map` nor `unit`."""
    is_excessive: bool = False
    """Whether its problem is that it asks for more than the SDK takes, so that the maximum is its value."""
    is_certain: bool = True
    """Whether it is surely this radio's setting, and not data or a method that merely has the name."""


class Gap(NamedTuple):
    """A build, radio or entry that goes without the value."""

    symbol: str
    reason: str
    location: Location | None = None
    needs_default: bool = True
    """Whether a binding without a default is refused. If not, such a build is taken not to exist."""
    included: bool = False
    """Whether a file that is not read may set it."""
    of_env: bool = False
    """Whether it lies in one PlatformIO env, which the binding could leave out."""
    undoes: bool = False
    """Whether it also removes what another reader finds, as `#undef` does a build flag."""


Reading = list[Setting | Gap]
Reader = Callable[[Sequence[File], Query], Reading]


def unresolved(
    message: str, location: Location | None, fix: str, *, needs_ceiling: bool = False
) -> InputError:
    return InputError(Problem(message, location, fix, "binding-unresolved", needs_ceiling))


def at_most(found: Iterable[T], query: Query) -> list[T]:
    """All that a reader finds. It is stopped at the limit, so `found` should do its work as it is asked."""
    kept = list(islice(found, MAX_SETTINGS + 1))
    if len(kept) > MAX_SETTINGS:
        raise too_many(query)
    return kept


def too_many(query: Query) -> InputError:
    message = f"{quoted(query.names[0])} has more than {MAX_SETTINGS} values in the files that are read"
    return unresolved(message, query.declared_at, "give a narrower name, or fewer files")


def number_in(text: str, *, exponent: bool = False) -> float | None:
    """The value of a decimal or hexadecimal number. Not every format has exponents: 1e1 may be hex."""
    if exponent and _SCIENTIFIC.fullmatch(text):
        return float(text) if math.isfinite(float(text)) else None
    match = _NUMBER.fullmatch(text)
    return None if not match else float(int(text, 16) if match[1] else text)


def switch_text(node: Node) -> str:
    """A scalar's text, with true and false as `y` and `n`."""
    if isinstance(node.value, bool):
        return "y" if node.value else "n"
    return node.text.strip()


@lru_cache(maxsize=256)
def wildcard(names: tuple[str, ...]) -> Callable[[str], object]:
    """Tells whether a name is one of these."""
    return re.compile("|".join(translate(re.sub(r"[?[]", r"[\g<0>]", name)) for name in names)).match


def overlay(readings: Iterable[Reading]) -> Reading:
    """The readings laid over each other. For each symbol, the last layer that is sure to set it wins."""
    kept: Reading = []
    for reading in readings:
        replaced = {item.symbol for item in reading if isinstance(item, Setting) and item.final}
        kept = [item for item in kept if item.symbol not in replaced]
        inherited = {item.symbol for item in kept if isinstance(item, Setting)}
        kept += [item for item in reading if isinstance(item, Setting) or item.symbol not in inherited]
    return kept
