"""One module per kind of file. Each has a `read` that fits `setting.Reader`."""

from importlib import import_module

from rfcheck.bindings.setting import Reader

PUBLIC = ("kconfig", "define", "devicetree", "platformio", "key", "regex", "call", "assign")
FOR_PRESETS = ("sysconfig", "uci", "script")
SEARCHING = ("call", "assign", "script")
"""The readers that know no layers. They are in `anywhere.py`."""


def reader(name: str) -> Reader:
    read: Reader = import_module(f"{__name__}.{name}").read
    return read
