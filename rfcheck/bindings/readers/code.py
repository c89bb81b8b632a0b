"""The readers `call` and `assign`, and how any outcome of the evaluator reads as a setting."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache

from rfcheck.bindings.setting import Query, Setting
from rfcheck.bindings.spec import CODE_READERS, Lookup, Spec, preset_specs, sign_of
from rfcheck.errors import Location, quoted
from rfcheck.parse.document import Node
from rfcheck.source.expressions import Expression, Token
from rfcheck.source.index import Index
from rfcheck.source.macros import Macro
from rfcheck.units import figure
from rfcheck.values.evaluate import Evaluator
from rfcheck.values.names import Names
from rfcheck.values.outcomes import Outcome, Outcomes, converted, spelled, unknown
from rfcheck.values.sites import Site, Sites, Target


def settings(lookup: Lookup, spec: Spec, index: Index, query: Query) -> Iterator[Setting]:
    evaluator = evaluator_for(query.keys, index)
    for name in lookup.names:
        for site in _sites(name, lookup, spec, evaluator).every():
            place = site.mention.location
            if site.value is None and not site.problem:
                found = [Setting(name, "", place, level=query.keys["omitted"].text)]
            else:
                found = list(decoded(_outcomes(site, evaluator), name, place, query))
            yield from (setting._replace(is_certain=site.is_certain) for setting in found)


def certain_places(lookup: Lookup, spec: Spec, index: Index) -> Iterator[Location]:
    """The places that surely are the radio's. No value is worked out."""
    evaluator = evaluator_for(lookup.keys, index)
    for name in lookup.names:
        yield from (site.mention.location for site in _sites(name, lookup, spec, evaluator).certain())


def evaluator_for(
    keys: Node, index: Index, macros: Callable[[Token], Sequence[Macro]] | None = None
) -> Evaluator:
    mapped = keys.fields_of("map")
    constants = {name: node.value for name, node in keys.fields_of("constants").items()}
    names = Names(index, lambda name: name in keys.texts_of("call") or name in _calls_of_presets())
    return Evaluator(names, lambda name: name in mapped or _level(keys, name) is not None, constants, macros)


def _sites(name: str, lookup: Lookup, spec: Spec, evaluator: Evaluator) -> Sites:
    def targets(specs: Sequence[Spec]) -> Iterator[Target]:
        lookups = (one for other in specs for one in other.lookups)
        return (_target(name, one) for one in lookups if one.reader == lookup.reader and name in one.names)

    return Sites(_target(name, lookup), evaluator, list(targets([spec])), lambda: targets(preset_specs()))


def _target(name: str, lookup: Lookup) -> Target:
    keys, given = lookup.keys, lookup.keys.text_of("argument", "1")
    argument: int | str = -1 if given == "last" else given
    if given.isdecimal():
        argument = int(given) - 1
    return Target(
        name=name,
        argument=argument if lookup.reader == "call" else None,
        classes=keys.texts_of("on"),
        unsure=sign_of(keys["unsure"]) if keys.get("unsure") else None,
        languages=keys.texts_of("languages"),
        may_be_omitted=keys.get("omitted") is not None,
    )


@cache
def _calls_of_presets() -> set[str]:
    lookups = (lookup for spec in preset_specs() for lookup in spec.lookups if lookup.reader in CODE_READERS)
    return {name for lookup in lookups for name in lookup.keys.texts_of("call")}


def _outcomes(site: Site, evaluator: Evaluator) -> Outcomes:
    if site.value is None:
        return unknown(site.problem)
    if isinstance(site.value, Expression):
        return evaluator.value_of(site.value, site.mention.source.language)
    return evaluator.value(site.value)


def decoded(outcomes: Outcomes, name: str, place: Location, query: Query) -> Iterator[Setting]:
    """Each outcome as a setting that lies at its number, and has come through `place`."""
    for one in converted(outcomes, query.keys.text_of("type")):
        first, *via = dict.fromkeys((*one.places, place))
        text = one.name if one.number is None else figure(one.number, 10)
        setting = Setting(name, text, first, one.number, via=tuple(via), problem=one.problem)
        if not (query.is_switch or one.problem):
            setting = _as_power(one, setting, query.keys)
        if setting.is_excessive:
            yield setting
        elif setting.problem:
            shown = one.mention if one.mention and one.mention[:2] != place[:2] else place
            at = f" at {place}" if shown != place else ""
            problem = f"the value of {quoted(name)}{at} cannot be computed: {setting.problem}"
            yield Setting(name, "", shown, via=(place,) if at else (), problem=problem)
        elif setting.level != "unchanged":
            yield setting


def _as_power(one: Outcome, plain: Setting, keys: Node) -> Setting:
    """`schemas/preset.schema.json` explains the keys."""
    if one.number is None:
        if one.name in keys.fields_of("map") or not one.name.isidentifier():
            return plain
        level = _level(keys, one.name)
        if level := spelled(one.name) if level is None else level:
            return plain._replace(level=level)
        fault = "is not defined in the sources"
        if keys.get("map"):
            fault = "is not in the `map`, and nothing defines it"
        return plain._replace(problem=f"{quoted(one.name)} {fault}")
    number, rises = one.number, float(keys.text_of("scale", "1")) > 0 and not keys.get("map")
    least, most = keys["valid"].plain() if keys.get("valid") else (number, number)
    if keys.text_of("numbers") == "unknown" or (one.is_bound and not (rises and not keys.get("valid"))):
        return plain._replace(problem="the power that this number stands for is not certain")
    if not least <= number <= most:
        problem = f"{figure(number, 6)} is outside what the SDK takes"
        return plain._replace(problem=problem, is_excessive=rises and number > most)
    number = float(next((step.value for step in keys.items_of("steps") if step.value >= number), number))
    return plain._replace(text=figure(number, 10), number=number)


def _level(keys: Node, name: str) -> str | None:
    """The power that one of the SDK's constants stands for. It is empty if the name is one, and says none."""
    for pattern, power in keys.fields_of("levels").items():
        if match := re.fullmatch(pattern, name):
            return spelled(name) if power.text == "spelled" else match.expand(power.text)
    return None
