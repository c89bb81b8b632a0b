"""Where a name stands in all the sources, within limits that keep a check quick."""

from itertools import islice

from rfcheck.source.sources import Files
from rfcheck.values.units import Spot, has_grammar, occurrences, unit_of

MOST_USES = 1000
_MOST_NAMES, _MOST_CHARACTERS = 150, 1_500_000
"""How many names one binding follows, and how much source is parsed for one of them."""


class TooMuch(Exception):
    """A name is not followed at all, since some of its uses would say too little."""


class Index:
    def __init__(self, files: Files) -> None:
        self.files = files
        self._spots: dict[str, list[Spot]] = {}

    def uses(self, name: str) -> list[Spot]:
        if name not in self._spots:
            if len(self._spots) > _MOST_NAMES or not (name.isidentifier() and name.isascii()):
                raise TooMuch
            layers = list(filter(has_grammar, self.files.naming(name)))
            if sum(len(layer.text) for layer in layers) > _MOST_CHARACTERS and len(layers) > 3:
                raise TooMuch
            spots = (spot for layer in layers for spot in occurrences(unit_of(layer), name))
            self._spots[name] = list(islice(spots, MOST_USES + 1))
        if len(self._spots[name]) > MOST_USES:
            raise TooMuch
        return self._spots[name]
