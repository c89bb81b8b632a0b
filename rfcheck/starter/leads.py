"""The macros that `init` offers to bind where no preset reads them."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from rfcheck.bindings.accounts import reads
from rfcheck.errors import Location
from rfcheck.model.device import Binding
from rfcheck.source.excerpts import locate
from rfcheck.source.facts import source_of
from rfcheck.source.patterns import suspect
from rfcheck.source.sources import Sources
from rfcheck.source.statements import DEFINE, Placed

_MOST_LEADS = 6
_LEAD = r"(?i:(?:tx|output|rf|radio|lora)_?(?:power|pwr))"
_NOT_IN_DBM = re.compile(r"(?i)deci|tenth|x10|_10$|index|idx|code|reg|min|step|offset|enable|ctrl|_ch$|_en$")


class Offer(NamedTuple):
    """A number that no preset knows, and whose name suggests a TX power."""

    name: str
    location: Location


def leads(bindings: Sequence[Binding], sources: Sources) -> list[Offer]:
    """Only what could be in dBm, since a lead is offered with that unit."""
    found: list[Offer] = []
    for source in map(source_of, sources.holding(_LEAD)[:200]):
        for item in (item for item in source.items if item.kind == DEFINE and re.search(_LEAD, item.name)):
            value = "".join(item.tokens).strip("()")
            is_plausible = (
                re.fullmatch(r"-?\d\d?", value) and int(value) <= 36 and not _NOT_IN_DBM.search(item.name)
            )
            placed = Placed(item, source)
            is_read = any(reads(binding, placed) for binding in bindings)
            if is_plausible and item.name.isidentifier() and suspect("settings", item.name) and not is_read:
                found.append(Offer(item.name, locate(placed)))
    counts, first = Counter(lead.name for lead in found), {lead.name: lead for lead in reversed(found)}
    return [first[name] for name, _ in counts.most_common(_MOST_LEADS)]
