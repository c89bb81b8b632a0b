"""Whether a binding takes a value from a place."""

from collections.abc import Sequence

from rfcheck.bindings.setting import wildcard
from rfcheck.errors import Location
from rfcheck.model.device import Binding, Known
from rfcheck.settings.suspects import carrying
from rfcheck.source.lexer import is_name
from rfcheck.source.statements import CALL, DEFINE, Statement
from rfcheck.tree.text import line_starts


def reads(binding: Binding, statement: Statement) -> bool:
    """A setting that the binding cannot compute is not read, since a change to it would show nowhere."""
    if any(lies_at(statement, place) for place in binding.uncomputed):
        return False
    is_in_its_files = statement.kind == DEFINE and statement.path in binding.files
    if is_in_its_files and wildcard(binding.symbols or ("",))(statement.name):
        return True
    places = (place for seen in binding.settings for place in (seen.location, *seen.via))
    return any(lies_at(statement, place) for place in places) or _hands_on(binding, statement)


def _hands_on(binding: Binding, call: Statement) -> bool:
    """Whether a platform only passes a macro that is read to the library that it drives."""
    if call.kind != CALL or not set(binding.covers) - {binding.preset}:
        return False
    given = [call.arguments[n] for n in carrying(call) if n < len(call.arguments)]
    is_plain = all(len(argument) == 1 and is_name(argument[0]) for argument in given)
    return is_plain and any(given[-1:] == [(seen.symbol,)] for seen in binding.settings)


def unanswered(found: Sequence[Known], bindings: Sequence[Binding]) -> tuple[Known, ...]:
    """The known settings for which none of a device's bindings answers, one for each place."""
    by_place: dict[Location, Known] = {}
    for known in found:
        if not any(_answers_for(binding, known) for binding in bindings):
            by_place.setdefault(known.location, known)
    return tuple(by_place.values())


def _answers_for(binding: Binding, known: Known) -> bool:
    """Whether a binding has had its say on a known setting, be it only to leave it to another env."""
    place = known.location
    if binding.subject == known.subject and place.path in binding.files:
        return True
    own = (at for seen in binding.settings for at in (seen.location, *seen.via))
    return any(at[:2] == place[:2] for at in (*own, *binding.uncomputed))


def lies_at(statement: Statement, place: Location) -> bool:
    file = statement.source.file
    if place.path != file.path or place.line > len(line_starts(file)):
        return False
    start = line_starts(file)[place.line - 1] + place.column - 1
    # A reader may point at the quote before a flag, or a regex start at the beginning of the line.
    reach = len(place.excerpt) if file.text.startswith(place.excerpt, start) else 0
    return statement.start < start + max(reach, 2) and start < statement.end
