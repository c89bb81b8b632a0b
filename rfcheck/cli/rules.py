"""`rfcheck rules`."""

from argparse import Namespace
from collections.abc import Callable, Iterable
from typing import Any

from rfcheck.cli.outputs import deliver, open_tree
from rfcheck.engine.examples import trials
from rfcheck.errors import invalid, quoted, suggest
from rfcheck.load.catalogue import Catalogue, built_in_ids
from rfcheck.model.pack import Pack
from rfcheck.output import packs
from rfcheck.output.json import json_text
from rfcheck.output.text import console
from rfcheck.output.text.console import Line
from rfcheck.tree.base import is_pack_path


def run(arguments: Namespace) -> int:
    tree = open_tree(arguments)
    names = [arguments.pack] if arguments.action == "show" else getattr(arguments, "packs", [])
    for name in filter(is_pack_path, names):
        tree.allow(name)
    chosen = [Catalogue(tree).find(name, None) for name in names or built_in_ids()]
    if arguments.action == "test":
        return _test(chosen, arguments)
    data = {"packs": [packs.pack_data(pack) for pack in chosen]}
    if arguments.action == "list":
        _print(lambda width: packs.list_lines(chosen, width), data, arguments)
        return 0
    ids = [*(rule.id for rule in (*chosen[0].rules, *chosen[0].group_rules))]
    ids += ["sum"] if chosen[0].judges_exposure else []
    if arguments.rule not in (None, *ids):
        raise invalid(
            f"{chosen[0].id} has no rule {quoted(arguments.rule)}", fix=suggest(arguments.rule, ids)
        )
    _print(lambda width: packs.show_lines(chosen[0], arguments.rule, width), data, arguments)
    return 0


def _test(chosen: list[Pack], arguments: Namespace) -> int:
    tried = {pack: list(trials(pack)) for pack in chosen}
    for pack, found in tried.items():
        if not found:
            raise invalid(f"{pack.path} has no examples to run", fix="add `examples` to its rules")
    failed = any(trial.faults for found in tried.values() for trial in found)
    data = {
        "status": "fail" if failed else "pass",
        "packs": [
            {"id": pack.id, "examples": list(map(packs.trial_data, found))} for pack, found in tried.items()
        ],
    }
    _print(
        lambda width: [line for p in tried for line in packs.trial_lines(p, tried[p], width)], data, arguments
    )
    return int(failed)


def _print(lines: Callable[[int], Iterable[Line]], data: dict[str, Any], arguments: Namespace) -> None:
    def render(name: str, *, width: int = 80, colour: bool = False) -> str:
        return (
            console.render(lines(width), colour=colour)
            if name == "text"
            else json_text({"format": 1, **data})
        )

    deliver(render, arguments)
