"""The keys of a `call` or `assign`: which uses of the name are meant, and how their values read as powers."""

import re
from functools import cache
from typing import NamedTuple

from rfcheck.parse.document import Node
from rfcheck.units import figure
from rfcheck.values.preset import preset, preset_ids

CODE_READERS = ("call", "assign")
_SPELLED = re.compile(
    r"(?i)(?:^|_|(?<=power)|(?<=pwr))(?:(minus|neg|m|n)|plus|pos|p)?_?(\d\d?|zero)(?:[_p](\d\d?)(?=d))?_?dbm"
)


class Rule(NamedTuple):
    """`schemas/preset.schema.json` explains the keys."""

    reader: str
    names: tuple[str, ...]
    keys: Node

    @property
    def argument(self) -> int | str:
        """A position from 0, with -1 for the last, or a keyword."""
        given = self.keys.text_of("argument", "1")
        return int(given) - 1 if given.isdecimal() else -1 if given == "last" else given

    @property
    def objects(self) -> str:
        """A regex for the objects and classes that it belongs to."""
        return "|".join(self.keys.texts_of("on"))

    @property
    def is_unsure(self) -> bool:
        return self.keys.get("unsure") is not None

    @property
    def constants(self) -> dict[str, float]:
        return {name: node.value for name, node in self.keys.fields_of("constants").items()}

    def level(self, name: str) -> str | None:
        """The power that one of the SDK's constants stands for; empty if it is one, and says none."""
        for pattern, power in self.keys.fields_of("levels").items():
            if match := re.fullmatch(pattern, name):
                return spelled(name) if power.text == "spelled" else match.expand(power.text)
        return None

    def rivals(self) -> list["Rule"]:
        """Those of any preset that take the same name on objects of their own."""
        return [
            other
            for other in _all_rules()
            if other.objects
            and not other.is_unsure
            and other.reader == self.reader
            and {*other.names} & {*self.names}
        ]


def spelled(name: str) -> str:
    """The power in a name such as `Plus4dBm` or `WIFI_POWER_19_5dBm`. Of several, the greatest."""
    powers = [
        float(f"{'-' * bool(minus)}{whole.lower().replace('zero', '0')}.{fraction or 0}")
        for minus, whole, fraction in _SPELLED.findall(name)
    ]
    # In `PA_1_17DBM`, the 17 is no fraction.
    powers += [
        float(last) for _, _, last in _SPELLED.findall(name) if last not in ("", "0", "5", "25", "50", "75")
    ]
    return f"{figure(max(powers) + 0.0, 6)} dBm" if powers else ""


@cache
def _all_rules() -> list[Rule]:
    entries = (entry for name in preset_ids() for entry in preset(name)["read"].items)
    return [
        Rule(key, entry.texts_of(key), entry) for entry in entries for key in CODE_READERS if entry.get(key)
    ]
