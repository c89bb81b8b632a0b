"""The keys that both a row and its radio give. A table is often somebody else's, so the worse counts."""

from collections.abc import Callable
from contextlib import suppress

from rfcheck.errors import invalid
from rfcheck.parse import quantities
from rfcheck.parse.document import Node
from rfcheck.parse.numbers import Refused

Keys = dict[str, Node]
_BADNESS: dict[str, Callable[[str], float]] = {
    "gain": quantities.gain_dbi,
    "tolerance": lambda text: quantities.tolerance(text).above_db,
    "amplifier": quantities.step_db,
    "loss": lambda text: -quantities.step_db(text),
    "duty_cycle": quantities.duty_cycle_percent,
}


def written(radio: Node, key: str) -> float | None:
    """The radio's worst figure, where more is worse. None unless it is written out."""
    with suppress(Refused):
        return max((_BADNESS[key](item.text) for item in radio.items_of(key)), default=None)
    return None


def worse_of(row: Keys, radio: Node) -> tuple[Keys, list[str]]:
    """The keys of the row that count, and a note for each that does not."""
    keys, notes = dict(row), []
    for key in (key for key in _BADNESS if key in row and radio.get(key)):
        own = written(radio, key)
        if key == "gain" and (own is None or "power" not in row or quantities.is_unknown(row[key].text)):
            # Which is worse is found later, as among alternative antennas.
            if row[key].text not in radio.texts_of(key):
                keys[key] = Node([row[key], *radio[key].items], row[key].location)
            else:
                del keys[key]
        elif own is None and radio[key].fields:
            fix = "keep one: list the column under `columns: {ignore: ...}`, or remove the binding"
            raise invalid(f"the table gives the `{key}` too, in place of this", radio[key].key_location, fix)
        elif own is None or own > _BADNESS[key](row[key].text):
            del keys[key]
            notes.append(f"The radio's own `{key}` is worse than the table's, so it counts.")
    return keys, notes
