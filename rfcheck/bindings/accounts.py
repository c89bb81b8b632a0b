"""Whether a binding takes a value from a place."""

from rfcheck.bindings.setting import wildcard
from rfcheck.errors import Location
from rfcheck.model.device import Binding, Known
from rfcheck.settings.suspects import carrying
from rfcheck.source.statements import CALL, DEFINE, Placed, is_name
from rfcheck.tree.text import line_starts


def reads(binding: Binding, placed: Placed) -> bool:
    """A setting that the binding cannot compute is not read, since a change to it would show nowhere."""
    item, path = placed.item, placed.source.file.path
    if any(lies_at(placed, place) for place in binding.uncomputed):
        return False
    if item.kind == DEFINE and path in binding.files and wildcard(binding.symbols or ("",))(item.name):
        return True
    places = (place for seen in binding.settings for place in (seen.location, *seen.via))
    return any(lies_at(placed, place) for place in places) or _hands_on(binding, placed)


def _hands_on(binding: Binding, placed: Placed) -> bool:
    """Whether a platform only passes a macro that is read to the library that it drives."""
    if placed.item.kind != CALL or not set(binding.covers) - {binding.preset}:
        return False
    given = [placed.item.arguments[n] for n in carrying(*placed) if n < len(placed.item.arguments)]
    is_plain = all(len(argument) == 1 and is_name(argument[0]) for argument in given)
    return is_plain and any(given[-1:] == [(seen.symbol,)] for seen in binding.settings)


def answers_for(binding: Binding, known: Known) -> bool:
    """Whether a binding has had its say on a known setting, be it only to leave it to another env."""
    place = known.location
    if binding.subject == known.subject and place.path in binding.files:
        return True
    own = (at for seen in binding.settings for at in (seen.location, *seen.via))
    return any(at[:2] == place[:2] for at in (*own, *binding.uncomputed))


def lies_at(placed: Placed, place: Location) -> bool:
    item, layer = placed.item, placed.source.file
    if place.path != layer.path or place.line > len(line_starts(layer)):
        return False
    start = line_starts(layer)[place.line - 1] + place.column - 1
    # A reader may point at the quote before a flag, or a regex start at the beginning of the line.
    reach = len(place.excerpt) if layer.text.startswith(place.excerpt, start) else 0
    return item.start < start + max(reach, 2) and start < item.end
