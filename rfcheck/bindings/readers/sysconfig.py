"""TI SysConfig scripts: lines such as `radio.txPower = "5";`.

The option `when` names a switch. An object that turns it on must set the property, and one that turns
it off does not count. One that does neither counts, since a stack's own script may turn it on.

The option `for_each_in` names a list of PHYs, such as `radio.prop8 = ["a"]`. Each must set the property.
"""

import re
from collections.abc import Iterator, Sequence

from rfcheck.bindings.setting import Gap, Query, Reading, Setting, number_in, overlay, wildcard
from rfcheck.errors import quoted
from rfcheck.source.facts import source_of
from rfcheck.tree.text import File

_ASSIGNMENT = re.compile(r"(?<![\w$.\[\]])([\w$.\[\]]++)\s*+=(?!=)(\s*\[[^]]*\];?|[^;\n]*;?)")


def read(layers: Sequence[File], query: Query) -> Reading:
    reading = overlay(list(_settings(layer, query.names)) for layer in layers)
    if "for_each_in" in query.options:
        lists = (one for layer in layers for one in _settings(layer, (query.options["for_each_in"],)))
        return [gap for listed in lists for gap in _unset(listed, reading)]
    if "when" not in query.options:
        return reading
    switches = overlay(list(_settings(layer, (query.options["when"],))) for layer in layers)
    on = {_owner(s.symbol): s for s in switches if isinstance(s, Setting) and s.text != "false"}
    off = {_owner(switch.symbol) for switch in switches} - on.keys()
    given = {_owner(item.symbol) for item in reading}
    reason = f"{query.options['when']} is on without {query.names[0]}"
    gaps = [Gap(switch.symbol, reason, switch.location) for owner, switch in on.items() if owner not in given]
    return [*(item for item in reading if _owner(item.symbol) not in off), *gaps]


def _unset(listed: Setting, reading: Reading) -> Iterator[Gap]:
    given = {_owner(item.symbol).lower() for item in reading}
    for phy in re.findall(r"\w+", listed.text):
        if f"{_owner(listed.symbol)}.radioConfig{phy}".lower() not in given:
            yield Gap(listed.symbol, f"the PHY {quoted(phy)} has no power of its own", listed.location)


def _owner(symbol: str) -> str:
    return symbol.rpartition(".")[0]


def _settings(layer: File, names: tuple[str, ...]) -> Iterator[Setting]:
    wanted = wildcard(names)
    for match in _ASSIGNMENT.finditer(source_of(layer, "javascript").code):
        owner, _, name = match[1].rpartition(".")
        # Under codeExportConfig, `txPower` is the name of a table in the generated C.
        if owner and wanted(name) and not owner.endswith("codeExportConfig"):
            text = match[2].strip("; \t").strip("\"'")
            yield Setting(match[1], text, layer.locate(*match.span()), number_in(text, exponent=True))
