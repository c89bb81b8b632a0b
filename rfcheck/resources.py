"""The data that ships with rfcheck."""

import os

_PACKAGE = os.path.dirname(os.path.abspath(__file__))
# A wheel holds the data folders inside the package; a checkout has them beside it.
_ROOT = _PACKAGE if os.path.isdir(os.path.join(_PACKAGE, "schemas")) else os.path.dirname(_PACKAGE)


def read(path: str) -> str:
    """The text of a shipped file, such as `schemas/device.schema.json`."""
    with open(os.path.join(_ROOT, path), encoding="utf-8") as file:
        return file.read()


def names(folder: str) -> list[str]:
    """The YAML files in a shipped folder, without their suffix."""
    files = os.listdir(os.path.join(_ROOT, folder))
    return sorted(name.removesuffix(".yaml") for name in files if name.endswith(".yaml"))


def own_files() -> list[str]:
    """Every file that decides a result: the code, and the data that ships with it."""
    found: list[str] = []
    for top in dict.fromkeys(
        [_PACKAGE, *(os.path.join(_ROOT, name) for name in ("presets", "patterns", "rules", "schemas"))]
    ):
        for folder, inner, files in os.walk(top):
            inner[:] = [name for name in inner if name != "__pycache__"]
            found += (os.path.join(folder, name) for name in files)
    return sorted(found)
