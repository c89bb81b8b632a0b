"""Makes one argument of a quantity that argparse would take for a flag, or that the shell has split."""

import re
from collections.abc import Sequence

_QUANTITY_FLAG = (
    "--(frequency|power|gain|distance|tolerance|duty-cycle|amplifier|loss|eirp|erp|field-strength)"
)
_INIT_UNITS = ("db", "dbi", "dbd", "%", "mm", "cm", "m", "in")


def whole_values(words: Sequence[str]) -> list[str]:
    """The arguments, with each quantity joined to its flag: `--gain -1 dBi` becomes `--gain=-1 dBi`."""
    if not words or words[0] not in ("calc", "init"):
        return list(words)
    joined = [words[0]]
    for word in words[1:]:
        flag, equals, value = joined[-1].partition("=")
        is_flag = re.match(r"-[^0-9.]", word)
        if is_flag or "--" in joined or not re.fullmatch(_QUANTITY_FLAG, flag):
            joined.append(word)
        elif not equals:
            joined[-1] += f"={word}"
        elif _continues(words[0], value, word):
            joined[-1] += f" {word}"
        else:
            joined.append(word)
    return joined


def _continues(command: str, value: str, word: str) -> bool:
    ends_in_number = value[-1:].isdigit()
    if command == "init":  # Any other word is its folder.
        return ends_in_number and word.lower() in _INIT_UNITS
    return not (ends_in_number and word[:1].isdigit())  # `5 100 mm` would be read as 5100 mm.
