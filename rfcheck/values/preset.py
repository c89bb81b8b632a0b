"""The presets that ship with rfcheck. The tests hold them to `schemas/preset.schema.json`."""

from functools import cache

from rfcheck import resources
from rfcheck.parse.document import Node, parse


@cache
def preset_ids() -> tuple[str, ...]:
    return tuple(resources.names("presets"))


@cache
def preset(preset_id: str) -> Node:
    path = f"presets/{preset_id}.yaml"
    return parse(resources.read(path), path)
