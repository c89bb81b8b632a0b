"""What a release offers to programs, as lists of names that can be frozen."""

import shutil
from argparse import SUPPRESS, _SubParsersAction
from math import log10

from ruamel.yaml import YAML

from rfcheck.bindings.spec import preset_ids
from rfcheck.cli.arguments import parser
from rfcheck.model.report import FINDING_IDS
from tests.project import CHECKOUT

BY_NAME = "min_distance_mm"


def fields(value, path=""):
    """Each scalar as its path and type, like `devices[].name: str`."""
    if isinstance(value, dict):
        for key, item in value.items():
            yield from fields(item, f"{path}.{'*' if path.endswith(BY_NAME) else key}".lstrip("."))
    elif isinstance(value, list):
        for item in value:
            yield from fields(item, f"{path}[]")
    elif value is not None:
        yield f"{path}: {'number' if type(value) in (int, float) else type(value).__name__}"


def usages(parser, command="rfcheck"):
    """Each command, flag and choice, like `rfcheck calc --body limb`."""
    for action in parser._actions:
        if isinstance(action, _SubParsersAction):
            for name, below in action.choices.items():
                yield from usages(below, f"{command} {name}")
        elif action.help != SUPPRESS and action.dest != "help":
            for name in action.option_strings or [action.metavar]:
                yield f"{command} {name}"
                yield from (f"{command} {name} {choice}" for choice in action.choices or ())


def gone(promised, today):
    return [(kind, name) for kind in promised for name in promised[kind] if name not in today[kind]]


def offered(project):
    """The commands, ids and Action of today."""
    packs = project.json("rules", "list").json["packs"]
    action = YAML(typ="safe").load(CHECKOUT / "action.yml")
    return {
        "commands": list(usages(parser())),
        "packs": [pack["id"] for pack in packs],
        "rules": sorted({f"{pack['id']} {rule['id']}" for pack in packs for rule in pack["rules"]}),
        "findings": sorted(FINDING_IDS),
        "presets": list(preset_ids()),
        "action inputs": list(action["inputs"]),
        "action outputs": list(action["outputs"]),
    }


def laid_out(folder, project):
    """The project with a frozen folder committed. Its reviewed change is laid out by the test of that."""
    shutil.copytree(folder, project.root, dirs_exist_ok=True, ignore=shutil.ignore_patterns("reviewed"))
    project.commit({})
    return project


def dbm(milliwatts):
    return 10 * log10(milliwatts)
