"""The readers `call` and `assign`."""

import re
from collections.abc import Iterator

from rfcheck.bindings.setting import Setting
from rfcheck.errors import Location, quoted
from rfcheck.source.excerpts import locate
from rfcheck.source.sources import Files, definitions
from rfcheck.source.statements import Placed
from rfcheck.units import figure
from rfcheck.values.evaluate import Evaluator
from rfcheck.values.outcomes import Outcome, Outcomes, converted, unknown
from rfcheck.values.rule import Rule, spelled
from rfcheck.values.sites import Site, sites


def read(rule: Rule, files: Files) -> Iterator[Setting]:
    evaluator = _evaluator(rule, files)
    for site in (_unless_shifted(site, files) for site in sites(rule, files)):
        if site.value or site.problem:
            outcomes = unknown(site.problem) if site.problem else evaluator.value(site.value)
            yield from _settings(rule, site.name, site.location, outcomes)
        else:
            yield Setting(site.name, "", site.location, level=rule.keys["omitted"].text)


def read_macros(rule: Rule, files: Files, found: list[Placed]) -> Iterator[Setting]:
    """Macros and build flags, whose values may name anything else in the sources."""
    evaluator = _evaluator(rule, files)
    for placed in found:
        yield from _settings(rule, placed.item.name, locate(placed), evaluator.defined(placed))


def _unless_shifted(site: Site, files: Files) -> Site:
    """A macro that stands for several arguments moves those after it."""
    names = [name for name in site.before if name.isupper() and name.isascii()]
    for placed in definitions(files, names) if names else ():
        if "," in re.sub(r"\(.*\)|\{.*\}|\".*\"", "", "".join(placed.item.tokens)):
            return site._replace(problem=f"{quoted(placed.item.name)} stands for several arguments")
    return site


def _evaluator(rule: Rule, files: Files) -> Evaluator:
    mapped = rule.keys.fields_of("map")
    return Evaluator(files, lambda name: name in mapped or rule.level(name) is not None, rule.constants)


def _settings(rule: Rule, name: str, place: Location, outcomes: Outcomes) -> Iterator[Setting]:
    for one in converted(outcomes, rule.keys.text_of("type")):
        first, *via = dict.fromkeys((*one.places, place))
        setting = _setting(rule, one, Setting(name, one.name, first, via=tuple(via)))
        if setting.problem:
            setting = Setting(
                name, "", place, problem=f"the value of {quoted(name)} cannot be computed: {setting.problem}"
            )
        if not (one.name and rule.level(one.name) == "unchanged"):
            yield setting


def _setting(rule: Rule, one: Outcome, plain: Setting) -> Setting:
    keys = rule.keys
    if one.name in keys.fields_of("map"):
        return plain
    if one.number is None:
        level = rule.level(one.name)
        level = spelled(one.name) if level is None else level
        return plain._replace(
            level=level, problem="" if level else one.problem or f"nothing defines {quoted(one.name)}"
        )
    number, rises = one.number, float(keys.text_of("scale", "1")) > 0 and not keys.get("map")
    least, most = keys["valid"].plain() if keys.get("valid") else (number, number)
    if keys.text_of("numbers") == "unknown" or (one.is_bound and not (rises and not keys.get("valid"))):
        return plain._replace(problem="what this number stands for is not certain")
    if not least <= number <= most:
        return plain._replace(problem=f"{figure(number, 6)} is outside what the SDK takes")
    steps = [step.value for step in keys.items_of("steps")]
    number = float(next((step for step in steps if step >= number), number))
    return plain._replace(text=figure(number, 10), number=number)
